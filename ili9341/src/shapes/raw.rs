//! Reading the bytes of an `ImageRaw`.

use core::hash::{Hash, Hasher};

use embedded_graphics::{
    image::{Image, ImageRaw},
    pixelcolor::{
        Rgb565,
        raw::{BigEndian, ByteOrder, LittleEndian, RawU16},
    },
    prelude::*,
    primitives::Rectangle,
};

use super::rows::Rows;
use crate::{
    bitmap::rows::Walk,
    bus::PixelFormat,
    plan::{convert, screen::Clipped},
};

/// Calls `read` with the bytes of `image`.
///
/// `ImageRaw` has no getter for them, but its `Hash` passes them to the hasher as one slice. Check
/// the length with [`has_bytes`] first, so that if a later embedded-graphics hashes differently,
/// drawing is only slower.
#[inline]
pub(super) fn with_bytes<R: Default>(image: &impl Hash, read: impl FnOnce(&[u8]) -> R) -> R {
    struct Reader<F, R>(Option<F>, R);

    impl<F: FnOnce(&[u8]) -> R, R> Hasher for Reader<F, R> {
        #[inline]
        fn write(&mut self, bytes: &[u8]) {
            if let Some(read) = self.0.take() {
                self.1 = read(bytes);
            }
        }

        // The slice's length, and the image's width and height.
        fn write_usize(&mut self, _: usize) {}
        fn write_u32(&mut self, _: u32) {}

        fn finish(&self) -> u64 {
            0
        }
    }

    let mut reader = Reader(Some(read), R::default());
    image.hash(&mut reader);
    reader.1
}

/// Whether [`with_bytes`] gives all the rows of `image`, at `stride` bytes each.
#[inline]
pub(super) fn has_bytes(image: &(impl Hash + OriginDimensions), stride: usize) -> bool {
    let needed = stride.saturating_mul(image.size().height as usize);
    with_bytes(image, |bytes| bytes.len() >= needed)
}

/// An RGB565 `ImageRaw` at a place on the screen. Use it instead of `Image`.
///
/// `Image` yields one pixel at a time, even those off the screen. A `RawImage` is clipped first and
/// copied a row at a time.
#[derive(Clone, Copy, Debug)]
pub struct RawImage<'a, BO: ByteOrder = BigEndian> {
    pub(super) image: &'a ImageRaw<'a, Rgb565, BO>,
    top_left: Point,
}

impl<'a, BO: ByteOrder> RawImage<'a, BO> {
    /// Takes the same arguments as `Image::new`.
    pub const fn new(image: &'a ImageRaw<'a, Rgb565, BO>, top_left: Point) -> Self {
        Self { image, top_left }
    }
}

impl<BO: ByteOrder> Dimensions for RawImage<'_, BO> {
    fn bounding_box(&self) -> Rectangle {
        Rectangle::new(self.top_left, self.image.size())
    }
}

impl<'a, BO: ByteOrder> Drawable for RawImage<'a, BO>
where
    ImageRaw<'a, Rgb565, BO>: ImageDrawable<Color = Rgb565>,
{
    type Color = Rgb565;
    type Output = ();

    fn draw<D: DrawTarget<Color = Rgb565>>(&self, target: &mut D) -> Result<(), D::Error> {
        Image::new(self.image, self.top_left).draw(target)
    }
}

/// The two byte orders.
pub trait Order: ByteOrder + Hash {
    const HIGH_BYTE_FIRST: bool;
}

impl Order for BigEndian {
    const HIGH_BYTE_FIRST: bool = true;
}

impl Order for LittleEndian {
    const HIGH_BYTE_FIRST: bool = false;
}

/// The pixels of a part of a [`RawImage`].
pub(super) struct ImageRows<'a, BO: Order> {
    image: &'a ImageRaw<'a, Rgb565, BO>,
    walk: Walk,
}

impl<'a, BO: Order> ImageRows<'a, BO> {
    /// `image` has fewer than 2³² pixels.
    #[inline]
    pub(super) fn new(image: &'a ImageRaw<'a, Rgb565, BO>, part: Clipped) -> Self {
        let (stride, size) = (image.size().width, Size::new(part.width, part.height));
        let walk = Walk::new(part.colors_before(stride), stride, size);
        Self { image, walk }
    }
}

impl<BO: Order> Iterator for ImageRows<'_, BO> {
    type Item = Rgb565;

    #[inline]
    fn next(&mut self) -> Option<Rgb565> {
        let (index, _) = self.walk.take(1)?;
        let pixel = with_bytes(self.image, |bytes| {
            bytes.as_chunks().0.get(index as usize).copied()
        })?;
        let value = match BO::HIGH_BYTE_FIRST {
            true => u16::from_be_bytes(pixel),
            false => u16::from_le_bytes(pixel),
        };
        Some(RawU16::new(value).into())
    }
}

impl<BO: Order> Rows for ImageRows<'_, BO> {
    #[inline]
    fn stage(&mut self, format: PixelFormat, buffer: &mut [u8]) -> usize {
        with_bytes(self.image, |bytes| {
            self.walk.stage(format, buffer, |first, count, slots| {
                let pixels = bytes
                    .as_chunks()
                    .0
                    .get(first as usize..first as usize + count);
                let pixels = pixels.unwrap_or_default();
                if BO::HIGH_BYTE_FIRST {
                    convert::from_big_endian(pixels.as_flattened(), format, slots);
                } else {
                    convert::each(pixels, format, slots, |pixel, slot| {
                        format.stage_rgb565(u16::from_le_bytes(pixel), slot);
                    });
                }
            })
        })
    }
}
