#![no_main]

use ili9341_importer::{Options, import};

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let options = Options {
        chip: "chip",
        is_indexed: [None, Some(false), Some(true)][data.len() % 3],
        is_little_endian: None,
    };
    // What the loader refuses is left out, which would hide a fault in the printer.
    let problems = import(data, options).map_or_else(|problems| problems, |done| done.left_out);
    let is_ours = |message: &str| {
        message.contains("`: invalid YAML")
            || message.starts_with("the spec would not be valid: invalid YAML")
    };
    let is_quoted = data.windows(12).any(|words| words == b"invalid YAML");
    assert!(
        is_quoted || !problems.iter().any(|problem| is_ours(&problem.message)),
        "{problems:?}"
    );
});
