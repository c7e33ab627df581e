//! What a person reads first, and how it is laid out.

use crate::support::{Folder, decode, finish};

/// Commands that only the ILI9341's datasheet has, among some that all chips have.
const FOR_ILI9341: &str = "CF 00 C1 30\nED 64 03 12 81\nE8 85 00 78\nCB 39 2C 00 34 02\nEA 00 00\n\
    C0 23\nC1 10\nC5 3E 28\nC7 86\n26 01\n11\ndelay 120\n29\n";

fn text(chip: &str, input: &str) -> String {
    Folder::new()
        .with("input", input)
        .run(&format!("decode -c {chip} input"))
        .out
}

#[test]
fn the_verdict_and_the_likeliest_cause_come_first() {
    for (input, verdict, cause) in [
        ("11\ndelay 120\n29\n", "No fault found in the commands.", ""),
        (
            "01\n29\n",
            "After this sequence alone, the screen shows no picture.",
            "left asleep",
        ),
        (
            "01\n29\ndelay 120\n11\n",
            "1 error may spoil the picture.",
            "at line 2: display_on (29h) came",
        ),
        (
            "write_cmd(0x01);\nwake();",
            "Incomplete",
            "at line 2: `wake` may send bytes",
        ),
    ] {
        let report = text("ili9341", input);
        let lines: Vec<_> = report.lines().collect();
        assert!(
            lines[0].starts_with(verdict) && lines[1].contains(cause),
            "{report}"
        );
    }
}

#[test]
fn one_missing_pause_is_one_finding() {
    let run = decode(
        "-c ili9341",
        "01\nC0 23\nC1 10\n36 48\n3A 55\ndelay 120\n11\ndelay 120\n29",
    );
    assert_eq!(run.findings(), ["error wait-too-short C0 line 2"]);
}

#[test]
fn a_reset_that_never_ends_is_one_finding_and_the_likeliest_cause() {
    let code = "digitalWrite(RST, LOW);\nwrite_cmd(0x11); delay(120);\nwrite_cmd(0x29);";
    let report = text("ili9341", code);
    assert!(
        report
            .lines()
            .nth(1)
            .unwrap()
            .contains("while the reset pin is low"),
        "{report}"
    );
    assert!(report.contains("line 1         reset pin low"), "{report}");
    assert_eq!(report.matches("[command-ignored]").count(), 1, "{report}");
}

#[test]
fn a_decimal_opcode_is_pointed_out() {
    let report = text("ili9341", "write_cmd(0x11); delay(120); write_cmd(29);");
    assert!(report.contains("which is 29 in decimal"), "{report}");
}

#[test]
fn a_gap_does_not_make_the_panel_dark() {
    let run = decode(
        "-c ili9341",
        "write_cmd(0xC5); write_data(0x3E);\nrest_of_init();",
    );
    assert_eq!(
        (run.code, run.findings()),
        (1, vec!["error not-understood line 2".into()])
    );
    assert_eq!(run.json()["complete"], false);
}

#[test]
fn an_unknown_value_is_shown_and_its_command_is_not_blamed() {
    let code = "void init(int v) { write_cmd(0xC5); write_data(0x3E); write_data(v); write_cmd(0x11); delay(120); write_cmd(0x29); }";
    assert!(text("ili9341", code).contains("[3E ??]"));
    let run = decode("-c ili9341", code);
    assert_eq!(run.findings(), ["error unknown-value line 1"]);
    let command = &run.json()["commands"][0];
    let keys = ["parameters", "partly_known", "length"].map(|it| command[it].to_string());
    assert_eq!(keys, ["[62]", "[62,null]", "2"]);
}

#[test]
fn code_for_another_chip_is_one_finding_that_names_it() {
    let report = text("ili9488", FOR_ILI9341);
    assert!(
        report.starts_with("This seems to be code for another chip.\n"),
        "{report}"
    );
    assert!(
        report.contains("--chip ili9341") && !report.contains("unknown-opcode"),
        "{report}"
    );
    let folder = Folder::new().with("input", FOR_ILI9341);
    folder
        .run("decode input")
        .assert_unusable("the commands fit ili9341");
}

#[test]
fn lines_wrap_to_the_terminal() {
    let folder = Folder::new().with("input", "01\nB6 0A 82 27 00\nCB 39 2C 00 34 02\n");
    let mut command = folder.command(&["decode", "-c", "ili9341", "input"]);
    let wide = finish(&mut command, "").out;
    let narrow = finish(command.env("COLUMNS", "60"), "").out;
    let widest = |text: &str| text.lines().map(str::len).max().unwrap();
    assert!(widest(&wide) > 100 && widest(&narrow) <= 60, "{narrow}");
    assert!(wide.split_whitespace().eq(narrow.split_whitespace()));
    assert!(!wide.contains("mV") && !wide.contains("uV"), "{wide}");
}

#[test]
fn the_likeliest_cause_is_not_buried() {
    let undocumented = "FE\nEF\n84 40\n85 FF\n86 FF\n87 FF\n88 0A\n";
    let end = "11\ndelay 120\n29\n";
    let report = text(
        "gc9a01",
        &format!("{undocumented}36 48 3A 05 90 08 08\n{end}"),
    );
    let cause = report.lines().nth(1).unwrap();
    assert!(
        cause.contains("(36h) takes 1 parameter but got 6"),
        "{report}"
    );
    assert_eq!(report.matches("[undocumented-command]").count(), 1);
    assert!(report.contains("84h, 85h, 86h, 87h, 88h"), "{report}");

    let report = text("gc9a01", &format!("{undocumented}00\n{end}"));
    assert!(
        report.lines().nth(1).unwrap().contains("00h upsets it"),
        "{report}"
    );
}

#[test]
fn a_real_error_comes_before_code_that_is_not_understood() {
    let report = text("ili9341", "mystery();\nwrite_cmd(0x01);\nwrite_cmd(0x29);");
    let lines: Vec<_> = report.lines().collect();
    assert!(
        lines[0].starts_with("1 error may spoil the picture. Incomplete"),
        "{report}"
    );
    assert!(
        lines[1].contains("at line 3: display_on (29h) came 0ns"),
        "{report}"
    );
    assert!(
        lines[3].contains("`write_cmd`") && lines[4].contains("log"),
        "{report}"
    );
}
