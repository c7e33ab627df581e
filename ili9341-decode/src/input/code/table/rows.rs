//! Tables with a struct, a tuple or a list for each command.

use super::element::{Element, Item, Reading, command};
use crate::input::code::meaning::{COUNT, PAUSE};
use crate::input::code::words::Words;

/// What one column of the table holds.
#[derive(Clone, Copy, PartialEq)]
enum Column {
    Opcode,
    Parameters,
    Count,
    Pause,
}

use Column::{Count, Opcode, Parameters, Pause};

const LAYOUTS: [&[Column]; 7] = [
    &[Opcode, Parameters],
    &[Opcode, Parameters, Count],
    &[Opcode, Count, Parameters],
    &[Count, Opcode, Parameters],
    &[Opcode, Parameters, Count, Pause],
    &[Opcode, Count, Parameters, Pause],
    &[Opcode, Parameters, Pause],
];

pub(crate) fn readings(rows: &[Element]) -> Vec<Reading> {
    if let Element::Record(fields) = &rows[0] {
        let columns = fields.iter().map(|(name, value)| column(name, value));
        let columns: Option<Vec<_>> = columns.collect();
        if let Some(columns) = columns {
            return read(rows, &columns).into_iter().collect();
        }
    }
    // A column that always equals the number of parameters is their count, and no pause.
    let first = LAYOUTS.iter().find_map(|columns| read(rows, columns));
    first.into_iter().chain(numbers_only(rows)).collect()
}

fn column(name: &str, value: &Element) -> Option<Column> {
    let words = Words::of(name);
    Some(match value {
        Element::List(_) => Parameters,
        _ if words.has(PAUSE) && !words.has("us ticks") => Pause,
        _ if words.has(COUNT) => Count,
        _ if words.has("cmd command op opcode reg register addr address code") => Opcode,
        _ => return None,
    })
}

fn read(rows: &[Element], columns: &[Column]) -> Option<Reading> {
    let mut items = Vec::new();
    for (index, row) in rows.iter().enumerate() {
        let cells: Vec<&Element> = match row {
            Element::List(cells) => cells.iter().collect(),
            Element::Record(fields) => fields.iter().map(|it| &it.1).collect(),
            _ => return None,
        };
        let position = |wanted| columns.iter().position(|column| *column == wanted);
        let cell = |wanted| cells.get(position(wanted)?).copied();
        (cells.len() <= columns.len()).then_some(())?;
        let (opcode, count) = (cell(Opcode)?, cell(Count));
        let parameters = match cell(Parameters) {
            Some(Element::List(parameters)) => &parameters[..],
            Some(zero) if zero.value() != Some(0) => return None,
            _ => &[],
        };
        let ends =
            opcode.marks_end() || opcode.is_zero() || count.and_then(Element::value) == Some(0xFF);
        if ends && index + 1 == rows.len() {
            break;
        }
        if opcode.marks_pause() {
            let amounts = [count, cell(Pause), parameters.first()].into_iter();
            let mut amounts = amounts.flatten().filter(|amount| !amount.is_zero());
            let amount = amounts.next().filter(|_| amounts.next().is_none())?;
            items.push(opcode.pause(amount)?);
            continue;
        }
        let length = match count {
            Some(count) => count.count()? & 0x7F,
            None => parameters.len(),
        };
        // Only a struct's array is filled up with zeros.
        let unused = parameters.get(length..)?;
        (matches!(row, Element::Record(_)) || unused.iter().all(Element::is_zero)).then_some(())?;
        items.extend(command(opcode, &parameters[..length])?);
        if let Some(count) = count.filter(|it| it.count() > Some(0x7F)) {
            items.push(Item::Pause(count.at()?, None));
        }
        if let Some(amount) = cell(Pause) {
            items.push(Element::Other.pause(amount)?);
        }
    }
    let names = columns.iter().map(|it| match it {
        Opcode => "opcode",
        Parameters => "parameters",
        Count => "count",
        Pause => "pause in ms",
    });
    let format = format!("rows of {}", names.collect::<Vec<_>>().join(", "));
    Some(Reading { format, items })
}

/// Rows such as `[0xC5, 0x3E, 0x28]`, or `[0xC5, 2, 0x3E, 0x28]`.
fn numbers_only(rows: &[Element]) -> Option<Reading> {
    let split = rows.iter().map(|row| match row {
        Element::List(row) => row.split_first(),
        _ => None,
    });
    let rows: Vec<_> = split.collect::<Option<_>>()?;
    let counted = |row: &[Element]| {
        let end = row.first()?.count()?.checked_add(1)?;
        let is_padded = row.get(end..)?.iter().all(Element::is_zero);
        is_padded.then_some(1..end)
    };
    let has_counts =
        (rows.iter()).all(|(opcode, row)| opcode.marks_pause() || counted(row).is_some());
    // Rows of one length may be filled up with zeros, which would pass for parameters.
    (has_counts || rows.iter().any(|it| it.1.len() != rows[0].1.len())).then_some(())?;
    let mut items = Vec::new();
    for (opcode, row) in rows {
        match row {
            [amount] if opcode.marks_pause() => items.push(opcode.pause(amount)?),
            _ if opcode.marks_pause() || opcode.marks_end() => return None,
            _ if has_counts => items.extend(command(opcode, &row[counted(row)?])?),
            _ => items.extend(command(opcode, row)?),
        }
    }
    let count = if has_counts { ", count" } else { "" };
    let format = format!("rows of opcode{count} and parameters");
    Some(Reading { format, items })
}
