//! A command's `rules`.

use std::collections::HashMap;

use super::resets::Shape;
use crate::{
    diagnostics::{Report, every},
    model::{Comparison, Field, Rule, Term},
    syntax::{Entry, Node, Table, check_name, parse_number},
};

const COMPARISONS: [(&str, Comparison); 3] = [
    ("<=", Comparison::AtMost),
    ("==", Comparison::Equal),
    ("<", Comparison::Less),
];

const SIZES: [(&str, Term); 4] = [
    ("width", Term::Width),
    ("height", Term::Height),
    ("columns", Term::Columns),
    ("pages", Term::Pages),
];

/// Fields by either name.
type Fields<'a> = HashMap<&'a str, &'a Field>;

pub(super) fn read(table: &Table<'_>, shape: Shape<'_>, report: &mut Report) -> Vec<Rule> {
    let entries = table.map("rules", "a map of conditions by name", report);
    let fields = match shape {
        Shape::Rows(layout) | Shape::OpcodeAndRows(layout) if !entries.is_empty() => {
            Some(layout.fields_by_name())
        }
        Shape::Unknown if table.get("write").and_then(Node::as_str) != Some("bytes") => None,
        _ => Some(Fields::new()),
    };
    let rules = entries
        .iter()
        .filter_map(|entry| rule(entry, fields.as_ref(), report));
    rules.collect()
}

fn rule(entry: &Entry, fields: Option<&Fields<'_>>, report: &mut Report) -> Option<Rule> {
    check_name(&entry.key, &entry.span, report);
    let node = &entry.value;
    let text = node.text(report)?;
    let sides = COMPARISONS.iter().find_map(|&(sign, comparison)| {
        let (left, right) = text.split_once(sign)?;
        let mut terms = left.split('+').chain(right.split('+'));
        let valid = terms.all(|term| !term.trim().is_empty() && !term.contains(['<', '=', '>']));
        valid.then_some((left, comparison, right))
    });
    let what = "two sums with `<`, `<=` or `==` between them";
    let (left, comparison, right) = sides.or_else(|| node.expected(what, report))?;
    let mut sum = |side: &str| {
        every(
            side.split('+')
                .map(|text| term(text.trim(), node, fields, report)),
        )
    };
    let (left, right) = (sum(left), sum(right));
    Some(Rule {
        name: entry.key.to_string(),
        text: text.into(),
        left: left?,
        comparison,
        right: right?,
    })
}

fn term(text: &str, node: &Node, fields: Option<&Fields<'_>>, report: &mut Report) -> Option<Term> {
    let fields = fields?;
    if let Some(field) = fields.get(text) {
        if field.repeat.is_some() {
            let message = format!("a rule cannot use the array `{text}`");
            return report.error(&node.span_of(text), message).fail();
        }
        Some(Term::Field(field.name.clone()))
    } else if let Some((_, size)) = SIZES.iter().find(|size| size.0 == text) {
        Some(size.clone())
    } else if parse_number(text).is_some() {
        node.number_at(text, report).map(Term::Number)
    } else {
        let error = report.error(
            &node.span_of(text),
            format!("this command has no field `{text}`"),
        );
        error
            .suggest_any(text, fields.keys().copied().chain(SIZES.map(|size| size.0)))
            .fail()
    }
}
