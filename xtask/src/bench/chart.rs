//! The README's chart: the emulated time of the real screens and the ten scenes, as bars.

use std::fmt::Write;

use super::{
    programs::Suite,
    report::grouped,
    timed::{TFT_ESPI_MS, Times},
};

const WIDTH: f64 = 760.0;
const LABELS: f64 = 270.0;
const LONGEST_BAR: f64 = 410.0;
const ROW: f64 = 30.0;
const OURS: &str = "#0072b2";
const PEER: &str = "#999";
const LIMIT: &str = "#e69f00";

pub(super) fn svg(times: &Times) -> String {
    let total = |program, suite| times.sum(program, suite, |scene| scene.time);
    let wire = |suite: Suite| times.sum(suite.fastest(), suite, |scene| scene.wire_time);
    let (ten, real) = (Suite::Ten, Suite::Real);
    #[rustfmt::skip]
    let groups: [(&str, &[_]); 2] = [
        ("Real screens", &[
            ("mipidsi 0.10", total("real-mipidsi", real), PEER),
            ("This driver, any SpiDevice", total("real-portable", real), OURS),
            ("This driver, write-behind bus and shapes", total("real-behind", real), OURS),
            ("This driver, RP2040 back end and shapes", total("real-shapes", real), OURS),
            ("The wire's limit for the same bytes", wire(real), LIMIT),
        ]),
        ("The ten scenes", &[
            ("mipidsi 0.10", total("mipidsi", ten), PEER),
            ("This driver, any SpiDevice", total("portable", ten), OURS),
            ("This driver, RP2040 back end", total("dma", ten), OURS),
            ("This driver, write-behind bus and shapes", total("behind", ten), OURS),
            ("TFT_eSPI 2.5 (a separate run)", Some(TFT_ESPI_MS), PEER),
            ("This driver, RP2040 back end and shapes", total("shapes", ten), OURS),
            ("The wire's limit for the same bytes", wire(ten), LIMIT),
        ]),
    ];
    let bars = groups.iter().flat_map(|(_, bars)| *bars);
    let scale = LONGEST_BAR / bars.filter_map(|bar| bar.1).fold(0.0, f64::max);
    let mut shapes = String::new();
    let mut y = 0.0;
    for (title, bars) in groups {
        let _ = writeln!(
            shapes,
            r#"<text x="12" y="{}" font-size="15" font-weight="bold">{title} on an emulated RP2040 (shorter is better)</text>"#,
            y + 26.0
        );
        y += 44.0;
        for &(name, ms, color) in bars {
            let Some(ms) = ms else { continue };
            text(&mut shapes, 12.0, y, name);
            block(&mut shapes, LABELS, y, ms * scale, color);
            let figure = format!("{} ms", grouped(ms.round() as u64));
            text(&mut shapes, LABELS + ms * scale + 8.0, y, &figure);
            y += ROW;
        }
    }
    let height = y + 4.0;
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{WIDTH}\" height=\"{height}\" \
         font-family=\"sans-serif\" font-size=\"13\" fill=\"#222\">\n\
         <rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n{shapes}</svg>\n"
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
