//! The report's forms, the exit codes and the files that `decode` writes.

use ili9341_sim::Image;
use serde_json::json;

use crate::support::{Folder, decode, finish};

const SMALL: &str = "C0 23\nB1 00 18\n3A 55\n11\ndelay 120\n29\n2C F8 00 F8 00 F8 00\nAB 01\n";

#[test]
fn a_line_names_the_fields_in_their_units() {
    let run = Folder::new()
        .with("init.txt", SMALL)
        .run("decode --chip ili9341 init.txt");
    let lines: Vec<_> = run.out.lines().skip(2).take(8).collect();
    // ILI9341 datasheet 8.3.16 and 8.3.2.
    assert_eq!(
        lines,
        [
            "line 1      C0 power_control_1        [23] gvdd=4.6 V",
            "line 2      B1 frame_rate_normal      [00 18] divider=by1 clocks_per_line=24 (79 Hz)",
            "line 3      3A pixel_format           [55] rgb_interface=bits16 mcu_interface=bits16",
            "line 4      11 sleep_out",
            "line 5         delay 120ms",
            "line 6      29 display_on",
            "line 7      2C memory_write           6 bytes, 3 pixels of 16 bits, all F8 00",
            "line 8      AB unknown                [01]",
        ]
    );
    assert!(
        run.out
            .contains("\nwarning[unknown-opcode] line 8: ABh is not a command of ili9341")
    );
    assert!(
        run.out
            .ends_with("\n7 commands to ili9341 (hex listing): 0 errors, 1 warning\n")
    );
    assert_eq!((run.code, &*run.err), (0, ""));
}

#[test]
fn pixels_that_differ_are_not_called_the_same() {
    let code = "write_cmd(0x3A); write_data(0x66); write_cmd(0x2C);\n\
                write_data(1, 2); write_data(3, 1); write_data(2, 3);\n\
                write_cmd(0x2C); write_data(1, 2, 3, 1); write_data(2, 4);";
    let run = Folder::new().with("a.c", code).run("decode -c ili9488 a.c");
    assert!(
        run.out.contains("2 pixels of 18 bits, all 01 02 03\n"),
        "{}",
        run.out
    );
    assert!(
        run.out
            .contains("2 pixels of 18 bits, starting 01 02 03 01 02 04\n"),
        "{}",
        run.out
    );
}

#[test]
fn the_json_has_its_documented_keys() {
    let report = decode(
        "--chip ili9341 --bus spi",
        "11\ndelay 5\nC0 23\n28\nB1 00 08",
    )
    .json();
    assert_eq!(
        report["commands"][1],
        json!({
            "opcode": 0xC0, "name": "power_control_1", "parameters": [0x23], "length": 1,
            "pixels": null, "reply": [], "place": "line 3", "line": 3, "time_ns": 5_000_000,
            "after_reset": false,
            "fields": [{ "name": "gvdd", "code": 0x23, "variant": null, "amount": 4600, "unit": "mV", "legal": true }],
        })
    );
    let mut finding = report["findings"][0].clone();
    assert!(
        finding["message"]
            .take()
            .as_str()
            .unwrap()
            .contains("clocks_per_line")
    );
    assert!(finding["fix"].take().as_str().unwrap().contains("16 to 31"));
    assert_eq!(
        finding,
        json!({
            "severity": "error", "rule": "prohibited-value", "opcode": 0xB1, "message": null,
            "source": "ILI9341 datasheet 8.3.2", "fix": null, "command": 3, "place": "line 5",
            "line": 5, "time_ns": null, "count": 1,
        })
    );
    let rest = ["chip", "input", "bus", "end_ns"].map(|key| report[key].clone());
    assert_eq!(json!(rest), json!(["ili9341", "listing", "spi", 5_000_000]));
}

#[test]
fn colour_is_for_terminals_only() {
    let folder = Folder::new().with("init.txt", SMALL);
    let has_color = |flags: &[&str], force| {
        let mut command = folder.command(&["decode", "-c", "ili9341", "init.txt"]);
        command.args(flags).env("CLICOLOR_FORCE", force);
        finish(&mut command, "").out.contains('\x1B')
    };
    assert!(has_color(&[], "1"));
    assert!(!has_color(&[], ""));
    assert!(!has_color(&["--json"], "1"));
}

#[test]
fn standard_input_and_panels_are_inputs() {
    let folder = Folder::new();
    let mut command = folder.command(&["decode", "-c", "ili9341", "-", "--json"]);
    assert_eq!(finish(&mut command, "command 0x36 72\n").bytes(), ["36 48"]);
    let panel = folder.run("decode mi0283qt --json").succeeded();
    assert_eq!(panel.bytes()[..3], ["01", "28", "CF 00 83 30"]);
    assert_eq!(panel.findings()[0], "warning fixed-bits CF step 4");
}

