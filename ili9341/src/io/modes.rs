//! Orientation and the standard display modes.

use core::ops::Range;

use ili9341_regs::{
    ability::data::Control,
    display::DisplayChip,
    mipi_dcs::{
        AdaptiveBrightness, Brightness, BrightnessControl, CabcMode, DisplayOff, DisplayOn,
        IdleOff, IdleOn, InversionOff, InversionOn, NormalModeOn, PartialArea, PartialModeOn,
        ScrollArea, ScrollStart, TearScanline, TearingOff, TearingOn,
    },
};

use super::{Display, Interface, io};
use crate::{
    ColorOn, Error, Orientation, Panel, ScrollAxis, Tearing,
    plan::{
        chip, controls,
        screen::Geometry,
        scroll::{self, Scroll},
        state::Area,
    },
};

impl<P: Panel, I, R, C> Display<'_, P, I, R, C> {
    /// The screen axis that scrolling and partial mode work along. In landscape it is sideways.
    pub fn scroll_axis(&self) -> ScrollAxis {
        if self.orientation().swaps_axes() {
            ScrollAxis::Horizontal
        } else {
            ScrollAxis::Vertical
        }
    }

    /// The line to draw on so that the drawing appears at screen line `line`, at the current scroll
    /// offset.
    pub fn scrolled_line(&self, line: u16) -> u16 {
        match self.modes.area {
            Area::Scrolling(scroll) => scroll.drawn_at(line),
            _ => line,
        }
    }
}

