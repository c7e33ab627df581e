//! Every cross build: the drivers, and each project under `examples/`.
//!
//! Only the RP2040's programs are run, so only they are optimised.

use std::{path::Path, process::Command};

use clap::builder::PossibleValuesParser;

use crate::{
    command,
    cross::{CORTEX_M0, Cross},
    repository::workspace_root,
};

const CORTEX_M4: &str = "thumbv7em-none-eabihf";
const RISC_V: &str = "riscv32imc-unknown-none-elf";
const RISC_V_ATOMIC: &str = "riscv32imac-unknown-none-elf";
/// Stands for the targets whose `usize` has 16 bits.
const MSP430: &str = "msp430-none-elf";
const RASPBERRY_PI: &str = "aarch64-unknown-linux-gnu";

const DRIVERS: [&str; 4] = ["ili9341", "ili9341-touch", "stmpe610", "ft6206"];

/// A name, and what builds it.
type Part = (&'static str, fn(&Path) -> anyhow::Result<()>);

const PARTS: [Part; 8] = [
    ("drivers", drivers),
    ("bench", lint_benchmarks),
    ("rp2040", rp2040),
    ("stm32", |folder| board(folder, CORTEX_M4)),
    ("esp32c3", |folder| board(folder, RISC_V)),
    ("esp32c6", |folder| board(folder, RISC_V_ATOMIC)),
    ("raspberry-pi", raspberry_pi),
    ("slint", slint),
];

#[derive(Debug, clap::Args)]
pub(crate) struct Args {
    /// What to build. All of them by default.
    #[arg(value_parser = PossibleValuesParser::new(PARTS.map(|(name, _)| name)))]
    parts: Vec<String>,
}

pub(crate) fn run(args: &Args) -> anyhow::Result<()> {
    for (name, build) in PARTS {
        if args.parts.is_empty() || args.parts.iter().any(|part| part == name) {
            println!("building {name}");
            build(&workspace_root().join("examples").join(name))?;
        }
    }
    Ok(())
}

/// In the boards' profile, so that each target's `core` is built once.
fn drivers(_: &Path) -> anyhow::Result<()> {
    for (target, subcommand) in [
        (CORTEX_M0, "build"),
        (CORTEX_M4, "build"),
        (RISC_V, "build"),
        (MSP430, "check"),
    ] {
        let mut cargo = Cross::find(target)?.cargo(subcommand, workspace_root())?;
        cargo.args(DRIVERS.iter().flat_map(|name| ["--package", name]));
        command::run(cargo.args(["--quiet", "--all-features"]))?;
    }
    Ok(())
}

/// The benchmarks build their own programs, so this only lints them.
fn lint_benchmarks(_: &Path) -> anyhow::Result<()> {
    for folder in ["bench", "bench/rp2040", "bench/device"] {
        lint_for_cortex_m0(&workspace_root().join(folder))?;
    }
    Ok(())
}

/// In the release profile, whose macros and build scripts the programs need anyway.
fn lint_for_cortex_m0(folder: &Path) -> anyhow::Result<()> {
    let mut clippy = Cross::with_clippy(CORTEX_M0)?.cargo("clippy", folder)?;
    command::run(clippy.args(["--quiet", "--locked", "--release", "--", "-D", "warnings"]))
}

/// Clippy would compile other code than rustc does, and `emulate` would have to build it again.
fn rp2040(folder: &Path) -> anyhow::Result<()> {
    lint_for_cortex_m0(folder)?;
    let mut cargo = Cross::find(CORTEX_M0)?.cargo("build", folder)?;
    command::run(cargo.args(["--quiet", "--locked", "--release"]))
}

fn board(folder: &Path, target: &'static str) -> anyhow::Result<()> {
    let cargo = Cross::with_clippy(target)?.cargo("build", folder)?;
    command::run(&mut linted(cargo))
}

fn raspberry_pi(folder: &Path) -> anyhow::Result<()> {
    let mut cargo = linted(Cross::with_clippy(RASPBERRY_PI)?.cargo("build", folder)?);
    if !cfg!(all(target_arch = "aarch64", target_os = "linux")) {
        const LINKER: &str = "CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_LINKER";
        let linker = std::env::var_os(LINKER);
        cargo.env(LINKER, linker.unwrap_or("aarch64-linux-gnu-gcc".into()));
    }
    command::run(&mut cargo)
}

/// The test takes the firmware's compiler and profile, so that Slint's compiler is built once.
fn slint(folder: &Path) -> anyhow::Result<()> {
    let compiler = Cross::with_clippy(CORTEX_M0)?.with_alloc();
    let build = compiler.cargo("build", folder)?;
    command::run(linted(build).args(["--features", "pico"]))?;
    command::run(&mut linted(compiler.cargo_for_host("test", folder)?))
}

/// Has clippy compile the project's own code. `cargo clippy` would check every HAL a second time.
fn linted(mut cargo: Command) -> Command {
    cargo
        .args(["--quiet", "--locked"])
        .env("RUSTC_WORKSPACE_WRAPPER", "clippy-driver")
        .env("CLIPPY_ARGS", "-Dwarnings");
    cargo
}
