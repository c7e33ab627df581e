//! Waits, ranges and parameter counts (ILI9341 datasheet 7.1.11, 7.1.12, 8.2, 8.3 and 15.4).

use crate::host::*;

#[track_caller]
fn assert_findings(panel: &str, script: &str, expected: &[&str]) {
    assert_eq!(
        Host::cold(panel).run(script).findings(),
        expected,
        "{panel}: {script}"
    );
}

#[test]
fn each_wait_is_reported_just_short_of_its_time_and_not_at_it() {
    for (panel, ..) in CHIPS {
        for (before, millis, next, severity) in [
            ("reset", 5.0, "29", "error"),
            ("reset", 120.0, "11", "warning"),
            ("01", 5.0, "29", "error"),
            ("11; delay 120; 01", 120.0, "11", "warning"),
            ("11", 5.0, "28", "warning"),
            ("11", 120.0, "10", "error"),
            ("11", 120.0, "01", "error"),
            ("11; delay 120; 10", 5.0, "29", "warning"),
            ("11; delay 120; 10", 120.0, "11", "error"),
        ] {
            let script = |millis| format!("{before}; delay {millis}; {next}");
            let finding = format!("{severity} wait-too-short {next}");
            assert_findings(panel, &script(millis - 0.01), &[&finding]);
            assert_findings(panel, &script(millis), &[]);
        }
    }
}

/// ILI9341 datasheet V1.11, pages 219 and 220: 60 ms and two frames.
#[test]
fn the_ili9341_is_best_turned_on_well_after_it_wakes() {
    assert_findings(ILI9341, "11; delay 93; 29", &["warning wait-too-short 29"]);
    assert_findings(ILI9341, "11; delay 94; 29", &[]);
    assert_findings(ILI9486, "11; delay 5; 29", &[]);
}

#[test]
fn the_long_waits_only_cover_a_change_of_state() {
    assert_findings(ILI9341, "01; delay 5; 11", &[]);
    assert_findings(ILI9341, "10; delay 5; 11", &[]);
    assert_findings(ILI9341, "11; delay 120; 11; delay 5; 10", &[]);
}

#[test]
fn other_commands_do_not_cancel_a_long_wait() {
    assert_findings(
        ILI9341,
        "11; delay 5; 28; 36 48; 10",
        &["error wait-too-short 10"],
    );
}

#[test]
fn values_at_a_limit_pass_and_those_beyond_it_do_not() {
    for (good, bad, finding) in [
        ("B1 00 10", "B1 00 0F", "error prohibited-value B1"),
        ("C0 03", "C0 02", "error prohibited-value C0"),
        ("C5 31 64", "C5 31 65", "error prohibited-value C5"),
        (
            "B5 02 02 0A 14",
            "B5 01 02 0A 14",
            "error prohibited-value B5",
        ),
        (
            "B6 0A 82 27 04",
            "B6 0A 82 28 04",
            "error prohibited-value B6",
        ),
        (
            "B6 08 82 27 04",
            "B6 04 82 27 04",
            "warning prohibited-value B6",
        ),
        ("C1 10", "C1 00", "warning fixed-bits C1"),
        (
            "2A 00 05 00 05",
            "2A 00 05 00 04",
            "error window-reversed 2A",
        ),
        (
            "2B 01 00 01 00",
            "2B 01 00 00 FF",
            "error window-reversed 2B",
        ),
        (
            "2A 00 00 00 EF; 2C",
            "2A 00 00 00 F0; 2C",
            "warning window-off-edge 2A",
        ),
        (
            "2B 00 00 01 3F; 2C",
            "2B 00 00 01 40; 2C",
            "warning window-off-edge 2B",
        ),
        (
            "36 20; 2B 00 00 00 EF; 2C",
            "36 20; 2B 00 00 00 F0; 2C",
            "warning window-off-edge 2B",
        ),
        (
            "2A 00 00 01 3F; 36 20; 2C",
            "2A 00 00 01 40; 36 20; 2C",
            "warning window-off-edge 2A",
        ),
        (
            "2A 00 00 00 05; 2A 00 05; 2C",
            "2A 00 00 00 05; 2A 00 06; 2C",
            "error window-reversed 2A",
        ),
        (
            "30 01 3F 00 00",
            "30 01 40 00 00",
            "warning partial-start-off-edge 30",
        ),
        (
            "30 00 00 01 3F",
            "30 00 00 01 40",
            "warning partial-end-off-edge 30",
        ),
        (
            "33 00 01 01 3E 00 01",
            "33 00 01 01 3E 00 00",
            "error scroll-sum 33",
        ),
        ("37 01 3F", "37 01 40", "warning scroll-start-off-edge 37"),
        ("35 01; 35 01", "35 00; 35 01", "warning command-ignored 35"),
        (
            "12; 13; 37 00 01",
            "12; 37 00 01",
            "warning command-ignored 37",
        ),
        ("11; delay 5; 3C", "3C", "warning command-ignored 3C"),
        ("36 00", "36 00 00", "warning too-many-parameters 36"),
        ("29", "29 00", "warning too-many-parameters 29"),
        ("35 00", "35", "warning too-few-parameters 35"),
        (
            "F6 01 00 04; 2C 00 00 00",
            "F6 01 00 06; 2C 00 00 00",
            "warning pixels-ignored 2C",
        ),
    ] {
        assert_findings(ILI9341, good, &[]);
        assert_findings(ILI9341, bad, &[finding]);
    }
    assert_findings(ILI9486, "33 00 00 01 E0 00 00", &[]);
    assert_findings(ILI9486, "33 00 00 01 40 00 00", &["error scroll-sum 33"]);
}

