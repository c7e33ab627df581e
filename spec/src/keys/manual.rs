//! The keys as the tables of `docs/spec-format.md`.

use std::collections::BTreeMap;

use super::{CHIP, Form, Keys, PANEL, SCAN_VALUE, words::Words};

const START: &str = "<!-- keys: ";

/// `manual` with a current table under each line `<!-- keys: NAME -->`.
///
/// # Errors
///
/// If such a line names no table, or a table has no such line.
pub fn with_key_tables(manual: &str) -> Result<String, String> {
    let mut tables = BTreeMap::new();
    for keys in [&CHIP, &PANEL, &SCAN_VALUE] {
        collect(Form::Table(keys), &mut tables);
    }
    tables.retain(|_, keys| !keys.own.is_empty());
    let mut text = String::new();
    let mut lines = manual.lines().peekable();
    while let Some(line) = lines.next() {
        text.extend([line, "\n"]);
        let Some(name) = line.strip_prefix(START) else {
            continue;
        };
        let keys = tables.remove(name.trim_end_matches(" -->"));
        text += &table(keys.ok_or(format!("`{line}` is repeated, or names no table of keys"))?);
        while lines.next_if(|line| line.starts_with('|')).is_some() {}
    }
    match tables.keys().next() {
        Some(name) => Err(format!("it needs a line `{START}{name} -->`")),
        None => Ok(text),
    }
}

/// Adds every table that can occur within `form`.
fn collect(form: Form, tables: &mut BTreeMap<&str, &Keys>) {
    match form {
        Form::Table(keys) | Form::Changes(keys) => {
            for keys in [&keys].into_iter().chain(keys.shared) {
                tables.insert(keys.name, keys);
            }
            keys.all().for_each(|key| collect(key.form, tables));
        }
        Form::List(inner)
        | Form::Tuple(_, inner)
        | Form::OneOrMany(inner)
        | Form::Map(inner)
        | Form::MapOf(_, inner) => collect(*inner, tables),
        Form::Either(forms) => forms.iter().for_each(|&form| collect(form, tables)),
        _ => {}
    }
}

fn table(keys: &Keys) -> String {
    let mut text = String::from("| Key | Value | Meaning |\n|---|---|---|\n");
    for key in keys.own {
        let alternatives = key.alternatives.iter().map(|name| format!("`{name}`"));
        let need = match key.alternatives {
            [] if key.is_required => " (required)".to_owned(),
            [] => String::new(),
            _ => format!(" (required without {})", either(alternatives)),
        };
        let value = spell(key.form);
        text += &format!("| `{}`{need} | {value} | {} |\n", key.name, key.meaning);
    }
    text
}

fn spell(form: Form) -> String {
    match form {
        Form::Flag => "flag".into(),
        Form::Text => "text".into(),
        Form::Name => "name".into(),
        Form::Number => "number".into(),
        Form::Duration => "duration".into(),
        Form::Range | Form::OneOrMany(Form::Range) => "range".into(),
        Form::Amount => "amount".into(),
        Form::Row => "row".into(),
        Form::Step => "step".into(),
        Form::Among(numbers) => either(numbers.iter().map(i64::to_string)),
        Form::Word(word) => format!("`{word}`"),
        Form::Choice(words) => choice(words),
        Form::List(item) => format!("[{}, ...]", spell(*item)),
        Form::Tuple(length, item) => format!("[{}]", vec![spell(*item); length].join(", ")),
        Form::OneOrMany(item) => format!("{}, or a list", spell(*item)),
        Form::MapOf(words, value) => format!("map from {} to {}", choice(words), spell(*value)),
        Form::Map(_) | Form::Table(_) | Form::Changes(_) => "map".into(),
        Form::Either(forms) => either(forms.iter().map(|&form| spell(form))),
    }
}

fn choice(words: &dyn Words) -> String {
    either(words.words().into_iter().map(Form::Word).map(spell))
}

/// `a, b or c`.
fn either(choices: impl Iterator<Item = String>) -> String {
    let mut choices: Vec<_> = choices.collect();
    let last = choices.pop().unwrap_or_default();
    match choices[..] {
        [] => last,
        _ => format!("{} or {last}", choices.join(", ")),
    }
}
