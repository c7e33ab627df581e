//! What differs between SPI and I2C.

use core::fmt::Debug;

use ili9341_regs::device as wiring;

use super::{
    device::{Device, I2cDevice, RegisterBus, SpiDevice},
    hal,
};
use crate::stmpe610::{
    LikelyCause,
    bus::{I2c, Spi},
    regs::{FIFO_DEPTH, Stmpe610},
    sample::MAX_SAMPLE_LEN,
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
    use super::{Device, LikelyCause, RegisterBus, Stmpe610};

    pub trait Transport<E> {
        /// The likely cause of a wrong ID on this bus.
        const GARBLED_ID: LikelyCause;

        /// Room for the samples that one read takes from the FIFO.
        type Samples: AsMut<[u8]>;
        const NO_SAMPLES: Self::Samples;

        type Bus<'a>: RegisterBus<Stmpe610, Error = E>
        where
            Self: 'a;

        fn chip(&mut self) -> Device<Stmpe610, Self::Bus<'_>>;
    }
}

impl<D: hal::spi::SpiDevice> Transport<D::Error> for Spi<D> {
    const GARBLED_ID: LikelyCause = LikelyCause::SpiMode;

    // Each byte is a frame of its own, so more room would save nothing.
    type Samples = [u8; MAX_SAMPLE_LEN];
    const NO_SAMPLES: Self::Samples = [0; MAX_SAMPLE_LEN];

    type Bus<'a>
        = wiring::Spi<&'a mut D>
    where
        D: 'a;

    fn chip(&mut self) -> Device<Stmpe610, Self::Bus<'_>> {
        SpiDevice::new(Stmpe610, &mut self.device)
    }
}

const FIFO_LEN: usize = FIFO_DEPTH as usize * MAX_SAMPLE_LEN;

impl<D: hal::i2c::I2c> Transport<D::Error> for I2c<D> {
    const GARBLED_ID: LikelyCause = LikelyCause::OtherChip;

    type Samples = [u8; FIFO_LEN];
    const NO_SAMPLES: Self::Samples = [0; FIFO_LEN];

    type Bus<'a>
        = wiring::I2c<&'a mut D>
    where
        D: 'a;

    fn chip(&mut self) -> Device<Stmpe610, Self::Bus<'_>> {
        I2cDevice::new(Stmpe610, &mut self.device, self.address)
    }
}
