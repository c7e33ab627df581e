//! Reset, init, sleep and wake as lists of commands and pauses.

use core::marker::PhantomData;

use ili9341_regs::{
    display::DisplayChip,
    mipi_dcs::{DisplayOff, DisplayOn, InversionOff, InversionOn, SleepIn, SleepOut, SoftReset},
    panel::{InitTable, Panel, Step},
};

use super::chip;

/// The standard opcode that turns inversion on or off.
pub(crate) const fn inversion(inverted: bool) -> u8 {
    if inverted {
        InversionOn::OPCODE
    } else {
        InversionOff::OPCODE
    }
}

/// The chip's opcodes for the standard commands that change its state, where it has them.
#[derive(Clone, Copy)]
struct Opcodes {
    soft_reset: Option<u8>,
    sleep: [Option<u8>; 2],
    display: [Option<u8>; 2],
    inversion: [Option<u8>; 2],
}

impl Opcodes {
    /// Each pair is off, then on.
    const fn of<Chip: DisplayChip>() -> Self {
        const fn pair<Chip: DisplayChip>(off: u8, on: u8) -> [Option<u8>; 2] {
            [chip::command::<Chip>(off), chip::command::<Chip>(on)]
        }
        Self {
            soft_reset: chip::command::<Chip>(SoftReset::OPCODE),
            sleep: pair::<Chip>(SleepOut::OPCODE, SleepIn::OPCODE),
            display: pair::<Chip>(DisplayOff::OPCODE, DisplayOn::OPCODE),
            inversion: pair::<Chip>(InversionOff::OPCODE, InversionOn::OPCODE),
        }
    }
}

#[inline]
const fn is(opcode: u8, known: Option<u8>) -> bool {
    matches!(known, Some(known) if known == opcode)
}

#[inline]
const fn is_either(opcode: u8, [off, on]: [Option<u8>; 2]) -> bool {
    is(opcode, off) || is(opcode, on)
}

/// A standard command without parameters, and the pause after it.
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
    const fn of(mut table: InitTable, opcodes: Opcodes, reset_wait_us: u32) -> Self {
        let mut coverage = Self {
            resets: false,
            sets_inversion: false,
            wakes: false,
            turns_on: false,
            awake_us: 0,
        };
        if let Some((Step::Send(opcode, []), mut rest)) = table.split_first()
            && is(opcode, opcodes.soft_reset)
        {
            let mut waited_us = 0_u32;
            while let Some((Step::DelayMs(ms), after)) = rest.split_first() {
                waited_us = waited_us.saturating_add(ms as u32 * 1000);
                rest = after;
            }
            coverage.resets = waited_us >= reset_wait_us;
        }
        while let Some((step, rest)) = table.split_first() {
            match step {
                Step::DelayMs(ms) => {
                    coverage.awake_us = coverage.awake_us.saturating_add(ms as u32 * 1000)
                }
                Step::Send(opcode, []) => coverage.follow(opcode, opcodes),
                Step::Send(..) => {}
            }
            table = rest;
        }
        coverage
    }

    /// One command may be both SLPOUT and DISPON.
    const fn follow(&mut self, opcode: u8, opcodes: Opcodes) {
        if is(opcode, opcodes.soft_reset) {
            (self.sets_inversion, self.wakes, self.turns_on) = (false, false, false);
        }
        if is_either(opcode, opcodes.sleep) {
            (self.wakes, self.awake_us) = (is(opcode, opcodes.sleep[0]), 0);
        }
        if is_either(opcode, opcodes.display) {
            self.turns_on = is(opcode, opcodes.display[1]);
        }
        self.sets_inversion |= is_either(opcode, opcodes.inversion);
    }
}

/// The sequences of panel `P`.
pub(crate) struct Sequences<P>(PhantomData<P>);

impl<P: Panel> Sequences<P> {
    const OPCODES: Opcodes = Opcodes::of::<P::Chip>();

    pub(crate) const TABLE: Coverage =
        Coverage::of(P::INIT, Self::OPCODES, P::Chip::AFTER_SOFT_RESET.longest_us);

    /// Whether init must wake the chip: not if the table does, or if turning the display on does.
    pub(crate) const NEEDS_WAKE: bool = !Self::TABLE.wakes
        && chip::has::<P::Chip>(&[SleepOut::OPCODE])
        && !is(
            chip::own::<P::Chip>(SleepOut::OPCODE),
            Self::OPCODES.display[1],
        );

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

    /// Whether a table's command turns the display on.
    #[inline]
    pub(crate) fn turns_on(opcode: u8) -> bool {
        is(opcode, Self::OPCODES.display[1])
    }

    /// A table's opcode, unless it sets an inversion that the builder has overridden.
    #[inline]
    pub(crate) fn table_opcode(opcode: u8, parameters: &[u8], inverted: bool) -> u8 {
        let overridden = Self::TABLE.sets_inversion && inverted != P::INVERTED;
        if overridden && is_either(opcode, Self::OPCODES.inversion) && parameters.is_empty() {
            chip::own::<P::Chip>(inversion(inverted))
        } else {
            opcode
        }
    }
}

const fn max(a: u32, b: u32) -> u32 {
    if a > b { a } else { b }
}
