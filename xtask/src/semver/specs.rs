//! Checks that a release's specs, and children of them, still open.

use std::{fs, path::Path};

use anyhow::{Context, bail, ensure};
use ili9341_spec::Loaded;

use super::{cargo, children};
use crate::{command, repository::SPEC_FOLDERS};

/// A program for the release's loader. It prints those of its arguments that open.
const OPENS: &str = "fn main() {
    for file in std::env::args().skip(1) {
        if ili9341_spec::load_file(&file).is_ok() {
            println!(\"{file}\");
        }
    }
}";

pub(super) fn check(release: &Path) -> anyhow::Result<()> {
    let mut texts = Vec::new();
    let mut specs = 0;
    for folder in SPEC_FOLDERS {
        for file in fs::read_dir(release.join(folder))? {
            let path = file?.path();
            let name = path.file_stem().unwrap_or_default().to_string_lossy();
            // Users also start their own files from copies of these.
            let released = open(&path).context("a released spec does not open")?;
            let today = ili9341_spec::load(&name).context("a released spec is gone")?;
            texts.extend(children::of(&name, &released.spec, &today.spec));
            specs += 1;
        }
    }

    let folder = release.join("children");
    fs::create_dir_all(&folder)?;
    let names: Vec<_> = (0..texts.len()).map(|n| format!("{n}.yaml")).collect();
    for (name, text) in names.iter().zip(&texts) {
        fs::write(folder.join(name), text)?;
    }
    fs::create_dir_all(release.join("spec/src/bin"))?;
    fs::write(release.join("spec/src/bin/opens.rs"), OPENS)?;
    let mut opens = cargo("run", &folder);
    opens.args(["--package", "ili9341-spec", "--bin", "opens", "--"]);
    let opened = command::output(opens.args(&names))?;
    let count = opened.lines().count();
    ensure!(count > specs, "the release opens only {count} children");

    let mut broken = opened
        .lines()
        .filter_map(|name| open(&folder.join(name)).err());
    if let Some(first) = broken.next() {
        let more = broken.count();
        bail!("a child that the release opens does not open now, nor do {more} more:\n{first}");
    }
    println!("  its {specs} specs open, and so do {count} children of them");
    Ok(())
}

fn open(path: &Path) -> anyhow::Result<Loaded> {
    let loaded = ili9341_spec::check(&path.to_string_lossy())?;
    if !loaded.warnings.is_empty() {
        // Such a child may mix items of two releases, which the generator must take.
        ili9341_codegen::rust(&loaded.spec);
    }
    Ok(loaded)
}
