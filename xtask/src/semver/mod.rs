//! Checks that what was written against a release still works.
//!
//! cargo-semver-checks takes too long to build in CI, and it reports an item that has become an
//! alias or a re-export from another crate as removed. So this compares the public items itself,
//! and leaves their types to the compiler, which builds the release's own tests and demos.

mod api;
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
    repository::{libraries, workspace_root},
};

const RELEASE: &str = "2aa7da923d674fd22f13b16b34dd8f4bb3b437dc";

#[derive(Debug, clap::Args)]
pub(crate) struct Args {
    /// The commit, tag or branch of the release to stay compatible with.
    #[arg(default_value = RELEASE)]
    commit: String,
}

pub(crate) fn run(args: &Args) -> anyhow::Result<()> {
    let release = check_out(&args.commit)?;
    let specs = open_specs(&release)?;
    println!("the release's {specs} specs open");

    let before = document(&release, &["--all-features"])?;
    workspace::use_todays_crates(&release)?;
    let broken = before.broken_by(&document(&release, &[])?);
    ensure!(
        broken.is_empty(),
        "the API of {} has broken:\n  {}",
        args.commit,
        broken.join("\n  ")
    );
    println!("the release's {} public items stand", before.len());

    command::run(cargo("check", &release).args(["--workspace", "--all-targets"]))
        .context("the release's tests and demos do not build against today's crates")?;
    println!("the release's tests and demos build");
    Ok(())
}

fn check_out(commit: &str) -> anyhow::Result<PathBuf> {
    let (folder, archive) = (target_dir().join("source"), target_dir().join("source.tar"));
    if folder.exists() {
        fs::remove_dir_all(&folder)?;
    }
    fs::create_dir_all(&folder)?;
    let mut git = Command::new("git");
    git.current_dir(workspace_root());
    command::output(git.args(["archive", commit, "--output"]).arg(&archive))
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

/// Users start their own files from copies of these.
fn open_specs(release: &Path) -> anyhow::Result<usize> {
    let mut count = 0;
    for folder in ["spec/chips", "spec/panels"] {
        for file in fs::read_dir(release.join(folder))? {
            ili9341_spec::load_file(file?.path()).context("a released spec does not open")?;
            count += 1;
        }
    }
    Ok(count)
}

/// The API of the libraries that the workspace in `folder` has or depends on.
fn document(folder: &Path, features: &[&str]) -> anyhow::Result<Api> {
    let output = target_dir().join("doc");
    if output.exists() {
        fs::remove_dir_all(&output)?;
    }
    let mut doc = cargo("doc", folder);
    doc.env("RUSTDOCFLAGS", "-Zunstable-options --output-format=json")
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
