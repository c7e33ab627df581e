//! The state of one run.

use std::collections::{BTreeSet, HashMap, HashSet};

use ili9341_spec::model::Chip;

use super::{
    memory::Memory,
    value::{Cause, Id, Place, Unknown, Value},
};
use crate::input::{
    code::{
        ir::{At, Expr, Name},
        limits,
        meaning::Meaning,
        program::{Language, Program},
        trace::{Action, Remark, Step, Topic},
    },
    options::Options,
};

/// The ways in which an expression may end without a value.
#[derive(Clone, Debug, PartialEq)]
pub(super) enum Exit {
    Break,
    Continue,
    Return(Value),
    Goto(Name),
    Fail(At),
    /// A function that draws has come to its pixels.
    Drawing,
    /// `main` has come to the loop that it never leaves.
    MainLoop,
    Limit(&'static str),
}

pub(super) type Flow<T = Value> = Result<T, Exit>;

/// The program may have left by `exit`, so what follows may not run.
#[derive(Clone, Debug)]
pub(super) struct Doubt {
    pub(super) at: At,
    pub(super) why: Unknown,
    pub(super) exit: Exit,
    /// Younger objects exist only if the program went on.
    pub(super) first_new: Id,
}

#[derive(Clone, Default)]
pub(super) struct Frame {
    /// Its first entry in [`Machine::variables`].
    pub(super) base: usize,
    pub(super) this: Option<Id>,
    pub(super) owner: Option<Name>,
    pub(super) depth: usize,
    /// Whether what is being evaluated is a number: a byte to send, a mask or a register's value.
    pub(super) wants_value: bool,
}

/// The levels of the pins, as far as they are known.
#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Pins {
    pub(super) dc: Option<bool>,
    pub(super) select: Option<bool>,
    pub(super) reset: Option<bool>,
    pub(super) clock: Option<bool>,
    /// Pins whose names do not say what they are.
    pub(super) others: Vec<(Name, Option<bool>)>,
    pub(super) dc_is_named: bool,
    pub(super) reset_is_used: bool,
    /// A condition that was taken to guard the whole init, so that no command may follow it.
    pub(super) guard: Option<(At, Unknown)>,
    /// The last opcode.
    pub(super) opcode: Option<u8>,
}

/// An argument of a call.
#[derive(Clone)]
pub(super) struct Argument<'p> {
    pub(super) value: Value,
    pub(super) expr: &'p Expr,
    /// Where it was read from.
    pub(super) place: Option<Place>,
    /// The parameter that it is for.
    pub(super) parameter: Option<Name>,
}

pub(super) struct Call<'p> {
    pub(super) at: At,
    pub(super) name: Name,
    /// The name before the dot; empty if there is none.
    pub(super) receiver: Name,
    pub(super) arguments: Vec<Argument<'p>>,
}

