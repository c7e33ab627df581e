use embedded_hal::i2c::I2c;
use ili9341_regs::{device::I2cDevice, stmpe610::*};

fn mistake(mut chip: I2cDevice<Stmpe610, impl I2c>) {
    let _ = chip.write(ChipId::RESET);
}

fn main() {}
