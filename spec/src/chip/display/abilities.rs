//! `identity`, `frame_rate` and `nv_memory`.

use super::lookup::{self, Lookup};
use crate::{
    chip::step::parameters,
    diagnostics::{Report, every},
    keys,
    model::{Command, Field, FrameRate, Identity, NvMemory, Reset, Sent},
    order::sort_by_number,
    syntax::{Entry, Node, Table},
};

pub(super) fn identity(
    entry: &Entry,
    lookup: &Lookup<'_>,
    report: &mut Report,
) -> Option<Identity> {
    let table = Table::new(&entry.value, &entry.span, &keys::IDENTITY, report)?;
    let module_ids = table.get("module_ids").map_or(Some(Vec::new()), |node| {
        every(node.list("a list of replies", report)?.iter().map(|node| {
            let bytes = parameters::raw(node, report)?.try_into().ok();
            bytes.or_else(|| node.expected("three bytes", report))
        }))
    });
    let name = table.get("command")?;
    let (command, layout) = lookup.reply(name, report)?;
    let mut mask = vec![u8::MAX; layout.size()];
    if let Some(node) = table.get("fields") {
        mask.fill(0);
        for node in node.one_or_many() {
            lookup::field(command, node, report)?.set(&mut mask, -1);
        }
    }
    let known = |at: usize| match &command.resets.power_on {
        Reset::Bytes(bytes) => bytes.get(at).copied().flatten(),
        _ => None,
    };
    let compared = |(at, &mask): (usize, &u8)| Some(known(at).or((mask == 0).then_some(0))? & mask);
    let reply: Option<Vec<u8>> = mask.iter().enumerate().map(compared).collect();
    // A data line that nothing drives reads as all zeros or all ones.
    let Some(reply) = reply.filter(|it| *it != mask && it.iter().any(|&byte| byte != 0)) else {
        let message = format!(
            "the reset value of `{}` does not tell the chip from none",
            command.name
        );
        let help = "the compared fields need a known `reset`, with both zeros and ones";
        return report.error(&name.span, message).help(help).fail();
    };
    Some(Identity {
        command: command.name.clone(),
        reply,
        mask,
        module_ids: module_ids?,
    })
}

pub(super) fn frame_rate(
    entry: &Entry,
    lookup: &Lookup<'_>,
    report: &mut Report,
) -> Option<FrameRate> {
    let table = Table::new(&entry.value, &entry.span, &keys::FRAME_RATE, report)?;
    let (name, rate) = (table.get("command"), table.get("rate"));
    let (command, layout) = lookup.setting(name?, report)?;
    lookup::refuse_irreversible(command, &name?.span, report)?;
    let (rate, rates) = amounts(command, rate?, Some("Hz"), report)?;
    let (divider, mut ratios) = match table.get("divider") {
        Some(node) => amounts(command, node, None, report).map(|it| (Some(it.0), it.1))?,
        None => (None, vec![(0, 1)]),
    };
    sort_by_number(&mut ratios, |&(_, ratio)| ratio);
    let sets_all = layout.fields.len() == 1 + usize::from(divider.is_some());
    let reset = command.resets.power_on.known();
    let Some(reset) = reset.or_else(|| sets_all.then(|| layout.fixed_ones.clone())) else {
        let message = format!(
            "`{}` needs a known `reset` for its other fields",
            command.name
        );
        return report.error(&name?.span, message).fail();
    };
    let mut settings: Vec<(u16, Vec<u8>)> = Vec::new();
    for (divider_code, ratio) in ratios {
        for &(rate_code, hertz) in &rates {
            let hertz = ((hertz + ratio / 2) / ratio) as u16;
            if hertz > 0 && settings.iter().all(|other| other.0 != hertz) {
                let mut bytes: Vec<u8> = reset
                    .iter()
                    .zip(&layout.fixed_ones)
                    .map(|(a, b)| a | b)
                    .collect();
                rate.set(&mut bytes, rate_code);
                divider.inspect(|divider| divider.set(&mut bytes, divider_code));
                settings.push((hertz, bytes));
            }
        }
    }
    Some(FrameRate {
        command: command.name.clone(),
        rate: rate.name.clone(),
        divider: divider.map(|field| field.name.clone()),
        settings,
    })
}

