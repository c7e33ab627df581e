//! The refresh: scan lines, the TE output and torn frames (ILI9341 datasheet 8.3.2 and 10).

use std::time::Duration;

use super::{
    Controller,
    names::Handle,
    state::{Scan, Update},
};
use crate::clock::nanos;

/// For a chip whose spec gives no frame rate or porches.
const DEFAULT_HZ: f64 = 60.0;
const DEFAULT_PORCH: i64 = 2;

/// A lower bound on the line time, for when the registers hold prohibited values.
const SHORTEST_LINE_NS: u64 = 1000;

/// The part of a line that is horizontal blanking. No datasheet gives a figure.
const LINE_BLANKING_DIVISOR: u64 = 8;

impl Scan {
    fn period(&self) -> u64 {
        self.line * self.total
    }

    /// The frame in progress at `time`, and how long it has been running.
    fn position(&self, time: Option<Duration>) -> (u64, u64) {
        let since = time.map_or(0, nanos).saturating_sub(self.anchor);
        let elapsed = since.saturating_add(self.elapsed);
        (
            self.frame + elapsed / self.period(),
            elapsed % self.period(),
        )
    }

    pub(super) fn restart(&mut self, time: Option<Duration>) {
        self.frame = self.position(time).0 + 1;
        (self.anchor, self.elapsed) = (time.map_or(0, nanos), 0);
    }
}

impl Controller {
    /// The time from one refresh to the next, by the frame rate and porch registers.
    pub fn frame_period(&self) -> Duration {
        Duration::from_nanos(self.scan.period())
    }

    /// The line being scanned, counted from the start of the back porch; `None` in sleep.
    pub fn scanline(&self) -> Option<u16> {
        let line = self.scan.position(self.time).1 / self.scan.line;
        self.modes.awake.then_some(line as u16)
    }

    /// The level of the TE pin, and the time at which it may next change.
    pub(crate) fn tearing_output(&self, time: Duration) -> (bool, Option<Duration>) {
        if !(self.modes.tearing && self.modes.awake) {
            return (false, None);
        }
        let scan = &self.scan;
        let elapsed = scan.position(Some(time)).1;
        let first_line = match u64::from(self.registers.number(&self.fields.tear_line)) {
            0 => scan.back_porch + scan.active,
            line if line < scan.total => line,
            _ => return (false, None),
        };
        let since_rise = (elapsed + scan.period() - first_line * scan.line) % scan.period();
        let pulse = (scan.total - scan.active) * scan.line;
        let (high, remaining) = if since_rise < pulse {
            (true, pulse - since_rise)
        } else if self.registers.flag(&self.fields.tear_horizontal) {
            let (in_line, blanking) = (elapsed % scan.line, scan.line / LINE_BLANKING_DIVISOR);
            match in_line + blanking < scan.line {
                true => (false, scan.line - blanking - in_line),
                false => (true, scan.line - in_line),
            }
        } else {
            (false, scan.period() - since_rise)
        };
        (high, Some(time + Duration::from_nanos(remaining)))
    }

    /// Applies changed timing registers without moving the refresh to another line.
    pub(super) fn retime(&mut self) {
        let old = self.scan;
        let (frame, elapsed) = old.position(self.time);
        let porch = |field| {
            let lines = self.registers.known(field).unwrap_or(DEFAULT_PORCH);
            lines.clamp(1, u16::MAX.into()) as u64
        };
        let (line, active) = (self.line_period(), u64::from(self.driven_lines()));
        let back_porch = porch(&self.fields.back_porch);
        let total = back_porch + active + porch(&self.fields.front_porch);
        let scaled = u128::from(elapsed) * u128::from(line) / u128::from(old.line);
        self.scan = Scan {
            anchor: self.time.map_or(0, nanos),
            frame,
            elapsed: (scaled as u64).min(line * total - 1),
            line,
            back_porch,
            active,
            total,
        };
        self.map_update();
    }

