//! The README's chart: the emulated time of the ten scenes, as bars.

use std::fmt::Write;

use super::{
    report::grouped,
    timed::{TFT_ESPI_MS, Timed, Times},
};

const WIDTH: f64 = 760.0;
const LABELS: f64 = 270.0;
const LONGEST_BAR: f64 = 410.0;
const ROW: f64 = 30.0;
const OURS: &str = "#0072b2";
const PEER: &str = "#999";
const LIMIT: &str = "#e69f00";

pub(super) fn svg(times: &Times) -> String {
    let total = |run: &Timed| run.standard_ms(|scene| scene.time);
    let wire = times.shapes.standard_ms(|scene| scene.wire_time);
    let bars = [
        ("mipidsi 0.10", total(&times.mipidsi), PEER),
        ("This driver, any SpiDevice", total(&times.portable), OURS),
        ("This driver, RP2040 back end", total(&times.dma), OURS),
        ("TFT_eSPI 2.5 (a separate run)", TFT_ESPI_MS, PEER),
        (
            "This driver, RP2040 back end and shapes",
            total(&times.shapes),
            OURS,
        ),
        ("The wire's limit for the same bytes", wire, LIMIT),
    ];
    let scale = LONGEST_BAR / bars.iter().map(|bar| bar.1).fold(0.0, f64::max);
    let mut shapes = String::new();
    let mut y = 44.0;
    for (name, ms, color) in bars {
        text(&mut shapes, 12.0, y, name);
        block(&mut shapes, LABELS, y, ms * scale, color);
        let figure = format!("{} ms", grouped(ms.round() as u64));
        text(&mut shapes, LABELS + ms * scale + 8.0, y, &figure);
        y += ROW;
    }
    let title = "Ten scenes on a generic ILI9341 and an emulated RP2040 (shorter is better)";
    let height = y + 4.0;
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{WIDTH}\" height=\"{height}\" \
         font-family=\"sans-serif\" font-size=\"13\" fill=\"#222\">\n\
         <rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n\
         <text x=\"12\" y=\"26\" font-size=\"15\" font-weight=\"bold\">{title}</text>\n{shapes}</svg>\n"
    )
}

fn block(shapes: &mut String, x: f64, y: f64, width: f64, color: &str) {
    let _ = writeln!(
        shapes,
        r#"<rect x="{x:.1}" y="{y}" width="{width:.1}" height="20" fill="{color}"/>"#
    );
}

fn text(shapes: &mut String, x: f64, y: f64, words: &str) {
    let _ = writeln!(
        shapes,
        r#"<text x="{x:.1}" y="{}">{words}</text>"#,
        y + 15.0
    );
}