/// The field that `node` names, with each code that stands for a positive whole amount.
fn amounts<'a>(
    command: &'a Command,
    node: &Node,
    unit: Option<&str>,
    report: &mut Report,
) -> Option<(&'a Field, Vec<(i64, i64)>)> {
    let field = lookup::field(command, node, report)?;
    let quantity = field.quantity.as_ref();
    let quantity =
        quantity.filter(|it| field.width <= 8 && unit.is_none_or(|unit| it.unit == unit));
    let amounts = (-128..=255).filter_map(|code| Some((code, quantity?.amount(code)?)));
    let usable = |&(code, amount): &(i64, i64)| field.allows(code) && (1..=1000).contains(&amount);
    let amounts: Vec<_> = amounts.filter(usable).collect();
    if amounts.is_empty() {
        let what = unit.map_or("ratios".into(), |unit| format!("`{unit}`"));
        let message = format!(
            "`{}` needs at most 8 bits and a `quantity` in whole {what}, from 1 to 1000",
            field.name
        );
        return report.error(&node.span, message).fail();
    }
    Some((field, amounts))
}

pub(super) fn nv_memory(
    entry: &Entry,
    lookup: &Lookup<'_>,
    report: &mut Report,
) -> Option<NvMemory> {
    let table = Table::new(&entry.value, &entry.span, &keys::NV_MEMORY, report)?;
    let (write, start, key) = (table.get("write")?, table.get("start")?, table.get("key")?);
    let (status, counters) = (table.get("status")?, table.get("counters")?);
    let (write_limit, wait) = (table.get("write_limit")?, table.get("wait")?);
    let burning = |node: &Node, report: &mut Report| {
        let (command, layout) = lookup.setting(node, report)?;
        if !command.irreversible {
            let message = format!("`{}` must be marked `irreversible: true`", command.name);
            return report.error(&node.span, message).fail();
        }
        Some((command, layout))
    };
    let start = burning(start, report).and_then(|(command, layout)| {
        let [field] = &layout.fields[..] else {
            let message = format!("`{}` must have one field, for the key", command.name);
            return report.error(&start.span, message).fail();
        };
        let mut parameters = layout.fixed_ones.clone();
        let most = (1_i64 << field.width.min(62)) - 1;
        field.set(&mut parameters, lookup.number(key, 0, most, report)?);
        Some(Sent {
            command: command.name.clone(),
            opcode: command.opcode,
            parameters,
        })
    });
    let write_limit = lookup.number(write_limit, 1, 8, report);
    let wait = lookup.duration(wait, report);
    let (write_command, _) = burning(write, report)?;
    let (status, _) = lookup.reply(status, report)?;
    // The driver finds each of these with one mask.
    let in_one_byte = |command, name: &str, node: &Node, report: &mut Report| {
        let field = lookup::named_field(command, name, &node.span, report)?;
        if field.slices.len() > 1 {
            return report
                .error(&node.span, format!("`{name}` must lie within one byte"))
                .fail();
        }
        Some(field)
    };
    let status_field = |node: &Node, report: &mut Report| {
        Some(
            in_one_byte(status, node.name(report)?, node, report)?
                .name
                .clone(),
        )
    };
    let busy = table.get("busy").map(|node| status_field(node, report));
    in_one_byte(write_command, "data", write, report);
    let cells = in_one_byte(write_command, "target", write, report)?
        .enumeration
        .as_ref();
    let cells = cells
        .iter()
        .flat_map(|it| &it.variants)
        .map(|it| it.name.as_str());
    let counters = counters
        .map("a map of cells to their counters", report)?
        .iter()
        .map(|entry| {
            let counter = status_field(&entry.value, report);
            if !cells.clone().any(|cell| cell == &*entry.key) {
                let message = format!(
                    "the `target` of `{}` has no value `{}`",
                    write_command.name, entry.key
                );
                return report
                    .error(&entry.span, message)
                    .suggest(&entry.key, cells.clone())
                    .fail();
            }
            Some((entry.key.to_string(), counter?))
        });
    Some(NvMemory {
        counters: every(counters)?,
        write: write_command.name.clone(),
        start: start?,
        status: status.name.clone(),
        busy: busy.flatten(),
        write_limit: write_limit? as u8,
        wait: wait?,
        unverified: table.text("unverified", report),
    })
}
