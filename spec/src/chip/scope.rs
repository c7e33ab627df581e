//! The names and settings of the chip that is being read.

use std::{
    collections::{HashMap, HashSet},
    sync::Arc,
};

use super::{Item, Kind, settings::Settings};
use crate::{
    diagnostics::Report,
    model::Enum,
    syntax::{Node, Span},
};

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
    /// The items that another may name, as far as they have been read.
    pub(super) named: HashMap<String, Item>,
    pub(super) inherited_enums: HashMap<&'a str, &'a Arc<Enum>>,
}

impl Scope<'_> {
    pub(super) fn is_own(&self, span: &Span) -> bool {
        span.same_file(self.file)
    }

    /// The items for [`named`](Self::named). Commands and registers are among them only if one is
    /// a form of another.
    pub(super) fn named_in(items: &[Item]) -> HashMap<String, Item> {
        let has_forms = items.iter().any(|item| item.reference("form_of").is_some());
        let named = items
            .iter()
            .filter(|item| has_forms || matches!(item.kind, Kind::Layout | Kind::Block));
        named
            .map(|item| (item.name.clone(), item.clone()))
            .collect()
    }

    /// Takes in the items of a stage that has just been read.
    pub(super) fn learn(&mut self, items: &[Item], stage: usize) {
        for item in items.iter().filter(|item| item.stage() == stage) {
            if item.kind == Kind::Enum {
                self.enums
                    .insert(item.name.clone(), item.enums().next().cloned());
            }
            if let Some(named) = self.named.get_mut(&item.name) {
                *named = item.clone();
            }
        }
    }

    /// The item of this `kind` that `node` names.
    pub(super) fn item(&self, kind: Kind, node: &Node, report: &mut Report) -> Option<&Item> {
        let name = node.name(report)?;
        let found = self.named.get(name).filter(|item| item.kind == kind);
        if found.is_none() && self.complete {
            let message = format!("`{}` has no {} `{name}`", self.chip, kind.noun());
            let alike = self.named.values().filter(|item| item.kind == kind);
            let error = report.error(&node.span, message);
            error.suggest_any(name, alike.map(|item| item.name.as_str()));
        }
        found
    }

    /// The item that `node`, the `form_of` of `form`, names.
    pub(super) fn first_form(
        &self,
        form: &Item,
        node: &Node,
        report: &mut Report,
    ) -> Option<&Item> {
        let first = self.item(form.kind, node, report)?;
        if first.name == form.name {
            let message = format!("`{}` cannot be a form of itself", form.name);
            return report.error(&node.span, message).fail();
        }
        if let Some(other) = first.reference("form_of") {
            let message = format!("`{}` is itself a form of `{other}`", first.name);
            let help = "give every form but the first the same `form_of`";
            return report.error(&node.span, message).help(help).fail();
        }
        Some(first)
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
