//! No two commands share an opcode, unless they are on different pages or one is a form of the
//! other. One with fields in its opcode has one for each legal value.

use std::collections::HashMap;

use crate::{chip::Item, diagnostics::Report, model::Command};

pub(super) fn check(items: &[&Item], report: &mut Report) {
    let by_name: HashMap<_, _> = items.iter().map(|item| (&item.name, *item)).collect();
    let mut owners = HashMap::<_, Vec<(&Item, &Command)>>::new();
    for item in items {
        let Some(command) = item.command() else {
            continue;
        };
        if let Some(first) = command.form_of.as_ref().and_then(|name| by_name.get(name)) {
            check_form(item, first, report);
            continue;
        }
        let mut clash = None;
        for opcode in command.opcodes() {
            let others = owners.entry((command.opcode_bits, opcode)).or_default();
            let meets = |other: &Command| other.is_on(command.page) || command.page.is_none();
            match others.iter().find(|(_, other)| meets(other)) {
                Some(&(first, _)) => clash = clash.or(Some((opcode, first))),
                None => others.push((item, command)),
            }
        }
        if let Some((opcode, first)) = clash {
            report_clash(first, item, opcode, report);
        }
    }
}

fn check_form(item: &Item, first: &Item, report: &mut Report) -> Option<()> {
    let (form, other) = (item.command()?, first.command()?);
    let is_shared = |opcode: u32| other.starts(&opcode.to_be_bytes()[4 - form.opcode_len()..]);
    let problem = if form.opcode_bits != other.opcode_bits || !form.opcodes().all(is_shared) {
        "has another opcode"
    } else if form.page != other.page {
        "is on another page"
    } else if form.irreversible != other.irreversible {
        "only one of them is `irreversible`"
    } else {
        return Some(());
    };
    let message = format!(
        "`{}` is a form of `{}`, but {problem}",
        item.name, first.name
    );
    let error = report.error(item.span_of("form_of"), message);
    error.also(first.span_of("opcode"), "the first form").fail()
}

fn report_clash(first: &Item, item: &Item, opcode: u32, report: &mut Report) {
    let name = &first.name;
    let message = format!(
        "`{name}` and `{}` both have the opcode {opcode:#04X}",
        item.name
    );
    let error = report.error(item.span_of("opcode"), message);
    error.also(first.span_of("opcode"), "first used here");
    let page = |item: &Item| item.command()?.page;
    if page(first) != page(item) {
        error.help("a command without `page` is on every page");
    } else if first.span.same_file(&item.span) {
        error.help(format!(
            "if it is another reading of the same command, give it `form_of: {name}`"
        ));
    } else {
        error.help(format!(
            "list `{name}` under `remove`, or change it under `override`"
        ));
    }
}
