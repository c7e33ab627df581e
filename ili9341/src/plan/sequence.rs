//! Reset, init, sleep and wake as lists of commands and pauses.

use core::marker::PhantomData;

use ili9341_regs::{
    display::DisplayChip,
    mipi_dcs::{DisplayOff, DisplayOn, InversionOff, InversionOn, SleepIn, SleepOut, SoftReset},
    panel::{InitTable, Panel, Step},
};

/// The opcode that turns inversion on or off.
pub(crate) const fn inversion(inverted: bool) -> u8 {
    if inverted {
        InversionOn::OPCODE
    } else {
        InversionOff::OPCODE
    }
}

const fn is_inversion(opcode: u8) -> bool {
    opcode == InversionOn::OPCODE || opcode == InversionOff::OPCODE
}

/// A command without parameters, and the pause after it.
#[derive(Clone, Copy)]
pub(crate) struct Transition {
    pub(crate) opcode: u8,
    pub(crate) pause_us: u32,
}

/// Which standard steps a panel's init table has. It is found at compile time, so that init sends
/// only the others.
///
/// These commands take no parameters. The same opcode with parameters is a write to a vendor page.
#[derive(Clone, Copy)]
pub(crate) struct Coverage {
    /// It opens with a soft reset and all of that reset's waits.
    pub(crate) resets: bool,
    pub(crate) sets_inversion: bool,
    pub(crate) wakes: bool,
    pub(crate) turns_on: bool,
    /// The sum of the table's delays after its last SLPOUT.
    awake_us: u32,
}

impl Coverage {
    const fn of(mut table: InitTable, reset_wait_us: u32) -> Self {
        let mut coverage = Self {
            resets: false,
            sets_inversion: false,
            wakes: false,
            turns_on: false,
            awake_us: 0,
        };
        if let Some((Step::Send(SoftReset::OPCODE, []), mut rest)) = table.split_first() {
            let mut waited_us = 0_u32;
            while let Some((Step::DelayMs(ms), after)) = rest.split_first() {
                waited_us = waited_us.saturating_add(ms as u32 * 1000);
                rest = after;
            }
            coverage.resets = waited_us >= reset_wait_us;
        }
        while let Some((step, rest)) = table.split_first() {
            match step {
                Step::Send(SoftReset::OPCODE, []) => {
                    coverage = Self {
                        sets_inversion: false,
                        wakes: false,
                        turns_on: false,
                        ..coverage
                    };
                }
                Step::Send(SleepOut::OPCODE, []) => (coverage.wakes, coverage.awake_us) = (true, 0),
                Step::DelayMs(ms) => {
                    coverage.awake_us = coverage.awake_us.saturating_add(ms as u32 * 1000)
                }
                Step::Send(SleepIn::OPCODE, []) => coverage.wakes = false,
                Step::Send(DisplayOn::OPCODE, []) => coverage.turns_on = true,
                Step::Send(DisplayOff::OPCODE, []) => coverage.turns_on = false,
                Step::Send(opcode, []) if is_inversion(opcode) => coverage.sets_inversion = true,
                _ => {}
            }
            table = rest;
        }
        coverage
    }
}

/// The sequences of panel `P`.
pub(crate) struct Sequences<P>(PhantomData<P>);

impl<P: Panel> Sequences<P> {
    pub(crate) const TABLE: Coverage = Coverage::of(P::INIT, P::Chip::AFTER_SOFT_RESET.longest_us);

    /// After this long, any command may follow any reset or change of sleep state.
    pub(crate) const SETTLE_US: u32 = max(
        max(
            P::Chip::AFTER_HARD_RESET.longest_us,
            P::Chip::AFTER_SOFT_RESET.longest_us,
        ),
        max(
            P::Chip::AFTER_SLEEP_IN.longest_us,
            P::Chip::AFTER_SLEEP_OUT.longest_us,
        ),
    );

    /// The delay after the reset pin rises. It is short if the table then does a soft reset and
    /// waits.
    pub(crate) const AFTER_RESET_PIN_US: u32 = if Self::TABLE.resets
        && P::Chip::AFTER_SOFT_RESET.longest_us >= P::Chip::AFTER_HARD_RESET.longest_us
    {
        P::Chip::AFTER_HARD_RESET.any_us
    } else {
        P::Chip::AFTER_HARD_RESET.longest_us
    };

    /// The rest of the delay from SLPOUT to DISPON, for a table that does not send DISPON itself.
    pub(crate) const BEFORE_DISPLAY_ON_US: u32 =
        P::Chip::WAKE_TO_DISPLAY_ON_US.saturating_sub(if Self::TABLE.wakes {
            Self::TABLE.awake_us
        } else {
            Self::WAKE.pause_us
        });

    pub(crate) const SOFT_RESET: Transition = Transition {
        opcode: SoftReset::OPCODE,
        pause_us: P::Chip::AFTER_SOFT_RESET.longest_us,
    };

    /// Includes the long wait, so that waking is quick.
    pub(crate) const SLEEP: Transition = Transition {
        opcode: SleepIn::OPCODE,
        pause_us: P::Chip::AFTER_SLEEP_IN.longest_us,
    };

    pub(crate) const WAKE: Transition = Transition {
        opcode: SleepOut::OPCODE,
        pause_us: P::Chip::AFTER_SLEEP_OUT.any_us,
    };

    /// A table's opcode, unless it sets an inversion that the builder has overridden.
    #[inline(always)]
    pub(crate) fn table_opcode(opcode: u8, parameters: &[u8], inverted: bool) -> u8 {
        let overridden = Self::TABLE.sets_inversion && inverted != P::INVERTED;
        if overridden && is_inversion(opcode) && parameters.is_empty() {
            inversion(inverted)
        } else {
            opcode
        }
    }
}

const fn max(a: u32, b: u32) -> u32 {
    if a > b { a } else { b }
}
