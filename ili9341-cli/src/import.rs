//! `import`: prints a spec from a datasheet's table or another generator's manifest.

use std::{
    io::{self, Read, Write},
    path::PathBuf,
    process::ExitCode,
};

use ili9341_importer::{MOST_BYTES, Options, Problem};

use crate::{
    inputs,
    output::{Failure, Output},
};

#[derive(Debug, clap::Args)]
pub(crate) struct Args {
    /// A table as CSV, TSV or Markdown, or a device-driver 1.x manifest as YAML, JSON or TOML. At
    /// most 2 MiB; `-` is standard input.
    file: PathBuf,
    /// The name of the chip.
    #[arg(long, value_name = "NAME")]
    chip: String,
    /// What has an address, where the file does not settle it.
    #[arg(long, value_enum, ignore_case = true)]
    addressing: Option<Addressing>,
    /// For a table: which byte of a wide row is sent first. [default: big]
    #[arg(long, value_enum, ignore_case = true)]
    byte_order: Option<ByteOrder>,
}

#[derive(Clone, Copy, Debug, PartialEq, clap::ValueEnum)]
enum Addressing {
    /// Each byte.
    Byte,
    /// Each register, however wide.
    Index,
}

#[derive(Clone, Copy, Debug, PartialEq, clap::ValueEnum)]
enum ByteOrder {
    /// The high byte.
    Big,
    /// The low byte.
    Little,
}

pub(crate) fn run(args: &Args) -> Result<ExitCode, Failure> {
    let bytes =
        read(args).map_err(|cause| format!("cannot read {}: {cause}", args.file.display()))?;
    let options = Options {
        chip: &args.chip,
        is_indexed: args
            .addressing
            .map(|addressing| addressing == Addressing::Index),
        is_little_endian: args.byte_order.map(|order| order == ByteOrder::Little),
    };
    let report = |label: &str, problems: &[Problem]| {
        let file = args.file.display();
        let lines = problems
            .iter()
            .map(|problem| format!("{label}: {file}: {problem}\n"));
        // With standard error gone there is no one left to tell.
        let _ = io::stderr().write_all(lines.collect::<String>().as_bytes());
    };
    let imported = ili9341_importer::import(&bytes, options).map_err(|problems| {
        let (left_out, cause) = problems.split_at(problems.len().saturating_sub(1));
        report("left out", left_out);
        report("error", cause);
        Failure::Reported
    })?;
    Output::default().print(imported.spec.as_bytes()).commit()?;
    report("note", &imported.notes);
    report("unverified", &imported.doubts);
    report("left out", &imported.left_out);
    let is_whole = imported.doubts.is_empty() && imported.left_out.is_empty();
    Ok(if is_whole {
        ExitCode::SUCCESS
    } else {
        ExitCode::FAILURE
    })
}

/// Stops one byte past the limit.
fn read(args: &Args) -> io::Result<Vec<u8>> {
    let source: Box<dyn Read> = if args.file.as_os_str() == "-" {
        Box::new(inputs::stdin())
    } else {
        Box::new(inputs::open(&args.file)?)
    };
    let mut bytes = Vec::new();
    source.take(MOST_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}
