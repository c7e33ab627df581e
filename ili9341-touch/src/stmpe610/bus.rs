//! The chip's SPI and I2C buses. Each takes a blocking or an async device.

use crate::stmpe610::regs::{I2C_ADDRESS_A0_HIGH, I2C_ADDRESS_A0_LOW};

/// The chip on SPI.
///
/// Set the device up for a clock of [`SPI_MAX_CLOCK_HZ`] or less, and for the chip-select times
/// [`SPI_SELECT_SETUP_US`], [`SPI_SELECT_HOLD_US`] and [`SPI_FRAME_GAP_US`]. As embedded-hal
/// advises, the driver adds no delays of its own.
///
/// The chip latches SPI mode 0 or 1 at power-up, depending on the board. If one mode gives a wrong
/// ID, try the other.
///
/// ```
/// use embedded_hal::spi::{MODE_0, MODE_1};
/// use ili9341_touch::stmpe610::{Config, Error, InitError, Stmpe610, bus::Spi};
///
/// let clock = ili9341_sim::Clock::new();
/// let chip = ili9341_sim::touch::Stmpe610::new(&clock).with_spi_mode(MODE_1);
/// let (mut spi, mut delay) = (chip.spi(), clock.delay());
///
/// spi.set_mode(MODE_0); // however your HAL spells it
/// let started = match Stmpe610::new(Spi::new(spi), Config::default(), &mut delay) {
///     Err(InitError { error: Error::WrongId { .. }, mut bus }) => {
///         bus.spi_mut().set_mode(MODE_1);
///         Stmpe610::new(bus, Config::default(), &mut delay)
///     }
///     other => other,
/// };
/// assert!(started.is_ok());
/// ```
///
/// [`SPI_MAX_CLOCK_HZ`]: crate::stmpe610::regs::SPI_MAX_CLOCK_HZ
/// [`SPI_SELECT_SETUP_US`]: crate::stmpe610::regs::SPI_SELECT_SETUP_US
/// [`SPI_SELECT_HOLD_US`]: crate::stmpe610::regs::SPI_SELECT_HOLD_US
/// [`SPI_FRAME_GAP_US`]: crate::stmpe610::regs::SPI_FRAME_GAP_US
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Spi<D> {
    pub(crate) device: D,
}

impl<D> Spi<D> {
    /// The chip behind an `SpiDevice`.
    pub const fn new(device: D) -> Self {
        Self { device }
    }

    /// The device, to change its mode or clock.
    pub fn spi_mut(&mut self) -> &mut D {
        &mut self.device
    }

    /// Returns the device.
    pub fn release(self) -> D {
        self.device
    }
}

/// The chip on I2C. Draining the FIFO in one burst takes 512 bytes of stack.
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct I2c<D> {
    pub(crate) device: D,
    pub(crate) address: u8,
}

impl<D> I2c<D> {
    /// The chip at `address` on an `I2c` bus.
    pub const fn new(device: D, address: Address) -> Self {
        let address = match address {
            Address::A0Low => I2C_ADDRESS_A0_LOW,
            Address::A0High => I2C_ADDRESS_A0_HIGH,
        };
        Self { device, address }
    }

    /// The bus, to change its clock or reach another chip.
    pub fn i2c_mut(&mut self) -> &mut D {
        &mut self.device
    }

    /// Returns the bus.
    pub fn release(self) -> D {
        self.device
    }
}

/// The I2C address, as pin A0 chooses it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Address {
    /// [`I2C_ADDRESS_A0_LOW`].
    #[default]
    A0Low,
    /// [`I2C_ADDRESS_A0_HIGH`].
    A0High,
}
