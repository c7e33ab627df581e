//! Finds which channel carries which signal.

use crate::input::{Channels, text::quote};
use crate::{Error, Result};

// One bit for each signal, in a byte of levels.
pub(super) const CLOCK: u8 = 1 << 0;
pub(super) const MOSI: u8 = 1 << 1;
pub(super) const MISO: u8 = 1 << 2;
pub(super) const CS: u8 = 1 << 3;
pub(super) const DC: u8 = 1 << 4;
pub(super) const RESET: u8 = 1 << 5;

struct Signal {
    bit: u8,
    flag: &'static str,
    names: &'static [&'static str],
    /// Names that I2C or analog channels have too, so any of `names` wins over them.
    weak_names: &'static [&'static str],
}

#[rustfmt::skip]
const SIGNALS: [Signal; 6] = [
    Signal { bit: CLOCK, flag: "--clk", names: &["SCLK", "SCK", "CLK", "CLOCK"], weak_names: &["SCL"] },
    Signal { bit: MOSI, flag: "--mosi", names: &["MOSI", "SDI", "DIN", "COPI", "PICO", "SI", "SIO0"], weak_names: &["SDA", "DATA"] },
    Signal { bit: MISO, flag: "--miso", names: &["MISO", "SDO", "DOUT", "CIPO", "POCI", "SO"], weak_names: &[] },
    Signal { bit: CS, flag: "--cs", names: &["CS", "CSX", "NCS", "CSN", "CSB", "SS", "NSS", "CE"], weak_names: &["CS0", "CE0", "ENABLE"] },
    Signal { bit: DC, flag: "--dc", names: &["DC", "DCX", "RS", "CD", "DCRS"], weak_names: &["A0", "WRX"] },
    Signal { bit: RESET, flag: "--reset", names: &["RES", "RST", "RESET", "RESX", "NRST", "NRESET", "RSTN", "RESETN"], weak_names: &[] },
];

const SPELLINGS: [(&str, &str); 6] = [
    ("D_C", "DC"),
    ("D-C", "DC"),
    ("/", ""),
    ("DATACOMMAND", "DC"),
    ("DATA COMMAND", "DC"),
    ("CHIP SELECT", "CS"),
];

/// Words that mark a channel as the display's, or as another device's on the same bus.
const DISPLAY_WORDS: [&str; 4] = ["TFT", "LCD", "DISP", "DISPLAY"];
const OTHER_WORDS: [&str; 7] = ["T", "TP", "TS", "TOUCH", "SD", "CARD", "FLASH"];

/// The signals on each channel of a capture.
pub(super) struct Wiring {
    /// By channel, the bits of the signals that it carries.
    pub(super) signals: Vec<u8>,
    /// The channels' names, for messages.
    pub(super) listed: String,
}

impl Wiring {
    pub(super) fn find(names: &[String], chosen: &Channels) -> Result<Self> {
        let mut wiring = Self {
            signals: vec![0; names.len()],
            listed: list(names.iter()),
        };
        let first = [&chosen.clock, &chosen.mosi, &chosen.miso];
        let chosen = [first, [&chosen.cs, &chosen.dc, &chosen.reset]].concat();
        let choices = SIGNALS.iter().zip(chosen);
        for (signal, choice) in choices.clone() {
            let Some(choice) = choice.as_ref().filter(|choice| *choice != "none") else {
                continue;
            };
            let is_alike = |name: &String| name.eq_ignore_ascii_case(choice);
            let exact = names.iter().position(|name| name == choice);
            let by_name = exact.or(names.iter().position(is_alike));
            let Some(index) = by_name.or(choice.parse().ok().filter(|it| *it < names.len())) else {
                let (flag, choice) = (signal.flag, quote(choice));
                return Err(wiring.fail(&format!("{flag} {choice} names no channel")));
            };
            // A module with one data pin answers on the host's line.
            if wiring.signals[index] != 0 && wiring.signals[index] | signal.bit != MOSI | MISO {
                return Err(wiring.fail(&format!("{} is given for two signals", quote(choice))));
            }
            wiring.signals[index] |= signal.bit;
        }
        for (signal, _) in choices.filter(|(_, choice)| choice.is_none()) {
            wiring.assign_by_name(signal, names)?;
        }
        if !wiring.has(CLOCK) || !wiring.has(MOSI) {
            return Err(wiring.fail(
                "no clock and data channels with usual names such as SCLK and MOSI; \
                 name them with --clk, --mosi, --dc and --cs",
            ));
        }
        Ok(wiring)
    }

    pub(super) fn has(&self, bit: u8) -> bool {
        self.signals.iter().any(|signals| signals & bit != 0)
    }

    pub(super) fn fail(&self, cause: &str) -> Error {
        Error::new(format!("{cause} (the channels are {})", self.listed))
    }

    fn assign_by_name(&mut self, signal: &Signal, names: &[String]) -> Result {
        let ranks: Vec<u8> = (names.iter().zip(&self.signals))
            .map(|(name, taken)| if *taken == 0 { signal.rank(name) } else { 0 })
            .collect();
        let Some(best) = ranks.iter().max().filter(|rank| **rank > 0) else {
            return Ok(());
        };
        let winners: Vec<usize> = (0..names.len())
            .filter(|index| ranks[*index] == *best)
            .collect();
        let [index] = winners[..] else {
            let rivals = list(winners.iter().map(|index| &names[*index]));
            return Err(Error::new(format!(
                "the channels {rivals} may each be the same signal; choose one with {}",
                signal.flag
            )));
        };
        self.signals[index] |= signal.bit;
        Ok(())
    }
}

impl Signal {
    /// How well a channel's name fits; 0 for not at all.
    fn rank(&self, name: &str) -> u8 {
        // `D/C`, `/CS` and `chip select` are one word each.
        let mut name = name.to_ascii_uppercase().replace(" / ", "/");
        for (long, short) in SPELLINGS {
            name = name.replace(long, short);
        }
        let words: Vec<&str> = name.split(|c: char| !c.is_ascii_alphanumeric()).collect();
        let has = |list: &[&str]| words.iter().any(|word| list.contains(word));
        let is_weak = words.last().is_some_and(|it| self.weak_names.contains(it));
        let bonus = u8::from(words.len() == 1).max(2 * u8::from(has(&DISPLAY_WORDS)));
        match has(self.names) {
            _ if has(&OTHER_WORDS) => 0,
            true => 4 + bonus,
            false if is_weak => 1 + bonus,
            false => 0,
        }
    }
}

fn list<'a>(names: impl Iterator<Item = &'a String>) -> String {
    const MOST: usize = 24;
    let mut named = names.filter(|name| !name.is_empty());
    let mut shown: Vec<String> = named.by_ref().take(MOST).map(|name| quote(name)).collect();
    match named.count() {
        0 if shown.is_empty() => shown.push("unnamed".into()),
        0 => {}
        more => shown.push(format!("{more} more")),
    }
    shown.join(", ")
}
