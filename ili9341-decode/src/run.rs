//! Feeds an input to the chip's model, and gathers its events into whole commands.

use std::io::{Read, Seek};
use std::{collections::BTreeSet, fmt, path::Path, time::Duration};

use ili9341_spec::model::{Link, Panel};

use crate::causes::{self, Usage};
use crate::device::{self, Device};
use crate::input::{self, Bus, Event, Format, Options};
use crate::{Entry, Finding, Guess, Outcome, Place, Result, Sent, Target, reading::counted};

/// How often a capture's reader may report one rule before further cases are only counted.
const SEPARATE_REMARKS: usize = 8;

/// Longer than any wait that a chip asks for.
const UNTIMED: Duration = Duration::from_secs(10);

/// A file's content. Only sigrok session files need it to seek.
pub trait Stream: Read + Seek {}

impl<T: Read + Seek> Stream for T {}

/// Where traffic comes from.
pub enum Source<'a> {
    /// A file in any of the input formats, and its path if it has one.
    File(Box<dyn Stream + 'a>, Option<&'a Path>),
    /// A panel's init sequence.
    Panel(&'a Panel),
}

impl fmt::Debug for Source<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::File(..) => f.write_str("File"),
            Self::Panel(panel) => write!(f, "Panel({})", panel.name),
        }
    }
}

/// Runs `source` on `target` and passes every entry to `each`.
///
/// Memory use does not grow with the length of a capture.
pub fn run(
    source: Source<'_>,
    target: &Target,
    options: &Options,
    each: &mut dyn FnMut(Entry<'_>) -> Result,
) -> Result<Outcome> {
    let mut runner = Runner {
        device: device::new(target),
        each,
        format: Format::Listing,
        bus: None,
        time: Some(0),
        origin: None,
        unlisted: Duration::ZERO,
        guesses: Vec::new(),
        open: None,
        held: Vec::new(),
        commands: 0,
        stray_bytes: 0,
        remarks: Vec::new(),
        gaps: Vec::new(),
        unsure: BTreeSet::new(),
        has_gap: false,
        is_framed: false,
        usage: Usage::new(),
    };
    let sink = &mut |event: Event<'_>| runner.take(event);
    match source {
        Source::File(file, path) => {
            let mut options = options.clone();
            if target.link(options.bus) == Some(Link::Qspi) {
                options.bus = Some(Bus::Qspi);
            }
            input::read(file, path, &options, &target.chip, &target.shapes(), sink)?
        }
        Source::Panel(panel) => input::read_panel(panel, options.bus, sink)?,
    }
    runner.finish(target, options)
}

struct Runner<'a, 'e> {
    device: Box<dyn Device<'a> + 'a>,
    each: &'e mut dyn FnMut(Entry<'_>) -> Result,
    format: Format,
    bus: Option<Bus>,
    time: Option<i64>,
    /// The time of a capture's first event.
    origin: Option<i64>,
    /// Time that passes for the chip, but is no part of the listing.
    unlisted: Duration,
    guesses: Vec<Guess>,
    open: Option<Sent<'a>>,
    /// Pauses since the open command, which a program may follow with more of its data.
    held: Vec<(Place, Duration)>,
    commands: u64,
    /// Data that belongs to no command.
    stray_bytes: u64,
    /// Each with the number of commands before it.
    remarks: Vec<(u64, Finding)>,
    gaps: Vec<Finding>,
    /// The commands whose parameters are not all known. They are not judged.
    unsure: BTreeSet<u64>,
    has_gap: bool,
    is_framed: bool,
    usage: Usage,
}

