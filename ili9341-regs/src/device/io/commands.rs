//! Sending commands, and the waits that they need.

use core::marker::PhantomData;

use super::{
    bus::CommandBus,
    delay::{self, MaybeDelay},
    device::Device,
    io,
};
use crate::{
    CommandOf, ReadCommand, SerialRead,
    command::Call,
    device::{
        wait::Pending,
        wiring::{Phase, Unsized},
    },
    map::{Chip, ReadStream, Reply, Request, WriteStream},
};

/// Each command is one transaction, or two if a wait comes before its reply. See
/// [waits](crate::device#waits).
#[io(AFIT)]
impl<C: Chip, B: CommandBus<C>, D: MaybeDelay> Device<C, B, D> {
    /// Sends a command, and returns its reply if it has one.
    #[inline]
    pub async fn send<Q: Request + CommandOf<C>>(
        &mut self,
        command: Q,
    ) -> Result<Q::Reply, B::Error> {
        const { check_waits::<C, B, D>(&Q::CALL, size_of::<Q::Reply>() > 0) }
        let (call, parameters) = command.call();
        let mut reply = <Q::Reply as Reply>::BLANK;
        self.exchange::<(Q, Q::Reply)>(&call, parameters, reply.as_mut(), &mut [])
            .await?;
        Ok(Reply::decode(reply))
    }

    /// Sends a command that has a reply and no parameters.
    #[inline]
    pub async fn query<R: ReadCommand + CommandOf<C>>(&mut self) -> Result<R, B::Error> {
        const {
            check_direct::<R>();
            check_waits::<C, B, D>(&R::CALL, true);
        }
        let mut reply = R::BLANK;
        self.exchange::<R::Reply>(&R::CALL, &[], reply.as_mut(), &mut [])
            .await?;
        Ok(R::from_reply(reply))
    }

    /// Sends a command with `stream: read`, and fills `bytes` with the stream. It returns the reply
    /// that comes before the stream, if the command has one.
    #[inline]
    pub async fn send_and_read<Q: Request + ReadStream + CommandOf<C>>(
        &mut self,
        command: Q,
        bytes: &mut [u8],
    ) -> Result<Q::Reply, B::Error> {
        const {
            check_waits::<C, B, D>(&Q::CALL, true);
            assert!(
                B::IS_BUILT_IN || size_of::<Q::Reply>() == 0,
                "a bus of your own cannot read both a reply and a stream"
            );
        }
        let (call, parameters) = command.call();
        let mut reply = <Q::Reply as Reply>::BLANK;
        let (first, second): (_, &mut [u8]) = match reply.as_mut() {
            [] => (bytes, &mut []),
            reply => (reply, bytes),
        };
        self.exchange::<(Q, Q::Reply, Unsized)>(&call, parameters, first, second)
            .await?;
        Ok(Reply::decode(reply))
    }

    /// Sends a command with `stream: write`, and `bytes` after it. For more than 32 bytes, see
    /// [`write_stream`](Self::write_stream).
    #[inline]
    pub async fn send_and_write<Q: Request + WriteStream + CommandOf<C>>(
        &mut self,
        command: Q,
        bytes: &[u8],
    ) -> Result<(), B::Error> {
        const { check_waits::<C, B, D>(&Q::CALL, false) }
        let (call, parameters) = command.call();
        let page = self.turn_to(&call).await?;
        let result = self
            .bus
            .send_sized::<(Q, Unsized)>(&call, parameters, bytes)
            .await;
        self.delay.pause(call.wait_us).await;
        self.remember(page, result.is_ok());
        result
    }

    /// Sends a command, and leaves its wait to the caller. One with a reply needs I2C.
    #[inline]
    pub async fn start<Q: Request + CommandOf<C>>(
        &mut self,
        command: Q,
    ) -> Result<Pending<C, Q::Reply>, B::Error> {
        let (call, parameters) = command.call();
        self.ask::<Q, Q::Reply>(&call, parameters).await
    }

    /// Like [`start`](Self::start), for a command that has a reply and no parameters.
    #[inline]
    pub async fn start_query<R: ReadCommand + CommandOf<C>>(
        &mut self,
    ) -> Result<Pending<C, R>, B::Error> {
        const { check_direct::<R>() }
        self.ask::<(), R>(&R::CALL, &[]).await
    }

