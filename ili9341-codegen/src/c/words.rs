//! Masks and values for a whole row, for code that holds it in one integer.

use ili9341_spec::model::{ByteOrder, Field, Layout, Row};

use super::header::Header;

/// `WORD_MASK` and `WORD_SHIFT`, if the field is a single value within one wide row.
pub(super) fn field(
    header: &mut Header,
    path: &[String],
    layout: &Layout,
    field: &Field,
) -> Option<()> {
    let first = field.slices.first().filter(|_| field.repeat.is_none())?;
    let mut start = 0;
    let row = layout.rows.iter().find(|row| {
        let end = start + row.count * usize::from(row.bits / 8);
        let is_here = first.byte < end;
        start = if is_here { start } else { end };
        is_here
    });
    let row = row.filter(|row| row.bits > 8)?;
    let (mut mask, mut shifts) = (0, Vec::new());
    for slice in &field.slices {
        let low = 8 * byte_in_word(row, slice.byte.checked_sub(start)?)?;
        mask |= u64::from(slice.mask()) << low;
        shifts.push(low as i64 + i64::from(slice.shift) - i64::from(slice.field_shift));
    }
    header.define_further(path, "WORD_MASK", literal(row, mask));
    // No one shift moves a field whose parts lie apart.
    if shifts.iter().all(|&shift| shift == shifts[0]) {
        header.define_further(path, "WORD_SHIFT", shifts[0]);
    }
    Some(())
}

/// `bytes` as one number called `name`, if the layout is one wide row.
pub(super) fn value(
    header: &mut Header,
    path: &[String],
    name: &str,
    layout: &Layout,
    bytes: &[u8],
) {
    if let [
        row @ Row {
            count: 1,
            bits: 9..,
            ..
        },
    ] = &layout.rows[..]
    {
        let shifted =
            |(at, &byte): (usize, &u8)| Some(u64::from(byte) << (8 * byte_in_word(row, at)?));
        let word = bytes.iter().enumerate().filter_map(shifted).sum();
        header.define_further(path, name, literal(row, word));
    }
}

/// The significance of the row's byte that travels at `offset`.
fn byte_in_word(row: &Row, offset: usize) -> Option<usize> {
    let from_the_end = usize::from(row.bits / 8).checked_sub(offset + 1)?;
    Some(if row.byte_order == ByteOrder::Little {
        offset
    } else {
        from_the_end
    })
}

/// In a type as wide as the row on any C target, so that `~MASK` keeps the other bits.
fn literal(row: &Row, value: u64) -> String {
    let suffix = match row.bits {
        ..=16 => "u",
        17..=32 => "ul",
        _ => "ull",
    };
    format!("0x{value:00$X}{suffix}", usize::from(row.bits / 4))
}
