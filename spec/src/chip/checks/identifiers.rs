//! No two names become the same identifier in generated code.

use std::collections::{HashMap, HashSet};

use crate::{
    chip::{Item, Part},
    diagnostics::Report,
    model::{Chip, Field, Layout, Payload},
    names,
    syntax::{Entry, Node, Span},
};

/// Identifiers, with what each stands for and where that is written.
#[derive(Default)]
struct Namespace<'a>(HashMap<String, (String, Option<&'a Span>)>);

impl<'a> Namespace<'a> {
    fn reserve(&mut self, identifier: &str, what: &str) {
        self.0.insert(identifier.into(), (what.into(), None));
    }

    /// `None` if the identifier is taken.
    fn claim(
        &mut self,
        identifier: String,
        what: &str,
        span: &'a Span,
        report: &mut Report,
    ) -> Option<()> {
        let Some((first, first_span)) = self.0.get(&identifier) else {
            // A name without letters or digits has an error of its own.
            if !identifier.is_empty() {
                self.0.insert(identifier, (what.into(), Some(span)));
            }
            return Some(());
        };
        let error = report.error(
            span,
            format!("{what} and {first} both become `{identifier}`"),
        );
        match first_span {
            Some(first_span) => error
                .also(first_span, "the other is here")
                .help("rename one of them"),
            None => error.help("give it another name"),
        };
        None
    }
}

pub(crate) fn variants(entries: &[Entry], report: &mut Report) {
    let mut namespace = Namespace::default();
    for Entry { key, span, .. } in entries {
        namespace.claim(names::variant_name(key), &format!("`{key}`"), span, report);
    }
}

pub(crate) fn methods(item: &Item, report: &mut Report) {
    for layout in item.layouts() {
        methods_of(item, layout, report);
    }
}

fn methods_of(item: &Item, layout: &Layout, report: &mut Report) {
    let mut namespace = Namespace::default();
    for method in names::RESERVED_METHODS {
        namespace.reserve(method, "a method that every item has");
    }
    if has_write_type(item) {
        for method in names::RESERVED_FLAG_METHODS {
            namespace.reserve(method, "a method of registers with write-1 flags");
        }
    }
    let rows = rows_by_field(item);
    for (field, description) in described_fields(item, layout) {
        let place = |key| Some(&description?.value.get(key)?.span);
        let span = place("name")
            .or(description.map(|entry| &entry.span))
            .or(rows.get(field.datasheet_name.as_str()).copied())
            .unwrap_or(&item.span);
        let what = format!("the field `{}`", field.datasheet_name);
        let name = &field.name;
        let element = (!field.packed.is_empty()).then(|| names::element_name(name));
        let claimed = ([name].into_iter().chain(&element))
            .flat_map(|it| {
                [
                    names::method_name,
                    names::setter_name,
                    names::try_setter_name,
                ]
                .map(|spell| spell(it))
            })
            .try_for_each(|method| namespace.claim(method, &what, span, report));
        let listed = description.and_then(|entry| entry.value.get("names")?.as_map());
        for (named, entry) in field.names.iter().zip(listed.unwrap_or_default()) {
            let constant = names::code_constant_name(name, &named.name);
            if constant.starts_with("WAIT_") && constant.ends_with("_US") {
                namespace.reserve(&constant, "the constant of a wait");
            }
            let what = format!("`{}` of `{}`", named.name, field.datasheet_name);
            namespace.claim(constant, &what, &entry.span, report);
        }
        if let (Some(quantity), Some(())) = (&field.quantity, claimed) {
            let what = format!("the quantity of `{}`", field.datasheet_name);
            let span = place("quantity").unwrap_or(span);
            let name = names::quantity_name(quantity);
            let methods = [names::method_name(&name), names::try_setter_name(&name)];
            methods
                .into_iter()
                .try_for_each(|method| namespace.claim(method, &what, span, report));
        }
    }
}

/// Types and constants share a namespace, as a command without parameters is also a value.
pub(super) fn types(chip: &Chip, name: &Span, items: &[&Item], report: &mut Report) {
    let mut namespace = Namespace::default();
    for item in items {
        let identifier = match item.part.as_deref() {
            Some(Part::Constant(constant)) => names::constant_identifier(constant),
            Some(Part::Block(_)) | None => continue,
            Some(_) => names::type_name(&item.name),
        };
        let what = format!("the {} `{}`", item.kind.noun(), item.name);
        if namespace
            .claim(identifier, &what, &item.span, report)
            .is_none()
            || !item.valid
        {
            continue;
        }
        if has_write_type(item) {
            let what = format!("the type that writes `{}`", item.name);
            namespace.claim(
                names::write_type_name(&item.name),
                &what,
                &item.span,
                report,
            );
        }
        let command = item.command().filter(|it| it.reply().is_some());
        if command.is_some_and(|it| matches!(it.payload, Payload::Transfer(_))) {
            let what = format!("the reply of `{}`", item.name);
            namespace.claim(
                names::reply_type_name(&item.name),
                &what,
                &item.span,
                report,
            );
        }
        // A field that is in both a request and its reply has one enum.
        let mut seen = HashSet::new();
        let fields = item.layouts().flat_map(|it| described_fields(item, it));
        for (field, description) in fields.filter(|it| seen.insert(&it.0.datasheet_name)) {
            let written = description.and_then(|entry| entry.value.get("enum"));
            let inline = written.filter(|node| node.as_map().is_some());
            if let Some((node, found)) = inline.zip(field.enumeration.as_ref()) {
                let what = format!("the enum of `{}` in `{}`", field.datasheet_name, item.name);
                let span = if node.span.same_file(&item.span) {
                    &node.span
                } else {
                    &item.span
                };
                namespace.claim(names::type_name(&found.name), &what, span, report);
            }
        }
    }
    namespace.claim(
        names::type_name(&chip.name),
        &format!("the chip `{}`", chip.name),
        name,
        report,
    );
}

fn has_write_type(item: &Item) -> bool {
    item.register().is_some_and(names::has_write_type)
}

/// The first row that draws each field, by the field's datasheet name.
fn rows_by_field(item: &Item) -> HashMap<&str, &Span> {
    let keys = ["opcode", "write", "read", "bits"].into_iter();
    let mut spans = HashMap::new();
    for node in keys
        .filter_map(|key| item.node.get(key))
        .flat_map(Node::one_or_many)
    {
        let text = node.as_str().unwrap_or_default();
        for word in text.split(|it: char| it.is_whitespace() || "[]*".contains(it)) {
            spans.entry(word).or_insert(&node.span);
        }
    }
    spans
}

/// Each field of one of an item's layouts, with its entry in `fields`.
fn described_fields<'a>(
    item: &'a Item,
    layout: &'a Layout,
) -> impl Iterator<Item = (&'a Field, Option<&'a Entry>)> {
    let entries = item
        .node
        .get("fields")
        .and_then(Node::as_map)
        .unwrap_or_default();
    let entries: HashMap<_, _> = entries.iter().map(|entry| (&*entry.key, entry)).collect();
    let fields = layout.fields.iter();
    fields.map(move |field| (field, entries.get(field.datasheet_name.as_str()).copied()))
}
