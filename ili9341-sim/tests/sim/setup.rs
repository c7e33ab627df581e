//! Choosing a panel, and chips that are not built in.

use std::fs;

use ili9341_sim::{
    Controller, Simulator,
    spec::{
        self,
        model::{Spec, Step},
    },
};

use crate::host::*;

#[test]
fn every_built_in_panel_lights_up_by_its_own_init_without_an_error() {
    let panels: Vec<_> = spec::built_in_names()
        .filter_map(spec::built_in_panel)
        .collect();
    assert!(panels.len() >= 6);
    for panel in panels {
        let host = Host::new(Simulator::builder(&panel.name).unwrap(), Bus::Parallel(8));
        for step in &panel.init {
            match step {
                Step::Send { opcode, parameters } => host.send(*opcode, parameters),
                Step::Delay(time) => host.sim.advance(*time),
            }
        }
        host.sim.finish();
        let mut findings = host.findings();
        findings.retain(|finding| !finding.starts_with("warning fixed-bits"));
        // `findings` ends the last command with a NOP, which some chips lack.
        findings.retain(|finding| finding != "warning unknown-opcode 00");
        // The public inits send commands that the datasheets lack.
        let expected = match panel.name.as_str() {
            "generic-gc9a01" | "round-gc9a01" => undocumented(
                "EB 84 85 86 87 88 89 8A 8B 8C 8D 8E 8F 90 BD BC FF BE E1 DF ED AE CD 70 62 63 64 66 67 74 98",
            ),
            "generic-gc9107" | "m5stack-atoms3" => undocumented("B0 B7 AB B4 B8 C6 C7"),
            // The driver switches these on, so that `display_on(false)` shows no noise.
            "generic-ili9225" => vec!["warning left-off".into()],
            "generic-ssd1351" => vec!["warning left-asleep".into(), "warning left-off".into()],
            _ => Vec::new(),
        };
        assert_eq!(findings, expected, "{}", panel.name);
    }
}

fn undocumented(opcodes: &str) -> Vec<String> {
    let warning = |opcode| format!("warning undocumented-command {opcode}");
    opcodes.split(' ').map(warning).collect()
}

#[test]
fn a_panel_file_describes_the_glass_as_its_init_leaves_it() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("square.yaml");
    let text = "
format: 1
panel: square
chip: ili9341
size: [240, 240]
init:
  - display_function: { gate_reversed: true }
";
    fs::write(&path, text).unwrap();
    let builder = Simulator::builder(path.to_str().unwrap()).unwrap();
    let host = Host::new(builder, Bus::FourWire).numbered();
    assert_numbers(&host.sim.glass(), |x, y| (319 - y) * 240 + x);
    assert_numbers(&host.run("B6 0A C2 27 04").sim.glass(), |x, y| y * 240 + x);
}

#[test]
fn a_wrong_name_says_what_would_be_right() {
    let error = |name| Simulator::new(name).unwrap_err().to_string();
    assert!(error("ili9341").contains("generic-ili9341"));
    assert!(error("mi0283").contains("mi0283qt"), "{}", error("mi0283"));
    assert!(error("missing.yaml").contains("missing.yaml"));
}

#[test]
fn a_chip_of_unknown_size_is_not_judged_by_size() {
    let chip = spec::built_in_chip("mipi-dcs").unwrap();
    let unsized_and_sized = [
        Controller::new(chip.clone()),
        Controller::with_size(chip, (128, 160)),
    ];
    let rules = unsized_and_sized.map(|mut chip| {
        chip.command(0x33);
        chip.data(&hex("00 00 00 A2 00 00"));
        chip.findings().first().map(|finding| finding.rule.clone())
    });
    assert_eq!(rules, [None, Some("scroll-sum".into())]);
}

#[test]
fn a_depth_that_is_not_simulated_is_reported() {
    let mut chip = Controller::new(spec::built_in_chip("mipi-dcs").unwrap());
    chip.command(0x3A);
    chip.data(&[0x03]);
    chip.command(0x2C);
    assert_eq!(chip.findings()[0].rule, "format-not-simulated");
}

#[test]
fn a_capture_that_starts_late_is_not_blamed_for_what_came_before() {
    let mut chip = Controller::new(spec::built_in_chip("ili9341").unwrap());
    chip.assume_unknown_state();
    chip.data(&[0x12, 0x34]);
    chip.command(0x2A);
    chip.data(&hex("00 00 01 3F"));
    chip.command(0x2C);
    chip.finish();
    assert_eq!(chip.findings(), []);
    assert!(!chip.register("address_mode").unwrap().is_known());
    assert_eq!(
        chip.register("column_address").unwrap().field("end"),
        Some(319)
    );
}

#[test]
fn a_chip_with_outsized_fields_does_not_overflow() {
    let rows = |name| {
        ["31:24", "23:16", "15:8", "7:0"]
            .map(|bits| format!("'{name}[{bits}]'"))
            .join(", ")
    };
    let text = format!(
        "
format: 1
chip: outsized
extends: mipi-dcs
constants:
  oscillator_hz: {{ value: 1 }}
commands:
  frame_rate_normal: {{ opcode: 0xB1, write: [{}] }}
  porches: {{ opcode: 0xB5, write: [{}] }}
",
        rows("RTNA"),
        rows("VFP"),
    );
    let Spec::Chip(chip) = spec::load_str("outsized.yaml", &text).unwrap().spec else {
        panic!("the text describes a chip");
    };
    let mut chip = Controller::new(chip);
    for opcode in [0xB1, 0xB5] {
        chip.command(opcode);
        chip.data(&[0xFF; 4]);
    }
    assert!(chip.frame_period() > ms(1000));
}
