//! The path of `docs/add-a-chip.md`: a table, a spec, a crate, and a program that uses it.

use std::{fs, path::Path, process::Command};

use anyhow::{Context, ensure};

use super::{
    Trial, page,
    project::{cargo, target_dir, write},
};
use crate::{command, repository::workspace_root};

const PAGE: &str = "docs/add-a-chip.md";

/// Specs of the device layer's tests: pages, checksums, a D/C pin, and commands with a status byte.
const KINDS: [&str; 4] = [
    "is31fl3731",
    "frames/mlx90614",
    "frames/ssd1680",
    "frames/sx1262",
];

impl Trial<'_> {
    /// The tool that the step `tool` has installed, with the words of `arguments`.
    fn run_tool(&self, arguments: &str, folder: &Path) -> anyhow::Result<String> {
        let mut tool = Command::new(self.folder.join("tool/bin/ili9341-cli"));
        command::output(tool.current_dir(folder).args(arguments.split(' ')))
    }

    pub(super) fn own_crate(&self, folder: &Path) -> anyhow::Result<()> {
        let page = page(PAGE)?;
        let file = |name: &str| {
            let found = page.files().find(|&(path, _)| path == name);
            found
                .map(|(_, text)| text)
                .with_context(|| format!("{PAGE} has no {name}"))
        };
        let author = &folder.join("author");
        write(author.join("veml7700.csv"), file("veml7700.csv")?)?;
        let scripts = page.blocks().filter(|&(language, _)| language == "sh");
        for line in scripts.flat_map(|(_, script)| script.lines()) {
            let line = line
                .strip_prefix("ili9341-cli ")
                .context("a command is not the tool's")?;
            let (arguments, output) = line.split_once(" > ").unzip();
            let printed = self.run_tool(arguments.unwrap_or(line), author)?;
            if let Some(output) = output {
                ensure!(
                    file(output)?.ends_with(&printed),
                    "the page does not show this spec:\n{printed}"
                );
                write(author.join(output), &printed)?;
            }
        }

        // Cargo leaves a git dev-dependency out of the package, but looks for a version in the registry.
        let fake = self.route.resolve(page.first("toml")?);
        let manifest = fs::read_to_string(author.join("Cargo.toml"))?;
        let for_package = if fake.contains("version") { "" } else { &fake };
        write(author.join("Cargo.toml"), &(manifest + for_package))?;
        command::output(&mut cargo("package", author))?;

        let mut unpack = Command::new("tar");
        let package = target_dir().join("package/veml7700-0.1.0.crate");
        command::output(unpack.arg("-xzf").arg(package).current_dir(folder))?;
        let user = &folder.join("user");
        self.write_manifest(
            user,
            &format!("[dependencies]\nveml7700.path = \"../veml7700-0.1.0\"\n{fake}"),
        )?;
        write(user.join("src/lib.rs"), file("tests/measure.rs")?)?;
        fs::copy(author.join("veml7700.yaml"), user.join("veml7700.yaml"))?;
        let printed = command::output(cargo("test", user).arg("--lib"))?;
        ensure!(
            printed.contains(" 1 passed"),
            "the test did not run:\n{printed}"
        );
        Ok(())
    }

    /// Each kind of chip keeps other parts of the support code.
    pub(super) fn other_crates(&self, folder: &Path) -> anyhow::Result<()> {
        let specs = workspace_root().join("ili9341-regs/tests/device/specs");
        for (index, kind) in KINDS.iter().enumerate() {
            fs::copy(
                specs.join(kind).with_extension("yaml"),
                folder.join("spec.yaml"),
            )?;
            self.run_tool(
                &format!("generate spec.yaml --format crate --output crates/{index}"),
                folder,
            )?;
        }
        // It inherits its registers, and has both buses.
        self.run_tool(
            "generate stmpe811 --format crate --output crates/child",
            folder,
        )?;
        write(
            folder.join("Cargo.toml"),
            "[workspace]\nresolver = \"3\"\nmembers = [\"crates/*\"]\n",
        )?;
        command::output(cargo("clippy", folder).args(["--all-features", "--", "-Dwarnings"]))?;
        command::output(
            cargo("doc", folder)
                .arg("--no-deps")
                .env("RUSTDOCFLAGS", "-Dwarnings"),
        )?;
        Ok(())
    }

    pub(super) fn macro_and_script(&self, folder: &Path) -> anyhow::Result<()> {
        for (path, text) in page(PAGE)?.files() {
            write(folder.join(path), &self.route.resolve(text))?;
        }
        command::output(&mut cargo("check", &folder.join("app")))?;
        Ok(())
    }
}
