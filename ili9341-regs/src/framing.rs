//! A chip's frame on I2C and SPI, from the `bus` key of its spec.

use crate::map::Chip;

/// Marks a bus on which the chip has no checksum.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Unchecked;

/// Marks a bus on which the chip has a checksum, as in `I2cDevice<Scd41, I, Checked>`.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Checked;

/// The members of each bus's trait.
macro_rules! frame {
    () => {
        #[doc(hidden)]
        const FRAMING: Framing = Framing::PLAIN;

        /// `address` as it is sent, before its flags.
        #[doc(hidden)]
        #[inline]
        fn header(address: u32) -> u32 {
            address << Self::FRAMING.address_shift
        }
    };
}

/// A chip that an `I2cDevice` can reach. `K` is [`Checked`] if it has a checksum there.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be reached through an `I2cDevice`",
    label = "not the marker type of a register or command chip",
    note = "if its spec has a `checksum`, the type is `I2cDevice<{Self}, _, Checked>`"
)]
pub trait I2cChip<K = Unchecked>: Chip {
    frame!();
}

/// A chip that an `SpiDevice` can reach. `K` is [`Checked`] if it has a checksum there.
#[diagnostic::on_unimplemented(
    message = "the spec of `{Self}` does not say how its registers are addressed on SPI",
    label = "has no SPI framing",
    note = "add it to the spec, such as `bus: {{ spi: {{ read_flag: 0x80 }} }}`",
    note = "with `dc_pin` it needs a `DcDevice`, and with `checksum` the type is `SpiDevice<{Self}, _, Checked>`"
)]
pub trait SpiChip<K = Unchecked>: Chip {
    frame!();
}

/// A chip that a `DcDevice` can reach.
#[diagnostic::on_unimplemented(
    message = "the spec of `{Self}` has no D/C pin",
    note = "add it to the spec, such as `bus: {{ spi: {{ dc_pin: parameters }} }}`"
)]
pub trait DcChip: Chip {
    frame!();
}

/// A chip that sends its status at the start of every transaction on SPI.
#[diagnostic::on_unimplemented(
    message = "the spec of `{Self}` has no `bus.spi.status`",
    note = "name the layout or register that the chip sends while it takes an opcode or address"
)]
pub trait StatusChip: Chip {
    /// The layout or register that it sends.
    type Status;

    #[doc(hidden)]
    fn status(first_bytes: [u8; 2]) -> Self::Status;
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
    pub stream_flag: u32,
    /// `None` for as many as an address has.
    pub header_bytes: Option<usize>,
    /// The bits of the header that count the data, and the length that they give as 0.
    pub count_mask: u32,
    pub count_base: usize,
    /// The bits of the header that are the register's own. No further data follows it.
    pub data_mask: u32,
    pub reply_wait_us: u32,
    pub replies_in_next_transfer: bool,
    pub has_status: bool,
    /// Whether the D/C pin is high for parameters, and not only for streams.
    pub parameters_are_data: bool,
    /// Only a [`Checked`] bus uses it.
    pub checksum: Checksum,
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
        stream_flag: 0,
        header_bytes: None,
        count_mask: 0,
        count_base: 0,
        data_mask: 0,
        reply_wait_us: 0,
        replies_in_next_transfer: false,
        has_status: false,
        parameters_are_data: false,
        checksum: Checksum::PLAIN,
    };

    /// The bits of a header that count `len` bytes.
    #[inline]
    pub const fn count(&self, len: usize) -> u32 {
        let count = len.wrapping_sub(self.count_base) as u32;
        count.wrapping_shl(self.count_mask.trailing_zeros()) & self.count_mask
    }

    /// The most bytes that a header can count.
    pub const fn max_len(&self) -> usize {
        match self.count_mask {
            0 => usize::MAX,
            mask => ((mask >> mask.trailing_zeros()) as usize).saturating_add(self.count_base),
        }
    }
}

/// The spec's `checksum`. Generated code ends its literal with `..Checksum::PLAIN`.
#[doc(hidden)]
#[derive(Clone, Copy, Debug)]
pub struct Checksum {
    pub polynomial: u32,
    pub initial: u32,
    pub final_xor: u32,
    pub bytes: usize,
    pub reflected: bool,
    pub every: Option<usize>,
    pub covers_head: bool,
    pub covers_address: bool,
    pub on_reads: bool,
    pub on_writes: bool,
}

impl Checksum {
    pub const PLAIN: Self = Self {
        polynomial: 0,
        initial: 0,
        final_xor: 0,
        bytes: 1,
        reflected: false,
        every: None,
        covers_head: false,
        covers_address: false,
        on_reads: true,
        on_writes: true,
    };
}
