//! ESPHome configurations, as people write them.

use std::fs::File;

use crate::support::{Folder, Run};

const DISPLAY: &str = "display:
  - platform: mipi_spi
    init_sequence:
      - [0xC5, 0x3E, 40]
      - [0x11]
      - delay 120ms
      - [0x29]
";

fn decode(name: &str, text: &str) -> Run {
    let folder = Folder::new().with(name, text);
    folder.run(&format!("decode --chip ili9341 --json {name}"))
}

#[test]
fn every_spelling_gives_the_same_commands() {
    let with = |substitutions: &str, old: &str, new: &str| {
        format!(
            "substitutions:\n  {substitutions}\n{}",
            DISPLAY.replace(old, new)
        )
    };
    for text in [
        format!("<<: !include wifi.yaml\n<<: !include board.yaml\n{DISPLAY}"),
        format!("{DISPLAY}    <<: !include a.yaml\n    <<: !include b.yaml\n"),
        DISPLAY.replace('\n', "\r"),
        DISPLAY.replace("init_sequence", "\"init_sequence\""),
        DISPLAY.replace("0x3E", "'0x3E'"),
        DISPLAY.replace("delay 120ms", "delay: 120ms"),
        "display: [{ platform: mipi_spi, init_sequence: [[0xC5, 0x3E, 40], 0x11, delay 120ms, [0x29]] }]".into(),
        format!(".vcom: &vcom [0xC5, 0x3E, 40]\n{}", DISPLAY.replace("[0xC5, 0x3E, 40]", "*vcom")),
        with("high: '0x3E'", "0x3E", "${high}"),
        with("high: 62", "0x3E", "\"${high}\""),
        with("high: 0x$low\n  low: 3E", "0x3E", "$high"),
        with("wait: '120'", "120ms", "${wait}ms"),
        with("vcom: [0xC5, 0x3E, 40]", "[0xC5, 0x3E, 40]", "${vcom}"),
        with("<<: { high: 0x3E }", "0x3E", "${ high }"),
    ] {
        for name in ["lcd.yaml", "pasted"] {
            let run = decode(name, &text).succeeded();
            assert_eq!(run.bytes(), ["C5 3E 28", "11", "29"], "{text}");
            assert_eq!(run.json()["end_ns"], 120_000_000, "{text}");
        }
    }
}

#[test]
fn what_is_defined_elsewhere_is_named() {
    for (old, new, cause) in [
        (
            "0x3E",
            "${vcom_high}",
            "line 4: the substitution `vcom_high`",
        ),
        ("[0x29]", "$last", "line 7: the substitution `last`"),
        ("[0x29]", "!include on.yaml", "line 7: `!include on.yaml`"),
        ("40", "400", "line 4: `400` is no byte"),
        ("init_sequence", "pages", "there is no `init_sequence`"),
    ] {
        decode("lcd.yaml", &DISPLAY.replace(old, new)).assert_unusable(cause);
    }
}

#[test]
fn the_input_flag_decides_what_a_yaml_file_is() {
    let folder = Folder::new()
        .with("lcd.yaml", "logger:\n")
        .with("log.yaml", "11\ndelay 120\n29\n")
        .with(
            "panel.yaml",
            "format: 1\npanel: mine\nchip: ili9341\ninit: [sleep_out, delay: 120ms, display_on]\n",
        );
    let run = folder.run("decode --chip ili9341 --input esphome lcd.yaml");
    run.assert_unusable("there is no `init_sequence`");
    folder
        .run("diff --input listing log.yaml panel.yaml")
        .succeeded();
}

#[test]
fn aliases_and_substitutions_cannot_multiply_without_end() {
    let row = format!("[{}]", vec!["1"; 12_000].join(","));
    let uses = vec!["*row"; 12_000].join(",");
    let unused = format!("a: &row {row}\nb: [{uses}]\n{DISPLAY}");
    assert_eq!(decode("lcd.yaml", &unused).succeeded().bytes().len(), 3);

    let used = format!("a: &row {row}\ninit_sequence: [{uses}]\n");
    decode("lcd.yaml", &used).assert_unusable("too large");
    let doubling: String = (0..60)
        .map(|n| format!("  s{n}: $s{0}$s{0}\n", n + 1))
        .collect();
    let doubling = format!("substitutions:\n{doubling}  s60: ''\ninit_sequence: [$s0]\n");
    decode("lcd.yaml", &doubling).assert_unusable("too large");
    let circle = "substitutions: { a: $b, b: $a }\ninit_sequence: [$a]\n";
    decode("lcd.yaml", circle).assert_unusable("nest");
}

#[cfg(target_os = "linux")]
#[test]
fn a_huge_file_is_refused_within_256_mib() {
    for (start, cause) in [("format: 1\n", "larger than"), (DISPLAY, "too large")] {
        let folder = Folder::new().with("huge.yaml", format!("{start}{}", "#\n".repeat(1 << 18)));
        let file = File::options().write(true).open(folder.path("huge.yaml"));
        file.unwrap().set_len(500 << 20).unwrap();
        let mut shell = std::process::Command::new("sh");
        let script = "ulimit -v 262144 && exec \"$0\" decode --chip ili9341 \"$1\"";
        shell.args(["-c", script, env!("CARGO_BIN_EXE_ili9341-cli")]);
        crate::support::finish(shell.arg(folder.path("huge.yaml")), "").assert_unusable(cause);
    }
}
