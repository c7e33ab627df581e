//! The bits of a grid's rows, and the fields that they add up to.

use std::{collections::HashMap, iter};

use super::value;
use crate::{
    draft::{Cell, Field, Item, Row},
    text::quoted,
};

/// What one cell, or one merged cell, says.
#[derive(Clone, PartialEq)]
pub(super) enum Part {
    Fixed(bool),
    Unused,
    /// A name, with its bits if the cell gives them or spans several.
    Named(String, Option<(u32, u32)>),
}

impl Part {
    fn read(text: &str) -> Self {
        match value::name_and_bits(text) {
            (name, None) if value::bare(name) == "0" => Self::Fixed(false),
            (name, None) if value::bare(name) == "1" => Self::Fixed(true),
            // Text from a scan has the Greek and the Cyrillic letter too.
            ("X" | "x" | "Χ" | "Х" | "×", None) => Self::Unused,
            (name, None) if value::is_unused(name) => Self::Unused,
            (name, bits) => Self::Named(name.to_owned(), bits),
        }
    }

    fn width(&self) -> u32 {
        match self {
            Self::Named(_, Some((high, low))) => high - low + 1,
            _ => 1,
        }
    }

    pub(super) fn name(&self) -> Option<&str> {
        match self {
            Self::Named(name, _) => Some(name),
            _ => None,
        }
    }
}

/// Each cell's text with its column. Brackets that a border has cut are joined to their name.
pub(super) fn texts(cells: &[&str]) -> Vec<(usize, String)> {
    let mut texts = Vec::<(usize, String)>::new();
    for (column, cell) in cells
        .iter()
        .enumerate()
        .filter(|(_, cell)| !cell.is_empty())
    {
        match texts.last_mut() {
            Some((_, last)) if cell.starts_with('[') && !last.contains('[') => last.push_str(cell),
            Some((_, last)) if last.contains('[') && !last.contains(']') => last.push_str(cell),
            _ => texts.push((column, (*cell).to_owned())),
        }
    }
    texts
}

/// The parts of a row, which add up to its width. With `names_span`, a name without brackets also
/// takes the empty cells after it.
pub(super) fn parts(cells: &[&str], names_span: bool) -> Result<Vec<Part>, String> {
    let texts = texts(cells);
    let shown: Vec<_> = texts.iter().map(|(_, text)| text.as_str()).collect();
    let shown = quoted(&shown.join(" "));
    let mut parts: Vec<_> = texts.iter().map(|(_, text)| Part::read(text)).collect();
    let is_cut = |name: &str| {
        let is_bit = |word| Part::read(word).name().is_none();
        name.contains(['[', ']'])
            || !name.contains(char::is_alphabetic)
            || name
                .split_once(' ')
                .is_some_and(|(word, _)| is_bit(word) && word.len() < 3)
    };
    if parts.iter().filter_map(Part::name).any(is_cut) {
        return Err(format!("{shown} cannot be read as bits"));
    }
    let drawn: u32 = parts.iter().map(Part::width).sum();
    if drawn as usize == cells.len() {
        return Ok(parts);
    }

    let ends = texts
        .iter()
        .skip(1)
        .map(|(column, _)| *column)
        .chain([cells.len()]);
    let spans = texts
        .iter()
        .zip(ends)
        .map(|((column, _), end)| (end - column) as u32);
    let stretched = parts.drain(..).zip(spans).map(|(part, span)| match part {
        _ if part.width() == span => Some(vec![part]),
        Part::Unused => Some(vec![part; span as usize]),
        Part::Named(name, None) if names_span => Some(vec![Part::Named(name, Some((span - 1, 0)))]),
        _ => None,
    });
    let stretched: Option<Vec<_>> = stretched.collect();
    match stretched.filter(|_| texts.first().is_some_and(|(column, _)| *column == 0)) {
        Some(parts) => Ok(parts.concat()),
        None if drawn == 0 => Err("the row has no bits".to_owned()),
        None => Err(format!(
            "the bits of {shown} add up to {drawn}, not {}",
            cells.len()
        )),
    }
}

/// The parts of a row whose empty cells are unused bits, if each fits where it starts.
pub(super) fn parts_with_gaps(cells: &[&str]) -> Option<Vec<Part>> {
    let (mut parts, mut next) = (Vec::new(), 0);
    for (column, text) in texts(cells) {
        parts.extend(vec![Part::Unused; column.checked_sub(next)?]);
        let part = Part::read(&text);
        next = column + part.width() as usize;
        parts.push(part);
    }
    parts.extend(vec![Part::Unused; cells.len().checked_sub(next)?]);
    Some(parts)
}

