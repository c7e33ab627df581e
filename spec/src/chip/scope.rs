//! The names and settings of the chip that is being read.

use std::{
    collections::{HashMap, HashSet},
    sync::Arc,
};

use super::settings::Settings;
use crate::{diagnostics::Report, model::Enum, syntax::Span};

/// What reading one item needs to know of the rest of its chip.
pub(super) struct Scope<'a> {
    pub(super) chip: &'a str,
    /// A place in the chip's own file.
    pub(super) file: &'a Span,
    pub(super) complete: bool,
    pub(super) settings: &'a Settings,
    pub(super) commands: HashSet<String>,
    /// The named enums; `None` for one with an error.
    pub(super) enums: HashMap<String, Option<Arc<Enum>>>,
    pub(super) inherited_enums: HashMap<&'a str, &'a Arc<Enum>>,
}

impl Scope<'_> {
    pub(super) fn is_own(&self, span: &Span) -> bool {
        span.same_file(self.file)
    }

    /// Whether the command exists. Inherited text may name one that has since been removed.
    pub(super) fn has_command(&self, name: &str, span: &Span, report: &mut Report) -> bool {
        let found = self.commands.contains(name);
        if !found && self.complete && self.is_own(span) {
            let error = report.error(span, format!("`{}` has no command `{name}`", self.chip));
            error.suggest_any(name, self.commands.iter().map(String::as_str));
        }
        found
    }
}