pub(in crate::input::code) struct Machine<'p> {
    pub(super) program: &'p Program,
    pub(super) options: &'p Options,
    pub(super) chip: &'p Chip,
    pub(super) memory: Memory,
    pub(super) variables: Vec<(Name, Place)>,
    pub(super) frame: Frame,
    /// Globals and static variables, by the position and name of their declarations.
    pub(super) statics: HashMap<(At, Name), Place>,
    pub(super) meanings: HashMap<(Name, Name), Meaning>,
    pub(super) mnemonics: HashMap<Name, Option<u8>>,
    pub(super) doubts: Vec<Doubt>,
    pub(super) pins: Pins,
    /// The innermost running function whose name says what it sends, and its first step.
    pub(super) sender: Option<(Meaning, usize)>,
    /// How often D/C has been set by its name.
    pub(super) dc_writes: u64,
    /// How often a pin or a port has been set whose name does not say what it is for.
    pub(super) blind_writes: u64,
    /// Whether chip select has been set low, or a pin that may be it.
    pub(super) was_selected: bool,
    /// Where the reset pin was last set.
    pub(super) reset_at: At,
    /// `dc_writes` at the last byte.
    pub(super) dc_writes_at_byte: u64,
    /// `dc_writes` when an opcode was last sent by a function's name.
    pub(super) dc_writes_at_command: Option<u64>,
    /// How many calls have been read by a name that says "command" or "data".
    pub(super) named_sends: u64,
    /// The functions that have been called with an opcode and nothing else.
    pub(super) sent_alone: HashSet<Name>,
    /// The functions that have been called with an opcode, a buffer and its length.
    pub(super) given_buffer: HashSet<Name>,
    /// The numbers that were passed to unknown functions.
    pub(super) leaked: Vec<(At, i64)>,
    /// The steps that had been spent at the last opcode.
    pub(super) spent_at_opcode: u64,
    /// Whether any branch has come to the command that wakes the chip.
    pub(super) has_woken: bool,
    pub(super) is_drawing: bool,
    /// Whether the run began at `main`, `setup` or the top of a script.
    pub(super) is_application: bool,
    /// Globals that are set by functions which this run does not reach.
    pub(super) set_elsewhere: HashSet<Name>,
    /// The pointers by which a caller could have given a table of its own.
    pub(super) taken_as_null: HashSet<Name>,
    /// The line of the input that is running.
    pub(super) line: u32,
    pub(super) nesting: usize,
    pub(super) used: u64,
    pub(super) budget: u64,
    pub(super) steps: Vec<Step>,
    /// The lists in the source whose elements were read.
    pub(super) tables_read: HashSet<At>,
    pub(super) undefined: BTreeSet<Name>,
    /// The functions that have run.
    pub(super) ran: HashSet<At>,
}

impl<'p> Machine<'p> {
    pub(in crate::input::code) fn new(
        program: &'p Program,
        options: &'p Options,
        chip: &'p Chip,
        budget: u64,
    ) -> Self {
        Self {
            program,
            options,
            chip,
            memory: Memory::new(),
            variables: Vec::new(),
            frame: Frame::default(),
            statics: HashMap::new(),
            meanings: HashMap::new(),
            mnemonics: HashMap::new(),
            doubts: Vec::new(),
            pins: Pins::default(),
            sender: None,
            dc_writes: 0,
            blind_writes: 0,
            was_selected: false,
            reset_at: At::default(),
            dc_writes_at_byte: 0,
            dc_writes_at_command: None,
            named_sends: 0,
            sent_alone: HashSet::new(),
            given_buffer: HashSet::new(),
            leaked: Vec::new(),
            spent_at_opcode: 0,
            has_woken: false,
            is_drawing: false,
            is_application: false,
            set_elsewhere: HashSet::new(),
            taken_as_null: HashSet::new(),
            line: 0,
            nesting: 0,
            used: 0,
            budget,
            steps: Vec::new(),
            tables_read: HashSet::new(),
            undefined: BTreeSet::new(),
            ran: HashSet::new(),
        }
    }

    pub(super) fn is(&self, language: Language) -> bool {
        self.program.language == language
    }

    pub(super) fn spent(&self) -> u64 {
        self.used + self.memory.work
    }

    pub(super) fn spend(&mut self, steps: usize) -> Flow<()> {
        self.used += steps as u64;
        match () {
            () if self.spent() > self.budget => Err(Exit::Limit("the code runs for too long")),
            () if self.memory.size > limits::CELLS => {
                Err(Exit::Limit("the code needs too much memory"))
            }
            () if self.steps.len() > limits::SENT => Err(Exit::Limit("the code sends too much")),
            () => Ok(()),
        }
    }

    /// The line of the input for `at`. For a header, that is the line which led there.
    fn line_of(&self, at: At) -> u32 {
        if at.file == 0 && at.line > 0 {
            at.line
        } else {
            self.line.max(1)
        }
    }

    pub(super) fn has_sent(&self) -> bool {
        self.pins.opcode.is_some()
    }

    pub(super) fn emit(&mut self, at: At, action: Action) {
        if let (Action::Command(_), Some((at, why))) = (&action, self.pins.guard.clone()) {
            self.undecided(at, &why);
        }
        match self.doubts.last() {
            Some(_) if matches!(action, Action::Delay(_)) && !self.has_sent() => {}
            Some(Doubt { at, why, .. }) => self.undecided(*at, &why.clone()),
            None => {
                if let Action::Command(opcode) = action {
                    self.pins.opcode = Some(opcode);
                }
                let step = Step {
                    line: self.line_of(at),
                    action,
                };
                if step.is_byte() {
                    self.dc_writes_at_byte = self.dc_writes;
                }
                self.steps.push(step);
            }
        }
    }

