//! The chip's side of a transaction, the same on either bus.

use std::sync::Arc;

use ili9341_spec::model::{Addressing, Chip, Direction, Framing};

use super::{item::Item, serial::Transaction, start::Start};
use crate::register_file::{Location, RegisterFile, Value};

#[derive(Debug)]
pub(super) struct State {
    pub(super) spec: Arc<Chip>,
    registers: RegisterFile,
    /// The commands in the spec's order, and then the slots of `registers`.
    pub(super) items: Vec<Item>,
    pub(super) transaction: Option<Transaction>,
    pointer: Pointer,
    /// The dummy bytes still to come in this read.
    dummy_bytes: u8,
    /// The verb, name and bytes of each line.
    log: Vec<(&'static str, String, Vec<u8>)>,
    /// Whether the last line belongs to this read or write.
    is_line_open: bool,
    pub(super) sent: Vec<Vec<u8>>,
    pub(super) errors: Vec<String>,
}

/// Where the next byte comes from or goes. It lasts from one transaction to the next.
#[derive(Clone, Copy, Debug)]
enum Pointer {
    Nowhere,
    Register {
        address: u32,
        flags: u32,
        /// Bytes that have passed through this address.
        offset: usize,
    },
    Reply {
        index: usize,
        offset: usize,
    },
}

impl State {
    pub(super) fn new(spec: Arc<Chip>) -> Self {
        let mut state = Self {
            registers: RegisterFile::from_chip(Arc::clone(&spec)),
            transaction: None,
            spec,
            items: Vec::new(),
            pointer: Pointer::Nowhere,
            dummy_bytes: 0,
            log: Vec::new(),
            is_line_open: false,
            sent: Vec::new(),
            errors: Vec::new(),
        };
        state.power_cycle();
        state
    }

    pub(super) fn power_cycle(&mut self) {
        self.registers.reset();
        let slots = self.registers.slots().iter();
        let registers =
            slots.map(|slot| Item::of_register(&self.spec.registers[slot.register], slot.copy));
        let commands = self.spec.commands.iter().map(Item::of_command);
        self.items = commands.chain(registers).collect();
        self.pointer = Pointer::Nowhere;
    }

    /// An index into `items`.
    #[track_caller]
    pub(super) fn index(&self, name: &str) -> usize {
        let Some(index) = self.items.iter().position(|it| it.name == name) else {
            let names: Vec<_> = self.items.iter().map(|it| it.name.as_str()).collect();
            let (chip, names) = (&self.spec.name, names.join(", "));
            panic!("`{chip}` has no register or command `{name}`; it has: {names}");
        };
        index
    }

    /// What the host reads from an item: a register's value, or a command's reply.
    pub(super) fn value(&self, index: usize) -> Option<&Value> {
        match index.checked_sub(self.spec.commands.len()) {
            Some(slot) => Some(&self.registers.slots()[slot].value),
            None => self.items[index].reply.as_ref(),
        }
    }

    /// Replaces the bytes of that value, as the chip itself would.
    pub(super) fn set_value(&mut self, index: usize, bytes: Vec<u8>) {
        if let Some(slot) = index.checked_sub(self.spec.commands.len()) {
            self.registers.value_mut(slot).bytes = bytes;
            self.registers.update_forms(slot);
        } else if let Some(reply) = &mut self.items[index].reply {
            reply.bytes = bytes;
        }
    }

    pub(super) fn size(&self, index: usize) -> usize {
        self.value(index).map_or(0, |value| value.bytes.len())
    }

    /// The byte that the host reads at `offset` of an item.
    fn read(&mut self, index: usize, offset: usize) -> u8 {
        let size = self.size(index);
        let item = &mut self.items[index];
        if item.is_stream {
            if let Some(byte) = item.queue.pop_front() {
                return byte;
            }
        } else if offset == 0 && !item.queue.is_empty() {
            let next = item.queue.drain(..size).collect();
            self.set_value(index, next);
        }
        let Some(offset) = offset.checked_rem(size) else {
            return 0;
        };
        match index.checked_sub(self.spec.commands.len()) {
            Some(slot) => self.registers.load(Location { slot, offset }),
            None => self.items[index]
                .reply
                .as_mut()
                .map_or(0, |reply| reply.read(offset)),
        }
    }

    /// Takes a byte that the host writes to a register, and reports its mistakes.
    fn write(&mut self, at: Location, byte: u8) {
        let item = &mut self.items[self.spec.commands.len() + at.slot];
        if item.is_stream {
            return item.streamed.push(byte);
        }
        self.registers.store(at, byte);
        let mut mistakes = Vec::new();
        for at in self.registers.readings(at) {
            let item = &self.items[self.spec.commands.len() + at.slot];
            let value = &self.registers.slots()[at.slot].value;
            mistakes = Vec::from_iter(item.wrong_fixed_bits(value.layout(), at.offset, byte));
            if at.offset + 1 == value.bytes.len() {
                mistakes.extend(item.illegal_values(value.layout(), &value.bytes));
            }
            // What one form allows is no mistake.
            if mistakes.is_empty() {
                break;
            }
        }
        self.errors.extend(mistakes);
    }

