//! Reset, init, sleep and wake.

use embedded_hal::digital::OutputPin;
use ili9341_regs::{
    ability::data::Control,
    display::DisplayChip,
    mipi_dcs::{DisplayOff, DisplayOn, InversionOff, SleepIn, SleepOut, SoftReset},
    panel::Step,
};

use super::{Display, Interface, hal::DelayNs, io};
use crate::{
    ColorOn, Error, Panel,
    plan::{
        chip,
        controls::{self, Remembered},
        sequence::{self, Sequences, Transition},
        state::Modes,
    },
};

/// # Init, sleep and wake
#[io(AFIT)]
impl<P: Panel, I: Interface, R: OutputPin, C: ColorOn<P::Chip, I::Link>> Display<'_, P, I, R, C> {
    /// Resets the chip and sets it up, with the current orientation and the builder's options.
    /// Other modes end, and the picture has to be drawn again.
    ///
    /// [`Builder::init`](super::Builder::init) has already done this. Call it to retry a failed
    /// init, or when [`health`](Self::health) finds that the chip was reset.
    ///
    #[doc = example! {
        "display.init(&mut delay)".await?;
        "display.clear(Rgb565::BLACK)".await?;
    }]
    ///
    /// # Errors
    ///
    /// [`Error::Bus`], or [`Error::Pin`] from the reset pin.
    pub async fn init(
        &mut self,
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<I::Error, R::Error>> {
        // Every init waits, because the driver cannot tell whether the supply was cut.
        if self.config.power_up_wait_us > 0 {
            delay.delay_us(self.config.power_up_wait_us).await;
        }
        self.settle(delay).await;
        self.invalidate_state();
        self.pixel_format = Self::PIXEL_FORMAT;
        if const { P::Chip::SETTINGS.is_some() } {
            self.remembered = Remembered::new(false, self.config.inverted);
        }
        self.modes = Modes {
            settled: false,
            ..Modes::RUNNING
        };
        if let Some(pin) = &mut self.reset {
            pin.set_low().map_err(Error::Pin)?;
            // In SPI mode 3, a host's clock may be low until its first transfer. A chip whose CS
            // is tied low would count that edge as a bit, and only a reset clears its count.
            let (interface, no_op) = (&mut self.bus.interface, const { chip::no_op::<P::Chip>() });
            interface.command(no_op).await.map_err(Error::Bus)?;
            interface.finish().await.map_err(Error::Bus)?;
            delay.delay_us(P::Chip::RESET_PULSE_US).await;
            pin.set_high().map_err(Error::Pin)?;
            delay.delay_us(Sequences::<P>::AFTER_RESET_PIN_US).await;
        } else if const { !Sequences::<P>::TABLE.resets && chip::has::<P::Chip>(&[SoftReset::OPCODE]) }
        {
            self.transmit_and_wait(Sequences::<P>::SOFT_RESET, delay)
                .await
                .map_err(Error::Bus)?;
        }
        self.configure(delay).await.map_err(Error::Bus)
    }

    #[inline]
    async fn configure(&mut self, delay: &mut impl DelayNs) -> Result<(), I::Error> {
        let (table, inverted) = (Sequences::<P>::TABLE, self.config.inverted);
        // Read before any transfer, so that the compiler can see when there are none.
        let (settings, display_on) = (self.config.settings, self.config.display_on);
        for step in P::INIT.steps() {
            match step {
                Step::Send(opcode, []) if !display_on && Sequences::<P>::turns_on(opcode) => {}
                Step::Send(opcode, parameters) => {
                    self.transmit(
                        Sequences::<P>::table_opcode(opcode, parameters, inverted),
                        parameters,
                    )
                    .await?;
                }
                Step::DelayMs(ms) => delay.delay_us(u32::from(ms) * 1000).await,
            }
        }
        for setting in settings {
            match setting.encoded() {
                Some((opcode, parameters)) => self.unlock_and_transmit(opcode, parameters).await?,
                None => delay.delay_us(setting.pause_us()).await,
            }
        }
        self.restore_addressing().await?;
        if !table.sets_inversion
            && (inverted || const { chip::has::<P::Chip>(&[InversionOff::OPCODE]) })
        {
            self.switch(sequence::inversion(inverted)).await?;
        }
        if Sequences::<P>::NEEDS_WAKE {
            delay.delay_us(Sequences::<P>::SETTLE_US).await;
            self.transmit_and_wait(Sequences::<P>::WAKE, delay).await?;
        }
        if !table.turns_on && const { chip::has::<P::Chip>(&[DisplayOn::OPCODE]) } {
            if Sequences::<P>::BEFORE_DISPLAY_ON_US > 0 {
                delay.delay_us(Sequences::<P>::BEFORE_DISPLAY_ON_US).await;
            }
            if display_on {
                self.switch(DisplayOn::OPCODE).await?;
            } else if const { controls::is_own::<P::Chip>(Control::DisplayOn) } {
                // The table may have set the field.
                self.switch(DisplayOff::OPCODE).await?;
            }
        }
        Ok(())
    }
}

