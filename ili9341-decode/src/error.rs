use std::{fmt, io};

use crate::Place;

pub(crate) type Result<T = (), E = Error> = std::result::Result<T, E>;

/// Why a run could not finish.
#[derive(Debug)]
pub enum Error {
    /// The input cannot be used: where, if the fault has a place, and the cause with its fix.
    Input(Option<Place>, String),
    /// The report could not be written.
    Output(io::Error),
}

impl Error {
    pub(crate) fn new(message: impl Into<String>) -> Self {
        Self::Input(None, message.into())
    }

    pub(crate) fn at(place: Place, message: impl Into<String>) -> Self {
        Self::Input(Some(place), message.into())
    }

    pub(crate) fn on_line(line: u64, message: impl Into<String>) -> Self {
        Self::at(Place::Line(line), message)
    }

    pub(crate) fn unreadable(cause: io::Error) -> Self {
        Self::new(format!("cannot be read: {cause}"))
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Input(Some(place), message) => write!(f, "{place}: {message}"),
            Self::Input(None, message) => f.write_str(message),
            Self::Output(cause) => write!(f, "cannot write the output: {cause}"),
        }
    }
}

impl std::error::Error for Error {}
