//! How long a sample or a time stamp is.

use crate::Place;

/// How long one of a capture's ticks is.
#[derive(Clone, Copy)]
pub(super) enum Timebase {
    Unknown,
    /// So many ticks last so many seconds.
    Known {
        ticks: u64,
        seconds: u64,
    },
}

impl Timebase {
    pub(super) fn per_second(ticks: Option<u64>) -> Self {
        match ticks {
            Some(ticks @ 1..) => Self::Known { ticks, seconds: 1 },
            _ => Self::Unknown,
        }
    }

    pub(super) fn place(self, tick: i64) -> Place {
        let Self::Known { ticks, seconds } = self else {
            return Place::Tick(tick);
        };
        let nanos = i128::from(tick).saturating_mul(i128::from(seconds) * 1_000_000_000);
        let nanos = (nanos / i128::from(ticks)).clamp(i64::MIN.into(), i64::MAX.into());
        Place::Time(nanos as i64)
    }
}

/// Reads a sample rate as sigrok writes it: `24 MHz`, `1.5 kHz` or `24000000`.
pub fn parse_rate(text: &str) -> Option<u64> {
    let text = text.trim().to_ascii_lowercase();
    let text = text.strip_suffix("hz").unwrap_or(&text);
    let (number, scale) = [('k', 1e3), ('m', 1e6), ('g', 1e9)]
        .into_iter()
        .find_map(|(prefix, scale)| Some((text.strip_suffix(prefix)?, scale)))
        .unwrap_or((text, 1.0));
    let rate = (number.trim().parse::<f64>().ok()? * scale).round();
    (1.0..=1e15).contains(&rate).then_some(rate as u64)
}
