//! Opens a child that fits its parent as a release had it, but not as it is today.
//!
//! The child gets today's parent, except for the few items that are in its way. Those are as they
//! were, or absent if the parent has gained them since.

use std::sync::Arc;

use super::{ChipLoader, Item, ResolvedChip};
use crate::{diagnostics::Report, syntax::Node};

/// Something that a child inherits whole.
#[derive(Clone, Copy, PartialEq)]
enum Piece<'a> {
    Item(&'a str),
    Display,
    Bus,
}

/// The child in `root`, and the names of what it does not take from today's parent.
pub(crate) fn resolve(
    root: &Node,
    today: &ResolvedChip,
    earlier: &ResolvedChip,
) -> Option<(ResolvedChip, Vec<String>)> {
    let open = |kept: &[Piece<'_>]| {
        let mut loader = GivenParent {
            parent: mix(root, today, earlier, kept)?.into(),
            report: Report::default(),
        };
        super::resolve(root, &mut loader).filter(|chip| chip.valid)
    };
    let mut kept = vec![Piece::Display, Piece::Bus];
    for item in today.items.iter().chain(&earlier.items) {
        if !kept.contains(&Piece::Item(&item.name)) {
            kept.push(Piece::Item(&item.name));
        }
    }
    let mut chip = open(&kept)?;
    // Give up ever shorter runs of pieces, as long as the child still opens.
    let mut run = kept.len();
    while run > 1 {
        run = run.div_ceil(2);
        let mut start = 0;
        while start < kept.len() {
            let fewer = [&kept[..start], kept.get(start + run..).unwrap_or_default()].concat();
            match open(&fewer) {
                Some(opened) => (chip, kept) = (opened, fewer),
                None => start += run,
            }
        }
    }
    let names = kept.iter().map(|piece| match *piece {
        Piece::Item(name) => name.to_owned(),
        Piece::Display => "display".to_owned(),
        Piece::Bus => "bus".to_owned(),
    });
    Some((chip, names.collect()))
}

/// Today's parent, with the `kept` pieces as they were.
fn mix(
    root: &Node,
    today: &ResolvedChip,
    earlier: &ResolvedChip,
    kept: &[Piece<'_>],
) -> Option<ResolvedChip> {
    // An item with a place in the child's file is read again, and gets a type of its own.
    let extends = &root.get("extends")?.span;
    let is_kept = |name: &str| kept.contains(&Piece::Item(name));
    let mut parent = today.clone();
    parent.items.retain(|item| !is_kept(&item.name));
    for item in &mut parent.items {
        if item.enums().any(|used| is_kept(&used.name)) {
            item.span = extends.clone();
        }
    }
    for item in earlier.items.iter().filter(|item| is_kept(&item.name)) {
        parent.items.push(Item {
            span: extends.clone(),
            node: with_todays_safeguard(item, today),
            ..item.clone()
        });
    }
    if kept.contains(&Piece::Display) {
        parent.display.clone_from(&earlier.display);
    }
    if kept.contains(&Piece::Bus) {
        parent.bus.clone_from(&earlier.bus);
    }
    Some(parent)
}

/// A command that is known to burn memory stays marked so.
fn with_todays_safeguard(earlier: &Item, today: &ResolvedChip) -> Node {
    let Some(item) = today.items.iter().find(|item| item.name == earlier.name) else {
        return earlier.node.clone();
    };
    let keys = item.node.as_map().unwrap_or_default().iter();
    let safeguard = keys.filter(|entry| &*entry.key == "irreversible").cloned();
    let safeguard = earlier.node.with_entries(safeguard);
    safeguard.merged_over(&earlier.node, &|_| 0)
}

struct GivenParent {
    parent: Arc<ResolvedChip>,
    report: Report,
}

impl ChipLoader for GivenParent {
    fn chip(&mut self, _: &Node) -> Option<Arc<ResolvedChip>> {
        Some(self.parent.clone())
    }

    fn report(&mut self) -> &mut Report {
        &mut self.report
    }
}
