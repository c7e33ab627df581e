//! Displays whose specs say where their window, mirrors and modes are, and displays on QSPI.

use ili9341_sim::Image;
use ili9341_spec::model::Spec;

use crate::{
    frames::capture,
    support::{Folder, decode},
};

/// afiskon/stm32-ssd1351, with its clock setting sent as a parameter.
const SSD1351: &str = "FD 12, FD B1, AE, B3 F1, CA 7F, A0 74, 15 00 7F, 75 00 7F, A1 00, A2 00, B5 00, \
    AB 01, B1 32, BE 05, A6, C1 C8 80 C8, C7 0F, B4 A0 B5 55, B6 01, AF";
/// burgrp/micropython-ili9225.
const ILI9225: &str = "10 00 00, 11 00 00, 12 00 00, 13 00 00, 14 00 00, delay 50, 11 00 18, 12 61 21, \
    13 00 6F, 14 49 5F, 10 0F 00, delay 50, 11 10 3B, delay 50, 01 01 1C, 02 01 00, 03 10 30, \
    07 00 00, 08 08 08, 0B 11 00, 0C 00 00, 0F 0D 01, 15 00 20, delay 50, 07 10 17";
/// moononournation/Arduino_GFX, as the next two.
const SH8601: &str = "11, delay 120, 13, 20, 3A 05, 29, 53 28, 51 D0, 58 00, delay 10";
const CO5300: &str = "11, delay 120, FE 00, C4 80, 3A 55, 53 20, 63 FF, 29, 51 D0, 58 00, delay 10";
const RM67162: &str = "11, delay 120, 3A 55, 29, 51 BF";
/// espressif/esp-iot-solution, with the address mode and the format of its caller.
const GC9107: &str = "FE, EF, 36 08, 3A 55, B0 C0, B2 2F, B3 03, B6 19, B7 01, AC CB, AB 0E, B4 04, \
    A8 19, B8 08, E8 24, E9 48, EA 22, C6 30, C7 18, F0 1F 28 04 3E 2A 2E 20 00 0C 06 00 1C 1F 0F, \
    F1 00 2D 2F 3C 6F 1C 0B 00 00 00 07 0D 11 0F, 21, 11, delay 120, 29, delay 20";
/// Bodmer/TFT_eSPI.
const HX8357D: &str = "B9 FF 83 57, delay 300, B3 80 00 06 06, B6 25, B0 68, CC 05, \
    B1 00 15 1C 1C 83 AA, C0 50 50 01 3C 1E 08, B4 02 40 00 2A 2A 0D 78, \
    E0 02 0A 11 1D 23 35 41 4B 4B 42 3A 27 1B 08 09 03 02 0A 11 1D 23 35 41 4B 4B 42 3A 27 1B 08 09 03 00 01, \
    3A 55, 36 C0, 35 00, 44 00 02, 11, delay 150, 29, delay 50";

const DRIVERS: [(&str, &str); 7] = [
    ("ssd1351", SSD1351),
    ("ili9225", ILI9225),
    ("sh8601", SH8601),
    ("co5300", CO5300),
    ("rm67162", RM67162),
    ("gc9107", GC9107),
    ("hx8357d", HX8357D),
];

fn lines(commands: &str) -> String {
    commands.replace(", ", "\n") + "\n"
}

#[track_caller]
fn glass(folder: &Folder, arguments: &str) -> Image {
    (folder.run(&format!("decode {arguments} --png out.png"))).succeeded();
    Image::load_png(folder.path("out.png")).unwrap()
}

fn glass_after(panel: &str, commands: &str) -> Image {
    glass(
        &Folder::new().with("init", lines(commands)),
        &format!("-c {panel} init"),
    )
}

/// The test picture has a white corner at the top left, and red, green and blue bars in a row.
#[track_caller]
fn assert_upright(image: &Image, what: &str) {
    let (width, height) = image.size();
    let is = |pixel: [u8; 3], color: [bool; 3]| pixel.map(|level| level > 127) == color;
    assert!(is(image.pixel(3, 3), [true; 3]), "{what}");
    assert!(is(image.pixel(width - 4, 3), [false; 3]), "{what}");
    assert!(is(image.pixel(3, height - 4), [false; 3]), "{what}");
    let first = |color| {
        let has = |x: &u16| (0..height).any(|y| is(image.pixel(*x, y), color));
        (0..width).find(has).expect(what)
    };
    let bars = [
        [true, false, false],
        [false, true, false],
        [false, false, true],
    ];
    assert!(bars.map(first).is_sorted(), "{what}");
}

