//! A named entry of a chip: its text, and what was read from it.

use std::{collections::HashSet, sync::Arc};

use super::{Scope, command, constant, enums, prohibited, register};
use crate::{
    checks,
    diagnostics::Report,
    model::{Command, Constant, Enum, Layout, Record, Register},
    syntax::{Node, Span},
};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Kind {
    Command,
    Register,
    Layout,
    Enum,
    Constant,
}

impl Kind {
    pub(crate) fn noun(self) -> &'static str {
        match self {
            Self::Command => "command",
            Self::Register => "register",
            Self::Layout => "layout",
            Self::Enum => "enum",
            Self::Constant => "constant",
        }
    }
}

pub(crate) enum Part {
    Command(Command),
    Register(Register),
    Record(Record),
    Enum(Arc<Enum>),
    Constant(Constant),
}

#[derive(Clone)]
pub(crate) struct Item {
    pub(crate) kind: Kind,
    pub(crate) name: String,
    /// Its name in the file that last changed it.
    pub(crate) span: Span,
    /// Its keys, with every override applied.
    pub(crate) node: Node,
    /// The `row_bits` of the chip whose file draws its rows. A child's do not change those rows.
    pub(crate) row_bits: Option<u8>,
    /// With stand-ins for what could not be read, unless it is `sound`.
    pub(crate) part: Option<Arc<Part>>,
    pub(crate) sound: bool,
}

impl Item {
    pub(crate) fn command(&self) -> Option<&Command> {
        match self.part.as_deref()? {
            Part::Command(command) => Some(command),
            _ => None,
        }
    }

    pub(crate) fn register(&self) -> Option<&Register> {
        match self.part.as_deref()? {
            Part::Register(register) => Some(register),
            _ => None,
        }
    }

    /// The bits of each of its types: a command may have a request and a reply.
    pub(crate) fn layouts(&self) -> impl Iterator<Item = &Layout> {
        let layouts = match self.part.as_deref() {
            Some(Part::Command(command)) => [command.request(), command.reply()],
            Some(Part::Register(Register { layout, .. }) | Part::Record(Record { layout, .. })) => {
                [Some(layout), None]
            }
            _ => [None, None],
        };
        layouts.into_iter().flatten()
    }

    /// The enum that it is, or those that its fields use.
    pub(crate) fn enums(&self) -> impl Iterator<Item = &Arc<Enum>> {
        let itself = match self.part.as_deref() {
            Some(Part::Enum(itself)) => Some(itself),
            _ => None,
        };
        let fields = self.layouts().flat_map(|layout| &layout.fields);
        fields
            .filter_map(|field| field.enumeration.as_ref())
            .chain(itself)
    }

    /// The place of the value under `key`, if the file that last changed the item gives it.
    pub(crate) fn span_of(&self, key: &str) -> &Span {
        let value = self.node.get(key).map(|node| &node.span);
        value
            .filter(|span| span.same_file(&self.span))
            .unwrap_or(&self.span)
    }

    /// Reads the item if this chip adds or changes it, and otherwise keeps the parent's reading.
    pub(super) fn read(&mut self, scope: &Scope<'_>, report: &mut Report) {
        if !scope.is_own(&self.span) {
            return self.drop_stale_waits(scope);
        }
        let mut rows = ["write", "read", "bits"]
            .into_iter()
            .filter_map(|key| self.node.get(key));
        if rows.any(|node| scope.is_own(&node.span)) {
            self.row_bits = scope.settings.rows.bits;
        }
        let since = report.count();
        let mut part = match self.kind {
            Kind::Command => command::read(self, scope, report).map(Part::Command),
            Kind::Register => register::read(self, scope, report).map(Part::Register),
            Kind::Layout => register::read_record(self, scope, report).map(Part::Record),
            Kind::Enum => enums::read_named(self, scope, report).map(Part::Enum),
            Kind::Constant => constant::read(self, scope, report).map(Part::Constant),
        };
        if let Some(part) = &mut part {
            prohibited::apply(&self.node, part, scope, report);
        }
        self.part = part.map(Arc::new);
        checks::methods(self, report);
        if !self.sound {
            report.forget_inherited(since, &self.span);
        }
        report.blame(since, &self.span);
        self.drop_stale_fields();
        self.sound &= report.count() == since && self.has_its_enums();
    }

    /// A field goes without its enum, and without an error of its own, if that enum has one.
    fn has_its_enums(&self) -> bool {
        let fields = self
            .node
            .get("fields")
            .and_then(Node::as_map)
            .unwrap_or_default();
        let named = fields.iter().filter_map(|field| field.value.get("enum"));
        named.filter(|node| !node.is_null()).count() <= self.enums().count()
    }

    /// A wait before a command that is gone holds nothing up, and is no part of the item's type.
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
