//! Turns line levels into commands and data, as the chip's serial interface does.

use ili9341_spec::model::{Chip, Command, Link};

use super::channels::{CLOCK, CS, DC, MISO, MOSI, RESET, Wiring};
use super::timebase::Timebase;
use crate::input::{Bus, Event, Format, Options, Shape, Shapes, Sink, qspi};
use crate::{Error, Finding, Result, controls};

/// Data bytes gathered before they are passed on.
const BATCH: usize = 4096;

/// How to read a capture, and where its events go.
pub(crate) struct Job<'a, 'b> {
    pub(crate) options: &'a Options,
    pub(crate) chip: &'a Chip,
    pub(crate) shapes: &'a Shapes,
    pub(crate) sink: &'a mut Sink<'b>,
}

pub(super) struct Spi<'a, 'b> {
    sink: &'a mut Sink<'b>,
    shapes: &'a Shapes,
    timebase: Timebase,
    bus: Bus,
    /// Whether chip select, and not D/C, tells where a command starts.
    has_frames: bool,
    /// The first bytes of a QSPI frame.
    head: [u8; 4],
    /// What the chip sent during `batch`, where there are frames.
    answer: Vec<u8>,
    /// Set while 3-wire is only a guess from the lack of a D/C channel: the error if it is wrong.
    wrong_guess: Option<Error>,
    /// The signals that have a channel.
    present: u8,
    /// Turns the sampling edge into a rising one, and an absent reset line high.
    flip: u8,
    word_bits: u32,
    levels: Option<u8>,
    word: u32,
    bits: u32,
    word_start: i64,
    frame_clocks: u64,
    opcode: Option<u8>,
    reply: Option<Reply>,
    batch: Vec<u8>,
    batch_start: i64,
    data_changes: u64,
    data_changes_at_edge: u64,
}

/// A read in progress.
struct Reply {
    dummy_clocks: u64,
    /// Clocks after which a host that sends whole bytes is done.
    total_clocks: Option<u64>,
    clocks: u64,
}

impl<'a, 'b> Spi<'a, 'b> {
    pub(super) fn start(
        format: Format,
        wiring: &Wiring,
        timebase: Timebase,
        job: Job<'a, 'b>,
    ) -> Result<Self> {
        let (options, chip, sink) = (job.options, job.chip, job.sink);
        let is_plain = chip.registers.is_empty()
            && chip.has_simple_frame()
            && !chip.commands.iter().any(Command::has_opcode_fields);
        let needs_dc = controls::is_display(chip)
            || chip.bus.spi.is_some_and(|spi| spi.dc_pin.is_some())
            || is_plain && wiring.has(DC);
        let no_dc = "no D/C channel with a usual name such as DC or RS, so commands cannot be told from data; name it with --dc";
        let (bus, word_bits) = match (options.bus, wiring.has(DC)) {
            (None | Some(Bus::FourWire), _) if !needs_dc => (Bus::FourWire, 8),
            (None, false) if !controls::is_display(chip) => return Err(wiring.fail(no_dc)),
            (None, false) if controls::has_link(chip, Link::Qspi) => (Bus::Qspi, 8),
            (Some(Bus::Qspi), _) => (Bus::Qspi, 8),
            (None | Some(Bus::FourWire), true) => (Bus::FourWire, 8),
            (Some(Bus::ShiftRegister), true) => (Bus::ShiftRegister, 16),
            (None, false) | (Some(Bus::ThreeWire), _) => (Bus::ThreeWire, 9),
            (Some(Bus::FourWire | Bus::ShiftRegister), false) => return Err(wiring.fail(no_dc)),
            (Some(bus), _) => {
                let cause = format!("captures of a {bus} bus cannot be decoded, only SPI");
                return Err(Error::new(cause));
            }
        };
        let has_frames = bus == Bus::Qspi || !needs_dc;
        if has_frames && !wiring.has(CS) {
            return Err(wiring.fail("this chip's frames need chip select; name it with --cs"));
        }
        let guessed = options.bus.is_none() && bus == Bus::ThreeWire;
        sink(Event::Start(format, Some(bus)))?;
        if guessed {
            let message = format!("no D/C channel among {}: read as 3-wire SPI", wiring.listed);
            let fix = "For 4-wire SPI, name the channel with --dc.";
            sink(Event::Remark(Finding::note("no-dc-channel", message, fix)))?;
        }
        if !wiring.has(CS) {
            let message = "no chip-select channel: every clock is taken to be for the display";
            let fix = "Name it with --cs, unless the pin is tied low.";
            sink(Event::Remark(Finding::note("no-cs-channel", message, fix)))?;
        }
        if matches!(timebase, Timebase::Unknown) {
            let message = "the capture does not say how long a tick is, so waits are not checked";
            let fix = "Give the ticks a second with --sample-rate.";
            sink(Event::Remark(Finding::note("no-time", message, fix)))?;
        }
        let uses_dc = bus != Bus::ThreeWire && !has_frames;
        let unused = if uses_dc { 0 } else { DC };
        let present = wiring.signals.iter().fold(0, |all, bits| all | bits) & !unused;
        Ok(Self {
            sink,
            shapes: job.shapes,
            timebase,
            bus,
            has_frames,
            head: [0; 4],
            answer: Vec::new(),
            wrong_guess: guessed
                .then(|| wiring.fail(&format!("the bytes have 8 bits but there is {no_dc}"))),
            present,
            flip: !present & RESET | if options.falling_edge { CLOCK } else { 0 },
            word_bits,
            levels: None,
            word: 0,
            bits: 0,
            word_start: 0,
            frame_clocks: 0,
            opcode: None,
            reply: None,
            batch: Vec::with_capacity(BATCH),
            batch_start: 0,
            data_changes: 0,
            data_changes_at_edge: 0,
        })
    }

