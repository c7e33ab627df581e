//! Doc comments.

use ili9341_spec::model::{Docs, Layout};
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

use super::print::LINE_BREAK;
use crate::{describe, prose};

/// A doc comment under construction: blocks of Markdown.
pub(super) struct Comment(Vec<String>);

impl Comment {
    /// A comment of one plain text.
    pub(super) fn text(text: &str) -> Self {
        Self(prose::paragraphs(text))
    }

    /// A comment that opens with the spec's `doc`, or else with `fallback`.
    pub(super) fn new(docs: &Docs, fallback: &str) -> Self {
        let doc = docs.doc.as_deref().filter(|doc| !doc.trim().is_empty());
        Self::text(doc.unwrap_or(fallback))
    }

    /// Adds plain sentences as one paragraph.
    pub(super) fn facts(self, facts: &[String]) -> Self {
        self.markdown(&prose::inline(&facts.join(" ")))
    }

    /// Adds a paragraph of our own markup.
    pub(super) fn markdown(mut self, markdown: &str) -> Self {
        if !markdown.is_empty() {
            self.0.push(prose::paragraph(markdown));
        }
        self
    }

    /// Adds the rows as the datasheet draws them.
    pub(super) fn bit_table(mut self, layout: &Layout) -> Self {
        let rows: Vec<_> = describe::numbered(&layout.rows).collect();
        let width = rows.iter().map(|row| row.0.len()).fold(4, usize::max);
        let title = match layout.rows.iter().all(|row| row.bits == 8) {
            true => "bits 7 to 0",
            false => "bits, highest first",
        };
        let mut table = format!("```text\n{:width$} | {title}\n", "byte");
        for (bytes, row) in rows {
            let cells = row
                .cells
                .iter()
                .map(|it| describe::cell(it, &layout.fields));
            let cells = cells.collect::<Vec<_>>().join(" ");
            let cells = cells.replace(prose::is_invisible, "");
            table += &format!("{bytes:>width$} | {cells}\n");
        }
        self.0.push(table + "```");
        self
    }

    /// Adds the spec's `note`, `unverified` and `source` texts.
    pub(super) fn remarks(self, docs: &Docs) -> Self {
        let remarks = prose::remarks(docs);
        remarks
            .iter()
            .fold(self, |comment, it| comment.markdown(it))
    }
}

impl ToTokens for Comment {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let text = format!(" {}", self.0.join("\n\n")).replace('\n', LINE_BREAK);
        tokens.extend(quote!(#[doc = #text]));
    }
}
