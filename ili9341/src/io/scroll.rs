//! Scrolling and partial mode.

use core::ops::Range;

use ili9341_regs::mipi_dcs::{NormalModeOn, PartialArea, PartialModeOn, ScrollArea, ScrollStart};

use super::{Display, Interface, io};
use crate::{
    ColorOn, Error, Panel, ScrollAxis,
    plan::{
        chip,
        scroll::{self, Scroll},
        state::Area,
    },
};

/// # Scrolling and partial mode
///
/// Each of these fails with [`Error::Unsupported`] on a chip that lacks the mode.
#[io(AFIT)]
impl<P: Panel, I: Interface, R, C: ColorOn<P::Chip, I::Link>> Display<'_, P, I, R, C> {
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

    /// Moves the scroll area's content `offset` lines up from where it was drawn, or left after a
    /// quarter turn. What leaves comes back at the other end. With no area set, the whole screen
    /// scrolls.
    ///
    #[doc = example! {
        "display.set_scroll_area(20, 0)".await?;
        "display.scroll_to(10)".await?;
        "// The ten lines that left at the top are now at the bottom. Draw over them."
        "let top = display.scrolled_line(310);"
        "let lines = Rectangle::new(Point::new(0, top.into()), Size::new(240, 10));"
        "display.fill_solid(&lines, Rgb565::BLACK)".await?;
    }]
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

    pub(super) async fn set_area(&mut self, area: Area) -> Result<(), Error<I::Error>> {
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
}

impl<P: Panel, I, R, C> Display<'_, P, I, R, C> {
    /// The screen axis that scrolling and partial mode work along. It is vertical on the unrotated
    /// panel, and horizontal after a quarter turn.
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
