//! An entry of `registers` or `layouts`.

use super::{Item, Scope, fields, resets};
use crate::{
    diagnostics::Report,
    keys,
    model::{Access, Addressing, Layout, Record, Register, Repeat},
    syntax::{Entry, Node, Table},
};

pub(super) fn read(item: &Item, scope: &Scope<'_>, report: &mut Report) -> Option<Register> {
    let (table, docs) = Table::documented(&item.node, &item.span, &keys::REGISTER, report)?;
    let address_bits = scope.settings.address_bits;
    let address = table
        .get("address")
        .and_then(|node| address(node, address_bits, report));
    let page = table
        .get("page")
        .map_or(Some(None), |node| node.number(report).map(Some));
    let access = table
        .get("access")
        .and_then(|node| fields::access(node, report));
    let access = access.unwrap_or_default();
    let layout = fields::layout(item, &table, access, scope, report);
    let shape = layout
        .as_ref()
        .map_or(resets::Shape::Unknown, resets::Shape::Rows);
    let resets = resets::read(&table, shape, report);
    let stream = stream(&table, layout.as_ref(), report);
    let span = match scope.settings.addressing {
        Addressing::Byte if !stream => layout.as_ref().map_or(1, Layout::size),
        _ => 1,
    };
    let repeat = table
        .entry("repeat")
        .and_then(|entry| repeat(entry, span, address_bits, report));
    let mnemonic = table.text("mnemonic", report);
    Some(Register {
        name: item.name.clone(),
        owner: scope.chip.into(),
        address: address? as u8,
        full_address: address?,
        address_bits,
        span,
        page: page?,
        stream,
        mnemonic,
        docs,
        access,
        // One byte, so that its address is still checked.
        layout: layout.unwrap_or(Layout {
            rows: Vec::new(),
            fields: Vec::new(),
            fixed_mask: vec![0],
            fixed_ones: vec![0],
        }),
        repeat,
        resets,
    })
}

fn last_address(bits: u8) -> u32 {
    u32::MAX >> (32 - bits)
}

fn address(node: &Node, bits: u8, report: &mut Report) -> Option<u32> {
    let address: u32 = node.number(report)?;
    if address <= last_address(bits) {
        return Some(address);
    }
    let message = format!("the address {address:#X} does not fit {bits} bits");
    let needed = (address.ilog2() + 1).next_multiple_of(8);
    let help = format!("if the chip's addresses are wider, give it `address_bits: {needed}`");
    report.error(&node.span, message).help(help).fail()
}

fn stream(table: &Table<'_>, layout: Option<&Layout>, report: &mut Report) -> bool {
    let is_stream = table.flag("stream", report);
    let mut fields = layout.iter().flat_map(|layout| &layout.fields);
    let flag = fields.find(|field| is_stream && field.access.acts());
    if let Some((flag, node)) = flag.zip(table.get("stream")) {
        let name = &flag.datasheet_name;
        let message = format!("a stream carries data, but `{name}` is a flag or trigger");
        report.error(&node.span, message);
    }
    is_stream
}

fn repeat(entry: &Entry, size: usize, address_bits: u8, report: &mut Report) -> Option<Repeat> {
    let table = Table::new(&entry.value, &entry.span, &keys::REPEAT, report)?;
    let count = table
        .get("count")
        .and_then(|node| node.number_in(1..=256, report));
    let Some(node) = table.get("stride") else {
        return Some(Repeat {
            count: count?,
            stride: size,
        });
    };
    let stride = node.number_in(1..=last_address(address_bits).into(), report)?;
    if stride < size {
        let message = format!("copies of {size} bytes overlap at a stride of {stride}");
        return report.error(&node.span, message).fail();
    }
    Some(Repeat {
        count: count?,
        stride,
    })
}

pub(super) fn read_record(item: &Item, scope: &Scope<'_>, report: &mut Report) -> Option<Record> {
    let (table, docs) = Table::documented(&item.node, &item.span, &keys::LAYOUT, report)?;
    Some(Record {
        name: item.name.clone(),
        owner: scope.chip.into(),
        docs,
        layout: fields::layout(item, &table, Access::ReadWrite, scope, report)?,
    })
}
