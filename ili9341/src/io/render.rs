//! Sending a scene band by band.

use core::convert::Infallible;

use embedded_graphics_core::pixelcolor::Rgb565;

use super::{
    Display, Interface,
    hal::{Callback, IS_ASYNC},
    io,
    pixels::{Overlapped, Wire},
};
use crate::{
    Band, Bands, ColorOn, Error, Panel, RenderError,
    buffered::{Frame, Progress},
    plan::screen::Clipped,
};

/// # Bands
#[io(AFIT)]
impl<P: Panel, I: Interface, R> Display<'_, P, I, R>
where
    Rgb565: ColorOn<P::Chip, I::Link>,
{
    /// Draws a frame a band at a time, and sends only what changed. See [`Bands`].
    ///
    /// It calls `draw` once to find the tiles that changed, and then once for each band of such
    /// tiles. On a bus that sends in the background, a band is sent while the next is drawn.
    ///
    /// **`draw` runs many times for one frame**, and must draw the same whole scene each time.
    /// Handle input and change your state before the call, never in `draw`.
    ///
    #[doc = example! {
        "use ili9341::Bands;"
        ""
        "let mut memory = [0; 2048]; // 8 KiB"
        "let mut bands = Bands::new(&mut memory);"
        "let red = PrimitiveStyle::with_fill(Rgb565::RED);"
        "for x in 0..3 {"
        "    let ball = Circle::new(Point::new(x, 50), 30).into_styled(red);"
        "    display.render(&mut bands, |band| ball.draw(band))".await?;
        "}"
    }]
    ///
    /// # Errors
    ///
    /// [`Error::SizeMismatch`] if the memory of `bands` cannot hold a row and the hashes.
    pub async fn render(
        &mut self,
        bands: &mut Bands<'_>,
        draw: impl FnMut(&mut Band<'_>) -> Result<(), Infallible>,
    ) -> Result<(), Error<I::Error>> {
        let overlaps = self.bus.interface.spare_buffer().is_some();
        let rendered = self.render_frame(bands, overlaps, draw).await;
        rendered.map_err(RenderError::into_display)
    }

    /// Like [`render`](Self::render), for a closure with an error type of its own. Its first error
    /// ends the frame. The async display overlaps as in `render_overlapped`.
    ///
    #[doc = example! {
        "# let mut memory = [0; 2048];"
        "# let (mut bands, volts) = (ili9341::Bands::new(&mut memory), 3.3);"
        "use core::fmt::{self, Write};"
        "use embedded_graphics::{mono_font::{MonoTextStyle, ascii::FONT_10X20}, text::Text};"
        ""
        "let white = MonoTextStyle::new(&FONT_10X20, Rgb565::WHITE);"
        "display.try_render(&mut bands, |band| -> fmt::Result {"
        "    let mut text = String::new();"
        r#"    write!(text, "{volts:.2} V")?;"#
        "    let Ok(_) = Text::new(&text, Point::new(10, 30), white).draw(band);"
        "    Ok(())"
        "})".await?;
    }]
    pub async fn try_render<E>(
        &mut self,
        bands: &mut Bands<'_>,
        draw: impl FnMut(&mut Band<'_>) -> Result<(), E>,
    ) -> Result<(), RenderError<I::Error, E>> {
        let overlaps = self.can_overlap();
        self.render_frame(bands, overlaps, draw).await
    }

    /// Like [`try_render`](Self::try_render), and calls `poll` between the bands, so that a long
    /// frame misses no tap. For the async display, `poll` is an async closure.
    ///
    /// The bus is idle during `poll`, so a touch controller may share it. `poll` gets the display
    /// for its orientation and its interface; do not draw on it. Keep what `poll` finds until the
    /// frame is done, since the scene must not change within a frame.
    ///
    #[doc = example! {
        "# let mut memory = [0; 2048];"
        "# let (mut bands, is_touched) = (ili9341::Bands::new(&mut memory), || true);"
        "let mut was_touched = false;"
        "display.render_polling("
        "    &mut bands,"
        "    |band| band.clear(Rgb565::BLUE),"
        "    ", async "|_| {"
        "        was_touched |= is_touched();"
        "        Ok(())"
        "    },"
        ")".await?;
        "# assert!(was_touched);"
    }]
    pub async fn render_polling<E>(
        &mut self,
        bands: &mut Bands<'_>,
        mut draw: impl FnMut(&mut Band<'_>) -> Result<(), E>,
        mut poll: impl Callback(&mut Self) -> Result<(), E>,
    ) -> Result<(), RenderError<I::Error, E>> {
        let overlaps = self.can_overlap();
        let (mut frame, buffer) = self.begin_frame(bands, overlaps)?;
        while self.render_step(&mut frame, buffer, &mut draw).await? {
            self.finish().await?;
            poll(self).await.map_err(RenderError::Closure)?;
        }
        self.end_update().await?;
        frame.finish();
        Ok(())
    }

    pub(super) fn can_overlap(&mut self) -> bool {
        IS_ASYNC || self.bus.interface.spare_buffer().is_some()
    }

    #[inline]
    pub(in super::super) async fn render_frame<E>(
        &mut self,
        bands: &mut Bands<'_>,
        overlaps: bool,
        mut draw: impl FnMut(&mut Band<'_>) -> Result<(), E>,
    ) -> Result<(), RenderError<I::Error, E>> {
        let (mut frame, buffer) = self.begin_frame(bands, overlaps)?;
        while self.render_step(&mut frame, buffer, &mut draw).await? {}
        self.end_update().await?;
        frame.finish();
        Ok(())
    }

    #[inline]
    pub(super) fn begin_frame<'b>(
        &mut self,
        bands: &'b mut Bands<'_>,
        overlaps: bool,
    ) -> Result<(Frame<'b>, &'b mut [u32]), Error<I::Error>> {
        let format = (overlaps && !Self::PAIRED).then_some(Self::FORMAT);
        let step = Self::WINDOW_STEP;
        let start = bands.begin(self.screen.size, step, self.begin_update(), format);
        start.ok_or(Error::SizeMismatch)
    }

    /// Looks for changes or sends one band. Returns `false` if the frame was already whole.
    pub(super) async fn render_step<E>(
        &mut self,
        frame: &mut Frame<'_>,
        buffer: &mut [u32],
        draw: &mut impl FnMut(&mut Band<'_>) -> Result<(), E>,
    ) -> Result<bool, RenderError<I::Error, E>> {
        let changes = match frame.advance(buffer, draw).map_err(RenderError::Closure)? {
            Progress::Drawn(changes) => changes,
            Progress::Compared => return Ok(true),
            Progress::Done => return Ok(false),
        };
        let errand = frame.errand_beside(&changes);
        // Only one part can be overlapped, since packing it overwrites the others.
        let last = errand.and_then(|errand| Some((errand, changes.largest_part()?)));
        for part in changes.parts() {
            if last.is_none_or(|(_, last)| last != part) {
                let bitmap = changes.bitmap(part, buffer);
                self.blit_part(part.top_left, bitmap, frame.orientation())
                    .await?;
            }
        }
        if let Some((errand, part)) = last
            && let Some(area) = Clipped::new(&part, self.screen.size)
        {
            let (bytes, free) = changes.pack(part, buffer, Self::FORMAT);
            let (mut drawn, mut outlasted) = (Ok(()), false);
            let pixels = Overlapped {
                bytes,
                work: || drawn = frame.run(errand, free, draw),
                outlasted: &mut outlasted,
            };
            self.write(self.screen.block(area), pixels).await?;
            drawn.map_err(RenderError::Closure)?;
            frame.learn(errand, outlasted);
        }
        Ok(true)
    }
}
