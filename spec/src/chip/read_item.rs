//! Reads an item with the reader for its kind.

use std::{collections::HashSet, sync::Arc};

use super::{
    Item, Kind, Part, Scope, block, checks, command, constant, enums, prohibited, register,
};
use crate::{diagnostics::Report, model::Command, syntax::Node};

impl Item {
    /// Reads the item if this chip adds or changes it, and otherwise keeps the parent's reading.
    pub(super) fn read(&mut self, scope: &Scope<'_>, report: &mut Report) {
        if !scope.is_own(&self.span) {
            return self.drop_stale_waits(scope);
        }
        let mut rows = ["write", "read", "bits"]
            .into_iter()
            .filter_map(|key| self.node.get(key));
        if self.part.is_none() || rows.any(|node| scope.is_own(&node.span)) {
            self.row_bits = scope.settings.rows.bits;
        }
        let since = report.count();
        let mut part = match self.kind {
            Kind::Command => command::read(self, scope, report).map(Part::Command),
            Kind::Register => register::read(self, scope, report).map(Part::Register),
            Kind::Block => block::read(self, scope, report).map(Part::Block),
            Kind::Layout => register::read_record(self, scope, report).map(Part::Record),
            Kind::Enum => enums::read_named(self, scope, report).map(Part::Enum),
            Kind::Constant => constant::read(self, scope, report).map(Part::Constant),
        };
        if let Some(part) = &mut part {
            prohibited::apply(&self.node, part, scope, report);
        }
        self.part = part.map(Arc::new);
        checks::methods(self, report);
        if !self.valid {
            report.forget_inherited(since, &self.span);
        }
        report.attribute_to(since, &self.span);
        self.drop_stale_fields();
        self.valid &= report.count() == since && self.has_its_enums();
    }

    /// Whether every field found its enum. If an enum has an error, its fields lack it and report
    /// nothing.
    fn has_its_enums(&self) -> bool {
        let fields = self
            .node
            .get("fields")
            .and_then(Node::as_map)
            .unwrap_or_default();
        let named = fields.iter().filter_map(|field| field.value.get("enum"));
        named.filter(|node| !node.is_null()).count() <= self.enums().count()
    }

    /// Drops waits before commands that this chip has removed. That does not change the item's
    /// type.
    fn drop_stale_waits(&mut self, scope: &Scope<'_>) {
        let Some(command) = self.command() else {
            return;
        };
        let mut waits = command.waits.clone();
        waits.retain(|wait| {
            wait.before
                .as_ref()
                .is_none_or(|name| scope.commands.contains(name))
        });
        if waits != command.waits {
            let command = Command {
                waits,
                ..command.clone()
            };
            self.part = Some(Arc::new(Part::Command(command)));
        }
    }

    /// Keeps a dropped entry of `fields` from coming back in a grandchild that reuses its name.
    fn drop_stale_fields(&mut self) {
        let (Some(keys), Some(fields)) = (self.node.as_map(), self.node.get("fields")) else {
            return;
        };
        let in_rows = self.layouts().flat_map(|layout| &layout.fields);
        let used: HashSet<_> = in_rows.map(|field| field.datasheet_name.as_str()).collect();
        let entries = fields.as_map().unwrap_or_default().iter();
        let fields =
            fields.with_entries(entries.filter(|entry| used.contains(&*entry.key)).cloned());
        self.node = self
            .node
            .with_entries(keys.iter().cloned().map(|mut entry| {
                if &*entry.key == "fields" {
                    entry.value = fields.clone();
                }
                entry
            }));
    }
}
