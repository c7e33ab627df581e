//! Starts xtask, or a demo without it. Building xtask would double the wait for a first picture,
//! and a demo needs it only to generate code from specs that have changed.

use std::{
    env,
    ffi::{OsStr, OsString},
    io,
    process::{self, Command},
};

use xtask_start::{FIRST_DEMO, workspace_root};

fn main() -> io::Result<()> {
    let args: Vec<_> = env::args_os().skip(1).collect();
    let mut command = match demo(&args) {
        Some(demo) if is_generated_code_current() => demo,
        _ => xtask(&args),
    };
    process::exit(command.status()?.code().unwrap_or(1))
}

/// Takes `demo [NAME] [--window]`. Anything else is for xtask to run or explain.
fn demo(args: &[OsString]) -> Option<Command> {
    let words: Option<Vec<_>> = args.iter().map(|arg| OsStr::to_str(arg)).collect();
    let (name, in_window) = match words?[..] {
        ["demo"] => (FIRST_DEMO, false),
        ["demo", "--window"] => (FIRST_DEMO, true),
        ["demo", name] => (name, false),
        ["demo", name, "--window"] => (name, true),
        _ => return None,
    };
    (!name.starts_with('-')).then(|| xtask_start::demo(name, in_window))
}

/// CI keeps it current in each commit, so only uncommitted changes can have outdated it.
fn is_generated_code_current() -> bool {
    let mut git = Command::new("git");
    git.current_dir(workspace_root());
    git.args(["status", "--porcelain", "--"]);
    git.args(["spec", "ili9341-codegen", "ili9341-regs"]);
    git.output()
        .is_ok_and(|changes| changes.status.success() && changes.stdout.is_empty())
}

fn xtask(args: &[OsString]) -> Command {
    let mut cargo = Command::new(env!("CARGO"));
    cargo.args(["run", "--quiet", "--package", "xtask", "--"]);
    cargo.args(args);
    cargo
}