impl Runner<'_, '_> {
    fn take(&mut self, event: Event<'_>) -> Result {
        match event {
            Event::Start(format, bus) => {
                (self.format, self.bus) = (format, bus);
                self.device.start(format, bus)?;
            }
            Event::Command(place, opcode) => {
                if let Some(sent) = self.open.as_mut().filter(|it| self.device.continues(it)) {
                    sent.add_data(&[opcode]);
                    return Ok(());
                }
                self.close()?;
                self.reach(place);
                let mut sent = Sent::new(self.commands, place, self.time, opcode);
                self.commands += 1;
                self.device.open(&mut sent);
                self.open = Some(sent);
            }
            Event::Data(place, bytes) => {
                let open = self.open.as_ref();
                if let Some(stream) = open.and_then(|it| self.device.stream_after(it)) {
                    self.take(Event::Command(place, stream))?;
                }
                self.reach(place);
                match &mut self.open {
                    Some(sent) => sent.add_data(bytes),
                    None => self.stray_bytes += bytes.len() as u64,
                }
                if self.open.as_ref().is_none_or(|it| it.unknown.is_empty()) {
                    self.device.data(place, bytes);
                }
            }
            Event::Byte(place, Some(byte)) => self.take(Event::Data(place, &[byte]))?,
            Event::Byte(_, None) => {
                if let Some(sent) = &mut self.open {
                    sent.add_unknown();
                    self.unsure.insert(sent.index);
                }
            }
            Event::Reply(bytes) => self
                .open
                .iter_mut()
                .for_each(|sent| sent.add_reply(bytes, self.time)),
            Event::Delay(place, pause) => {
                let nanos = i64::try_from(pause.as_nanos()).unwrap_or(i64::MAX);
                self.time = self.time.map(|time| time.saturating_add(nanos));
                self.held.push((place, pause));
            }
            Event::Reset(place, low) => {
                self.close()?;
                self.reach(place);
                self.device.reset_pin(place, low);
                (self.each)(Entry::Reset(place, low))?;
            }
            Event::EmptyFrame(place) => {
                self.reach(place);
                self.device.empty_frame(place);
            }
            Event::Remark(finding) => self.remark(finding),
            Event::Gap => {
                self.has_gap = true;
                self.unsure.extend(self.open.as_ref().map(|it| it.index));
                self.unlisted += UNTIMED;
            }
            Event::Untimed => self.unlisted += UNTIMED,
            Event::Pulse(place, pulse) => {
                // Calls take time too, so a short pulse may well reset the chip.
                for low in [true, false] {
                    self.unlisted += UNTIMED;
                    self.reach(place);
                    self.device.reset_pin(place, low);
                }
                self.unlisted += pulse.wait.unwrap_or(UNTIMED);
                self.device.pulse(place, pulse.low);
            }
            Event::Window(place, bytes) => {
                self.close()?;
                self.device.window(place, &bytes);
            }
            Event::Guess(guess) => self.guesses.push(guess),
            Event::Incomplete(finding) => {
                self.gaps.push(finding.clone());
                self.remark(finding);
            }
        }
        Ok(())
    }

    /// Brings the device's clock to `place`.
    fn reach(&mut self, place: Place) {
        match place {
            Place::Time(time) => {
                self.origin.get_or_insert(time);
                self.time = Some(time);
            }
            Place::Tick(_) => self.time = None,
            _ => {}
        }
        let since_start = |time: i64| time.saturating_sub(self.origin.unwrap_or(0)).max(0);
        let elapsed = self.time.map(|time| since_start(time).unsigned_abs());
        self.device
            .set_time(elapsed.map(|nanos| Duration::from_nanos(nanos) + self.unlisted));
    }

    fn close(&mut self) -> Result {
        if let Some(mut sent) = self.open.take() {
            self.device.close(&mut sent);
            if !sent.unknown.is_empty() {
                sent.readings.clear();
            }
            self.is_framed |= sent.is_framed;
            if !sent.is_on_vendor_page {
                self.usage.insert(sent.opcode, sent.data.length);
            }
            (self.each)(Entry::Command(&sent))?;
        }
        (self.held.drain(..)).try_for_each(|(place, pause)| (self.each)(Entry::Delay(place, pause)))
    }

    fn remark(&mut self, finding: Finding) {
        if self.format.is_capture() {
            let earlier = self.remarks.iter_mut().map(|(_, old)| old);
            let mut same = earlier.filter(|old| old.rule == finding.rule);
            if let Some(last) = same.nth(SEPARATE_REMARKS - 1) {
                last.count += 1;
                return;
            }
        }
        self.remarks.push((self.commands, finding));
    }

    fn finish(mut self, target: &Target, options: &Options) -> Result<Outcome> {
        self.close()?;
        if self.stray_bytes > 0 {
            let skipped = counted(self.stray_bytes, "data byte");
            let message =
                format!("{skipped} came before any command, and the listing leaves that out");
            let fix = match self.format.is_capture() {
                true => "Start the capture earlier, such as at the reset.",
                false => {
                    "Paste the code from its first command on, and check the level of the D/C pin."
                }
            };
            let finding = Finding::note("data-skipped", message, fix);
            self.remarks.push((0, finding));
        }
        let remarks = self.remarks.iter().filter(|_| !self.format.is_capture());
        let remarks = remarks.map(|(_, remark)| remark.clone()).collect();
        let mut findings = self.device.finish();
        // What is missing from the listing is no fault of the code.
        findings.retain(|(_, it)| match it.command_index {
            _ if matches!(&*it.rule, "wait-too-short" | "unknown-opcode") => true,
            Some(index) => !self.unsure.contains(&index),
            None => !self.has_gap || !causes::leaves_dark(it),
        });
        findings.splice(..0, self.remarks);
        findings.sort_by_key(|(order, _)| *order);
        let findings = findings.into_iter().map(|(_, finding)| finding).collect();
        let findings = causes::fold(findings, &target.chip, &self.usage);
        Ok(Outcome {
            format: self.format,
            bus: self.bus,
            commands: self.commands,
            end_time: self.time,
            state: self.device.state(),
            findings,
            remarks,
            usage: self.usage,
            gaps: self.gaps,
            guesses: self.guesses,
            display: self.device.display(),
            is_framed: self.is_framed,
            glass: options.wants_picture.then(|| self.device.glass()).flatten(),
        })
    }
}
