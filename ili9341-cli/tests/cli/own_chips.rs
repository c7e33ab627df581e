//! A user's display chip in `check`, `generate` and `decode`.

use crate::support::Folder;

const PAGED: &str = "\
format: 1
chip: paged
extends: ili9341
display:
  standard_page: { page: { number: 0 } }
  command_sets: { inner: { commands: 0xC0..=0xC7, unlock: [key] } }
commands:
  key: { opcode: 0xFD }
  page: { opcode: 0xFE, write: ['NUMBER[7:0]'] }
";

#[test]
fn a_chip_that_only_extends_the_ili9341_decodes_as_it_does() {
    let traffic = "B1 01 1B\nF6 01 00 06\nD0 00 12\nD1 55 AA 66\nB7 0E\n29\n";
    let folder = Folder::new()
        .with("twin.yaml", "{ format: 1, chip: twin, extends: ili9341 }")
        .with("init.txt", traffic);
    let [twin, parent] = ["twin.yaml", "ili9341"]
        .map(|chip| folder.run(&format!("decode --json --chip {chip} init.txt")));
    assert_eq!(twin.list("commands"), parent.list("commands"));
    assert_eq!(twin.list("findings"), parent.list("findings"));
    assert!(
        twin.out
            .contains("29h is ignored while the chip is in deep standby")
    );
}

#[test]
fn the_decoder_says_why_a_command_is_ignored_and_leaves_a_page_alone() {
    let traffic = "C0 23\nFD\nC0 23\nFE 01\nD0 00 12\n11 07\nFE 00\n29\n";
    let folder = Folder::new()
        .with("paged.yaml", PAGED)
        .with("init.txt", traffic);
    let run = folder.run("decode --json --chip paged.yaml init.txt");
    let rules: Vec<_> = run
        .list("findings")
        .iter()
        .map(|it| it["rule"].clone())
        .collect();
    assert_eq!(rules, ["command-locked", "left-asleep"]);
    assert!(run.out.contains("First send key (FD)"));
    let commands = run.list("commands");
    assert!(commands[4]["name"].is_null() && commands[5]["name"].is_null());
    assert_eq!(commands[7]["name"], "display_on");
}

#[test]
fn an_exported_panel_keeps_a_pages_steps_raw() {
    let folder = Folder::new()
        .with("paged.yaml", PAGED)
        .with("init.txt", "FE 01\n11 07\nD0 00 12\nFE 00\n");
    let run = folder
        .run("export --chip paged.yaml --format yaml init.txt")
        .succeeded();
    let steps = "  - raw: [0x11, 0x07]\n  - raw: [0xD0, 0x00, 0x12]\n  - page: { number: 0 }\n";
    assert!(run.out.ends_with(steps), "{run:?}");
}

#[test]
fn abilities_reach_every_output() {
    let folder = Folder::new().with("paged.yaml", PAGED);
    for (format, parts) in [
        ("rust", ["HasFrameRate for Paged", "Some((0xFE, &[0x00]))"]),
        (
            "c",
            [
                "PAGED_DISPLAY_COMMAND_SET_INNER_UNLOCK { 0xFD, 0x00 }",
                "PAGED_DISPLAY_FRAME_RATE_70_HZ { 0x00, 0x1B }",
            ],
        ),
        ("json", ["\"standard_page\": {", "\"wake_pulses\": 6"]),
        ("markdown", ["ignores C0h to C7h until key", "8 to 119 Hz"]),
    ] {
        let run = folder
            .run(&format!("generate paged.yaml --format {format}"))
            .succeeded();
        assert!(parts.iter().all(|part| run.out.contains(part)), "{format}");
    }
}

#[test]
fn a_warning_goes_to_standard_error_and_does_not_fail_check() {
    let panel = "{ format: 1, panel: old, chip: ili9486, init: [power_control_3: { DCA0: 5 }] }";
    let bare = "{ format: 1, chip: bare, display: { size: [8, 8], formats: { serial: rgb565 }, reset_pulse: 1us } }";
    let folder = Folder::new()
        .with("old.yaml", panel)
        .with("bare.yaml", bare);
    for line in ["check old.yaml", "generate old.yaml"] {
        let run = folder.run(line);
        assert!(
            run.code == 0 && run.err.starts_with("warning: the datasheet forbids 5"),
            "{run:?}"
        );
    }
    let run = folder.run("check bare.yaml");
    assert!(
        run.code == 0 && run.err.contains("`memory_write`"),
        "{run:?}"
    );
}
