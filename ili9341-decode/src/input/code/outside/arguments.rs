//! Which arguments of a call are the bytes that it sends.

use crate::input::code::eval::{Argument, Call, Machine, Slot, Value};
use crate::input::code::ir::{Kind, Storage, Type, Variable, Width};
use crate::input::code::meaning::{self, COUNT, DISPLAY, Meaning, PAUSE};
use crate::input::code::{program::Language, words::Words};

const BUFFER: &str = "buf buffer data bytes params parameters args ptr table gamma payload kwargs";

impl Argument<'_> {
    /// The words of its own name.
    pub(crate) fn words(&self) -> Words {
        Words::of(self.expr.label().map_or("", |label| label))
    }

    /// Whether its parameter has one of these words.
    pub(crate) fn is_for(&self, list: &str) -> bool {
        let words = Words::of(self.parameter.as_deref().unwrap_or_default());
        words.has(list) && !words.has("chunk max")
    }

    pub(crate) fn is_number(&self) -> bool {
        matches!(self.value, Value::Int(_) | Value::Unknown(_))
    }

    pub(crate) fn is_buffer(&self) -> bool {
        self.value.start().is_some() || matches!(self.value, Value::Null | Value::Text(_))
    }

    pub(crate) fn is_address(&self) -> bool {
        matches!(
            self.expr.kind,
            Kind::AddressOf(_) | Kind::Cast(Type::Pointer(_), _)
        )
    }
}

impl Call<'_> {
    /// The list of a HAL's arguments, unless it takes any.
    fn signature(&self) -> Option<&'static str> {
        self.verdict.signature.filter(|list| *list != "...")
    }

    /// Names and converts the arguments as the HAL does, and sets aside those of no consequence.
    pub(crate) fn apply_signature(&mut self) {
        let Some(list) = self.signature() else { return };
        let arguments = std::mem::take(&mut self.arguments).into_iter();
        for (mut argument, role) in arguments.zip(list.split(' ')) {
            argument.parameter = Some(role.into());
            if role == "byte" {
                argument.value = argument.value.convert(Width::BYTE);
            }
            match role {
                "_" => self.unused.push(argument),
                _ => self.arguments.push(argument),
            }
        }
    }
}

