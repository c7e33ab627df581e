//! What a table holds, and what it is read as.

use std::time::Duration;

use crate::input::code::eval::{Int, Unknown, Value};
use crate::input::code::ir::{At, Name};
use crate::input::code::words::Words;

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Element {
    /// With the enum that it is a member of.
    Number(Int, Option<At>),
    Unknown(Unknown),
    List(Vec<Element>),
    Record(Vec<(Name, Element)>),
    Other,
}

#[derive(Debug, PartialEq)]
pub(crate) enum Item {
    Command(Element),
    Parameter(Element),
    /// `None` if the table does not hold its length.
    Pause(At, Option<Duration>),
}

pub(crate) struct Reading {
    /// The format, in words.
    pub(crate) format: String,
    pub(crate) items: Vec<Item>,
}

impl Element {
    pub(crate) fn to_value(&self) -> Value {
        match self {
            Self::Number(int, _) => Value::Int(int.clone()),
            Self::Unknown(unknown) => Value::Unknown(unknown.clone()),
            _ => Value::UNKNOWN,
        }
    }

    pub(crate) fn at(&self) -> Option<At> {
        match self {
            Self::Number(int, _) => Some(int.at),
            _ => None,
        }
    }

    pub(crate) fn value(&self) -> Option<i64> {
        self.to_value().as_int()
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.value() == Some(0)
    }

    pub(crate) fn count(&self) -> Option<usize> {
        self.value()?.try_into().ok()
    }

    pub(crate) fn byte(&self) -> Option<u8> {
        self.value()?.try_into().ok()
    }

    pub(crate) fn name(&self) -> Option<&Name> {
        match self {
            Self::Number(int, _) if !int.is_mnemonic => int.name.as_ref(),
            Self::Unknown(unknown) => unknown.name.as_ref(),
            _ => None,
        }
    }

    pub(crate) fn words(&self) -> Words {
        self.name().map(|it| Words::of(it)).unwrap_or_default()
    }

    pub(crate) fn marks_pause(&self) -> bool {
        let words = self.words();
        words.has("delay wait pause sleep+ms") && !words.has("control ctrl timing")
    }

    pub(crate) fn marks_end(&self) -> bool {
        self.words()
            .has("end eof eol stop done last finish terminator")
    }

    /// The pause of `amount` units, where this element is its mark.
    pub(crate) fn pause(&self, amount: &Self) -> Option<Item> {
        let words = self.words();
        let micros = match self.name().map(|it| &**it) {
            // LVGL counts in tens of milliseconds, whatever the name says.
            Some("LV_LCD_CMD_DELAY_MS") => 10_000,
            _ if words.has("us micros") => 1,
            _ if words.has("10+ms") => 10_000,
            _ if words.has("tick ticks") => return Some(Item::Pause(amount.at()?, None)),
            _ => 1000,
        };
        let count = amount.count().filter(|it| *it <= 60_000)?;
        let pause = Duration::from_micros(count as u64 * micros);
        Some(Item::Pause(amount.at()?, Some(pause)))
    }
}

/// An opcode and its parameters, if each may be a byte.
pub(crate) fn command(opcode: &Element, parameters: &[Element]) -> Option<Vec<Item>> {
    let is_byte = |it: &Element| it.byte().is_some() || matches!(it, Element::Unknown(..));
    let mut items = vec![Item::Command(opcode.clone())];
    items.extend(parameters.iter().cloned().map(Item::Parameter));
    (is_byte(opcode) && parameters.iter().all(is_byte)).then_some(items)
}
