//! Has the loader judge the spec, and leaves out what it refuses. So the result is always valid.

use std::collections::{BTreeMap, HashSet};

use ili9341_spec::Diagnostic;

use crate::{
    Problem,
    draft::{Body, Draft},
    print::{self, Printed},
};

/// One mistake can hide another, but not many in a row.
const ROUNDS: usize = 8;

pub(crate) fn spec(draft: &mut Draft, chip: &str) -> Result<String, Problem> {
    for _ in 0..ROUNDS {
        if draft.items.is_empty() {
            return Err(Problem::of_file("no register or command could be read"));
        }
        draft.left_out.sort();
        draft.left_out.dedup();
        let Printed { text, owners } = print::spec(draft, chip);
        let Err(errors) = ili9341_spec::load_str("spec", &text) else {
            return Ok(text);
        };
        let mut refused = BTreeMap::new();
        for error in &errors {
            let owner = owners.iter().rfind(|(line, _)| *line <= error.line());
            let cause =
                || Problem::of_file(format!("the spec would not be valid: {}", error.message()));
            for &index in &owner.ok_or_else(cause)?.1 {
                refused.entry(index).or_insert(error);
            }
        }
        for (index, error) in refused.into_iter().rev() {
            answer(error, index, draft);
        }
        let names: HashSet<_> = draft.items.iter().map(|item| item.name.clone()).collect();
        for item in &mut draft.items {
            item.form_of.take_if(|name| !names.contains(name));
        }
    }
    Err(Problem::of_file(
        "the file has too many mistakes to make a valid spec",
    ))
}

fn answer(error: &Diagnostic, index: usize, draft: &mut Draft) {
    let item = &mut draft.items[index];
    if let Body::Register(register) = &mut item.body
        && error
            .help()
            .is_some_and(|help| help.contains("`odd_reset`"))
        && register.odd_reset.is_empty()
    {
        register.odd_reset = format!("As imported: {}.", error.message());
        // An enum need not name the code after reset, but a fixed bit has only one value.
        if !register.by_position || error.message().contains("fixed") {
            item.doubt(item.line, error.message());
        }
    } else {
        let item = draft.items.remove(index);
        draft.leave_out(item.line, format!("`{}`: {}", item.name, error.message()));
    }
}
