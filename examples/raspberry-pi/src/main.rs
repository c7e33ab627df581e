//! Adafruit's 2.8-inch touch shield on a Raspberry Pi. It has been compiled, not run on hardware.

mod board;
mod storage;

use std::{
    env, fs,
    io::{self, BufRead},
    path::Path,
    thread,
    time::Duration,
};

use anyhow::{Context, bail};
use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use ili9341_demos::{
    bitmap, calibrate::Calibrate, graphicstest, paint::Paint, report, terminal::Terminal,
};
use stmpe610::{Event, Touchscreen};

const USAGE: &str =
    "graphicstest | report | touchpaint | captouchpaint | calibrate | terminal | bitmap FILE";
const POLL_PERIOD: Duration = Duration::from_millis(5);

fn main() -> anyhow::Result<()> {
    let arguments: Vec<_> = env::args_os().skip(1).collect();
    let demo = arguments
        .split_first()
        .and_then(|(name, rest)| Some((name.to_str()?, rest)));
    match demo {
        Some(("graphicstest", [])) => Ok(graphicstest::draw(&mut board::display()?)?),
        Some(("report", [])) => {
            let mut text = String::new();
            report::write(&mut board::display_at(report::CLOCK_HZ)?, &mut text)?;
            print!("{text}");
            Ok(())
        }
        Some(("touchpaint", [])) => {
            let calibration = storage::load()?;
            let mut touch = board::resistive()?;
            touch.set_calibration(calibration);
            paint(touch)
        }
        Some(("captouchpaint", [])) => paint(board::capacitive()?),
        Some(("calibrate", [])) => calibrate(),
        Some(("terminal", [])) => terminal(),
        Some(("bitmap", [file])) => bitmap(Path::new(file)),
        _ => bail!("usage: raspberry-pi {USAGE}"),
    }
}

fn paint(mut touch: impl Touchscreen<Error: Send + Sync + 'static>) -> anyhow::Result<()> {
    let mut display = board::display()?;
    let orientation = display.orientation();
    let mut paint = Paint::new(&mut display, orientation)?;
    loop {
        paint.handle(next_event(&mut touch)?, &mut display)?;
    }
}

fn calibrate() -> anyhow::Result<()> {
    let (mut display, mut touch) = (board::display()?, board::resistive()?);
    let (orientation, panel_size) = (display.orientation(), display.panel_size());
    let mut calibrate = Calibrate::new(&mut display, orientation, panel_size)?;
    loop {
        let event = next_event(&mut touch)?;
        if let Some(calibration) = calibrate.handle(event, touch.event_sample(), &mut display)? {
            storage::save(&calibration)?;
            println!("wrote {}", storage::FILE);
            return Ok(());
        }
    }
}

/// Shows standard input, a line at a time.
fn terminal() -> anyhow::Result<()> {
    let mut display = board::display()?;
    let mut terminal = Terminal::new(&mut display, "terminal")?;
    for line in io::stdin().lock().split(b'\n') {
        terminal.print(&String::from_utf8_lossy(&line?))?;
        terminal.print("\n")?;
    }
    Ok(())
}

fn bitmap(path: &Path) -> anyhow::Result<()> {
    let file = fs::read(path).with_context(|| format!("cannot read {}", path.display()))?;
    let mut display = board::display()?;
    display.clear(Rgb565::BLACK)?;
    bitmap::draw(&file[..], Point::zero(), &mut display)
        .with_context(|| format!("cannot show {}", path.display()))?;
    Ok(())
}

fn next_event<T: Touchscreen>(touch: &mut T) -> Result<Event, T::Error> {
    loop {
        match touch.poll()? {
            Some(event) => return Ok(event),
            None => thread::sleep(POLL_PERIOD),
        }
    }
}
