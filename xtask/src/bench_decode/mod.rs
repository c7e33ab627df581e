//! Measures `ili9341-cli decode` on long captures, beside sigrok-cli's SPI decoder.

mod capture;
pub(crate) mod measure;

use std::{
    env,
    ffi::OsString,
    fs,
    path::{Path, PathBuf},
    process::Command,
};

use anyhow::{Context, ensure};

use self::{
    capture::{CHUNK_SAMPLES, Chunk},
    measure::Usage,
};
use crate::{command, repository::workspace_root};

const CHIP: &str = "ili9341";
/// Copies of a chunk in 100 million samples.
const COPIES: usize = 100_000_000 / CHUNK_SAMPLES;
/// Seconds after which one of our own runs has surely hung.
const HUNG: u64 = 1000;

#[derive(Debug, clap::Args)]
pub(crate) struct Args {
    /// Seconds after which sigrok-cli is stopped; it needs minutes to finish.
    #[arg(long, default_value_t = 60)]
    limit: u64,
    /// A program to measure.
    #[arg(last = true, hide = true)]
    command: Vec<OsString>,
}

struct Bench {
    tool: PathBuf,
    folder: PathBuf,
}

pub(crate) fn run(args: &Args) -> anyhow::Result<()> {
    if let Some((program, rest)) = args.command.split_first() {
        return measure::serve(program, rest, args.limit);
    }
    let bench = Bench::build()?;
    let chip = ili9341_spec::built_in_chip(CHIP).context("the chip is not built in")?;
    let (frames, dots) = (Chunk::new(&chip, (240, 320))?, Chunk::new(&chip, (1, 1))?);

    println!(
        "| Capture | Samples | File | Wall time | CPU time | Peak memory |\n|---|---|---|---|---|---|"
    );
    bench.decode(
        "`.sr`, full frames of noise",
        &frames,
        COPIES,
        Chunk::save_session,
    )?;
    bench.sigrok(&frames, args.limit)?;
    bench.decode(
        "The same, ten times as long",
        &frames,
        10 * COPIES,
        Chunk::save_session,
    )?;
    bench.decode(
        "`.sr`, a window for each pixel",
        &dots,
        COPIES,
        Chunk::save_session,
    )?;
    bench.decode(
        "CSV, full frames of noise",
        &frames,
        COPIES,
        Chunk::save_csv,
    )?;
    bench.decode(
        "VCD, full frames of noise",
        &frames,
        COPIES,
        Chunk::save_vcd,
    )?;
    fs::remove_dir_all(&bench.folder)?;
    Ok(())
}

impl Bench {
    fn build() -> anyhow::Result<Self> {
        let root = workspace_root();
        let target =
            env::var_os("CARGO_TARGET_DIR").map_or(root.join("target"), |it| root.join(it));
        let mut build = command::cargo("build", root);
        build.args(["--quiet", "--release", "--package", "ili9341-cli"]);
        command::run(build.arg("--target-dir").arg(&target))?;
        let folder = target.join("bench-decode");
        fs::create_dir_all(&folder)?;
        let tool = target.join("release/ili9341-cli");
        Ok(Self { tool, folder })
    }

    fn capture(&self) -> PathBuf {
        self.folder.join("capture")
    }

    fn decode(
        &self,
        label: &str,
        chunk: &Chunk,
        copies: usize,
        save: fn(&Chunk, &Path, usize) -> anyhow::Result<()>,
    ) -> anyhow::Result<()> {
        save(chunk, &self.capture(), copies)?;
        let mut command = Command::new(&self.tool);
        command.args(["decode", "--chip", CHIP, "--assume", "3A 55", "--png"]);
        command
            .arg(self.folder.join("glass.png"))
            .arg(self.capture());
        let (usage, report) = self.measure(&command, HUNG)?;
        let totals = report.lines().last().unwrap_or_default();
        let expected = format!("{} commands", chunk.commands * copies);
        ensure!(
            totals.starts_with(&expected),
            "{label}: {totals:?} is not {expected}"
        );
        self.row(label, copies, &usage)
    }

    /// Runs on the capture that was decoded last.
    fn sigrok(&self, chunk: &Chunk, limit: u64) -> anyhow::Result<()> {
        let mut command = Command::new("sigrok-cli");
        command.args([
            "-P",
            "spi:clk=SCLK:mosi=MOSI:cs=CS",
            "-A",
            "spi=mosi-data",
            "-i",
        ]);
        let (usage, report) = self.measure(command.arg(self.capture()), limit)?;
        let (done, all) = (report.lines().count(), chunk.bytes * COPIES);
        ensure!(
            done > 0 && (done == all || !usage.finished),
            "sigrok-cli gave {done} of {all} bytes"
        );
        let label = match usage.finished {
            true => "The same, by sigrok-cli".into(),
            false => format!("The same, by sigrok-cli, stopped at {} %", done * 100 / all),
        };
        self.row(&label, COPIES, &usage)
    }

    fn measure(&self, command: &Command, limit: u64) -> anyhow::Result<(Usage, String)> {
        let output = self.folder.join("output");
        let usage = measure::run(command, limit, &output)?;
        Ok((usage, fs::read_to_string(output)?))
    }

    fn row(&self, label: &str, copies: usize, usage: &Usage) -> anyhow::Result<()> {
        println!(
            "| {label} | {} million | {:.1} MB | {:.2} s | {:.2} s | {:.1} MiB |",
            copies * CHUNK_SAMPLES / 1_000_000,
            fs::metadata(self.capture())?.len() as f64 / 1e6,
            usage.wall_seconds,
            usage.cpu_seconds,
            usage.peak_mib
        );
        Ok(())
    }
}
