//! Turns a checkout of the release into a workspace of programs that use today's crates.

use std::{fs, path::Path};

use anyhow::Context;
use toml::{Table, Value};

use crate::repository::{libraries, workspace_root};

const DEMOS: &str = "ili9341-demos";

/// Each library keeps only its tests and examples, and the demos stay whole.
pub(super) fn use_todays_crates(release: &Path) -> anyhow::Result<()> {
    let today = workspace_root();
    let mut root = read(release)?;
    let workspace = table(&mut root, "workspace")?;
    let folders: Vec<String> = workspace["members"].clone().try_into()?;
    let mut members = Vec::new();
    for folder in folders {
        let mut manifest = read(&release.join(&folder))?;
        let name: String = manifest["package"]["name"].clone().try_into()?;
        if libraries().any(|library| library == name) {
            keep_only_tests(&mut manifest, &name, &release.join(&folder))?;
        } else if name != DEMOS {
            continue;
        }
        redirect(table(&mut manifest, "dependencies")?, &today.join(&folder));
        manifest.remove("lints");
        write(&release.join(&folder), &manifest)?;
        members.push(folder);
    }
    workspace.insert("members".into(), members.into());
    redirect(table(workspace, "dependencies")?, today);
    write(release, &root)?;
    fs::copy(today.join("Cargo.lock"), release.join("Cargo.lock"))?;
    Ok(())
}

fn keep_only_tests(manifest: &mut Table, name: &str, folder: &Path) -> anyhow::Result<()> {
    let package = table(manifest, "package")?;
    package.insert("name".into(), format!("released-{name}").into());
    package.insert("build".into(), false.into());
    package.insert("autobenches".into(), false.into());
    let features: Vec<_> = table(manifest, "features")?.keys().cloned().collect();
    let of_tests = std::mem::take(table(manifest, "dev-dependencies")?);
    let dependencies = table(manifest, "dependencies")?;
    for (_, dependency) in dependencies.iter_mut() {
        dependency
            .as_table_mut()
            .map(|keys| keys.remove("optional"));
    }
    dependencies.extend(of_tests);
    // The tests' own `cfg(feature)` needs each feature declared, and on.
    let named = features.iter().filter(|feature| *feature != "default");
    let named: Vec<_> = named.cloned().collect();
    let mut declared = toml::toml! { default = (named.clone()) };
    declared.extend(named.into_iter().map(|name| (name, Value::Array(vec![]))));
    // Asking for every released feature also shows that each is still there.
    let itself = toml::toml! { path = "." features = features };
    dependencies.insert(name.into(), itself.into());
    manifest.insert("features".into(), declared.into());
    for section in ["lib", "test", "bench"] {
        manifest.remove(section);
    }
    fs::remove_dir_all(folder.join("src"))?;
    fs::create_dir(folder.join("src"))?;
    Ok(fs::write(folder.join("src/lib.rs"), "")?)
}

/// Makes each path among `dependencies` start from `folder`.
fn redirect(dependencies: &mut Table, folder: &Path) {
    for (_, dependency) in dependencies {
        if let Some(Value::String(path)) = dependency.get_mut("path") {
            *path = folder.join(&path).display().to_string();
        }
    }
}

fn table<'a>(parent: &'a mut Table, key: &str) -> anyhow::Result<&'a mut Table> {
    let value = parent.entry(key).or_insert(Table::new().into());
    value
        .as_table_mut()
        .with_context(|| format!("`{key}` is not a table"))
}

fn read(folder: &Path) -> anyhow::Result<Table> {
    Ok(fs::read_to_string(folder.join("Cargo.toml"))?.parse()?)
}

fn write(folder: &Path, manifest: &Table) -> anyhow::Result<()> {
    Ok(fs::write(folder.join("Cargo.toml"), manifest.to_string())?)
}
