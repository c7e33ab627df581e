//! A named entry of a chip: its text, and what was read from it.

use std::sync::Arc;

use crate::{
    model::{Block, Command, Constant, Enum, Layout, Record, Register},
    syntax::{Node, Span},
};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Kind {
    Command,
    Register,
    Block,
    Layout,
    Enum,
    Constant,
}

impl Kind {
    pub(crate) fn noun(self) -> &'static str {
        match self {
            Self::Command => "command",
            Self::Register => "register",
            Self::Block => "block",
            Self::Layout => "layout",
            Self::Enum => "enum",
            Self::Constant => "constant",
        }
    }
}

pub(crate) enum Part {
    Command(Command),
    Register(Register),
    Block(Arc<Block>),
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
    /// The name of the block that it is in.
    pub(crate) block: Option<String>,
    /// The `row_bits` of the chip whose file draws its rows. A child's do not change those rows.
    pub(crate) row_bits: Option<u8>,
    /// What was read. Unless the item is `valid`, it has placeholders where there were errors.
    pub(crate) part: Option<Arc<Part>>,
    pub(crate) valid: bool,
}

impl Item {
    pub(crate) const STAGES: usize = 4;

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

    /// The name under `key`.
    pub(crate) fn reference(&self, key: &str) -> Option<&str> {
        self.node.get(key).filter(|node| !node.is_null())?.as_str()
    }

    /// The names of the items that its reading depends on.
    pub(crate) fn uses(&self) -> impl Iterator<Item = &str> {
        let named = ["layout", "form_of"].map(|key| self.reference(key));
        let enums = self.enums().map(|used| used.name.as_str());
        (enums.chain(named.into_iter().flatten())).chain(self.block.as_deref())
    }

    /// When it is read. An item uses only those of earlier stages.
    pub(crate) fn stage(&self) -> usize {
        match self.kind {
            Kind::Enum => 0,
            Kind::Layout | Kind::Block => 1,
            _ if self.reference("form_of").is_none() => 2,
            _ => 3,
        }
    }

    /// The place of the value under `key`, if the file that last changed the item gives it.
    pub(crate) fn span_of(&self, key: &str) -> &Span {
        let value = self.node.get(key).map(|node| &node.span);
        value
            .filter(|span| span.same_file(&self.span))
            .unwrap_or(&self.span)
    }
}
