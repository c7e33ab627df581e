//! Sending commands.

use super::{bus::CommandBus, device::Device, io};
use crate::{
    CommandOf, ReadCommand, SerialRead,
    device::wiring::Unsized,
    map::{Chip, ReadStream, Reply, Request, WriteStream},
};

/// Each command is one transaction. The caller must wait for any delay that the command needs.
#[io(AFIT)]
impl<C: Chip, B: CommandBus<C>> Device<C, B> {
    /// Sends a command, and returns its reply if it has one.
    #[inline]
    pub async fn send<Q: Request + CommandOf<C>>(
        &mut self,
        command: Q,
    ) -> Result<Q::Reply, B::Error> {
        let (opcode, parameters) = command.split();
        let mut reply = <Q::Reply as Reply>::BLANK;
        self.exchange::<(Q, Q::Reply)>(opcode, parameters, reply.as_mut())
            .await?;
        Ok(Reply::decode(reply))
    }

    /// Sends a command that has a reply and no parameters.
    #[inline]
    pub async fn query<R: ReadCommand + CommandOf<C>>(&mut self) -> Result<R, B::Error> {
        const {
            assert!(
                matches!(R::SERIAL, SerialRead::Direct),
                "only the display driver reads a command with `serial_read`"
            );
        }
        let mut reply = R::BLANK;
        self.exchange::<R::Reply>(R::OPCODE, &[], reply.as_mut())
            .await?;
        Ok(R::from_reply(reply))
    }

    /// Sends a command with `stream: read`, and fills `bytes` with what follows it.
    #[inline]
    pub async fn send_and_read<Q: Request<Reply = ()> + ReadStream + CommandOf<C>>(
        &mut self,
        command: Q,
        bytes: &mut [u8],
    ) -> Result<(), B::Error> {
        let (opcode, parameters) = command.split();
        self.exchange::<Q>(opcode, parameters, bytes).await
    }

    /// Sends a command with `stream: write`, and `bytes` after it. For more than 32 bytes, see
    /// [`write_stream`](Self::write_stream).
    #[inline]
    pub async fn send_and_write<Q: Request + WriteStream + CommandOf<C>>(
        &mut self,
        command: Q,
        bytes: &[u8],
    ) -> Result<(), B::Error> {
        let (opcode, parameters) = command.split();
        self.bus_mut()
            .send_sized::<(Q, Unsized)>(opcode, parameters, bytes)
            .await
    }

    #[inline(always)]
    async fn exchange<T>(
        &mut self,
        opcode: u8,
        parameters: &[u8],
        reply: &mut [u8],
    ) -> Result<(), B::Error> {
        // A command may reset the chip, so this also forgets the page.
        let bus = self.bus_mut();
        if reply.is_empty() {
            bus.send_sized::<T>(opcode, parameters, &[]).await
        } else {
            bus.query_sized::<T>(opcode, parameters, reply).await
        }
    }
}
