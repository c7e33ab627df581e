//! How a chip expects an address on I2C and SPI, from the `bus` key of its spec.

use crate::map::Chip;

/// A chip that an `I2cDevice` can reach.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be reached through an `I2cDevice`",
    label = "not the marker type of a register or command chip"
)]
pub trait I2cChip: Chip {
    #[doc(hidden)]
    const FRAMING: Framing = Framing::PLAIN;
}

/// A chip that an `SpiDevice` can reach.
#[diagnostic::on_unimplemented(
    message = "the spec of `{Self}` does not say how its registers are addressed on SPI",
    label = "has no SPI framing",
    note = "add it to the spec, such as `bus: {{ spi: {{ read_flag: 0x80 }} }}`"
)]
pub trait SpiChip: Chip {
    #[doc(hidden)]
    const FRAMING: Framing = Framing::PLAIN;
}

/// The spec's keys for one bus. Generated code ends its literal with `..Framing::PLAIN`, so that
/// fields can be added.
#[doc(hidden)]
#[derive(Clone, Copy, Debug)]
pub struct Framing {
    pub read_prefix: Option<u8>,
    pub write_prefix: Option<u8>,
    pub command_prefix: Option<u8>,
    pub address_shift: u32,
    pub read_flag: u32,
    pub write_flag: u32,
    pub increment_flag: u32,
    pub hold_flag: u32,
    pub dummy_bytes: usize,
    pub reads_increment: bool,
    pub writes_increment: bool,
    pub repeated_start: bool,
}

impl Framing {
    pub const PLAIN: Self = Self {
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
    };
}
