//! The report of `decode`, written as the entries come.

mod form;
mod json;
mod text;
pub(crate) mod units;

pub use self::{form::Report, json::Json, text::Text};
