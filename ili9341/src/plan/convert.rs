//! The inner loops of copying blits.
//!
//! They are not inlined, so that each has all eight low registers of a Cortex-M0.

use core::sync::atomic::{Ordering, compiler_fence};

use crate::bus::{PixelFormat, format};

/// Stages RGB565 pixels that have their high byte first.
#[inline]
pub(crate) fn from_big_endian(bytes: &[u8], format: PixelFormat, slots: &mut [u8]) {
    match format {
        PixelFormat::Rgb565 => copy(bytes, slots),
        PixelFormat::Rgb666 => widen_be(bytes.as_chunks().0, slots),
        _ => each(bytes.as_chunks().0, format, slots, |pixel, slot| {
            format.stage_rgb565(u16::from_be_bytes(pixel), slot);
        }),
    }
}

/// Copies by words, however the two slices are aligned. The `memcpy` of a Cortex-M0 build takes
/// four times as long.
#[inline(never)]
pub(crate) fn copy(bytes: &[u8], slots: &mut [u8]) {
    /// Below this, setting up the words costs more than it saves.
    const FEW: usize = 96;
    let mut done = 0;
    if bytes.len() >= FEW {
        done = copy_words(bytes, slots).unwrap_or(0);
    }
    if let (Some(from @ [_, ..]), Some(to)) = (bytes.get(done..), slots.get_mut(done..)) {
        copy_bytes(from, to);
    }
}

#[inline(never)]
fn copy_bytes(from: &[u8], to: &mut [u8]) {
    unrolled(from, to, |byte, slot| {
        *slot = byte;
        // Emits nothing. It stops the compiler turning the loop into a call of `memcpy`.
        compiler_fence(Ordering::SeqCst);
    });
}

/// Copies all but the last few bytes, and returns how many.
#[inline]
fn copy_words(bytes: &[u8], slots: &mut [u8]) -> Option<usize> {
    let (head, to, _) = bytemuck::pod_align_to_mut::<u8, u32>(slots);
    let (first, rest) = bytes.split_at_checked(head.len())?;
    if !head.is_empty() {
        copy_bytes(first, head);
    }
    // The bytes before the source's first whole word go into the first word of `to`.
    let (early, from, _) = bytemuck::pod_align_to::<u8, u32>(rest);
    match *early {
        [] => shifted::<0>(0, from, to),
        [a] => shifted::<8>(u32::from_le_bytes([a, 0, 0, 0]), from, to),
        [a, b] => shifted::<16>(u32::from_le_bytes([a, b, 0, 0]), from, to),
        [a, b, c] => shifted::<24>(u32::from_le_bytes([a, b, c, 0]), from, to),
        _ => return None,
    }
    Some(head.len() + 4 * from.len().min(to.len()))
}

/// Writes the `EARLY` bits of `carry`, then the words of `from`.
#[inline(never)]
fn shifted<const EARLY: u32>(mut carry: u32, from: &[u32], to: &mut [u32]) {
    let count = from.len().min(to.len());
    unrolled(&from[..count], &mut to[..count], |word, slot| {
        let word = u32::from_le(word);
        *slot = (carry | word << EARLY).to_le();
        carry = word.checked_shr(32 - EARLY).unwrap_or(0);
        compiler_fence(Ordering::SeqCst);
    });
}

#[inline]
pub(crate) fn each<T: Copy>(
    pixels: &[T],
    format: PixelFormat,
    slots: &mut [u8],
    stage: impl Fn(T, &mut [u8]),
) {
    let slots = slots.chunks_exact_mut(format.staged_size());
    pixels
        .iter()
        .zip(slots)
        .for_each(|(&pixel, slot)| stage(pixel, slot));
}

/// Maps `from` onto `to`, unrolled eight times to cut the loop's overhead.
#[inline]
fn unrolled<T: Copy, U>(from: &[T], to: &mut [U], mut map: impl FnMut(T, &mut U)) {
    let ((from, from_rest), (to, to_rest)) = (from.as_chunks::<8>(), to.as_chunks_mut::<8>());
    for (from, to) in from.iter().zip(to) {
        macro_rules! each_of {
            ($($index:literal)*) => { $(map(from[$index], &mut to[$index]);)* };
        }
        each_of!(0 1 2 3 4 5 6 7);
    }
    from_rest
        .iter()
        .zip(to_rest)
        .for_each(|(&from, to)| map(from, to));
}

#[inline(never)]
pub(crate) fn to_big_endian(pixels: &[u16], slots: &mut [u8]) {
    let Ok(halves) = bytemuck::try_cast_slice_mut::<u8, u16>(slots) else {
        let format = PixelFormat::Rgb565;
        return each(pixels, format, slots, |pixel, slot| {
            format.stage_rgb565(pixel, slot)
        });
    };
    let mut done = 0;
    if cfg!(target_endian = "little")
        && let Ok(from) = bytemuck::try_cast_slice::<[u16; 2], u32>(pixels.as_chunks().0)
        && let Ok(to) = bytemuck::try_cast_slice_mut::<[u16; 2], u32>(halves.as_chunks_mut().0)
    {
        unrolled(from, to, |pair, slot| {
            *slot = pair.swap_bytes().rotate_right(16)
        });
        done = from.len() * 2;
    }
    if let (Some(from), Some(to)) = (pixels.get(done..), halves.get_mut(done..)) {
        unrolled(from, to, |pixel, slot| *slot = pixel.to_be());
    }
}

#[inline(never)]
pub(crate) fn widen(pixels: &[u16], slots: &mut [u8]) {
    to_triples(pixels, slots, |&pixel, triple| {
        *triple = format::widen(pixel)
    });
}

#[inline(never)]
fn widen_be(pixels: &[[u8; 2]], slots: &mut [u8]) {
    to_triples(pixels, slots, |&pixel, triple| {
        *triple = format::widen_be(pixel)
    });
}

/// Converts eight pixels per iteration, and never divides by three, which a Cortex-M0 does in
/// software.
#[inline]
fn to_triples<T>(
    pixels: &[T],
    mut slots: &mut [u8],
    widen: impl Fn(&T, &mut [u8; 3]),
) -> Option<()> {
    let (eights, rest) = pixels.as_chunks::<8>();
    for eight in eights {
        let triples: &mut [u8; 24];
        (triples, slots) = slots.split_first_chunk_mut()?;
        for (triple, pixel) in triples.as_chunks_mut().0.iter_mut().zip(eight) {
            widen(pixel, triple);
            // Emits nothing. It stops the compiler loading ahead, which would spill registers.
            compiler_fence(Ordering::SeqCst);
        }
    }
    for pixel in rest {
        let triple;
        (triple, slots) = slots.split_first_chunk_mut()?;
        widen(pixel, triple);
    }
    Some(())
}
