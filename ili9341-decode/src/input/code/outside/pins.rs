//! The calls and the assignments that set a pin or write to a register of the microcontroller.

use crate::input::code::eval::{Argument, Call, Flow, Machine, Slot, Value};
use crate::input::code::ir::{Expr, Kind, Op, Width};
use crate::input::code::meaning::{self, Signal};
use crate::input::code::trace::{Action, Topic};
use crate::input::code::{
    program::Language,
    words::{Words, is_one_of},
};

/// Calls with these words leave the level of a pin unknown.
const SET_UP: &str =
    "mode init config configure dir direction toggle function pull output+pin setup switch";
const PORTS: &str = "porta portb portc portd porte portf port odr bsrr brr lat out gpio p";

impl<'p> Machine<'p> {
    /// A call such as `digitalWrite(DC, LOW)`, `LCD_DC_Clr()` or `self.dc.value(0)`. `shown` is the
    /// level that its body sets.
    pub(crate) fn set_pin(&mut self, call: &Call<'p>, shown: Option<bool>) {
        self.used += 50;
        let (own, arguments) = (Words::of(&call.name), &call.arguments[..]);
        // These macros change a variable as well as a port.
        let variable = arguments.first().filter(|it| it.value.as_int().is_some());
        if let Some(place) = variable.and_then(|it| it.place.filter(|_| own.has("bit sbi cbi"))) {
            self.store(place, Value::UNKNOWN);
        }
        // In `gpio_reset(CS)` and `RST_PIN(CS_PORT, CS)`, the name only says "low".
        let is_other = |it| matches!(signal_of(it), Some(Signal::DataCommand | Signal::Select));
        let only_lowers = own.has("gpio gpiod digital") || arguments.iter().any(is_other);
        let by_name = Signal::of(&call.name).filter(|it| *it != Signal::Reset || !only_lowers);
        let named = Signal::of(&call.receiver).or(by_name);
        let by_word = level_in_words(call, named);
        let is_pin = |it: &Argument<'_>| signal_of(it).is_some() && it.words().has("pin gpio");
        let (pins, last) = match arguments.split_last() {
            Some((last, pins))
                if by_word.is_none()
                    && !last.value.refers_to_memory()
                    && !own.has("bits bit sbi cbi")
                    && !is_pin(last)
                    && (named.is_some() || !pins.is_empty()) =>
            {
                (pins, Some(last))
            }
            _ => (arguments, None),
        };
        let signal = named.or_else(|| pins.iter().rev().find_map(signal_of));
        // `DC_ON` may mean either level, and Linux's descriptors count in logical levels.
        let is_vague = call.receiver.is_empty() && own.has("on off")
            || own.has("gpiod dt") && signal != Some(Signal::DataCommand);
        let level = shown.or(match last {
            _ if is_vague && signal.is_some() => None,
            // Linux sets the level with the direction.
            Some(last) if own.has("direction+output") => self.truth(&last.value).ok(),
            _ if own.has(SET_UP) && !own.has("set+output reset+output") || own.only("pin") => None,
            Some(last) => self.truth(&last.value).ok().or(level_of_constant(last)),
            None => by_word.or(own.has("set").then_some(true)),
        });
        let watcher = self.bus();
        let repeats_nop = watcher.pins.dc == Some(false) && watcher.pins.opcode == Some(0);
        match (signal, level) {
            // Shields get in step by strobing a NOP several times.
            (Some(Signal::Clock), _)
                if own.has("strobe") && repeats_nop && watcher.sender.is_none() =>
            {
                watcher.emit(call.at, Action::Command(0));
            }
            (Some(signal), _) => watcher.drive(call.at, signal, level),
            (None, Some(level)) => {
                let number = |pin: &Argument<'_>| Some(pin.value.as_int()?.to_string().into());
                let pin = pins
                    .last()
                    .and_then(|pin| pin.expr.label().cloned().or(number(pin)));
                watcher.drive_other(pin.unwrap_or(call.receiver.clone()), level);
            }
            (None, None) => {}
        }
    }

