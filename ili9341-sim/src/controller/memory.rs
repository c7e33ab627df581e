//! Frame memory and the counters that address it (ILI9341 datasheet 9.3).

use ili9341_spec::model::Payload;

use super::{Controller, names::Role};
use crate::Image;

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
    cursor: Cursor,
}

#[derive(Clone, Copy, Debug, Default)]
struct Cursor {
    column: Counter,
    page: Counter,
    /// The index of column 0, page 0.
    origin: isize,
    /// Whether the window starts again once it is full, rather than dropping pixels.
    wraps: bool,
    full: bool,
}

#[derive(Clone, Copy, Debug, Default)]
struct Counter {
    at: u32,
    start: u32,
    end: u32,
    /// The first value outside the memory.
    limit: u32,
    /// How far one count moves the index.
    stride: isize,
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

impl Controller {
    /// Frame memory as it is stored, whatever the modes and the glass make of it.
    pub fn memory(&self) -> Image {
        let (width, height) = self.memory.size();
        Image::from_fn(width, height, |x, y| {
            Image::rgb666(self.memory.row(y)[usize::from(x)])
        })
    }

    pub(super) fn prepare_memory(&mut self, index: usize, role: Role) {
        let payload = &self.chip.commands[index].payload;
        if matches!(payload, Payload::WritePixels | Payload::ReadPixels) {
            self.check_deferred();
            self.load_counters(!matches!(role, Role::WriteContinue | Role::ReadContinue));
            self.prepare_unpacker();
        }
    }

    /// Sets the counters' directions, and with `restart` loads the window into them.
    pub(super) fn load_counters(&mut self, restart: bool) {
        let (registers, fields) = (&self.registers, &self.fields);
        let (width, height) = self.memory.size();
        let axis = |length: u16, stride: isize, mirrored: bool| match mirrored {
            true => (length, -stride, (length as isize - 1) * stride),
            false => (length, stride, 0),
        };
        let x = axis(width, 1, registers.address_bit(&fields.mirror_x));
        let y = axis(
            height,
            width as isize,
            registers.address_bit(&fields.mirror_y),
        );
        let exchanged = registers.address_bit(&fields.exchange);
        let (column_axis, page_axis) = if exchanged { (y, x) } else { (x, y) };

        let cursor = &mut self.memory.cursor;
        cursor.origin = x.2 + y.2;
        cursor.wraps = registers.get(&fields.wrap) != Some(0);
        cursor.full &= !restart;
        for (counter, [start, end], (length, stride, _)) in [
            (&mut cursor.column, &fields.columns, column_axis),
            (&mut cursor.page, &fields.pages, page_axis),
        ] {
            (counter.limit, counter.stride) = (length.into(), stride);
            if restart {
                (counter.start, counter.end) = (registers.number(start), registers.number(end));
                counter.at = counter.start;
            }
        }
    }
}
