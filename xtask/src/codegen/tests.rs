use std::fs;

use tempfile::TempDir;

use super::*;

const CHIP: &str = "ili9341-regs/src/generated/ili9341.rs";

/// A tree that has just been generated, and its files.
fn current_tree() -> (TempDir, Files) {
    let (root, files) = (
        TempDir::new().unwrap(),
        generate(ili9341_spec::load).unwrap(),
    );
    update(root.path(), &files, &mut io::sink()).unwrap();
    (root, files)
}

/// The diff, if the check fails.
fn failure(root: &Path, files: &Files) -> Option<String> {
    let mut diff = Vec::new();
    check(root, files, &mut diff).err()?;
    Some(String::from_utf8(diff).unwrap().replace('\\', "/"))
}

fn generate_with_edit(from: &str, to: &str) -> anyhow::Result<Files> {
    let yaml = fs::read_to_string(workspace_root().join("spec/chips/ili9341.yaml"))?;
    generate(|name| match name {
        "ili9341" => ili9341_spec::load_str("ili9341.yaml", &yaml.replace(from, to)),
        _ => ili9341_spec::load(name),
    })
}

#[test]
fn the_checked_in_files_are_current() {
    let files = generate(ili9341_spec::load).unwrap();
    if let Some(diff) = failure(workspace_root(), &files) {
        panic!("run `cargo xtask codegen`:\n{diff}");
    }
}

#[test]
fn an_edited_opcode_fails_the_check_with_its_line() {
    let edited = generate_with_edit("opcode: 0xB0", "opcode: 0xAF").unwrap();
    let diff = failure(workspace_root(), &edited).unwrap();
    for expected in [
        &format!("--- {CHIP}\n"),
        "-    pub const OPCODE: u8 = 0xB0;\n+    pub const OPCODE: u8 = 0xAF;\n",
        "\n+| AFh | [interface_mode]",
    ] {
        assert!(diff.contains(expected), "no {expected:?} in\n{diff}");
    }
}

#[test]
fn a_new_display_chip_gets_its_features() {
    let files = generate(|name| match name {
        "ft6206" => {
            ili9341_spec::load_str("new.yaml", "{ format: 1, chip: new, extends: ili9488 }")
        }
        _ => ili9341_spec::load(name),
    });
    let files = files.unwrap();
    for (path, line) in [
        ("ili9341-regs/Cargo.toml", "\nnew = [\"ili9488\"]\n"),
        ("ili9341/Cargo.toml", "\nnew = [\"ili9341-regs/new\"]\n"),
    ] {
        let manifest = &files[Path::new(path)];
        let all = manifest.lines().find(|line| line.starts_with("all-chips"));
        assert!(
            manifest.contains(line) && all.unwrap().contains("\"new\""),
            "{manifest}"
        );
    }
}

#[test]
fn a_broken_spec_generates_nothing() {
    let error = generate_with_edit("opcode: 0xB0", "opcode: 0xB1").unwrap_err();
    assert!(
        format!("{error:#}").contains("--> ili9341.yaml:"),
        "{error:#}"
    );
}

#[test]
fn missing_and_stray_files_fail_the_check_until_they_are_mended() {
    let (root, files) = current_tree();
    let root = root.path();
    fs::write(root.join("docs/beside.md"), "kept").unwrap();
    fs::remove_file(root.join(CHIP)).unwrap();
    assert_eq!(failure(root, &files).unwrap(), format!("missing: {CHIP}\n"));
    assert!(!root.join(CHIP).exists(), "a check changes nothing");
    update(root, &files, &mut io::sink()).unwrap();

    for stray in [
        "docs/chips/old.md",
        "ili9341-regs/src/generated/panels/old.rs",
    ] {
        fs::write(root.join(stray), "").unwrap();
        assert_eq!(failure(root, &files).unwrap(), format!("stray: {stray}\n"));
        update(root, &files, &mut io::sink()).unwrap();
    }
    assert_eq!(failure(root, &files), None);
    assert!(root.join("docs/beside.md").exists());
}

#[test]
fn a_checkout_with_crlf_is_current() {
    let (root, files) = current_tree();
    let crlf = files[Path::new(CHIP)].replace('\n', "\r\n");
    fs::write(root.path().join(CHIP), crlf).unwrap();
    assert_eq!(failure(root.path(), &files), None);
}
