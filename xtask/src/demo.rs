//! From the specs to a picture.

use std::{path::PathBuf, process};

use anyhow::Context;

use crate::{codegen, command, repository::workspace_root};

#[derive(Debug, clap::Args)]
pub(crate) struct Args {
    /// One of the demos in docs/demos.md.
    #[arg(default_value = "graphicstest")]
    name: String,
}

pub(crate) fn run(args: &Args) -> anyhow::Result<()> {
    codegen::run(&codegen::Args::default())?;
    picture(&args.name).map(drop)
}

/// Runs a demo, and returns the path of its picture.
pub(crate) fn picture(name: &str) -> anyhow::Result<PathBuf> {
    // A build of its own, so that the drivers are made from what has just been generated.
    let root = workspace_root();
    let mut cargo = command::cargo("run", root);
    cargo.args(["--package", "ili9341-demos"]);
    if name != "ratatui" {
        // Spares the other demos the build of ratatui.
        cargo.args(["--no-default-features", "--features", "host"]);
    }
    let folder = root.join("target").join("demo");
    cargo.arg("--").arg(name).arg(&folder);
    if !cargo.status().context("cannot start cargo")?.success() {
        // Cargo or the demo has said why.
        process::exit(1);
    }
    Ok(folder.join(format!("{name}.png")))
}
