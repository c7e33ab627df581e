//! Program source in C, C++, Python, Rust or Go.
//!
//! Each language is lowered to the form in `ir`. `entry` chooses where to start, and `eval` runs
//! the code from there. `outside` turns what leaves the program into pin levels, bytes and pauses,
//! with the help of `meaning`, and `watcher` records them.

mod c;
mod candidates;
mod entry;
mod eval;
mod files;
mod go;
mod ir;
mod limits;
mod listing;
mod meaning;
mod memo;
mod mnemonic;
mod outside;
mod program;
mod python;
mod reader;
mod rust;
mod syntax;
mod table;
mod trace;
mod watcher;
mod words;

use std::{path::Path, thread};

use ili9341_spec::model::Chip;

use self::{listing::Listing, program::Language};
use super::options::{Format, Options};
use crate::{Error, Result};

/// The evaluator recurses as deep as `limits::DEPTH` allows, which needs more than a usual stack.
const STACK_BYTES: usize = 96 << 20;

pub(crate) fn read(
    text: &str,
    format: Format,
    path: Option<&Path>,
    options: &Options,
    chip: &Chip,
) -> Result<Listing> {
    let language = match format {
        Format::Python => Language::Python,
        Format::Rust => Language::Rust,
        Format::Go => Language::Go,
        _ => Language::C,
    };
    thread::scope(|scope| {
        let work = || reader::read(text, language, path, options, chip);
        let thread = thread::Builder::new()
            .stack_size(STACK_BYTES)
            .spawn_scoped(scope, work);
        let joined = thread.map_err(Error::unreadable)?.join();
        joined.unwrap_or_else(|panic| std::panic::resume_unwind(panic))
    })
}
