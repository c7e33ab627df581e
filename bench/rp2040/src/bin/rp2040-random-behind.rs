//! The random-drawing test on the write-behind bus, over embassy-rp.
#![no_std]
#![no_main]

#[path = "../random.rs"]
mod random;

use core::{cell::RefCell, convert::Infallible, pin::pin};

use embassy_rp::{
    gpio::{Level, Output},
    peripherals::{PIN_21, SPI0},
    spi::{Async, Spi},
};
use embassy_time::Delay;
use embedded_hal::digital::{ErrorType, OutputPin};
use ili9341::bus::write_behind::{self, SpiPort, WriteBehind, WriteBehindSpi};
use rp2040::select::TouchSelect;
use stmpe610::regs::SPI_MAX_CLOCK_HZ;

const WRITE_HZ: u32 = 62_500_000;
const READ_HZ: u32 = 3_000_000;

type HalSpi = Spi<'static, SPI0, Async>;

/// The D/C pin, which a display that is forgotten does not give back.
struct SharedPin<'a>(&'a RefCell<Output<'static>>);

impl ErrorType for SharedPin<'_> {
    type Error = Infallible;
}

impl OutputPin for SharedPin<'_> {
    fn set_low(&mut self) -> Result<(), Infallible> {
        OutputPin::set_low(&mut *self.0.borrow_mut())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        OutputPin::set_high(&mut *self.0.borrow_mut())
    }
}

struct Behind<'a>(&'a SpiPort<'a, HalSpi, Output<'static>>);

impl<'a> random::BackEnd for Behind<'a> {
    type Interface = WriteBehind<'a, HalSpi, Output<'static>, SharedPin<'a>>;

    fn is_sending(&self, _: &Self::Interface) -> bool {
        // BSY in SPI0's status register (RP2040 datasheet 4.4.4).
        // SAFETY: reading it changes nothing.
        unsafe { (0x4003_C00C as *const u32).read_volatile() & 1 << 4 != 0 }
    }

    fn slowly<T>(&self, read: impl FnOnce() -> T) -> T {
        self.0.lend(|spi| spi.set_frequency(READ_HZ)).unwrap();
        let result = read();
        self.0.lend(|spi| spi.set_frequency(WRITE_HZ)).unwrap();
        result
    }
}

#[cortex_m_rt::entry]
fn main() -> ! {
    let (spi, [cs, dc], marker) = bench_rp2040::pico_with_dma();
    let dc = RefCell::new(dc);
    let slot = pin!(write_behind::slot());
    let port = SpiPort::new(spi, cs, slot);
    // SAFETY: nothing else has this pin.
    let select = TouchSelect(Output::new(unsafe { PIN_21::steal() }, Level::High));
    let touch = port.device(select, Delay).with_settings(
        |spi| spi.set_frequency(SPI_MAX_CLOCK_HZ),
        |spi| spi.set_frequency(WRITE_HZ),
    );
    let bus = |memory| WriteBehindSpi::new(&port, SharedPin(&dc), memory).unwrap();
    random::run(&Behind(&port), random::memories().map(bus), touch, marker)
}
