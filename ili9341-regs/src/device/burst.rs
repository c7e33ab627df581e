//! Neighbouring registers that are read or written in one transaction.

use super::{
    buffer::put,
    place::{Place, Span},
};
use crate::map::{Located, On, Readable, Writable};

/// Registers of the chip `C` that follow one another: a tuple of 2 to 12 in address order, or an
/// array of the first copies of a repeated register. Sealed.
///
/// In a repeated block, each copy of the block has a copy of the burst.
///
/// A gap between them fails `cargo build`; `cargo check` does not evaluate it.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a burst of `{C}`",
    label = "not a tuple or an array of this chip's registers"
)]
pub trait Burst<C>: sealed::Parts {}

/// A [`Burst`] whose registers can all be read.
pub trait ReadBurst: sealed::Parts {
    #[doc(hidden)]
    fn decode(bytes: &[u8]) -> Self;
}

/// A [`Burst`] whose registers can all be written.
pub trait WriteBurst: sealed::Parts {
    #[doc(hidden)]
    fn encode(self, bytes: &mut [u8]);
}

pub(super) mod sealed {
    use super::Place;

    pub trait Parts: Sized {
        /// A type as large as all the bytes.
        type Bytes;
        /// Each register's place and number of bytes.
        const PARTS: &'static [(Place, usize)];
        /// The addresses that the whole burst covers.
        const WHOLE: Place = super::joined(Self::PARTS);
        /// The number of its copies, each of which has been checked for gaps.
        const COPIES: usize;
        /// The address of one of those.
        fn start(index: usize) -> u32;
    }
}

/// Only ever evaluated by the compiler, so its panics are compile errors.
const fn joined(parts: &[(Place, usize)]) -> Place {
    assert!(!parts.is_empty(), "a burst needs at least one register");
    let start = parts[0].0.address;
    let (mut page, mut count, mut wait_us, mut index) = (None, 0, 0, 0);
    while index < parts.len() {
        let place = parts[index].0;
        assert!(
            !matches!(place.span, Span::Stream),
            "a stream cannot be part of a burst"
        );
        assert!(
            place.address == start + count,
            "each register of a burst must start where the one before it ends"
        );
        page = match (page, place.page) {
            (Some(first), Some(other)) if first != other => {
                panic!("the registers of a burst must be on one page")
            }
            (None, page) | (page, _) => page,
        };
        count += place.count;
        if place.wait_us > wait_us {
            wait_us = place.wait_us;
        }
        index += 1;
    }
    Place {
        wait_us,
        ..Place::new(page, start, count)
    }
}

const fn part<R: Located>(copy: usize) -> (Place, usize) {
    assert!(copy < R::COUNT, "the register has fewer copies than this");
    (Place::of::<R>(copy), size_of::<R::Bytes>())
}

/// Decodes the register at the start of `bytes`, and moves past it.
#[inline]
fn next<R: Readable>(bytes: &mut &[u8]) -> R {
    let mut own = R::BLANK;
    if let Some((start, rest)) = bytes.split_at_checked(size_of::<R::Bytes>()) {
        put(own.as_mut(), start);
        *bytes = rest;
    }
    R::decode(own)
}

impl<R: Located, const N: usize> sealed::Parts for [R; N] {
    type Bytes = [R::Bytes; N];
    const PARTS: &'static [(Place, usize)] = &{
        let (mut parts, mut copy) = ([part::<R>(0); N], 0);
        while copy < N {
            parts[copy] = part::<R>(copy);
            copy += 1;
        }
        parts
    };
    const COPIES: usize = {
        let count = (R::COUNT - Self::PARTS.len()) / R::PER_BLOCK + 1;
        let mut index = 0;
        while index < count {
            let (mut parts, mut copy) = ([part::<R>(0); N], 0);
            while copy < N {
                parts[copy] = part::<R>(index * R::PER_BLOCK + copy);
                copy += 1;
            }
            joined(&parts);
            index += 1;
        }
        count
    };

    #[inline]
    fn start(index: usize) -> u32 {
        Place::of::<R>(index * R::PER_BLOCK).address
    }
}

impl<C, R: On<C>, const N: usize> Burst<C> for [R; N] {}

impl<R: Readable, const N: usize> ReadBurst for [R; N] {
    #[inline]
    fn decode(mut bytes: &[u8]) -> Self {
        core::array::from_fn(|_| next(&mut bytes))
    }
}

impl<R: Writable, const N: usize> WriteBurst for [R; N] {
    #[inline]
    fn encode(self, mut bytes: &mut [u8]) {
        for register in self {
            bytes = put(bytes, register.encode().as_ref());
        }
    }
}

/// Implements the traits for a tuple of these types, and for each shorter one.
macro_rules! tuples {
    ($last:ident) => {};
    ($first:ident $($others:ident)+) => {
        tuples!(@ $first: $first $($others)+);
        tuples!($($others)+);
    };
    (@ $first:ident: $($R:ident)+) => {
        impl<$($R: Located),+> sealed::Parts for ($($R,)+) {
            type Bytes = ($($R::Bytes,)+);
            const PARTS: &'static [(Place, usize)] = &[$(part::<$R>(0)),+];
            const COPIES: usize = {
                let counts = [$($R::COUNT / $R::PER_BLOCK),+];
                $(assert!(
                    $R::COUNT / $R::PER_BLOCK == counts[0],
                    "the registers of a repeated burst must have as many copies as each other"
                );)+
                let mut index = 0;
                while index < counts[0] {
                    joined(&[$(part::<$R>(index * $R::PER_BLOCK)),+]);
                    index += 1;
                }
                counts[0]
            };

            #[inline]
            fn start(index: usize) -> u32 {
                Place::of::<$first>(index * $first::PER_BLOCK).address
            }
        }

        impl<C, $($R: On<C>),+> Burst<C> for ($($R,)+) {}

        impl<$($R: Readable),+> ReadBurst for ($($R,)+) {
            #[inline]
            fn decode(mut bytes: &[u8]) -> Self {
                ($(next::<$R>(&mut bytes),)+)
            }
        }

        impl<$($R: Writable),+> WriteBurst for ($($R,)+) {
            #[inline]
            #[allow(non_snake_case, unused_variables)]
            fn encode(self, bytes: &mut [u8]) {
                let ($($R,)+) = self;
                $(let bytes = put(bytes, $R.encode().as_ref());)+
            }
        }
    };
}

tuples!(R12 R11 R10 R9 R8 R7 R6 R5 R4 R3 R2 R1);
