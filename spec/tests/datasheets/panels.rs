//! The panels' init sequences as bytes.

use std::sync::Arc;

use ili9341_spec::model::{ColorOrder, Panel, Step};

use crate::compare::hex;

pub(crate) fn panel(name: &str) -> Arc<Panel> {
    ili9341_spec::built_in_panel(name).unwrap_or_else(|| panic!("no built-in panel {name}"))
}

/// Each step as its bytes in hex, or as its pause.
pub(crate) fn steps(name: &str) -> Vec<String> {
    let spell = |step: &Step| match step {
        Step::Send { opcode, parameters } => hex(&[&[*opcode], &parameters[..]].concat()),
        Step::Delay(time) => format!("{time:?}"),
    };
    panel(name).init.iter().map(spell).collect()
}

#[track_caller]
pub(crate) fn assert_sends(name: &str, commands: &[&str]) {
    let steps = steps(name);
    for command in commands {
        let sent = steps.iter().any(|step| step == command);
        assert!(sent, "{command} is not in {steps:#?}");
    }
}

/// The first pause is what ILI9341 datasheet 8.2.2 asks for; the module document has 5 ms.
#[test]
fn mi0283qt_sends_the_module_documents_init() {
    let init = [
        "01",
        "120ms",
        "28",
        "CF 00 83 30",
        "ED 64 03 12 81",
        "E8 85 01 79",
        "CB 39 2C 00 34 02",
        "F7 20",
        "EA 00 00",
        "C0 26",
        "C1 11",
        "C5 35 3E",
        "C7 BE",
        "36 48",
        "3A 55",
        "B1 00 1B",
        "F2 08",
        "26 01",
        "E0 1F 1A 18 0A 0F 06 45 87 32 0A 07 02 07 05 00",
        "E1 00 25 27 05 10 09 3A 78 4D 05 18 0D 38 3A 1F",
        "2A 00 00 00 EF",
        "2B 00 00 01 3F",
        "B7 07",
        "B6 0A 82 27 00",
        "11",
        "100ms",
        "29",
        "100ms",
        "2C",
    ];
    assert_eq!(steps("mi0283qt"), init);
}

/// adafruit/Adafruit_ILI9341, `Adafruit_ILI9341.cpp`.
#[test]
fn generic_ili9341_has_the_usual_voltages_and_gamma() {
    let commands = [
        "CF 00 C1 30",
        "ED 64 03 12 81",
        "E8 85 00 78",
        "F7 20",
        "EA 00 00",
        "C0 23",
        "C1 10",
        "C5 3E 28",
        "C7 86",
        "E0 0F 31 2B 0C 0E 08 4E F1 37 07 10 03 0E 09 00",
        "E1 00 0E 14 03 11 07 31 C1 48 08 0F 0C 31 36 0F",
    ];
    assert_sends("generic-ili9341", &commands);
}

/// Bodmer/TFT_eSPI, `ILI9486_Init.h`; C2h is from swkim01/waveshare-dtoverlays, `waveshare35a.dts`.
#[test]
fn generic_ili9486_and_waveshare_35a_have_the_usual_voltages_and_gamma() {
    let commands = [
        "C0 0E 0E",
        "C1 41 00",
        "C2 44",
        "E0 0F 1F 1C 0C 0F 08 48 98 37 0A 13 04 11 0D 00",
        "E1 0F 32 2E 0B 0D 05 47 75 37 06 10 03 24 20 00",
    ];
    assert_sends("generic-ili9486", &commands);
    assert_sends("waveshare-35a", &commands);
}

/// swkim01/waveshare-dtoverlays, `waveshare35b.dts`, which stops C5h after two bytes.
#[test]
fn waveshare_35b_has_its_overlays_voltages_and_gamma() {
    let commands = [
        "C0 09 09",
        "C1 41 00",
        "C5 00 36 00 40",
        "E0 00 2C 2C 0B 0C 04 4C 64 36 03 0E 01 10 01 00",
        "E1 0F 37 37 0C 0F 05 50 32 36 04 0B 00 19 14 0F",
    ];
    assert_sends("waveshare-35b", &commands);
}

/// Bodmer/TFT_eSPI, `ILI9488_Init.h`, which leaves the last bytes of B1h and C5h as after reset.
#[test]
fn waveshare_35b_revision_2_has_its_overlays_values() {
    let commands = [
        "C2 33",
        "C5 00 1E 80 40",
        "B1 B0 11",
        "E0 00 13 18 04 0F 06 3A 56 4D 03 0A 06 30 3E 0F",
        "E1 00 13 18 01 11 06 38 34 4D 06 0D 0B 31 37 0F",
    ];
    assert_sends("waveshare-35b-v2", &commands);
}

#[test]
fn generic_ili9488_has_the_usual_voltages_and_gamma() {
    let commands = [
        "C0 17 15",
        "C1 41",
        "C5 00 12 80 40",
        "B1 A0 11",
        "B4 02",
        "F7 A9 51 2C 82",
        "E0 00 03 09 08 16 0A 3F 78 4C 09 0A 08 16 1A 0F",
        "E1 00 16 19 03 0F 05 32 45 46 04 0E 0D 35 37 0F",
    ];
    assert_sends("generic-ili9488", &commands);
}

const OWN_SEQUENCES: [&str; 5] = [
    "generic-ili9341",
    "generic-ili9486",
    "generic-ili9488",
    "waveshare-35a",
    "waveshare-35b",
];

#[test]
fn own_sequences_end_awake_and_on_and_leave_the_pixel_path_to_the_driver() {
    for name in OWN_SEQUENCES {
        let steps = steps(name);
        let sends = |opcode| {
            steps
                .iter()
                .any(|step| step.split(' ').next() == Some(opcode))
        };
        assert!(sends("11"), "{name}");
        assert_eq!(steps.last().unwrap(), "29", "{name}");
        for opcode in ["20", "21", "36", "3A"] {
            assert!(!sends(opcode), "{name} sends {opcode}");
        }
    }
}

/// Public drivers send `36 48` to all of them; fbcp-ili9341 inverts the Waveshare B alone.
#[test]
fn all_glass_is_mirrored_bgr_and_only_the_waveshare_b_is_inverted() {
    for name in OWN_SEQUENCES.into_iter().chain(["mi0283qt"]) {
        let panel = panel(name);
        assert_eq!(panel.glass.color_order, ColorOrder::Bgr, "{name}");
        assert!(panel.glass.mirror_x && !panel.glass.mirror_y, "{name}");
        assert_eq!(panel.glass.inverted, name == "waveshare-35b", "{name}");
        assert_eq!(panel.short_window_writes, name == "mi0283qt", "{name}");
    }
}

/// The APX803 on the shield's schematic holds reset for at most 280 ms.
#[test]
fn only_the_shield_waits_for_power_up() {
    assert_eq!(panel("adafruit-shield-28").power_up_wait.as_millis(), 400);
    assert!(panel("mi0283qt").power_up_wait.is_zero());
}
