//! Whole times: the programs of `bench/rp2040` in the emulator, with their pictures compared.

use std::{collections::BTreeMap, fs, path::Path, time::Duration};

use anyhow::{Context, bail, ensure};
use ili9341_sim::{Image, Simulator, touch::Stmpe610};

use super::results::STANDARD_SCENES;
use crate::{
    command,
    cross::{CORTEX_M0, Cross},
    emulator::{self, Board, Mark, Options},
    repository::workspace_root,
};

/// The ten scenes in TFT_eSPI 2.5, measured once by the same method. No registry has it to build.
pub(super) const TFT_ESPI_MS: f64 = 328.0;

const PANEL: &str = "generic-ili9341";
const CYCLES_A_MILLISECOND: f64 = 125e3;
/// The functions that a profile lists.
const HOTTEST: usize = 6;

#[derive(Debug)]
pub(super) struct Scene {
    pub(super) name: String,
    pub(super) time: Duration,
    /// The part of it in which bits were on the wire.
    pub(super) wire_time: Duration,
    picture: Image,
}

/// One program's scenes, the ten standard ones first.
#[derive(Debug)]
pub(super) struct Timed(pub(super) Vec<Scene>);

impl Timed {
    /// The milliseconds of the ten standard scenes.
    pub(super) fn standard_ms(&self, of: fn(&Scene) -> Duration) -> f64 {
        ms(self.0.iter().take(STANDARD_SCENES).map(of).sum())
    }

    pub(super) fn scene(&self, name: &str) -> &Scene {
        let found = self.0.iter().find(|scene| scene.name == name);
        found.unwrap_or_else(|| panic!("no program drew `{name}`"))
    }
}

pub(super) fn ms(time: Duration) -> f64 {
    time.as_secs_f64() * 1e3
}

#[derive(Debug)]
pub(super) struct Times {
    pub(super) mipidsi: Timed,
    pub(super) portable: Timed,
    pub(super) dma: Timed,
    pub(super) shapes: Timed,
}

/// Builds the programs, copies them to `target/bench` and runs them.
pub(super) fn measure(profile: bool) -> anyhow::Result<Times> {
    emulator::install()?;
    let (root, cross) = (workspace_root(), Cross::find(CORTEX_M0)?);
    let mut cargo = cross.cargo("build", &root.join("bench").join("rp2040"))?;
    command::run(cargo.args(["--quiet", "--release"]))?;
    let folder = root.join("target").join("bench");
    fs::create_dir_all(&folder)?;
    let elf = |name: &str| {
        let (binary, copy) = (
            format!("rp2040-{name}"),
            folder.join(format!("rp2040-{name}.elf")),
        );
        fs::copy(cross.artifact("release", &binary), &copy)?;
        eprintln!("Running {}", copy.display());
        anyhow::Ok(copy)
    };

    random_drawing(&elf("random")?).context("the random-drawing test failed")?;
    let mipidsi = scenes(&elf("mipidsi")?, None, false).context("mipidsi failed")?;
    let ours = |name| {
        scenes(&elf(name)?, Some(&mipidsi), profile).with_context(|| format!("`{name}` failed"))
    };
    Ok(Times {
        portable: ours("portable")?,
        dma: ours("dma")?,
        shapes: ours("shapes")?,
        mipidsi,
    })
}

/// Runs the scenes. With a `peer`, each must give its picture and break no rule of the display.
fn scenes(elf: &Path, peer: Option<&Timed>, profile: bool) -> anyhow::Result<Timed> {
    let sim = Simulator::new(PANEL)?;
    let options = Options {
        watched: Some("SCENE"),
        profile,
        ..Options::default()
    };
    let mut board = Board::start(elf, &sim, &options)?;
    let mut scenes = Vec::new();
    // A breakpoint follows the standard scenes, and another the rest.
    for _ in 0..2 {
        while let Some(mark) = board.next_mark()? {
            let name = str::from_utf8(&mark.watched)?
                .trim_end_matches('\0')
                .to_owned();
            if let Some(peer) = peer
                && let Some(difference) = board.picture()?.diff(&peer.scene(&name).picture)
            {
                bail!("`{name}` is not mipidsi's picture: {difference}");
            }
            if profile {
                print_profile(&name, &mark, &board)?;
            }
            scenes.push(Scene {
                name,
                time: mark.time,
                wire_time: mark.wire_time,
                picture: sim.glass(),
            });
        }
    }
    let whole = peer.map_or(scenes.len() > STANDARD_SCENES, |peer| {
        scenes.len() == peer.0.len()
    });
    ensure!(whole, "it stopped after {} scenes", scenes.len());
    Ok(Timed(scenes))
}

fn print_profile(scene: &str, mark: &Mark, board: &Board) -> anyhow::Result<()> {
    let functions = board.elf().functions()?;
    let mut totals = BTreeMap::<_, [f64; 2]>::new();
    for &[address, idle, busy] in &mark.profile {
        let total = totals.entry(functions.at(address)).or_default();
        total[0] += f64::from(idle) / CYCLES_A_MILLISECOND;
        total[1] += f64::from(busy) / CYCLES_A_MILLISECOND;
    }
    let mut totals = Vec::from_iter(totals);
    totals.sort_by(|(_, a), (_, b)| (b[0] + b[1]).total_cmp(&(a[0] + a[1])));
    eprintln!(
        "  {scene}, {:.1} ms: with the wire idle + with it busy",
        ms(mark.time)
    );
    for (function, [idle, busy]) in totals
        .into_iter()
        .take(HOTTEST)
        .filter(|(_, [idle, busy])| idle + busy >= 0.1)
    {
        eprintln!("    {idle:6.1} + {busy:5.1}  {function}");
    }
    Ok(())
}

/// Checks the glass against the picture that the firmware keeps in its RAM.
fn random_drawing(elf: &Path) -> anyhow::Result<()> {
    let sim = Simulator::new(PANEL)?;
    let touch = Stmpe610::new(&sim.clock());
    let options = Options {
        touch: Some(&touch),
        watched: Some("PAPER"),
        profile: false,
    };
    let mut board = Board::start(elf, &sim, &options)?;
    let mut rounds = 0;
    while let Some(mark) = board.next_mark()? {
        let (glass, paper) = (board.picture()?.to_rgb565(), mark.watched.as_chunks().0);
        let (width, height) = glass.size();
        let expected = Image::from_fn(width, height, |x, y| {
            let index = usize::from(y) * usize::from(width) + usize::from(x);
            Image::rgb565(u16::from_le_bytes(paper[index]))
        });
        if let Some(difference) = glass.diff(&expected) {
            bail!("in round {rounds}, {difference}");
        }
        rounds += 1;
    }
    ensure!(rounds > 0, "the firmware drew nothing");
    let misuses = touch.misuses();
    ensure!(misuses.is_empty(), "the STMPE610 was misused: {misuses:?}");
    Ok(())
}
