//! What a panel's keys and steps become.

use std::time::Duration;

use ili9341_spec::model::{ColorOrder, Step};

use crate::support::{field, load, load_panel, messages, panel, steps};

pub(crate) fn send(opcode: u8, parameters: &[u8]) -> Step {
    let parameters = parameters.into();
    Step::Send { opcode, parameters }
}

pub(crate) fn delay(ms: u64) -> Step {
    Step::Delay(Duration::from_millis(ms))
}

#[track_caller]
fn init(text: &str) -> Vec<Step> {
    load_panel(&steps(text)).init.clone()
}

/// A panel on a child of `parent.yaml` that has these keys.
fn on_chip(text: &str, keys: &str) -> String {
    let panel = steps(text).replace("parent.yaml", "own.yaml");
    format!("{panel}=== own.yaml\nformat: 1\nchip: own\nextends: parent.yaml\n{keys}\n")
}

#[test]
fn a_step_may_reach_the_limits() {
    assert_eq!(init("delay: 10000ms"), [delay(10_000)]);
    let longest = format!("raw: [0xEF{}]", ", 7".repeat(255));
    assert_eq!(init(&longest), [send(0xEF, &[7; 255])]);
}

#[test]
fn a_step_is_encoded() {
    let cases: &[(&str, u8, &[u8])] = &[
        ("display_on", 0x29, &[]),
        ("display_on:", 0x29, &[]),
        ("rate", 0xB1, &[0x81, 0x1B]),
        ("rate: { divider: by4 }", 0xB1, &[0x82, 0x1B]),
        (
            "rate: { DIV: 0, RTN: 10h, fast: true }",
            0xB1,
            &[0x84, 0x10],
        ),
        ("rate: { fast: false, send: 1 }", 0xB1, &[0x81]),
        ("rate: { send: 0 }", 0xB1, &[]),
        (
            "rate: { raw: [0, 1, 2], note: As the maker has it. }",
            0xB1,
            &[0, 1, 2],
        ),
        ("window: { start: 7, send: 1 }", 0x2A, &[7]),
        ("power: { gvdd: 4750mV }", 0xC0, &[0x26]),
        ("power: { gvdd: 3000 mV }", 0xC0, &[3]),
        ("power: { gvdd: 6000mV }", 0xC0, &[63]),
        ("gamma: { v: [1, 15, 0] }", 0xE0, &[1, 15, 0]),
        ("{ raw: [0xEF, 3], note: Undocumented. }", 0xEF, &[3]),
        ("raw: [0x00]", 0x00, &[]),
        ("raw: [0x00, 1, 2]", 0x00, &[1, 2]),
    ];
    for &(text, opcode, parameters) in cases {
        assert_eq!(init(text), [send(opcode, parameters)], "{text}");
    }
}

#[test]
fn fixed_and_ignored_bits_do_not_follow_an_odd_reset() {
    let text = on_chip(
        "rate",
        "override: { rate: { reset: [0x62, 0xFB], odd_reset: So printed. } }",
    );
    assert_eq!(load_panel(&text).init, [send(0xB1, &[0x82, 0x1B])]);
}

#[test]
fn only_writable_fields_in_unknown_bytes_need_a_value() {
    let keys = "override: { rate: { reset: [unknown, 0x1B] }, mystery: { reset: [3, 0x80] } }";
    let text = on_chip("rate: { fast: true, divider: by1 }\nmystery", keys);
    assert_eq!(
        load_panel(&text).init,
        [send(0xB1, &[0x84, 0x1B]), send(0xEF, &[3, 0x80])]
    );
    assert_eq!(
        messages(&on_chip("rate: { fast: true }", keys)),
        ["`rate` needs a value for `divider`"]
    );
}

