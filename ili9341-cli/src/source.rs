//! What `decode`, `export` and `diff` share: the flags that say how to read, and the reading.

use std::{
    io::{self, Read, Seek, SeekFrom},
    path::{Path, PathBuf},
    sync::Arc,
};

use clap::builder::{PossibleValuesParser, TypedValueParser};
use ili9341_decode::{
    Error, Source, Stream, Target,
    input::{self, Bus, Calls, Channels, Format, Options},
};
use ili9341_spec::model::{Panel, Spec};
use indicatif::{ProgressBar, ProgressStyle};

use crate::{check, inputs, output::Failure};

#[derive(Debug, clap::Args)]
#[group(skip)]
pub(crate) struct Args {
    /// The chip, or a panel for its glass too: a built-in name or the path of a YAML file.
    /// Not needed if the input is a panel.
    #[arg(long, short, value_name = "SPEC")]
    pub(crate) chip: Option<String>,
    /// The bus that the chip is on. A capture's channels tell the kinds of SPI apart.
    #[arg(long, value_parser = keyword(Bus::all(), Bus::keyword))]
    bus: Option<Bus>,
    /// The input's format, should it be taken for another.
    #[arg(long, value_name = "FORMAT", value_parser = keyword(Format::of_files(), Format::keyword))]
    input: Option<Format>,
    /// A command that was sent before the input begins, such as "3A 55". May be repeated.
    #[arg(long, value_name = "BYTES", value_parser = |line: &str| input::parse_command(line).map(Vec::into_boxed_slice))]
    assume: Vec<Box<[u8]>>,

    /// The clock. Each channel is a name, a position from 0, or `none`.
    #[arg(long, value_name = "CHANNEL", help_heading = "Captures")]
    clk: Option<String>,
    /// Data from the host.
    #[arg(long, value_name = "CHANNEL", help_heading = "Captures")]
    mosi: Option<String>,
    /// Data from the chip.
    #[arg(long, value_name = "CHANNEL", help_heading = "Captures")]
    miso: Option<String>,
    /// Chip select.
    #[arg(long, value_name = "CHANNEL", help_heading = "Captures")]
    cs: Option<String>,
    /// Data/command.
    #[arg(long, value_name = "CHANNEL", help_heading = "Captures")]
    dc: Option<String>,
    /// The reset pin.
    #[arg(long, value_name = "CHANNEL", help_heading = "Captures")]
    reset: Option<String>,
    /// The host's SPI mode: 1 and 2 sample at the falling edge, which the chips do not.
    #[arg(long, value_name = "MODE", default_value_t = 0, value_parser = clap::value_parser!(u8).range(0..=3), help_heading = "Captures")]
    spi_mode: u8,
    /// Samples a second, such as 24MHz, for a capture that does not say.
    #[arg(long, value_name = "RATE", value_parser = rate, help_heading = "Captures")]
    sample_rate: Option<u64>,

    /// A function that sends an opcode. Each of these flags may be repeated.
    #[arg(
        long,
        value_name = "NAME",
        value_delimiter = ',',
        help_heading = "Source code"
    )]
    command_call: Vec<String>,
    /// A function that sends parameters.
    #[arg(
        long,
        value_name = "NAME",
        value_delimiter = ',',
        help_heading = "Source code"
    )]
    data_call: Vec<String>,
    /// A function that waits for milliseconds.
    #[arg(
        long,
        value_name = "NAME",
        value_delimiter = ',',
        help_heading = "Source code"
    )]
    delay_call: Vec<String>,
    /// A function that sends nothing to the chip.
    #[arg(
        long,
        value_name = "NAME",
        value_delimiter = ',',
        help_heading = "Source code"
    )]
    ignore_call: Vec<String>,
    /// Defines a macro, or gives a variable the value that it has when the program runs.
    #[arg(
        long,
        short = 'D',
        value_name = "NAME[=VALUE]",
        help_heading = "Source code"
    )]
    define: Vec<String>,
    /// A folder with headers.
    #[arg(long, short = 'I', value_name = "DIR", help_heading = "Source code")]
    include: Vec<PathBuf>,
    /// The function, table or class to start at.
    #[arg(long, value_name = "NAME", help_heading = "Source code")]
    function: Option<String>,
}

fn keyword<T: Copy + Send + Sync + 'static>(
    all: Vec<T>,
    name: fn(T) -> &'static str,
) -> impl TypedValueParser<Value = T> {
    PossibleValuesParser::new(all.iter().map(|it| name(*it))).try_map(move |word| {
        let mut all = all.iter().copied();
        all.find(|it| name(*it) == word).ok_or("not a keyword")
    })
}

fn rate(text: &str) -> Result<u64, &'static str> {
    input::parse_rate(text).ok_or("write it like 24MHz or 24000000")
}

impl Args {
    pub(crate) fn options(&self) -> Options {
        Options {
            format: self.input,
            bus: self.bus,
            channels: Channels {
                clock: self.clk.clone(),
                mosi: self.mosi.clone(),
                miso: self.miso.clone(),
                cs: self.cs.clone(),
                dc: self.dc.clone(),
                reset: self.reset.clone(),
            },
            falling_edge: matches!(self.spi_mode, 1 | 2),
            sample_rate: self.sample_rate,
            calls: Calls {
                command: self.command_call.clone(),
                data: self.data_call.clone(),
                delay: self.delay_call.clone(),
                ignore: self.ignore_call.clone(),
            },
            defines: self.define.clone(),
            function: self.function.clone(),
            include: self.include.clone(),
            on_open: Some(inputs::record),
            wants_picture: false,
        }
    }