    /// Takes the levels of all signals from `tick` on.
    #[inline]
    pub(super) fn sample(&mut self, tick: i64, levels: u8) -> Result {
        let levels = levels & self.present ^ self.flip;
        // The first sample is no edge, but a reset that is under way counts.
        let before = self.levels.replace(levels).unwrap_or(levels | RESET);
        let changed = before ^ levels;
        if changed & (CS | DC | RESET) != 0 {
            return self.control_changed(tick, levels, changed);
        }
        if levels & (CS | RESET) != RESET {
            return Ok(());
        }
        let data_changed = u64::from(changed & MOSI != 0);
        self.data_changes += data_changed;
        if changed & levels & CLOCK == 0 {
            return Ok(());
        }
        self.data_changes_at_edge += data_changed;
        self.clock(tick, levels)
    }

    #[inline(never)]
    fn control_changed(&mut self, tick: i64, levels: u8, changed: u8) -> Result {
        if changed & RESET != 0 {
            self.flush()?;
            (self.bits, self.reply) = (0, None);
            (self.sink)(Event::Reset(self.timebase.place(tick), levels & RESET == 0))?;
        }
        if changed & DC != 0 {
            if levels & DC == 0 {
                self.end_reply()?;
            }
            // Without chip select, only D/C shows where the bytes of a capture begin.
            if self.present & CS == 0 && self.opcode.is_none() {
                self.bits = 0;
            }
        }
        let deselected = changed & levels & CS != 0;
        // At a low sample rate a word's last edge and the end of its frame share a sample.
        let selected = levels & CS == 0 || deselected && self.bits + 1 == self.word_bits;
        if selected && changed & levels & CLOCK != 0 && levels & RESET != 0 {
            self.clock(tick, levels)?;
        }
        if deselected {
            self.end_frame(tick)?;
        }
        Ok(())
    }

