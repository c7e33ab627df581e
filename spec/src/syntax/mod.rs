//! From bytes to a tree of values that know their place in the file.

mod node;
mod scalar;
mod source;
mod table;
mod yaml;

pub(crate) use node::{Entry, Node};
pub(crate) use scalar::{check_name, gcd, parse_fraction, parse_number};
pub(crate) use source::{Source, Span};
pub(crate) use table::Table;
pub(crate) use yaml::parse;
