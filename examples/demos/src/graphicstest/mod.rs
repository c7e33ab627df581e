//! One page with every kind of drawing: an image, text, five kinds of shape, and rotation.

mod lettering;
mod shapes;

use embedded_graphics::{
    mono_font::iso_8859_1::FONT_6X10,
    pixelcolor::Rgb565,
    prelude::*,
    primitives::{PrimitiveStyle, Rectangle, RoundedRectangle},
};
use ili9341::{ColorOn, Display, Error, Orientation, Panel, Rotation, bus::Interface};

use crate::{point, scenery, theme};

const BANNER: Rectangle = Rectangle::new(Point::zero(), Size::new(240, 88));
const FOOTER: Rectangle = Rectangle::new(Point::new(6, 266), Size::new(228, 48));
const CARD_SIZE: Size = Size::new(72, 80);
const MARGIN: i32 = 6;

/// Draws the page, 240 x 320 pixels, and leaves the display in upright portrait.
///
/// # Errors
///
/// If the display fails.
pub fn draw<P: Panel, I: Interface, R>(
    display: &mut Display<'_, P, I, R>,
) -> Result<(), Error<I::Error>>
where
    Rgb565: ColorOn<P::Chip, I::Link>,
{
    display.set_orientation(Rotation::Deg0)?;
    display.clear(theme::BACKGROUND)?;

    let image = BANNER.points().map(|at| scenery::color_at(at, BANNER.size));
    display.fill_contiguous(&BANNER, image.map(Rgb565::from))?;
    lettering::title(display)?;

    plate(FOOTER, display)?;
    lettering::specimen(&mut display.cropped(&FOOTER))?;

    let art = card(0, "lines", display)?;
    shapes::lines(&mut display.cropped(&art))?;
    let art = card(1, "rectangles", display)?;
    shapes::rectangles(&mut display.cropped(&art))?;
    let art = card(2, "circles", display)?;
    shapes::circles(&mut display.cropped(&art))?;
    let art = card(3, "triangles", display)?;
    shapes::triangles(&mut display.cropped(&art))?;
    let art = card(4, "rounded", display)?;
    shapes::rounded_rectangles(&mut display.cropped(&art))?;

    // The same upright arrow four times: the chip does the turning.
    let art = card(5, "rotation", display)?;
    for (rotation, label, color) in [
        (Rotation::Deg90, "90°", theme::GREEN),
        (Rotation::Deg180, "180°", theme::CYAN),
        (Rotation::Deg270, "270°", theme::RED),
        (Rotation::Deg0, "0°", theme::YELLOW),
    ] {
        display.set_orientation(rotation)?;
        let art = on_screen(art, display.orientation(), display.panel_size());
        shapes::arrow(label, color, &mut display.cropped(&art))?;
    }
    Ok(())
}

/// Draws a card of the grid with its caption, and returns the square left for its picture.
fn card<D: DrawTarget<Color = Rgb565>>(
    index: i32,
    caption: &str,
    target: &mut D,
) -> Result<Rectangle, D::Error> {
    let margin = Point::new_equal(MARGIN);
    let within_grid = Point::new(index % 3, index / 3).component_mul(margin + CARD_SIZE);
    let corner = margin + BANNER.size.y_axis() + within_grid;
    plate(Rectangle::new(corner, CARD_SIZE), target)?;
    theme::centered(
        caption,
        corner + Point::new(36, 72),
        &FONT_6X10,
        theme::MUTED,
    )
    .draw(target)?;
    let art = Size::new_equal(shapes::SIDE.unsigned_abs());
    Ok(Rectangle::new(corner + margin, art))
}

fn plate<D: DrawTarget<Color = Rgb565>>(area: Rectangle, target: &mut D) -> Result<(), D::Error> {
    RoundedRectangle::with_equal_corners(area, Size::new_equal(6))
        .into_styled(PrimitiveStyle::with_fill(theme::CARD))
        .draw(target)
}

/// Where an `area` of the upright page lies on a screen in `orientation`.
fn on_screen(area: Rectangle, orientation: Orientation, panel_size: (u16, u16)) -> Rectangle {
    let corners = [
        area.top_left,
        area.top_left + area.size - Size::new_equal(1),
    ];
    let [first, second] =
        corners.map(|at| point(orientation.to_screen((at.x as u16, at.y as u16), panel_size)));
    Rectangle::with_corners(first, second)
}
