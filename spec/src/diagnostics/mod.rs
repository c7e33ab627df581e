//! Mistakes in a spec: collected while loading, then returned as data or text.

mod diagnostic;
mod report;
mod suggest;

use std::{error::Error, fmt, path::PathBuf, slice};

pub use diagnostic::Diagnostic;
pub(crate) use report::{Report, every};
pub(crate) use suggest::closest;

use annotate_snippets::Renderer;

/// Every mistake that a load found, in file order. There is at least one.
///
/// It prints in the style of rustc, without colour.
#[derive(Clone, PartialEq, Eq)]
pub struct Diagnostics {
    errors: Vec<Diagnostic>,
    unlisted: usize,
    files: Vec<PathBuf>,
}

impl Diagnostics {
    /// The mistakes, or the first 10,000 of them.
    pub fn iter(&self) -> slice::Iter<'_, Diagnostic> {
        self.errors.iter()
    }

    /// The absolute path of every file that was read, as in [`Loaded`](crate::Loaded).
    pub fn files(&self) -> &[PathBuf] {
        &self.files
    }

    /// The same text as [`Display`](fmt::Display) gives, with ANSI colours.
    pub fn colored(&self) -> String {
        self.render(&Renderer::styled())
    }

    fn render(&self, renderer: &Renderer) -> String {
        let mut texts: Vec<_> = self
            .iter()
            .map(|error| diagnostic::render(error, renderer))
            .collect();
        if self.unlisted > 0 {
            texts.push(format!("and {} more errors", self.unlisted));
        }
        texts.join("\n\n")
    }
}

impl<'a> IntoIterator for &'a Diagnostics {
    type Item = &'a Diagnostic;
    type IntoIter = slice::Iter<'a, Diagnostic>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl fmt::Display for Diagnostics {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.render(&Renderer::plain()))
    }
}

/// The rendered text, so that `unwrap` and `?` in `main` show something readable.
impl fmt::Debug for Diagnostics {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "\n{self}")
    }
}

impl Error for Diagnostics {}
