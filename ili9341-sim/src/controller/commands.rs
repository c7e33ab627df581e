//! Splits the traffic into commands and carries them out.

use std::sync::Arc;

use ili9341_spec::model::{Control, Payload};

use super::{
    Controller, about,
    names::Role,
    registers::ResetKind,
    state::{LoggedCommand, Open},
    unpack::Unpacker,
};
use crate::finding::{Place, Text};

/// How many bytes of a command are kept when the spec gives no larger number.
const KEPT_BYTES: usize = 256;

impl Controller {
    /// Receives a byte with D/C low.
    pub fn command(&mut self, opcode: u8) {
        self.end_command();
        let place = Place {
            opcode: Some(opcode),
            index: Some(self.command_count),
            time: self.time,
        };
        if let Some(log) = &mut self.log {
            log.push(LoggedCommand {
                index: self.command_count,
                time: self.time,
                opcode,
                parameters: Vec::new(),
                length: 0,
            });
        }
        self.command_count += 1;
        self.parameters.clear();

        let mut open = Open {
            place,
            command: self.by_opcode[usize::from(opcode)],
            length: 0,
            takes_pixels: false,
            was_read: false,
        };
        let on_vendor_page = self.is_on_vendor_page(opcode);
        if on_vendor_page {
            open.command = None;
        }
        if self.ignores(&open) || self.is_locked(&open) {
            open.command = None;
        } else if on_vendor_page {
            self.check_waits(&open);
        } else {
            self.check_waits(&open);
            self.check_opcode(&open);
        }
        if let Some((index, role)) = open.command {
            self.start_waits(index, role);
            match self.chip.commands[index].payload {
                Payload::None => self.execute(index, role),
                Payload::WritePixels => open.takes_pixels = true,
                _ => {}
            }
            self.prepare_memory(index, role, place);
            self.prepare_reply(index, place);
        }
        self.open = Some(open);
    }

    /// Receives bytes with D/C high. Pixels are read as a serial or 8-bit bus carries them.
    pub fn data(&mut self, bytes: &[u8]) {
        if bytes.is_empty() {
            return;
        }
        let Some(open) = self.open else {
            return self.report_stray_data();
        };
        self.record(bytes.len(), bytes.iter().copied());
        if open.takes_pixels {
            if self.accept_pixels(&open) {
                self.write_pixels(bytes, Unpacker::bytes);
            }
        } else if let Some((index, role)) = open.command {
            self.receive_parameters(index, role, open.place, bytes);
        }
    }

    /// Receives one write with D/C high on the parallel bus named by [`set_link`](Self::set_link).
    pub fn data_word(&mut self, word: u32) {
        self.data_words(&[word]);
    }

    pub(crate) fn data_words(&mut self, words: &[u32]) {
        let Some(open) = self.open.filter(|open| open.takes_pixels) else {
            return words.iter().for_each(|&word| self.data(&[word as u8]));
        };
        let link = self.link;
        let bytes = words.iter().flat_map(|&word| crate::bytes_of(word, link));
        self.record(words.len() * crate::word_bytes(link), bytes);
        if !words.is_empty() && self.accept_pixels(&open) {
            self.write_pixels(words, Unpacker::words);
        }
    }

    /// Whether data would be pixels whose exact times do not matter.
    pub(crate) fn takes_pixels_in_bulk(&self) -> bool {
        self.open.is_some_and(|open| open.takes_pixels) && !self.is_watching_update()
    }

    /// Ends the present command, as the next opcode would, and checks its length.
    pub fn end_command(&mut self) {
        if let Some(open) = self.open.take() {
            self.check_length(&open);
            if let (Some(opcode), false) = (
                open.place.opcode,
                self.pins.in_reset || self.modes.deep_standby,
            ) {
                self.reach.follow(opcode, &self.parameters);
            }
        }
        self.reply.clear();
    }

    fn record(&mut self, length: usize, bytes: impl Iterator<Item = u8>) {
        let Some(open) = &mut self.open else { return };
        open.length += length as u64;
        if open.takes_pixels {
            self.pixel_bytes += length as u64;
        }
        let last = self.log.as_mut().and_then(|log| log.last_mut());
        if let Some(entry) = last.filter(|entry| Some(entry.index) == open.place.index) {
            let room = KEPT_BYTES - entry.parameters.len();
            entry.parameters.extend(bytes.take(room));
            entry.length = open.length;
        }
    }