    /// Takes what the host wrote before a read or the transaction's end.
    pub(super) fn receive(&mut self, framing: &Framing, sent: &[u8]) {
        self.is_line_open = false;
        match Start::parse(&self.spec, framing, sent) {
            Some(Start::Register {
                len,
                address,
                flags,
                ..
            }) => {
                self.pointer = Pointer::Register {
                    address,
                    flags,
                    offset: 0,
                };
                for &byte in &sent[len..] {
                    self.access(framing, Some(byte));
                }
            }
            Some(Start::Command { len, index }) => {
                self.pointer = Pointer::Reply { index, offset: 0 };
                let skipped = usize::from(self.spec.commands[index].has_opcode_fields());
                let mistakes = self.items[index].take_request(&sent[len - skipped..]);
                self.errors.extend(mistakes);
                self.record("send", self.items[index].name.clone(), &sent[len - 1..]);
            }
            // An I2C scan.
            None if sent.is_empty() => {}
            None => {
                self.pointer = Pointer::Nowhere;
                self.report(format!("no command or address starts with {}", hex(sent)));
            }
        }
    }

    pub(super) fn start_answer(&mut self, framing: &Framing) {
        self.is_line_open = false;
        self.dummy_bytes = 0;
        match &mut self.pointer {
            Pointer::Register { offset, .. } => {
                (*offset, self.dummy_bytes) = (0, framing.dummy_bytes);
            }
            Pointer::Reply { offset, .. } => *offset = 0,
            Pointer::Nowhere => {}
        }
    }

    /// The next byte that the host reads.
    pub(super) fn answer(&mut self, framing: &Framing) -> u8 {
        if self.dummy_bytes > 0 {
            self.dummy_bytes -= 1;
            // Not 0, so that a test notices a driver that reads it as data.
            return u8::MAX;
        }
        let Pointer::Reply { index, offset } = self.pointer else {
            return self.access(framing, None);
        };
        self.pointer = Pointer::Reply {
            index,
            offset: offset + 1,
        };
        let (name, size) = (self.items[index].name.clone(), self.size(index));
        let byte = self.read(index, offset);
        if offset >= size && self.spec.commands[index].stream() != Some(Direction::Read) {
            self.report(format!("the reply of `{name}` has only {size} bytes"));
        }
        self.record("read", name, &[byte]);
        byte
    }

    /// Writes `value` at the pointer or else reads there, and moves the pointer on.
    fn access(&mut self, framing: &Framing, value: Option<u8>) -> u8 {
        let Pointer::Register {
            address,
            flags,
            offset,
        } = self.pointer
        else {
            self.report("a read with no address or command before it".into());
            return 0;
        };
        let (verb, direction, increments) = match value {
            Some(_) => ("write", Direction::Write, framing.writes_increment),
            None => ("read", Direction::Read, framing.reads_increment),
        };
        let step_flags = flags & (framing.increment_flag | framing.hold_flag);
        let mut rises = increments && step_flags == framing.increment_flag;

        let (mut byte, mut is_last) = (value.unwrap_or(0), true);
        let mut name = format!("{address:02X}h");
        if let Some(mut at) = self.registers.find(address, direction) {
            let index = self.spec.commands.len() + at.slot;
            let (item, size) = (&self.items[index], self.size(index));
            name.clone_from(&item.name);
            if item.is_stream {
                // Without a flag for it, the chip itself holds the address of a stream.
                rises &= framing.hold_flag | framing.increment_flag != 0;
                at.offset = offset;
            } else if self.spec.addressing == Addressing::Index {
                (at.offset, is_last) = (offset % size, offset + 1 >= size);
                if offset >= size {
                    self.report(format!("`{name}` has only {size} bytes"));
                }
            }
            match (value, self.registers.allows(at.slot, direction)) {
                (None, true) => byte = self.read(index, at.offset),
                (Some(value), true) => self.write(at, value),
                (None, false) => self.report(format!("a read of the write-only `{name}`")),
                (Some(_), false) => self.report(format!("a write to the read-only `{name}`")),
            }
        } else if value.is_some() || !self.is_line_open {
            // A read may run across a gap between registers.
            let page = self.registers.page().map(|page| format!(" on page {page}"));
            let page = page.unwrap_or_default();
            self.report(format!("a {verb} at {name}{page}, where no register is"));
        }
        self.record(verb, name, &[byte]);
        let (address, offset) = match rises && is_last {
            true => (address.wrapping_add(1), 0),
            false => (address, offset + 1),
        };
        self.pointer = Pointer::Register {
            address,
            flags,
            offset,
        };
        byte
    }

    fn report(&mut self, error: String) {
        if !self.is_line_open || self.errors.last() != Some(&error) {
            self.errors.push(error);
        }
    }

    fn record(&mut self, verb: &'static str, name: String, bytes: &[u8]) {
        match self.log.last_mut() {
            Some(line) if self.is_line_open && line.1 == name => line.2.extend(bytes),
            _ => self.log.push((verb, name, bytes.to_vec())),
        }
        self.is_line_open = true;
    }

    pub(super) fn take_log(&mut self) -> Vec<String> {
        let line = |(verb, name, bytes): (_, _, Vec<u8>)| format!("{verb} {name}: {}", hex(&bytes));
        self.log.drain(..).map(line).collect()
    }
}

fn hex(bytes: &[u8]) -> String {
    let bytes: Vec<_> = bytes.iter().map(|byte| format!("{byte:02X}")).collect();
    bytes.join(" ")
}
