//! From the specs to a picture.

use std::{
    path::PathBuf,
    process::{self, Command},
};

use anyhow::Context;

use crate::{codegen, command, repository::workspace_root};

#[derive(Debug, clap::Args)]
pub(crate) struct Args {
    /// One of the demos in docs/demos.md.
    #[arg(default_value = "graphicstest")]
    name: String,
    /// Show it live in a window, with the mouse as the finger.
    #[arg(long)]
    window: bool,
}

pub(crate) fn run(args: &Args) -> anyhow::Result<()> {
    codegen::run(&codegen::Args::default())?;
    start(&args.name, args.window).map(drop)
}

/// Runs a demo, and returns the path of its picture.
pub(crate) fn picture(name: &str) -> anyhow::Result<PathBuf> {
    Ok(start(name, false)?.join(format!("{name}.png")))
}

/// Runs a demo, and returns the folder of its pictures.
fn start(name: &str, in_window: bool) -> anyhow::Result<PathBuf> {
    let folder = workspace_root().join("target").join("demo");
    let mut cargo = cargo("run", name, in_window);
    cargo.arg("--").arg(name).arg(&folder);
    cargo.args(in_window.then_some("--window"));
    if !cargo.status().context("cannot start cargo")?.success() {
        // Cargo or the demo has said why.
        process::exit(1);
    }
    Ok(folder)
}

/// A build of its own, so that the drivers are made from what has just been generated.
pub(crate) fn cargo(subcommand: &str, name: &str, in_window: bool) -> Command {
    let mut cargo = command::cargo(subcommand, workspace_root());
    cargo.args(["--package", "ili9341-demos"]);
    // Spares the other demos the builds of ratatui and of the fonts.
    cargo.args(["--no-default-features", "--features", "host"]);
    if ["instrument", "ratatui"].contains(&name) {
        cargo.args(["--features", name]);
    }
    if in_window {
        cargo.args(["--features", "window"]);
    }
    cargo
}
