//! What a display controller can do beyond the standard commands.
//!
//! A chip's marker type has one of these traits for each ability that the `display` section of its
//! spec declares or inherits. They are not meant to be implemented by hand.

#[doc(hidden)]
pub mod data;

use self::data::{Change, FrameRates, NvMemory};
use crate::{WriteCommand, display::DisplayChip};

/// A chip whose refresh rate can be set.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no setting for its frame rate",
    note = "a chip's spec declares it under `display.frame_rate`"
)]
pub trait HasFrameRate: DisplayChip {
    #[doc(hidden)]
    const FRAME_RATES: FrameRates;
}

/// A chip that can power down all but its wake-up logic.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no deep standby",
    note = "a chip's spec declares it under `display.deep_standby`"
)]
pub trait HasDeepStandby: DisplayChip {
    #[doc(hidden)]
    const DEEP_STANDBY: Change;
    /// How many low pulses on chip select end deep standby.
    const WAKE_PULSES: u8;
    /// The pause between those pulses, in microseconds.
    const WAKE_WAIT_US: u32;
}

/// A chip whose refresh can be timed from outside, and by its own clock again.
#[diagnostic::on_unimplemented(
    message = "`{Self}` always times its own refresh",
    note = "a chip's spec declares otherwise under `display.internal_scan`"
)]
pub trait HasExternalScan: DisplayChip {
    #[doc(hidden)]
    const INTERNAL_SCAN: &'static [Change];
}

/// A chip that takes pixels from an MCU's own display controller.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no RGB interface",
    note = "a chip's spec declares it under `display.rgb_interface`"
)]
pub trait HasRgbInterface: HasExternalScan {
    #[doc(hidden)]
    const RGB_INTERFACE: &'static [Change];
}

/// A chip that can start each refresh on a VSYNC pulse.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no VSYNC interface",
    note = "a chip's spec declares it under `display.vsync_interface`"
)]
pub trait HasVsyncInterface: HasExternalScan {
    #[doc(hidden)]
    const VSYNC_INTERFACE: &'static [Change];
}

/// A chip whose non-volatile memory the driver can burn.
#[diagnostic::on_unimplemented(
    message = "the driver cannot burn the non-volatile memory of `{Self}`",
    note = "a chip's spec declares how under `display.nv_memory`, which must not be `unverified`"
)]
pub trait HasNvMemory: DisplayChip {
    #[doc(hidden)]
    const NV_MEMORY: NvMemory;
}

/// The command that chooses a byte of `Chip`'s non-volatile memory, and its new value.
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not write the non-volatile memory of `{Chip}`",
    note = "take `NvWrite` from the module of the panel's own chip"
)]
pub trait NvWriteOf<Chip>: WriteCommand {}

/// Any chip with a frame rate, deep standby and an RGB interface. Many built-in chips lack one of
/// them, so it is kept only for released programs.
#[doc(hidden)]
pub trait BuiltInChip: HasFrameRate + HasDeepStandby + HasRgbInterface {}

impl<Chip: HasFrameRate + HasDeepStandby + HasRgbInterface> BuiltInChip for Chip {}

/// A [`BuiltInChip`] with [`HasNvMemory`], and the type of its write. Kept for released programs.
#[doc(hidden)]
pub trait NvChip: BuiltInChip + HasNvMemory + Sized {
    /// The chip's `NvWrite`.
    type NvWrite: NvWriteOf<Self>;
}
