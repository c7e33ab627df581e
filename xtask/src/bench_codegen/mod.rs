//! Measures the generator, and the cost of building what it writes.

mod ddsl;

use std::{fs, path::PathBuf, time::Duration};

use anyhow::Context;

use crate::{
    bench_decode::measure::children_usage,
    command::{self, cargo},
    repository::workspace_root,
};

const CHIP: &str = "ili9341";
const PEER_VERSION: &str = "2.2.0";

/// A build script that writes what the peer's own tool would.
const PEER_GENERATOR: &str = r#"
use device_driver_core::{CodegenTarget, CompileOptions, compile};
fn main() {
    let options = CompileOptions {
        general_options: Default::default(),
        mir_options: Default::default(),
        target: CodegenTarget::Rust(Default::default()),
    };
    let (code, _) = compile(include_str!("chip.ddsl"), options).unwrap();
    std::fs::write("generated.rs", code).unwrap();
}
"#;

#[derive(Debug, clap::Args)]
pub(crate) struct Args {
    /// Time the generator only, and leave out the clean builds, which take a few minutes.
    #[arg(long)]
    no_builds: bool,
    /// Time the clean builds only.
    #[arg(long, conflicts_with = "no_builds")]
    only_builds: bool,
}

pub(crate) fn run(args: &Args) -> anyhow::Result<()> {
    if !args.only_builds {
        let bench = [
            "--quiet",
            "--package",
            "ili9341-codegen",
            "--bench",
            "generate",
        ];
        command::run(cargo("bench", workspace_root()).args(bench))?;
    }
    if args.no_builds {
        return Ok(());
    }
    println!("\n| The ILI9341 by | Through | Clean build, CPU time | Its own crate alone |");
    println!("|---|---|---|---|");
    let (ours, peer) = (ours()?, peer()?);
    let [by_macro, checked_in] = [0, 1].map(|route| ours[route].div_duration_f64(peer[route]));
    println!(
        "\nShare of device-driver's time: {by_macro:.2} by macro, {checked_in:.2} checked in."
    );
    Ok(())
}

/// The times of clean builds by macro and from checked-in code.
fn ours() -> anyhow::Result<[Duration; 2]> {
    let dependency = |name: &str, features: &[&str]| {
        let path = workspace_root().join(name);
        format!(
            "{name} = {{ path = {path:?}, default-features = false, features = {features:?} }}\n"
        )
    };
    // The standard commands come from `mipi-dcs`, so both routes build them.
    let regs = dependency("ili9341-regs", &["mipi-dcs"]);
    let macros = regs.clone() + &dependency("ili9341-macros", &[]);
    let by_macro = Package::new(
        "ours_macro",
        &macros,
        &format!("ili9341_macros::include_spec!({CHIP:?});"),
    )?;
    let code = ili9341_codegen::rust(&ili9341_spec::load(CHIP)?.spec);
    let checked_in = Package::new("ours_checked_in", &regs, &code)?;
    Ok([
        by_macro.measure("Macro | Ours")?,
        checked_in.measure("Checked-in code | Ours")?,
    ])
}

fn peer() -> anyhow::Result<[Duration; 2]> {
    let dependency = |name: &str, options: &str| {
        format!("{name} = {{ version = \"={PEER_VERSION}\", {options} }}\n")
    };
    let chip = ili9341_spec::built_in_chip(CHIP).context("the chip is not built in")?;
    let source = ddsl::device(&chip)?;
    let macros = dependency("device-driver", "features = [\"macros\"]");
    let code = format!("device_driver::compile!(unstable_ddsl: {source:?});");
    let by_macro = Package::new("peer_macro", &macros, &code)?;
    let by_macro = by_macro.measure(&format!("Macro | device-driver {PEER_VERSION}"))?;

    // It has the same dependencies, which the shared target folder still holds.
    let core = dependency("device-driver-core", "features = []");
    let generator = Package::new(
        "peer_generator",
        &format!("{macros}[build-dependencies]\n{core}"),
        "",
    )?;
    fs::write(generator.folder.join("chip.ddsl"), source)?;
    fs::write(generator.folder.join("build.rs"), PEER_GENERATOR)?;
    generator.cargo("check", &[])?;
    let code = fs::read_to_string(generator.folder.join("generated.rs"))?;

    let runtime = dependency("device-driver", "default-features = false");
    let checked_in = Package::new("peer_checked_in", &runtime, &code)?;
    Ok([
        by_macro,
        checked_in.measure(&format!("Checked-in code | device-driver {PEER_VERSION}"))?,
    ])
}

/// A `no_std` library outside the workspace.
struct Package {
    name: &'static str,
    folder: PathBuf,
}

impl Package {
    fn new(name: &'static str, dependencies: &str, code: &str) -> anyhow::Result<Self> {
        let folder = workspace_root().join("target/bench-codegen").join(name);
        fs::create_dir_all(folder.join("src"))?;
        let manifest = format!(
            "[package]\nname = {name:?}\nedition = \"2024\"\n\n[workspace]\n\n[dependencies]\n{dependencies}\n"
        );
        fs::write(folder.join("Cargo.toml"), manifest)?;
        fs::write(folder.join("src/lib.rs"), format!("#![no_std]\n{code}\n"))?;
        let package = Self { name, folder };
        package.cargo("fetch", &[])?;
        Ok(package)
    }

    /// Prints a row, and gives the time of the clean build.
    fn measure(&self, label: &str) -> anyhow::Result<Duration> {
        let build = || {
            let before = children_usage()?.0;
            self.cargo("build", &["--offline"])?;
            anyhow::Ok(children_usage()?.0 - before)
        };
        self.cargo("clean", &[])?;
        let clean = build()?;
        self.cargo("clean", &["--package", self.name])?;
        println!("| {label} | {clean:.2?} | {:.2?} |", build()?);
        Ok(clean)
    }

    fn cargo(&self, subcommand: &str, args: &[&str]) -> anyhow::Result<()> {
        let mut cargo = cargo(subcommand, &self.folder);
        cargo
            .arg("--quiet")
            .args(args)
            .env("CARGO_TARGET_DIR", "../target");
        // Cargo builds no crate from git or a registry incrementally, and ours are here by path.
        cargo.env("CARGO_INCREMENTAL", "0");
        // A compiler cache would make a clean build unclean.
        command::run(cargo.env("RUSTC_WRAPPER", ""))
    }
}
