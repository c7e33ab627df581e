//! `generate`: prints a spec as code or documentation.

use std::process::ExitCode;

use crate::{
    check,
    output::{self, Failure},
};

#[derive(Debug, clap::Args)]
pub(crate) struct Args {
    /// A chip or panel: the path of a YAML file, or a built-in name.
    spec: String,
    /// What to print.
    #[arg(long, short, value_enum, default_value_t = Format::Rust, ignore_case = true)]
    format: Format,
    /// For Rust: the path of ili9341-regs, if your crate renames or re-exports it.
    #[arg(long = "crate", value_name = "PATH")]
    crate_path: Option<String>,
}

#[derive(Clone, Copy, Debug, clap::ValueEnum)]
enum Format {
    /// A module that builds on the ili9341-regs crate.
    Rust,
    /// A reference page with bit tables.
    #[value(alias = "md")]
    Markdown,
    /// A header of macros.
    C,
    /// The tables, for other programs.
    Json,
}

pub(crate) fn run(args: &Args) -> ExitCode {
    let Some(spec) = check::load(&args.spec) else {
        return ExitCode::FAILURE;
    };
    if let Some(path) = &args.crate_path {
        let source = match args.format {
            Format::Rust => {
                ili9341_codegen::rust_with_crate(&spec, path).map_err(|it| it.to_string())
            }
            _ => Err("`--crate` is for `--format rust`".to_owned()),
        };
        return source.map_or_else(
            |message| Failure::from(message).exit_with(1),
            |source| output::print(&source),
        );
    }
    output::print(&match args.format {
        Format::Rust => ili9341_codegen::rust(&spec),
        Format::Markdown => ili9341_codegen::markdown(&spec),
        Format::C => ili9341_codegen::c(&spec),
        Format::Json => ili9341_codegen::json(&spec),
    })
}
