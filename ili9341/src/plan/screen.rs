//! Clipping, and converting screen coordinates to the chip's addresses.

use embedded_graphics_core::{prelude::*, primitives::Rectangle};
use ili9341_regs::{
    ability::data::Control,
    display::DisplayChip,
    mipi_dcs::AddressMode,
    orientation::Orientation,
    panel::{ColorOrder, Panel},
};

use super::controls;

/// A column in the low half and a page in the high half, so that one comparison checks both.
pub(crate) type Address = u32;

/// The distance between vertical neighbours.
pub(crate) const DOWN: Address = 1 << 16;

/// A non-empty rectangle of addresses.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Block {
    pub(crate) at: Address,
    pub(crate) width: u32,
    pub(crate) height: u32,
}

impl Block {
    /// The same block with columns and pages exchanged.
    pub(crate) fn transposed(self) -> Self {
        Self {
            at: self.at.rotate_left(16),
            width: self.height,
            height: self.width,
        }
    }

    /// Whether all of its edges lie before even columns and pages.
    pub(crate) fn is_even(self) -> bool {
        (self.at | (self.at / DOWN) | self.width | self.height).is_multiple_of(2)
    }

    /// The address of the pixel that is written after `count` others.
    pub(crate) fn address_after(self, count: u32) -> Address {
        let width = self.width.max(1);
        self.at + count / width * DOWN + count % width
    }
}

/// The part of a rectangle that lies within some bounds.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Clipped {
    pub(crate) x: u32,
    pub(crate) y: u32,
    pub(crate) width: u32,
    pub(crate) height: u32,
    pub(crate) cut_left: u32,
    pub(crate) cut_top: u32,
}

impl Clipped {
    /// Clips `area` to `bounds` at the origin, whose sides fit an `i32`. No size or position
    /// overflows.
    #[inline]
    pub(crate) fn new(area: &Rectangle, bounds: Size) -> Option<Self> {
        #[inline]
        fn axis(start: i32, length: u32, limit: u32) -> Option<(u32, u32, u32)> {
            let (mut first, mut length, mut cut) = (start as u32, length, 0);
            // A negative start has become too large as well.
            if first >= limit {
                super::cold_path();
                (first, cut) = (0, first.wrapping_neg());
                length = length.checked_sub(cut).filter(|_| start < 0)?;
            }
            length = length.min(limit - first);
            (length > 0).then_some((first, length, cut))
        }
        let (x, width, cut_left) = axis(area.top_left.x, area.size.width, bounds.width)?;
        let (y, height, cut_top) = axis(area.top_left.y, area.size.height, bounds.height)?;
        Some(Self {
            x,
            y,
            width,
            height,
            cut_left,
            cut_top,
        })
    }

    /// How many colours come before the first visible one, in a rectangle of `full_width`.
    #[inline]
    pub(crate) fn colors_before(&self, full_width: u32) -> u32 {
        // Saturating, which bounds the colours that a caller skips for a huge rectangle.
        saturating_product(self.cut_top, full_width).saturating_add(self.cut_left)
    }
}

/// `u32::saturating_mul` without the 64-bit routine that it calls on a Cortex-M0.
#[inline]
fn saturating_product(a: u32, b: u32) -> u32 {
    let (small, large) = (a.min(b), a.max(b));
    let high = (large >> 16).wrapping_mul(small);
    if (small | high) >> 16 != 0 {
        return u32::MAX;
    }
    (high << 16).saturating_add((large & 0xFFFF) * small)
}

/// How the glass sits on the frame memory, and the orientation that the application chose.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Geometry {
    pub(crate) size: (u16, u16),
    pub(crate) offset: (u16, u16),
    pub(crate) color_order: ColorOrder,
    pub(crate) mirror_x: bool,
    pub(crate) mirror_y: bool,
    pub(crate) orientation: Orientation,
}

impl Geometry {
    pub(crate) fn of<P: Panel>() -> Self {
        Self {
            size: P::SIZE,
            offset: P::OFFSET,
            color_order: P::COLOR_ORDER,
            mirror_x: P::MIRROR_X,
            mirror_y: P::MIRROR_Y,
            orientation: Orientation::default(),
        }
    }

    pub(crate) fn fits<Chip: DisplayChip>(&self) -> bool {
        let fits =
            |size: u16, offset, memory: u16| size > 0 && size <= memory.saturating_sub(offset);
        fits(self.size.0, self.offset.0, Chip::WIDTH)
            && fits(self.size.1, self.offset.1, Chip::HEIGHT)
    }

