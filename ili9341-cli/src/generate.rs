//! `generate`: prints a spec as code or documentation, or writes it as a crate.

use std::{
    fs, io,
    path::{Path, PathBuf},
    process::ExitCode,
};

use ili9341_spec::model::Spec;
use similar::TextDiff;

use crate::{
    check, crate_files,
    output::{Failure, Output},
};

#[derive(Debug, clap::Args)]
pub(crate) struct Args {
    /// A chip or panel: the path of a YAML file, or a built-in name.
    spec: String,
    /// What to generate.
    #[arg(long, short, value_enum, default_value_t = Format::Rust, ignore_case = true)]
    format: Format,
    /// For Rust: the path of ili9341-regs, if your crate renames or re-exports it.
    #[arg(long = "crate", value_name = "PATH")]
    crate_path: Option<String>,
    /// The crate's folder, or a file to write in place of printing.
    #[arg(long, short, value_name = "PATH", required_if_eq("format", "crate"))]
    output: Option<PathBuf>,
    /// Write nothing. If the output is out of date, print the difference and exit with 1.
    #[arg(long, requires = "output")]
    check: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, clap::ValueEnum)]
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
    /// A whole no_std crate for a chip, which needs none of our crates.
    Crate,
}

pub(crate) fn run(args: &Args) -> ExitCode {
    let spec = check::load(&args.spec).ok_or(Failure::Reported);
    let outcome = spec.and_then(|spec| generate(&spec, args));
    outcome.unwrap_or_else(|failure| failure.exit_with(1))
}

fn generate(spec: &Spec, args: &Args) -> Result<ExitCode, Failure> {
    let path = args.output.as_deref().unwrap_or(Path::new("-"));
    let text = match (args.format, &args.crate_path) {
        (Format::Rust, Some(regs)) => {
            ili9341_codegen::rust_with_crate(spec, regs).map_err(|error| error.to_string())?
        }
        (_, Some(_)) => return Err("`--crate` is for `--format rust`".into()),
        (Format::Rust, _) => ili9341_codegen::rust(spec),
        (Format::Markdown, _) => ili9341_codegen::markdown(spec),
        (Format::C, _) => ili9341_codegen::c(spec),
        (Format::Json, _) => ili9341_codegen::json(spec),
        (Format::Crate, _) => {
            let files = crate_files::files(spec, path)?;
            if args.check {
                return compare(
                    files
                        .into_iter()
                        .map(|(name, text)| (path.join(name), text)),
                );
            }
            Output::default().tree(path, files).commit()?;
            return Ok(ExitCode::SUCCESS);
        }
    };
    if args.check {
        return compare([(path.to_owned(), text)]);
    }
    Output::default().file(path, text).commit()?;
    Ok(ExitCode::SUCCESS)
}

/// Prints how each file differs from the text that it should have.
fn compare(files: impl IntoIterator<Item = (PathBuf, String)>) -> Result<ExitCode, Failure> {
    let mut printed = String::new();
    for (path, new) in files {
        let name = path.display().to_string();
        let old = match fs::read(&path) {
            // Git may have checked it out with the line ends of Windows.
            Ok(old) => String::from_utf8_lossy(&old).replace("\r\n", "\n"),
            Err(cause) if cause.kind() == io::ErrorKind::NotFound => String::new(),
            Err(cause) => return Err(format!("cannot read {name}: {cause}").into()),
        };
        if old != new {
            let diff = TextDiff::from_lines(&old, &new);
            printed += &diff.unified_diff().header(&name, &name).to_string();
        }
    }
    Output::default().print(printed.as_bytes()).commit()?;
    if printed.is_empty() {
        return Ok(ExitCode::SUCCESS);
    }
    Err("the output is out of date; run the command without `--check`".into())
}
