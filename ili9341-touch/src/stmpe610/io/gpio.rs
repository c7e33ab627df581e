//! The GPIOs, their edge interrupts and the ADC.

use super::{Interface, Stmpe610, hal::delay::DelayNs, io};
use crate::stmpe610::{
    Error,
    gpio::{Gpio, PinMode, PinModes, PinSet},
    regs::{
        AdcCapture, AdcInputData, GpioClear, GpioEdgeStatus, GpioInterruptStatus, GpioLevel,
        GpioSet, InterruptStatusWrite, LONGEST_CONVERSION_US,
    },
};
use embedded_hal::digital::PinState;

/// The most times that one call collects edges. If a pin keeps changing, the next interrupt
/// continues.
const EDGE_PASSES: u8 = 4;

#[io(AFIT)]
impl<I: Interface> Stmpe610<I> {
    /// What `pin` is used for.
    pub fn pin_mode(&self, pin: Gpio) -> PinMode {
        self.pin_modes.get(pin)
    }

    /// Sets what `pin` is used for, and forgets its earlier edges. For `embedded-hal` pins, see
    /// [`pins`](crate::stmpe610::pins).
    ///
    /// # Errors
    ///
    /// [`Error::PinInUse`] if the touchscreen or an external reference owns the pin.
    pub async fn set_pin_mode(&mut self, pin: Gpio, mode: PinMode) -> Result<(), Error<I::Error>> {
        self.ensure_running()?;
        let modes = self.pin_modes.with(pin, mode);
        if let Some(pin) = modes.conflict(&self.config) {
            return Err(Error::PinInUse(pin));
        }
        self.clear_edges(pin.mask()).await?;
        self.edges.0 &= !pin.mask();
        self.write_pin_modes(modes).await?;
        self.pin_modes = modes;
        Ok(())
    }

    /// Sets the level of an output, or fails with [`Error::WrongPinMode`].
    pub async fn set_pin_state(
        &mut self,
        pin: Gpio,
        state: PinState,
    ) -> Result<(), Error<I::Error>> {
        self.ensure_running()?;
        if !self.pin_mode(pin).is_output() {
            return Err(Error::WrongPinMode(pin));
        }
        let address = match state {
            PinState::High => GpioSet::ADDRESS,
            PinState::Low => GpioClear::ADDRESS,
        };
        self.write_byte(address, pin.mask()).await?;
        self.pin_modes = self.pin_modes.with(pin, PinMode::output(state.into()));
        Ok(())
    }

    /// The level on an input or output, or [`Error::WrongPinMode`].
    pub async fn pin_state(&mut self, pin: Gpio) -> Result<PinState, Error<I::Error>> {
        self.repair_if_needed().await?;
        if self.pin_mode(pin) == PinMode::Analog {
            return Err(Error::WrongPinMode(pin));
        }
        let [levels] = self.read_register::<GpioLevel>().await?.to_bytes();
        self.checked_control().await?;
        Ok(PinSet(levels).contains(pin).into())
    }

    /// The pins in [`PinMode::Interrupt`] that have had an edge since the last call.
    pub async fn take_edges(&mut self) -> Result<PinSet, Error<I::Error>> {
        self.repair_if_needed().await?;
        self.collect_edges().await?;
        Ok(core::mem::take(&mut self.edges))
    }

    /// Converts the voltage on `pin`. With 12 bits,
    /// [`MAX_READING`](crate::stmpe610::regs::MAX_READING) stands for the reference voltage.
    ///
    /// # Errors
    ///
    /// [`Error::PinInUse`] if the touchscreen or an external reference owns the pin,
    /// [`Error::WrongPinMode`] if it is a GPIO, and [`Error::Timeout`].
    pub async fn read_adc(
        &mut self,
        pin: Gpio,
        delay: &mut impl DelayNs,
    ) -> Result<u16, Error<I::Error>> {
        self.repair_if_needed().await?;
        if pin.is_owned_by(&self.config) {
            return Err(Error::PinInUse(pin));
        }
        if self.pin_mode(pin) != PinMode::Analog {
            return Err(Error::WrongPinMode(pin));
        }
        let (start, address) = pin.adc_channel();
        self.write_register(start).await?;
        // The touchscreen may hold the ADC for the length of a sample.
        let mut result = Err(Error::Timeout);
        for _ in 0..self.config.sample_period_us() / LONGEST_CONVERSION_US + 2 {
            delay.delay_us(LONGEST_CONVERSION_US).await;
            if pin.is_converted(self.read_register::<AdcCapture>().await?) {
                // Every channel's result has this layout.
                result = Ok(self.read_at::<AdcInputData>(address).await?.value());
                break;
            }
        }
        self.checked_control().await?;
        result
    }

    pub(super) async fn write_pin_modes(&mut self, modes: PinModes) -> Result<(), Error<I::Error>> {
        for (address, pins) in modes.writes() {
            self.write_byte(address, pins).await?;
        }
        let interrupts = self.config.interrupt_enable();
        self.write_register(interrupts.with_gpio(modes.interrupting() != 0))
            .await
    }

    /// Moves the chip's edge flags into `self.edges`. It looks once more after clearing the summary
    /// bit, which would hide an edge that came just before.
    pub(super) async fn collect_edges(&mut self) -> Result<(), Error<I::Error>> {
        for pass in 1..=EDGE_PASSES {
            let pins = self.read_register::<GpioInterruptStatus>().await?.pins();
            if pins != 0 {
                self.checked_control().await?;
                self.edges.0 |= pins & self.pin_modes.interrupting();
                self.clear_edges(pins).await?;
            }
            if (pins == 0 && pass > 1) || pass == EDGE_PASSES {
                break;
            }
            self.write_register(InterruptStatusWrite::new().with_gpio(true))
                .await?;
        }
        Ok(())
    }

    /// A latched edge hides the next on its pin, so it must never outlast its interrupt flag:
    /// neither if a write fails, nor if an edge comes between two writes.
    async fn clear_edges(&mut self, pins: u8) -> Result<(), Error<I::Error>> {
        self.write_byte(GpioEdgeStatus::ADDRESS, pins).await?;
        self.write_byte(GpioInterruptStatus::ADDRESS, pins).await?;
        self.write_byte(GpioEdgeStatus::ADDRESS, pins).await
    }
}
