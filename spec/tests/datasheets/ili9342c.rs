//! The ILI9342C against the public drivers that stand in for its datasheet.

use crate::{
    compare::{chip, hex},
    panels::assert_sends,
};

/// The defaults of Zephyr's `ilitek,ili9342c.yaml`.
#[test]
fn resets_are_zephyrs_defaults() {
    let chip = chip("ili9342c");
    for (opcode, bytes) in [
        (0xB0, "40"),
        (0xB1, "00 1C"),
        (0xB4, "00"),
        (0xB6, "0A 80 1D 04"),
        (0xB7, "07"),
        (0xC0, "09 09"),
        (0xC1, "00"),
        (0xC2, "B2"),
        (0xC5, "F2"),
        (0xE0, "00 05 08 04 13 0A 34 8A 46 07 0E 0A 1B 1D 0F"),
        (0xE1, "00 22 25 04 0F 06 38 56 4B 05 0C 0A 37 3A 0F"),
        (0xF6, "01 00 00"),
    ] {
        let reset = chip.command_at(opcode).unwrap().resets.power_on.known();
        assert_eq!(hex(&reset.unwrap()), bytes, "{opcode:02X}h");
    }
}

/// From LovyanGFX's `Panel_ILI9342.hpp`.
#[test]
fn the_generic_panel_unlocks_and_has_the_usual_values() {
    let commands = [
        "C8 FF 93 42",
        "C0 12 12",
        "C1 03",
        "C5 F2",
        "B0 E0",
        "B6 08 82 1D 04",
        "E0 00 0C 11 04 11 08 37 89 4C 06 0C 0A 2E 34 0F",
        "E1 00 0B 11 05 13 09 33 67 48 07 0E 0B 2E 33 0F",
    ];
    assert_sends("generic-ili9342c", &commands);
}
