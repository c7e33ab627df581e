//! The touch controllers against their documents, each of which its spec names.

use crate::compare::{
    assert_code_tables, assert_constants, assert_masks, assert_meanings, assert_registers, chip,
    command,
};

/// The codes of `fields` in `opcode`, and the value in the reply `12 34`.
fn decode(chip_name: &str, opcode: u8, fields: &[&str]) -> (String, Vec<i64>, Option<i64>) {
    let chip = chip(chip_name);
    let command = chip.command_at(opcode).unwrap();
    let code = |name| {
        command
            .request()
            .unwrap()
            .field(name)
            .unwrap()
            .get(&[opcode])
            .unwrap()
    };
    let value = command
        .reply()
        .and_then(|reply| reply.field("value")?.get(&[0x12, 0x34]));
    (
        command.name.clone(),
        fields.iter().copied().map(code).collect(),
        value,
    )
}

#[test]
fn the_xpt2046s_control_byte_is_that_of_tables_4_to_8() {
    let fields = ["channel", "resolution", "reference", "power"];
    assert_eq!(
        decode("xpt2046", 0b1110_1001, &fields),
        ("convert".into(), vec![6, 1, 0, 1], Some(0x246))
    );
    let chip = chip("xpt2046");
    assert!(!command(&chip, "convert").has_opcode(0x7F));
    let tables = [
        (
            "convert.channel",
            "temp0, y, battery, z1, z2, x, aux, temp1",
        ),
        ("convert.resolution", "bits12, bits8"),
        ("convert.reference", "differential, single_ended"),
        ("convert.power", "down, adc_on, reference_on, always_on"),
    ];
    assert_code_tables(&chip, &tables);
    assert_constants(
        &chip,
        &[
            ("spi_max_clock_hz", 2_000_000),
            ("longest_conversion", 1600),
        ],
    );
}

#[test]
fn the_tsc2007s_functions_are_those_of_linux_and_nuttx() {
    let measure = decode("tsc2007", 0xE6, &["axis", "power", "resolution"]);
    assert_eq!(measure, ("measure".into(), vec![2, 1, 1], Some(0x123)));
    assert_eq!(
        decode("tsc2007", 0x40, &["input"]),
        ("measure_input".into(), vec![2], Some(0x123))
    );
    assert_eq!(
        decode("tsc2007", 0x90, &["plate"]),
        ("drive_plate".into(), vec![1], None)
    );
    assert_eq!(
        decode("tsc2007", 0xA4, &["power"]),
        ("drive_across".into(), vec![1], None)
    );
    assert_eq!(
        decode("tsc2007", 0xB2, &["bypass_filter", "pull_up"]),
        ("setup".into(), vec![1, 0], None)
    );
    let chip = chip("tsc2007");
    assert_code_tables(&chip, &[("measure.axis", "x, y, z1, z2")]);
    assert_constants(&chip, &[("i2c_address", 0x90 >> 1)]);
    assert!(chip.docs.unverified.is_some());
}

const GT911: &str = "
    8040 command           w 1
    8041 esd_check         w 1 = 00
    8046 command_check     w 1
    8047 config_version    rw 1
    8048 output_max        rw 4
    804C touch_number      rw 1
    804D module_switch_1   rw 1
    804E module_switch_2   rw 1
    804F shake_count       rw 1
    8050 filter            rw 1
    8051 large_touch       rw 1
    8052 noise_reduction   rw 1
    8053 touch_level       rw 1
    8054 leave_level       rw 1
    8055 low_power         rw 1
    8056 refresh_rate      rw 1
    8057 move_threshold    rw 2
    805B border            rw 2
    8093 8094 8095 8096 key_position rw 1
    80FF config_checksum   rw 1
    8100 config_fresh      rw 1
    8140 product_id        r 4 = 39 31 31 00
    8144 firmware_version  r 2
    8146 resolution        r 4
    814A vendor_id         r 1
    814E status            rw 1
    814F 8157 815F 8167 816F point r 8
";

