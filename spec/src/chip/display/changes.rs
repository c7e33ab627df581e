//! The abilities that change some fields of a command: deep standby and the scan's source.

use super::{
    controls::reset_bytes,
    lookup::{self, Lookup},
};
use crate::{
    chip::step::values,
    diagnostics::{Report, every},
    keys,
    model::{Access, Change, DeepStandby, Field, FieldValue, ScanOption},
    syntax::{Entry, Node, Table},
};

pub(super) fn deep_standby(
    entry: &Entry,
    lookup: &Lookup<'_>,
    report: &mut Report,
) -> Option<DeepStandby> {
    let table = Table::new(&entry.value, &entry.span, &keys::DEEP_STANDBY, report)?;
    let [enter, pulses, wait] = ["enter", "wake_pulses", "wake_wait"].map(|key| table.get(key));
    let enter = enter.and_then(|step| change(step, &[], lookup, report));
    let wake_pulses = pulses.and_then(|node| lookup.number(node, 1, u8::MAX.into(), report));
    let wake_wait = wait.and_then(|node| lookup.duration(node, report));
    Some(DeepStandby {
        enter: enter?,
        wake_pulses: wake_pulses? as u8,
        wake_wait: wake_wait?,
    })
}

pub(super) fn internal_scan(
    entry: &Entry,
    lookup: &Lookup<'_>,
    report: &mut Report,
) -> Option<Vec<Change>> {
    changes(entry, &[], lookup, report)
}

pub(super) fn external_scan(
    entry: &Entry,
    lookup: &Lookup<'_>,
    report: &mut Report,
) -> Option<Vec<Change>> {
    // The VSYNC interface has only the first option.
    let options = match &*entry.key {
        "vsync_interface" => &ScanOption::NAMES[..1],
        _ => ScanOption::NAMES,
    };
    changes(entry, options, lookup, report)
}

type Options<'a> = &'a [(&'a str, ScanOption)];

fn changes(
    entry: &Entry,
    options: Options<'_>,
    lookup: &Lookup<'_>,
    report: &mut Report,
) -> Option<Vec<Change>> {
    let steps = lookup::steps(&entry.value, report)?;
    every(
        steps
            .iter()
            .map(|step| change(step, options, lookup, report)),
    )
}

fn change(
    step: &Node,
    options: Options<'_>,
    lookup: &Lookup<'_>,
    report: &mut Report,
) -> Option<Change> {
    let (name, entries) = lookup::split(step, report)?;
    let (command, layout) = lookup.setting(&name, report)?;
    lookup::refuse_irreversible(command, &name.span, report)?;
    let what = "a command with fields, such as `NAME: { FIELD: VALUE }`";
    let entries = entries.and_then(Node::as_map).filter(|it| !it.is_empty());
    let entries = entries.or_else(|| step.expected(what, report))?;
    let fields = every(entries.iter().map(|entry| {
        let field = lookup::named_field(command, &entry.key, &entry.span, report)?;
        if field.access == Access::ReadOnly {
            return report
                .error(&entry.span, format!("`{}` is read-only", entry.key))
                .fail();
        }
        Some((
            field.name.clone(),
            value(field, &entry.value, options, report)?,
        ))
    }))?;

    let known = |at| command.resets.power_on.byte(at);
    let is_unknown = |field: &&Field| {
        field.access != Access::ReadOnly
            && fields.iter().all(|(name, _)| *name != field.name)
            && field.slices.iter().any(|slice| known(slice.byte).is_none())
    };
    if let Some(field) = layout.fields.iter().find(is_unknown) {
        let message = format!("`{}` needs a value for `{}`", command.name, field.name);
        let error = report.error(&name.span, message);
        return error
            .help("a field can be left out only if its reset value is known")
            .fail();
    }
    Some(Change {
        command: command.name.clone(),
        reset: reset_bytes(command),
        fields,
    })
}

/// A value as in a panel, `{ from: OPTION }`, or `{ if: OPTION, then: VALUE, else: VALUE }`.
fn value(
    field: &Field,
    node: &Node,
    options: Options<'_>,
    report: &mut Report,
) -> Option<FieldValue> {
    if node.as_map().is_none() || options.is_empty() {
        return values::code(field, node, report).map(FieldValue::Code);
    }
    let table = Table::new(node, &node.span, &keys::SCAN_VALUE, report)?;
    let Some(from) = table.get("from") else {
        let [option, set, clear] = ["if", "then", "else"].map(|key| table.require(key, report));
        let flags: Vec<_> = options
            .iter()
            .copied()
            .filter(|it| !it.1.is_number())
            .collect();
        let option =
            option.and_then(|node| node.keyword("an option that is true or false", &flags, report));
        let [set, clear] = [set, clear].map(|node| values::code(field, node?, report));
        return Some(FieldValue::Choice {
            option: option?,
            set: set?,
            clear: clear?,
        });
    };
    for key in ["if", "then", "else"] {
        table.exclusive("from", key, report)?;
    }
    let option = from.keyword("an option", options, report)?;
    let is_plain = field.enumeration.is_none() && !field.signed;
    if !option.is_number() && is_plain && field.legal == [0..=1] {
        return Some(FieldValue::Choice {
            option,
            set: 1,
            clear: 0,
        });
    } else if option.is_number() && is_plain && field.slices.len() == 1 && field.legal.len() == 1 {
        return Some(FieldValue::Number(option));
    }
    let message = format!("`{}` cannot hold `{}` as it is", field.name, option.name());
    let help = if option.is_number() {
        "a porch needs a number with one range, within one byte"
    } else {
        "write `{ if: OPTION, then: VALUE, else: VALUE }`"
    };
    report.error(&from.span, message).help(help).fail()
}
