//! The demos on the simulator, with scripted fingers and files in place of a person's.

mod card;
#[cfg(feature = "instrument")]
mod instrument;
mod shield;
mod strokes;

use std::{format, vec::Vec};

use anyhow::{Context, bail, ensure};
use embedded_graphics::prelude::*;
use ft6206::Ft6206;
use ili9341::{Rotation, panels::AdafruitShield28};
use ili9341_sim::{
    Severity,
    touch::{self, Finger},
};
use ili9341_touch::Touchscreen;

pub use self::{
    card::{Card, bmp_file},
    shield::{Device, Display, Shield},
};
use crate::{
    bitmap, calibrate::Calibrate, graphicstest, paint::Paint, scenery, terminal::Terminal, theme,
};

type Demo = fn(&mut Shield) -> anyhow::Result<()>;

const DEMOS: [(&str, Rotation, Demo); 8] = [
    ("graphicstest", Rotation::Deg0, graphicstest),
    ("touchpaint", Rotation::Deg0, touchpaint),
    ("captouchpaint", Rotation::Deg90, captouchpaint),
    ("calibrate", Rotation::Deg0, calibrate),
    ("bitmap", Rotation::Deg0, bitmap),
    ("terminal", Rotation::Deg0, terminal),
    ("instrument", Rotation::Deg90, instrument),
    ("ratatui", Rotation::Deg90, ratatui),
];

/// The names that [`run`] takes.
pub fn names() -> impl Iterator<Item = &'static str> {
    DEMOS.into_iter().map(|(name, ..)| name)
}

/// Runs a demo to its end, and returns the shield as it was left.
///
/// # Errors
///
/// If there is no such demo, if it fails, or if it breaks a rule of the display's datasheet.
pub fn run(name: &str) -> anyhow::Result<Shield> {
    let (rotation, demo) = find(name)?;
    let mut shield = Shield::new(rotation)?;
    demo(&mut shield).with_context(|| format!("`{name}` failed"))?;
    let mut findings = shield.sim.findings().into_iter();
    if let Some(finding) = findings.find(|finding| finding.severity == Severity::Error) {
        bail!("`{name}` broke a rule of the display: {finding}");
    }
    Ok(shield)
}

/// Runs a demo in a window until that is closed, with the mouse in place of the scripted finger.
/// The key S saves pictures in `folder`.
///
/// # Errors
///
/// If there is no such demo or no display server, or if the demo fails.
#[cfg(feature = "window")]
pub fn run_in_window(name: &str, folder: &std::path::Path) -> anyhow::Result<()> {
    let (rotation, demo) = find(name)?;
    let window = ili9341_sim::window::Window::new(&Shield::simulator()?);
    Ok(window.title(name).folder(folder).run(move |sim, mouse| {
        let mut shield = Shield::on(sim.clone(), rotation)?;
        shield.mouse = Some(mouse.clone());
        Ok(demo(&mut shield)?)
    })?)
}

fn find(name: &str) -> anyhow::Result<(Rotation, Demo)> {
    match DEMOS.into_iter().find(|demo| demo.0 == name) {
        Some((_, rotation, demo)) => Ok((rotation, demo)),
        None => bail!(
            "there is no demo `{name}`; choose from {}",
            names().collect::<Vec<_>>().join(", ")
        ),
    }
}

/// Shows the paint program, lets `script` queue its strokes, and paints until `finger` is done.
/// In a window the mouse paints instead.
///
/// # Errors
///
/// If the display or the touch controller fails.
pub fn paint(
    shield: &mut Shield,
    touch: &mut impl Touchscreen<Error: Send + Sync + 'static>,
    finger: &Finger,
    script: impl FnOnce(&Finger),
) -> anyhow::Result<()> {
    let orientation = shield.display.orientation();
    let mut paint = Paint::new(&mut shield.display, orientation)?;
    if !shield.is_live() {
        script(finger);
    }
    shield.play(finger, touch, |event, _, display| {
        Ok(paint.handle(event, display)?)
    })
}

