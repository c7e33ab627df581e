//! Follows reads and writes through a chip's registers.

use std::{sync::Arc, time::Duration};

use ili9341_sim::frame::{Frame, Start, Transaction};
use ili9341_sim::register_file::{Location, RegisterFile};
use ili9341_spec::model::{Access, Addressing, Chip, Direction, Field, Register};

use super::{checks::Subject, state::State};
use crate::{Finding, Sent, reading::Reading};

pub(super) struct Registers<'a> {
    chip: &'a Chip,
    file: RegisterFile,
}

impl<'a> Registers<'a> {
    pub(super) fn new(chip: &'a Arc<Chip>) -> Self {
        let file = RegisterFile::from_chip(Arc::clone(chip));
        Self { chip, file }
    }

    pub(super) fn reset(&mut self) {
        self.file.reset_to(|resets| &resets.software);
    }

    /// The page that is selected, if the chip has pages and that is known.
    fn page(&self) -> Option<u16> {
        let is_known = !self.file.page_selector()?.known().contains(&None);
        self.file.page().filter(|_| is_known)
    }

    fn find(&self, address: u32, direction: Direction) -> Option<(&'a Register, Location)> {
        let at = self.file.find(address, direction)?;
        let register = &self.chip.registers[self.file.slots()[at.slot].register];
        (register.page.is_none() || self.page().is_some()).then_some((register, at))
    }

    /// Names the register at which `sent` starts, and writes its data. Gives the pause that is due.
    pub(super) fn take(
        &mut self,
        sent: &mut Sent<'a>,
        frame: &Frame<'_>,
        opened: &Transaction,
        found: &mut Vec<Finding>,
    ) -> Option<Duration> {
        let Start::Register { address, .. } = opened.start else {
            return None;
        };
        let direction = [Direction::Write, Direction::Read][usize::from(opened.is_read)];
        (sent.address, sent.is_register_read) = (address, opened.is_read);
        sent.digits = usize::from(self.chip.address_bits / 4);
        let Some((register, at)) = self.find(address, direction) else {
            found.push(self.unknown(address, frame));
            return None;
        };
        sent.name = Some(&register.name);
        sent.copy = (register.addresses().nth(1)).and(Some(self.file.slots()[at.slot].copy));
        let access = (opened.start, &opened.data[..], direction);
        (!opened.is_read).then(|| self.pass(sent, frame, access, found))?
    }

    /// Writes bytes to the registers from a start on, or takes them as read from there.
    pub(super) fn pass(
        &mut self,
        sent: &mut Sent<'a>,
        frame: &Frame<'_>,
        (start, mut rest, direction): (Start, &[u8], Direction),
        found: &mut Vec<Finding>,
    ) -> Option<Duration> {
        let Start::Register { address, flags, .. } = start else {
            return None;
        };
        let (framing, is_write) = (frame.framing, direction == Direction::Write);
        let increments = [framing.reads_increment, framing.writes_increment][usize::from(is_write)];
        let step_flags = flags & (framing.increment_flag | framing.hold_flag);
        let rises = increments && step_flags == framing.increment_flag;
        let (mut address, mut wait) = (address, None);
        loop {
            let Some((register, Location { slot, offset })) = self.find(address, direction) else {
                if is_write {
                    found.push(self.unknown(address, frame));
                    return wait;
                }
                // A read may run across a gap between registers.
                (address, rest) = (address.wrapping_add(rises.into()), rest.get(1..)?);
                continue;
            };
            let (size, flag) = match register.layout.size() - offset {
                size if register.stream => (size, framing.stream_flag),
                size if rises || self.chip.addressing == Addressing::Index => (size, 0),
                _ => (1, framing.increment_flag),
            };
            let (bytes, after) = rest.split_at(rest.len().min(size));
            // The listing shows what was written, also to flags and triggers.
            let mut shown = self.file.slots()[slot].value.known();
            shown
                .iter_mut()
                .for_each(|byte| *byte = byte.filter(|_| is_write));
            for (offset, &byte) in (offset..).zip(bytes) {
                shown[offset] = Some(byte);
                if is_write {
                    self.file.store(Location { slot, offset }, byte);
                }
            }
            let mut readings = readings(register, &shown, offset..offset + bytes.len(), is_write);
            let label = format!("{} ({address:02X}h)", register.name);
            let mut subject = Subject(label, &register.docs, &register.resets, found);
            let lacks_flag = !after.is_empty() && flags & flag != flag;
            if lacks_flag {
                let fix = format!("Set {flag:02X}h with the address.");
                subject.error("missing-flag", "lacks the flag for several bytes", &fix);
            }
            if is_write {
                subject.check_write(register, offset, bytes, &readings);
                wait = wait.max(register.wait);
                if (readings.iter()).any(|it| it.field.name == "soft_reset" && it.codes == [1]) {
                    self.reset();
                }
            }
            let other = (address != sent.address).then_some(register.name.as_str());
            readings.iter_mut().for_each(|it| it.register = other);
            sent.readings.extend(readings);
            if after.is_empty() || register.stream || lacks_flag {
                return wait;
            } else if rises {
                address = (self.file.slots()[slot].start).wrapping_add(register.span as u32);
            }
            rest = after;
        }
    }

    fn unknown(&self, address: u32, frame: &Frame<'_>) -> Finding {
        let page = match (self.page(), self.chip.page_register()) {
            (Some(page), _) => format!(" on page {page}"),
            (None, Some(select)) => format!(" until {} selects a page", select.name),
            (None, None) => String::new(),
        };
        let message = format!(
            "{address:02X}h is not a register of {}{page}",
            self.chip.name
        );
        let mut fix = "Check that the sequence is meant for this chip.".to_owned();
        if frame.is_i2c() && self.chip.bus.spi.is_some() {
            fix += " For a listing of the bytes on SPI, give --bus spi.";
        }
        Finding::warning("unknown-register", message, fix)
    }

    pub(super) fn state(&self) -> State {
        let mut state = State::default();
        for slot in self.file.slots() {
            let register = &self.chip.registers[slot.register];
            // The others keep nothing of what is written.
            let is_kept = matches!(register.access, Access::ReadWrite | Access::WriteOnly);
            if is_kept && !register.stream {
                let key = (slot.start, usize::from(register.page.unwrap_or(0)));
                state.add_fields(key, &register.name, &register.layout, &slot.value.known());
            }
        }
        state
    }
}

/// The fields that have bits in the `passed` bytes of a register, and none unknown.
fn readings<'a>(
    register: &'a Register,
    stored: &[Option<u8>],
    passed: std::ops::Range<usize>,
    is_write: bool,
) -> Vec<Reading<'a>> {
    let bytes: Vec<_> = stored.iter().map(|byte| byte.unwrap_or(0)).collect();
    let shown = |field: &&Field| {
        let element = |index| field.slices_of(index).map(|it| it.byte);
        let places = || (0..field.count()).flat_map(element);
        field.access != [Access::WriteOnly, Access::ReadOnly][usize::from(is_write)]
            && places().any(|at| passed.contains(&at))
            && places().all(|at| stored[at].is_some())
    };
    let fields = register.layout.fields.iter().filter(shown);
    fields.filter_map(|it| Reading::new(it, &bytes)).collect()
}
