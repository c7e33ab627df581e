//! Device trees and ESPHome files.

#![no_main]

use ili9341_decode::input::Format;

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    ili9341_fuzz::parse(Some(Format::DeviceTree), data);
    ili9341_fuzz::parse(Some(Format::Esphome), data);
});
