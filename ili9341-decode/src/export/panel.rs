//! Panel files. The spec loader is the judge of whether a step can be written with its fields.

use ili9341_spec::model::{Access, Command, Payload, Spec, Step};

use super::{
    collect::Sequence,
    spelling::{literals, spell},
};
use crate::{Error, Target, input::quote, reading::Reading};

/// What a panel file says besides its steps.
#[derive(Debug)]
pub struct PanelFile<'a> {
    /// The path that it will have, against which `reference` is resolved.
    pub path: &'a str,
    /// The panel's name.
    pub name: &'a str,
    /// The built-in name or the path of the target's spec.
    pub reference: &'a str,
    /// Where the sequence came from.
    pub source: &'a str,
}

/// A panel file that sends the bytes of `sequence`. It has been loaded once to make sure.
///
/// Pauses that are too short are lengthened first, as a panel must keep the chip's waits.
pub fn panel(
    sequence: &mut Sequence,
    target: &Target,
    file: &PanelFile<'_>,
) -> Result<String, Error> {
    let chip = &target.chip;
    if chip.display.is_none() {
        return Err(Error::new(format!(
            "a panel needs a chip with `size` and `formats` under `display`, which {} lacks; \
             the other formats do not",
            chip.name
        )));
    }
    sequence.keep_waits(chip);
    let head = head(sequence, target, file);
    let first_line = head.lines().count() + 1;
    let steps = &sequence.steps;
    let mut by_field = vec![true; steps.len()];
    loop {
        let lines = (chip.commands_of(steps).zip(&by_field))
            .map(|((step, command), by_field)| line(step, command, *by_field));
        let text = lines.fold(head.clone(), |text, line| text + "  - " + &line + "\n");
        let (faulty, cause): (Vec<_>, _) =
            match ili9341_spec::load_str(file.path, &text).map(|it| it.spec) {
                Ok(Spec::Panel(panel)) if panel.init == *steps => return Ok(text),
                Ok(spec) => {
                    let loaded = if let Spec::Panel(panel) = &spec {
                        &panel.init[..]
                    } else {
                        &[]
                    };
                    let differs = |at: &usize| loaded.get(*at) != steps.get(*at);
                    (
                        (0..steps.len()).filter(differs).collect(),
                        "it would send other bytes".into(),
                    )
                }
                Err(errors) => {
                    let faulty = errors
                        .iter()
                        .filter_map(|it| it.line().checked_sub(first_line));
                    let causes: Vec<_> = errors.iter().take(3).map(|it| it.message()).collect();
                    (
                        faulty.filter(|at| *at < steps.len()).collect(),
                        causes.join("; "),
                    )
                }
            };
        if !faulty.iter().any(|&at| by_field[at]) {
            return Err(Error::new(format!(
                "cannot be the panel {}: {cause}",
                quote(file.name)
            )));
        }
        faulty.iter().for_each(|&at| by_field[at] = false);
    }
}

fn head(sequence: &Sequence, target: &Target, file: &PanelFile<'_>) -> String {
    let [name, reference, source] = [file.name, file.reference, file.source].map(scalar);
    let mut text = format!("format: 1\npanel: {name}\n");
    if let Some(parent) = &target.panel {
        text += &format!("extends: {reference}\nsource: {source}\n");
        // What the parent says of its own sequence does not hold for this one.
        if !parent.docs.notes.is_empty() {
            text += "note: null\n";
        }
        let commands = target.chip.commands_of(&sequence.steps);
        let inversions = commands.filter_map(|(_, command)| match command?.name.as_str() {
            "inversion_on" => Some(true),
            "inversion_off" => Some(false),
            _ => None,
        });
        let inversion = inversions.last();
        if let Some(inverted) = inversion.filter(|it| *it != parent.glass.inverted) {
            text += &format!("glass: {{ inverted: {inverted} }}\n");
        }
    } else {
        let bit = |field| sequence.outcome.state.code("address_mode", field) == Some(1);
        let order = if bit("bgr") { "bgr" } else { "rgb" };
        // A rotation sets an even number of these three; an odd number corrects a mirror.
        let mirrored = bit("mirror_x") ^ bit("mirror_y") ^ bit("exchange");
        text += &format!(
            "chip: {reference}\nsource: {source}\n\
             # As the sequence's address_mode implies. Check it with the test picture.\n\
             glass: {{ color_order: {order}, mirror_x: {mirrored} }}\n"
        );
    }
    text + "init:\n"
}

fn line(step: &Step, command: Option<&Command>, by_field: bool) -> String {
    let (opcode, parameters) = match step {
        Step::Delay(pause) => return format!("delay: {}", spell(*pause)),
        Step::Send { opcode, parameters } => (*opcode, &parameters[..]),
    };
    let is_write = |it: &&Command| !matches!(it.payload, Payload::Read(_) | Payload::ReadPixels);
    let Some(command) = command.filter(is_write) else {
        return format!(
            "raw: [{}]",
            literals(&[&[opcode], parameters].concat(), ", ")
        );
    };
    let name = scalar(&command.name);
    match command.layout() {
        Some(layout) if by_field => {
            let readings = Reading::all(layout, parameters).into_iter();
            let mut entries: Vec<_> = (readings.filter(|it| it.field.access != Access::ReadOnly))
                .map(|reading| {
                    let value = reading.value().to_string();
                    let value = if reading.variant().is_some() {
                        scalar(&value)
                    } else {
                        value
                    };
                    format!("{}: {value}", scalar(&reading.field.name))
                })
                .collect();
            if parameters.len() != layout.size() {
                entries.push(format!("send: {}", parameters.len()));
            }
            format!("{name}: {{ {} }}", entries.join(", "))
        }
        None if by_field && parameters.is_empty() => name,
        _ => format!("{name}: {{ raw: [{}] }}", literals(parameters, ", ")),
    }
}

/// Any text as a YAML scalar on one line.
fn scalar(text: &str) -> String {
    let is_plain = |c: char| c.is_ascii_alphanumeric() || "_-./".contains(c);
    if text.chars().all(is_plain)
        && !text.starts_with('-')
        && !["", "null"].contains(&&*text.to_lowercase())
    {
        return text.into();
    }
    let escape = |c: char| match c {
        '"' | '\\' => format!("\\{c}"),
        ' '..='~' => c.into(),
        _ if c.is_alphanumeric() => c.into(),
        _ => format!("\\U{:08X}", u32::from(c)),
    };
    format!("\"{}\"", text.chars().map(escape).collect::<String>())
}
