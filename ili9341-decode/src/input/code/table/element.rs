//! What a table holds, and what it is read as.

use std::time::Duration;

use crate::input::code::{
    ir::{At, Name},
    words::Words,
};

#[derive(Clone, Debug, PartialEq)]
pub(in crate::input::code) enum Element {
    Number(Number),
    /// With its name, and whether that name is undefined.
    Unknown(Option<Name>, bool),
    List(Vec<Element>),
    Record(Vec<(Name, Element)>),
    Other,
}

#[derive(Clone, Debug, PartialEq)]
pub(in crate::input::code) struct Number {
    pub(in crate::input::code) value: i64,
    pub(in crate::input::code) at: At,
    pub(in crate::input::code) name: Option<Name>,
    pub(in crate::input::code) is_mnemonic: bool,
    /// The enum that it is a member of.
    pub(in crate::input::code) family: Option<At>,
}

#[derive(Debug, PartialEq)]
pub(in crate::input::code) enum Item {
    Command(Element),
    Parameter(Element),
    /// `None` if the table does not hold its length.
    Pause(At, Option<Duration>),
}

pub(in crate::input::code) struct Reading {
    /// The format, in words.
    pub(in crate::input::code) format: String,
    pub(in crate::input::code) items: Vec<Item>,
}

impl Element {
    pub(in crate::input::code) fn at(&self) -> Option<At> {
        match self {
            Self::Number(number) => Some(number.at),
            _ => None,
        }
    }

    pub(super) fn value(&self) -> Option<i64> {
        match self {
            Self::Number(number) => Some(number.value),
            _ => None,
        }
    }

    pub(super) fn count(&self) -> Option<usize> {
        self.value()?.try_into().ok()
    }

    pub(super) fn byte(&self) -> Option<u8> {
        self.value()?.try_into().ok()
    }

    pub(super) fn name(&self) -> Option<&Name> {
        match self {
            Self::Number(Number {
                name,
                is_mnemonic: false,
                ..
            })
            | Self::Unknown(name, _) => name.as_ref(),
            _ => None,
        }
    }

    pub(super) fn words(&self) -> Words {
        self.name().map(|it| Words::of(it)).unwrap_or_default()
    }

    pub(super) fn marks_pause(&self) -> bool {
        let words = self.words();
        words.has("delay wait pause sleep+ms") && !words.has("control ctrl timing")
    }

    pub(super) fn marks_end(&self) -> bool {
        self.words()
            .has("end eof eol stop done last finish terminator")
    }

    /// The pause of `amount` units, where this element is its mark.
    pub(super) fn pause(&self, amount: &Self) -> Option<Item> {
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
        Some(Item::Pause(
            amount.at()?,
            Some(Duration::from_micros(count as u64 * micros)),
        ))
    }
}

/// An opcode and its parameters, if each may be a byte.
pub(super) fn command(opcode: &Element, parameters: &[Element]) -> Option<Vec<Item>> {
    let is_byte = |it: &Element| it.byte().is_some() || matches!(it, Element::Unknown(..));
    (is_byte(opcode) && parameters.iter().all(is_byte)).then(|| {
        let parameters = parameters.iter().cloned().map(Item::Parameter);
        [Item::Command(opcode.clone())]
            .into_iter()
            .chain(parameters)
            .collect()
    })
}
