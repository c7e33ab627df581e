//! Where the workspace is, and what it publishes.

use std::process::Command;

pub(crate) use xtask_start::workspace_root;

use crate::command;

/// The commits that were released, oldest first. After adding one, run `cargo xtask codegen`.
pub(crate) const RELEASES: &[&str] = &[
    "2aa7da923d674fd22f13b16b34dd8f4bb3b437dc",
    "4034e4692449f10307aaa27e92c6d988b6ab5ea1",
];

/// The folders of the built-in specs.
pub(crate) const SPEC_FOLDERS: [&str; 2] = ["spec/chips", "spec/panels"];

/// The crates that users depend on or install.
pub(crate) const PUBLISHED: [&str; 11] = [
    "ft6206",
    "ili9341",
    "ili9341-cli",
    "ili9341-codegen",
    "ili9341-decode",
    "ili9341-macros",
    "ili9341-regs",
    "ili9341-sim",
    "ili9341-spec",
    "ili9341-touch",
    "stmpe610",
];

/// The tool and its inside, which have no API.
const NOT_LIBRARIES: [&str; 2] = ["ili9341-cli", "ili9341-decode"];

/// The published crates that have an API.
pub(crate) fn libraries() -> impl Iterator<Item = &'static str> {
    PUBLISHED
        .into_iter()
        .filter(|name| !NOT_LIBRARIES.contains(name))
}

/// What git prints for these arguments in the workspace.
pub(crate) fn git(arguments: &[&str]) -> anyhow::Result<String> {
    let mut git = Command::new("git");
    command::output(git.current_dir(workspace_root()).args(arguments))
}
