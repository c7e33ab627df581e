//! An item's reset values, which must fit its rows.

use super::codes;
use crate::{
    diagnostics::{Report, every},
    model::{Layout, Reset, Resets},
    syntax::{Entry, Node, Table},
};

/// What is known of an item's bytes.
#[derive(Clone, Copy)]
pub(super) enum Shape<'a> {
    Rows(&'a Layout),
    /// Rows of which the first is the opcode. A reset value may leave that byte out.
    OpcodeAndRows(&'a Layout),
    /// It has no parameters or reply.
    Empty,
    /// Their number is open, or its rows have an error.
    Unknown,
}

const ODDITY_HELP: &str = "if the datasheet does say so, explain it under `odd_reset`";

pub(super) fn read(table: &Table<'_>, shape: Shape<'_>, report: &mut Report) -> Resets {
    let oddity = table.text("odd_reset", report);
    let is_odd = table
        .get("odd_reset")
        .is_some_and(|node| node.as_str() != Some(""));
    let mut kind = |key| {
        let entry = table.entry(key)?;
        Some(reset(entry, key, shape, is_odd, report).unwrap_or_default())
    };
    let power_on = kind("reset").unwrap_or_default();
    Resets {
        hardware: kind("hard_reset").unwrap_or_else(|| power_on.clone()),
        software: kind("soft_reset").unwrap_or_else(|| power_on.clone()),
        power_on,
        oddity,
    }
}

fn reset(
    entry: &Entry,
    key: &str,
    shape: Shape<'_>,
    is_odd: bool,
    report: &mut Report,
) -> Option<Reset> {
    let what = match (entry.value.as_str(), key) {
        (Some("unknown"), _) => return Some(Reset::Unknown),
        (_, "reset") => "a list of bytes or `unknown`",
        (Some("unchanged"), _) => return Some(Reset::Unchanged),
        _ => "a list of bytes, `unknown` or `unchanged`",
    };
    let nodes = entry.value.list(what, report)?;
    let bytes = every(nodes.iter().map(|node| match node.as_str() {
        Some("unknown") => Some(None),
        _ => node.number(report).map(Some),
    }));
    let size = match shape {
        Shape::OpcodeAndRows(layout) if nodes.len() + 1 == layout.size() => nodes.len(),
        Shape::Rows(layout) | Shape::OpcodeAndRows(layout) => layout.size(),
        Shape::Empty => 0,
        Shape::Unknown => nodes.len(),
    };
    if nodes.len() != size {
        let plural = if nodes.len() == 1 { "" } else { "s" };
        let message = format!(
            "`{key}` has {} byte{plural}, but the rows have {size}",
            nodes.len()
        );
        return report.error(&entry.span, message).fail();
    }
    let mut bytes = bytes?;
    if let Shape::Rows(layout) | Shape::OpcodeAndRows(layout) = shape {
        let mut nodes = nodes.to_vec();
        if bytes.len() < layout.size() {
            bytes.insert(0, None);
            nodes.insert(0, entry.value.clone());
        }
        if !is_odd {
            check_fixed_bits(layout, &bytes, &nodes, report);
            check_ranges(layout, &bytes, &nodes, report);
        }
    }
    Some(Reset::Bytes(bytes))
}

fn check_fixed_bits(layout: &Layout, bytes: &[Option<u8>], nodes: &[Node], report: &mut Report) {
    for (at, byte) in bytes.iter().enumerate() {
        let Some(byte) = byte else { continue };
        let wrong = (byte ^ layout.fixed_ones[at]) & layout.fixed_mask[at];
        if let Some(bit) = wrong.checked_ilog2() {
            let fixed = layout.fixed_ones[at] >> bit & 1;
            let message = format!(
                "the reset byte {byte:#04X} goes against bit {bit}, which is fixed at {fixed}"
            );
            report.error(&nodes[at].span, message).help(ODDITY_HELP);
        }
    }
}

fn check_ranges(layout: &Layout, bytes: &[Option<u8>], nodes: &[Node], report: &mut Report) {
    let filled: Vec<_> = bytes.iter().map(|byte| byte.unwrap_or(0)).collect();
    for field in &layout.fields {
        let illegal = (0..field.count()).find_map(|index| {
            let known = field.bytes_of(index).all(|at| bytes[at].is_some());
            let value = field.get_element(&filled, index).filter(|_| known)?;
            let at = field.bytes_of(index).next()?;
            (!codes::contains(&field.legal, value)).then_some((at, value))
        });
        if let Some((at, value)) = illegal {
            let legal = codes::describe(&field.legal);
            let message = format!(
                "the reset value makes `{}` {value}, outside {legal}",
                field.name
            );
            report.error(&nodes[at].span, message).help(ODDITY_HELP);
        }
    }
}
