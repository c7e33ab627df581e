//! A map whose keys come from a fixed set.

use super::{Entry, Node, Span};
use crate::{
    diagnostics::{Report, closest},
    keys::Keys,
    model::Docs,
};

pub(crate) struct Table<'a> {
    what: &'static str,
    /// Where a missing key is reported.
    pub(crate) span: &'a Span,
    entries: Vec<(&'static str, &'a Entry)>,
    /// Whether a key was not understood, which may be the one that seems to be missing.
    pub(crate) has_bad_keys: bool,
}

impl<'a> Table<'a> {
    /// Reads `node`, and reports the keys that are unknown or missing.
    pub(crate) fn new(
        node: &'a Node,
        span: &'a Span,
        keys: &Keys,
        report: &mut Report,
    ) -> Option<Self> {
        let what = keys.what;
        let mut table = Self {
            what,
            span,
            entries: Vec::new(),
            has_bad_keys: node.has_bad_keys(),
        };
        if node.as_map().is_none() && !node.is_null() {
            let message = format!("expected the keys of {what}, found {}", node.describe());
            let error = report.error(&node.span, message);
            return error.choices(keys.names()).fail();
        }
        for entry in node.as_map().unwrap_or_default() {
            if let Some(key) = keys.names().find(|&key| key == &*entry.key) {
                table.entries.push((key, entry));
                continue;
            }
            let error = report.error(
                &entry.span,
                format!("unknown key `{}` in {what}", entry.key),
            );
            if let Some(key) = closest(&entry.key, keys.names()) {
                error.help(format!("did you mean `{key}`?"));
                // Continue as if it were spelt right, so that one typo gives one error.
                if node
                    .get(key)
                    .is_none_or(|right| !right.span.same_file(&entry.span))
                {
                    table.entries.push((key, entry));
                }
            } else if entry.value.as_str() == Some("") && follows_comma(&entry.span) {
                error.help("between `{` and `}`, a text that contains a comma needs quotes");
            } else {
                error.choices(keys.names());
                table.has_bad_keys = true;
            }
        }
        for key in keys.all().filter(|key| key.is_required) {
            table.require(key.name, report);
        }
        Some(table)
    }

    /// Like [`new`](Self::new), for a map that also takes the keys of [`Docs`].
    pub(crate) fn documented(
        node: &'a Node,
        span: &'a Span,
        keys: &Keys,
        report: &mut Report,
    ) -> Option<(Self, Docs)> {
        let table = Self::new(node, span, keys, report)?;
        let notes = table.get("note").map_or(&[][..], Node::one_or_many);
        let docs = Docs {
            doc: table.text("doc", report),
            source: table.text("source", report),
            notes: notes
                .iter()
                .filter_map(|note| note.text(report))
                .map(str::to_owned)
                .collect(),
            unverified: table.text("unverified", report),
        };
        Some((table, docs))
    }

    /// The entry for `key`, unless it is absent or `null`.
    pub(crate) fn entry(&self, key: &str) -> Option<&'a Entry> {
        let (_, entry) = self.entries.iter().rfind(|entry| entry.0 == key)?;
        (!entry.value.is_null()).then_some(entry)
    }

    /// Whether `key` is given as `null`, which takes an inherited key away.
    pub(crate) fn is_null(&self, key: &str) -> bool {
        let mut entries = self.entries.iter();
        entries.any(|entry| entry.0 == key && entry.1.value.is_null())
    }

    pub(crate) fn get(&self, key: &str) -> Option<&'a Node> {
        self.entry(key).map(|entry| &entry.value)
    }

    /// The value of a key that only some maps of this kind need.
    pub(crate) fn require(&self, key: &str, report: &mut Report) -> Option<&'a Node> {
        let node = self.get(key);
        if node.is_none() && !self.has_bad_keys {
            report.error(self.span, format!("{} needs `{key}`", self.what));
        }
        node
    }

    /// The entries of the map under `key`.
    pub(crate) fn map(&self, key: &str, what: &str, report: &mut Report) -> &'a [Entry] {
        let entries = self.get(key).and_then(|node| node.map(what, report));
        entries.unwrap_or_default()
    }

    pub(crate) fn text(&self, key: &str, report: &mut Report) -> Option<String> {
        let node = self.get(key).filter(|node| node.as_str() != Some(""))?;
        node.text(report).map(str::to_owned)
    }

    /// `false` unless given.
    pub(crate) fn flag(&self, key: &str, report: &mut Report) -> bool {
        self.get(key).and_then(|node| node.boolean(report)) == Some(true)
    }

    /// Reports that both keys are given, if they are.
    pub(crate) fn exclusive(&self, first: &str, second: &str, report: &mut Report) -> Option<()> {
        let (Some(one), Some(other)) = (self.entry(first), self.entry(second)) else {
            return Some(());
        };
        let message = format!("{} cannot have both `{first}` and `{second}`", self.what);
        let inherited = !one.span.same_file(&other.span);
        let own_first = inherited && one.span.same_file(self.span);
        let (here, there) = if own_first {
            (one, other)
        } else {
            (other, one)
        };
        let error = report.error(&here.span, message);
        error.also(&there.span, format!("`{}` is given here", there.key));
        if inherited {
            error.help(format!(
                "`{}: null` takes the inherited key away",
                there.key
            ));
        }
        None
    }
}

fn follows_comma(span: &Span) -> bool {
    let before = span.source.text.get(..span.range.start).unwrap_or_default();
    before.trim_end().ends_with(',')
}
