use crate::support::{panel, steps};

const BASE: &str = "=== base.yaml\nformat: 1\npanel: base\nchip: parent.yaml\nsize: [100, 100]\ninit: [inversion_on]\n";

fn heir(keys: &str) -> String {
    format!("format: 1\npanel: glass\nextends: base.yaml\n{keys}\n{BASE}")
}

/// A panel on a chip that has these keys and extends `parent.yaml`.
fn on_chip(step: &str, keys: &str) -> String {
    let panel = steps(step).replace("parent.yaml", "own.yaml");
    format!("{panel}=== own.yaml\nformat: 1\nchip: own\nextends: parent.yaml\n{keys}\n")
}

cases! {
    panel_key_misspelt: "format: 1\npannel: glass\nchip: parent.yaml\n";
    panel_without_name: "format: 1\nchip: parent.yaml\ninit: []\n";
    panel_without_chip: "format: 1\npanel: glass\ninit: [sleep_out]\n";
    panel_chip_unknown: "format: 1\npanel: glass\nchip: ili9431\ninit: [sleep_out, wait]\n";
    panel_chip_without_display: "format: 1\npanel: glass\nchip: stmpe610\n";
    panel_extends_a_chip: "format: 1\npanel: glass\nextends: ili9341\n";
    panel_too_wide: panel("size: [101, 200]");
    panel_too_tall_for_its_offset: panel("size: [100, 150]\noffset: [0, 51]");
    panel_offset_outside: panel("offset: [100, 0]");
    panel_offset_against_inherited_size: heir("offset: [1, 0]");
    spi_mode_unknown: panel("spi_mode: 4");
    touch_chip_unknown: panel("touch: { ft6026: {} }");
    touch_rotation_askew: panel("touch: { gt911: { rotation: 45 } }");
    touch_key_of_another_kind: panel("touch: { cst816s: { x_range: [0, 4095] } }");
    touch_without_range: panel("touch: { xpt2046: { x_range: [300, 3900] } }");
    touch_range_backwards: panel("touch: { xpt2046: { x_range: [3900, 300], y_range: [200, 3700] } }");
    glass_order_unknown: panel("glass: { color_order: grb }");
    glass_against_init: panel("glass: { inverted: true }\ninit: [inversion_on, inversion_off]");
    glass_against_inherited_init: heir("glass: { inverted: false }");
    chip_against_inherited_init: heir("chip: own.yaml")
        + "=== own.yaml\nformat: 1\nchip: own\nextends: parent.yaml\nremove: [inversion_on]";
    parent_panel_errors_once: heir("").replace("[inversion_on]", "[inversion]");
    broken_command_is_not_blamed_on_its_step: on_chip("rate: { clocks: 16 }", "override: { rate: { write: [A B] } }");
    broken_enum_is_not_blamed_on_its_step: on_chip("pixel_format: { dbi: flat }", "override: { depth: { values: { flat: x } } }");
    power_up_wait_without_unit: panel("power_up_wait: 400");
    power_up_wait_too_long: panel("power_up_wait: 11s");
    inherited_steps_without_parent: steps("inherited");
    inherited_steps_twice: heir("init: [inherited, display_on, inherited]");
    init_not_a_list: panel("init: { sleep_out: }");
    step_not_a_step: steps("[0x11]");
    step_command_unknown: steps("sleep_uot\nwait\ndisplay_on");
    step_field_unknown: steps("power: { gvd: 4750mV }");
    step_field_beside_command: steps("rate:") + "    clocks: 27";
    step_field_twice: steps("rate: { clocks: 27, RTN: 28 }");
    step_field_read_only: steps("rate: { busy: true }");
    step_fields_not_a_map: steps("rate: [0x81, 0x1B]");
    step_field_without_reset: steps("window");
    step_bytes_without_reset: steps("mystery");
    step_bytes_with_a_field_is_one_error: steps("mystery: { level: 1 }");
    step_note_not_a_text: steps("display_on: { note: { a: b } }");
    step_value_missing: steps("rate: { clocks: }");
    step_value_prohibited: steps("rate: { clocks: 8 }");
    step_value_not_a_number: steps("rate: { clocks: true }");
    step_value_not_a_truth: steps("rate: { fast: yes }");
    step_enum_misspelt: steps("rate: { divider: by3 }");
    step_enum_reserved_code: steps("rate: { divider: 3 }");
    step_enum_of_numbers: on_chip("pixel_format: { dbi: 3 }", "override: { depth: { values: { 1: 0, 8: 3 } } }");
    step_amount_between_codes: steps("power: { gvdd: 4760mV }");
    step_amount_in_a_hole: steps("power: { gvdd: 3800mV }");
    step_amount_in_another_unit: steps("power: { gvdd: 4.75V }");
    step_amount_without_unit: steps("power: { gvdd: 4750 }");
    step_array_too_short: steps("gamma: { v: [1, 2] }");
    step_array_not_a_list: steps("gamma: { v: 1 }");
    step_array_value_too_wide: steps("gamma: { v: [1, 16, 2] }");
    step_send_too_many: steps("rate: { send: 3 }");
    step_send_drops_a_field: steps("rate: { clocks: 27, send: 1 }");
    step_raw_with_field: steps("rate: { raw: [0], clocks: 27 }");
    step_raw_empty: steps("raw: []");
    step_raw_not_a_byte: steps("raw: [0xEF, 0x100]");
    step_raw_too_long: steps(&format!("raw: [0xEF{}]", ", 0".repeat(256)));
    step_looks_like_a_pause: steps("raw: [0x00, 0x05]");
    step_reads: steps("read_id");
    step_irreversible: steps("burn");
    step_irreversible_raw: steps("raw: [0xD0, 0x01]");
    step_breaks_rule: steps("window: { start: 5, end: 4 }");
    step_breaks_rule_of_size: steps("window: { start: 0, end: 100 }");
    delay_without_value: steps("delay");
    delay_without_unit: steps("sleep_out\ndelay: 120\ndisplay_on");
    delay_too_long: steps("delay: 11s");
    wait_with_value: steps("sleep_out\nwait: 5ms");
    wait_for_nothing: steps("display_on\nwait");
    wait_broken: steps("sleep_out\ndelay: 4500us\ndisplay_on\ndisplay_on");
    wait_broken_by_raw: steps("raw: [0x11]\nraw: [0x99]");
    wait_broken_for_one_command: steps("sleep_out\ndelay: 5ms\ndisplay_on\ndelay: 100ms\nsleep_in\nwait");
    wait_broken_twice_over: steps("sleep_out\nsleep_in\nwait");
    wait_broken_when_awake: steps("sleep_out\nwait\nsoft_reset\ndelay: 5ms\nsleep_out\nwait");
    wait_broken_by_the_end: steps("sleep_out");
}
