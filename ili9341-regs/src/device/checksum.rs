//! Checksums: adding them to what is sent, and checking and removing those of a reply.

use core::{fmt, marker::PhantomData};

use super::{buffer::put, wiring::Framed};
use crate::framing::Checksum;

/// The error of a device whose chip has a checksum on its bus. `E` is the bus's own error.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum CheckedError<E> {
    /// The bus failed. Most chips refuse a write with a wrong checksum in this way.
    Bus(E),
    /// A checksum in the reply was wrong.
    Checksum,
    /// Nothing was sent, because a stream and its checksums do not fit the device's buffer. Up to
    /// 96 bytes always fit.
    TooLong,
}

impl<E: fmt::Debug> fmt::Display for CheckedError<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Bus(error) => write!(f, "the bus failed: {error:?}"),
            Self::Checksum => f.write_str("the chip's reply has a wrong checksum"),
            Self::TooLong => f.write_str("too many bytes for one transaction with checksums"),
        }
    }
}

impl<E: fmt::Debug> core::error::Error for CheckedError<E> {}

/// Room for a `T` and its checksums, which at most are two bytes after each byte.
pub(super) type Room<T> = ([T; 3], [u8; 2]);

/// A running checksum of the chip `C` on the bus `B`.
pub(super) struct Crc<C, B> {
    state: u16,
    rules: PhantomData<fn() -> (C, B)>,
}

impl<C, B: Framed<C>> Crc<C, B> {
    pub(super) const RULES: Checksum = B::FRAMING.checksum;
    const POLYNOMIAL: u16 = Self::ordered(Self::RULES.polynomial);
    const INITIAL: u16 = Self::ordered(Self::RULES.initial);

    /// `value` with its bits in the order of the state.
    const fn ordered(value: u32) -> u16 {
        match Self::RULES.reflected {
            true => (value.reverse_bits() >> (32 - 8 * Self::RULES.bytes)) as u16,
            false => value as u16,
        }
    }

    #[inline]
    pub(super) fn new() -> Self {
        Self {
            state: Self::INITIAL,
            rules: PhantomData,
        }
    }

    /// Adds the byte that addresses the chip on I2C, if the checksum covers it.
    #[inline]
    pub(super) fn add_address(&mut self, address: Option<u8>, is_read: bool) {
        if let (Some(address), true) = (address, Self::RULES.covers_address) {
            self.state = Self::update(self.state, &[address << 1 | u8::from(is_read)]);
        }
    }

    /// Adds bytes of a request, if the checksum covers them.
    #[inline]
    pub(super) fn add_request(&mut self, bytes: &[u8]) {
        if Self::RULES.covers_head && !bytes.is_empty() {
            self.state = Self::update(self.state, bytes);
        }
    }

    /// The length of `len` bytes of data with their checksums.
    #[inline]
    pub(super) fn sealed_len(len: usize) -> usize {
        let words = match Self::RULES.every {
            Some(every) if len > 0 => len.div_ceil(every),
            _ => 1,
        };
        len + words * Self::RULES.bytes
    }

    /// Fills `sealed`, which has the [`sealed_len`](Self::sealed_len) of `data`.
    #[inline]
    pub(super) fn seal(self, mut data: &[u8], mut sealed: &mut [u8]) {
        let mut state = self.state;
        loop {
            let split = data.split_at_checked(Self::word_len(data.len()));
            let (word, rest) = split.unwrap_or_default();
            sealed = put(sealed, word);
            let checksum = Self::finish(Self::update(state, word));
            sealed = match Self::RULES.bytes {
                1 => put(sealed, &[checksum[0]]),
                _ => put(sealed, &checksum),
            };
            if rest.is_empty() {
                return;
            }
            (data, state) = (rest, Self::INITIAL);
        }
    }

    /// Fills `data` from `sealed`, and stops with `None` at the first word whose checksum is wrong.
    #[inline]
    pub(super) fn open(self, mut sealed: &[u8], mut data: &mut [u8]) -> Option<()> {
        let mut state = self.state;
        loop {
            let (word, after) = sealed.split_at_checked(Self::word_len(data.len()))?;
            let (received, rest) = after.split_at_checked(Self::RULES.bytes)?;
            let [first, second] = Self::finish(Self::update(state, word));
            match *received {
                [only] if only == first => {}
                [one, other] if (one, other) == (first, second) => {}
                _ => return None,
            }
            data = put(data, word);
            if data.is_empty() {
                return Some(());
            }
            (sealed, state) = (rest, Self::INITIAL);
        }
    }

    /// The bytes before the next checksum, when `left` remain.
    #[inline]
    fn word_len(left: usize) -> usize {
        match Self::RULES.every {
            Some(every) if every < left => every,
            _ => left,
        }
    }

    /// Each width runs in its own integer. The optimiser may turn the loop into a table of them.
    #[inline]
    fn update(state: u16, bytes: &[u8]) -> u16 {
        macro_rules! divide {
            ($int:ty) => {{
                let (mut state, reflected) = (state as $int, Self::RULES.reflected);
                for &byte in bytes {
                    state ^= (byte as $int) << if reflected { 0 } else { <$int>::BITS - 8 };
                    for _ in 0..u8::BITS {
                        let (carry, shifted) = match reflected {
                            true => (state & 1 != 0, state >> 1),
                            false => (state >> (<$int>::BITS - 1) != 0, state << 1),
                        };
                        state = match carry {
                            true => shifted ^ Self::POLYNOMIAL as $int,
                            false => shifted,
                        };
                    }
                }
                state
            }};
        }
        match Self::RULES.bytes {
            1 => divide!(u8).into(),
            _ => divide!(u16),
        }
    }

    /// The checksum in the order in which it is sent. One of 8 bits is the first byte.
    #[inline]
    fn finish(state: u16) -> [u8; 2] {
        let checksum = state ^ Self::RULES.final_xor as u16;
        match Self::RULES.reflected || Self::RULES.bytes == 1 {
            true => checksum.to_le_bytes(),
            false => checksum.to_be_bytes(),
        }
    }
}
