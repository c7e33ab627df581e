//! Modes, resets, sleep and deep standby.

use ili9341_spec::model::{Chip, Control, DeepStandby, Payload};

use super::{
    Controller, about,
    names::Role,
    registers::ResetKind,
    state::{Interface, Modes, Open},
};
use crate::finding::Text;

/// The wake-up pulse that must be preceded by a pause (ILI9341 datasheet 18, note 2).
const PULSE_AFTER_PAUSE: u32 = 3;

pub(super) fn reset_source(chip: &Chip) -> String {
    format!("{} datasheet, reset timing", chip.name.to_uppercase())
}

impl Controller {
    /// Declares that the chip was already running, as in a capture that starts late.
    ///
    /// It is taken to be awake and on, but no finding depends on that, or on reset values, until
    /// the traffic confirms them.
    pub fn assume_unknown_state(&mut self) {
        self.registers.forget();
        self.reach.assume_unlocked();
        (self.modes.awake, self.modes.display_on) = (true, true);
        (self.sleep_known, self.display_known) = (false, false);
        self.pins.reset_unseen = true;
        self.reconfigure();
    }

    /// Sets the level of the active-low reset pin. The reset happens as it rises.
    pub fn set_reset_pin(&mut self, high: bool) {
        let unseen = std::mem::take(&mut self.pins.reset_unseen);
        if high != self.pins.in_reset {
            return;
        }
        self.pins.in_reset = !high;
        if !high {
            self.end_command();
            self.pins.reset_fell = self.time.filter(|_| !unseen);
        } else if self.check_reset_pulse() {
            let was_awake = self.sleep_known && self.modes.awake;
            self.end_command();
            self.reset(ResetKind::Hardware);
            self.start_reset_waits(was_awake);
        }
    }

    /// Reports a short pulse, and returns whether it resets the chip at all.
    fn check_reset_pulse(&mut self) -> bool {
        let (Some(fell), Some(now), Some(display)) =
            (self.pins.reset_fell, self.time, &self.chip.display)
        else {
            return true;
        };
        let (pulse, needed) = (now.saturating_sub(fell), display.reset_pulse);
        // Under half the time it is rejected as a spike (ILI9341 datasheet 15.4, note 2).
        let resets = pulse >= needed / 2;
        if pulse < needed {
            let place = self.here();
            self.findings.error("reset-pulse-too-short", place, || {
                let effect = if resets { "may not" } else { "does not" };
                Text {
                    message: format!("a reset pulse of {pulse:?} {effect} reset the chip"),
                    source: Some(reset_source(&self.chip)),
                    fix: format!("Hold the pin low for at least {needed:?}."),
                }
            });
        }
        resets
    }

    /// Follows chip select, whose pulses end deep standby. It has no other effect here.
    pub fn set_selected(&mut self, selected: bool) {
        if !self.modes.deep_standby || selected == self.pins.in_wake_pulse {
            return;
        }
        self.pins.in_wake_pulse = selected;
        if selected {
            self.pins.wake_pulses += 1;
            if self.pins.wake_pulses == PULSE_AFTER_PAUSE {
                self.check_wake_pause();
            }
            return;
        }
        self.pins.last_wake_pulse = self.time;
        let declared = self.deep_standby().map(|it| it.wake_pulses.into());
        let needed = declared.or_else(|| self.count_constant("deep_standby_wake_pulses"));
        if needed.is_some_and(|needed| self.pins.wake_pulses >= needed) {
            self.reset(ResetKind::PowerOn);
        }
    }

    fn deep_standby(&self) -> Option<&DeepStandby> {
        self.chip.display.as_ref()?.deep_standby.as_ref()
    }

    fn check_wake_pause(&mut self) {
        let declared = self.deep_standby().map(|it| it.wake_wait);
        let needed = declared.or_else(|| self.time_constant("deep_standby_wake_wait"));
        let (Some(last), Some(now), Some(needed)) = (self.pins.last_wake_pulse, self.time, needed)
        else {
            return;
        };
        let waited = now.saturating_sub(last);
        if waited < needed {
            let entry_mode = self.fields.deep_standby.0.0.as_ref();
            let entry_mode = entry_mode.map(|(index, _)| &self.chip.commands[*index]);
            self.findings.error("wait-too-short", self.here(), || Text {
                message: format!(
                    "the third pulse to end deep standby came {waited:?} after the second"
                ),
                source: entry_mode.and_then(|command| command.docs.source.clone()),
                fix: format!("Wait {needed:?} between the two."),
            });
        }
    }

    /// Resets the chip as a brown-out or a static discharge would, and fills frame memory with
    /// noise.
    pub fn glitch(&mut self) {
        self.open = None;
        self.reset(ResetKind::Hardware);
        self.memory.scramble();
    }

    /// Takes the chip's supply away and brings it back. Only non-volatile memory is kept.
    pub(crate) fn power_cycle(&mut self) {
        self.open = None;
        self.reset(ResetKind::PowerOn);
        self.memory.scramble();
    }

    pub(super) fn reset(&mut self, kind: ResetKind) {
        if kind == ResetKind::Software {
            self.keep_replies();
        }
        let display = self.chip.display.as_ref();
        if kind != ResetKind::PowerOn && display.is_some_and(|it| it.reset_scrambles_memory) {
            self.memory.scramble();
        }
        self.registers.reset(&self.chip, kind);
        self.reach.reset();
        self.modes = self.modes_after_reset();
        (self.sleep_known, self.display_known) = (true, true);
        self.deferred.clear();
        self.reply = super::Reply::default();
        if kind != ResetKind::Software {
            self.waits.clear();
        }
        self.nv.load();

        // The window is the whole memory as MADCTL now sees it (ILI9341 datasheet 15.1).
        let (mut columns, mut pages) = self.memory.size();
        let fields = &self.fields;
        let exchanged = self.registers.address_bit(&fields.exchange);
        if exchanged {
            (columns, pages) = (pages, columns);
        }
        let lines = self.memory.size().1;
        for (field, value, overrules_spec) in [
            (&fields.columns.end, columns - 1, exchanged),
            (&fields.pages.end, pages - 1, exchanged),
            (&fields.partial_rows[1], lines - 1, false),
            (&fields.scrolling, lines, false),
        ] {
            if overrules_spec || self.registers.known(field).is_none() {
                self.registers.set(field, value.into());
            }
        }
        self.load_counters(true);
        self.reconfigure();
    }

