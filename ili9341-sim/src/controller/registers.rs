//! The bytes that the chip keeps for each command.

use std::{fmt, sync::Arc};

use ili9341_spec::model::{Chip, Command, Layout, Reset};

use super::names::{AddressBit, Flag, Handle};

/// The stored parameters of one command, or the reply that a read command would give.
#[derive(Clone)]
pub struct Register {
    pub(super) chip: Arc<Chip>,
    pub(super) index: usize,
    pub(super) slot: Slot,
}

impl Register {
    /// Its command in the spec.
    pub fn command(&self) -> &Command {
        &self.chip.commands[self.index]
    }

    /// Its bytes. One whose value is not known holds just its fixed bits.
    pub fn bytes(&self) -> &[u8] {
        &self.slot.bytes
    }

    /// The code in the field with this readable or datasheet name; for an array, its first.
    pub fn field(&self, name: &str) -> Option<i64> {
        self.command().layout()?.field(name)?.get(self.bytes())
    }

    /// Whether every byte has been written or has a documented reset value.
    pub fn is_known(&self) -> bool {
        self.slot.known.iter().all(|&known| known)
    }

    /// Whether the byte at `index` has been written or has a documented reset value.
    pub fn is_byte_known(&self, index: usize) -> bool {
        self.slot.known.get(index) == Some(&true)
    }

    /// Whether any byte has been written since the last reset that affects it.
    pub fn was_written(&self) -> bool {
        self.slot.written > 0
    }
}

impl fmt::Debug for Register {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {:02X?}", self.command().name, self.bytes())
    }
}

#[derive(Clone, Debug, Default)]
pub(super) struct Slot {
    pub(super) bytes: Vec<u8>,
    pub(super) known: Vec<bool>,
    /// How many leading bytes the host has written.
    pub(super) written: usize,
}

impl Slot {
    fn load(&mut self, layout: &Layout, reset: &Reset) {
        let values: &[Option<u8>] = match reset {
            Reset::Unchanged => return,
            Reset::Bytes(bytes) => bytes,
            _ => &[],
        };
        self.bytes.clone_from(&layout.fixed_ones);
        self.known.clear();
        self.known.resize(layout.size(), false);
        self.written = 0;
        for ((byte, known), value) in self.bytes.iter_mut().zip(&mut self.known).zip(values) {
            if let Some(value) = value {
                (*byte, *known) = (*value, true);
            }
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum ResetKind {
    PowerOn,
    Hardware,
    Software,
}

/// One slot for each command of the chip, in the same order.
#[derive(Clone, Debug)]
pub(super) struct Registers(pub(super) Vec<Slot>);

impl Registers {
    pub(super) fn new(chip: &Chip) -> Self {
        Self(vec![Slot::default(); chip.commands.len()])
    }

    pub(super) fn reset(&mut self, chip: &Chip, kind: ResetKind) {
        for (slot, command) in self.0.iter_mut().zip(&chip.commands) {
            let reset = match kind {
                ResetKind::PowerOn => &command.resets.power_on,
                ResetKind::Hardware => &command.resets.hardware,
                ResetKind::Software => &command.resets.software,
            };
            match command.layout() {
                Some(layout) => slot.load(layout, reset),
                None => *slot = Slot::default(),
            }
        }
    }

    pub(super) fn forget(&mut self) {
        self.0.iter_mut().for_each(|slot| slot.known.fill(false));
    }

    /// Overwrites the leading bytes and leaves the rest (ILI9341 datasheet 7.1.11).
    pub(super) fn store(&mut self, index: usize, bytes: &[u8]) {
        let slot = &mut self.0[index];
        slot.bytes[..bytes.len()].copy_from_slice(bytes);
        slot.known[..bytes.len()].fill(true);
        slot.written = slot.written.max(bytes.len());
    }

    /// Changes a field as the chip itself would, without counting it as written.
    pub(super) fn set(&mut self, handle: &Handle, value: i64) {
        if let Some((index, field)) = &handle.0 {
            field.set(&mut self.0[*index].bytes, value);
        }
    }

    /// The field's code, whether or not it is documented.
    pub(super) fn get(&self, handle: &Handle) -> Option<i64> {
        let (index, field) = handle.0.as_ref()?;
        field.get(&self.0[*index].bytes)
    }

    /// The field's code, if it was written or has a documented reset value.
    pub(super) fn known(&self, handle: &Handle) -> Option<i64> {
        let (index, field) = handle.0.as_ref()?;
        let slot = &self.0[*index];
        let known = field.slices.iter().all(|slice| slot.known[slice.byte]);
        field.get(&slot.bytes).filter(|_| known)
    }

    /// The field's code, if the host wrote it.
    pub(super) fn written(&self, handle: &Handle) -> Option<i64> {
        let (index, field) = handle.0.as_ref()?;
        let slot = &self.0[*index];
        field.get(&slot.bytes[..slot.written])
    }

    /// The name of the field's code in its enum.
    pub(super) fn variant<'a>(&self, handle: &'a Handle) -> Option<&'a str> {
        let enumeration = handle.field()?.enumeration.as_ref()?;
        Some(&enumeration.variant_at(self.get(handle)?)?.name)
    }

    pub(super) fn flag(&self, handle: &Handle) -> bool {
        self.get(handle).is_some_and(|code| code != 0)
    }

    /// Whether a flag is on, if the chip has it.
    pub(super) fn state(&self, flag: &Flag) -> Option<bool> {
        Some(self.get(&flag.handle)? == flag.on)
    }

    pub(super) fn number(&self, handle: &Handle) -> u32 {
        self.get(handle).map_or(0, |code| code as u32)
    }

    /// A MADCTL bit as the chip uses it (ILI9341 datasheet 8.3.28).
    pub(super) fn address_bit(&self, bit: &AddressBit) -> bool {
        (self.state(&bit.bit) == Some(true)) != self.is_flipped(bit)
    }

    /// Whether a MADCTL bit has the opposite effect to that after reset.
    pub(super) fn is_flipped(&self, bit: &AddressBit) -> bool {
        self.flag(&bit.inverter) != bit.set_at_reset
    }
}
