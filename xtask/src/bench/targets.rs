//! The figures that the driver is held to.

use super::{
    results::{Counts, Results, Run},
    timed::{Timed, Times, ms},
};

const FRAME_PIXELS: f64 = 240.0 * 320.0;
/// Sixteen bits a pixel at 62.5 MHz.
const FRAME_MS: f64 = FRAME_PIXELS * 16.0 / 62.5e3;

pub(super) struct Target {
    pub(super) name: &'static str,
    pub(super) measured: f64,
    pub(super) at_most: f64,
}

impl Target {
    pub(super) fn is_met(&self) -> bool {
        self.measured <= self.at_most
    }
}

fn ratios(ours: Counts, theirs: Counts) -> [f64; 3] {
    std::array::from_fn(|index| ours.each()[index] as f64 / theirs.each()[index] as f64)
}

/// The highest ratio of any count in any scene.
fn worst(ours: &Run, theirs: &Run) -> f64 {
    let scenes = ours
        .scenes
        .iter()
        .flat_map(|(name, counts)| ratios(*counts, theirs[name]));
    scenes.fold(0.0, f64::max)
}

pub(super) fn of(times: &Times, results: &Results) -> Vec<Target> {
    let total = |run: &Timed| run.standard_ms(|scene| scene.time);
    let share = |run| total(run) / total(&times.mipidsi);
    let over_wire = |scene| ms(times.dma.scene(scene).time) / FRAME_MS;
    let peer = results.better_peer();
    let blits = &results.blits;
    let per_pixel = |blit| blits[blit].instructions as f64 / FRAME_PIXELS;
    let most_per_pixel = |cases: &[&'static str]| {
        cases
            .iter()
            .map(|&case| per_pixel(case))
            .fold(0.0, f64::max)
    };
    let passes = |frame: &str| {
        let frames = results
            .bands
            .scenes
            .iter()
            .filter(|(name, _)| name.ends_with(frame));
        let instructions: u64 = frames.map(|(_, counts)| counts.instructions).sum();
        instructions as f64 / results.floor.standard_sum().instructions as f64
    };
    let shapes = &results.shapes;
    let against_draw = shapes.scenes.iter().filter_map(|(name, plain)| {
        Some(shapes[name.strip_suffix("/draw")?].instructions as f64 / plain.instructions as f64)
    });
    let targets = [
        (
            "Time on any `SpiDevice`, against mipidsi",
            share(&times.portable),
            0.75,
        ),
        (
            "Time on the RP2040 back end, against mipidsi",
            share(&times.dma),
            0.36,
        ),
        ("The same with `draw_shape`", share(&times.shapes), 0.21),
        (
            "A clear on the RP2040 back end, against the wire",
            over_wire("clear"),
            1.02,
        ),
        (
            "A frame of `u16` on the RP2040 back end, against the wire",
            over_wire("u16-frame"),
            1.02,
        ),
        (
            "The worst count of any scene, against the better peer",
            worst(&results.ours, &peer).max(worst(&results.ours_generic, &peer)),
            1.02,
        ),
        (
            "The worst count on the ILI9488, against mipidsi",
            worst(&results.ours_ili9488, &results.mipidsi_ili9488),
            1.02,
        ),
        (
            "Instructions to blit a frame in wire order",
            blits["wire-order"].instructions as f64,
            2000.0,
        ),
        (
            "Instructions a pixel, native RGB565",
            most_per_pixel(&["native", "native-unaligned"]),
            4.0,
        ),
        (
            "Instructions a pixel, RGB565 to 18-bit",
            most_per_pixel(&["native-to-18-bit", "wire-order-to-18-bit"]),
            16.0,
        ),
        (
            "Instructions a pixel, `blit_copied` at any alignment",
            most_per_pixel(&[
                "wire-order-copied",
                "copied-at-1",
                "copied-at-2",
                "copied-at-3",
            ]),
            4.0,
        ),
        (
            "Instructions a pixel, from 1, 4 or 8 bits to RGB565",
            most_per_pixel(&[
                "indexed-1",
                "indexed-4",
                "indexed-8",
                "framebuffer-4",
                "framebuffer-8",
            ]),
            6.0,
        ),
        (
            "Instructions of `draw_shape` in its worst other scene, against `draw`",
            against_draw.fold(0.0, f64::max),
            1.02,
        ),
        (
            "Passes that bands take for an unchanged frame",
            passes("/same"),
            2.0,
        ),
        (
            "The same for a changed badge of 20 x 10",
            passes("/badge"),
            5.0,
        ),
        (
            "The same for a new frame",
            passes("/new").max(passes("/first")),
            23.0,
        ),
        (
            "Per cent of a frame that bands send for one changed number",
            blits["bands-changed"].bytes as f64 / (2.0 * FRAME_PIXELS) * 100.0,
            3.0,
        ),
        (
            "Bytes that bands send for no change",
            blits["bands-same"].bytes as f64,
            0.0,
        ),
        (
            "Flash, against mipidsi",
            results.flash.ours as f64 / results.flash.mipidsi as f64,
            1.0,
        ),
    ];
    let target = |(name, measured, at_most)| Target {
        name,
        measured,
        at_most,
    };
    targets.map(target).into()
}
