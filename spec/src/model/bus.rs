/// How a chip expects addresses and commands on each bus.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Bus {
    /// On I2C; plain unless the spec says otherwise.
    pub i2c: Framing,
    /// On SPI; `None` if the chip has registers and the spec does not say how they are addressed.
    pub spi: Option<Framing>,
}

/// What a transaction starts with on one bus: a prefix, then the address with its flags.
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
}

impl Framing {
    /// Every bit of the address that a flag takes.
    pub fn flags(&self) -> u32 {
        self.read_flag | self.write_flag | self.increment_flag | self.hold_flag
    }

    /// `address` as it is sent, with no flag set.
    pub fn unflagged(&self, address: u32) -> u32 {
        (address << self.address_shift) & !self.flags()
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
        }
    }
}
