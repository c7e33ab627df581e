//! What the chip answers (ILI9341 datasheet 7.1.4, 7.1.10 and 7.6).

use ili9341_spec::model::{Layout, Link, Payload, PixelFormat, Reset, SerialRead};

use super::{Controller, about, names, names::Handle, registers::Slot, state::Reply};
use crate::finding::Place;

/// The highest index that the four bits of an index command can choose.
const LAST_INDEX: u8 = 15;

/// The commands whose settings the status replies repeat.
const STATUS_SOURCES: [&str; 4] = ["address_mode", "pixel_format", "tearing_on", "gamma_curve"];
const STATUS_REPLIES: [&str; 5] = [
    "read_status",
    "read_power_mode",
    "read_image_mode",
    "read_signal_mode",
    "read_self_diagnostic",
];

impl Reply {
    pub(super) fn clear(&mut self) {
        self.queue.clear();
        (self.from_memory, self.started) = (false, false);
    }

    fn load(&mut self, bytes: &[u8]) {
        self.queue = bytes.iter().map(|&byte| byte.into()).collect();
    }
}

impl Controller {
    pub(super) fn prepare_reply(&mut self, index: usize, place: Place) {
        match &self.chip.commands[index].payload {
            Payload::Read(layout) => {
                let slot = self.compose_reply(index, layout);
                self.reply.load(&slot.bytes);
            }
            Payload::ReadPixels => {
                self.reply.from_memory = true;
                self.check_read_format(index, place);
            }
            _ => {}
        }
    }

    fn check_read_format(&mut self, index: usize, place: Place) {
        let needs_18_bits = self
            .chip
            .display
            .as_ref()
            .is_some_and(|it| it.reads_need_rgb666);
        if needs_18_bits && self.unpacker.format != Some(PixelFormat::Rgb666) {
            self.findings.error("pixel-format", place, || {
                let fix = "Select 18-bit pixels for the read.";
                about(
                    &self.chip.commands[index],
                    "gives true colours only in the 18-bit format",
                    fix,
                )
            });
        }
    }

    /// Stores the replies that a soft reset keeps, even if it clears the settings that they report.
    pub(super) fn keep_replies(&mut self) {
        for (index, command) in self.chip.commands.iter().enumerate() {
            if let (Payload::Read(layout), Reset::Unchanged) =
                (&command.payload, &command.resets.software)
            {
                self.registers.0[index] = self.compose_reply(index, layout);
            }
        }
    }

    /// A read command's reset value, with the fields that report live state filled in.
    pub(super) fn compose_reply(&self, index: usize, layout: &Layout) -> Slot {
        let name = self.chip.commands[index].name.as_str();
        let mut slot = self.registers.0[index].clone();
        for field in &layout.fields {
            let value = match name {
                "read_scanline" => Some(self.scanline().unwrap_or(0).into()),
                _ if self.is_nv_status(name) => self.nv_status(field),
                "read_brightness" if !self.brightness_enabled() => Some(0),
                "read_self_diagnostic" => {
                    // The top two bits; lower ones report checksums.
                    let is_test = field.slices.iter().all(|slice| slice.shift >= 6);
                    is_test.then_some(-i64::from(self.reply.self_test_flag))
                }
                "read_pixel_format" if field.name == "rgb_narrow" => {
                    self.registers.written(&self.fields.rgb_narrow)
                }
                _ if STATUS_REPLIES.contains(&name) => self.status(&field.name),
                _ => (name.strip_prefix("read_")).and_then(|own| self.setting(own, &field.name)),
            };
            if let Some(value) = value {
                field.set(&mut slot.bytes, value);
            }
        }
        self.nv.fill_ids(name, &mut slot.bytes);
        slot
    }

    fn brightness_enabled(&self) -> bool {
        let enabled = Handle::new(&self.chip, "brightness_control", "enabled");
        self.registers.get(&enabled) != Some(0)
    }

    fn setting(&self, command: &str, field: &str) -> Option<i64> {
        let handle = Handle::new(&self.chip, command, field);
        self.registers.written(&handle)
    }

    fn status(&self, field: &str) -> Option<i64> {
        let modes = &self.modes;
        Some(i64::from(match field {
            "booster_on" | "sleep_out" => modes.awake,
            "idle_on" => modes.idle,
            "partial_on" => modes.partial,
            "normal_on" => !modes.partial,
            "display_on" => modes.display_on,
            "scrolling_on" => modes.scrolling,
            "inversion_on" => modes.inverted,
            "all_pixels_on" => modes.all_pixels == Some(true),
            "all_pixels_off" => modes.all_pixels == Some(false),
            "tearing_on" => modes.tearing,
            // It is chosen by a single bit and reported by that bit's number.
            "curve" => return Some(self.setting("gamma_curve", field)?.checked_ilog2()?.into()),
            _ => return (STATUS_SOURCES.iter()).find_map(|source| self.setting(source, field)),
        }))
    }

