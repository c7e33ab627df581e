//! Picks the init sequence out of the traffic.

use std::time::Duration;

use ili9341_spec::model::Step;

use super::spelling::{LONGEST_PAUSE, pauses};
use crate::input::{Options, dbi};
use crate::{
    Entry, Error, Finding, Outcome, Place, Result, Sent, Source, Target, reading::counted,
};

/// The most steps that a panel may have.
const MOST_STEPS: usize = 10_000;

/// An init sequence.
#[derive(Debug)]
pub struct Sequence {
    pub(super) steps: Vec<Step>,
    pub(super) outcome: Outcome,
    /// Every way in which the steps differ from the input.
    pub remarks: Vec<Finding>,
}

#[derive(Default)]
struct Collector {
    steps: Vec<Step>,
    /// The time of a capture's last command, unless its pixels took time of their own.
    last_time: Option<i64>,
    before_reset: u64,
    pixel_writes: u64,
    /// Where a capture starts to draw on a lit panel, and the commands from there on.
    drawing: Option<(Place, u64)>,
}

impl Sequence {
    /// Reads `source`. Of a capture it takes what lies between the last reset and the first
    /// pixels that can be seen.
    pub fn read(source: Source<'_>, target: &Target, options: &Options) -> Result<Self> {
        let mut collector = Collector::default();
        let outcome = crate::run(source, target, options, &mut |it| collector.take(it))?;
        outcome.require_complete("the export")?;
        if outcome.is_framed {
            let cause =
                "a table holds a byte of opcode or address and its data, and no frames or reads";
            return Err(Error::new(cause));
        } else if collector.commands() == 0 {
            return Err(Error::new("there is no init sequence to export"));
        }
        let mut remarks = outcome.remarks.clone();
        let mut left_out = |count, what: &str, place| {
            let message = format!("left out: {} {what}", counted(count, "command"));
            let fix = "Nothing, if that is no part of the init sequence.";
            let finding = Finding::note("not-exported", message, fix);
            remarks.extend((count > 0).then_some(Finding { place, ..finding }));
        };
        let early = "before the last hardware reset";
        left_out(collector.before_reset, early, None);
        left_out(collector.pixel_writes, "with pixel data", None);
        if let Some((place, count)) = collector.drawing {
            let late = "from the first pixels on the lit panel onwards";
            left_out(count, late, Some(place));
        }
        Ok(Self {
            steps: collector.steps,
            outcome,
            remarks,
        })
    }
}

impl Collector {
    fn commands(&self) -> u64 {
        let is_command = |step: &&Step| matches!(step, Step::Send { .. });
        self.steps.iter().filter(is_command).count() as u64
    }

    fn take(&mut self, entry: Entry<'_>) -> Result {
        match (entry, &mut self.drawing) {
            (Entry::Reset(..), _) => {
                let drawn = self.pixel_writes + self.drawing.map_or(0, |(_, count)| count);
                *self = Self {
                    before_reset: self.before_reset + self.commands() + drawn,
                    ..Self::default()
                };
            }
            (Entry::Delay(_, pause), _) => self.steps.extend(pauses(pause)),
            (Entry::Command(_), Some((_, count))) => *count += 1,
            (Entry::Command(sent), None) => self.command(sent)?,
        }
        if self.steps.len() > MOST_STEPS {
            let cause = format!("too large: an init sequence has at most {MOST_STEPS} steps");
            return Err(Error::new(cause));
        }
        Ok(())
    }

    fn command(&mut self, sent: &Sent<'_>) -> Result {
        let is_capture = matches!(sent.place, Place::Time(_) | Place::Tick(_));
        let time = sent.time.filter(|_| is_capture);
        if let Some((last, now)) = std::mem::replace(&mut self.last_time, time).zip(time) {
            // What is left over is the time that the bus took.
            let millis = now.abs_diff(last) / 1_000_000;
            let pause = Duration::from_millis(millis).min(LONGEST_PAUSE);
            self.steps.extend(pauses(pause));
        }
        let (opcode, length) = (sent.opcode, sent.data.length);
        let too_long = length > u8::MAX.into();
        if sent.pixels.is_some() && (too_long || is_capture && length > 0) {
            self.last_time = None;
            if is_capture && sent.lit {
                self.drawing = Some((sent.place, 1));
            } else {
                self.pixel_writes += 1;
            }
            return Ok(());
        }
        if too_long {
            let cause = format!("{opcode:02X}h has {length} parameters; a table holds 255");
            return Err(Error::at(sent.place, cause));
        }
        if opcode == dbi::PAUSE && length == 1 {
            let cause = "00h with one parameter cannot be exported, as that is a table's pause";
            return Err(Error::at(sent.place, cause));
        }
        let parameters = sent.data.kept.clone();
        self.steps.push(Step::Send { opcode, parameters });
        Ok(())
    }
}
