//! A chip's registers, which behave as its spec says: resets, pages and the rules of access.
//!
//! The touch chips, the fake and the decoder share it. It is not a stable API.

mod value;

use std::{collections::HashMap, sync::Arc};

use ili9341_spec::model::{Chip, Direction, Register, Reset, Resets};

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
#[derive(Clone, Copy, Debug)]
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
        };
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
            slot.value.reset(kind(&register.resets));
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
            .max_by_key(|&slot| self.allows(slot, direction))?;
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
        self.slots[at.slot].value.read(at.offset)
    }

    /// A write from the bus. A read-only register ignores it.
    pub fn store(&mut self, at: Location, byte: u8) {
        if self.allows(at.slot, Direction::Write) {
            self.slots[at.slot].value.write(at.offset, byte);
        }
    }
}
