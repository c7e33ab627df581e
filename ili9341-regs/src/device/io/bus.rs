//! The bus traits that a device uses.

use super::io;
use crate::{
    command::Call,
    device::{
        buffer::Buffer,
        place::{Span, has_byte_addresses},
        wiring::{Head, Overhead, Phase},
    },
    map::Chip,
};

/// A way to reach the registers of the chip `C`. Implement it for a bus that is neither I2C nor
/// SPI, or for a framing that a spec cannot state.
///
/// The device selects pages, and never passes an empty slice.
#[allow(async_fn_in_trait, reason = "as in embedded-hal-async")]
#[io(AFIT)]
pub trait RegisterBus<C: Chip> {
    /// Why a transfer failed.
    type Error;

    /// Whether one read may cover several addresses. If not, the device makes one for each. The
    /// default is `true` unless the spec has `addressing: index`.
    const READS_INCREMENT: bool = has_byte_addresses::<C>();

    /// The same for writes.
    const WRITES_INCREMENT: bool = has_byte_addresses::<C>();

    #[doc(hidden)]
    const IS_BUILT_IN: bool = false;

    /// The most bytes that one transaction can count. More go a byte at a time.
    #[doc(hidden)]
    const MAX_LEN: usize = usize::MAX;

    /// The wait that the device must make between an address and its data.
    #[doc(hidden)]
    const PAUSE_US: u32 = 0;

    /// Fills `bytes` from `address`.
    async fn read(&mut self, address: u32, span: Span, bytes: &mut [u8])
    -> Result<(), Self::Error>;

    /// Writes `bytes` to `address`.
    async fn write(&mut self, address: u32, span: Span, bytes: &[u8]) -> Result<(), Self::Error>;

    #[doc(hidden)]
    #[inline]
    async fn read_sized<T>(
        &mut self,
        address: u32,
        span: Span,
        _: Phase,
        bytes: &mut [u8],
    ) -> Result<(), Self::Error> {
        self.read(address, span, bytes).await
    }

    #[doc(hidden)]
    #[inline]
    async fn write_sized<T>(
        &mut self,
        address: u32,
        span: Span,
        bytes: &[u8],
    ) -> Result<(), Self::Error> {
        self.write(address, span, bytes).await
    }
}

/// A way to send the commands of the chip `C`.
///
/// Of a wide opcode, `opcode` is the first byte, and the others lead the `parameters`.
#[allow(async_fn_in_trait, reason = "as in embedded-hal-async")]
#[io(AFIT)]
pub trait CommandBus<C: Chip> {
    /// Why a transfer failed.
    type Error;

    #[doc(hidden)]
    const IS_BUILT_IN: bool = false;

    /// Whether a request and its reply can be transactions of their own.
    #[doc(hidden)]
    const IS_I2C: bool = false;

    #[doc(hidden)]
    const REPLY_WAIT_US: u32 = 0;

    /// Sends `opcode`, `parameters` and `data` as one command. Either slice may be empty.
    async fn send(&mut self, opcode: u8, parameters: &[u8], data: &[u8])
    -> Result<(), Self::Error>;

    /// Sends `opcode` and `parameters`, and fills `reply`, which is not empty.
    async fn query(
        &mut self,
        opcode: u8,
        parameters: &[u8],
        reply: &mut [u8],
    ) -> Result<(), Self::Error>;

    #[doc(hidden)]
    #[inline]
    async fn send_sized<T>(
        &mut self,
        call: &Call,
        parameters: &[u8],
        data: &[u8],
    ) -> Result<(), Self::Error> {
        let mut buffer = Buffer::<(Overhead, T)>::new();
        let (opcode, parameters) = first_and_rest(call, parameters, &mut buffer);
        self.send(opcode, parameters, data).await
    }

    /// A bus that is not built in gets only whole reads without a stream.
    #[doc(hidden)]
    #[inline]
    async fn query_sized<T>(
        &mut self,
        call: &Call,
        _: Phase,
        parameters: &[u8],
        reply: &mut [u8],
        _stream: &mut [u8],
    ) -> Result<(), Self::Error> {
        let mut buffer = Buffer::<(Overhead, T)>::new();
        let (opcode, parameters) = first_and_rest(call, parameters, &mut buffer);
        self.query(opcode, parameters, reply).await
    }
}

/// The first byte of a command, and all that follow it.
#[inline]
fn first_and_rest<'a, T>(
    call: &Call,
    parameters: &'a [u8],
    buffer: &'a mut Buffer<T>,
) -> (u8, &'a [u8]) {
    match *Head::command(None, call).bytes() {
        [] | [_] => (call.opcode as u8, parameters),
        [first, ref others @ ..] => (
            first,
            buffer.join(others, parameters, 0).unwrap_or_default(),
        ),
    }
}
