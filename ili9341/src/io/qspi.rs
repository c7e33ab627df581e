//! Transfers on the QSPI bus.
//!
//! Each frame names its command, and chip select ends it. So an unfinished one needs no padding.

use ili9341_regs::mipi_dcs::MemoryWriteContinue;

use super::{Interface, hal::Callback, io};
use crate::bus::{PixelFormat, QspiFrame, Quad, link};

/// A QSPI peripheral with the display's chip select, for [`Qspi`](crate::bus::Qspi). A closure
/// that takes a [`QspiFrame`] is one.
#[io(AFIT)]
#[allow(async_fn_in_trait)]
pub trait QspiDevice {
    /// The error type.
    type Error;

    /// Sends one frame, and raises chip select after it.
    async fn write(&mut self, frame: QspiFrame<'_>) -> Result<(), Self::Error>;
}

#[io(AFIT)]
impl<E, F: Callback(QspiFrame<'_>) -> Result<(), E>> QspiDevice for F {
    type Error = E;

    async fn write(&mut self, frame: QspiFrame<'_>) -> Result<(), E> {
        self(frame).await
    }
}

#[io(AFIT)]
impl<Q: QspiDevice> Interface for Quad<Q> {
    type Link = link::Qspi;
    type Error = Q::Error;

    async fn command(&mut self, opcode: u8) -> Result<(), Q::Error> {
        self.command_with(opcode, &[]).await
    }

    async fn parameters(&mut self, bytes: &[u8]) -> Result<(), Q::Error> {
        self.command_with(self.opcode, bytes).await
    }

    async fn command_with(&mut self, opcode: u8, parameters: &[u8]) -> Result<(), Q::Error> {
        self.opcode = opcode;
        let frame = QspiFrame::new(opcode, parameters, false);
        self.device.write(frame).await
    }

    /// An empty memory write has moved the cursor to the window's start, as Arduino_GFX does it.
    async fn pixels(&mut self, _: PixelFormat, bytes: &[u8]) -> Result<(), Q::Error> {
        let frame = QspiFrame::new(MemoryWriteContinue::OPCODE, bytes, true);
        self.device.write(frame).await
    }
}
