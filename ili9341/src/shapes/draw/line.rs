//! Lines.

use embedded_graphics::{
    prelude::*,
    primitives::{Line, PrimitiveStyle, Rectangle, StrokeAlignment, Styled},
};

use super::{Rasterise, Surface, io, spans::visible};
use crate::shapes::{
    area::{self, Area},
    edge::LineRuns,
    span::{NOTHING, Stack},
    stroke::{self, Slant, Stroke},
};

#[io(AFIT)]
impl<C: PixelColor> Rasterise for Styled<Line, PrimitiveStyle<C>> {
    #[inline]
    async fn rasterise<T: Surface<Color = C>>(&self, target: &mut T) -> Result<(), T::Error> {
        match (self.style.stroke_color, self.style.stroke_width) {
            (None, _) | (_, 0) => Ok(()),
            (Some(color), 1) => thin_line(target, self.primitive, false, color).await,
            (Some(color), width) => thick_line(target, &self.primitive, width, color).await,
        }
    }
}

/// With `is_joined`, the first pixel has been drawn already.
#[io(AFIT)]
#[inline]
pub(super) async fn thin_line<T: Surface>(
    target: &mut T,
    line: Line,
    is_joined: bool,
    color: T::Color,
) -> Result<(), T::Error> {
    let Line { start, end } = line;
    let size = Size::new(start.x.abs_diff(end.x), start.y.abs_diff(end.y));
    if !(area::is_near(start) && area::is_small(size)) {
        return thick_line(target, &line, 1, color).await;
    }
    let view = target.view_of(&Rectangle::with_corners(start, end));
    if let Some(mut runs) = LineRuns::new(start, end, Area::of(view)) {
        if is_joined {
            runs.skip_start();
        }
        for run in runs {
            target.fill_solid(&run, color).await?;
        }
    }
    Ok(())
}

#[io(AFIT)]
#[inline(never)]
async fn thick_line<T: Surface>(
    target: &mut T,
    line: &Line,
    width: u32,
    color: T::Color,
) -> Result<(), T::Error> {
    let around = Area::around(line.start, &[line.end]);
    if !stroke::is_in_range(around, width) {
        return Ok(());
    }
    let reach = width as i32;
    if (around.grown(reach, reach).within(Area::of(target.view()))).is_none() {
        return Ok(());
    }
    // embedded-graphics centres a line's stroke, whatever the style says.
    let stroke = Stroke::new(&line.start, &line.end, width, StrokeAlignment::Center);
    let Some(visible) = visible(target, stroke.bounds()) else {
        return Ok(());
    };
    if line.start.x == line.end.x || line.start.y == line.end.y {
        return target.fill_solid(&visible.rectangle(), color).await;
    }
    let (mut slant, mut stack) = (Slant::new(line, &stroke, visible.top), Stack::default());
    for y in visible.top..visible.bottom + 1 {
        let span = match y < visible.bottom {
            true => slant.row(y),
            false => NOTHING,
        };
        if let Some(area) = stack.push(y, span) {
            target.fill_solid(&area.rectangle(), color).await?;
        }
    }
    Ok(())
}
