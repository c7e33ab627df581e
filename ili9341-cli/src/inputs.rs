//! The files that this run has read, which [`Output`](crate::output::Output) refuses to change.
//!
//! The list belongs to the process, so that no command can forget to hand it on.

use std::{
    fs::File,
    io,
    path::{Path, PathBuf},
    sync::{Mutex, PoisonError},
};

use same_file::Handle;

enum Input {
    File(PathBuf),
    Stdin,
}

static INPUTS: Mutex<Vec<Input>> = Mutex::new(Vec::new());

fn add(input: Input) {
    let mut inputs = INPUTS.lock().unwrap_or_else(PoisonError::into_inner);
    inputs.push(input);
}

/// Opens a file for reading. Commands open no file in another way.
pub(crate) fn open(path: &Path) -> io::Result<File> {
    record(path);
    File::open(path)
}

/// Standard input, which the shell may have taken from a file.
pub(crate) fn stdin() -> io::Stdin {
    add(Input::Stdin);
    io::stdin()
}

/// Takes note of a file that a library has read.
pub(crate) fn record(path: &Path) {
    add(Input::File(path.into()));
}

/// Whether the run has read this regular file, under any path or link.
pub(crate) fn contains(file: &Handle) -> bool {
    let inputs = INPUTS.lock().unwrap_or_else(PoisonError::into_inner);
    inputs.iter().any(|input| match input {
        // Opening a pipe again would block.
        Input::File(path) => path.is_file() && Handle::from_path(path).is_ok_and(|it| it == *file),
        Input::Stdin => Handle::stdin().is_ok_and(|stdin| stdin == *file),
    })
}