#[test]
fn a_users_own_chip_is_decoded_and_checked() {
    let spec = "format: 1\nchip: mine\nextends: ili9341\ncommands:\n  glow:\n    opcode: 0xAB\n    \
                source: My notes 3\n    write:\n      - 0 0 0 LEVEL[4:0]\n    fields:\n      LEVEL: { range: 1..=20 }\n";
    let folder = Folder::new()
        .with("mine.yaml", spec)
        .with("init.txt", "AB 15\n");
    let run = folder.run("decode --chip mine.yaml init.txt --json");
    assert_eq!(run.json()["commands"][0]["name"], "glow");
    assert_eq!(
        (run.code, &*run.findings()[0]),
        (1, "error prohibited-value AB line 1")
    );
    assert_eq!(run.json()["findings"][0]["source"], "My notes 3");
}

#[test]
fn the_png_shows_the_glass_of_the_chip_or_the_panel() {
    let folder = Folder::new().with("init.txt", SMALL);
    folder
        .run("decode -c ili9341 init.txt --png chip.png")
        .succeeded();
    folder
        .run("decode -c mi0283qt init.txt --png panel.png")
        .succeeded();
    let [chip, panel] =
        ["chip.png", "panel.png"].map(|it| Image::load_png(folder.path(it)).unwrap());
    assert_eq!((chip.size(), chip.pixel(2, 0)), ((240, 320), [255, 0, 0]));
    // The module's glass is mirrored, and has its filters in BGR order.
    assert_eq!(panel.pixel(237, 0), [0, 0, 255]);
}

#[test]
fn unusable_input_gives_a_cause_and_no_output() {
    let vcd = crate::traffic::listing_as_vcd(&[&[0x11], &[0xC5, 0x3E, 0x28]]);
    let folder = Folder::new()
        .with("old.png", "old")
        .with("empty", "")
        .with("comments", "# nothing\n")
        .with("odd", "11\nC5 3G\n")
        .with("cut.bin", b"MIPI DBI\0\0\0\0\0\0\0\x01\xC5\x02\x3E")
        .with("cut.sr", b"PK\x03\x04\x14\0")
        .with("cut.vcd", format!("{vcd}#1"))
        .with("huge", "00\n".repeat(3 << 20));
    let before = folder.names();
    for (file, cause) in [
        ("missing", "missing: cannot be read"),
        ("empty", "empty: the file is empty"),
        ("comments", "holds no commands"),
        ("odd", "odd: line 2: `3G` is not a hex byte"),
        ("cut.bin", "byte 16: the file is cut short"),
        ("cut.sr", "cut short"),
        ("cut.vcd", "cut short"),
        ("huge", "too large"),
    ] {
        (folder.run(&format!("decode -c mipi-dcs {file} --json --png old.png")))
            .assert_unusable(cause);
        (folder.run(&format!("export -c mipi-dcs {file} -f dbi -o new.bin")))
            .assert_unusable(cause);
    }
    assert_eq!((folder.names(), &*folder.read("old.png")), (before, "old"));
}

#[test]
fn wrong_arguments_are_refused() {
    let folder = Folder::new().with("init.txt", SMALL);
    for (line, cause) in [
        ("decode init.txt", "--chip"),
        ("decode -c ili934 init.txt", "did you mean `ili9341`"),
        ("decode ili9341", "a chip has no init sequence"),
        ("decode -c ili9341 init.txt --assume 3G", "not a hex byte"),
        (
            "decode -c ili9341 init.txt --png none/a.png",
            "cannot write none/a.png",
        ),
        (
            "decode -c ili9341 init.txt --png ./init.txt",
            "would be overwritten",
        ),
        ("decode -c stmpe610 init.txt --png a.png", "has no glass"),
        (
            "export -c ili9341 init.txt -o init.txt",
            "would be overwritten",
        ),
        ("diff mi0283qt generic-ili9488", "different chips"),
    ] {
        folder.run(line).assert_unusable(cause);
    }
    assert_eq!(folder.names(), ["init.txt"]);
    assert_eq!(folder.read("init.txt"), SMALL);
}

#[test]
fn register_writes_run_on_into_the_next_register() {
    let run = decode("--chip stmpe610", "41 A4\n42 0F A0 01 00\n45 10\n").succeeded();
    let fields = |command: &serde_json::Value| {
        let fields = command["fields"].as_array().unwrap().iter();
        json!(
            fields
                .map(|it| json!([it["name"], it["code"], it["amount"]]))
                .collect::<Vec<_>>()
        )
    };
    // STMPE610 datasheet 10: TSC_CFG, WDW_TR_X and WDW_TR_Y.
    assert_eq!(
        run.list("commands").iter().map(fields).collect::<Vec<_>>(),
        [
            json!([
                ["averaging", 2, 4],
                ["detect_delay", 4, 1000],
                ["settling", 4, 5000]
            ]),
            json!([["value", 0xFA0, null], ["window_max_y.value", 0x100, null]]),
            json!([["value", 0x110, null]]),
        ]
    );
    assert!(run.findings().is_empty());
}
