//! Points generated Rust at `ili9341-regs` under another path.

use std::{error::Error, fmt};

const DEFAULT: &str = "::ili9341_regs::";

/// A text that is not a path from the root of a crate.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct InvalidPath(String);

impl fmt::Display for InvalidPath {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "`{}` is not a path that starts with a crate's name or `crate`",
            self.0
        )
    }
}

impl Error for InvalidPath {}

/// `source` is formatted, so a spec's own texts are all in lines that start with `//`.
pub(crate) fn replace(source: &str, path: &str) -> Result<String, InvalidPath> {
    let is_name = |name: &str| syn::parse_str::<syn::Ident>(name).is_ok_and(|it| it == name);
    let names = path
        .strip_prefix("crate::")
        .or(path.strip_prefix("::"))
        .unwrap_or(path);
    if path != "crate" && !names.split("::").all(is_name) {
        return Err(InvalidPath(path.to_owned()));
    }
    let prefix = format!("{path}::");
    let line = |line: &str| match line.trim_start().starts_with("//") {
        true => line.to_owned(),
        false => line.replace(DEFAULT, &prefix),
    };
    Ok(source.split_inclusive('\n').map(line).collect())
}
