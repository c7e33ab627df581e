//! The one way in which a command prints and writes files, and how it fails.

use std::{
    fs,
    io::{self, Read, Write},
    path::{Path, PathBuf},
    process::ExitCode,
};

use anstream::{AutoStream, ColorChoice, stream::RawStream};
use ili9341_decode::{Finding, report::Text};
use same_file::Handle;

use crate::{inputs, staged::Staged};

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
    match Output::default().print(text.as_bytes()).commit() {
        Ok(()) => ExitCode::SUCCESS,
        Err(failure) => failure.exit_with(1),
    }
}

/// Writes `findings` to standard error.
pub(crate) fn remark(findings: &[Finding]) {
    let text = text_for(&io::stderr());
    for finding in findings {
        let _ = text.finding(&mut io::stderr().lock(), finding);
    }
}

/// Whether `path` stands for standard output.
pub(crate) fn is_stdout(path: &Path) -> bool {
    path == Path::new("-") || path == Path::new("/dev/stdout")
}

/// All that a command puts out. Nothing happens before [`commit`](Self::commit).
#[derive(Default)]
#[must_use]
pub(crate) struct Output<'a> {
    printed: Vec<Box<dyn Read + 'a>>,
    folders: Vec<PathBuf>,
    files: Vec<(PathBuf, Vec<u8>)>,
}

impl<'a> Output<'a> {
    /// Adds to standard output.
    pub(crate) fn print(mut self, content: impl Read + 'a) -> Self {
        self.printed.push(Box::new(content));
        self
    }

    /// Adds a file in a folder that exists. `-` is standard output.
    pub(crate) fn file(mut self, path: &Path, bytes: impl Into<Vec<u8>>) -> Self {
        if is_stdout(path) {
            return self.print(io::Cursor::new(bytes.into()));
        }
        self.files.push((path.into(), bytes.into()));
        self
    }

    /// Adds files with paths relative to `root`, and the folders that they need.
    #[allow(dead_code)]
    pub(crate) fn tree(
        mut self,
        root: &Path,
        files: impl IntoIterator<Item = (impl AsRef<Path>, impl Into<Vec<u8>>)>,
    ) -> Self {
        for (name, bytes) in files {
            let path = root.join(name);
            self.folders.extend(path.parent().map(Path::to_owned));
            self.files.push((path, bytes.into()));
        }
        self
    }

    /// Prints and writes everything. If that fails, or would change an input, no file changes.
    pub(crate) fn commit(self) -> Result<(), Failure> {
        if !self.printed.is_empty() && stdout_is_an_input() {
            return Err("standard output goes to a file that is an input".into());
        }
        let mut staged = Staged::default();
        for folder in &self.folders {
            let made = staged.make_folder(folder);
            made.map_err(|cause| unwritable(folder, cause))?;
        }
        let mut devices = Vec::new();
        for (path, bytes) in &self.files {
            if path.is_file() && Handle::from_path(path).is_ok_and(|it| inputs::contains(&it)) {
                let path = path.display();
                return Err(format!("{path} is an input, and would be overwritten").into());
            }
            if path.exists() && !path.is_file() {
                devices.push((path, bytes));
            } else {
                let added = staged.add(path, bytes);
                added.map_err(|cause| unwritable(path, cause))?;
            }
        }
        // What cannot be taken back goes out while the files still can be.
        for (path, bytes) in devices {
            fs::write(path, bytes).map_err(|cause| unwritable(path, cause))?;
        }
        self.printed.into_iter().try_for_each(copy_to_stdout)?;
        let installed = staged.install();
        installed.map_err(|(path, cause)| unwritable(&path, cause))
    }
}

pub(crate) fn unwritable(path: &Path, cause: io::Error) -> Failure {
    format!("cannot write {}: {cause}", path.display()).into()
}

/// As after `>> lcd.h`.
fn stdout_is_an_input() -> bool {
    Handle::stdout().is_ok_and(|stdout| {
        let metadata = stdout.as_file().metadata();
        metadata.is_ok_and(|metadata| metadata.is_file()) && inputs::contains(&stdout)
    })
}

/// A closed pipe, as after `| head`, is no failure; a full disk is.
fn copy_to_stdout(mut content: impl Read) -> io::Result<()> {
    let mut stdout = io::stdout().lock();
    match io::copy(&mut content, &mut stdout).and_then(|_| stdout.flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(error),
        _ => Ok(()),
    }
}
