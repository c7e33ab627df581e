//! The oldest Rust that the published crates promise to build with.

use std::{env, path::PathBuf, process::Command};

use anyhow::{Context, ensure};

use crate::{
    command,
    repository::{PUBLISHED, workspace_root},
};

const VERSION: &str = env!("CARGO_PKG_RUST_VERSION");

pub(crate) fn run() -> anyhow::Result<()> {
    let root = workspace_root();
    let mut check = command::cargo_of(&toolchain()?, "check", root)?;
    check
        .env("CARGO_TARGET_DIR", root.join("target").join("msrv"))
        .args(["--quiet", "--locked", "--all-features"])
        .args(PUBLISHED.iter().flat_map(|name| ["--package", name]));
    command::run(&mut check)?;
    println!("the published crates compile with Rust {VERSION}");
    Ok(())
}

/// The folder with that version's `cargo` and `rustc`: `MSRV_BIN`, or rustup's.
pub(crate) fn toolchain() -> anyhow::Result<PathBuf> {
    let folder = match env::var_os("MSRV_BIN") {
        Some(folder) => folder.into(),
        None => {
            let mut rustup = Command::new("rustup");
            rustup.env("RUSTUP_AUTO_INSTALL", "0");
            let rustc = command::output(rustup.args(["which", "--toolchain", VERSION, "rustc"]))
                .with_context(|| format!("run `rustup toolchain install {VERSION}`, or set MSRV_BIN to the folder with its rustc"))?;
            PathBuf::from(rustc.trim()).with_file_name("")
        }
    };
    let found = command::output(Command::new(folder.join("rustc")).arg("--version"))?;
    ensure!(
        found.starts_with(&format!("rustc {VERSION}.")),
        "{} has {}, not Rust {VERSION}",
        folder.display(),
        found.trim()
    );
    Ok(folder)
}