    fn receive_parameters(&mut self, index: usize, role: Role, place: Place, bytes: &[u8]) {
        let size = match &self.chip.commands[index].payload {
            Payload::Write(layout) => layout.size(),
            Payload::WriteBytes => {
                // There is no layout to check them against, but they can be read back.
                let room = KEPT_BYTES - self.parameters.len();
                self.parameters.extend(bytes.iter().take(room));
                return self.registers.0[index].bytes.clone_from(&self.parameters);
            }
            _ => return,
        };
        let room = size - self.parameters.len();
        if room == 0 {
            return;
        }
        self.parameters.extend(bytes.iter().take(room));
        self.start_waits(index, role);
        self.start_write_waits(index);

        let complete = self.parameters.len() == size;
        let ignored = match role {
            Role::Window => !complete && !self.short_window_writes,
            Role::TearingOn => self.keeps_tearing_mode(index, place),
            _ => false,
        };
        if !ignored {
            self.registers.store(index, &self.parameters);
            self.note_cursor(index);
        }
        if complete {
            let chip = Arc::clone(&self.chip);
            self.check_parameters(&chip.commands[index], index, role, place);
        }
        if complete && !ignored {
            let (standby, code) = &self.fields.deep_standby;
            if standby.is_in(index) && self.registers.get(standby) == Some(*code) {
                self.enter_deep_standby();
            } else if self.chip.commands[index].irreversible {
                self.program_nv(index, place);
            } else if role == Role::ScrollStart {
                self.check_scroll_start(index, place);
            }
            self.execute(index, role);
        } else if role != Role::Window {
            self.reconfigure();
        }
    }

    /// Whether TE is on already, so that its mode cannot change (ILI9341 datasheet 8.2.28).
    fn keeps_tearing_mode(&mut self, index: usize, place: Place) -> bool {
        if self.modes.tearing && self.registers.0[index].bytes != self.parameters {
            self.findings.warn("command-ignored", place, || {
                let (command, fix) = (&self.chip.commands[index], "Switch TE off first.");
                about(command, "cannot change the mode while TE is on", fix)
            });
        }
        self.modes.tearing
    }

    /// Does what a command does once its last byte has come.
    fn execute(&mut self, index: usize, role: Role) {
        if role != Role::Window {
            self.follow_switches(index);
        }
        let modes = &mut self.modes;
        match role {
            Role::Nop | Role::Window => return,
            Role::SoftReset => self.reset(ResetKind::Software),
            Role::SleepIn => self.set_awake(false),
            Role::SleepOut => self.set_awake(true),
            Role::PartialOn | Role::NormalOn => {
                modes.partial = role == Role::PartialOn;
                (modes.scrolling, modes.all_pixels) = (false, None);
            }
            Role::AllPixels(on) => modes.all_pixels = Some(on),
            Role::ScrollStart => modes.scrolling = true,
            Role::Inversion(on) => modes.inverted = on,
            Role::Idle(on) => modes.idle = on,
            Role::Display(on) => (modes.display_on, self.display_known) = (on, true),
            Role::TearingOff => modes.tearing = false,
            Role::TearingOn | Role::TearScanline => modes.tearing = true,
            _ => {}
        }
        self.reconfigure();
    }

    /// Follows the controls that the command at `index` switches, which may be several.
    fn follow_switches(&mut self, index: usize) {
        let Some(display) = &self.chip.display else {
            return;
        };
        let name = &self.chip.commands[index].name;
        let [awake, on, inverted] = [Control::Awake, Control::DisplayOn, Control::Inverted]
            .map(|control| display.controls.set_by(control, name, &self.parameters));
        if let Some(awake) = awake {
            self.set_awake(awake);
        }
        if let Some(on) = on {
            (self.modes.display_on, self.display_known) = (on, true);
        }
        self.modes.inverted = inverted.unwrap_or(self.modes.inverted);
    }

    /// Recomputes the state that depends on the registers and modes.
    pub(super) fn reconfigure(&mut self) {
        self.modes.interface = self.interface();
        self.unpacker.stale = true;
        self.retime();
    }

    fn report_stray_data(&mut self) {
        // A capture that starts mid-run may well start inside a command.
        if self.command_count == 0 && !self.sleep_known {
            return;
        }
        self.findings.warn("stray-data", self.here(), || Text {
            message: "data arrived with no command before it".into(),
            source: None,
            fix: "Check that D/C is low for the command byte.".into(),
        });
    }
}
