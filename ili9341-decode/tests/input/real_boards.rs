//! Captures as real analysers and their users write them.

use ili9341_decode::input::{Channels, Options};

use crate::{
    assert_refused, parse, try_parse,
    wires::{NAMES, Wires, zip},
};

const STEPS: &str = "C5 3E 28, 29";

fn session(probes: &[&str]) -> Vec<u8> {
    let lines = (1..)
        .zip(probes)
        .map(|(n, name)| format!("probe{n}={name}\n"));
    let metadata = format!(
        "[device 1]\ncapturefile=logic-1\ntotal probes={}\nsamplerate=1 MHz\n{}unitsize=1\n",
        probes.len(),
        lines.collect::<String>()
    );
    zip(&[
        ("metadata", metadata.as_bytes()),
        ("logic-1-1", &Wires::example(0).samples),
    ])
}

#[test]
fn line_13_a_vcd_names_its_channels_with_spaces() {
    for names in [
        ["TFT CS", "RES", "DC", "MOSI", "SCLK", "MISO"],
        [
            "LCD chip select",
            "LCD reset",
            "LCD D / C",
            "SPI 1 MOSI",
            "SPI 1 SCK",
            "Channel 5",
        ],
        [
            "CS (TFT)",
            "RES [0]",
            "Data/Command",
            "MOSI [GP19]",
            "SCLK\t18",
            "10 \u{B5}F",
        ],
    ] {
        let parsed = parse(Wires::example(0).vcd(names));
        assert_eq!(parsed.steps, STEPS, "{names:?}");
        assert!(parsed.remarks.is_empty(), "{names:?}: {:?}", parsed.remarks);
    }
}

#[test]
fn line_13_a_flag_chooses_a_name_with_spaces() {
    let vcd = Wires::example(0).vcd(["CS", "RES", "Channel 2", "MOSI", "SCLK", "Channel 5"]);
    let options = Options {
        channels: Channels {
            dc: Some("Channel 2".into()),
            ..Channels::default()
        },
        ..Options::default()
    };
    assert_eq!(try_parse(vcd, &options).unwrap().steps, STEPS);
}

#[test]
fn line_13_a_vcd_has_spaces_in_a_scope_or_another_kind_of_wire() {
    let vcd = Wires::example(0).vcd(NAMES);
    for (usual, other) in [("module top", "module Logic Pro 8"), ("wire", "logic")] {
        assert_eq!(parse(vcd.replace(usual, other)).steps, STEPS, "{other}");
    }
}

#[test]
fn line_13_a_session_lists_more_probes_than_a_sample_holds() {
    let spare = ["D6", "D7", "D8", "D9", "TFT CS", "SCK"];
    assert_eq!(parse(session(&[&NAMES[..], &spare].concat())).steps, STEPS);
}

#[test]
fn line_13_a_needed_probe_without_samples_is_named() {
    let file = session(&["CS", "RES", "DC", "MOSI", "D4", "D5", "D6", "D7", "SCLK"]);
    assert_refused(file, "`SCLK` lies outside a sample");
}
