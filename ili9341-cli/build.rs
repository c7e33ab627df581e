//! Builds the source of `ili9341-regs` into the tool, for `generate --format crate`. It is found
//! through that crate, so this works from a checkout and from a registry alike.

use std::{env, fs, io, path::Path};

fn main() -> io::Result<()> {
    let root = Path::new(ili9341_regs::__FOLDER).join("src");
    println!("cargo::rerun-if-changed={}", root.display());
    let mut entries = Vec::new();
    list(&root, "", &mut entries)?;
    entries.sort();
    let out = env::var_os("OUT_DIR").ok_or_else(|| io::Error::other("OUT_DIR is not set"))?;
    fs::write(Path::new(&out).join("regs.rs"), format!("&{entries:?}"))
}

/// Adds each file's path and text, except those of the built-in chips.
fn list(folder: &Path, prefix: &str, entries: &mut Vec<(String, String)>) -> io::Result<()> {
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        let name = format!("{prefix}{}", entry.file_name().to_string_lossy());
        if entry.path().is_dir() && name != "generated" {
            list(&entry.path(), &format!("{name}/"), entries)?;
        } else if name.ends_with(".rs") && entry.path().is_file() {
            entries.push((
                name,
                fs::read_to_string(entry.path())?.replace("\r\n", "\n"),
            ));
        }
    }
    Ok(())
}
