//! What the three chips do with commands of their own. No I/O.

mod ili9341;
mod ili948x;

use ili9341_regs::{
    ReadCommand, Reversible, WriteCommand,
    display::DisplayChip,
    panel::{InitTable, Step},
};

use crate::{Identity, RgbInterface, Setting};

/// The ILI9341, ILI9486 or ILI9488, for which the driver knows the vendor commands.
pub trait BuiltInChip: DisplayChip + sealed::Vendor {}

/// A chip whose non-volatile memory the driver can burn: the ILI9341 or the ILI9486. The
/// ILI9488's address map is known only at second hand.
pub trait NvChip: BuiltInChip + sealed::Nv<Self::NvWrite> {
    /// The chip's `NvWrite` from [`regs`](crate::regs).
    type NvWrite: WriteCommand;
}

pub(crate) mod sealed {
    use super::*;

    pub trait Vendor: Sized {
        type FrameRate: Reversible;
        const DEEP_STANDBY: Encoded;
        const WAKE_PULSES: u8;
        const WAKE_WAIT_US: u32;

        /// Each setting with its rate in hertz, the preferred ones first.
        fn frame_rates() -> impl Iterator<Item = (i32, Self::FrameRate)>;

        /// The command that gives the scan back to the internal clock.
        fn internal_scan(init: Init<Self>) -> Encoded;

        /// `None` if the chip cannot do what `rgb` asks.
        fn rgb_interface(rgb: &RgbInterface, init: Init<Self>) -> Option<[Encoded; 3]>;
    }

    pub trait Nv<Write> {
        type Status: ReadCommand;
        const IDENTITY: Identity;
        const UNLOCK: Encoded;
        const WRITE_LIMIT: u8;
        const WAIT_US: u32;

        /// How often the cell of `write` has been written; `None` for an impossible count.
        fn writes(status: &Self::Status, write: &Write) -> Option<i32>;
        fn is_busy(status: &Self::Status) -> bool;
    }

    /// A command of up to four parameters, without its type.
    #[derive(Clone, Copy, Debug)]
    pub struct Encoded {
        pub(crate) opcode: u8,
        bytes: [u8; 4],
        length: usize,
    }

    impl Encoded {
        pub(super) const fn new<const N: usize>(opcode: u8, parameters: [u8; N]) -> Self {
            let mut bytes = [0; 4];
            const { assert!(N <= 4) };
            bytes.split_at_mut(N).0.copy_from_slice(&parameters);
            Self {
                opcode,
                bytes,
                length: N,
            }
        }

        pub(crate) fn parameters(&self) -> &[u8] {
            self.bytes.get(..self.length).unwrap_or_default()
        }
    }

    /// What init sends, so that a change to one field of a command keeps the others.
    #[derive(Debug)]
    pub struct Init<Chip: 'static>(
        pub(crate) InitTable,
        pub(crate) &'static [&'static dyn Setting<Chip>],
    );

    impl<Chip> Init<Chip> {
        /// The parameters that `opcode` is left with, if a reset gives it `bytes`.
        pub(super) fn leaves<const N: usize>(&self, opcode: u8, mut bytes: [u8; N]) -> [u8; N] {
            let table = self.0.steps().filter_map(|step| match step {
                Step::Send(opcode, parameters) => Some((opcode, parameters)),
                Step::DelayMs(_) => None,
            });
            let sent = table.chain(self.1.iter().filter_map(|setting| setting.encoded()));
            for (_, parameters) in sent.filter(|&(sent, _)| sent == opcode) {
                bytes
                    .iter_mut()
                    .zip(parameters)
                    .for_each(|(byte, parameter)| *byte = *parameter);
            }
            bytes
        }
    }
}

/// The command `$type` as init leaves it.
macro_rules! after {
    ($init:expr, $type:ty) => {
        <$type>::from_bytes($init.leaves(<$type>::OPCODE, <$type>::RESET.to_bytes()))
    };
}

macro_rules! encoded {
    ($type:ty, $command:expr) => {
        $crate::chips::sealed::Encoded::new(<$type>::OPCODE, $command.to_bytes())
    };
}

/// The chips give these fields the same names in types of their own.
macro_rules! rgb_signals {
    ($mode:expr, $rgb:expr) => {
        $mode
            .with_vsync_active_high($rgb.vsync == $crate::Polarity::ActiveHigh)
            .with_hsync_active_high($rgb.hsync == $crate::Polarity::ActiveHigh)
            .with_sample_on_falling_edge($rgb.sample_on_falling_edge)
            .with_enable_active_low($rgb.data_enable == Some($crate::Polarity::ActiveLow))
    };
}

macro_rules! porches {
    ($type:ty, $rgb:expr) => {
        <$type>::new()
            .try_with_vertical_front($rgb.vertical_front_porch)
            .and_then(|porches| porches.try_with_vertical_back($rgb.vertical_back_porch))
            .and_then(|porches| porches.try_with_horizontal_front($rgb.horizontal_front_porch))
            .and_then(|porches| porches.try_with_horizontal_back($rgb.horizontal_back_porch))
            .ok()
    };
}

macro_rules! nv_chip {
    ($module:ident :: $chip:ident) => {
        const _: () = {
            use ili9341_regs::$module::*;

            impl $crate::NvChip for $chip {
                type NvWrite = NvWrite;
            }

            impl $crate::chips::sealed::Nv<NvWrite> for $chip {
                type Status = ReadNvStatus;
                const IDENTITY: $crate::Identity = $crate::Identity::$chip;
                const UNLOCK: Encoded = encoded!(NvKey, NvKey::new().with_key::<NV_UNLOCK_KEY>());
                const WRITE_LIMIT: u8 = NV_WRITE_LIMIT;
                const WAIT_US: u32 = NV_PROGRAM_WAIT_US;

                fn writes(status: &ReadNvStatus, write: &NvWrite) -> Option<i32> {
                    match write.target().ok()? {
                        NvTarget::Id1 => status.id1_writes(),
                        NvTarget::Id2 => status.id2_writes(),
                        NvTarget::Id3 => status.id3_writes(),
                        NvTarget::VcomOffset => status.vcom_writes(),
                        #[allow(unreachable_patterns)]
                        _ => None,
                    }
                }

                fn is_busy(status: &ReadNvStatus) -> bool {
                    status.busy()
                }
            }
        };
    };
}

use {after, encoded, nv_chip, porches, rgb_signals};
