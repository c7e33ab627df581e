//! The memory commands, and the address window that they use (ILI9341 datasheet 9.3).

use ili9341_spec::model::Payload;

use super::{Controller, names::Role};
use crate::Image;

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
