//! Runs one demo on the simulator and saves its picture. `cargo xtask demo` starts it.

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
    let [name, folder] = &arguments[..] else {
        bail!("usage: demo NAME FOLDER");
    };
    let (name, folder) = (name.to_string_lossy(), Path::new(folder));
    let shield = ili9341_demos::host::run(&name)?;

    let path = folder.join(format!("{name}.png"));
    std::fs::create_dir_all(folder)
        .with_context(|| format!("cannot create {}", folder.display()))?;
    shield.picture().save_png(&path)?;
    let traffic = shield.sim.counters();
    println!(
        "{name}: {} bytes in {} transactions",
        traffic.bytes, traffic.transactions
    );
    println!("wrote {}", path.display());
    Ok(())
}
