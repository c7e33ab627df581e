//! The tables of a layout's bits and fields.

use ili9341_spec::model::{Access, Cell, Docs, Field, Layout, Row};

use super::page::{Page, cell, link};
use crate::{describe, prose::inline};

pub(super) fn layout(page: &mut Page, layout: &Layout, access: Option<Access>) {
    let rows: Vec<_> = describe::numbered(&layout.rows).collect();
    for rows in rows.chunk_by(|a, b| a.1.bits == 8 && b.1.bits == 8) {
        if let [(bytes, row @ Row { bits: 9.., .. })] = rows {
            wide_row(page, bytes, row, &layout.fields);
            continue;
        }
        let rows = rows.iter().map(|(bytes, row)| {
            let bits = row.cells.iter().flat_map(|cell| bits(cell, &layout.fields));
            [bytes.clone()]
                .into_iter()
                .chain(bits.map(|bit| inline(&bit)))
                .collect::<Vec<_>>()
        });
        page.table(&["Byte", "7", "6", "5", "4", "3", "2", "1", "0"], rows);
    }
    let rows = layout.fields.iter().map(|it| field(it, access));
    page.table(&["Field", "Bits", "Meaning"], rows);
}

/// A table with a column for each cell, as one for each bit would be too wide.
fn wide_row(page: &mut Page, bytes: &str, row: &Row, fields: &[Field]) {
    let (mut titles, mut cells) = (vec!["Bytes".to_owned()], vec![bytes.to_owned()]);
    let mut low = usize::from(row.bits);
    for run in row.cells.chunk_by(|a, b| *a == Cell::DontCare && a == b) {
        let (cell, high) = (&run[0], low - 1);
        low -= run.len() * bits(cell, fields).len();
        titles.push(if high == low {
            high.to_string()
        } else {
            format!("{high}-{low}")
        });
        cells.push(inline(&describe::cell(cell, fields)));
    }
    page.table(&Vec::from_iter(titles.iter().map(String::as_str)), [cells]);
}

/// The name of each bit of a cell, from the left.
fn bits(cell: &Cell, fields: &[Field]) -> Vec<String> {
    match *cell {
        Cell::Bits {
            ref field,
            high,
            low,
        } => (low..=high)
            .rev()
            .map(|bit| describe::bit(field, bit, fields))
            .collect(),
        Cell::Elements {
            ref field,
            first,
            last,
            high,
            low,
        } => {
            let indices = (0..=first.abs_diff(last)).map(|step| {
                if first < last {
                    first + step
                } else {
                    first - step
                }
            });
            let element = |index| {
                (low..=high)
                    .rev()
                    .map(move |bit| format!("{field}[{index}][{bit}]"))
            };
            indices.flat_map(element).collect()
        }
        _ => vec![describe::cell(cell, fields)],
    }
}

fn field(field: &Field, access: Option<Access>) -> [String; 3] {
    let mut facts = describe::field(field, access);
    facts.extend(field.quantity.iter().map(describe::quantity));
    let mut meaning = cell(&field.docs, &facts);
    if let Some(enumeration) = &field.enumeration {
        meaning = format!("Codes: {}. {meaning}", link(&enumeration.name));
    }
    for named in field
        .names
        .iter()
        .filter(|named| named.docs != Docs::default())
    {
        meaning += &format!(" {}: {}", inline(&named.name), cell(&named.docs, &[]));
    }
    let meaning = meaning.trim_end().to_owned();
    [inline(&field.name), inline(&field.datasheet_name), meaning]
}
