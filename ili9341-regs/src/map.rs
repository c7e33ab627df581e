//! What the generated types tell a bus layer: where each register lives, and what may be done
//! with it.

use crate::{Command, ReadCommand, WriteCommand, command::Call};

/// The marker type of a chip, such as `Stmpe610`.
pub trait Chip: Copy {
    /// Bytes in a register's address, 1 to 4. They are sent high byte first.
    const ADDRESS_BYTES: usize;
    /// What one address stands for.
    const ADDRESSING: Addressing;
    /// The address of the register that selects a page, if the chip has pages.
    const PAGE_SELECT: Option<u32>;
    /// Whether a command selects pages of commands.
    #[doc(hidden)]
    const HAS_PAGE_COMMAND: bool = false;
    /// The addresses at which a write may reset the chip, and so change its page.
    const RESETS_AT: &'static [u32] = &[];
    /// The bytes of the page register: `[u8; N]`, and `[u8; 0]` without pages.
    type PageBytes: AsRef<[u8]> + Copy;
    /// What to write to that register to select `page`, which is a [`Located::PAGE`].
    fn select_page(page: u16) -> Self::PageBytes;

    /// The time that the chip needs after a write to the page register.
    #[doc(hidden)]
    const PAGE_WAIT_US: u32 = 0;

    /// Whether a device without a delay refuses a command that has a `wait`.
    #[doc(hidden)]
    const REQUIRES_WAITS: bool = false;
}

/// What one address stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Addressing {
    /// One byte, so a longer register takes several addresses.
    Byte,
    /// One whole register of any length.
    Index,
}

/// A register: its place and its size.
pub trait Located: Sized {
    /// Its bytes in wire order: `[u8; N]`.
    type Bytes: AsRef<[u8]> + AsMut<[u8]> + Copy;
    /// Zeros, to read into.
    const BLANK: Self::Bytes;
    /// Its address; that of the first copy, if it is repeated.
    const ADDRESS: u32;
    /// The number of addresses that it takes, so its neighbour is at `ADDRESS + SPAN`.
    const SPAN: u32;
    /// Its page, or `None` if it is on every page.
    const PAGE: Option<u16> = None;
    /// The number of its copies.
    const COUNT: usize = 1;
    /// Addresses from one copy to the next; 0 if they are not evenly spaced.
    const STRIDE: u32 = Self::SPAN;
    /// The address of each copy, if they are not evenly spaced.
    const IRREGULAR: &'static [u32] = &[];
    /// The number of its copies in each copy of its block. Copies count block by block.
    const PER_BLOCK: usize = 1;
    /// Whether every byte passes through one address, as with a FIFO.
    const IS_STREAM: bool = false;
    /// The time that the chip needs after a write to it, in microseconds.
    const WAIT_US: u32 = 0;
}

/// A register that the chip `C` has.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a register of `{C}`",
    label = "belongs to another chip"
)]
pub trait On<C>: Located {}

/// A register that can be read.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be read",
    label = "not a readable register"
)]
pub trait Readable: Located {
    /// Decodes what was read. It accepts any bytes.
    fn decode(bytes: Self::Bytes) -> Self;
}

/// A register that can be written.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be written",
    label = "not a writable register",
    note = "a register with flags or triggers is written through its `...Write` type"
)]
pub trait Writable: Located {
    /// The bytes to write.
    fn encode(self) -> Self::Bytes;
}

/// A register in which writing back what was read changes nothing.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be read, changed and written back",
    label = "not every bit of it is a setting that reads back",
    note = "for a register with flags or triggers, write `value.modify()` or `value.acknowledge()`"
)]
pub trait Modifiable: Readable + Writable {}

/// A register or command from which any number of bytes can be read.
#[diagnostic::on_unimplemented(message = "`{Self}` is not a stream that can be read")]
pub trait ReadStream {}

/// A register or command to which any number of bytes can be written.
#[diagnostic::on_unimplemented(message = "`{Self}` is not a stream that can be written")]
pub trait WriteStream {}

/// A command as it is sent: an opcode, which may hold fields, and its parameters.
///
/// A command with a fixed opcode and only a reply has no parameters, and is a [`ReadCommand`]
/// instead.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be sent",
    label = "not a command with a value to send"
)]
pub trait Request: Command {
    /// What the chip answers, or `()`.
    type Reply: Reply;
    /// The opcode, and the parameters that follow it. A wider opcode fails `cargo build`.
    #[inline]
    fn split(&self) -> (u8, &[u8]) {
        const {
            assert!(
                Self::CALL.opcode_bytes == 1,
                "the opcode is wider than a byte"
            )
        }
        let (call, parameters) = self.call();
        (call.opcode as u8, parameters)
    }

    /// The same for any opcode. An impl has one of the two.
    #[doc(hidden)]
    #[inline]
    fn call(&self) -> (Call, &[u8]) {
        let (opcode, parameters) = self.split();
        (Self::CALL.with_opcode(&[opcode]), parameters)
    }
}

#[diagnostic::do_not_recommend]
impl<C: WriteCommand> Request for C {
    type Reply = ();

    #[inline]
    fn call(&self) -> (Call, &[u8]) {
        (C::CALL, self.parameters())
    }
}

/// The answer to a command.
pub trait Reply: Sized {
    /// Its bytes in wire order: `[u8; N]`.
    type Bytes: AsRef<[u8]> + AsMut<[u8]>;
    /// Zeros, to read into.
    const BLANK: Self::Bytes;
    /// Decodes what was read. It accepts any bytes.
    fn decode(bytes: Self::Bytes) -> Self;
}

impl Reply for () {
    type Bytes = [u8; 0];
    const BLANK: [u8; 0] = [];

    #[inline]
    fn decode(_: [u8; 0]) {}
}

#[diagnostic::do_not_recommend]
impl<C: ReadCommand> Reply for C {
    type Bytes = C::Reply;
    const BLANK: C::Reply = <C as ReadCommand>::BLANK;

    #[inline]
    fn decode(bytes: C::Reply) -> Self {
        C::from_reply(bytes)
    }
}
