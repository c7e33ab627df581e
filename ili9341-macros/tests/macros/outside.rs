//! The crate of `docs/add-a-display.md`, built from that page's own blocks.

use std::{
    env, fs,
    path::{Path, PathBuf},
    process::{Command, Output},
};

use serde_json::Value;

use crate::manual::Page;

/// Makes the crate its own workspace, with the profile that trybuild takes from ours.
const WORKSPACE: &str = "[workspace]\n[profile.dev]\ndebug = false\n";

struct Crate(PathBuf);

impl Crate {
    /// Each block whose first line is a comment with a path becomes that file.
    fn from_the_manual(page: &Page) -> Self {
        let root = Path::new(crate::MANIFEST_FOLDER).parent().unwrap();
        let this = Self(Path::new(env!("CARGO_TARGET_TMPDIR")).join("add-a-display"));
        for (path, text) in page.files() {
            this.write(path, text);
        }
        let manifest = this.read("Cargo.toml");
        let manifest = manifest.lines().map(|line| {
            let folder = root.join(line.split(' ').next().unwrap());
            line.replace("git = \"URL\"", &format!("path = {folder:?}")) + "\n"
        });
        this.write("Cargo.toml", &(manifest.collect::<String>() + WORKSPACE));
        fs::copy(root.join("Cargo.lock"), this.0.join("Cargo.lock")).unwrap();
        this
    }

    fn read(&self, path: &str) -> String {
        fs::read_to_string(self.0.join(path)).unwrap()
    }

    fn write(&self, path: &str, text: &str) {
        let path = self.0.join(path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }

    fn edit(&self, path: &str, from: &str, to: &str) {
        let text = self.read(path);
        assert!(text.contains(from), "{path} has no {from:?}");
        self.write(path, &text.replacen(from, to, 1));
    }

    fn cargo(&self, args: &[&str]) -> Output {
        let mut cargo = Command::new(env!("CARGO"));
        // As trybuild builds, or nothing would be shared.
        let version = Command::new(env!("CARGO"))
            .arg("-vV")
            .output()
            .unwrap()
            .stdout;
        let version = String::from_utf8(version).unwrap();
        let host = version.lines().find_map(|line| line.strip_prefix("host: "));
        cargo.env("CARGO_BUILD_TARGET", host.unwrap());
        cargo.args(args).current_dir(&self.0);
        cargo
            .env("CARGO_TARGET_DIR", crate::trybuild_folder())
            .env("CARGO_INCREMENTAL", "0");
        cargo.output().unwrap()
    }

    #[track_caller]
    fn run(&self) -> String {
        self.stdout(&["run"])
    }

    #[track_caller]
    fn stdout(&self, args: &[&str]) -> String {
        let output = self.cargo(args);
        assert!(
            output.status.success(),
            "{}",
            String::from_utf8_lossy(&output.stderr)
        );
        String::from_utf8(output.stdout).unwrap()
    }

    /// The errors or warnings that an editor would get.
    fn messages(&self, level: &str) -> Vec<String> {
        let output = self.cargo(&["build", "--message-format=json"]);
        let lines = serde_json::Deserializer::from_slice(&output.stdout).into_iter::<Value>();
        let messages = lines.map(Result::unwrap).filter(|line| {
            let is_ours = line["target"]["name"] == "my-board";
            is_ours && line["message"]["level"] == level && line["message"]["spans"][0].is_object()
        });
        messages
            .map(|line| line["message"]["message"].as_str().unwrap().into())
            .collect()
    }
}

#[test]
fn the_walk_through_builds_and_follows_its_files() {
    let page =
        Page::read(Path::new(crate::MANIFEST_FOLDER).join("../docs/add-a-display.md")).unwrap();
    let board = Crate::from_the_manual(&page);
    let printed = board.run();
    assert_eq!(printed, page.first("text").unwrap());
    assert_eq!(board.messages("warning"), [""; 0]);

    board.edit("specs/my_panel.yaml", "12000mV", "12500mV");
    assert!(board.run().ends_with("[C0, 01, 97]\n"));

    // From here on the pump's opcode is in a file that no `include_spec!` names.
    let chip = board.read("specs/my_chip.yaml");
    board.write(
        "specs/base/parent.yaml",
        &chip.replace("chip: my_chip", "chip: parent"),
    );
    board.write(
        "specs/my_chip.yaml",
        "{ format: 1, chip: my_chip, extends: base/parent.yaml }",
    );
    assert!(board.run().starts_with("C0 [9C]\n"));
    board.edit("specs/base/parent.yaml", "opcode: 0xC0", "opcode: 0xC1");
    let printed = board.run();
    assert!(
        printed.starts_with("C1 [9C]\n") && printed.ends_with("[C1, 01, 97]\n"),
        "{printed}"
    );

    board.edit("specs/my_panel.yaml", "boost: true", "bost: true");
    let [error] = &board.messages("error")[..] else {
        panic!("one mistake gave {:#?}", board.messages("error"));
    };
    for part in [
        "has no field `bost`",
        "specs/my_panel.yaml:7:20",
        "did you mean `boost`?",
    ] {
        assert!(
            error.replace('\\', "/").contains(part),
            "no {part:?} in {error}"
        );
    }
}
