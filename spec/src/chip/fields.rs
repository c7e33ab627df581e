//! Joins an item's rows with what `fields` says of them.

use std::collections::HashMap;

use super::{
    Item, Kind, Scope, codes, enums, named_codes, positions, quantity, rows::Drawing,
    settings::RowFormat,
};
use crate::{
    diagnostics::Report,
    keys,
    model::{Access, ByteOrder, Encoding, Field, Layout},
    syntax::{Entry, Node, Table},
};

pub(super) fn access(node: &Node, report: &mut Report) -> Option<Access> {
    node.keyword("a kind of access", keys::words::ACCESSES, report)
}

/// How the rows of an item become bytes: by its own keys, or else by its chip's.
pub(super) fn row_format(
    item: &Item,
    table: &Table<'_>,
    scope: &Scope<'_>,
    report: &mut Report,
) -> RowFormat {
    let inherited = RowFormat {
        bits: item.row_bits,
        ..scope.settings.rows
    };
    inherited.with_keys(table, report)
}

/// The layout of a register or of an entry of `layouts`; `None` if its rows have an error.
pub(super) fn layout(
    item: &Item,
    table: &Table<'_>,
    access: Access,
    scope: &Scope<'_>,
    report: &mut Report,
) -> Option<Layout> {
    let (mut drawing, format) = (Drawing::new(), row_format(item, table, scope, report));
    let fields = table
        .get("fields")
        .and_then(Node::as_map)
        .unwrap_or_default();
    if table.get("bits").is_none() && fields.iter().any(|field| positions::of(field).is_some()) {
        let row = positions::row(fields, format.bits, report);
        drawing.add_cells(row, table.span, format, report);
    } else {
        let since = report.count();
        let rows = table.require("bits", report);
        report.help_since(
            since,
            "draw its rows, or give each field its place with `at`",
        );
        drawing.add_rows(rows, format, report);
    }
    let mut drawings = [drawing.finish(access, report)];
    describe_all(&mut drawings, item, table, format, scope, report);
    let [drawing] = drawings;
    drawing.valid.then_some(drawing.layout)
}

/// Applies `fields` to finished drawings, and checks it as far as their errors allow.
pub(super) fn describe_all(
    drawings: &mut [Drawing],
    item: &Item,
    table: &Table<'_>,
    format: RowFormat,
    scope: &Scope<'_>,
    report: &mut Report,
) {
    let all_named = drawings.iter().all(|drawing| drawing.all_named);
    let mut fields = HashMap::<_, Vec<_>>::new();
    let mut names = Vec::new();
    for field in drawings.iter_mut().flat_map(|it| &mut it.layout.fields) {
        check_byte_order(field, table, format, report);
        let same_name = fields.entry(field.datasheet_name.clone()).or_default();
        names.extend(same_name.is_empty().then(|| field.datasheet_name.clone()));
        same_name.push(field);
    }
    for entry in table.map("fields", "a map of fields", report) {
        let key = &*entry.key;
        let has_rows = item.kind == Kind::Command || table.get("bits").is_some();
        if let Some(at) = positions::of(entry).filter(|at| has_rows && scope.is_own(&at.span)) {
            let error = report.error(&at.span, "`at` is for a register or layout without `bits`");
            error.help("the rows already say where each field is");
            continue;
        }
        if let Some(fields) = fields.get_mut(key) {
            for field in fields {
                describe(field, entry, item, scope, report);
            }
        } else if scope.is_own(&entry.span) {
            if all_named {
                let message = format!("the rows of `{}` have no field `{key}`", item.name);
                let error = report.error(&entry.span, message);
                error.suggest(key, names.iter().map(String::as_str));
            }
            Table::documented(&entry.value, &entry.span, &keys::FIELD, report);
        }
    }
    for drawing in drawings {
        warn_of_fillers(drawing, table, scope, report);
    }
}

