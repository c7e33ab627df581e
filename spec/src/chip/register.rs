//! An entry of `registers` or `layouts`.

use std::sync::Arc;

use super::{Item, Kind, Part, Scope, copies::Copies, effects, fields, resets};
use crate::{
    diagnostics::Report,
    keys,
    model::{Access, Addressing, Block, Layout, Record, Register, Repeat},
    syntax::{Node, Table},
};

pub(super) fn read(item: &Item, scope: &Scope<'_>, report: &mut Report) -> Option<Register> {
    let (table, docs) = Table::documented(&item.node, &item.span, &keys::REGISTER, report)?;
    let access = table
        .get("access")
        .and_then(|node| fields::access(node, report));
    let access = access.unwrap_or_default();
    let layout = match table.get("layout") {
        Some(name) => shared_layout(name, &table, access, scope, report),
        None => fields::layout(item, &table, access, scope, report),
    };
    let shape = layout
        .as_ref()
        .map_or(resets::Shape::Unknown, resets::Shape::Rows);
    let resets = resets::read(&table, shape, report);
    let stream = stream(&table, layout.as_ref(), report);
    let span = match scope.settings.addressing {
        Addressing::Byte if !stream => layout.as_ref().map_or(1, Layout::size),
        _ => 1,
    };
    let mnemonic = table.text("mnemonic", report);
    let wait = effects::register_wait(&table, report);
    let resets_chip =
        (layout.as_ref()).and_then(|layout| effects::resets_chip(&table, Some(layout), report));

    let first = match table.get("form_of") {
        Some(name) => Some(scope.first_form(item, name, report)?.register()?),
        None => None,
    };
    let block = match &item.block {
        Some(name) => Some(block(name, scope)?),
        None => None,
    };
    let page = page(&table, block.map(|block| &**block), first, report);
    let mut copies = Copies::read(
        &table,
        Some(span),
        first.filter(|_| block.is_none()),
        scope,
        report,
    )?;
    block.inspect(|block| copies.place_in(block));
    let addresses = copies.checked(item, span, scope, report)?;
    let stride = copies.stride.or_else(|| even_stride(&addresses, span));
    let copy_resets = copies
        .resets
        .and_then(|list| resets::of_copies(list, addresses.len(), &table, &resets, shape, report));
    let copy_resets = copy_resets.unwrap_or_default();
    let register = Register {
        name: item.name.clone(),
        owner: scope.chip.into(),
        address: addresses[0] as u8,
        full_address: addresses[0],
        address_bits: scope.settings.address_bits,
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
        shared_layout: item.reference("layout").map(str::to_owned),
        repeat: copies.is_repeated.then_some(Repeat {
            count: addresses.len(),
            stride: stride.unwrap_or(0),
        }),
        irregular: if stride.is_some() {
            Vec::new()
        } else {
            addresses
        },
        block: block.cloned(),
        form_of: first.map(|first| first.name.clone()),
        resets: copy_resets.first().cloned().unwrap_or(resets),
        copy_resets,
        wait,
        resets_chip,
    };
    check_effects(&register, &table, report);
    Some(register)
}

/// The bits of the layout that `name` names. Its plain fields take the register's `access`.
fn shared_layout(
    name: &Node,
    table: &Table<'_>,
    access: Access,
    scope: &Scope<'_>,
    report: &mut Report,
) -> Option<Layout> {
    for key in ["bits", "fields", "row_bits", "byte_order"] {
        table.exclusive("layout", key, report)?;
    }
    let Part::Record(record) = scope.item(Kind::Layout, name, report)?.part.as_deref()? else {
        return None;
    };
    let mut layout = record.layout.clone();
    for field in layout
        .fields
        .iter_mut()
        .filter(|field| field.access == Access::ReadWrite)
    {
        field.access = access;
    }
    Some(layout)
}

fn block<'a>(name: &str, scope: &'a Scope<'_>) -> Option<&'a Arc<Block>> {
    match scope.named.get(name)?.part.as_deref()? {
        Part::Block(block) => Some(block),
        _ => None,
    }
}

/// Its own page, or else that of its block or its first form.
fn page(
    table: &Table<'_>,
    block: Option<&Block>,
    first: Option<&Register>,
    report: &mut Report,
) -> Option<Option<u16>> {
    let of_block = block.and_then(|block| Some((&block.name, block.page?)));
    let Some(node) = table.get("page") else {
        return Some(
            of_block
                .map(|(_, page)| page)
                .or(first.and_then(|first| first.page)),
        );
    };
    let own = node.number(report)?;
    if let Some((name, page)) = of_block.filter(|&(_, page)| page != own) {
        let message = format!("the block `{name}` is on page {page}, not {own}");
        return report.error(&node.span, message).fail();
    }
    Some(Some(own))
}

/// The distance between the copies, if they rise evenly.
fn even_stride(addresses: &[u32], span: usize) -> Option<usize> {
    let [first, second, ..] = *addresses else {
        return Some(span);
    };
    let stride = second.checked_sub(first).filter(|&stride| stride > 0)?;
    let is_even = |pair: &[u32]| pair[1].checked_sub(pair[0]) == Some(stride);
    addresses.windows(2).all(is_even).then_some(stride as usize)
}

fn check_effects(register: &Register, table: &Table<'_>, report: &mut Report) {
    let effects = [
        ("wait", register.wait.is_some()),
        ("resets_chip", register.resets_chip.is_some()),
    ];
    for (key, is_given) in effects {
        if let Some(entry) = table
            .entry(key)
            .filter(|_| is_given && !register.is_writable())
        {
            let message = format!(
                "`{key}` follows a write, but `{}` cannot be written",
                register.name
            );
            report.error(&entry.span, message);
        }
    }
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

pub(super) fn read_record(item: &Item, scope: &Scope<'_>, report: &mut Report) -> Option<Record> {
    let (table, docs) = Table::documented(&item.node, &item.span, &keys::LAYOUT, report)?;
    Some(Record {
        name: item.name.clone(),
        owner: scope.chip.into(),
        docs,
        layout: fields::layout(item, &table, Access::ReadWrite, scope, report)?,
    })
}
