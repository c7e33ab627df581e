//! The QSPI bus. Its transfers are in `io/qspi.rs`.

use super::Bus;

/// Quad SPI, as most AMOLEDs are wired: four data lines and no D/C pin. It cannot read.
///
/// embedded-hal has no trait for it, so the bus takes a [`QspiDevice`](super::QspiDevice), which
/// may be a closure that sends one [`QspiFrame`].
///
/// ```
/// use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
/// use ili9341::{Builder, bus::{Qspi, QspiFrame}, panels::GenericSh8601};
///
/// // On a board, this is one call of your HAL, such as esp-hal's `half_duplex_write`.
/// let sim = ili9341_sim::Simulator::new("generic-sh8601").unwrap();
/// let mut port = sim.qspi();
/// let send = |frame: QspiFrame| port.write(frame.instruction, frame.address, frame.is_quad, frame.data);
///
/// let mut buffer = [0; 512];
/// let bus = Qspi::new(send, &mut buffer);
/// let mut display = Builder::new(GenericSh8601, bus).init(&mut sim.delay()).unwrap();
/// display.clear(Rgb565::BLUE).unwrap();
/// assert_eq!(sim.glass().pixel(0, 0), [0, 0, 255]);
/// ```
pub type Qspi<'a, Q> = Bus<'a, Quad<Q>>;

/// What is sent while chip select is low once, in SPI mode 0, with no dummy clocks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct QspiFrame<'a> {
    /// Eight bits on one line.
    pub instruction: u8,
    /// Then 24 bits on one line.
    pub address: u32,
    /// Then these bytes, which may be none. They are in RAM, unless the application blits from
    /// elsewhere or a command is longer than the bus's buffer.
    pub data: &'a [u8],
    /// Whether `data` goes on four lines, high nibble first. Otherwise it goes on one.
    pub is_quad: bool,
}

impl<'a> QspiFrame<'a> {
    const WRITE_ON_ONE_LINE: u8 = 0x02;
    const WRITE_ON_FOUR_LINES: u8 = 0x32;

    pub(crate) fn new(opcode: u8, data: &'a [u8], is_quad: bool) -> Self {
        Self {
            instruction: match is_quad {
                true => Self::WRITE_ON_FOUR_LINES,
                false => Self::WRITE_ON_ONE_LINE,
            },
            address: u32::from(opcode) << 8,
            data,
            is_quad,
        }
    }
}

/// The interface of [`Qspi`].
#[derive(Debug)]
pub struct Quad<Q> {
    pub(crate) device: Q,
    /// Of the last command.
    pub(crate) opcode: u8,
}

impl<'a, Q> Qspi<'a, Q> {
    /// A bus over a blocking or async `QspiDevice`.
    pub fn new(device: Q, buffer: &'a mut [u8]) -> Self {
        Self::custom(Quad { device, opcode: 0 }, buffer)
    }

    /// Returns the device.
    pub fn release(self) -> Q {
        self.interface.device
    }
}
