//! What the panel shows (ILI9341 datasheet 8.2.25, 8.2.26, 8.3.7 and 9.2).

use ili9341_spec::model::{ColorOrder, Panel};

use super::{
    Controller,
    state::{Drive, Wiring},
};
use crate::Image;

/// The chip's line or column behind a `position` on the glass, if it has one.
fn behind(
    position: u16,
    (length, offset, mirrored): (u16, u16, bool),
    (total, reversed): (u16, bool),
) -> Option<u16> {
    let from_start = if mirrored {
        length - 1 - position
    } else {
        position
    };
    let index = offset.checked_add(from_start).filter(|&at| at < total)?;
    Some(if reversed { total - 1 - index } else { index })
}

/// Where one row of the glass gets its pixels.
#[derive(Clone, Copy, Debug)]
pub(super) struct RowSource {
    pub(super) memory_row: u16,
    /// How many lines the refresh reaches before it.
    pub(super) scan_position: u16,
}

impl Controller {
    /// How the glass of `panel` is wired. This chip must have run the panel's init sequence.
    pub(super) fn wiring_of(&self, panel: &Panel) -> Wiring {
        let (glass, fields) = (panel.glass, &self.fields);
        let flipped = |bit| self.registers.is_flipped(bit);
        let side = |length: u16| length.min(Self::MAX_SIDE);
        Wiring {
            size: (side(panel.size.0), side(panel.size.1)),
            offset: panel.offset,
            mirror_x: glass.mirror_x != flipped(&fields.mirror_x),
            mirror_y: glass.mirror_y != flipped(&fields.mirror_y),
            bgr: (glass.color_order == ColorOrder::Bgr) != flipped(&fields.bgr),
            inverted: glass.inverted,
            neutral: self.drive(),
        }
    }

    /// What the glass shows, upright. Where it is not driven, it is white, or black on an OLED.
    ///
    /// This is the picture after the next refresh. The backlight and gamma play no part.
    pub fn glass(&self) -> Image {
        let (width, height) = self.wiring.size;
        let (rows, columns) = (self.row_sources(), self.column_sources());
        let inverted = self.modes.inverted
            ^ self.wiring.inverted
            ^ self.drive().normally_white
            ^ self.wiring.neutral.normally_white;
        let shades: [u8; 64] = std::array::from_fn(|level| {
            let level = match self.modes.all_pixels {
                Some(on) => u8::from(on) * 0x3F,
                None if self.modes.idle => (level as u8 >> 5) * 0x3F,
                None => level as u8,
            };
            Image::rgb666([if inverted { level ^ 0x3F } else { level }; 3])[0]
        });
        let swapped = self.registers.address_bit(&self.fields.bgr) != self.wiring.bgr;
        let shade = |level: u8| shades[usize::from(level & 0x3F)];

        // An undriven LCD lets the backlight through.
        let is_oled = self
            .chip
            .display
            .as_ref()
            .is_some_and(|display| display.oled);
        let mut image = Image::new(width, height, [if is_oled { 0 } else { 255 }; 3]);
        for (line, source) in image.rows_mut().zip(rows) {
            let Some(source) = source else { continue };
            let stored = self.memory.row(source.memory_row);
            for (pixel, column) in line.iter_mut().zip(&columns) {
                if let Some(column) = *column {
                    let [red, green, blue] = stored[usize::from(column)];
                    let (red, blue) = if swapped { (blue, red) } else { (red, blue) };
                    *pixel = [shade(red), shade(green), shade(blue)];
                }
            }
        }
        image
    }

    pub(super) fn drive(&self) -> Drive {
        let (flag, fields) = (|field| self.registers.flag(field), &self.fields);
        Drive {
            gate_reversed: flag(&fields.gate_reversed) != flag(&fields.flip_gate_order),
            source_reversed: flag(&fields.source_reversed),
            normally_white: flag(&fields.normally_white) != flag(&fields.flip_inversion),
        }
    }

    /// How many lines the gate driver scans.
    pub(super) fn driven_lines(&self) -> u16 {
        let height = self.memory.size().1;
        let code = self.registers.written(&self.fields.driven_lines);
        code.map_or(height, |code| {
            (8 * (code + 1)).clamp(1, height.into()) as u16
        })
    }

    /// The memory column behind each column of the glass.
    pub(super) fn column_sources(&self) -> Vec<Option<u16>> {
        let wiring = &self.wiring;
        let reversed = self.drive().source_reversed != wiring.neutral.source_reversed;
        let glass = (wiring.size.0, wiring.offset.0, wiring.mirror_x);
        (0..wiring.size.0)
            .map(|x| behind(x, glass, (self.memory.size().0, reversed)))
            .collect()
    }

    /// The source of each row of the glass, or `None` where it is blank.
    pub(super) fn row_sources(&self) -> Vec<Option<RowSource>> {
        let (wiring, registers, fields) = (&self.wiring, &self.registers, &self.fields);
        let gates_on = (fields.gates_on.iter()).all(|bit| registers.known(bit) != Some(0));
        let lit = self.modes.awake && self.modes.display_on && gates_on && !self.pins.in_reset;
        let (height, driven) = (self.memory.size().1, self.driven_lines());
        let reversed = self.drive().gate_reversed != wiring.neutral.gate_reversed;
        let glass = (wiring.size.1, wiring.offset.1, wiring.mirror_y);

        // With ML set, the scan, the partial area and the scroll areas count from the bottom.
        let bottom_up = registers.state(&fields.bottom_up) == Some(true);
        let flip = |line: u16| if bottom_up { height - 1 - line } else { line };
        let [first, last] = (fields.partial_rows.each_ref()).map(|row| registers.number(row));
        let in_partial_area = |line: u32| match first <= last {
            true => first <= line && line <= last,
            false => first <= line || line <= last,
        };
        let [top, length, start] = [&fields.top_fixed, &fields.scrolling, &fields.scroll_start]
            .map(|field| i64::from(registers.number(field)));
        let scrolled = |line: i64| match self.modes.scrolling && (top..top + length).contains(&line)
        {
            true => top + (line - top + start - top).rem_euclid(length),
            false => line,
        };

        let source = |y| {
            let line = behind(y, glass, (height, reversed)).filter(|&line| lit && line < driven)?;
            let pointer = flip(line);
            if self.modes.partial && !in_partial_area(pointer.into()) {
                return None;
            }
            Some(RowSource {
                // Areas that add up to more than the memory are undefined; here they wrap.
                memory_row: flip((scrolled(pointer.into()) % i64::from(height)) as u16),
                scan_position: if bottom_up { driven - 1 - line } else { line },
            })
        };
        (0..wiring.size.1).map(source).collect()
    }
}
