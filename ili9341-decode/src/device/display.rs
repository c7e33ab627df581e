//! A chip that takes commands: the simulator, with its findings traced back to the input.

use std::{collections::BTreeMap, sync::Arc, time::Duration};

use ili9341_sim::{Controller, Image};
use ili9341_spec::model::{Command, Control, Glass, Link, Payload, SerialRead};

use super::glass::{Axes, Span, Windows};
use super::{hints, model::Device, picture, state::State};
use crate::input::{Bus, Format};
use crate::reading::Reading;
use crate::{Error, Finding, Place, Result, Sent, Severity, Target, controls, entry::Pixels};

pub(super) struct Display<'a> {
    target: &'a Target,
    by_opcode: Vec<Option<&'a Command>>,
    controller: Controller,
    bus: Option<Bus>,
    time: Option<Duration>,
    commands: u64,
    /// By opcode, the index and place of its latest two uses. The simulator judges some commands
    /// late, but forgets them when they are sent again.
    recent: Vec<[Option<(u64, Place)>; 2]>,
    /// The simulator's findings so far, in its order.
    traced: Vec<(u64, Finding)>,
    hints: Vec<(u64, Finding)>,
    format: Format,
    windows: Windows<'a>,
    has_pixels: bool,
    /// The time of a soft reset that met a chip which may have been awake.
    blind_reset: Option<Duration>,
    /// Whether the input has put the chip to sleep or woken it.
    sleep_seen: bool,
    /// The selected depth in bits, and whether that is known rather than assumed.
    depth: Option<(u8, bool)>,
    depth_doubted: bool,
    /// Whether the latest opcode names a register of a vendor page.
    on_vendor_page: bool,
    /// The latest parameters of commands without a layout, since the last reset.
    opaque: BTreeMap<u8, Vec<u8>>,
}

impl<'a> Display<'a> {
    pub(super) fn new(target: &'a Target) -> Self {
        Self {
            target,
            by_opcode: (0..=u8::MAX).map(|it| target.chip.command_at(it)).collect(),
            controller: match &target.panel {
                Some(panel) => Controller::for_panel(panel),
                None => Controller::new(Arc::clone(&target.chip)),
            },
            bus: None,
            time: None,
            commands: 0,
            recent: vec![[None; 2]; 256],
            traced: Vec::new(),
            hints: Vec::new(),
            format: Format::Listing,
            windows: Windows::new(&target.chip),
            has_pixels: false,
            blind_reset: None,
            sleep_seen: false,
            depth: None,
            depth_doubted: false,
            on_vendor_page: false,
            opaque: BTreeMap::new(),
        }
    }

