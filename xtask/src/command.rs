//! Starting cargo and other programs.

use std::{env, ffi::OsStr, iter, path::Path, process::Command};

use anyhow::{Context, bail, ensure};

/// `cargo SUBCOMMAND` in `folder`, with the cargo that built this program.
pub(crate) fn cargo(subcommand: &str, folder: &Path) -> Command {
    cargo_at(env!("CARGO"), subcommand, folder)
}

/// The same with the cargo, rustc and clippy that are in the folder `toolchain`.
pub(crate) fn cargo_of(
    toolchain: &Path,
    subcommand: &str,
    folder: &Path,
) -> anyhow::Result<Command> {
    let path = env::var_os("PATH").unwrap_or_default();
    let path = iter::once(toolchain.to_owned()).chain(env::split_paths(&path));
    let mut cargo = cargo_at(toolchain.join("cargo"), subcommand, folder);
    cargo
        .env("PATH", env::join_paths(path)?)
        .env("RUSTC", toolchain.join("rustc"));
    Ok(cargo)
}

fn cargo_at(program: impl AsRef<OsStr>, subcommand: &str, folder: &Path) -> Command {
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
    let words = iter::once(command.get_program()).chain(command.get_args());
    format!(
        "`{}`",
        words
            .map(|word| word.to_string_lossy())
            .collect::<Vec<_>>()
            .join(" ")
    )
}
