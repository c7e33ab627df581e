//! Prints a draft as a spec.

use std::{collections::BTreeMap, ops::RangeInclusive};

use crate::{
    Problem,
    draft::{Access, Bits, Body, Cell, Draft, Enum, Field, Item, Payload, Register, Row},
    yaml::{self, Map, Yaml},
};

pub(crate) struct Printed {
    pub(crate) text: String,
    /// The first line of each entry, with the items that depend on it.
    pub(crate) owners: Vec<(usize, Vec<usize>)>,
}

struct Printer<'a> {
    draft: &'a Draft,
    /// The chip's defaults.
    row_bits: u32,
    is_little_endian: bool,
    address_bits: u32,
    opcode_bits: u32,
    out: Printed,
    /// How much of the text has been counted, in bytes and in lines.
    counted: (usize, usize),
}

pub(crate) fn spec(draft: &Draft, chip: &str) -> Printed {
    let wide = draft.items.iter().filter(|item| item.row_bits() > Some(8));
    let width = |is_register: bool, stated: Option<u32>| {
        let items = draft
            .items
            .iter()
            .filter(|item| item.register().is_some() == is_register);
        let Some(highest) = items.map(last_address).max() else {
            return 8;
        };
        match (stated, (highest.max(1).ilog2() + 1).next_multiple_of(8)) {
            // Rust has no `u24` for a manifest to name.
            (None, needed) | (Some(32), needed @ 24) => needed,
            (Some(stated), needed) => stated.max(needed),
        }
    };
    let mut printer = Printer {
        draft,
        row_bits: commonest(draft.items.iter().filter_map(Item::row_bits)).unwrap_or(8),
        is_little_endian: commonest(wide.map(|item| item.is_little_endian)).unwrap_or(false),
        address_bits: width(true, draft.address_bits),
        opcode_bits: width(false, draft.opcode_bits),
        out: Printed {
            text: String::new(),
            owners: Vec::new(),
        },
        counted: (0, 0),
    };
    printer.header(chip);
    printer.shared();
    printer.items("commands", |item| item.register().is_none());
    printer.items("registers", |item| item.register().is_some());
    for (index, problem) in draft.left_out.iter().enumerate() {
        printer
            .out
            .text
            .extend((index == 0).then_some("\n# Left out:\n"));
        yaml::comment(&mut printer.out.text, 0, &problem.to_string());
    }
    printer.out
}

fn last_address(item: &Item) -> u32 {
    let copies = item
        .register()
        .and_then(|register| register.copies.iter().max());
    copies.copied().unwrap_or(item.address)
}

fn commonest<T: Ord>(values: impl Iterator<Item = T>) -> Option<T> {
    let mut counts = BTreeMap::new();
    for value in values {
        *counts.entry(value).or_insert(0_usize) += 1;
    }
    let commonest = counts.into_iter().rev().max_by_key(|(_, count)| *count);
    commonest.map(|(value, _)| value)
}

