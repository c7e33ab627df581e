//! What the fake holds, and its record of the traffic.

use std::sync::Arc;

use ili9341_spec::model::{Chip, Direction, Reset};

use super::{access::Pointer, contents::Hook, item::Item, serial::Lines, timing::Timing};
use crate::{
    frame::{Frame, Wire, hex},
    register_file::{Location, RegisterFile, Value},
};

#[derive(Debug)]
pub(super) struct State {
    pub(super) spec: Arc<Chip>,
    pub(super) registers: RegisterFile,
    /// The commands in the spec's order, the slots of `registers`, and a status that is a layout.
    pub(super) items: Vec<Item>,
    pub(super) lines: Lines,
    pub(super) pointer: Pointer,
    pub(super) timing: Timing,
    /// The verb, name and bytes of each line.
    log: Vec<(&'static str, String, Vec<u8>)>,
    /// Whether the last line belongs to this read or write.
    pub(super) is_line_open: bool,
    pub(super) sent: Vec<Vec<u8>>,
    pub(super) errors: Vec<String>,
    pub(super) hooks: Vec<Hook>,
    /// The items whose hooks are due.
    pub(super) written: Vec<usize>,
}

impl State {
    pub(super) fn new(spec: Arc<Chip>) -> Self {
        let mut state = Self {
            registers: RegisterFile::from_chip(Arc::clone(&spec)),
            lines: Lines::default(),
            timing: Timing::new(&spec),
            spec,
            items: Vec::new(),
            pointer: Pointer::Nowhere,
            log: Vec::new(),
            is_line_open: false,
            sent: Vec::new(),
            errors: Vec::new(),
            hooks: Vec::new(),
            written: Vec::new(),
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
        let status = self.spec.bus.status.as_ref();
        let status = status
            .and_then(|name| self.spec.layout(name))
            .map(Item::of_record);
        self.items = commands.chain(registers).chain(status).collect();
        self.pointer = Pointer::Nowhere;
        self.lines.forget();
        self.timing.forget();
    }

    /// Gives each command what it holds after a soft reset. A reply that the test has set stays,
    /// unless the spec says what it becomes.
    fn reset_commands(&mut self) {
        for (command, item) in self.spec.commands.iter().zip(&mut self.items) {
            let reset = &command.resets.software;
            match (&mut item.request, &mut item.reply) {
                (Some(value), _) => value.reset(reset),
                (None, Some(value)) if matches!(reset, Reset::Bytes(_)) => value.reset(reset),
                _ => {}
            }
        }
    }

    /// The frame of `spec`, which is this chip's, with the page of commands that is selected.
    pub(super) fn frame<'a>(&self, spec: &'a Chip, wire: Wire) -> Frame<'a> {
        let page = spec.page_command().and_then(|select| {
            let request = self.items[self.index(&select.name)].request.as_ref()?;
            request
                .layout()
                .fields
                .first()?
                .get(&request.bytes)?
                .try_into()
                .ok()
        });
        Frame {
            page,
            ..Frame::new(spec, wire)
        }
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

    /// The slot in `registers` of the item at `index`, if that is a register.
    fn slot(&self, index: usize) -> Option<usize> {
        let slot = index.checked_sub(self.spec.commands.len());
        slot.filter(|&slot| slot < self.registers.slots().len())
    }

    /// What the host reads from an item: a register's value, or a command's reply.
    pub(super) fn value(&self, index: usize) -> Option<&Value> {
        match self.slot(index) {
            Some(slot) => Some(&self.registers.slots()[slot].value),
            None => self.items[index].reply.as_ref(),
        }
    }

    /// Replaces the bytes of that value, as the chip itself would.
    pub(super) fn set_value(&mut self, index: usize, bytes: Vec<u8>) {
        if let Some(slot) = self.slot(index) {
            self.registers.value_mut(slot).bytes = bytes;
            self.registers.update_forms(slot);
            return;
        }
        for (form, _) in self.readings(index, 0) {
            if let Some(reply) = &mut self.items[form].reply {
                copy_start(&bytes, &mut reply.bytes);
            }
        }
    }

    /// The byte at `offset` of an item, as each of its forms has it: an index and an offset.
    fn readings(&self, index: usize, offset: usize) -> Vec<(usize, usize)> {
        let first_slot = self.spec.commands.len();
        match self.slot(index) {
            Some(slot) => (self.registers.readings(Location { slot, offset }))
                .map(|at| (first_slot + at.slot, at.offset))
                .collect(),
            None if index < first_slot => (self.spec.forms_of(index))
                .map(|form| (form, offset))
                .collect(),
            None => vec![(index, offset)],
        }
    }

    /// Takes the request of the command at `index`, and reports its mistakes.
    pub(super) fn take_request(&mut self, index: usize, request: &[u8]) {
        let mistakes = self.items[index].take_request(request);
        self.errors.extend(mistakes);
        let taken = self.items[index]
            .request
            .as_ref()
            .map(|value| value.bytes.clone());
        for form in Vec::from_iter(self.spec.forms_of(index)) {
            if let (Some(taken), Some(value)) = (&taken, &mut self.items[form].request) {
                copy_start(taken, &mut value.bytes);
            }
            self.written.push(form);
        }
        let values = self.spec.commands[index].resets_chip.as_ref();
        if values.is_some_and(|values| values.matches(request)) {
            self.registers.reset_to(|resets| &resets.software);
            self.reset_commands();
        }
    }

    pub(super) fn size(&self, index: usize) -> usize {
        self.value(index).map_or(0, |value| value.bytes.len())
    }

    /// The byte that the host reads at `offset` of an item.
    pub(super) fn read(&mut self, index: usize, offset: usize) -> u8 {
        let size = self.size(index);
        let is_reply = self.slot(index).is_none() && offset < size;
        let item = &mut self.items[index];
        if item.is_stream {
            // A command's reply comes before its stream.
            if let Some(byte) = (!is_reply).then(|| item.queue.pop_front()).flatten() {
                return byte;
            }
        } else {
            for (form, offset) in self.readings(index, offset) {
                let (size, item) = (self.size(form), &mut self.items[form]);
                if offset == 0 && !item.is_stream && !item.queue.is_empty() {
                    let next = item.queue.drain(..size).collect();
                    self.set_value(form, next);
                }
            }
        }
        let Some(offset) = offset.checked_rem(size) else {
            return 0;
        };
        match self.slot(index) {
            Some(slot) => self.registers.load(Location { slot, offset }),
            None => self.items[index]
                .reply
                .as_mut()
                .map_or(0, |reply| reply.read(offset)),
        }
    }

    /// Takes a byte that the host writes to a register, and reports its mistakes.
    pub(super) fn write(&mut self, at: Location, byte: u8) {
        let index = self.spec.commands.len() + at.slot;
        for (form, _) in self.readings(index, at.offset) {
            if !self.written.contains(&form) {
                self.written.push(form);
            }
        }
        if self.items[index].is_stream {
            return self.items[index].streamed.push(byte);
        }
        if self.registers.store(at, byte) {
            return self.reset_commands();
        }
        let mut mistakes = Vec::new();
        for at in self.registers.readings(at) {
            if !self.registers.allows(at.slot, Direction::Write) {
                continue;
            }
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

    pub(super) fn report(&mut self, error: String) {
        if !self.is_line_open || self.errors.last() != Some(&error) {
            self.errors.push(error);
        }
    }

    pub(super) fn record(&mut self, verb: &'static str, name: String, bytes: &[u8]) {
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

fn copy_start(from: &[u8], to: &mut [u8]) {
    let len = from.len().min(to.len());
    to[..len].copy_from_slice(&from[..len]);
}
