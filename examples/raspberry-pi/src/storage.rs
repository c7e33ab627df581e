//! The touch calibration, in a file in the current folder.

use std::{fs, io::ErrorKind};

use anyhow::Context;
use stmpe610::Calibration;

pub const FILE: &str = "calibration.bin";

/// The saved calibration, or the shield's typical one if none has been saved.
pub fn load() -> anyhow::Result<Calibration> {
    let bytes = match fs::read(FILE) {
        Err(error) if error.kind() == ErrorKind::NotFound => return Ok(Calibration::SHIELD),
        other => other.with_context(|| format!("cannot read {FILE}"))?,
    };
    Calibration::from_bytes(&bytes)
        .with_context(|| format!("cannot use {FILE}; run `calibrate` again"))
}

/// Replaces the file whole or not at all.
pub fn save(calibration: &Calibration) -> anyhow::Result<()> {
    let partial = format!("{FILE}.partial");
    fs::write(&partial, calibration.to_bytes())
        .and_then(|()| fs::rename(&partial, FILE))
        .with_context(|| format!("cannot write {FILE}"))
}
