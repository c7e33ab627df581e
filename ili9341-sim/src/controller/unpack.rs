//! Turns bytes and bus words into 18-bit pixels (ILI9341 datasheet 7.4, 7.6 and 8.3.28).

use ili9341_spec::model::{Link, PixelFormat};

use super::memory::Color;

/// Where green and blue start in a table of levels.
const GREEN: usize = 32;
const BLUE: usize = 96;

/// Converts RGB565 to six bits per channel.
#[derive(Clone, Debug)]
pub(super) struct Expansion {
    /// Red, green and blue levels, laid out like the colour table.
    levels: [u8; 128],
    green_fills: GreenFills,
}

/// When green's low bit becomes that of red and blue.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum GreenFills {
    Never,
    Always,
    ChannelsEqualToGreen,
    EqualRedAndBlue,
}

impl Expansion {
    /// `fill` names the EPF setting, and `table` is what was written of the colour table.
    ///
    /// With `keeps_ends`, black and full scale stay so and greys stay grey, as on the ILI9341.
    pub(super) fn new(fill: Option<&str>, keeps_ends: bool, table: &[u8]) -> Self {
        let mut levels = [0; 128];
        for level in 0..32_u8 {
            let low_bit = match fill {
                Some("zero") => u8::from(keeps_ends && level == 31),
                Some("one") => u8::from(!keeps_ends || level != 0),
                _ => level >> 4,
            };
            levels[usize::from(level)] = level << 1 | low_bit;
            levels[BLUE + usize::from(level)] = level << 1 | low_bit;
        }
        for level in 0..64 {
            levels[GREEN + usize::from(level)] = level;
        }
        for (level, entry) in levels.iter_mut().zip(table) {
            *level = entry & 0x3F;
        }
        let green_fills = match (fill, table) {
            (Some("green_low_bit"), []) => GreenFills::Always,
            (Some("green"), []) if keeps_ends => GreenFills::ChannelsEqualToGreen,
            (Some("green"), []) => GreenFills::EqualRedAndBlue,
            _ => GreenFills::Never,
        };
        Self {
            levels,
            green_fills,
        }
    }

    #[inline(always)]
    fn apply(&self, color: u16) -> Color {
        let (red, green, blue) = (color >> 11, color >> 5 & 0x3F, color & 0x1F);
        let (fills_red, fills_blue) = match self.green_fills {
            GreenFills::Never => {
                return [
                    self.levels[red as usize],
                    self.levels[GREEN + green as usize],
                    self.levels[BLUE + blue as usize],
                ];
            }
            GreenFills::Always => (true, true),
            GreenFills::ChannelsEqualToGreen => (red == green >> 1, blue == green >> 1),
            GreenFills::EqualRedAndBlue => (red == blue, red == blue),
        };
        let fill = |level: u16, from_green| {
            (level << 1 | if from_green { green & 1 } else { level >> 4 }) as u8
        };
        [fill(red, fills_red), green as u8, fill(blue, fills_blue)]
    }
}

#[derive(Clone, Debug)]
pub(super) struct Unpacker {
    /// Whether registers have changed since the rest was worked out.
    pub(super) stale: bool,
    /// `None` if the format is reserved or the link cannot carry it.
    pub(super) format: Option<PixelFormat>,
    pub(super) link: Option<Link>,
    /// The MDT field: how 18 bits are spread over two transfers.
    pub(super) packing: u32,
    pub(super) little_endian: bool,
    pub(super) expansion: Expansion,
    pub(super) unfinished: Unfinished,
}

/// The transfers of a pixel that is not complete yet.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Unfinished {
    bits: u32,
    transfers: u8,
}

impl Unfinished {
    /// Takes one transfer of `width` bits, and returns all of them joined once there are `count`.
    #[inline(always)]
    fn gather(&mut self, transfer: u32, width: u32, count: u8) -> Option<u32> {
        self.bits = self.bits << width | transfer & !(u32::MAX << width);
        self.transfers += 1;
        (self.transfers >= count).then(|| std::mem::take(self).bits)
    }

    /// Adds the pixels of `N` bytes each that `bytes` complete, and keeps what is left over.
    #[inline(always)]
    fn split<const N: usize>(
        &mut self,
        mut bytes: &[u8],
        pixels: &mut Vec<Color>,
        color: impl Fn([u8; N]) -> Color,
    ) {
        while self.transfers > 0
            && let [byte, rest @ ..] = bytes
        {
            if let Some(bits) = self.gather((*byte).into(), 8, N as u8) {
                pixels.push(color(std::array::from_fn(|at| {
                    (bits >> (8 * (N - 1 - at))) as u8
                })));
            }
            bytes = rest;
        }
        let (whole, rest) = bytes.as_chunks::<N>();
        pixels.extend(whole.iter().map(|&bytes| color(bytes)));
        for &byte in rest {
            self.gather(byte.into(), 8, N as u8);
        }
    }
}

