//! Which arguments of a call are the bytes that it sends.

use super::{
    machine::{Argument, Call, Machine},
    memory::Slot,
    value::Value,
};
use crate::input::code::{
    ir::{Kind, Storage, Type, Variable, Width},
    meaning::{self, COUNT, DISPLAY, Meaning, PAUSE},
    program::Language,
    words::Words,
};

const BUFFER: &str = "buf buffer data bytes params parameters args ptr table gamma payload kwargs";

impl<'p> Machine<'p> {
    /// The arguments that say what to send, converted and named as the function's prototype says.
    pub(super) fn payload(&mut self, call: &Call<'p>) -> Vec<Argument<'p>> {
        let mut prototypes: Vec<_> = self.program.functions_named(&call.name).take(8).collect();
        // A definition and its prototype are not two overloads.
        if prototypes.iter().any(|it| it.body.is_some()) {
            prototypes.retain(|it| it.body.is_some());
        }
        let prototype = self.overload(&prototypes, &call.arguments, true);
        let declared: &[Variable] = prototype
            .and_then(|it| it.parameters.get(usize::from(it.has_receiver)..))
            .unwrap_or_default();
        let mut arguments = call.arguments.clone();
        for (index, (argument, parameter)) in arguments.iter_mut().zip(declared).enumerate() {
            if parameter.storage == Storage::Rest || argument.parameter.is_some() {
                break;
            }
            if let Slot::Int(width) = self.slot(&parameter.ty) {
                argument.value = argument.value.clone().convert(width);
            }
            let is_before_rest = index > 0
                && declared
                    .get(index + 1)
                    .is_some_and(|it| it.storage == Storage::Rest);
            let is_after_buffer = index + 1 == declared.len()
                && declared[..index]
                    .last()
                    .is_some_and(|it| self.is_buffer(it))
                && !Words::of(&parameter.name).has(PAUSE)
                && matches!(self.slot(&parameter.ty), Slot::Int(Width { bits: 8.., .. }));
            let is_count = is_after_buffer
                || is_before_rest
                    && self.is(Language::C)
                    && !self.is_handle(&call.arguments[index - 1]);
            argument.parameter = Some(if is_count {
                "count".into()
            } else {
                parameter.name.clone()
            });
        }
        // Whatever a prototype puts before the opcode says where to send it.
        let is_opcode = |it: &Argument<'_>| {
            it.parameter
                .as_ref()
                .is_some_and(|it| Words::of(it).only("cmd command opcode op"))
        };
        let before_opcode = arguments.iter().position(is_opcode).unwrap_or(0);
        arguments.drain(..before_opcode);

        let buffer = declared
            .iter()
            .skip(before_opcode)
            .position(|it| self.is_buffer(it));
        let handles = arguments
            .iter()
            .take(buffer.unwrap_or(arguments.len().saturating_sub(1)))
            .enumerate()
            .take_while(|(index, it)| {
                self.is_handle(it) && (*index == 0 || it.value != Value::Null)
            })
            .count();
        // What stands before a lone length is the buffer, whatever its name.
        let is_length =
            |it: &Argument<'_>| it.expr.label().is_some_and(|it| Words::of(it).only(COUNT));
        // So is the second of three arguments to the bus, as in `spi_write_blocking(spi, p, i)`.
        let is_to_bus = handles > 1 && matches!(self.meaning(call), Meaning::Raw { .. });
        let has_buffer = handles > 0
            && matches!(&arguments[handles..], [last] if is_length(last) || is_to_bus)
            && !matches!(arguments[handles - 1].value, Value::Record(_));
        arguments.drain(..handles - usize::from(has_buffer));
        let is_last_handle = |it: &mut Argument<'_>| {
            let name = it.expr.label().map(|it| Words::of(it)).unwrap_or_default();
            matches!(it.value, Value::Unknown(_)) && name.has(DISPLAY) && name.ends_with("id")
        };
        if arguments.len() > 1 {
            arguments.pop_if(is_last_handle);
        }
        arguments.retain(|it| {
            let is_flag = matches!(&it.value, Value::Int(it) if it.width == Width::BOOL);
            let is_mode = it
                .parameter
                .as_ref()
                .is_some_and(|it| Words::of(it).has("timeout keep dc mode is type"));
            !is_flag && !is_mode
        });
        arguments
    }

    /// Whether the parameter is declared as a pointer to bytes or words.
    fn is_buffer(&self, parameter: &Variable) -> bool {
        let Type::Pointer(target) = self.program.resolve(&parameter.ty) else {
            return false;
        };
        is_byte_or_word(self.slot(target))
    }

    pub(super) fn is_handle(&self, argument: &Argument<'_>) -> bool {
        let label = argument.parameter.as_ref().or(argument.expr.label());
        match &argument.value {
            Value::Record(_) | Value::Function(..) | Value::Class(_) => true,
            Value::Pointer(place) if matches!(self.memory.load(*place), Value::Record(_)) => true,
            Value::Pointer(place)
                if self
                    .memory
                    .cell(*place)
                    .is_some_and(|it| is_byte_or_word(it.slot)) =>
            {
                false
            }
            Value::List(..) => false,
            Value::Int(_) => label.is_some_and(|it| meaning::is_bus_number(it)),
            value => [label, value.doubt().name.as_ref()]
                .into_iter()
                .flatten()
                .any(|it| meaning::is_handle(it)),
        }
    }

    /// Whether the arguments are a number and then bytes.
    pub(super) fn is_command_shaped(&mut self, call: &Call<'p>) -> bool {
        let is_bytes = |it: &Argument<'_>| {
            matches!(it.value, Value::List(..) | Value::Pointer(_) | Value::Null)
        };
        match &self.payload(call)[..] {
            [opcode, rest @ ..] => {
                opcode.value.as_int().is_some()
                    && opcode.parameter.as_ref().is_none_or(|it| {
                        it.is_empty()
                            || Words::of(it).has(meaning::COMMAND)
                            || Words::of(it).only("op c addr address")
                    })
                    && rest.iter().take(2).any(is_bytes)
            }
            [] => false,
        }
    }

    /// The bytes that these arguments stand for: numbers, or a buffer with or without its length.
    pub(super) fn bytes_of(
        &mut self,
        arguments: &[Argument<'p>],
        wide: bool,
    ) -> Option<Vec<Value>> {
        let is_buffer = |it: &Argument<'_>| {
            matches!(
                it.value,
                Value::List(..) | Value::Pointer(_) | Value::Null | Value::Text(_)
            )
        };
        let is_named = |it: &Argument<'_>, list| {
            it.parameter
                .as_ref()
                .is_some_and(|it| Words::of(it).has(list) && !Words::of(it).has("chunk max"))
        };
        let may_count =
            |it: &Argument<'_>| !is_buffer(it) && (it.parameter.is_none() || is_named(it, COUNT));
        let is_address = |it: &Argument<'_>| {
            matches!(
                it.expr.kind,
                Kind::AddressOf(_) | Kind::Cast(Type::Pointer(_), _)
            )
        };
        let (buffer, count) = match arguments {
            [buffer] if is_buffer(buffer) => (&buffer.value, None),
            [
                buffer @ Argument {
                    value: Value::Unknown(_),
                    ..
                },
                count,
            ] if is_address(buffer) => {
                return Some(vec![
                    buffer.value.clone();
                    count.value.as_count().filter(|it| *it <= 255)?
                ]);
            }
            [buffer, count] | [count, buffer] if is_buffer(buffer) && may_count(count) => {
                (&buffer.value, Some(count.value.as_count()?))
            }
            [_, count]
                if count.value.as_int() == Some(0)
                    && arguments[0].value.as_int() == Some(0)
                    && is_named(count, COUNT) =>
            {
                (&Value::Null, None)
            }
            [count, rest @ ..] if is_named(count, COUNT) => {
                return self.bytes_of(rest.get(..count.value.as_count()?)?, wide);
            }
            [_, count] if is_named(count, COUNT) => {
                return self.bytes_of(
                    arguments.get(..count.value.as_count().filter(|it| *it < 2)?)?,
                    wide,
                );
            }
            _ if arguments
                .iter()
                .any(|it| is_buffer(it) || is_named(it, PAUSE)) =>
            {
                return None;
            }
            _ => {
                // An unknown argument may as well be a buffer.
                let may_be_buffer = |it: &Argument<'_>| {
                    let cell = it.place.and_then(|it| self.memory.cell(it));
                    it.value.as_int().is_none()
                        && !cell.is_some_and(|it| matches!(it.slot, Slot::Int(_)))
                        && it.expr.label().is_some_and(|it| Words::of(it).has(BUFFER))
                };
                let values = arguments.iter().map(|it| it.value.clone());
                return (!arguments.iter().any(may_be_buffer))
                    .then(|| self.split(values, wide))
                    .flatten();
            }
        };
        let elements = match buffer {
            Value::Null => Vec::new(),
            Value::Pointer(_) if count.is_none() => return None,
            Value::List(start, _) | Value::Pointer(start) => {
                let slot = self.memory.cell(*start).map(|it| it.slot);
                // Code that sends the first byte of an enum is for a little-endian processor.
                let is_low_byte =
                    count == Some(1) && matches!(slot, Some(Slot::Int(Width { bits: 32, .. })));
                if self.is(Language::C)
                    && !is_low_byte
                    && !wide
                    && matches!(slot, Some(Slot::Int(Width { bits: 9.., .. })))
                {
                    return None;
                }
                let length = self.length(buffer)?;
                self.elements(&Value::List(*start, count.unwrap_or(length).min(length)))?
            }
            _ => self.elements(buffer)?,
        };
        self.split(
            elements
                .get(..count.unwrap_or(elements.len()))?
                .iter()
                .cloned(),
            wide,
        )
    }

    /// `None` if a value does not fit.
    pub(super) fn split(
        &mut self,
        values: impl Iterator<Item = Value>,
        wide: bool,
    ) -> Option<Vec<Value>> {
        let mut bytes = Vec::new();
        for value in values {
            match &value {
                Value::Int(int) if wide && (0..=0xFFFF).contains(&int.value) => {
                    let high = super::value::Int {
                        value: int.value >> 8,
                        ..int.clone()
                    };
                    bytes.extend([Value::Int(high), value.convert(Width::BYTE)]);
                }
                Value::Int(int) if (-0x80..=0xFF).contains(&int.value) => bytes.push(value),
                Value::Unknown(_) => bytes.extend(vec![value; 1 + usize::from(wide)]),
                _ => return None,
            }
        }
        Some(bytes)
    }
}

fn is_byte_or_word(slot: Slot) -> bool {
    matches!(slot, Slot::Int(Width { bits: ..=16, .. }))
}
