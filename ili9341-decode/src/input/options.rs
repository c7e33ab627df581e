use std::fmt;
use std::path::{Path, PathBuf};

use ili9341_spec::model::Link;

/// How to read an input. The default recognises everything by content and by usual names.
#[derive(Clone, Debug, Default)]
pub struct Options {
    /// Overrides the recognised format.
    pub format: Option<Format>,
    /// The bus between host and chip.
    pub bus: Option<Bus>,
    /// The channels of a capture.
    pub channels: Channels,
    /// Whether a capture's data is taken at the falling clock edge (SPI modes 1 and 2).
    pub falling_edge: bool,
    /// Samples a second, for a capture that does not say.
    pub sample_rate: Option<u64>,
    /// Further function names in source code.
    pub calls: Calls,
    /// Macros for C code, each `NAME` or `NAME=VALUE`.
    pub defines: Vec<String>,
    /// The function, table or class to start at.
    pub function: Option<String>,
    /// Further folders with headers.
    pub include: Vec<PathBuf>,
    /// Is told of every header, module or other file that the input leads to.
    pub on_open: Option<fn(&Path)>,
    /// Whether to show the glass, with the test picture if the input draws nothing.
    pub wants_picture: bool,
}

/// A kind of input file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    /// A command a line, in hex.
    Listing,
    /// C, C++ or Arduino source.
    C,
    /// MicroPython or CircuitPython source.
    Python,
    /// Rust source.
    Rust,
    /// Go source.
    Go,
    /// Device tree source with an fbtft `init` property.
    DeviceTree,
    /// An ESPHome configuration with an `init_sequence`.
    Esphome,
    /// A log of tagged bytes.
    Log,
    /// fbtft's kernel log, or its `init=` parameter.
    Fbtft,
    /// The text form of a Linux panel-mipi-dbi file.
    DbiText,
    /// A Linux panel-mipi-dbi firmware file.
    DbiBinary,
    /// A sigrok `.sr` file.
    Session,
    /// A value change dump.
    Vcd,
    /// Logic levels exported by sigrok or Saleae Logic.
    Csv,
    /// The init sequence of a panel spec.
    Panel,
}

impl Format {
    /// Each with its name in flags and JSON, and in sentences, in the order of their declaration.
    const NAMES: [(Self, &str, &str); 15] = [
        (Self::Listing, "listing", "hex listing"),
        (Self::C, "c", "C code"),
        (Self::Python, "python", "Python code"),
        (Self::Rust, "rust", "Rust code"),
        (Self::Go, "go", "Go code"),
        (Self::DeviceTree, "dts", "device tree"),
        (Self::Esphome, "esphome", "ESPHome configuration"),
        (Self::Log, "log", "log of tagged bytes"),
        (Self::Fbtft, "fbtft", "fbtft sequence"),
        (Self::DbiText, "dbi-text", "panel-mipi-dbi text"),
        (Self::DbiBinary, "dbi", "panel-mipi-dbi binary"),
        (Self::Session, "sr", "sigrok session"),
        (Self::Vcd, "vcd", "VCD"),
        (Self::Csv, "csv", "CSV"),
        (Self::Panel, "panel", "panel spec"),
    ];

    /// The formats that a file may be in.
    pub fn of_files() -> Vec<Self> {
        let all = Self::NAMES.iter().map(|(format, ..)| *format);
        all.filter(|format| *format != Self::Panel).collect()
    }

    /// Its name in flags and JSON.
    pub fn keyword(self) -> &'static str {
        Self::NAMES[self as usize].1
    }

    /// Whether it records wires rather than a program.
    pub fn is_capture(self) -> bool {
        matches!(self, Self::Session | Self::Vcd | Self::Csv)
    }

    pub(crate) fn is_code(self) -> bool {
        matches!(self, Self::C | Self::Python | Self::Rust | Self::Go)
    }
}

impl fmt::Display for Format {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(Self::NAMES[*self as usize].2)
    }
}

/// The wiring between host and chip.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Bus {
    /// SPI with a D/C line.
    FourWire,
    /// SPI with 9-bit words.
    ThreeWire,
    /// SPI into shift registers that drive the chip's 16-bit parallel bus.
    ShiftRegister,
    /// 8080 with 8 data lines.
    Parallel8,
    /// 8080 with 16 data lines.
    Parallel16,
    /// Quad SPI.
    Qspi,
    /// I2C, for a chip that is no display.
    I2c,
}

impl Bus {
    /// Each with its name in flags and JSON, and in sentences, in the order of their declaration.
    const NAMES: [(Self, &str, &str); 7] = [
        (Self::FourWire, "spi", "4-wire SPI"),
        (Self::ThreeWire, "spi-3wire", "3-wire SPI"),
        (Self::ShiftRegister, "shift-register", "shift-register SPI"),
        (Self::Parallel8, "parallel8", "8-bit parallel"),
        (Self::Parallel16, "parallel16", "16-bit parallel"),
        (Self::Qspi, "qspi", "QSPI"),
        (Self::I2c, "i2c", "I2C"),
    ];

    /// Every bus.
    pub fn all() -> Vec<Self> {
        Self::NAMES.map(|(bus, ..)| bus).into()
    }

    /// Its name in flags and JSON.
    pub fn keyword(self) -> &'static str {
        Self::NAMES[self as usize].1
    }

    /// The interface that a display sees.
    pub(crate) fn link(self) -> Link {
        match self {
            Self::FourWire | Self::ThreeWire | Self::I2c => Link::Serial,
            Self::Parallel8 => Link::Parallel8,
            Self::ShiftRegister | Self::Parallel16 => Link::Parallel16,
            Self::Qspi => Link::Qspi,
        }
    }
}

impl fmt::Display for Bus {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(Self::NAMES[*self as usize].2)
    }
}

/// For each signal: a channel's name, its position from 0, or `none`. Default: its usual names.
#[derive(Clone, Debug, Default)]
pub struct Channels {
    /// The clock.
    pub clock: Option<String>,
    /// Data from the host.
    pub mosi: Option<String>,
    /// Data from the chip.
    pub miso: Option<String>,
    /// Chip select, active low.
    pub cs: Option<String>,
    /// Data/command.
    pub dc: Option<String>,
    /// Reset, active low.
    pub reset: Option<String>,
}

/// Names of functions beyond the usual ones.
#[derive(Clone, Debug, Default)]
pub struct Calls {
    /// Those that send an opcode, and perhaps its parameters.
    pub command: Vec<String>,
    /// Those that send parameters.
    pub data: Vec<String>,
    /// Those that pause for milliseconds.
    pub delay: Vec<String>,
    /// Those that send nothing to the chip.
    pub ignore: Vec<String>,
}