    /// Reads the reply of a command that was started, once its wait has passed.
    #[inline]
    pub async fn finish<R: Reply>(&mut self, pending: Pending<C, R>) -> Result<R, B::Error> {
        let mut reply = R::BLANK;
        if size_of::<R>() > 0 {
            // The opcode is not sent again.
            let call = &Call {
                has_checksum: pending.has_checksum,
                ..Call::plain(0)
            };
            self.bus_mut()
                .query_sized::<R>(call, Phase::Reply, &[], reply.as_mut(), &mut [])
                .await?;
        }
        Ok(R::decode(reply))
    }

    #[inline(always)]
    async fn ask<T, R>(
        &mut self,
        call: &Call,
        parameters: &[u8],
    ) -> Result<Pending<C, R>, B::Error> {
        const {
            assert!(
                B::IS_I2C || size_of::<R>() == 0,
                "only on I2C can a reply be read apart from its command; use `send` or `query`"
            );
        }
        self.turn_to(call).await?;
        let (bus, mut wait_us) = (&mut self.bus, call.wait_us);
        if size_of::<R>() == 0 {
            bus.send_sized::<T>(call, parameters, &[]).await?;
        } else {
            bus.query_sized::<T>(call, Phase::Request, parameters, &mut [], &mut [])
                .await?;
            wait_us = wait_us.max(call.pause_us(B::REPLY_WAIT_US, true));
        }
        Ok(Pending {
            wait_us,
            has_checksum: call.has_checksum,
            reply: PhantomData,
        })
    }

    /// It waits after an error too, since some commands run although they are not acknowledged.
    #[inline(always)]
    async fn exchange<T>(
        &mut self,
        call: &Call,
        parameters: &[u8],
        reply: &mut [u8],
        stream: &mut [u8],
    ) -> Result<(), B::Error> {
        let page = self.turn_to(call).await?;
        let Self { bus, delay, .. } = self;
        let mut paused_us = 0;
        if B::IS_I2C && D::IS_PRESENT && !reply.is_empty() {
            paused_us = call.pause_us(B::REPLY_WAIT_US, true);
        }
        let result = if reply.is_empty() {
            bus.send_sized::<T>(call, parameters, &[]).await
        } else if paused_us == 0 {
            bus.query_sized::<T>(call, Phase::Whole, parameters, reply, stream)
                .await
        } else {
            let request = bus.query_sized::<T>(call, Phase::Request, parameters, &mut [], &mut []);
            let sent = request.await;
            delay.pause(paused_us).await;
            match sent {
                Ok(()) => {
                    bus.query_sized::<T>(call, Phase::Reply, &[], reply, stream)
                        .await
                }
                failed => failed,
            }
        };
        delay.pause(call.wait_us.saturating_sub(paused_us)).await;
        self.remember(page, result.is_ok());
        result
    }

    /// Selects the page of `call` if needed, and returns the page to remember if it succeeds. The
    /// page of registers is forgotten, as a command may reset the chip.
    #[inline(always)]
    async fn turn_to(&mut self, call: &Call) -> Result<Option<u16>, B::Error> {
        if !C::HAS_PAGE_COMMAND {
            self.forget_page();
            return Ok(None);
        }
        let mut page = self.page.take();
        if let Some(select) = call.selection.filter(|select| page != Some(select.page)) {
            self.bus
                .send_sized::<Unsized>(select.call, select.parameters, &[])
                .await?;
            self.delay.pause(select.call.wait_us).await;
            page = Some(select.page);
        }
        Ok(page.filter(|_| call.keeps_page))
    }

    #[inline(always)]
    fn remember(&mut self, page: Option<u16>, has_succeeded: bool) {
        if C::HAS_PAGE_COMMAND && has_succeeded {
            self.page = page;
        }
    }
}

// These are only ever evaluated by the compiler, so their panics are compile errors.

const fn check_direct<R: ReadCommand>() {
    assert!(
        matches!(R::SERIAL, SerialRead::Direct),
        "only the display driver reads a command with `serial_read`"
    );
}

const fn check_waits<C: Chip, B: CommandBus<C>, D: MaybeDelay>(call: &Call, has_reply: bool) {
    let pause_us = match has_reply {
        true => call.pause_us(B::REPLY_WAIT_US, false),
        false => 0,
    };
    assert!(
        B::IS_BUILT_IN || pause_us == 0,
        "a bus of your own cannot make a `reply_wait`"
    );
    if B::IS_I2C {
        delay::require::<D>(pause_us);
    } else {
        assert!(
            pause_us <= u32::MAX / 1000,
            "on SPI, a `reply_wait` is at most 4 s"
        );
    }
    if let Some(select) = call.selection {
        delay::require::<D>(select.call.wait_us);
    }
    if C::REQUIRES_WAITS {
        delay::require::<D>(call.wait_us);
    }
}
