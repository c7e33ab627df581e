//! Text encodings and the recognition of formats.

#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| ili9341_fuzz::parse(None, data));
