//! The keys of a chip that hold for all its items. A child inherits them key by key.

use super::Item;
use crate::{
    diagnostics::Report,
    keys, limits,
    model::{Addressing, ByteOrder},
    syntax::{Node, Span, Table},
};

#[derive(Clone)]
pub(super) struct Settings {
    pub(super) address_bits: u8,
    /// `None` after an error, when an opcode of any width is accepted.
    pub(super) opcode_bits: Option<u8>,
    pub(super) addressing: Addressing,
    pub(super) rows: RowFormat,
    pub(super) page_select: Option<Node>,
}

/// How rows become bytes.
#[derive(Clone, Copy)]
pub(super) struct RowFormat {
    /// `None` after an error, when any whole number of bytes is accepted.
    pub(super) bits: Option<u8>,
    pub(super) byte_order: ByteOrder,
}

impl RowFormat {
    pub(super) const BYTES: Self = Self {
        bits: Some(8),
        byte_order: ByteOrder::Big,
    };

    /// This format with the `row_bits` and `byte_order` of an item.
    pub(super) fn with_keys(self, table: &Table<'_>, report: &mut Report) -> Self {
        let order = table.get("byte_order");
        Self {
            bits: (table.get("row_bits")).map_or(self.bits, |node| row_bits(node, report)),
            byte_order: order.map_or(self.byte_order, |node| byte_order(node, report)),
        }
    }
}

impl Settings {
    pub(super) const DEFAULT: Self = Self {
        address_bits: 8,
        opcode_bits: Some(8),
        addressing: Addressing::Byte,
        rows: RowFormat::BYTES,
        page_select: None,
    };

    /// The settings of a parent that could not be read. They are the most lenient, to cause no
    /// further errors.
    pub(super) const UNKNOWN: Self = Self {
        address_bits: 32,
        opcode_bits: None,
        addressing: Addressing::Index,
        rows: RowFormat {
            bits: None,
            byte_order: ByteOrder::Big,
        },
        page_select: None,
    };

    /// These settings with the keys of a chip laid over them.
    pub(super) fn with_keys(&self, table: &Table<'_>, report: &mut Report) -> Self {
        let mut settings = self.clone();
        let base = |key| match table.is_null(key) {
            true => Self::DEFAULT,
            false => self.clone(),
        };
        settings.address_bits = match table.get("address_bits") {
            Some(node) => whole_bytes(node, 32, report).unwrap_or(Self::UNKNOWN.address_bits),
            None => base("address_bits").address_bits,
        };
        settings.opcode_bits = base("opcode_bits").opcode_bits_with(table, report);
        settings.addressing = match table.get("addressing") {
            Some(node) => (node.keyword("a kind of addressing", keys::words::ADDRESSINGS, report))
                .unwrap_or(Self::UNKNOWN.addressing),
            None => base("addressing").addressing,
        };
        let rows = RowFormat {
            bits: base("row_bits").rows.bits,
            byte_order: base("byte_order").rows.byte_order,
        };
        settings.rows = rows.with_keys(table, report);
        settings.page_select =
            (table.get("page_select").cloned()).or(base("page_select").page_select);
        settings
    }

    /// The `opcode_bits` of a chip's or a command's `table`, or else that of these settings.
    pub(super) fn opcode_bits_with(&self, table: &Table<'_>, report: &mut Report) -> Option<u8> {
        match table.get("opcode_bits") {
            Some(node) => whole_bytes(node, 32, report),
            None => self.opcode_bits,
        }
    }

    /// The key of the child's `root` that changes the meaning of an inherited item, if one does.
    pub(super) fn change_to<'a>(
        &self,
        parent: &Self,
        item: &Item,
        root: &'a Node,
    ) -> Option<&'a Span> {
        let is_register = item.register().is_some();
        let has_wide_rows = (item.layouts().flat_map(|it| &it.rows)).any(|row| row.bits > 8);
        let follows_order = has_wide_rows && item.node.get("byte_order").is_none();
        let follows_width = item.command().is_some() && item.node.get("opcode_bits").is_none();
        let changes = [
            (
                "opcode_bits",
                follows_width && self.opcode_bits != parent.opcode_bits,
            ),
            (
                "address_bits",
                is_register && self.address_bits != parent.address_bits,
            ),
            (
                "addressing",
                is_register && self.addressing != parent.addressing,
            ),
            (
                "byte_order",
                follows_order && self.rows.byte_order != parent.rows.byte_order,
            ),
        ];
        let (key, _) = changes.into_iter().find(|change| change.1)?;
        Some(&root.get(key)?.span)
    }
}

fn row_bits(node: &Node, report: &mut Report) -> Option<u8> {
    whole_bytes(node, limits::FIELD_BITS, report)
}

fn byte_order(node: &Node, report: &mut Report) -> ByteOrder {
    let order = node.keyword("a byte order", keys::words::BYTE_ORDERS, report);
    order.unwrap_or_default()
}

fn whole_bytes(node: &Node, most: u8, report: &mut Report) -> Option<u8> {
    let bits: u8 = node.number_in(8..=most.into(), report)?;
    if bits.is_multiple_of(8) {
        return Some(bits);
    }
    let error = report.error(
        &node.span,
        format!("{bits} bits are not a whole number of bytes"),
    );
    let help = format!("count the unused bits too: {}", bits.next_multiple_of(8));
    error.help(help).fail()
}
