//! Blocks, loops, switches and patterns.

use super::{
    machine::{Doubt, Exit, Flow, Machine},
    memory::{Cell, Slot},
    pauses::only_counts,
    places::DICTIONARY,
    value::{Place, Unknown, Value},
};
use crate::input::code::{
    ir::{At, Expr, Kind, Op, Pattern, Storage},
    program::Language,
    trace::Step,
};

/// Rounds of a loop that may have ended. Each only makes more values unknown, so few are needed.
const DOUBTFUL_ROUNDS: usize = 8;

/// A loop that only counts is a pause from this many rounds on. Fewer keep the timing of a bus.
const BUSY_ROUNDS: usize = 256;

impl<'p> Machine<'p> {
    pub(super) fn sequence(&mut self, statements: &'p [Expr]) -> Flow {
        let (mut next, mut value) = (0, Value::Null);
        while let Some(statement) = statements.get(next) {
            next += 1;
            if let Kind::Label(label) = &statement.kind {
                self.doubts
                    .retain(|it| !matches!(&it.exit, Exit::Goto(target) if target == label));
            }
            match self.eval(statement) {
                Err(Exit::Goto(target)) => {
                    let is_target =
                        |it: &Expr| matches!(&it.kind, Kind::Label(label) if *label == target);
                    self.spend(statements.len())?;
                    next = statements
                        .iter()
                        .position(is_target)
                        .ok_or(Exit::Goto(target))?;
                }
                flow => value = flow?,
            }
        }
        Ok(value)
    }

    pub(super) fn doubt(&mut self, at: At, why: Unknown, exit: Exit) {
        let first_new = self.memory.next_id();
        self.doubts.push(Doubt {
            at,
            why,
            exit,
            first_new,
        });
    }

    /// Runs `body` up to where `exit` leads. From there on, the program runs again for certain.
    fn catching(&mut self, exit: &Exit, body: impl FnOnce(&mut Self) -> Flow) -> Flow {
        let before = self.doubts.len();
        let flow = body(self);
        let recent = self.doubts.split_off(before.min(self.doubts.len()));
        let (caught, others): (Vec<_>, _) = recent.into_iter().partition(|it| it.exit == *exit);
        self.doubts.extend(others);
        match (flow, caught.into_iter().next()) {
            (Err(other), _) if other == *exit => Ok(Value::Null),
            // The program may have left before it came to this other exit.
            (
                Err(other @ (Exit::Break | Exit::Continue | Exit::Return(_) | Exit::Goto(_))),
                Some(doubt),
            ) => {
                self.doubt(doubt.at, doubt.why, other);
                Ok(Value::Null)
            }
            (Err(Exit::Fail(_)), Some(_)) => Ok(Value::Null),
            (flow, _) => flow,
        }
    }

    fn round(&mut self, body: &'p Expr) -> Flow {
        self.catching(&Exit::Continue, |this| this.eval(body))
    }

