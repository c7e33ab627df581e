//! A display's command list: a grid in which D/CX is 0 for an opcode and 1 for its parameters.

use std::collections::HashSet;

use super::{
    Line,
    grid::{self, Part},
    heading::Role,
    value::{self, Base},
};
use crate::{
    draft::{Body, Draft, Item, Payload, append},
    text::quoted,
};

pub(super) fn read<'a>(lines: impl Iterator<Item = &'a Line>, draft: &mut Draft) {
    let rows: Vec<_> = lines.filter(|line| !is_prose(line)).collect();
    let mut commands = Vec::<(Item, &[&Line])>::new();
    for rows in rows.chunk_by(|_, next| next.get(Role::DataOrCommand) != "0") {
        let first = rows[0];
        match command(rows) {
            Ok(item) => commands.push((item, rows)),
            Err(cause) => {
                draft.leave_out(first.number, cause);
                if let Some((above, _)) = commands.last_mut() {
                    above.doubt(
                        first.number,
                        "this row has no opcode, so it may be a parameter",
                    );
                }
            }
        }
    }
    doubt_names(&mut commands);
    draft
        .items
        .extend(commands.into_iter().map(|(item, _)| item));
}

/// Whether it is a title or a footer: it has none of the marks that fill a row.
fn is_prose(line: &Line) -> bool {
    let words = line.filled().flat_map(str::split_whitespace);
    let marks =
        words.filter(|word| matches!(*word, "0" | "1" | "↑" | "X" | "XX") || word.contains(":0]"));
    let is_ellipsis = line.filled().all(is_ellipsis);
    let has_pin = matches!(line.get(Role::DataOrCommand), "0" | "1") && line.filled().count() > 1;
    marks.count() < 3 && !is_ellipsis && !has_pin
}

fn is_ellipsis(text: &str) -> bool {
    !text.is_empty() && text.chars().all(|character| ":.…⋮".contains(character))
}

/// The parts of a command's name, which a merged cell spreads over its rows.
fn labels<'a>(rows: &[&'a Line]) -> Vec<&'a str> {
    let is_name = |label: &&str| {
        let counts_rows = label.starts_with(char::is_numeric) && label.ends_with("arameter");
        label.contains(char::is_alphanumeric) && !label.starts_with('<') && !counts_rows
    };
    let mut labels: Vec<_> = rows
        .iter()
        .map(|row| row.get(Role::Item))
        .filter(is_name)
        .collect();
    labels.dedup();
    labels
}

/// A name in the middle of a merged cell can slip into the command above. That one then has two,
/// each command after it has the next one's, and the last has none.
fn doubt_names(commands: &mut [(Item, &[&Line])]) {
    let mut slipped = None;
    for at in 0..commands.len() {
        let rows = commands[at].1;
        let line = rows[0].number;
        let named = rows.chunk_by(|one, next| labels(&[one]).len() == labels(&[next]).len());
        if named.filter(|rows| !labels(rows).is_empty()).count() > 1 && labels(rows).len() > 1 {
            commands[at].0.doubt(line, "the command has two names");
        }
        match labels(rows).len() {
            0 => {
                for (above, _) in &mut commands[slipped.take().unwrap_or(at)..at] {
                    above.doubt(
                        line,
                        "this command has no name, so those above may have slipped",
                    );
                }
                commands[at].0.doubt(line, "the command has no name");
            }
            1 if rows[0].get(Role::Item).is_empty() => {}
            1 => slipped = None,
            _ => slipped = Some(at),
        }
    }
}

fn command(rows: &[&Line]) -> Result<Item, String> {
    let first = rows[0];
    let (opcode, doubt) = opcode(first)?;
    let (write, read) = (Payload::NONE, Payload::NONE);
    let mut item = Item::new(
        first.number,
        &labels(rows).join(" "),
        opcode,
        Body::Command { write, read },
    );
    if let Some(doubt) = doubt {
        item.doubt(first.number, doubt);
    }
    append(&mut item.doc, first.get(Role::Doc));

    let (parameters, broken): (Vec<&Line>, Vec<_>) = rows[1..]
        .iter()
        .partition(|row| row.get(Role::DataOrCommand) == "1");
    for row in broken {
        item.doubt(
            row.number,
            format!("{} is not a row of bits", quoted(&row.text())),
        );
    }
    if !parameters.is_empty() {
        let is_read = is_read(&parameters, &mut item);
        let payload = payload(&parameters, is_read, &mut item);
        let (write, read) = if is_read {
            (Payload::NONE, payload)
        } else {
            (payload, Payload::NONE)
        };
        item.body = Body::Command { write, read };
    }
    Ok(item)
}

/// The opcode, and a doubt if the row's bits and its hex do not confirm each other.
fn opcode(row: &Line) -> Result<(u32, Option<String>), String> {
    let unreadable = || format!("{} has no opcode", quoted(&row.text()));
    if row.get(Role::DataOrCommand) != "0" {
        return Err(unreadable());
    }
    let by_bits = fixed_bits(row);
    let written = row.get(Role::Hex);
    // A scan takes the `h` for any letter.
    let digits = written
        .trim_matches(['(', ')'])
        .rsplit(' ')
        .next()
        .unwrap_or_default();
    let digits = digits.trim_start_matches("0x");
    let start = digits.get(..2).filter(|_| digits.chars().count() <= 3);
    let by_hex = value::number(start.unwrap_or(digits), Some(Base::Hex), 8)
        .ok()
        .map(|hex| hex as u32);
    let doubt = match (by_bits, by_hex) {
        (Some(bits), Some(hex)) if bits == hex => None,
        (Some(_), None) if written.is_empty() => None,
        (Some(bits), _) => Some(format!(
            "the opcode is {}, but its bits make {bits:02X}h",
            quoted(written)
        )),
        (None, _) => Some(format!(
            "the bits of the opcode {} are not all 0 or 1",
            quoted(written)
        )),
    };
    let by_hex = by_hex.filter(|_| start.is_some() || by_bits.is_none());
    Ok((by_hex.or(by_bits).ok_or_else(unreadable)?, doubt))
}

