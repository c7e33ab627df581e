//! What our driver sends after a panel's own table, for drivers that send the table alone.

use std::time::Duration;

use ili9341_spec::model::{Chip, ColorOrder, Command, Link, PixelFormat, Step};

use super::{
    collect::Sequence,
    spelling::{pauses, spell},
};
use crate::{Finding, Severity, Target, input::Bus};

impl Sequence {
    /// Appends the commands that a first picture needs and the sequence lacks, or with
    /// `append` false only remarks on them.
    pub fn complete(&mut self, target: &Target, append: bool) {
        let missing = self.missing(target);
        if missing.is_empty() {
            return;
        }
        let names: Vec<_> = missing.iter().map(|(it, _)| it.name.as_str()).collect();
        if !append {
            let message = format!("the sequence leaves to the driver: {}", names.join(", "));
            let fix =
                "Add --complete for a driver that sends nothing else, such as panel-mipi-dbi.";
            return (self.remarks).push(Finding::new(Severity::Note, "incomplete", message, fix));
        }
        for (command, parameters) in missing {
            let opcode = command.opcode;
            self.steps.push(Step::Send { opcode, parameters });
        }
        self.keep_waits(&target.chip);
    }

    fn missing<'a>(&self, target: &'a Target) -> Vec<(&'a Command, Vec<u8>)> {
        let chip = &target.chip;
        let glass = target.panel.as_ref().map(|it| it.glass).unwrap_or_default();
        let link = self.outcome.bus.map_or(Link::Serial, Bus::link);
        let display = chip.display.as_ref();
        let depth = match display.is_none_or(|it| it.formats.contains(&(link, PixelFormat::Rgb565)))
        {
            true => "bits16",
            false => "bits18",
        };
        let code = |command: &Command, field: &str| {
            let field = command.layout()?.field(field)?;
            Some(match field.name.as_str() {
                "mirror_x" => glass.mirror_x.into(),
                "mirror_y" => glass.mirror_y.into(),
                "bgr" => (glass.color_order == ColorOrder::Bgr).into(),
                _ => field.enumeration.as_ref()?.variant(depth)?.code.into(),
            })
        };
        let sent = |command: &Command| {
            let mut commands = chip.commands_of(&self.steps).filter_map(|(_, sent)| sent);
            commands.any(|sent| sent.opcode == command.opcode)
        };
        let wanted = [
            ("pixel_format", true),
            ("address_mode", true),
            ("inversion_on", glass.inverted),
            ("sleep_out", true),
            ("display_on", true),
        ];
        let commands = wanted.iter().filter(|(_, wanted)| *wanted);
        let commands = commands.filter_map(|(name, _)| chip.command(name));
        let encode = |command: &'a Command| {
            let layout = command.layout();
            let mut bytes = layout.map(|it| it.fixed_ones.clone()).unwrap_or_default();
            for field in layout.iter().flat_map(|it| &it.fields) {
                field.set(&mut bytes, code(command, &field.name).unwrap_or(0));
            }
            (command, bytes)
        };
        commands.filter(|it| !sent(it)).map(encode).collect()
    }

    /// Lengthens the pauses that are shorter than the chip asks for, and remarks on each.
    pub(super) fn keep_waits(&mut self, chip: &Chip) {
        let (mut now, mut awake) = (Duration::ZERO, false);
        // The command that asks, the one that it holds up, and until when.
        let mut pending: Vec<(&str, Option<&str>, Duration)> = Vec::new();
        let steps = std::mem::take(&mut self.steps);
        let commands: Vec<_> = chip
            .commands_of(&steps)
            .map(|(_, it)| it)
            .chain([None])
            .collect();
        for (step, command) in steps.into_iter().map(Some).chain([None]).zip(commands) {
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
                let message = format!(
                    "{} is added to the pause that {cause} needs",
                    spell(until - now)
                );
                let fix = "Nothing; the bytes stay the same.";
                self.remarks
                    .push(Finding::new(Severity::Note, "wait-added", message, fix));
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
