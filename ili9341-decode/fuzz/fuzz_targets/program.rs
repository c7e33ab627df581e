//! Source code in C, C++, Python, Rust and Go. Content that shows no language is read as C.

#![no_main]

use ili9341_decode::input::Format;

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let has = |mark: &str| data.windows(mark.len()).any(|it| it == mark.as_bytes());
    let format = match () {
        () if has("func ") => Format::Go,
        () if has("fn ") => Format::Rust,
        () if has("import ") || has("self.") => Format::Python,
        () => Format::C,
    };
    ili9341_fuzz::parse(Some(format), data);
});
