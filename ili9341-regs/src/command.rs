//! The traits of the generated command types, and how their replies are read on a serial bus.

/// An opcode of a chip.
pub trait Command {
    /// The command byte. Naming it for a wider opcode fails `cargo build`; use the type's own
    /// `OPCODE`.
    const OPCODE: u8;

    #[doc(hidden)]
    const CALL: Call = Call::plain(Self::OPCODE);
}

/// How a device sends one command. Generated code ends its literal with `..Call::plain(0)`, so that
/// fields can be added.
#[doc(hidden)]
#[derive(Clone, Copy, Debug)]
pub struct Call {
    pub opcode: u32,
    pub opcode_bytes: usize,
    pub has_checksum: bool,
    pub reply_wait_us: Option<u32>,
    /// The wait before any other command.
    pub busy_us: u32,
    /// The longest wait before another command.
    pub wait_us: u32,
    /// What selects its page, if it is on one.
    pub selection: Option<Selection>,
    /// Whether the selected page of commands is the same after it.
    pub keeps_page: bool,
}

/// The command that selects a page of commands.
#[doc(hidden)]
#[derive(Clone, Copy, Debug)]
pub struct Selection {
    pub page: u16,
    pub call: &'static Call,
    pub parameters: &'static [u8],
}

impl Call {
    #[inline]
    pub const fn plain(opcode: u8) -> Self {
        Self {
            opcode: opcode as u32,
            opcode_bytes: 1,
            has_checksum: true,
            reply_wait_us: None,
            busy_us: 0,
            wait_us: 0,
            selection: None,
            keeps_page: false,
        }
    }

    /// With an opcode that holds fields.
    #[inline]
    pub fn with_opcode(self, bytes: &[u8]) -> Self {
        let opcode = (bytes.iter()).fold(0, |opcode, &byte| opcode << 8 | u32::from(byte));
        Self { opcode, ..self }
    }

    /// The wait before the reply, on a bus whose own is `bus_us`. On I2C, a chip that is busy
    /// cannot answer.
    #[inline]
    pub const fn pause_us(&self, bus_us: u32, is_i2c: bool) -> u32 {
        match self.reply_wait_us {
            Some(own) => own,
            None if is_i2c && self.busy_us > bus_us => self.busy_us,
            None => bus_us,
        }
    }
}

/// A command that `Chip` has.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a command of `{Chip}`",
    label = "belongs to another chip",
    note = "take the command from the module of the panel's own chip"
)]
pub trait CommandOf<Chip>: Command {}

/// A command that is sent with a fixed number of parameter bytes, which may be none.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be written",
    label = "not a command with parameters to send"
)]
pub trait WriteCommand: Command {
    /// The bytes that follow the opcode.
    fn parameters(&self) -> &[u8];
}

/// A write whose effect a reset undoes: all but those that burn non-volatile memory.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be sent as an ordinary write",
    label = "a read, or a write that burns non-volatile memory",
    note = "use `read` for a reply and `burn_nv_memory` for non-volatile memory"
)]
pub trait Reversible: WriteCommand {}

/// A command that the chip answers with a fixed number of bytes.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be read",
    label = "not a command with a reply"
)]
pub trait ReadCommand: Command + Sized {
    /// The reply without its dummy: `[u8; N]`.
    type Reply: AsRef<[u8]> + AsMut<[u8]>;
    /// A reply of zeros, to read into.
    const BLANK: Self::Reply;
    /// How the chip sends the reply on a serial bus.
    const SERIAL: SerialRead;
    /// Decodes a reply. It accepts any bytes.
    fn from_reply(reply: Self::Reply) -> Self;
}

/// How the chip sends a reply on a serial bus.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum SerialRead {
    /// Straight after the opcode.
    Direct,
    /// After one dummy clock.
    DummyClock,
    /// A byte at a time, chosen through [`READ_INDEX`](crate::display::DisplayChip::READ_INDEX).
    Indexed,
}

/// The command that chooses which byte of a reply the next serial read gives.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct ReadIndex {
    /// The command byte.
    pub opcode: u8,
    /// Its parameter for the dummy slot; the reply's first byte is `base + 1`.
    pub base: u8,
}

impl ReadIndex {
    /// The index command `opcode`, counting from `base`.
    pub const fn new(opcode: u8, base: u8) -> Self {
        Self { opcode, base }
    }
}
