//! An entry of `constants`.

use super::{Item, Scope};
use crate::{
    diagnostics::Report,
    keys,
    model::{Constant, ConstantValue},
    syntax::Table,
};

pub(super) fn read(item: &Item, scope: &Scope<'_>, report: &mut Report) -> Option<Constant> {
    let (table, docs) = Table::documented(&item.node, &item.span, &keys::CONSTANT, report)?;
    let kind = table.get("type");
    let bits = kind.map_or(Some(32), |kind| {
        kind.keyword("a constant's type", keys::words::CONSTANT_TYPES, report)
    });
    let node = table.get("value")?;
    let timed = node.as_str().is_some_and(|text| text.ends_with('s'));
    let value = match (bits?, timed) {
        (32, true) => ConstantValue::Duration(node.duration(report)?),
        (_, true) => {
            return report
                .error(&kind?.span, "a duration is always a `u32`")
                .fail();
        }
        (8, _) => ConstantValue::U8(node.number(report)?),
        (16, _) => ConstantValue::U16(node.number(report)?),
        _ => ConstantValue::U32(node.number(report)?),
    };
    Some(Constant {
        name: item.name.clone(),
        owner: scope.chip.into(),
        docs,
        value,
    })
}