    /// Whether the chip can turn and mirror the picture like this, and address its edges.
    #[inline]
    pub(crate) fn suits<Chip: DisplayChip>(&self) -> bool {
        let (turns, mirrors_x, mirrors_y, swaps_colors) = const {
            (
                controls::has::<Chip>(Control::Exchange) || controls::writes_vertically::<Chip>(),
                controls::has::<Chip>(Control::MirrorX),
                controls::has::<Chip>(Control::MirrorY),
                controls::has::<Chip>(Control::Bgr),
            )
        };
        let is_even = || {
            let Screen { size, origin: at } = self.screen::<Chip>();
            let Size { width, height } = size;
            Block { at, width, height }.is_even()
        };
        (turns || !self.orientation.swaps_axes())
            && (mirrors_x || !self.reverses_columns())
            && (mirrors_y || !self.reverses_pages())
            && (swaps_colors || self.color_order == ColorOrder::Rgb)
            && (!Chip::EVEN_WINDOWS || is_even())
    }

    #[inline]
    pub(crate) fn reverses_columns(&self) -> bool {
        self.orientation.reverses_panel_x() != self.mirror_x
    }

    #[inline]
    pub(crate) fn reverses_pages(&self) -> bool {
        self.orientation.reverses_panel_y() != self.mirror_y
    }

    /// In portrait the refresh runs the way that rows are written, so that the two need not cross.
    #[inline]
    pub(crate) fn refreshes_bottom_up<Chip: DisplayChip>(&self) -> bool {
        let is_possible = const { controls::has::<Chip>(Control::RefreshBottomUp) };
        is_possible && self.reverses_pages() && !self.orientation.swaps_axes()
    }

    #[inline]
    pub(crate) fn address_mode<Chip: DisplayChip>(&self) -> AddressMode {
        AddressMode::new()
            .with_exchange(self.orientation.swaps_axes())
            .with_mirror_x(self.reverses_columns())
            .with_mirror_y(self.reverses_pages())
            .with_refresh_bottom_up(self.refreshes_bottom_up::<Chip>())
            .with_bgr(self.color_order == ColorOrder::Bgr)
    }

    #[inline]
    pub(crate) fn screen<Chip: DisplayChip>(&self) -> Screen {
        let start = |reversed, size, offset, memory| {
            if reversed {
                memory - size - offset
            } else {
                offset
            }
        };
        let (column, page) = self.orientation.screen_size((
            start(
                self.reverses_columns(),
                self.size.0,
                self.offset.0,
                Chip::WIDTH,
            ),
            start(
                self.reverses_pages(),
                self.size.1,
                self.offset.1,
                Chip::HEIGHT,
            ),
        ));
        let (width, height) = self.orientation.screen_size(self.size);
        Screen {
            size: Size::new(width.into(), height.into()),
            origin: u32::from(page) * DOWN + u32::from(column),
        }
    }
}

/// The size of the screen in its current orientation, and the address of its top left pixel.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Screen {
    pub(crate) size: Size,
    pub(crate) origin: Address,
}

impl Screen {
    /// How far `point` is from the origin's address, if it is on the screen.
    #[inline]
    pub(crate) fn locate(&self, point: Point) -> Option<Address> {
        // Negative coordinates become too large.
        let (x, y) = (point.x as u32, point.y as u32);
        (x < self.size.width && y < self.size.height).then(|| y * DOWN + x)
    }

    #[inline]
    pub(crate) fn block(&self, area: Clipped) -> Block {
        Block {
            at: self.origin + area.y * DOWN + area.x,
            width: area.width,
            height: area.height,
        }
    }

    /// The column after the last one.
    #[inline]
    pub(crate) fn column_limit(&self) -> u32 {
        self.origin % DOWN + self.size.width
    }

    /// The page after the last one.
    #[inline]
    pub(crate) fn page_limit(&self) -> u32 {
        self.origin / DOWN + self.size.height
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_product_saturates_like_the_standard_one() {
        let edges = (0..32).flat_map(|bit| [(1 << bit) - 1, 1 << bit, u32::MAX / (bit + 1)]);
        for (a, b) in edges
            .clone()
            .flat_map(|a| edges.clone().map(move |b| (a, b)))
        {
            assert_eq!(super::saturating_product(a, b), a.saturating_mul(b));
        }
    }
}