impl Unpacker {
    pub(super) fn new() -> Self {
        Self {
            stale: true,
            format: None,
            link: None,
            packing: 0,
            little_endian: false,
            expansion: Expansion::new(None, true, &[]),
            unfinished: Unfinished::default(),
        }
    }

    /// Adds the pixels in `bytes` of a serial or 8-bit bus to `pixels`.
    pub(super) fn bytes(&mut self, bytes: &[u8], pixels: &mut Vec<Color>) {
        let (unfinished, expansion) = (&mut self.unfinished, &self.expansion);
        match self.format {
            Some(PixelFormat::Rgb565) if self.little_endian => {
                unfinished.split(bytes, pixels, |pair| {
                    expansion.apply(u16::from_le_bytes(pair))
                });
            }
            Some(PixelFormat::Rgb565) => {
                unfinished.split(bytes, pixels, |pair| {
                    expansion.apply(u16::from_be_bytes(pair))
                });
            }
            Some(PixelFormat::Rgb111) => {
                for &byte in bytes {
                    pixels.push(from_3_bits(byte >> 3));
                    pixels.push(from_3_bits(byte));
                }
            }
            Some(PixelFormat::Rgb444) => {
                let nibbles = bytes.iter().flat_map(|&byte| [byte >> 4, byte & 0xF]);
                let whole = nibbles.filter_map(|nibble| unfinished.gather(nibble.into(), 4, 3));
                pixels.extend(whole.map(from_12_bits));
            }
            Some(_) => unfinished.split(bytes, pixels, from_bytes),
            None => {}
        }
    }

    /// Adds the pixels in `words` of the link to `pixels`.
    pub(super) fn words(&mut self, words: &[u32], pixels: &mut Vec<Color>) {
        use {Link::*, PixelFormat::*};
        let (each, unfinished) = (words.iter().copied(), &mut self.unfinished);
        match (self.link, self.format, self.packing) {
            (Some(Parallel16 | Parallel18), Some(Rgb565), _) => {
                pixels.extend(each.map(|word| self.expansion.apply(word as u16)));
            }
            (Some(Parallel16 | Parallel18), Some(Rgb444), _) => {
                pixels.extend(each.map(from_12_bits))
            }
            (Some(Parallel18), Some(Rgb666), _) => pixels.extend(each.map(from_18_bits)),
            (Some(Parallel9), Some(Rgb666), 0) => {
                let pairs = each.filter_map(|word| unfinished.gather(word, 9, 2));
                pixels.extend(pairs.map(from_18_bits));
            }
            (Some(Parallel16), Some(Rgb666), 0) => {
                let pairs: Vec<_> = each.map(|word| (word as u16).to_be_bytes()).collect();
                self.bytes(pairs.as_flattened(), pixels);
            }
            (Some(Parallel16), Some(Rgb666), packing) => {
                let pairs = each.filter_map(|word| unfinished.gather(word, 16, 2));
                pixels.extend(pairs.map(|pair| match packing {
                    1 => from_bytes([(pair >> 24) as u8, (pair >> 16) as u8, (pair >> 8) as u8]),
                    2 => from_18_bits(pair >> 14),
                    _ => from_18_bits(pair),
                }));
            }
            // Pins give one word at a time, which is not worth an allocation.
            _ if words.len() == 1 => self.bytes(&[words[0] as u8], pixels),
            _ => self.bytes(&each.map(|word| word as u8).collect::<Vec<_>>(), pixels),
        }
    }
}

#[inline(always)]
fn from_3_bits(bits: u8) -> Color {
    [bits >> 2 & 1, bits >> 1 & 1, bits & 1].map(|bit| bit * 0x3F)
}

/// Each channel's top bits fill its two low ones, so that full scale stays so.
fn from_12_bits(bits: u32) -> Color {
    [8, 4, 0]
        .map(|shift| (bits >> shift) as u8 & 0xF)
        .map(|level| level << 2 | level >> 2)
}

#[inline(always)]
fn from_bytes([red, green, blue]: [u8; 3]) -> Color {
    [red >> 2, green >> 2, blue >> 2]
}

#[inline(always)]
fn from_18_bits(bits: u32) -> Color {
    [
        (bits >> 12) as u8 & 0x3F,
        (bits >> 6) as u8 & 0x3F,
        bits as u8 & 0x3F,
    ]
}
