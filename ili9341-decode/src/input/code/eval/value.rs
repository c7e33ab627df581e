//! Values, and arithmetic on them.

use std::rc::Rc;

use crate::input::code::ir::{At, Name, Op, Width};
use crate::input::code::program::Language;

/// An object in memory.
pub(crate) type Id = usize;

/// A variable, an element or a field.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Place {
    pub(crate) id: Id,
    pub(crate) index: usize,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Value {
    /// An attribute that has not been assigned.
    Unset,
    Unknown(Unknown),
    Int(Int),
    Float(f64),
    /// A length of time, in seconds.
    Time(f64),
    Text(Name),
    Null,
    /// An error that is returned to the caller.
    Failure,
    /// The first element and the length of an array, slice, list or tuple.
    List(Place, usize),
    /// The start, the end and the step.
    Range(i64, i64, i64),
    Pointer(Place),
    Record(Id),
    /// With the object that it is bound to.
    Function(Name, Option<Id>),
    Closure(Rc<Closure>),
    Class(Name),
}

#[derive(Debug, PartialEq)]
pub(crate) struct Closure {
    pub(crate) function: usize,
    pub(crate) variables: Vec<(Name, Place)>,
    pub(crate) this: Option<Id>,
}

#[derive(Clone, Debug)]
pub(crate) struct Int {
    pub(crate) value: i64,
    pub(crate) width: Width,
    /// Where it was written, so that a command from a table gets the line of its row.
    pub(crate) at: At,
    /// The constant that it came from.
    pub(crate) name: Option<Name>,
    /// That constant is not defined; it is a command's mnemonic.
    pub(crate) is_mnemonic: bool,
}