/// The number that a row's bits make, if all are fixed.
fn fixed_bits(row: &Line) -> Option<u32> {
    let cells = row.bit_cells();
    let low_byte = &cells[cells.len() - 8..];
    let is_bit = |cell: &&str| matches!(*cell, "0" | "1");
    u32::from_str_radix(&low_byte.concat(), 2)
        .ok()
        .filter(|_| low_byte.iter().all(is_bit))
}

/// Whether the parameters are read. Of RDX and WRX, the one that does not strobe is 1.
fn is_read(rows: &[&Line], item: &mut Item) -> bool {
    let direction = |row: &&Line| match (row.get(Role::ReadStrobe), row.get(Role::WriteStrobe)) {
        ("1", "1") => None,
        (_, "1") => Some(true),
        ("1", _) => Some(false),
        _ => match row.get(Role::Access) {
            "1" | "R" => Some(true),
            "0" | "W" => Some(false),
            _ => None,
        },
    };
    let stated: HashSet<bool> = rows.iter().filter_map(direction).collect();
    let name = item.name.to_lowercase();
    let named = match name.split(' ').next() {
        Some("read" | "get") => Some(true),
        Some("write" | "set") => Some(false),
        _ => None,
    };
    let line = rows[0].number;
    let mut directions = stated.iter().copied();
    match (directions.next(), directions.next()) {
        (Some(is_read), None) if named.is_none_or(|named| named == is_read) => return is_read,
        (Some(_), None) => item.doubt(
            line,
            "the name and the strobes disagree on reading or writing",
        ),
        (Some(_), Some(_)) => item.doubt(line, "some rows are read, and some are written"),
        // A list without such columns tells a read by its name alone.
        (None, _)
            if rows[0]
                .column(Role::ReadStrobe)
                .or(rows[0].column(Role::Access))
                .is_none() => {}
        (None, _) => item.doubt(line, "no row says whether it is read or written"),
    }
    named.unwrap_or(false)
}

/// A parameter's cells, without an `XX` that has slipped in from the column after them.
fn parameter_cells(row: &Line) -> Vec<&str> {
    let mut cells = row.bit_cells();
    if let Some(last) = cells.iter_mut().rfind(|cell| !cell.is_empty())
        && *last == "XX"
    {
        *last = "";
    }
    cells
}

fn payload(mut rows: &[&Line], is_read: bool, item: &mut Item) -> Payload {
    let is_dummy = |row: &Line| {
        let parts = grid::parts(&parameter_cells(row), false);
        parts.is_ok_and(|parts| parts.iter().all(|part| *part == Part::Unused))
    };
    if is_read && rows.len() > 1 && is_dummy(rows[0]) {
        rows = &rows[1..];
    }
    if are_pixels(rows) {
        return Payload::Pixels;
    }
    let mut drawn = Vec::new();
    for row in rows {
        let cells = parameter_cells(row);
        if fixed_bits(row).is_some() && row.get(Role::Hex).ends_with('h') {
            item.doubt(row.number, "this parameter looks like an opcode");
        }
        let parts = grid::parts(&cells, false).unwrap_or_else(|cause| {
            item.doubt(row.number, cause);
            vec![Part::Unused; cells.len()]
        });
        drawn.push((row.number, parts));
    }
    doubt_skipped_rows(&drawn, item);
    Payload::Rows(grid::draw(drawn, item))
}

/// Pixels are drawn as `D1`, `Dx` and `Dn`, or as one `D` that is wider than a row.
fn are_pixels(rows: &[&Line]) -> bool {
    let cells = rows
        .iter()
        .flat_map(|row| row.filled())
        .map(value::name_and_bits);
    let fields: Vec<_> = cells
        .filter_map(|(name, bits)| Some((name, bits?)))
        .collect();
    let is_open = |&(name, (high, low)): &(&str, (u32, u32))| {
        name == "Dn" || rows.len() == 1 && high - low >= 8
    };
    let all_data = fields
        .iter()
        .all(|(name, _)| matches!(*name, "D" | "D1" | "D2" | "Dx" | "Dn"));
    all_data && fields.iter().any(is_open)
}

/// `RCAx` between `RCA0` and `RCA15` stands for rows that the table does not draw.
fn doubt_skipped_rows(rows: &[(usize, Vec<Part>)], item: &mut Item) {
    let mut numbered = HashSet::new();
    for (line, parts) in rows {
        for name in parts.iter().filter_map(Part::name) {
            let stem = name.trim_end_matches(['x', 'n']);
            if stem != name && numbered.contains(stem) {
                return item.doubt(
                    *line,
                    format!("{} stands for rows that are not drawn", quoted(name)),
                );
            }
            let stem = name.trim_end_matches(char::is_numeric);
            numbered.extend((stem != name).then_some(stem));
        }
    }
}