    #[inline]
    fn clock(&mut self, tick: i64, levels: u8) -> Result {
        self.frame_clocks += 1;
        if self.reply.is_some() {
            return self.reply_clock(levels);
        }
        if self.bits == 0 {
            (self.word, self.word_start) = (0, tick);
        }
        self.word =
            self.word << 1 | u32::from(levels & MOSI != 0) | u32::from(levels & MISO != 0) << 16;
        self.bits += 1;
        if self.bits < self.word_bits {
            return Ok(());
        }
        self.end_word(levels)
    }

    fn end_word(&mut self, levels: u8) -> Result {
        self.bits = 0;
        let [_, answer, high, low] = self.word.to_be_bytes();
        if self.has_frames && !self.frame_byte(low, answer)? {
            return Ok(());
        }
        // A 3-wire bus has no D/C line, and the ninth bit in its place.
        if levels & DC == 0 && !self.has_frames && (self.bus != Bus::ThreeWire || high == 0) {
            return self.command(low);
        }
        if self.batch.is_empty() {
            self.batch_start = self.word_start;
        }
        let shape = self.opcode.map(|opcode| self.shapes[usize::from(opcode)]);
        if self.bus == Bus::ShiftRegister && shape == Some(Shape::Pixels) {
            self.batch.push(high);
        }
        self.batch.push(low);
        if self.batch.len() >= BATCH {
            self.flush()?;
        }
        Ok(())
    }

    /// Takes a byte of a frame, and tells whether it is data.
    fn frame_byte(&mut self, byte: u8, answer: u8) -> Result<bool> {
        let index = (self.frame_clocks / 8).saturating_sub(1) as usize;
        if self.bus != Bus::Qspi {
            if index == 0 {
                self.command(byte)?;
            }
            self.answer
                .extend((self.present & MISO != 0).then_some(answer));
            return Ok(index > 0);
        }
        let Some(slot) = self.head.get_mut(index) else {
            return Ok(self.head[0] == qspi::WRITE);
        };
        *slot = byte;
        match qspi::opcode(&self.head) {
            _ if index < 3 => {}
            Some(opcode) => self.command(opcode)?,
            None => {
                let head = std::mem::take(&mut self.head);
                let message = format!("a frame starts with {head:02X?}, and is left out");
                let fix = "Start each with 02 00 OPCODE 00, or name another bus with --bus.";
                self.remark(self.word_start, Finding::error("qspi-frame", message, fix))?;
            }
        }
        if index == 3 && self.head[0] == qspi::QUAD_WRITE {
            let message = "pixels on four lines are left out";
            let note = Finding::note("data-skipped", message, "Nothing.");
            self.remark(self.word_start, note)?;
        }
        Ok(false)
    }

    fn command(&mut self, opcode: u8) -> Result {
        self.flush()?;
        self.opcode = Some(opcode);
        let reply = |dummy_clocks, total_clocks| Reply {
            dummy_clocks,
            total_clocks,
            clocks: 0,
        };
        self.reply = match self.shapes[usize::from(opcode)] {
            _ if self.bus == Bus::Qspi => (self.head[0] == qspi::READ).then(|| reply(0, None)),
            _ if self.bus == Bus::ShiftRegister || self.has_frames => None,
            Shape::Reply { dummy_clocks, size } => {
                let dummy = u64::from(dummy_clocks);
                let total = dummy.next_multiple_of(8) + size as u64 * 8;
                Some(reply(dummy, Some(total)))
            }
            Shape::PixelReply { dummy_clocks } => {
                let dummy = u64::from(self.word_bits) + u64::from(dummy_clocks);
                Some(reply(dummy, None))
            }
            Shape::Parameters | Shape::Pixels => None,
        };
        (self.sink)(Event::Command(self.timebase.place(self.word_start), opcode))
    }

    fn reply_clock(&mut self, levels: u8) -> Result {
        let Some(reply) = &mut self.reply else {
            return Ok(());
        };
        reply.clocks += 1;
        self.word = self.word << 1 | u32::from(levels & MISO != 0);
        let bits = reply.clocks.saturating_sub(reply.dummy_clocks);
        if bits > 0 && bits.is_multiple_of(8) && self.present & MISO != 0 {
            self.batch.push(self.word as u8);
        }
        // Chip select or a falling D/C ends a read; with neither to come, its length has to.
        let unbounded = self.present & CS == 0 && levels & DC == 0;
        if unbounded && reply.total_clocks == Some(reply.clocks) {
            self.end_reply()
        } else if self.batch.len() >= BATCH {
            self.flush()
        } else {
            Ok(())
        }
    }

