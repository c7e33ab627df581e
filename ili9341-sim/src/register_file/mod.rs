//! A chip's registers, which behave as its spec says: resets, pages and the rules of access.
//!
//! The touch chips, the fake and the decoder share it. It is not a stable API.

mod forms;
mod value;

use std::{collections::HashMap, sync::Arc};

use ili9341_spec::model::{Addressing, Chip, Direction, Register, Reset, Resets};

pub use self::value::Value;

/// Every copy of every register of a chip.
#[derive(Debug)]
pub struct RegisterFile {
    pub(crate) spec: Arc<Chip>,
    slots: Vec<Slot>,
    /// The slots that hold each address, on any page and in either direction.
    by_address: HashMap<u32, Vec<usize>>,
    /// Each register's first slot.
    by_name: HashMap<String, usize>,
    /// The readings of each byte that a form covers.
    shared: HashMap<Location, Vec<Location>>,
}

/// One register, or one copy of a repeated register.
#[derive(Debug)]
pub struct Slot {
    /// Its index in the spec's registers.
    pub register: usize,
    /// Which copy it is.
    pub copy: usize,
    /// Its first address.
    pub start: u32,
    /// What it holds.
    pub value: Value,
}

/// One byte of the file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Location {
    /// An index into [`RegisterFile::slots`].
    pub slot: usize,
    /// The byte's place in that slot.
    pub offset: usize,
}

impl RegisterFile {
    /// The registers of `spec`, just powered on.
    pub fn from_chip(spec: Arc<Chip>) -> Self {
        let (mut slots, mut by_name) = (Vec::new(), HashMap::new());
        let mut by_address = HashMap::<_, Vec<_>>::new();
        for (index, register) in spec.registers.iter().enumerate() {
            by_name.insert(register.name.clone(), slots.len());
            let value = Value::new(&register.layout);
            for (copy, start) in register.addresses().enumerate() {
                for address in (start..=u32::MAX).take(register.span) {
                    by_address.entry(address).or_default().push(slots.len());
                }
                slots.push(Slot {
                    register: index,
                    copy,
                    start,
                    value: value.clone(),
                });
            }
        }
        let mut file = Self {
            spec,
            slots,
            by_address,
            by_name,
            shared: HashMap::new(),
        };
        file.shared = forms::shared_bytes(&file);
        file.reset();
        file
    }

    /// Gives every register its power-on value.
    pub fn reset(&mut self) {
        self.reset_to(|resets| &resets.power_on);
    }

    /// Gives every register its value after one `kind` of reset.
    pub fn reset_to(&mut self, kind: fn(&Resets) -> &Reset) {
        for slot in &mut self.slots {
            let register = &self.spec.registers[slot.register];
            slot.value.reset(kind(register.resets_of(slot.copy)));
        }
        for readings in Vec::from_iter(self.shared.values().cloned()) {
            let is_known = |at: &&Location| self.slots[at.slot].value.byte(at.offset).1;
            self.spread(*readings.iter().find(is_known).unwrap_or(&readings[0]));
        }
    }

    /// The chip.
    pub fn spec(&self) -> Arc<Chip> {
        Arc::clone(&self.spec)
    }

    /// Every copy of every register, in the spec's order.
    pub fn slots(&self) -> &[Slot] {
        &self.slots
    }

    /// The register of which `slot` is a copy.
    pub fn register_of(&self, slot: usize) -> &Register {
        &self.spec.registers[self.slots[slot].register]
    }

    /// The slot of a register's first copy. The other copies follow it.
    pub fn slot_named(&self, name: &str) -> Option<usize> {
        self.by_name.get(name).copied()
    }

    /// For a change by the chip itself, whatever the access.
    pub(crate) fn value_mut(&mut self, slot: usize) -> &mut Value {
        &mut self.slots[slot].value
    }

    /// Gives the other forms of `slot` what was changed through [`value_mut`](Self::value_mut).
    pub(crate) fn update_forms(&mut self, slot: usize) {
        for offset in 0..self.slots[slot].value.bytes.len() {
            self.spread(Location { slot, offset });
        }
    }

    fn spread(&mut self, from: Location) {
        let byte = self.slots[from.slot].value.byte(from.offset);
        for at in self.shared.get(&from).into_iter().flatten() {
            self.slots[at.slot].value.set_byte(at.offset, byte);
        }
    }

    /// The byte `at` in each form that has it.
    pub fn readings(&self, at: Location) -> impl Iterator<Item = Location> + use<> {
        let shared = self.shared.get(&at).cloned().unwrap_or_default();
        shared
            .into_iter()
            .filter(move |&other| other != at)
            .chain([at])
    }

    /// The page register's value, if the chip has pages.
    pub fn page_selector(&self) -> Option<&Value> {
        let slot = self.slot_named(self.spec.page_select.as_deref()?)?;
        Some(&self.slots[slot].value)
    }

    /// The selected page, if the chip has pages. Bits that are not known count as 0.
    pub fn page(&self) -> Option<u16> {
        let selector = self.page_selector()?;
        let page = selector.layout().fields.first()?.get(&selector.bytes)?;
        page.try_into().ok()
    }

    /// The byte at `address` on the selected page. Where a read-only and a write-only register
    /// share it, `direction` chooses.
    pub fn find(&self, address: u32, direction: Direction) -> Option<Location> {
        let page = self.page();
        let slots = self.by_address.get(&address)?.iter().copied();
        let slot = slots
            .filter(|&slot| [None, page].contains(&self.register_of(slot).page))
            .max_by_key(|&slot| {
                // With an address for each register, the longest form takes all that is sent.
                let register = self.register_of(slot);
                let length =
                    (self.spec.addressing == Addressing::Index).then(|| register.layout.size());
                (
                    self.allows(slot, direction),
                    length,
                    register.form_of.is_none(),
                )
            })?;
        let offset = (address - self.slots[slot].start) as usize;
        Some(Location { slot, offset })
    }

    /// Whether `slot` can be read or written.
    pub fn allows(&self, slot: usize, direction: Direction) -> bool {
        match direction {
            Direction::Read => self.register_of(slot).is_readable(),
            Direction::Write => self.register_of(slot).is_writable(),
        }
    }

    /// A read from the bus.
    pub fn load(&mut self, at: Location) -> u8 {
        let (before, mut byte) = (self.slots[at.slot].value.bytes[at.offset], 0);
        let mut kept = before;
        for at in self.readings(at) {
            let value = &mut self.slots[at.slot].value;
            byte |= value.read(at.offset);
            kept &= value.bytes[at.offset];
        }
        self.slots[at.slot].value.bytes[at.offset] = kept;
        self.spread(at);
        byte
    }

    /// A write from the bus. A read-only register ignores it, and one with `resets_chip` may reset
    /// them all, which the result tells.
    pub fn store(&mut self, at: Location, byte: u8) -> bool {
        let mut resets = false;
        for at in self.readings(at) {
            if self.allows(at.slot, Direction::Write) {
                self.slots[at.slot].value.write(at.offset, byte);
                self.spread(at);
                let written = &self.slots[at.slot].value.written;
                let values = self.register_of(at.slot).resets_chip.as_ref();
                resets |= at.offset + 1 == written.len()
                    && values.is_some_and(|values| values.matches(written));
            }
        }
        if resets {
            self.reset_to(|resets| &resets.software);
        }
        resets
    }
}
