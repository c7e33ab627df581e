//! sigrok session files, and the SPI decoder behind them.

#![no_main]

use std::io::{Cursor, Write};

use ili9341_decode::input::Format;
use zip::{ZipWriter, write::SimpleFileOptions};

// Checksums would stop nearly every mutation of a ZIP file, so other input is packed here:
// the metadata, then the chunks, parted by FFh.
libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    if data.starts_with(b"PK") {
        return ili9341_fuzz::parse(Some(Format::Session), data);
    }
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    let stored = SimpleFileOptions::default().compression_method(zip::CompressionMethod::Stored);
    for (index, part) in data.splitn(4, |byte| *byte == 0xFF).enumerate() {
        let name = if index == 0 {
            "metadata".into()
        } else {
            format!("logic-1-{index}")
        };
        archive.start_file(name, stored).unwrap();
        archive.write_all(part).unwrap();
    }
    ili9341_fuzz::parse(Some(Format::Session), archive.finish().unwrap().get_ref());
});