impl Printer<'_> {
    fn header(&mut self, chip: &str) {
        let (draft, out) = (self.draft, &mut self.out.text);
        out.push_str("format: 1\n");
        yaml::entry(out, 0, "chip", &Yaml::Text(chip.to_owned()));
        if !draft.doubts.is_empty() {
            yaml::entry(out, 0, "unverified", &Yaml::Text(doubts(&draft.doubts)));
        }
        let widths = [
            ("address_bits", self.address_bits, draft.address_bits),
            ("opcode_bits", self.opcode_bits, draft.opcode_bits),
            ("row_bits", self.row_bits, None),
        ];
        for (key, bits, stated) in widths.into_iter().filter(|&(_, bits, _)| bits != 8) {
            let remark = stated
                .filter(|&stated| stated > bits)
                .map(|_| " # The manifest says u32, and none is that wide.");
            *out += &format!("{key}: {bits}{}\n", remark.unwrap_or_default());
        }
        let addressing = if draft.is_indexed { "index" } else { "byte" };
        match &draft.addressing_reason {
            Some(reason) => *out += &format!("addressing: {addressing} # {reason}\n"),
            None if draft.is_indexed => out.push_str("addressing: index\n"),
            None => {}
        }
        if self.is_little_endian {
            out.push_str("byte_order: little\n");
        } else if draft.assumes_byte_order {
            out.push_str(
                "byte_order: big # The table does not say. Check it against the datasheet.\n",
            );
        }
    }

    fn entry(&mut self, name: &str, map: Map, owners: Vec<usize>) {
        let text = &mut self.out.text;
        let lines = self.counted.1 + text[self.counted.0..].matches('\n').count();
        self.counted = (text.len(), lines);
        self.out.owners.push((lines + 1, owners));
        yaml::entry(text, 2, name, &Yaml::Map(map));
    }

    /// The enums and layouts that an item uses.
    fn shared(&mut self) {
        let draft = self.draft;
        let (mut enums, mut layouts) = (BTreeMap::<_, Vec<_>>::new(), BTreeMap::<_, Vec<_>>::new());
        for (index, item) in draft.items.iter().enumerate() {
            let used = item.fields.iter().filter_map(|field| field.enumeration);
            for enumeration in used.filter(|&used| !draft.enums[used].is_open) {
                enums.entry(enumeration).or_default().push(index);
            }
            if let Some(layout) = item.register().and_then(|register| register.layout) {
                layouts.entry(layout).or_default().push(index);
            }
        }
        self.out
            .text
            .extend((!enums.is_empty()).then_some("\nenums:\n"));
        for (index, owners) in enums {
            let (enumeration, mut map) = (&draft.enums[index], Map::default());
            map.text("doc", &enumeration.doc);
            map.add("values", variants(enumeration));
            self.entry(&enumeration.name, map, owners);
        }
        self.out
            .text
            .extend((!layouts.is_empty()).then_some("\nlayouts:\n"));
        for (index, owners) in layouts {
            let (layout, mut map) = (&draft.layouts[index], Map::default());
            self.body(layout, &mut map);
            self.entry(&layout.name, map, owners);
        }
    }

    fn items(&mut self, key: &str, belongs: fn(&Item) -> bool) {
        let mut group = None;
        for (index, item) in self
            .draft
            .items
            .iter()
            .enumerate()
            .filter(|(_, item)| belongs(item))
        {
            let out = &mut self.out.text;
            if group.is_none() {
                out.extend(["\n", key, ":\n"]);
            }
            if group != Some(&item.group) {
                out.extend(group.map(|_| '\n'));
                if !item.group.is_empty() {
                    yaml::comment(out, 2, &item.group);
                }
            }
            group = Some(&item.group);
            self.entry(&item.name, self.item(item), vec![index]);
        }
    }

    fn item(&self, item: &Item) -> Map {
        let mut map = Map::default();
        match &item.body {
            Body::Register(register) => self.place(item.address, &register.copies, &mut map),
            Body::Command { .. } => map.word("opcode", hex(item.address.into(), self.opcode_bits)),
        }
        map.text("form_of", item.form_of.as_deref().unwrap_or_default());
        map.text("mnemonic", &item.mnemonic);
        docs(&item.doc, &item.notes, &mut map);
        map.text("unverified", &doubts(&item.doubts));
        let Some(register) = item.register() else {
            self.body(item, &mut map);
            return map;
        };
        if register.access != Access::ReadWrite {
            map.word("access", access(register.access));
        }
        if register.is_stream {
            map.word("stream", true);
        }
        if let Some(reset) = reset(register, item.is_little_endian) {
            map.add("reset", reset);
        }
        map.text("odd_reset", &register.odd_reset);
        match register.layout {
            Some(layout) => map.text("layout", &self.draft.layouts[layout].name),
            None => self.body(item, &mut map),
        }
        map
    }

    fn place(&self, address: u32, copies: &[u32], map: &mut Map) {
        let address_of = |address: u32| hex(address.into(), self.address_bits);
        let strides: Vec<_> = copies
            .windows(2)
            .map(|pair| i64::from(pair[1]) - i64::from(pair[0]))
            .collect();
        let mut repeat = Map::default();
        match strides[..] {
            [] => return map.word("address", address_of(address)),
            [stride, ..] if stride > 0 && strides.iter().all(|&other| other == stride) => {
                map.word("address", address_of(address));
                repeat.word("count", copies.len());
                repeat.word("stride", stride);
            }
            _ => repeat.add(
                "addresses",
                Yaml::List(
                    copies
                        .iter()
                        .map(|&copy| Yaml::Word(address_of(copy)))
                        .collect(),
                ),
            ),
        }
        map.add("repeat", Yaml::Map(repeat));
    }

    /// Its rows and fields.
    fn body(&self, item: &Item, map: &mut Map) {
        if let Some(bits) = item.row_bits().filter(|&bits| bits != self.row_bits) {
            map.word("row_bits", bits);
        }
        if item.row_bits() > Some(8) && item.is_little_endian != self.is_little_endian {
            map.word(
                "byte_order",
                if item.is_little_endian {
                    "little"
                } else {
                    "big"
                },
            );
        }
        let drawn = |rows: &[Row]| {
            Yaml::List(
                rows.iter()
                    .map(|it| Yaml::Text(row(it, &item.fields)))
                    .collect(),
            )
        };
        let positions = item
            .register()
            .and_then(|register| positions(register, item.fields.len()));
        match &item.body {
            Body::Register(_) if positions.is_some() => {}
            Body::Register(register) => map.add("bits", drawn(&register.rows)),
            Body::Command { write, read } => {
                for (key, payload) in [("write", write), ("read", read)] {
                    match payload {
                        Payload::Pixels => map.word(key, "pixels"),
                        Payload::Rows(rows) if rows.is_empty() => {}
                        Payload::Rows(rows) => map.add(key, drawn(rows)),
                    }
                }
            }
        }
        let mut fields = Map::default();
        for (index, field) in item.fields.iter().enumerate() {
            let described = self.field(field, positions.as_ref().map(|positions| positions[index]));
            if !described.is_empty() {
                fields.add(&field.name, Yaml::Map(described));
            }
        }
        if !fields.is_empty() {
            map.add("fields", Yaml::Map(fields));
        }
    }

    fn field(&self, field: &Field, position: Option<(u32, u32)>) -> Map {
        let mut map = Map::default();
        match position {
            Some((high, low)) if high == low => map.word("at", low),
            Some((high, low)) => map.word("at", format!("'{high}:{low}'")),
            None => {}
        }
        map.text("name", &field.readable_name);
        if let Some(own) = field.access {
            map.word("access", access(own));
        }
        if field.is_signed {
            map.word("signed", true);
        }
        match field.enumeration.map(|index| &self.draft.enums[index]) {
            Some(open) if open.is_open => map.add("names", variants(open)),
            Some(enumeration) => map.text("enum", &enumeration.name),
            None => {}
        }
        docs(&field.doc, &field.notes, &mut map);
        map
    }
}

