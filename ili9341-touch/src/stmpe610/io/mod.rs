//! The driver's I/O, both blocking and async; see `twins`.

mod bus;
mod events;
mod fifo;
mod gpio;
mod setup;

use ili9341_regs::{ReadRegister, RegisterOf, WriteRegister};

use super::{Touchscreen, device, hal, io};
use crate::stmpe610::{
    Config, Error,
    gpio::{PinModes, PinSet},
    regs::{self, InterruptControl, TouchControl},
    tracker::Tracker,
};
pub use bus::Interface;

/// What the chip needs before its FIFO can be trusted again.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Repair {
    None,
    /// A read may have stopped in the middle of a sample.
    ResetFifo,
    /// The controller has stalled.
    Restart,
}

/// An STMPE610 that has been probed and set up.
///
/// Take touches either as events ([`poll`](Self::poll)) or as raw samples
/// ([`read_samples`](Self::read_samples)); both read the same FIFO.
#[derive(Debug)]
pub struct Stmpe610<I> {
    bus: I,
    config: Config,
    /// Whether the chip holds `config` and `pin_modes`, and is awake.
    running: bool,
    pin_modes: PinModes,
    /// Edges that have been acknowledged on the chip and not yet taken.
    edges: PinSet,
    tracker: Tracker,
    /// Set before anything that must not be left half done, and cleared after it.
    repair: Repair,
    /// Whether the last poll left samples behind, for which no interrupt will come.
    undrained: bool,
    /// Whether the last poll that drained found the FIFO overflowed.
    overflowed: bool,
    /// Consecutive polls that expected a sample and found none.
    polls_without_sample: u32,
    /// Whether the controller has been restarted since the last sample.
    restarted: bool,
}

#[io(AFIT)]
impl<I: Interface> Stmpe610<I> {
    /// The bus, to reconfigure it.
    pub fn interface_mut(&mut self) -> &mut I {
        &mut self.bus
    }

    /// Returns the bus. The chip keeps running.
    pub fn release(self) -> I {
        self.bus
    }

    /// Reads any register. For a repeated register, it reads the first copy.
    pub async fn read_register<R>(&mut self) -> Result<R, Error<I::Error>>
    where
        R: ReadRegister + RegisterOf<regs::Stmpe610>,
    {
        self.read_at(R::ADDRESS).await
    }

    /// Writes any register, which the driver does not keep track of. Use it for what [`Config`]
    /// does not cover.
    ///
    /// A change to what the driver has set may lead to [`Error::Implausible`].
    pub async fn write_register<R>(&mut self, register: R) -> Result<(), Error<I::Error>>
    where
        R: WriteRegister + RegisterOf<regs::Stmpe610>,
    {
        self.write_bytes(R::ADDRESS, register.encode().as_ref())
            .await
    }

    pub(crate) async fn write_bytes(
        &mut self,
        first: u8,
        bytes: &[u8],
    ) -> Result<(), Error<I::Error>> {
        for (address, &byte) in (first..=u8::MAX).zip(bytes) {
            self.write_byte(address, byte).await?;
        }
        Ok(())
    }

    async fn read_at<R: ReadRegister>(&mut self, address: u8) -> Result<R, Error<I::Error>> {
        let mut bytes = R::BLANK;
        self.read_bytes(address, bytes.as_mut()).await?;
        Ok(R::decode(bytes))
    }

    pub(crate) async fn read_bytes(
        &mut self,
        address: u8,
        bytes: &mut [u8],
    ) -> Result<(), Error<I::Error>> {
        let mut chip = self.bus.chip();
        let read = chip.read_at(address.into(), bytes);
        read.await.map_err(Error::Bus)
    }

    async fn write_byte(&mut self, address: u8, byte: u8) -> Result<(), Error<I::Error>> {
        let mut chip = self.bus.chip();
        let result = chip.write_at(address.into(), &[byte]).await;
        result.map_err(Error::Bus)
    }

    fn ensure_running(&self) -> Result<(), Error<I::Error>> {
        self.running.then_some(()).ok_or(Error::NotRunning)
    }

    /// Reads TSC_CTRL, and checks that the chip still has the driver's settings. All zeros, all
    /// ones and the reset value fail, so success also shows that the bus worked for the reads
    /// before it.
    async fn checked_control(&mut self) -> Result<TouchControl, Error<I::Error>> {
        let (address, [value]) = if self.config.touchscreen {
            let control: TouchControl = self.read_register().await?;
            if control.enabled() && control.acquisition() == Ok(self.config.acquisition) {
                return Ok(control);
            }
            (TouchControl::ADDRESS, control.to_bytes())
        } else {
            // A disabled controller may rightly read as zero, so check INT_CTRL instead.
            let mut byte = [0];
            self.read_bytes(InterruptControl::ADDRESS, &mut byte)
                .await?;
            if InterruptControl::from_bytes(byte).enabled() && byte != [u8::MAX] {
                return Ok(self.config.touch_control());
            }
            (InterruptControl::ADDRESS, byte)
        };
        Err(Error::Implausible { address, value })
    }
}
