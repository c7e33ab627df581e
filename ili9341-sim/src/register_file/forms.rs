//! Which bytes of a register's forms are one byte of the chip.

use std::collections::HashMap;

use ili9341_spec::model::Addressing;

use super::{Location, RegisterFile};

/// For each byte that has several readings, all of them. The one that is no form comes first.
pub(super) fn shared_bytes(file: &RegisterFile) -> HashMap<Location, Vec<Location>> {
    let mut by_home = HashMap::<_, Vec<_>>::new();
    for (slot, form) in file.slots.iter().enumerate() {
        if file.register_of(slot).form_of.is_none() {
            continue;
        }
        for offset in 0..form.value.bytes.len() {
            let own = Location { slot, offset };
            if let Some(home) = home(file, own).filter(|&home| home != own) {
                by_home.entry(home).or_insert_with(|| vec![home]).push(own);
            }
        }
    }
    let groups = by_home.into_values();
    let members =
        groups.flat_map(|group| group.clone().into_iter().map(move |at| (at, group.clone())));
    members.collect()
}

/// Where the byte of a form is kept: in the register that it names, or else in a neighbour of that,
/// or else in the first form that reaches so far.
fn home(file: &RegisterFile, byte: Location) -> Option<Location> {
    let (form, start) = (file.register_of(byte.slot), file.slots[byte.slot].start);
    let has_byte_addresses = file.spec.addressing == Addressing::Byte && !form.stream;
    let address = start
        + if has_byte_addresses {
            byte.offset as u32
        } else {
            0
        };
    let candidates = file.by_address.get(&address)?.iter().filter_map(|&slot| {
        let offset = match has_byte_addresses {
            true => (address - file.slots[slot].start) as usize,
            false => byte.offset,
        };
        let other = file.register_of(slot);
        let is_alike = [None, form.page].contains(&other.page) && other.stream == form.stream;
        (is_alike && offset < file.slots[slot].value.bytes.len())
            .then_some(Location { slot, offset })
    });
    candidates.min_by_key(|at| {
        let other = file.register_of(at.slot);
        let is_named = form.form_of.as_ref() == Some(&other.name);
        (
            !is_named,
            other.form_of.is_some(),
            other.is_readable() != form.is_readable(),
        )
    })
}
