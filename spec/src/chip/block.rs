//! An entry of `blocks`. Its registers are items of their own.

use std::sync::Arc;

use super::{Item, Scope, copies::Copies};
use crate::{diagnostics::Report, keys, model::Block, syntax::Table};

pub(super) fn read(item: &Item, scope: &Scope<'_>, report: &mut Report) -> Option<Arc<Block>> {
    let (table, docs) = Table::documented(&item.node, &item.span, &keys::BLOCK, report)?;
    let page = table.get("page").and_then(|node| node.number(report));
    let copies = Copies::read(&table, None, None, scope, report)?;
    if let Some(resets) = copies.resets {
        let error = report.error(&resets.span, "a block has no reset value");
        error.help("list one for each copy under a register's `repeat: { resets: [...] }`");
    }
    Some(Arc::new(Block {
        name: item.name.clone(),
        docs,
        addresses: copies.checked(item, 1, scope, report)?,
        is_repeated: copies.is_repeated,
        page,
    }))
}
