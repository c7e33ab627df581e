//! A parallel port as an interface.

use super::{Interface, ReadInterface, io};
use crate::bus::{I8080, PixelFormat, Port, ReadPort, Reply};

#[io(AFIT)]
impl<P: Port> Interface for I8080<P> {
    type Link = P::Link;
    type Error = P::Error;

    async fn command(&mut self, opcode: u8) -> Result<(), P::Error> {
        self.write_command(opcode)
    }

    async fn parameters(&mut self, bytes: &[u8]) -> Result<(), P::Error> {
        self.write_data(None, bytes)
    }

    #[inline]
    async fn pixels(&mut self, format: PixelFormat, bytes: &[u8]) -> Result<(), P::Error> {
        self.write_data(Some(format), bytes)
    }
}

#[io(AFIT)]
impl<P: ReadPort> ReadInterface for I8080<P> {
    async fn read(&mut self, opcode: u8, kind: Reply, reply: &mut [u8]) -> Result<(), P::Error> {
        self.read_reply(opcode, kind, reply)
    }
}
