//! A framing's `header`: the row that carries a register's address.

use crate::{
    chip::{rows::Drawing, settings::RowFormat},
    diagnostics::Report,
    model::{Access, ByteOrder, Chip, Header},
    syntax::Node,
};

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
    let address = match &layout.fields[..] {
        [field] if field.datasheet_name == "ADDRESS" && field.repeat.is_none() => field,
        _ => {
            let error = report.error(
                &node.span,
                "a header holds the field `ADDRESS` and fixed bits",
            );
            return error
                .help("draw a flag as 0, and give it as `read_flag` or the like")
                .fail();
        }
    };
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
        fixed_ones: (layout.fixed_ones.iter()).fold(0, |ones, &byte| ones << 8 | u32::from(byte)),
        sources,
    })
}
