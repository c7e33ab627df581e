//! What the built-in buses share: they turn addresses and opcodes into messages for a wire.

use super::{hal::spi::Operation, io};
use crate::device::wiring::{Framed, Message};

/// How the messages of the chip `C` cross one bus.
#[io(AFIT)]
pub(super) trait Wire<C>: Framed<C> {
    type Error;

    /// Writes `message` and `data`.
    async fn output<T>(&mut self, message: &Message<'_>, data: &[u8]) -> Result<(), Self::Error>;

    /// Writes `message`, and fills `reply` and then `stream`. Only a command's reply is followed
    /// by a stream.
    async fn input<T>(
        &mut self,
        message: &Message<'_>,
        reply: &mut [u8],
        stream: &mut [u8],
    ) -> Result<(), Self::Error>;
}

/// Implements both bus traits for `$bus` through `$wire`, a trait with the methods of [`Wire`].
macro_rules! framed_bus {
    (impl[$($generics:tt)*] $wire:ident for $bus:ty, Error = $error:ty) => {
        const _: () = {
            use super::bus::{CommandBus, RegisterBus};
            use crate::{
                command::Call,
                device::{
                    place::Span,
                    wiring::{Framed, Head, Message, Phase, Unsized},
                },
            };

            #[io(AFIT)]
            impl<$($generics)*> RegisterBus<C> for $bus {
                type Error = $error;
                const READS_INCREMENT: bool = C::FRAMING.reads_increment;
                const WRITES_INCREMENT: bool = C::FRAMING.writes_increment;
                const IS_BUILT_IN: bool = true;
                const MAX_LEN: usize = C::FRAMING.max_len();
                const PAUSE_US: u32 = match <Self as Framed<C>>::IS_I2C {
                    true => C::FRAMING.reply_wait_us,
                    false => 0,
                };

                async fn read(
                    &mut self,
                    address: u32,
                    span: Span,
                    bytes: &mut [u8],
                ) -> Result<(), $error> {
                    let phase = Phase::Whole;
                    RegisterBus::<C>::read_sized::<Unsized>(self, address, span, phase, bytes).await
                }

                async fn write(
                    &mut self,
                    address: u32,
                    span: Span,
                    bytes: &[u8],
                ) -> Result<(), $error> {
                    RegisterBus::<C>::write_sized::<Unsized>(self, address, span, bytes).await
                }

                #[inline(always)]
                async fn read_sized<T>(
                    &mut self,
                    address: u32,
                    span: Span,
                    phase: Phase,
                    bytes: &mut [u8],
                ) -> Result<(), $error> {
                    let head = Head::read::<C, Self>(address, span, bytes.len());
                    let message = Message::register(C::FRAMING, &head, span, phase);
                    $wire::<C>::input::<T>(self, &message, bytes, &mut []).await
                }

                #[inline(always)]
                async fn write_sized<T>(
                    &mut self,
                    address: u32,
                    span: Span,
                    bytes: &[u8],
                ) -> Result<(), $error> {
                    let head = Head::write::<C, Self>(address, span, bytes);
                    let bytes = if C::FRAMING.data_mask == 0 { bytes } else { &[] };
                    let message = Message::register(C::FRAMING, &head, span, Phase::Whole);
                    $wire::<C>::output::<T>(self, &message, bytes).await
                }
            }

            #[io(AFIT)]
            impl<$($generics)*> CommandBus<C> for $bus {
                type Error = $error;
                const IS_BUILT_IN: bool = true;
                const IS_I2C: bool = <Self as Framed<C>>::IS_I2C;
                const REPLY_WAIT_US: u32 = C::FRAMING.reply_wait_us;

                async fn send(
                    &mut self,
                    opcode: u8,
                    parameters: &[u8],
                    data: &[u8],
                ) -> Result<(), $error> {
                    let call = Call::plain(opcode);
                    CommandBus::<C>::send_sized::<Unsized>(self, &call, parameters, data).await
                }

                async fn query(
                    &mut self,
                    opcode: u8,
                    parameters: &[u8],
                    reply: &mut [u8],
                ) -> Result<(), $error> {
                    let (call, phase) = (&Call::plain(opcode), Phase::Whole);
                    CommandBus::<C>::query_sized::<Unsized>(self, call, phase, parameters, reply, &mut [])
                        .await
                }

                #[inline(always)]
                async fn send_sized<T>(
                    &mut self,
                    call: &Call,
                    parameters: &[u8],
                    data: &[u8],
                ) -> Result<(), $error> {
                    let head = Head::command(C::FRAMING.command_prefix, call);
                    let message = Message::command(C::FRAMING, &head, call, parameters, Phase::Whole);
                    $wire::<C>::output::<T>(self, &message, data).await
                }

                #[inline(always)]
                async fn query_sized<T>(
                    &mut self,
                    call: &Call,
                    phase: Phase,
                    parameters: &[u8],
                    reply: &mut [u8],
                    stream: &mut [u8],
                ) -> Result<(), $error> {
                    let head = Head::command(C::FRAMING.command_prefix, call);
                    let message = Message::command(C::FRAMING, &head, call, parameters, phase);
                    $wire::<C>::input::<T>(self, &message, reply, stream).await
                }
            }
        };
    };
}

pub(super) use framed_bus;

/// The operations that do something, in their order. Some HALs hang on an empty one.
pub(super) fn without_idle<'a, 'b>(
    operations: &'a mut [Operation<'b, u8>],
) -> &'a mut [Operation<'b, u8>] {
    let mut count = 0;
    for index in 0..operations.len() {
        let is_idle = matches!(
            operations.get(index),
            Some(Operation::Write([]) | Operation::TransferInPlace([]) | Operation::DelayNs(0))
        );
        if !is_idle {
            if let Some([kept, .., current]) = operations.get_mut(count..=index) {
                core::mem::swap(kept, current);
            }
            count += 1;
        }
    }
    operations.get_mut(..count).unwrap_or_default()
}
