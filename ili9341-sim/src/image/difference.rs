//! Says where and how two images differ.

use std::fmt::{self, Write};

use super::{Image, letter};

/// The most columns and rows in the excerpt.
const EXCERPT: (u16, u16) = (32, 12);

/// How two images differ. Its `Display` shows both around the first wrong pixel.
#[derive(Clone, PartialEq, Eq)]
pub struct Difference {
    pixels: usize,
    report: String,
}

impl Image {
    /// How it differs from `expected`, if it does.
    pub fn diff(&self, expected: &Self) -> Option<Difference> {
        Difference::between(self, expected)
    }

    /// Compares it with `expected`.
    ///
    /// # Panics
    ///
    /// If they differ, with a map of where.
    #[track_caller]
    pub fn assert_eq(&self, expected: &Self) {
        if let Some(difference) = self.diff(expected) {
            panic!("{difference}");
        }
    }
}

impl Difference {
    fn between(actual: &Image, expected: &Image) -> Option<Self> {
        if actual == expected {
            return None;
        }
        let (width, height) = actual.size();
        if actual.size() != expected.size() {
            return Some(Self {
                pixels: actual.pixels.len().max(expected.pixels.len()),
                report: format!(
                    "the image is {width} x {height}, not {} x {}",
                    expected.width, expected.height
                ),
            });
        }

        let points = (0..height).flat_map(|y| (0..width).map(move |x| (x, y)));
        let differs = |&(x, y): &(u16, u16)| actual.pixel(x, y) != expected.pixel(x, y);
        let wrong: Vec<_> = points.filter(differs).collect();
        let (&(x, top), &(_, bottom)) = (wrong.first()?, wrong.last()?);
        let columns = || wrong.iter().map(|point| point.0);
        let (left, right) = (columns().min()?, columns().max()?);
        let mut report = format!(
            "{} pixels differ, within x {left}..={right}, y {top}..={bottom}; \
             ({x}, {top}) is {:02X?}, not {:02X?}\n",
            wrong.len(),
            actual.pixel(x, top),
            expected.pixel(x, top),
        );
        if let Some(cause) = likely_cause(actual, expected) {
            writeln!(report, "the image is {cause}").ok()?;
        }

        let (x, y) = (x.saturating_sub(2), top.saturating_sub(2));
        writeln!(report, "from ({x}, {y}): actual | expected | wrong").ok()?;
        for y in (y..height).take(EXCERPT.1.into()) {
            let columns = || (x..width).take(EXCERPT.0.into());
            let row = |image: &Image| columns().map(|x| letter(image.pixel(x, y))).collect();
            let marks = columns().map(|x| if differs(&(x, y)) { '#' } else { '.' });
            let rows: [String; 3] = [row(actual), row(expected), marks.collect()];
            writeln!(report, "{}", rows.join(" | ")).ok()?;
        }
        Some(Self {
            pixels: wrong.len(),
            report,
        })
    }

    /// How many pixels differ; all of the larger image if the sizes do.
    pub fn pixels(&self) -> usize {
        self.pixels
    }
}

fn likely_cause(actual: &Image, expected: &Image) -> Option<&'static str> {
    let recolored = |change: fn([u8; 3]) -> [u8; 3]| {
        Image::from_fn(actual.width, actual.height, |x, y| {
            change(actual.pixel(x, y))
        })
    };
    if actual.pixels.iter().all(|&pixel| pixel == [255; 3]) {
        return Some("all white, like a panel that is asleep or off");
    }
    let candidates = [
        (actual.mirrored(), "mirrored left to right"),
        (actual.mirrored().rotated(2), "mirrored top to bottom"),
        (actual.rotated(2), "upside down"),
        (recolored(|[r, g, b]| [b, g, r]), "red and blue swapped"),
        (recolored(|[r, g, b]| [!r, !g, !b]), "inverted"),
        (actual.to_rgb565(), "right to RGB565 precision"),
    ];
    let found = candidates.into_iter().find(|(image, _)| image == expected);
    found.map(|(_, cause)| cause)
}

impl fmt::Display for Difference {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.report)
    }
}

impl fmt::Debug for Difference {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
