//! What the first bytes of a transaction ask for.

use ili9341_spec::model::{Command, Direction, Layout, Register};

use super::Frame;

/// The meaning of a transaction's first `len` bytes.
#[derive(Clone, Copy, Debug)]
pub enum Start {
    /// An address, after its prefix if it has one.
    Register {
        /// The number of bytes.
        len: usize,
        /// The address, without shift or flags.
        address: u32,
        /// The flags that were set.
        flags: u32,
        /// The bytes of data that the header announces, if it counts them.
        count: Option<usize>,
        /// Whether an SPI transaction is a read. I2C has a bit of its own for that.
        is_read: bool,
    },
    /// An opcode, after its prefix if it has one.
    Command {
        /// The number of bytes.
        len: usize,
        /// An index into the chip's commands.
        index: usize,
    },
}

impl Start {
    /// What is wrong, if the header does not count `len` bytes of data.
    pub fn miscount(self, len: usize) -> Option<String> {
        match self {
            Self::Register {
                count: Some(count), ..
            } if count != len => Some(format!("has a header for {count} bytes, not {len}")),
            _ => None,
        }
    }

    /// The number of bytes before any data.
    pub fn head_len(self) -> usize {
        let (Self::Register { len, .. } | Self::Command { len, .. }) = self;
        len
    }
}

impl<'a> Frame<'a> {
    /// `None` if `sent` means nothing, or nothing yet. The longest match counts, and an address that
    /// the chip has wins over an opcode of its length.
    pub fn start(&self, sent: &[u8]) -> Option<Start> {
        let mut directions = [true, false];
        if !self.chip.registers.iter().any(Register::is_readable) {
            directions.reverse();
        }
        let register = (directions.into_iter()).find_map(|is_read| self.register(sent, is_read));
        match (register, self.command(sent)) {
            (Some((register, true)), Some(command))
                if command.head_len() <= register.head_len() =>
            {
                Some(register)
            }
            (_, Some(command)) => Some(command),
            (Some((register, is_known)), None) if is_known || !self.may_become_command(sent) => {
                Some(register)
            }
            _ => None,
        }
    }

    /// The command that `start` names, if it names one.
    pub fn command_of(&self, start: Start) -> Option<&'a Command> {
        match start {
            Start::Command { index, .. } => Some(&self.chip.commands[index]),
            Start::Register { .. } => None,
        }
    }

    /// The form of the command at `index` that fits `sent` best: an opcode and its data. Of those
    /// that fit alike, it is the first with the longest reply.
    pub fn form(&self, index: usize, sent: &[u8]) -> usize {
        let fit = |&form: &usize| {
            let command = &self.chip.commands[form];
            let data = sent.get(command.opcode_len()..).unwrap_or_default();
            let has_length = match command.stream() {
                Some(Direction::Write) => data.len() >= command.parameter_len(),
                _ => data.len() == command.parameter_len(),
            };
            let bytes = if command.has_opcode_fields() {
                sent
            } else {
                data
            };
            let is_legal = command.request().is_none_or(|layout| layout.allows(bytes));
            (
                command.starts(sent),
                has_length,
                is_legal,
                command.reply().map(Layout::size),
            )
        };
        self.chip
            .forms_of(index)
            .rev()
            .max_by_key(fit)
            .unwrap_or(index)
    }

    /// The register's bytes within the header at the start of `sent`, if it has `DATA` and that is
    /// all of `sent`.
    pub fn data_in_header(&self, sent: &[u8]) -> Option<Vec<u8>> {
        let header = self.framing.header.filter(|header| header.data_mask != 0)?;
        let Start::Register { len, .. } = self.start(sent)? else {
            return None;
        };
        let masks = &header.data_mask.to_be_bytes()[4 - usize::from(header.bits / 8)..];
        let pairs = sent[len - masks.len()..].iter().zip(masks);
        (len == sent.len()).then(|| pairs.map(|(byte, mask)| byte & mask).collect())
    }

    /// How many bytes go out on SPI before the chip answers, if it does.
    pub fn answers_after(&self, start: Start) -> Option<usize> {
        let Some(command) = self.command_of(start) else {
            return matches!(start, Start::Register { is_read: true, .. })
                .then(|| start.head_len());
        };
        let parameters = command.parameter_len();
        let checksum = self.checksum(Some(start), Direction::Write);
        let sent = match checksum.filter(|checks| parameters > 0 && !checks.covers_request()) {
            Some(checks) => checks.sealed_len(parameters),
            None => parameters,
        };
        command.is_answered().then(|| start.head_len() + sent)
    }

    /// Also whether the chip has that address.
    fn register(&self, sent: &[u8], is_read: bool) -> Option<(Start, bool)> {
        let Self { chip, framing, .. } = self;
        let (prefix, flag) = match is_read {
            true => (framing.read_prefix, framing.read_flag),
            false => (framing.write_prefix, framing.write_flag),
        };
        let rest = sent.strip_prefix(prefix.as_slice())?;
        let bytes = rest.get(..usize::from(framing.header_bits(chip) / 8))?;
        let value = (bytes.iter()).fold(0, |value, &byte| value << 8 | u32::from(byte));
        if chip.registers.is_empty() || value & (framing.read_flag | framing.write_flag) != flag {
            return None;
        }
        let variable = framing.header.map_or(0, |header| header.variable_bits());
        let unflagged = value & !(framing.flags() | variable);
        let address_in = |bits: u32| match framing.header {
            Some(header) => header.decode(bits),
            None => bits >> framing.address_shift,
        };
        if framing.header.is_some() && framing.unflagged(address_in(unflagged)) != unflagged {
            return None;
        }
        // The flags of direction may have replaced bits of the address.
        let hidden = address_in(framing.read_flag | framing.write_flag);
        let next = |&bits: &u32| (bits != hidden).then(|| bits.wrapping_sub(hidden) & hidden);
        let known = (std::iter::successors(Some(0), next).take(256))
            .map(|bits| address_in(unflagged) | bits)
            .find(|&address| framing.unflagged(address) == unflagged && self.has_address(address));
        let start = Start::Register {
            len: prefix.as_slice().len() + bytes.len(),
            address: known.unwrap_or(address_in(unflagged)),
            flags: value & framing.flags(),
            count: framing
                .header
                .and_then(|header| Some(header.count?.of(value))),
            is_read,
        };
        Some((start, known.is_some()))
    }

    fn has_address(&self, address: u32) -> bool {
        self.chip.registers.iter().any(|register| {
            let mut starts = register.addresses();
            starts.any(|start| (address.wrapping_sub(start) as usize) < register.span)
        })
    }

    fn command(&self, sent: &[u8]) -> Option<Start> {
        let prefix = self.framing.command_prefix.as_slice();
        let rest = sent.strip_prefix(prefix)?;
        let commands = self.chip.commands.iter().enumerate().rev();
        let (index, command) = commands
            .filter(|(_, command)| {
                command.is_on(self.page) && command.form_of.is_none() && command.starts(rest)
            })
            .max_by_key(|(_, command)| command.opcode_len())?;
        let len = prefix.len() + command.opcode_len();
        Some(Start::Command { len, index })
    }

    /// Whether `sent` is the first part of a wide opcode.
    fn may_become_command(&self, sent: &[u8]) -> bool {
        let Some(rest @ [first, ..]) = sent.strip_prefix(self.framing.command_prefix.as_slice())
        else {
            return false;
        };
        self.chip.commands.iter().any(|command| {
            rest.len() < command.opcode_len() && (first ^ command.opcode) & command.opcode_mask == 0
        })
    }
}
