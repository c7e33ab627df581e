//! A register map: a row for each register, and a column for each bit.

use super::{
    Line,
    grid::{self, Part},
    heading::Role,
    value,
};
use crate::{
    draft::{Body, Draft, Item, Register, append},
    text::quoted,
};

pub(super) fn read<'a>(lines: impl Iterator<Item = &'a Line>, draft: &mut Draft) {
    let has_bits = |line: &Line| line.bit_cells().iter().any(|cell| !cell.is_empty());
    let rows: Vec<_> = lines.filter(|line| !is_prose(line)).collect();
    // If the table leaves unused bits empty, the cells after a name need not belong to it.
    let has_gap = |cells: &Vec<&str>| {
        cells[0].is_empty() && !grid::texts(cells).is_empty() && grid::parts(cells, false).is_err()
    };
    let names_span = rows
        .iter()
        .map(|line| line.bit_cells())
        .filter(has_gap)
        .count()
        < 2;
    // A row with neither address nor name has more bytes of the register above.
    let continues =
        |line: &Line| line.get(Role::Address).is_empty() && line.get(Role::Item).is_empty();
    for rows in rows.chunk_by(|_, next| continues(next)) {
        let first = rows[0];
        let is_unused = |text: &str| text.is_empty() || value::is_unused(text);
        let name = first.get(Role::Item);
        if value::is_unused(name) || name.is_empty() && first.bit_cells().into_iter().all(is_unused)
        {
            continue;
        }
        match first.register() {
            Some(Ok((name, address))) => {
                let drawn = rows
                    .iter()
                    .copied()
                    .filter(|line| line.number == first.number || has_bits(line));
                let drawn: Vec<_> = drawn.collect();
                draft
                    .items
                    .push(register(&name, address, &drawn, names_span));
            }
            Some(Err(cause)) => draft.leave_out(first.number, cause),
            None => draft.leave_out(
                first.number,
                format!("{} has no address", quoted(&first.text())),
            ),
        }
    }
}

/// Whether it is a title or a footer: it has no address, and nothing like a row's bits.
fn is_prose(line: &Line) -> bool {
    let bits = grid::texts(&line.bit_cells());
    let has_bits = bits.len() > 2 || grid::parts(&line.bit_cells(), false).is_ok();
    let address = line.get(Role::Address);
    let has_address =
        address.starts_with(char::is_numeric) || matches!(line.register(), Some(Ok(_)));
    let is_alone = line.filled().count() == 1;
    let goes_on =
        address.is_empty() && line.get(Role::Item).is_empty() && !line.bit_cells()[0].is_empty();
    !has_bits && !goes_on && (is_alone || !has_address)
}

fn register(name: &str, address: u32, lines: &[&Line], names_span: bool) -> Item {
    let first = lines[0];
    let mut item = Item::new(
        first.number,
        name,
        address,
        Body::Register(Register::default()),
    );
    let mut rows = Vec::new();
    for line in lines {
        let cells = line.bit_cells();
        let parts = grid::parts(&cells, names_span).unwrap_or_else(|cause| {
            item.doubt(line.number, cause);
            grid::parts_with_gaps(&cells).unwrap_or(vec![Part::Unused; cells.len()])
        });
        rows.push((line.number, parts));
        append(&mut item.doc, line.get(Role::Doc));
    }

    // Either each row has its own reset value, or the first has that of them all.
    let row_bits = first.bit_cells().len() as u32;
    let is_merged = lines[1..]
        .iter()
        .all(|line| line.get(Role::Reset).is_empty());
    let (sources, width) = match row_bits * lines.len() as u32 {
        all_bits @ ..=64 if is_merged => (&lines[..1], all_bits),
        _ => (lines, row_bits),
    };
    let mut reset = Vec::new();
    for line in sources {
        let number = line.reset(width, &mut item);
        let bytes = (0..width / 8).rev();
        reset.extend(bytes.map(|byte| Some((number? >> (8 * byte)) as u8)));
    }
    item.body = Body::Register(Register {
        access: first.access(&mut item).unwrap_or_default(),
        rows: grid::draw(rows, &mut item),
        reset,
        ..Register::default()
    });
    item
}