/// The highest and lowest bit of each field, if that says all that the register's row does.
fn positions(register: &Register, fields: usize) -> Option<Vec<(u32, u32)>> {
    let [row @ Row { count: 1, .. }] = &register.rows[..] else {
        return None;
    };
    let (mut positions, mut low) = (vec![None; fields], row.bits());
    for cell in &row.cells {
        low -= cell.width();
        match *cell {
            Cell::Bits(bits) if bits.low == 0 => {
                positions[bits.field] = Some((low + bits.high, low))
            }
            Cell::Unused => {}
            _ => return None,
        }
    }
    let positions: Option<Vec<_>> = positions.into_iter().collect();
    positions.filter(|_| register.by_position && fields > 0)
}

fn row(row: &Row, fields: &[Field]) -> String {
    let cell = |cell: &Cell| match *cell {
        Cell::Fixed(bit) => u8::from(bit).to_string(),
        Cell::Unused => "X".to_owned(),
        Cell::Bits(Bits { field, high: 0, .. }) => fields[field].name.clone(),
        Cell::Bits(Bits { field, high, low }) if high == low => {
            format!("{}[{low}]", fields[field].name)
        }
        Cell::Bits(Bits { field, high, low }) => format!("{}[{high}:{low}]", fields[field].name),
    };
    let cells = row.cells.iter().map(cell).collect::<Vec<_>>().join(" ");
    match row.count {
        1 => cells,
        count => format!("{count} * {cells}"),
    }
}

fn reset(register: &Register, is_little_endian: bool) -> Option<Yaml> {
    let row_bits = register.rows.first()?.bits();
    let known: Option<Vec<u8>> = register.reset.iter().copied().collect();
    // A number of the format ends below 2^63.
    if let Some(bytes) = known.filter(|bytes| bytes.len() * 8 == row_bits as usize && row_bits < 64)
    {
        let number = bytes
            .iter()
            .fold(0, |number, &byte| number << 8 | u64::from(byte));
        return Some(Yaml::Word(hex(number, row_bits)));
    }
    let mut bytes = register.reset.clone();
    if is_little_endian {
        bytes
            .chunks_mut(row_bits as usize / 8)
            .for_each(<[_]>::reverse);
    }
    let word =
        |byte: &Option<u8>| Yaml::Word(byte.map_or("unknown".into(), |byte| hex(byte.into(), 8)));
    bytes
        .iter()
        .any(Option::is_some)
        .then(|| Yaml::List(bytes.iter().map(word).collect()))
}

fn variants(enumeration: &Enum) -> Yaml {
    let run = |run: &RangeInclusive<u32>| match (run.start(), run.end()) {
        (start, end) if start == end => Yaml::Word(start.to_string()),
        (start, end) => Yaml::Word(format!("{start}..={end}")),
    };
    let mut map = Map::default();
    for variant in &enumeration.variants {
        let code = match &variant.codes[..] {
            [only] => run(only),
            runs => Yaml::List(runs.iter().map(run).collect()),
        };
        if variant.doc.trim().is_empty() {
            map.add(&variant.name, code);
        } else {
            let mut described = Map::default();
            described.add("code", code);
            described.text("doc", &variant.doc);
            map.add(&variant.name, Yaml::Map(described));
        }
    }
    Yaml::Map(map)
}

fn docs(doc: &str, notes: &[String], map: &mut Map) {
    map.text("doc", doc);
    map.text("note", &notes.join(" "));
}

fn doubts(doubts: &[Problem]) -> String {
    let sentence = |doubt: &Problem| doubt.to_string().replacen("line", "Line", 1) + ".";
    doubts.iter().map(sentence).collect::<Vec<_>>().join(" ")
}

fn hex(number: u64, bits: u32) -> String {
    format!("0x{number:0digits$X}", digits = bits as usize / 4)
}

fn access(access: Access) -> &'static str {
    match access {
        Access::ReadWrite => "read-write",
        Access::ReadOnly => "read-only",
        Access::WriteOnly => "write-only",
        Access::WriteOneToClear => "write-1-to-clear",
        Access::WriteZeroToClear => "write-0-to-clear",
        Access::ReadToClear => "read-to-clear",
    }
}
