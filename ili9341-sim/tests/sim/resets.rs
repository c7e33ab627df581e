//! Resets, deep standby and NV memory (ILI9341 datasheet 15, 17 and 18).

use std::time::Duration;

use embedded_hal::digital::OutputPin;
use ili9341_sim::{Image, Interface, Modes};

use crate::host::*;

/// A chip with every mode on and its registers changed.
fn busy() -> Host {
    let host = Host::cold(ILI9341).numbered();
    host.run("36 48; 3A 55; 2A 00 01 00 02; 2B 00 03 00 04; 30 00 05 00 06; 5E 11; BE 22; C0 23")
        .run("33 00 10 01 30 00 00; 37 00 20; 21; 39; 35 01");
    let modes = host.sim.modes();
    assert!(modes.awake && modes.display_on && modes.inverted);
    assert!(modes.idle && modes.scrolling && modes.tearing);
    host
}

#[track_caller]
fn assert_as_after_any_reset(host: &Host) {
    assert_eq!(host.sim.modes(), Modes::default());
    host.assert_register("column_address", "00 00 00 EF");
    host.assert_register("page_address", "00 00 01 3F");
    host.assert_register("partial_area", "00 00 01 3F");
    host.assert_register("scroll_area", "00 00 01 40 00 00");
    host.assert_register("scroll_start", "00 00");
    host.assert_register("power_control_1", "21");
    for (opcode, reply) in [(0x0A, 0x08), (0x0D, 0x00), (0x0E, 0x00), (0x0F, 0x00)] {
        assert_eq!(host.read_serial(opcode, 0, 1), [reply], "{opcode:02X}h");
    }
}

#[test]
fn power_on_leaves_repeatable_noise_in_memory() {
    let host = Host::cold(ILI9341);
    assert_as_after_any_reset(&host);
    let memory = host.memory();
    let repeats = memory.pixels().windows(2).filter(|pair| pair[0] == pair[1]);
    assert!(repeats.count() < 100);
    memory.assert_eq(&Host::cold(ILI9341).memory());
}

#[test]
fn a_hardware_reset_restores_every_register_and_keeps_the_memory() {
    let host = busy();
    assert_as_after_any_reset(host.run("reset; delay 5"));
    host.assert_register("address_mode", "00");
    host.assert_register("pixel_format", "66");
    host.assert_register("minimum_brightness", "00");
    host.assert_register("backlight_control_7", "0F");
    assert_eq!(host.read_serial(0x0B, 0, 1), [0x00]);
    assert_numbers(&host.memory(), |x, y| y * 240 + x);
}

#[test]
fn a_soft_reset_keeps_the_address_mode_the_format_and_the_backlight_settings() {
    let host = busy();
    assert_as_after_any_reset(host.run("01; delay 5"));
    host.assert_register("address_mode", "48");
    host.assert_register("pixel_format", "55");
    host.assert_register("minimum_brightness", "11");
    host.assert_register("backlight_control_7", "22");
    assert_eq!(host.read_serial(0x0B, 0, 1), [0x48]);
    assert_numbers(&host.memory(), |x, y| y * 240 + x);
}

#[test]
fn a_soft_reset_in_landscape_gives_a_landscape_window() {
    for (panel, columns, pages) in [
        (ILI9341, "00 00 01 3F", "00 00 00 EF"),
        (ILI9486, "00 00 01 DF", "00 00 01 3F"),
    ] {
        let host = Host::cold(panel);
        host.run("36 20; 01")
            .assert_register("column_address", columns);
        host.assert_register("page_address", pages);
    }
}

#[test]
fn only_a_hardware_reset_loses_the_colour_table() {
    let host = Host::cold(ILI9341);
    host.send(0x2D, &[7; 128]);
    assert_eq!(host.run("01; delay 5; 3A 55; 2C FF FF").levels(1), [[7; 3]]);
    assert_eq!(
        host.run("reset; delay 5; 3A 55; 2C FF FF").levels(1),
        [[63; 3]]
    );
}

