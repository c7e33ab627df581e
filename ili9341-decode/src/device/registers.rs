//! A chip whose registers lie at addresses, such as a touch controller.

use std::{ops::Range, sync::Arc};

use ili9341_sim::register_file::{Location, RegisterFile};
use ili9341_spec::model::{Access, Direction, Field, Register};

use super::{model::Device, state::State};
use crate::{
    Error, Finding, Place, Result, Sent, Severity, Target,
    input::{Bus, Format},
    reading::Reading,
};

pub(super) struct Registers<'a> {
    target: &'a Target,
    file: RegisterFile,
    findings: Vec<(u64, Finding)>,
}

impl<'a> Registers<'a> {
    pub(super) fn new(target: &'a Target) -> Self {
        Self {
            target,
            file: RegisterFile::from_chip(Arc::clone(&target.chip)),
            findings: Vec::new(),
        }
    }

    fn register(&self, slot: usize) -> &'a Register {
        &self.target.chip.registers[self.file.slots()[slot].register]
    }

    /// The page that is selected, if the chip has pages and that is known.
    fn page(&self) -> Option<u16> {
        let is_known = !self.file.page_selector()?.known().contains(&None);
        self.file.page().filter(|_| is_known)
    }

    /// What a write to `address` reaches, or else the read-only register there.
    fn find(&self, address: u32) -> Option<Location> {
        let at = self.file.find(address, Direction::Write)?;
        Some(at).filter(|_| self.register(at.slot).page.is_none() || self.page().is_some())
    }

    /// Writes the bytes of `sent` to rising addresses.
    fn write(&mut self, sent: &mut Sent<'a>) -> Vec<Finding> {
        let (mut address, mut rest) = (u32::from(sent.opcode), &sent.data.kept[..]);
        let mut findings = Vec::new();
        loop {
            let Some(Location { slot, offset }) = self.find(address) else {
                let chip = &self.target.chip;
                let page = match (self.page(), &chip.page_select) {
                    (Some(page), _) => format!(" on page {page}"),
                    (None, Some(name)) => format!(" until {name} selects a page"),
                    (None, None) => String::new(),
                };
                let message = format!("{address:02X}h is not a register of {}{page}", chip.name);
                let fix = "Check that the sequence is meant for this chip, or leave the write out.";
                findings.push(Finding::warning("unknown-register", message, fix));
                return findings;
            };
            let register = self.register(slot);
            let (bytes, after) = rest.split_at(rest.len().min(register.layout.size() - offset));
            // The listing shows what was written, also to flags and triggers.
            let mut shown = self.file.slots()[slot].value.known();
            for (offset, &byte) in (offset..).zip(bytes) {
                self.file.store(Location { slot, offset }, byte);
                shown[offset] = Some(byte);
            }
            let mut readings = readings(register, &shown, offset..offset + bytes.len());
            findings.extend(check(register, address, offset, bytes, &readings));
            if (readings.iter()).any(|it| it.field.name == "soft_reset" && it.code() == Some(1)) {
                self.file.reset_to(|resets| &resets.software);
            }
            if address != u32::from(sent.opcode) {
                let name = Some(register.name.as_str());
                readings.iter_mut().for_each(|it| it.register = name);
            }
            sent.readings.extend(readings);
            rest = after;
            if !register.stream {
                address = self.file.slots()[slot].start + register.span as u32;
            }
            if rest.is_empty() {
                return findings;
            }
        }
    }
}

/// The writable fields that have bits in the `written` bytes of a register, and none unknown.
fn readings<'a>(
    register: &'a Register,
    stored: &[Option<u8>],
    written: Range<usize>,
) -> Vec<Reading<'a>> {
    let bytes: Vec<_> = stored.iter().map(|byte| byte.unwrap_or(0)).collect();
    let shown = |field: &&Field| {
        let element = |index| field.slices_of(index).map(|it| it.byte);
        let places = || (0..field.count()).flat_map(element);
        field.access != Access::ReadOnly
            && places().any(|at| written.contains(&at))
            && places().all(|at| stored[at].is_some())
    };
    let fields = register.layout.fields.iter().filter(shown);
    fields.filter_map(|it| Reading::new(it, &bytes)).collect()
}

