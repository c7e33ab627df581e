//! Each preset's address mode and offsets in the four rotations, against those of a public driver.

use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use ili9341::{ColorOn, Panel, Rotation, bus::link::Serial, panels::*};

use crate::support::{BLACK, RED, area, paper::as_seen, running};

/// MADCTL, and the column and page of the top left pixel.
type Placement = (u8, u16, u16);

#[track_caller]
fn assert_placed<P: Panel>(
    (panel, name): (P, &str),
    size: (u16, u16),
    inverted: bool,
    rotations: [Placement; 4],
) where
    Rgb565: ColorOn<P::Chip, Serial>,
{
    let (sim, mut display) = running(panel, name);
    assert_eq!(sim.glass().size(), size);
    assert_eq!(display.size(), Size::new(size.0.into(), size.1.into()));
    let status = sim.register("read_status").unwrap();
    assert_eq!(status.field("inversion_on"), Some(inverted.into()));
    let turns = [
        Rotation::Deg0,
        Rotation::Deg90,
        Rotation::Deg180,
        Rotation::Deg270,
    ];
    for (rotation, expected) in turns.into_iter().zip(rotations) {
        display.set_orientation(rotation).unwrap();
        display.clear(Rgb565::BLACK).unwrap();
        display.fill_solid(&area(0, 0, 2, 1), Rgb565::RED).unwrap();
        let start = |name| sim.register(name).unwrap().field("start").unwrap() as u16;
        // These drivers leave the refresh order (ML) alone.
        let mode = sim.register("address_mode").unwrap().bytes()[0] & !0x10;
        let placed = (mode, start("column_address"), start("page_address"));
        assert_eq!(placed, expected, "{name} {rotation:?}");
        let seen = as_seen(&sim.glass().to_rgb565(), rotation.into());
        let corner = [(0, 0), (1, 0), (2, 0), (0, 1)].map(|(x, y)| seen.pixel(x, y));
        assert_eq!(corner, [RED, RED, BLACK, BLACK], "{name} {rotation:?}");
    }
    sim.assert_no_errors();
}

/// From TFT_eSPI's `ST7789_Rotation.h`. Its BGR bit is left out, as it clears XBGR to undo it.
#[test]
fn st7789_glass() {
    let placed = |[a, b, c, d]: [(u16, u16); 4]| {
        [(0x00, a), (0x60, b), (0xC0, c), (0xA0, d)].map(|(mode, (x, y))| (mode, x, y))
    };
    let whole = placed([(0, 0); 4]);
    assert_placed((GenericSt7789, "generic-st7789"), (240, 320), false, whole);
    let panel = (CheapYellowDisplaySt7789, "cheap-yellow-display-st7789");
    assert_placed(panel, (240, 320), false, whole);
    let panel = (St7789Glass240x320, "st7789-glass-240x320");
    assert_placed(panel, (240, 320), true, whole);
    let panel = (St7789Glass240x240, "st7789-glass-240x240");
    let offsets = [(0, 0), (0, 0), (0, 80), (80, 0)];
    assert_placed(panel, (240, 240), true, placed(offsets));
    let panel = (St7789Glass135x240, "st7789-glass-135x240");
    let offsets = [(52, 40), (40, 53), (53, 40), (40, 52)];
    assert_placed(panel, (135, 240), true, placed(offsets));
    let panel = (St7789Glass170x320, "st7789-glass-170x320");
    let offsets = [(35, 0), (0, 35), (35, 0), (0, 35)];
    assert_placed(panel, (170, 320), true, placed(offsets));
}

/// From TFT_eSPI's `ST7796_Rotation.h`.
#[test]
fn st7796_glass() {
    let placed = [0x48, 0x28, 0x88, 0xE8].map(|mode| (mode, 0, 0));
    assert_placed((GenericSt7796, "generic-st7796"), (320, 480), false, placed);
}

/// From `initR` and `setRotation` of Adafruit's `Adafruit_ST7735.cpp`.
#[test]
fn st7735_glass() {
    let panel = (St7735Glass128x160, "st7735-glass-128x160");
    let placed = [0xC0, 0xA0, 0x00, 0x60].map(|mode| (mode, 0, 0));
    assert_placed(panel, (128, 160), false, placed);
    let panel = (St7735Glass128x160GreenTab, "st7735-glass-128x160-green-tab");
    let placed = [(0xC8, 2, 1), (0xA8, 1, 2), (0x08, 2, 1), (0x68, 1, 2)];
    assert_placed(panel, (128, 160), false, placed);
    let panel = (St7735Glass80x160, "st7735-glass-80x160");
    let placed = [(0xC8, 26, 1), (0xA8, 1, 26), (0x08, 26, 1), (0x68, 1, 26)];
    assert_placed(panel, (80, 160), true, placed);
}

/// From LovyanGFX's `Panel_GC9A01.hpp`, and TFT_eSPI's inversion.
#[test]
fn gc9a01_glass() {
    let placed = [0x08, 0x68, 0xC8, 0xA8].map(|mode| (mode, 0, 0));
    assert_placed((RoundGc9a01, "round-gc9a01"), (240, 240), true, placed);
}

/// From LovyanGFX's `Panel_LCD.hpp` less its refresh order, and M5GFX's inversion.
#[test]
fn ili9342c_glass() {
    let placed = [0x08, 0x68, 0xC8, 0xA8].map(|mode| (mode, 0, 0));
    assert_placed((M5stackCore2, "m5stack-core2"), (320, 240), true, placed);
}

/// From TFT_eSPI's `ILI9341_Rotation.h`.
#[test]
fn ili9341_glass() {
    let placed = [0x48, 0x28, 0x88, 0xE8].map(|mode| (mode, 0, 0));
    assert_placed((RedModule28, "red-module-28"), (240, 320), false, placed);
    let panel = (CheapYellowDisplayIli9341, "cheap-yellow-display-ili9341");
    assert_placed(panel, (240, 320), false, placed);
}