#[test]
fn a_reset_pulse_needs_10_us_and_a_spike_under_5_us_is_rejected() {
    let too_short = &["error reset-pulse-too-short"][..];
    for (micros, resets, findings) in [(4, false, too_short), (9, true, too_short), (10, true, &[])]
    {
        let host = Host::cold(ILI9341).lit();
        host.pulse_reset(Duration::from_micros(micros));
        assert_eq!(host.sim.modes().awake, !resets, "{micros} us");
        assert_eq!(host.findings(), findings);
    }
}

#[test]
fn a_chip_held_in_reset_is_blank_and_deaf() {
    let host = Host::cold(ILI9341).numbered();
    host.sim.reset_pin().set_low().unwrap();
    host.sim.glass().assert_eq(&Image::new(240, 320, WHITE));
    assert_numbers(&host.run("2C FC FC FC").memory(), |x, y| y * 240 + x);
    assert_eq!(host.findings(), ["warning command-ignored 2C"]);
}

#[test]
fn a_glitch_resets_the_chip_and_spoils_the_picture() {
    let host = busy();
    let before = host.memory();
    host.sim.glitch();
    assert_as_after_any_reset(&host);
    assert!(host.memory().diff(&before).unwrap().pixels() > 76_000);
}

#[test]
fn six_pulses_on_chip_select_end_deep_standby() {
    for (pause, findings) in [(1, &[][..]), (0, &["error wait-too-short"])] {
        let host = busy();
        let before = host.memory();
        host.run("B7 0E");
        for pulse in 1..=6 {
            assert!(host.sim.modes().deep_standby, "before pulse {pulse}");
            host.sim.cs().set_low().unwrap();
            host.sim.cs().set_high().unwrap();
            host.sim.advance(ms(if pulse == 2 { pause } else { 0 }));
        }
        assert_as_after_any_reset(&host);
        host.assert_register("address_mode", "00");
        assert_ne!(host.memory(), before);
        assert_eq!(host.findings(), findings);
    }
}

#[test]
fn a_hardware_reset_ends_deep_standby_and_a_soft_one_does_not() {
    let host = busy();
    assert!(host.run("B7 0E; 01").sim.modes().deep_standby);
    assert_as_after_any_reset(host.run("reset; delay 5"));
}

#[test]
fn the_interface_mode_follows_dm() {
    for (panel, script, interface) in [
        (ILI9341, "F6 01 00 04", Interface::Rgb),
        (ILI9341, "F6 01 00 08", Interface::Vsync),
        (ILI9486, "B6 12 02 3B", Interface::Rgb),
        (ILI9488, "B6 02 02 3B", Interface::Internal),
    ] {
        assert_eq!(
            Host::cold(panel).run(script).sim.modes().interface,
            interface
        );
    }
}

#[test]
fn an_id_takes_three_burns_and_shows_after_a_reset() {
    let host = Host::new(plain(ILI9341), Bus::Parallel(8));
    for (value, marks, id) in [
        (0xA1, 1, 0xA1),
        (0xA2, 3, 0xA2),
        (0xA3, 7, 0xA3),
        (0xA4, 7, 0xA3),
    ] {
        let before = host.read_parallel(0xDA, 1);
        host.run(&format!("D0 00 {value:02X}; D1 55 AA 66"));
        let busy = u32::from(value == id) << 7;
        assert_eq!(host.read_parallel(0xD2, 2), [marks, busy]);
        assert_eq!(host.run("delay 10").read_parallel(0xD2, 2), [marks, 0]);
        assert_eq!(host.read_parallel(0xDA, 1), before);
        assert_eq!(host.run("reset; delay 5").read_parallel(0xDA, 1), [id]);
    }
    assert_eq!(host.sim.inspect(|chip| chip.nv_writes().len()), 3);
    assert_eq!(
        host.findings().last().unwrap(),
        "warning nv-write-refused D1"
    );
}

#[test]
fn a_wrong_key_burns_nothing() {
    let host = Host::cold(ILI9341);
    host.run("D0 00 A1; D1 00 00 00");
    assert_eq!(host.sim.inspect(|chip| chip.nv_writes().len()), 0);
    assert_eq!(
        host.findings(),
        [
            "warning irreversible-write D0",
            "warning irreversible-write D1",
            "warning nv-write-refused D1"
        ]
    );
}
