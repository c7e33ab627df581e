//! The benchmark: whole times on an emulated RP2040, and counts under QEMU.

mod baseline;
mod chart;
mod firmware;
mod kept;
mod programs;
mod report;
mod results;
mod targets;
mod timed;

use std::fs;

use anyhow::{Context, ensure};
use clap::builder::PossibleValuesParser;

use self::{programs::PROGRAMS, timed::Choice};
use crate::{
    cross::{CORTEX_M0, Cross},
    repository::workspace_root,
};

const BASELINE: &str = "bench/baseline.txt";
const PAGE: &str = "docs/performance.md";
const CHART: &str = "docs/images/performance.svg";
const MARKS: [&str; 2] = [
    "<!-- `cargo xtask bench --record` writes from here -->\n",
    "<!-- to here -->\n",
];

#[derive(Debug, clap::Args)]
pub(crate) struct Args {
    /// Fails if a headline figure is past its limit, or a count or time is well above the recorded one.
    #[arg(long, exclusive = true)]
    check: bool,
    /// Rewrites the recorded figures, the tables of docs/performance.md and the chart.
    #[arg(long, exclusive = true)]
    record: bool,
    /// Only times the RP2040 programs, and prints where each scene's time goes.
    #[arg(long)]
    profile: bool,
    /// Only times these RP2040 programs. mipidsi's figures are reused while the scenes are the same.
    #[arg(long, value_name = "PROGRAM", num_args = 1.., value_parser = program_names())]
    only: Vec<String>,
    /// Only draws the scenes whose names start with this.
    #[arg(long, value_name = "START", requires = "only")]
    scene: Option<String>,
    /// Only prints the counts of bench/src/bin/run_NAME.rs.
    #[arg(long, value_name = "NAME", exclusive = true)]
    counts: Option<String>,
    /// Only prints the flash that each driver takes, and checks that ours cannot panic.
    #[arg(long, exclusive = true)]
    flash: bool,
}

fn program_names() -> PossibleValuesParser {
    let names = PROGRAMS.iter().map(|program| program.name);
    PossibleValuesParser::new(names.chain(timed::RANDOM))
}

pub(crate) fn run(args: &Args) -> anyhow::Result<()> {
    if args.flash {
        let flash = firmware::flash(&Cross::find(CORTEX_M0)?)?;
        println!("{} bytes; mipidsi takes {}", flash.ours, flash.mipidsi);
        println!(
            "{} for a circle, and {} for four primitives",
            flash.with_circle, flash.with_shapes
        );
    } else if let Some(name) = &args.counts {
        let run = firmware::count(&Cross::find(CORTEX_M0)?, name)?;
        print!("{}", report::cases(&[&run]));
    } else if args.profile || !args.only.is_empty() {
        let times = timed::measure(&Choice {
            programs: &args.only,
            scenes: args.scene.as_deref().unwrap_or_default(),
            profile: args.profile,
        })?;
        let headlines = report::headlines(&targets::of_times(&times));
        print!("{}\n{headlines}", report::times(&times));
    } else {
        whole(args)?;
    }
    Ok(())
}

fn whole(args: &Args) -> anyhow::Result<()> {
    let results = firmware::measure()?;
    println!("{}", report::counts(&results));
    let times = timed::measure(&Choice::default())?;
    let mut targets = targets::of_times(&times);
    targets.push(targets::of_flash(&results));
    let report = report::summary(&times, &results, &targets);
    print!("{report}");

    let path = |file| workspace_root().join(file);
    let read = |file| fs::read_to_string(path(file)).with_context(|| format!("cannot read {file}"));
    if args.record {
        let page = read(PAGE)?;
        let (before, after) = page
            .split_once(MARKS[0])
            .and_then(|(before, rest)| Some((before, rest.split_once(MARKS[1])?.1)))
            .with_context(|| format!("{PAGE} has lost the marks around its tables"))?;
        for (file, text) in [
            (PAGE, [before, MARKS[0], &report, MARKS[1], after].concat()),
            (CHART, chart::svg(&times)),
            (BASELINE, baseline::text(&results, &times)),
        ] {
            fs::write(path(file), text).with_context(|| format!("cannot write {file}"))?;
        }
    }
    if args.check {
        let mut faults = baseline::rises(&read(BASELINE)?, &baseline::text(&results, &times));
        faults.extend(
            targets
                .iter()
                .filter(|target| !target.is_met())
                .map(|target| format!("missed: {}", target.name)),
        );
        ensure!(
            faults.is_empty(),
            "{}\nThis run used {}; the first line of {BASELINE} names its own compiler. \
             If a rise is meant, run `cargo xtask bench --record`.",
            faults.join("\n"),
            results.compiler
        );
    }
    Ok(())
}
