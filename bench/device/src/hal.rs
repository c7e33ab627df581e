//! Buses whose calls the compiler cannot see into.

use cortex_m_semihosting::hprint;
use embedded_hal::{i2c, spi};

#[derive(Clone, Copy, Debug)]
pub struct Error;

impl i2c::Error for Error {
    fn kind(&self) -> i2c::ErrorKind {
        i2c::ErrorKind::Other
    }
}

impl spi::Error for Error {
    fn kind(&self) -> spi::ErrorKind {
        spi::ErrorKind::Other
    }
}

type Outcome = Result<(), Error>;

/// An I2C bus and an SPI device.
#[derive(Clone, Copy)]
pub struct Bus {
    i2c_write: fn(u8, &[u8]) -> Outcome,
    i2c_write_read: fn(u8, &[u8], &mut [u8]) -> Outcome,
    spi_write: fn(&[u8]) -> Outcome,
    spi_transfer: fn(&mut [u8]) -> Outcome,
}

impl Bus {
    /// Every call returns at once.
    pub const IDLE: Self = Self {
        i2c_write: |_, _| Ok(()),
        i2c_write_read: |_, _, _| Ok(()),
        spi_write: |_| Ok(()),
        spi_transfer: |_| Ok(()),
    };

    /// Prints what is sent and answers 5Ah, with a CRC as the third byte, to show that the
    /// contenders do the same work.
    pub const PRINTING: Self = Self {
        i2c_write: |address, bytes| show(address, bytes, &mut []),
        i2c_write_read: show,
        spi_write: |bytes| show(0, bytes, &mut []),
        spi_transfer: |bytes| {
            show(0, bytes, &mut [])?;
            show(0, &[], bytes)
        },
    };
}

fn show(address: u8, sent: &[u8], answer: &mut [u8]) -> Outcome {
    hprint!("{:02X}{:02X?}{} ", address, sent, answer.len());
    answer.fill(0x5A);
    if let [high, low, crc] = answer {
        *crc = crate::crc8(&[*high, *low]);
    }
    Ok(())
}

impl i2c::ErrorType for Bus {
    type Error = Error;
}

impl i2c::I2c for Bus {
    #[inline(always)]
    fn write(&mut self, address: u8, bytes: &[u8]) -> Outcome {
        (self.i2c_write)(address, bytes)
    }

    #[inline(always)]
    fn write_read(&mut self, address: u8, sent: &[u8], answer: &mut [u8]) -> Outcome {
        (self.i2c_write_read)(address, sent, answer)
    }

    fn transaction(&mut self, _: u8, _: &mut [i2c::Operation<'_>]) -> Outcome {
        Err(Error)
    }
}

impl spi::ErrorType for Bus {
    type Error = Error;
}

impl spi::SpiDevice for Bus {
    #[inline(always)]
    fn write(&mut self, bytes: &[u8]) -> Outcome {
        (self.spi_write)(bytes)
    }

    #[inline(always)]
    fn transfer_in_place(&mut self, bytes: &mut [u8]) -> Outcome {
        (self.spi_transfer)(bytes)
    }

    fn transaction(&mut self, _: &mut [spi::Operation<'_, u8>]) -> Outcome {
        Err(Error)
    }
}
