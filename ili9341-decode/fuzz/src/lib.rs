//! What the fuzz targets share.
//!
//! Each reader has a target. `program` covers source code, and `configuration` device trees and
//! ESPHome files. `import` takes its samples from `ili9341-cli/tests/cli/imports`.
//! To run one from `ili9341-decode`, with a nightly toolchain and cargo-fuzz:
//!
//! ```sh
//! mkdir -p fuzz/corpus/listing
//! cargo +nightly fuzz run -s none -a listing fuzz/corpus/listing fuzz/samples -- -max_total_time=600
//! ```

use std::{
    io::Cursor,
    sync::{Arc, LazyLock},
};

use ili9341_decode::input::{self, Bus, Event, Format, Options, Shape};
use ili9341_spec::model::Chip;

static CHIP: LazyLock<Arc<Chip>> =
    LazyLock::new(|| ili9341_spec::built_in_chip("ili9341").unwrap());

/// Parses `data`, and panics if the events or the error break the parsers' contract.
pub fn parse(format: Option<Format>, data: &[u8]) {
    // The length picks the options, so that every sample file is valid as it stands.
    let buses = [None, None, Some(Bus::ThreeWire), Some(Bus::ShiftRegister)];
    let options = Options {
        format,
        bus: buses[data.len() % buses.len()],
        falling_edge: data.len().is_multiple_of(7),
        ..Options::default()
    };
    let shapes = std::array::from_fn(|opcode| match opcode % 8 {
        4 => Shape::Pixels,
        5 => Shape::Reply {
            dummy_clocks: (opcode / 128) as u8,
            size: 3,
        },
        6 => Shape::PixelReply { dummy_clocks: 0 },
        _ => Shape::Parameters,
    });
    let (mut started, mut commands) = (false, 0_u64);
    let outcome = input::read(
        Cursor::new(data),
        None,
        &options,
        &CHIP,
        &shapes,
        &mut |event| {
            assert_ne!(
                started,
                matches!(event, Event::Start(..)),
                "one start, before all else"
            );
            started = true;
            match event {
                Event::Command(..) => commands += 1,
                Event::Remark(finding) | Event::Incomplete(finding) => {
                    assert_printable(&finding.message)
                }
                _ => {}
            }
            Ok(())
        },
    );
    match outcome {
        Ok(()) => assert!(commands > 0, "an input without commands is an error"),
        Err(error) => assert_printable(&error.to_string()),
    }
}

fn assert_printable(message: &str) {
    assert!(
        !message.is_empty() && !message.contains(char::is_control),
        "{message:?}"
    );
}
