//! The device layer against the simulator's fakes, on chips that the project does not build in.

mod ads1115;
mod frames;
mod framing;
mod is31fl3731;
mod mcp2515;
mod misuse;
mod ms5611;
mod other_buses;
mod structure;
mod values;

use ili9341_sim::fake::Fake;

/// The fake of a file in `specs`.
fn fake(name: &str) -> Fake {
    let folder = env!("CARGO_MANIFEST_DIR");
    Fake::new(&format!("{folder}/tests/device/specs/{name}.yaml")).unwrap()
}

/// The transactions since the last call, in hex with `|` between them.
fn sent(fake: &Fake) -> String {
    let hex =
        |bytes: &Vec<u8>| Vec::from_iter(bytes.iter().map(|it| format!("{it:02X}"))).join(" ");
    Vec::from_iter(fake.take_sent().iter().map(hex)).join(" | ")
}
