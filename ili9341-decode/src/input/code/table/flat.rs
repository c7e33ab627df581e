//! Tables that are one run of numbers, in which each record says how long it is.

use std::time::Duration;

use ili9341_spec::model::Chip;

use super::element::{Element, Item, Reading, command};
use crate::input::dbi;

/// Adafruit's ILI9341 library, whose table has this name, pauses so long after a flagged record.
const ADAFRUIT: (&str, Duration) = ("initcmd", Duration::from_millis(150));
/// What a pause of 255 stands for in Adafruit's libraries, CircuitPython and LovyanGFX.
const LONGEST: Duration = Duration::from_millis(500);

/// What comes first in a record.
#[derive(Clone, Copy, PartialEq)]
enum Order {
    Opcode,
    Count,
    /// The count comes first, and includes the opcode.
    Length,
}

#[derive(Clone, Copy, PartialEq)]
enum Pauses {
    /// Records of their own: a mark and the milliseconds.
    Marked,
    /// As `Marked`, with a count of 1 between the two.
    MarkedAndCounted,
    /// This bit of a count says that the milliseconds follow the parameters.
    Flagged(usize),
    /// Bit 7 of a count asks for a pause that the table does not hold.
    FlaggedOnly,
    /// Every record ends with its milliseconds.
    Always,
}

#[derive(Clone, Copy)]
struct Format {
    starts_with_total: bool,
    order: Order,
    pauses: Pauses,
}

pub(crate) fn readings(name: &str, elements: &[Element], chip: &Chip) -> Vec<Reading> {
    let marks: Vec<bool> = elements.iter().map(Element::marks_pause).collect();
    let marked = elements.iter().filter(|element| element.marks_pause());
    let mark = marked.filter_map(Element::count).find(|mark| *mark >= 0x20);
    let flag = mark.map_or(0x80, |mark| 1 << mark.ilog2());
    let fixed = (name == ADAFRUIT.0).then_some(ADAFRUIT.1);
    let mut found = Vec::new();
    for starts_with_total in [false, true] {
        for order in [Order::Opcode, Order::Count, Order::Length] {
            use Pauses::*;
            for pauses in [Marked, MarkedAndCounted, Flagged(flag), FlaggedOnly, Always] {
                let format = Format {
                    starts_with_total,
                    order,
                    pauses,
                };
                if let Some(items) = format.read(elements, &marks, chip, fixed) {
                    let format = format.describe(&items);
                    found.push(Reading { format, items });
                }
            }
        }
    }
    found
}

fn is_end(rest: &[Element]) -> bool {
    let ends = |it: &Element| matches!(it.value(), Some(0 | 0xFF | 0xFFFF | -1)) || it.marks_end();
    match rest {
        [mark, end] if mark.marks_pause() => end.marks_end(),
        _ => rest.len() <= 2 && rest.iter().all(ends),
    }
}

impl Format {
    fn read(
        self,
        elements: &[Element],
        marks: &[bool],
        chip: &Chip,
        fixed: Option<Duration>,
    ) -> Option<Vec<Item>> {
        let mut rest = elements.get(usize::from(self.starts_with_total)..)?;
        let (mut items, mut records) = (Vec::new(), 0);
        while !is_end(rest) {
            records += 1;
            let is_spare = |value: i64| {
                u8::try_from(value).map_or(true, |it| it >= 0xFE && chip.command_at(it).is_none())
            };
            let is_mark = marks[elements.len() - rest.len()]
                || rest[0].name().is_none()
                    && rest[0].value().is_some_and(is_spare)
                    && rest.get(1)?.value() != Some(0);
            let is_dbi_pause = self.order == Order::Opcode && rest[0].byte() == Some(dbi::PAUSE);
            rest = match (rest, self.pauses) {
                ([mark, one, amount, rest @ ..], _)
                    if one.value() == Some(1)
                        && (is_dbi_pause || is_mark && self.pauses == Pauses::MarkedAndCounted) =>
                {
                    items.push(mark.pause(amount)?);
                    rest
                }
                ([mark, amount, rest @ ..], Pauses::Marked) if is_mark => {
                    items.push(mark.pause(amount)?);
                    rest
                }
                _ if marks[elements.len() - rest.len()] && self.order == Order::Opcode => {
                    return None;
                }
                _ => self.record(rest, &mut items, fixed)?,
            };
        }
        (!self.starts_with_total || elements[0].count() == Some(records)).then_some(items)
    }

    /// Reads one command, and gives what follows it.
    fn record<'e>(
        self,
        rest: &'e [Element],
        items: &mut Vec<Item>,
        fixed: Option<Duration>,
    ) -> Option<&'e [Element]> {
        let (opcode, count, rest) = match (rest, self.order) {
            ([opcode, count, rest @ ..], Order::Opcode) | ([count, opcode, rest @ ..], _) => {
                (opcode, count, rest)
            }
            _ => return None,
        };
        let flag = match self.pauses {
            Pauses::Flagged(flag) => flag,
            Pauses::FlaggedOnly => 0x80,
            _ => 0,
        };
        let length = (count.count()? & !flag).checked_sub((self.order == Order::Length).into())?;
        let (parameters, rest) = rest.split_at_checked(length)?;
        items.extend(command(opcode, parameters)?);
        match (self.pauses, count.count()? & flag != 0) {
            (Pauses::FlaggedOnly, true) => items.push(Item::Pause(count.at()?, fixed)),
            (Pauses::Always, _) | (_, true) => {
                let (amount, rest) = rest.split_first()?;
                items.push(match amount.value() {
                    Some(0xFF) if flag == 0x80 => Item::Pause(amount.at()?, Some(LONGEST)),
                    _ => count.pause(amount)?,
                });
                return Some(rest);
            }
            _ => {}
        }
        Some(rest)
    }

    fn describe(self, items: &[Item]) -> String {
        let total = "the number of records and then ".repeat(self.starts_with_total.into());
        let order = match self.order {
            Order::Opcode => "opcode, count and parameters",
            Order::Count => "count, opcode and parameters",
            Order::Length => "length, opcode and parameters",
        };
        let pauses = match self.pauses {
            _ if !items.iter().any(|it| matches!(it, Item::Pause(..))) => "",
            Pauses::Marked | Pauses::MarkedAndCounted => ", with pauses in records of their own",
            Pauses::Flagged(_) => ", where a flag in the count adds a pause in ms (255 is 500)",
            Pauses::FlaggedOnly => ", where bit 7 of the count adds a fixed pause",
            Pauses::Always => ", each followed by a pause in ms",
        };
        format!("{total}records of {order}{pauses}")
    }
}
