use std::time::Duration;

use super::{Checksum, Chip, Command, Header};

/// How a chip expects addresses and commands on each bus.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Bus {
    /// On I2C; plain unless the spec says otherwise.
    pub i2c: Framing,
    /// On SPI; `None` if the chip has registers and the spec does not say how they are addressed.
    pub spi: Option<Framing>,
    /// The layout or register that the chip sends on SPI while it takes an opcode or address.
    pub status: Option<String>,
}

/// A transaction on one bus: a prefix, the address with its flags or the opcode, and then the data
/// with its checksums.
///
/// The read and write flags replace those bits of the shifted address.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Framing {
    /// A byte before the address of a read.
    pub read_prefix: Option<u8>,
    /// A byte before the address of a write.
    pub write_prefix: Option<u8>,
    /// A byte before a command's opcode.
    pub command_prefix: Option<u8>,
    /// How many bits the address moves left.
    pub address_shift: u8,
    /// Bits that mark a read.
    pub read_flag: u32,
    /// Bits that mark a write.
    pub write_flag: u32,
    /// Bits without which the address does not increment.
    pub increment_flag: u32,
    /// Bits that keep the address from incrementing, for a stream.
    pub hold_flag: u32,
    /// Bytes that come before the data in a register read.
    pub dummy_bytes: u8,
    /// Whether one read may cover several addresses.
    pub reads_increment: bool,
    /// Whether one write may cover several addresses.
    pub writes_increment: bool,
    /// Whether an I2C read follows its address without a stop.
    pub repeated_start: bool,
    /// Bits without which a stream takes or gives only one byte.
    pub stream_flag: u32,
    /// Where the bits of the address go, if they are not simply sent in order.
    pub header: Option<Header>,
    /// The checksum that goes with the data.
    pub checksum: Option<Checksum>,
    /// The time between a request and its reply, unless a command has its own.
    pub reply_wait: Duration,
    /// Whether the reply to an SPI transfer comes in the next one.
    pub replies_in_next_transfer: bool,
    /// What is sent with the D/C pin high, if the chip has one on SPI.
    pub dc_pin: Option<DcPin>,
}

/// What is sent with a D/C pin high.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum DcPin {
    /// All that follows an opcode or address.
    Parameters,
    /// Only streams. A register that is a stream is sent without its address.
    Streams,
}

impl Framing {
    /// Every bit of the address that a flag takes.
    pub fn flags(&self) -> u32 {
        self.read_flag | self.write_flag | self.increment_flag | self.hold_flag | self.stream_flag
    }

    /// `address` as it is sent, with no flag set.
    pub fn unflagged(&self, address: u32) -> u32 {
        self.placed(address) & !self.flags()
    }

    /// `address` after its shift or within its header, before the flags replace any of its bits.
    pub fn placed(&self, address: u32) -> u32 {
        match self.header {
            Some(header) => header.encode(address),
            None => address << self.address_shift,
        }
    }

    /// The number of bits that carry an address of `chip` and its flags.
    pub fn header_bits(&self, chip: &Chip) -> u8 {
        self.header.map_or(chip.address_bits, |header| header.bits)
    }

    /// The time between `command` and its reply. On I2C, a chip that is busy cannot answer.
    pub fn wait_for_reply(&self, command: &Command, is_i2c: bool) -> Duration {
        let busy = if is_i2c {
            command.busy_time()
        } else {
            Duration::ZERO
        };
        command.reply_wait.unwrap_or(self.reply_wait.max(busy))
    }

    /// Whether it has nothing but prefixes, flags for one address or several, and dummy bytes.
    pub fn is_simple(&self) -> bool {
        self.stream_flag == 0
            && self.header.is_none()
            && self.checksum.is_none()
            && self.reply_wait.is_zero()
            && !self.replies_in_next_transfer
            && self.dc_pin.is_none()
    }
}

impl Default for Framing {
    fn default() -> Self {
        Self {
            read_prefix: None,
            write_prefix: None,
            command_prefix: None,
            address_shift: 0,
            read_flag: 0,
            write_flag: 0,
            increment_flag: 0,
            hold_flag: 0,
            dummy_bytes: 0,
            reads_increment: true,
            writes_increment: true,
            repeated_start: true,
            stream_flag: 0,
            header: None,
            checksum: None,
            reply_wait: Duration::ZERO,
            replies_in_next_transfer: false,
            dc_pin: None,
        }
    }
}
