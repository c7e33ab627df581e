//! The touch calibration, in a file in the current folder.

use std::{fs, io::ErrorKind};

use anyhow::Context;
use ili9341_touch::Calibration;

pub const FILE: &str = "calibration.bin";

/// The saved calibration, if there is one.
pub fn load() -> anyhow::Result<Option<Calibration>> {
    let bytes = match fs::read(FILE) {
        Err(error) if error.kind() == ErrorKind::NotFound => return Ok(None),
        other => other.with_context(|| format!("cannot read {FILE}"))?,
    };
    Calibration::from_bytes(&bytes)
        .map(Some)
        .with_context(|| format!("cannot use {FILE}; run `calibrate` again"))
}

/// Replaces the file whole or not at all.
pub fn save(calibration: &Calibration) -> anyhow::Result<()> {
    let partial = format!("{FILE}.partial");
    fs::write(&partial, calibration.to_bytes())
        .and_then(|()| fs::rename(&partial, FILE))
        .with_context(|| format!("cannot write {FILE}"))
}
