//! The parameter bytes of one named step.

use std::collections::HashMap;

use super::values;
use crate::{
    diagnostics::{Report, every},
    model::{Access, Command, Field, Layout, Payload, Reset},
    syntax::{Entry, Node, Span},
};

/// The frame memory's size, and whether its rows and columns are exchanged.
type Frame = ((u16, u16), bool);

pub(crate) fn raw(node: &Node, report: &mut Report) -> Option<Vec<u8>> {
    every(
        node.list("a list of bytes", report)?
            .iter()
            .map(|byte| byte.number(report)),
    )
}

pub(crate) fn note(node: &Node, report: &mut Report) {
    for text in node.one_or_many() {
        text.text(report);
    }
}

/// The bytes of the command's request, which start with the opcode if that has fields.
pub(crate) fn encode(
    command: &Command,
    span: &Span,
    node: Option<&Node>,
    frame: Option<Frame>,
    report: &mut Report,
) -> Option<Vec<u8>> {
    let since = report.count();
    let what = "fields such as `{ NAME: VALUE }`, or `{ raw: [...] }`";
    let entries = node.map_or(Some(&[][..]), |node| node.map(what, report))?;
    let fields = command
        .layout()
        .map(Layout::fields_by_name)
        .unwrap_or_default();
    let (mut raw_entry, mut send, mut given) = (None, None, Vec::new());
    for entry in entries {
        match (fields.get(&*entry.key), &*entry.key) {
            (Some(&field), _) => given.push((field, entry)),
            (_, "raw") => raw_entry = Some(entry),
            (_, "send") => send = Some(entry),
            (_, "note") => note(&entry.value, report),
            (_, key) => {
                let error = report.error(
                    &entry.span,
                    format!("`{}` has no field `{key}`", command.name),
                );
                error.suggest_any(key, fields.keys().copied().chain(["raw", "send", "note"]));
            }
        }
    }
    if let Some(raw_entry) = raw_entry {
        if let Some(other) = given.first().map(|given| given.1).or(send) {
            let message = format!(
                "`raw` gives every byte, so `{}` cannot go with it",
                other.key
            );
            report.error(&other.span, message);
        }
        if command.has_opcode_fields() {
            let message = format!(
                "`{}` has fields in its opcode, so `raw` leaves that open",
                command.name
            );
            let error = report.error(&raw_entry.span, message);
            return error.help("write the step as `raw: [OPCODE, ...]`").fail();
        }
        return raw(&raw_entry.value, report);
    }
    let size = command.layout().map_or(0, Layout::size);
    let opcode = usize::from(command.has_opcode_fields());
    let count = send.map_or(Some(size), |send| {
        let parameters = send.value.number_in(0..=(size - opcode) as i64, report);
        parameters.map(|count: usize| opcode + count)
    });
    let Some(layout) = command.layout() else {
        if command.payload != Payload::WriteBytes || report.count() > since {
            return Some(Vec::new());
        }
        return command.resets.power_on.known().or_else(|| {
            let message = format!(
                "`{}` has neither fields nor a known reset value",
                command.name
            );
            report
                .error(span, message)
                .help("give its bytes as `{ raw: [...] }`")
                .fail()
        });
    };

    let count_or_all = count.unwrap_or(size);
    let mut bytes = layout.fixed_ones.clone();
    let mut set = HashMap::new();
    for (field, entry) in given {
        if let Some(first) = set.insert(&field.datasheet_name, entry) {
            let message = format!("`{}` and `{}` are the same field", first.key, entry.key);
            report
                .error(&entry.span, message)
                .also(&first.span, "first given here");
        }
        store(field, entry, &mut bytes, count_or_all, report);
    }
    // A field that seems to be left out may be the one that was misspelt.
    if report.count() > since {
        return None;
    }
    let left_out = layout
        .fields
        .iter()
        .filter(|field| !set.contains_key(&field.datasheet_name));
    fill_from_reset(command, left_out, &mut bytes[..count_or_all], span, report)?;
    bytes.truncate(count_or_all);
    check_rules(command, layout, &bytes, frame?, span, report);
    Some(bytes)
}

fn store(
    field: &Field,
    entry: &Entry,
    bytes: &mut [u8],
    sent: usize,
    report: &mut Report,
) -> Option<()> {
    if field.access == Access::ReadOnly {
        return report
            .error(&entry.span, format!("`{}` is read-only", entry.key))
            .fail();
    }
    if field.bytes_of(0).all(|at| at >= sent) {
        let message = format!(
            "`{}` lies beyond the bytes that `send: {sent}` keeps",
            entry.key
        );
        return report.error(&entry.span, message).fail();
    }
    for (index, code) in values::read(field, entry, report)?.into_iter().enumerate() {
        field.set_element(bytes, index, code);
    }
    Some(())
}

fn fill_from_reset<'a>(
    command: &Command,
    fields: impl Iterator<Item = &'a Field>,
    bytes: &mut [u8],
    span: &Span,
    report: &mut Report,
) -> Option<()> {
    let reset = match &command.resets.power_on {
        Reset::Bytes(reset) => &reset[..],
        _ => &[],
    };
    let mut unknown = Vec::new();
    for field in fields {
        let mut known = true;
        for index in 0..field.count() {
            for slice in field.slices_of(index) {
                match (bytes.get_mut(slice.byte), reset.get(slice.byte)) {
                    (Some(byte), Some(Some(reset))) => *byte |= reset & slice.mask(),
                    (byte, _) => known &= byte.is_none(),
                }
            }
        }
        if !known && field.access != Access::ReadOnly {
            unknown.push(field.name.as_str());
        }
    }
    if unknown.is_empty() {
        return Some(());
    }
    let message = format!(
        "`{}` needs a value for `{}`",
        command.name,
        unknown.join("`, `")
    );
    report
        .error(span, message)
        .help("a field can be left out only if its reset value is known")
        .fail()
}

fn check_rules(
    command: &Command,
    layout: &Layout,
    bytes: &[u8],
    (size, exchanged): Frame,
    span: &Span,
    report: &mut Report,
) {
    for rule in &command.rules {
        if rule.holds(layout, bytes, size, exchanged) == Some(false) {
            report.error(
                span,
                format!("this step breaks the rule `{}`: {}", rule.name, rule.text),
            );
        }
    }
}
