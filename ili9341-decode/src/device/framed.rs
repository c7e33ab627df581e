//! A chip that is no display: its registers and commands, in the frame that its spec describes.

use std::{collections::BTreeMap, mem, time::Duration};

use ili9341_sim::frame::{Answer, Frame, Start, Transaction, Wire};
use ili9341_spec::model::{Chip, Command, ConstantValue, DcPin, Direction, Framing, Reach};

use super::{checks::Subject, model::Device, registers::Registers, state::State};
use crate::input::{Bus, Format};
use crate::{Error, Finding, Place, Result, Sent, Target, reading::Reading};

pub(super) struct Framed<'a> {
    target: &'a Target,
    frame: Frame<'a>,
    format: Format,
    registers: Registers<'a>,
    reach: Reach,
    /// The latest request of each command, by its name.
    requests: BTreeMap<&'a str, Vec<u8>>,
    /// The last transaction, if it was a read.
    asked: Option<Start>,
    /// By the command that it holds up, a pause's cause, start and length.
    waits: BTreeMap<Option<&'a str>, Wait>,
    findings: Vec<(u64, Finding)>,
}

type Wait = (String, Option<i64>, Duration);

impl<'a> Framed<'a> {
    pub(super) fn new(target: &'a Target) -> Self {
        Self {
            target,
            frame: Frame::new(&target.chip, Wire::I2c(None)),
            format: Format::Listing,
            registers: Registers::new(&target.chip),
            reach: Reach::new(&target.chip),
            requests: BTreeMap::new(),
            asked: None,
            waits: BTreeMap::new(),
            findings: Vec::new(),
        }
    }

    /// The D/C pin, unless a line of the input is a whole transaction.
    fn dc_pin(&self) -> Option<DcPin> {
        let pin = self.frame.chip.bus.spi?.dc_pin;
        pin.filter(|_| self.format != Format::Listing)
    }

    /// Takes the frame off `sent`, and reads what is within.
    fn take(&mut self, sent: &mut Sent<'a>, found: &mut Vec<Finding>) -> Option<()> {
        self.frame.page = self.reach.page();
        let (frame, wire) = (self.frame, sent.bytes());
        let is_duplex = self.format.is_capture() && self.dc_pin().is_none();
        let opened = frame.open(&wire, &sent.reply.kept, is_duplex, self.asked)?;
        let command = frame.command_of(opened.start);
        self.asked = opened.is_read.then_some(opened.start);
        let name = command.map(|command| command.name.as_str());
        let due = [None, name].map(|held| self.waits.remove(&held));
        match command {
            Some(command) => self.command(sent, command, &opened, found),
            None => {
                let wait = self.registers.take(sent, &frame, &opened, found);
                self.waits
                    .extend(wait.map(|it| (None, (sent.label(), sent.time, it))));
            }
        }
        let label = sent.label();
        let mut early = due.iter().flatten();
        found.extend(early.find_map(|wait| too_early(&label, sent.time, wait)));
        if sent.data.is_whole() {
            found.extend(
                opened
                    .mistake
                    .map(|it| bad_checksum(format!("{label} {it}"))),
            );
            let miscount = opened.miscount.map(|it| format!("{label} {it}"));
            found.extend(miscount.map(|it| Finding::error("wrong-count", it, "Correct it.")));
        }
        let reads_register = opened.is_read && command.is_none();
        sent.is_framed =
            reads_register || sent.address != u32::from(wire[0]) || opened.data != wire[1..];
        sent.data.replace(opened.data);
        match opened.answer {
            Some(answer) => self.answer(sent, answer, found),
            None => sent.reply.replace(Vec::new()),
        }
        let status = frame.chip.status_layout();
        for mut reading in status.map_or(Vec::new(), |it| Reading::all(it, &opened.status)) {
            reading.register = frame.chip.bus.status.as_deref();
            sent.readings.push(reading);
        }
        Some(())
    }

    fn answer(&mut self, sent: &mut Sent<'a>, answer: Answer, found: &mut Vec<Finding>) {
        let (frame, label) = (self.frame, sent.label());
        let mistake = answer.mistake.filter(|_| sent.reply.is_whole());
        found.extend(mistake.map(|it| bad_checksum(format!("the reply to {label} {it}"))));
        // On SPI, the pause lies within a transaction, which has only one time here.
        if frame.is_i2c() {
            let wait = (label, sent.time, frame.reply_wait(answer.to));
            found.extend(too_early("the reply", sent.reply_time, &wait));
        }
        match frame.command_of(answer.to).and_then(Command::reply) {
            Some(layout) => sent.readings.extend(Reading::all(layout, &answer.data)),
            None => {
                let access = (answer.to, &answer.data[..], Direction::Read);
                self.registers.pass(sent, &frame, access, found);
            }
        }
        sent.reply.replace(answer.data);
    }

    fn command(
        &mut self,
        sent: &mut Sent<'a>,
        command: &'a Command,
        opened: &Transaction,
        found: &mut Vec<Finding>,
    ) {
        let Transaction { opcode, data, .. } = opened;
        let fields = opcode.iter().filter(|_| command.has_opcode_fields());
        let request: Vec<_> = fields.chain(data).copied().collect();
        sent.address = (opcode.iter()).fold(0, |all, &byte| all << 8 | u32::from(byte));
        (sent.name, sent.digits) = (Some(command.name.as_str()), 2 * opcode.len());
        let layout = command.request();
        sent.readings = layout.map_or(Vec::new(), |layout| Reading::all(layout, &request));
        let mut subject = Subject(sent.label(), &command.docs, &command.resets, found);
        subject.check_command(command, data.len(), &request, &sent.readings);
        for wait in &command.waits {
            let pause = (sent.label(), sent.time, wait.duration);
            let is_needed = !wait.advised && !wait.only_if_awake;
            self.waits
                .extend(is_needed.then_some((wait.before.as_deref(), pause)));
        }
        self.reach.follow(command.opcode, &request);
        if (command.resets_chip.as_ref()).is_some_and(|values| values.matches(&request)) {
            self.registers.reset();
            self.reach.reset();
            self.requests.clear();
        }
        self.requests.insert(&command.name, request);
    }
}

