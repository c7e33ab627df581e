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
            per_pixel("native").max(per_pixel("native-unaligned")),
            4.0,
        ),
        (
            "Instructions a pixel, RGB565 to 18-bit",
            per_pixel("native-to-18-bit").max(per_pixel("wire-order-to-18-bit")),
            16.0,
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
