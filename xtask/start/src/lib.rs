//! How a demo is built and run. This crate has no dependencies, so it builds at once.

use std::{
    path::{Path, PathBuf},
    process::Command,
};

/// The demo that runs unless another is named.
pub const FIRST_DEMO: &str = "graphicstest";

/// The folder of the workspace.
pub fn workspace_root() -> &'static Path {
    let mut folders = Path::new(env!("CARGO_MANIFEST_DIR")).ancestors();
    folders.nth(2).expect("this crate is in xtask/start")
}

/// Where the demos write their pictures.
pub fn picture_folder() -> PathBuf {
    workspace_root().join("target").join("demo")
}

/// `cargo SUBCOMMAND` with the features that the demo `name` needs.
pub fn cargo_for_demo(subcommand: &str, name: &str, in_window: bool) -> Command {
    let mut cargo = Command::new(env!("CARGO"));
    cargo.current_dir(workspace_root());
    cargo.args([subcommand, "--package", "ili9341-demos"]);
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

/// The command that runs the demo `name`.
pub fn demo(name: &str, in_window: bool) -> Command {
    let mut cargo = cargo_for_demo("run", name, in_window);
    cargo.arg("--").arg(name).arg(picture_folder());
    cargo.args(in_window.then_some("--window"));
    cargo
}
