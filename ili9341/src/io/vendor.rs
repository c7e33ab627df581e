//! Frame rate, deep standby and the video interfaces, which take each chip's own commands.

use embedded_hal::digital::OutputPin;
use ili9341_regs::{
    ili9341::Ili9341,
    mipi_dcs::{DisplayOff, MemoryWrite, Nop, PixelDepth},
};

use super::{Display, Interface, hal::DelayNs, io};
use crate::{
    BuiltInChip, ColorOn, Error, Panel, Polarity, RgbInterface,
    chips::sealed::{Encoded, Init, Vendor},
    plan::screen::Block,
};

#[io(AFIT)]
impl<P: Panel<Chip: BuiltInChip>, I: Interface, R, C: ColorOn<P::Chip, I::Link>>
    Display<'_, P, I, R, C>
{
    /// Sets the refresh rate of normal mode to the nearest that the chip has, and returns that.
    /// The rates are nominal, with the porches as after reset.
    ///
    /// # Errors
    ///
    /// [`Error::OutOfRange`] outside the chip's range: 8 to 119 Hz on the ILI9341, 28 to 117 on the
    /// ILI9486 and 29 to 91 on the ILI9488.
    pub async fn set_frame_rate(&mut self, hertz: u16) -> Result<u16, Error<I::Error>> {
        let (rates, wanted) = (P::Chip::frame_rates, i32::from(hertz));
        let within =
            rates().any(|(rate, _)| rate <= wanted) && rates().any(|(rate, _)| rate >= wanted);
        let nearest = rates().min_by_key(|(rate, _)| rate.abs_diff(wanted));
        let (rate, setting) = nearest.filter(|_| within).ok_or(Error::OutOfRange)?;
        self.put(setting).await?;
        Ok(rate as u16)
    }

    /// Powers down all of the chip but its wake-up logic. Registers and picture are lost, and
    /// nothing works until [`leave_deep_standby`](Self::leave_deep_standby).
    pub async fn enter_deep_standby(
        &mut self,
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<I::Error>> {
        self.put(DisplayOff).await?;
        self.sleep(delay).await?;
        self.start_afresh();
        self.put_all(&[P::Chip::DEEP_STANDBY]).await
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
        R: OutputPin,
    {
        if self.reset.is_none() {
            self.modes.settled = false;
            for _ in 0..P::Chip::WAKE_PULSES {
                self.put(Nop).await?;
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
    /// [`Error::OutOfRange`] for a porch, depth or number of lines that the chip does not have.
    pub async fn set_rgb_interface(&mut self, rgb: RgbInterface) -> Result<(), Error<I::Error>> {
        let commands = P::Chip::rgb_interface(&rgb, self.as_initialised())
            .filter(|_| matches!(rgb.depth, PixelDepth::Bits16 | PixelDepth::Bits18))
            .ok_or(Error::OutOfRange)?;
        self.set_internal_scan().await?;
        self.pixel_format = self.pixel_format.with_rgb_interface(rgb.depth);
        self.start_afresh();
        self.put_all(&commands).await?;
        let screen = Block {
            at: self.screen.origin,
            width: self.screen.size.width,
            height: self.screen.size.height,
        };
        self.frame(screen).await.map_err(Error::Bus)?;
        self.transmit(MemoryWrite::OPCODE, &[])
            .await
            .map_err(Error::Bus)
    }

    /// Ends the RGB or VSYNC interface mode: the chip's own clock times the refresh again.
    pub async fn set_internal_scan(&mut self) -> Result<(), Error<I::Error>> {
        self.put_all(&[P::Chip::internal_scan(self.as_initialised())])
            .await
    }

    fn as_initialised(&self) -> Init<P::Chip> {
        Init(P::INIT, self.config.settings)
    }

    pub(super) async fn put_all<Pin>(
        &mut self,
        commands: &[Encoded],
    ) -> Result<(), Error<I::Error, Pin>> {
        for command in commands {
            self.transmit(command.opcode, command.parameters())
                .await
                .map_err(Error::Bus)?;
        }
        Ok(())
    }
}

#[io(AFIT)]
impl<P: Panel<Chip = Ili9341>, I: Interface, R, C: ColorOn<Ili9341, I::Link>>
    Display<'_, P, I, R, C>
{
    /// Starts each refresh on a pulse that the MCU gives to VSYNC, while drawing works as before.
    /// Scrolling and partial mode do not work meanwhile (ILI9341 datasheet 7.3).
    pub async fn set_vsync_interface(&mut self, vsync: Polarity) -> Result<(), Error<I::Error>> {
        // The chip cannot change straight from one external clock to the other.
        self.set_internal_scan().await?;
        self.put_all(&self.as_initialised().vsync_interface(vsync))
            .await
    }
}
