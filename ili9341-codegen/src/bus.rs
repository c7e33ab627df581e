//! A chip's bus framing, as every output lists it.

use ili9341_spec::model::{Addressing, Chip, Framing};
use serde_json::{Value, json};

/// The value of one member of a [`Framing`].
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Setting {
    Prefix(Option<u8>),
    Flag(u32),
    Count(u8),
    Switch(bool),
}

fn settings(framing: &Framing) -> [(&'static str, Setting); 12] {
    use Setting::{Count, Flag, Prefix, Switch};
    [
        ("read_prefix", Prefix(framing.read_prefix)),
        ("write_prefix", Prefix(framing.write_prefix)),
        ("command_prefix", Prefix(framing.command_prefix)),
        ("address_shift", Count(framing.address_shift)),
        ("read_flag", Flag(framing.read_flag)),
        ("write_flag", Flag(framing.write_flag)),
        ("increment_flag", Flag(framing.increment_flag)),
        ("hold_flag", Flag(framing.hold_flag)),
        ("dummy_bytes", Count(framing.dummy_bytes)),
        ("reads_increment", Switch(framing.reads_increment)),
        ("writes_increment", Switch(framing.writes_increment)),
        ("repeated_start", Switch(framing.repeated_start)),
    ]
}

/// The members that differ from those of `base`, by name.
pub(crate) fn changes(framing: &Framing, base: &Framing) -> Vec<(&'static str, Setting)> {
    let pairs = settings(framing).into_iter().zip(settings(base));
    (pairs.filter(|(own, base)| own != base).map(|pair| pair.0)).collect()
}

/// Each bus and member that the spec gives a value other than the default, with that value in C.
pub(crate) fn stated(chip: &Chip) -> Vec<(&'static str, &'static str, String)> {
    let mut base = Framing::default();
    base.reads_increment = chip.addressing == Addressing::Byte;
    base.writes_increment = base.reads_increment;
    let mut rows = Vec::new();
    for (bus, framing) in [("I2C", Some(chip.bus.i2c)), ("SPI", chip.bus.spi)] {
        for (name, setting) in changes(&framing.unwrap_or(base), &base) {
            let value = match setting {
                Setting::Prefix(byte) => format!("0x{:02X}", byte.unwrap_or(0)),
                Setting::Flag(bits) => format!("0x{bits:02X}"),
                Setting::Count(count) => count.to_string(),
                Setting::Switch(is_on) => u8::from(is_on).to_string(),
            };
            rows.push((bus, name, value));
        }
    }
    rows
}

pub(crate) fn json(chip: &Chip) -> Value {
    let object = |framing: &Framing| {
        Value::from_iter(settings(framing).map(|(name, setting)| match setting {
            Setting::Prefix(byte) => (name, json!(byte)),
            Setting::Flag(bits) => (name, json!(bits)),
            Setting::Count(count) => (name, json!(count)),
            Setting::Switch(is_on) => (name, json!(is_on)),
        }))
    };
    json!({ "i2c": object(&chip.bus.i2c), "spi": chip.bus.spi.as_ref().map(object) })
}
