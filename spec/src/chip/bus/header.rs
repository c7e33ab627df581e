//! A framing's `header`: the row that carries a register's address.

use crate::{
    chip::{rows::Drawing, settings::RowFormat},
    diagnostics::Report,
    model::{
        Access, Addressing, ByteCount, ByteOrder, Chip, Field, Framing, Header, Layout, Slice,
    },
    syntax::{Node, Table},
};

const FIELDS: [&str; 4] = ["ADDRESS", "LENGTH", "LAST", "DATA"];

pub(super) fn read(node: &Node, chip: &Chip, report: &mut Report) -> Option<Header> {
    let (mut drawing, since) = (Drawing::new(), report.count());
    let format = RowFormat {
        bits: None,
        byte_order: ByteOrder::Big,
    };
    drawing.add_row(node, format, report);
    let Drawing { layout, valid, .. } = drawing.finish(Access::ReadWrite, report);
    if report.count() > since {
        return None;
    }
    if !valid || layout.size() > 4 {
        return report
            .error(&node.span, "a header has 8, 16, 24 or 32 bits")
            .fail();
    }
    let is_known =
        |field: &Field| FIELDS.contains(&&*field.datasheet_name) && field.repeat.is_none();
    let field = |name| {
        layout
            .fields
            .iter()
            .find(|field| field.datasheet_name == name)
    };
    let address =
        field("ADDRESS").filter(|_| layout.fields.len() <= 2 && layout.fields.iter().all(is_known));
    let Some(address) = address else {
        let message =
            "a header holds `ADDRESS`, fixed bits, and at most one of `LENGTH`, `LAST` and `DATA`";
        let error = report.error(&node.span, message);
        return error
            .help("draw a flag as 0, and give it as `read_flag` or the like")
            .fail();
    };
    let mut mask = |name| match field(name) {
        Some(field) => neighbours(&layout, field, node, report),
        None => Some(0),
    };
    let (data_mask, counts) = (mask("DATA")?, [(mask("LENGTH")?, 0), (mask("LAST")?, 1)]);
    let count = counts.into_iter().find(|&(mask, _)| mask != 0);
    if address.width > chip.address_bits {
        let (width, bits) = (address.width, chip.address_bits);
        let message = format!("`ADDRESS` has {width} bits, but the chip's addresses have {bits}");
        let help = format!(
            "give the chip `address_bits: {}`",
            width.next_multiple_of(8)
        );
        return report.error(&node.span, message).help(help).fail();
    }
    let mut sources = [None; 32];
    for slice in &address.slices {
        let lowest = 8 * (layout.size() - 1 - slice.byte) + usize::from(slice.shift);
        for bit in 0..slice.width {
            sources[lowest + usize::from(bit)] = Some(slice.field_shift + bit);
        }
    }
    Some(Header {
        bits: 8 * layout.size() as u8,
        fixed_ones: word(&layout.fixed_ones),
        count: count.map(|(mask, base)| ByteCount { mask, base }),
        data_mask,
        sources,
    })
}

fn word(bytes: &[u8]) -> u32 {
    (bytes.iter()).fold(0, |word, &byte| word << 8 | u32::from(byte))
}

/// The bits of `field`, which must lie side by side and in order.
fn neighbours(layout: &Layout, field: &Field, node: &Node, report: &mut Report) -> Option<u32> {
    let offset = |slice: &Slice| {
        8 * slice.byte + usize::from(slice.field_shift) + 7 - usize::from(slice.shift)
    };
    if field
        .slices
        .iter()
        .any(|slice| offset(slice) != offset(&field.slices[0]))
    {
        let name = &field.datasheet_name;
        return report
            .error(&node.span, format!("the bits of `{name}` must be one cell"))
            .fail();
    }
    Some(word(&layout.mask(|other| other.name == field.name)))
}

/// What a header with a count or with data asks of the rest of the spec.
pub(super) fn check(
    framing: &Framing,
    table: &Table<'_>,
    is_spi: bool,
    chip: &Chip,
    report: &mut Report,
) -> Option<()> {
    let Some((header, node)) = framing.header.zip(table.get("header")) else {
        return Some(());
    };
    let fail = |message: String, report: &mut Report| report.error(&node.span, message).fail();
    if framing.flags() & header.variable_bits() != 0 {
        return fail(
            "a flag takes a bit of the header's count or data".into(),
            report,
        );
    }
    if header.count.is_some() && chip.addressing != Addressing::Byte {
        return fail(
            "a header that counts bytes needs `addressing: byte`".into(),
            report,
        );
    }
    if header.data_mask == 0 {
        return Some(());
    }
    if chip.addressing != Addressing::Index || framing.reads_increment {
        let message = "a header with `DATA` needs `addressing: index`, and no increment";
        return fail(message.into(), report);
    }
    for key in ["checksum", "dummy_bytes", "reply_wait", "status", "dc_pin"] {
        table.exclusive("header", key, report)?;
    }
    for register in &chip.registers {
        let (name, layout) = (&register.name, &register.layout);
        let written =
            word(&layout.mask(|field| field.access.is_writable())) | word(&layout.fixed_ones);
        let problem = if register.stream || 8 * layout.size() != usize::from(header.bits) {
            format!("must be one word of {} bits", header.bits)
        } else if register.is_writable() && written & !header.data_mask != 0 {
            "writes bits outside `DATA`; draw those as `X`".into()
        } else if register.is_readable() && !is_spi {
            "cannot be read on I2C; make it `write-only`".into()
        } else {
            continue;
        };
        return fail(
            format!("with `DATA` in the header, `{name}` {problem}"),
            report,
        );
    }
    Some(())
}
