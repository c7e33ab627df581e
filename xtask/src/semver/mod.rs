//! Checks that what was written against a release still works.
//!
//! cargo-semver-checks takes too long to build in CI, and it reports an item that has become an
//! alias or a re-export from another crate as removed. So this compares the public items itself,
//! and leaves their types to the compiler, which builds the release's own tests and demos.

mod api;
mod children;
mod specs;
mod workspace;

use std::{
    fs,
    path::{Path, PathBuf},
    process::Command,
};

use anyhow::{Context, ensure};

use self::api::Api;
use crate::{
    command,
    repository::{RELEASES, git, libraries, workspace_root},
};

#[derive(Debug, clap::Args)]
pub(crate) struct Args {
    /// The commits, tags or branches to stay compatible with, oldest first.
    #[arg(default_values = RELEASES)]
    commits: Vec<String>,
}

pub(crate) fn run(args: &Args) -> anyhow::Result<()> {
    for commit in &args.commits {
        println!("{commit}:");
        let release = check_out(commit)?;
        specs::check(&release)?;
        // Each release passed this check, so the newest has the public items of them all.
        let is_newest = args.commits.last() == Some(commit);
        let before = is_newest.then(|| document(&release, &["--all-features"], ""));
        let before = before.transpose()?;
        workspace::use_todays_crates(&release)?;
        if let Some(before) = before {
            // An item that is kept only for old programs is hidden, but still there.
            let today = document(&release, &[], "--document-hidden-items")?;
            let broken = before.broken_by(&today);
            let list = broken.join("\n  ");
            ensure!(broken.is_empty(), "the API has broken:\n  {list}");
            println!("  its {} public items stand", before.len());
        }
        command::run(cargo("check", &release).args(["--workspace", "--all-targets"]))
            .context("the release's tests and demos do not compile against today's crates")?;
        println!("  its tests and demos pass the type check");
    }
    Ok(())
}

fn check_out(commit: &str) -> anyhow::Result<PathBuf> {
    let (folder, archive) = (target_dir().join("source"), target_dir().join("source.tar"));
    if folder.exists() {
        fs::remove_dir_all(&folder)?;
    }
    fs::create_dir_all(&folder)?;
    git(&["archive", commit, "--output", &archive.to_string_lossy()])
        .context("this needs a clone with the release in its history")?;
    // With new time stamps, or cargo would take the build of another commit for this one's.
    command::output(
        Command::new("tar")
            .arg("-xmf")
            .arg(archive)
            .current_dir(&folder),
    )?;
    Ok(folder)
}

/// The API of the libraries that the workspace in `folder` has or depends on.
fn document(folder: &Path, features: &[&str], rustdoc_flags: &str) -> anyhow::Result<Api> {
    let output = target_dir().join("doc");
    if output.exists() {
        fs::remove_dir_all(&output)?;
    }
    let mut doc = cargo("doc", folder);
    doc.env(
        "RUSTDOCFLAGS",
        format!("-Zunstable-options --output-format=json {rustdoc_flags}"),
    )
    .arg("--no-deps")
    .args(features)
    .args(libraries().flat_map(|name| ["--package", name]));
    command::output(&mut doc)?;
    let files = libraries().map(|name| output.join(name.replace('-', "_") + ".json"));
    Api::read(files)
}

fn cargo(subcommand: &str, folder: &Path) -> Command {
    let mut cargo = command::cargo(subcommand, folder);
    cargo
        .arg("--quiet")
        .env("CARGO_TARGET_DIR", target_dir())
        // For rustdoc's JSON; on every call, since build scripts run again when it changes.
        .env("RUSTC_BOOTSTRAP", "1");
    cargo
}

fn target_dir() -> PathBuf {
    workspace_root().join("target").join("semver")
}
