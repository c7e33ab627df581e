//! Reads an init table when the loop that sends it is not at hand.
//!
//! A format counts only if it uses up the table exactly, and no other format gives other bytes.

mod element;
mod flat;
mod rows;
mod tagged;

use ili9341_spec::model::Chip;

pub(super) use self::element::{Element, Item, Number, Reading};
use super::{meaning, mnemonic::FIRST_VENDOR_OPCODE, words::Words};
use crate::input::text::quote;

/// `None` if the elements do not look like a table of at least `fewest` commands. The error
/// continues a sentence that starts with the table's name.
pub(super) fn read(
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
    // How many commands there are, and how many of them no chip would have.
    let tally = |reading: &Reading| {
        let opcodes = reading.items.iter().filter_map(|it| {
            if let Item::Command(it) = it {
                Some(it.byte())
            } else {
                None
            }
        });
        let is_odd = |it: u8| {
            it == 0
                || it < FIRST_VENDOR_OPCODE
                    && chip.command_at(it).is_none()
                    && !chip.commands.is_empty()
        };
        opcodes.fold((0, 0), |(all, odd), it| {
            (all + 1, odd + usize::from(it.is_some_and(is_odd)))
        })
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
        let undefined = elements.iter().find_map(|it| {
            if let Element::Unknown(name, true) = it {
                name.as_ref()
            } else {
                None
            }
        });
        let cause = undefined.map_or(String::new(), |it| {
            format!(", perhaps as {} is not defined", quote(it))
        });
        return (is_named || fewest < 2)
            .then(|| Err(format!("fits no known format of table exactly{cause}")));
    };
    Some(match readings.iter().find(|it| it.items != first.items) {
        Some(other) => Err(format!("may be {}, or else {}", first.format, other.format)),
        None => Ok(readings.swap_remove(0)),
    })
}
