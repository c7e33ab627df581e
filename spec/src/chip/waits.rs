//! The pauses under `wait`, `wait_if_awake`, `after_reset` and `after_write`.

use super::Scope;
use crate::{
    diagnostics::Report,
    keys,
    model::Wait,
    syntax::{Node, Table},
};

pub(super) fn read(
    node: Option<&Node>,
    only_if_awake: bool,
    scope: &Scope<'_>,
    report: &mut Report,
) -> Vec<Wait> {
    let entries = node.and_then(|node| node.map("waits such as `{ any: 5ms }`", report));
    let waits = entries.unwrap_or_default().iter().filter_map(|entry| {
        let advised = entry.value.as_map().is_some();
        let duration = if advised {
            let table = Table::new(&entry.value, &entry.span, &keys::WAIT, report)?;
            table.get("advised")?.duration(report)
        } else {
            entry.value.duration(report)
        };
        let before = match &*entry.key {
            "any" => None,
            name if scope.has_command(name, &entry.span, report) => Some(name.into()),
            _ => return None,
        };
        Some(Wait {
            before,
            duration: duration?,
            only_if_awake,
            advised,
        })
    });
    waits.collect()
}
