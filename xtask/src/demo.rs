//! From the specs to a picture.

use std::{path::PathBuf, process};

use anyhow::Context;
use xtask_start::{FIRST_DEMO, picture_folder};

use crate::codegen;

#[derive(Debug, clap::Args)]
pub(crate) struct Args {
    /// One of the demos in docs/demos.md.
    #[arg(default_value = FIRST_DEMO)]
    name: String,
    /// Show it live in a window, with the mouse as the finger.
    #[arg(long)]
    window: bool,
}

pub(crate) fn run(args: &Args) -> anyhow::Result<()> {
    codegen::run(&codegen::Args::default())?;
    start(&args.name, args.window)
}

/// Runs a demo, and returns the path of its picture.
pub(crate) fn picture(name: &str) -> anyhow::Result<PathBuf> {
    start(name, false)?;
    Ok(picture_folder().join(format!("{name}.png")))
}

/// In a build of its own, so that the drivers are made from what has just been generated.
fn start(name: &str, in_window: bool) -> anyhow::Result<()> {
    let status = xtask_start::demo(name, in_window).status();
    if !status.context("cannot start cargo")?.success() {
        // Cargo or the demo has said why.
        process::exit(1);
    }
    Ok(())
}
