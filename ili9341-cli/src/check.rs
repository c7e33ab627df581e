//! `check`: says whether specs are valid.

use std::{
    io::{self, Write},
    process::ExitCode,
};

use ili9341_spec::{Diagnostics, Loaded, model::Spec};

use crate::{inputs, output};

#[derive(Debug, clap::Args)]
pub(crate) struct Args {
    /// A chip or panel: the path of a YAML file, or a built-in name.
    #[arg(value_name = "SPEC", required = true)]
    specs: Vec<String>,
}

pub(crate) fn run(args: &Args) -> ExitCode {
    let (mut summaries, mut all_valid) = (String::new(), true);
    for name in &args.specs {
        match report(ili9341_spec::check(name)) {
            Some(spec) => summaries += &format!("{name}: {}\n", summary(&spec)),
            None => all_valid = false,
        }
    }
    let status = output::print(&summaries);
    if all_valid { status } else { ExitCode::FAILURE }
}

/// The spec, or nothing if it has mistakes. Those and its warnings go to standard error.
pub(crate) fn load(name_or_path: &str) -> Option<Spec> {
    report(ili9341_spec::load(name_or_path))
}

fn report(outcome: Result<Loaded, Diagnostics>) -> Option<Spec> {
    let show = |plain: String, colored: String| {
        let text = if output::takes_color(&io::stderr()) {
            colored
        } else {
            plain
        };
        // With standard error gone there is no one left to tell.
        let _ = writeln!(io::stderr(), "{text}");
    };
    let files = match &outcome {
        Ok(loaded) => &loaded.files[..],
        Err(errors) => errors.files(),
    };
    files.iter().for_each(|file| inputs::record(file));
    let loaded = outcome
        .map_err(|errors| show(errors.to_string(), errors.colored()))
        .ok()?;
    for warning in &loaded.warnings {
        show(warning.to_string(), warning.colored());
    }
    Some(loaded.spec)
}

fn summary(spec: &Spec) -> String {
    match spec {
        Spec::Chip(chip) => format!(
            "a valid chip (commands: {}, registers: {})",
            chip.commands.len(),
            chip.registers.len()
        ),
        Spec::Panel(panel) => format!(
            "a valid panel (chip: {}, init steps: {})",
            panel.chip.name,
            panel.init.len()
        ),
    }
}
