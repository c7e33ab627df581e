//! The internals of `ili9341-cli decode`, `export` and `diff`.
//!
//! Use the tool, whose flags and JSON are stable. This crate's API follows the tool's needs and may
//! change in any release.

#![doc(hidden)]

mod causes;
mod controls;
mod device;
pub mod diff;
mod entry;
mod error;
pub mod export;
mod finding;
pub mod input;
mod outcome;
mod reading;
pub mod report;
mod run;
mod target;

pub use entry::{Entry, Sent};
pub use error::Error;
use error::Result;
pub use finding::{Finding, Guess, Place, Severity};
pub use outcome::Outcome;
pub use run::{Source, Stream, run};
pub use target::Target;

#[cfg(doctest)]
#[doc = include_str!("../../docs/troubleshooting.md")]
struct Troubleshooting;
