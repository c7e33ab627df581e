//! Random valid layouts, as models and as the YAML that draws them.

use std::{env, ops::RangeInclusive};

use fastrand::Rng;
use ili9341_spec::model::Scale;
use serde_json::{Map, Value, json};

use crate::model::{Bit, Field, Item, Kind, Quantity, Ranges, Row};

const RANDOM_ITEMS: usize = 60;

/// The same numbers in every run, unless `TEST_SEED` chooses others.
pub(crate) fn rng() -> Rng {
    Rng::with_seed(env::var("TEST_SEED").map_or(0, |seed| seed.parse().unwrap()))
}

/// One of the values in `ranges`; often an end.
pub(crate) fn one_of(rng: &mut Rng, ranges: &Ranges) -> i64 {
    let range = rng.choice(ranges).unwrap();
    match rng.u8(..4) {
        0 => *range.start(),
        1 => *range.end(),
        _ => rng.i64(range.clone()),
    }
}

/// Random items, then a signed field of every width. Their module is `random`.
pub(crate) fn items(rng: &mut Rng) -> Vec<Item> {
    let mut items = Vec::new();
    for _ in 0..RANDOM_ITEMS {
        let kinds = [
            Kind::Write,
            Kind::Write,
            Kind::Reply,
            Kind::Setting,
            Kind::Layout,
        ];
        let mut item = empty(items.len(), rng.choice(kinds).unwrap());
        draw_rows(rng, &mut item);
        for field in &mut item.fields {
            describe(rng, field);
            field.is_read_only = item.kind == Kind::Write && rng.u8(..8) == 0;
        }
        if item.kind != Kind::Layout && rng.bool() {
            item.reset = Some(legal_bytes(rng, &item));
        }
        items.push(item);
    }
    for width in 1..=32 {
        let mut item = empty(items.len(), Kind::Layout);
        let mut bits = vec![Bit::Ignored; rng.usize(..8)];
        bits.extend((0..width).rev().map(|bit| Bit::Of { field: 0, bit }));
        bits.resize(bits.len().next_multiple_of(8), Bit::Fixed(true));
        item.rows = (bits.chunks(8).map(|bits| Row {
            copies: 1,
            bits: bits.into(),
        }))
        .collect();
        let legal = vec![all_values(width, true)];
        item.fields = vec![Field {
            width,
            signed: true,
            legal,
            ..new_field(0, None)
        }];
        items.push(item);
    }
    items
}

fn empty(index: usize, kind: Kind) -> Item {
    let path = format!("random::Item{index}");
    Item {
        path,
        kind,
        rows: Vec::new(),
        fields: Vec::new(),
        reset: None,
    }
}

fn new_field(index: usize, array: Option<usize>) -> Field {
    Field {
        name: format!("f{index}"),
        width: 0,
        array,
        signed: false,
        legal: Vec::new(),
        is_enum: false,
        synonyms: Vec::new(),
        is_bcd: false,
        is_read_only: false,
        quantity: None,
    }
}

fn all_values(width: u8, signed: bool) -> RangeInclusive<i64> {
    let least = if signed { -1 << (width - 1) } else { 0 };
    least..=least + (1 << width) - 1
}

/// Cuts bytes into runs, gives each to a field, and then numbers each field's runs in any order.
fn draw_rows(rng: &mut Rng, item: &mut Item) {
    let has_whole_bytes = rng.u8(..4) == 0;
    let mut runs = Vec::new();
    for row in 0..rng.usize(1..=4) {
        let array = (rng.u8(..5) == 0).then(|| rng.usize(2..=6));
        let (mut bits, first_of_row) = (Vec::new(), item.fields.len());
        while bits.len() < 8 {
            let width = if has_whole_bytes {
                8
            } else {
                rng.usize(1..=8 - bits.len())
            };
            if !has_whole_bytes && rng.u8(..3) == 0 {
                let filler = [Bit::Fixed(false), Bit::Fixed(true), Bit::Ignored];
                bits.extend((0..width).map(|_| rng.choice(filler).unwrap()));
                continue;
            }
            let may_join = |&index: &usize| match array {
                Some(_) => index >= first_of_row,
                None => item.fields[index].array.is_none(),
            };
            let joined = (0..item.fields.len()).rfind(may_join);
            let field = joined
                .filter(|_| has_whole_bytes || rng.bool())
                .unwrap_or_else(|| {
                    item.fields.push(new_field(item.fields.len(), array));
                    item.fields.len() - 1
                });
            runs.push((field, row, bits.len()..bits.len() + width));
            bits.resize(bits.len() + width, Bit::Ignored);
        }
        item.rows.push(Row {
            copies: array.unwrap_or(1),
            bits,
        });
    }
    rng.shuffle(&mut runs);
    for (field, row, places) in runs {
        for place in places.rev() {
            item.rows[row].bits[place] = Bit::Of {
                field,
                bit: item.fields[field].width,
            };
            item.fields[field].width += 1;
        }
    }
}

