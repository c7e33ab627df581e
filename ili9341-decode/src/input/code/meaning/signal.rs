//! Which pin of the display a name stands for.

use super::lists::{OTHER_DEVICE, PIN, VERB};
use crate::input::code::{memo::Memo, words::Words};

/// A pin of the display.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Signal {
    DataCommand,
    Select,
    Reset,
    /// The serial clock, or the write strobe of a parallel bus.
    Clock,
    /// The chip select of another chip.
    OtherSelect,
    /// The backlight, or any other pin of another chip.
    Unrelated,
}

impl Signal {
    pub(crate) fn of(name: &str) -> Option<Self> {
        thread_local!(static SIGNALS: Memo<Option<Signal>> = Memo::new());
        SIGNALS.with(|all| all.get(name, || Self::in_words(&Words::of(name))))
    }

    pub(crate) fn in_words(name: &Words) -> Option<Self> {
        let level = "low high set clr l h 0 1 pin strobe active idle";
        let is_select = name.has("cs csx ncs ss nss ce chip+select");
        let is_dc = name.has("dc dcx rs")
            || name.has("cd a+0 d+c data+command data+cmd cmd+data")
                && (!name.has(VERB) || name.has(PIN));
        let is_level = name.has("gpio+pin bit") && name.only("gpio pin bit set reset");
        let signals = [
            (Self::OtherSelect, name.has(OTHER_DEVICE) && is_select),
            (
                Self::Unrelated,
                name.has(OTHER_DEVICE) || name.has("bl blk led backlight mosi miso sda"),
            ),
            (Self::DataCommand, is_dc),
            (Self::Select, is_select),
            (
                Self::Clock,
                name.has("sck scl sclk") || name.has("clk clock wr") && name.has(level),
            ),
            (
                Self::Reset,
                name.has("rst res reset resx nrst rt+pin") && !is_level,
            ),
            (Self::Unrelated, name.has("rd") && name.has(level)),
        ];
        (signals.into_iter()).find_map(|(signal, fits)| fits.then_some(signal))
    }
}

/// Whether the name is that of a pin, rather than of a level or an action.
pub(crate) fn is_pin(name: &str) -> bool {
    let words = Words::of(name);
    Signal::of(name).is_some()
        && !words.has("low high set clr cmd command data")
        && !words.ends_with("reset")
}
