//! The text of a header: comments, and macros whose names never clash.

use std::{collections::HashMap, fmt::Display};

use ili9341_spec::model::Docs;

use crate::prose;

/// A header's lines, kept until all names are known.
#[derive(Default)]
pub(super) struct Header(Vec<Line>);

enum Line {
    Text(String),
    Define {
        path: Vec<String>,
        value: String,
        gives_way: bool,
    },
}

impl Header {
    /// Defines the macro that the upper-case words of `owner` and `name` spell.
    pub(super) fn define(&mut self, owner: &[String], name: &str, value: impl Display) {
        self.0.push(Line::Define {
            path: [owner, &[name.to_owned()]].concat(),
            value: value.to_string(),
            gives_way: false,
        });
    }

    /// Like [`define`](Self::define), for a macro that a released header of the same spec lacks.
    /// In a clash, the other macro keeps its name.
    pub(super) fn define_further(&mut self, owner: &[String], name: &str, value: impl Display) {
        self.define(owner, name, value);
        if let Some(Line::Define { gives_way, .. }) = self.0.last_mut() {
            *gives_way = true;
        }
    }

    /// Starts a group of macros with a blank line and a comment.
    pub(super) fn group(&mut self, docs: &Docs, facts: &[String]) {
        self.0.push(Line::Text(String::new()));
        self.comment(docs, facts);
    }

    pub(super) fn comment(&mut self, docs: &Docs, facts: &[String]) {
        let doubt = docs.unverified.iter().map(|it| format!("Unverified: {it}"));
        let source = docs.source.iter().map(|it| format!("Source: {it}"));
        let parts: Vec<_> = (docs.doc.iter().chain(facts).cloned())
            .chain(docs.notes.iter().map(|it| format!("Note: {it}")))
            .chain(doubt)
            .chain(source)
            .collect();
        if !parts.is_empty() {
            self.0.push(Line::Text(comment(&parts.join(" "))));
        }
    }

    /// The text. Where two paths spell one name, as `a_b.c` and `a.b_c` do, neither gets it: both
    /// are joined with `__` instead.
    pub(super) fn finish(self) -> String {
        let mut uses = HashMap::<_, [usize; 2]>::new();
        for line in &self.0 {
            if let Line::Define {
                path, gives_way, ..
            } = line
            {
                uses.entry(path.join("_")).or_default()[usize::from(*gives_way)] += 1;
            }
        }
        let line = |line| match line {
            Line::Text(text) => text + "\n",
            Line::Define {
                path,
                value,
                gives_way,
            } => {
                let [firm, yielding] = uses[&path.join("_")];
                let rivals = if gives_way { firm + yielding } else { firm };
                let joint = if rivals > 1 { "__" } else { "_" };
                format!("#define {} {value}\n", path.join(joint))
            }
        };
        self.0.into_iter().map(line).collect()
    }
}

/// A comment that `text` cannot end, nest or splice.
pub(super) fn comment(text: &str) -> String {
    let text = (text.replace(prose::is_invisible, " "))
        .replace("*/", "* /")
        .replace("/*", "/ *")
        .replace("??/", "?? /");
    format!("/* {} */", prose::lines(&text).join("\n * "))
}

pub(super) fn initializer(values: &[u8]) -> String {
    let bytes = crate::bytes::lines(values)
        .collect::<Vec<_>>()
        .join(" \\\n    ");
    format!("{{ {} }}", bytes.trim_end_matches(','))
}
