//! A command's bytes: its `opcode`, `write`, `read` and `stream`.

use super::{Item, Scope, cells, fields, rows::Drawing, settings::RowFormat};
use crate::{
    diagnostics::Report,
    keys, limits,
    model::{Access, ByteOrder, Direction, Layout, Payload, Transfer},
    syntax::{Node, Table},
};

/// The fixed bits of an opcode.
#[derive(Clone, Copy)]
pub(super) struct Opcode {
    pub(super) mask: u32,
    pub(super) ones: u32,
    pub(super) bits: u8,
}

impl Opcode {
    /// The opcode that the first row of `layout` draws.
    fn drawn(layout: &Layout, node: &Node, report: &mut Report) -> Option<Self> {
        let bits = layout.rows.first()?.bits.min(32);
        let number = |bytes: &[u8]| {
            let bytes = bytes.iter().take(usize::from(bits / 8));
            bytes.fold(0, |number, &byte| number << 8 | u32::from(byte))
        };
        let (mask, ones) = (number(&layout.fixed_mask), number(&layout.fixed_ones));
        if u32::from(bits) - mask.count_ones() > limits::FREE_OPCODE_BITS {
            let most = limits::FREE_OPCODE_BITS;
            let message = format!("an opcode has at most {most} bits that are not fixed");
            let help = "draw the bytes after the first under `write`";
            return report.error(&node.span, message).help(help).fail();
        }
        Some(Self { mask, ones, bits })
    }
}

/// Each is `None` after an error.
pub(super) fn read(
    item: &Item,
    table: &Table<'_>,
    scope: &Scope<'_>,
    report: &mut Report,
) -> (Option<Opcode>, Option<Payload>) {
    let node = table.require("opcode", report);
    let bits = scope.settings.opcode_bits_with(table, report);
    if let Some(row) = node.filter(|node| has_fields(node)) {
        let payload = payload(item, table, Some((row, bits)), scope, report);
        let request = match &payload {
            Some(Payload::Transfer(transfer)) => transfer.request.as_ref(),
            _ => None,
        };
        let opcode = request.and_then(|layout| Opcode::drawn(layout, row, report));
        return (opcode, payload);
    }
    let opcode = node.and_then(|node| fixed_opcode(node, bits, report));
    (opcode, payload(item, table, None, scope, report))
}

/// The text of an opcode that is drawn as a row.
fn row_text(node: &Node) -> Option<&str> {
    let is_row = |text: &&str| text.contains(|it: char| it.is_whitespace() || it == '[');
    node.as_str().map(str::trim).filter(is_row)
}

fn has_fields(node: &Node) -> bool {
    let mut cells = row_text(node).unwrap_or_default().split_whitespace();
    cells.any(|cell| !matches!(cell, "0" | "1") && !cells::is_ignored(cell))
}

fn fixed_opcode(node: &Node, bits: Option<u8>, report: &mut Report) -> Option<Opcode> {
    if row_text(node).is_some() {
        let mut drawing = Drawing::new();
        add_opcode(&mut drawing, node, bits, report);
        let Drawing { layout, valid, .. } = drawing.finish(Access::ReadWrite, report);
        return valid.then(|| Opcode::drawn(&layout, node, report))?;
    }
    let (ones, bits): (u32, _) = (node.number(report)?, bits.unwrap_or(32));
    let mask = u32::MAX >> (32 - bits);
    if ones > mask {
        let message = format!("the opcode {ones:#X} does not fit {bits} bits");
        let needed = (ones.ilog2() + 1).next_multiple_of(8);
        let help =
            format!("if it is that wide, give the chip or the command `opcode_bits: {needed}`");
        return report.error(&node.span, message).help(help).fail();
    }
    Some(Opcode { mask, ones, bits })
}

fn add_opcode(drawing: &mut Drawing, node: &Node, bits: Option<u8>, report: &mut Report) {
    if node.as_str().is_some_and(|text| text.contains('*')) {
        report.error(&node.span, "an opcode is one row, so it cannot repeat");
        drawing.all_named = false;
        return;
    }
    let since = report.count();
    let byte_order = ByteOrder::Big;
    drawing.add_row(node, RowFormat { bits, byte_order }, report);
    if drawing.all_named {
        report.help_since(
            since,
            "draw the bytes after the opcode under `write`, or give its width as `opcode_bits`",
        );
    }
}

