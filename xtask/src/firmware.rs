//! Every cross build.

use std::{path::Path, process::Command};

use crate::{
    command,
    cross::{self, CORTEX_M0, Cross},
};

const DRIVERS: [&str; 3] = ["ili9341", "stmpe610", "ft6206"];

/// Each target with what cargo is to do for it. The MSP430 stands for those with a 16-bit `usize`.
const TARGETS: [(&str, &str); 4] = [
    (CORTEX_M0, "build"),
    ("thumbv7em-none-eabihf", "build"),
    ("riscv32imc-unknown-none-elf", "build"),
    ("msp430-none-elf", "check"),
];

const DENY_WARNINGS: [&str; 3] = ["--", "-D", "warnings"];

pub(crate) fn run() -> anyhow::Result<()> {
    let root = crate::workspace_root();
    // All compilers first, so that a missing one is reported before minutes of building.
    let compilers = TARGETS.iter().map(|(target, _)| Cross::find(target));
    let compilers = compilers.collect::<anyhow::Result<Vec<_>>>()?;
    for (compiler, (target, subcommand)) in compilers.iter().zip(TARGETS) {
        println!(
            "drivers: {subcommand} for {target} with {}",
            compiler.version()?
        );
        let mut cargo = compiler.cargo(subcommand, root)?;
        cargo.args(DRIVERS.iter().flat_map(|name| ["--package", name]));
        command::run(cargo.arg("--all-features"))?;
    }
    println!("bench: lints");
    lint_for_cortex_m0(&root.join("bench"))?;
    rp2040(&root.join("examples").join("rp2040"))?;
    raspberry_pi(&root.join("examples").join("raspberry-pi"))
}

fn rp2040(folder: &Path) -> anyhow::Result<()> {
    println!("examples/rp2040: format, lints, build");
    let compiler = Cross::find(CORTEX_M0)?;
    command::run(host_cargo("fmt", folder).arg("--check"))?;
    lint_for_cortex_m0(folder)?;
    command::run(compiler.cargo("build", folder)?.arg("--release"))?;
    for binary in ["touchpaint", "bitmap"] {
        println!("wrote {}", compiler.artifact("release", binary).display());
    }
    Ok(())
}

/// In the profile of the builds, with which it then shares build scripts and macros.
fn lint_for_cortex_m0(folder: &Path) -> anyhow::Result<()> {
    let mut clippy = Cross::find(CORTEX_M0)?.cargo("clippy", folder)?;
    command::run(clippy.arg("--release").args(DENY_WARNINGS))
}

/// The program is plain Linux, so it is built for this machine, as it would be on the Pi itself.
fn raspberry_pi(folder: &Path) -> anyhow::Result<()> {
    command::run(host_cargo("fmt", folder).arg("--check"))?;
    if !cfg!(target_os = "linux") {
        println!("examples/raspberry-pi: not built, as it needs Linux");
        return Ok(());
    }
    println!("examples/raspberry-pi: format, lints, build");
    command::run(host_cargo("clippy", folder).args(DENY_WARNINGS))?;
    command::run(&mut host_cargo("build", folder))
}

fn host_cargo(subcommand: &str, folder: &Path) -> Command {
    let mut cargo = command::cargo(subcommand, folder);
    cargo.env("CARGO_TARGET_DIR", cross::target_dir());
    cargo
}
