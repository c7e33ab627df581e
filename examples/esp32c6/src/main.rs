//! A dot follows the finger over the test picture.
#![no_std]
#![no_main]

use embedded_graphics::{
    pixelcolor::Rgb565,
    prelude::*,
    primitives::{Circle, PrimitiveStyle},
};
use esp_hal::{
    clock::CpuClock,
    delay::Delay,
    gpio::{Level, Output, OutputConfig},
    i2c::master::{self as i2c, I2c},
    spi::master::{self as spi, Address, Command, DataMode, Spi},
    time::Rate,
};
use ili9341::{
    Bands, Builder, TestPicture,
    bus::{Qspi, QspiFrame},
    panels::WaveshareAmoled143Co5300 as Board,
};
use ili9341_touch::ft6206::{self, Ft6206};

esp_bootloader_esp_idf::esp_app_desc!();

#[esp_hal::main]
fn main() -> ! {
    let chip = esp_hal::init(esp_hal::Config::default().with_cpu_clock(CpuClock::max()));
    let mut delay = Delay::new();

    let config = spi::Config::default().with_frequency(Rate::from_mhz(40));
    let mut spi = Spi::new(chip.SPI2, config)
        .expect("SPI settings")
        .with_cs(chip.GPIO10)
        .with_sck(chip.GPIO11)
        .with_sio0(chip.GPIO4)
        .with_sio1(chip.GPIO5)
        .with_sio2(chip.GPIO6)
        .with_sio3(chip.GPIO7);
    let send = |frame: QspiFrame| {
        let lines = match frame.is_quad {
            true => DataMode::Quad,
            false => DataMode::Single,
        };
        let instruction = Command::_8Bit(frame.instruction.into(), DataMode::Single);
        let address = Address::_24Bit(frame.address, DataMode::Single);
        spi.half_duplex_write(lines, instruction, address, 0, frame.data)
    };
    let mut buffer = [0; 1024];
    let mut display = Builder::new(Board, Qspi::new(send, &mut buffer))
        .reset_pin(Output::new(
            chip.GPIO3,
            Level::High,
            OutputConfig::default(),
        ))
        .init(&mut delay)
        .expect("display");
    display.set_brightness(0xB0).expect("display");

    let i2c = I2c::new(chip.I2C0, i2c::Config::default())
        .expect("I2C settings")
        .with_sda(chip.GPIO18)
        .with_scl(chip.GPIO8);
    let mut touch = Ft6206::new(i2c, ft6206::Config::for_panel::<Board>()).expect("touch");

    let mut memory = [0; 8192];
    let mut bands = Bands::new(&mut memory);
    let mut finger = display.bounding_box().center();
    loop {
        let dot =
            Circle::with_center(finger, 41).into_styled(PrimitiveStyle::with_fill(Rgb565::YELLOW));
        let frame = display.render(&mut bands, |band| {
            TestPicture::new().draw(band)?;
            dot.draw(band)
        });
        frame.expect("display");
        let (x, y) = loop {
            match touch.poll().expect("touch") {
                Some(event) => break event.point.on_screen(display.orientation()),
                None => delay.delay_millis(5),
            }
        };
        finger = Point::new(x.into(), y.into());
    }
}

#[panic_handler]
fn panic(info: &core::panic::PanicInfo<'_>) -> ! {
    esp_println::println!("{info}");
    loop {}
}
