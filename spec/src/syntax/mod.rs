//! From bytes to a tree of values that know their place in the file.

mod file;
mod node;
mod scalar;
mod table;
mod yaml;

pub(crate) use file::read_file;
pub(crate) use node::{Entry, Node};
pub(crate) use scalar::{check_name, gcd, parse_fraction, parse_number};
pub(crate) use table::Table;
pub(crate) use yaml::parse;

pub(crate) use crate::source::{Source, Span};
