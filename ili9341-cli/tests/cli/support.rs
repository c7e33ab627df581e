//! Runs the tool in a folder of its own.

use std::{
    fs,
    io::Write,
    path::PathBuf,
    process::{Command, Stdio},
};

use serde_json::Value;
use tempfile::TempDir;

/// What the tool did.
#[derive(Debug)]
pub(crate) struct Run {
    pub(crate) code: i32,
    pub(crate) out: String,
    pub(crate) err: String,
}

pub(crate) struct Folder(TempDir);

impl Folder {
    pub(crate) fn new() -> Self {
        Self(TempDir::new().unwrap())
    }

    pub(crate) fn with(self, name: &str, content: impl AsRef<[u8]>) -> Self {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), content).unwrap();
        self
    }

    pub(crate) fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub(crate) fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    pub(crate) fn names(&self) -> Vec<String> {
        let entries = fs::read_dir(self.0.path()).unwrap();
        let mut names: Vec<_> = entries
            .map(|it| it.unwrap().file_name().into_string().unwrap())
            .collect();
        names.sort();
        names
    }

    pub(crate) fn command(&self, args: &[&str]) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_ili9341-cli"));
        command.args(args).current_dir(self.0.path());
        command.env_remove("CLICOLOR_FORCE").env_remove("NO_COLOR");
        command.env_remove("COLUMNS");
        command
    }

    /// Runs the tool with the words of `line`.
    pub(crate) fn run(&self, line: &str) -> Run {
        finish(&mut self.command(&line.split(' ').collect::<Vec<_>>()), "")
    }
}

pub(crate) fn finish(command: &mut Command, stdin: &str) -> Run {
    let piped = command
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped());
    let mut child = piped.spawn().unwrap();
    child
        .stdin
        .take()
        .unwrap()
        .write_all(stdin.as_bytes())
        .unwrap();
    let output = child.wait_with_output().unwrap();
    Run {
        code: output.status.code().unwrap(),
        out: String::from_utf8(output.stdout).unwrap(),
        err: String::from_utf8(output.stderr).unwrap(),
    }
}

/// Decodes `input` to JSON, with further `flags`.
pub(crate) fn decode(flags: &str, input: impl AsRef<[u8]>) -> Run {
    let folder = Folder::new().with("input", input);
    folder.run(&format!("decode input --json {flags}"))
}

impl Run {
    #[track_caller]
    pub(crate) fn succeeded(self) -> Self {
        assert_eq!(self.code, 0, "{}{}", self.err, self.out);
        self
    }

    /// Checks for exit code 2, a message with `cause`, and no report.
    #[track_caller]
    pub(crate) fn assert_unusable(&self, cause: &str) {
        assert_eq!((self.code, &*self.out), (2, ""), "{}", self.err);
        assert!(self.err.contains(cause), "{:?} lacks {cause:?}", self.err);
    }

    #[track_caller]
    pub(crate) fn json(&self) -> Value {
        serde_json::from_str(&self.out).unwrap_or_else(|error| panic!("{error}: {self:?}"))
    }

    #[track_caller]
    pub(crate) fn list(&self, key: &str) -> Vec<Value> {
        self.json()[key].as_array().unwrap().clone()
    }

    /// Each command as in a listing: `C5 3E 28`.
    #[track_caller]
    pub(crate) fn bytes(&self) -> Vec<String> {
        let line = |command: &Value| {
            let bytes = [&command["opcode"]]
                .into_iter()
                .chain(command["parameters"].as_array().unwrap());
            let bytes: Vec<_> = bytes
                .map(|it| format!("{:02X}", it.as_u64().unwrap()))
                .collect();
            bytes.join(" ")
        };
        self.list("commands").iter().map(line).collect()
    }

    /// Each finding as `warning fixed-bits F2 line 3`, as far as it has these.
    #[track_caller]
    pub(crate) fn findings(&self) -> Vec<String> {
        let line = |finding: &Value| {
            let text = |key| finding[key].as_str().map(str::to_owned);
            let opcode = finding["opcode"].as_u64().map(|it| format!("{it:02X}"));
            let words = [text("severity"), text("rule"), opcode, text("place")];
            words.into_iter().flatten().collect::<Vec<_>>().join(" ")
        };
        self.list("findings").iter().map(line).collect()
    }
}
