//! Every copy of a register has addresses of its own, within the chip's. Two registers may share
//! one only if they are on different pages, or if one is only read and the other only written.

use std::collections::BTreeMap;

use crate::{chip::Item, diagnostics::Report, model::Register};

/// Runs of addresses that do not overlap, by their first, with their last and their register.
type Runs<'a> = BTreeMap<u64, (u64, &'a Item)>;

pub(super) fn check(items: &[&Item], report: &mut Report) {
    // By page: what a read reaches, and what a write reaches.
    let mut pages = BTreeMap::new();
    for item in items {
        if let Some(register) = item.register() {
            claim(item, register, &mut pages, report);
        }
    }
}

fn claim<'a>(
    item: &'a Item,
    register: &Register,
    pages: &mut BTreeMap<Option<u16>, [Runs<'a>; 2]>,
    report: &mut Report,
) -> Option<()> {
    let highest = (1_u64 << register.address_bits) - 1;
    let (count, stride) = register.repeat.map_or((1, 0), |it| (it.count, it.stride));
    let is_used = [register.is_readable(), register.is_writable()];
    let directions = || (0..2).filter(|&direction| is_used[direction]);
    for copy in 0..count as u64 {
        let start = u64::from(register.full_address) + copy * stride as u64;
        let end = start + register.span as u64 - 1;
        let others: Vec<_> = match register.page {
            Some(_) => [None, register.page]
                .iter()
                .filter_map(|page| pages.get(page))
                .collect(),
            None => pages.values().collect(),
        };
        let others =
            (others.iter()).flat_map(|runs| directions().map(|direction| &runs[direction]));
        let clashes = others.filter_map(|runs| first_clash(runs, start, end));
        if let Some((address, first)) = clashes.min_by_key(|clash| clash.0) {
            return report_clash(first, item, address, report);
        }
        if end > highest {
            let message = format!("`{}` runs past the address {highest:#X}", item.name);
            return report.error(item.span_of("address"), message).fail();
        }
        for direction in directions() {
            pages.entry(register.page).or_default()[direction].insert(start, (end, item));
        }
    }
    Some(())
}

/// The lowest address of `start..=end` that is taken, and by what.
fn first_clash<'a>(runs: &Runs<'a>, start: u64, end: u64) -> Option<(u64, &'a Item)> {
    let below = runs
        .range(..start)
        .next_back()
        .filter(|(_, run)| run.0 >= start);
    let (&first, run) = below.or_else(|| runs.range(start..=end).next())?;
    Some((first.max(start), run.1))
}

fn report_clash(first: &Item, item: &Item, address: u64, report: &mut Report) -> Option<()> {
    let (one, other) = (first.register()?, item.register()?);
    let message = format!(
        "`{}` and `{}` both use the address {address:#04X}",
        first.name, item.name
    );
    let error = report.error(item.span_of("address"), message);
    error.also(
        first.span_of("address"),
        format!("`{}` starts here", first.name),
    );
    if one.page != other.page {
        error.help("a register without `page` is on every page");
    } else if one.span > 1 && one.full_address + 1 == other.full_address {
        error.help("if each address is a whole register, give the chip `addressing: index`");
    }
    None
}
