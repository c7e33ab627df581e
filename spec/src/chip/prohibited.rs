//! A field's `prohibited`: values that were legal when the spec was released.
//!
//! It runs after the item has been read and checked, so that a stored spec whose reset value or
//! quantity uses such a value still opens.

use super::{
    Part, Scope,
    codes::{self, without},
};
use crate::{
    diagnostics::Report,
    model::{Field, Payload, Piece, Scale},
    syntax::Node,
};

pub(super) fn apply(item: &Node, part: &mut Part, scope: &Scope<'_>, report: &mut Report) {
    let layouts = match part {
        Part::Command(command) => match &mut command.payload {
            Payload::Write(layout) | Payload::Read(layout) => vec![layout],
            Payload::Transfer(it) => it.request.iter_mut().chain(&mut it.reply).collect(),
            _ => return,
        },
        Part::Register(register) => vec![&mut register.layout],
        Part::Record(record) => vec![&mut record.layout],
        Part::Block(_) | Part::Enum(_) | Part::Constant(_) => return,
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
        match &mut quantity.scale {
            Scale::Linear { .. } => {}
            Scale::Table(rows) => rows.retain(|row| codes::contains(&meant, row.0)),
            Scale::Pieces(pieces) => {
                for piece in std::mem::take(pieces) {
                    let runs = without(std::slice::from_ref(&piece.codes), &prohibited);
                    pieces.extend(runs.into_iter().map(|codes| Piece { codes, ..piece }));
                }
            }
        }
        quantity.codes = meant;
    }
    (field.legal, field.prohibited) = (legal, prohibited);
    Some(())
}
