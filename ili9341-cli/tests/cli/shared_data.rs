//! Real init tables, the module maker's code and real captures.

use std::{fs, path::PathBuf};

use crate::support::{Folder, decode};

fn shared(path: &str) -> PathBuf {
    PathBuf::from(env!("CARGO_MANIFEST_DIR"))
        .join("../../shared")
        .join(path)
}

fn read(path: &str) -> Vec<u8> {
    fs::read(shared(path)).unwrap()
}

fn text(path: &str) -> String {
    String::from_utf8_lossy(&read(path)).into()
}

/// The rule and opcode of every warning, each checked against the chip's command tables.
#[rustfmt::skip]
const TABLES: [(&str, &str); 18] = [
    ("ili9341-adafruit", "undocumented-command EF, too-few-parameters 37, too-few-parameters B6, fixed-bits F2"),
    ("ili9341-esp_lcd", "fixed-bits CF, fixed-bits E8, fixed-bits F2, fixed-bits E0, fixed-bits E1, too-few-parameters B6, left-off"),
    ("ili9341-fbcp", "too-few-parameters B6"),
    ("ili9341-linux-drm", "fixed-bits F2"),
    ("ili9341-linux-mi0283qt", "fixed-bits CF, fixed-bits F2, fixed-bits E0, fixed-bits E1"),
    ("ili9341-lovyangfx", "undocumented-command EF, fixed-bits F2, too-few-parameters B6"),
    ("ili9341-tft_espi", "undocumented-command EF, too-few-parameters B6, fixed-bits F2"),
    ("ili9341-tft_espi-2", "fixed-bits C1, too-few-parameters B6, fixed-bits F2"),
    ("ili9486-fbcp", "too-few-parameters C5"),
    ("ili9486-linux-drm", "too-few-parameters B0, too-few-parameters E2"),
    ("ili9486-tft_espi-rpi", "prohibited-value C2, prohibited-value C2"),
    ("ili9486-tft_espi-spi", "prohibited-value C2, prohibited-value C2"),
    ("ili9488-esp_lcd", "too-few-parameters C5, too-few-parameters B1"),
    ("ili9488-lovyangfx", "too-few-parameters C5, too-few-parameters B1"),
    ("ili9488-tft_espi-parallel", "too-few-parameters C5, too-few-parameters B1"),
    ("ili9488-tft_espi-spi", "too-few-parameters C5, too-few-parameters B1"),
    ("stmpe610-adafruit", "fixed-bits 0B"),
    ("stmpe610-lovyangfx", "fixed-bits 0B"),
];

fn warnings(findings: &[String]) -> String {
    let warnings = findings.iter().filter_map(|it| it.strip_prefix("warning "));
    let warnings: Vec<_> = warnings
        .map(|it| it.split(" line").next().unwrap())
        .collect();
    warnings.join(", ")
}

#[test]
#[ignore = "needs ../shared"]
fn every_init_table_decodes_with_true_warnings_and_round_trips() {
    assert_eq!(
        fs::read_dir(shared("init-tables")).unwrap().count(),
        TABLES.len()
    );
    for (name, expected) in TABLES {
        let table = text(&format!("init-tables/{name}.txt"));
        let commands: Vec<_> = table
            .lines()
            .filter(|it| !it.starts_with(['#', 'd']))
            .collect();
        let chip = name.split('-').next().unwrap();
        let folder = Folder::new().with("table.txt", &table);
        let run = folder
            .run(&format!("decode --chip {chip} table.txt --json"))
            .succeeded();
        assert_eq!(run.bytes(), commands, "{name}");
        assert_eq!(warnings(&run.findings()), expected, "{name}");

        // A touch controller is no panel.
        let format = if chip == "stmpe610" { "c" } else { "yaml" };
        (folder.run(&format!(
            "export --chip {chip} table.txt -f {format} -o out.{format}"
        )))
        .succeeded();
        let back = folder.run(&format!("decode --chip {chip} out.{format} --json"));
        assert_eq!(back.bytes(), commands, "{name}");
        assert_eq!(back.json()["end_ns"], run.json()["end_ns"], "{name}");
    }
}

#[test]
#[ignore = "needs ../shared"]
fn the_module_makers_code_is_our_panel() {
    let document = text("datasheets/mi0283qt-11-module.txt");
    let code = &document[document.find("code void INIT()").unwrap()..];
    let run = decode("--chip ili9341", &code[..=code.find('}').unwrap()]).succeeded();
    assert_eq!(
        run.bytes(),
        Folder::new().run("decode mi0283qt --json").bytes()
    );
    assert_eq!(run.bytes().len(), 26);
    // What is not understood is the mark of a page break.
    let expected = "not-understood, fixed-bits CF, fixed-bits F2, fixed-bits E0, fixed-bits E1";
    assert_eq!(warnings(&run.findings()), expected);
    assert_eq!(
        run.findings().last().unwrap(),
        "note wait-if-awake 11 line 112"
    );
}

#[test]
#[ignore = "needs ../shared"]
fn the_st7735_capture_gives_its_25_commands() {
    let run = decode("--chip mipi-dcs", read("captures/st7735.sr")).succeeded();
    let expected = text("captures/st7735.expected.txt").to_uppercase();
    let expected: Vec<_> = expected.lines().skip(1).collect();
    assert_eq!((run.bytes().len(), expected.len()), (25, 25));
    for ((command, bytes), line) in run.list("commands").iter().zip(run.bytes()).zip(expected) {
        let words: Vec<_> = line.split(' ').collect();
        let seconds = command["time_ns"].as_f64().unwrap() / 1e9;
        // The file's times are those of an opcode's last bit, and ours of its first.
        assert!(
            (words[0].parse::<f64>().unwrap() - seconds).abs() < 2e-6,
            "{line}"
        );
        assert_eq!(command["length"].to_string(), words[2], "{line}");
        assert_eq!(
            bytes.split(' ').take(17).collect::<Vec<_>>(),
            [&words[1..2], &words[3..]].concat()
        );
    }
}

#[test]
#[ignore = "needs ../shared"]
fn the_three_forms_of_the_snippet_agree() {
    let [session, others @ ..] = ["sr", "vcd", "sigrok.csv"].map(|form| {
        decode(
            "--chip mipi-dcs",
            read(&format!("captures/st7735_snippet.{form}")),
        )
    });
    assert_eq!(session.bytes().len(), 25);
    for other in others {
        assert_eq!(
            (other.bytes(), other.findings()),
            (session.bytes(), session.findings())
        );
        for (one, other) in session.list("commands").iter().zip(other.list("commands")) {
            assert_eq!(one["length"], other["length"]);
            let [one, other] = [one, &other].map(|it| it["time_ns"].as_i64().unwrap());
            assert!(one.abs_diff(other) <= 1, "{one} ns against {other} ns");
        }
    }
}
