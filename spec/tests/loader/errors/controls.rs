use crate::support::chip;

/// A standard chip with these `controls`, and a command with several kinds of field.
fn controls(keys: &str) -> String {
    chip(&format!(
        "extends: mipi-dcs\ncommands:\n  mode: {{ opcode: 0xA0, write: ['0 0 0 0 ON LEVEL[2:0]'] }}\n  \
         burn: {{ opcode: 0xA1, irreversible: true }}\n\
         display:\n  size: [8, 8]\n  formats: {{ serial: rgb565 }}\n  controls: {{ {keys} }}"
    ))
}

cases! {
    control_unknown: controls("miror_x: mode.on");
    control_without_a_field: controls("mirror_x: mode");
    control_in_an_unknown_command: controls("mirror_x: mood.on");
    control_in_an_unknown_field: controls("mirror_x: mode.off");
    control_needs_codes: controls("mirror_x: mode.level");
    control_codes_are_the_same: controls("awake: { field: mode.level, on: 3, off: 3 }");
    control_code_does_not_fit: controls("awake: { field: mode.level, on: 9, off: 3 }");
    control_cannot_be_commands: controls("mirror_x: { on: idle_on, off: idle_off }");
    control_command_has_parameters: controls("awake: { on: mode, off: sleep_in }");
    control_command_burns: controls("awake: { on: burn, off: sleep_in }");
    control_wait_is_for_waking: controls("inverted: { field: mode.on, on: 1, off: 0, wait: 1ms }");
    control_depth_needs_names: controls("depth: mode.level");
    control_pixels_takes_none: controls("pixels: idle_on");
}