#[test]
fn every_built_in_panel_has_no_error_and_shows_the_test_picture_upright() {
    let is_panel = |name: &&str| matches!(ili9341_spec::load(name).unwrap().spec, Spec::Panel(_));
    let panels: Vec<_> = ili9341_spec::built_in_names().filter(is_panel).collect();
    assert!(panels.contains(&"generic-ili9225"));
    for panel in panels {
        assert_upright(&glass(&Folder::new(), panel), panel);
    }
}

#[test]
fn a_public_drivers_init_shows_the_test_picture_and_exports_as_a_panel() {
    for (chip, commands) in DRIVERS {
        let folder = Folder::new().with("init", lines(commands));
        let run = folder.run(&format!("decode -c {chip} init --json"));
        let is_grave = |it: &String| it.contains(" left-") || it.contains("wrong-chip");
        assert!(!run.findings().iter().any(is_grave), "{run:?}");
        let export = format!("export -c {chip} init --rotation 0 -o panel.yaml");
        folder.run(&export).succeeded();
        folder.run("check panel.yaml").succeeded();
        assert_eq!(folder.run("decode panel.yaml --json").bytes(), run.bytes());
        // On the glass that it implies, the driver's own init gives the right picture.
        assert_upright(&glass(&folder, "-c panel.yaml init"), chip);
    }
    assert_upright(&glass_after("generic-ssd1351", SSD1351), "SSD1351");
    assert_upright(&glass_after("generic-ili9225", ILI9225), "ILI9225");
}

#[test]
fn the_picture_follows_the_chips_own_mirrors_and_counters() {
    // SSD1351 datasheet 10.1.5: bit 1 of A0h reverses the columns.
    let good = glass_after("generic-ssd1351", SSD1351);
    let mirrored = glass_after("generic-ssd1351", &format!("{SSD1351}, A0 76"));
    assert_eq!(mirrored, good.mirrored());
    // ILI9225 datasheet 8.2.6: without bit 4 of 03h, the column counter falls.
    let good = glass_after("generic-ili9225", ILI9225);
    let mirrored = glass_after("generic-ili9225", &format!("{ILI9225}, 03 10 20"));
    assert_eq!(mirrored, good.mirrored());
    // The driver's entry mode for landscape fills the glass from the top right, downwards.
    let turned = glass_after("generic-ili9225", &format!("{ILI9225}, 03 10 28"));
    assert_eq!(
        [turned.pixel(172, 3), turned.pixel(3, 3)],
        [[255; 3], [0; 3]]
    );
}

#[test]
fn a_completed_table_needs_nothing_more() {
    for chip in ["ssd1351", "ili9225", "sh8601", "rm67162"] {
        let folder = Folder::new();
        let export = format!("export generic-{chip} -f listing --complete -o init");
        folder.run(&export).succeeded();
        assert_upright(&glass(&folder, &format!("-c generic-{chip} init")), chip);
    }
    // Adafruit's SSD1351 library sends these for its four rotations.
    for (degrees, remap) in [(0, 0x74), (90, 0x77), (180, 0x66), (270, 0x65)] {
        let run = Folder::new().run(&format!(
            "export generic-ssd1351 -f listing --rotation {degrees}"
        ));
        let last = run
            .out
            .lines()
            .rfind(|line| line.starts_with("A0"))
            .unwrap();
        // Both codes 0 and 1 in the top bits select 16-bit pixels.
        assert_eq!(u8::from_str_radix(&last[3..5], 16).unwrap() | 0x40, remap);
    }
    let turned = Folder::new().run("export generic-sh8601 -f c --rotation 90");
    turned.assert_unusable("sh8601 cannot turn its picture");
    let turned = Folder::new()
        .with("init", "11\n")
        .run("export -c sh8601 init --rotation 180");
    turned.assert_unusable("sh8601 cannot turn its picture");
}

#[test]
fn the_chip_is_recognised_by_its_commands() {
    // These registers of a vendor page have the numbers of the GC9A01's commands.
    let paged =
        "FE 04, 62 01, 63 02, 64 01, 66 03, 67 01, 70 02, 74 01, 84 40, FE 00, 11, delay 120, 29";
    assert_eq!(decode("-c rm67162", lines(paged)).findings(), [""; 0]);
    for (chip, commands) in [DRIVERS[0], DRIVERS[1], DRIVERS[5], DRIVERS[6]] {
        let folder = Folder::new().with("init", lines(commands));
        folder
            .run("decode init")
            .assert_unusable(&format!("the commands fit {chip}\n"));
    }
    for (chip, commands) in [DRIVERS[0], DRIVERS[1]] {
        let run = decode("-c ili9341", lines(commands));
        assert!(
            run.out.contains(&format!("the commands fit {chip} better")),
            "{run:?}"
        );
    }
}

