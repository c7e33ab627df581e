//! A chip's name differs from its ancestors', since an item's owner is known by name alone.

use std::iter;

use crate::{diagnostics::Report, model::Chip, names, syntax::Span};

pub(super) fn check(chip: &Chip, name: &Span, report: &mut Report) {
    let mut ancestors = iter::successors(chip.parent.as_deref(), |chip| chip.parent.as_deref());
    let own = names::type_name(&chip.name);
    if let Some(twin) =
        ancestors.find(|other| !own.is_empty() && names::type_name(&other.name) == own)
    {
        let message = format!(
            "`{}` needs another name than `{}`, which it extends",
            chip.name, twin.name
        );
        report.error(name, message);
    }
}