    /// The byte of a reply that the index command has chosen, where 0 is the dummy.
    fn read_index(&self) -> Option<usize> {
        let read_index = self.chip.display.as_ref()?.read_index.as_ref()?;
        let slot = &self.registers.0[names::index_of(&self.chip, &read_index.command)?];
        let chosen = slot.bytes[..slot.written].first()?;
        let index = chosen.checked_sub(read_index.base)?;
        (index <= LAST_INDEX).then_some(index.into())
    }

    /// Makes the stored parameters of the open command its reply, if none have been sent.
    ///
    /// No datasheet promises this, but register dumps of real chips are made so.
    fn read_back(&mut self) -> bool {
        let Some(open) = self.open.as_mut().filter(|open| open.length == 0) else {
            return false;
        };
        let Some((index, _)) = open.command else {
            return false;
        };
        let payload = &self.chip.commands[index].payload;
        if !matches!(payload, Payload::Write(_) | Payload::WriteBytes) {
            return false;
        }
        open.was_read = true;
        self.reply.load(&self.registers.0[index].bytes);
        true
    }

    /// Whether the current command has a reply.
    pub(crate) fn has_reply(&self) -> bool {
        self.reply.from_memory || !self.reply.queue.is_empty()
    }

    /// Starts a serial reply if there is one, and returns the dummy clocks before it.
    pub(crate) fn start_serial_reply(&mut self, word_bits: u32) -> Option<u32> {
        let open = self.open?;
        let (index, _) = open.command?;
        if self.reply.from_memory {
            let is_late = self.chip.commands[index].serial_read == SerialRead::DummyClock;
            return Some(word_bits + u32::from(is_late));
        }
        let chosen = self.read_index();
        let style = match self.has_reply() {
            true => self.chip.commands[index].serial_read,
            false if chosen.is_some() && self.read_back() => SerialRead::Indexed,
            false => return None,
        };
        if style != SerialRead::Indexed {
            return Some(u32::from(style == SerialRead::DummyClock));
        }
        let byte = chosen.and_then(|at| self.reply.queue.get(at.checked_sub(1)?).copied());
        self.reply.queue = byte.into_iter().collect();
        if chosen.is_none() {
            self.findings.warn("read-needs-index", open.place, || {
                about(
                    &self.chip.commands[index],
                    "gives nothing on a serial bus until a byte is chosen",
                    "Send the chip's index command before reading each byte.",
                )
            });
        }
        Some(0)
    }

    pub(crate) fn check_read_clock(&mut self, hertz: u32) {
        let cycle = self.count_constant("serial_read_cycle_ns");
        let limit = cycle.map(|nanos| 1_000_000_000_u32.div_ceil(nanos.max(1)));
        let (Some(limit), Some(open)) = (limit.filter(|&limit| hertz > limit), self.open) else {
            return;
        };
        let Some((index, _)) = open.command else {
            return;
        };
        self.findings.warn("read-too-fast", open.place, || {
            about(
                &self.chip.commands[index],
                format!("is read at {hertz} Hz, above the chip's {limit} Hz"),
                "Read through a second, slower device on the same bus.",
            )
        });
    }

    /// Drops a serial reply, as a rising chip select does.
    pub(crate) fn abandon_reply(&mut self) {
        self.reply.clear();
    }

    /// The next byte of the reply; zero past its end.
    pub(crate) fn reply_byte(&mut self) -> u8 {
        self.next_unit() as u8
    }

    /// One read on a parallel bus. The first after a command is the dummy.
    pub(crate) fn read_word(&mut self) -> u32 {
        if !std::mem::replace(&mut self.reply.started, true) {
            self.read_back();
            return 0;
        }
        let first = self.next_unit();
        match self.link.filter(|_| self.reply.from_memory) {
            Some(Link::Parallel18) if !self.reads_rgb565() => first << 9 | self.next_unit(),
            Some(Link::Parallel16 | Link::Parallel18) => first << 8 | self.next_unit(),
            _ => first,
        }
    }

    fn reads_rgb565(&self) -> bool {
        let display = self.chip.display.as_ref();
        self.unpacker.format == Some(PixelFormat::Rgb565)
            && display.is_some_and(|display| match self.link {
                Some(Link::Serial) => display.serial_reads_rgb565,
                _ => display.parallel_reads_rgb565,
            })
    }

    fn next_unit(&mut self) -> u32 {
        if self.reply.from_memory && self.reply.queue.is_empty() {
            let [red, green, blue] = self.memory.peek().map(u16::from);
            let units: &[u16] = if self.reads_rgb565() {
                let color = red >> 1 << 11 | green << 5 | blue >> 1;
                &[color >> 8, color & 0xFF]
            } else if matches!(self.link, Some(Link::Parallel9 | Link::Parallel18)) {
                &[red << 3 | green >> 3, (green & 7) << 6 | blue]
            } else {
                &[red << 2, green << 2, blue << 2]
            };
            self.reply.queue.extend(units);
        }
        // The counters move only once a pixel is complete (ILI9341 datasheet 9.3).
        if self.reply.from_memory && self.reply.queue.len() == 1 {
            self.memory.skip();
        }
        self.reply.queue.pop_front().unwrap_or(0).into()
    }
}
