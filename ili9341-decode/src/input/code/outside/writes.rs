//! The bytes of a call that sends a command, data or raw bytes.

use crate::input::code::eval::{Argument, Call, Machine, Value};
use crate::input::code::meaning::{self, PAUSE, Unit};
use crate::input::code::{ir::Kind, program::Language, trace::Action, watcher::Role, words::Words};
use crate::{controls, input::qspi};

impl<'p> Machine<'p> {
    pub(crate) fn send_command(&mut self, call: &Call<'p>) -> bool {
        let mut arguments = self.payload(call);
        let pause = arguments.pop_if(|last| last.is_for(PAUSE));
        // fbtft's `write_reg` puts the count before the opcode. No command so low takes parameters.
        if let [count, rest @ ..] = &arguments[..]
            && count.value.as_count() == Some(rest.len())
            && rest.iter().all(Argument::is_number)
            && !self.chip.commands.is_empty()
            && matches!(count.expr.kind, Kind::Binary(..) | Kind::Int(_, _, None))
            && (1..0x20).contains(&rest.len())
            && rest[0].value.as_int() != Some(0)
        {
            arguments.remove(0);
            self.watcher.sent_alone.insert(call.name.clone());
        }
        let has_one_value = matches!(&arguments[..], [_, value] if value.is_number());
        let is_wide = call.verdict.is_wide || has_one_value && controls::takes_words(self.chip);
        let bytes = self.command_bytes(&arguments, is_wide).unwrap_or_default();
        let Some((opcode, mut parameters)) = bytes.split_first() else {
            return false;
        };
        let is_c = self.is(Language::C);
        let watcher = self.bus();
        match opcode.as_int() {
            // ESP-IDF sends no opcode for -1.
            Some(-1) if call.name.starts_with("esp_lcd_") => {}
            Some(..0) => return false,
            _ => watcher.opcode(call.at, opcode),
        }
        let is_plain = |it: &Argument<'_>| it.parameter.is_none() && it.is_number();
        let may_count = arguments.iter().all(is_plain) && !is_wide;
        if let (true, Some(first)) = (may_count, parameters.first().and_then(Value::as_int)) {
            // Whether this is a count shows only when all calls have been seen.
            parameters = &parameters[1..];
            let fits = first as usize == parameters.len();
            let action = Action::MaybeCount(first as u8, fits, call.name.clone());
            watcher.emit(call.at, action);
        } else if arguments.len() == 1 {
            watcher.sent_alone.insert(call.name.clone());
        } else if is_c && arguments.len() == 3 && arguments[1..].iter().any(Argument::is_buffer) {
            watcher.given_buffer.insert(call.name.clone());
        }
        watcher.parameters(call.at, parameters);
        watcher.counts.named_sends += 1;
        watcher.pins.dc = None;
        pause.is_none_or(|pause| self.wait(&call.with(vec![pause]), Unit::Customary))
    }

