//! A field's `names`: names for a few codes of a number.

use std::collections::HashMap;

use super::codes;
use crate::{
    diagnostics::{Report, every},
    keys, limits,
    model::{Docs, Field, NamedCode},
    syntax::{Entry, Node, Table, check_name},
};

pub(super) fn read(node: &Node, field: &Field, report: &mut Report) -> Option<Vec<NamedCode>> {
    let entries = node.map("a map of names to codes", report)?;
    if entries.len() > limits::VARIANTS {
        let message = format!("a field has at most {} names", limits::VARIANTS);
        return report.error(&node.span, message).fail();
    }
    let mut seen = HashMap::<i64, &Entry>::new();
    every(entries.iter().map(|entry| {
        check_name(&entry.key, &entry.span, report)?;
        let (code, docs) = if entry.value.as_map().is_some() {
            let (table, docs) =
                Table::documented(&entry.value, &entry.span, &keys::NAMED_CODE, report)?;
            (table.get("code")?, docs)
        } else {
            (&entry.value, Docs::default())
        };
        let code = code.number_in(codes::written(field), report)?;
        if let Some(first) = seen.insert(code, entry) {
            let message = format!(
                "`{}` and `{}` both have the code {code}",
                first.key, entry.key
            );
            let error = report.error(&entry.span, message);
            return error.also(&first.span, "first used here").fail();
        }
        let name = entry.key.to_string();
        Some(NamedCode { name, code, docs })
    }))
}