    /// The command that the latest opcode stands for.
    fn command(&self, opcode: u8) -> Option<&'a Command> {
        self.by_opcode[usize::from(opcode)].filter(|_| !self.on_vendor_page)
    }

    /// Takes over the simulator's new findings. Those that blame no command lie at `here`.
    fn trace(&mut self, here: Option<Place>) {
        for found in &self.controller.findings()[self.traced.len()..] {
            let assumed = self.target.assumed.len() as u64;
            let index = found.command_index.and_then(|it| it.checked_sub(assumed));
            let place = match found.opcode {
                Some(opcode) => (self.recent[usize::from(opcode)].iter().flatten())
                    .find(|(recent, _)| Some(*recent) == index)
                    .map(|(_, place)| *place),
                None => here,
            };
            // `check` has accepted the panel, but knows no bus.
            let is_accepted = self.format == Format::Panel
                && (found.rule != "pixel-format" || self.bus.is_none());
            // If a soft reset is lost to the hardware reset before it, the chip is reset anyway.
            let command = found.opcode.and_then(|opcode| self.command(opcode));
            let is_spare = self.format.is_code()
                && index == Some(0)
                && command.is_some_and(|it| it.name == "soft_reset");
            let severity = match found.severity {
                ili9341_sim::Severity::Error if !is_accepted && !is_spare => Severity::Error,
                _ => Severity::Warning,
            };
            let mut finding = Finding {
                opcode: found.opcode.map(u32::from),
                command_index: index,
                place,
                source: found.source.clone(),
                ..Finding::new(severity, &found.rule, &found.message, &found.fix)
            };
            if let ("unknown-opcode", Some(opcode)) = (&*found.rule, found.opcode) {
                hints::explain_unknown(&mut finding, &self.target.chip, opcode);
            }
            let order = index.map_or(self.commands, |index| index + 1);
            self.traced.push((order, finding));
        }
    }

    fn hint(&mut self, sent: &Sent<'_>, mut finding: Finding) {
        (finding.opcode, finding.command_index) = (Some(sent.address), Some(sent.index));
        self.hints.push((sent.index + 1, finding.at(sent.place)));
    }

    fn follow_waits(&mut self, command: &Command, sent: &Sent<'_>) {
        let Some(now) = self.time else { return };
        let awake = controls::of(&self.target.chip).set_by(Control::Awake, &command.name, &[]);
        match command.name.as_str() {
            "soft_reset" if !self.sleep_seen => self.blind_reset = Some(now),
            _ if awake.is_some() => {
                let (chip, reset) = (&self.target.chip, self.blind_reset.take());
                let hint =
                    reset.and_then(|it| hints::warm_start(chip, command, now.saturating_sub(it)));
                hint.into_iter().for_each(|hint| self.hint(sent, hint));
            }
            _ => return,
        }
        self.sleep_seen = true;
    }

    /// Reads the settings that drawing depends on, which only other commands change.
    fn refresh(&mut self) {
        self.windows.axes = Axes::of(&self.controller);
        self.depth = self.depth();
    }

    fn depth(&self) -> Option<(u8, bool)> {
        let chip = &self.target.chip;
        let (name, is_known) = match controls::field(chip, Control::Depth) {
            Some((_, field)) => {
                let (code, is_known) = controls::code(&self.controller, Control::Depth)?;
                let variant = field.enumeration.as_ref()?.variant_at(code)?;
                (variant.name.as_str(), is_known)
            }
            // A chip without a setting has one format.
            None => (chip.display.as_ref()?.formats.first()?.1.depth_name(), true),
        };
        let bits = name.strip_prefix("bits")?.split('_').next()?.parse().ok()?;
        (bits > 0).then_some((bits, is_known))
    }

    /// What our driver sets after the table of a panel with this glass.
    fn last_steps(&self, glass: Glass) -> Vec<Vec<u8>> {
        let link = self.target.link(self.bus).unwrap_or(Link::Serial);
        let values = controls::last_steps(&self.target.chip, glass, link);
        controls::writes(&self.controller, &values)
    }

    /// Follows the windows and the scroll areas, and marks a command that swallows the next ones.
    fn inspect(&mut self, command: &Command, sent: &Sent<'_>) {
        let is_window =
            sent.unknown.is_empty() && self.windows.take(command, sent.place, &sent.data.kept);
        if !is_window && sent.pixels.is_none() {
            self.refresh();
        }
        let size = command.layout().map_or(0, |layout| layout.size()) as u64;
        if let Some((_, last)) = self.traced.last_mut()
            && last.command_index == Some(sent.index)
        {
            last.is_suspect |= last.rule == "too-many-parameters" && sent.data.length > size + 2;
        }
    }

    /// Draws where the input's own window is if that has the size of the glass, or else at 0, 0.
    fn draw_test_picture(&mut self) {
        let (target, size) = (self.target, <[_; 2]>::from(self.controller.glass().size()));
        let panel = target.panel.as_ref();
        let panel = panel.filter(|_| self.format == Format::Panel);
        if let Some(panel) = panel {
            let steps = self.last_steps(panel.glass);
            controls::send(&mut self.controller, &steps);
            self.refresh();
        }
        let axes = self.windows.axes.unwrap_or_default();
        let window = [0, 1].map(|address| {
            let (axis, own) = (axes.axis(address), self.windows.latest(address));
            let own = own.filter(|[first, last]| last - first == size[axis] - 1);
            let ours = panel.map(|panel| axes.glass(panel, axis));
            ours.or(own).unwrap_or([0, size[axis] - 1])
        });
        let has_16_bits = self.depth.is_none_or(|(bits, _)| bits == 16);
        picture::draw(&mut self.controller, window, has_16_bits);
    }
}

