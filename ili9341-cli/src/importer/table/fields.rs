//! A list with a row for each field. Its register is named in a column, or in a title above.

use std::collections::{BTreeMap, HashSet};

use super::{
    Line,
    heading::{Role, Shape},
    value,
};
use crate::{
    draft::{Access, Body, Cell, Draft, Field, Item, Register, Row, append},
    text::quoted,
};

/// The rows of one register.
struct Group<'a> {
    line: usize,
    /// Its name and address, or why it has none.
    start: Result<(String, u32), String>,
    /// A row that describes the whole register.
    summary: Option<&'a Line>,
    rows: Vec<&'a Line>,
}

pub(super) fn read(lines: &[Line], draft: &mut Draft) {
    let (groups, titles) = groups(lines);
    for group in &groups {
        match &group.start {
            Ok((name, _)) if value::is_unused(name) => {}
            Ok((name, _)) if group.rows.is_empty() => {
                draft.leave_out(group.line, format!("{} has no fields", quoted(name)));
            }
            Ok((name, address)) => draft.items.push(register(name, *address, group)),
            Err(cause) => draft.leave_out(group.line, cause),
        }
    }

    // Where titles give the registers, one without a table has been lost.
    if groups.iter().any(|group| titles.contains_key(&group.line)) {
        let starts = groups.iter().filter_map(|group| group.start.as_ref().ok());
        let mut known: HashSet<_> = starts.map(|(_, address)| *address).collect();
        known.extend(draft.items.iter().map(|item| item.address));
        for (line, (name, address)) in titles {
            if known.insert(address) {
                draft.leave_out(line, format!("{} has no fields", quoted(&name)));
            }
        }
    }
}

