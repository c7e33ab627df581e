//! What the driver cannot do with a chip.

use super::{controls::Declared, standard};
use crate::{
    chip::Item,
    diagnostics::Report,
    model::{Chip, Control, Controls, Display, Link, PixelFormat},
};

/// The driver cannot draw without these.
const ESSENTIAL: [Control; 5] = [
    Control::ColumnStart,
    Control::ColumnEnd,
    Control::PageStart,
    Control::PageEnd,
    Control::Pixels,
];
/// Nor without these, unless the spec says with `null` that the chip needs none.
const EXPECTED: [Control; 3] = [Control::Depth, Control::Awake, Control::DisplayOn];

/// Each completes "the driver cannot use the chip, which".
pub(super) fn find(
    chip: &Chip,
    standard: &Chip,
    display: &Display,
    controls: &Controls,
    declared: &[Declared<'_>],
) -> Vec<String> {
    let (mut absent, mut obstacles) = (Vec::new(), Vec::new());
    for control in ESSENTIAL.into_iter().chain(EXPECTED) {
        let key = declared.iter().find(|key| key.control == control);
        if controls.field(control).is_some() || controls.command(control, true).is_some() {
            continue;
        }
        match key.map(Declared::command) {
            Some(command) if chip.command(command).is_none() => absent.push(command),
            Some(command) => obstacles.push(format!("has no `{}` in `{command}`", control.name())),
            None if EXPECTED.contains(&control) => {}
            None => obstacles.push(format!("has no `{}`", control.name())),
        }
    }
    if !absent.is_empty() {
        absent.dedup();
        obstacles.insert(0, format!("lacks the commands `{}`", absent.join("`, `")));
    }
    obstacles.extend(window(chip, display, controls));
    obstacles.extend(qspi(chip, standard, display));
    obstacles.extend(depth(display, controls).filter(|_| obstacles.is_empty()));
    obstacles
}

fn window(chip: &Chip, display: &Display, controls: &Controls) -> Option<String> {
    let fields = Control::NAMES
        .iter()
        .filter_map(|key| Some((key.1, controls.field(key.1)?)));
    let (addresses, settings): (Vec<_>, Vec<_>) = fields.partition(|bound| bound.0.is_address());
    let exchanges = controls.get(Control::Exchange).is_some();
    for &(control, bound) in &addresses {
        let side = match control {
            _ if exchanges => display.width.max(display.height),
            Control::ColumnStart | Control::ColumnEnd | Control::ColumnCursor => display.width,
            _ => display.height,
        };
        let (command, last) = (&bound.command, i64::from(side) - 1);
        let holds_all =
            |codes: &std::ops::RangeInclusive<i64>| codes.contains(&0) && codes.contains(&last);
        if !bound.field.legal.iter().any(holds_all) {
            let field = &bound.field.name;
            return Some(format!(
                "cannot hold the addresses 0 to {last} in `{command}.{field}`"
            ));
        }
        // The driver sends the window's other bits as they are after a reset.
        let own = chip.command(command)?;
        let is_address = |name: &str| {
            let mut fields = addresses.iter().map(|(_, bound)| bound);
            fields.any(|bound| bound.command == *command && bound.field.name == name)
        };
        let mut others = own
            .layout()?
            .fields
            .iter()
            .filter(|field| !is_address(&field.name));
        let is_shared = settings.iter().any(|(_, bound)| bound.command == *command);
        if let Some(other) = others.find(|field| {
            is_shared
                || field
                    .bytes_of(0)
                    .any(|at| own.resets.power_on.byte(at).is_none())
        }) {
            return Some(format!(
                "needs a value for `{command}.{}` with each window",
                other.name
            ));
        }
    }
    let cursors =
        [Control::ColumnCursor, Control::PageCursor].map(|cursor| controls.get(cursor).is_some());
    (cursors[0] != cursors[1]).then(|| "has a cursor for only one axis".into())
}

/// Each QSPI frame of pixels names the standard's command to continue a write.
fn qspi(chip: &Chip, standard: &Chip, display: &Display) -> Option<String> {
    const NAME: &str = "memory_write_continue";
    let opcode = |chip: &Chip| Some(chip.command(NAME)?.opcode);
    let has_qspi = display.formats.iter().any(|pair| pair.0 == Link::Qspi);
    (has_qspi && opcode(chip) != opcode(standard))
        .then(|| format!("has `qspi`, but not the standard's `{NAME}`"))
}

fn depth(display: &Display, controls: &Controls) -> Option<String> {
    let mut formats = display
        .formats
        .iter()
        .filter(|pair| pair.1 != PixelFormat::Rgb444);
    let Some(bound) = controls.field(Control::Depth) else {
        let links: Vec<_> = formats.map(|pair| pair.0).collect();
        let has_choice = links.windows(2).any(|pair| pair[0] == pair[1]);
        return has_choice.then(|| "has several pixel formats on one link, and no `depth`".into());
    };
    let depths = bound.field.enumeration.as_ref()?;
    let (_, format) = formats.find(|pair| depths.variant(pair.1.depth_name()).is_none())?;
    Some(format!(
        "has no `{}` in the enum `{}`",
        format.depth_name(),
        depths.name
    ))
}

/// Warns of the standard commands that this file has changed so that the driver can no longer use
/// them, though it can still draw.
pub(super) fn warn_of_losses<'a>(
    changed: impl Iterator<Item = &'a Item>,
    standard: &Chip,
    declared: &[Declared<'_>],
    report: &mut Report,
) {
    for item in changed {
        let (Some(own), Some(usual)) = (item.command(), standard.command(&item.name)) else {
            continue;
        };
        let mut keys = declared
            .iter()
            .filter(|key| key.command() == own.name)
            .peekable();
        if keys.peek().is_none() && !standard::takes_bytes_of(own, usual) {
            let message = format!(
                "the driver cannot use `{}`, whose bytes are not the standard's",
                own.name
            );
            let warning = report.warning(&item.span, message);
            warning.help("the methods that need it fail with `Error::Unsupported`");
        }
        for key in keys.filter(|key| key.binding.is_none() && key.control != Control::RgbDepth) {
            let name = key.control.name();
            let message = format!("the driver finds no `{name}` in `{}`", own.name);
            let help =
                format!("under `display.controls`, say where it is, or write `{name}: null`");
            report.warning(&item.span, message).help(help);
        }
    }
}
