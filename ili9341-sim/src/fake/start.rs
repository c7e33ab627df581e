//! What the first bytes of a transaction ask for.

use ili9341_spec::model::{Chip, Direction, Framing, Register};

/// The meaning of a transaction's first `len` bytes.
#[derive(Clone, Copy, Debug)]
pub(super) enum Start {
    Register {
        len: usize,
        address: u32,
        /// The flags that were set.
        flags: u32,
        /// Whether an SPI transaction is a read. I2C has a bit of its own for that.
        is_read: bool,
    },
    /// An index into the chip's commands. The last of the bytes is the opcode.
    Command { len: usize, index: usize },
}

impl Start {
    /// `None` if `sent` means nothing, or nothing yet. An address that the chip has wins over an
    /// opcode.
    pub(super) fn parse(chip: &Chip, framing: &Framing, sent: &[u8]) -> Option<Self> {
        let mut directions = [true, false];
        if !chip.registers.iter().any(Register::is_readable) {
            directions.reverse();
        }
        let register = (directions.into_iter())
            .find_map(|is_read| Self::register(chip, framing, sent, is_read));
        match register {
            Some((start, true)) => Some(start),
            _ => Self::command(chip, framing, sent).or(register.map(|it| it.0)),
        }
    }

    /// Also whether the chip has that address.
    fn register(
        chip: &Chip,
        framing: &Framing,
        sent: &[u8],
        is_read: bool,
    ) -> Option<(Self, bool)> {
        let (prefix, flag) = match is_read {
            true => (framing.read_prefix, framing.read_flag),
            false => (framing.write_prefix, framing.write_flag),
        };
        let rest = sent.strip_prefix(prefix.as_slice())?;
        let bytes = rest.get(..usize::from(chip.address_bits / 8))?;
        let value = (bytes.iter()).fold(0, |value, &byte| value << 8 | u32::from(byte));
        if chip.registers.is_empty() || value & (framing.read_flag | framing.write_flag) != flag {
            return None;
        }
        let unflagged = value & !framing.flags();
        let known = (chip.registers.iter())
            .flat_map(|it| it.addresses().flat_map(|at| (at..=u32::MAX).take(it.span)))
            .find(|&address| framing.unflagged(address) == unflagged);
        let start = Self::Register {
            len: prefix.as_slice().len() + bytes.len(),
            address: known.unwrap_or(unflagged >> framing.address_shift),
            flags: value & framing.flags(),
            is_read,
        };
        Some((start, known.is_some()))
    }

    fn command(chip: &Chip, framing: &Framing, sent: &[u8]) -> Option<Self> {
        let prefix = framing.command_prefix.as_slice();
        let &opcode = sent.strip_prefix(prefix)?.first()?;
        Some(Self::Command {
            len: prefix.len() + 1,
            index: chip.commands.iter().position(|it| it.has_opcode(opcode))?,
        })
    }

    /// How many bytes go out on SPI before the chip answers, if it does.
    pub(super) fn answers_after(self, chip: &Chip) -> Option<usize> {
        match self {
            Self::Register { len, is_read, .. } => is_read.then_some(len),
            Self::Command { len, index } => {
                let command = &chip.commands[index];
                let request = command.request().map_or(0, |it| it.size());
                let answers =
                    command.reply().is_some() || command.stream() == Some(Direction::Read);
                answers.then(|| len + request - usize::from(command.has_opcode_fields()))
            }
        }
    }
}
