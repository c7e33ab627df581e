//! Chooses the pixel format, and sends what follows a memory write to frame memory.

use ili9341_spec::model::{Link, PixelFormat};

use super::{
    Controller, about,
    memory::Color,
    state::Open,
    unpack::{Expansion, Unfinished, Unpacker},
};
use crate::finding::Place;

/// How many bytes or words are unpacked at a time.
const BATCH: usize = 4096;

impl Controller {
    /// The selected format if it is one that is simulated, or why it does not work.
    fn pixel_format(&self) -> Result<Option<PixelFormat>, String> {
        let depth = &self.fields.depth;
        if let (None, Some(display)) = (depth.field(), &self.chip.display)
            && !display.controls.has_standard_settings
        {
            // A chip without a setting has one format on each link.
            let mut formats = display.formats.iter();
            return Ok(formats
                .find(|pair| self.link.is_none_or(|link| link == pair.0))
                .map(|pair| pair.1));
        }
        let name = self.registers.variant(depth);
        let code = self.registers.known(depth);
        let legal = |code| depth.field().is_some_and(|field| field.allows(code));
        let bits = name.map_or("18", |name| name.trim_start_matches("bits"));
        let format = match (name, code) {
            (_, Some(code)) if !legal(code) => {
                return Err(format!("selects the reserved format code {code}"));
            }
            (Some("unused"), Some(_)) => return Err("selects no format for this bus".into()),
            (Some("bits12"), _) if self.takes_12_bits() => PixelFormat::Rgb444,
            (Some("bits8" | "grey8" | "bits12"), _) => return Ok(None),
            (Some("bits3"), _) => PixelFormat::Rgb111,
            (Some(name), _) if name.starts_with("bits16") => PixelFormat::Rgb565,
            // Such as 18 bits in the low ends of their bytes.
            (Some(name), _) if name.starts_with("bits18_") => return Ok(None),
            // 24-bit pixels lose their low bits, which makes them the 18-bit format.
            _ => PixelFormat::Rgb666,
        };
        let (Some(link), Some(display), Some(_)) = (self.link, &self.chip.display, code) else {
            return Ok(Some(format));
        };
        let serial_24_bits = name == Some("bits24") && link == Link::Serial;
        if display.formats.contains(&(link, format)) && !serial_24_bits {
            return Ok(Some(format));
        }
        Err(format!(
            "selects {bits}-bit pixels, which {} does not take over {}",
            self.chip.name,
            match link {
                Link::Serial => "SPI",
                Link::Qspi => "QSPI",
                Link::Parallel8 => "an 8-bit bus",
                Link::Parallel9 => "a 9-bit bus",
                Link::Parallel16 => "a 16-bit bus",
                _ => "an 18-bit bus",
            }
        ))
    }

    fn takes_12_bits(&self) -> bool {
        let mut formats = self.chip.display.iter().flat_map(|it| &it.formats);
        formats.any(|pair| pair.1 == PixelFormat::Rgb444)
    }

    pub(super) fn check_pixel_format(&mut self, place: Place) {
        let Some((index, field)) = &self.fields.depth.0 else {
            return;
        };
        let reason = match self.pixel_format() {
            Err(reason) if !self.rgb_interface_writes_memory() => reason,
            Ok(None) => {
                return self.findings.warn("format-not-simulated", place, || {
                    about(
                        &self.chip.commands[*index],
                        "selects a depth whose pixels are left out of the picture",
                        "Use 3, 16, 18 or 24 bits a pixel to see them.",
                    )
                });
            }
            _ => return,
        };
        self.findings.error("pixel-format", place, || {
            let enumeration = field.enumeration.as_ref();
            let fix = match enumeration.and_then(|depths| depths.variant("bits18")) {
                Some(depth) => format!(
                    "Set {} to {} and send 18-bit pixels.",
                    field.name, depth.code
                ),
                None => "Select a format that the bus carries.".into(),
            };
            about(&self.chip.commands[*index], reason, fix)
        });
    }

    pub(super) fn prepare_unpacker(&mut self) {
        self.unpacker.unfinished = Unfinished::default();
        if !self.unpacker.stale && self.unpacker.link == self.link {
            return;
        }
        let (registers, fields) = (&self.registers, &self.fields);
        let fill = registers.variant(&fields.expansion);
        let table = fields.color_table.map(|index| &registers.0[index]);
        let table = table.map_or(&[][..], |slot| &slot.bytes[..slot.written]);
        let narrow_bus = matches!(self.link, Some(Link::Parallel8 | Link::Parallel9));
        self.unpacker = Unpacker {
            stale: false,
            format: self.pixel_format().ok().flatten(),
            link: self.link,
            packing: registers.number(&fields.packing),
            little_endian: narrow_bus && registers.flag(&fields.little_endian),
            expansion: Expansion::new(fill, fields.expansion_keeps_ends, table),
            unfinished: Unfinished::default(),
        };
    }

    fn rgb_interface_writes_memory(&self) -> bool {
        self.modes.interface == super::Interface::Rgb
            && self.registers.flag(&self.fields.rgb_writes_memory)
    }

    /// Whether pixels from this bus reach frame memory.
    pub(super) fn accept_pixels(&mut self, open: &Open) -> bool {
        if !self.rgb_interface_writes_memory() {
            return true;
        }
        if let Some((index, _)) = open.command.filter(|_| open.length == 0) {
            self.findings.warn("pixels-ignored", open.place, || {
                about(
                    &self.chip.commands[index],
                    "got pixels while frame memory belongs to the RGB interface",
                    "Clear the RM bit, or send the pixels over the RGB interface.",
                )
            });
        }
        false
    }

    pub(super) fn write_pixels<T>(
        &mut self,
        transfers: &[T],
        unpack: fn(&mut Unpacker, &[T], &mut Vec<Color>),
    ) {
        let mut pixels = std::mem::take(&mut self.unpacked);
        for batch in transfers.chunks(BATCH) {
            pixels.clear();
            unpack(&mut self.unpacker, batch, &mut pixels);
            if !self.is_watching_update() {
                self.memory.write(&pixels);
                continue;
            }
            for &color in &pixels {
                if let Some(index) = self.memory.change(color) {
                    self.note_change(index);
                }
            }
        }
        self.unpacked = pixels;
    }
}