/// The registers, and by line the name and address in every title.
fn groups(lines: &[Line]) -> (Vec<Group<'_>>, BTreeMap<usize, (String, u32)>) {
    let (mut groups, mut titles) = (Vec::<Group<'_>>::new(), BTreeMap::new());
    let mut title = None;
    for line in lines {
        if line.shape() != Shape::Fields || is_prose(line) {
            let is_grid = matches!(line.shape(), Shape::Commands | Shape::Registers);
            let most_cells = if is_grid { 1 } else { 4 };
            let found = value::title(&line.text()).filter(|_| line.filled().count() <= most_cells);
            if let Some(found) = found {
                titles.insert(line.number, found.clone());
                title = Some((line.number, Ok(found)));
            }
            continue;
        }
        let has_bits = !line.get(Role::Bits).is_empty();
        let own = line.register().map(|start| match start {
            // With one column of names, a row without bits has the register's.
            Ok((name, address)) if name.is_empty() && !has_bits => {
                Ok((line.get(Role::Field).to_owned(), address))
            }
            start => start,
        });
        let name = line.get(Role::Item);
        let current = groups.last().map(|group| &group.start);
        let is_renamed =
            !name.is_empty() && !matches!(current, Some(Ok((known, _))) if known == name);
        let is_summary = own.is_some() && !has_bits;
        let start = own.map(|start| (line.number, start)).or(title.take());
        title = None;
        let start = start.or_else(|| {
            let cause = format!(
                "neither a column nor a title gives the address for {}",
                quoted(&line.text())
            );
            (current.is_none() || is_renamed && !matches!(current, Some(Err(_))))
                .then_some((line.number, Err(cause)))
        });
        let goes_on = |start: &Result<(String, u32), String>| match (start, current) {
            (Ok((name, address)), Some(Ok(known))) => {
                *address == known.1
                    && (name.is_empty() || *name == known.0 || line.get(Role::Item).is_empty())
            }
            _ => false,
        };
        if let Some((line, start)) = start.filter(|(_, start)| !goes_on(start)) {
            groups.push(Group {
                line,
                start,
                summary: None,
                rows: Vec::new(),
            });
        }
        match groups.last_mut() {
            Some(group) if is_summary && group.rows.is_empty() => group.summary = Some(line),
            Some(group) => group.rows.push(line),
            None => {}
        }
    }
    (groups, titles)
}

/// Whether it is a title or a footer: it has no bits, address or access, and adds to no description.
fn is_prose(line: &Line) -> bool {
    let (bits, name) = (line.get(Role::Bits), line.get(Role::Field));
    if line.filled().count() == 1 {
        return line.get(Role::Doc).is_empty();
    }
    let is_placed = |text: &str| text.starts_with(|first: char| first.is_numeric() || first == '[');
    let has_address = is_placed(line.get(Role::Address)) || matches!(line.register(), Some(Ok(_)));
    let is_described = !name.is_empty() || !line.get(Role::Doc).is_empty();
    let has_bits = is_described && (value::bit_range(bits).is_some() || is_placed(bits));
    let goes_on = line.cell(0).is_empty() && bits.is_empty() && !line.get(Role::Doc).is_empty();
    !has_address && !has_bits && !goes_on && value::access(line.get(Role::Access)).is_none()
}

fn register(name: &str, address: u32, group: &Group<'_>) -> Item {
    let mut item = Item::new(
        group.line,
        name,
        address,
        Body::Register(Register::default()),
    );
    // Both are by bit, from bit 0.
    let (mut cells, mut reset) = ([None; 64], [None; 64]);
    let mut access = group.summary.and_then(|line| line.access(&mut item));
    append(
        &mut item.doc,
        group.summary.map_or("", |line| line.get(Role::Doc)),
    );
    let whole = group
        .summary
        .filter(|line| !line.get(Role::Reset).is_empty())
        .or(merged_reset(&group.rows));
    let mut described = None;
    for line in &group.rows {
        let (bits, label) = (line.get(Role::Bits), line.get(Role::Field));
        if bits.is_empty() && label.is_empty() {
            if let Some(field) = described.and_then(|index| item.fields.get_mut::<usize>(index)) {
                append(&mut field.doc, &line.text());
            }
            continue;
        }
        described = None;
        let Some((high, low)) = value::bit_range(bits).filter(|&(high, _)| high < 64) else {
            item.doubt(
                line.number,
                format!(
                    "{} is left out: {} is no range of bits",
                    quoted(label),
                    quoted(bits)
                ),
            );
            continue;
        };
        let place = low as usize..=high as usize;
        if cells[place.clone()].iter().any(Option::is_some) {
            item.doubt(
                line.number,
                format!("{} is left out: its bits are taken", quoted(label)),
            );
            continue;
        }
        let width = high - low + 1;
        let number = whole.map_or_else(|| line.reset(width, &mut item), |_| None);
        let field = field(line, (high, low), &mut item);
        // An empty cell is merged with the one above.
        if field.is_some() || value::access(line.get(Role::Access)).is_some() {
            access = line.access(&mut item).or(access);
        }
        for (at, bit) in place.zip(0..) {
            reset[at] = number.map(|number| number >> bit & 1 == 1);
            cells[at] = Some(match (&field, label) {
                (Some(_), _) => Cell::bits(item.fields.len(), bit, bit),
                (None, "0" | "1") if width == 1 => Cell::Fixed(label == "1"),
                (None, _) => Cell::Unused,
            });
        }
        if let Some(field) = field {
            described = Some(item.fields.len());
            item.fields.push(Field {
                access: Some(access.unwrap_or_default()),
                ..field
            });
        }
    }

    let width = cells
        .iter()
        .rposition(Option::is_some)
        .map_or(8, |bit| (bit + 1).next_multiple_of(8));
    let missing = (0..width).rev().filter(|&bit| cells[bit].is_none());
    let missing: Vec<_> = missing.map(|bit| bit.to_string()).collect();
    if !missing.is_empty() {
        item.doubt(group.line, format!("no row has bit {}", missing.join(", ")));
    }
    if let Some(number) = whole.and_then(|line| line.reset(width as u32, &mut item)) {
        reset = std::array::from_fn(|bit| Some(number >> bit & 1 == 1));
    }
    let is_field = |bit: usize| matches!(cells[bit], Some(Cell::Bits(_)));
    let unknown: Vec<_> = (0..width).filter(|&bit| reset[bit].is_none()).collect();
    if !unknown.is_empty() && !item.fields.is_empty() && !unknown.iter().any(|&bit| is_field(bit)) {
        item.notes
            .push("The table gives no reset value for unused bits, so they count as 0.".into());
        for bit in unknown {
            reset[bit] = Some(cells[bit] == Some(Cell::Fixed(true)));
        }
    }
    let byte = |bits: &[Option<bool>]| {
        bits.iter()
            .rev()
            .try_fold(0, |byte, bit| Some(byte << 1 | u8::from((*bit)?)))
    };
    item.body = Body::Register(Register {
        rows: vec![Row::new(
            cells[..width]
                .iter()
                .rev()
                .map(|cell| cell.unwrap_or(Cell::Unused)),
        )],
        by_position: true,
        access: common_access(&mut item.fields)
            .or(access)
            .unwrap_or_default(),
        reset: reset[..width].chunks(8).rev().map(byte).collect(),
        ..Register::default()
    });
    item
}

/// The first row, if its reset value is a merged cell with that of the whole register.
fn merged_reset<'a>(rows: &[&'a Line]) -> Option<&'a Line> {
    let mut placed = rows.iter().filter(|line| !line.get(Role::Bits).is_empty());
    let first = *placed.next()?;
    let (high, low) = value::bit_range(first.get(Role::Bits))?;
    let text = first.get(Role::Reset);
    let hex_digits = text.trim_start_matches("0x").trim_end_matches('h').len() as u32;
    let is_wider =
        value::marked_hex(text).is_some() && hex_digits >= 2 && hex_digits * 4 > high - low + 1;
    let is_merged =
        placed.clone().count() > 0 && placed.all(|line| matches!(line.get(Role::Reset), ""));
    (is_wider && is_merged).then_some(first)
}

