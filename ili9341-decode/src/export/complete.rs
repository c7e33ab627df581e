//! What our driver sends after a panel's own table, for drivers that send the table alone.

use std::time::Duration;

use ili9341_spec::model::{Chip, ColorOrder, Command, Glass, Link, PixelFormat, Step};

use super::{
    collect::Sequence,
    spelling::{pauses, spell},
};
use crate::{Finding, Target, input::Bus};

impl Sequence {
    /// Appends the commands that a first picture needs and the sequence lacks, or with
    /// `append` false only remarks on them.
    ///
    /// A `rotation`, in quarter turns, appends its address mode in any case.
    pub fn complete(&mut self, target: &Target, append: bool, rotation: Option<u8>) {
        let (chip, panel) = (&target.chip, target.panel.as_ref());
        let link = self.outcome.bus.map_or(Link::Serial, Bus::link);
        let glass = panel.map_or(self.implied_glass(None), |panel| panel.glass);
        let commands = chip.commands_of(&self.steps);
        let sent: Vec<_> = commands.filter_map(|(_, it)| Some(it?.opcode)).collect();
        let mut missing = Vec::new();
        for (command, parameters) in last_steps(chip, glass, link, rotation.unwrap_or(0)) {
            let opcode = command.opcode;
            if rotation.is_some() && command.name == "address_mode" {
                self.steps.push(Step::Send { opcode, parameters });
            } else if !sent.contains(&opcode) {
                missing.push((command, parameters));
            }
        }
        if missing.is_empty() {
            return;
        }
        let names: Vec<_> = missing.iter().map(|(it, _)| it.name.as_str()).collect();
        if !append {
            let message = format!("the sequence leaves to the driver: {}", names.join(", "));
            let fix =
                "Add --complete for a driver that sends nothing else, such as panel-mipi-dbi.";
            return (self.remarks).push(Finding::note("incomplete", message, fix));
        }
        for (command, parameters) in missing {
            let opcode = command.opcode;
            self.steps.push(Step::Send { opcode, parameters });
        }
        self.keep_waits(&target.chip);
    }

    /// The glass that the sequence's address mode suits, if it is for that `rotation`.
    pub(super) fn implied_glass(&self, rotation: Option<u8>) -> Glass {
        let bit = |field| self.outcome.state.code("address_mode", field) == Some(1);
        let mut glass = Glass::default();
        if bit("bgr") {
            glass.color_order = ColorOrder::Bgr;
        }
        (glass.mirror_x, glass.mirror_y) = match rotation.map(mirrors) {
            Some((x, y)) => (bit("mirror_x") ^ x, bit("mirror_y") ^ y),
            // A rotation sets an even number of these three; an odd number corrects a mirror.
            None => (bit("mirror_x") ^ bit("mirror_y") ^ bit("exchange"), false),
        };
        glass
    }

    /// Lengthens the pauses that are shorter than the chip asks for, and remarks on each.
    pub(super) fn keep_waits(&mut self, chip: &Chip) {
        let (mut now, mut awake) = (Duration::ZERO, false);
        // The command that asks, the one that it holds up, and until when.
        let mut pending: Vec<(&str, Option<&str>, Duration)> = Vec::new();
        let steps = std::mem::take(&mut self.steps);
        let listed = chip.commands_of(&steps);
        let listed = listed.map(|(step, command)| (Some(step.clone()), command));
        for (step, command) in listed.chain([(None, None)]) {
            if let Some(Step::Delay(pause)) = &step {
                now += *pause;
                self.steps.extend(step);
                continue;
            }
            let name = command.map(|command| command.name.as_str());
            pending.retain(|(.., until)| *until > now);
            let holding = pending
                .iter()
                .filter(|(_, held, _)| held.is_none() || *held == name);
            if let Some(&(cause, _, until)) = holding.max_by_key(|(.., until)| *until) {
                let added = spell(until - now);
                let message = format!("{added} is added to the pause that {cause} needs");
                let fix = "Nothing; the bytes stay the same.";
                self.remarks.push(Finding::note("wait-added", message, fix));
                self.steps.extend(pauses(until - now));
                now = until;
            }
            if let Some(command) = command {
                let waits = command.waits.iter().filter(|it| awake || !it.only_if_awake);
                pending.extend(
                    waits.map(|it| (&*command.name, it.before.as_deref(), now + it.duration)),
                );
            }
            awake = name == Some("sleep_out")
                || awake && !matches!(name, Some("sleep_in" | "soft_reset"));
            self.steps.extend(step);
        }
    }
}

/// Whether so many quarter turns reverse the columns and the pages.
fn mirrors(rotation: u8) -> (bool, bool) {
    (matches!(rotation, 1 | 2), matches!(rotation, 2 | 3))
}

/// The commands that a first picture needs, with their parameters.
pub(crate) fn last_steps(
    chip: &Chip,
    glass: Glass,
    link: Link,
    rotation: u8,
) -> Vec<(&Command, Vec<u8>)> {
    let wanted = (link, PixelFormat::Rgb565);
    let has_16_bits = chip.display.iter().all(|it| it.formats.contains(&wanted));
    let depth = if has_16_bits { "bits16" } else { "bits18" };
    let mut steps = Vec::new();
    for name in [
        "pixel_format",
        "address_mode",
        "inversion_on",
        "sleep_out",
        "display_on",
    ] {
        let is_needed = name != "inversion_on" || glass.inverted;
        let Some(command) = chip.command(name).filter(|_| is_needed) else {
            continue;
        };
        let layout = command.layout();
        let mut bytes = layout.map_or(Vec::new(), |layout| layout.fixed_ones.clone());
        for field in layout.iter().flat_map(|layout| &layout.fields) {
            let variant = field.enumeration.as_ref().and_then(|it| it.variant(depth));
            let code = match field.name.as_str() {
                "mirror_x" => (glass.mirror_x ^ mirrors(rotation).0).into(),
                "mirror_y" => (glass.mirror_y ^ mirrors(rotation).1).into(),
                "exchange" => (rotation % 2).into(),
                "bgr" => (glass.color_order == ColorOrder::Bgr).into(),
                _ => variant.map_or(0, |it| it.code.into()),
            };
            field.set(&mut bytes, code);
        }
        steps.push((command, bytes));
    }
    steps
}
