//! A chip's frame on each bus, as C, JSON and Markdown list it.

use std::fmt;

use ili9341_spec::model::{Addressing, Checksum, Chip, Framing, Header};
use serde_json::{Value, json};

use crate::describe;

/// The value of one member of a [`Framing`].
#[derive(Clone, PartialEq)]
pub(crate) enum Setting {
    Absent,
    Bits(u32),
    Count(u32),
    Switch(bool),
    /// One of a key's words, or a name.
    Word(String),
    Header(Header),
    Table(Vec<(&'static str, Setting)>),
}

/// The members that generated Rust has too, under the same names.
pub(crate) fn numbers(framing: &Framing) -> Vec<(&'static str, Setting)> {
    use Setting::{Absent, Bits, Count, Switch};
    let prefix = |byte: Option<u8>| byte.map_or(Absent, |byte| Bits(byte.into()));
    vec![
        ("read_prefix", prefix(framing.read_prefix)),
        ("write_prefix", prefix(framing.write_prefix)),
        ("command_prefix", prefix(framing.command_prefix)),
        ("address_shift", Count(framing.address_shift.into())),
        ("read_flag", Bits(framing.read_flag)),
        ("write_flag", Bits(framing.write_flag)),
        ("increment_flag", Bits(framing.increment_flag)),
        ("hold_flag", Bits(framing.hold_flag)),
        ("stream_flag", Bits(framing.stream_flag)),
        ("dummy_bytes", Count(framing.dummy_bytes.into())),
        ("reads_increment", Switch(framing.reads_increment)),
        ("writes_increment", Switch(framing.writes_increment)),
        ("repeated_start", Switch(framing.repeated_start)),
        (
            "reply_wait_us",
            Count(framing.reply_wait.as_micros() as u32),
        ),
        (
            "replies_in_next_transfer",
            Switch(framing.replies_in_next_transfer),
        ),
    ]
}

fn settings(framing: &Framing, status: Option<&String>) -> Vec<(&'static str, Setting)> {
    use Setting::{Absent, Word};
    let mut settings = numbers(framing);
    settings.extend([
        ("header", framing.header.map_or(Absent, Setting::Header)),
        ("checksum", framing.checksum.map_or(Absent, checksum)),
        ("status", status.cloned().map_or(Absent, Word)),
        ("dc_pin", word(framing.dc_pin)),
    ]);
    settings
}

fn checksum(checksum: Checksum) -> Setting {
    use Setting::{Absent, Bits, Count, Switch};
    Setting::Table(vec![
        ("bits", Count(checksum.bits.into())),
        ("polynomial", Bits(checksum.polynomial.into())),
        ("initial", Bits(checksum.initial.into())),
        ("final_xor", Bits(checksum.final_xor.into())),
        ("reflected", Switch(checksum.reflected)),
        (
            "every",
            checksum.every.map_or(Absent, |every| Count(every.into())),
        ),
        ("covers", word(Some(checksum.covers))),
        ("only", word(checksum.only)),
    ])
}

fn word(choice: Option<impl fmt::Debug>) -> Setting {
    choice.map_or(Setting::Absent, |choice| {
        Setting::Word(describe::keyword(&choice))
    })
}

/// Each bus and member that the spec gives a value other than the default. A table's members
/// follow its name, as in `checksum_initial`.
pub(crate) fn stated(chip: &Chip) -> Vec<(&'static str, String, Setting)> {
    let mut base = Framing::default();
    base.reads_increment = chip.addressing == Addressing::Byte;
    base.writes_increment = base.reads_increment;
    let i2c = settings(&chip.bus.i2c, None);
    let spi = settings(&chip.bus.spi.unwrap_or(base), chip.bus.status.as_ref());
    let mut rows = Vec::new();
    for (bus, own) in [("I2C", i2c), ("SPI", spi)] {
        for ((name, setting), (_, default)) in own.into_iter().zip(settings(&base, None)) {
            match setting {
                Setting::Table(members) => {
                    let given = members
                        .into_iter()
                        .filter(|(_, value)| *value != Setting::Absent);
                    rows.extend(
                        given.map(|(member, value)| (bus, format!("{name}_{member}"), value)),
                    );
                }
                setting if setting != default => rows.push((bus, name.into(), setting)),
                _ => {}
            }
        }
    }
    rows
}

/// The expression, the same in C and Rust, that places `address` in `header`. `suffix` ends each
/// hexadecimal literal.
pub(crate) fn header_expression(header: &Header, address: &str, suffix: &str) -> String {
    let mut terms = Vec::new();
    for part in header.parts() {
        let mut term = address.to_owned();
        if part.address_bit > 0 {
            term = format!("({term} >> {})", part.address_bit);
        }
        term = format!("({term} & 0x{:02X}{suffix})", part.mask());
        if part.header_bit > 0 {
            term = format!("({term} << {})", part.header_bit);
        }
        terms.push(term);
    }
    if header.fixed_ones != 0 {
        terms.push(format!("0x{:02X}{suffix}", header.fixed_ones));
    }
    match &terms[..] {
        [only] => only[1..only.len() - 1].to_owned(),
        _ => terms.join(" | "),
    }
}

/// The macros for one of the [`stated`] settings, each with what follows the setting's name.
pub(crate) fn macros(setting: &Setting) -> Vec<(String, String)> {
    match setting {
        Setting::Word(word) => {
            let word = ili9341_spec::names::method_name(word).to_uppercase();
            vec![(format!("_{word}"), "1".into())]
        }
        Setting::Header(header) => {
            let expression = header_expression(header, "(address)", "UL");
            let mut macros = vec![
                ("_BITS".into(), header.bits.to_string()),
                ("(address)".into(), format!("({expression})")),
            ];
            if let Some(count) = header.count {
                let (base, shift) = (count.base, count.mask.trailing_zeros());
                macros.push((
                    "_COUNT(len)".into(),
                    format!("(((len) - {base}UL) << {shift})"),
                ));
            }
            let data = Some(header.data_mask).filter(|&mask| mask != 0);
            macros.extend(data.map(|mask| ("_DATA_MASK".into(), format!("0x{mask:02X}"))));
            macros
        }
        number => vec![(String::new(), number.to_string())],
    }
}

impl fmt::Display for Setting {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Absent | Self::Table(_) => Ok(()),
            Self::Bits(bits) => write!(f, "0x{bits:02X}"),
            Self::Count(count) => count.fmt(f),
            Self::Switch(is_on) => u8::from(*is_on).fmt(f),
            Self::Word(word) => word.fmt(f),
            Self::Header(header) => header.fmt(f),
        }
    }
}

pub(crate) fn json(chip: &Chip) -> Value {
    let object = |framing, status| value(Setting::Table(settings(framing, status)));
    let spi = (chip.bus.spi.as_ref()).map(|spi| object(spi, chip.bus.status.as_ref()));
    json!({ "i2c": object(&chip.bus.i2c, None), "spi": spi })
}

fn value(setting: Setting) -> Value {
    match setting {
        Setting::Absent => Value::Null,
        Setting::Bits(number) | Setting::Count(number) => json!(number),
        Setting::Switch(is_on) => json!(is_on),
        Setting::Word(word) => json!(word),
        Setting::Header(header) => {
            let parts = header.parts().into_iter().map(|part| {
                json!({ "address_bit": part.address_bit, "header_bit": part.header_bit, "width": part.width })
            });
            json!({
                "row": header.to_string(),
                "bits": header.bits,
                "fixed_ones": header.fixed_ones,
                "count": header.count.map(|count| json!({ "mask": count.mask, "base": count.base })),
                "data_mask": header.data_mask,
                "parts": Value::from_iter(parts),
            })
        }
        Setting::Table(members) => Value::from_iter(
            members
                .into_iter()
                .map(|(name, setting)| (name, value(setting))),
        ),
    }
}
