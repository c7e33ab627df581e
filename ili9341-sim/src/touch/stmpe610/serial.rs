//! Addressing on SPI (datasheet section 5) and I2C (section 4).

use std::time::Duration;

use embedded_hal::spi::{Mode, Phase, Polarity};

use super::state::{Core, Frame, Step};
use crate::touch::{i2c::I2cChip, misuse::Misuse, spi::SpiChip};

fn mode_number(mode: Mode) -> u8 {
    2 * u8::from(mode.polarity == Polarity::IdleHigh)
        + u8::from(mode.phase == Phase::CaptureOnSecondTransition)
}

impl Core {
    pub(super) fn latch_spi_mode(&mut self, mode: Mode) {
        self.serial.latched_mode = mode_number(mode);
        self.registers.set("spi_config", "mode", mode_number(mode));
    }

    fn next_i2c_address(&mut self) -> u8 {
        let hold: u8 = self.registers.number("i2c_hold_address");
        let address = self.serial.pointer.address as u8;
        if address & hold == 0 {
            self.serial.pointer.address = ((address + 1) & !hold).into();
        }
        address & !hold
    }
}

impl SpiChip for Core {
    fn spi_max_hz(&self) -> u32 {
        self.registers.number("spi_max_clock_hz")
    }

    fn spi_select(&mut self, host_mode: Mode) {
        self.serial.frame = Frame {
            start: self.now,
            wrong_mode: self.registers.get("spi_config", "mode")
                != i64::from(mode_number(host_mode)),
            ..Frame::default()
        };
    }

    fn spi_exchange(&mut self, mosi: u8) -> u8 {
        self.serial.frame.bytes += 1;
        let Frame {
            step,
            start,
            bytes,
            wrong_mode,
            sent,
        } = self.serial.frame;
        if self.now - start < Duration::from_secs(u8::BITS.into()) * bytes / self.spi_max_hz() {
            self.misuses.insert(Misuse::SpiTooFast);
        }

        let read_flag: u8 = self.registers.number("spi_read_flag");
        let increments = self.registers.is_set("spi_config", "auto_increment");
        let following = |address: u8| (address + 1) & !read_flag;
        let (miso, next) = match step {
            Step::Address if mosi & read_flag != 0 => (0, Step::Read(mosi & !read_flag)),
            Step::Address => (0, Step::Write(mosi)),
            Step::Write(address) => {
                if !wrong_mode {
                    self.write(address, mosi);
                }
                (
                    0,
                    Step::Write(if increments {
                        following(address)
                    } else {
                        address
                    }),
                )
            }
            Step::Read(address) => {
                let value = self.read(address);
                let next = if increments {
                    Step::Read(following(address))
                } else if mosi == self.registers.number::<u8>("spi_end_of_read") {
                    Step::Repeat(value)
                } else {
                    Step::Read(mosi & !read_flag)
                };
                (value, next)
            }
            Step::Repeat(value) => (value, step),
        };
        (self.serial.frame.step, self.serial.frame.sent) = (next, miso);
        if wrong_mode {
            (sent << 7) | (miso >> 1)
        } else {
            miso
        }
    }
}

impl I2cChip for Core {
    fn acknowledges(&self, address: u8) -> bool {
        address
            == self.registers.number::<u8>(match self.serial.a0_high {
                true => "i2c_address_a0_high",
                false => "i2c_address_a0_low",
            })
    }

    fn i2c_start(&mut self) {
        self.serial.pointer.start();
    }

    fn i2c_write(&mut self, byte: u8) {
        if !self.serial.pointer.accept(byte) {
            let address = self.next_i2c_address();
            self.write(address, byte);
        }
    }

    fn i2c_read(&mut self) -> u8 {
        let address = self.next_i2c_address();
        self.read(address)
    }
}
