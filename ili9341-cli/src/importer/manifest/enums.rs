//! The enums that a manifest's fields define, and that other fields name.

use std::collections::{BTreeSet, HashMap};

use ili9341_spec::names::type_name;

use super::{
    node::Read,
    tree::{Node, Value},
};
use crate::draft::{Enum, Field, Variant, append};

/// As in a spec.
const MOST_VARIANTS: usize = 1024;

#[derive(Default)]
pub(super) struct Enums {
    pub(super) list: Vec<Enum>,
    /// Indexes into `list`, by the name of the Rust type.
    by_name: HashMap<String, usize>,
    /// The same, by the node that defines it.
    by_node: HashMap<*const Node, usize>,
}

fn conversion(field: &Node) -> Option<&Node> {
    field.get("conversion").or(field.get("try_conversion"))
}

impl Enums {
    /// Adds the enum that a field of `width` bits defines, if any.
    pub(super) fn define(&mut self, field: &Node, width: u32) -> Read<Option<usize>> {
        let Some(node) = conversion(field).filter(|node| node.entries().is_ok()) else {
            return Ok(None);
        };
        if !self.by_node.contains_key(&std::ptr::from_ref(node)) {
            let enumeration = read(node, width)?;
            self.by_name
                .entry(type_name(&enumeration.name))
                .or_insert(self.list.len());
            self.by_node.insert(node, self.list.len());
            self.list.push(enumeration);
        }
        Ok(Some(self.by_node[&std::ptr::from_ref(node)]))
    }

    /// Gives `field` the enum that its `node` defines or names.
    pub(super) fn convert(&mut self, node: &Node, width: u32, field: &mut Field) -> Read<()> {
        let mut found = self.define(node, width)?;
        if let (None, Some(conversion)) = (found, conversion(node)) {
            let name = conversion.text()?;
            let fits = |&index: &usize| {
                let mut runs = self.list[index]
                    .variants
                    .iter()
                    .flat_map(|variant| &variant.codes);
                runs.all(|run| run.end().checked_shr(width).unwrap_or(0) == 0)
            };
            found = self.by_name.get(&type_name(name)).copied().filter(fits);
            if found.is_none() {
                field
                    .notes
                    .push(format!("The manifest converts it to {name}."));
            }
        }
        field.enumeration = found.filter(|&index| !self.list[index].variants.is_empty());
        field.is_signed &= field.enumeration.is_none();
        Ok(())
    }
}

fn read(node: &Node, width: u32) -> Read<Enum> {
    let mut enumeration = Enum {
        name: node.require("name")?.text()?.to_owned(),
        doc: node.description()?,
        variants: Vec::new(),
        is_open: false,
    };
    let highest = u32::MAX >> (32 - width.clamp(1, 32));
    let (mut next, mut default, mut named) = (0_i64, None, BTreeSet::new());
    if node.entries()?.len() > MOST_VARIANTS + 2 {
        return Err(node.problem(&format!("has more than {MOST_VARIANTS} variants")));
    }
    let entries = node.entries()?.iter();
    for entry in entries.filter(|entry| entry.key != "name" && entry.key != "description") {
        let value = if entry.entries().is_ok() {
            entry.get("value")
        } else {
            Some(entry)
        };
        let value = value.filter(|value| !matches!(value.value, Value::Null));
        let word = value.and_then(|value| value.text().ok());
        let number = match (value, word) {
            (None, _) | (_, Some("default" | "catch_all")) => next,
            (Some(value), _) => value.number()?,
        };
        next = number.saturating_add(1);
        // It carries the number, so every code is legal.
        if word == Some("catch_all") {
            enumeration.is_open = true;
            continue;
        }
        let twos_complement = if number < 0 {
            number + i64::from(highest) + 1
        } else {
            number
        };
        let code = u32::try_from(twos_complement)
            .ok()
            .filter(|&code| code <= highest);
        let code = code.ok_or_else(|| {
            entry.problem(&format!("is {number}, which does not fit {width} bits"))
        })?;
        if word == Some("default") {
            default = Some((enumeration.variants.len(), code));
        } else {
            named.insert(code);
        }
        let mut doc = entry.description()?;
        append(&mut doc, &entry.cfg_note()?.unwrap_or_default());
        enumeration.variants.push(Variant {
            name: entry.key.clone(),
            doc,
            codes: vec![code..=code],
        });
    }

    // A default stands for every code without a name. A setter writes a name's lowest code, so
    // where the manifest writes another, the field stays a number with names.
    if let Some((index, code)) = default.filter(|_| !enumeration.is_open) {
        let starts = [0]
            .into_iter()
            .chain(named.iter().map(|&code| u64::from(code) + 1));
        let ends = named
            .iter()
            .map(|&code| u64::from(code))
            .chain([u64::from(highest) + 1]);
        let gaps = starts.zip(ends).filter(|(start, end)| start < end);
        let gaps: Vec<_> = gaps
            .map(|(start, end)| start as u32..=(end - 1) as u32)
            .collect();
        if gaps.first().is_some_and(|gap| *gap.start() == code) {
            enumeration.variants[index].codes = gaps;
        } else {
            enumeration.is_open = true;
        }
    }
    Ok(enumeration)
}
