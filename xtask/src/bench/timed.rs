//! Whole times: the programs of `bench/rp2040` in the emulator, with their pictures compared.

use std::{
    collections::BTreeMap,
    fs,
    path::{Path, PathBuf},
    time::Duration,
};

use anyhow::{Context, bail, ensure};
use ili9341_sim::{Image, Simulator, touch::Stmpe610};

use super::{
    kept::Kept,
    programs::{PROGRAMS, Program, Suite},
    results::STANDARD_SCENES,
};
use crate::{
    command,
    cross::{CORTEX_M0, Cross},
    emulator::{self, Board, Elf, Mark, Options},
    repository::workspace_root,
};

/// The ten scenes in TFT_eSPI 2.5, measured once by the same method. No registry has it to build.
pub(super) const TFT_ESPI_MS: f64 = 328.0;

const PANEL: &str = "generic-ili9341";
const CYCLES_A_MILLISECOND: f64 = 125e3;
/// The functions that a profile lists.
const HOTTEST: usize = 12;

#[derive(Debug)]
pub(super) struct Scene {
    pub(super) name: String,
    pub(super) time: Duration,
    /// The part of it in which bits were on the wire.
    pub(super) wire_time: Duration,
    pub(super) picture: Image,
}

/// One program's scenes. One that is named `SCENE/WAY` gives the picture of `SCENE` in another way.
#[derive(Debug)]
pub(super) struct Timed(pub(super) Vec<Scene>);

impl Timed {
    pub(super) fn scene(&self, name: &str) -> Option<&Scene> {
        self.0.iter().find(|scene| scene.name == name)
    }

    /// The scene that has the same picture as another program's scene `name`.
    pub(super) fn peer_of(&self, name: &str) -> Option<&Scene> {
        self.scene(name.split('/').next()?)
    }
}

pub(super) fn ms(time: Duration) -> f64 {
    time.as_secs_f64() * 1e3
}

