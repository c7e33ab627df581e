//! The one row of an item whose fields give their places with `at`.

use super::cells::ParsedRow;
use crate::{
    diagnostics::{Report, every},
    limits,
    model::Cell,
    order::sort_by_number,
    syntax::{Entry, Node, check_name},
};

/// Adjacent bits of a row that belong to one field.
struct Part<'a> {
    field: &'a Entry,
    node: &'a Node,
    high: u8,
    low: u8,
    /// The bit of the field that lies at `low`.
    field_low: u8,
}

/// The `at` of an entry of `fields`.
pub(super) fn of(field: &Entry) -> Option<&Node> {
    field.value.get("at").filter(|node| !node.is_null())
}

/// A row of `bits` bits, with `X` wherever no field is.
pub(super) fn row(fields: &[Entry], bits: Option<u8>, report: &mut Report) -> Option<ParsedRow> {
    let bits = bits.unwrap_or(limits::FIELD_BITS);
    let parts = every(fields.iter().map(|field| parts(field, bits, report)))?;
    let mut parts: Vec<_> = parts.into_iter().flatten().collect();
    sort_by_number(&mut parts, |part| -i64::from(part.high));
    if let Some([upper, lower]) = parts.windows(2).find(|pair| pair[1].high >= pair[0].low) {
        let (one, other) = (&upper.field.key, &lower.field.key);
        let message = format!("`{one}` and `{other}` both have bit {}", lower.high);
        let error = report.error(&lower.node.span, message);
        return error.also(&upper.node.span, "the other is here").fail();
    }
    let ignored = (Cell::DontCare, fields.first()?.span.clone());
    let (mut cells, mut next) = (Vec::new(), bits);
    for part in parts {
        cells.resize(
            cells.len() + usize::from(next - part.high - 1),
            ignored.clone(),
        );
        let cell = Cell::Bits {
            field: part.field.key.to_string(),
            high: part.field_low + (part.high - part.low),
            low: part.field_low,
        };
        cells.push((cell, part.node.span.clone()));
        next = part.low;
    }
    cells.resize(cells.len() + usize::from(next), ignored);
    Some(ParsedRow {
        copies: None,
        cells,
    })
}

fn parts<'a>(field: &'a Entry, bits: u8, report: &mut Report) -> Option<Vec<Part<'a>>> {
    check_name(&field.key, &field.span, report)?;
    let Some(at) = of(field).filter(|at| !at.one_or_many().is_empty()) else {
        let message = format!("`{}` needs `at`, as the item has no `bits`", field.key);
        return report.error(&field.span, message).fail();
    };
    let mut width = 0_u8;
    every(at.one_or_many().iter().rev().map(|node| {
        let (high, low) = bounds(node, bits, report)?;
        let field_low = width;
        // Parts that add up to more than the row overlap, which is reported next.
        width = width.saturating_add(high - low + 1);
        Some(Part {
            field,
            node,
            high,
            low,
            field_low,
        })
    }))
}

/// The highest bit and the lowest.
fn bounds(node: &Node, bits: u8, report: &mut Report) -> Option<(u8, u8)> {
    let text = node.as_str().unwrap_or_default();
    let (high, low) = text.split_once(':').unwrap_or((text, text));
    let (Ok(high), Ok(low)) = (high.trim().parse::<u32>(), low.trim().parse::<u32>()) else {
        return node.expected("a bit such as `0`, or bits such as `'6:4'`", report);
    };
    if high < low {
        let error = report.error(&node.span, format!("`{text}` has its low bit first"));
        return error.help(format!("write `'{low}:{high}'`")).fail();
    }
    if high >= bits.into() {
        let error = report.error(
            &node.span,
            format!("a row of {bits} bits has no bit {high}"),
        );
        if high < limits::FIELD_BITS.into() {
            let needed = (high + 1).next_multiple_of(8);
            error.help(format!(
                "if the item is wider, give it `row_bits: {needed}`"
            ));
        }
        return None;
    }
    Some((high as u8, low as u8))
}