/// A part of a field, with its place.
struct Piece {
    row: usize,
    part: usize,
    /// Of its lowest bit within the row.
    position: u32,
    high: u32,
    low: u32,
}

/// The rows of `item`, whose fields this adds. Each row comes with its line.
pub(super) fn draw(mut rows: Vec<(usize, Vec<Part>)>, item: &mut Item) -> Vec<Row> {
    join_numbered_bits(&mut rows);
    for (_, parts) in &mut rows {
        parts.dedup_by(|next, last| match (last, next) {
            (Part::Named(name, Some((_, low))), Part::Named(other, Some(bits)))
                if name == other && *low == bits.0 + 1 =>
            {
                *low = bits.1;
                true
            }
            _ => false,
        });
    }
    let mut names = Vec::new();
    let mut pieces = HashMap::<&str, Vec<Piece>>::new();
    let mut cells = Vec::new();
    for (row, (_, parts)) in rows.iter().enumerate() {
        let mut position: u32 = parts.iter().map(Part::width).sum();
        let mut row_cells = Vec::new();
        for (index, part) in parts.iter().enumerate() {
            position -= part.width();
            row_cells.push(match part {
                Part::Fixed(bit) => vec![Cell::Fixed(*bit)],
                _ => vec![Cell::Unused; part.width() as usize],
            });
            if let Part::Named(name, bits) = part
                && !value::is_unused(name)
            {
                let (high, low) = bits.unwrap_or_default();
                names.extend((!pieces.contains_key(name.as_str())).then_some(name.as_str()));
                let piece = Piece {
                    row,
                    part: index,
                    position,
                    high,
                    low,
                };
                pieces.entry(name).or_default().push(piece);
            }
        }
        cells.push(row_cells);
    }

    for name in names {
        let pieces = &pieces[name];
        let mut bits: Vec<_> = pieces
            .iter()
            .flat_map(|piece| piece.low..=piece.high)
            .collect();
        bits.sort_unstable();
        let is_whole = bits.iter().copied().eq(0..bits.len() as u32);
        if bits.windows(2).any(|pair| pair[0] == pair[1]) {
            let line = rows[pieces[pieces.len() - 1].row].0;
            item.doubt(line, format!("bits of {} are drawn twice", quoted(name)));
        }
        // A spec counts a field's bits from 0, so each piece of a partial field is one of its own.

        for (index, piece) in pieces.iter().enumerate() {
            let Piece { high, low, .. } = *piece;
            let counts_the_row = pieces.len() == 1 && low == piece.position;
            if !is_whole && !counts_the_row && low > 0 {
                let bits = if high == low {
                    format!("{high}")
                } else {
                    format!("{high}_{low}")
                };
                item.fields.push(Field::named(&format!("{name}_{bits}")));
            } else if !is_whole || index == 0 {
                item.fields.push(Field::named(name));
            }
            let first = if is_whole { 0 } else { low };
            let cell = Cell::bits(item.fields.len() - 1, high - first, low - first);
            cells[piece.row][piece.part] = vec![cell];
        }
    }
    cells
        .into_iter()
        .map(|row| Row::new(row.concat()))
        .collect()
}

/// Makes `A2 A1 A0` the bits of one field: cells side by side that count down to a byte's end.
fn join_numbered_bits(rows: &mut [(usize, Vec<Part>)]) {
    let mut parts: Vec<_> = rows.iter_mut().flat_map(|(_, parts)| parts).collect();
    let numbered = |part: &Part| {
        let Part::Named(name, None) = part else {
            return None;
        };
        let stem = name.trim_end_matches(|last: char| last.is_ascii_digit());
        Some((stem.to_owned(), name[stem.len()..].parse::<u8>().ok()?))
    };
    let numbers: Vec<_> = parts.iter().map(|part| numbered(part)).collect();
    let mut start = 0;
    for run in numbers.chunk_by(|one, next| {
        matches!((one, next), (Some(one), Some(next)) if one.0 == next.0 && one.1.checked_sub(1) == Some(next.1))
    }) {
        for (part, (stem, number)) in iter::zip(&mut parts[start..], run.iter().flatten()) {
            let (name, bit) = match run {
                [_, .., Some((_, last))] if last % 8 == 0 => (stem.clone(), *number),
                // `ID17` to `ID10` are the bits of ID1.
                [_, .., Some((_, last))] if last % 10 == 0 => (format!("{stem}{}", last / 10), number - last),
                _ => break,
            };
            **part = Part::Named(name, Some((bit.into(), bit.into())));
        }
        start += run.len();
    }
}
