//! Our rasterisers on other people's draw targets.

use embedded_graphics::{prelude::*, primitives::Rectangle};

use super::{Shape, area::Area, blocking::Surface};

/// Gives any `DrawTarget` the method [`draw_shape`](Self::draw_shape): a `clipped` or `translated`
/// display, a `MockDisplay`, or another crate's driver.
///
/// It is a `DrawTarget` and a [`ShapeTarget`](super::ShapeTarget) itself. It draws only within the
/// target's bounding box, even on a `cropped` target, which would let more through.
///
/// ```
/// use embedded_graphics::{mock_display::MockDisplay, pixelcolor::BinaryColor, prelude::*, primitives::*};
/// use ili9341::shapes::AnyTarget;
///
/// let style = PrimitiveStyle::with_stroke(BinaryColor::On, 2);
/// let line = Line::new(Point::new(0, 1), Point::new(900, 1)).into_styled(style);
/// let mut display = MockDisplay::new();
/// let mut viewport = display.clipped(&Rectangle::new(Point::new(1, 0), Size::new(3, 9)));
/// let Ok(()) = AnyTarget::new(&mut viewport).draw_shape(&line);
/// display.assert_pattern(&[" ###", " ###"]);
/// ```
#[derive(Debug)]
pub struct AnyTarget<'a, T> {
    target: &'a mut T,
    view: Area,
}

impl<'a, T: DrawTarget> AnyTarget<'a, T> {
    /// Borrows `target`.
    #[inline]
    pub fn new(target: &'a mut T) -> Self {
        let view = Area::near(&target.bounding_box());
        Self { target, view }
    }

    /// Draws the pixels that `shape.draw(target)` would, and returns what it would.
    ///
    /// # Errors
    ///
    /// Those of the target.
    #[inline]
    pub fn draw_shape<S: Shape<Color = T::Color>>(
        &mut self,
        shape: &S,
    ) -> Result<S::Output, T::Error> {
        super::ShapeTarget::draw_shape(self, shape)
    }
}

impl<T: DrawTarget> Dimensions for AnyTarget<'_, T> {
    fn bounding_box(&self) -> Rectangle {
        self.target.bounding_box()
    }
}

impl<T: DrawTarget> DrawTarget for AnyTarget<'_, T> {
    type Color = T::Color;
    type Error = T::Error;

    fn draw_iter<I>(&mut self, pixels: I) -> Result<(), T::Error>
    where
        I: IntoIterator<Item = Pixel<T::Color>>,
    {
        let view = self.view;
        let is_visible = |Pixel(at, _): &Pixel<T::Color>| {
            (view.left..view.right).contains(&at.x) && (view.top..view.bottom).contains(&at.y)
        };
        self.target.draw_iter(pixels.into_iter().filter(is_visible))
    }

    fn fill_contiguous<I>(&mut self, area: &Rectangle, colors: I) -> Result<(), T::Error>
    where
        I: IntoIterator<Item = T::Color>,
    {
        if Area::near(area).within(self.view).is_none() {
            return Ok(());
        }
        let view = self.view.rectangle();
        self.target.clipped(&view).fill_contiguous(area, colors)
    }

    #[inline]
    fn fill_solid(&mut self, area: &Rectangle, color: T::Color) -> Result<(), T::Error> {
        match Area::near(area).within(self.view) {
            Some(visible) => self.target.fill_solid(&visible.rectangle(), color),
            None => Ok(()),
        }
    }

    fn clear(&mut self, color: T::Color) -> Result<(), T::Error> {
        self.target.clear(color)
    }
}

impl<T: DrawTarget> Surface for AnyTarget<'_, T> {
    #[inline]
    fn view(&self) -> Rectangle {
        self.view.rectangle()
    }
}
