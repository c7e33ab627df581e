//! Brightness and the standard display modes.

use ili9341_regs::{
    ability::data::Control,
    display::DisplayChip,
    mipi_dcs::{
        AdaptiveBrightness, Brightness, BrightnessControl, CabcMode, DisplayOff, DisplayOn,
        IdleOff, IdleOn, InversionOff, InversionOn,
    },
};

use super::{Display, Interface, io};
use crate::{
    ColorOn, Error, Panel,
    plan::{chip, controls},
};

/// # Brightness and modes
///
/// Each of these fails with [`Error::Unsupported`] on a chip that lacks its command.
#[io(AFIT)]
impl<P: Panel, I: Interface, R, C: ColorOn<P::Chip, I::Link>> Display<'_, P, I, R, C> {
    /// Sets the brightness of an OLED, or the duty of an LCD chip's backlight output, from 0 to 255.
    ///
    /// Most LCD modules wire their backlight elsewhere, and on them this does nothing: use
    /// [`Backlight`](crate::Backlight).
    ///
    #[doc = example! {
        "display.set_brightness(128)".await?;
    }]
    pub async fn set_brightness(&mut self, level: u8) -> Result<(), Error<I::Error>> {
        if const { controls::is_own::<P::Chip>(Control::Brightness) } {
            self.remembered.brightness = Some(level);
            return self
                .change_settings(controls::BRIGHTNESS)
                .await
                .map_err(Error::Bus);
        }
        if const { P::Chip::SETTINGS.is_some() || !chip::has::<P::Chip>(&[Brightness::OPCODE]) } {
            return Err(Error::Unsupported);
        }
        self.send_standard(
            BrightnessControl::new()
                .with_enabled(true)
                .with_backlight(true),
        )
        .await?;
        self.send_standard(Brightness::new().with_level(level))
            .await
    }

    /// Lets the chip dim its backlight output to suit the picture (CABC), from the level of
    /// [`set_brightness`](Self::set_brightness) down.
    pub async fn set_adaptive_brightness(&mut self, mode: CabcMode) -> Result<(), Error<I::Error>> {
        self.send_standard(AdaptiveBrightness::new().with_mode(mode))
            .await
    }

    /// Turns the display on or off (DISPON, DISPOFF). Frame memory is kept.
    ///
    #[doc = example! {
        "display.set_display_on(false)".await?;
        "display.clear(Rgb565::BLUE)".await?;
        "display.set_display_on(true)".await?;
    }]
    pub async fn set_display_on(&mut self, on: bool) -> Result<(), Error<I::Error>> {
        if on {
            self.send_standard(DisplayOn).await
        } else {
            self.send_standard(DisplayOff).await
        }
    }

    /// Inverts the picture's colours, or restores them. It also works on glass that is normally
    /// driven with inversion on.
    pub async fn set_negative(&mut self, negative: bool) -> Result<(), Error<I::Error>> {
        if self.config.inverted != negative {
            self.send_standard(InversionOn).await
        } else {
            self.send_standard(InversionOff).await
        }
    }

    /// Turns idle mode on or off. It saves power by showing only the top bit of each channel.
    pub async fn set_idle(&mut self, idle: bool) -> Result<(), Error<I::Error>> {
        if idle {
            self.send_standard(IdleOn).await
        } else {
            self.send_standard(IdleOff).await
        }
    }
}
