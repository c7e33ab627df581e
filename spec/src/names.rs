//! How a spec's names become identifiers.
//!
//! The loader refuses a spec in which two names would become the same identifier, so a generator
//! that takes its identifiers from here needs no checks of its own.
//!
//! ```
//! use ili9341_spec::names;
//!
//! assert_eq!(names::type_name("frame_rate_normal"), "FrameRateNormal");
//! assert_eq!(names::method_name("type"), "type_");
//! assert_eq!(names::setter_name("type"), "with_type");
//! assert_eq!(names::variant_name("-1.5V"), "Minus1p5v");
//! assert_eq!(names::constant_name("3GAMMA"), "_3GAMMA");
//! ```

use heck::{ToSnakeCase, ToUpperCamelCase};

use crate::model::{Constant, ConstantValue, Quantity, Register};

/// Methods that every generated type may have, so that no field can take their names.
pub(crate) const RESERVED_METHODS: &[&str] = &["new", "to_bytes", "from_bytes"];

/// Further methods of a register for which [`has_write_type`] holds.
pub(crate) const RESERVED_FLAG_METHODS: &[&str] = &["acknowledge", "modify"];

#[rustfmt::skip]
const KEYWORDS: &[&str] = &[
    "Self", "abstract", "as", "async", "await", "become", "box", "break", "const", "continue",
    "crate", "do", "dyn", "else", "enum", "extern", "false", "final", "fn", "for", "gen", "if",
    "impl", "in", "let", "loop", "macro", "match", "mod", "move", "mut", "override", "priv", "pub",
    "ref", "return", "self", "static", "struct", "super", "trait", "true", "try", "type", "typeof",
    "unsafe", "unsized", "use", "virtual", "where", "while", "yield",
];

/// The words of `name` in `snake_case`: a part of an identifier, which may start with a digit.
///
/// A number keeps its sign and decimal point, so `-1.5V` is `minus_1p5v`.
pub fn snake_case(name: &str) -> String {
    // Stands in for the point: a letter without case, so that it starts no new word.
    const POINT: char = '\u{5d0}';
    let is_lower = |byte: u8| byte.is_ascii_lowercase() || byte.is_ascii_digit();
    // Most names need no change, and a generator asks for each many times.
    if (name.split('_')).all(|word| !word.is_empty() && word.bytes().all(is_lower)) {
        return name.to_owned();
    }
    let bytes = name.as_bytes();
    let digit_at = |at: usize| bytes.get(at).is_some_and(u8::is_ascii_digit);
    let mut marked = String::with_capacity(name.len());
    for (at, character) in name.char_indices() {
        match character {
            '-' if at == 0 && digit_at(1) => marked.push_str("minus_"),
            '.' if at > 0 && digit_at(at - 1) && digit_at(at + 1) => marked.push(POINT),
            _ => marked.push(character),
        }
    }
    marked.to_snake_case().replace(POINT, "p")
}

/// The type of a chip, panel, command, register, layout or enum.
pub fn type_name(name: &str) -> String {
    legal(snake_case(name).to_upper_camel_case())
}

/// Whether a register is written through a type of its own, as writing back what was read would
/// clear a flag or start an action.
pub fn has_write_type(register: &Register) -> bool {
    let mut fields = register.layout.fields.iter();
    fields.any(|field| field.access.acts())
}

/// The type through which such a register is written.
pub fn write_type_name(name: &str) -> String {
    format!("{}Write", type_name(name).trim_end_matches('_'))
}

/// The type of the reply to a command that also has a request.
pub fn reply_type_name(name: &str) -> String {
    format!("{}Reply", type_name(name).trim_end_matches('_'))
}

/// The name from which the methods for one element of a packed array are made, such as `mode_at`.
pub fn element_name(name: &str) -> String {
    format!("{}_at", snake_case(name))
}

/// An enum's variant.
pub fn variant_name(name: &str) -> String {
    type_name(name)
}

/// A field's getter, or a chip's module.
pub fn method_name(name: &str) -> String {
    legal(snake_case(name))
}

/// A field's setter.
pub fn setter_name(name: &str) -> String {
    format!("with_{}", snake_case(name))
}

/// A field's setter that checks its value at run time.
pub fn try_setter_name(name: &str) -> String {
    format!("try_{}", setter_name(name))
}

/// A constant.
pub fn constant_name(name: &str) -> String {
    legal(snake_case(name).to_ascii_uppercase())
}

/// The identifier of an entry of `constants`, which ends in `_US` for a duration.
pub fn constant_identifier(constant: &Constant) -> String {
    let name = constant_name(&constant.name);
    match constant.value {
        ConstantValue::Duration(_) if !name.ends_with("_US") => name + "_US",
        _ => name,
    }
}

/// The constant for one of a field's `names`, such as `TIMEOUT_OFF`.
pub fn code_constant_name(field: &str, name: &str) -> String {
    constant_name(&format!("{}_{}", snake_case(field), snake_case(name)))
}

/// The name of a quantity with its unit, such as `gvdd_mv`, for [`method_name`] and
/// [`try_setter_name`].
pub fn quantity_name(quantity: &Quantity) -> String {
    let unit = quantity.unit.to_ascii_lowercase();
    format!("{}_{unit}", snake_case(&quantity.name))
}

fn legal(identifier: String) -> String {
    if identifier.starts_with(|first: char| first.is_ascii_digit()) {
        format!("_{identifier}")
    } else if KEYWORDS.contains(&identifier.as_str()) {
        identifier + "_"
    } else {
        identifier
    }
}
