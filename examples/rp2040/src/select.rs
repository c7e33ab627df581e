//! The STMPE610's chip select. The driver adds no delays, so this pin keeps the chip's set-up and
//! hold times.

use core::convert::Infallible;

use embassy_rp::gpio::Output;
use embassy_time::{Duration, block_for};
use embedded_hal::digital::{ErrorType, OutputPin};
use ili9341_touch::stmpe610::regs::{SPI_FRAME_GAP_US, SPI_SELECT_HOLD_US, SPI_SELECT_SETUP_US};

/// A pin that pauses around its edges, as the RP2040 would otherwise be too quick for the chip.
pub struct TouchSelect(pub Output<'static>);

impl ErrorType for TouchSelect {
    type Error = Infallible;
}

impl OutputPin for TouchSelect {
    fn set_low(&mut self) -> Result<(), Infallible> {
        self.0.set_low();
        pause(SPI_SELECT_SETUP_US);
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        pause(SPI_SELECT_HOLD_US);
        self.0.set_high();
        pause(SPI_FRAME_GAP_US);
        Ok(())
    }
}

fn pause(microseconds: u32) {
    // The timer's first tick may come at once.
    block_for(Duration::from_micros(microseconds.into()) + Duration::from_ticks(1));
}
