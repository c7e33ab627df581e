//! Turns the file's names into legal ones, no two of which become the same identifier.

use std::collections::{HashMap, HashSet};

use ili9341_spec::names::{method_name, snake_case, type_name};

use crate::draft::{Access, Body, Draft, Item, append};

/// Leaves room for a suffix within the format's limit.
const LONGEST: usize = 80;

/// Methods that a generated type may have of its own.
const METHODS: [&str; 5] = ["new", "to_bytes", "from_bytes", "acknowledge", "modify"];

pub(crate) fn assign(draft: &mut Draft, chip: &str) {
    let mut types = Namespace::new(type_name, &[chip]);
    for item in &mut draft.items {
        let kind = item.register().map_or("command", |_| "register");
        let mut name = match &item.fields[..] {
            [only] if item.name.is_empty() && item.register().is_some() => {
                snake_case(&word(&only.name))
            }
            _ => snake_case(&word(&item.name)),
        };
        if name.is_empty() {
            name = format!("{kind}_{:02x}", item.address);
        }
        if loses_text(&item.name.replace(['(', ')'], "")) {
            item.mnemonic = item.name.clone();
        }
        item.name = types.claim(name, kind, second_type(item));
    }
    for layout in &mut draft.layouts {
        let name = snake_case(&word(&format!("{} value", layout.name)));
        layout.name = types.claim(name, "layout", None);
    }
    for item in draft.items.iter_mut().chain(&mut draft.layouts) {
        let mut methods = Namespace::new(method_name, &METHODS);
        for field in &mut item.fields {
            keep_lost_text(&field.name, &mut field.doc);
            field.name = methods.claim(field_name(&field.name), "field", None);
            if is_cell(&field.name) {
                field.readable_name = snake_case(&field.name);
                field.name = methods.claim(format!("{}_BITS", field.name), "field", None);
            }
        }
    }
    for enumeration in &mut draft.enums {
        keep_lost_text(&enumeration.name, &mut enumeration.doc);
        let name = or_else(snake_case(&word(&enumeration.name)), "values");
        enumeration.name = types.claim(name, "value", None);
        let mut variants = Namespace::new(type_name, &[]);
        for variant in &mut enumeration.variants {
            keep_lost_text(&variant.name, &mut variant.doc);
            // The format keeps the sign and the point of `-1.5V`.
            let is_legal = variant.name.is_ascii() && variant.name.len() <= LONGEST;
            let name = if is_legal {
                variant.name.clone()
            } else {
                word(&variant.name)
            };
            let name = or_else(snake_case(&name), "value");
            variant.name = variants.claim(name, "value", None);
        }
    }
}

/// The ending of the type that an item generates beside its own.
fn second_type(item: &Item) -> Option<&'static str> {
    let clears = |access| matches!(access, Access::WriteOneToClear | Access::WriteZeroToClear);
    match &item.body {
        Body::Register(register) => {
            let mut accesses = item.fields.iter().filter_map(|field| field.access);
            (clears(register.access) || accesses.any(clears)).then_some("write")
        }
        Body::Command { write, read } => {
            (!write.rows().is_empty() && !read.rows().is_empty()).then_some("reply")
        }
    }
}

/// A name that hides no setter.
fn field_name(text: &str) -> String {
    let name = word(text.split('(').next().unwrap_or(text));
    let getter = method_name(&name);
    if getter.starts_with("with_") || getter.starts_with("try_with_") {
        format!("IS_{name}")
    } else {
        or_else(name, "VALUE")
    }
}

/// Whether a row would take it for bits without a use.
fn is_cell(name: &str) -> bool {
    let is_named = name.contains(|letter: char| letter.is_alphabetic() && !"Xx".contains(letter));
    !is_named || name.eq_ignore_ascii_case("reserved")
}

/// The ASCII letters and digits of `text`, with `_` for what lies between them.
fn word(text: &str) -> String {
    let parts = text.split(|character: char| !character.is_ascii_alphanumeric());
    let parts: Vec<_> = parts.filter(|part| !part.is_empty()).collect();
    let mut word = parts.join("_");
    word.truncate(LONGEST);
    word
}

fn or_else(name: String, fallback: &str) -> String {
    if name.is_empty() {
        fallback.to_owned()
    } else {
        name
    }
}

fn loses_text(name: &str) -> bool {
    let is_kept = |character: char| character.is_ascii_alphanumeric() || " _-".contains(character);
    name.len() > LONGEST || !name.chars().all(is_kept)
}

fn keep_lost_text(name: &str, doc: &mut String) {
    if loses_text(name) {
        let rest = std::mem::replace(doc, name.to_owned());
        doc.extend((!rest.is_empty()).then_some(':'));
        append(doc, &rest);
    }
}

struct Namespace {
    identifier: fn(&str) -> String,
    taken: HashSet<String>,
    /// How often each identifier was asked for in vain.
    clashes: HashMap<String, usize>,
}

impl Namespace {
    fn new(identifier: fn(&str) -> String, reserved: &[&str]) -> Self {
        Self {
            identifier,
            taken: reserved.iter().map(|name| identifier(name)).collect(),
            clashes: HashMap::new(),
        }
    }

    /// `wish` if that is free, or else `wish_kind`, `wish_kind_2` and so on. The name with the
    /// ending `also` must be free too.
    fn claim(&mut self, wish: String, kind: &str, also: Option<&str>) -> String {
        let mut name = wish.clone();
        loop {
            let second = also.map(|ending| format!("{name}_{ending}"));
            let names = [&name].into_iter().chain(&second);
            let needed: Vec<_> = names.map(|name| (self.identifier)(name)).collect();
            if !needed.iter().any(|name| self.taken.contains(name)) {
                self.taken.extend(needed);
                return name;
            }
            let clashes = self.clashes.entry((self.identifier)(&wish)).or_default();
            *clashes += 1;
            name = match *clashes {
                1 => format!("{wish}_{kind}"),
                count => format!("{wish}_{kind}_{count}"),
            };
        }
    }
}
