//! Reset, init, sleep and wake.

use embedded_hal::digital::OutputPin;
use ili9341_regs::{
    display::DisplayChip,
    mipi_dcs::{DisplayOn, InversionOff, SleepIn, SoftReset},
    panel::Step,
};

use super::{Display, Interface, hal::DelayNs, io};
use crate::{
    ColorOn, Error, Panel,
    plan::{
        chip,
        sequence::{self, Sequences, Transition},
        state::Modes,
    },
};

#[io(AFIT)]
impl<P: Panel, I: Interface, R: OutputPin, C: ColorOn<P::Chip, I::Link>> Display<'_, P, I, R, C> {
    /// Resets the chip and sets it up, with the present orientation and inversion and the
    /// builder's settings. Other modes end, and the picture has to be drawn again.
    ///
    /// Call it to retry a failed init, or when [`health`](Self::health) finds the panel reset.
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
        self.start_afresh();
        self.pixel_format = Self::PIXEL_FORMAT;
        self.modes = Modes {
            settled: false,
            ..Modes::RUNNING
        };
        if let Some(pin) = &mut self.reset {
            pin.set_low().map_err(Error::Pin)?;
            delay.delay_us(P::Chip::RESET_PULSE_US).await;
            pin.set_high().map_err(Error::Pin)?;
            delay.delay_us(Sequences::<P>::AFTER_RESET_PIN_US).await;
        } else if const { !Sequences::<P>::TABLE.resets && chip::has::<P::Chip>(&[SoftReset::OPCODE]) }
        {
            self.go(Sequences::<P>::SOFT_RESET, delay)
                .await
                .map_err(Error::Bus)?;
        }
        self.configure(delay).await.map_err(Error::Bus)
    }

    #[inline(always)]
    async fn configure(&mut self, delay: &mut impl DelayNs) -> Result<(), I::Error> {
        let (table, inverted) = (Sequences::<P>::TABLE, self.config.inverted);
        // Read before any transfer, so that the compiler can see when there are none.
        let settings = self.config.settings;
        for step in P::INIT.steps() {
            match step {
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
                Some((opcode, parameters)) => self.transmit_unlocked(opcode, parameters).await?,
                None => delay.delay_us(setting.pause_us()).await,
            }
        }
        self.recover().await?;
        if !table.sets_inversion
            && (inverted || const { chip::has::<P::Chip>(&[InversionOff::OPCODE]) })
        {
            self.transmit(sequence::inversion(inverted), &[]).await?;
        }
        if !table.wakes {
            delay.delay_us(Sequences::<P>::SETTLE_US).await;
            self.go(Sequences::<P>::WAKE, delay).await?;
        }
        if !table.turns_on {
            if Sequences::<P>::BEFORE_DISPLAY_ON_US > 0 {
                delay.delay_us(Sequences::<P>::BEFORE_DISPLAY_ON_US).await;
            }
            self.transmit(DisplayOn::OPCODE, &[]).await?;
        }
        Ok(())
    }
}

#[io(AFIT)]
impl<P: Panel, I: Interface, R, C: ColorOn<P::Chip, I::Link>> Display<'_, P, I, R, C> {
    /// Stops the panel's scan and supplies. Frame memory stays and can be drawn on.
    ///
    /// The driver has no clock, so it spends the datasheet's long wait on both sides of the
    /// command: 240 ms in all on the built-in chips.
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
        self.go(Sequences::<P>::SLEEP, delay)
            .await
            .map_err(Error::Bus)?;
        self.modes.settled = true;
        Ok(())
    }

    /// Ends sleep, which takes 5 ms on the built-in chips. If the display is off, some chips want
    /// a further pause before it is turned on: [`DisplayChip::WAKE_TO_DISPLAY_ON_US`].
    pub async fn wake(&mut self, delay: &mut impl DelayNs) -> Result<(), Error<I::Error>> {
        self.settle(delay).await;
        self.modes = Modes {
            awake: true,
            settled: false,
            ..self.modes
        };
        self.go(Sequences::<P>::WAKE, delay)
            .await
            .map_err(Error::Bus)
    }

    #[inline(always)]
    pub(super) async fn settle(&mut self, delay: &mut impl DelayNs) {
        if !self.modes.settled {
            delay.delay_us(Sequences::<P>::SETTLE_US).await;
            self.modes.settled = true;
        }
    }

    #[inline(always)]
    async fn go(
        &mut self,
        transition: Transition,
        delay: &mut impl DelayNs,
    ) -> Result<(), I::Error> {
        self.transmit(transition.opcode, &[]).await?;
        delay.delay_us(transition.pause_us).await;
        Ok(())
    }
}
