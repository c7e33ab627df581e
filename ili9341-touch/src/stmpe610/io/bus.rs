//! Registers and the FIFO over SPI and I2C.

use core::fmt::Debug;

use super::{hal, io};
use crate::{
    Sample,
    stmpe610::{
        LikelyCause,
        bus::{I2c, Spi},
        config::Acquisition,
        regs::{FIFO_DEPTH, FifoData, I2C_HOLD_ADDRESS, SPI_END_OF_READ, SPI_READ_FLAG},
        sample::MAX_SAMPLE_LEN,
    },
};
pub(super) use sealed::Transport;

/// [`Spi`] or [`I2c`] around a device with this driver's HAL trait. Sealed.
pub trait Interface: Transport<<Self as Interface>::Error> {
    /// The device's error.
    type Error: Debug;
}

impl<D: hal::spi::SpiDevice> Interface for Spi<D> {
    type Error = D::Error;
}

impl<D: hal::i2c::I2c> Interface for I2c<D> {
    type Error = D::Error;
}

mod sealed {
    use super::{Acquisition, LikelyCause, Sample, io};

    #[allow(
        async_fn_in_trait,
        reason = "sealed, so the futures' auto traits are known"
    )]
    #[io(AFIT)]
    pub trait Transport<E> {
        /// Why something would answer with a wrong ID.
        const GARBLED_ID: LikelyCause;

        async fn read(&mut self, address: u8, bytes: &mut [u8]) -> Result<(), E>;

        async fn write(&mut self, address: u8, byte: u8) -> Result<(), E>;

        /// Takes `count` samples, from 1 to the FIFO's depth.
        async fn read_fifo(
            &mut self,
            acquisition: Acquisition,
            count: u8,
            sink: &mut impl FnMut(Sample),
        ) -> Result<(), E>;
    }
}

// One frame a byte, as every known driver does: none relies on SPI auto-increment.
#[io(AFIT)]
impl<D: hal::spi::SpiDevice> Transport<D::Error> for Spi<D> {
    const GARBLED_ID: LikelyCause = LikelyCause::SpiMode;

    async fn read(&mut self, mut address: u8, bytes: &mut [u8]) -> Result<(), D::Error> {
        for byte in bytes {
            let mut frame = [address | SPI_READ_FLAG, SPI_END_OF_READ];
            self.device.transfer_in_place(&mut frame).await?;
            [_, *byte] = frame;
            address = address.wrapping_add(1);
        }
        Ok(())
    }

    async fn write(&mut self, address: u8, byte: u8) -> Result<(), D::Error> {
        self.device.write(&[address, byte]).await
    }

    async fn read_fifo(
        &mut self,
        acquisition: Acquisition,
        count: u8,
        sink: &mut impl FnMut(Sample),
    ) -> Result<(), D::Error> {
        let mut bytes = [0; MAX_SAMPLE_LEN];
        for _ in 0..count {
            for byte in bytes.iter_mut().take(Sample::len(acquisition)) {
                self.read(FifoData::ADDRESS, core::slice::from_mut(byte))
                    .await?;
            }
            if let Some((sample, _)) = Sample::split_first(acquisition, &bytes) {
                sink(sample);
            }
        }
        Ok(())
    }
}

#[io(AFIT)]
impl<D: hal::i2c::I2c> Transport<D::Error> for I2c<D> {
    const GARBLED_ID: LikelyCause = LikelyCause::OtherChip;

    async fn read(&mut self, address: u8, bytes: &mut [u8]) -> Result<(), D::Error> {
        self.device
            .write_read(self.address, &[address], bytes)
            .await
    }

    async fn write(&mut self, address: u8, byte: u8) -> Result<(), D::Error> {
        self.device.write(self.address, &[address, byte]).await
    }

    async fn read_fifo(
        &mut self,
        acquisition: Acquisition,
        count: u8,
        sink: &mut impl FnMut(Sample),
    ) -> Result<(), D::Error> {
        let mut buffer = [0; FIFO_DEPTH as usize * MAX_SAMPLE_LEN];
        let len = usize::from(count) * Sample::len(acquisition);
        let Some(burst) = buffer.get_mut(..len) else {
            return Ok(());
        };
        self.read(FifoData::ADDRESS | I2C_HOLD_ADDRESS, burst)
            .await?;
        let mut bytes = &*burst;
        while let Some((sample, rest)) = Sample::split_first(acquisition, bytes) {
            sink(sample);
            bytes = rest;
        }
        Ok(())
    }
}
