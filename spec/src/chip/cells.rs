//! The text of one row, as cells.

use crate::{
    diagnostics::{Report, every},
    limits,
    model::Cell,
    syntax::{Node, Span, check_name},
};

pub(super) struct ParsedRow {
    /// The count before `*`.
    pub(super) copies: Option<usize>,
    /// Each cell with its place.
    pub(super) cells: Vec<(Cell, Span)>,
}

pub(super) fn width(cell: &Cell) -> usize {
    match *cell {
        Cell::Bits { high, low, .. } => usize::from(high - low) + 1,
        Cell::Elements {
            first,
            last,
            high,
            low,
            ..
        } => (first.abs_diff(last) + 1) * (usize::from(high - low) + 1),
        Cell::Fixed(_) | Cell::DontCare => 1,
    }
}

pub(super) fn parse(node: &Node, bits: u8, report: &mut Report) -> Option<ParsedRow> {
    if node.as_list().is_some() {
        let error = report.error(
            &node.span,
            "expected a row such as `0 0 0 RTNA[4:0]`, found a list",
        );
        return error.help("a row that starts with `-` needs quotes").fail();
    }
    let text = node.as_str().filter(|text| !text.trim().is_empty());
    let text = text.or_else(|| node.expected("a row such as `0 0 0 RTNA[4:0]`", report))?;
    let (copies, mut rest) = match text.split_once('*') {
        Some((count, rest)) => (Some(copies(count.trim(), node, report)?), rest.trim()),
        None => (None, text.trim()),
    };
    let mut cells = Vec::new();
    while !rest.is_empty() {
        if cells.len() == 64 {
            let message = format!("this row has more than 64 cells, not {bits} bits");
            return report.error(&node.span, message).fail();
        }
        let (text, later) = rest.split_at(end_of_cell(rest));
        cells.push(cell(text, node, report).map(|cell| (cell, node.span_of(text))));
        rest = later.trim_start();
    }
    let cells = every(cells)?;
    Some(ParsedRow { copies, cells })
}

/// Whether a cell is a bit that the chip ignores. Datasheets print several kinds of dash.
pub(super) fn is_ignored(text: &str) -> bool {
    matches!(text, "X" | "x" | "-" | "--" | "\u{2013}" | "\u{2014}")
}

fn end_of_cell(text: &str) -> usize {
    let word = text.find(|next: char| next.is_whitespace() || next == '[');
    let mut end = word.unwrap_or(text.len());
    while text[end..].trim_start().starts_with('[') {
        end = text[end..].find(']').map_or(text.len(), |at| end + at + 1);
    }
    end
}

fn copies(text: &str, node: &Node, report: &mut Report) -> Option<usize> {
    let count = usize::try_from(node.number_at(text, report)?).ok();
    count
        .filter(|count| (1..=limits::ITEM_BYTES).contains(count))
        .or_else(|| {
            let message = format!(
                "a row repeats 1 to {} times, not {text}",
                limits::ITEM_BYTES
            );
            report.error(&node.span_of(text), message).fail()
        })
}

/// The two numbers of `a:b]`, or the one of `a]` twice.
fn bounds(text: &str) -> Option<(usize, usize)> {
    let text = text.trim_end().strip_suffix(']')?;
    let (left, right) = text.split_once(':').unwrap_or((text, text));
    Some((left.trim().parse().ok()?, right.trim().parse().ok()?))
}

fn cell(text: &str, node: &Node, report: &mut Report) -> Option<Cell> {
    match text {
        "0" | "1" => return Some(Cell::Fixed(text == "1")),
        _ if is_ignored(text) => return Some(Cell::DontCare),
        _ => {}
    }
    let span = node.span_of(text);
    let (name, brackets) = text.split_once('[').unwrap_or((text, "0]"));
    let name = name.trim_end();
    let numbers = match brackets.split_once('[') {
        Some((elements, bits)) => bounds(elements).map(Some).zip(bounds(bits)),
        None => Some(None).zip(bounds(brackets)),
    };
    // `0X1` or `XX` is bits without their spaces, not a field.
    let named =
        name.contains(|letter: char| letter.is_alphabetic() && !matches!(letter, 'X' | 'x'));
    let Some((elements, (high, low))) = numbers.filter(|_| named || matches!(name, "X" | "x"))
    else {
        let error = report.error(&span, format!("`{text}` is not a cell"));
        return error.help("a cell is `0`, `1`, `X`, `NAME`, `NAME[n]` or `NAME[hi:lo]`, with spaces between cells").fail();
    };
    check_name(name, &span, report)?;
    if high < low {
        let start = text
            .rsplit_once('[')
            .map_or(name, |parts| parts.0.trim_end());
        let error = report.error(&span, format!("`{text}` has its low bit first"));
        return error.help(format!("write `{start}[{low}:{high}]`")).fail();
    }
    if high >= limits::FIELD_BITS.into() {
        let message = format!("a field has at most {} bits", limits::FIELD_BITS);
        return report.error(&span, message).fail();
    }
    let (field, high, low) = (name.into(), high as u8, low as u8);
    match elements {
        None => Some(Cell::Bits { field, high, low }),
        Some((first, last)) if first.max(last) < limits::ELEMENTS => Some(Cell::Elements {
            field,
            first,
            last,
            high,
            low,
        }),
        Some(_) => {
            let message = format!("a packed array has at most {} elements", limits::ELEMENTS);
            report.error(&span, message).fail()
        }
    }
}