#[test]
fn the_gt911s_registers_are_those_of_section_3() {
    let chip = chip("gt911");
    assert_registers(&chip, GT911);
    assert_constants(
        &chip,
        &[
            ("i2c_address_int_low", 0xBA >> 1),
            ("i2c_address_int_high", 0x28 >> 1),
            // Sections 4.1, 4.3 and 6.1, in microseconds.
            ("power_up_wait", 10_000),
            ("reset_pulse", 100),
            ("address_setup", 100),
            ("address_hold", 5_000),
            ("start_wait", 50_000),
            ("config_wait", 50_000),
            ("shortest_sleep", 58_000),
            ("shortest_wake_pulse", 2_000),
            ("longest_wake_pulse", 5_000),
        ],
    );
    let masks = [
        ("status.ready", "80"),
        ("status.large_touch", "40"),
        ("status.key", "10"),
        ("status.count", "0F"),
        ("module_switch_1.reverse_y", "80"),
        ("module_switch_1.swap_axes", "08"),
        ("point.y", "00 00 00 FF FF 00 00 00"),
    ];
    assert_masks(&chip, &masks);
    assert_code_tables(
        &chip,
        &[(
            "module_switch_1.trigger",
            "rising_edge, falling_edge, low_level, high_level",
        )],
    );
    assert_meanings(
        &chip,
        &[
            ("refresh_rate.period", 5, "10 ms"),
            ("command.action", 5, "screen_off"),
        ],
    );
}

const CST816S: &str = "
    01 gesture                  r 1
    02 fingers                  r 1
    03 position                 r 4
    A7 chip_id                  r 1 = B4
    A8 project_id               r 1
    A9 firmware_version         r 1
    B0 B2 bpc                   r 2
    E5 sleep_mode               w 1
    EC motion_mask              rw 1
    ED interrupt_pulse          rw 1 = 0A
    EE scan_period              rw 1 = 01
    EF slide_angle              rw 1
    F0 F2 low_power_baseline    r 2
    F4 low_power_recalibration  rw 1 = 05
    F5 low_power_threshold      rw 1 = 30
    F6 low_power_range          rw 1 = 03
    F7 low_power_frequency      rw 1 = 07
    F8 low_power_current        rw 1
    F9 auto_sleep_time          rw 1 = 02
    FA interrupt_control        rw 1
    FB auto_reset               rw 1 = 05
    FC long_press_reset         rw 1 = 0A
    FD pin_control              rw 1
    FE auto_sleep               rw 1 = 00
";

#[test]
fn the_cst816ss_registers_and_defaults_are_hynitrons() {
    let chip = chip("cst816s");
    assert_registers(&chip, CST816S);
    let masks = [
        ("position.x", "0F FF 00 00"),
        ("position.y", "00 00 0F FF"),
        ("interrupt_control.touch", "40"),
        ("interrupt_control.change", "20"),
        ("interrupt_control.gesture", "10"),
        ("motion_mask.double_click", "01"),
        ("pin_control.soft_reset", "04"),
    ];
    assert_masks(&chip, &masks);
    let meanings = [
        ("gesture.kind", 0x01, "slide_up"),
        ("gesture.kind", 0x0B, "double_click"),
        ("interrupt_pulse.width", 10, "1000 us"),
        ("interrupt_pulse.width", 201, "prohibited"),
    ];
    assert_meanings(&chip, &meanings);
}

/// Table 10, as address and reset bytes. It leaves out 17h, for which the datasheet gives two.
const STMPE811: &str = "00=0811 02=01 03=00 04=0F 08=01 09=00 0A=00 0B=10 0C=00 0D=00 0E=00 0F=00
    10=00 11=00 12=00 13=00 14=00 15=00 16=00 20=9C 21=01 22=FF 30=0000 32=0000 34=0000 36=0000
    38=0000 3A=0000 3C=0000 3E=0000 40=90 41=00 42=0FFF 44=0FFF 46=0000 48=0000 4A=00 4B=20 4C=00
    4D=0000 4F=0000 51=00 52=00000000 56=00 57=00 58=00 59=00 60=00 61=0000 63=0000";

#[test]
fn the_stmpe811_is_the_stmpe610_with_the_rest_of_table_10() {
    let chip = chip("stmpe811");
    let mut resets = Vec::new();
    for register in &chip.registers {
        if let Some(bytes) = register.resets.power_on.known() {
            let bytes = crate::compare::hex(&bytes).replace(' ', "");
            resets.extend(
                register
                    .addresses()
                    .map(|address| format!("{address:02X}={bytes}")),
            );
        }
    }
    resets.sort();
    assert_eq!(resets, Vec::from_iter(STMPE811.split_whitespace()));
    let masks = [
        ("clock_control.temperature_off", "08"),
        ("interrupt_status.temperature", "20"),
        ("gpio_direction.gpio0", "01"),
        ("temperature_control.interrupt_below", "10"),
        ("temperature_control.acquire", "02"),
    ];
    assert_masks(&chip, &masks);
    assert_eq!(chip.register("touch_control").unwrap().owner, "stmpe610");
}
