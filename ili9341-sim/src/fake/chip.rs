//! The chip's side of a transaction, the same on either bus.

use std::sync::Arc;

use ili9341_spec::model::{Addressing, Chip, Direction, Framing, Register};

use super::{item::Item, start::Start};

#[derive(Debug)]
pub(super) struct State {
    pub(super) spec: Arc<Chip>,
    /// The commands in the spec's order, and then `copies`.
    items: Vec<Item>,
    /// Each copy of each register: the register's index in the spec, and the copy's address.
    copies: Vec<(usize, u32)>,
    pointer: Pointer,
    /// The dummy bytes still to come in this read.
    dummy_bytes: u8,
    /// The verb, name and bytes of each line.
    log: Vec<(&'static str, String, Vec<u8>)>,
    /// Whether the last line belongs to this read or write.
    is_line_open: bool,
    pub(super) sent: Vec<Vec<u8>>,
    pub(super) errors: Vec<String>,
    pub(super) fail_after: Option<usize>,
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
        let registers = spec.registers.iter().enumerate();
        let copies = registers.flat_map(|(index, it)| it.addresses().map(move |at| (index, at)));
        let mut state = Self {
            copies: copies.collect(),
            spec,
            items: Vec::new(),
            pointer: Pointer::Nowhere,
            dummy_bytes: 0,
            log: Vec::new(),
            is_line_open: false,
            sent: Vec::new(),
            errors: Vec::new(),
            fail_after: None,
        };
        state.power_cycle();
        state
    }

    pub(super) fn power_cycle(&mut self) {
        let registers = self.spec.registers.iter().flat_map(|register| {
            (0..register.addresses().count()).map(|copy| Item::of_register(register, copy))
        });
        let commands = self.spec.commands.iter().map(Item::of_command);
        self.items = commands.chain(registers).collect();
        self.pointer = Pointer::Nowhere;
    }

    #[track_caller]
    pub(super) fn item(&mut self, name: &str) -> &mut Item {
        let Some(index) = self.items.iter().position(|it| it.name == name) else {
            let names: Vec<_> = self.items.iter().map(|it| it.name.as_str()).collect();
            let (chip, names) = (&self.spec.name, names.join(", "));
            panic!("`{chip}` has no register or command `{name}`; it has: {names}");
        };
        &mut self.items[index]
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
                let mistakes = self.items[index].request(&sent[len - skipped..]);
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
        let item = &mut self.items[index];
        let (name, size, byte) = (item.name.clone(), item.bytes.len(), item.read(offset));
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
        let (verb, increments) = match value {
            Some(_) => ("write", framing.writes_increment),
            None => ("read", framing.reads_increment),
        };
        let step_flags = flags & (framing.increment_flag | framing.hold_flag);
        let mut rises = increments && step_flags == framing.increment_flag;

        let (mut byte, mut is_last) = (value.unwrap_or(0), true);
        let mut name = format!("{address:02X}h");
        if let Some((index, start, is_allowed)) = self.find(address, value.is_some()) {
            let item = &mut self.items[index];
            let size = item.bytes.len();
            name.clone_from(&item.name);
            let mut place = (address - start) as usize;
            if item.is_stream {
                // Without a flag for it, the chip itself holds the address of a stream.
                rises &= framing.hold_flag | framing.increment_flag != 0;
                place = offset;
            } else if self.spec.addressing == Addressing::Index {
                (place, is_last) = (offset % size, offset + 1 >= size);
                if offset >= size {
                    self.report(format!("`{name}` has only {size} bytes"));
                }
            }
            match (value, is_allowed) {
                (None, true) => byte = self.items[index].read(place),
                (Some(value), true) => self.errors.extend(self.items[index].write(place, value)),
                (None, false) => self.report(format!("a read of the write-only `{name}`")),
                (Some(_), false) => self.report(format!("a write to the read-only `{name}`")),
            }
        } else if value.is_some() || !self.is_line_open {
            // A read may run across a gap between registers.
            let page = self.page().map(|page| format!(" on page {page}"));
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

    /// The item at `address` on the selected page, its first address, and whether it allows this
    /// direction. Two registers may share an address, one for each direction.
    fn find(&self, address: u32, is_write: bool) -> Option<(usize, u32, bool)> {
        let page = self.page();
        let found = self.registers().filter(|&(_, register, start)| {
            let is_on_page = register.page.is_none_or(|it| Some(it.into()) == page);
            is_on_page && (address.wrapping_sub(start) as usize) < register.span
        });
        let found = found.map(|(index, register, start)| match is_write {
            true => (index, start, register.is_writable()),
            false => (index, start, register.is_readable()),
        });
        found.max_by_key(|it| it.2)
    }

    /// Each copy of a register: its index in `items`, its spec and its address.
    fn registers(&self) -> impl Iterator<Item = (usize, &Register, u32)> {
        let copies = self.copies.iter().zip(self.spec.commands.len()..);
        copies.map(|(&(register, start), index)| (index, &self.spec.registers[register], start))
    }

    fn page(&self) -> Option<i64> {
        let select = self.spec.page_register()?;
        let (index, ..) = self.registers().find(|it| it.1.name == select.name)?;
        select.layout.fields.first()?.get(&self.items[index].bytes)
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