#[test]
fn a_format_counts_only_if_pixels_are_sent_in_it() {
    assert_findings(ILI9488, "3A 55; 3A 66; 2C 00 00 00", &[]);
    let reserved = ["warning prohibited-value 3A", "error pixel-format 3A"];
    assert_findings(ILI9341, "3A 53; 2C 00 00 00", &reserved);
}

#[test]
fn a_short_list_is_stored_and_the_rest_keeps_its_value() {
    let host = Host::cold(ILI9341);
    host.run("B6 08 C2; 00")
        .assert_register("display_function", "08 C2 27 04");
    host.run("C5 3E 28; C5 35; 00")
        .assert_register("vcom_control_1", "35 28");
    assert_eq!(
        host.findings(),
        [
            "warning too-few-parameters B6",
            "warning too-few-parameters C5"
        ]
    );
}

#[test]
fn a_short_list_is_still_checked() {
    let expected = ["warning too-few-parameters B5", "error prohibited-value B5"];
    assert_findings(ILI9341, "B5 01", &expected);
}

#[test]
fn parameters_may_pause_between_bytes() {
    for bus in [
        Bus::FourWire,
        Bus::ThreeWire,
        Bus::ShiftRegister,
        Bus::Parallel(16),
    ] {
        let host = Host::new(plain(ILI9341), bus);
        host.run("2A 00; delay 1000").write(true, &[0x10, 0x00]);
        host.write(true, &[0x20]);
        host.assert_register("column_address", "00 10 00 20");
        assert_eq!(host.findings(), [""; 0]);
    }
}

#[test]
fn the_oddities_of_real_init_tables_are_taken_with_a_warning() {
    let host = Host::cold(ILI9341);
    host.run("EF 03 80 02; F1 36 A4; 37 00; F2 08; 36 48 00; 11; delay 120; 29");
    let expected = [
        "warning undocumented-command EF",
        "warning unknown-opcode F1",
        "warning too-few-parameters 37",
        "warning fixed-bits F2",
        "warning too-many-parameters 36",
    ];
    assert_eq!(host.findings(), expected);
    host.sim.assert_no_errors();
    host.assert_register("three_gamma", "08");
    host.assert_register("address_mode", "48");
    assert!(host.sim.modes().display_on);
}

#[test]
fn data_without_a_command_is_reported() {
    let host = Host::cold(ILI9341);
    host.write(true, &[0x11]);
    assert_eq!(host.findings(), ["warning stray-data"]);
}

#[test]
fn finishing_reports_a_dark_panel_once() {
    for (script, expected) in [
        ("29", &["warning left-asleep"][..]),
        ("11", &["warning left-off"]),
        ("29; 11", &[]),
    ] {
        let host = Host::cold(ILI9341);
        host.run(script).sim.finish();
        host.sim.finish();
        assert_eq!(host.findings(), expected);
    }
}

#[test]
fn a_repeated_fault_is_counted_rather_than_listed() {
    let host = Host::cold(ILI9341);
    host.run(&"C0 00;".repeat(100));
    let counts: Vec<_> = host
        .sim
        .findings()
        .iter()
        .map(|finding| finding.count)
        .collect();
    assert_eq!(counts, [1, 1, 1, 1, 1, 1, 1, 93]);
}

#[test]
#[should_panic(
    expected = "error[prohibited-value] at 1.6µs: frame_rate_normal (B1h) sets \
    clocks_per_line (RTNA) to 8, which is prohibited (ILI9341 datasheet 8.3.2). Use 16 to 31."
)]
fn an_error_fails_the_test_with_its_cause_and_its_cure() {
    Host::cold(ILI9341).run("B1 00 08").sim.assert_no_errors();
}
