//! Writing and building a project outside the checkout.

use std::{
    fs,
    path::{Path, PathBuf},
    process::Command,
};

use anyhow::Context;

use crate::{command, repository::workspace_root};

/// With the workspace's target folder and profile, so that other people's crates are built once.
pub(super) fn cargo(subcommand: &str, folder: &Path) -> Command {
    let mut cargo = command::cargo(subcommand, folder);
    cargo
        .env("CARGO_PROFILE_DEV_DEBUG", "false")
        .env("CARGO_TARGET_DIR", target_dir())
        .env("CARGO_INCREMENTAL", "0");
    cargo
}

pub(super) fn target_dir() -> PathBuf {
    workspace_root().join("target")
}

pub(super) fn write(path: PathBuf, text: &str) -> anyhow::Result<()> {
    path.parent().map_or(Ok(()), fs::create_dir_all)?;
    fs::write(&path, text).with_context(|| format!("cannot write {}", path.display()))
}
