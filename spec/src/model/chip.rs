use std::{sync::Arc, time::Duration};

use super::{Addressing, Block, Bus, Command, Display, Docs, Enum, Layout, Register};

/// A chip with everything that it inherits.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Chip {
    /// The name as written, such as `mipi-dcs`.
    pub name: String,
    /// Whether it ships with this crate, so that `ili9341-regs` already has its types.
    pub built_in: bool,
    /// The chip that it extends.
    pub parent: Option<Arc<Chip>>,
    /// Its description.
    pub docs: Docs,
    /// Present if it is a display controller with a size and pixel formats.
    pub display: Option<Display>,
    /// How it expects addresses and commands on I2C and SPI.
    pub bus: Bus,
    /// Bits in a register's address: 8, 16, 24 or 32. An address is sent high byte first.
    pub address_bits: u8,
    /// What one address stands for.
    pub addressing: Addressing,
    /// The name of the register or command that selects a page, if it has pages.
    pub page_select: Option<String>,
    /// Its commands, by rising opcode.
    pub commands: Vec<Command>,
    /// Its registers, by page and rising address.
    pub registers: Vec<Register>,
    /// Its groups of registers, in file order.
    pub blocks: Vec<Arc<Block>>,
    /// Its byte layouts without an address, in file order.
    pub layouts: Vec<Record>,
    /// Every enum, named or inline, that it declares or that its fields use.
    pub enums: Vec<Arc<Enum>>,
    /// Its constants, in file order.
    pub constants: Vec<Constant>,
    /// Settings that keep its generated types compatible with earlier releases. It is not
    /// inherited.
    pub released: Released,
}

/// Commands whose spec was corrected after their Rust types were released.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Released {
    /// Overridden commands that keep the parent's type.
    pub parent_types: Vec<String>,
    /// Irreversible commands whose types implement `Reversible`. The driver refuses them at run
    /// time.
    pub reversible_types: Vec<String>,
    /// Commands and one-bit fields that they no longer have. The getters stay, and give `false`.
    pub removed_flags: Vec<(String, String)>,
}

impl Chip {
    /// The command with this name.
    pub fn command(&self, name: &str) -> Option<&Command> {
        self.commands.iter().find(|command| command.name == name)
    }

    /// The command with this 8-bit opcode: its first form, on its lowest page.
    pub fn command_at(&self, opcode: u8) -> Option<&Command> {
        self.commands
            .iter()
            .find(|command| command.has_opcode(opcode))
    }

    /// The bits that it sends on SPI while it takes an opcode or address.
    pub fn status_layout(&self) -> Option<&Layout> {
        let name = self.bus.status.as_deref()?;
        let register = self.register(name).map(|register| &register.layout);
        register.or(self.layout(name).map(|record| &record.layout))
    }

    /// Whether its opcodes are bytes and its framings [simple](super::Framing::is_simple). Programs
    /// may drive such a chip with no delay, and make the waits of its commands themselves.
    pub fn has_simple_frame(&self) -> bool {
        let is_simple =
            |command: &Command| command.opcode_bits == 8 && command.reply_wait.is_none();
        self.bus.i2c.is_simple()
            && self.bus.spi.is_none_or(|spi| spi.is_simple())
            && self.bus.status.is_none()
            && self.commands.iter().all(is_simple)
    }

    /// The index in `commands` of each form of the command at `index`, which is one of them.
    pub fn forms_of(&self, index: usize) -> impl DoubleEndedIterator<Item = usize> {
        let first = |index: usize| {
            let command = &self.commands[index];
            command.form_of.as_ref().unwrap_or(&command.name)
        };
        (0..self.commands.len()).filter(move |&other| first(other) == first(index))
    }

    /// For an irreversible command, the parameters with which it burns; empty if any do.
    pub fn burning_bytes(&self, command: &Command) -> Option<&[u8]> {
        let nv = self.display.as_ref().and_then(|it| it.nv_memory.as_ref());
        let start = nv
            .map(|nv| &nv.start)
            .filter(|it| it.command == command.name);
        let key = start.map_or(&[][..], |start| &start.parameters);
        command.irreversible.then_some(key)
    }

    /// For an irreversible command, whether it burns with these parameters. Bytes that are not
    /// sent keep their reset value, which may be the key.
    pub(crate) fn burns(&self, command: &Command, parameters: &[u8]) -> Option<bool> {
        let key = self.burning_bytes(command)?;
        Some(key.iter().zip(parameters).all(|(key, sent)| key == sent))
    }

    /// The chip itself, its parent, and so on.
    pub fn lineage(&self) -> impl Iterator<Item = &Self> {
        std::iter::successors(Some(self), |chip| chip.parent.as_deref())
    }

    /// The register with this name.
    pub fn register(&self, name: &str) -> Option<&Register> {
        self.registers.iter().find(|register| register.name == name)
    }

    /// The register that selects a page. Its one field is the page's number.
    pub fn page_register(&self) -> Option<&Register> {
        self.register(self.page_select.as_deref()?)
    }

    /// The command that selects a page. Its one field is the page's number.
    pub fn page_command(&self) -> Option<&Command> {
        self.command(self.page_select.as_deref()?)
    }

    /// The addressless layout with this name.
    pub fn layout(&self, name: &str) -> Option<&Record> {
        self.layouts.iter().find(|record| record.name == name)
    }

    /// The value of the constant with this name.
    pub fn constant(&self, name: &str) -> Option<ConstantValue> {
        let constant = self
            .constants
            .iter()
            .find(|constant| constant.name == name)?;
        Some(constant.value)
    }
}

/// Bytes with fields but no address, such as a FIFO sample.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Record {
    /// Its name.
    pub name: String,
    /// The name of the chip that last defined or overrode it.
    pub owner: String,
    /// Its description.
    pub docs: Docs,
    /// Its bits.
    pub layout: Layout,
}

/// A named figure from the datasheet.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Constant {
    /// Its name.
    pub name: String,
    /// The name of the chip that last defined or overrode it.
    pub owner: String,
    /// Its description.
    pub docs: Docs,
    /// Its value.
    pub value: ConstantValue,
}

/// The value and type of a [`Constant`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ConstantValue {
    /// An 8-bit number.
    U8(u8),
    /// A 16-bit number.
    U16(u16),
    /// A 32-bit number.
    U32(u32),
    /// A time, in whole microseconds that fit 32 bits.
    Duration(Duration),
}
