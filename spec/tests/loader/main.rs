//! The loader, through its public functions.

mod chips;
mod controls;
mod displays;
mod errors;
mod format_1;
mod inheritance;
mod kinds;
mod limits;
mod panels;
mod releases;
mod schema;
mod spelling;
mod structure;
mod support;