    /// The opcode and the parameters.
    fn command_bytes(&mut self, arguments: &[Argument<'p>], is_wide: bool) -> Option<Vec<Value>> {
        let (first, rest) = arguments.split_first()?;
        // ESP-IDF takes the start of a QSPI frame as one number.
        let framed = match &first.value {
            Value::Int(int) => qspi::opcode(&(int.value as u32).to_be_bytes())
                .and(int.big_endian(2).into_iter().next()),
            _ => None,
        };
        let (mut bytes, rest) = match (first.value.start(), rest) {
            (Some(_), [one, rest @ ..]) if one.value.as_int() == Some(1) => {
                (self.bytes_of(&arguments[..2], false)?, rest)
            }
            (Some(_), _) => {
                // A length may count the opcode or not, so it must be that of the whole array.
                let (bytes, whole) = (self.bytes_of(arguments, false)?, self.length(&first.value)?);
                return (bytes.len() <= 32 && bytes.len() == whole).then_some(bytes);
            }
            _ if matches!(first.expr.kind, Kind::AddressOf(_)) => return None,
            _ if framed.is_some() => (Vec::from_iter(framed), rest),
            _ => (super::arguments::split([first.value.clone()], false)?, rest),
        };
        bytes.extend(self.bytes_of(rest, is_wide)?);
        Some(bytes)
    }

    /// A call such as `read_register(0x0B, &reply, 1)`, if the chip answers that opcode.
    pub(crate) fn send_read(&mut self, call: &Call<'p>) -> bool {
        let (words, arguments) = (Words::of(&call.name), self.payload(call));
        let opcode = (arguments.first()).and_then(|it| u8::try_from(it.value.as_int()?).ok());
        let is_answered = opcode.is_some_and(|opcode| self.watcher.role(opcode) == Role::Read);
        let reads = is_answered && words.has("read rd") && words.has(meaning::COMMAND);
        if reads {
            self.forget_outputs(call);
            self.watcher.counts.named_sends += 1;
            self.bus().opcode(call.at, &arguments[0].value);
        }
        reads
    }

    pub(crate) fn send_data(&mut self, call: &Call<'p>) -> bool {
        let (arguments, is_wide) = (self.payload(call), call.verdict.is_wide);
        let values: Vec<_> = arguments.iter().map(|it| it.value.as_int()).collect();
        let bytes = match values[..] {
            [] => None,
            // The two halves of a 16-bit bus: a whole pixel, or one parameter.
            [Some(_), Some(_)] if is_wide && self.watcher.is_in_pixels() => {
                self.bytes_of(&arguments, false)
            }
            [Some(0), Some(_)] if is_wide => self.bytes_of(&arguments[1..], false),
            [Some(_), Some(_)] if is_wide => None,
            _ => self.bytes_of(&arguments, is_wide),
        };
        let Some(bytes) = bytes else { return false };
        let watcher = self.bus();
        watcher.counts.named_sends += 1;
        watcher.parameters(call.at, &bytes);
        true
    }

    pub(crate) fn send_raw(&mut self, call: &Call<'p>) -> bool {
        let mut arguments = self.payload(call);
        let flag = call.arguments.iter().find_map(level_named_by);
        if let Some(level) = flag.filter(|_| call.arguments.len() > 1) {
            arguments.retain(|it| level_named_by(it).is_none());
            self.watcher.pins.dc = Some(level);
        }
        // What comes before a buffer, and is no number, says which bus is meant.
        if let [bus, buffer, count, ..] = &arguments[..]
            && matches!(bus.value, Value::Unknown(_))
            && count.value.as_int().is_some()
            && buffer.value.start().is_some()
            && self.watcher.pins.dc.is_some()
            && call.mentions_spi()
            && !matches!(bus.expr.kind, Kind::Cast(..))
        {
            arguments.remove(0);
        }
        let is_reply = |it: &Argument<'_>| {
            it.is_address() && it.words().has("rx reply dummy temp tmp received")
        };
        let unused = match &arguments[..] {
            // A timeout after the length, or a buffer for the reply before it.
            [buffer, next, _] if buffer.is_buffer() || buffer.is_address() => {
                Some(1 + usize::from(next.value.as_int().is_some()))
            }
            [byte, reply] if byte.value.as_int().is_some() && is_reply(reply) => Some(1),
            [_, .., last] if last.value == Value::Null => Some(arguments.len() - 1),
            _ => None,
        };
        if let Some(index) = unused {
            arguments.remove(index);
        }
        let bytes = self.bytes_of(&arguments, call.verdict.is_wide);
        let is_clear =
            arguments.len() == 1 || arguments.iter().any(|it| it.value.as_int().is_none());
        let Some(bytes) = bytes.filter(|_| is_clear) else {
            return false;
        };
        self.bus().raw(call.at, &bytes, call.mentions_spi());
        true
    }
}

/// The level of D/C that a constant such as `COMMAND` or `LCD_DATA` stands for.
pub(crate) fn level_named_by(argument: &Argument<'_>) -> Option<bool> {
    let words = argument.words();
    let is_constant = meaning::is_capitals(argument.expr.label()?);
    let is_flag = argument.is_number() && matches!(argument.value.as_int(), None | Some(0 | 1));
    let is_level = words.only("cmd command data lcd tft spi is type mode dc")
        && words.has("cmd command") != words.has("data");
    (is_constant && is_flag && is_level).then(|| words.has("data"))
}