#[test]
fn a_childs_moved_commands_are_followed() {
    let chip = "format: 1
chip: moved
extends: mipi-dcs
display:
  size: [64, 96]
  formats: { serial: [rgb565] }
  controls:
    column_start: across.first
    column_end: across.last
    mirror_x: turn.flip
    awake: { on: rise, off: sleep_in }
remove: [column_address, sleep_out]
override:
  memory_write: { opcode: 0x97 }
commands:
  across: { opcode: 0x95, write: ['LAST[7:0]', 'FIRST[7:0]'] }
  turn: { opcode: 0x96, write: [0 0 0 0 0 0 FLIP 0], reset: 0 }
  rise: { opcode: 0x17, wait: { any: 5ms } }
";
    let panel = "{ format: 1, panel: narrow, chip: moved.yaml, size: [48, 96], offset: [8, 0], init: [rise, wait] }";
    let folder = |commands: &str| {
        let folder = Folder::new()
            .with("moved.yaml", chip)
            .with("narrow.yaml", panel);
        folder.with("init", lines(commands))
    };
    let lit = "3A 55, 17, delay 5, 29";
    assert_upright(&glass(&folder(lit), "narrow.yaml"), "the panel");
    let good = glass(&folder(lit), "-c moved.yaml init");
    assert_upright(&good, "the chip");
    let flipped = folder(&format!("{lit}, 96 02"));
    assert_eq!(glass(&flipped, "-c moved.yaml init"), good.mirrored());
    assert!(
        flipped
            .run("export -c moved.yaml init")
            .out
            .contains("mirror_x: true")
    );

    let off = folder(&format!("{lit}, 95 2F 00")).run("decode -c narrow.yaml init");
    assert!(off.out.contains("Add an offset of 8."), "{off:?}");
    let slip = folder("11, 29").run("decode -c moved.yaml init");
    assert!(slip.out.contains("which is 17 in decimal"), "{slip:?}");
    let table = folder("3A 55").run("export -c moved.yaml init -f listing --complete");
    assert!(table.out.contains("17  # rise\ndelay 5ms\n29"), "{table:?}");
}

#[test]
fn a_register_of_16_bits_takes_its_value_whole() {
    let code = "LCD_WriteReg(0x0010, 0x0000); LCD_WriteReg(0x0007, 0x1017);";
    assert_eq!(decode("-c ili9225", code).bytes(), ["10 00 00", "07 10 17"]);
}

#[test]
fn qspi_frames_give_their_commands() {
    let expected = ["3A 55", "11", "29"];
    let listing = "02 00 3A 00 55\n02 00 11 00\ndelay 120\n02 00 29 00\n";
    let run = decode("-c waveshare-amoled-18-sh8601", listing).succeeded();
    assert_eq!(
        (run.bytes(), &run.json()["bus"]),
        (expected.map(String::from).into(), &"qspi".into())
    );

    let code = "void tx(int op, const void *p, int n) { esp_lcd_panel_io_tx_param(io, 0x02 << 24 | op << 8, p, n); }
        void init() { tx(0x3A, (uint8_t[]){0x55}, 1); tx(0x11, NULL, 0); usleep(120000); tx(0x29, NULL, 0); }";
    assert_eq!(
        decode("-c co5300 --strict", code).succeeded().bytes(),
        expected
    );

    let frames: [(_, &[u8], &[u8]); 4] = [
        (false, &[0x02, 0, 0x3A, 0, 0x55], &[]),
        (false, &[0x03, 0, 0x0A, 0, 0], &[0, 0, 0, 0, 0x9C]),
        (false, &[0x32, 0, 0x2C, 0, 0xFF, 0xFF], &[]),
        (false, &[0x11, 0, 0, 0], &[]),
    ];
    let run = decode("-c sh8601 --sample-rate 1MHz", capture(&frames, false));
    assert_eq!(run.bytes(), ["3A 55", "0A", "2C"]);
    assert_eq!(run.list("commands")[1]["reply"][0], 0x9C);
    for part in ["pixels on four lines are left out", "qspi-frame"] {
        assert!(run.out.contains(part), "{run:?}");
    }
    decode("-c ili9341 --bus qspi", "11\n").assert_unusable("has no QSPI interface");
}
