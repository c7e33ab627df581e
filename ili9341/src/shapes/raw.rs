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
    bus::PixelFormat,
    plan::{convert, screen::Clipped},
};

/// Calls `read` with the bytes of `image`.
///
/// `ImageRaw` has no getter for them, but its `Hash` passes them to the hasher as one slice. Check
/// the length with [`has_bytes`] first, so that a release that hashes them otherwise is only slower.
#[inline(always)]
pub(super) fn with_bytes<R: Default>(image: &impl Hash, read: impl FnOnce(&[u8]) -> R) -> R {
    struct Reader<F, R>(Option<F>, R);

    impl<F: FnOnce(&[u8]) -> R, R> Hasher for Reader<F, R> {
        #[inline(always)]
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
#[inline(always)]
pub(super) fn has_bytes(image: &(impl Hash + OriginDimensions), stride: usize) -> bool {
    let needed = stride.saturating_mul(image.size().height as usize);
    with_bytes(image, |bytes| bytes.len() >= needed)
}

/// An RGB565 `ImageRaw` at a place on the screen. Use it instead of `Image`.
///
/// `Image` hides its picture and gives up one pixel at a time, the ones off the screen included.
/// This is clipped first and copied a row at a time.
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
    /// The indices of the next pixel, and of the one after its row's last.
    next: usize,
    row_end: usize,
    width: usize,
    stride: usize,
    rows_below: usize,
}

impl<'a, BO: Order> ImageRows<'a, BO> {
    #[inline]
    pub(super) fn new(image: &'a ImageRaw<'a, Rgb565, BO>, part: Clipped) -> Self {
        let stride = image.size().width as usize;
        let next = part.cut_top as usize * stride + part.cut_left as usize;
        let (width, height) = (part.width as usize, part.height as usize);
        // Whole rows have no gap between them, and count as one.
        let (width, height) = match width == stride {
            true => (width * height, 1),
            false => (width, height),
        };
        Self {
            image,
            next,
            row_end: next + width,
            width,
            stride,
            rows_below: height - 1,
        }
    }

    /// The next pixels of one row, `most` or fewer.
    #[inline(always)]
    fn take_from<'b>(&mut self, bytes: &'b [u8], most: usize) -> Option<&'b [[u8; 2]]> {
        if self.next == self.row_end {
            self.rows_below = self.rows_below.checked_sub(1)?;
            self.row_end += self.stride;
            self.next = self.row_end - self.width;
        }
        let start = self.next;
        self.next += most.min(self.row_end - start);
        bytes.as_chunks().0.get(start..self.next)
    }

    #[inline(always)]
    fn value(pixel: [u8; 2]) -> u16 {
        match BO::HIGH_BYTE_FIRST {
            true => u16::from_be_bytes(pixel),
            false => u16::from_le_bytes(pixel),
        }
    }
}

impl<BO: Order> Iterator for ImageRows<'_, BO> {
    type Item = Rgb565;

    #[inline(always)]
    fn next(&mut self) -> Option<Rgb565> {
        with_bytes(self.image, |bytes| {
            let pixel = *self.take_from(bytes, 1)?.first()?;
            Some(RawU16::new(Self::value(pixel)).into())
        })
    }
}

impl<BO: Order> Rows for ImageRows<'_, BO> {
    #[inline(always)]
    fn stage(&mut self, format: PixelFormat, buffer: &mut [u8]) -> usize {
        let size = format.staged_size();
        with_bytes(self.image, |bytes| {
            let mut used = 0;
            while let Some(free) = buffer.get_mut(used..)
                && let Some(pixels @ [_, ..]) = self.take_from(bytes, free.len() / size)
                && let Some(slots) = free.get_mut(..pixels.len() * size)
            {
                used += slots.len();
                match (BO::HIGH_BYTE_FIRST, format) {
                    (true, PixelFormat::Rgb565) => convert::copy(pixels.as_flattened(), slots),
                    (true, PixelFormat::Rgb666) => convert::widen_be(pixels, slots),
                    _ => convert::each(pixels, format, slots, |pixel, slot| {
                        format.stage_rgb565(Self::value(pixel), slot);
                    }),
                }
            }
            used
        })
    }
}
