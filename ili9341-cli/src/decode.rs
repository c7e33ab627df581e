//! `decode`: says what traffic means and what is wrong with it.

use std::{
    io::{self, BufWriter, Read, Seek},
    path::PathBuf,
    process::ExitCode,
};

use ili9341_decode::{
    Error, Severity,
    report::{Json, Report},
};

use crate::{
    output::{self, Failure},
    source::{self, Input},
};

/// A report longer than this waits in a temporary file.
const BYTES_IN_MEMORY: usize = 1 << 20;

#[derive(Debug, clap::Args)]
pub(crate) struct Args {
    /// Source code (C, C++, Python, Rust, Go), a device tree, an ESPHome file, a hex listing, a
    /// panel-mipi-dbi file, a capture (.sr, VCD, CSV) or a panel; `-` for standard input.
    file: PathBuf,
    /// Prints JSON rather than text.
    #[arg(long)]
    json: bool,
    /// Saves what the glass shows at the end.
    #[arg(long, value_name = "OUT")]
    png: Option<PathBuf>,
    #[command(flatten)]
    source: source::Args,
}

pub(crate) fn run(args: &Args) -> Result<ExitCode, Failure> {
    let input = Input::new(&args.file)?;
    let target = args.source.target(&[&input])?;
    if let Some(path) = &args.png {
        output::spare(
            path,
            [&*args.file]
                .into_iter()
                .chain(args.source.chip.as_ref().map(AsRef::as_ref)),
        )?;
        if target.has_registers() {
            return Err(format!("--png: {} has no glass", target.chip.name).into());
        }
    }
    let mut report: Box<dyn Report> = match args.json {
        true => Box::new(Json::default()),
        false => Box::new(output::text_for(&io::stdout())),
    };

    // The report is held back, so that a capture which fails part way leaves no half of one.
    let mut spool = BufWriter::new(tempfile::spooled_tempfile(BYTES_IN_MEMORY));
    let outcome = input.read(|source| {
        ili9341_decode::run(source, &target, &args.source.options(), &mut |entry| {
            report.entry(&mut spool, entry).map_err(Error::Output)
        })
    })?;
    report.finish(&mut spool, &target, &outcome)?;
    let mut spool = spool.into_inner().map_err(io::Error::from)?;
    spool.rewind()?;

    if let Some((path, glass)) = args.png.as_ref().zip(outcome.glass.as_ref()) {
        output::save(path, &glass.to_png()?)?;
    }
    let mut verdict = Vec::new();
    report.verdict(&mut verdict, &outcome)?;
    output::copy(verdict.as_slice().chain(spool))?;
    Ok(u8::from(outcome.count(Severity::Error) > 0).into())
}
