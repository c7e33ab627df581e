//! Chips without the standard commands, fed the bytes of public drivers.

use embedded_hal::delay::DelayNs;
use ili9341_sim::{Controller, Image, Simulator};

use crate::host::hex;

const RED: [u8; 3] = [255, 0, 0];
const GREEN: [u8; 3] = [0, 255, 0];
const BLUE: [u8; 3] = [0, 0, 255];
/// Red, green and blue.
const THREE_PIXELS: &str = "F8 00 07 E0 00 1F";

fn panel(name: &str) -> Controller {
    Controller::for_panel(&ili9341_spec::built_in_panel(name).unwrap())
}

/// Commands with `|` between them.
fn send(chip: &mut Controller, commands: &str) {
    for command in commands.split('|').map(hex) {
        chip.command(command[0]);
        chip.data(&command[1..]);
    }
}

/// The pixels at (3, 5), (4, 5) and (3, 6), after the glass is turned back by `quarters`.
fn corner(glass: &Image, quarters: u8) -> [[u8; 3]; 3] {
    let seen = glass.rotated(4 - quarters).to_rgb565();
    [(3, 5), (4, 5), (3, 6)].map(|(x, y)| seen.pixel(x, y))
}

/// `initList`, `setRotation` and `setAddrWindow` of Adafruit's SSD1351 library.
#[test]
fn adafruits_ssd1351() {
    let mut chip = panel("generic-ssd1351");
    assert_eq!(chip.glass().pixel(0, 0), [0; 3]);
    send(
        &mut chip,
        "FD 12 | FD B1 | AE | B3 F1 | CA 7F | A2 00 | B5 00 | AB 01 | B1 32 | BE 05 | A6 \
         | C1 C8 80 C8 | C7 0F | B4 A0 B5 55 | B6 01 | AF",
    );
    for (quarters, remap) in [(0, "74"), (1, "77"), (2, "66"), (3, "65")] {
        // The library exchanges x and y itself after a quarter turn.
        let window = ["15 03 04 | 75 05 06", "15 05 06 | 75 03 04"][usize::from(quarters % 2)];
        send(
            &mut chip,
            &format!("A0 {remap} | {window} | 5C {THREE_PIXELS}"),
        );
        assert_eq!(
            corner(&chip.glass(), quarters),
            [RED, GREEN, BLUE],
            "{remap}"
        );
    }
    chip.finish();
    assert_eq!(chip.findings(), []);
    send(&mut chip, "A7");
    assert_eq!(corner(&chip.glass(), 3)[0], [0, 255, 255]);
    send(&mut chip, "AE");
    assert_eq!(corner(&chip.glass(), 3), [[0; 3]; 3]);
}

/// SSD1351 datasheet 10.1.1 and 10.1.3: only the window's commands move the cursor.
#[test]
fn a_second_pixel_command_goes_on_where_the_first_stopped() {
    let mut chip = panel("generic-ssd1351");
    send(
        &mut chip,
        "AF | A0 74 | 15 03 04 | 75 05 06 | 5C F8 00 | 5C 07 E0 00 1F",
    );
    assert_eq!(corner(&chip.glass(), 0), [RED, GREEN, BLUE]);
}

/// ILI9225 datasheet, figure 25: with I/D = 00 the cursor runs left, and then up.
#[test]
fn the_ili9225s_counters_can_fall() {
    let mut chip = panel("generic-ili9225");
    send(&mut chip, "01 01 1C | 07 10 17 | 03 10 00");
    send(
        &mut chip,
        "37 00 03 | 36 00 04 | 39 00 05 | 38 00 06 | 20 00 03 | 21 00 06",
    );
    send(&mut chip, "22 00 1F 07 E0 F8 00");
    assert_eq!(corner(&chip.glass(), 0), [RED, GREEN, BLUE]);
    send(&mut chip, "10 08 01");
    assert!(!chip.modes().awake);
}

/// The init table, `writeAddrWindow` and `writePixels` of Arduino_GFX, on its ESP32 QSPI bus.
#[test]
fn arduino_gfxs_sh8601_over_qspi() {
    let sim = Simulator::new("waveshare-amoled-18-sh8601").unwrap();
    let mut port = sim.qspi();
    let mut send = |commands: &str, pause_ms| {
        for command in commands.split('|').map(hex) {
            let address = u32::from(command[0]) << 8;
            port.write(0x02, address, false, &command[1..]).unwrap();
        }
        sim.delay().delay_ms(pause_ms);
    };
    send("01", 200);
    send("11", 120);
    send("13 | 20 | 3A 05 | 29 | 53 28 | 51 D0 | 58 00", 10);
    send("20 | 36 00 | 2A 01 6E 01 6F | 2B 01 BE 01 BF | 2C", 0);
    for pixels in ["F8 00", "07 E0 00 1F FF FF"] {
        port.write(0x32, 0x00_3C00, true, &hex(pixels)).unwrap();
    }
    let glass = sim.glass().to_rgb565();
    let corner = [(366, 446), (367, 446), (366, 447), (367, 447)].map(|(x, y)| glass.pixel(x, y));
    assert_eq!(corner, [RED, GREEN, BLUE, [255; 3]]);
    sim.assert_no_errors();

    // The opcode in the wrong byte, and pixels on the wrong lines.
    for (instruction, address, is_quad) in [(0x02, 0x28, false), (0x32, 0x2C00, false)] {
        let sim = Simulator::new("generic-sh8601").unwrap();
        sim.qspi()
            .write(instruction, address, is_quad, &[])
            .unwrap();
        assert_eq!(sim.findings()[0].rule, "qspi-frame");
        assert_eq!(sim.counters().commands, 0);
    }
}
