//! The HX8357D against the table in Adafruit's library. No datasheet gives us its reset values.

use crate::panels::assert_sends;

#[test]
fn the_generic_panel_sends_adafruits_settings() {
    let curve = "02 0A 11 1D 23 35 41 4B 4B 42 3A 27 1B 08 09 03";
    let commands = [
        "B9 FF 83 57",
        "B3 80 00 06 06",
        "B6 25",
        "B0 68",
        "CC 05",
        "B1 00 15 1C 1C 83 AA",
        "C0 50 50 01 3C 1E 08",
        "B4 02 40 00 2A 2A 0D 78",
        &format!("E0 {curve} {curve} 00 01"),
    ];
    assert_sends("generic-hx8357d", &commands);
}
