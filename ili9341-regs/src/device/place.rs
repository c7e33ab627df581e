//! The addresses that one access covers.

use crate::map::{Addressing, Chip, Located};

/// How the bytes of one transfer relate to its address.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Span {
    /// The bytes are the content of that one address.
    One,
    /// The bytes fill that address and the ones above it.
    Rising,
    /// The bytes all pass through that address, as with a FIFO.
    Stream,
}

/// Where a register or a burst lies.
#[derive(Clone, Copy, Debug)]
pub struct Place {
    pub(super) page: Option<u16>,
    pub(super) address: u32,
    /// The number of addresses.
    pub(super) count: u32,
    pub(super) span: Span,
    /// The time that the chip needs after a write.
    pub(super) wait_us: u32,
}

impl Place {
    /// One copy of a register.
    #[inline]
    pub(super) const fn of<R: Located>(copy: usize) -> Self {
        let address = if copy < R::IRREGULAR.len() {
            R::IRREGULAR[copy]
        } else {
            R::ADDRESS.wrapping_add(R::STRIDE.wrapping_mul(copy as u32))
        };
        let mut place = Self::new(R::PAGE, address, R::SPAN);
        place.wait_us = R::WAIT_US;
        if R::IS_STREAM {
            place.span = Span::Stream;
        }
        place
    }

    /// `len` bytes at `address`, on whichever page is selected.
    #[inline]
    pub(super) const fn at<C: Chip>(address: u32, len: usize) -> Self {
        let count = if has_byte_addresses::<C>() { len } else { 1 };
        Self::new(None, address, count as u32)
    }

    #[inline]
    pub(super) const fn new(page: Option<u16>, address: u32, count: u32) -> Self {
        let span = if count > 1 { Span::Rising } else { Span::One };
        Self {
            page,
            address,
            count,
            span,
            wait_us: 0,
        }
    }

    /// The address and span of its byte at `offset`, for a bus that takes one byte at a time.
    #[inline]
    pub(super) const fn byte(self, offset: usize) -> (u32, Span) {
        match self.span {
            Span::Stream => (self.address, Span::Stream),
            _ => (self.address.wrapping_add(offset as u32), Span::One),
        }
    }

    /// The chip's page register, if it has one.
    #[inline]
    pub(super) const fn of_page_register<C: Chip>() -> Option<Self> {
        match C::PAGE_SELECT {
            Some(address) => Some(Self {
                wait_us: C::PAGE_WAIT_US,
                ..Self::at::<C>(address, size_of::<C::PageBytes>())
            }),
            None => None,
        }
    }

    /// The same place, `distance` addresses higher.
    #[inline]
    pub(super) const fn moved(mut self, distance: u32) -> Self {
        self.address = self.address.wrapping_add(distance);
        self
    }

    /// Whether a write here may reset the chip.
    #[inline]
    pub(super) fn may_reset<C: Chip>(self) -> bool {
        let is_inside = |address: &u32| address.wrapping_sub(self.address) < self.count;
        C::RESETS_AT.iter().any(is_inside)
    }

    #[inline]
    pub(super) const fn overlaps(self, other: Self) -> bool {
        other.address.wrapping_sub(self.address) < self.count
            || self.address.wrapping_sub(other.address) < other.count
    }
}

#[inline]
pub(super) const fn has_byte_addresses<C: Chip>() -> bool {
    matches!(C::ADDRESSING, Addressing::Byte)
}
