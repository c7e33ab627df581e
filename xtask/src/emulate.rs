//! The programs of `examples/rp2040`, as users flash them, on an emulated Pico with the shield.

use std::{fs, path::Path, time::Duration};

use anyhow::{Context, bail, ensure};
use ili9341_sim::{Image, Simulator, touch::Stmpe610};

use crate::{
    command,
    cross::{CORTEX_M0, Cross},
    demo,
    emulator::{self, Board, Options},
    repository::workspace_root,
};

/// The longest that the shield's APX803 supervisor holds the display in reset after power-on.
const RESET_HELD: Duration = Duration::from_millis(280);

type Point = (u16, u16);

/// Where the calibration shows its crosses.
const CROSSES: [Point; 5] = [(30, 40), (210, 40), (210, 280), (30, 280), (120, 160)];

/// The finger paints a house. Each stroke has the place of its ink in the toolbar, and its corners.
const STROKES: [(u16, &[Point]); 4] = [
    (3, &[(60, 170), (60, 270), (180, 270), (180, 170)]),
    (0, &[(40, 160), (120, 80), (200, 160), (40, 160)]),
    (1, &[(105, 260), (105, 210), (135, 210), (135, 260)]),
    (
        2,
        &[(10, 300), (65, 285), (120, 305), (175, 285), (230, 300)],
    ),
];
const LEG_TIME: Duration = Duration::from_millis(150);
const TOOLBAR_HEIGHT: u16 = 40;
const BUTTON_WIDTH: u16 = 34;
/// The paint demo's brush, and how far its centre may be from the finger.
const BRUSH_RADIUS: f64 = 2.5;
const TOLERANCE: f64 = 1.5;

pub(crate) fn run() -> anyhow::Result<()> {
    let root = workspace_root();
    emulator::install()?;
    let cross = Cross::find(CORTEX_M0)?;
    let mut cargo = cross.cargo("build", &root.join("examples").join("rp2040"))?;
    cargo.arg("--release");
    command::run(cargo.args(["--bin", "graphicstest", "--bin", "touchpaint"]))?;

    let folder = root.join("target").join("emulate");
    fs::create_dir_all(&folder)?;
    for (name, check) in [
        ("graphicstest", graphicstest as Check),
        ("touchpaint", touchpaint),
    ] {
        let sim = Simulator::builder("adafruit-shield-28")?;
        let sim = sim.reset_held_for(RESET_HELD).build();
        let outcome = check(&cross.artifact("release", name), &sim);
        // The picture helps most when the check has failed.
        let picture = folder.join(format!("{name}.png"));
        sim.glass().save_png(&picture)?;
        println!(
            "wrote {} after {:.2?} of emulated time",
            picture.display(),
            sim.now()
        );
        outcome.with_context(|| format!("`{name}` failed in the emulator"))?;
    }
    Ok(())
}

type Check = fn(&Path, &Simulator) -> anyhow::Result<()>;

fn graphicstest(elf: &Path, sim: &Simulator) -> anyhow::Result<()> {
    let expected = Image::load_png(demo::picture("graphicstest")?)?;
    let mut board = Board::start(elf, sim, &Options::default())?;
    board.run_until(|asleep| asleep)?;
    sim.finish();
    match board.picture()?.diff(&expected) {
        Some(difference) => bail!("the picture is not the host demo's: {difference}"),
        None => Ok(()),
    }
}

fn touchpaint(elf: &Path, sim: &Simulator) -> anyhow::Result<()> {
    // The sheet lies askew, so the strokes are right only after the firmware's calibration.
    let touch = Stmpe610::new(&sim.clock())
        .with_sheet(|x, y| (520.0 + 13.6 * x - 0.7 * y, 260.0 + 0.9 * x + 10.9 * y));
    let options = Options {
        touch: Some(&touch),
        ..Options::default()
    };
    let (mut board, finger) = (Board::start(elf, sim, &options)?, touch.finger());
    let wait_for = |board: &mut Board, what: &str, shows: &dyn Fn(&Image) -> bool| {
        let mut ticks = 0;
        let waited = board.run_until(|asleep| {
            ticks += 1;
            ticks % 50 == 0 && asleep && finger.is_done() && shows(&sim.glass())
        });
        waited.with_context(|| format!("while waiting for {what}"))
    };

    for (x, y) in CROSSES {
        wait_for(&mut board, "a yellow cross", &|glass| {
            let [red, green, blue] = glass.pixel(x, y);
            red > 200 && green > 150 && blue < 100
        })?;
        finger.tap((x, y));
    }
    wait_for(&mut board, "the toolbar", &|glass| {
        glass.pixel(0, 0) != glass.pixel(0, TOOLBAR_HEIGHT)
    })?;
    for (ink, corners) in STROKES {
        finger.tap(swatch(ink)).stroke(corners, LEG_TIME);
    }
    wait_for(&mut board, "the last stroke", &|_| true)?;

    let misuses = touch.misuses();
    ensure!(misuses.is_empty(), "the STMPE610 was misused: {misuses:?}");
    check_painting(&board.picture()?)
}

fn swatch(ink: u16) -> Point {
    (BUTTON_WIDTH * ink + BUTTON_WIDTH / 2, TOOLBAR_HEIGHT / 2)
}

/// Every pixel under the finger has its stroke's ink, and every pixel away from it has none.
fn check_painting(glass: &Image) -> anyhow::Result<()> {
    let (width, height) = glass.size();
    let paper = glass.pixel(0, TOOLBAR_HEIGHT);
    for (x, y) in (TOOLBAR_HEIGHT..height).flat_map(|y| (0..width).map(move |x| (x, y))) {
        let legs = STROKES.iter().flat_map(|&(ink, corners)| {
            corners
                .windows(2)
                .map(move |leg| (distance((x, y), leg[0], leg[1]), ink))
        });
        let (distance, ink) = legs
            .min_by(|a, b| a.0.total_cmp(&b.0))
            .context("no stroke")?;
        let ink = glass.pixel(swatch(ink).0, swatch(ink).1);
        ensure!(ink != paper, "the toolbar has no inks");
        let found = glass.pixel(x, y);
        let right = (found == ink && distance <= BRUSH_RADIUS + TOLERANCE)
            || (found == paper && distance >= BRUSH_RADIUS - TOLERANCE);
        ensure!(
            right,
            "({x}, {y}), {distance:.1} pixels from the finger's path, is {found:02X?}"
        );
    }
    Ok(())
}

/// From `point` to the line between `start` and `end`.
fn distance(point: Point, start: Point, end: Point) -> f64 {
    let from_start = |(x, y): Point| {
        (
            f64::from(x) - f64::from(start.0),
            f64::from(y) - f64::from(start.1),
        )
    };
    let ((x, y), (dx, dy)) = (from_start(point), from_start(end));
    let along = ((x * dx + y * dy) / (dx * dx + dy * dy)).clamp(0.0, 1.0);
    (x - along * dx).hypot(y - along * dy)
}