impl PartialEq for Int {
    fn eq(&self, other: &Self) -> bool {
        self.value == other.value
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Unknown {
    /// What it depends on.
    pub(crate) name: Option<Name>,
    pub(crate) cause: Cause,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Cause {
    RunTime,
    /// The name has no definition.
    Undefined,
    /// It is one of several tables, and the name is that of the condition which chooses.
    Branch,
    /// It was read from beyond the end of an array.
    PastEnd,
    /// A long loop that changes it was not run to its end.
    CutShort,
    /// It says whether a call succeeded.
    Status,
}

impl Unknown {
    pub(crate) const fn unnamed(cause: Cause) -> Self {
        Self { name: None, cause }
    }
}

impl Int {
    pub(crate) fn new(value: i64, width: Width) -> Self {
        Self {
            value,
            width,
            at: At::default(),
            name: None,
            is_mnemonic: false,
        }
    }

    /// Its last `count` bytes, the highest first.
    pub(crate) fn big_endian(&self, count: usize) -> Vec<Value> {
        let byte = |index: usize| self.with(self.value >> (8 * index)).convert(Width::BYTE);
        (0..count).rev().map(byte).collect()
    }

    /// Another value from the same place in the source.
    pub(crate) fn with(&self, value: i64) -> Self {
        let mut int = self.clone();
        int.value = value;
        int
    }

    /// A constant as the source has it at `at`.
    pub(crate) fn written(self, at: At, name: Option<Name>) -> Value {
        Value::Int(Self { at, name, ..self })
    }

    /// As a variable of that type would hold it.
    pub(crate) fn convert(self, width: Width) -> Value {
        let value = match width.bits {
            1 => (self.value != 0).into(),
            64 if !width.signed && self.value < 0 => return Value::UNKNOWN,
            0 | 64.. => self.value,
            bits if width.signed => self.value << (64 - bits) >> (64 - bits),
            bits => self.value & ((1 << bits) - 1),
        };
        Value::Int(Self {
            value,
            width,
            ..self
        })
    }
}

impl Value {
    pub(crate) const UNKNOWN: Self = Self::Unknown(Unknown::unnamed(Cause::RunTime));

    pub(crate) fn unknown(name: &Name, cause: Cause) -> Self {
        let name = Some(name.clone());
        Self::Unknown(Unknown { name, cause })
    }

    pub(crate) fn int(value: i64) -> Self {
        Self::Int(Int::new(value, Width::ANY))
    }

    pub(crate) fn count(value: usize) -> Self {
        Self::int(value as i64)
    }

    pub(crate) fn truth(value: bool) -> Self {
        Self::Int(Int::new(value.into(), Width::BOOL))
    }

    pub(crate) fn as_int(&self) -> Option<i64> {
        match self {
            Self::Int(int) => Some(int.value),
            _ => None,
        }
    }

    /// The first element of a list, or what a pointer points to.
    pub(crate) fn start(&self) -> Option<Place> {
        match self {
            Self::List(start, _) | Self::Pointer(start) => Some(*start),
            _ => None,
        }
    }

    pub(crate) fn as_record(&self) -> Option<Id> {
        match self {
            Self::Record(id) => Some(*id),
            _ => None,
        }
    }

    pub(crate) fn as_count(&self) -> Option<usize> {
        self.as_int()?.try_into().ok()
    }

    pub(crate) fn as_float(&self) -> Option<f64> {
        match self {
            Self::Float(value) => Some(*value),
            _ => Some(self.as_int()? as f64),
        }
    }

    /// Why the value is not known. It has no name if it is known, but of no use where it stands.
    pub(crate) fn doubt(&self) -> Unknown {
        match self {
            Self::Unknown(unknown) => unknown.clone(),
            _ => Unknown::unnamed(Cause::RunTime),
        }
    }

    /// An unknown value that depends on this one.
    pub(crate) fn blurred(&self) -> Self {
        Self::Unknown(self.doubt())
    }

    pub(crate) fn refers_to_memory(&self) -> bool {
        self.start().is_some()
            || matches!(
                self,
                Self::Record(_) | Self::Function(..) | Self::Closure(_)
            )
    }

    pub(crate) fn convert(self, width: Width) -> Self {
        match self {
            Self::Int(int) => int.convert(width),
            Self::Float(value) if width == Width::BOOL => Self::truth(value != 0.0),
            Self::Float(value) => Int::new(value as i64, width).convert(width),
            other => other,
        }
    }
}

/// Arithmetic and comparison of numbers and times.
pub(crate) fn arithmetic(op: Op, left: &Value, right: &Value, language: Language) -> Value {
    let is_ticks = right
        .doubt()
        .name
        .is_some_and(|name| name.starts_with("portTICK_"));
    let is_exact = op != Op::Divide || language != Language::Python;
    let result = match (left, right) {
        (Value::Int(left), Value::Int(right)) if is_exact => integers(op, left, right, language),
        // FreeRTOS's way from milliseconds to ticks.
        (Value::Int(millis), _) if op == Op::Divide && is_ticks => {
            Some(Value::Time(millis.value as f64 / 1e3))
        }
        (Value::Unknown(one), Value::Unknown(two))
            if two.cause == Cause::Status || one.name.is_none() =>
        {
            Some(right.clone())
        }
        (Value::Unknown(_), _) => Some(left.clone()),
        (_, Value::Unknown(_)) => Some(right.clone()),
        (Value::Time(one), Value::Time(two)) if op == Op::Add => Some(Value::Time(one + two)),
        (Value::Time(time), other) | (other, Value::Time(time)) if op == Op::Multiply => {
            other.as_float().map(|it| Value::Time(time * it))
        }
        (Value::Time(time), other) if other.as_int() == Some(0) && op != Op::Divide => {
            compare(op, *time, 0.0)
        }
        (Value::Time(time), other) if op == Op::Divide => {
            other.as_float().map(|it| Value::Time(time / it))
        }
        _ => floats(op, left, right),
    };
    result.unwrap_or(Value::UNKNOWN)
}

fn compare<T: PartialOrd>(op: Op, left: T, right: T) -> Option<Value> {
    Some(Value::truth(match op {
        Op::Equal => left == right,
        Op::NotEqual => left != right,
        Op::Less => left < right,
        Op::LessOrEqual => left <= right,
        Op::Greater => left > right,
        Op::GreaterOrEqual => left >= right,
        _ => return None,
    }))
}

fn floats(op: Op, left: &Value, right: &Value) -> Option<Value> {
    let (left, right) = (left.as_float()?, right.as_float()?);
    Some(Value::Float(match op {
        Op::Add => left + right,
        Op::Subtract => left - right,
        Op::Multiply => left * right,
        Op::Divide if right != 0.0 => left / right,
        _ => return compare(op, left, right),
    }))
}

/// The type that C computes in.
pub(crate) fn promoted(width: Width, language: Language) -> Width {
    match language {
        Language::C if width.bits < 32 => Width::INT,
        Language::Python => Width::ANY,
        _ => width,
    }
}

fn integers(op: Op, left: &Int, right: &Int, language: Language) -> Option<Value> {
    let [one, two] = [left, right].map(|it| promoted(it.width, language));
    let is_shift = matches!(op, Op::ShiftLeft | Op::ShiftRight);
    let width = match one.bits.cmp(&two.bits) {
        _ if is_shift => one,
        std::cmp::Ordering::Less => two,
        std::cmp::Ordering::Equal if one.signed => two,
        _ => one,
    };
    let in_width = |it: &Int| Int::new(it.value, width).convert(width).as_int();
    let a = in_width(left)?;
    let b = is_shift
        .then_some(right.value)
        .or_else(|| in_width(right))?;
    let widest = if width.bits == 32 { 32 } else { 63 };
    let shift = || u32::try_from(b).ok().filter(|bits| *bits < widest);
    let floor = || Some(a.checked_div(b)? - i64::from(a % b != 0 && (a < 0) != (b < 0)));
    let value = match op {
        Op::Add => a.checked_add(b)?,
        Op::Subtract => a.checked_sub(b)?,
        Op::Multiply if width.bits == 32 => a.wrapping_mul(b),
        Op::Multiply => a.checked_mul(b)?,
        Op::Divide => a.checked_div(b)?,
        Op::FloorDivide => floor()?,
        Op::Remainder if language == Language::Python => a.checked_sub(floor()?.checked_mul(b)?)?,
        Op::Remainder => a.checked_rem(b)?,
        Op::Power => a.checked_pow(b.try_into().ok()?)?,
        Op::ShiftLeft => a.checked_mul(1 << shift()?)?,
        Op::ShiftRight => a >> shift()?,
        Op::BitAnd => a & b,
        Op::BitOr => a | b,
        Op::BitXor => a ^ b,
        _ => return compare(op, a, b),
    };
    let result = Int {
        value,
        width,
        at: if left.at.line > 0 { left.at } else { right.at },
        name: left.name.clone().or_else(|| right.name.clone()),
        is_mnemonic: left.is_mnemonic || right.is_mnemonic,
    };
    Some(result.convert(width))
}
