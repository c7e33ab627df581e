//! A reset pin that several displays share.

use embedded_hal::digital::OutputPin;
use ili9341_regs::display::DisplayChip;

use super::{hal::DelayNs, io};
use crate::Panel;

/// Pulses a reset pin, and waits until the chip of `panel` accepts all commands.
///
/// Use it where displays share the pin: call it once, and build each display without
/// [`reset_pin`](super::Builder::reset_pin). Each init then resets its own chip by command, and
/// leaves the others alone.
///
/// A module that ties chip select low needs SPI mode 3, as many ST7789 modules do. With such a
/// module, write any byte to the SPI device before you call this. Many hosts keep the clock low
/// until their first transfer. The chip counts that edge as a bit, and only a reset clears the count.
///
/// # Errors
///
/// If the pin fails.
#[io(AFIT)]
pub async fn hard_reset<P: Panel, Pin: OutputPin>(
    panel: P,
    pin: &mut Pin,
    delay: &mut impl DelayNs,
) -> Result<(), Pin::Error> {
    let _ = panel;
    pin.set_low()?;
    delay.delay_us(P::Chip::RESET_PULSE_US).await;
    pin.set_high()?;
    delay.delay_us(P::Chip::AFTER_HARD_RESET.longest_us).await;
    Ok(())
}
