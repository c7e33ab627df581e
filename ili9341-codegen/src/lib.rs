//! Turns chip and panel specs into Rust, C, JSON and Markdown.
//!
//! ```
//! let spec = ili9341_spec::load("ili9341").unwrap().spec;
//! assert!(ili9341_codegen::rust(&spec).contains("pub struct FrameRateNormal([u8; 2]);"));
//! assert!(ili9341_codegen::c(&spec).contains("#define ILI9341_FRAME_RATE_NORMAL_OPCODE 0xB1"));
//! ```
//!
//! Every output depends on the spec's content alone: not on its path, its line endings or the run.

mod abilities;
mod bus;
mod bytes;
mod c;
#[cfg(feature = "pretty")]
mod crate_path;
mod describe;
mod front_page;
mod json;
mod markdown;
mod prose;
mod rust;

#[cfg(feature = "pretty")]
pub use crate_path::InvalidPath;
use ili9341_spec::model::{Chip, Spec};

/// Rust items that build on the `ili9341-regs` crate, to use as a module or with `include!`.
///
/// They are formatted for reading only with the default feature `pretty`.
pub fn rust(spec: &Spec) -> String {
    rust::source(spec)
}

/// Like [`rust`], for a crate that renames or re-exports `ili9341-regs`. `path` is where that is
/// found from any module, such as `::regs` or `crate::hal::regs`.
///
/// # Errors
///
/// If `path` is not such a path.
#[cfg(feature = "pretty")]
pub fn rust_with_crate(spec: &Spec, path: &str) -> Result<String, InvalidPath> {
    crate_path::replace(&rust(spec), path)
}

/// The module `ili9341_regs::catalog`, by which the driver tells `chips` apart.
#[doc(hidden)]
pub fn catalog(chips: &[&Chip]) -> String {
    rust::catalog::source(chips)
}

/// The first page of the documentation of a crate that has the chip's types at its root.
#[doc(hidden)]
pub fn front_page(chip: &Chip) -> String {
    front_page::source(chip)
}

/// A C header of macros, all of which start with the spec's name.
pub fn c(spec: &Spec) -> String {
    c::source(spec)
}

/// A JSON object with the chip's commands and registers; for a panel, those of its chip too.
pub fn json(spec: &Spec) -> String {
    json::document(spec)
}

/// A reference page with a bit table for each command and register.
pub fn markdown(spec: &Spec) -> String {
    markdown::source(spec)
}
