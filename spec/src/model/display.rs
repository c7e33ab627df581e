use std::time::Duration;

use super::{Change, CommandSet, Controls, DeepStandby, FrameRate, Identity, NvMemory, Sent, Wait};

/// What a display controller can do.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Display {
    /// Columns of frame memory.
    pub width: u16,
    /// Pages of frame memory.
    pub height: u16,
    /// Every pairing of link and pixel format that works.
    pub formats: Vec<(Link, PixelFormat)>,
    /// How long the reset pin must stay low.
    pub reset_pulse: Duration,
    /// The pauses after the reset pin rises.
    pub after_reset: Vec<Wait>,
    /// How indexed serial reads choose their byte.
    pub read_index: Option<ReadIndex>,
    /// Whether a parallel bus in 16-bit mode reads back two bytes per pixel rather than three.
    pub parallel_reads_rgb565: bool,
    /// The pauses between any register write and certain commands.
    pub after_write: Vec<Wait>,
    /// Whether frame memory is random after every reset, and not only after power-on.
    pub reset_scrambles_memory: bool,
    /// Whether `scroll_start` works in partial mode.
    pub scrolls_in_partial_mode: bool,
    /// Whether the line of `scroll_start` must lie outside the fixed areas.
    pub scroll_start_in_band: bool,
    /// Whether a serial bus in 16-bit mode reads back two bytes per pixel rather than three.
    pub serial_reads_rgb565: bool,
    /// Whether frame memory can be read only while the pixel format is 18 bits.
    pub reads_need_rgb666: bool,
    /// Whether each memory write needs both axes of its window to be sent first.
    pub whole_windows: bool,
    /// Whether a window's start and size must be even, on both axes.
    pub even_windows: bool,
    /// Whether its pixels give light, so that undriven glass is black rather than white.
    pub oled: bool,
    /// Where it keeps what every driver must set.
    pub controls: Controls,
    /// The reply that tells it from other chips.
    pub identity: Option<Identity>,
    /// The refresh rates that it can be set to.
    pub frame_rate: Option<FrameRate>,
    /// How it enters and leaves deep standby.
    pub deep_standby: Option<DeepStandby>,
    /// The writes that return the refresh to the chip's own clock; empty if it has no other clock
    /// source.
    pub internal_scan: Vec<Change>,
    /// What starts the RGB interface; empty if it has none.
    pub rgb_interface: Vec<Change>,
    /// What starts the VSYNC interface; empty if it has none.
    pub vsync_interface: Vec<Change>,
    /// How its non-volatile memory is burnt.
    pub nv_memory: Option<NvMemory>,
    /// The groups of commands that it ignores until they are unlocked.
    pub command_sets: Vec<CommandSet>,
    /// What selects the spec's commands. With other parameters it opens a vendor page.
    pub standard_page: Option<Sent>,
}

impl Display {
    /// The spec that names the standard commands.
    pub const STANDARD: &str = "mipi-dcs";

    /// The standard commands that the driver draws with, unless the chip has its own `controls`.
    pub const REQUIRED_COMMANDS: &[&str] = &[
        "sleep_out",
        "display_on",
        "column_address",
        "page_address",
        "memory_write",
        "address_mode",
        "pixel_format",
    ];
}

/// The interface that the chip's mode pins select.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Link {
    /// 3-wire or 4-wire SPI.
    Serial,
    /// 8080 with 8 data lines.
    Parallel8,
    /// 8080 with 9 data lines.
    Parallel9,
    /// 8080 with 16 data lines.
    Parallel16,
    /// 8080 with 18 data lines.
    Parallel18,
    /// Quad SPI: commands in frames on one line, and pixels on four.
    Qspi,
}

/// A pixel's form on the wire.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum PixelFormat {
    /// 3 bits per pixel.
    Rgb111,
    /// 16 bits per pixel.
    Rgb565,
    /// 18 bits per pixel.
    Rgb666,
    /// 12 bits per pixel.
    Rgb444,
}

impl PixelFormat {
    /// Its name in the enum of a chip's `depth`.
    pub fn depth_name(self) -> &'static str {
        match self {
            Self::Rgb111 => "bits3",
            Self::Rgb444 => "bits12",
            Self::Rgb565 => "bits16",
            Self::Rgb666 => "bits18",
        }
    }
}

/// The command that chooses which byte of a reply the next serial read gives.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ReadIndex {
    /// The command's name.
    pub command: String,
    /// Its parameter for the dummy slot; the reply's first byte is `base + 1`.
    pub base: u8,
}
