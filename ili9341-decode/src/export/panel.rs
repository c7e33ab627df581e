//! Panel files. The spec loader is the judge of whether a step can be written with its fields.

use std::collections::HashSet;

use ili9341_spec::model::{Access, ColorOrder, Command, Control, Payload, Spec, Step};

use super::collect::Sequence;
use super::complete::{implied_glass, is_sideways, require};
use super::spelling::{literals, spell};
use crate::{
    Error, Finding, Result, Target, controls, device::Span, input::quote, reading::Reading,
};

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
    /// The quarter turns by which the sequence rotates the picture, if they are known.
    pub rotation: Option<u8>,
}

/// A panel file that sends the bytes of `sequence`. It has been loaded once to make sure.
///
/// Pauses that are too short are lengthened first, as a panel must keep the chip's waits.
pub fn panel(sequence: &mut Sequence, target: &Target, file: &PanelFile<'_>) -> Result<String> {
    let chip = &target.chip;
    if chip.display.is_none() {
        return Err(Error::new(format!(
            "a panel needs a chip with `size` and `formats` under `display`, which {} lacks; \
             the other formats do not",
            chip.name
        )));
    }
    sequence.keep_waits(chip);
    let head = head(sequence, target, file)?;
    let first_line = head.lines().count() + 1;
    let steps = &sequence.steps;
    let mut by_field = vec![true; steps.len()];
    loop {
        let lines = (chip.commands_of(steps).zip(&by_field))
            .map(|((step, command), by_field)| line(step, command, *by_field));
        let text = lines.fold(head.clone(), |text, line| text + "  - " + &line + "\n");
        let loaded = ili9341_spec::load_str(file.path, &text).map(|it| it.spec);
        let mut faulty: Vec<_> = (0..steps.len()).collect();
        let cause = match loaded {
            Ok(Spec::Panel(panel)) if panel.init == *steps => return Ok(text),
            Ok(spec) => {
                faulty.retain(
                    |at| !matches!(&spec, Spec::Panel(it) if it.init.get(*at) == steps.get(*at)),
                );
                "it would send other bytes".into()
            }
            Err(errors) => {
                let lines: HashSet<_> = errors.iter().map(|error| error.line()).collect();
                faulty.retain(|at| lines.contains(&(first_line + at)));
                Vec::from_iter(errors.iter().take(3).map(|error| error.message())).join("; ")
            }
        };
        if !faulty.iter().any(|&at| by_field[at]) {
            let name = quote(file.name);
            return Err(Error::new(format!("cannot be the panel {name}: {cause}")));
        }
        faulty.iter().for_each(|&at| by_field[at] = false);
    }
}

fn head(sequence: &mut Sequence, target: &Target, file: &PanelFile<'_>) -> Result<String> {
    let [name, reference, source] = [file.name, file.reference, file.source].map(scalar);
    let mut text = format!("format: 1\npanel: {name}\n");
    if let Some(parent) = &target.panel {
        text += &format!("extends: {reference}\nsource: {source}\n");
        // What the parent says of its own sequence does not hold for this one.
        if !parent.docs.notes.is_empty() {
            text += "note: null\n";
        }
        let commands = target.chip.commands_of(&sequence.steps);
        let inversions = commands.filter_map(|pair| match pair {
            (Step::Send { parameters, .. }, Some(command)) => {
                controls::of(&target.chip).set_by(Control::Inverted, &command.name, parameters)
            }
            _ => None,
        });
        let inversion = inversions.last();
        if let Some(inverted) = inversion.filter(|it| *it != parent.glass.inverted) {
            text += &format!("glass: {{ inverted: {inverted} }}\n");
        }
    } else if let Some((chip, drawn)) = &sequence.outcome.display {
        let (glass, is_sideways) = (implied_glass(chip, file.rotation), is_sideways(chip));
        if file.rotation.map(|turns| turns % 2 == 1) == Some(!is_sideways) {
            let turns = if is_sideways { "90 or 270" } else { "0 or 180" };
            return Err(Error::new(format!(
                "its address mode is for a --rotation of {turns}"
            )));
        }
        require(&target.chip, &controls::orientation(&target.chip, glass, 0))?;
        let order = match glass.color_order {
            ColorOrder::Bgr => "bgr",
            _ => "rgb",
        };
        let (size, mirror_x) = (size_comment(*drawn, &mut sequence.remarks), glass.mirror_x);
        let mirror_y = ", mirror_y: true".repeat(glass.mirror_y.into());
        let mode = controls::command(&target.chip, Control::Bgr)
            .map_or("address mode".into(), |it| scalar(&it.name));
        text += &format!(
            "chip: {reference}\nsource: {source}\n{size}\
             # As the sequence's {mode} implies. Check it with the test picture.\n\
             glass: {{ color_order: {order}, mirror_x: {mirror_x}{mirror_y} }}\n"
        );
    }
    Ok(text + "init:\n")
}

/// A window may be for a part of the glass, so it only makes a suggestion.
fn size_comment(drawn: [Option<Span>; 2], remarks: &mut Vec<Finding>) -> String {
    let mut message = "the glass's size and offset are not known".to_owned();
    let mut comment = String::new();
    if let [Some([x, right]), Some([y, bottom])] = drawn {
        let [width, height] = [right - x, bottom - y].map(|last| u32::from(last) + 1);
        message += &format!("; the input's windows imply {width} x {height} at ({x}, {y})");
        comment += "# The input's windows imply:\n";
        comment += &format!("# size: [{width}, {height}]\n# offset: [{x}, {y}]\n");
    }
    let fix = "If it shows less than the whole frame memory, add `size` and `offset`.";
    remarks.push(Finding::note("glass-unknown", message, fix));
    comment
}

fn line(step: &Step, command: Option<&Command>, by_field: bool) -> String {
    let (opcode, parameters) = match step {
        Step::Delay(pause) => return format!("delay: {}", spell(*pause)),
        Step::Send { opcode, parameters } => (*opcode, &parameters[..]),
    };
    let is_write = |it: &&Command| !matches!(it.payload, Payload::Read(_) | Payload::ReadPixels);
    let Some(command) = command.filter(is_write) else {
        let bytes = literals(&[&[opcode], parameters].concat(), ", ");
        return format!("raw: [{bytes}]");
    };
    let name = scalar(&command.name);
    match command.layout() {
        Some(layout) if by_field => {
            let mut entries = Vec::new();
            for reading in Reading::all(layout, parameters) {
                let value = reading
                    .variant()
                    .map_or(reading.value().to_string(), scalar);
                if reading.field.access != Access::ReadOnly {
                    entries.push(format!("{}: {value}", scalar(&reading.field.name)));
                }
            }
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
