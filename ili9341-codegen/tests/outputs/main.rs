//! The generator's outputs, put through the compilers and parsers that users put them through.

mod awkward;
#[cfg(unix)]
mod c_headers;
mod encoders;
mod frames;
mod kinds;
mod model;
mod probes;
mod random;
mod stability;
mod toolchain;

use std::sync::Arc;

use ili9341_spec::model::{Chip, Spec};

fn built_in_chips() -> impl Iterator<Item = Arc<Chip>> {
    ili9341_spec::built_in_names().filter_map(ili9341_spec::built_in_chip)
}

/// The specs that use every kind of register and command between them.
const KINDS: [&str; 5] = ["structured", "wide", "indexed", "paged", "commands"];

fn kind(name: &str) -> Spec {
    let folder = env!("CARGO_MANIFEST_DIR");
    let path = format!("{folder}/../spec/tests/fixtures/kinds/{name}.yaml");
    ili9341_spec::load_file(path).unwrap().spec
}
