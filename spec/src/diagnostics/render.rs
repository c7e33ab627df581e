//! One error as text. Only its own lines are kept, so the cost does not grow with the file.

use std::ops::Range;

use annotate_snippets::{AnnotationKind, Group, Level, Origin, Renderer, Snippet};

use super::Diagnostic;
use crate::source::Span;

/// Bytes of a long line that are kept on each side of a mistake's start.
const CONTEXT: usize = 300;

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

pub(super) fn error(error: &Diagnostic, renderer: &Renderer) -> String {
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
