//! The bus traits that a device uses.

use super::io;
use crate::{
    device::place::{Span, has_byte_addresses},
    map::Chip,
};

/// A way to reach the registers of the chip `C`. Implement it for a bus that is neither I2C nor
/// SPI, or for a framing that a spec cannot state, such as one with a checksum.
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

    /// Fills `bytes` from `address`.
    async fn read(&mut self, address: u32, span: Span, bytes: &mut [u8])
    -> Result<(), Self::Error>;

    /// Writes `bytes` to `address`.
    async fn write(&mut self, address: u32, span: Span, bytes: &[u8]) -> Result<(), Self::Error>;

    #[doc(hidden)]
    #[inline(always)]
    async fn read_sized<T>(
        &mut self,
        address: u32,
        span: Span,
        bytes: &mut [u8],
    ) -> Result<(), Self::Error> {
        self.read(address, span, bytes).await
    }

    #[doc(hidden)]
    #[inline(always)]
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
#[allow(async_fn_in_trait, reason = "as in embedded-hal-async")]
#[io(AFIT)]
pub trait CommandBus<C: Chip> {
    /// Why a transfer failed.
    type Error;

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
    #[inline(always)]
    async fn send_sized<T>(
        &mut self,
        opcode: u8,
        parameters: &[u8],
        data: &[u8],
    ) -> Result<(), Self::Error> {
        self.send(opcode, parameters, data).await
    }

    #[doc(hidden)]
    #[inline(always)]
    async fn query_sized<T>(
        &mut self,
        opcode: u8,
        parameters: &[u8],
        reply: &mut [u8],
    ) -> Result<(), Self::Error> {
        self.query(opcode, parameters, reply).await
    }
}

/// Implements both traits for `$bus` from the chip's framing, and from the functions `output` and
/// `input` of the calling module.
macro_rules! framed_bus {
    ($bus:ident, $chip:ident, $hal:path) => {
        const _: () = {
            use super::bus::{CommandBus, RegisterBus};
            use crate::device::{
                place::Span,
                wiring::{Head, Unsized},
            };

            #[io(AFIT)]
            impl<C: $chip, H: $hal> RegisterBus<C> for $bus<H> {
                type Error = H::Error;
                const READS_INCREMENT: bool = C::FRAMING.reads_increment;
                const WRITES_INCREMENT: bool = C::FRAMING.writes_increment;

                async fn read(
                    &mut self,
                    address: u32,
                    span: Span,
                    bytes: &mut [u8],
                ) -> Result<(), H::Error> {
                    RegisterBus::<C>::read_sized::<Unsized>(self, address, span, bytes).await
                }

                async fn write(
                    &mut self,
                    address: u32,
                    span: Span,
                    bytes: &[u8],
                ) -> Result<(), H::Error> {
                    RegisterBus::<C>::write_sized::<Unsized>(self, address, span, bytes).await
                }

                #[inline(always)]
                async fn read_sized<T>(
                    &mut self,
                    address: u32,
                    span: Span,
                    bytes: &mut [u8],
                ) -> Result<(), H::Error> {
                    let head = Head::read::<C>(C::FRAMING, address, span);
                    input::<C, T, H>(self, head.bytes(), &[], C::FRAMING.dummy_bytes, bytes).await
                }

                #[inline(always)]
                async fn write_sized<T>(
                    &mut self,
                    address: u32,
                    span: Span,
                    bytes: &[u8],
                ) -> Result<(), H::Error> {
                    let head = Head::write::<C>(C::FRAMING, address, span);
                    output::<T, H>(self, head.bytes(), &[], bytes).await
                }
            }

            #[io(AFIT)]
            impl<C: $chip, H: $hal> CommandBus<C> for $bus<H> {
                type Error = H::Error;

                async fn send(
                    &mut self,
                    opcode: u8,
                    parameters: &[u8],
                    data: &[u8],
                ) -> Result<(), H::Error> {
                    CommandBus::<C>::send_sized::<Unsized>(self, opcode, parameters, data).await
                }

                async fn query(
                    &mut self,
                    opcode: u8,
                    parameters: &[u8],
                    reply: &mut [u8],
                ) -> Result<(), H::Error> {
                    CommandBus::<C>::query_sized::<Unsized>(self, opcode, parameters, reply).await
                }

                #[inline(always)]
                async fn send_sized<T>(
                    &mut self,
                    opcode: u8,
                    parameters: &[u8],
                    data: &[u8],
                ) -> Result<(), H::Error> {
                    let head = Head::command(C::FRAMING, opcode);
                    output::<T, H>(self, head.bytes(), parameters, data).await
                }

                #[inline(always)]
                async fn query_sized<T>(
                    &mut self,
                    opcode: u8,
                    parameters: &[u8],
                    reply: &mut [u8],
                ) -> Result<(), H::Error> {
                    let head = Head::command(C::FRAMING, opcode);
                    input::<C, T, H>(self, head.bytes(), parameters, 0, reply).await
                }
            }
        };
    };
}

pub(super) use framed_bus;
