use embedded_hal::spi::{ErrorKind, SpiDevice as Spi};
use ili9341_regs::device::SpiDevice;

ili9341_macros::include_spec!("specs/framed.yaml");

fn mistake(spi: &mut dyn Spi<Error = ErrorKind>) {
    let _ = SpiDevice::new(Framed, spi).query::<Calibrate>();
}

fn main() {
    std::hint::black_box(mistake as fn(_));
}
