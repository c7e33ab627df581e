//! Conditions that only the running program knows: every branch is run, and they are compared.

use std::mem::discriminant;

use super::{
    machine::{Doubt, Exit, Flow, Machine, Pins},
    memory::Changes,
    value::{Cause, Unknown, Value},
};
use crate::input::{
    code::{
        ir::{At, Width},
        meaning::{self, Signal},
        trace::{self, Action, Step, Topic},
        words::Words,
    },
    text::quote,
};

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
    pub(super) fn either(
        &mut self,
        at: At,
        why: &Unknown,
        count: usize,
        run: &dyn Fn(&mut Self, usize) -> Flow,
    ) -> Flow {
        let mut arms = Vec::new();
        for index in 0..count {
            let (mark, pins) = (self.memory.begin(), self.pins.clone());
            let (steps, doubts, variables) =
                (self.steps.len(), self.doubts.len(), self.variables.len());
            let flow = run(self, index);
            self.variables.truncate(variables);
            let arm = Arm {
                steps: self.steps.split_off(steps.min(self.steps.len())),
                changes: self.memory.undo(mark),
                pins: std::mem::replace(&mut self.pins, pins),
                doubts: self.doubts.split_off(doubts.min(self.doubts.len())),
                flow,
            };
            if let Err(exit @ (Exit::Limit(_) | Exit::Drawing)) = arm.flow {
                return Err(exit);
            }
            self.spend(10 + arm.steps.len())?;
            arms.push(arm);
        }
        if !arms.iter().all(|it| self.gives_up(it, why)) {
            arms.retain(|it| !self.gives_up(it, why));
        }
        if arms.len() < count && self.has_sent() && self.has_only_read() {
            self.remark(
                at,
                Topic::Assumed,
                "the chip is taken to give the reply that the code expects",
            );
        }
        if let Some((index, note)) = self.usual_arm(&arms, why) {
            // `given ? given : own` is followed by the same choice of a length.
            if arms[index].flow.as_ref().is_ok_and(|it| self.is_table(it)) {
                self.taken_as_null.extend(why.name.clone());
            }
            arms = vec![arms.swap_remove(index)];
            self.remark(at, Topic::Assumed, note);
        }
        if let Some(index) = self.guarded_arm(&arms) {
            arms = vec![arms.swap_remove(index)];
            arms[0].pins.guard = Some((at, why.clone()));
            self.remark(
                at,
                Topic::Assumed,
                "the condition around the whole sequence is taken to hold",
            );
        }
        self.merge_steps(at, why, &mut arms);
        self.memory
            .merge(&arms.iter().map(|it| &it.changes).collect::<Vec<_>>(), why);
        self.pins = arms
            .iter()
            .map(|it| it.pins.clone())
            .reduce(merge_pins)
            .unwrap_or_default();
        self.doubts
            .extend(arms.iter_mut().flat_map(|it| it.doubts.drain(..)));
        self.merge_flows(at, why, arms.into_iter().map(|it| it.flow).collect())
    }

    /// Whether the branch only handles an error, so that a working display never takes it.
    fn gives_up(&self, arm: &Arm, why: &Unknown) -> bool {
        let is_error =
            |name: &str| Words::of(name).has("err error fail failed failure einval enomem enodev");
        let is_first = match self.sender {
            Some((_, start)) => {
                !self.steps.iter().skip(start).any(Step::is_byte)
                    && why.name.as_deref().is_some_and(meaning::is_handle)
            }
            None => self.frame.depth <= 1 && self.has_only_read(),
        };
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
            Err(
                Exit::Return(Value::Unknown(Unknown {
                    name: Some(name), ..
                }))
                | Exit::Goto(name),
            ) if is_error(name) => true,
            Err(Exit::Return(_) | Exit::Goto(_)) => why.cause == Cause::Status || is_guard,
            _ => false,
        };
        leaves_in_error && (arm.is_quiet() || cleans_up)
    }

    /// Whether nothing has been sent but reads, as when a driver first asks for the chip's ID.
    fn has_only_read(&self) -> bool {
        let is_read = |opcode| self.is_answered(opcode);
        !self.has_sent()
            || self.steps.len() < 256 && self.steps.iter().filter_map(Step::opcode).all(is_read)
    }

    /// The branch that holds the whole init, if the other one does nothing.
    fn guarded_arm(&self, arms: &[Arm]) -> Option<usize> {
        let sleep_out = self.chip.command("sleep_out")?.opcode;
        let wakes = |arm: &Arm| arm.steps.iter().any(|it| it.opcode() == Some(sleep_out));
        let is_idle = |arm: &Arm| arm.is_quiet() && !arm.steps.iter().any(Step::is_gap);
        let index = arms
            .iter()
            .position(wakes)
            .filter(|_| arms.len() == 2 && self.has_only_read())?;
        is_idle(&arms[1 - index]).then_some(index)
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
                let is_handle = self.sender.is_some() && matches!(name, "fd" | "handle" | "dev");
                return (is_handle && other.steps.is_empty())
                    .then(|| format!("{} is taken to be open", quote(name)));
            }
            if signal == Some(Signal::Reset) && only_resets(other) {
                return Some(HAS_RESET_PIN.into());
            }
            if !other.is_quiet() {
                return None;
            }
            let sets_dc = arm.pins.dc != self.pins.dc && other.pins == self.pins;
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
        let (Value::List(start, _) | Value::Pointer(start)) = value else {
            return false;
        };
        let table = self.memory.object(start.id);
        table.at.line > 0 && table.cells.len() > 2
    }

    /// Keeps what all branches send. A parameter that differs is unknown; anything else is a gap.
    fn merge_steps(&mut self, at: At, why: &Unknown, arms: &mut [Arm]) {
        if !self.has_sent() && arms.len() > 1 && arms.iter().all(Arm::is_quiet) {
            arms.iter_mut()
                .for_each(|arm| arm.steps.retain(|it| it.remark().is_some()));
        }
        let Some((first, others)) = arms.split_first_mut() else {
            return;
        };
        let is_parameter = |it: &Action| {
            matches!(
                it,
                Action::Byte(_) | Action::UnknownByte | Action::MaybeCount(..)
            )
        };
        let mut is_blurred = false;
        for other in others {
            let theirs: Vec<_> = trace::actions(&other.steps).collect();
            let is_alike = trace::actions(&first.steps).count() == theirs.len()
                && trace::actions(&first.steps)
                    .zip(&theirs)
                    .all(|(a, b)| a == *b || is_parameter(a) && is_parameter(b));
            if !is_alike {
                return self.undecided(at, why);
            }
            for (own, theirs) in first
                .steps
                .iter_mut()
                .filter(|it| it.remark().is_none())
                .zip(theirs)
            {
                if own.action != *theirs {
                    (own.action, is_blurred) = (Action::UnknownByte, true);
                }
            }
            first
                .steps
                .extend(other.steps.drain(..).filter(|it| it.remark().is_some()));
        }
        self.steps.append(&mut first.steps);
        if is_blurred {
            self.unknown_value(at, why);
        }
    }

    fn merge_flows(&mut self, at: At, why: &Unknown, mut flows: Vec<Flow>) -> Flow {
        let kind = |flow: &Flow| flow.as_ref().err().map(discriminant);
        let unknown = || Value::Unknown(why.clone());
        match &flows[..] {
            [first, rest @ ..] if rest.iter().all(|it| it == first) => flows.swap_remove(0),
            all if all
                .iter()
                .all(|it| it.as_ref().is_ok_and(Value::refers_to_memory)) =>
            {
                Ok(Value::Unknown(Unknown {
                    cause: Cause::Branch,
                    ..why.clone()
                }))
            }
            all if all.iter().all(Result::is_ok) => Ok(unknown()),
            all @ [first @ Err(Exit::Return(_) | Exit::Fail(_)), ..]
                if all.iter().all(|it| kind(it) == kind(first)) =>
            {
                if let Err(Exit::Fail(_)) = first {
                    flows.swap_remove(0)
                } else {
                    Err(Exit::Return(unknown()))
                }
            }
            _ => {
                for exit in flows.into_iter().filter_map(Result::err) {
                    self.doubt(at, why.clone(), exit);
                }
                Ok(unknown())
            }
        }
    }
}

fn merge_pins(one: Pins, two: Pins) -> Pins {
    let same = |one: Option<bool>, two| one.filter(|_| one == two);
    let mut others = one.others;
    for (name, level) in &mut others {
        *level = same(
            *level,
            two.others
                .iter()
                .find(|it| it.0 == *name)
                .and_then(|it| it.1),
        );
    }
    Pins {
        dc: same(one.dc, two.dc),
        select: same(one.select, two.select),
        reset: same(one.reset, two.reset),
        clock: same(one.clock, two.clock),
        others,
        dc_is_named: one.dc_is_named || two.dc_is_named,
        reset_is_used: one.reset_is_used || two.reset_is_used,
        opcode: one.opcode.or(two.opcode),
        guard: one.guard.or(two.guard),
    }
}
