//! Writes a sequence in the form that another driver takes.

mod collect;
mod complete;
mod panel;
mod spelling;
mod tables;

pub use self::{
    collect::Sequence,
    panel::{PanelFile, panel},
    tables::{c_table, dbi_binary, dbi_text, listing},
};
