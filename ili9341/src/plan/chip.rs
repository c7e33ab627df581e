//! Reads the tables that a chip's spec gives the driver.

use ili9341_regs::{
    SerialRead,
    ability::data::{Bits, Change, FrameRates, MOST_BYTES, ScanOption, Value},
    display::DisplayChip,
    mipi_dcs::{
        AddressMode, ColumnAddress, DisplayOn, InversionOn, MemoryWrite, Nop, PageAddress,
        PixelFormat, SleepOut,
    },
    panel::{InitTable, Panel, Step},
};

use super::controls;
use crate::Setting;

/// Whether the chip has all these standard commands.
pub(crate) const fn has<Chip: DisplayChip>(mut opcodes: &[u8]) -> bool {
    while let [opcode, rest @ ..] = opcodes {
        let mut missing = Chip::MISSING;
        while let [other, others @ ..] = missing {
            if *other == *opcode {
                return false;
            }
            missing = others;
        }
        opcodes = rest;
    }
    true
}

/// The chip's opcode for a standard one.
#[inline]
pub(crate) const fn own<Chip: DisplayChip>(opcode: u8) -> u8 {
    let mut moved = Chip::MOVED;
    while let [(usual, own), rest @ ..] = moved {
        if *usual == opcode {
            return *own;
        }
        moved = rest;
    }
    opcode
}

/// The same if the chip has that command, and not a field in its place.
pub(crate) const fn command<Chip: DisplayChip>(opcode: u8) -> Option<u8> {
    if has::<Chip>(&[opcode]) && controls::field_for::<Chip>(opcode).is_none() {
        Some(own::<Chip>(opcode))
    } else {
        None
    }
}

/// A command that changes nothing. On a chip without NOP, that is a memory write with no pixels.
pub(crate) const fn no_op<Chip: DisplayChip>() -> u8 {
    if has::<Chip>(&[Nop::OPCODE]) {
        own::<Chip>(Nop::OPCODE)
    } else {
        own::<Chip>(MemoryWrite::OPCODE)
    }
}

/// Whether the chip has the commands that init and drawing send, to glass that may be `inverted`.
#[inline]
pub(crate) fn can_draw<Chip: DisplayChip>(inverted: bool) -> bool {
    const WINDOW: &[u8] = &[ColumnAddress::OPCODE, PageAddress::OPCODE];
    const SETTINGS: &[u8] = &[
        SleepOut::OPCODE,
        DisplayOn::OPCODE,
        AddressMode::OPCODE,
        PixelFormat::OPCODE,
    ];
    let draws = const {
        Chip::CAN_DRAW
            && has::<Chip>(&[MemoryWrite::OPCODE])
            && (Chip::WINDOW.is_some() || has::<Chip>(WINDOW))
            && (Chip::SETTINGS.is_some() || has::<Chip>(SETTINGS))
    };
    let inverts = const { has::<Chip>(&[InversionOn::OPCODE]) };
    draws && (inverts || !inverted)
}

/// Whether the window cache is of no use with this chip.
pub(crate) const fn needs_exact_windows<Chip: DisplayChip>() -> bool {
    Chip::WHOLE_WINDOWS || Chip::EVEN_WINDOWS || Chip::WINDOW.is_some()
}

/// How the chip sends its serial reply to `opcode`: `usual`, unless its spec overrides that.
pub(crate) const fn serial_read<Chip: DisplayChip>(opcode: u8, usual: SerialRead) -> SerialRead {
    let mut reads = Chip::SERIAL_READS;
    while let [(own, serial), rest @ ..] = reads {
        if *own == opcode {
            return *serial;
        }
        reads = rest;
    }
    usual
}

/// Whether `opcode` may burn non-volatile memory if its parameters start with these.
pub(crate) const fn burns<Chip: DisplayChip>(opcode: u8, parameters: &[u8]) -> bool {
    let mut commands = Chip::IRREVERSIBLE;
    while let [(own, key), rest @ ..] = commands {
        if *own == opcode && agree(key, parameters) {
            return true;
        }
        commands = rest;
    }
    false
}

/// Whether one of the two starts with the other.
const fn agree(mut one: &[u8], mut other: &[u8]) -> bool {
    while let ([a, rest @ ..], [b, others @ ..]) = (one, other) {
        if *a != *b {
            return false;
        }
        (one, other) = (rest, others);
    }
    true
}

/// Follows a sequence, to tell the spec's commands from writes to a vendor page.
#[derive(Clone, Copy)]
pub(crate) struct Page {
    is_standard: bool,
}

impl Page {
    pub(crate) const STANDARD: Self = Self { is_standard: true };

