//! `page_select` names a register that can select every page that another register is on.

use crate::{
    chip::{Item, Kind, describe},
    diagnostics::Report,
    model::{Access, Field},
    syntax::{Node, Span},
};

/// `select` is the value of `page_select`, which may be inherited. All the items' names are known.
pub(crate) fn pages(select: Option<&Node>, root: &Node, items: &[Item], report: &mut Report) {
    let since = report.count();
    let selector = select.and_then(|node| selector(node, items, report));
    for item in items {
        let Some(page) = item.register().and_then(|register| register.page) else {
            continue;
        };
        let span = item.span_of("page");
        if select.is_none() {
            let message = format!(
                "`{}` is on a page, but the chip has no `page_select`",
                item.name
            );
            let help = "name the register that selects the page: `page_select: bank`";
            report.error(span, message).help(help);
        } else if let Some((name, field)) = selector.filter(|it| !it.1.allows(page.into())) {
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

/// The page register's name and its field.
fn selector<'a>(
    node: &Node,
    items: &'a [Item],
    report: &mut Report,
) -> Option<(&'a str, &'a Field)> {
    let name = node.name(report)?;
    let registers = items.iter().filter(|item| item.kind == Kind::Register);
    let Some(item) = registers.clone().find(|item| item.name == name) else {
        let error = report.error(&node.span, format!("the chip has no register `{name}`"));
        return error
            .suggest(name, registers.map(|item| item.name.as_str()))
            .fail();
    };
    let register = item.register().filter(|_| item.valid)?;
    let problem = match &register.layout.fields[..] {
        _ if register.page.is_some() => "it is on one page, and must be on all",
        _ if register.repeat.is_some() || register.stream => "it is repeated or a stream",
        [field] if !matches!(field.access, Access::ReadWrite | Access::WriteOnly) => {
            "its field does not hold what is written"
        }
        [field] if field.repeat.is_none() => return Some((&item.name, field)),
        _ => "it needs exactly one field, the page's number",
    };
    let error = report.error(
        &node.span,
        format!("`{name}` cannot select a page: {problem}"),
    );
    error.also(&item.span, "the register").fail()
}
