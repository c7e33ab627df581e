//! Runs a program from one of the places where its init code may start.

use std::collections::{BTreeSet, HashMap, HashSet};

use ili9341_spec::model::Payload;

use super::{
    machine::{Exit, Flow, Machine},
    value::Value,
};
use crate::{
    Error,
    input::code::{
        ir::{At, Expr, Kind, Name, Variable},
        limits, meaning, padding,
        program::{Function, Language},
        table::{self, Element},
        trace::{self, Action, Step, Topic},
        words::Words,
    },
    input::text::quote,
};

#[derive(Clone, Debug)]
pub(in crate::input::code) enum Start<'p> {
    /// The statements outside any function.
    Top,
    /// With the class of its object, which may have inherited it.
    Function(&'p Function, Option<Name>),
    /// A table, the function that it is in, and the fewest commands that it must hold.
    Table(&'p Variable, Option<&'p Function>, usize),
}

pub(in crate::input::code) struct Run {
    pub(in crate::input::code) steps: Vec<Step>,
    pub(in crate::input::code) opcodes: BTreeSet<u8>,
    /// Whether it came to an init sequence that a gap then hid.
    pub(in crate::input::code) hid_commands: bool,
    /// The limit that ended it.
    pub(in crate::input::code) refusal: Option<Error>,
    pub(in crate::input::code) spent: u64,

    /// The lists in the source whose elements it read.
    pub(in crate::input::code) tables_read: HashSet<At>,
    pub(in crate::input::code) undefined: BTreeSet<Name>,
    /// The functions that it called.
    pub(in crate::input::code) ran: HashSet<At>,
}

impl<'p> Machine<'p> {
    /// `set_elsewhere` are the globals whose first value cannot be relied on.
    pub(in crate::input::code) fn start(
        mut self,
        start: &Start<'p>,
        is_application: bool,
        set_elsewhere: HashSet<Name>,
    ) -> Run {
        (self.is_application, self.set_elsewhere) = (is_application, set_elsewhere);
        let refusal = match self.begin(start) {
            Err(Exit::Limit(what)) => Some(limits::exceeded(self.line, what)),
            Err(Exit::Fail(at)) => {
                (
                    self.remark(
                        at,
                        Topic::Unreadable,
                        "the program stops with an error here",
                    ),
                    None,
                )
                    .1
            }
            _ => None,
        };
        self.settle_counts();
        if self.pins.reset_is_used {
            // The pauses around the reset pin are no part of the sequence.
            let mut has_sent = false;
            self.steps.retain(|it| {
                has_sent |= it.is_byte();
                has_sent || !matches!(it.action, Action::Delay(_))
            });
        }
        if let Some(steps) = padding::without(&self.steps) {
            self.steps = steps;
            self.remark(At::default(), Topic::Assumed, "each parameter has a zero byte before it, as boards with shift registers need; the listing shows what the chip gets");
        }
        Run {
            refusal,
            spent: self.spent(),
            opcodes: self.steps.iter().filter_map(Step::opcode).collect(),
            hid_commands: self.has_woken && self.steps.iter().any(Step::is_gap),

            steps: self.steps,
            tables_read: self.tables_read,
            undefined: self.undefined,
            ran: self.ran,
        }
    }

    fn begin(&mut self, start: &Start<'p>) -> Flow {
        let program = self.program;
        if self.is(Language::Python) && !matches!(start, Start::Top) {
            self.define_module()?;
        }
        match start {
            Start::Top => self.sequence(&program.top),
            Start::Function(function, class) => {
                let this = match class
                    .as_ref()
                    .filter(|_| function.has_receiver || self.is(Language::C))
                {
                    Some(class) => Some(Value::Record(self.record(class, false)?)),
                    None => None,
                };
                let constructors = class
                    .iter()
                    .flat_map(|it| program.constructors(it))
                    .collect::<Vec<_>>();
                if !constructors.is_empty() && !function.is_constructor() {
                    // Of several constructors, what they agree on counts.
                    let construct = |machine: &mut Self, index: usize| {
                        machine.run(constructors[index], this.clone(), &[], &[])
                    };
                    let why = Value::UNKNOWN.doubt();
                    self.quietly(|machine| {
                        machine.either(function.at, &why, constructors.len().min(16), &construct)
                    })?;
                }
                match self.run(function, this, &[], &[])? {
                    Value::Int(status) if status.value < 0 && self.has_sent() => {
                        Err(Exit::Fail(status.at))
                    }
                    value => Ok(value),
                }
            }
            Start::Table(variable, function, fewest) => self.table(variable, *function, *fewest),
        }
    }