#[test]
fn names_of_commands_and_fields_go_before_the_formats_words() {
    let keys = "commands:\n  delay: { opcode: 0x70, write: ['SEND[3:0] NOTE[3:0]'] }\n  note: { opcode: 0x71 }";
    let text = on_chip("delay: { send: 1, note: 2 }\ndelay: 3ms\nnote: {}", keys);
    assert_eq!(
        load_panel(&text).init,
        [send(0x70, &[0x12]), delay(3), send(0x71, &[])]
    );
}

#[test]
fn wait_is_the_longest_pause_that_holds() {
    let pauses = |text| {
        init(text)
            .into_iter()
            .filter(|step| matches!(step, Step::Delay(_)))
            .collect::<Vec<_>>()
    };
    assert_eq!(pauses("soft_reset\nwait"), [delay(5)]);
    assert_eq!(pauses("sleep_in\nwait"), []);
    assert_eq!(
        pauses("sleep_out\nwait\nsoft_reset\nwait\nsoft_reset\nwait"),
        [delay(120), delay(120), delay(5)]
    );
    assert_eq!(
        pauses("raw: [0x11]\nwait\nsleep_in\nwait\nsoft_reset\nwait"),
        [delay(120), delay(7), delay(5)]
    );
}

#[test]
fn pauses_add_up_across_other_commands() {
    let text = |last| {
        steps(&format!(
            "sleep_out\ndelay: 5ms\ndisplay_on\ndelay: {last}us\nsleep_in\nwait"
        ))
    };
    assert!(load(&text(115_000)).is_ok());
    assert_eq!(
        messages(&text(114_999)),
        ["`sleep_in` comes 119999us after `sleep_out`, which needs 120ms"]
    );
}

#[test]
fn a_shorter_wait_does_not_cut_a_longer_one() {
    let text = on_chip(
        "sleep_out\ndelay: 5ms\ndisplay_on\nwait\nsleep_in\nwait",
        "override: { display_on: { wait: { sleep_in: 1ms } } }",
    );
    assert_eq!(
        messages(&text),
        ["`sleep_in` comes 6ms after `sleep_out`, which needs 120ms"]
    );
}

#[test]
fn rules_follow_exchanged_rows_and_columns() {
    let wide = "window: { start: 0, end: 199 }";
    let exchange = "address_mode: { exchange: true }";
    assert!(load(&steps(&format!("{exchange}\n{wide}"))).is_ok());
    assert!(
        load(&steps(&format!(
            "{exchange}\naddress_mode: {{ exchange: false }}\n{wide}"
        )))
        .is_err()
    );
    assert_eq!(
        messages(&steps(&format!("{exchange}\nnonsense\n{wide}"))).len(),
        1
    );
    let after_reset = format!("{exchange}\nsoft_reset\nwait\n{wide}");
    assert!(load(&steps(&after_reset)).is_err());
    assert!(
        load(&on_chip(
            &after_reset,
            "override: { address_mode: { soft_reset: unchanged } }"
        ))
        .is_ok()
    );
}

#[test]
fn inversion_defaults_to_what_init_leaves() {
    for (keys, inverted) in [
        ("", false),
        ("init: [inversion_on]", true),
        ("init: [{ raw: [0x21] }]", true),
        ("init: [inversion_on, inversion_off]", false),
        ("init: [inversion_on, soft_reset, wait]", false),
        ("glass: { inverted: true }", true),
        ("glass: { inverted: true }\ninit: [inversion_on]", true),
    ] {
        assert_eq!(load_panel(&panel(keys)).glass.inverted, inverted, "{keys}");
    }
}

#[test]
fn the_visible_area_defaults_to_the_rest_of_frame_memory() {
    for (keys, size, offset) in [
        ("", (100, 200), (0, 0)),
        ("offset: [10, 199]", (90, 1), (10, 199)),
        ("size: [99, 150]\noffset: [1, 50]", (99, 150), (1, 50)),
    ] {
        let panel = load_panel(&panel(keys));
        assert_eq!((panel.size, panel.offset), (size, offset));
    }
}