/// `opcode` is its row and width, if that has fields.
fn payload(
    item: &Item,
    table: &Table<'_>,
    opcode: Option<(&Node, Option<u8>)>,
    scope: &Scope<'_>,
    report: &mut Report,
) -> Option<Payload> {
    let (opcode, opcode_bits) = opcode.unzip();
    let (write, read) = (table.get("write"), table.get("read"));
    let format = fields::row_format(item, table, scope, report);
    if let Some(word) = write
        .into_iter()
        .chain(read)
        .find(|node| node.as_str().is_some())
    {
        let payload = without_rows(table, word, opcode, report)?;
        return no_fields(item, table, scope, report).map(|()| payload);
    }
    let stream = match table.get("stream") {
        Some(node) => direction(node, table, report).map(Some),
        None => Some(None),
    };

    let has_request = opcode.or(write).is_some();
    let (mut request, mut reply) = (Drawing::new(), Drawing::new());
    if let Some(row) = opcode {
        add_opcode(&mut request, row, opcode_bits.flatten(), report);
    }
    for (drawing, rows) in [(&mut request, write), (&mut reply, read)] {
        if rows.is_some() {
            drawing.add_rows(rows, format, report);
        }
    }
    let mut drawings = [
        request.finish(Access::ReadWrite, report),
        reply.finish(Access::ReadOnly, report),
    ];
    if has_request || read.is_some() {
        fields::describe_all(&mut drawings, item, table, format, scope, report);
    } else if table.has_bad_keys {
        return None;
    } else {
        no_fields(item, table, scope, report)?;
    }
    if !drawings.iter().all(|drawing| drawing.valid) {
        return None;
    }
    let [request, reply] = drawings.map(|it| Some(it.layout).filter(|it| it.size() > 0));
    Some(match (opcode, request, reply, stream?) {
        (None, None, None, None) => Payload::None,
        (None, Some(request), None, None) => Payload::Write(request),
        (None, None, Some(reply), None) => Payload::Read(reply),
        (_, request, reply, stream) => Payload::Transfer(Box::new(Transfer {
            starts_with_opcode: opcode.is_some(),
            request,
            reply,
            stream,
        })),
    })
}

/// `pixels` or `bytes`, which go with no other part.
fn without_rows(
    table: &Table<'_>,
    word: &Node,
    opcode: Option<&Node>,
    report: &mut Report,
) -> Option<Payload> {
    let is_write = table.get("write").is_some_and(|it| std::ptr::eq(it, word));
    let payload = match (is_write, word.as_str()?) {
        (true, "pixels") => Payload::WritePixels,
        (true, "bytes") => Payload::WriteBytes,
        (true, _) => return word.expected("a list of rows, `pixels` or `bytes`", report),
        (false, "pixels") => Payload::ReadPixels,
        (false, text) => {
            let since = report.count();
            word.expected::<()>("a list of rows or `pixels`", report);
            if text == "bytes" {
                report.help_since(since, "for a reply of any length, write `stream: read`");
            }
            return None;
        }
    };
    table.exclusive("write", "read", report)?;
    table.exclusive(if is_write { "write" } else { "read" }, "stream", report)?;
    if opcode.is_some() {
        let message = format!("{} cannot follow an opcode with fields", word.describe());
        let help = "for any number of bytes, write `stream: write` or `stream: read`";
        return report.error(&word.span, message).help(help).fail();
    }
    Some(payload)
}

fn direction(node: &Node, table: &Table<'_>, report: &mut Report) -> Option<Direction> {
    let direction = node.keyword("a stream's direction", keys::words::DIRECTIONS, report)?;
    if let (Direction::Write, Some(read)) = (direction, table.entry("read")) {
        let error = report.error(&node.span, "a stream cannot be written after a reply");
        return error.also(&read.span, "the reply").fail();
    }
    Some(direction)
}

fn no_fields(item: &Item, table: &Table<'_>, scope: &Scope<'_>, report: &mut Report) -> Option<()> {
    let mut entries = table.map("fields", "a map of fields", report).iter();
    let Some(entry) = entries.find(|entry| scope.is_own(&entry.span)) else {
        return Some(());
    };
    let message = format!("`{}` has no rows for the field `{}`", item.name, entry.key);
    let error = report.error(&entry.span, message);
    error.help("draw its bytes under `write` or `read`").fail()
}
