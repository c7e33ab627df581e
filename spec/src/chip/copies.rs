//! Where the copies of a register or block lie: its `address` and `repeat`.

use super::{Item, Scope};
use crate::{
    diagnostics::{Report, every},
    keys, limits,
    model::{Block, Register},
    syntax::{Entry, Node, Table},
};

pub(super) struct Copies<'a> {
    /// At least one. They may still lie beyond the chip's.
    addresses: Vec<u64>,
    pub(super) is_repeated: bool,
    /// The stride, if the spec gives or implies one.
    pub(super) stride: Option<usize>,
    /// The list of each copy's reset value.
    pub(super) resets: Option<&'a Entry>,
}

impl<'a> Copies<'a> {
    /// `span` is the number of addresses that a register takes. A form that gives no place has that
    /// of its `first` form.
    pub(super) fn read(
        table: &Table<'a>,
        span: Option<usize>,
        first: Option<&Register>,
        scope: &Scope<'_>,
        report: &mut Report,
    ) -> Option<Self> {
        let bits = scope.settings.address_bits;
        let repeat = match table.entry("repeat") {
            Some(entry) => Some(Table::new(
                &entry.value,
                &entry.span,
                &keys::REPEAT,
                report,
            )?),
            None => None,
        };
        let mut copies = Self {
            addresses: Vec::new(),
            is_repeated: false,
            stride: None,
            resets: repeat.as_ref().and_then(|repeat| repeat.entry("resets")),
        };
        // The copies may all come from a block or a first form, and `repeat` hold only `resets`.
        let has_places = |repeat: &Table<'_>| {
            ["count", "stride", "addresses"]
                .iter()
                .any(|key| repeat.get(key).is_some())
        };
        let repeat = repeat.filter(|repeat| copies.resets.is_none() || has_places(repeat));
        copies.is_repeated = repeat.is_some();
        if let Some(repeat) = repeat
            .as_ref()
            .filter(|repeat| repeat.get("addresses").is_some())
        {
            copies.addresses = listed(table, repeat, bits, report)?;
            return Some(copies);
        }
        let start = match first.filter(|_| table.get("address").is_none()) {
            Some(first) if repeat.is_none() => {
                copies.addresses = first.addresses().map(u64::from).collect();
                copies.is_repeated = first.repeat.is_some();
                return Some(copies);
            }
            Some(first) => Some(first.full_address.into()),
            None => table
                .require("address", report)
                .and_then(|node| address(node, bits, report)),
        };
        let spacing = repeat.and_then(|repeat| spacing(&repeat, span, bits, report));
        let (start, (count, stride)) = (start?, spacing.unwrap_or((1, 0)));
        copies.stride = spacing.map(|_| stride);
        copies.addresses = (0..count)
            .map(|copy| start + copy * stride as u64)
            .collect();
        Some(copies)
    }

    /// Takes the addresses as offsets in each copy of `block`.
    pub(super) fn place_in(&mut self, block: &Block) {
        let offsets = std::mem::take(&mut self.addresses);
        for &base in &block.addresses {
            self.addresses
                .extend(offsets.iter().map(|offset| u64::from(base) + offset));
        }
        self.is_repeated |= block.is_repeated;
        self.stride = self.stride.filter(|_| !block.is_repeated);
    }

    /// The addresses, if the `span` of each copy lies within the chip's.
    pub(super) fn checked(
        &self,
        item: &Item,
        span: usize,
        scope: &Scope<'_>,
        report: &mut Report,
    ) -> Option<Vec<u32>> {
        let highest = u64::from(last_address(scope.settings.address_bits));
        let message = if self
            .addresses
            .iter()
            .any(|start| start + span as u64 - 1 > highest)
        {
            format!("`{}` runs past the address {highest:#X}", item.name)
        } else if self.addresses.len() > limits::COPIES_IN_BLOCKS {
            let (most, count) = (limits::COPIES_IN_BLOCKS, self.addresses.len());
            format!("a register in a block has at most {most} copies in all, not {count}")
        } else {
            return Some(self.addresses.iter().map(|&start| start as u32).collect());
        };
        report.error(item.span_of("address"), message).fail()
    }
}

fn last_address(bits: u8) -> u32 {
    u32::MAX >> (32 - bits)
}

fn address(node: &Node, bits: u8, report: &mut Report) -> Option<u64> {
    let address: u32 = node.number(report)?;
    if address <= last_address(bits) {
        return Some(address.into());
    }
    let message = format!("the address {address:#X} does not fit {bits} bits");
    let needed = (address.ilog2() + 1).next_multiple_of(8);
    let help = format!("if the chip's addresses are wider, give it `address_bits: {needed}`");
    report.error(&node.span, message).help(help).fail()
}

fn listed(item: &Table<'_>, repeat: &Table<'_>, bits: u8, report: &mut Report) -> Option<Vec<u64>> {
    repeat.exclusive("count", "addresses", report)?;
    repeat.exclusive("stride", "addresses", report)?;
    let list = repeat.get("addresses")?;
    let nodes = list.list("a list of addresses", report)?;
    if !(1..=limits::COPIES).contains(&nodes.len()) {
        let message = format!(
            "`addresses` lists 1 to {} copies, not {}",
            limits::COPIES,
            nodes.len()
        );
        return report.error(&list.span, message).fail();
    }
    let addresses = every(nodes.iter().map(|node| address(node, bits, report)))?;
    if let Some(node) = item.get("address")
        && address(node, bits, report)? != addresses[0]
    {
        let error = report.error(
            &node.span,
            "`address` differs from the first of `addresses`",
        );
        error.also(&nodes[0].span, "the first copy");
        return error
            .help("list every copy there, and leave `address` out")
            .fail();
    }
    Some(addresses)
}

/// The count and the stride.
fn spacing(
    repeat: &Table<'_>,
    span: Option<usize>,
    bits: u8,
    report: &mut Report,
) -> Option<(u64, usize)> {
    let count = (repeat.require("count", report))
        .and_then(|node| node.number_in(1..=limits::COPIES as i64, report));
    if let (Some(span), None) = (span, repeat.get("stride")) {
        return Some((count?, span));
    }
    let node = repeat.require("stride", report)?;
    let stride = node.number_in(1..=last_address(bits).into(), report)?;
    if let Some(span) = span.filter(|&span| stride < span) {
        let message = format!("copies of {span} bytes overlap at a stride of {stride}");
        return report.error(&node.span, message).fail();
    }
    Some((count?, stride))
}
