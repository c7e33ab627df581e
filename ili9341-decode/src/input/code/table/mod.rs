//! Reads an init table when the loop that sends it is not at hand.
//!
//! A format counts only if it uses up the table exactly, and no other format gives other bytes.

mod element;
mod flat;
mod rows;
mod tagged;

use ili9341_spec::model::Chip;

pub(crate) use self::element::{Element, Item, Reading};
use super::{eval::Cause, meaning, mnemonic::FIRST_VENDOR_OPCODE, words::Words};
use crate::input::text::quote;

/// `None` if the elements do not look like a table of at least `fewest` commands. The error
/// continues a sentence that starts with the table's name.
pub(crate) fn read(
    name: &str,
    elements: &[Element],
    chip: &Chip,
    fewest: usize,
) -> Option<Result<Reading, String>> {
    let mut readings = match elements.first()? {
        Element::List(_) | Element::Record(_) => rows::readings(elements),
        _ => match tagged::reading(elements) {
            Some(reading) => vec![reading],
            None => flat::readings(name, elements, chip),
        },
    };
    let is_lacking = |opcode| !chip.commands.is_empty() && chip.command_at(opcode).is_none();
    let is_odd = |opcode: u8| opcode == 0 || opcode < FIRST_VENDOR_OPCODE && is_lacking(opcode);
    // How many commands there are, and how many of them no chip would have.
    let tally = |reading: &Reading| {
        let (mut all, mut odd) = (0, 0);
        for item in &reading.items {
            if let Item::Command(opcode) = item {
                all += 1;
                odd += usize::from(opcode.byte().is_some_and(is_odd));
            }
        }
        (all, odd)
    };
    let words = Words::of(name);
    let is_named = meaning::is_init(&words) || words.has("cmd cmds commands seq sequence script");
    readings.retain(|it| {
        let (all, odd) = tally(it);
        all >= if is_named { 1 } else { fewest } && (odd * 3 <= all || is_named && all > 8)
    });
    if readings.iter().any(|it| tally(it).1 == 0) {
        readings.retain(|it| tally(it).1 == 0);
    }
    let Some(first) = readings.first() else {
        let mut doubts = elements.iter().map(|element| element.to_value().doubt());
        let undefined = (doubts.find(|why| why.cause == Cause::Undefined)).and_then(|why| why.name);
        let cause = undefined.map(|name| format!(", perhaps as {} is not defined", quote(&name)));
        let cause = cause.unwrap_or_default();
        return (is_named || fewest < 2)
            .then(|| Err(format!("fits no known format of table exactly{cause}")));
    };
    Some(match readings.iter().find(|it| it.items != first.items) {
        Some(other) => Err(format!("may be {}, or else {}", first.format, other.format)),
        None => Ok(readings.swap_remove(0)),
    })
}
