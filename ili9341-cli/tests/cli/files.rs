//! A run changes no file that it has read, and a failed run changes none at all.

use std::fs::{self, File};

use crate::support::Folder;

const HEADER: &str = "#define WAKE 0x11\n";
const CODE: &str = "void init() { write_cmd(WAKE); delay(120); write_cmd(0x29); }\n";
const LISTING: &str = "11\ndelay 120\n29\n";
const EXPORTED: &str = "11  # sleep_out\ndelay 120ms\n29  # display_on\n";
const EXPORT: &str = "export --chip ili9341 init.txt --format listing";

fn project() -> Folder {
    Folder::new()
        .with("init.txt", LISTING)
        .with("lcd.c", format!("#include \"lcd.h\"\n{CODE}"))
        .with("lcd.h", "#include \"inc/deep.h\"\n")
        .with("inc/deep.h", HEADER)
        .with("lone/lone.c", CODE)
        .with("lone/lone_defs.h", HEADER)
        .with(
            "main.py",
            "from ops import *\ndef init():\n  write_cmd(WAKE)\n  write_cmd(0x29)\n",
        )
        .with("ops.py", "WAKE = 0x11\n")
        .with("base.yaml", "format: 1\nchip: base\nextends: ili9341\n")
        .with("chip.yaml", "format: 1\nchip: mine\nextends: base.yaml\n")
        .with(
            "parent.yaml",
            "format: 1\npanel: parent\nchip: chip.yaml\ninit: [display_on]\n",
        )
        .with(
            "child.yaml",
            "format: 1\npanel: child\nextends: parent.yaml\n",
        )
}

#[test]
fn no_file_that_was_read_is_replaced() {
    let folder = project();
    for (arguments, file) in [
        ("--chip ili9341 lcd.c", "lcd.h"),
        ("--chip ili9341 lcd.c", "inc/../inc/deep.h"),
        ("--chip ili9341 lone/lone.c", "lone/lone_defs.h"),
        ("--chip ili9341 main.py", "ops.py"),
        ("child.yaml", "parent.yaml"),
        ("child.yaml", "base.yaml"),
        ("--chip ili9341 child.yaml", "chip.yaml"),
        ("--chip child.yaml init.txt", "parent.yaml"),
        ("--chip chip.yaml init.txt", "base.yaml"),
    ] {
        let before = folder.read(file);
        for command in ["export --format c --output", "decode --png"] {
            let run = folder.run(&format!("{command} {file} {arguments}"));
            run.assert_unusable("is an input");
            assert_eq!(folder.read(file), before, "{command} {arguments}");
        }
    }
}

#[cfg(unix)]
#[test]
fn an_input_is_known_under_any_link() {
    let folder = project();
    fs::hard_link(folder.path("lcd.h"), folder.path("hard")).unwrap();
    std::os::unix::fs::symlink("lcd.h", folder.path("soft")).unwrap();
    std::os::unix::fs::symlink(".", folder.path("here")).unwrap();
    for output in ["hard", "soft", "here/lcd.h"] {
        let run = folder.run(&format!("export --chip ili9341 lcd.c --output {output}"));
        run.assert_unusable("is an input");
    }
}

#[test]
fn a_file_behind_a_standard_stream_is_an_input_too() {
    let folder = project();
    let mut export = folder.command(&["export", "-c", "ili9341", "-", "-o", "init.txt"]);
    export.stdin(File::open(folder.path("init.txt")).unwrap());
    assert_eq!(export.output().unwrap().status.code(), Some(2));
    assert_eq!(folder.read("init.txt"), LISTING);

    for (arguments, file) in [
        (&["decode", "-c", "ili9341", "lcd.c"][..], "lcd.h"),
        (&["diff", "-c", "ili9341", "init.txt", "lcd.c"], "lcd.h"),
        (&["generate", "chip.yaml"], "base.yaml"),
        (&["check", "ili9341", "chip.yaml"], "base.yaml"),
    ] {
        let before = folder.read(file);
        let appended = File::options().append(true).open(folder.path(file));
        let run = folder.command(arguments).stdout(appended.unwrap()).output();
        assert!(!run.unwrap().status.success(), "{arguments:?}");
        assert_eq!(folder.read(file), before, "{arguments:?}");
    }
}

#[cfg(unix)]
#[test]
fn a_replaced_file_keeps_its_mode_and_a_link_stays_a_link() {
    use std::os::unix::fs::{PermissionsExt, symlink};

    for mode in [0o600, 0o664, 0o755] {
        let folder = project().with("out", "old");
        fs::set_permissions(folder.path("out"), PermissionsExt::from_mode(mode)).unwrap();
        folder.run(&format!("{EXPORT} --output out")).succeeded();
        let permissions = fs::metadata(folder.path("out")).unwrap().permissions();
        assert_eq!(permissions.mode() & 0o777, mode);
        assert_eq!(folder.read("out"), EXPORTED);
    }
    let folder = project();
    symlink("not-yet", folder.path("inc/link")).unwrap();
    folder
        .run(&format!("{EXPORT} --output inc/link"))
        .succeeded();
    assert!(folder.path("inc/link").is_symlink());
    assert_eq!(folder.read("inc/not-yet"), EXPORTED);
}

#[test]
fn a_dash_is_standard_output() {
    let folder = project();
    let before = folder.names();
    let run = folder.run(&format!("{EXPORT} --output -")).succeeded();
    assert_eq!(run.out, EXPORTED);

    let mut decode = folder.command(&["decode", "-c", "ili9341", "init.txt", "--png", "-"]);
    let run = decode.output().unwrap();
    assert!(run.stdout.starts_with(b"\x89PNG") && run.stdout.ends_with(b"IEND\xAE\x42\x60\x82"));
    assert!(String::from_utf8(run.stderr).unwrap().contains("sleep_out"));
    assert_eq!(folder.names(), before);
}

#[cfg(target_os = "linux")]
#[test]
fn a_report_that_cannot_be_written_leaves_no_picture() {
    let folder = project().with("old.png", "old");
    let before = folder.names();
    for png in ["old.png", "new.png"] {
        let full = File::options().write(true).open("/dev/full").unwrap();
        let mut decode = folder.command(&["decode", "-c", "ili9341", "init.txt", "--png", png]);
        assert_eq!(decode.stdout(full).output().unwrap().status.code(), Some(2));
    }
    assert_eq!(folder.names(), before);
    assert_eq!(fs::read(folder.path("old.png")).unwrap(), b"old");
}

#[test]
fn a_picture_that_cannot_be_written_leaves_no_report() {
    for png in ["inc", "absent/out.png", "init.txt/out.png"] {
        let run = project().run(&format!("decode -c ili9341 init.txt --png {png}"));
        run.assert_unusable("cannot write");
    }
}
