//! The levels of the pins, and what they make of the bytes on the bus.

use super::Watcher;
use crate::input::code::eval::{Unknown, Value};
use crate::input::code::ir::{At, Name};
use crate::input::code::trace::{self, Action, Topic};
use crate::input::code::{meaning::Signal, words::Words};
use crate::input::text::quote;

/// The words in the name of a pin that say nothing of what it is for.
const NAMELESS: &str = "gpio gpiod gp pin pins port num io bit ll p pa pb pc pd a b c d e f g";

/// The state of the bus, as far as it is known. Each branch of the program has its own.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Pins {
    pub(crate) dc: Option<bool>,
    /// The depth of the call that set D/C, if no byte has followed.
    pub(crate) dc_set_at_depth: Option<usize>,
    /// D/C was set by code that may not run, so its level holds only within that.
    dc_is_in_doubt: bool,
    dc_is_named: bool,
    pub(crate) select: Option<bool>,
    other_select: Option<bool>,
    pub(crate) reset: Option<bool>,
    pub(crate) reset_is_used: bool,
    clock: Option<bool>,
    /// Pins whose names do not say what they are.
    pub(crate) others: Vec<(Name, Option<bool>)>,
    pub(crate) is_spi: bool,
    /// A condition that was taken to guard the whole init, so that no command may follow it.
    pub(crate) guard: Option<(At, Unknown)>,
    /// The last opcode.
    pub(crate) opcode: Option<u8>,
}

impl Pins {
    /// What holds after either of two branches.
    pub(crate) fn merge(mut self, other: Self) -> Self {
        let same = |one: Option<bool>, two| one.filter(|_| one == two);
        for pin in &mut self.others {
            pin.1 = pin.1.filter(|_| other.others.contains(pin));
        }
        Self {
            dc: same(self.dc, other.dc),
            dc_is_in_doubt: self.dc_is_in_doubt || other.dc_is_in_doubt,
            dc_is_named: self.dc_is_named || other.dc_is_named,
            select: same(self.select, other.select),
            other_select: same(self.other_select, other.other_select),
            reset: same(self.reset, other.reset),
            reset_is_used: self.reset_is_used || other.reset_is_used,
            clock: same(self.clock, other.clock),
            is_spi: self.is_spi || other.is_spi,
            guard: self.guard.or(other.guard),
            opcode: self.opcode.or(other.opcode),
            ..self
        }
    }
}

impl Watcher {
    pub(crate) fn drive(&mut self, at: At, signal: Signal, level: Option<bool>) {
        let (sure, pins) = (level.filter(|_| self.doubt.is_none()), &mut self.pins);
        self.counts.signal_writes += 1;
        match signal {
            Signal::DataCommand => {
                (pins.dc, pins.dc_is_in_doubt) = (level, self.doubt.is_some());
                (pins.dc_is_named, pins.dc_set_at_depth) = (true, Some(self.depth));
                self.counts.dc_writes += 1;
            }
            Signal::Select => pins.select = sure,
            Signal::OtherSelect => pins.other_select = sure,
            Signal::Reset => {
                let was_high = std::mem::replace(&mut pins.reset, sure).unwrap_or(true);
                pins.reset_is_used |= pins.opcode.is_none();
                match sure {
                    Some(high) if high != was_high => self.emit(at, Action::Reset(!high)),
                    Some(_) => {}
                    None if !self.has_sent() => self.remark(at, Topic::Untimed, ""),
                    None => self.remark(at, Topic::Hardware, "the reset pin may change here"),
                }
            }
            Signal::Clock => {
                let was_low = std::mem::replace(&mut pins.clock, sure) == Some(false);
                if was_low && sure == Some(true) || sure.is_none() && pins.dc.is_some() {
                    self.remark(at, Topic::Hardware, "bits are clocked out pin by pin here");
                }
            }
            Signal::Unrelated => {}
        }
    }

    /// Sets a pin that no name shows to be the display's.
    pub(crate) fn drive_other(&mut self, pin: Name, level: bool) {
        if Words::of(&pin).only(NAMELESS) {
            self.drive_nameless(Some(level));
        }
        self.counts.hidden.other_pins += 1;
        let pins = &mut self.pins;
        // What goes low and high again before the first command is a reset.
        let rises = level && pins.others.contains(&(pin.clone(), Some(false)));
        pins.reset_is_used |= rises && pins.opcode.is_none();
        pins.select = pins.select.filter(|high| !high);
        pins.others.retain(|other| other.0 != pin);
        pins.others.push((pin, Some(level)));
        pins.others.drain(..pins.others.len().saturating_sub(8));
    }

    /// Sets a pin that has only a number or a port. It may be the one that selects the chip.
    pub(crate) fn drive_nameless(&mut self, level: Option<bool>) {
        self.counts.hidden.nameless_pins += 1;
        self.nameless_level = level;
        self.pins.select = self.pins.select.filter(|high| !high);
    }

    /// Bytes on the bus, which the D/C pin marks as commands or as data.
    pub(crate) fn raw(&mut self, at: At, bytes: &[Value], is_spi: bool) {
        if bytes.is_empty()
            || self.pins.other_select == Some(false) && self.pins.select != Some(false)
        {
            return;
        }
        if self.pins.select == Some(true) {
            let message = "chip select is high here, so the display ignores this write";
            return self.remark(at, Topic::WrongLevel, message);
        }
        self.pins.is_spi |= is_spi;
        let unmarked = "the level of the D/C pin is not known at this write";
        for byte in bytes {
            match self.dc_level(at) {
                Some(true) => self.parameter(at, byte),
                Some(false) => self.opcode(at, byte),
                None => self.remark(at, Topic::Hardware, unmarked),
            }
        }
    }

    fn dc_level(&mut self, at: At) -> Option<bool> {
        let pins = &self.pins;
        let seen = pins
            .dc
            .filter(|_| !pins.dc_is_in_doubt || self.doubt.is_some());
        if let Some(sender) = self.sender.clone() {
            let (then, now) = (sender.counts.hidden, self.counts.hidden);
            let is_old =
                pins.dc_set_at_depth.is_none() && self.counts.dc_writes == sender.counts.dc_writes;
            let has_effects = now.effects > then.effects;
            let may_have_changed =
                is_old && (has_effects || now.nameless_pins > then.nameless_pins);
            let is_due = !sender.is_command || !trace::has_commands(self.since(sender.first_step));
            if !has_effects && let Some(level) = self.only_pin(at) {
                return Some(level);
            }
            if is_due && seen.is_none_or(|high| may_have_changed && high == sender.is_command) {
                self.guess(sender.guess);
                return Some(!sender.is_command);
            }
        }
        if let Some(level) = seen {
            self.first_marked[usize::from(level)].get_or_insert(at);
        }
        seen.or_else(|| self.only_pin(at))
    }

    /// The level of the one pin that the code drives, if no pin has the name of D/C.
    fn only_pin(&mut self, at: At) -> Option<bool> {
        let [(name, Some(level))] = &self.pins.others[..] else {
            return None;
        };
        let (level, note) = (*level, format!("pin {} is taken for D/C", quote(name)));
        // Chip select would be low for every byte.
        let latest = self.steps.iter().rev().take(64).filter(|it| it.is_byte());
        let commands = latest.take(4).filter_map(|step| step.opcode()).count();
        if self.pins.dc_is_named || level && !self.has_sent() || !level && commands == 4 {
            return None;
        }
        self.remark(at, Topic::Assumed, note);
        Some(level)
    }
}