fn bad_checksum(message: String) -> Finding {
    let fix = "Check the checksum's polynomial and first value, and the wiring.";
    Finding::error("checksum", message, fix)
}

fn too_early(what: &str, now: Option<i64>, (cause, since, needed): &Wait) -> Option<Finding> {
    let waited = Duration::from_nanos(now?.abs_diff((*since)?));
    let message = format!("{what} came {waited:?} after {cause}, which needs {needed:?}");
    let fix = format!("Wait {needed:?} between the two.");
    (waited < *needed).then(|| Finding::error("wait-too-short", message, fix))
}

/// Without `--bus`, a line for a plain chip with registers is an address and its data.
fn wire_of(chip: &Chip, bus: Option<Bus>) -> Wire {
    let is_plain = chip.commands.is_empty() && chip.has_simple_frame();
    let i2c = chip.bus.i2c;
    let prefix = i2c.read_prefix.or(i2c.write_prefix).or(i2c.command_prefix);
    let has_i2c = !i2c.is_simple() || i2c.flags() != 0 || prefix.is_some();
    let has_only_spi = chip.bus.spi.is_some() && !has_i2c;
    match chip.constant("i2c_address") {
        _ if bus.map_or(has_only_spi && !is_plain, |bus| bus == Bus::FourWire) => Wire::Spi,
        Some(ConstantValue::U8(address)) => Wire::I2c(Some(address)),
        _ => Wire::I2c(None),
    }
}

impl<'a> Device<'a> for Framed<'a> {
    fn start(&mut self, format: Format, bus: Option<Bus>) -> Result {
        let (chip, name) = (self.frame.chip, &self.frame.chip.name);
        let is_wide = chip.address_bits > 8 || chip.commands.iter().any(|it| it.opcode_bits > 8);
        self.format = format;
        if !format.is_code() {
            self.frame = Frame::new(chip, wire_of(chip, bus));
        } else if is_wide {
            let cause = "source code is read with 8-bit addresses and opcodes; give a listing";
            return Err(Error::new(format!("{cause} for {name}")));
        } else {
            self.frame.framing = Framing::default();
        }
        if !self.frame.is_i2c() && chip.bus.spi.is_none() {
            return Err(Error::new(format!("the spec of {name} has no `bus.spi`")));
        }
        for (opcode, bytes) in self.target.assumed.iter().filter_map(|it| it.split_first()) {
            let mut sent = Sent::new(0, Place::Step(0), None, *opcode);
            sent.add_data(bytes);
            self.take(&mut sent, &mut Vec::new());
        }
        Ok(())
    }

    fn continues(&self, sent: &Sent<'a>) -> bool {
        let is_wide =
            |it: &Command| it.opcode == sent.opcode && it.opcode_len() > sent.bytes().len();
        let lacks =
            |it: &Command| it.has_opcode(sent.opcode) && sent.data.kept.len() < it.parameter_len();
        let mut commands = self.frame.chip.commands.iter();
        (self.dc_pin())
            .is_some_and(|pin| commands.any(|it| is_wide(it) || pin == DcPin::Streams && lacks(it)))
    }

    fn stream_after(&self, sent: &Sent<'a>) -> Option<u8> {
        let chip = self.frame.chip;
        (self.dc_pin() == Some(DcPin::Streams) && !self.continues(sent)).then_some(())?;
        let stream = (chip.registers.iter()).find(|it| it.stream && it.is_writable())?;
        let has_own = chip.command_at(sent.opcode)?.stream().is_some();
        (!has_own && stream.address != sent.opcode).then_some(stream.address)
    }

    fn close(&mut self, sent: &mut Sent<'a>) {
        let mut found = Vec::new();
        if self.take(sent, &mut found).is_none() {
            let message = format!("no command or address starts with {}", sent.label());
            let fix = "Check that the traffic is for this chip, and name its bus with --bus.";
            found.push(Finding::warning("unknown-opcode", message, fix));
        }
        for mut finding in found {
            (finding.opcode, finding.command_index) = (Some(sent.address), Some(sent.index));
            // A capture may repeat a mistake without end.
            let mut earlier = self.findings.iter_mut().map(|(_, old)| old);
            match earlier.find(|old| (&old.rule, old.opcode) == (&finding.rule, finding.opcode)) {
                Some(old) if self.format.is_capture() => old.count += 1,
                _ => self.findings.push((sent.index + 1, finding.at(sent.place))),
            }
        }
    }

    fn finish(&mut self) -> Vec<(u64, Finding)> {
        mem::take(&mut self.findings)
    }

    fn state(&self) -> State {
        let mut state = self.registers.state();
        let commands = self.frame.chip.commands.iter().enumerate();
        for (index, command, layout) in
            commands.filter_map(|(at, it)| Some((at, it, it.request()?)))
        {
            let request = self.requests.get(&*command.name).cloned();
            let known = request.or(command.resets.power_on.known());
            let bytes = (0..layout.size()).map(|at| known.as_ref()?.get(at).copied());
            let key = (command.full_opcode, (1 << 16) + index);
            state.add_fields(key, &command.name, layout, &Vec::from_iter(bytes));
        }
        state
    }
}
