//! Checks chip specs, generates code from them and decodes display traffic.

mod check;
mod crate_files;
mod decode;
mod diff;
mod export;
mod generate;
mod import;
mod inputs;
mod output;
mod source;
mod staged;

use std::process::ExitCode;

use clap::{Parser, Subcommand};

/// The exit code for input that cannot be used, which clap also gives for a wrong flag.
const UNUSABLE: u8 = 2;

/// Checks chip specs, generates code from them and decodes display traffic.
#[derive(Debug, Parser)]
#[command(version, after_help = built_in_specs())]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Debug, Subcommand)]
enum Command {
    /// Prints a spec from a datasheet's table or a device-driver manifest. Exits with 1 if it marks
    /// or leaves out a part, with 2 if the file is unusable.
    Import(import::Args),
    /// Reports every mistake in a spec. Exits with 1 if there is one.
    Check(check::Args),
    /// Prints a spec as Rust, Markdown, a C header or JSON, or writes it as a crate.
    Generate(generate::Args),
    /// Explains init code or a capture. Exits with 1 if a finding is an error, with 2 if the input
    /// is unusable.
    Decode(decode::Args),
    /// Writes an init sequence as a panel file, a panel-mipi-dbi file or a C table.
    Export(export::Args),
    /// Shows the fields that two sequences leave different. Exits with 1 if there are any.
    Diff(diff::Args),
    /// Prints the JSON schema of specs, for an editor.
    Schema,
}

fn main() -> ExitCode {
    let outcome = match Cli::parse().command {
        Command::Import(args) => import::run(&args),
        Command::Check(args) => Ok(check::run(&args)),
        Command::Generate(args) => Ok(generate::run(&args)),
        Command::Decode(args) => decode::run(&args),
        Command::Export(args) => export::run(&args),
        Command::Diff(args) => diff::run(&args),
        Command::Schema => Ok(output::print(&ili9341_spec::json_schema())),
    };
    outcome.unwrap_or_else(|failure| failure.exit_with(UNUSABLE))
}

fn built_in_specs() -> String {
    let names: Vec<_> = ili9341_spec::built_in_names().collect();
    format!("Built-in specs: {}", names.join(", "))
}