impl<'p> Machine<'p> {
    /// The arguments that say what to send.
    pub(crate) fn payload(&mut self, call: &Call<'p>) -> Vec<Argument<'p>> {
        let mut arguments = call.arguments.clone();
        if call.signature().is_some() {
            return arguments;
        }
        let declared = self.apply_prototype(call, &mut arguments);
        // Whatever a prototype puts before the opcode says where to send it.
        let is_opcode = |name: &str| Words::of(name).only("cmd command opcode op");
        let mut names = arguments.iter().map(|it| it.parameter.as_deref());
        let opcode = names.position(|it| it.is_some_and(is_opcode)).unwrap_or(0);
        arguments.drain(..opcode);

        let buffer = (declared.iter().skip(opcode)).position(|it| self.is_buffer(it));
        let leading = (arguments.iter()).take(buffer.unwrap_or(arguments.len().saturating_sub(1)));
        let is_handle = |(index, it): &(usize, &Argument<'_>)| {
            self.is_handle(it) && (*index == 0 || it.value != Value::Null)
        };
        let handles = leading.enumerate().take_while(is_handle).count();
        // What stands before a lone length is the buffer, whatever its name. So is the second of
        // three arguments to the bus, as in `spi_write(spi, p, i)`.
        let is_to_bus = handles > 1 && call.verdict.meaning == Meaning::Raw;
        let is_length = |it: &Argument<'_>| it.expr.label().is_some() && it.words().only(COUNT);
        let has_buffer = handles > 0
            && matches!(&arguments[handles..], [last] if is_length(last) || is_to_bus)
            && !matches!(arguments[handles - 1].value, Value::Record(_));
        arguments.drain(..handles - usize::from(has_buffer));
        if let [_, .., last] = &arguments[..]
            && matches!(last.value, Value::Unknown(_))
            && last.words().has(DISPLAY)
            && last.words().ends_with("id")
        {
            arguments.pop();
        }
        let is_flag =
            |it: &Argument<'_>| matches!(&it.value, Value::Int(int) if int.width == Width::BOOL);
        arguments.retain(|it| !is_flag(it) && !it.is_for("timeout keep dc mode is type"));
        arguments
    }

    /// Converts and names the arguments as the function's parameters say, and gives those.
    fn apply_prototype(&self, call: &Call<'p>, arguments: &mut [Argument<'p>]) -> &'p [Variable] {
        let mut prototypes: Vec<_> = self.program.functions_named(&call.name).take(8).collect();
        // A definition and its prototype are not two overloads.
        if prototypes.iter().any(|it| it.body.is_some()) {
            prototypes.retain(|it| it.body.is_some());
        }
        let prototype = self.overload(&prototypes, &call.arguments, true);
        let declared = prototype.and_then(|it| it.parameters.get(usize::from(it.has_receiver)..));
        let declared = declared.unwrap_or_default();
        for (index, (argument, parameter)) in arguments.iter_mut().zip(declared).enumerate() {
            if parameter.storage == Storage::Rest || argument.parameter.is_some() {
                break;
            }
            let slot = self.slot(&parameter.ty);
            if let Slot::Int(width) = slot {
                argument.value = argument.value.clone().convert(width);
            }
            let is_count = match declared.get(index + 1) {
                _ if index == 0 => false,
                Some(next) => {
                    next.storage == Storage::Rest
                        && self.is(Language::C)
                        && !self.is_handle(&call.arguments[index - 1])
                }
                None => {
                    self.is_buffer(&declared[index - 1])
                        && !Words::of(&parameter.name).has(PAUSE)
                        && slot.bits() >= Some(8)
                }
            };
            let name = if is_count { "count" } else { &parameter.name };
            argument.parameter = Some(name.into());
        }
        declared
    }

    /// Whether the parameter is declared as a pointer to bytes or words.
    fn is_buffer(&self, parameter: &Variable) -> bool {
        matches!(self.program.resolve(&parameter.ty), Type::Pointer(target) if is_byte_or_word(self.slot(target)))
    }

    pub(crate) fn is_handle(&self, argument: &Argument<'_>) -> bool {
        let label = argument.parameter.as_ref().or(argument.expr.label());
        let target = (argument.value.start()).and_then(|place| self.memory.cell(place));
        match &argument.value {
            Value::Record(_) | Value::Function(..) | Value::Class(_) => true,
            Value::List(..) => false,
            _ if target.is_some_and(|cell| matches!(cell.value, Value::Record(_))) => true,
            _ if target.is_some_and(|cell| is_byte_or_word(cell.slot)) => false,
            Value::Int(_) => label.is_some_and(|name| meaning::is_bus_number(name)),
            value => {
                (label.into_iter().chain(&value.doubt().name)).any(|it| meaning::is_handle(it))
            }
        }
    }

    /// Whether the arguments are a number and then bytes.
    pub(crate) fn is_command_shaped(&mut self, call: &Call<'p>) -> bool {
        let [opcode, rest @ ..] = &self.payload(call)[..] else {
            return false;
        };
        let words = Words::of(opcode.parameter.as_deref().unwrap_or_default());
        opcode.value.as_int().is_some()
            && (words.has(meaning::COMMAND) || words.only("op c addr address"))
            && rest.iter().take(2).any(Argument::is_buffer)
    }

    /// The bytes that these arguments stand for: numbers, or a buffer with or without its length.
    pub(crate) fn bytes_of(
        &mut self,
        arguments: &[Argument<'p>],
        is_wide: bool,
    ) -> Option<Vec<Value>> {
        let may_count =
            |it: &Argument<'_>| !it.is_buffer() && (it.parameter.is_none() || it.is_for(COUNT));
        // An unknown argument may as well be a buffer.
        let may_be_buffer = |it: &Argument<'_>| {
            let cell = it.place.and_then(|place| self.memory.cell(place));
            it.value.as_int().is_none()
                && cell.is_none_or(|cell| cell.slot.bits().is_none())
                && it.words().has(BUFFER)
        };
        let numbers = match arguments {
            [buffer] if buffer.is_buffer() => return self.contents(&buffer.value, None, is_wide),
            [buffer, count] if buffer.is_number() && buffer.is_address() => {
                let count = count.value.as_count().filter(|count| *count <= 255)?;
                return Some(vec![buffer.value.clone(); count]);
            }
            [buffer, count] | [count, buffer] if buffer.is_buffer() && may_count(count) => {
                return self.contents(&buffer.value, Some(count.value.as_count()?), is_wide);
            }
            [count, rest @ ..] if count.is_for(COUNT) => rest.get(..count.value.as_count()?)?,
            [_, count] if count.is_for(COUNT) => {
                &arguments[..count.value.as_count().filter(|it| *it < 2)?]
            }
            _ => arguments,
        };
        let is_odd = |it: &Argument<'_>| may_be_buffer(it) || it.is_buffer() || it.is_for(PAUSE);
        (!numbers.iter().any(is_odd))
            .then(|| split(numbers.iter().map(|it| it.value.clone()), is_wide))?
    }

    /// The first `count` elements of a buffer, or all of them, as bytes.
    fn contents(
        &mut self,
        buffer: &Value,
        count: Option<usize>,
        is_wide: bool,
    ) -> Option<Vec<Value>> {
        let mut elements = match buffer {
            Value::Null => Vec::new(),
            Value::Pointer(_) if count.is_none() => return None,
            Value::List(start, _) | Value::Pointer(start) => {
                let bits = self.memory.cell(*start).and_then(|cell| cell.slot.bits());
                // Code that sends the first byte of an enum is for a little-endian processor.
                let is_low_byte = count == Some(1) && bits == Some(32);
                if self.is(Language::C) && bits > Some(8) && !is_low_byte && !is_wide {
                    return None;
                }
                let length = self.length(buffer)?;
                self.elements(&Value::List(*start, count.unwrap_or(length).min(length)))?
            }
            _ => self.elements(buffer)?,
        };
        let count = count.unwrap_or(elements.len());
        (count <= elements.len()).then(|| split(elements.drain(..count), is_wide))?
    }
}

/// `None` if a value does not fit.
pub(crate) fn split(values: impl IntoIterator<Item = Value>, is_wide: bool) -> Option<Vec<Value>> {
    let mut bytes = Vec::new();
    for value in values {
        match &value {
            Value::Int(int) if is_wide && (0..=0xFFFF).contains(&int.value) => {
                bytes.extend(int.big_endian(2))
            }
            Value::Int(int) if (-0x80..=0xFF).contains(&int.value) => bytes.push(value),
            Value::Unknown(_) => bytes.extend(vec![value; 1 + usize::from(is_wide)]),
            _ => return None,
        }
    }
    Some(bytes)
}

fn is_byte_or_word(slot: Slot) -> bool {
    slot.bits().is_some_and(|bits| bits <= 16)
}
