//! Checks between entries, one per file. Mistakes within one entry are found by its reader.
//!
//! Items come in file order, inherited ones first. A clash between two inherited items was
//! reported in the parent, and is not reported again.

mod addresses;
mod display_commands;
mod identifiers;
mod lineage;
mod opcodes;
mod pages;

pub(crate) use identifiers::{methods, variants};
pub(crate) use pages::pages;

use crate::{chip::Item, diagnostics::Report, model::Chip, syntax::Span};

/// `name` is the place of the chip's name.
pub(crate) fn run(chip: &Chip, name: &Span, items: &[Item], report: &mut Report) {
    let (own, inherited): (Vec<_>, Vec<_>) =
        items.iter().partition(|item| item.span.same_file(name));
    let items = [inherited, own].concat();
    let since = report.count();
    lineage::check(chip, name, report);
    opcodes::check(&items, report);
    display_commands::check(chip, &items, report);
    addresses::check(&items, report);
    identifiers::types(chip, name, &items, report);
    report.forget_inherited(since, name);
}
