//! Boards against the settings in their makers' code and in public drivers.

use ili9341_spec::model::{ColorOrder, Link};

use crate::panels::panel;

/// The size, then the address mode and the window's first column and page for an upright picture.
const PICTURES: [(&str, &str); 12] = [
    // rzeldent/platformio-espressif32-sunton.
    ("esp32-3248s035", "320x480 48 at 0,0"),
    // LilyGO's factory program, and LilyGo_AMOLED.cpp.
    ("lilygo-t-display-s3", "170x320 00 at 35,0 inverted"),
    ("lilygo-t-display-s3-amoled", "240x536 00 at 0,0"),
    // M5GFX.cpp.
    ("m5stack-atoms3", "128x128 08 at 0,32"),
    ("m5stack-cores3", "320x240 08 at 0,0 inverted"),
    // Adafruit's INITR_144GREENTAB.
    ("st7735-glass-128x128", "128x128 C8 at 2,3"),
    // Arduino_GFX, and 78/xiaozhi-esp32.
    ("st7789-glass-172x320", "172x320 00 at 34,0 inverted"),
    ("st7789-glass-240x280", "240x280 00 at 0,20 inverted"),
    // Waveshare's demos.
    ("waveshare-amoled-143-co5300", "466x466 00 at 6,0"),
    ("waveshare-amoled-143-sh8601", "466x466 00 at 0,0"),
    ("waveshare-amoled-18-co5300", "368x448 00 at 16,0"),
    ("waveshare-amoled-18-sh8601", "368x448 00 at 0,0"),
];

#[test]
fn each_picture_lies_where_the_sources_draw_it() {
    for (name, expected) in PICTURES {
        let panel = panel(name);
        let (memory, glass) = (panel.chip.display.as_ref().unwrap(), &panel.glass);
        let ((width, height), (mut column, mut page)) = (panel.size, panel.offset);
        let mut mode = u8::from(glass.color_order == ColorOrder::Bgr) << 3;
        if glass.mirror_x {
            mode |= 0x40;
            column = memory.width - width - column;
        }
        if glass.mirror_y {
            mode |= 0x80;
            page = memory.height - height - page;
        }
        let inversion = if glass.inverted { " inverted" } else { "" };
        let picture = format!("{width}x{height} {mode:02X} at {column},{page}{inversion}");
        assert_eq!(picture, expected, "{name}");
    }
}

#[test]
fn the_amoled_boards_are_on_qspi_and_the_t_display_is_parallel() {
    for (name, _) in PICTURES.iter().filter(|(name, _)| name.contains("amoled")) {
        let panel = panel(name);
        assert_eq!(
            (panel.link, panel.spi_mode),
            (Some(Link::Qspi), 0),
            "{name}"
        );
    }
    assert_eq!(panel("lilygo-t-display-s3").link, Some(Link::Parallel8));
}
