//! What our driver sends after a panel's own table, for drivers that send the table alone.

use std::time::Duration;

use ili9341_sim::Controller;
use ili9341_spec::model::{Chip, ColorOrder, Control, Glass, Link, Step};

use super::collect::Sequence;
use super::spelling::{pauses, spell};
use crate::{Error, Finding, Result, Target, controls, input::Format};

impl Sequence {
    /// Appends the commands that a first picture needs and the sequence lacks, or with
    /// `append` false only remarks on them.
    ///
    /// A `rotation`, in quarter turns, appends its address mode in any case.
    pub fn complete(&mut self, target: &Target, append: bool, rotation: Option<u8>) -> Result {
        let (spec, Some((mut chip, _))) = (&target.chip, self.outcome.display.clone()) else {
            return Ok(());
        };
        let glass = (target.panel.as_ref()).map_or(implied_glass(&chip, None), |it| it.glass);
        let link = target.link(self.outcome.bus).unwrap_or(Link::Serial);
        let mut values = controls::last_steps(spec, glass, link);
        if let Some(rotation) = rotation {
            let turned = controls::orientation(spec, glass, rotation);
            require(spec, &turned)?;
            values.retain(|(control, _)| turned.iter().all(|(other, _)| other != control));
            let writes = controls::writes(&chip, &turned);
            controls::send(&mut chip, &writes);
            self.append(writes);
        }
        let commands = spec.commands_of(&self.steps);
        let sent: Vec<_> = commands.filter_map(|(_, it)| Some(it?.opcode)).collect();
        // Where a control shares its register with other settings, a panel's table sends only those.
        let is_shared =
            self.outcome.format == Format::Panel && !controls::of(spec).has_standard_settings;
        values.retain(|&(control, value)| {
            let lights = matches!(control, Control::Awake | Control::DisplayOn);
            let is_wrong = match control.is_flag() {
                true => controls::is(&chip, control, value == 0),
                false => controls::code(&chip, control).is_some_and(|(code, _)| code != value),
            };
            let is_missing =
                controls::command(spec, control).is_some_and(|it| !sent.contains(&it.opcode));
            is_missing || is_wrong && (is_shared || lights)
        });
        let missing = controls::writes(&chip, &values);
        let names = missing.iter().flat_map(|bytes| spec.command_at(bytes[0]));
        let names = Vec::from_iter(names.map(|it| it.name.as_str())).join(", ");
        let message = format!("the sequence leaves to the driver: {names}");
        if append && !missing.is_empty() {
            self.append(missing);
            self.keep_waits(spec);
        } else if !missing.is_empty() {
            let fix =
                "Add --complete for a driver that sends nothing else, such as panel-mipi-dbi.";
            self.remarks.push(Finding::note("incomplete", message, fix));
        }
        Ok(())
    }

    fn append(&mut self, commands: Vec<Vec<u8>>) {
        for mut parameters in commands {
            let opcode = parameters.remove(0);
            self.steps.push(Step::Send { opcode, parameters });
        }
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
            if let Some((Step::Send { parameters, .. }, name)) = step.as_ref().zip(name) {
                let set = controls::of(chip).set_by(Control::Awake, name, parameters);
                awake = set.unwrap_or(awake && name != "soft_reset");
            }
            self.steps.extend(step);
        }
    }
}

/// Fails if the chip lacks a control that is to be on. Counters that cannot be set rise anyway.
pub(super) fn require(chip: &Chip, values: &[(Control, i64)]) -> Result {
    let lacks = |&(control, on): &(Control, i64)| match control {
        Control::ColumnsRise | Control::PagesRise => false,
        _ => on == 1 && controls::field(chip, control).is_none(),
    };
    let cause = format!("{} cannot turn its picture by that --rotation", chip.name);
    (!values.iter().any(lacks))
        .then_some(())
        .ok_or(Error::new(cause))
}

/// Whether the chip is set to exchange its axes, or to fill them the other way round.
pub(super) fn is_sideways(chip: &Controller) -> bool {
    controls::is(chip, Control::Exchange, true)
        != controls::is(chip, Control::WriteVertically, true)
}

/// The glass that the chip's address mode suits, if it is for that `rotation`.
pub(super) fn implied_glass(chip: &Controller, rotation: Option<u8>) -> Glass {
    // A counter that falls mirrors the picture too.
    let mirrored =
        |mirror, rises| controls::is(chip, mirror, true) != controls::is(chip, rises, false);
    let x = mirrored(Control::MirrorX, Control::ColumnsRise);
    let y = mirrored(Control::MirrorY, Control::PagesRise);
    let mut glass = Glass::default();
    if controls::is(chip, Control::Bgr, true) {
        glass.color_order = ColorOrder::Bgr;
    }
    (glass.mirror_x, glass.mirror_y) = match rotation.map(controls::mirrors) {
        Some([turns_x, turns_y]) => (x ^ turns_x, y ^ turns_y),
        // A rotation sets an even number of these three; an odd number corrects a mirror.
        None => (x ^ y ^ is_sideways(chip), false),
    };
    glass
}
