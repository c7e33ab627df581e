use embedded_hal::i2c::{ErrorKind, I2c};
use ili9341_regs::{device::I2cDevice, stmpe610::*};

fn mistake(mut chip: I2cDevice<Stmpe610, &mut dyn I2c<Error = ErrorKind>>) {
    let _ = chip.read_burst::<(ChipId, FifoSize)>();
}

fn main() {
    std::hint::black_box(mistake as fn(_));
}
