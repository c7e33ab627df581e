//! Runs one demo on the simulator and saves its picture, or shows it in a window.
//! `cargo xtask demo` starts it.

use std::{path::Path, process::ExitCode};

use anyhow::{Context, bail};

fn main() -> ExitCode {
    match run() {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
    }
}

fn run() -> anyhow::Result<()> {
    let arguments: Vec<_> = std::env::args_os().skip(1).collect();
    let (name, folder, in_window) = match &arguments[..] {
        [name, folder] => (name, folder, false),
        [name, folder, flag] if flag == "--window" => (name, folder, true),
        _ => bail!("usage: demo NAME FOLDER [--window]"),
    };
    let (name, folder) = (name.to_string_lossy(), Path::new(folder));
    std::fs::create_dir_all(folder)
        .with_context(|| format!("cannot create {}", folder.display()))?;
    if in_window {
        #[cfg(feature = "window")]
        return ili9341_demos::host::run_in_window(&name, folder);
        #[cfg(not(feature = "window"))]
        bail!("`--window` needs the feature `window`");
    }
    let shield = ili9341_demos::host::run(&name)?;

    let path = folder.join(format!("{name}.png"));
    shield.picture().save_png(&path)?;
    let traffic = shield.sim.counters();
    println!(
        "{name}: {} bytes in {} transactions",
        traffic.bytes, traffic.transactions
    );
    println!("wrote {}", path.display());
    Ok(())
}
