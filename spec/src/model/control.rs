//! Where a display controller keeps what every driver must set.

use std::time::Duration;

use super::Field;

/// How a chip's window is set, its pixels are written, its picture is turned and it is woken.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Controls {
    /// The controls that the chip has, in the order of [`Control`].
    pub bindings: Vec<(Control, Binding)>,
    /// Whether its window takes the same bytes as that of `mipi-dcs`.
    pub has_standard_window: bool,
    /// The same for its other controls that are fields.
    pub has_standard_settings: bool,
    /// The opcode of each standard command that is not at its usual place: with the chip's own, or
    /// `None` if no command of the chip takes its bytes.
    pub departures: Vec<(u8, Option<u8>)>,
    /// Whether its spec lists only some of its commands, so that the others are taken to be the
    /// standard ones.
    pub(crate) lists_only_some: bool,
    /// Why the driver cannot draw with the chip; empty if it can.
    pub obstacles: Vec<String>,
}

impl Controls {
    /// Where the chip keeps `control`.
    pub fn get(&self, control: Control) -> Option<&Binding> {
        let found = self.bindings.iter().find(|(own, _)| *own == control);
        found.map(|(_, binding)| binding)
    }

    /// The field that holds `control`.
    pub fn field(&self, control: Control) -> Option<&ControlField> {
        match self.get(control)? {
            Binding::Field(field) => Some(field),
            Binding::Commands { .. } => None,
        }
    }

    /// The name of the command that switches `control` on or off.
    pub fn command(&self, control: Control, is_on: bool) -> Option<&str> {
        match self.get(control)? {
            Binding::Commands { on, .. } if is_on => on.as_deref(),
            Binding::Commands { off, .. } => off.as_deref(),
            Binding::Field(_) => None,
        }
    }

    /// Whether `command` with these parameters switches the flag `control` on or off, if it does.
    pub fn set_by(&self, control: Control, command: &str, parameters: &[u8]) -> Option<bool> {
        match self.field(control) {
            Some(bound) if bound.command == command => {
                Some(bound.field.get(parameters)? == bound.on)
            }
            _ => [true, false]
                .into_iter()
                .find(|&on| self.command(control, on) == Some(command)),
        }
    }
}

/// Something that a driver sets. Each is a key of `display.controls`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Control {
    /// The window's first column.
    ColumnStart,
    /// Its last column.
    ColumnEnd,
    /// Its first page.
    PageStart,
    /// Its last page.
    PageEnd,
    /// The column of the next pixel, on a chip whose pixel command does not go to the start.
    ColumnCursor,
    /// The page of that pixel.
    PageCursor,
    /// The command that pixels follow.
    Pixels,
    /// Columns count from the right.
    MirrorX,
    /// Pages count from the bottom.
    MirrorY,
    /// Columns and pages change places, also in the window.
    Exchange,
    /// Pixels fill the window column by column.
    WriteVertically,
    /// The column counter counts up.
    ColumnsRise,
    /// The page counter counts up.
    PagesRise,
    /// The glass is redrawn from its last line to its first.
    RefreshBottomUp,
    /// Red and blue change places.
    Bgr,
    /// The pixel format of the serial or 8080 bus.
    Depth,
    /// The pixel format of the RGB interface.
    RgbDepth,
    /// The chip is out of sleep.
    Awake,
    /// The glass shows frame memory.
    DisplayOn,
    /// Colours are inverted.
    Inverted,
    /// The brightness setting takes effect.
    BrightnessOn,
    /// The backlight circuit is on.
    BacklightOn,
    /// The brightness.
    Brightness,
}

impl Control {
    pub(crate) const NAMES: &[(&str, Self)] = &[
        ("column_start", Self::ColumnStart),
        ("column_end", Self::ColumnEnd),
        ("page_start", Self::PageStart),
        ("page_end", Self::PageEnd),
        ("column_cursor", Self::ColumnCursor),
        ("page_cursor", Self::PageCursor),
        ("pixels", Self::Pixels),
        ("mirror_x", Self::MirrorX),
        ("mirror_y", Self::MirrorY),
        ("exchange", Self::Exchange),
        ("write_vertically", Self::WriteVertically),
        ("columns_rise", Self::ColumnsRise),
        ("pages_rise", Self::PagesRise),
        ("refresh_bottom_up", Self::RefreshBottomUp),
        ("bgr", Self::Bgr),
        ("depth", Self::Depth),
        ("rgb_depth", Self::RgbDepth),
        ("awake", Self::Awake),
        ("display_on", Self::DisplayOn),
        ("inverted", Self::Inverted),
        ("brightness_on", Self::BrightnessOn),
        ("backlight_on", Self::BacklightOn),
        ("brightness", Self::Brightness),
    ];

    /// Its key in a spec.
    pub fn name(self) -> &'static str {
        Self::NAMES[self as usize].0
    }

    /// Whether it is an address of the window.
    pub fn is_address(self) -> bool {
        (self as u8) < Self::Pixels as u8
    }

    /// Whether it is a pixel format, whose field has an enum with names such as `bits16`.
    pub fn is_depth(self) -> bool {
        matches!(self, Self::Depth | Self::RgbDepth)
    }

    /// Whether it is on or off.
    pub fn is_flag(self) -> bool {
        !self.is_address() && !self.is_depth() && !matches!(self, Self::Pixels | Self::Brightness)
    }

    /// The standard commands that switch it on and off, if it is not a field there.
    pub(crate) fn standard_commands(self) -> Option<(&'static str, Option<&'static str>)> {
        match self {
            Self::Pixels => Some(("memory_write", None)),
            Self::Awake => Some(("sleep_out", Some("sleep_in"))),
            Self::DisplayOn => Some(("display_on", Some("display_off"))),
            Self::Inverted => Some(("inversion_on", Some("inversion_off"))),
            _ => None,
        }
    }
}

/// Where a chip keeps a [`Control`].
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Binding {
    /// In a field.
    Field(Box<ControlField>),
    /// It has commands without parameters, by name. For [`Control::Pixels`], `on` takes pixels.
    Commands {
        /// The one that switches it on.
        on: Option<String>,
        /// The one that switches it off.
        off: Option<String>,
    },
}

/// The field that holds a [`Control`].
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct ControlField {
    /// Its command's name.
    pub command: String,
    /// Its command's opcode.
    pub opcode: u8,
    /// That command's bytes after power-on. One that is not known has only its fixed bits.
    pub reset: Vec<u8>,
    /// The field.
    pub field: Field,
    /// For a flag, the code that stands for on.
    pub on: i64,
    /// The code that stands for off.
    pub off: i64,
    /// The pause that the chip needs after a change.
    pub wait: Duration,
}
