//! Blocks, loops, switches and patterns.

use super::machine::{Doubt, Exit, Flow, Machine};
use super::memory::{Cell, Slot};
use super::value::{Cause, Place, Unknown, Value};
use crate::input::code::ir::{At, Expr, Kind, Op, Pattern, Storage};
use crate::input::code::trace::{Step, Topic};
use crate::input::code::{limits, program::Language, watcher::Counts};

/// Rounds of a loop that may have ended. Each only makes more values unknown, so few are needed.
const DOUBTFUL_ROUNDS: usize = 8;

/// A loop that only counts is a pause from this many rounds on. Fewer keep the timing of a bus.
const BUSY_ROUNDS: usize = 256;

/// The steps after which a loop that sends no setting is cut short: one that only waits, and any other.
const LONGEST_WAIT: u64 = 3000;
const LONGEST_LOOP: u64 = 50_000;

impl<'p> Machine<'p> {
    pub(crate) fn sequence(&mut self, statements: &'p [Expr]) -> Flow {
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
                    let label = statements.iter().position(is_target);
                    next = label.ok_or(Exit::Goto(target))?;
                }
                flow => value = flow?,
            }
        }
        Ok(value)
    }

    pub(crate) fn doubt(&mut self, at: At, why: Unknown, exit: Exit) {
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

    /// Cuts a long fill or pause short, by doubting that it goes on. Its counters are then unknown,
    /// and any setting that it might still send is an error.
    fn cut_short(&mut self, at: At, (began, then): (u64, Counts)) {
        let now = self.watcher.counts;
        let only_waits = now.actions == then.actions && now.hidden.loops > then.hidden.loops;
        let is_listed = self.frame.depth <= 1 || now.settings > self.frame.settings;
        let limit = match only_waits {
            true => LONGEST_WAIT,
            false if is_listed && self.watcher.is_in_pixels() => limits::PIXEL_STEPS,
            false => LONGEST_LOOP,
        };
        if now.settings == then.settings && self.spent() - began > limit {
            if only_waits {
                self.watcher.unknown_pause(at, "");
            }
            self.watcher.counts.hidden.loops += 1;
            self.doubt(at, Unknown::unnamed(Cause::CutShort), Exit::Break);
        }
    }

    fn round(&mut self, body: &'p Expr) -> Flow {
        self.watcher.counts.hidden.rounds += 1;
        self.catching(&Exit::Continue, |this| this.eval(body))
    }

    pub(crate) fn repeat(&mut self, at: At, [before, body, after]: &'p [Expr; 3]) -> Flow {
        // A macro's `do { ... } while (0)` is no loop.
        if matches!(after.kind, Kind::Int(0, ..)) && is_true(before) {
            let once = |this: &mut Self| this.catching(&Exit::Continue, |this| this.eval(body));
            return self.catching(&Exit::Break, once).map(|_| Value::Null);
        }
        let can_leave =
            body.any(|it| matches!(it.kind, Kind::Break | Kind::Return(_) | Kind::Goto(_)));
        let is_endless = is_true(before) && is_true(after) && !can_leave;
        let is_in_main = self.is_application && self.frame.depth <= 1 && !self.memory.is_in_trial();
        let has_begun =
            |this: &Self| this.watcher.has_sent() || this.watcher.steps.iter().any(Step::is_gap);
        if is_in_main && is_endless && has_begun(self) {
            return Err(Exit::MainLoop);
        }
        let (outer, is_idle) = (self.doubts.len(), !is_endless && body.only_counts());
        let (began, mut doubtful_rounds) = ((self.spent(), self.watcher.counts), 0);
        let goes_on = |this: &mut Self, test: &'p Expr| {
            let value = this.eval(test)?;
            match this.truth(&value) {
                Ok(true) => {}
                Ok(false) => return Err(Exit::Break),
                Err(why) => this.doubt(at, why, Exit::Break),
            }
            Ok(())
        };
        let flow = self.catching(&Exit::Break, |this| {
            for rounds in 1_usize.. {
                let state = |this: &Self| {
                    let (changes, steps) = (this.memory.changes, this.watcher.steps.len());
                    (changes, steps, this.doubts.len())
                };
                if !is_endless {
                    this.cut_short(at, began);
                }
                let start = state(this);
                this.scoped(|this| {
                    goes_on(this, before)?;
                    this.round(body)?;
                    goes_on(this, after).map(|()| Value::Null)
                })?;
                if rounds == BUSY_ROUNDS && is_idle && this.watcher.steps.len() == start.1 {
                    this.watcher.unknown_pause(at, "");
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
        });
        self.watcher.counts.hidden.loops += u64::from(is_idle || doubtful_rounds > 0);
        if doubtful_rounds > 0 && !self.watcher.has_sent() && self.watcher.sender.is_none() {
            self.watcher.remark(at, Topic::Untimed, "");
        }
        flow
    }

    /// A loop that changes nothing waits for hardware or an interrupt to change a field or a
    /// `volatile` global that it reads. Makes these unknown, and says whether there was any.
    fn forget_flags(&mut self, parts: [&'p Expr; 3]) -> Flow<bool> {
        if !self.is(Language::C) {
            return Ok(false);
        }
        let (program, changes, mut flags) = (self.program, self.memory.changes, Vec::new());
        let is_volatile =
            |name| (program.globals_named(name)).any(|it| it.storage == Storage::Plain);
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

    pub(crate) fn each(
        &mut self,
        at: At,
        pattern: &'p Pattern,
        [source, body]: &'p [Expr; 2],
    ) -> Flow {
        let source = self.eval(source)?;
        let elements = match source {
            Value::Null => Some(Vec::new()),
            Value::Range(..) if self.length(&source).is_some_and(|it| it > u16::MAX.into()) => None,
            _ if self.is_dictionary(&source) => self.keys(&source),
            _ => self.elements(&source),
        };
        let (count, is_known) = match (&elements, &source) {
            (Some(elements), _) => (elements.len(), true),
            (None, Value::Range(..)) => (self.length(&source).unwrap_or(usize::MAX), true),
            _ => (DOUBTFUL_ROUNDS, false),
        };
        let (began, doubts) = ((self.spent(), self.watcher.counts), self.doubts.len());
        self.catching(&Exit::Break, |this| {
            for index in 0..count {
                let mut element = match (&elements, &source) {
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
                this.cut_short(at, began);
                // One round with an unknown element stands for all that are left.
                let is_last = this.doubts.len() > before && before > doubts;
                if this.doubts.len() > before {
                    element = element.blurred();
                }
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

    pub(crate) fn switch(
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
        let default = cases.iter().position(|(labels, _)| labels.is_empty());
        entries.push(certain.or(default).unwrap_or(cases.len()));
        let enter = |this: &mut Self, arm: usize| {
            let rest = &cases[entries[arm]..];
            let run = |this: &mut Self| rest.iter().try_fold(Value::Null, |_, it| this.eval(&it.1));
            this.catching(&Exit::Break, |this| this.scoped(run))?;
            Ok(Value::Null)
        };
        match why {
            Some(why) => self.either(at, &why, entries.len(), &enter),
            None => enter(self, 0),
        }
    }

    /// Binds the pattern's names. `None` if only the running program knows whether it fits.
    pub(crate) fn matches(&mut self, value: &Value, pattern: &'p Pattern) -> Flow<Option<bool>> {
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
            Pattern::Bind(name) => self.bind(name, Cell::new(value.clone(), Slot::of(value))),
            Pattern::Target(target) => drop(self.assign(target, None, value.clone(), target)?),
            Pattern::Equals(wanted) => {
                let wanted = self.eval(wanted)?;
                verdict = self.equal(value, &wanted, 0);
            }
            Pattern::Range(low, high) => {
                let (low, high) = (self.eval(low)?.as_int(), self.eval(high)?.as_int());
                let range = low.zip(high).map(|(low, high)| low..=high);
                verdict = range.and_then(|range| Some(range.contains(&value.as_int()?)));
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
                let rest = (patterns.iter()).position(|it| matches!(it, Pattern::Rest(_)));
                if let Some((elements, rest)) = elements.as_mut().zip(rest)
                    && let Some(count) = (elements.len() + 1).checked_sub(patterns.len())
                {
                    let taken = elements.drain(rest..rest + count).collect();
                    elements.insert(rest, self.list(taken));
                }
                verdict = elements.as_ref().map(|it| it.len() == patterns.len());
                let elements = elements.filter(|_| verdict == Some(true));
                for (index, pattern) in patterns.iter().enumerate() {
                    let element = elements.as_ref().map(|all| all[index].clone());
                    let element = element.unwrap_or(value.blurred());
                    verdict = both(verdict, self.matches(&element, pattern)?);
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
                let id = value.as_record().unwrap_or(0);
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

fn is_true(test: &Expr) -> bool {
    match &test.kind {
        Kind::Sequence(parts) => parts.last().is_some_and(is_true),
        kind => matches!(kind, Kind::Int(1.., ..)),
    }
}
