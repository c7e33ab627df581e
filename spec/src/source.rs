//! A file's text, and places in it.

use std::{
    ops::Range,
    path::PathBuf,
    sync::{Arc, OnceLock},
};

pub(crate) struct Source {
    pub(crate) path: PathBuf,
    /// Without a byte-order mark, and with every line ending in `\n`.
    pub(crate) text: String,
    pub(crate) built_in: bool,
    line_starts: OnceLock<Vec<usize>>,
}

impl Source {
    pub(crate) fn new(path: PathBuf, text: &str) -> Arc<Self> {
        Self::create(path, text, false)
    }

    pub(crate) fn built_in(file: &str, text: &str) -> Arc<Self> {
        Self::create(format!("<built-in>/{file}").into(), text, true)
    }

    fn create(path: PathBuf, text: &str, built_in: bool) -> Arc<Self> {
        let text = text.trim_start_matches('\u{feff}');
        Arc::new(Self {
            path,
            text: text.replace("\r\n", "\n").replace('\r', "\n"),
            built_in,
            line_starts: OnceLock::new(),
        })
    }

    /// The number, from 1, and the extent of the line that holds the byte at `offset`.
    pub(crate) fn line_at(&self, offset: usize) -> (usize, Range<usize>) {
        let starts = self.line_starts.get_or_init(|| {
            let later = self.text.match_indices('\n').map(|(at, _)| at + 1);
            [0].into_iter().chain(later).collect()
        });
        let number = starts.partition_point(|&start| start <= offset);
        let end = starts.get(number).map_or(self.text.len(), |next| next - 1);
        (number, starts[number - 1]..end)
    }
}

/// Some bytes of a file.
#[derive(Clone)]
pub(crate) struct Span {
    pub(crate) source: Arc<Source>,
    pub(crate) range: Range<usize>,
}

impl Span {
    pub(crate) fn new(source: &Arc<Source>, range: Range<usize>) -> Self {
        let source = source.clone();
        Self { source, range }
    }

    /// A file of which no text can be shown.
    pub(crate) fn file(name: &str) -> Self {
        Self::new(&Source::new(name.into(), ""), 0..0)
    }

    pub(crate) fn same_file(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.source, &other.source)
    }
}

/// Where `part` lies in `whole`, if it is a slice of it.
pub(crate) fn range_within(whole: &str, part: &str) -> Option<Range<usize>> {
    let start = part.as_ptr().addr().checked_sub(whole.as_ptr().addr())?;
    let end = start + part.len();
    (end <= whole.len()).then_some(start..end)
}
