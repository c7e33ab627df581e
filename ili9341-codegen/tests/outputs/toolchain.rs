//! Runs compilers directly, which is far quicker than through cargo.

use std::{
    fs,
    path::{Path, PathBuf},
    process::Command,
    sync::LazyLock,
};

use ili9341_spec::names;

/// The checked-in `ili9341-regs` with every chip, built once.
static REGS: LazyLock<PathBuf> = LazyLock::new(|| {
    let library = folder("regs").join("libili9341_regs.rlib");
    let mut rustc = Command::new("rustc");
    rustc.args([
        "--edition=2024",
        "--crate-type=rlib",
        "--crate-name=ili9341_regs",
    ]);
    for chip in crate::built_in_chips() {
        rustc.arg(format!("--cfg=feature={:?}", chip.name));
    }
    let source = Path::new(env!("CARGO_MANIFEST_DIR")).join("../ili9341-regs/src/lib.rs");
    run(rustc.arg(source).arg("-o").arg(&library));
    library
});

/// A scratch folder that outlives the test, so that what failed to compile can be read.
pub(crate) fn folder(name: &str) -> PathBuf {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR"))
        .join("codegen")
        .join(name);
    fs::create_dir_all(&folder).unwrap();
    folder
}

/// `rustc`, `rustdoc` or `clippy-driver` on `source` in `folder`, with warnings denied.
pub(crate) fn rust_tool(tool: &str, folder: &Path, source: &str) -> Command {
    fs::write(folder.join("probe.rs"), source).unwrap();
    let mut command = Command::new(tool);
    command.current_dir(folder).arg("probe.rs");
    command.args(["--edition=2024", "-Dwarnings"]);
    command.arg(format!("--extern=ili9341_regs={}", REGS.display()));
    command
}

/// The path of a chip's module.
pub(crate) fn module(chip: &str) -> String {
    if crate::KINDS.contains(&chip) {
        return chip.to_owned();
    }
    format!("ili9341_regs::{}", names::method_name(chip))
}

/// The standard output of a command that must succeed.
#[track_caller]
pub(crate) fn run(command: &mut Command) -> String {
    let output = (command.output()).unwrap_or_else(|error| panic!("{command:?}: {error}"));
    let [stdout, stderr] =
        [&output.stdout, &output.stderr].map(|bytes| String::from_utf8_lossy(bytes));
    assert!(output.status.success(), "{command:?}:\n{stderr}");
    stdout.into_owned()
}
