//! Chooses where the init code starts, by running each function and table that may be meant.

use std::{cmp::Reverse, collections::BTreeSet};

use ili9341_spec::model::{Chip, Control};

use super::candidates::{
    Candidate, MAX_CANDIDATES, candidates, entry_that_misses, python_constants, set_elsewhere,
};
use super::eval::{Machine, Run, Start};
use super::ir::{At, Name};
use super::program::{Function, Language, Program};
use super::syntax::SYNTAX_ERROR;
use super::trace::{self, Step};
use crate::input::{options::Options, text::quote};
use crate::{Error, Guess, Result, controls};

/// The steps that a function gets until it is chosen. One that needs arguments gets a tenth.
const FIRST_BUDGET: u64 = 300_000;
/// A run with so many different opcodes is an init sequence, even if it never wakes the chip.
const MANY_OPCODES: usize = 6;

pub(crate) struct Choice {
    pub(crate) title: String,
    pub(crate) at: At,
    /// Whether it is a table, or has the name of an init function.
    pub(crate) is_named: bool,
    /// Whether it is an init sequence by what it sends.
    pub(crate) is_whole: bool,
    pub(crate) run: Run,
    /// The other functions and tables that send commands.
    pub(crate) others: Vec<String>,
    /// The application's entry, if that never calls it.
    pub(crate) missed_by: Option<String>,
    /// For a table: the calls of the code around it, which may send more.
    pub(crate) left_out: Vec<String>,
}

type Tried<'p> = (Candidate<'p>, Run);

pub(crate) struct Chooser<'a> {
    pub(crate) options: &'a Options,
    pub(crate) chip: &'a Chip,
    /// The steps that are left.
    pub(crate) budget: u64,
    /// The names that any run found undefined.
    pub(crate) undefined: BTreeSet<Name>,
}