    /// Takes an assignment if it is to a pin or to a register of the microcontroller.
    pub(crate) fn write_hardware(
        &mut self,
        target: &'p Expr,
        op: Option<Op>,
        value: &Value,
        source: &'p Expr,
    ) -> Flow<bool> {
        let (at, truth) = (target.at, self.truth(value).ok());
        if let (Kind::Field(pin, name), Language::Python) = (&target.kind, self.program.language)
            && let (Some(signal), "value") = (pin.label().and_then(|it| Signal::of(it)), &**name)
        {
            self.bus().drive(at, signal, truth);
            return Ok(true);
        }
        let Some(is_register) = self.is_register(target)? else {
            return Ok(false);
        };
        self.used += 30;
        let path = Vec::from_iter(target.names().into_iter().cloned()).join("_");
        let words = Words::of(&path);
        let is_bit = op.is_none() && matches!(value.as_int(), Some(0 | 1));
        let level = match op {
            _ if words.has("brr clr outclr tc") => Some(false),
            _ if words.has("bsrr") => value.as_int().map(|mask| mask < 0x10000),
            _ if words.has("outset ts") => Some(true),
            Some(Op::BitOr | Op::BitAnd) => Some(op == Some(Op::BitOr)),
            Some(_) => None,
            None => truth.filter(|_| is_bit),
        };
        let masked = source.names().into_iter().find_map(|name| Signal::of(name));
        let is_address = matches!(root_of(target).kind, Kind::Int(..));
        let watcher = self.bus();
        if let Some(signal) = Signal::of(&path).filter(|_| is_bit || is_register) {
            let level = level.or(truth.filter(|_| op.is_none() && !words.has("bsrr")));
            watcher.drive(at, signal, level.filter(|_| !words.has("tris ddr dir")));
        } else if !is_register {
            watcher.counts.hidden.effects += 1;
            return Ok(false);
        } else if words.has("ddrb ddrc ddrd ddr moder dir tris spcr spsr cr rcc") {
            // Sets something up.
        } else if let Some(signal) = masked {
            watcher.drive(at, signal, level);
        } else if words.has("spdr sspbuf txbuf txdata")
            || words.has("spi") && words.has("dr tdr data")
        {
            let byte = value.clone().convert(Width::BYTE);
            watcher.raw(at, &[byte], words.has("spdr spi"));
        } else {
            watcher.counts.hidden.effects += 1;
            watcher.drive_nameless(level);
            if is_address || words.has("dr tdr data dat ram reg cmd command fifo") {
                let fault = "a register or an address is written here";
                watcher.remark(at, Topic::Hardware, fault);
            } else if words.has(PORTS) {
                // It may be the port of the D/C pin.
                watcher.pins.dc = None;
            } else {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// `None` for a plain variable, and `false` for one that may be a pin, such as `sbit RS = P1^0`.
    fn is_register(&mut self, target: &'p Expr) -> Flow<Option<bool>> {
        let root = root_of(target);
        let name = match &root.kind {
            _ if !self.is(Language::C) => return Ok(None),
            Kind::Int(..) | Kind::Call(..) => return Ok(Some(true)),
            _ if target
                .label()
                .is_some_and(|name| is_one_of(name, "BSRR BRR ODR")) =>
            {
                return Ok(Some(true));
            }
            Kind::Name(name) => name,
            _ => return Ok(None),
        };
        let place = self.variable(name)?.and_then(|found| found.place());
        Ok(match place.and_then(|place| self.memory.cell(place)) {
            None => Some(
                name.starts_with(char::is_uppercase)
                    && meaning::is_capitals(name.trim_end_matches("bits")),
            ),
            Some(cell) if cell.slot == Slot::Pointer && matches!(cell.value, Value::Unknown(_)) => {
                let last = target.label().map(|it| Words::of(it)).unwrap_or_default();
                let is_whole = matches!(target.kind, Kind::Deref(_));
                Some(last.has("dr tdr") || is_whole && last.has("reg ram cmd command data lcd"))
            }
            Some(cell) => (cell.slot == Slot::Any && std::ptr::eq(root, target)).then_some(false),
        })
    }
}

fn root_of(target: &Expr) -> &Expr {
    match &target.kind {
        Kind::Field(inner, _) | Kind::Index(inner, _) | Kind::Binary(_, inner, _) => root_of(inner),
        Kind::Deref(inner) | Kind::Cast(_, inner) => root_of(inner),
        _ => target,
    }
}

/// The pin that an argument is named after, here or where its value came from.
fn signal_of(argument: &Argument<'_>) -> Option<Signal> {
    let carried = match &argument.value {
        Value::Int(int) => int.name.clone(),
        other => other.doubt().name,
    };
    let mut names = argument.expr.names().into_iter().chain(&carried);
    names.find_map(|name| Signal::of(name))
}

/// The level that the name of a call says. `named` is the pin that it says.
fn level_in_words(call: &Call<'_>, named: Option<Signal>) -> Option<bool> {
    let own = Words::of(&call.name);
    // The digit in `spi1_cs(0)` numbers the bus.
    let ends_in = |digit| own.ends_with(digit) && (call.arguments.is_empty() || own.has("set"));
    let (is_command, is_data) = (own.has("command cmd"), own.has("data"));
    let lowers = own.has("rst") && named.is_none() && !own.has("gpio gpiod digital")
        || own.has("reset") && named != Some(Signal::Reset);
    if own.has("low lo clr clear cbi off l") || ends_in("0") || lowers || is_command && !is_data {
        Some(false)
    } else if own.has("active idle") && named != Some(Signal::DataCommand) {
        // The control lines are active low.
        Some(own.has("idle"))
    } else if own.has("high hi sbi on h")
        || ends_in("1")
        || own.ends_with("d")
        || is_data && !is_command
    {
        Some(true)
    } else {
        (own.ends_with("c") && !own.has("d+c")).then_some(false)
    }
}

/// The level that an undefined constant such as ST's `RESET` stands for.
fn level_of_constant(argument: &Argument<'_>) -> Option<bool> {
    let words = argument.words();
    let is_constant = argument.expr.label()?.starts_with(char::is_uppercase);
    let is_level = is_constant && words.only("gpio pin bit level state set reset high low");
    (is_level && words.has("set high") != words.has("reset low")).then(|| words.has("set high"))
}

/// Whether it is a call such as `set_low(dc)`, which only its argument shows to be for a pin.
pub(crate) fn only_sets_level(call: &Call<'_>) -> bool {
    let words = Words::of(&call.name);
    (words.has("low high") || words.only("output") && call.arguments.len() == 2)
        && words.only("set low high direct write output fast drive io")
        && call.has(|it| Signal::in_words(&it.words()).is_some())
}
