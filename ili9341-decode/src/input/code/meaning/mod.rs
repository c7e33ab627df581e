//! What a call does where there is no body to follow: by a flag, by a HAL's signature, or by a guess.

mod hal;
mod lists;
mod rules;
mod signal;
mod unit;

use self::rules::{RULES, Rule};
pub(crate) use self::{
    lists::{BUS, COMMAND, COUNT, DISPLAY, LOGGERS, LOGGING, PAUSE, VERB},
    signal::{Signal, is_pin},
    unit::{Unit, unit_in},
};
use super::{memo::Memo, words::Words};
use crate::input::options::Calls;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Meaning {
    /// Sends an opcode, and perhaps its parameters.
    Command,
    Data,
    /// Writes to the bus, where the D/C pin says what the bytes are.
    Raw,
    /// Writes something; its arguments must show what.
    Write,
    Delay,
    /// Sets a pin, or sets it up.
    Pin,
    /// Resets the chip, perhaps by its pin.
    Reset,
    Drawing,
    /// Makes a driver or a bus.
    Create,
    /// Sends nothing, and may return an error.
    Silent,
    /// Sends nothing, and returns a value that only the running program knows.
    Query,
    OtherDevice,
    /// Ends the program.
    Fatal,
    Unknown,
}

impl Meaning {
    /// What the name of a function or macro suggests.
    pub(crate) fn of(name: &str) -> Self {
        Verdict::of(name, "", 1).meaning
    }

    pub(crate) fn sends(self) -> bool {
        matches!(self, Self::Command | Self::Data | Self::Raw)
    }

    /// What a report says of such a call.
    pub(crate) fn in_words(self) -> &'static str {
        match self {
            Self::Command => "sends a command",
            Self::Data => "sends parameters",
            Self::Raw | Self::Write => "writes to the bus",
            Self::Delay => "waits",
            Self::Pin => "sets a pin",
            Self::Reset => "pulses the reset pin",
            Self::Drawing => "draws",
            _ => "sends nothing",
        }
    }
}

/// What a call does, and how that is known.
#[derive(Clone, Copy)]
pub(crate) struct Verdict {
    pub(crate) meaning: Meaning,
    /// The rule, if it is a guess.
    pub(crate) guess: Option<&'static str>,
    /// The list of arguments, if it is a call of a HAL.
    pub(crate) signature: Option<&'static str>,
    /// Whether each number that it sends has 16 bits.
    pub(crate) is_wide: bool,
    /// What its argument counts, if it waits.
    pub(crate) unit: Unit,
}

impl Verdict {
    /// What the user's flags say.
    pub(crate) fn given(name: &str, calls: &Calls) -> Option<Self> {
        let lists = [
            (&calls.command, Meaning::Command),
            (&calls.data, Meaning::Data),
            (&calls.delay, Meaning::Delay),
            (&calls.ignore, Meaning::Query),
        ];
        let (_, meaning) = lists
            .into_iter()
            .find(|(names, _)| names.iter().any(|it| it == name))?;
        Some(Self::sure(meaning, None, Unit::MILLISECOND))
    }

    fn sure(meaning: Meaning, signature: Option<&'static str>, unit: Unit) -> Self {
        Self {
            meaning,
            guess: None,
            signature,
            is_wide: signature == Some("word"),
            unit,
        }
    }

    /// `receiver` is what stands before the dot, if anything.
    pub(crate) fn of(name: &str, receiver: &str, arguments: usize) -> Self {
        thread_local!(static VERDICTS: Memo<Verdict> = Memo::new());
        let key = format!("{receiver}.{name}/{arguments}");
        VERDICTS.with(|all| all.get(&key, || Self::judge(&Name::new(name, receiver), arguments)))
    }

    fn judge(name: &Name<'_>, arguments: usize) -> Self {
        if let Some((meaning, list)) = hal::find(name, arguments) {
            let unit = unit_in(&Words::of(list)).map_or(Unit::Ticks, Unit::Named);
            return Self::sure(meaning, Some(list), unit);
        }
        let rule = name.rule();
        Self {
            meaning: rule.map_or(Meaning::Unknown, |rule| rule.meaning),
            guess: Some(rule.map_or("stands where it does", |rule| rule.name)),
            signature: None,
            is_wide: name.own.has("16 word halfword"),
            unit: unit::pause_unit(name).unwrap_or(Unit::Ticks),
        }
    }
}

/// The name in a call, in words.
pub(crate) struct Name<'a> {
    text: &'a str,
    own: Words,
    receiver: Words,
    all: Words,
}

impl<'a> Name<'a> {
    fn new(text: &'a str, receiver: &str) -> Self {
        let [own, receiver, all] = [text, receiver, &format!("{receiver}_{text}")].map(Words::of);
        Self {
            text,
            own,
            receiver,
            all,
        }
    }

    fn rule(&self) -> Option<&'static Rule> {
        RULES.iter().find(|rule| (rule.applies)(self))
    }

    fn mentions_display(&self) -> bool {
        self.all.mention_display()
    }

    fn is_on(&self, objects: &str) -> bool {
        !self.receiver.0.is_empty() && self.receiver.only(objects)
    }

    fn is_bare(&self, nouns: &str) -> bool {
        self.own.ends_with(nouns) && !self.own.has("set get is dc cd rs")
    }
}

/// Whether an argument of this name says where to send, rather than what.
pub(crate) fn is_handle(name: &str) -> bool {
    let words = Words::of(name);
    if is_capitals(name) {
        return is_bus_number(name);
    }
    Words::of(name.trim_end_matches(|c: char| c.is_ascii_digit())).ends_with(lists::HANDLE)
        || words.has("spi") && !words.has("data buf buffer byte cmd command tx")
        || words.ends_with(DISPLAY)
        || words.only("g p d h ptr")
        || words.chip().is_some() && words.0.len() <= 4
}

/// Whether a number of this name says which bus is meant.
pub(crate) fn is_bus_number(name: &str) -> bool {
    let (words, buses) = (Words::of(name), "spi hspi vspi port fd host channel handle");
    words.has(buses)
        && words.only(&format!(
            "{buses} {DISPLAY} ili st num id instance dev device"
        ))
}

/// Whether a function of this name may be the one that starts the display.
pub(crate) fn is_init(name: &Words) -> bool {
    let has_init =
        |word: &String| word.starts_with("init") || word.ends_with("init") && word != "deinit";
    name.0.iter().any(has_init) || name.has(lists::START)
}

pub(crate) fn is_capitals(name: &str) -> bool {
    !name.contains(|c: char| c.is_ascii_lowercase())
}