impl Chooser<'_> {
    /// `None` if nothing in the program sends, or may send. `again` is an earlier choice, which
    /// stands if it is still there.
    pub(crate) fn choose(
        &mut self,
        program: &Program,
        again: Option<&Choice>,
    ) -> Result<Option<Choice>> {
        let constants = python_constants(program);
        let all = candidates(program, &constants);
        let mut candidates = all.clone();
        if let Some(wanted) = &self.options.function {
            let wanted = wanted.replace('.', "::");
            candidates
                .retain(|it| it.title.split("::").any(|it| it == wanted) || it.title == wanted);
            if candidates.is_empty() {
                let names: Vec<_> = all.iter().take(12).map(|it| quote(&it.title)).collect();
                let (wanted, names) = (quote(&wanted), names.join(", "));
                return Err(Error::new(format!(
                    "--function {wanted} is not here; there are {names}"
                )));
            }
        }
        let is_same = |it: &Candidate<'_>| {
            again.is_some_and(|choice| choice.title == it.title && choice.at == it.at)
        };
        if candidates.iter().any(is_same) {
            candidates.retain(is_same);
        }
        candidates.sort_by_key(|it| !it.is_init());
        candidates.truncate(MAX_CANDIDATES);
        let is_alone = candidates.len() == 1;
        let mut runs = Vec::new();
        for mut candidate in candidates {
            if let Start::Table(_, _, fewest) = &mut candidate.start
                && is_alone
            {
                *fewest = 1;
            }
            let budget = FIRST_BUDGET / if candidate.is_tool() { 10 } else { 1 };
            let run = self.run(program, &candidate, budget.min(self.budget / 16));
            if !run.opcodes.is_empty()
                || !is_clean(&run) && (is_alone || run.hid_commands || !candidate.is_tool())
            {
                runs.push((candidate, run));
            }
        }
        let Some((candidate, mut choice)) = self.best(runs) else {
            return Ok(None);
        };
        if choice.run.refusal.is_some() {
            choice.run = self.run(program, &candidate, self.budget - self.budget / 8);
        }
        choice.missed_by = entry_that_misses(&all, &candidate);
        Ok(Some(choice))
    }

    fn run<'p>(&mut self, program: &'p Program, candidate: &Candidate<'p>, budget: u64) -> Run {
        let is_script = candidate.is_application()
            && (program.language == Language::Python || candidate.function().is_some());
        let machine = Machine::new(program, self.options, self.chip, budget);
        let set_elsewhere = set_elsewhere(program, candidate);
        let mut run = machine.start(&candidate.start, is_script, set_elsewhere);
        self.budget = self.budget.saturating_sub(run.spent);
        self.undefined.append(&mut run.undefined);
        run
    }

    fn wakes(&self, run: &Run) -> bool {
        controls::command(self.chip, Control::Awake)
            .is_some_and(|it| run.opcodes.contains(&it.opcode))
    }

    fn is_whole(&self, run: &Run) -> bool {
        self.wakes(run) || self.has_many(run)
    }

    /// Drawing alone may take eight commands on a chip with a cursor.
    fn has_many(&self, run: &Run) -> bool {
        let has_cursor = controls::field(self.chip, Control::ColumnCursor).is_some();
        run.opcodes.len() >= MANY_OPCODES + 3 * usize::from(has_cursor)
    }

    /// Whether `inner` is only a part of what `outer` does.
    fn is_part_of(&self, (inner, inner_run): &Tried<'_>, (outer, run): &Tried<'_>) -> bool {
        let Some(function) = inner.function() else {
            // Code that walks a table has the last word on its format, even if it fails.
            let name = inner.title.rsplit("::").next().unwrap_or_default();
            // What the grammar refused may be the loop that sends the table.
            let mut remarks = run.steps.iter().filter_map(Step::remark);
            let is_garbled =
                outer.is_init() && remarks.any(|it| it.subject.ends_with(SYNTAX_ERROR));
            let names_it = outer.reach.contains(name)
                || matches!(inner.start, Start::Table(_, Some(it), _) if it.at == outer.at);
            return outer.table().is_none()
                && inner.table().is_some_and(|it| {
                    run.tables_read.contains(&it) || is_garbled || names_it && self.is_whole(run)
                });
        };
        let (own, all) = (&inner_run.opcodes, &run.opcodes);
        // Of classes that share an init function, as one for each bus do, the clearest stands for all.
        let gaps = |run: &Run| run.steps.iter().filter(|it| it.is_gap()).count();
        let shares_code = inner_run.ran.iter().any(|it| run.ran.contains(it));
        let is_namesake = outer.function().is_some_and(|it| it.name == function.name);
        if is_namesake
            && shares_code
            && own == all
            && self.is_whole(run)
            && gaps(run) < gaps(inner_run)
            && !inner_run.ran.contains(&outer.at)
        {
            return true;
        }
        let is_mutual = inner_run.ran.contains(&outer.at) && all.len() <= own.len();
        if !run.ran.contains(&function.at) || is_mutual {
            return false;
        }
        if inner.is_init() && !outer.is_init() {
            let count = |run: &Run| trace::actions(&run.steps).count();
            return is_clean(run) && all.is_superset(own) && count(run) > count(inner_run);
        }
        match outer.is_application() && inner.is_init() {
            // An application does much else, so it counts if it can be followed or adds commands.
            true => {
                run.refusal.is_none()
                    && (all.len() > own.len()
                        || all == own && (is_clean(run) || !is_clean(inner_run))
                        || is_clean(run) && self.is_whole(run))
            }
            false => all.is_superset(own) || !all.is_empty() && outer.is_init(),
        }
    }

    fn best<'p>(&self, mut runs: Vec<Tried<'p>>) -> Option<(Candidate<'p>, Choice)> {
        let sends = |run: &Run| !run.opcodes.is_empty();
        let is_part = |inner| runs.iter().any(|outer| self.is_part_of(inner, outer));
        let is_part: Vec<_> = runs.iter().map(is_part).collect();
        // An init function that is hard to follow must not lose to one that only wakes the chip.
        let has_init = runs.iter().any(|(it, run)| {
            it.function().is_some()
                && it.is_init()
                && !it.is_application()
                && (sends(run) || it.words.mention_display() && !is_clean(run))
        });
        let rank = |index: usize| {
            let (it, run) = &runs[index];
            let own = it.own_words();
            let chip = it.words.names_chip(&self.chip.name);
            let is_read = |at| run.tables_read.contains(&at);
            let is_walked = |(it, run): &Tried<'_>| sends(run) && it.table().is_some_and(is_read);
            let walks_table = it.table().is_none() && runs.iter().any(is_walked);
            let is_plain = own.ends_with("init begin initialize initialise setup")
                || it.function().is_some_and(Function::is_constructor);
            let only_wakes = has_init
                && it.function().is_some()
                && !it.is_init()
                && run.opcodes.len() < MANY_OPCODES;
            let is_whole = self.is_whole(run) && !only_wakes
                || walks_table
                || it.is_init()
                    && !it.is_application()
                    && (run.refusal.is_some() && sends(run) || run.hid_commands);
            let is_init = it.is_init()
                && !own.has("wake wakeup resume sleep deinit test demo exit scroll scrolling");
            let chip = chip.filter(|_| is_whole);
            let is_for_chip = chip.map_or(1, |fits| 2 * u8::from(fits));
            let is_clear = is_clean(run) || !it.is_application();
            let kind = (!is_part[index], is_whole, is_for_chip, is_init);
            let quality = (sends(run), self.wakes(run), is_clear, it.table().is_none());
            (kind, quality, is_plain, Reverse((it.at.file, it.at.line)))
        };
        let best = (0..runs.len()).max_by_key(|it| rank(*it))?;
        let is_other = |index: &usize| {
            let (other, run) = &runs[*index];
            let may_be_meant = other.is_init()
                || other.function().is_none()
                || self.is_whole(run)
                || !runs[best].0.is_init();
            *index != best && sends(run) && may_be_meant && !is_part[*index]
        };
        let mut others = Vec::from_iter((0..runs.len()).filter(is_other).map(|it| &runs[it]));
        others.sort_by_key(|(_, run)| !self.is_whole(run));
        let has_rival = others.iter().any(|(_, run)| self.has_many(run));
        let others = others.iter().map(|it| it.0.title.clone()).collect();
        let (candidate, mut run) = runs.swap_remove(best);
        let name = candidate.title.rsplit("::").next().unwrap_or_default();
        if has_rival && run.guesses.iter().all(|guess| guess.name != name) {
            let guess = Guess::new(name, "is the init that is meant", "comes first");
            run.guesses.push(guess.on_line(candidate.at.line));
        }
        runs.retain(|(user, _)| candidate.table().is_some() && user.reach.contains(name));
        let user = runs.iter().min_by_key(|(user, _)| user.reach.len());
        let calls = user.iter().flat_map(|(_, run)| &run.guesses);
        let left_out = calls.map(|guess| guess.name.clone()).collect();
        let is_named = candidate.is_init() || candidate.function().is_none();
        let choice = Choice {
            title: candidate.title.clone(),
            at: candidate.at,
            is_named,
            is_whole: self.is_whole(&run),
            run,
            others,
            missed_by: None,
            left_out,
        };
        Some((candidate, choice))
    }
}

fn is_clean(run: &Run) -> bool {
    run.refusal.is_none() && !run.steps.iter().any(Step::is_gap)
}
