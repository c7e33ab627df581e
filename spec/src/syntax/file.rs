//! Reads a spec file in UTF-8 or UTF-16.

use std::{
    fs::{self, File},
    io::{self, Read},
    path::Path,
    sync::Arc,
};

use super::{Source, Span};
use crate::{diagnostics::Report, limits};

/// Reads the file that `at` names.
pub(crate) fn read_file(path: &Path, at: &Span, report: &mut Report) -> Option<Arc<Source>> {
    let bytes = match read_bytes(path) {
        Ok(bytes) => bytes,
        Err(cause) if cause.kind() == io::ErrorKind::NotFound => {
            let message = format!("there is no file `{}`", path.display());
            return report.error(at, message).fail();
        }
        Err(cause) => {
            let message = format!("cannot read `{}`: {cause}", path.display());
            return report.error(at, message).fail();
        }
    };
    match decode(&bytes) {
        Ok(text) => Some(Source::new(path.into(), &text)),
        Err(lossy) => {
            let source = Source::new(path.into(), &lossy);
            let at = source.text.find(char::REPLACEMENT_CHARACTER).unwrap_or(0);
            let message = "this file is neither UTF-8 nor UTF-16";
            let error = report.error(&Span::new(&source, at..at), message);
            error.help("save it as UTF-8").fail()
        }
    }
}

pub(super) fn too_large() -> String {
    format!("the file is larger than {} MiB", limits::FILE_BYTES >> 20)
}

fn read_bytes(path: &Path) -> io::Result<Vec<u8>> {
    // Opening a pipe would block, and a device may never end.
    if !fs::metadata(path)?.is_file() {
        return Err(io::Error::other("it is not a regular file"));
    }
    let mut bytes = Vec::new();
    let mut file = File::open(path)?.take(limits::FILE_BYTES as u64 + 1);
    if file.read_to_end(&mut bytes)? > limits::FILE_BYTES {
        return Err(io::Error::other(too_large()));
    }
    Ok(bytes)
}

/// Tells the encoding as YAML does, by a mark or by the zero half of a first ASCII character.
/// The error is the text with replacement characters.
fn decode(bytes: &[u8]) -> Result<String, String> {
    let unit = match bytes {
        [0xFF, 0xFE, ..] | [1..=0x7F, 0, ..] => u16::from_le_bytes,
        [0xFE, 0xFF, ..] | [0, 1..=0x7F, ..] => u16::from_be_bytes,
        _ => {
            let text = str::from_utf8(bytes).map(str::to_owned);
            return text.map_err(|_| String::from_utf8_lossy(bytes).into_owned());
        }
    };
    const LONE_SURROGATE: u16 = 0xD800;
    let pairs = bytes.chunks(2);
    let units: Vec<_> = pairs
        .map(|pair| pair.try_into().map_or(LONE_SURROGATE, unit))
        .collect();
    String::from_utf16(&units).map_err(|_| String::from_utf16_lossy(&units))
}