/// The programs that were run.
#[derive(Debug, Default)]
pub(super) struct Times(pub(super) Vec<(&'static Program, Timed)>);

impl Times {
    pub(super) fn get(&self, name: &str) -> Option<&Timed> {
        let found = self.0.iter().find(|(program, _)| program.name == name);
        found.map(|(_, run)| run)
    }

    /// mipidsi's run of the suite.
    pub(super) fn peer(&self, suite: Suite) -> Option<&Timed> {
        self.get(suite.peer()?)
    }

    /// The scenes that count towards the suite's sum.
    pub(super) fn summed(&self, suite: Suite) -> Vec<&str> {
        let count = match suite {
            Suite::Ten => STANDARD_SCENES,
            Suite::Real | Suite::Instrument => usize::MAX,
        };
        let scenes = self.peer(suite).into_iter().flat_map(|run| &run.0);
        scenes.take(count).map(|scene| &*scene.name).collect()
    }

    /// The suite's sum in milliseconds, if `program` drew all its scenes.
    pub(super) fn sum(&self, program: &str, suite: Suite, of: Measure) -> Option<f64> {
        let (run, names) = (self.get(program)?, self.summed(suite));
        names
            .iter()
            .map(|name| Some(ms(of(run.scene(name)?))))
            .sum()
    }
}

/// One of a scene's two times.
pub(super) type Measure = fn(&Scene) -> Duration;

/// What to run. The default is everything.
#[derive(Debug, Default)]
pub(super) struct Choice<'a> {
    /// If it names any program, mipidsi's figures come from an earlier run where there is one.
    pub(super) programs: &'a [String],
    /// The start of the scenes' names.
    pub(super) scenes: &'a str,
    pub(super) profile: bool,
}

/// The programs that check random drawing, and are not timed.
pub(super) const RANDOM: [&str; 2] = ["random", "random-behind"];

/// Builds the programs, copies them to `target/bench` and runs them.
pub(super) fn measure(choice: &Choice) -> anyhow::Result<Times> {
    emulator::install()?;
    let cross = Cross::find(CORTEX_M0)?;
    let is_chosen = |name: &str| {
        choice.programs.is_empty() || choice.programs.iter().any(|chosen| chosen == name)
    };
    if choice.programs.is_empty() {
        build(&cross, "*")?;
    }
    for name in RANDOM.into_iter().filter(|name| is_chosen(name)) {
        random_drawing(&elf(&cross, name, "")?).with_context(|| format!("`{name}` failed"))?;
    }

    let mut times = Times::default();
    for program in PROGRAMS {
        let (name, suite) = (program.name, program.suite);
        let is_needed = |other: &Program| other.suite == suite && is_chosen(other.name);
        let run = if program.is_peer() && PROGRAMS.iter().any(is_needed) {
            let kept = Kept::of(name, &cross.version()?)?;
            match kept.load().filter(|_| !is_chosen(name)) {
                Some(run) => run,
                None => {
                    let run = scenes(&elf(&cross, name, "")?, program, None, false);
                    let run = run.context("mipidsi failed")?;
                    kept.save(&run)?;
                    run
                }
            }
        } else if is_chosen(name) {
            // Where scenes draw over each other, leaving some out changes the picture.
            let is_comparable = suite == Suite::Real || choice.scenes.is_empty();
            let peer = times.peer(suite).filter(|_| is_comparable);
            scenes(
                &elf(&cross, name, choice.scenes)?,
                program,
                peer,
                choice.profile,
            )
            .with_context(|| format!("`{name}` failed"))?
        } else {
            continue;
        };
        times.0.push((program, run));
    }
    Ok(times)
}

fn build(cross: &Cross, name: &str) -> anyhow::Result<()> {
    let mut cargo = cross.cargo("build", &workspace_root().join("bench").join("rp2040"))?;
    command::run(cargo.args(["--quiet", "--release", "--bin", &format!("rp2040-{name}")]))
}

/// Builds a program, and returns a copy that draws only the scenes whose names start with `scenes`.
fn elf(cross: &Cross, name: &str, scenes: &str) -> anyhow::Result<PathBuf> {
    build(cross, name)?;
    let folder = workspace_root().join("target").join("bench");
    fs::create_dir_all(&folder)?;
    let mut elf = Elf::read(&cross.artifact("release", &format!("rp2040-{name}")))?;
    let mut copy = folder.join(format!("rp2040-{name}.elf"));
    if !scenes.is_empty() {
        elf.overwrite("CHOSEN", scenes.as_bytes())?;
        copy.set_extension("part.elf");
    }
    elf.write(&copy)?;
    eprintln!("Running {}", copy.display());
    Ok(copy)
}

/// Runs the scenes. Ours must break no rule of the display, and give the pictures of `peer`.
fn scenes(
    elf: &Path,
    program: &Program,
    peer: Option<&Timed>,
    profile: bool,
) -> anyhow::Result<Timed> {
    let sim = Simulator::new(PANEL)?;
    let options = Options {
        watched: Some("SCENE"),
        profile,
        ..Options::default()
    };
    let mut board = Board::start(elf, &sim, &options)?;
    let mut scenes = Vec::new();
    let breakpoints = if program.suite == Suite::Ten { 2 } else { 1 };
    for _ in 0..breakpoints {
        while let Some(mark) = board.next_mark()? {
            let name = str::from_utf8(&mark.watched)?
                .trim_end_matches('\0')
                .to_owned();
            let picture = match program.is_peer() {
                true => sim.glass(),
                false => board.picture()?,
            };
            if let Some(peer) = peer {
                let expected = peer.peer_of(&name);
                let expected = expected.with_context(|| format!("mipidsi has no `{name}`"))?;
                if let Some(difference) = picture.diff(&expected.picture) {
                    bail!("`{name}` is not mipidsi's picture: {difference}");
                }
            }
            if profile {
                print_profile(&name, &mark, &board)?;
            }
            scenes.push(Scene {
                name,
                time: mark.time,
                wire_time: mark.wire_time,
                picture,
            });
        }
    }
    ensure!(!scenes.is_empty(), "it drew no scene");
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
