//! The results as Markdown tables, padded so that they read in a terminal too.

use std::time::Duration;

use super::{
    results::{Counts, Results, Run, STANDARD_SCENES},
    targets::Target,
    timed::{Scene, Timed, Times, ms},
};

/// What `docs/performance.md` shows.
pub(super) fn summary(timed: &Times, results: &Results, targets: &[Target]) -> String {
    let target_rows = targets.iter().map(|target| {
        let missed = if target.is_met() { "" } else { " (missed)" };
        vec![
            target.name.into(),
            figure(target.measured) + missed,
            target.at_most.to_string(),
        ]
    });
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
        format!("Milliseconds, built with {}.\n", results.compiler),
        times(timed),
        "### Targets\n".into(),
        table(&["", "Measured", "At most"], target_rows),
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
    ]
    .join("\n")
}

/// Every count, for the terminal.
pub(super) fn counts(results: &Results) -> String {
    let cases = [&results.blits, &results.shapes, &results.bands]
        .into_iter()
        .flat_map(|run| &run.scenes);
    let case_rows = cases.map(|(name, counts)| vec![name.clone(), cell(*counts)]);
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
        table(&["Case", "This driver"], case_rows),
    ]
    .join("\n")
}

/// Milliseconds on the emulated RP2040, with the least that the wire allows.
pub(super) fn times(times: &Times) -> String {
    type Column<'a> = (&'a str, &'a Timed, fn(&Scene) -> Duration);
    let columns: [Column; 5] = [
        ("mipidsi 0.10", &times.mipidsi, |it| it.time),
        ("Any `SpiDevice`", &times.portable, |it| it.time),
        ("RP2040 back end", &times.dma, |it| it.time),
        ("With `draw_shape`", &times.shapes, |it| it.time),
        ("Wire", &times.shapes, |it| it.wire_time),
    ];
    let row = |name: &str, cell: &dyn Fn(&Column) -> String| -> Vec<_> {
        [name.into()]
            .into_iter()
            .chain(columns.iter().map(cell))
            .collect()
    };
    let scene_row = |Scene { name, .. }: &Scene| {
        row(name, &|(_, run, of)| {
            format!("{:.1}", ms(of(run.scene(name))))
        })
    };
    let mut rows: Vec<_> = times.mipidsi.0.iter().map(scene_row).collect();
    let sums = row("**These ten**", &|(_, run, of)| {
        format!("**{}**", grouped(run.standard_ms(*of).round() as u64))
    });
    rows.insert(STANDARD_SCENES, sums);
    let heads = row("Scene", &|(name, ..)| (*name).into());
    table(&heads.iter().map(String::as_str).collect::<Vec<_>>(), rows)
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

fn figure(value: f64) -> String {
    if value.fract() == 0.0 {
        value.to_string()
    } else {
        format!("{value:.3}")
    }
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
        "-".repeat(width - 1) + if column == 0 { "-" } else { ":" }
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
