//! Does what a new user would, outside the checkout, with the manual's own examples.

mod manual;
mod own_crate;
mod project;
mod route;

use std::{fs, path::Path, process::Command};

use anyhow::{Context, ensure};

use self::{
    manual::Page,
    project::{cargo, write},
    route::Route,
};
use crate::{
    command,
    cross::{CORTEX_M0, Cross},
    repository::workspace_root,
};

/// What firmware must not have to build.
const HOST_ONLY: [&str; 4] = [
    "serde_yaml",
    "ili9341-spec",
    "ili9341-codegen",
    "ili9341-macros",
];

pub(crate) fn run() -> anyhow::Result<()> {
    let compiler = Cross::find(CORTEX_M0)?;
    for prepare in [Route::git, Route::crate_files] {
        let folder = tempfile::tempdir()?;
        let trial = Trial {
            route: prepare(folder.path())?,
            folder: folder.path(),
        };
        trial.step("firmware", |folder| trial.firmware(folder, &compiler))?;
        trial.step("own-display", |folder| trial.own_display(folder))?;
        trial.step("ui-test", |folder| trial.ui_test(folder))?;
        trial.step("tool", |folder| trial.tool(folder))?;
        trial.step("own-crate", |folder| trial.own_crate(folder))?;
        // Once is enough for these.
        if matches!(trial.route, Route::CrateFiles { .. }) {
            trial.step("other-crates", |folder| trial.other_crates(folder))?;
            trial.step("macro-and-script", |folder| trial.macro_and_script(folder))?;
        }
    }
    Ok(())
}

struct Trial<'a> {
    route: Route,
    folder: &'a Path,
}

impl Trial<'_> {
    fn step(
        &self,
        name: &str,
        work: impl FnOnce(&Path) -> anyhow::Result<()>,
    ) -> anyhow::Result<()> {
        let folder = self.folder.join(name);
        fs::create_dir_all(folder.join("src"))?;
        work(&folder).with_context(|| format!("{name} failed {}", self.route))?;
        println!("{name} works {}", self.route);
        Ok(())
    }

    fn write_manifest(&self, folder: &Path, dependencies: &str) -> anyhow::Result<()> {
        let package = "[package]\nname = \"trial\"\nedition = \"2024\"\n";
        write(
            folder.join("Cargo.toml"),
            &(package.to_owned() + &self.route.resolve(dependencies)),
        )
    }

    fn firmware(&self, folder: &Path, compiler: &Cross) -> anyhow::Result<()> {
        let readme = page("README.md")?;
        self.write_manifest(folder, readme.first("toml")?)?;
        write(folder.join("src/readme.rs"), readme.first("rust")?)?;
        write(
            folder.join("src/main.rs"),
            include_str!("../../trial/firmware.rs"),
        )?;
        // This also fetches the crates, which Debian's cargo cannot always do from git.
        let built = command::output(cargo("tree", folder).args(["--prefix", "none"]))?;
        let needless = HOST_ONLY
            .iter()
            .find(|name| built.lines().any(|line| line.starts_with(*name)));
        ensure!(needless.is_none(), "firmware has to build {needless:?}");
        command::output(&mut compiler.cargo("build", folder)?)?;
        Ok(())
    }

    fn own_display(&self, folder: &Path) -> anyhow::Result<()> {
        let page = page("docs/add-a-display.md")?;
        for (path, text) in page.files() {
            write(folder.join(path), &self.route.resolve(text))?;
        }
        let printed = command::output(&mut cargo("run", folder))?;
        ensure!(
            printed == page.first("text")?,
            "the page does not show this output:\n{printed}"
        );
        Ok(())
    }

    fn ui_test(&self, folder: &Path) -> anyhow::Result<()> {
        let (readme, page) = (page("README.md")?, page("docs/simulator.md")?);
        self.write_manifest(
            folder,
            &[readme.first("toml")?, page.first("toml")?].concat(),
        )?;
        write(folder.join("src/lib.rs"), page.first("rust")?)?;
        let printed = command::output(cargo("test", folder).arg("--lib"))?;
        ensure!(
            printed.contains(" 1 passed"),
            "the test did not run:\n{printed}"
        );
        Ok(())
    }

    /// Runs after `own_display`, whose files it checks.
    fn tool(&self, folder: &Path) -> anyhow::Result<()> {
        let mut install = cargo("install", folder);
        install
            .args(["--debug", "--root"])
            .arg(folder)
            .args(self.route.tool_source());
        command::output(&mut install)?;
        // A red pixel in the corner of an ILI9341.
        write(
            folder.join("init.txt"),
            "11\ndelay 120\n3A 55\n29\n2C F8 00\n",
        )?;
        for (arguments, expected) in [
            ("check ../own-display/specs/my_panel.yaml", ""),
            ("generate ili9341 --format c", "0x2A"),
            (
                "decode --chip ili9341 init.txt --png glass.png",
                "sleep_out",
            ),
        ] {
            let mut tool = Command::new(folder.join("bin/ili9341-cli"));
            let printed = command::output(tool.current_dir(folder).args(arguments.split(' ')))?;
            ensure!(
                printed.contains(expected),
                "`{arguments}` did not print `{expected}`:\n{printed}"
            );
        }
        ensure!(folder.join("glass.png").is_file(), "no picture was written");
        Ok(())
    }
}

fn page(path: &str) -> anyhow::Result<Page> {
    Page::read(workspace_root().join(path)).with_context(|| format!("cannot read {path}"))
}
