//! The macro in this crate, in one outside the workspace, and where it must not compile.

mod included;
mod kinds;
#[path = "../../../xtask/src/trial/manual.rs"]
mod manual;
mod outside;
mod ui;

use std::path::{Path, PathBuf};

const MANIFEST_FOLDER: &str = env!("CARGO_MANIFEST_DIR");

/// Where trybuild builds. Other crates are built there too, so that the macro is built once.
fn trybuild_folder() -> PathBuf {
    Path::new(env!("CARGO_TARGET_TMPDIR")).with_file_name("tests/trybuild")
}
