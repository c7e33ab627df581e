//! Frame memory and the counters that address it (ILI9341 datasheet 9.3).

/// Six bits each of red, green and blue.
pub(super) type Color = [u8; 3];

/// The length after which the noise repeats: a prime, so that no two nearby rows are alike.
const NOISE_PERIOD: usize = 1021;

#[derive(Clone, Debug)]
pub(super) struct Memory {
    width: u16,
    height: u16,
    pixels: Vec<Color>,
    noise: u32,
    pub(super) cursor: Cursor,
}

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Cursor {
    pub(super) column: Counter,
    pub(super) page: Counter,
    /// The index of column 0, page 0.
    pub(super) origin: isize,
    /// Whether the window starts again once it is full, rather than dropping pixels.
    pub(super) wraps: bool,
    pub(super) full: bool,
}

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Counter {
    pub(super) at: u32,
    pub(super) start: u32,
    pub(super) end: u32,
    /// The first value outside the memory.
    pub(super) limit: u32,
    /// How far one count moves the index.
    pub(super) stride: isize,
}

impl Memory {
    pub(super) fn new((width, height): (u16, u16)) -> Self {
        let mut memory = Self {
            width,
            height,
            pixels: Vec::new(),
            noise: 1,
            cursor: Cursor::default(),
        };
        memory.scramble();
        memory
    }

    pub(super) fn size(&self) -> (u16, u16) {
        (self.width, self.height)
    }

    pub(super) fn row(&self, row: u16) -> &[Color] {
        let width = usize::from(self.width);
        &self.pixels[usize::from(row) * width..][..width]
    }

    /// Fills it with noise that is the same in every run.
    pub(super) fn scramble(&mut self) {
        let noise = (0..NOISE_PERIOD).map(|_| {
            self.noise = (self.noise.wrapping_mul(1_664_525)).wrapping_add(1_013_904_223);
            let level = |shift: u32| (self.noise >> shift) as u8 & 0x3F;
            [level(26), level(20), level(14)]
        });
        let noise: Vec<_> = noise.collect();
        let length = usize::from(self.width) * usize::from(self.height);
        self.pixels = noise.repeat(length.div_ceil(NOISE_PERIOD));
        self.pixels.truncate(length);
    }

    pub(super) fn write(&mut self, mut colors: &[Color]) {
        while !colors.is_empty() {
            let run = self.cursor.take(colors.len());
            let stored = &colors[..run.stored];
            match self.cursor.column.stride {
                _ if stored.is_empty() => {}
                1 => self.pixels[run.first..][..stored.len()].copy_from_slice(stored),
                stride => {
                    let (pixels, mut index) = (&mut self.pixels[..], run.first);
                    for &color in stored {
                        pixels[index] = color;
                        index = index.wrapping_add_signed(stride);
                    }
                }
            }
            colors = &colors[run.length..];
        }
    }

    /// Writes one pixel, and returns its index if that changed the memory.
    pub(super) fn change(&mut self, color: Color) -> Option<usize> {
        let index = self.cursor.step()?;
        (std::mem::replace(&mut self.pixels[index], color) != color).then_some(index)
    }

    /// The pixel that the counters point at.
    pub(super) fn peek(&self) -> Color {
        let mut cursor = self.cursor;
        cursor.step().map_or([0; 3], |index| self.pixels[index])
    }

    pub(super) fn skip(&mut self) {
        self.cursor.step();
    }
}

/// Pixels that follow one another on one page of the window.
#[derive(Clone, Copy, Debug, Default)]
struct Run {
    length: usize,
    /// How many of them lie inside the memory, and the index of the first.
    stored: usize,
    first: usize,
}

impl Cursor {
    /// Moves on by one pixel, and returns the index that it left if that is in the memory.
    fn step(&mut self) -> Option<usize> {
        let run = self.take(1);
        (run.stored == 1).then_some(run.first)
    }

    /// Moves on by `wanted` pixels, or to the end of the page if that comes first.
    fn take(&mut self, wanted: usize) -> Run {
        let mut run = Run {
            length: wanted,
            ..Run::default()
        };
        if self.full {
            return run;
        }
        let (column, page) = (&mut self.column, &mut self.page);
        let left_on_page = column.end.saturating_sub(column.at) as usize + 1;
        run.length = wanted.min(left_on_page);
        if column.at < column.limit && page.at < page.limit {
            let offset = column.at as isize * column.stride + page.at as isize * page.stride;
            run.first = (self.origin + offset) as usize;
            run.stored = run.length.min((column.limit - column.at) as usize);
        }
        if run.length < left_on_page {
            column.at += run.length as u32;
        } else if page.at < page.end {
            (column.at, page.at) = (column.start, page.at + 1);
        } else {
            (column.at, page.at) = (column.start, page.start);
            self.full = !self.wraps;
        }
        run
    }
}
