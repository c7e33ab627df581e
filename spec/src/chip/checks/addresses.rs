//! Every copy of a register has addresses of its own, within the chip's. Two registers may share
//! one only if they are on different pages, or if one is only read and the other only written.
//! A form claims none: it lies over the register that it names, and may reach over its neighbours.

use std::collections::{BTreeMap, HashMap};

use crate::{chip::Item, diagnostics::Report, model::Register};

/// Runs of addresses that do not overlap, by their first, with their last and their register.
type Runs<'a> = BTreeMap<u64, (u64, &'a Item)>;

pub(super) fn check(items: &[&Item], report: &mut Report) {
    // By page: what a read reaches, and what a write reaches.
    let mut pages = BTreeMap::new();
    let by_name: HashMap<_, _> = items.iter().map(|item| (&item.name, *item)).collect();
    for item in items {
        let Some(register) = item.register() else {
            continue;
        };
        match &register.form_of {
            Some(first) => by_name
                .get(first)
                .and_then(|first| check_form(item, first, report)),
            None => claim(item, register, &mut pages, report),
        };
    }
}

fn check_form(item: &Item, first: &Item, report: &mut Report) -> Option<()> {
    let (form, other) = (item.register()?, first.register()?);
    let starts: Vec<_> = other.addresses().map(u64::from).collect();
    let overlaps = form.addresses().map(u64::from).any(|own| {
        let meets =
            |&start: &u64| own < start + other.span as u64 && start < own + form.span as u64;
        starts.iter().any(meets)
    });
    let problem = if form.page != other.page {
        "is on another page"
    } else if !overlaps {
        "shares no address with it"
    } else {
        return Some(());
    };
    let message = format!(
        "`{}` is a form of `{}`, but {problem}",
        item.name, first.name
    );
    let error = report.error(item.span_of("form_of"), message);
    error
        .also(
            first.span_of("address"),
            format!("`{}` starts here", first.name),
        )
        .fail()
}

fn claim<'a>(
    item: &'a Item,
    register: &Register,
    pages: &mut BTreeMap<Option<u16>, [Runs<'a>; 2]>,
    report: &mut Report,
) -> Option<()> {
    let is_used = [register.is_readable(), register.is_writable()];
    let directions = || (0..2).filter(|&direction| is_used[direction]);
    for start in register.addresses().map(u64::from) {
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
    if first.name == item.name {
        let message = format!(
            "two copies of `{}` use the address {address:#04X}",
            item.name
        );
        return report.error(item.span_of("repeat"), message).fail();
    }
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
    } else if one.full_address == other.full_address {
        error.help(format!(
            "if it is another reading of the same bytes, give it `form_of: {}`",
            first.name
        ));
    }
    None
}
