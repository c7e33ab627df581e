//! A backlight that the MCU drives.

use embedded_hal::{digital::OutputPin, pwm::SetDutyCycle};

/// The level at which a signal is active.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Polarity {
    /// High.
    #[default]
    ActiveHigh,
    /// Low, as for a backlight behind a PNP transistor.
    ActiveLow,
}

/// A backlight on an output pin or a PWM channel.
#[derive(Debug)]
pub struct Backlight<T> {
    output: T,
    polarity: Polarity,
}

impl<T> Backlight<T> {
    /// Wraps a pin or PWM channel, without changing its output.
    pub fn new(output: T, polarity: Polarity) -> Self {
        Self { output, polarity }
    }

    /// Returns the pin or channel.
    pub fn release(self) -> T {
        self.output
    }

    /// Turns the backlight on or off through an output pin.
    ///
    /// # Errors
    ///
    /// If the pin fails.
    pub fn set_on(&mut self, on: bool) -> Result<(), T::Error>
    where
        T: OutputPin,
    {
        self.output
            .set_state((on == (self.polarity == Polarity::ActiveHigh)).into())
    }

    /// Dims a backlight on a PWM channel, from 0 to 255. The duty cycle is the square of the level,
    /// so that equal steps look about equal; only 0 is off.
    ///
    /// # Errors
    ///
    /// If the PWM channel fails.
    pub fn set_brightness(&mut self, level: u8) -> Result<(), T::Error>
    where
        T: SetDutyCycle,
    {
        let (full, level) = (self.output.max_duty_cycle(), u32::from(level));
        let lit = (u32::from(full) * level * level).div_ceil(255 * 255) as u16;
        self.output.set_duty_cycle(match self.polarity {
            Polarity::ActiveHigh => lit,
            Polarity::ActiveLow => full - lit,
        })
    }
}
