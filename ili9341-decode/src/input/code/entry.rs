//! Chooses where the init code starts, by running each function and table that may be meant.

use std::collections::BTreeSet;

use ili9341_spec::model::Chip;

use super::{
    candidates::{Candidate, MAX_CANDIDATES, candidates, python_constants, set_elsewhere},
    eval::{Machine, Run, Start},
    ir::{At, Name},
    meaning::DISPLAY,
    program::{Function, Language, Program},
    syntax::SYNTAX_ERROR,
    trace::Step,
    words::Words,
};
use crate::{
    Error,
    input::{options::Options, text::quote},
};

/// The steps that an init function gets until it is chosen. Any other gets a tenth.
const FIRST_BUDGET: u64 = 300_000;
/// A run with so many different opcodes is an init sequence, even if it never wakes the chip.
const MANY_OPCODES: usize = 6;

pub(super) struct Choice {
    pub(super) title: String,
    pub(super) at: At,
    /// Whether it is a table, or has the name of an init function.
    pub(super) is_named: bool,
    /// Whether it is an init sequence by what it sends.
    pub(super) is_whole: bool,
    pub(super) run: Run,
    /// The other functions and tables that send commands.
    pub(super) others: Vec<String>,
}

type Tried<'p> = (Candidate<'p>, Run);

pub(super) struct Chooser<'a> {
    pub(super) options: &'a Options,
    pub(super) chip: &'a Chip,
    /// The steps that are left.
    pub(super) budget: u64,
    /// The names that any run found undefined.
    pub(super) undefined: BTreeSet<Name>,
}

impl Chooser<'_> {
    /// `None` if nothing in the program sends, or may send. `again` is an earlier choice, which
    /// stands if it is still there.
    pub(super) fn choose(
        &mut self,
        program: &Program,
        again: Option<&Choice>,
    ) -> Result<Option<Choice>, Error> {
        let constants = python_constants(program);
        let mut candidates = candidates(program, &constants);
        if let Some(wanted) = &self.options.function {
            let wanted = wanted.replace('.', "::");
            let names: Vec<_> = candidates
                .iter()
                .take(12)
                .map(|it| quote(&it.title))
                .collect();
            candidates
                .retain(|it| it.title.split("::").any(|it| it == wanted) || it.title == wanted);
            if candidates.is_empty() {
                let message = format!(
                    "--function {} is not here; there are {}",
                    quote(&wanted),
                    names.join(", ")
                );
                return Err(Error::new(message));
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
            let budget = if candidate.is_init() {
                FIRST_BUDGET
            } else {
                FIRST_BUDGET / 10
            };
            let run = self.run(program, &candidate, budget.min(self.budget / 16));
            let has_news = !run.opcodes.is_empty()
                || run.steps.iter().any(Step::is_gap)
                || run.refusal.is_some();
            if has_news {
                runs.push((candidate, run));
            }
        }
        let Some((candidate, mut choice)) = self.best(runs) else {
            return Ok(None);
        };
        if choice.run.refusal.is_some() {
            choice.run = self.run(program, &candidate, self.budget - self.budget / 8);
        }
        Ok(Some(choice))
    }

    fn run<'p>(&mut self, program: &'p Program, candidate: &Candidate<'p>, budget: u64) -> Run {
        let is_script = candidate.is_application()
            && (program.language == Language::Python || candidate.function().is_some());
        let machine = Machine::new(program, self.options, self.chip, budget);
        let mut run = machine.start(
            &candidate.start,
            is_script,
            set_elsewhere(program, candidate),
        );
        self.budget = self.budget.saturating_sub(run.spent);
        self.undefined.append(&mut run.undefined);
        run
    }

    fn wakes(&self, run: &Run) -> bool {
        self.chip
            .command("sleep_out")
            .is_some_and(|it| run.opcodes.contains(&it.opcode))
    }

    fn is_whole(&self, run: &Run) -> bool {
        self.wakes(run) || run.opcodes.len() >= MANY_OPCODES
    }

    /// Whether `inner` is only a part of what `outer` does.
    fn is_part_of(&self, (inner, inner_run): &Tried<'_>, (outer, run): &Tried<'_>) -> bool {
        let Some(function) = inner.function() else {
            // Code that walks a table has the last word on its format, even if it fails.
            let name = inner.title.rsplit("::").next().unwrap_or_default();
            // What the grammar refused may be the loop that sends the table.
            let is_garbled = run
                .steps
                .iter()
                .filter_map(Step::remark)
                .any(|it| it.subject.ends_with(SYNTAX_ERROR))
                && outer.is_init();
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
        if !run.ran.contains(&function.at) || is_mutual || inner.is_init() && !outer.is_init() {
            return false;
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
        let is_part: Vec<_> = runs
            .iter()
            .map(|inner| runs.iter().any(|outer| self.is_part_of(inner, outer)))
            .collect();
        // An init function that is hard to follow must not lose to one that only wakes the chip.
        let has_init = runs.iter().any(|(it, run)| {
            let is_for_display = it.words.has(DISPLAY) || it.words.chip().is_some();
            it.function().is_some()
                && it.is_init()
                && !it.is_application()
                && (sends(run) || is_for_display && !is_clean(run))
        });
        let rank = |index: usize| {
            let (it, run) = &runs[index];
            let own = it
                .function()
                .map_or(it.words.clone(), |it| Words::of(&it.name));
            let chip = it.words.names_chip(&self.chip.name);
            let walks_table = runs.iter().any(|(table, other)| {
                sends(other)
                    && table
                        .table()
                        .is_some_and(|at| it.table().is_none() && run.tables_read.contains(&at))
            });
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
            (
                (
                    !is_part[index],
                    is_whole,
                    !is_whole || chip != Some(false),
                    is_whole && chip == Some(true),
                    is_init,
                ),
                (
                    sends(run),
                    self.wakes(run),
                    is_clean(run) || !it.is_application(),
                    it.table().is_none(),
                    is_plain,
                ),
                std::cmp::Reverse((it.at.file, it.at.line)),
            )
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
        let mut others: Vec<_> = (0..runs.len()).filter(is_other).collect();
        others.sort_by_key(|it| !self.is_whole(&runs[*it].1));
        let others = others
            .into_iter()
            .map(|it| runs[it].0.title.clone())
            .collect();
        let (candidate, run) = runs.swap_remove(best);
        let is_named = candidate.is_init() || candidate.function().is_none();
        let choice = Choice {
            title: candidate.title.clone(),
            at: candidate.at,
            is_named,
            is_whole: self.is_whole(&run),
            run,
            others,
        };
        Some((candidate, choice))
    }
}

fn is_clean(run: &Run) -> bool {
    run.refusal.is_none() && !run.steps.iter().any(Step::is_gap)
}
