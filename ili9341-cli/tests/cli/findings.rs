//! Each kind of finding, with its place and the exit code that it gives.

use crate::{
    support::{Folder, decode},
    traffic::listing_as_vcd,
};

/// Decodes `lines` on a panel that the lines after them wake and turn on.
#[track_caller]
fn assert_finds(flags: &str, lines: &str, expected: &[&str]) {
    let run = decode(flags, format!("{lines}\ndelay 120\n11\ndelay 120\n29\n"));
    assert_eq!(run.findings(), expected, "{lines}");
    let has_error = expected.iter().any(|it| it.starts_with("error"));
    assert_eq!(run.code, i32::from(has_error), "{lines}");
}

#[test]
fn faults_are_traced_to_their_lines() {
    for (lines, expected) in [
        ("01\ndelay 4\n28", &["error wait-too-short 28 line 3"][..]),
        ("01\ndelay 5\n28", &[]),
        ("28\nB1 00 0F", &["error prohibited-value B1 line 2"]),
        ("C0 A3", &["warning fixed-bits C0 line 1"]),
        ("C5 3E\n28", &["warning too-few-parameters C5 line 1"]),
        ("36 48 00", &["warning too-many-parameters 36 line 1"]),
        ("2A 00 10 00 0F", &["error window-reversed 2A line 1"]),
        ("33 00 10 01 00 00 10", &["error scroll-sum 33 line 1"]),
        // Only known to be wrong when the input ends, or pixels come.
        (
            "2A 00 00 01 3F\n28\n28",
            &["warning window-off-edge 2A line 1"],
        ),
        ("2A 00 00 01 3F\n36 20", &[]),
    ] {
        assert_finds("--chip ili9341", lines, expected);
    }
}

#[test]
fn an_irreversible_write_is_named() {
    let findings = decode("--chip ili9341", "D0 00 12\nD1 55 AA 66\n").findings();
    let expected = [
        "warning irreversible-write D0 line 1",
        "warning irreversible-write D1 line 2",
    ];
    assert_eq!(findings[..2], expected);
}

#[test]
fn a_dark_panel_is_a_warning() {
    let run = decode("--chip ili9341", "36 48\n").succeeded();
    assert_eq!(run.findings(), ["warning left-asleep", "warning left-off"]);
}

#[test]
fn an_unknown_opcode_names_the_chips_that_have_it() {
    let run = decode("--chip ili9341", "C2 33\n").succeeded();
    let json = run.json();
    let message = json["findings"][0]["message"].as_str().unwrap();
    for part in [
        "C2h is not a command of ili9341; on ",
        "ili9486, ili9488",
        "st7796 it is power_control_3",
        "on st7789 it is voltage_source",
    ] {
        assert!(message.contains(part), "{message}");
    }
}

#[test]
fn a_pixel_format_is_judged_by_the_bus() {
    assert_finds(
        "--chip ili9488 --bus spi",
        "3A 55",
        &["error pixel-format 3A line 1"],
    );
    assert_finds(
        "--chip ili9488",
        "3A 55",
        &["note pixel-format-if-spi 3A line 1"],
    );
    assert_finds("--chip ili9488", "3A 55\n3A 66", &[]);
    assert_finds("--chip ili9486 --bus shift-register", "3A 55", &[]);
    assert_finds("--chip ili9341", "3A 55", &[]);
}

#[test]
fn a_short_wait_after_the_first_soft_reset_is_a_note() {
    let findings = |wait| {
        decode(
            "--chip ili9341",
            format!("01\ndelay {wait}\n11\ndelay 120\n29"),
        )
        .findings()
    };
    assert_eq!(findings(119), ["note wait-if-awake 11 line 3"]);
    assert!(findings(120).is_empty());
}

#[test]
fn no_wait_is_judged_across_a_statement_that_may_wait() {
    let findings = |code: &str| decode("--chip ili9341", code.replace(' ', "\n")).findings();
    assert_eq!(
        findings("write_cmd(0x01); snooze(5); write_cmd(0x28);"),
        ["error not-understood line 2"]
    );
    assert_eq!(
        findings("snooze(5); write_cmd(0x01); write_cmd(0x28);")[1],
        "error wait-too-short 28 line 3"
    );
}

#[test]
fn repeated_findings_are_counted() {
    let run = decode("--chip ili9341", "AB\n".repeat(20));
    let counts = run
        .list("findings")
        .into_iter()
        .filter(|it| it["rule"] == "unknown-opcode");
    let counts: Vec<_> = counts.map(|it| it["count"].as_u64().unwrap()).collect();
    assert_eq!(counts, [1, 1, 1, 1, 1, 1, 1, 13]);
}

#[test]
fn a_capture_that_starts_late_is_not_blamed_for_what_it_missed() {
    let vcd = listing_as_vcd(&[
        &[0x2A, 0, 0, 0x01, 0x3F],
        &[0x2C, 0xF8, 0, 0xF8, 0, 0xF8, 0],
    ]);
    let run = decode("--chip ili9341", &vcd).succeeded();
    assert_eq!(run.findings(), ["note pixel-format-unknown 2C 0.001000 s"]);

    let run = decode("--chip ili9341 --assume 3A,55 --assume 36,00", &vcd);
    assert_eq!(run.findings(), ["warning window-off-edge 2A 0.000000 s"]);
    assert_eq!(run.json()["findings"][0]["command"], 0);
    assert_eq!(run.json()["commands"][1]["pixels"], 3);
}

#[test]
fn a_wait_in_a_capture_is_measured() {
    let run = decode("--chip ili9341", listing_as_vcd(&[&[0x01], &[0x28]]));
    assert_eq!(
        (run.code, &*run.findings()[0]),
        (1, "error wait-too-short 28 0.001000 s")
    );
}

#[test]
fn register_writes_are_checked() {
    // STMPE610 datasheet, table 11 and section 10.
    let run = decode(
        "--chip stmpe610",
        "05 01\n00 08\n58 03\n4A 81\n40 0B\n41\n59 00 00\n",
    );
    assert_eq!(
        run.findings(),
        [
            "warning unknown-register 05 line 1",
            "warning read-only 00 line 2",
            "warning fixed-bits 58 line 3",
            "error prohibited-value 4A line 4",
            "warning prohibited-value 40 line 5",
            "warning too-few-parameters 41 line 6",
            "warning unknown-register 59 line 7",
        ]
    );
}

#[test]
fn register_writes_follow_pages_and_whole_register_addresses() {
    let decode = |fixture: &str, listing: &str| {
        let folder = env!("CARGO_MANIFEST_DIR");
        let spec = std::fs::read(format!(
            "{folder}/../spec/tests/fixtures/kinds/{fixture}.yaml"
        ));
        let folder = Folder::new().with("chip.yaml", spec.unwrap());
        folder
            .with("input", listing)
            .run("decode input --chip chip.yaml")
    };
    let paged = decode("paged", "00 05\n7F 28\n00 05\n01 41\n03 00\n").out;
    for part in [
        "identity (00h) is read-only",
        "div=5",
        "transmit",
        "03h is not a register of paged on page 2",
    ] {
        assert!(paged.contains(part), "no {part:?} in {paged}");
    }
    let indexed = decode("indexed", "01 85 23\n").succeeded().out;
    assert!(
        indexed.contains("config") && indexed.contains("dr=1 (12.5 Hz)"),
        "{indexed}"
    );
    let wide = decode("wide", "81 40 00\n").out;
    assert!(wide.contains("product_id (8140h) is read-only"), "{wide}");
}
