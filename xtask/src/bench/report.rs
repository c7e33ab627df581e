//! The results as Markdown tables, padded so that they read in a terminal too.

use super::{
    programs::Suite,
    results::{Counts, Results, Run, STANDARD_SCENES},
    targets::Target,
    timed::{Measure, Times, ms},
};

/// What `docs/performance.md` shows.
pub(super) fn summary(timed: &Times, results: &Results, targets: &[Target]) -> String {
    let flash = &results.flash;
    let drivers = [
        ("This driver", &results.ours_generic, flash.ours),
        ("mipidsi 0.10", &results.mipidsi, flash.mipidsi),
        ("ili9341 0.6", &results.published, flash.published),
    ];
    let count_rows = drivers.map(|(name, run, flash)| {
        let figures = run
            .standard_sum()
            .each()
            .into_iter()
            .chain([flash, run.state, run.stack]);
        [name.into()]
            .into_iter()
            .chain(figures.map(grouped))
            .collect()
    });
    [
        format!("Built with {}.\n", results.compiler),
        headlines(targets),
        times(timed),
        "### Counts for the ten scenes, and memory in bytes\n".into(),
        table(
            &[
                "",
                "Bytes",
                "Transactions",
                "Instructions",
                "Flash",
                "State",
                "Stack",
            ],
            count_rows,
        ),
        format!(
            "Init and `draw_shape` take {} bytes of flash for a circle, and {} with a polyline, a triangle and a sector too.\n",
            grouped(flash.with_circle),
            grouped(flash.with_shapes)
        ),
    ]
    .join("\n")
}

/// Every count, for the terminal.
pub(super) fn counts(results: &Results) -> String {
    [
        "Bytes / transactions / instructions.\n".into(),
        scenes(&[
            ("Rasteriser alone", &results.floor),
            ("Generic panel", &results.ours_generic),
            ("mipidsi 0.10", &results.mipidsi),
            ("ili9341 0.6", &results.published),
        ]),
        scenes(&[
            ("MI0283QT-11", &results.ours),
            ("Framebuffer", &results.framebuffer),
            ("ILI9488", &results.ours_ili9488),
            ("ILI9488, mipidsi 0.10", &results.mipidsi_ili9488),
        ]),
        cases(&[&results.blits, &results.shapes, &results.bands]),
    ]
    .join("\n")
}

pub(super) fn cases(runs: &[&Run]) -> String {
    let cases = runs.iter().flat_map(|run| &run.scenes);
    let rows = cases.map(|(name, counts)| vec![name.clone(), cell(*counts)]);
    table(&["Case", "Bytes / transactions / instructions"], rows)
}

pub(super) fn headlines(targets: &[Target]) -> String {
    let rows = targets.iter().map(|target| {
        let mut share = format!("{:.3}", target.measured);
        if !target.is_met() {
            share += &format!(" (above {})", target.at_most);
        }
        vec![target.name.into(), share]
    });
    table(&["", "Share of mipidsi's"], rows)
}

/// Milliseconds on the emulated RP2040, with the least that the wire allows.
pub(super) fn times(times: &Times) -> String {
    let suites = [
        (Suite::Real, "Real screens"),
        (Suite::Ten, "The ten scenes"),
        (Suite::Instrument, "The `instrument` demo"),
    ];
    let sections = suites.into_iter().filter_map(|(suite, title)| {
        let table = suite_table(times, suite)?;
        Some(format!("### {title}, in milliseconds\n\n{table}"))
    });
    sections.collect::<Vec<_>>().join("\n")
}

fn suite_table(times: &Times, suite: Suite) -> Option<String> {
    let runs = times.0.iter().filter(|(program, _)| program.suite == suite);
    let mut columns: Vec<(&str, &str, Measure)> = Vec::new();
    let mut names: Vec<&str> = Vec::new();
    for (program, run) in runs {
        columns.push((program.heading, program.name, |scene| scene.time));
        for scene in &run.0 {
            if !names.contains(&&*scene.name) {
                names.push(&scene.name);
            }
        }
    }
    let fastest = columns.iter().find(|column| column.1 == suite.fastest());
    columns.push(("Wire", fastest.or(columns.last())?.1, |scene| {
        scene.wire_time
    }));

    let mut rows = Vec::new();
    for name in names {
        let mut row = vec![name.to_owned()];
        for (_, program, of) in &columns {
            let scene = times.get(program)?.scene(name);
            row.push(scene.map_or(String::new(), |scene| format!("{:.1}", ms(of(scene)))));
        }
        rows.push(row);
    }
    let mut sums = vec!["**Sum**".to_owned()];
    for &(_, program, of) in &columns {
        let sum = times.sum(program, suite, of);
        sums.push(sum.map_or(String::new(), |sum| {
            format!("**{}**", grouped(sum.round() as u64))
        }));
    }
    if times.peer(suite).is_some() {
        rows.insert(times.summed(suite).len(), sums);
    }
    let mut heads = vec!["Scene"];
    heads.extend(columns.iter().map(|column| column.0));
    Some(table(&heads, rows))
}

fn scenes(runs: &[(&str, &Run)]) -> String {
    let row = |name: &str, counts: &dyn Fn(&Run) -> Counts| -> Vec<_> {
        [name.into()]
            .into_iter()
            .chain(runs.iter().map(|(_, run)| cell(counts(run))))
            .collect()
    };
    let mut rows: Vec<_> = runs[0]
        .1
        .scenes
        .iter()
        .map(|(name, _)| row(name, &|run| run[name]))
        .collect();
    rows.insert(STANDARD_SCENES, row("**These ten**", &Run::standard_sum));
    let heads: Vec<_> = ["Scene"]
        .into_iter()
        .chain(runs.iter().map(|&(name, _)| name))
        .collect();
    table(&heads, rows)
}

fn cell(counts: Counts) -> String {
    counts.each().map(grouped).join(" / ")
}

pub(super) fn grouped(number: u64) -> String {
    match number / 1000 {
        0 => number.to_string(),
        thousands => format!("{},{:03}", grouped(thousands), number % 1000),
    }
}

/// The first column is aligned left, and the others right.
fn table(heads: &[&str], rows: impl IntoIterator<Item = Vec<String>>) -> String {
    let mut rows: Vec<_> = rows.into_iter().collect();
    rows.insert(0, heads.iter().map(|&head| head.into()).collect());
    let widths: Vec<_> = (0..heads.len())
        .map(|column| rows.iter().map(|row| row[column].len()).max().unwrap_or(0))
        .collect();
    let rule = |(column, &width): (usize, &usize)| {
        "-".repeat(width.saturating_sub(1)) + if column == 0 { "-" } else { ":" }
    };
    rows.insert(1, widths.iter().enumerate().map(rule).collect());
    let line = |row: &Vec<String>| {
        let cells =
            row.iter()
                .zip(&widths)
                .enumerate()
                .map(|(column, (text, &width))| match column {
                    0 => format!("| {text:width$} "),
                    _ => format!("| {text:>width$} "),
                });
        cells.collect::<String>() + "|\n"
    };
    rows.iter().map(line).collect()
}
