//! Stack space for an address and a register's bytes, side by side.
//!
//! Some HALs restart an I2C transaction between two writes, so a write must be one slice. Stable
//! Rust cannot spell `[u8; A + N]` for a generic register, so a type gives the size instead.

use core::mem::MaybeUninit;

/// Room for `size_of::<T>()` bytes. It never holds a `T`.
pub(super) struct Buffer<T>(MaybeUninit<T>);

impl<T> Buffer<T> {
    #[inline(always)]
    pub(super) const fn new() -> Self {
        Self(MaybeUninit::uninit())
    }

    /// `len` zeros, or `None` if they do not fit.
    #[inline(always)]
    #[allow(unsafe_code, reason = "only the bytes in use are cleared")]
    pub(super) fn zeros(&mut self, len: usize) -> Option<&mut [u8]> {
        if len > size_of::<T>() {
            return None;
        }
        let start = self.0.as_mut_ptr().cast::<u8>();
        // SAFETY: the `len` bytes lie within `self`, which the slice borrows. They are initialised
        // before the slice exists, and a `MaybeUninit` may hold any bytes.
        unsafe {
            start.write_bytes(0, len);
            Some(core::slice::from_raw_parts_mut(start, len))
        }
    }

    /// `head`, `body` and then `zeros` zeros, or `None` if they do not fit.
    #[inline(always)]
    pub(super) fn join(&mut self, head: &[u8], body: &[u8], zeros: usize) -> Option<&mut [u8]> {
        let frame = self.zeros(head.len() + body.len() + zeros)?;
        put(put(frame, head), body);
        Some(frame)
    }
}

/// Copies `bytes` to the start of `space`, and returns the rest of it.
#[inline(always)]
pub(super) fn put<'a>(space: &'a mut [u8], bytes: &[u8]) -> &'a mut [u8] {
    let Some((start, rest)) = space.split_at_mut_checked(bytes.len()) else {
        return &mut [];
    };
    copy(start, bytes);
    rest
}

/// Fills `first` and `second` from the end of `frame`, where they lie in that order.
#[inline(always)]
pub(super) fn take_parts(frame: &[u8], first: &mut [u8], second: &mut [u8]) {
    take_end(take_end(frame, second), first);
}

/// Fills `bytes` from the end of `frame`, and returns what lies before them.
#[inline(always)]
fn take_end<'a>(frame: &'a [u8], bytes: &mut [u8]) -> &'a [u8] {
    let Some((start, end)) = frame.split_at_checked(frame.len().wrapping_sub(bytes.len())) else {
        return &[];
    };
    copy(bytes, end);
    start
}

/// Copies `bytes` to the end of `frame`.
#[inline(always)]
pub(super) fn put_end(frame: &mut [u8], bytes: &[u8]) {
    if let Some((_, end)) = frame.split_at_mut_checked(frame.len().wrapping_sub(bytes.len())) {
        copy(end, bytes);
    }
}

/// The slices with any empty one last, and how many to send. Some HALs hang on an empty write.
#[inline(always)]
pub(super) fn without_empty<'a>(
    head: &'a [u8],
    body: &'a [u8],
    data: &'a [u8],
) -> ([&'a [u8]; 3], usize) {
    let count = 1 + usize::from(!body.is_empty()) + usize::from(!data.is_empty());
    let second = if body.is_empty() { data } else { body };
    ([head, second, data], count)
}

/// Copies as many bytes as both slices have.
///
/// At opt-level "z", `copy_from_slice` stays a call that may panic, and triples the size of a
/// write.
#[inline(always)]
#[allow(unsafe_code)]
fn copy(to: &mut [u8], from: &[u8]) {
    let len = if to.len() < from.len() {
        to.len()
    } else {
        from.len()
    };
    // SAFETY: both slices have `len` bytes, and a mutable one overlaps no other.
    unsafe { core::ptr::copy_nonoverlapping(from.as_ptr(), to.as_mut_ptr(), len) }
}
