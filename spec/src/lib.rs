//! Chip and panel specs, and the loader that resolves and validates them.
//!
//! A spec is a YAML file. Loading gives either a [`model`] in which inheritance is resolved and
//! every check has passed, or [`Diagnostics`] with all the mistakes.
//!
//! ```
//! use ili9341_spec::model::Spec;
//!
//! let text = "
//! format: 1
//! chip: lamp
//! commands:
//!   glow:
//!     opcode: 0x51
//!     write:
//!       - 0 0 1 LEVEL[4:0]
//! ";
//! let Spec::Chip(chip) = ili9341_spec::load_str("lamp.yaml", text).unwrap().spec else {
//!     panic!("the file describes a chip");
//! };
//! assert_eq!(chip.commands[0].opcode, 0x51);
//!
//! let errors = ili9341_spec::load_str("lamp.yaml", &text.replace("4:0", "5:0")).unwrap_err();
//! let error = errors.iter().next().unwrap();
//! assert_eq!((error.line(), error.message()), (8, "this row has 9 bits, not 8"));
//! ```

mod built_in;
mod chip;
mod diagnostics;
mod keys;
mod limits;
mod loader;
pub mod model;
pub mod names;
#[doc(hidden)]
pub mod order;
mod panel;
mod releases;
mod source;
mod syntax;

pub use built_in::built_in_names;
pub use diagnostics::{Diagnostic, Diagnostics};
#[cfg(feature = "schema")]
#[doc(hidden)]
pub use keys::manual::with_key_tables;
#[cfg(feature = "schema")]
pub use keys::schema::json_schema;
pub use loader::{Loaded, built_in_chip, built_in_panel, check, load, load_file, load_str};