    pub(crate) fn input(&self, path: &Path) -> Result<Input, Failure> {
        Input::new(path, self.input)
    }

    /// Reads the input as if for any chip, to see which built-in ones have its commands.
    fn chips_that_fit(&self, input: &Input) -> Option<String> {
        let target = Target::new(Spec::Chip(ili9341_spec::built_in_chip("mipi-dcs")?));
        let outcome = input
            .read(|source| ili9341_decode::run(source, &target, &self.options(), &mut |_| Ok(())));
        Some(outcome.ok()?.chips_that_fit().join(", ")).filter(|it| !it.is_empty())
    }

    /// What `--chip` names, or else the panel among `inputs`.
    pub(crate) fn target(&self, inputs: &[&Input]) -> Result<Target, Failure> {
        let mut panels = inputs.iter().filter_map(|input| input.panel.as_ref());
        let spec = match (&self.chip, panels.next()) {
            (Some(name), _) => check::load(name).ok_or(Failure::Reported)?,
            (None, Some(panel)) if panels.all(|other| other.chip == panel.chip) => {
                Spec::Panel(Arc::clone(panel))
            }
            (None, Some(_)) => {
                return Err("the panels have different chips; choose one with --chip".into());
            }
            (None, None) => {
                let fitting = inputs.first().and_then(|it| self.chips_that_fit(it));
                let hint = fitting.map_or(", such as --chip ili9341".into(), |it| {
                    format!("; the commands fit {it}")
                });
                return Err(format!("name the chip or panel with --chip{hint}").into());
            }
        };
        Ok(Target {
            assumed: self.assume.iter().map(|bytes| bytes.to_vec()).collect(),
            ..Target::new(spec)
        })
    }
}

/// A file, standard input or a panel.
pub(crate) struct Input {
    pub(crate) path: PathBuf,
    pub(crate) panel: Option<Arc<Panel>>,
}

impl Input {
    fn new(path: &Path, format: Option<Format>) -> Result<Self, Failure> {
        let name = path.to_string_lossy();
        let extension = path.extension().unwrap_or_default().to_ascii_lowercase();
        let is_built_in = !path.is_file() && ili9341_spec::built_in_names().any(|it| it == name);
        let is_yaml = extension == "yaml" || extension == "yml";
        // The loader has the best words for a file that is missing or cannot be read.
        let is_spec = || match path.is_file().then(|| inputs::open(path)) {
            Some(Ok(file)) => input::is_spec(file, format),
            _ => format.is_none(),
        };
        let panel = if is_built_in || is_yaml && is_spec() {
            match check::load(&name).ok_or(Failure::Reported)? {
                Spec::Panel(panel) => Some(panel),
                Spec::Chip(_) => {
                    return Err(format!("{name}: a chip has no init sequence; name a panel").into());
                }
            }
        } else {
            None
        };
        let path = path.to_owned();
        Ok(Self { path, panel })
    }

    pub(crate) fn is_stdin(&self) -> bool {
        self.path == Path::new("-")
    }

    /// Hands the content to `consume`, with a progress bar on a terminal, and puts the input's
    /// name into errors.
    pub(crate) fn read<T>(
        &self,
        consume: impl FnOnce(Source<'_>) -> Result<T, Error>,
    ) -> Result<T, Failure> {
        if let Some(panel) = &self.panel {
            return consume(Source::Panel(panel)).map_err(|error| self.blame(error));
        }
        let (stream, size) = (self.open())
            .map_err(|cause| format!("{}: cannot be read: {cause}", self.path.display()))?;
        let bar = progress_bar(size);
        let outcome = consume(Source::File(
            Box::new(bar.wrap_read(stream)),
            (!self.is_stdin()).then_some(&self.path),
        ));
        bar.finish_and_clear();
        outcome.map_err(|error| self.blame(error))
    }

    pub(crate) fn blame(&self, error: Error) -> Failure {
        match error {
            Error::Output(_) => error.to_string().into(),
            _ if self.is_stdin() => format!("standard input: {error}").into(),
            _ => format!("{}: {error}", self.path.display()).into(),
        }
    }

    /// The content, and its size if it has one.
    fn open(&self) -> io::Result<(Box<dyn Stream>, Option<u64>)> {
        if self.is_stdin() {
            return Ok((Box::new(Pipe(inputs::stdin())), None));
        }
        let file = inputs::open(&self.path)?;
        let metadata = file.metadata()?;
        Ok((Box::new(file), metadata.is_file().then_some(metadata.len())))
    }
}

/// It draws itself only if standard error is a terminal.
fn progress_bar(size: Option<u64>) -> ProgressBar {
    let (bar, template) = match size {
        Some(size) => (ProgressBar::new(size), "decoding {wide_bar} {percent}%"),
        None => (ProgressBar::no_length(), "decoding {spinner} {bytes}"),
    };
    match ProgressStyle::with_template(template) {
        Ok(style) => bar.with_style(style),
        Err(_) => bar,
    }
}

struct Pipe(io::Stdin);

impl Read for Pipe {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.0.read(buffer)
    }
}

impl Seek for Pipe {
    fn seek(&mut self, _: SeekFrom) -> io::Result<u64> {
        Err(io::ErrorKind::NotSeekable.into())
    }
}
