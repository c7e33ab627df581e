//! `export`: writes an init sequence for another driver.

use std::{
    io::{self, IsTerminal},
    path::{self, Path, PathBuf},
    process::ExitCode,
};

use ili9341_decode::export::{self, PanelFile, Sequence};

use crate::{
    output::{self, Failure, Output},
    source::{self, Input},
};

#[derive(Debug, clap::Args)]
pub(crate) struct Args {
    /// A panel, or anything else that `decode` reads.
    file: PathBuf,
    /// What to write.
    #[arg(long, short, value_enum, default_value_t = Format::Yaml, ignore_case = true)]
    format: Format,
    /// The file to write, instead of standard output.
    #[arg(long, short, value_name = "OUT")]
    output: Option<PathBuf>,
    /// The name of the panel or the C table. The default is the input's.
    #[arg(long)]
    name: Option<String>,
    /// Appends what the sequence leaves to the driver: pixel format, address mode, inversion,
    /// sleep out and display on.
    #[arg(long)]
    complete: bool,
    /// 0, 90, 180 or 270. A panel file takes the sequence to be for this rotation; any other format
    /// ends with the address mode that gives it.
    #[arg(long, value_name = "DEGREES", value_parser = quarter_turns)]
    rotation: Option<u8>,
    #[command(flatten)]
    source: source::Args,
}

#[derive(Clone, Copy, Debug, PartialEq, clap::ValueEnum)]
enum Format {
    /// A panel file for `include_spec!`.
    Yaml,
    /// A firmware file for Linux's panel-mipi-dbi driver.
    Dbi,
    /// The text form of that file.
    DbiText,
    /// A C array of opcode, count and parameters.
    C,
    /// A hex listing.
    Listing,
}

pub(crate) fn run(args: &Args) -> Result<ExitCode, Failure> {
    let input = args.source.input(&args.file)?;
    let target = args.source.target(&[&input])?;
    let spec = args.source.chip.as_ref().map_or(&*args.file, Path::new);
    let destination = args.output.as_deref().unwrap_or(Path::new("-"));
    let is_printed = output::is_stdout(destination);
    if is_printed && args.format == Format::Dbi && io::stdout().is_terminal() {
        return Err("a firmware file is binary; name a file with --output".into());
    }
    let mut sequence =
        input.read(|source| Sequence::read(source, &target, &args.source.options()))?;
    // A panel file goes to our own driver, which adds these itself.
    if args.complete || args.format != Format::Yaml {
        let rotation = args.rotation.filter(|_| args.format != Format::Yaml);
        let completed = sequence.complete(&target, args.complete, rotation);
        completed.map_err(|error| input.blame(error))?;
    }

    let name = args.name.clone().unwrap_or_else(|| default_name(&input));
    let bytes: Vec<u8> = match args.format {
        Format::Yaml => {
            let path = if is_printed {
                Path::new("panel.yaml")
            } else {
                destination
            };
            let source = args.file.file_name().unwrap_or_default().to_string_lossy();
            let file = PanelFile {
                path: &path.to_string_lossy(),
                name: &name,
                rotation: args.rotation,
                reference: &reference(spec, path)?,
                source: if input.is_stdin() {
                    "standard input"
                } else {
                    &source
                },
            };
            let text = export::panel(&mut sequence, &target, &file);
            text.map_err(|error| input.blame(error))?.into()
        }
        Format::Dbi => export::dbi_binary(&sequence),
        Format::DbiText => export::dbi_text(&sequence, &target.chip).into(),
        Format::C => export::c_table(&sequence, &target.chip, &name).into(),
        Format::Listing => export::listing(&sequence, &target.chip).into(),
    };
    Output::default().file(destination, bytes).commit()?;
    output::remark(&sequence.remarks);
    Ok(ExitCode::SUCCESS)
}

fn quarter_turns(degrees: &str) -> Result<u8, &'static str> {
    let mut all = ["0", "90", "180", "270"].into_iter().zip(0..);
    all.find_map(|(known, turns)| (known == degrees).then_some(turns))
        .ok_or("write 0, 90, 180 or 270")
}

fn default_name(input: &Input) -> String {
    if let Some(panel) = &input.panel {
        return panel.name.clone();
    }
    let stem = input.path.file_stem().unwrap_or_default().to_string_lossy();
    let stem = stem.replace(|c: char| !c.is_ascii_alphanumeric(), "_");
    match stem.starts_with(|c: char| c.is_ascii_alphabetic()) {
        true => ili9341_spec::names::snake_case(&stem[..stem.len().min(64)]),
        false => "my_panel".into(),
    }
}

/// How the file at `from` names `spec`: a path in a spec is relative to the file that holds it.
fn reference(spec: &Path, from: &Path) -> Result<String, Failure> {
    let name = spec.to_string_lossy();
    if ili9341_spec::built_in_names().any(|it| it == name) {
        return Ok(name.into());
    }
    let unwritable = |cause| output::unwritable(from, cause);
    let folder = path::absolute(from).and_then(|it| it.with_file_name(".").canonicalize());
    let (folder, spec) = (folder.map_err(unwritable)?, spec.canonicalize()?);
    let relative = pathdiff::diff_paths(&spec, folder).unwrap_or(spec);
    Ok(relative
        .to_string_lossy()
        .replace(path::MAIN_SEPARATOR, "/"))
}
