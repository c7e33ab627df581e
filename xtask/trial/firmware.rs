//! Firmware around the README's example, on a HAL that does nothing.
#![no_std]
#![no_main]

mod readme;

use core::{convert::Infallible, hint::black_box};

use embedded_hal::{delay, digital, spi};
use ili9341_touch::xpt2046::Xpt2046;

struct Hal;

impl spi::ErrorType for Hal {
    type Error = Infallible;
}

impl spi::SpiDevice for Hal {
    fn transaction(&mut self, operations: &mut [spi::Operation<'_, u8>]) -> Result<(), Infallible> {
        black_box(operations);
        Ok(())
    }
}

impl digital::ErrorType for Hal {
    type Error = Infallible;
}

impl digital::OutputPin for Hal {
    fn set_low(&mut self) -> Result<(), Infallible> {
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        Ok(())
    }
}

impl delay::DelayNs for Hal {
    fn delay_ns(&mut self, _: u32) {}
}

#[unsafe(no_mangle)]
extern "C" fn _start() -> ! {
    loop {
        let _ = readme::sun(Hal, Hal, &mut Hal);
        let _ = Xpt2046::new(Hal, Default::default()).poll();
    }
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    loop {}
}
