#![deny(unused_must_use)]

use embedded_hal::i2c::{ErrorKind, I2c};
use ili9341_regs::device::I2cDevice;

ili9341_macros::include_spec!("specs/framed.yaml");

fn mistake(i2c: &mut dyn I2c<Error = ErrorKind>) {
    I2cDevice::new(Framed, i2c, 1).start(Reset).unwrap();
}

fn main() {
    std::hint::black_box(mistake as fn(_));
}
