//! Compares a chip with `mipi-dcs`. Where they take the same bytes, the driver has a faster way.

use std::mem::discriminant;

use super::controls::{Declared, reset_bytes};
use crate::model::{Binding, Chip, Command, Control, Controls, Display, Field, Payload};

/// The controls that a chip may lack and still take the standard's bytes.
const OPTIONAL: [Control; 4] = [
    Control::RgbDepth,
    Control::Brightness,
    Control::BrightnessOn,
    Control::BacklightOn,
];

/// Whether `chip` is outside the standard's family, and its spec lists only a part of its
/// commands. The others are taken to be the standard ones.
pub(super) fn lists_only_some(chip: &Chip, standard: &Chip, declared: &[Declared<'_>]) -> bool {
    let required = Display::REQUIRED_COMMANDS;
    let standard_pixels = pixel_opcodes(standard).next();
    chip.lineage().all(|chip| chip.name != Display::STANDARD)
        && !required.iter().all(|name| chip.command(name).is_some())
        && declared.iter().all(Declared::is_the_standards)
        && pixel_opcodes(chip)
            .next()
            .is_none_or(|first| Some(first) == standard_pixels)
}

fn pixel_opcodes(chip: &Chip) -> impl Iterator<Item = u8> {
    let commands = chip.commands.iter();
    let takers = commands.filter(|command| command.payload == Payload::WritePixels);
    takers.map(|command| command.opcode)
}

/// For such a chip, the required commands that it has in a form other than the standard's.
pub(super) fn conflicts<'a>(chip: &'a Chip, standard: &Chip) -> Vec<&'a str> {
    let required = Display::REQUIRED_COMMANDS.iter();
    let conflicts = required.filter_map(|name| {
        let usual = standard.command(name)?;
        let own = chip.command(name).or(chip.command_at(usual.opcode))?;
        let size = |command: &Command| command.layout().map(|layout| layout.size());
        let fits = match own.name == usual.name {
            true => own.opcode == usual.opcode && takes_bytes_of(own, usual),
            false => own.payload == Payload::WriteBytes || size(own) == size(usual),
        };
        (!fits).then_some(own.name.as_str())
    });
    conflicts.collect()
}

/// Fills in how the chip departs from the standard.
pub(super) fn compare(
    chip: &Chip,
    standard: &Chip,
    declared: &[Declared<'_>],
    controls: &mut Controls,
) {
    let is_usual = |key: &Declared<'_>| {
        let pair = chip
            .command(key.command())
            .zip(standard.command(key.command()));
        let takes_bytes = pair.is_none_or(|(own, usual)| takes_bytes_of(own, usual));
        match key.binding {
            Some(Binding::Commands { .. }) => true,
            Some(Binding::Field(_)) => key.is_the_standards() && takes_bytes,
            None if key.control.standard_commands().is_some() => true,
            None => OPTIONAL.contains(&key.control) && takes_bytes,
        }
    };
    let all_usual = |is_address: bool, needed: &[Control]| {
        let mut keys = declared
            .iter()
            .filter(|key| key.control.is_address() == is_address);
        needed
            .iter()
            .all(|&control| controls.get(control).is_some())
            && keys.all(is_usual)
    };
    let window = [
        Control::ColumnStart,
        Control::ColumnEnd,
        Control::PageStart,
        Control::PageEnd,
    ];
    let settings = [
        Control::MirrorX,
        Control::MirrorY,
        Control::Exchange,
        Control::RefreshBottomUp,
        Control::Bgr,
        Control::Depth,
        Control::Awake,
        Control::DisplayOn,
    ];
    let (window, settings) = (all_usual(true, &window), all_usual(false, &settings));
    controls.has_standard_window = window;
    let is_declared = |&control: &Control| declared.iter().any(|key| key.control == control);
    controls.has_standard_settings = settings && OPTIONAL.iter().all(is_declared);
    controls.departures = (standard.commands.iter())
        .map(|usual| (usual.opcode, own_opcode(chip, usual, controls)))
        .filter(|&(usual, own)| own != Some(usual))
        .collect();
}

/// The opcode that does on `chip` what `usual` does in the standard.
fn own_opcode(chip: &Chip, usual: &Command, controls: &Controls) -> Option<u8> {
    for &(_, control) in Control::NAMES {
        let Some((on, off)) = control.standard_commands() else {
            continue;
        };
        if usual.name != on && Some(usual.name.as_str()) != off {
            continue;
        } else if controls.field(control).is_some() {
            // The driver writes the field in this command's place.
            return Some(usual.opcode);
        }
        return Some(
            chip.command(controls.command(control, usual.name == on)?)?
                .opcode,
        );
    }
    let own = chip.command(&usual.name)?;
    takes_bytes_of(own, usual).then_some(own.opcode)
}

/// Whether the standard's bytes mean the same to `own`.
pub(super) fn takes_bytes_of(own: &Command, usual: &Command) -> bool {
    let is_read = usual.reply().is_some() || usual.payload == Payload::ReadPixels;
    if own.payload == Payload::WriteBytes {
        return !is_read;
    } else if discriminant(&own.payload) != discriminant(&usual.payload) {
        return false;
    }
    let (Some(layout), Some(standard)) = (own.layout(), usual.layout()) else {
        return true;
    };
    if layout.size() != standard.size() {
        return false;
    }
    let twin = |field: &Field| {
        layout
            .field(&field.name)
            .or(layout.field(&field.datasheet_name))
    };
    let are_alike =
        |field| twin(field).is_none_or(|twin| holds_the_same(twin, field, layout.size()));
    if !standard.fields.iter().all(are_alike) {
        return false;
    }
    let twins: Vec<_> = standard.fields.iter().filter_map(twin).collect();
    let own_only = layout.mask(|field| !twins.contains(&field));
    let standard_only = standard.mask(|field| twin(field).is_none());
    let reset = reset_bytes(own);
    (0..layout.size()).all(|at| {
        // The driver sends zeros where the standard has no field.
        let needs_ones = layout.fixed_ones[at] | reset[at] & own_only[at];
        let clashes = standard_only[at] & layout.fixed_mask[at] | needs_ones;
        standard_only[at] & own_only[at] == 0 && (is_read || clashes == 0)
    })
}

/// Whether the bits that both fields have lie at the same places, and their names agree.
fn holds_the_same(own: &Field, usual: &Field, size: usize) -> bool {
    let place = |field: &Field, bit: u8| {
        let mut bytes = vec![0; size];
        field.set(&mut bytes, 1 << bit);
        bytes
    };
    let agree = own
        .enumeration
        .iter()
        .zip(&usual.enumeration)
        .all(|(own, usual)| {
            usual.variants.iter().all(|variant| {
                let twin = own.variant(&variant.name);
                twin.is_none_or(|twin| twin.codes.iter().any(|codes| codes.contains(&variant.code)))
            })
        });
    agree && (0..own.width.min(usual.width)).all(|bit| place(own, bit) == place(usual, bit))
}
