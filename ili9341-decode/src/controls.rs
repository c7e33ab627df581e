//! Finds and sets a display's window, mirrors and modes where its spec's `controls` put them.

use std::sync::LazyLock;

use ili9341_sim::Controller;
use ili9341_spec::model::{
    Chip, ColorOrder, Command, Control, Controls, Field, Glass, Link, Payload, PixelFormat, Spec,
};

/// The start, the end and the cursor of the columns and of the pages.
pub(crate) const WINDOW: [[Control; 3]; 2] = {
    use Control::*;
    [
        [ColumnStart, ColumnEnd, ColumnCursor],
        [PageStart, PageEnd, PageCursor],
    ]
};

/// Whether the chip's traffic is a display's. `mipi-dcs` has no size, and so no `display`.
pub(crate) fn is_display(chip: &Chip) -> bool {
    let draws = |command: &Command| command.payload == Payload::WritePixels;
    chip.display.is_some() || chip.commands.iter().any(draws) || chip.command("sleep_out").is_some()
}

pub(crate) fn has_link(chip: &Chip, link: Link) -> bool {
    let mut formats = chip.display.iter().flat_map(|display| &display.formats);
    formats.any(|(own, _)| *own == link)
}

/// Whether each register of a display has 16 bits, as on the ILI9225.
pub(crate) fn takes_words(chip: &Chip) -> bool {
    let mut layouts = chip.commands.iter().filter_map(Command::request);
    chip.display.is_some() && layouts.all(|layout| layout.size() == 2)
}

/// The chip's controls, or else those that `mipi-dcs` gives to a chip with a size.
pub(crate) fn of(chip: &Chip) -> &Controls {
    static STANDARD: LazyLock<Controls> = LazyLock::new(|| {
        let sized = "{ format: 1, chip: sized, extends: mipi-dcs, \
            display: { size: [1, 1], formats: { serial: rgb565 } } }";
        match ili9341_spec::load_str("sized.yaml", sized).map(|loaded| loaded.spec) {
            Ok(Spec::Chip(chip)) if chip.display.is_some() => of(&chip).clone(),
            other => unreachable!("{other:?}"),
        }
    });
    match &chip.display {
        Some(display) => &display.controls,
        None => &STANDARD,
    }
}

/// The command that holds `control`, or else the one that switches it on.
pub(crate) fn command(chip: &Chip, control: Control) -> Option<&Command> {
    let holder = of(chip).field(control).map(|bound| bound.command.as_str());
    chip.command(holder.or(of(chip).command(control, true))?)
}

pub(crate) fn field(chip: &Chip, control: Control) -> Option<(&Command, &Field)> {
    let (command, bound) = (command(chip, control)?, of(chip).field(control)?);
    Some((command, command.request()?.field(&bound.field.name)?))
}

/// The code that the field of `control` holds, and whether that is known rather than assumed.
pub(crate) fn code(chip: &Controller, control: Control) -> Option<(i64, bool)> {
    let (command, field) = field(chip.chip(), control)?;
    let register = chip.register(&command.name)?;
    Some((field.get(register.bytes())?, register.is_known()))
}

/// Whether the field of `control` is known to be `on`, or else known to be off.
pub(crate) fn is(chip: &Controller, control: Control, on: bool) -> bool {
    let state = code(chip, control).zip(of(chip.chip()).field(control));
    state.is_some_and(|((code, is_known), bound)| is_known && (code == bound.on) == on)
}

/// The commands that give controls these values and keep all other fields. A flag is 1 or 0.
pub(crate) fn writes(chip: &Controller, values: &[(Control, i64)]) -> Vec<Vec<u8>> {
    let (spec, mut writes) = (chip.chip(), Vec::<Vec<u8>>::new());
    for &(control, value) in values {
        let Some(command) = command(spec, control) else {
            continue;
        };
        let earlier = writes.iter().position(|write| write[0] == command.opcode);
        if earlier.is_none() {
            let held = chip.register(&command.name);
            let held = held.iter().flat_map(|register| register.bytes());
            writes.push([command.opcode].iter().chain(held).copied().collect());
        }
        if let Some(((_, field), bound)) = field(spec, control).zip(of(spec).field(control)) {
            let code = match value {
                0 if control.is_flag() => bound.off,
                _ if control.is_flag() => bound.on,
                _ => value,
            };
            let index = earlier.unwrap_or(writes.len() - 1);
            field.set(&mut writes[index][1..], code);
        }
    }
    writes
}

pub(crate) fn send(chip: &mut Controller, commands: &[Vec<u8>]) {
    for (opcode, parameters) in commands.iter().filter_map(|bytes| bytes.split_first()) {
        chip.command(*opcode);
        chip.data(parameters);
    }
    chip.end_command();
}

/// Whether so many quarter turns reverse the columns and the pages.
pub(crate) fn mirrors(rotation: u8) -> [bool; 2] {
    [matches!(rotation, 1 | 2), matches!(rotation, 2 | 3)]
}

/// What turns the picture on `glass` by `rotation` quarter turns.
pub(crate) fn orientation(chip: &Chip, glass: Glass, rotation: u8) -> Vec<(Control, i64)> {
    let ([x, y], turns) = (mirrors(rotation), rotation % 2 == 1);
    let is_vertical = field(chip, Control::Exchange).is_none();
    let flags = [
        (Control::MirrorX, glass.mirror_x ^ x),
        (Control::MirrorY, glass.mirror_y ^ y),
        (Control::Exchange, turns && !is_vertical),
        (Control::WriteVertically, turns && is_vertical),
        (Control::RefreshBottomUp, false),
        (Control::Bgr, glass.color_order == ColorOrder::Bgr),
        (Control::ColumnsRise, true),
        (Control::PagesRise, true),
    ];
    flags.map(|(control, on)| (control, on.into())).into()
}

/// What our driver sets after a panel's own table.
pub(crate) fn last_steps(chip: &Chip, glass: Glass, link: Link) -> Vec<(Control, i64)> {
    let pair = (link, PixelFormat::Rgb565);
    let format = match chip.display.iter().all(|it| it.formats.contains(&pair)) {
        true => PixelFormat::Rgb565,
        false => PixelFormat::Rgb666,
    };
    let depth = |control| {
        let depths = field(chip, control)?.1.enumeration.as_ref()?;
        Some((control, depths.variant(format.depth_name())?.code.into()))
    };
    let depths = [Control::Depth, Control::RgbDepth].map(depth);
    let mut values: Vec<_> = depths.into_iter().flatten().collect();
    values.extend(orientation(chip, glass, 0));
    values.extend(glass.inverted.then_some((Control::Inverted, 1)));
    values.extend([(Control::Awake, 1), (Control::DisplayOn, 1)]);
    values
}