    /// Takes the next write, and returns whether it is one of the spec's commands.
    pub(crate) const fn follow<Chip: DisplayChip>(
        &mut self,
        opcode: u8,
        parameters: &[u8],
    ) -> bool {
        match Chip::STANDARD_PAGE {
            Some((select, standard)) if select == opcode && parameters.len() >= standard.len() => {
                self.is_standard = agree(standard, parameters);
                true
            }
            Some(_) => self.is_standard,
            None => true,
        }
    }
}

/// Whether a step of the panel's table burns non-volatile memory. The generator refuses such a
/// panel, but a table may be written by hand or come from an earlier release.
pub(crate) const fn init_burns<P: Panel>() -> bool {
    let (mut table, mut page) = (P::INIT, Page::STANDARD);
    while let Some((step, rest)) = table.split_first() {
        if let Step::Send(opcode, parameters) = step
            && page.follow::<P::Chip>(opcode, parameters)
            && burns::<P::Chip>(opcode, parameters)
        {
            return true;
        }
        table = rest;
    }
    false
}

/// The opcodes that `table` sends.
pub(crate) fn opcodes(table: InitTable) -> impl Iterator<Item = u8> {
    table.steps().filter_map(|step| match step {
        Step::Send(opcode, _) => Some(opcode),
        Step::DelayMs(_) => None,
    })
}

/// The rate nearest to `wanted` and its parameters, if `wanted` is within the chip's range.
pub(crate) fn nearest_rate(rates: &FrameRates, wanted: u16) -> Option<(u16, &'static [u8])> {
    let all = || rates.hertz.iter().copied();
    let within = all().any(|rate| rate <= wanted) && all().any(|rate| rate >= wanted);
    let (index, rate) = all()
        .enumerate()
        .min_by_key(|(_, rate)| rate.abs_diff(wanted))?;
    let size = rates.parameters.len().checked_div(rates.hertz.len())?;
    let parameters = rates.parameters.get(index * size..)?.get(..size)?;
    within.then_some((rate, parameters))
}

/// The value in some bits of `bytes`.
pub(crate) fn get(bytes: &[u8], Bits(byte, mask): Bits) -> u8 {
    let bits = bytes.get(usize::from(byte)).map_or(0, |byte| byte & mask);
    bits.wrapping_shr(mask.trailing_zeros())
}

/// Whether any of `changes` depends on `option`.
pub(crate) fn uses(changes: &[Change], option: ScanOption) -> bool {
    let mut values = changes.iter().flat_map(|change| change.values);
    values.any(|(_, value)| matches!(*value, Value::Choice(own, ..) if own == option))
}

/// Whether each field of `changes` can hold the number that `options` give it.
pub(crate) fn fit(changes: &[Change], options: &dyn Fn(ScanOption) -> u8) -> bool {
    let mut values = changes.iter().flat_map(|change| change.values);
    values.all(|(_, value)| match *value {
        Value::Number(option, least, most) => (least..=most).contains(&options(option)),
        _ => true,
    })
}

/// The parameters of a command after init, at the start of the array.
pub(crate) fn left_by_init<P: Panel>(
    command: u8,
    reset: &[u8],
    settings: &[&dyn Setting<P::Chip>],
) -> [u8; MOST_BYTES] {
    let (mut bytes, mut page) = ([0; MOST_BYTES], Page::STANDARD);
    let mut store = |opcode, parameters: &[u8]| {
        if page.follow::<P::Chip>(opcode, parameters) && opcode == command {
            let slots = bytes.iter_mut().zip(parameters);
            slots.for_each(|(byte, parameter)| *byte = *parameter);
        }
    };
    store(command, reset);
    for step in P::INIT.steps() {
        if let Step::Send(opcode, parameters) = step {
            store(opcode, parameters);
        }
    }
    for (opcode, parameters) in settings.iter().filter_map(|setting| setting.encoded()) {
        store(opcode, parameters);
    }
    bytes
}

/// The parameters to send for `change`, at the start of the array. Fields that it does not set keep
/// the values that init left.
pub(crate) fn changed<P: Panel>(
    change: &Change,
    settings: &[&dyn Setting<P::Chip>],
    options: &dyn Fn(ScanOption) -> u8,
) -> [u8; MOST_BYTES] {
    let mut bytes = left_by_init::<P>(change.opcode, change.reset, settings);
    for &(Bits(byte, mask), value) in change.values {
        let code = match value {
            Value::Code(code) => code,
            Value::Choice(option, set, _) if options(option) != 0 => set,
            Value::Choice(_, _, clear) => clear,
            Value::Number(option, ..) => options(option),
        };
        if let Some(byte) = bytes.get_mut(usize::from(byte)) {
            *byte = *byte & !mask | code.wrapping_shl(mask.trailing_zeros()) & mask;
        }
    }
    bytes
}
