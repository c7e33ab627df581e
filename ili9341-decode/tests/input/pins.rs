//! What the reset, MISO and chip-select lines of a capture mean to the chip.

use std::io::Cursor;

use ili9341_decode::{
    Source, Target,
    export::{self, Sequence},
    input::Options,
    report::{Json, Report},
};
use serde_json::{Value, json};

use crate::wires::{NAMES, Wires};

fn target() -> Target {
    Target::new(ili9341_spec::load("ili9341").unwrap().spec)
}

fn source(wires: &Wires) -> Source<'static> {
    Source::File(Box::new(Cursor::new(wires.vcd(NAMES))), None)
}

fn report(wires: &Wires) -> Value {
    let (target, mut report, mut out) = (target(), Json::default(), Vec::new());
    let outcome = ili9341_decode::run(source(wires), &target, &Options::default(), &mut |entry| {
        report
            .entry(&mut out, entry)
            .map_err(ili9341_decode::Error::Output)
    });
    report.finish(&mut out, &target, &outcome.unwrap()).unwrap();
    serde_json::from_slice(&out).unwrap()
}

/// The rule and count of each finding.
fn findings(report: &Value) -> Value {
    let findings = report["findings"].as_array().unwrap().iter();
    findings
        .map(|it| json!([it["rule"], it["count"]]))
        .collect()
}

#[test]
fn a_reply_is_shown_by_its_fields() {
    let wires = Wires::new(0)
        .select(true)
        .bits(8, 0x0C)
        .dc(true)
        .exchange(8, 0, 0x05)
        .select(false);
    let command = &report(&wires)["commands"][0];
    assert_eq!(
        [&command["parameters"], &command["reply"]],
        [&json!([]), &json!([5])]
    );
    // ILI9341 datasheet 8.2.7.
    assert_eq!(
        command["fields"].as_array().unwrap().last().unwrap()["variant"],
        "bits16"
    );
}

#[test]
fn a_reset_pulse_starts_its_waits_and_darkens_the_panel() {
    let report = report(
        &Wires::new(0)
            .frame(0x29, &[])
            .reset()
            .frame(0x28, &[])
            .frame(0x00, &[]),
    );
    let commands = report["commands"].as_array().unwrap();
    let marks: Value = commands
        .iter()
        .map(|it| it["after_reset"].clone())
        .collect();
    assert_eq!(marks, json!([false, true, false]));
    assert_eq!(
        findings(&report),
        json!([["wait-too-short", 1], ["left-asleep", 1], ["left-off", 1]])
    );
}

#[test]
fn an_export_starts_at_the_last_reset_and_leaves_out_unseen_pixels() {
    let wires = Wires::new(0)
        .frame(0x20, &[])
        .reset()
        .idle(6000)
        .frame(0x2C, &[1, 2]);
    let wires = wires.frame(0x11, &[]).idle(7000).frame(0x29, &[]);
    let sequence = Sequence::read(source(&wires), &target(), &Options::default()).unwrap();
    assert_eq!(
        export::listing(&sequence, &target().chip),
        "11  # sleep_out\ndelay 7ms\n29  # display_on\n"
    );
    let remarks: Vec<_> = sequence.remarks.iter().map(|it| &it.message).collect();
    assert_eq!(
        remarks,
        [
            "left out: 1 command before the last hardware reset",
            "left out: 1 command with pixel data"
        ]
    );
}

#[test]
fn six_pulses_on_chip_select_end_deep_standby() {
    let is_ignored = |pulses| {
        let standby = Wires::new(0).frame(0xB7, &[0x0E]);
        let wires = (0..pulses).fold(standby, |wires, _| {
            wires.idle(2000).select(true).select(false)
        });
        findings(&report(&wires.frame(0x29, &[])))[0][0] == "command-ignored"
    };
    assert_eq!([is_ignored(5), is_ignored(6)], [true, false]);
}

#[test]
fn a_fault_of_the_wires_is_listed_eight_times_and_then_counted() {
    let start = Wires::new(0)
        .dc(true)
        .select(true)
        .bits(16, 0)
        .select(false)
        .frame(0x00, &[]);
    let wires = (0..20).fold(start, |wires, _| {
        wires.select(true).bits(3, 0).select(false)
    });
    let mut expected = vec![json!(["data-skipped", 1])];
    expected.extend([1, 1, 1, 1, 1, 1, 1, 13].map(|count| json!(["partial-byte", count])));
    assert_eq!(findings(&report(&wires)), json!(expected));
}
