//! The built-in buses, and the bytes that start a transaction on them.

use core::marker::PhantomData;

use super::place::Span;
use crate::{
    command::Call,
    framing::{Framing, I2cChip, SpiChip, Unchecked},
    map::Chip,
};

/// A blocking or async I2C bus, and a chip's address on it.
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct I2c<I, K = Unchecked> {
    pub(super) i2c: I,
    pub(super) address: u8,
    pub(super) checks: PhantomData<K>,
}

/// A blocking or async SPI device.
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Spi<S, K = Unchecked> {
    pub(super) spi: S,
    /// The first bytes that came back in the last transaction, if the chip sends a status.
    pub(super) status: Option<[u8; 2]>,
    pub(super) checks: PhantomData<K>,
}

/// The framing of the chip `C` on this bus.
pub(super) trait Framed<C> {
    const FRAMING: Framing;
    /// Whether a request and its reply can be transactions of their own.
    const IS_I2C: bool = false;

    /// `address` as it is sent, before its flags.
    fn header(address: u32) -> u32;

    /// The chip's 7-bit address, on I2C.
    #[inline(always)]
    fn i2c_address(&self) -> Option<u8> {
        None
    }
}

impl<C: I2cChip<K>, I, K> Framed<C> for I2c<I, K> {
    const FRAMING: Framing = C::FRAMING;
    const IS_I2C: bool = true;

    #[inline(always)]
    fn header(address: u32) -> u32 {
        C::header(address)
    }

    #[inline(always)]
    fn i2c_address(&self) -> Option<u8> {
        Some(self.address)
    }
}

impl<C: SpiChip<K>, S, K> Framed<C> for Spi<S, K> {
    const FRAMING: Framing = C::FRAMING;

    #[inline(always)]
    fn header(address: u32) -> u32 {
        C::header(address)
    }
}

/// The most dummy bytes that a spec may ask for.
pub(super) const MAX_DUMMY_BYTES: usize = 8;

/// As large as a [`Head`] and the dummy bytes.
pub(super) type Overhead = [u8; Head::MAX + MAX_DUMMY_BYTES];

/// The room for bytes whose number is known only at run time. More go out as a second operation.
pub(super) type Unsized = [u8; 32];

/// The part of a read to make. A wait on I2C comes between the request and the reply.
#[derive(Clone, Copy, Debug)]
pub enum Phase {
    Whole,
    Request,
    Reply,
}

/// What the host sends before the data, and how the data follows it.
#[derive(Clone, Copy)]
pub(super) struct Message<'a> {
    pub(super) head: &'a [u8],
    /// A command's parameters.
    pub(super) body: &'a [u8],
    /// `None` for a command.
    pub(super) span: Option<Span>,
    pub(super) has_checksum: bool,
    pub(super) phase: Phase,
    /// On SPI, the time before the reply.
    pub(super) pause_us: u32,
    /// The bytes to skip before the reply.
    pub(super) dummy: usize,
}

impl<'a> Message<'a> {
    /// A reply with no request before it.
    pub(super) const REPLY: Self = Self {
        head: &[],
        body: &[],
        span: None,
        has_checksum: true,
        phase: Phase::Reply,
        pause_us: 0,
        dummy: 0,
    };

    #[inline(always)]
    pub(super) fn register(framing: Framing, head: &'a Head, span: Span, phase: Phase) -> Self {
        Self {
            head: head.bytes(),
            span: Some(span),
            phase,
            pause_us: framing.reply_wait_us,
            dummy: framing.dummy_bytes,
            ..Self::REPLY
        }
    }

    #[inline(always)]
    pub(super) fn command(
        framing: Framing,
        head: &'a Head,
        call: &Call,
        body: &'a [u8],
        phase: Phase,
    ) -> Self {
        Self {
            head: head.bytes(),
            body,
            has_checksum: call.has_checksum,
            phase,
            pause_us: call.pause_us(framing.reply_wait_us, false),
            ..Self::REPLY
        }
    }
}

/// An address or an opcode as it is sent, after its prefix if it has one.
pub(super) struct Head {
    /// Only the last `len` bytes are sent.
    bytes: [u8; Self::MAX],
    len: usize,
}

impl Head {
    const MAX: usize = 1 + size_of::<u32>();

    #[inline(always)]
    pub(super) fn read<C: Chip, B: Framed<C>>(address: u32, span: Span, len: usize) -> Self {
        let bits = B::FRAMING.read_flag | B::FRAMING.count(len);
        Self::register::<C, B>(B::FRAMING.read_prefix, bits, address, span)
    }

    #[inline(always)]
    pub(super) fn write<C: Chip, B: Framed<C>>(address: u32, span: Span, data: &[u8]) -> Self {
        let mut bits = B::FRAMING.write_flag | B::FRAMING.count(data.len());
        if B::FRAMING.data_mask != 0 {
            let word = (data.iter()).fold(0, |word, &byte| word << 8 | u32::from(byte));
            bits |= word & B::FRAMING.data_mask;
        }
        Self::register::<C, B>(B::FRAMING.write_prefix, bits, address, span)
    }

    #[inline(always)]
    pub(super) fn command(prefix: Option<u8>, call: &Call) -> Self {
        Self::new(prefix, call.opcode, call.opcode_bytes)
    }

    #[inline(always)]
    fn register<C: Chip, B: Framed<C>>(
        prefix: Option<u8>,
        bits: u32,
        address: u32,
        span: Span,
    ) -> Self {
        let framing = B::FRAMING;
        let step = match span {
            Span::One => 0,
            Span::Rising => framing.increment_flag,
            Span::Stream => framing.hold_flag | framing.stream_flag,
        };
        // The read or write flag replaces address bits: a BME280 is read at F4h and written at 74h.
        let unflagged = B::header(address) & !(framing.read_flag | framing.write_flag);
        let len = match framing.header_bytes {
            Some(len) => len,
            None => C::ADDRESS_BYTES,
        };
        Self::new(prefix, unflagged | step | bits, len)
    }

    #[inline(always)]
    fn new(prefix: Option<u8>, value: u32, mut len: usize) -> Self {
        let [a, b, c, d] = value.to_be_bytes();
        let mut bytes = [0, a, b, c, d];
        if let Some(prefix) = prefix {
            len += 1;
            bytes[Self::MAX - len] = prefix;
        }
        Self { bytes, len }
    }

    #[inline(always)]
    pub(super) fn bytes(&self) -> &[u8] {
        match self.bytes.split_at_checked(Self::MAX - self.len) {
            Some((_, bytes)) => bytes,
            None => &[],
        }
    }
}