    fn line_period(&self) -> u64 {
        let (registers, fields) = (&self.registers, &self.fields);
        let at_reset = |handle: &Handle| handle.at_reset(&self.chip);
        let mode = match (self.modes.idle, self.modes.partial) {
            (true, _) => &fields.idle,
            (_, true) => &fields.partial,
            _ => &fields.normal,
        };
        let setting = |own, normal| registers.known(own).or(registers.known(normal));
        let clocks = setting(&mode.clocks, &fields.normal.clocks);
        let divider = setting(&mode.divider, &fields.normal.divider).unwrap_or(0);
        let ratios = fields
            .normal
            .divider
            .field()
            .and_then(|it| it.quantity.as_ref());
        let ratio = ratios.and_then(|it| it.amount(divider));
        let ratio = ratio.unwrap_or(1 << divider.clamp(0, 8));

        let porch = |field| at_reset(field).unwrap_or(DEFAULT_PORCH);
        let porches = porch(&fields.front_porch) + porch(&fields.back_porch);
        let seconds = match (self.count_constant("oscillator_hz"), clocks) {
            (Some(hertz), Some(clocks)) => clocks as f64 / f64::from(hertz),
            _ => {
                // A table of frame rates holds at the reset line length.
                let rate = |code| fields.rate.field()?.quantity.as_ref()?.amount(code);
                let listed = registers.known(&fields.rate).and_then(rate);
                let length = |code| {
                    let quantity = fields.normal.clocks.field()?.quantity.as_ref();
                    quantity.filter(|it| it.unit == "clocks")?.amount(code)
                };
                let length = |code| length(code).unwrap_or(code) as f64;
                let stretch = (clocks.zip(at_reset(&fields.normal.clocks)))
                    .filter(|_| fields.rate.field() != fields.normal.clocks.field())
                    .map_or(1.0, |(now, usual)| length(now) / length(usual));
                let lines = i64::from(self.memory.size().1) + porches;
                stretch / (listed.map_or(DEFAULT_HZ, |hertz| hertz as f64) * lines as f64)
            }
        };
        let line = 1e9 * seconds * ratio as f64;
        (line as u64).clamp(SHORTEST_LINE_NS, u32::MAX.into())
    }

    pub(crate) fn begin_update(&mut self) {
        self.update = Some(Update::default());
        self.map_update();
    }

    /// The number of refreshes that showed some of the update's changes but not all.
    pub(crate) fn end_update(&mut self) -> Option<u32> {
        let frames = self.update.take()?.first_and_last_frame;
        Some(frames.map_or(0, |(first, last)| {
            u32::try_from(last - first).unwrap_or(u32::MAX)
        }))
    }

    /// Whether each byte needs its own time.
    pub(crate) fn is_watching_update(&self) -> bool {
        self.update.is_some()
    }

    fn map_update(&mut self) {
        let Some(mut update) = self.update.take() else {
            return;
        };
        let (width, height) = self.memory.size();
        update.rows = vec![None; height.into()];
        for source in self.row_sources().into_iter().flatten() {
            update.rows[usize::from(source.memory_row)] = Some(source.scan_position);
        }
        update.columns = vec![false; width.into()];
        for column in self.column_sources().into_iter().flatten() {
            update.columns[usize::from(column)] = true;
        }
        self.update = Some(update);
    }

    /// Works out which refresh first shows the pixel at `index`, which was just changed.
    pub(super) fn note_change(&mut self, index: usize) {
        let Some(update) = &mut self.update else {
            return;
        };
        let width = update.columns.len();
        let Some(position) = update.rows[index / width].filter(|_| update.columns[index % width])
        else {
            return;
        };
        let (frame, elapsed) = self.scan.position(self.time);
        // A line is latched from memory as its period begins.
        let latched = (self.scan.back_porch + u64::from(position)) * self.scan.line;
        let shown = frame + u64::from(elapsed >= latched);
        let (first, last) = update.first_and_last_frame.unwrap_or((shown, shown));
        update.first_and_last_frame = Some((first.min(shown), last.max(shown)));
    }
}
