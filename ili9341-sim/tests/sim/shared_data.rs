//! Replays the init tables of public drivers.

use std::{collections::BTreeMap, fs, path::Path};

use ili9341_sim::{Controller, Modes, Register};

use crate::host::*;

/// Each table, its bus, and where it departs from the datasheet.
#[rustfmt::skip]
const TABLES: [(&str, Bus, &[&str]); 16] = [
    ("ili9341-adafruit", Bus::FourWire,
        &["undocumented-command EF", "too-few-parameters 37", "too-few-parameters B6", "fixed-bits F2"]),
    ("ili9341-esp_lcd", Bus::FourWire,
        &["fixed-bits CF", "fixed-bits E8", "fixed-bits F2", "fixed-bits E0", "fixed-bits E1",
          "too-few-parameters B6"]),
    ("ili9341-fbcp", Bus::FourWire, &["too-few-parameters B6"]),
    ("ili9341-linux-drm", Bus::FourWire, &["fixed-bits F2"]),
    ("ili9341-linux-mi0283qt", Bus::ThreeWire,
        &["fixed-bits CF", "fixed-bits F2", "fixed-bits E0", "fixed-bits E1"]),
    ("ili9341-lovyangfx", Bus::FourWire,
        &["undocumented-command EF", "fixed-bits F2", "too-few-parameters B6"]),
    ("ili9341-tft_espi-2", Bus::FourWire,
        &["fixed-bits C1", "too-few-parameters B6", "fixed-bits F2"]),
    ("ili9341-tft_espi", Bus::FourWire,
        &["undocumented-command EF", "too-few-parameters B6", "fixed-bits F2"]),
    ("ili9486-fbcp", Bus::ShiftRegister, &["too-few-parameters C5"]),
    ("ili9486-linux-drm", Bus::ShiftRegister, &["too-few-parameters B0", "too-few-parameters E2"]),
    ("ili9486-tft_espi-rpi", Bus::ShiftRegister, &["prohibited-value C2", "prohibited-value C2"]),
    ("ili9486-tft_espi-spi", Bus::FourWire, &["prohibited-value C2", "prohibited-value C2"]),
    ("ili9488-esp_lcd", Bus::FourWire, &["too-few-parameters C5", "too-few-parameters B1"]),
    ("ili9488-lovyangfx", Bus::FourWire, &["too-few-parameters C5", "too-few-parameters B1"]),
    ("ili9488-tft_espi-parallel", Bus::Parallel(8),
        &["too-few-parameters C5", "too-few-parameters B1"]),
    ("ili9488-tft_espi-spi", Bus::FourWire, &["too-few-parameters C5", "too-few-parameters B1"]),
];

fn folder() -> &'static Path {
    Path::new(concat!(
        env!("CARGO_MANIFEST_DIR"),
        "/../../shared/init-tables"
    ))
}

fn registers(controller: &Controller) -> BTreeMap<u8, Vec<u8>> {
    let entry = |register: Register| (register.command().opcode, register.bytes().to_vec());
    controller.registers().map(entry).collect()
}

#[test]
#[ignore = "needs ../shared"]
fn no_display_table_is_left_out() {
    let files = fs::read_dir(folder()).unwrap();
    let names = files.map(|file| file.unwrap().file_name().into_string().unwrap());
    let mut names: Vec<_> = names.filter(|name| name.starts_with("ili")).collect();
    names.sort();
    assert_eq!(names, TABLES.map(|table| format!("{}.txt", table.0)));
}

#[test]
#[ignore = "needs ../shared"]
fn every_table_leaves_the_registers_and_modes_that_it_sets() {
    for (name, bus, oddities) in TABLES {
        let text = fs::read_to_string(folder().join(format!("{name}.txt"))).unwrap();
        let host = Host::new(plain(&format!("generic-{}", &name[..7])), bus);
        host.run("reset; delay 120");

        // A soft reset only ever comes first, so each write lands on the reset values.
        let (mut expected, mut modes) = (host.sim.inspect(registers), Modes::default());
        for line in text.lines().filter(|line| !line.starts_with('#')) {
            host.run(line);
            if line.starts_with("delay") {
                continue;
            }
            match &hex(line)[..] {
                [0x11] => modes.awake = true,
                [0x21] => modes.inverted = true,
                [0x29] => modes.display_on = true,
                [opcode, bytes @ ..] if !bytes.is_empty() => {
                    expected.get_mut(opcode).expect(line)[..bytes.len()].copy_from_slice(bytes);
                }
                _ => {}
            }
        }
        assert_eq!(host.sim.inspect(registers), expected, "{name}");
        assert_eq!(host.sim.modes(), modes, "{name}");

        // Its format works on its bus. Padded for shift registers, the pixel is 00FFh.
        host.run("36 00; 2C");
        host.write(true, &[0xFF; 3]);
        let green = if bus == Bus::ShiftRegister {
            0b000111
        } else {
            63
        };
        assert_eq!(host.levels(1)[0][1], green, "{name}");

        let warnings: Vec<_> = oddities
            .iter()
            .map(|rule| format!("warning {rule}"))
            .collect();
        assert_eq!(host.findings(), warnings, "{name}");
    }
}