/// Datasheets print `Reserved` or `X[28:0]` over bits that are no field. Stored specs may use the
/// getters of such a field, so it stays one.
fn warn_of_fillers(drawing: &Drawing, table: &Table<'_>, scope: &Scope<'_>, report: &mut Report) {
    for field in &drawing.layout.fields {
        let name = &field.datasheet_name;
        let is_coordinate = || {
            let is_described = table
                .get("fields")
                .and_then(|fields| fields.get(name))
                .is_some();
            is_described || drawing.layout.field("y").is_some()
        };
        let help = if field.name.eq_ignore_ascii_case("reserved") {
            "draw each reserved bit as `0`, `1` or `X`; with `at`, leave the field out"
        } else if name.eq_ignore_ascii_case("x") && !is_coordinate() {
            "write one `X` for each bit that the chip ignores, or list the field under `fields`"
        } else {
            continue;
        };
        if let Some(span) = drawing.span_of(name).filter(|span| scope.is_own(span)) {
            let message = format!("`{name}` is a field here, with a getter of its own");
            report.warning(span, message).help(help);
        }
    }
}

/// Rows are sent in the order in which they are drawn, so `byte_order` cannot swap two of them.
fn check_byte_order(field: &Field, table: &Table<'_>, format: RowFormat, report: &mut Report) {
    let is_little_by_byte = format.bits == Some(8) && format.byte_order == ByteOrder::Little;
    let Some(node) = table.get("byte_order").filter(|_| is_little_by_byte) else {
        return;
    };
    let mut pairs = field.slices.windows(2);
    if pairs.any(|it| it[0].byte < it[1].byte && it[0].field_shift > it[1].field_shift) {
        let name = &field.datasheet_name;
        let message =
            format!("`{name}` is drawn high byte first, and rows travel as they are drawn");
        let help = "`byte_order` holds within a row: draw one wide row with `row_bits`, or the low byte first";
        report.error(&node.span, message).help(help);
    }
}

fn describe(
    field: &mut Field,
    entry: &Entry,
    item: &Item,
    scope: &Scope<'_>,
    report: &mut Report,
) -> Option<()> {
    let (table, docs) = Table::documented(&entry.value, &entry.span, &keys::FIELD, report)?;
    field.docs = docs;
    if let Some(name) = table.get("name").and_then(|node| node.name(report)) {
        field.name = name.into();
    }
    if let Some(node) = table.get("access") {
        match access(node, report) {
            Some(access) if item.kind == Kind::Command && access != Access::ReadOnly => {
                report.error(
                    &node.span,
                    "a command's field can only be marked `read-only`",
                );
            }
            access => field.access = access.unwrap_or(field.access),
        }
    }
    field.signed = table
        .get("signed")
        .map_or(Some(false), |node| node.boolean(report))?;
    if let Some(node) = table.get("encoding") {
        field.encoding = node.keyword("an encoding", keys::words::ENCODINGS, report)?;
    }
    if field.signed && field.encoding != Encoding::Binary {
        table.exclusive("signed", "encoding", report)?;
    }
    field.legal = vec![codes::held_by(field)];
    table.exclusive("enum", "range", report)?;
    table.exclusive("enum", "names", report)?;
    if let Some(node) = table.get("enum") {
        if field.signed {
            table.exclusive("enum", "signed", report)?;
        }
        if let Some(found) = enums::read_for_field(node, item, field, scope, report) {
            let codes = found.variants.iter().flat_map(|variant| &variant.codes);
            field.legal = codes::union(codes.map(|it| (*it.start()).into()..=(*it.end()).into()));
            field.enumeration = Some(found);
        }
    } else if let Some(node) = table.get("range") {
        let outside = format!(
            "goes beyond what the {}-bit field `{}` holds",
            field.width, entry.key
        );
        if let Some(legal) = codes::read(node, &[codes::written(field)], &outside, report) {
            field.legal = legal;
        }
    }
    if let Some(node) = table.get("names") {
        field.names = named_codes::read(node, field, report)?;
        let named = field.names.iter().map(|named| named.code..=named.code);
        field.legal = codes::union(named.chain(field.legal.clone()));
    }
    field.quantity = quantity::read(table.entry("quantity")?, field, report);
    Some(())
}
