//! The headline figures, and the limits that `--check` holds them to.

use super::{
    programs::Suite,
    results::Results,
    timed::{Times, ms},
};

pub(super) struct Target {
    pub(super) name: &'static str,
    /// A share of mipidsi's figure, unless the name says of what else.
    pub(super) measured: f64,
    /// It leaves room for another compiler's inlining.
    pub(super) at_most: f64,
}

impl Target {
    pub(super) fn is_met(&self) -> bool {
        self.measured <= self.at_most
    }
}

/// Those of the figures that `times` has the scenes for.
pub(super) fn of_times(times: &Times) -> Vec<Target> {
    let share = |program: &str, suite: Suite, scenes: &[&str]| {
        let (ours, peer) = (times.get(program)?, times.peer(suite)?);
        let (mut our_time, mut peer_time) = (0.0, 0.0);
        for name in scenes {
            our_time += ms(ours.scene(name)?.time);
            peer_time += ms(peer.peer_of(name)?.time);
        }
        Some(our_time / peer_time)
    };
    let whole = |program, suite| share(program, suite, &times.summed(suite));
    let (ten, real) = (Suite::Ten, Suite::Real);
    let instrument = times
        .get("instrument")
        .and_then(|run| run.scene("next-30-frames"));
    #[rustfmt::skip]
    let targets = [
        ("The ten scenes on any `SpiDevice`", whole("portable", ten), 0.75),
        ("The ten scenes on the RP2040 back end", whole("dma", ten), 0.38),
        ("The same with `draw_shape`", whole("shapes", ten), 0.22),
        ("The ten scenes on the write-behind bus, with `draw_shape`", whole("behind", ten), 0.32),
        ("Real screens on the RP2040 back end, with `draw_shape`", whole("real-shapes", real), 0.22),
        ("The meter through 8 KiB of bands, on the RP2040 back end", share("real-shapes", real, &["meter/bands"]), 0.70),
        ("The same by the async `render_overlapped`", share("real-async", real, &["meter/overlapped"]), 1.0),
        ("Chart, gauge and outlines by the async `draw_shape`", share("real-async", real, &["chart", "gauge", "outlines"]), 0.35),
        ("Thirty frames of the `instrument` demo, as a share of a second", instrument.map(|scene| scene.time.as_secs_f64()), 1.0),
    ];
    let target = |(name, measured, at_most): (_, Option<f64>, _)| {
        Some(Target {
            name,
            measured: measured?,
            at_most,
        })
    };
    targets.into_iter().filter_map(target).collect()
}

pub(super) fn of_flash(results: &Results) -> Target {
    Target {
        name: "Flash for init and the three `DrawTarget` methods",
        measured: results.flash.ours as f64 / results.flash.mipidsi as f64,
        at_most: 1.0,
    }
}
