//! The benchmark: whole times on an emulated RP2040, and counts under QEMU.

mod baseline;
mod chart;
mod firmware;
mod report;
mod results;
mod targets;
mod timed;

use std::fs;

use anyhow::{Context, ensure};

use crate::repository::workspace_root;

const BASELINE: &str = "bench/baseline.txt";
const PAGE: &str = "docs/performance.md";
const CHART: &str = "docs/images/performance.svg";
const MARKS: [&str; 2] = [
    "<!-- `cargo xtask bench --record` writes from here -->\n",
    "<!-- to here -->\n",
];

#[derive(Debug, clap::Args)]
pub(crate) struct Args {
    /// Fails if a target is missed, or one of our counts has risen well above the recorded one.
    #[arg(long, conflicts_with = "record")]
    check: bool,
    /// Rewrites the recorded counts, the tables of docs/performance.md and the chart.
    #[arg(long)]
    record: bool,
    /// Only times the RP2040 programs, and prints where each scene's time goes.
    #[arg(long, conflicts_with_all = ["check", "record"])]
    profile: bool,
}

pub(crate) fn run(args: &Args) -> anyhow::Result<()> {
    if args.profile {
        print!("{}", report::times(&timed::measure(true)?));
        return Ok(());
    }
    let results = firmware::measure()?;
    println!("{}", report::counts(&results));
    let times = timed::measure(false)?;
    let targets = targets::of(&times, &results);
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
            (BASELINE, baseline::text(&results)),
        ] {
            fs::write(path(file), text).with_context(|| format!("cannot write {file}"))?;
        }
    }
    if args.check {
        let mut faults = baseline::rises(&read(BASELINE)?, &baseline::text(&results));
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
