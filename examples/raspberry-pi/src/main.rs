//! Adafruit's 2.8-inch touch shield on a Raspberry Pi. It has been compiled, not run on hardware.

mod board;
mod storage;
mod touch;

use std::{
    env, fs,
    io::{self, BufRead},
    path::Path,
};

use anyhow::{Context, bail, ensure};
use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use ili9341_demos::{
    bitmap, calibrate::Calibrate, graphicstest, paint::Paint, report, terminal::Terminal,
};
use ili9341_touch::Calibration;

use crate::{board::Display, touch::Touch};

const USAGE: &str = "graphicstest | report | touchpaint | calibrate | terminal | bitmap FILE";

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
        Some(("touchpaint" | "captouchpaint", [])) => paint(),
        Some(("calibrate", [])) => calibrate(&mut board::display()?, &mut Touch::find()?).map(drop),
        Some(("terminal", [])) => terminal(),
        Some(("bitmap", [file])) => bitmap(Path::new(file)),
        _ => bail!("usage: raspberry-pi {USAGE}"),
    }
}

fn paint() -> anyhow::Result<()> {
    let (mut display, mut touch) = (board::display()?, Touch::find()?);
    if touch.is_resistive() {
        let calibration = match storage::load()? {
            Some(stored) => stored,
            None => calibrate(&mut display, &mut touch)?,
        };
        touch.set_calibration(calibration);
    }
    let orientation = display.orientation();
    let mut paint = Paint::new(&mut display, orientation)?;
    loop {
        paint.handle(touch.next_event()?.0, &mut display)?;
    }
}

fn calibrate(display: &mut Display, touch: &mut Touch) -> anyhow::Result<Calibration> {
    ensure!(
        touch.is_resistive(),
        "the capacitive shield needs no calibration"
    );
    let (orientation, panel_size) = (display.orientation(), display.panel_size());
    let mut calibrate = Calibrate::new(display, orientation, panel_size)?;
    loop {
        let (event, sample) = touch.next_event()?;
        if let Some(calibration) = calibrate.handle(event, sample, display)? {
            storage::save(&calibration)?;
            println!("wrote {}", storage::FILE);
            return Ok(calibration);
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
