//! Every key of the format, declared once with its form and meaning.
//!
//! The loader takes from here which keys a map may and must have. `cargo xtask codegen` prints the
//! same tables as `schema.json` and into `docs/spec-format.md`.
#![cfg_attr(
    not(feature = "schema"),
    expect(dead_code, reason = "only the printers read forms and meanings")
)]

#[rustfmt::skip]
mod bus;
#[rustfmt::skip]
mod chip;
#[rustfmt::skip]
mod display;
#[rustfmt::skip]
mod item;
#[cfg(feature = "schema")]
pub(crate) mod manual;
#[rustfmt::skip]
mod panel;
#[cfg(feature = "schema")]
pub(crate) mod schema;
pub(crate) mod words;

pub(crate) use self::{bus::*, chip::*, display::*, item::*, panel::*};

/// The keys of one kind of map.
pub(crate) struct Keys {
    /// Its name in the schema, and in the marker before its table in the manual.
    pub(crate) name: &'static str,
    /// What an error calls such a map.
    pub(crate) what: &'static str,
    pub(crate) own: &'static [Key],
    /// Keys that it shares with other maps. They have their own tables in the manual.
    pub(crate) shared: &'static [&'static Keys],
}

impl Keys {
    const fn new(name: &'static str, what: &'static str, own: &'static [Key]) -> Self {
        let shared = &[];
        Self {
            name,
            what,
            own,
            shared,
        }
    }

    const fn and(self, shared: &'static [&'static Self]) -> Self {
        Self { shared, ..self }
    }

    pub(crate) fn all(&self) -> impl Iterator<Item = &'static Key> + Clone + use<> {
        let shared = self.shared.iter().flat_map(|keys| keys.own);
        self.own.iter().chain(shared)
    }

    pub(crate) fn names(&self) -> impl Iterator<Item = &'static str> + Clone + use<> {
        self.all().map(|key| key.name)
    }
}

pub(crate) struct Key {
    pub(crate) name: &'static str,
    pub(crate) is_required: bool,
    /// If there are any, a map needs this key or one of them. Its reader checks that.
    alternatives: &'static [&'static str],
    form: Form,
    /// One line of Markdown, without links.
    meaning: &'static str,
}

impl Key {
    const fn optional(name: &'static str, form: Form, meaning: &'static str) -> Self {
        Self {
            name,
            is_required: false,
            alternatives: &[],
            form,
            meaning,
        }
    }

    const fn required(name: &'static str, form: Form, meaning: &'static str) -> Self {
        Self {
            is_required: true,
            ..Self::optional(name, form, meaning)
        }
    }

    const fn needed_without(self, alternatives: &'static [&'static str]) -> Self {
        Self {
            alternatives,
            ..self
        }
    }
}

/// What a value looks like.
#[derive(Clone, Copy)]
enum Form {
    Flag,
    Text,
    Name,
    Number,
    Duration,
    Range,
    Amount,
    Row,
    /// A command's name, or a map from that to values for its fields.
    Step,
    /// One of these numbers.
    Among(&'static [i64]),
    /// This very word.
    Word(&'static str),
    /// One of the words in a table of [`words`].
    Choice(&'static dyn words::Words),
    List(&'static Form),
    /// A list of exactly this length.
    Tuple(usize, &'static Form),
    OneOrMany(&'static Form),
    /// A map whose keys the file chooses.
    Map(&'static Form),
    /// A map whose keys are the words in a table of [`words`].
    MapOf(&'static dyn words::Words, &'static Form),
    Either(&'static [Form]),
    Table(&'static Keys),
    /// A table that is laid over the parent's, so a file may leave out its required keys.
    Changes(&'static Keys),
}
