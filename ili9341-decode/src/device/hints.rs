//! Findings that hang on something that the input does not say.

use std::{sync::Arc, time::Duration};

use ili9341_sim::Controller;
use ili9341_spec::model::{Chip, Command, Link};

use crate::{Finding, controls, reading::Hex};

/// Adds what the chip's spec says of an opcode that it lacks, and what that is on other chips.
pub(super) fn explain_unknown(finding: &mut Finding, chip: &Chip, opcode: u8) {
    let sentences = chip.docs.notes.iter().flat_map(|note| note.split(". "));
    let mut known = sentences.filter(|sentence| sentence.contains(&format!(" {opcode:02X}h")));
    match known.find(|sentence| sentence.contains("upsets")) {
        Some(sentence) => {
            finding.message += &format!(". {}", sentence.trim_end_matches('.'));
            (finding.fix, finding.is_suspect) = ("Do not send it.".into(), true);
        }
        None => finding.message += &elsewhere(opcode),
    }
}

pub(super) fn short_pulse(chip: &Chip, low: Duration) -> Option<Finding> {
    let needed = Some(chip.display.as_ref()?.reset_pulse).filter(|needed| low < *needed)?;
    let message = format!("the reset pin is low for {low:?}, which may not reset the chip");
    let fix = format!("Hold the pin low for at least {needed:?}.");
    Some(Finding::warning("reset-pulse-too-short", message, fix))
}

/// The end of a sentence that says what an opcode is on the built-in chips.
fn elsewhere(opcode: u8) -> String {
    let mut meanings: Vec<(String, Vec<&str>)> = Vec::new();
    for name in ili9341_spec::built_in_names() {
        let chip = ili9341_spec::built_in_chip(name);
        let command = chip.as_ref().and_then(|chip| chip.command_at(opcode));
        let Some(command) = command.filter(|_| chip.as_deref().is_some_and(controls::is_display))
        else {
            continue;
        };
        match meanings.iter_mut().find(|known| known.0 == command.name) {
            Some((_, chips)) => chips.push(name),
            None => meanings.push((command.name.clone(), vec![name])),
        }
    }
    let clause = |(command, chips): &(String, Vec<&str>)| {
        format!("; on {} it is {command}", chips.join(", "))
    };
    meanings.iter().map(clause).collect()
}

/// `command` came so long after a soft reset that may have met a chip which was awake.
pub(super) fn warm_start(chip: &Chip, command: &Command, waited: Duration) -> Option<Finding> {
    let reset = chip.command("soft_reset")?;
    let holds_up = |before: &Option<String>| before.as_ref() == Some(&command.name);
    let mut waits = reset.waits.iter().filter(|wait| wait.only_if_awake);
    let needed = waits
        .find(|wait| holds_up(&wait.before) && waited < wait.duration)?
        .duration;
    let message = format!(
        "{} ({:02X}h) came {waited:?} after soft_reset ({:02X}h), which needs {needed:?} if the \
         chip was awake, as when only the microcontroller restarts",
        command.name, command.opcode, reset.opcode
    );
    let fix = format!("Wait {needed:?} between the two, unless the reset pin is pulsed first.");
    Some(Finding {
        source: reset.docs.source.clone(),
        ..Finding::note("wait-if-awake", message, fix)
    })
}

pub(super) fn unknown_depth(bits: u8, usual: &[u8]) -> Finding {
    let message =
        format!("the input never sets the pixel format, so pixels are taken to have {bits} bits");
    let usual = Hex(usual);
    let fix = format!(
        "Start the capture at the reset, or give what was sent earlier: --assume \"{usual}\"."
    );
    Finding::note("pixel-format-unknown", message, fix)
}

/// What would be wrong with this pixel format command if the bus were SPI.
pub(super) fn not_over_spi(chip: &Arc<Chip>, opcode: u8, parameters: &[u8]) -> Option<Finding> {
    let mut trial = Controller::with_size(Arc::clone(chip), (1, 1));
    trial.set_link(Some(Link::Serial));
    trial.command(opcode);
    trial.data(parameters);
    trial.finish();
    let mut findings = trial.findings().iter();
    let found = findings.find(|finding| finding.rule == "pixel-format")?;
    let fix = format!("Name the bus with --bus. On SPI: {}", found.fix);
    Some(Finding {
        source: found.source.clone(),
        ..Finding::note("pixel-format-if-spi", &found.message, fix)
    })
}
