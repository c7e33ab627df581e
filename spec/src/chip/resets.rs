//! An item's reset values, which must fit its rows.

use super::codes;
use crate::{
    diagnostics::{Report, every},
    model::{ByteOrder, Layout, Reset, Resets},
    syntax::{Entry, Node, Table, parse_number},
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
    let is_open = table.get("write").and_then(Node::as_str) == Some("bytes");
    let mut kind = |key| {
        let entry = table.entry(key)?;
        if is_open && entry.value.as_str().and_then(parse_number).is_some() {
            return entry
                .value
                .expected("a list of bytes, as the command has no rows", report);
        }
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

/// The resets of each of `count` copies, from the `list` under `repeat`. `shared` has those that
/// the item gives for all.
pub(super) fn of_copies(
    list: &Entry,
    count: usize,
    table: &Table<'_>,
    shared: &Resets,
    shape: Shape<'_>,
    report: &mut Report,
) -> Option<Vec<Resets>> {
    if let Some(reset) = table.entry("reset") {
        let error = report.error(
            &reset.span,
            "`reset` cannot go with `resets` under `repeat`",
        );
        return error.also(&list.span, "each copy's is given here").fail();
    }
    let nodes = list
        .value
        .list("a list with a reset value for each copy", report)?;
    if nodes.len() != count {
        let message = format!(
            "`resets` needs {count} values, one for each copy, not {}",
            nodes.len()
        );
        return report.error(&list.span, message).fail();
    }
    every(nodes.iter().map(|node| {
        let entry = Entry {
            span: node.span.clone(),
            value: node.clone(),
            ..list.clone()
        };
        let power_on = reset(&entry, "reset", shape, shared.oddity.is_some(), report)?;
        let later = |key, given: &Reset| table.get(key).map_or(&power_on, |_| given).clone();
        Some(Resets {
            hardware: later("hard_reset", &shared.hardware),
            software: later("soft_reset", &shared.software),
            oddity: shared.oddity.clone(),
            power_on,
        })
    }))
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
        (_, "reset") => "a number, a list of bytes or `unknown`",
        (Some("unchanged"), _) => return Some(Reset::Unchanged),
        _ => "a number, a list of bytes, `unknown` or `unchanged`",
    };
    let (nodes, bytes) = if entry.value.as_str().and_then(parse_number).is_some() {
        let bytes = row_bytes(&entry.value, shape, report)?;
        (vec![entry.value.clone(); bytes.len()], Some(bytes))
    } else {
        let nodes = entry.value.list(what, report)?;
        let bytes = every(nodes.iter().map(|node| match node.as_str() {
            Some("unknown") => Some(None),
            _ => node.number(report).map(Some),
        }));
        (nodes.to_vec(), bytes)
    };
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
        let mut nodes = nodes;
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

/// The bytes of the number in `node`, which stands for an item's only row.
fn row_bytes(node: &Node, shape: Shape<'_>, report: &mut Report) -> Option<Vec<Option<u8>>> {
    let rows = match shape {
        Shape::OpcodeAndRows(layout) if layout.rows.len() > 1 => &layout.rows[1..],
        Shape::Rows(layout) | Shape::OpcodeAndRows(layout) => &layout.rows[..],
        Shape::Empty => &[],
        // The item's rows have an error of their own.
        Shape::Unknown => return None,
    };
    let ([row], Some(1)) = (rows, rows.first().map(|row| row.count)) else {
        let error = report.error(
            &node.span,
            "a reset value is a number only for an item of one row",
        );
        return error
            .help("list its bytes in the order in which they are sent")
            .fail();
    };
    let (size, value) = (usize::from(row.bits / 8), node.unsigned(row.bits, report)?);
    let mut bytes = value.to_le_bytes().map(Some)[..size].to_vec();
    if row.byte_order == ByteOrder::Big {
        bytes.reverse();
    }
    Some(bytes)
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
