use embedded_hal::i2c::I2c;
use ili9341_regs::device::I2cDevice;

ili9341_macros::include_spec!("specs/structured.yaml");

fn mistake(mut chip: I2cDevice<Structured, impl I2c>) {
    let _ = chip.modify::<Latch>(|latch| latch);
}

fn main() {}
