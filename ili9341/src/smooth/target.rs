//! Smooth drawing in memory.

use core::{
    convert::Infallible,
    hash::{Hash, Hasher},
};

use embedded_graphics::{pixelcolor::Rgb565, prelude::*};

use super::{
    cover::{CELL_HEIGHT, Cells, Cover, Patch, Patches, Shape},
    mix::blend_row,
};
use crate::shapes::area::Area;

/// The height of the cells that are hashed. It is about that of a band's tiles.
const HASHED_HEIGHT: usize = 16;

/// A draw target whose pixels can be blended with: a [`Framebuffer`](crate::Framebuffer) or a
/// [`Band`](crate::Band).
///
/// The displays have a method of the same name, which also takes a background.
pub trait SmoothTarget: DrawTarget<Color = Rgb565, Error = Infallible> + Memory {
    /// Blends `color` into each pixel by how much of it `shape` covers.
    ///
    /// # Errors
    ///
    /// None; the `Result` lets it stand beside other drawing.
    #[inline]
    fn draw_smooth(&mut self, shape: &impl Shape, color: Rgb565) -> Result<(), Infallible> {
        if shape.bounds().within(self.view()).is_some() {
            if self.is_hashing() {
                hash(self, shape, color);
            }
            if self.has_pixels() {
                draw(self, shape, color);
            }
        }
        Ok(())
    }
}

/// The pixels behind a [`SmoothTarget`]. Areas are in its drawing coordinates.
pub trait Memory {
    /// The part in which drawing has an effect.
    fn view(&self) -> Area;

    fn has_pixels(&self) -> bool;

    /// Whether it looks for changes, and so needs [`note`](Self::note).
    fn is_hashing(&self) -> bool;

    /// Notes that what is drawn in `area` depends only on `key`.
    fn note(&mut self, area: Area, key: impl Hash);

    /// Fills an area within the view, without noting it.
    fn fill_unnoted(&mut self, area: Area, color: Rgb565);

    /// Some big-endian pixels within the view, to draw on. Empty if it keeps none.
    fn row(&mut self, x: i32, y: i32, width: usize) -> &mut [u16];
}

/// A part of a shape, as a key.
struct Described<'a, S>(&'a S, Area, Rgb565);

impl<S: Cover> Hash for Described<'_, S> {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        let Self(shape, area, color) = *self;
        hasher.write_u32(color.into_storage().into());
        shape.describe(area, hasher);
    }
}

#[inline(never)]
fn hash<T: SmoothTarget + ?Sized>(target: &mut T, shape: &impl Cover, color: Rgb565) {
    // The patches must not depend on the band, so its strips count from the shape's top.
    let (view, top) = (target.view(), shape.bounds().top);
    let strip_of = |y: i32| top + ((y - top) & -(HASHED_HEIGHT as i32));
    let view = Area {
        top: strip_of(view.top),
        bottom: strip_of(view.bottom - 1) + HASHED_HEIGHT as i32,
        ..Area::of(target.bounding_box())
    };
    for patch in Patches::new(shape, view, HASHED_HEIGHT)
        .into_iter()
        .flatten()
    {
        match patch {
            Patch::Solid(area) => target.note(area, color),
            Patch::Cell(area) => target.note(area, Described(shape, area, color)),
        }
    }
}

#[inline(never)]
fn draw<T: SmoothTarget + ?Sized, S: Cover>(target: &mut T, shape: &S, color: Rgb565) {
    let Some(patches) = Patches::new(shape, target.view(), CELL_HEIGHT) else {
        return;
    };
    let mut cells = Cells::new();
    for patch in patches {
        match patch {
            Patch::Solid(area) => target.fill_unnoted(area, color),
            Patch::Cell(cell) => {
                cells.begin(shape, cell);
                for y in cell.top..cell.bottom {
                    if let (x, levels @ [_, ..]) = cells.take_row(cell, y) {
                        blend_row(target.row(x, y, levels.len()), levels, color);
                    }
                }
            }
        }
    }
}
