//! `decode`: says what traffic means and what is wrong with it.

use std::{
    io::{self, BufWriter, IsTerminal, Read, Seek},
    path::PathBuf,
    process::ExitCode,
};

use ili9341_decode::{
    Error, Severity,
    report::{Json, Report},
};

use crate::{
    output::{self, Failure, Output},
    source,
};

/// A report longer than this waits in a temporary file.
const BYTES_IN_MEMORY: usize = 1 << 20;

#[derive(Debug, clap::Args)]
pub(crate) struct Args {
    /// Source code (C, C++, Python, Rust, Go), a device tree, an ESPHome file, a hex listing, a
    /// log, a panel-mipi-dbi file, a capture (.sr, VCD, CSV) or a panel; `-` for standard input.
    file: PathBuf,
    /// Prints JSON rather than text.
    #[arg(long)]
    json: bool,
    /// Exits with 1 as well if the listing rests on the name of a function or macro.
    #[arg(long)]
    strict: bool,
    /// Saves what the glass shows at the end, with the test picture if the input draws nothing.
    /// With `-`, the report goes to standard error.
    #[arg(long, value_name = "OUT")]
    png: Option<PathBuf>,
    #[command(flatten)]
    source: source::Args,
}

pub(crate) fn run(args: &Args) -> Result<ExitCode, Failure> {
    let input = args.source.input(&args.file)?;
    let target = args.source.target(&[&input])?;
    if args.png.is_some() && !target.is_display() {
        return Err(format!("--png: {} has no glass", target.chip.name).into());
    }
    let prints_picture = args.png.as_deref().is_some_and(output::is_stdout);
    if prints_picture && io::stdout().is_terminal() {
        return Err("a picture is binary; name a file with --png".into());
    }
    let mut report: Box<dyn Report> = match (args.json, prints_picture) {
        (true, _) => Box::new(Json::default()),
        (false, false) => Box::new(output::text_for(&io::stdout())),
        (false, true) => Box::new(output::text_for(&io::stderr())),
    };

    // The report is held back, so that a capture which fails part way leaves no half of one.
    let mut spool = BufWriter::new(tempfile::spooled_tempfile(BYTES_IN_MEMORY));
    let mut options = args.source.options();
    options.wants_picture = args.png.is_some();
    let outcome = input.read(|source| {
        ili9341_decode::run(source, &target, &options, &mut |entry| {
            report.entry(&mut spool, entry).map_err(Error::Output)
        })
    })?;
    report.finish(&mut spool, &target, &outcome)?;
    let mut spool = spool.into_inner().map_err(io::Error::from)?;
    spool.rewind()?;

    let mut verdict = Vec::new();
    report.verdict(&mut verdict, &outcome)?;
    let mut report = verdict.as_slice().chain(spool);

    let mut output = Output::default();
    if let Some((path, glass)) = args.png.as_ref().zip(outcome.glass.as_ref()) {
        output = output.file(path, glass.to_png()?);
    }
    if prints_picture {
        output.commit()?;
        io::copy(&mut report, &mut io::stderr())?;
    } else {
        output.print(report).commit()?;
    }
    let is_unsure = args.strict && !outcome.guesses.is_empty();
    Ok(u8::from(outcome.count(Severity::Error) > 0 || is_unsure).into())
}
