//! Which pin of the display a name stands for.

use super::lists::{OTHER_DEVICE, VERB};
use crate::input::code::{memo::Memo, words::Words};

/// A pin of the display.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::input::code) enum Signal {
    DataCommand,
    Select,
    Reset,
    /// The serial clock, or the write strobe of a parallel bus.
    Clock,
    /// The backlight, or a pin of another chip.
    Unrelated,
}

impl Signal {
    pub(in crate::input::code) fn of(name: &str) -> Option<Self> {
        thread_local!(static SIGNALS: Memo<Option<Signal>> = Memo::new());
        SIGNALS.with(|all| all.get(name, || Self::in_words(&Words::of(name))))
    }

    pub(super) fn in_words(name: &Words) -> Option<Self> {
        let level = "low high set clr l h 0 1 pin strobe active idle";
        Some(match () {
            () if name.has("gpio+pin") && name.only("gpio pin set reset") => return None,
            () if name.only("bit reset") && name.has("bit") => return None,
            () if name.has(OTHER_DEVICE) || name.has("bl blk led backlight mosi miso sda") => {
                Self::Unrelated
            }
            () if name.has("dc dcx rs cd a+0 d+c data+command data+cmd cmd+data")
                && !name.has(VERB)
                || name.has("dc dcx rs") =>
            {
                Self::DataCommand
            }
            () if name.has("cs csx ncs ss nss ce chip+select") => Self::Select,
            () if name.has("sck scl sclk") || name.has("clk clock wr") && name.has(level) => {
                Self::Clock
            }
            () if name.has("rst res reset resx nrst rt+pin") => Self::Reset,
            () if name.has("rd") && name.has(level) => Self::Unrelated,
            () => return None,
        })
    }
}

/// Whether the name is that of a pin, rather than of a level or an action.
pub(in crate::input::code) fn is_pin(name: &str) -> bool {
    let words = Words::of(name);
    Signal::of(name).is_some()
        && !words.has("low high set clr cmd command data")
        && !words.ends_with("reset")
}
