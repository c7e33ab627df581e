//! The controls of a chip that does not keep them as the standard does.
//!
//! For a standard chip, everything here is a constant or is never called.

use ili9341_regs::{
    ability::data::{Bits, Control, Write},
    display::DisplayChip,
    mipi_dcs::{
        DisplayOff, DisplayOn, InversionOff, InversionOn, PixelDepth, PixelFormat, SleepIn,
        SleepOut,
    },
    panel::ColorOrder,
};

use super::screen::{Block, DOWN, Geometry};

/// What the address mode and the pixel format set on a standard chip.
pub(crate) const ADDRESSING: &[Control] = &[
    Control::MirrorX,
    Control::MirrorY,
    Control::Exchange,
    Control::WriteVertically,
    Control::ColumnsRise,
    Control::PagesRise,
    Control::RefreshBottomUp,
    Control::Bgr,
    Control::Depth,
    Control::RgbDepth,
];

pub(crate) const BRIGHTNESS: &[Control] = &[
    Control::BrightnessOn,
    Control::BacklightOn,
    Control::Brightness,
];

/// Whether `control` is a field among the chip's own settings.
pub(crate) const fn is_own<Chip: DisplayChip>(control: Control) -> bool {
    let Some(mut writes) = Chip::SETTINGS else {
        return false;
    };
    while let [write, rest @ ..] = writes {
        let mut slots = write.slots;
        while let [slot, others @ ..] = slots {
            if slot.control as u8 == control as u8 {
                return true;
            }
            slots = others;
        }
        writes = rest;
    }
    false
}

/// Whether the chip has this bit of the standard address mode, there or elsewhere.
pub(crate) const fn has<Chip: DisplayChip>(control: Control) -> bool {
    Chip::SETTINGS.is_none() || is_own::<Chip>(control)
}

/// Whether the chip turns the picture by writing vertically, so that its window keeps its axes.
pub(crate) const fn writes_vertically<Chip: DisplayChip>() -> bool {
    !has::<Chip>(Control::Exchange) && is_own::<Chip>(Control::WriteVertically)
}

/// The field that the chip has in place of this standard command, and its new state.
pub(crate) const fn field_for<Chip: DisplayChip>(opcode: u8) -> Option<(Control, bool)> {
    let (control, on) = match opcode {
        SleepOut::OPCODE => (Control::Awake, true),
        SleepIn::OPCODE => (Control::Awake, false),
        DisplayOn::OPCODE => (Control::DisplayOn, true),
        DisplayOff::OPCODE => (Control::DisplayOn, false),
        InversionOn::OPCODE => (Control::Inverted, true),
        InversionOff::OPCODE => (Control::Inverted, false),
        _ => return None,
    };
    if is_own::<Chip>(control) {
        Some((control, on))
    } else {
        None
    }
}

/// What the driver must remember because it may share a register with another control.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Remembered {
    pub(crate) display_on: bool,
    pub(crate) inverted: bool,
    /// `None` while it is as init left it.
    pub(crate) brightness: Option<u8>,
}

impl Remembered {
    pub(crate) const fn new(display_on: bool, inverted: bool) -> Self {
        Self {
            display_on,
            inverted,
            brightness: None,
        }
    }
}

/// The state of every control other than the window's.
#[derive(Clone, Copy)]
pub(crate) struct Settings {
    pub(crate) geometry: Geometry,
    pub(crate) format: PixelFormat,
    pub(crate) awake: bool,
    pub(crate) remembered: Remembered,
}

impl Settings {
    /// A number, or the index of a code. `None` leaves the field as init left it.
    pub(crate) fn value<Chip: DisplayChip>(&self, control: Control) -> Option<u16> {
        let (geometry, brightness) = (&self.geometry, self.remembered.brightness);
        let swaps_axes = geometry.orientation.swaps_axes();
        let depth = |depth| match depth {
            Ok(PixelDepth::Bits3) => Some(0),
            Ok(PixelDepth::Bits16) => Some(1),
            _ => Some(2),
        };
        let is_on = match control {
            Control::Depth => return depth(self.format.mcu_interface()),
            Control::RgbDepth => return depth(self.format.rgb_interface()),
            Control::Brightness => return brightness.map(|level| u16::from(level) * 0x0101),
            Control::BrightnessOn | Control::BacklightOn => return brightness.and(Some(1)),
            Control::MirrorX => geometry.reverses_columns(),
            Control::MirrorY => geometry.reverses_pages(),
            Control::Exchange => swaps_axes,
            Control::WriteVertically => swaps_axes && const { writes_vertically::<Chip>() },
            Control::ColumnsRise | Control::PagesRise => true,
            Control::RefreshBottomUp => geometry.refreshes_bottom_up::<Chip>(),
            Control::Bgr => geometry.color_order == ColorOrder::Bgr,
            Control::Awake => self.awake,
            Control::DisplayOn => self.remembered.display_on,
            Control::Inverted => self.remembered.inverted,
            _ => return None,
        };
        Some(is_on.into())
    }
}

/// The value of one of the window's controls for `block`.
pub(crate) fn address(block: Block, control: Control) -> Option<u16> {
    let (column, page) = (block.at % DOWN, block.at / DOWN);
    let address = match control {
        Control::ColumnStart | Control::ColumnCursor => column,
        Control::ColumnEnd => column + block.width - 1,
        Control::PageStart | Control::PageCursor => page,
        Control::PageEnd => page + block.height - 1,
        _ => return None,
    };
    Some(address as u16)
}

/// Puts the `value` of each control of `write` into its `bytes`.
pub(crate) fn fill(write: &Write, bytes: &mut [u8], value: impl Fn(Control) -> Option<u16>) {
    for slot in write.slots {
        let Bits(index, mask) = slot.bits;
        if let (Some(value), Some(byte)) = (value(slot.control), bytes.get_mut(usize::from(index)))
        {
            let code = slot.codes.get(usize::from(value)).unwrap_or(&value);
            let bits = code.wrapping_shr(slot.from_bit.into()) as u8;
            *byte = *byte & !mask | bits.wrapping_shl(mask.trailing_zeros()) & mask;
        }
    }
}