    /// A chip with no way to sleep is awake, and one with no way to blank its glass is on.
    fn modes_after_reset(&self) -> Modes {
        let display = self.chip.display.as_ref();
        let controls = display.map(|display| &display.controls);
        let state = |control, flag| {
            let is_fixed = controls
                .is_some_and(|all| !all.has_standard_settings && all.get(control).is_none());
            self.registers.state(flag).unwrap_or(is_fixed)
        };
        Modes {
            awake: state(Control::Awake, &self.fields.awake),
            display_on: state(Control::DisplayOn, &self.fields.display_on),
            inverted: self.registers.state(&self.fields.inverted) == Some(true),
            ..Modes::default()
        }
    }

    pub(super) fn set_awake(&mut self, awake: bool) {
        if awake && !self.modes.awake {
            self.scan.restart(self.time);
            self.reply.self_test_flag = !self.reply.self_test_flag;
        }
        (self.modes.awake, self.sleep_known) = (awake, true);
    }

    pub(super) fn enter_deep_standby(&mut self) {
        self.reset(ResetKind::PowerOn);
        self.memory.scramble();
        self.modes.deep_standby = true;
        (self.pins.wake_pulses, self.pins.in_wake_pulse) = (0, false);
    }

    pub(super) fn interface(&self) -> Interface {
        let source = &self.fields.clock_source;
        // A chip without that field follows the interface that writes its memory.
        if source.field().is_none() && self.registers.flag(&self.fields.rgb_writes_memory) {
            return Interface::Rgb;
        }
        match (
            self.registers.variant(source),
            self.registers.number(source),
        ) {
            (Some("internal"), _) => Interface::Internal,
            (Some("rgb_interface"), _) => Interface::Rgb,
            (Some("vsync"), _) | (_, 2) => Interface::Vsync,
            (_, 1) => Interface::Rgb,
            _ => Interface::Internal,
        }
    }

    /// Whether the chip ignores the command in its present state, which is then reported.
    pub(super) fn ignores(&mut self, open: &Open) -> bool {
        let role = open.command.map(|command| command.1);
        let display = self.chip.display.as_ref();
        let scrolls = !self.modes.partial || display.is_some_and(|it| it.scrolls_in_partial_mode);
        let (state, fix) = if self.pins.in_reset {
            ("the reset pin is low", "Raise the reset pin first.")
        } else if self.modes.deep_standby {
            (
                "the chip is in deep standby",
                "Wake it first, by a reset or by pulses on CS.",
            )
        } else if role == Some(Role::ScrollStart) && !scrolls {
            // ILI9341 datasheet 8.2.30, note 2.
            ("partial mode is on", "Return to normal mode first.")
        } else if role == Some(Role::WriteContinue) && !self.modes.awake {
            // ILI9341 datasheet 8.2.34.
            ("the chip is asleep", "Wake it, or start a new write.")
        } else {
            return false;
        };
        // Through an `SpiDevice`, only a command pulses CS or raises the clock. On a chip without a
        // no-op, a memory write with no pixels serves as one.
        let writes_pixels = |(index, _): (usize, Role)| {
            matches!(self.chip.commands[index].payload, Payload::WritePixels)
        };
        let is_held = self.pins.in_reset || self.modes.deep_standby;
        let lacks_nop = || {
            !self
                .chip
                .commands
                .iter()
                .any(|command| Role::of(&self.chip, command) == Role::Nop)
        };
        let stands_in = is_held && open.command.is_some_and(writes_pixels) && lacks_nop();
        if role != Some(Role::Nop) && !stands_in {
            let opcode = open.place.opcode.unwrap_or_default();
            self.findings.warn("command-ignored", open.place, || Text {
                message: format!("{opcode:02X}h is ignored while {state}"),
                source: None,
                fix: fix.into(),
            });
        }
        true
    }

    pub(super) fn check_left_dark(&mut self) {
        let place = self.here();
        let asleep = self.sleep_known && !self.modes.awake;
        let off = self.display_known && !self.modes.display_on;
        let controls = self.chip.display.as_ref().map(|display| &display.controls);
        for (dark, rule, control, usual, state) in [
            (asleep, "left-asleep", Control::Awake, "sleep_out", "asleep"),
            (off, "left-off", Control::DisplayOn, "display_on", "off"),
        ] {
            let bound = controls.and_then(|controls| controls.field(control));
            let command = controls.and_then(|controls| controls.command(control, true));
            let name = bound.map(|bound| bound.command.as_str()).or(command);
            let reported = self.findings.list().iter().any(|old| old.rule == rule);
            if let Some(remedy) = self
                .chip
                .command(name.unwrap_or(usual))
                .filter(|_| dark && !reported)
            {
                let value = bound.map(|bound| format!(" with {} = {}", bound.field.name, bound.on));
                let fix = format!(
                    "Send {}{}.",
                    super::label(remedy),
                    value.unwrap_or_default()
                );
                self.findings.warn(rule, place, || Text {
                    message: format!("the panel is left {state}, so it shows nothing"),
                    ..about(remedy, "", fix)
                });
            }
        }
    }
}
