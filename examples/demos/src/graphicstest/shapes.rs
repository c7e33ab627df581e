//! The pictures on the cards, each in a square of its own coordinates.

use embedded_graphics::{
    mono_font::iso_8859_1::FONT_6X10,
    pixelcolor::Rgb565,
    prelude::*,
    primitives::{Circle, Line, PrimitiveStyle, Rectangle, RoundedRectangle, Triangle},
};

use crate::theme::{BLUE, CARD, CYAN, GREEN, PURPLE, RED, YELLOW, blend, centered};

pub(super) const SIDE: i32 = 60;
const LAST: i32 = SIDE - 1;
const CENTER: Point = Point::new_equal(LAST / 2);

pub(super) fn lines<D: DrawTarget<Color = Rgb565>>(target: &mut D) -> Result<(), D::Error> {
    const STEPS: i32 = 10;
    for step in 0..=STEPS {
        let along = LAST * step / STEPS;
        let pen = |from, to| PrimitiveStyle::with_stroke(blend(from, to, step, STEPS), 1);
        Line::new(Point::new(0, along), Point::new(along, LAST))
            .into_styled(pen(CYAN, BLUE))
            .draw(target)?;
        Line::new(Point::new(along, 0), Point::new(LAST, along))
            .into_styled(pen(PURPLE, RED))
            .draw(target)?;
    }
    Ok(())
}

pub(super) fn rectangles<D: DrawTarget<Color = Rgb565>>(target: &mut D) -> Result<(), D::Error> {
    for (index, height) in (0..).zip([18, 32, 25, 44, 60]) {
        let corner = Point::new(index * 12 + 1, SIDE - height);
        let bar = Rectangle::new(corner, Size::new(10, height.unsigned_abs()));
        let color = blend(GREEN, CYAN, index, 4);
        target.fill_solid(&bar, blend(CARD, color, index + 1, 5))?;
        bar.into_styled(PrimitiveStyle::with_stroke(color, 1))
            .draw(target)?;
    }
    Ok(())
}

pub(super) fn circles<D: DrawTarget<Color = Rgb565>>(target: &mut D) -> Result<(), D::Error> {
    for ring in 0..5 {
        let diameter = (SIDE - ring * 10).unsigned_abs();
        let color = blend(RED, YELLOW, ring, 4);
        let style = match ring {
            4 => PrimitiveStyle::with_fill(color),
            _ => PrimitiveStyle::with_stroke(color, 1),
        };
        Circle::with_center(CENTER + Point::new(0, ring * 3), diameter)
            .into_styled(style)
            .draw(target)?;
    }
    Ok(())
}

pub(super) fn triangles<D: DrawTarget<Color = Rgb565>>(target: &mut D) -> Result<(), D::Error> {
    let corners = [(29, 2), (1, 58), (57, 58)].map(Point::from);
    sierpinski(corners, 3, target)
}

fn sierpinski<D: DrawTarget<Color = Rgb565>>(
    corners: [Point; 3],
    depth: u8,
    target: &mut D,
) -> Result<(), D::Error> {
    if depth == 0 {
        let [top, left, right] = corners;
        let color = blend(YELLOW, RED, top.y, SIDE - 8);
        // A pixel less on each side keeps neighbours apart.
        return Triangle::new(top, left + Point::new(1, -1), right - Point::new(0, 1))
            .into_styled(PrimitiveStyle::with_fill(color))
            .draw(target);
    }
    corners
        .into_iter()
        .try_for_each(|kept| sierpinski(corners.map(|other| (kept + other) / 2), depth - 1, target))
}

pub(super) fn rounded_rectangles<D: DrawTarget<Color = Rgb565>>(
    target: &mut D,
) -> Result<(), D::Error> {
    for layer in 0..5 {
        let area = target.bounding_box().offset(-6 * layer);
        let radius = Size::new_equal((18 - 4 * layer).unsigned_abs());
        RoundedRectangle::with_equal_corners(area, radius)
            .into_styled(PrimitiveStyle::with_fill(blend(BLUE, RED, layer, 4)))
            .draw(target)?;
    }
    Ok(())
}

/// An arrow from the centre up to its `label`.
pub(super) fn arrow<D: DrawTarget<Color = Rgb565>>(
    label: &str,
    color: Rgb565,
    target: &mut D,
) -> Result<(), D::Error> {
    centered(label, Point::new(CENTER.x + 2, 4), &FONT_6X10, color).draw(target)?;
    Triangle::new(Point::new(30, 12), Point::new(30, 29), Point::new(37, 22))
        .into_styled(PrimitiveStyle::with_fill(color))
        .draw(target)?;
    Triangle::new(Point::new(29, 12), Point::new(29, 29), Point::new(22, 22))
        .into_styled(PrimitiveStyle::with_fill(blend(CARD, color, 1, 2)))
        .draw(target)
}