/// Each of these fails with [`Error::Unsupported`] on a chip that lacks its standard commands.
#[io(AFIT)]
impl<P: Panel, I: Interface, R, C: ColorOn<P::Chip, I::Link>> Display<'_, P, I, R, C> {
    /// Sets the orientation of what is drawn from now on. Scroll and partial areas rotate with it.
    ///
    /// # Errors
    ///
    /// [`Error::Unsupported`] if the chip cannot turn or mirror its picture so, as many AMOLEDs
    /// cannot. Draw through a turned [`Framebuffer`](crate::Framebuffer) or [`Bands`](crate::Bands) then.
    pub async fn set_orientation(
        &mut self,
        orientation: impl Into<Orientation>,
    ) -> Result<(), Error<I::Error>> {
        let geometry = Geometry {
            orientation: orientation.into(),
            ..self.config.geometry
        };
        if !geometry.suits::<P::Chip>() {
            return Err(Error::Unsupported);
        }
        self.config.geometry = geometry;
        self.screen = self.config.geometry.screen::<P::Chip>();
        self.address_mode = self.config.geometry.address_mode::<P::Chip>();
        self.invalidate_state();
        self.restore_addressing().await.map_err(Error::Bus)?;
        match self.modes.area {
            Area::Normal => Ok(()),
            area => self.set_area(area).await,
        }
    }

    /// Turns the display on or off (DISPON, DISPOFF). Frame memory is kept.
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

    /// Defines the scroll area: all but `fixed_before` lines at the start of
    /// [`scroll_axis`](Self::scroll_axis) and `fixed_after` at its end. It sets the offset to 0 and
    /// ends partial mode.
    ///
    /// # Errors
    ///
    /// [`Error::OutOfRange`] if no line is left to scroll.
    pub async fn set_scroll_area(
        &mut self,
        fixed_before: u16,
        fixed_after: u16,
    ) -> Result<(), Error<I::Error>> {
        let scroll =
            Scroll::new(fixed_before, fixed_after, self.panel_size().1).ok_or(Error::OutOfRange)?;
        self.set_area(Area::Scrolling(scroll)).await
    }

    /// Moves the scroll area's content `offset` lines up, or left in landscape, from where it was
    /// drawn. What leaves comes back at the other end. With no area set, the whole screen scrolls.
    pub async fn scroll_to(&mut self, offset: u16) -> Result<(), Error<I::Error>> {
        if !matches!(self.modes.area, Area::Scrolling(_)) {
            self.set_scroll_area(0, 0).await?;
        }
        if let Area::Scrolling(scroll) = self.modes.area {
            let scroll = scroll.moved_to(offset);
            self.send_standard(scroll.start::<P::Chip>(&self.config.geometry))
                .await?;
            self.modes.area = Area::Scrolling(scroll);
        }
        Ok(())
    }

    /// Drives only these `lines` of [`scroll_axis`](Self::scroll_axis), to save power. It ends
    /// scrolling.
    ///
    /// # Errors
    ///
    /// [`Error::OutOfRange`] if `lines` is empty or leaves the screen.
    pub async fn set_partial_mode(&mut self, lines: Range<u16>) -> Result<(), Error<I::Error>> {
        if lines.is_empty() || lines.end > self.panel_size().1 {
            return Err(Error::OutOfRange);
        }
        self.set_area(Area::Partial {
            start: lines.start,
            end: lines.end,
        })
        .await
    }

    /// Ends scrolling and partial mode.
    pub async fn set_normal_mode(&mut self) -> Result<(), Error<I::Error>> {
        self.set_area(Area::Normal).await
    }

    async fn set_area(&mut self, area: Area) -> Result<(), Error<I::Error>> {
        let geometry = self.config.geometry;
        let supported = match area {
            Area::Normal => true,
            Area::Scrolling(_) => {
                const { chip::has::<P::Chip>(&[ScrollArea::OPCODE, ScrollStart::OPCODE]) }
            }
            Area::Partial { .. } => {
                const { chip::has::<P::Chip>(&[PartialArea::OPCODE, PartialModeOn::OPCODE]) }
            }
        };
        if !supported {
            return Err(Error::Unsupported);
        }
        self.send_standard(NormalModeOn).await?;
        match area {
            Area::Normal => {}
            Area::Scrolling(scroll) => {
                self.send_standard(scroll.area::<P::Chip>(&geometry))
                    .await?;
                self.send_standard(scroll.start::<P::Chip>(&geometry))
                    .await?;
            }
            Area::Partial { start, end } => {
                self.send_standard(scroll::partial_area::<P::Chip>(start..end, &geometry))
                    .await?;
                self.send_standard(PartialModeOn).await?;
            }
        }
        self.modes.area = area;
        Ok(())
    }

    /// Sets the brightness of an OLED, or the duty of an LCD chip's backlight output, from 0 to 255.
    ///
    /// Most LCD modules wire their backlight elsewhere, and on them this does nothing: use
    /// [`Backlight`](crate::Backlight).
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

    /// Sets when the TE (tearing effect) pin pulses. To synchronise drawing with it, call
    /// [`wait_for_tearing_signal`](Self::wait_for_tearing_signal).
    ///
    /// # Errors
    ///
    /// [`Error::OutOfRange`] for a line beyond the frame memory.
    pub async fn set_tearing(&mut self, tearing: Tearing) -> Result<(), Error<I::Error>> {
        self.send_tearing(tearing).await
    }

    pub(in super::super) async fn send_tearing<Pin>(
        &mut self,
        tearing: Tearing,
    ) -> Result<(), Error<I::Error, Pin>> {
        let line = match tearing {
            Tearing::Off => {
                self.modes.tearing = false;
                return self.send_standard(TearingOff).await;
            }
            Tearing::VerticalBlank => 0,
            Tearing::AtLine(line) => line,
        };
        if line >= P::Chip::HEIGHT {
            return Err(Error::OutOfRange);
        }
        if const { !chip::has::<P::Chip>(&[TearingOn::OPCODE]) } {
            return Err(Error::Unsupported);
        }
        // A chip without this command always signals between two refreshes.
        if line != 0 || const { chip::has::<P::Chip>(&[TearScanline::OPCODE]) } {
            self.send_standard(TearScanline::new().with_line(line))
                .await?;
        }
        self.send_standard(TearingOn::new()).await?;
        self.modes.tearing = true;
        Ok(())
    }

    /// Turns the TE output on if it is off.
    pub(in super::super) async fn enable_tearing<Pin>(
        &mut self,
    ) -> Result<(), Error<I::Error, Pin>> {
        if self.modes.tearing {
            // Pixels that are still being sent would delay what is drawn after the signal.
            let finished = self.bus.interface.finish().await;
            finished
                .inspect_err(|_| self.known.forget_window())
                .map_err(Error::Bus)
        } else {
            self.send_tearing(Tearing::VerticalBlank).await
        }
    }
}
