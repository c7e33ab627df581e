//! Runs a program from one of the places where its init code may start.

use std::collections::{BTreeSet, HashSet};

use super::machine::{Exit, Flow, Machine};
use super::value::Value;
use crate::input::Bus;
use crate::input::code::ir::{At, Expr, Kind, Name, Variable};
use crate::input::code::program::{Function, Language};
use crate::input::code::trace::{self, Step, Topic};
use crate::input::code::{limits, meaning, table::Element, watcher::Role, words::Words};
use crate::{Error, Guess};

const STOPS: &str = "the program stops with an error here";

#[derive(Clone, Debug)]
pub(crate) enum Start<'p> {
    /// The statements outside any function.
    Top,
    /// With the class of its object, which may have inherited it.
    Function(&'p Function, Option<Name>),
    /// A table, the function that it is in, and the fewest commands that it must hold.
    Table(&'p Variable, Option<&'p Function>, usize),
}

pub(crate) struct Run {
    pub(crate) steps: Vec<Step>,
    pub(crate) guesses: Vec<Guess>,
    pub(crate) bus: Option<Bus>,
    pub(crate) opcodes: BTreeSet<u8>,
    /// Whether it came to an init sequence that a gap then hid.
    pub(crate) hid_commands: bool,
    /// The limit that ended it.
    pub(crate) refusal: Option<Error>,
    pub(crate) spent: u64,
    /// The lists in the source whose elements it read.
    pub(crate) tables_read: HashSet<At>,
    pub(crate) undefined: BTreeSet<Name>,
    /// The functions that it called.
    pub(crate) ran: HashSet<At>,
}

impl<'p> Machine<'p> {
    /// `set_elsewhere` are the globals whose first value cannot be relied on.
    pub(crate) fn start(
        mut self,
        start: &Start<'p>,
        is_application: bool,
        set_elsewhere: HashSet<Name>,
    ) -> Run {
        (self.is_application, self.set_elsewhere) = (is_application, set_elsewhere);
        let mut refusal = None;
        match self.begin(start) {
            Err(Exit::Limit(what)) => refusal = Some(limits::exceeded(self.watcher.line, what)),
            Err(Exit::Fail(at)) => self.watcher.remark(at, Topic::Unreadable, STOPS),
            _ => {}
        }
        let (bus, spent) = (self.watcher.finish(), self.spent());
        let steps = self.watcher.steps;
        // With a pin at the wrong level, pixels are not seen to be pixels and count in full.
        let mut remarks = steps.iter().filter_map(Step::remark);
        if let Some(fault) = remarks.find(|it| it.topic == Topic::WrongLevel) {
            refusal = refusal.map(|_| Error::new(fault.subject.clone()));
        }
        Run {
            refusal,
            spent,
            bus,
            guesses: self.watcher.guesses,
            opcodes: steps.iter().filter_map(Step::opcode).collect(),
            hid_commands: self.watcher.has_woken && steps.iter().any(Step::is_gap),
            steps,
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
            Start::Top => self.first_blocks(),
            Start::Function(function, class) => {
                let mut this = None;
                if let Some(class) = class
                    .as_ref()
                    .filter(|_| function.has_receiver || self.is(Language::C))
                {
                    this = Some(Value::Record(self.record(class, false)?));
                }
                let constructors: Vec<_> = class
                    .iter()
                    .flat_map(|it| program.constructors(it))
                    .collect();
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
                    Value::Int(status) if status.value < 0 && self.watcher.has_sent() => {
                        Err(Exit::Fail(status.at))
                    }
                    value => Ok(value),
                }
            }
            Start::Table(variable, function, fewest) => self.table(variable, *function, *fewest),
        }
    }

    /// Runs the statements outside any function. A panel maker's file has a block for the init, and
    /// then others, such as one for sleep.
    fn first_blocks(&mut self) -> Flow {
        let top = &self.program.top;
        let is_block = |it: &Expr| matches!(&it.kind, Kind::Block(parts) if parts.iter().any(|it| matches!(it.kind, Kind::Call(..))));
        let mut parts = top.chunk_by(|_, next| !is_block(next));
        while let Some(part) = parts.next() {
            let has = |role| self.watcher.has_role(&self.watcher.steps, role);
            if is_block(&part[0]) && has(Role::Wake) && has(Role::Light) {
                for left_out in [part].into_iter().chain(parts) {
                    let at = left_out[0].at;
                    self.watcher.remark(at, Topic::Block, at.line.to_string());
                }
                break;
            }
            self.spend(self.watcher.steps.len() / 8)?;
            self.sequence(part)?;
        }
        Ok(Value::Null)
    }

    /// Runs `body` for the values that it sets, and drops what it sends.
    fn quietly(&mut self, body: impl FnOnce(&mut Self) -> Flow) -> Flow<()> {
        let flow = body(self);
        self.watcher.clear();
        self.doubts.clear();
        self.tables_read.clear();
        self.ran.clear();
        match flow {
            Err(exit @ Exit::Limit(_)) => Err(exit),
            _ => Ok(()),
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
        for statement in function.map_or(&[][..], Function::statements) {
            if matches!(statement.kind, Kind::Let(_)) {
                self.quietly(|machine| machine.eval(statement))?;
            }
        }
        let value = self.first_value(variable, false)?;
        self.watcher
            .steps
            .retain(|step| step.topic() == Some(Topic::Unreadable));
        if let Element::List(elements) = self.snapshot(&value, 0) {
            self.spend(200 * elements.len())?;
            self.send_elements(variable.at, &variable.name, &elements, fewest);
        }
        let is_meant = fewest <= 1 || meaning::is_init(&Words::of(&variable.name));
        if !is_meant && !trace::has_commands(&self.watcher.steps) {
            self.watcher.steps.clear();
        }
        Ok(Value::Null)
    }
}