#[test]
fn a_child_panel_replaces_keys_and_merges_glass() {
    let base =
        panel("size: [50, 60]\nglass: { color_order: bgr, mirror_x: true }\ninit: [display_on]");
    let keys = "size: null\nglass: { mirror_x: false, mirror_y: true }";
    let panel = load_panel(&format!(
        "format: 1\npanel: heir\nextends: base.yaml\n{keys}\n=== base.yaml\n{base}"
    ));
    assert_eq!(
        (&*panel.name, &*panel.chip.name, panel.size),
        ("heir", "parent", (100, 200))
    );
    let glass = panel.glass;
    assert_eq!(
        (glass.color_order, glass.mirror_x, glass.mirror_y),
        (ColorOrder::Bgr, false, true)
    );
    assert_eq!(panel.init, [send(0x29, &[])]);
    assert_eq!(
        messages(&format!(
            "panel: heir\nextends: base.yaml\n=== base.yaml\n{base}"
        )),
        ["a panel needs `format`"]
    );
}

#[test]
fn an_amount_between_codes_is_told_the_nearest_on_either_side() {
    let chip = field("{ signed: true, quantity: { unit: mV, step: 50 } }") + "extends: parent.yaml";
    for (amount, nearest) in [(60, 50), (90, 100), (-60, -50), (-90, -100), (9000, 350)] {
        let init = format!("init: [glow: {{ level: {amount}mV }}]");
        let text = format!("format: 1\npanel: p\nchip: c.yaml\n{init}\n=== c.yaml\n{chip}");
        let errors = load(&text).unwrap_err();
        let help = errors.iter().next().unwrap().help().unwrap();
        assert_eq!(help, format!("the nearest is `{nearest}mV`"));
    }
}

#[test]
fn a_step_that_cannot_be_read_brings_no_error_about_waits() {
    for text in ["sleep_out\ndelay: 5\ndisplay_on", "sleep_ot\nwait"] {
        assert_eq!(messages(&steps(text)).len(), 1, "{text}");
    }
}

#[test]
fn a_child_adds_to_its_parents_steps_and_keeps_its_power_up_wait() {
    let text = "format: 1\npanel: glass\nextends: middle.yaml\ninit: [inherited, delay: 7ms]\n\
        === middle.yaml\nformat: 1\npanel: middle\nextends: base.yaml\n\
        init: [delay: 3ms, inherited, display_on]\n\
        === base.yaml\nformat: 1\npanel: base\nchip: parent.yaml\npower_up_wait: 400ms\n\
        init: [inversion_on]\n";
    let panel = load_panel(text);
    let expected = [delay(3), send(0x21, &[]), send(0x29, &[]), delay(7)];
    assert_eq!(panel.init, expected);
    assert!(panel.glass.inverted);
    assert_eq!(panel.power_up_wait, Duration::from_millis(400));
}

#[test]
fn a_command_called_inherited_keeps_its_meaning() {
    let text = on_chip("inherited", "commands: { inherited: { opcode: 0x77 } }");
    assert_eq!(load_panel(&text).init, [send(0x77, &[])]);
}

#[test]
fn a_child_inherits_the_mode_and_sensors_but_not_the_name_of_the_board() {
    let child = |keys| {
        let head = "format: 1\npanel: child\nextends: cheap-yellow-display-st7789\n";
        load_panel(&format!("{head}{keys}\n"))
    };
    let chips = |keys| Vec::from_iter(child(keys).touch.iter().map(|sensor| sensor.chip.name()));
    assert_eq!((child("").spi_mode, &child("").board), (3, &None));
    assert_eq!(chips("size: [10, 10]"), ["xpt2046"]);
    assert_eq!(
        chips("touch: { gt911: {}, cst816s: }"),
        ["gt911", "cst816s"]
    );
    assert!(chips("touch: null").is_empty());
}
