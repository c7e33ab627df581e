//! What a display section declares, what a child inherits of it, and what only gets a warning.

use ili9341_spec::model::{Spec, Step};

use crate::support::{chip, folder, load, load_chip};

fn on(chip: &str, steps: &str) -> String {
    format!("format: 1\npanel: glass\nchip: {chip}\ninit: [{steps}]\n")
}

/// The panel's first step and its only warning.
#[track_caller]
fn warned(text: &str) -> (Step, String) {
    let loaded = load(text).unwrap();
    let (Spec::Panel(panel), [warning]) = (&loaded.spec, &loaded.warnings[..]) else {
        panic!("{:?}", loaded.warnings);
    };
    assert!(warning.to_string().starts_with("warning: ") && warning.line() == 4);
    (panel.init[0].clone(), warning.message().into())
}

#[test]
fn a_stored_panel_opens_with_a_warning_and_sends_what_it_did() {
    for (chip, steps, bytes, cause) in [
        (
            "ili9486",
            "power_control_3: { pumps_2_3: 5 }",
            &[0xC2, 0x53][..],
            "forbids 5",
        ),
        (
            "ili9486",
            "display_function: { scan_interval: 0 }",
            &[0xB6, 0x02, 0x00, 0x3B],
            "forbids 0",
        ),
        (
            "ili9341",
            "driver_timing_a: { precharge_time: 3 }",
            &[0xE8, 0x84, 0x11, 0x7B],
            "forbids 3",
        ),
        (
            "ili9341",
            "sleep_out, delay: 5ms, display_on",
            &[0x11],
            "needs 94ms",
        ),
        (
            "ili9486",
            "raw: [0xD1, 0x00, 0x07, 0x10]",
            &[0xD1, 0x00, 0x07, 0x10],
            "if it had the key",
        ),
    ] {
        let (step, warning) = warned(&on(chip, steps));
        assert_eq!(step, crate::panels::send(bytes[0], &bytes[1..]));
        assert!(warning.contains(cause), "{warning}");
    }
}

#[test]
fn a_stored_chip_may_still_use_a_prohibited_value() {
    let text = "extends: ili9486\noverride:\n  power_control_3: { reset: [0x55] }\n  \
        power_control_4: { fields: { DCB0: { enum: { usual: 3, slow: 7 } }, DCB1: { range: 0..=6 } } }";
    let chip = load_chip(&chip(text));
    let fields = &chip
        .command("power_control_4")
        .unwrap()
        .layout()
        .unwrap()
        .fields;
    assert!(fields[0].allows(6) && fields[1].allows(7));
}

#[test]
fn no_panel_sends_the_key() {
    for name in ["ili9341", "ili9486", "ili9488"] {
        for step in [
            "nv_key: { key: 0x55AA66 }",
            "raw: [0xD1, 0x55, 0xAA, 0x66]",
            "raw: [0xD1, 0x55]",
        ] {
            let (first, warning) = warned(&on(name, &format!("{step}, idle_on")));
            assert_eq!(first, crate::panels::send(0x39, &[]));
            assert!(warning.contains("burns non-volatile memory"), "{warning}");
        }
    }
}

#[test]
fn a_child_inherits_each_ability_whose_commands_it_keeps() {
    let parent = ili9341_spec::built_in_chip("ili9341").unwrap();
    assert_eq!(load_chip(&chip("extends: ili9341")).display, parent.display);

    let text =
        "extends: ili9341\nremove: [entry_mode, interface_control]\ndisplay: { frame_rate: null }";
    let child = load_chip(&chip(text));
    let display = child.display.as_ref().unwrap();
    assert!(display.deep_standby.is_none() && display.frame_rate.is_none());
    assert!(display.rgb_interface.is_empty() && display.vsync_interface.is_empty());
    assert!(display.identity.is_some() && display.nv_memory.is_some());
}

#[test]
fn a_display_without_the_standard_commands_gets_a_warning_and_its_panel_an_error() {
    let display = "display: { size: [8, 8], formats: { serial: rgb565 }, reset_pulse: 10us }";
    for (keys, missing) in [
        (
            "commands: { draw: { opcode: 0x22, write: pixels } }",
            "`column_address`, `page_address`",
        ),
        (
            "extends: mipi-dcs\nremove: [page_address]",
            "commands `page_address`",
        ),
    ] {
        let text = chip(&format!("{display}\n{keys}"));
        assert!(load(&text).unwrap().warnings[0].message().contains(missing));
        let panel = "=== panel.yaml\nformat: 1\npanel: glass\nchip: spec.yaml";
        let folder = folder(&format!("{text}\n{panel}"));
        let check = |file| ili9341_spec::check(folder.path().join(file).to_str().unwrap());
        assert!(
            check("spec.yaml").unwrap().warnings[0]
                .message()
                .contains(missing)
        );
        let errors = check("panel.yaml").unwrap_err();
        let error = errors.iter().next().unwrap();
        assert!(
            error.message().contains(missing) && error.line() == 3,
            "{error}"
        );
    }
    let frozen = ili9341_spec::check(&crate::format_1::path("panel.yaml"));
    assert_eq!(frozen.unwrap().warnings.len(), 1);
}

#[test]
fn a_step_that_the_chip_would_ignore_gets_a_warning() {
    let own = "=== own.yaml\nformat: 1\nchip: own\nextends: ili9341\n\
        display: { command_sets: { inner: { commands: power_control_1, unlock: [first, second] } } }\n\
        commands: { first: { opcode: 0xFE }, second: { opcode: 0xFD } }";
    let panel = |steps| on("own.yaml", steps) + own;
    assert!(
        load(&panel("first, second, power_control_1"))
            .unwrap()
            .warnings
            .is_empty()
    );
    for steps in [
        "second, first, power_control_1",
        "first, second, soft_reset, wait, power_control_1",
    ] {
        assert!(
            warned(&panel(steps))
                .1
                .contains("`inner` commands are locked")
        );
    }
}