#[io(AFIT)]
impl<P: Panel, I: Interface, R, C: ColorOn<P::Chip, I::Link>> Display<'_, P, I, R, C> {
    /// Enters sleep mode (SLPIN), which stops the refresh and the panel's supplies. Frame memory is
    /// kept and can be drawn on.
    ///
    /// It takes up to 240 ms on the ILI9341. The chip needs a delay after the command, and another
    /// since the last reset or wake. The driver has no clock, so it waits both in full.
    ///
    #[doc = example! {
        "display.sleep(&mut delay)".await?;
        "// Later, the picture is still there:"
        "display.wake(&mut delay)".await?;
    }]
    ///
    /// # Errors
    ///
    /// [`Error::Unsupported`] if the chip has no sleep mode.
    pub async fn sleep(&mut self, delay: &mut impl DelayNs) -> Result<(), Error<I::Error>> {
        if const { !chip::has::<P::Chip>(&[SleepIn::OPCODE]) } {
            return Err(Error::Unsupported);
        }
        self.settle(delay).await;
        self.modes = Modes {
            awake: false,
            settled: false,
            ..self.modes
        };
        self.transmit_and_wait(Sequences::<P>::SLEEP, delay)
            .await
            .map_err(Error::Bus)?;
        self.modes.settled = true;
        Ok(())
    }

    /// Leaves sleep mode (SLPOUT), which takes 5 ms on the ILI9341 and 120 ms on the ST7735. If the
    /// display is off, some chips need a further delay before it is turned on:
    /// [`DisplayChip::WAKE_TO_DISPLAY_ON_US`].
    ///
    /// # Errors
    ///
    /// [`Error::Unsupported`] if the chip has no sleep mode.
    pub async fn wake(&mut self, delay: &mut impl DelayNs) -> Result<(), Error<I::Error>> {
        if const { !chip::has::<P::Chip>(&[SleepOut::OPCODE]) } {
            return Err(Error::Unsupported);
        }
        self.settle(delay).await;
        self.modes = Modes {
            awake: true,
            settled: false,
            ..self.modes
        };
        self.transmit_and_wait(Sequences::<P>::WAKE, delay)
            .await
            .map_err(Error::Bus)
    }

    /// Waits out the long delay after a reset, sleep or wake, unless that has been done.
    #[inline]
    pub(super) async fn settle(&mut self, delay: &mut impl DelayNs) {
        if !self.modes.settled {
            delay.delay_us(Sequences::<P>::SETTLE_US).await;
            self.modes.settled = true;
        }
    }

    #[inline]
    async fn transmit_and_wait(
        &mut self,
        transition: Transition,
        delay: &mut impl DelayNs,
    ) -> Result<(), I::Error> {
        self.switch(transition.opcode).await?;
        delay.delay_us(transition.pause_us).await;
        Ok(())
    }
}