    fn end_reply(&mut self) -> Result {
        if self.reply.is_some() {
            self.flush()?;
            self.reply = None;
        }
        Ok(())
    }

    fn end_frame(&mut self, tick: i64) -> Result {
        let clocks = std::mem::take(&mut self.frame_clocks);
        if clocks == 0 {
            self.flush()?;
            (self.sink)(Event::EmptyFrame(self.timebase.place(tick)))?;
        }
        // No frame of 9-bit words, even one padded to whole bytes, leaves eight bits over.
        if self.bits == 8
            && clocks.is_multiple_of(8)
            && let Some(error) = self.wrong_guess.take()
        {
            return Err(error);
        }
        let unanswered = self.reply.as_ref().is_some_and(|reply| reply.clocks == 0);
        self.end_reply()?;
        let bits = std::mem::take(&mut self.bits);
        let padding = self.bus == Bus::ThreeWire && clocks.is_multiple_of(8);
        if unanswered {
            let message =
                "chip select rose between a read command and its reply, which ends the read";
            let fix = "Send the command and clock the reply in one transaction.";
            let mut finding = Finding::warning("read-cut-off", message, fix);
            finding.opcode = self.opcode.map(u32::from);
            self.remark(tick, finding)?;
        } else if bits > 0 && !padding {
            let all = self.word_bits;
            let message = format!("chip select rose after {bits} of {all} bits, which are lost");
            let fix = "Let the transfer finish before raising chip select, or capture at four \
                times the SPI clock or more.";
            self.remark(tick, Finding::warning("partial-byte", message, fix))?;
        }
        Ok(())
    }

    fn flush(&mut self) -> Result {
        if !self.answer.is_empty() {
            (self.sink)(Event::Reply(&std::mem::take(&mut self.answer)))?;
        }
        if self.batch.is_empty() {
            return Ok(());
        }
        (self.sink)(match self.reply {
            Some(_) => Event::Reply(&self.batch),
            None => Event::Data(self.timebase.place(self.batch_start), &self.batch),
        })?;
        self.batch.clear();
        Ok(())
    }

    fn remark(&mut self, tick: i64, finding: Finding) -> Result {
        self.flush()?;
        (self.sink)(Event::Remark(finding.at(self.timebase.place(tick))))
    }

    /// Ends the capture. `ragged` says that a text file's last line has no line end.
    pub(super) fn finish(mut self, ragged: bool) -> Result {
        if self.bits > 0 && ragged {
            let cause = "the file is cut short: it ends within a line and within a byte";
            return Err(Error::at(self.timebase.place(self.word_start), cause));
        }
        if self.opcode.is_none() {
            return Err(Error::new(format!(
                "the capture holds no commands as {}; check --clk, --mosi, --dc and --cs, \
                 and that chip select is low and reset high while the clock runs",
                self.bus
            )));
        }
        self.flush()?;
        if self.bits > 0 {
            let (bits, all) = (self.bits, self.word_bits);
            let message = format!("the capture ends after {bits} of a word's {all} bits");
            let fix = "Capture for longer to see the rest.";
            let finding = Finding::warning("capture-cut-short", message, fix);
            self.remark(self.word_start, finding)?;
        }
        if self.data_changes_at_edge > self.data_changes / 2 {
            let message = "the data line mostly changes at the clock edge at which it is sampled";
            let fix = "Use SPI mode 0 or 3, since the chip samples at the rising edge, or capture \
                faster. --spi-mode decodes what the host meant to send.";
            (self.sink)(Event::Remark(Finding::warning("spi-mode", message, fix)))?;
        }
        Ok(())
    }
}
