//! The state of one run.

use std::collections::{BTreeSet, HashMap, HashSet};

use ili9341_spec::model::Chip;

use super::memory::Memory;
use super::value::{Cause, Id, Place, Unknown, Value};
use crate::input::code::ir::{At, Expr, Name};
use crate::input::code::program::{Language, Program};
use crate::input::code::{limits, meaning::Verdict, watcher::Watcher};
use crate::input::options::Options;

/// The ways in which an expression may end without a value.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Exit {
    Break,
    Continue,
    Return(Value),
    Goto(Name),
    Fail(At),
    /// `main` has come to the loop that it never leaves.
    MainLoop,
    Limit(&'static str),
}

pub(crate) type Flow<T = Value> = Result<T, Exit>;

/// The program may have left by `exit`, so what follows may not run.
#[derive(Clone, Debug)]
pub(crate) struct Doubt {
    pub(crate) at: At,
    pub(crate) why: Unknown,
    pub(crate) exit: Exit,
    /// Younger objects exist only if the program went on.
    pub(crate) first_new: Id,
}

#[derive(Clone, Default)]
pub(crate) struct Frame {
    /// Its first entry in [`Machine::variables`].
    pub(crate) base: usize,
    pub(crate) this: Option<Id>,
    pub(crate) owner: Option<Name>,
    pub(crate) depth: usize,
    /// Whether what is being evaluated is a number: a byte to send, a mask or a register's value.
    pub(crate) wants_value: bool,
    /// The watcher's count of steps and of settings when the call began.
    pub(crate) first_step: usize,
    pub(crate) settings: u64,
}

/// An argument of a call.
#[derive(Clone)]
pub(crate) struct Argument<'p> {
    pub(crate) value: Value,
    pub(crate) expr: &'p Expr,
    /// Where it was read from.
    pub(crate) place: Option<Place>,
    /// The parameter that it is for.
    pub(crate) parameter: Option<Name>,
}

pub(crate) struct Call<'p> {
    pub(crate) at: At,
    pub(crate) name: Name,
    /// The name before the dot; empty if there is none.
    pub(crate) receiver: Name,
    pub(crate) verdict: Verdict,
    pub(crate) arguments: Vec<Argument<'p>>,
    /// The arguments that a HAL's signature has set aside.
    pub(crate) unused: Vec<Argument<'p>>,
}

impl<'p> Call<'p> {
    /// The same call with other arguments.
    pub(crate) fn with(&self, arguments: Vec<Argument<'p>>) -> Self {
        let (name, receiver) = (self.name.clone(), self.receiver.clone());
        Self {
            name,
            receiver,
            arguments,
            unused: Vec::new(),
            ..*self
        }
    }
}

pub(crate) struct Machine<'p> {
    pub(crate) program: &'p Program,
    pub(crate) options: &'p Options,
    pub(crate) chip: &'p Chip,
    pub(crate) watcher: Watcher,
    pub(crate) memory: Memory,
    pub(crate) variables: Vec<(Name, Place)>,
    pub(crate) frame: Frame,
    /// Globals and static variables, by the position and name of their declarations.
    pub(crate) statics: HashMap<(At, Name), Place>,
    pub(crate) doubts: Vec<Doubt>,
    /// The numbers that were passed to unknown functions.
    pub(crate) leaked: Vec<(At, i64)>,
    /// Whether the run began at `main`, `setup` or the top of a script.
    pub(crate) is_application: bool,
    /// Globals that are set by functions which this run does not reach.
    pub(crate) set_elsewhere: HashSet<Name>,
    /// The pointers by which a caller could have given a table of its own.
    pub(crate) taken_as_null: HashSet<Name>,
    pub(crate) nesting: usize,
    pub(crate) used: u64,
    budget: u64,
    /// The lists in the source whose elements were read.
    pub(crate) tables_read: HashSet<At>,
    pub(crate) undefined: BTreeSet<Name>,
    /// The functions that have run.
    pub(crate) ran: HashSet<At>,
}

impl<'p> Machine<'p> {
    pub(crate) fn new(
        program: &'p Program,
        options: &'p Options,
        chip: &'p Chip,
        budget: u64,
    ) -> Self {
        Self {
            program,
            options,
            chip,
            watcher: Watcher::new(chip),
            memory: Memory::new(),
            variables: Vec::new(),
            frame: Frame::default(),
            statics: HashMap::new(),
            doubts: Vec::new(),
            leaked: Vec::new(),
            is_application: false,
            set_elsewhere: HashSet::new(),
            taken_as_null: HashSet::new(),
            nesting: 0,
            used: 0,
            budget,
            tables_read: HashSet::new(),
            undefined: BTreeSet::new(),
            ran: HashSet::new(),
        }
    }

