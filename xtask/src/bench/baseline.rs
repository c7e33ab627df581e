//! Our recorded counts, and how far a run has risen above them.

use std::{fmt::Write, iter::repeat};

use super::{results::Results, timed::Times};

/// Bytes and transactions do not depend on the compiler.
const TRAFFIC_PER_CENT: u64 = 2;
/// A line's last count does: instructions, time, flash or state. A new compiler moves it by a few per cent.
const CODE_PER_CENT: u64 = 12;

/// A line for each scene of each of our programs: its name, then its counts.
pub(super) fn text(results: &Results, times: &Times) -> String {
    let mut text = format!(
        "# {}. `cargo xtask bench --record` rewrites this file.\n# Bytes, transactions and instructions.\n",
        results.compiler
    );
    for (program, run) in [
        ("direct", &results.ours),
        ("generic", &results.ours_generic),
        ("ili9488", &results.ours_ili9488),
        ("framebuffer", &results.framebuffer),
        ("blits", &results.blits),
        ("shapes", &results.shapes),
        ("bands", &results.bands),
    ] {
        for (scene, counts) in &run.scenes {
            let [bytes, transactions, instructions] = counts.each();
            let _ = writeln!(
                text,
                "{program}/{scene} {bytes} {transactions} {instructions}"
            );
        }
    }
    text += "# Microseconds on the emulated RP2040.\n";
    for (program, run) in times.0.iter().filter(|(program, _)| !program.is_peer()) {
        for scene in &run.0 {
            let (name, time) = (program.name, scene.time.as_micros());
            let _ = writeln!(text, "rp2040-{name}/{} {time}", scene.name);
        }
    }
    text + &format!(
        "# Bytes.\nflash {}\nstate {}\n",
        results.flash.ours, results.ours.state
    )
}

fn lines(text: &str) -> impl Iterator<Item = (&str, Vec<u64>)> {
    text.lines()
        .filter(|line| !line.starts_with('#'))
        .filter_map(|line| {
            let (name, counts) = line.split_once(' ')?;
            Some((
                name,
                counts
                    .split(' ')
                    .map_while(|count| count.parse().ok())
                    .collect(),
            ))
        })
}

/// Describes each line of `now` that is too far above that of `recorded`, or has none there.
pub(super) fn rises(recorded: &str, now: &str) -> Vec<String> {
    let rise = |(name, counts): (&str, Vec<u64>)| {
        let before =
            lines(recorded).find(|(known, before)| *known == name && before.len() == counts.len());
        let Some((_, before)) = before else {
            return Some(format!("{name} has no recorded counts"));
        };
        let allowed = [CODE_PER_CENT].into_iter().chain(repeat(TRAFFIC_PER_CENT));
        let mut pairs = counts.iter().zip(&before).rev().zip(allowed);
        let rose = pairs.any(|((now, before), allowed)| now * 100 > before * (100 + allowed));
        rose.then(|| format!("{name} rose from {before:?} to {counts:?}"))
    };
    lines(now).filter_map(rise).collect()
}

#[cfg(test)]
mod tests {
    use super::rises;

    #[test]
    fn only_a_rise_beyond_the_margin_or_a_new_line_fails() {
        let recorded = "# a compiler\nclear 100 0 1000\n";
        assert!(rises(recorded, "# another\nclear 50 0 1120\n").is_empty());
        assert_eq!(
            rises(recorded, "clear 50 0 1121"),
            ["clear rose from [100, 0, 1000] to [50, 0, 1121]"]
        );
        assert_eq!(rises(recorded, "clear 100 1 1000").len(), 1);
        assert_eq!(rises(recorded, "clear 103 0 1000").len(), 1);
        assert_eq!(
            rises(recorded, "text 1 1 1"),
            ["text has no recorded counts"]
        );
    }
}
