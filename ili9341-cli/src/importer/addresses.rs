//! Settles the addressing, and finds the items that share an address or an opcode.

use std::collections::{BTreeMap, BTreeSet};

use crate::{
    Problem,
    draft::{Access, Draft, Item},
};

pub(crate) fn settle(draft: &mut Draft, is_indexed: Option<bool>) -> Result<(), Problem> {
    match is_indexed {
        Some(is_indexed) => draft.is_indexed = is_indexed,
        None => infer(draft)?,
    }
    link_forms(draft);
    Ok(())
}

fn starts(item: &Item) -> Vec<u64> {
    match item.register() {
        Some(register) if !register.copies.is_empty() => {
            register.copies.iter().map(|&copy| copy.into()).collect()
        }
        _ => vec![item.address.into()],
    }
}

fn bytes(item: &Item) -> u64 {
    let register = item.register().filter(|register| !register.is_stream);
    register.map_or(1, |register| register.bytes().into())
}

/// Only a register of several bytes tells: the next one starts within it, or right after it.
fn infer(draft: &mut Draft) -> Result<(), Problem> {
    let registers = || draft.items.iter().filter(|item| item.register().is_some());
    let Some(first_wide) = registers().find(|item| bytes(item) > 1) else {
        return Ok(());
    };
    let own = || registers().filter(|item| !item.may_overlap);
    let taken: BTreeSet<_> = own().flat_map(starts).collect();
    let (mut within, mut after) = (Vec::new(), Vec::new());
    for item in own().filter(|item| bytes(item) > 1) {
        let start = u64::from(item.address);
        match taken.range(start + 1..).next().map(|next| next - start) {
            Some(distance) if distance < bytes(item) => within.push(item),
            Some(distance) if distance == bytes(item) => after.push(item),
            _ => {}
        }
    }
    let is_indexed = within.len() > after.len();
    let (item, place) = match (within.first(), after.first()) {
        (Some(item), _) if is_indexed => (item, "within"),
        (None, Some(item)) => (item, "right after"),
        (example, _) => {
            let item = example.unwrap_or(&first_wide);
            let message = format!(
                "`{}` has {} bytes, and the file does not settle the addressing. Add `--addressing \
                 byte` if each byte has an address, or `--addressing index` if each register has one",
                item.name,
                bytes(item)
            );
            return Err(Problem::new(item.line, message));
        }
    };
    let reason = format!(
        "The next address lies {place} the {} bytes of {}.",
        bytes(item),
        item.name
    );
    (draft.is_indexed, draft.addressing_reason) = (is_indexed, Some(reason));
    Ok(())
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Space {
    Reads,
    Writes,
    Opcodes,
}

fn spaces(item: &Item) -> &'static [Space] {
    match item.register().map(|register| register.access) {
        None => &[Space::Opcodes],
        Some(Access::ReadOnly | Access::ReadToClear) => &[Space::Reads],
        Some(Access::WriteOnly) => &[Space::Writes],
        Some(_) => &[Space::Reads, Space::Writes],
    }
}

/// Makes an item a form of the earlier one whose address it uses.
fn link_forms(draft: &mut Draft) {
    // By first address: the last, and the item.
    let mut owners = BTreeMap::<(Space, u64), (u64, usize)>::new();
    for index in 0..draft.items.len() {
        let item = &draft.items[index];
        let span = if draft.is_indexed { 1 } else { bytes(item) };
        let places = starts(item)
            .into_iter()
            .flat_map(|start| spaces(item).iter().map(move |&space| (space, start)));
        let places: Vec<_> = places.collect();
        let owner = places.iter().find_map(|&(space, start)| {
            let (_, &(last, owner)) = owners
                .range((space, 0)..(space, start + span))
                .next_back()?;
            (last >= start).then_some(owner)
        });
        let Some(owner) = owner else {
            owners.extend(
                places
                    .into_iter()
                    .map(|place| (place, (place.1 + span - 1, index))),
            );
            continue;
        };
        let (earlier, later) = draft.items.split_at_mut(index);
        let (first, second) = (&mut earlier[owner], &mut later[0]);
        second.form_of = Some(first.name.clone());
        // A doubt about one of them explains the clash.
        if !first.may_overlap
            && !second.may_overlap
            && first.doubts.is_empty()
            && second.doubts.is_empty()
        {
            let what = first.register().map_or("opcode", |_| "address");
            let message = format!("`{}` and `{}` have one {what}", first.name, second.name);
            first.doubt(second.line, &message);
            second.doubt(second.line, &message);
        }
    }
}
