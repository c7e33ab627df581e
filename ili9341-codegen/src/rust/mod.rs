//! Rust source, with an emitter for each kind of item.

mod ability;
mod accessor;
mod bits;
pub(crate) mod catalog;
mod chip;
mod command;
mod controls;
mod display;
mod docs;
mod element;
mod enumeration;
mod field;
mod fixed;
mod framing;
mod map;
mod nearest;
mod panel;
mod prelude;
#[cfg_attr(not(feature = "pretty"), path = "print_plain.rs")]
mod print;
mod quantity;
mod register;
mod structure;
mod tokens;

use ili9341_spec::model::Spec;

use crate::describe;

pub(crate) fn source(spec: &Spec) -> String {
    let items = match spec {
        Spec::Chip(chip) => print::items(chip::emit(chip)),
        Spec::Panel(panel) => panel::source(panel),
    };
    format!("// {}\n\n{items}", describe::origin(spec))
}
