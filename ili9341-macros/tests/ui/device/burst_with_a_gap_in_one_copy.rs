use embedded_hal::i2c::{ErrorKind, I2c};
use ili9341_regs::device::I2cDevice;

ili9341_macros::include_spec!("specs/structured.yaml");

fn mistake(mut chip: I2cDevice<Structured, &mut dyn I2c<Error = ErrorKind>>) {
    let _ = chip.read_burst_nth::<[Filter; 2]>(0);
}

fn main() {
    std::hint::black_box(mistake as fn(_));
}