fn describe(rng: &mut Rng, field: &mut Field) {
    field.is_enum = rng.u8(..4) == 0;
    field.signed = !field.is_enum && rng.u8(..3) == 0;
    let all = vec![all_values(field.width, field.signed)];
    field.legal = if field.is_enum {
        some_of(rng, &all)
            .into_iter()
            .map(|code| code..=code)
            .collect()
    } else if rng.bool() {
        let ends = some_of(rng, &all);
        ends.chunks(2)
            .map(|ends| ends[0]..=ends[ends.len() - 1])
            .collect()
    } else {
        all
    };
    field.quantity = rng.bool().then(|| quantity(rng, field));
}

/// A few of the values in `ranges`, rising.
fn some_of(rng: &mut Rng, ranges: &Ranges) -> Vec<i64> {
    let mut values: Vec<_> = (0..rng.u8(1..=6)).map(|_| one_of(rng, ranges)).collect();
    values.sort();
    values.dedup();
    values
}

fn quantity(rng: &mut Rng, field: &Field) -> Quantity {
    let name = format!("{}_mv", field.name);
    let zero = rng
        .choice([0, 0, 7, -2500, i32::MAX.into(), i32::MIN.into()])
        .unwrap();
    let step = rng.choice([1, -1, 1, 3, -25, 60_000]).unwrap();
    let fits = |code: &i64| i32::try_from(zero + step * code).is_ok();
    if field
        .legal
        .iter()
        .all(|range| fits(range.start()) && fits(range.end()))
    {
        let scale = Scale::Linear { zero, step };
        return Quantity {
            name,
            codes: field.legal.clone(),
            scale,
            divisor: 1,
        };
    }
    let codes = some_of(rng, &field.legal);
    let scale = Scale::Table(
        codes
            .iter()
            .map(|&code| (code, rng.i64(-3..=3) * 100))
            .collect(),
    );
    Quantity {
        name,
        codes: codes.iter().map(|&code| code..=code).collect(),
        scale,
        divisor: 1,
    }
}

fn legal_bytes(rng: &mut Rng, item: &Item) -> Vec<i64> {
    let mut bytes = item.with_fixed_bits(&vec![0; item.size()]);
    for (index, field) in item.fields.iter().enumerate() {
        let values = (0..field.array.unwrap_or(1)).map(|_| one_of(rng, &field.legal));
        bytes = item.set(index, &bytes, &values.collect::<Vec<_>>());
    }
    bytes
}

/// The chip `random`, in the JSON form of YAML.
pub(crate) fn spec(items: &[Item]) -> String {
    let mut chip = json!({ "format": 1, "chip": "random" });
    let mut address = 0;
    for (index, item) in items.iter().enumerate() {
        let rows = Value::from_iter(item.rows.iter().map(row));
        let (section, mut keys) = match item.kind {
            Kind::Write => ("commands", json!({ "opcode": index, "write": rows })),
            Kind::Reply => ("commands", json!({ "opcode": index, "read": rows })),
            Kind::Layout => ("layouts", json!({ "bits": rows })),
            _ => {
                address += item.size();
                (
                    "registers",
                    json!({ "address": address - item.size(), "bits": rows }),
                )
            }
        };
        let fields = item
            .fields
            .iter()
            .map(|it| (it.name.to_uppercase(), field(it)));
        keys["fields"] = Map::from_iter(fields).into();
        if let Some(reset) = &item.reset {
            keys["reset"] = json!(reset);
        }
        chip[section][format!("item{index}")] = keys;
    }
    format!("{chip:#}")
}

fn row(row: &Row) -> String {
    let continues = |left: &Bit, right: &Bit| match *right {
        Bit::Of { field, bit } => {
            *left
                == Bit::Of {
                    field,
                    bit: bit + 1,
                }
        }
        _ => false,
    };
    let cells = row.bits.chunk_by(continues).map(|run| match run[0] {
        Bit::Fixed(one) => u8::from(one).to_string(),
        Bit::Of { field, bit } => format!("F{field}[{bit}:{}]", usize::from(bit) + 1 - run.len()),
        _ => "X".to_owned(),
    });
    let cells = cells.collect::<Vec<_>>().join(" ");
    match row.copies {
        1 => cells,
        copies => format!("{copies} * {cells}"),
    }
}

fn field(field: &Field) -> Value {
    let mut keys = json!({});
    if field.is_enum {
        let codes = field.legal.iter().map(|range| *range.start());
        keys["enum"] = codes.map(|code| (format!("code{code}"), code)).collect();
    } else {
        keys["signed"] = json!(field.signed);
        keys["range"] = field.legal.iter().map(|it| format!("{it:?}")).collect();
    }
    if field.is_read_only {
        keys["access"] = json!("read-only");
    }
    match field.quantity.as_ref().map(|quantity| &quantity.scale) {
        Some(Scale::Linear { zero, step }) => {
            keys["quantity"] = json!({ "unit": "mV", "zero": zero, "step": step });
        }
        Some(Scale::Table(rows)) => {
            let table = Value::from_iter(rows.iter().map(|row| (row.0.to_string(), row.1)));
            keys["quantity"] = json!({ "unit": "mV", "table": table });
        }
        _ => {}
    }
    keys
}
