//! Turning palette indices of 1, 4 or 8 bits into pixels.

use core::sync::atomic::{Ordering, compiler_fence};

use embedded_graphics_core::{pixelcolor::Rgb565, prelude::*};

use crate::bus::{PixelFormat, format};

/// The colours of an indexed bitmap.
#[derive(Debug)]
pub struct Palette<'a> {
    /// The first sixteen with the high byte first, which saves a swap for each pixel.
    swapped: [u16; 16],
    colors: &'a [Rgb565],
}

impl<'a> Palette<'a> {
    #[inline]
    pub(crate) fn new(colors: &'a [Rgb565]) -> Self {
        let mut swapped = [0; 16];
        for (slot, color) in swapped.iter_mut().zip(colors) {
            *slot = color.into_storage().to_be();
        }
        Self { swapped, colors }
    }

    /// Fills `slots` from the indices in `bytes`, less the first `skipped`.
    #[inline]
    pub(crate) fn expand<const BITS: usize>(
        &self,
        bytes: &[u8],
        skipped: usize,
        format: PixelFormat,
        slots: &mut [u8],
    ) -> Option<()> {
        if BITS == 8 {
            let colors: &[Rgb565; 256] = self.colors.first_chunk()?;
            let color = |index: u8| colors[usize::from(index)].into_storage().to_be();
            expand::<BITS>(bytes, skipped, format, slots, color)
        } else {
            let colors = &self.swapped;
            expand::<BITS>(bytes, skipped, format, slots, |index| {
                colors[usize::from(index % 16)]
            })
        }
    }
}

/// `color` gives RGB565 with the high byte first.
#[inline]
fn expand<const BITS: usize>(
    bytes: &[u8],
    skipped: usize,
    format: PixelFormat,
    slots: &mut [u8],
    color: impl Fn(u8) -> u16 + Copy,
) -> Option<()> {
    if format == PixelFormat::Rgb666 {
        let widen = move |index| format::widen(u16::from_be(color(index)));
        unpack::<BITS, _>(bytes, skipped, slots.as_chunks_mut().0, widen)
    } else if format == PixelFormat::Rgb565
        && let Ok(slots) = bytemuck::try_cast_slice_mut(slots)
    {
        unpack::<BITS, _>(bytes, skipped, slots, color)
    } else {
        let slots = slots.chunks_exact_mut(format.staged_size());
        (skipped..).zip(slots).try_for_each(|(pixel, slot)| {
            format.stage_rgb565(u16::from_be(color(index::<BITS>(bytes, pixel)?)), slot);
            Some(())
        })
    }
}

/// The index of one pixel. The first is in a byte's highest bits.
#[inline]
pub(crate) fn index<const BITS: usize>(bytes: &[u8], pixel: usize) -> Option<u8> {
    let byte = bytes.get(pixel / (8 / BITS))?;
    Some(byte >> (8 - BITS - pixel % (8 / BITS) * BITS) & u8::MAX >> (8 - BITS))
}

#[inline]
fn unpack<const BITS: usize, T>(
    mut bytes: &[u8],
    skipped: usize,
    mut slots: &mut [T],
    color: impl Fn(u8) -> T + Copy,
) -> Option<()> {
    if BITS < 8 && skipped > 0 {
        let head;
        (head, slots) = slots.split_at_mut(slots.len().min(8 / BITS - skipped));
        one_by_one::<BITS, T>(bytes, skipped, head, color)?;
        bytes = bytes.get(1..)?;
    }
    let (groups, tail) = slots.as_chunks_mut();
    let (whole, rest) = bytes.split_at_checked(groups.len() * 2 * BITS)?;
    by_sixteens::<BITS, T>(whole.as_chunks().0.as_chunks().0, groups, color);
    if tail.is_empty() {
        return Some(());
    }
    one_by_one::<BITS, T>(rest, 0, tail, color)
}

#[inline(never)]
fn one_by_one<const BITS: usize, T>(
    bytes: &[u8],
    skipped: usize,
    slots: &mut [T],
    color: impl Fn(u8) -> T,
) -> Option<()> {
    for (pixel, slot) in (skipped..).zip(slots) {
        *slot = color(index::<BITS>(bytes, pixel)?);
    }
    Some(())
}

/// Not inlined, so that it has all of a Cortex-M0's eight low registers.
#[inline(never)]
fn by_sixteens<const BITS: usize, T>(
    groups: &[[[u8; BITS]; 2]],
    slots: &mut [[T; 16]],
    color: impl Fn(u8) -> T,
) {
    for (bytes, slots) in groups.iter().zip(slots) {
        let (bytes, mut byte) = (bytes.as_flattened(), 0);
        macro_rules! each_of {
            ($($pixel:literal)*) => {$(
                if $pixel % (8 / BITS) == 0 {
                    // Emits nothing. It stops the compiler loading ahead, which would spill
                    // registers.
                    compiler_fence(Ordering::SeqCst);
                    byte = bytes[$pixel / (8 / BITS)];
                }
                slots[$pixel] = color(index::<BITS>(&[byte], $pixel % (8 / BITS)).unwrap_or(0));
            )*};
        }
        each_of!(0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15);
    }
}