    /// The watcher, once it knows where the program stands.
    pub(crate) fn bus(&mut self) -> &mut Watcher {
        let mut doubts = self.doubts.iter();
        let cut = doubts.find(|doubt| doubt.why.cause == Cause::CutShort);
        let doubt = cut.or(self.doubts.last());
        self.watcher.doubt = doubt.map(|doubt| (doubt.at, doubt.why.clone()));
        self.watcher.depth = self.frame.depth;
        &mut self.watcher
    }

    pub(crate) fn is(&self, language: Language) -> bool {
        self.program.language == language
    }

    pub(crate) fn spent(&self) -> u64 {
        self.used + self.memory.work + self.watcher.work
    }

    pub(crate) fn spend(&mut self, steps: usize) -> Flow<()> {
        self.used += steps as u64;
        if self.spent() > self.budget {
            Err(Exit::Limit("the code runs for too long"))
        } else if self.memory.size > limits::CELLS {
            Err(Exit::Limit("the code needs too much memory"))
        } else if self.watcher.steps.len() > limits::SENT {
            Err(Exit::Limit("the code sends too much"))
        } else {
            Ok(())
        }
    }

    pub(crate) fn store(&mut self, place: Place, value: Value) {
        let doubt = self.doubts.last().filter(|it| {
            place.id < it.first_new || self.statics.values().any(|it| it.id == place.id)
        });
        let value = match (doubt, self.memory.load(place)) {
            (Some(_), old @ Value::Unknown(_)) => old,
            (Some(doubt), old) if old != value => Value::Unknown(doubt.why.clone()),
            _ => value,
        };
        self.memory.store(place, value);
    }

    /// Runs `body` with variables of its own.
    pub(crate) fn scoped(&mut self, body: impl FnOnce(&mut Self) -> Flow) -> Flow {
        let (variables, outer) = (self.variables.len(), self.memory.enter_block());
        let flow = body(self);
        self.variables.truncate(variables);
        let result = match &flow {
            Ok(value) | Err(Exit::Return(value)) => Some(value),
            Err(_) => None,
        };
        self.memory.leave_block(outer, result);
        flow
    }

    pub(crate) fn wanting_value<T>(&mut self, wants: bool, body: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.frame.wants_value, wants);
        let result = body(self);
        self.frame.wants_value = outer;
        result
    }

    /// The elements of a list, a range, a string, or what follows a pointer.
    pub(crate) fn elements(&mut self, value: &Value) -> Option<Vec<Value>> {
        let (start, length) = match *value {
            Value::List(start, _) | Value::Pointer(start) => (start, self.length(value)?),
            Value::Text(ref text) if text.is_ascii() => {
                self.used += text.len() as u64;
                return Some(text.bytes().map(|it| Value::int(it.into())).collect());
            }
            Value::Range(start, _, step) => {
                let length = self.length(value).filter(|it| *it < limits::CELLS / 4)?;
                self.used += length as u64;
                let nth = |index| Value::int(start.wrapping_add(step.wrapping_mul(index)));
                return Some((0..length as i64).map(nth).collect());
            }
            _ => return None,
        };
        self.used += length as u64 / 2;
        self.note_read(start.id);
        let cells = self.memory.object(start.id).cells.get(start.index..)?;
        let cells = cells.get(..length)?;
        Some(cells.iter().map(|it| it.value.clone()).collect())
    }

    pub(crate) fn length(&self, value: &Value) -> Option<usize> {
        let object = value.start().map(|start| self.memory.object(start.id));
        match *value {
            _ if object.is_some_and(|object| object.is_vague) => None,
            Value::List(_, length) if length != GROWABLE => Some(length),
            Value::List(start, _) | Value::Pointer(start) => {
                object?.cells.len().checked_sub(start.index)
            }
            Value::Range(start, end, step) if step != 0 => {
                let span = end.checked_sub(start)?.checked_mul(step.signum())?.max(0);
                usize::try_from(span.unsigned_abs().div_ceil(step.unsigned_abs())).ok()
            }
            Value::Text(ref text) => Some(text.chars().count()),
            _ => None,
        }
    }

    /// A new list. Those of Python and Rust may grow later.
    pub(crate) fn list(&mut self, values: Vec<Value>) -> Value {
        match self.memory.list(values) {
            Value::List(start, _) if !self.is(Language::C) && !self.is(Language::Go) => {
                Value::List(start, GROWABLE)
            }
            list => list,
        }
    }

    pub(crate) fn note_read(&mut self, id: Id) {
        let object = self.memory.object(id);
        if object.at.line > 0 && object.cells.len() > 1 {
            self.tables_read.insert(object.at);
        }
    }
}

/// As the length of a list: it ends where its object does.
pub(crate) const GROWABLE: usize = usize::MAX;
