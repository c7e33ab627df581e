//! From the specs to a picture.

use std::process;

use anyhow::Context;

use crate::{codegen, command};

#[derive(Debug, clap::Args)]
pub(crate) struct Args {
    /// One of the demos in docs/demos.md.
    #[arg(default_value = "graphicstest")]
    name: String,
}

pub(crate) fn run(args: &Args) -> anyhow::Result<()> {
    codegen::run(&codegen::Args::default())?;

    // A build of its own, so that the drivers are made from what has just been generated.
    let root = crate::workspace_root();
    let mut cargo = command::cargo("run", root);
    cargo.args(["--package", "ili9341-demos"]);
    if args.name != "ratatui" {
        // Spares the other demos the build of ratatui.
        cargo.args(["--no-default-features", "--features", "host"]);
    }
    cargo
        .arg("--")
        .arg(&args.name)
        .arg(root.join("target").join("demo"));
    if !cargo.status().context("cannot start cargo")?.success() {
        // Cargo or the demo has said why.
        process::exit(1);
    }
    Ok(())
}
