//! A field's `prohibited`: values that were legal when the spec was released.
//!
//! It runs after the item has been read and checked, so that a stored spec whose reset value or
//! quantity uses such a value still opens.

use std::ops::RangeInclusive;

use super::{Part, Scope, codes};
use crate::{
    diagnostics::Report,
    model::{Field, Payload, Scale},
    syntax::Node,
};

type Range = RangeInclusive<i64>;

pub(super) fn apply(item: &Node, part: &mut Part, scope: &Scope<'_>, report: &mut Report) {
    let layouts = match part {
        Part::Command(command) => match &mut command.payload {
            Payload::Write(layout) | Payload::Read(layout) => vec![layout],
            Payload::Transfer(it) => it.request.iter_mut().chain(&mut it.reply).collect(),
            _ => return,
        },
        Part::Register(register) => vec![&mut register.layout],
        Part::Record(record) => vec![&mut record.layout],
        Part::Enum(_) | Part::Constant(_) => return,
    };
    let entries = item
        .get("fields")
        .and_then(Node::as_map)
        .unwrap_or_default();
    let given = |keys: &Node, key| keys.get(key).filter(|node| !node.is_null()).cloned();
    let mut fields: Vec<_> = layouts.into_iter().flat_map(|it| &mut it.fields).collect();
    for entry in entries {
        let Some(node) = given(&entry.value, "prohibited") else {
            continue;
        };
        let is_own = scope.is_own(&node.span);
        // A child that says itself what is legal is not bound by its parent's list.
        if !is_own && given(&entry.value, "range").is_some_and(|it| scope.is_own(&it.span)) {
            continue;
        }
        let mut discarded = Report::default();
        let report = if is_own { &mut *report } else { &mut discarded };
        for field in fields
            .iter_mut()
            .filter(|it| it.datasheet_name == *entry.key)
        {
            narrow(field, &node, report);
        }
    }
}

fn narrow(field: &mut Field, node: &Node, report: &mut Report) -> Option<()> {
    if field.enumeration.is_some() {
        let error = report.error(&node.span, "`prohibited` is for a field without an `enum`");
        return error
            .help("a code that the enum leaves out is reserved")
            .fail();
    }
    let outside = format!("is not among the values of `{}`", field.name);
    let prohibited = codes::read(node, &field.legal, &outside, report)?;
    let legal = without(&field.legal, &prohibited);
    let meant = field
        .quantity
        .as_ref()
        .map(|it| without(&it.codes, &prohibited));
    if legal.is_empty() || meant.as_ref().is_some_and(Vec::is_empty) {
        let message = format!("this leaves `{}` with no value", field.name);
        return report.error(&node.span, message).fail();
    }
    if let (Some(quantity), Some(meant)) = (&mut field.quantity, meant) {
        if let Scale::Table(rows) = &mut quantity.scale {
            rows.retain(|row| codes::contains(&meant, row.0));
        }
        quantity.codes = meant;
    }
    (field.legal, field.prohibited) = (legal, prohibited);
    Some(())
}

fn without(ranges: &[Range], holes: &[Range]) -> Vec<Range> {
    holes.iter().fold(ranges.to_vec(), |ranges, hole| {
        let parts = ranges.into_iter().flat_map(|range| {
            let (start, end) = range.into_inner();
            let below = hole
                .start()
                .checked_sub(1)
                .map(|last| start..=end.min(last));
            let above = hole
                .end()
                .checked_add(1)
                .map(|first| start.max(first)..=end);
            below.into_iter().chain(above)
        });
        parts.filter(|part| !part.is_empty()).collect()
    })
}
