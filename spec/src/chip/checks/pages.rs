//! `page_select` names a register or command that can select every page that another of its kind
//! is on.

use crate::{
    chip::{Item, Kind, describe},
    diagnostics::Report,
    model::{Access, Field, Payload},
    syntax::{Node, Span},
};

/// `select` is the value of `page_select`, which may be inherited. All the items' names are known.
pub(crate) fn pages(select: Option<&Node>, root: &Node, items: &[Item], report: &mut Report) {
    let since = report.count();
    let selector = select.and_then(|node| selector(node, items, report));
    for item in items {
        let of_command = || item.command()?.page;
        let Some(page) = item
            .register()
            .and_then(|register| register.page)
            .or_else(of_command)
        else {
            continue;
        };
        let span = item.span_of("page");
        if select.is_none() {
            let message = format!(
                "`{}` is on a page, but the chip has no `page_select`",
                item.name
            );
            let help = format!(
                "name the {} that selects the page: `page_select: bank`",
                item.kind.noun()
            );
            report.error(span, message).help(help);
        } else if let Some((other, _)) = selector.filter(|(other, _)| other.kind != item.kind) {
            let (name, noun) = (&other.name, other.kind.noun());
            report.error(
                span,
                format!("the {noun} `{name}` selects pages of {noun}s only"),
            );
        } else if let Some((Item { name, .. }, field)) =
            selector.filter(|(_, field)| !field.allows(page.into()))
        {
            let legal = describe(&field.legal);
            report.error(
                span,
                format!("`{name}` cannot select page {page}, only {legal}"),
            );
        }
    }
    // An error in inherited text was the parent's, unless this file changed the page register.
    match change(select, root, items) {
        Some(change) => report.attribute_to(since, change),
        None => report.forget_inherited(since, &root.span),
    }
}

/// Where this file names, changes or removes the page register.
fn change<'a>(select: Option<&Node>, root: &'a Node, items: &'a [Item]) -> Option<&'a Span> {
    if let Some(own) = root.get("page_select") {
        return Some(&own.span);
    }
    let name = select?.as_str()?;
    let changed = items
        .iter()
        .find(|item| item.name == name)
        .map(|item| &item.span);
    changed
        .filter(|span| span.same_file(&root.span))
        .or_else(|| {
            let mut removed = root.get("remove")?.one_or_many().iter();
            Some(&removed.find(|node| node.as_str() == Some(name))?.span)
        })
}

/// The item that selects the page, and its field.
fn selector<'a>(
    node: &Node,
    items: &'a [Item],
    report: &mut Report,
) -> Option<(&'a Item, &'a Field)> {
    let name = node.name(report)?;
    let candidates = items
        .iter()
        .filter(|item| matches!(item.kind, Kind::Register | Kind::Command));
    let Some(item) = candidates.clone().find(|item| item.name == name) else {
        let error = report.error(
            &node.span,
            format!("the chip has no register or command `{name}`"),
        );
        return error
            .suggest(name, candidates.map(|item| item.name.as_str()))
            .fail();
    };
    let (register, command) = (item.register(), item.command());
    let layout = item.layouts().next();
    let fields = layout.map_or(&[][..], |layout| &layout.fields);
    let problem = match fields {
        _ if !item.valid => return None,
        _ if item.reference("page").is_some()
            || register.is_some_and(|register| register.page.is_some()) =>
        {
            "it is on one page, and must be on all"
        }
        _ if register.is_some_and(|register| register.repeat.is_some() || register.stream) => {
            "it is repeated or a stream"
        }
        _ if command.is_some_and(|command| {
            !matches!(command.payload, Payload::Write(_)) || command.irreversible
        }) =>
        {
            "it must take parameters, and do nothing else"
        }
        [field] if !matches!(field.access, Access::ReadWrite | Access::WriteOnly) => {
            "its field does not hold what is written"
        }
        [field] if field.repeat.is_none() => return Some((item, field)),
        _ => "it needs exactly one field, the page's number",
    };
    let error = report.error(
        &node.span,
        format!("`{name}` cannot select a page: {problem}"),
    );
    error
        .also(&item.span, format!("the {}", item.kind.noun()))
        .fail()
}
