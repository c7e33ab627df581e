//! One error, and its text. Only its own lines are kept, so the cost does not grow with the file.

use std::{error::Error, fmt, ops::Range};

use annotate_snippets::{AnnotationKind, Group, Level, Origin, Renderer, Snippet};

use crate::source::Span;

/// Bytes of a long line that are kept on each side of a mistake's start.
const CONTEXT: usize = 300;

/// One mistake or warning. It prints in the style of rustc, with its source line and without
/// colour.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Diagnostic {
    pub(super) is_warning: bool,
    pub(super) message: String,
    pub(super) place: Place,
    pub(super) related: Vec<(Place, String)>,
    pub(super) help: Option<String>,
}

impl Diagnostic {
    /// What is wrong, on one line.
    pub fn message(&self) -> &str {
        &self.message
    }

    /// The file's path as it was given, or as it follows from the file that names it.
    pub fn file(&self) -> &str {
        &self.place.file
    }

    /// The line, from 1. It is 1 if the mistake concerns the whole file.
    pub fn line(&self) -> usize {
        self.place.line
    }

    /// The column in characters, from 1.
    pub fn column(&self) -> usize {
        self.place.column
    }

    /// How to fix it, such as the name that was probably meant.
    pub fn help(&self) -> Option<&str> {
        self.help.as_deref()
    }

    /// The same text as [`Display`](fmt::Display) gives, with ANSI colours.
    pub fn colored(&self) -> String {
        render(self, &Renderer::styled())
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&render(self, &Renderer::plain()))
    }
}

impl Error for Diagnostic {}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Place {
    pub(super) file: String,
    pub(super) line: usize,
    pub(super) column: usize,
    excerpt: String,
    marked: Range<usize>,
    /// Whether the excerpt starts where its line does.
    whole: bool,
}

impl Place {
    pub(super) fn new(span: &Span) -> Self {
        let (text, at) = (&span.source.text, span.range.start);
        let (line, extent) = span.source.line_at(at);
        let boundary = |offset: usize| {
            (0..=offset)
                .rfind(|&at| text.is_char_boundary(at))
                .unwrap_or(0)
        };
        let start = boundary(at.saturating_sub(CONTEXT).max(extent.start));
        let end = boundary((at + CONTEXT).min(extent.end));
        Self {
            file: span.source.path.display().to_string(),
            line,
            column: text[extent.start..at].chars().count() + 1,
            excerpt: text[start..end].into(),
            marked: at - start..span.range.end.min(end) - start,
            whole: start == extent.start,
        }
    }

    fn add_to<'a>(
        &'a self,
        group: Group<'a>,
        kind: AnnotationKind,
        label: Option<&'a str>,
    ) -> Group<'a> {
        let origin = Origin::path(&self.file)
            .line(self.line)
            .char_column(self.column);
        let snippet = Snippet::source(&self.excerpt)
            .line_start(self.line)
            .annotation(kind.span(self.marked.clone()).label(label));
        if self.excerpt.is_empty() {
            group.element(origin)
        } else if self.whole {
            group.element(snippet.path(&self.file))
        } else {
            // The renderer would count the column from the start of the excerpt.
            group.element(origin).element(snippet)
        }
    }
}

pub(super) fn render(error: &Diagnostic, renderer: &Renderer) -> String {
    let level = if error.is_warning {
        Level::WARNING
    } else {
        Level::ERROR
    };
    let mut group = Group::with_title(level.primary_title(&error.message));
    group = error.place.add_to(group, AnnotationKind::Primary, None);
    for (place, label) in &error.related {
        group = place.add_to(group, AnnotationKind::Context, Some(label));
    }
    if let Some(help) = &error.help {
        group = group.element(Level::HELP.message(help));
    }
    renderer.render(&[group])
}
