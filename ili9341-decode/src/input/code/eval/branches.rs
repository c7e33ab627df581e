//! Conditions that only the running program knows: every branch is run, and they are compared.

use std::mem::discriminant;

use super::machine::{Doubt, Exit, Flow, Machine};
use super::memory::Changes;
use super::value::{Cause, Unknown, Value};
use crate::input::code::ir::{At, Width};
use crate::input::code::meaning::{self, Signal};
use crate::input::code::trace::{self, Action, Step, Topic};
use crate::input::code::watcher::{Pins, Role};
use crate::input::code::words::Words;
use crate::input::text::quote;

const HAS_RESET_PIN: &str =
    "the board is taken to have a reset pin; without one, the code sends a soft reset here";

/// What one branch did, before it was undone.
struct Arm {
    flow: Flow,
    steps: Vec<Step>,
    changes: Changes,
    pins: Pins,
    doubts: Vec<Doubt>,
}

impl Arm {
    fn is_quiet(&self) -> bool {
        !self.steps.iter().any(Step::is_byte)
    }
}

impl Machine<'_> {
    pub(crate) fn either(
        &mut self,
        at: At,
        why: &Unknown,
        count: usize,
        run: &dyn Fn(&mut Self, usize) -> Flow,
    ) -> Flow {
        let mut arms = Vec::new();
        for index in 0..count {
            let (trial, before) = (self.memory.begin(), self.watcher.mark());
            let (doubts, variables) = (self.doubts.len(), self.variables.len());
            let flow = run(self, index);
            self.variables.truncate(variables);
            let arm = Arm {
                steps: self.watcher.steps.split_off(before.step),
                changes: self.memory.undo(trial),
                pins: std::mem::replace(&mut self.watcher.pins, before.pins),
                doubts: self.doubts.split_off(doubts.min(self.doubts.len())),
                flow,
            };
            if let Err(exit @ Exit::Limit(_)) = arm.flow {
                return Err(exit);
            }
            self.spend(10 + arm.steps.len())?;
            arms.push(arm);
        }
        if !arms.iter().all(|it| self.gives_up(it, why)) {
            arms.retain(|it| !self.gives_up(it, why));
        }
        if arms.len() < count && self.watcher.has_sent() && self.has_only_read() {
            let note = "the chip is taken to give the reply that the code expects";
            self.watcher.remark(at, Topic::Assumed, note);
        }
        if let Some((index, note)) = self.usual_arm(&arms, why) {
            // `given ? given : own` is followed by the same choice of a length.
            if arms[index].flow.as_ref().is_ok_and(|it| self.is_table(it)) {
                self.taken_as_null.extend(why.name.clone());
            }
            arms = vec![arms.swap_remove(index)];
            self.watcher.remark(at, Topic::Assumed, note);
        }
        if let Some(index) = self.guarded_arm(&arms) {
            arms = vec![arms.swap_remove(index)];
            arms[0].pins.guard = Some((at, why.clone()));
            let note = "the condition around the whole sequence is taken to hold";
            self.watcher.remark(at, Topic::Assumed, note);
        }
        self.merge_steps(at, why, &mut arms);
        let changes: Vec<_> = arms.iter().map(|arm| &arm.changes).collect();
        self.memory.merge(&changes, why);
        let pins = arms.iter().map(|arm| arm.pins.clone());
        self.watcher.pins = pins.reduce(Pins::merge).unwrap_or_default();
        arms.iter_mut()
            .for_each(|arm| self.doubts.append(&mut arm.doubts));
        self.merge_flows(at, why, arms.into_iter().map(|it| it.flow).collect())
    }

    /// Whether the branch only handles an error, so that a working display never takes it.
    fn gives_up(&self, arm: &Arm, why: &Unknown) -> bool {
        let is_error =
            |name: &str| Words::of(name).has("err error fail failed failure einval enomem enodev");
        let sent = self.watcher.since(self.frame.first_step);
        let checks_handle =
            why.name.as_deref().is_some_and(meaning::is_handle) && !sent.iter().any(Step::is_byte);
        let is_first =
            checks_handle && self.frame.depth > 1 || self.frame.depth <= 1 && self.has_only_read();
        let is_guard = is_first && !arm.steps.iter().any(Step::is_gap);
        // What cleans up after a failed call may send as well.
        let cleans_up = match &arm.flow {
            Err(Exit::Return(Value::Int(it))) if why.cause == Cause::Status => {
                it.value < 0 || it.value == 0 && it.width == Width::BOOL
            }
            _ => false,
        };
        let leaves_in_error = match &arm.flow {
            Err(Exit::Fail(_) | Exit::Return(Value::Failure)) => true,
            Err(Exit::Return(Value::Int(int))) if int.value < 0 => true,
            Err(Exit::Return(value)) if value.doubt().name.is_some_and(|name| is_error(&name)) => {
                true
            }
            Err(Exit::Goto(label)) if is_error(label) => true,
            Err(Exit::Return(_) | Exit::Goto(_)) => why.cause == Cause::Status || is_guard,
            _ => false,
        };
        leaves_in_error && (arm.is_quiet() || cleans_up)
    }

    /// Whether nothing has been sent but reads, as when a driver first asks for the chip's ID.
    fn has_only_read(&self) -> bool {
        let (steps, watcher) = (&self.watcher.steps, &self.watcher);
        let is_read = |opcode| watcher.role(opcode) == Role::Read;
        !watcher.has_sent()
            || steps.len() < 256 && steps.iter().filter_map(Step::opcode).all(is_read)
    }

    /// The branch that holds the whole init, if the other one does nothing.
    fn guarded_arm(&self, arms: &[Arm]) -> Option<usize> {
        let wakes = |arm: &Arm| self.watcher.has_role(&arm.steps, Role::Wake);
        let is_idle = |arm: &Arm| arm.is_quiet() && !arm.steps.iter().any(Step::is_gap);
        let index = arms.iter().position(wakes)?;
        (arms.len() == 2 && self.has_only_read() && is_idle(&arms[1 - index])).then_some(index)
    }

    /// The branch that a driver takes unless its user says otherwise, and how to say so.
    fn usual_arm(&self, arms: &[Arm], why: &Unknown) -> Option<(usize, String)> {
        let [one, two] = arms else { return None };
        let name = why.name.as_deref()?;
        let soft_reset = self.chip.command("soft_reset").map(|it| it.opcode);
        let only_resets = |arm: &Arm| {
            let mut bytes = arm.steps.iter().filter(|it| it.is_byte());
            bytes.next().is_some_and(|it| it.opcode() == soft_reset) && bytes.next().is_none()
        };
        let has_default_table = |arm: &Arm, other: &Arm| {
            let is_chosen = matches!((&arm.flow, &other.flow), (Ok(own), Ok(Value::Unknown(_))) if self.is_table(own));
            is_chosen
                || arm.changes.iter().any(|(id, object)| {
                    let theirs = other.changes.get(id).unwrap_or(self.memory.object(*id));
                    object.cells.iter().zip(&theirs.cells).any(|pair| {
                        self.is_table(&pair.0.value) && matches!(pair.1.value, Value::Unknown(_))
                    })
                })
        };
        let signal = Signal::of(name);
        let note = |arm: &Arm, other: &Arm| {
            if !arm.is_quiet() {
                let is_handle = self.frame.depth > 1 && matches!(name, "fd" | "handle" | "dev");
                return (is_handle && other.steps.is_empty())
                    .then(|| format!("{} is taken to be open", quote(name)));
            }
            if signal == Some(Signal::Reset) && only_resets(other) {
                return Some(HAS_RESET_PIN.into());
            }
            if !other.is_quiet() {
                return None;
            }
            let pulses = trace::actions(&arm.steps).any(|it| *it == Action::Reset(true));
            if signal == Some(Signal::Reset) && pulses && trace::actions(&other.steps).count() == 0
            {
                return Some("the board is taken to have a reset pin".into());
            }
            let sets_dc = arm.pins.dc != self.watcher.pins.dc && other.pins == self.watcher.pins;
            if signal == Some(Signal::DataCommand) && sets_dc {
                return Some("the board is taken to have a D/C pin".into());
            }
            let is_default =
                Words::of(name).has("init vendor custom") && has_default_table(arm, other);
            let given = quote(name);
            is_default.then(|| {
                format!("the file's own table is taken; the caller may give another in {given}")
            })
        };
        let first = note(one, two).map(|it| (0, it));
        first.or_else(|| Some((1, note(two, one)?)))
    }

    fn is_table(&self, value: &Value) -> bool {
        let table = value.start().map(|start| self.memory.object(start.id));
        table.is_some_and(|table| table.at.line > 0 && table.cells.len() > 2)
    }

    /// Keeps what all branches send. A parameter that differs is unknown; anything else is a gap.
    fn merge_steps(&mut self, at: At, why: &Unknown, arms: &mut [Arm]) {
        let waits = arms.iter().any(|it| trace::actions(&it.steps).count() > 0);
        if waits && !self.watcher.has_sent() && arms.len() > 1 && arms.iter().all(Arm::is_quiet) {
            for arm in arms.iter_mut() {
                arm.steps.retain(|step| step.remark().is_some());
            }
            self.watcher.remark(at, Topic::Untimed, "");
        }
        let Some((first, others)) = arms.split_first_mut() else {
            return;
        };
        use Action::{Byte, MaybeCount, UnknownByte};
        let is_parameter = |it: &Action| matches!(it, Byte(_) | UnknownByte | MaybeCount(..));
        let mut is_blurred = false;
        for other in others {
            let mut theirs = trace::actions(&other.steps);
            for own in first.steps.iter_mut().filter(|it| it.remark().is_none()) {
                match theirs.next() {
                    Some(same) if *same == own.action => {}
                    Some(action) if is_parameter(action) && is_parameter(&own.action) => {
                        (own.action, is_blurred) = (Action::UnknownByte, true);
                    }
                    _ => return self.watcher.unknown(at, Topic::RunTimeBranch, why),
                }
            }
            if theirs.count() > 0 {
                return self.watcher.unknown(at, Topic::RunTimeBranch, why);
            }
            other.steps.retain(|step| step.remark().is_some());
            first.steps.append(&mut other.steps);
        }
        self.watcher.steps.append(&mut first.steps);
        if is_blurred {
            self.watcher.unknown(at, Topic::RunTimeValue, why);
        }
    }

    fn merge_flows(&mut self, at: At, why: &Unknown, mut flows: Vec<Flow>) -> Flow {
        let kind = |flow: &Flow| flow.as_ref().err().map(discriminant);
        let unknown = || Value::Unknown(why.clone());
        let is_table = |flow: &Flow| flow.as_ref().is_ok_and(Value::refers_to_memory);
        let is_alike = flows.iter().all(|flow| kind(flow) == kind(&flows[0]));
        match &flows[..] {
            [first, rest @ ..] if rest.iter().all(|flow| flow == first) => flows.swap_remove(0),
            all if all.iter().all(is_table) => {
                let (name, cause) = (why.name.clone(), Cause::Branch);
                Ok(Value::Unknown(Unknown { name, cause }))
            }
            all if all.iter().all(Result::is_ok) => Ok(unknown()),
            [Err(Exit::Fail(_)), ..] if is_alike => flows.swap_remove(0),
            [Err(Exit::Return(_)), ..] if is_alike => Err(Exit::Return(unknown())),
            _ => {
                for exit in flows.into_iter().filter_map(Result::err) {
                    self.doubt(at, why.clone(), exit);
                }
                Ok(unknown())
            }
        }
    }
}