    pub(super) fn remark(&mut self, at: At, topic: Topic, subject: impl Into<String>) {
        self.used += 20;
        let remark = Remark {
            at,
            topic,
            subject: subject.into(),
        };
        if self.steps.last().and_then(Step::remark) != Some(&remark) {
            let (line, action) = (self.line_of(at), Action::Remark(remark.into()));
            self.steps.push(Step { line, action });
        }
    }

    /// What is sent hangs on the condition at `at`.
    pub(super) fn undecided(&mut self, at: At, why: &Unknown) {
        match why.cause {
            Cause::PastEnd => self.remark(at, Topic::PastEnd, ""),
            _ => self.remark(
                at,
                Topic::RunTimeBranch,
                why.name.as_deref().unwrap_or_default(),
            ),
        }
    }

    pub(super) fn store(&mut self, place: Place, value: Value) {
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
    pub(super) fn scoped(&mut self, body: impl FnOnce(&mut Self) -> Flow) -> Flow {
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

    pub(super) fn wanting_value<T>(&mut self, wants: bool, body: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.frame.wants_value, wants);
        let result = body(self);
        self.frame.wants_value = outer;
        result
    }

    /// The elements of a list, a range, a string, or what follows a pointer.
    pub(super) fn elements(&mut self, value: &Value) -> Option<Vec<Value>> {
        let (start, length) = match *value {
            Value::List(start, _) | Value::Pointer(start) => (start, self.length(value)?),
            Value::Text(ref text) if text.is_ascii() => {
                self.used += text.len() as u64;
                return Some(text.bytes().map(|it| Value::int(it.into())).collect());
            }
            Value::Range(start, _, step) => {
                let length = self.length(value).filter(|it| *it < limits::CELLS / 4)?;
                self.used += length as u64;
                return Some(
                    (0..length as i64)
                        .map(|it| Value::int(start.wrapping_add(it.wrapping_mul(step))))
                        .collect(),
                );
            }
            _ => return None,
        };
        self.used += length as u64 / 2;
        self.note_read(start.id);
        let cells = self
            .memory
            .object(start.id)
            .cells
            .get(start.index..)?
            .get(..length)?;
        Some(cells.iter().map(|it| it.value.clone()).collect())
    }

    pub(super) fn length(&self, value: &Value) -> Option<usize> {
        match *value {
            Value::List(start, _) | Value::Pointer(start)
                if self.memory.object(start.id).is_vague =>
            {
                None
            }
            Value::List(_, length) if length != GROWABLE => Some(length),
            Value::List(start, _) | Value::Pointer(start) => self
                .memory
                .object(start.id)
                .cells
                .len()
                .checked_sub(start.index),
            Value::Range(start, end, step) => {
                let (span, step) = (
                    end.checked_sub(start)?.checked_mul(step.signum())?,
                    step.unsigned_abs(),
                );
                (step > 0)
                    .then(|| span.max(0).unsigned_abs().div_ceil(step))?
                    .try_into()
                    .ok()
            }
            Value::Text(ref text) => Some(text.chars().count()),
            _ => None,
        }
    }

    /// A new list. Those of Python and Rust may grow later.
    pub(super) fn list(&mut self, values: Vec<Value>) -> Value {
        match self.memory.list(values) {
            Value::List(start, _) if !self.is(Language::C) && !self.is(Language::Go) => {
                Value::List(start, GROWABLE)
            }
            list => list,
        }
    }

    pub(super) fn note_read(&mut self, id: Id) {
        let object = self.memory.object(id);
        if object.at.line > 0 && object.cells.len() > 1 {
            self.tables_read.insert(object.at);
        }
    }
}

/// As the length of a list: it ends where its object does.
pub(super) const GROWABLE: usize = usize::MAX;
