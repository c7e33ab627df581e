//! What a display controller can do, as constants and types.

pub use crate::command::ReadIndex;
use crate::{SerialRead, ability::data};

/// A display controller. Generated from the `display` section of its spec.
pub trait DisplayChip: 'static {
    /// Columns of frame memory.
    const WIDTH: u16;
    /// Pages of frame memory.
    const HEIGHT: u16;
    /// How long the reset pin must stay low, in microseconds.
    const RESET_PULSE_US: u32;
    /// The pauses after the reset pin rises.
    const AFTER_HARD_RESET: Waits;
    /// The pauses after the reset command, on a chip that may have been awake.
    const AFTER_SOFT_RESET: Waits;
    /// The pauses after entering sleep.
    const AFTER_SLEEP_IN: Waits;
    /// The pauses after leaving sleep.
    const AFTER_SLEEP_OUT: Waits;
    /// How indexed serial reads choose their byte.
    const READ_INDEX: Option<ReadIndex>;
    /// Whether a parallel bus in 16-bit mode reads back two bytes per pixel rather than three.
    const PARALLEL_READS_RGB565: bool;
    /// Whether a serial bus in 16-bit mode reads back two bytes per pixel rather than three.
    const SERIAL_READS_RGB565: bool = false;
    /// Whether frame memory can be read only while the pixel format is 18 bits.
    const READS_NEED_RGB666: bool = false;
    /// Whether each memory write needs both axes of its window to be sent first.
    const WHOLE_WINDOWS: bool = false;
    /// Whether a window's start and size must be even, on both axes.
    const EVEN_WINDOWS: bool = false;
    /// The pause between leaving sleep and turning the display on, in microseconds.
    const WAKE_TO_DISPLAY_ON_US: u32 = 0;
    /// The fewest and the most lines that a refresh has, porches included.
    const SCAN_LINES: (u16, u16) = (Self::HEIGHT, u16::MAX);
    /// The opcodes of the standard commands that the chip lacks, or has with other bytes.
    const MISSING: &'static [u8] = &[];
    /// The standard opcodes that differ on this chip, each with the chip's own.
    const MOVED: &'static [(u8, u8)] = &[];
    /// Whether the driver can do all that drawing on this chip needs.
    const CAN_DRAW: bool = true;
    /// What sets the window, unless the standard commands do.
    #[doc(hidden)]
    const WINDOW: Option<&'static [data::Write]> = None;
    /// The commands with its other controls, unless those are the standard ones.
    #[doc(hidden)]
    const SETTINGS: Option<&'static [data::Write]> = None;
    /// The standard reads whose serial replies come in another way than `mipi-dcs` says.
    const SERIAL_READS: &'static [(u8, SerialRead)] = &[];
    /// The opcodes that burn non-volatile memory, each with the key that it needs, if any. The
    /// default is the pair that most makers use.
    const IRREVERSIBLE: &'static [(u8, &'static [u8])] =
        &[(0xD0, &[]), (0xD1, &[0x55, 0xAA, 0x66])];
    /// The opcode and parameters that select the standard commands. With other parameters that
    /// opcode opens a vendor page.
    const STANDARD_PAGE: Option<(u8, &'static [u8])> = None;
    #[doc(hidden)]
    const COMMAND_SETS: &'static [data::CommandSet] = &[];
    #[doc(hidden)]
    const IDENTITY: Option<data::Probe> = None;
    /// The opcodes of its own settings, which `identify` must not take for another chip's.
    #[doc(hidden)]
    const OWN_WRITES: &'static [u8] = &[];
}

/// The delays that the chip needs after a reset or command, in microseconds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Waits {
    /// Before any command.
    pub any_us: u32,
    /// Before every command is allowed again; at least `any_us`.
    pub longest_us: u32,
}

impl Waits {
    /// Pauses of `any_us` before any command and `longest_us` before all are allowed.
    pub const fn new(any_us: u32, longest_us: u32) -> Self {
        Self { any_us, longest_us }
    }
}

/// A chip that takes pixels of `Format` over `Link`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot take `{Format}` pixels over a `{Link}` link",
    label = "this chip, bus and colour type do not work together"
)]
pub trait Accepts<Link, Format>: DisplayChip {}

/// A chip that can show an RGB565 picture over `Link`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no `{Link}` link",
    label = "this chip and bus do not work together"
)]
pub trait Connects<Link>: DisplayChip {
    /// [`format::Rgb565`] if the link carries it, and otherwise [`format::Rgb666`].
    type Rgb565Format;
}

/// The interfaces that a chip's mode pins select.
pub mod link {
    /// 3-wire or 4-wire SPI.
    #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
    pub enum Serial {}
    /// 8080 with 8 data lines.
    #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
    pub enum Parallel8 {}
    /// 8080 with 9 data lines.
    #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
    pub enum Parallel9 {}
    /// 8080 with 16 data lines.
    #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
    pub enum Parallel16 {}
    /// 8080 with 18 data lines.
    #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
    pub enum Parallel18 {}
    /// Quad SPI: commands in frames on one line, and pixels on four.
    #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
    pub enum Qspi {}
}

/// A pixel's forms on the wire.
pub mod format {
    /// 3 bits per pixel.
    #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
    pub enum Rgb111 {}
    /// 12 bits per pixel.
    #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
    pub enum Rgb444 {}
    /// 16 bits per pixel.
    #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
    pub enum Rgb565 {}
    /// 18 bits per pixel.
    #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
    pub enum Rgb666 {}
}