impl<'a> Device<'a> for Display<'a> {
    fn start(&mut self, format: Format, bus: Option<Bus>) -> Result {
        let chip = &self.target.chip;
        let lacks_qspi = chip.display.is_some() && !controls::has_link(chip, Link::Qspi);
        if let Some(bus) = bus.filter(|it| *it == Bus::I2c || *it == Bus::Qspi && lacks_qspi) {
            return Err(Error::new(format!("{} has no {bus} interface", chip.name)));
        }
        (self.format, self.bus) = (format, bus);
        self.controller.set_link(bus.map(Bus::link));
        if format.is_capture() {
            self.controller.assume_unknown_state();
        }
        // A panel's sequence runs after a reset.
        self.sleep_seen = format == Format::Panel;
        let panel = self.target.panel.as_deref();
        self.windows.panel = panel.filter(|_| format != Format::Panel);
        controls::send(&mut self.controller, &self.target.assumed);
        self.refresh();
        self.trace(None);
        Ok(())
    }

    fn open(&mut self, sent: &mut Sent<'a>) {
        self.commands += 1;
        let recent = &mut self.recent[usize::from(sent.opcode)];
        *recent = [Some((sent.index, sent.place)), recent[0]];
        let modes = self.controller.modes();
        sent.lit = modes.awake && modes.display_on;
        // Each command is taken to have a frame of its own, which counts in deep standby.
        self.controller.set_selected(true);
        self.on_vendor_page = self.controller.is_on_vendor_page(sent.opcode);
        sent.is_on_vendor_page = self.on_vendor_page;
        self.controller.command(sent.opcode);
        self.trace(Some(sent.place));

        let Some(command) = self.command(sent.opcode) else {
            return;
        };
        sent.name = Some(&command.name);
        self.follow_waits(command, sent);
        if command.name == "soft_reset" {
            self.opaque.clear();
        }
        if command.payload == Payload::WritePixels {
            self.windows.judge();
            let bits = self.depth.map(|(bits, _)| bits);
            sent.pixels = Some(Pixels {
                bits,
                uniform: true,
            });
            if let (Some((bits, false)), false) = (self.depth, self.depth_doubted) {
                self.depth_doubted = true;
                let usual = self.last_steps(Glass::default()).into_iter().next();
                self.hint(sent, hints::unknown_depth(bits, &usual.unwrap_or_default()));
            }
        }
    }

    fn data(&mut self, place: Place, bytes: &[u8]) {
        self.controller.data(bytes);
        self.trace(Some(place));
    }

    fn close(&mut self, sent: &mut Sent<'a>) {
        self.controller.end_command();
        self.controller.set_selected(false);
        self.trace(Some(sent.place));
        if self.on_vendor_page {
            return;
        }
        let command = self.command(sent.opcode);
        self.has_pixels |= sent.pixels.is_some() && sent.data.length > 0;
        if let Some(command) = command {
            self.inspect(command, sent);
        }
        match command.map(|command| (&command.payload, command.serial_read)) {
            Some((Payload::Write(layout), _)) => {
                sent.readings = Reading::all(layout, &sent.data.kept);
            }
            // An indexed read gives one byte, which need not be the first.
            Some((Payload::Read(layout), read)) if read != SerialRead::Indexed => {
                sent.readings = Reading::all(layout, &sent.reply.kept);
            }
            None | Some((Payload::WriteBytes, _)) => {
                let kept = self.opaque.entry(sent.opcode).or_default();
                kept.clone_from(&sent.data.kept);
            }
            _ => {}
        }
    }

    fn set_time(&mut self, time: Option<Duration>) {
        self.time = time;
        self.controller.set_time(time);
    }

    fn reset_pin(&mut self, place: Place, low: bool) {
        self.controller.set_reset_pin(!low);
        self.opaque.clear();
        self.refresh();
        (self.sleep_seen, self.blind_reset) = (true, None);
        self.trace(Some(place));
    }

    fn empty_frame(&mut self, place: Place) {
        self.controller.set_selected(true);
        self.controller.set_selected(false);
        self.trace(Some(place));
    }

    fn pulse(&mut self, place: Place, low: Option<Duration>) {
        let finding = low.and_then(|low| hints::short_pulse(&self.target.chip, low));
        self.hints
            .extend(finding.map(|finding| (0, finding.at(place))));
    }

    fn window(&mut self, place: Place, bytes: &[u8]) {
        match bytes.first().and_then(|opcode| self.command(*opcode)) {
            Some(command) if command.payload == Payload::WritePixels => self.windows.judge(),
            Some(command) => _ = self.windows.take(command, place, &bytes[1..]),
            None => {}
        }
    }

    fn display(&self) -> Option<(Controller, [Option<Span>; 2])> {
        Some((self.controller.clone(), self.windows.drawn))
    }

    fn finish(&mut self) -> Vec<(u64, Finding)> {
        self.windows.judge();
        self.controller.finish();
        self.trace(None);
        for ((_, finding), found) in self.traced.iter_mut().zip(self.controller.findings()) {
            finding.count = found.count;
        }
        let faulted = self.traced.iter().any(|(_, it)| it.rule == "pixel-format");
        if let Some(command) = controls::command(&self.target.chip, Control::Depth)
            && let Some(register) = self.controller.register(&command.name)
            && self.bus.is_none()
            && matches!(self.target.link(None), None | Some(Link::Serial))
            && !faulted
            && let opcode = command.opcode
            && let Some((index, place)) = self.recent[usize::from(opcode)][0]
            && let Some(hint) = hints::not_over_spi(&self.target.chip, opcode, register.bytes())
        {
            self.hint(&Sent::new(index, place, None, opcode), hint);
        }
        let last = self.windows.findings.drain(..);
        self.hints.extend(last.map(|it| (self.commands, it)));
        self.traced.drain(..).chain(self.hints.drain(..)).collect()
    }

    fn state(&self) -> State {
        let (mut state, modes) = (State::default(), self.controller.modes());
        for (name, on) in [
            ("awake", modes.awake),
            ("display_on", modes.display_on),
            ("inverted", modes.inverted),
            ("idle", modes.idle),
            ("partial", modes.partial),
            ("scrolling", modes.scrolling),
            ("tearing", modes.tearing),
            ("all_pixels_on", modes.all_pixels == Some(true)),
            ("all_pixels_off", modes.all_pixels == Some(false)),
            ("deep_standby", modes.deep_standby),
        ] {
            state.add_mode(name, on);
        }
        for register in self.controller.registers() {
            let command = register.command();
            let bytes = (register.bytes().iter().enumerate())
                .map(|(index, byte)| register.is_byte_known(index).then_some(*byte));
            let bytes: Vec<_> = bytes.collect();
            if let Some(layout) = command.layout() {
                state.add_fields((command.opcode.into(), 0), &command.name, layout, &bytes);
            }
        }
        for (opcode, command) in (0..=u8::MAX).zip(&self.by_opcode) {
            let reset = command.filter(|it| it.payload == Payload::WriteBytes);
            let reset = reset.and_then(|it| it.resets.power_on.known());
            if let Some(bytes) = self.opaque.get(&opcode).or(reset.as_ref()) {
                state.add_bytes(opcode, command.map(|it| it.name.as_str()), bytes);
            }
        }
        state
    }

    fn glass(&mut self) -> Option<Image> {
        if !self.has_pixels {
            self.draw_test_picture();
        }
        Some(self.controller.glass())
    }
}
