use crate::support::{chip, field};

fn display(keys: &str) -> String {
    chip(&format!("extends: ili9341\ndisplay:\n  {keys}"))
}

fn paged(steps: &str) -> String {
    let own = display("standard_page: { serial_read_index: { raw: [0] } }");
    format!("format: 1\npanel: glass\nchip: own.yaml\ninit: [{steps}]\n=== own.yaml\n{own}")
}

cases! {
    identity_of_a_write: display("identity: { command: power_control_1 }");
    identity_without_reset: display("identity: { command: read_display_id }");
    identity_of_zeros: display("identity: { command: read_id4, fields: version }");
    identity_module_id_too_short: display("identity: { command: read_id4, module_ids: [[1, 2]] }");
    frame_rate_command_misspelt: display("frame_rate: { command: frame_rate_norml, rate: RTNA }");
    frame_rate_not_in_hertz: display("frame_rate: { command: frame_rate_normal, rate: divider }");
    deep_standby_field_misspelt: display("deep_standby: { enter: { entry_mode: { deep_stanby: true } }, wake_pulses: 6, wake_wait: 1ms }");
    deep_standby_wait_is_a_count: display("deep_standby: { enter: { entry_mode: { DSTB: 1 } }, wake_pulses: 6, wake_wait: nv_write_limit }");
    scan_option_misspelt: display("vsync_interface: { interface_mode: { VSPL: { from: vsync_high } } }");
    scan_option_needs_a_choice: display("rgb_interface: { interface_mode: { RCM: { from: data_enable } } }");
    scan_without_a_way_back: display("internal_scan: null\n  rgb_interface: { interface_mode: { RCM: sync } }");
    scan_step_irreversible: display("internal_scan: { nv_write: { data: 0 } }");
    nv_start_not_irreversible: display("nv_memory: { start: power_control_1 }");
    nv_cell_unknown: display("nv_memory: { counters: { vcom: vcom_marks } }");
    nv_key_too_wide: display("nv_memory: { key: 0x55AA6600 }");
    command_set_without_unlock: display("command_sets: { inner: { commands: 0xB0..=0xBF } }");
    command_set_beyond_the_opcodes: display("command_sets: { inner: { commands: 0xB0..=0x100, unlock: nop } }");
    command_set_unlocked_by_a_burn: display("command_sets: { inner: { commands: porches, unlock: nv_key } }");
    standard_page_without_parameters: display("standard_page: nop");
    vendor_page_left_open: paged("raw: [0xD9, 1], raw: [0x11, 0]");
    vendor_page_with_a_standard_step: paged("raw: [0xD9, 1], display_on, raw: [0xD9, 0]");
    prohibited_outside_the_range: field("{ range: 0..=7, prohibited: 8 }");
    prohibited_leaves_nothing: field("{ prohibited: 0..=15 }");
    parent_type_of_another_size: chip("extends: ili9341\nreleased: { parent_types: [gamma_curve] }\noverride: { gamma_curve: { write: ['GC[7:0]', 'N[7:0]'], reset: unknown } }");
    removed_flag_unknown: chip("extends: ili9341\nreleased: { removed_flags: { read_status: sleeping } }");
}
