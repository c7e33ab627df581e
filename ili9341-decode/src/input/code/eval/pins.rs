//! Follows the pins: calls and assignments that set them.

use super::{
    machine::{Argument, Call, Flow, Machine},
    memory::Slot,
    value::Value,
};
use crate::input::code::{
    ir::{At, Expr, Kind, Name, Op},
    meaning::Signal,
    program::Language,
    trace::{Action, Topic},
    words::Words,
};

/// Calls with these words leave the level of a pin unknown.
const SET_UP: &str =
    "mode init config configure dir direction toggle function pull output+pin setup switch";

impl<'p> Machine<'p> {
    /// A call such as `digitalWrite(DC, LOW)`, `LCD_DC_Clr()` or `self.dc.value(0)`.
    pub(super) fn set_pin(&mut self, call: &Call<'p>) {
        self.used += 50;
        let own = Words::of(&call.name);
        // These macros change a variable as well as a port.
        if let Some(place) = call
            .arguments
            .first()
            .filter(|it| own.has("bit sbi cbi") && it.value.as_int().is_some())
            .and_then(|it| it.place)
        {
            self.store(place, Value::UNKNOWN);
        }
        let is_general = own.has("gpio gpiod digital");
        let named = Signal::of(&call.receiver)
            .or(Signal::of(&call.name).filter(|it| !is_general || *it != Signal::Reset));
        let signal_of = |argument: &Argument<'_>| {
            let carried = if let Value::Int(int) = &argument.value {
                int.name.clone()
            } else {
                argument.value.doubt().name
            };
            argument
                .expr
                .names()
                .into_iter()
                .chain(&carried)
                .find_map(|it| Signal::of(it))
        };
        // In `RST_PIN(CS_PORT, CS)`, the name only says "low".
        let is_other =
            |it: &Argument<'_>| matches!(signal_of(it), Some(Signal::DataCommand | Signal::Select));
        let named = named.filter(|it| *it != Signal::Reset || !call.arguments.iter().any(is_other));
        // The digit in `spi1_cs(0)` numbers the bus.
        let is_level =
            |digit| own.ends_with(digit) && (call.arguments.is_empty() || own.has("set"));
        let by_word = match () {
            () if own.has("low lo clr clear cbi off l command cmd")
                || is_level("0")
                || own.ends_with("c") && !own.has("d+c") =>
            {
                Some(false)
            }
            () if own.has("rst") && named.is_none() && !is_general => Some(false),
            () if own.has("reset") && (is_general || named != Some(Signal::Reset)) => Some(false),
            // The control lines are active low.
            () if own.has("active idle") && named != Some(Signal::DataCommand) => {
                Some(own.has("idle"))
            }
            () if own.has("high hi sbi on h data") || is_level("1") || own.ends_with("d") => {
                Some(true)
            }
            () => None,
        };
        let last = call.arguments.last().filter(|last| {
            let is_pin = signal_of(last).is_some()
                && last
                    .expr
                    .label()
                    .is_some_and(|it| Words::of(it).has("pin gpio"));
            by_word.is_none()
                && !last.value.refers_to_memory()
                && !own.has("bits bit sbi cbi")
                && !is_pin
                && (named.is_some() || call.arguments.len() > 1)
        });
        let pins = &call.arguments[..call.arguments.len() - usize::from(last.is_some())];
        let signal = named.or_else(|| pins.iter().rev().find_map(signal_of));
        let level = match last {
            // Linux sets the level with the direction.
            Some(last) if own.has("direction+output") => self.truth(&last.value).ok(),
            _ if own.has(SET_UP) || own.only("pin") => None,
            Some(last) => self
                .truth(&last.value)
                .ok()
                .or_else(|| level_in_name(last.expr.label()?)),
            None => by_word.or(own.has("set").then_some(true)),
        };
        if signal.is_none() && level.is_some() {
            self.write_blindly();
        }
        match signal {
            // "On" may mean selected or high. Linux's descriptors count in logical levels.
            Some(signal @ (Signal::Select | Signal::Reset)) if own.has("on off gpiod dt") => {
                self.drive(call.at, signal, None)
            }
            // `DC_ON` is a command to some authors and data to others.
            Some(Signal::DataCommand) if call.receiver.is_empty() && own.ends_with("on off") => {
                self.drive(call.at, Signal::DataCommand, None)
            }
            // Shields get in step by strobing a NOP several times.
            Some(Signal::Clock)
                if own.has("strobe")
                    && self.sender.is_none()
                    && self.pins.dc == Some(false)
                    && self.pins.opcode == Some(0) =>
            {
                self.emit(call.at, Action::Command(0))
            }
            Some(signal) => self.drive(call.at, signal, level),
            None if level.is_some() => {
                let pin = pins.last().and_then(|it| {
                    it.expr
                        .label()
                        .cloned()
                        .or(it.value.as_int().map(|it| it.to_string().into()))
                });
                let pin = pin.unwrap_or(call.receiver.clone());
                self.pins.others.retain(|it| it.0 != pin);
                self.pins.others.push((pin, level));
                self.pins
                    .others
                    .drain(..self.pins.others.len().saturating_sub(8));
            }
            None => {}
        }
    }

    /// Notes a write to a pin that may be any, so that no level is blamed on the code.
    fn write_blindly(&mut self) {
        self.blind_writes += 1;
        self.was_selected = true;
    }

    /// Whether it is a call such as `set_low(dc)`, which only its argument shows to be for a pin.
    pub(super) fn only_sets_level(&self, call: &Call<'_>) -> bool {
        let words = Words::of(&call.name);
        let is_pin = |it: &Argument<'_>| it.expr.label().is_some_and(|it| Signal::of(it).is_some());
        (words.has("low high") || words.only("output") && call.arguments.len() == 2)
            && words.only("set low high direct write output fast drive io")
            && call.arguments.iter().any(is_pin)
    }

    fn drive(&mut self, at: At, signal: Signal, level: Option<bool>) {
        // In code that may not run, only what is sent next can rely on D/C, and that is in doubt too.
        let level = level.filter(|_| {
            self.doubts.is_empty()
                || signal == Signal::DataCommand && self.is_in_pixels() && level == Some(true)
        });
        match signal {
            Signal::DataCommand => {
                (self.pins.dc, self.pins.dc_is_named) = (level, true);
                self.dc_writes += 1;
            }
            Signal::Select => {
                self.pins.select = level;
                self.was_selected |= level == Some(false);
            }
            Signal::Reset if self.has_sent() => {
                match (std::mem::replace(&mut self.pins.reset, level), level) {
                    (old, Some(new)) if old.unwrap_or(true) != new => {
                        self.emit(at, Action::Reset(!new))
                    }
                    (_, None) => self.remark(at, Topic::Hardware, "the reset pin may change here"),
                    _ => {}
                }
            }
            Signal::Reset => {
                (self.pins.reset, self.pins.reset_is_used, self.reset_at) = (level, true, at)
            }
            Signal::Clock => {
                let was_low = std::mem::replace(&mut self.pins.clock, level) == Some(false);
                if was_low && level == Some(true) || level.is_none() && self.pins.dc.is_some() {
                    self.remark(at, Topic::Hardware, "bits are clocked out pin by pin here");
                }
            }
            Signal::Unrelated => {}
        }
    }

    /// Takes an assignment if it is to a pin or to a register of the microcontroller.
    pub(super) fn write_hardware(
        &mut self,
        target: &'p Expr,
        op: Option<Op>,
        value: &Value,
        source: &'p Expr,
    ) -> Flow<bool> {
        let (at, level) = (target.at, self.truth(value).ok());
        if let (Kind::Field(pin, name), Language::Python) = (&target.kind, self.program.language) {
            let signal = pin
                .label()
                .filter(|_| &**name == "value")
                .and_then(|it| Signal::of(it));
            return Ok(signal.inspect(|it| self.drive(at, *it, level)).is_some());
        }
        let mut root = target;
        while let Kind::Field(inner, _)
        | Kind::Index(inner, _)
        | Kind::Deref(inner)
        | Kind::Cast(_, inner)
        | Kind::Binary(_, inner, _) = &root.kind
        {
            root = inner;
        }
        let is_register = match &root.kind {
            _ if !self.is(Language::C) => return Ok(false),
            Kind::Int(..) => true,
            Kind::Name(name) => match self
                .variable(name)?
                .and_then(|it| it.place())
                .and_then(|it| self.memory.cell(it))
            {
                None => {
                    name.starts_with(|c: char| c.is_ascii_uppercase())
                        && !name
                            .trim_end_matches("bits")
                            .contains(|c: char| c.is_ascii_lowercase())
                }
                Some(cell)
                    if cell.slot == Slot::Pointer && matches!(cell.value, Value::Unknown(_)) =>
                {
                    let last = target.label().map(|it| Words::of(it)).unwrap_or_default();
                    last.has("dr tdr")
                        || matches!(target.kind, Kind::Deref(_))
                            && last.has("reg ram cmd command data lcd")
                }
                // `sbit LCD_RS = P1^0;`, or Mbed's `DigitalOut dc`.
                Some(cell) if cell.slot == Slot::Any && std::ptr::eq(root, target) => false,
                Some(_) => return Ok(false),
            },
            _ => return Ok(false),
        };
        self.used += 30;
        let names: Vec<&Name> = target.names();
        let path = names.iter().map(|it| &***it).collect::<Vec<_>>().join("_");
        let words = Words::of(&path);
        if let Some(signal) = Signal::of(&path)
            .filter(|_| matches!(value.as_int(), Some(0 | 1)) && op.is_none() || is_register)
        {
            let by_mask = op.map(|op| Some(op == Op::BitOr).filter(|_| op != Op::BitXor));
            self.drive(
                at,
                signal,
                by_mask
                    .unwrap_or(level)
                    .filter(|_| !words.has("tris ddr dir bsrr brr")),
            );
            return Ok(true);
        }
        if !is_register {
            return Ok(false);
        }
        let masked = source.names().into_iter().find_map(|it| Signal::of(it));
        match masked {
            _ if words.has("ddrb ddrc ddrd ddr moder dir tris spcr spsr cr rcc") => {}
            Some(signal) => {
                let level = op
                    .map(|it| it == Op::BitOr)
                    .filter(|_| op != Some(Op::BitXor));
                self.drive(at, signal, level.or(words.has("brr").then_some(false)));
            }
            None if words.has("spdr sspbuf txbuf txdata")
                || words.has("spi") && words.has("dr tdr data") =>
            {
                self.raw(
                    at,
                    &[value.clone().convert(crate::input::code::ir::Width::BYTE)],
                )?;
            }
            None if matches!(root.kind, Kind::Int(..))
                || words.has("dr tdr data dat ram reg cmd command fifo") =>
            {
                self.remark(
                    at,
                    Topic::Hardware,
                    "a register or an address is written here",
                );
            }
            // It may be the port of the D/C pin.
            None if words
                .has("porta portb portc portd porte portf port odr bsrr brr lat out gpio p") =>
            {
                self.pins.dc = None;
                self.write_blindly();
            }
            None => return Ok(false),
        }
        Ok(true)
    }
}

/// The level that an undefined constant such as ST's `RESET` stands for.
fn level_in_name(name: &str) -> Option<bool> {
    let words = Words::of(name);
    let is_constant = name.starts_with(|c: char| c.is_ascii_uppercase());
    let is_level = is_constant && words.only("gpio pin bit level state set reset high low");
    (is_level && words.has("set high") != words.has("reset low")).then(|| words.has("set high"))
}