fn graphicstest(shield: &mut Shield) -> anyhow::Result<()> {
    Ok(graphicstest::draw(&mut shield.display)?)
}

fn touchpaint(shield: &mut Shield) -> anyhow::Result<()> {
    let chip = touch::Stmpe610::new(&shield.sim.clock());
    let mut touch = shield.attach(&chip)?;
    let screen = strokes::Screen::of(&shield.display);
    paint(shield, &mut touch, &chip.finger(), |finger| {
        strokes::flower(screen, finger)
    })?;
    let misuses = chip.misuses();
    ensure!(misuses.is_empty(), "the STMPE610 was misused: {misuses:?}");
    Ok(())
}

fn captouchpaint(shield: &mut Shield) -> anyhow::Result<()> {
    let chip = touch::Ft6206::new(&shield.sim.clock());
    let mut touch = Ft6206::new(chip.i2c(), ft6206::Config::for_panel::<AdafruitShield28>())?;
    let screen = strokes::Screen::of(&shield.display);
    paint(shield, &mut touch, &chip.finger(), |finger| {
        strokes::ribbons(screen, [finger, &chip.second_finger()]);
    })
}

fn calibrate(shield: &mut Shield) -> anyhow::Result<()> {
    // A touch panel that was glued on askew.
    let chip = touch::Stmpe610::new(&shield.sim.clock())
        .with_sheet(|x, y| (520.0 + 13.6 * x - 0.7 * y, 260.0 + 0.9 * x + 10.9 * y));
    let (mut touch, finger) = (shield.attach(&chip)?, chip.finger());
    let (orientation, panel_size) = (shield.display.orientation(), shield.display.panel_size());
    let mut calibrate = Calibrate::new(&mut shield.display, orientation, panel_size)?;
    if !shield.is_live() {
        for cross in calibrate.targets() {
            finger.on_screen(&shield.sim).tap(cross);
        }
    }
    shield.play(&finger, &mut touch, |event, touch, display| {
        calibrate.handle(event, touch.event_sample(), display)?;
        Ok(())
    })?;
    ensure!(
        calibrate.waiting_at().is_none(),
        "the presses gave no calibration"
    );
    Ok(())
}

fn bitmap(shield: &mut Shield) -> anyhow::Result<()> {
    const NAME: &str = "SUNSET.BMP";
    let size = shield.display.size();
    let card = Card::with_file(NAME, &bmp_file(size, |at| scenery::color_at(at, size)))?;
    bitmap::draw_from_card(card, NAME, Point::zero(), &mut shield.display)?;
    Ok(())
}

fn terminal(shield: &mut Shield) -> anyhow::Result<()> {
    let mut terminal = Terminal::new(&mut shield.display, "terminal")?;
    for number in 2..=71_u32 {
        let factor = (2..number).find(|factor| number % factor == 0);
        let (color, verdict) = match factor {
            Some(factor) => (theme::MUTED, format!("= {factor} × {}", number / factor)),
            None => (theme::GREEN, "is prime".into()),
        };
        terminal.set_color(color);
        terminal.print(&format!(" {number}\t{verdict}\n"))?;
    }
    terminal.set_color(theme::YELLOW);
    Ok(terminal.print("The chip scrolls these rows itself, and a long line wraps.\n> _")?)
}

#[cfg(feature = "instrument")]
use self::instrument::run as instrument;

#[cfg(not(feature = "instrument"))]
fn instrument(_: &mut Shield) -> anyhow::Result<()> {
    bail!("it needs the feature `instrument`")
}

#[cfg(feature = "ratatui")]
fn ratatui(shield: &mut Shield) -> anyhow::Result<()> {
    Ok(crate::dashboard::run(&mut shield.display, 58..=60)?)
}

#[cfg(not(feature = "ratatui"))]
fn ratatui(_: &mut Shield) -> anyhow::Result<()> {
    bail!("it needs the feature `ratatui`")
}
