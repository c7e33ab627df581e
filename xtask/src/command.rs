//! Starting cargo and other programs.

use std::{ffi::OsStr, path::Path, process::Command};

use anyhow::{Context, bail, ensure};

/// `cargo SUBCOMMAND` in `folder`, with the cargo that built this program.
pub(crate) fn cargo(subcommand: &str, folder: &Path) -> Command {
    cargo_at(env!("CARGO"), subcommand, folder)
}

/// The same with another toolchain's cargo.
pub(crate) fn cargo_at(program: impl AsRef<OsStr>, subcommand: &str, folder: &Path) -> Command {
    let mut cargo = Command::new(program);
    cargo.current_dir(folder).arg(subcommand);
    cargo
}

/// Runs `command` with its output on the terminal.
pub(crate) fn run(command: &mut Command) -> anyhow::Result<()> {
    let status = command
        .status()
        .with_context(|| format!("cannot start {:?}", command.get_program()))?;
    ensure!(status.success(), "{} failed: {status}", words(command));
    Ok(())
}

/// Runs `command` and returns what it printed.
pub(crate) fn output(command: &mut Command) -> anyhow::Result<String> {
    let output = command
        .output()
        .with_context(|| format!("cannot start {:?}", command.get_program()))?;
    let [stdout, stderr] =
        [&output.stdout, &output.stderr].map(|bytes| String::from_utf8_lossy(bytes));
    if !output.status.success() {
        bail!(
            "{} failed: {}\n{stdout}{stderr}",
            words(command),
            output.status
        );
    }
    Ok(stdout.into_owned())
}

fn words(command: &Command) -> String {
    let words = std::iter::once(command.get_program()).chain(command.get_args());
    format!(
        "`{}`",
        words
            .map(|word| word.to_string_lossy())
            .collect::<Vec<_>>()
            .join(" ")
    )
}
