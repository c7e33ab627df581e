//! Frame rate, deep standby and the video interfaces, for the chips whose specs declare them.

use embedded_hal::digital::OutputPin;
use ili9341_regs::{
    ability::{
        HasDeepStandby, HasExternalScan, HasFrameRate, HasRgbInterface, HasVsyncInterface,
        data::{Change, ScanOption},
    },
    mipi_dcs::{DisplayOff, PixelDepth, SleepIn},
};

use super::{Display, Interface, hal::DelayNs, io};
use crate::{
    ColorOn, Error, Panel, Polarity, RgbInterface,
    plan::{chip, screen::Block},
};

/// # What only some chips have
///
/// Each of these compiles only for a chip that has the [ability](crate::ability).
#[io(AFIT)]
impl<P: Panel, I: Interface, R, C: ColorOn<P::Chip, I::Link>> Display<'_, P, I, R, C> {
    /// Sets the refresh rate of normal mode to the nearest that the chip has, and returns that.
    /// The rates are nominal, with the porches as after reset.
    ///
    /// # Errors
    ///
    /// [`Error::OutOfRange`] outside the range that the chip's reference page gives.
    pub async fn set_frame_rate(&mut self, hertz: u16) -> Result<u16, Error<I::Error>>
    where
        P::Chip: HasFrameRate,
    {
        let rates = &P::Chip::FRAME_RATES;
        let (rate, parameters) = chip::nearest_rate(rates, hertz).ok_or(Error::OutOfRange)?;
        self.unlock_and_transmit(rates.opcode, parameters)
            .await
            .map_err(Error::Bus)?;
        Ok(rate)
    }

    /// Powers down all of the chip but its wake-up logic. Registers and picture are lost, and
    /// nothing works until [`leave_deep_standby`](Self::leave_deep_standby).
    pub async fn enter_deep_standby(
        &mut self,
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<I::Error>>
    where
        P::Chip: HasDeepStandby,
    {
        if const { !chip::has::<P::Chip>(&[DisplayOff::OPCODE, SleepIn::OPCODE]) } {
            return Err(Error::Unsupported);
        }
        self.send_standard(DisplayOff).await?;
        self.sleep(delay).await?;
        self.invalidate_state();
        self.change(&[P::Chip::DEEP_STANDBY], None).await
    }

    /// Wakes the chip by its reset pin, or else by pulses on chip select, and runs
    /// [`init`](Self::init). Without either line it cannot be woken.
    ///
    /// # Errors
    ///
    /// Those of [`init`](Self::init).
    pub async fn leave_deep_standby(
        &mut self,
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<I::Error, R::Error>>
    where
        P::Chip: HasDeepStandby,
        R: OutputPin,
    {
        if self.reset.is_none() {
            self.modes.settled = false;
            for _ in 0..P::Chip::WAKE_PULSES {
                let no_op = const { chip::no_op::<P::Chip>() };
                self.transmit(no_op, &[]).await.map_err(Error::Bus)?;
                delay.delay_us(P::Chip::WAKE_WAIT_US).await;
            }
        }
        self.init(delay).await
    }

    /// Lets the MCU's own display controller stream the pixels. Start that controller afterwards;
    /// drawing shows nothing until [`set_internal_scan`](Self::set_internal_scan) or init.
    ///
    /// # Errors
    ///
    /// [`Error::OutOfRange`] for a porch, depth or mode that the chip does not have. A porch that
    /// the chip has no setting for is ignored.
    pub async fn set_rgb_interface(&mut self, rgb: RgbInterface) -> Result<(), Error<I::Error>>
    where
        P::Chip: HasRgbInterface,
    {
        let changes = P::Chip::RGB_INTERFACE;
        let has_depth = matches!(rgb.depth, PixelDepth::Bits16 | PixelDepth::Bits18);
        if !has_depth || !rgb.suits(changes) {
            return Err(Error::OutOfRange);
        }
        self.set_internal_scan().await?;
        self.pixel_format = self.pixel_format.with_rgb_interface(rgb.depth);
        self.invalidate_state();
        self.change(changes, Some(rgb)).await?;
        let screen = Block {
            at: self.screen.origin,
            width: self.screen.size.width,
            height: self.screen.size.height,
        };
        self.set_exact_window(screen).await.map_err(Error::Bus)?;
        self.transmit(Self::MEMORY_WRITE, &[])
            .await
            .map_err(Error::Bus)
    }

    /// Starts each refresh on a pulse that the MCU gives to VSYNC, while drawing works as before.
    /// Scrolling and partial mode do not work meanwhile (ILI9341 datasheet 7.3).
    pub async fn set_vsync_interface(&mut self, vsync: Polarity) -> Result<(), Error<I::Error>>
    where
        P::Chip: HasVsyncInterface,
    {
        // The chip cannot change straight from one external clock to the other.
        self.set_internal_scan().await?;
        let signals = RgbInterface {
            vsync,
            ..RgbInterface::default()
        };
        self.change(P::Chip::VSYNC_INTERFACE, Some(signals)).await
    }

    /// Ends the RGB or VSYNC interface mode: the chip's own clock times the refresh again.
    pub async fn set_internal_scan(&mut self) -> Result<(), Error<I::Error>>
    where
        P::Chip: HasExternalScan,
    {
        self.change(P::Chip::INTERNAL_SCAN, None).await
    }

    async fn change(
        &mut self,
        changes: &[Change],
        signals: Option<RgbInterface>,
    ) -> Result<(), Error<I::Error>> {
        for change in changes {
            let options = |option: ScanOption| signals.map_or(0, |it| it.option(option));
            let bytes = chip::changed::<P>(change, self.config.settings, &options);
            let parameters = bytes.get(..change.reset.len()).unwrap_or_default();
            self.unlock_and_transmit(change.opcode, parameters)
                .await
                .map_err(Error::Bus)?;
        }
        Ok(())
    }
}