/// Judges `bytes`, written at `address`, which is `offset` bytes into `register`.
fn check(
    register: &Register,
    address: u32,
    offset: usize,
    bytes: &[u8],
    readings: &[Reading<'_>],
) -> Vec<Finding> {
    let about = |severity, rule, predicate: &str, fix: &str| {
        let message = format!("{} ({address:02X}h) {predicate}", register.name);
        Finding {
            source: register.docs.source.clone(),
            ..Finding::new(severity, rule, message, fix)
        }
    };
    if bytes.is_empty() {
        let fix = "Give the value after the address. Reads have no place in a listing.";
        let rule = "too-few-parameters";
        return vec![about(Severity::Warning, rule, "gets no value", fix)];
    }
    if register.access == Access::ReadOnly {
        let predicate = "is read-only, so the write has no effect";
        let fix = "Check the address.";
        return vec![about(Severity::Warning, "read-only", predicate, fix)];
    }
    let (layout, reset) = (&register.layout, register.resets.power_on.known());
    let mut findings = Vec::new();
    for (at, &byte) in (offset..).zip(bytes) {
        let corrected = byte & !layout.fixed_mask[at] | layout.fixed_ones[at];
        if corrected != byte && reset.as_ref().is_none_or(|reset| reset[at] != byte) {
            let predicate = format!("changes fixed bits with {byte:02X}h");
            let fix = format!("Write {corrected:02X}h.");
            findings.push(about(Severity::Warning, "fixed-bits", &predicate, &fix));
        }
    }
    for reading in readings.iter().filter(|reading| !reading.is_legal()) {
        let field = reading.field;
        let is_reset_value = reset.as_ref().and_then(|it| field.get(it)) == reading.code();
        let severity = if field.enumeration.is_some() || is_reset_value {
            Severity::Warning
        } else {
            Severity::Error
        };
        let ranges = field.legal.iter();
        let legal = ranges.map(|range| format!("{} to {}", range.start(), range.end()));
        let fix = format!("Use {}.", legal.collect::<Vec<_>>().join(" or "));
        let (name, short) = (&field.name, &field.datasheet_name);
        let predicate = format!("sets {name} ({short}) to {reading}");
        findings.push(about(severity, "prohibited-value", &predicate, &fix));
    }
    findings
}

impl<'a> Device<'a> for Registers<'a> {
    fn start(&mut self, format: Format, _: Option<Bus>) -> Result {
        if format.is_capture() {
            return Err(Error::new(format!(
                "captures are decoded for display controllers only; for {}, give a listing or C code",
                self.target.chip.name
            )));
        }
        let chip = &self.target.chip;
        if chip.address_bits > 8 {
            return Err(Error::new(format!(
                "only writes to 8-bit addresses are decoded, and those of {} have {} bits",
                chip.name, chip.address_bits
            )));
        }
        for (address, bytes) in self.target.assumed.iter().filter_map(|it| it.split_first()) {
            let mut sent = Sent::new(0, Place::Step(0), None, *address);
            sent.add_data(bytes);
            self.write(&mut sent);
        }
        Ok(())
    }

    fn open(&mut self, sent: &mut Sent<'a>) {
        let found = self.find(sent.opcode.into());
        sent.name = found.map(|at| self.register(at.slot).name.as_str());
    }

    fn close(&mut self, sent: &mut Sent<'a>) {
        for mut finding in self.write(sent) {
            (finding.opcode, finding.command_index) = (Some(sent.opcode), Some(sent.index));
            self.findings.push((sent.index + 1, finding.at(sent.place)));
        }
    }

    fn finish(&mut self) -> Vec<(u64, Finding)> {
        std::mem::take(&mut self.findings)
    }

    fn state(&self) -> State {
        let mut state = State::default();
        for slot in self.file.slots() {
            let Register {
                name,
                layout,
                access,
                page,
                stream,
                ..
            } = &self.target.chip.registers[slot.register];
            // The others keep nothing of what is written.
            if matches!(access, Access::ReadWrite | Access::WriteOnly) && !stream {
                let mut own = State::default();
                own.add_fields(slot.start as u8, name, layout, &slot.value.known());
                // Pages share addresses, so each has a range of orders to itself.
                let first = usize::from(page.unwrap_or(0)) << 16;
                let settings = own.0.into_iter();
                state
                    .0
                    .extend(settings.map(|((at, order), it)| ((at, first + order), it)));
            }
        }
        let writable = |setting: &super::Setting| {
            let name = setting.item.as_deref().unwrap_or_default();
            let register = self.target.chip.register(name);
            let field = register.and_then(|it| it.layout.field(&setting.field));
            field.is_none_or(|field| field.access != Access::ReadOnly)
        };
        state.0.retain(|_, setting| writable(setting));
        state
    }
}
