//! Standard output, whose reader may leave early; files, which appear whole or not at all; errors.

use std::{
    fs::{self, File},
    io::{self, Read, Write},
    path::Path,
    process::ExitCode,
};

use anstream::{AutoStream, ColorChoice, stream::RawStream};
use ili9341_decode::{Finding, report::Text};

/// Why a command could not do its job.
pub(crate) enum Failure {
    /// The cause is already on standard error.
    Reported,
    Message(String),
}

impl From<String> for Failure {
    fn from(message: String) -> Self {
        Self::Message(message)
    }
}

impl From<&str> for Failure {
    fn from(message: &str) -> Self {
        Self::Message(message.into())
    }
}

impl From<io::Error> for Failure {
    fn from(cause: io::Error) -> Self {
        format!("cannot write the output: {cause}").into()
    }
}

impl Failure {
    pub(crate) fn exit_with(self, code: u8) -> ExitCode {
        if let Self::Message(message) = self {
            // With standard error gone there is no one left to tell.
            let _ = writeln!(io::stderr(), "error: {message}");
        }
        code.into()
    }
}

/// Whether it is a terminal that shows colour, unless `NO_COLOR` or `CLICOLOR_FORCE` says otherwise.
pub(crate) fn takes_color(stream: &impl RawStream) -> bool {
    // A Windows console shows ANSI colours only once it is asked to.
    AutoStream::choice(stream) != ColorChoice::Never
        && anstyle_query::windows::enable_ansi_colors() != Some(false)
}

/// The report as that stream can show it. `COLUMNS` overrides the terminal's width.
pub(crate) fn text_for(stream: &impl RawStream) -> Text {
    const NARROWEST: usize = 40;
    let given = std::env::var("COLUMNS").ok().and_then(|it| it.parse().ok());
    let terminal = terminal_size::terminal_size().filter(|_| stream.is_terminal());
    let width = given.or(terminal.map(|(width, _)| usize::from(width.0)));
    Text {
        color: takes_color(stream),
        width: width.map(|it| it.max(NARROWEST)),
    }
}

/// Prints `text`, and gives the exit code of `check` and `generate`.
pub(crate) fn print(text: &str) -> ExitCode {
    copy(text.as_bytes()).map_or_else(|failure| failure.exit_with(1), |()| ExitCode::SUCCESS)
}

/// Prints `content`. A closed pipe, as after `| head`, is no failure; a full disk is.
pub(crate) fn copy(mut content: impl Read) -> Result<(), Failure> {
    let mut stdout = io::stdout().lock();
    match io::copy(&mut content, &mut stdout).and_then(|_| stdout.flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(error.into()),
        _ => Ok(()),
    }
}

/// Writes `findings` to standard error.
pub(crate) fn remark(findings: &[Finding]) {
    let text = text_for(&io::stderr());
    for finding in findings {
        let _ = text.finding(&mut io::stderr().lock(), finding);
    }
}

/// Refuses to write to `path` if it is one of the `inputs`.
pub(crate) fn spare<'a>(
    path: &Path,
    inputs: impl IntoIterator<Item = &'a Path>,
) -> Result<(), Failure> {
    let real = |path: &Path| path.canonicalize().ok().filter(|it| it.is_file());
    match real(path) {
        Some(output) if inputs.into_iter().filter_map(real).any(|it| it == output) => {
            Err(format!("{} is an input, and would be overwritten", path.display()).into())
        }
        _ => Ok(()),
    }
}

pub(crate) fn save(path: &Path, bytes: &[u8]) -> Result<(), Failure> {
    let save = || {
        // A device or a pipe cannot be replaced, and a link should not be.
        if path.exists() && !path.is_file() {
            return fs::write(path, bytes);
        }
        let real = path.canonicalize().unwrap_or_else(|_| path.into());
        let folder = real.parent().unwrap_or(&real);
        // `File::create_new` gives the usual permissions; a temporary file's are private.
        let mut file = tempfile::Builder::new().make_in(folder, |it| File::create_new(it))?;
        file.as_file_mut().write_all(bytes)?;
        file.persist(&real).map(drop).map_err(|error| error.error)
    };
    save().map_err(|cause| format!("cannot write {}: {cause}", path.display()).into())
}