/// `None` if the row's bits have no use.
fn field(line: &Line, (high, low): (u32, u32), item: &mut Item) -> Option<Field> {
    let (label, doc) = (line.get(Role::Field), line.get(Role::Doc));
    let (name, bits) = value::name_and_bits(label);
    let says_unused = value::is_unused(doc.split(['.', ',', ':', ';']).next().unwrap_or(doc));
    let is_vague = name.len() <= 1 || name.trim_end_matches('.').eq_ignore_ascii_case("res");
    if value::is_unused(name) || matches!(name, "0" | "1") || is_vague && says_unused {
        return None;
    }
    let mut field = Field {
        doc: doc.to_owned(),
        ..Field::named(name)
    };
    match bits {
        _ if name.is_empty() => {
            item.doubt(line.number, "the field has no name");
            field.name = format!("BITS_{high}_{low}");
        }
        Some((first, last)) if first - last != high - low => {
            let message = format!(
                "{} has {} bits, but its row {}",
                quoted(label),
                first - last + 1,
                high - low + 1
            );
            item.doubt(line.number, message);
        }
        // A part of a wider value.
        Some((first, last)) if last > 0 && last != low => {
            field.name = format!("{name}_{first}_{last}")
        }
        _ => {}
    }
    Some(field)
}

/// The access of the register: that of all its fields, or else read-write. Takes it off the fields.
fn common_access(fields: &mut [Field]) -> Option<Access> {
    let first = fields.first()?.access;
    let common = first.filter(|_| fields.iter().all(|field| field.access == first));
    let common = common.unwrap_or_default();
    for field in fields {
        field.access = field.access.filter(|&access| access != common);
    }
    Some(common)
}