    pub(super) fn repeat(&mut self, at: At, [before, body, after]: &'p [Expr; 3]) -> Flow {
        let is_true = |test: &Expr| match &test.kind {
            Kind::Sequence(parts) => parts
                .last()
                .is_some_and(|it| matches!(it.kind, Kind::Int(1.., ..))),
            kind => matches!(kind, Kind::Int(1.., ..)),
        };
        let (is_endless, began) = (
            is_true(before) && is_true(after) && !can_leave(body),
            self.spent(),
        );
        let is_in_main = self.is_application && self.frame.depth <= 1 && !self.memory.is_in_trial();
        if is_in_main && is_endless && (self.has_sent() || self.steps.iter().any(Step::is_gap)) {
            return Err(Exit::MainLoop);
        }
        let (outer, is_idle) = (self.doubts.len(), !is_endless && only_counts(body));
        let goes_on = |this: &mut Self, test: &'p Expr| {
            let value = this.eval(test)?;
            match this.truth(&value) {
                Ok(true) => {}
                Ok(false) => return Err(Exit::Break),
                Err(why) => this.doubt(at, why, Exit::Break),
            }
            Ok(())
        };
        self.catching(&Exit::Break, |this| {
            let mut doubtful_rounds = 0;
            for rounds in 1_usize.. {
                let state =
                    |this: &Self| (this.memory.changes, this.steps.len(), this.doubts.len());
                if !is_endless {
                    this.cut_fill_short(at, began)?;
                }
                let start = state(this);
                this.scoped(|this| {
                    goes_on(this, before)?;
                    this.round(body)?;
                    goes_on(this, after).map(|()| Value::Null)
                })?;
                if rounds == BUSY_ROUNDS && is_idle && this.steps.len() == start.1 {
                    this.wait_busily(at, "");
                    // The rounds that are left would only count on.
                    this.doubt(at, Value::UNKNOWN.doubt(), Exit::Break);
                }
                let is_still = this.memory.changes == start.0;
                if this.doubts.len() > outer {
                    doubtful_rounds += 1;
                    if is_still || doubtful_rounds > DOUBTFUL_ROUNDS {
                        break;
                    }
                } else if state(this) == start
                    && !is_endless
                    && this.forget_flags([before, body, after])?
                {
                    continue;
                } else if is_still && state(this) == start && this.memory.is_in_trial() {
                    // `while (1);` after a failed check.
                    return Err(Exit::Fail(at));
                } else if is_still && rounds > DOUBTFUL_ROUNDS {
                    return Err(Exit::Limit("this loop never ends"));
                }
            }
            Ok(Value::Null)
        })
    }

    /// A loop that changes nothing waits for hardware or an interrupt to change a field or a
    /// `volatile` global that it reads. Makes these unknown, and says whether there was any.
    fn forget_flags(&mut self, parts: [&'p Expr; 3]) -> Flow<bool> {
        if !self.is(Language::C) {
            return Ok(false);
        }
        let (program, changes, mut flags) = (self.program, self.memory.changes, Vec::new());
        let is_volatile = |name: &str| {
            program
                .globals_named(name)
                .iter()
                .any(|it| program.globals[*it].storage == Storage::Plain)
        };
        for part in parts {
            part.visit(&mut |it| match &it.kind {
                Kind::Field(base, _) if base.label().is_some() => flags.push(it),
                Kind::Name(name) if is_volatile(name) => flags.push(it),
                _ => {}
            });
        }
        for flag in flags {
            let place = self.locate(flag, false)?.place();
            if let Some(place) = place.filter(|it| self.memory.load(*it).as_int().is_some()) {
                self.store(place, Value::UNKNOWN);
            }
        }
        Ok(self.memory.changes > changes)
    }

    pub(super) fn each(
        &mut self,
        at: At,
        pattern: &'p Pattern,
        [source, body]: &'p [Expr; 2],
    ) -> Flow {
        let source = self.eval(source)?;
        let elements = match source {
            Value::Null => Some(Vec::new()),
            Value::Range(..) if self.length(&source).is_some_and(|it| it > u16::MAX.into()) => None,
            Value::Record(id) if self.memory.object(id).class.as_deref() == Some(DICTIONARY) => {
                Some(
                    self.memory
                        .object(id)
                        .cells
                        .iter()
                        .step_by(2)
                        .map(|it| it.value.clone())
                        .collect(),
                )
            }
            _ => self.elements(&source),
        };
        let (count, is_known) = match (&elements, &source) {
            (Some(elements), _) => (elements.len(), true),
            (None, Value::Range(..)) => (self.length(&source).unwrap_or(usize::MAX), true),
            _ => (DOUBTFUL_ROUNDS, false),
        };
        let (began, doubts) = (self.spent(), self.doubts.len());
        self.catching(&Exit::Break, |this| {
            for index in 0..count {
                let element = match (&elements, &source) {
                    (Some(elements), _) => elements[index].clone(),
                    (None, Value::Range(start, _, step)) => {
                        Value::int(start.wrapping_add(step.wrapping_mul(index as i64)))
                    }
                    _ => source.blurred(),
                };
                if !is_known {
                    this.doubt(at, source.doubt(), Exit::Break);
                }
                let before = this.doubts.len();
                this.cut_fill_short(at, began)?;
                // One round with an unknown element stands for all that are left.
                let is_last = this.doubts.len() > before && before > doubts;
                let element = if this.doubts.len() > before {
                    element.blurred()
                } else {
                    element
                };
                this.scoped(|this| {
                    this.matches(&element, pattern)?;
                    this.round(body)
                })?;
                if is_last {
                    break;
                }
            }
            Ok(Value::Null)
        })
    }

    pub(super) fn switch(
        &mut self,
        at: At,
        subject: &'p Expr,
        cases: &'p [(Vec<Expr>, Expr)],
    ) -> Flow {
        let mut value = self.eval(subject)?;
        if let Some(label) = cases.iter().find_map(|it| it.0.first()) {
            value = self.as_compared(subject, value, label);
        }
        // The cases at which the program may come in.
        let (mut entries, mut why) = (Vec::new(), None);
        let mut certain = None;
        'search: for (index, (labels, _)) in cases.iter().enumerate() {
            for label in labels {
                let label = self.eval(label)?;
                match self.equal(&value, &label, 0) {
                    Some(true) => {
                        certain = Some(index);
                        break 'search;
                    }
                    Some(false) => {}
                    None => {
                        entries.push(index);
                        why = Some(self.binary(Op::Equal, &value, &label).doubt());
                    }
                }
            }
        }
        entries.push(
            certain
                .or(cases.iter().position(|it| it.0.is_empty()))
                .unwrap_or(cases.len()),
        );
        let enter = |this: &mut Self, arm: usize| {
            let rest = &cases[entries[arm]..];
            let run = |this: &mut Self| {
                rest.iter()
                    .try_fold(Value::Null, |_, case| this.eval(&case.1))
            };
            this.catching(&Exit::Break, |this| this.scoped(run))
                .map(|_| Value::Null)
        };
        match why {
            Some(why) => self.either(at, &why, entries.len(), &enter),
            None => enter(self, 0),
        }
    }

    /// Binds the pattern's names. `None` if only the running program knows whether it fits.
    pub(super) fn matches(&mut self, value: &Value, pattern: &'p Pattern) -> Flow<Option<bool>> {
        self.spend(1)?;
        let both = |one: Option<bool>, two: Option<bool>| match (one, two) {
            (Some(false), _) | (_, Some(false)) => Some(false),
            _ => one.and(two),
        };
        let value = match value {
            Value::Pointer(place) if self.is(Language::Rust) => &self.memory.load(*place),
            value => value,
        };
        let mut verdict = Some(true);
        match pattern {
            Pattern::Any => {}
            Pattern::Bind(name) => {
                let slot = if let Value::Int(int) = value {
                    Slot::Int(int.width)
                } else {
                    Slot::Any
                };
                self.bind(name, Cell::new(value.clone(), slot));
            }
            Pattern::Target(target) => drop(self.assign(target, None, value.clone(), target)?),
            Pattern::Equals(wanted) => {
                let wanted = self.eval(wanted)?;
                verdict = self.equal(value, &wanted, 0);
            }
            Pattern::Range(low, high) => {
                let (low, high) = (self.eval(low)?.as_int(), self.eval(high)?.as_int());
                verdict = low
                    .zip(high)
                    .zip(value.as_int())
                    .map(|((low, high), it)| (low..=high).contains(&it));
            }
            Pattern::Rest(inner) => verdict = self.matches(value, inner)?,
            Pattern::Or(options) => {
                verdict = Some(false);
                for option in options {
                    match self.matches(value, option)? {
                        Some(true) => return Ok(Some(true)),
                        fits => verdict = fits.and(verdict),
                    }
                }
            }
            Pattern::List(patterns) => {
                let mut elements = self.elements(value);
                let rest = patterns
                    .iter()
                    .position(|it| matches!(it, Pattern::Rest(_)));
                if let Some((elements, rest)) = elements.as_mut().zip(rest)
                    && let Some(count) = (elements.len() + 1).checked_sub(patterns.len())
                {
                    let taken = elements.drain(rest..rest + count).collect();
                    elements.insert(rest, self.list(taken));
                }
                verdict = elements.as_ref().map(|it| it.len() == patterns.len());
                let elements = elements
                    .filter(|_| verdict == Some(true))
                    .unwrap_or_default();
                for (index, pattern) in patterns.iter().enumerate() {
                    verdict = both(
                        verdict,
                        self.matches(elements.get(index).unwrap_or(&value.blurred()), pattern)?,
                    );
                }
            }
            // `Some(x)` and `Ok(x)` are `x` itself.
            Pattern::Record(name, fields) if matches!(&**name, "Some" | "Ok" | "Err") => {
                verdict = match (value, &**name) {
                    (Value::Unknown(_), _) => None,
                    (_, "Some") => Some(*value != Value::Null),
                    (_, name) => Some((*value == Value::Failure) == (name == "Err")),
                };
                for (_, pattern) in fields {
                    verdict = both(verdict, self.matches(value, pattern)?);
                }
            }
            Pattern::Record(class, fields) => {
                let id = if let Value::Record(id) = value {
                    *id
                } else {
                    0
                };
                verdict = match value {
                    Value::Unknown(_) => None,
                    _ => Some(self.memory.object(id).class.as_ref() == Some(class)),
                };
                for (name, pattern) in fields {
                    let place = self.field(id, name).unwrap_or(Place { id: 0, index: 0 });
                    verdict = both(verdict, self.matches(&self.memory.load(place), pattern)?);
                }
            }
        }
        Ok(verdict)
    }
}

fn can_leave(body: &Expr) -> bool {
    let mut leaves = false;
    body.visit(&mut |part| {
        leaves |= matches!(part.kind, Kind::Break | Kind::Return(_) | Kind::Goto(_))
    });
    leaves
}