    /// Decides whether `send(0xC5, 2, 0x3E, 0x28)` has a count, where no prototype says.
    fn settle_counts(&mut self) {
        // By function: the calls that have no count, those that may, and those that surely do.
        let mut tallies = HashMap::<Name, [usize; 3]>::new();
        let mut takes_nothing = false;
        for step in &self.steps {
            match &step.action {
                Action::Command(opcode) => {
                    takes_nothing = self
                        .chip
                        .command_at(*opcode)
                        .is_some_and(|it| it.payload == Payload::None);
                }
                Action::MaybeCount(count, fits, name) => {
                    let kind =
                        usize::from(*fits) + usize::from(*fits && (*count > 0 || takes_nothing));
                    tallies.entry(name.clone()).or_default()[kind] += 1;
                }
                _ => {}
            }
        }
        let mut steps = std::mem::take(&mut self.steps).into_iter().peekable();
        while let Some(step) = steps.next() {
            let Action::MaybeCount(byte, fits, name) = &step.action else {
                self.steps.push(step);
                continue;
            };
            // In `send(0x11, 0, 0)`, the zeros stand where other calls have a buffer and its length.
            if *byte == 0
                && self.is(Language::C)
                && self.given_buffer.contains(name)
                && steps.next_if(|it| it.action == Action::Byte(0)).is_some()
            {
                continue;
            }
            let [without, _, with] = tallies[name];
            let at = At {
                line: step.line,
                ..At::default()
            };
            match (without, with) {
                _ if with == 0 || with <= 2 * without || self.sent_alone.contains(name) => {
                    self.steps.push(Step {
                        action: Action::Byte(*byte),
                        ..step
                    });
                }
                _ if *fits && with > 1 => {
                    self.remark(
                        at,
                        Topic::Assumed,
                        format!("{} is taken to have a count after the opcode", quote(name)),
                    );
                }
                _ => {
                    let message = format!(
                        "the argument after the opcode of {} may be a count or a parameter",
                        quote(name)
                    );
                    self.remark(at, Topic::Unreadable, message);
                }
            }
        }
    }

    /// Runs `body` for the values that it sets, and drops what it sends.
    fn quietly(&mut self, body: impl FnOnce(&mut Self) -> Flow) -> Flow<()> {
        let flow = body(self);
        (self.steps, self.doubts, self.pins) = Default::default();
        self.tables_read.clear();
        self.ran.clear();
        if let Err(exit @ Exit::Limit(_)) = flow {
            Err(exit)
        } else {
            Ok(())
        }
    }

    /// Runs the statements of a Python module that give its names their values.
    fn define_module(&mut self) -> Flow<()> {
        for statement in &self.program.top {
            if !matches!(statement.kind, Kind::Loop(_)) {
                self.quietly(|machine| machine.eval(statement))?;
            }
        }
        Ok(())
    }

    fn table(
        &mut self,
        variable: &'p Variable,
        function: Option<&'p Function>,
        fewest: usize,
    ) -> Flow {
        self.frame.owner = function.map_or(&variable.owner, |it| &it.owner).clone();
        if let Some(Expr {
            kind: Kind::Block(statements),
            ..
        }) = function.and_then(|it| it.body.as_ref())
        {
            for statement in statements
                .iter()
                .filter(|it| matches!(it.kind, Kind::Let(_)))
            {
                self.quietly(|machine| machine.eval(statement))?;
            }
        }
        let value = self.first_value(variable, false)?;
        self.steps
            .retain(|it| it.remark().is_some_and(|it| it.topic == Topic::Unreadable));
        if let Element::List(elements) = self.snapshot(&value, 0) {
            self.spend(200 * elements.len())?;
            if let Some(reading) = table::read(&variable.name, &elements, self.chip, fewest) {
                self.send_reading(variable.at, &variable.name, reading)?;
            }
        }
        if !trace::has_commands(&self.steps)
            && fewest > 1
            && !meaning::is_init(&Words::of(&variable.name))
        {
            self.steps.clear();
        }
        Ok(Value::Null)
    }
}
