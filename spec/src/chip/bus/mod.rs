//! A chip's `bus` section.

mod checks;
mod checksum;
mod header;

pub(super) use self::checks::check_commands;
use crate::{
    diagnostics::Report,
    keys,
    model::{Addressing, Bus, Chip, Framing},
    syntax::{Entry, Node, Span, Table},
};

const FLAGS: [&str; 5] = [
    "read_flag",
    "write_flag",
    "increment_flag",
    "hold_flag",
    "stream_flag",
];
/// The device layer's buffers have room for this many.
const MAX_DUMMY_BYTES: i64 = 8;

/// Gives `chip`, which has its registers, the `bus` of its table laid over the `inherited` one.
/// Returns that text for a child to inherit.
pub(super) fn read(
    chip_table: &Table<'_>,
    inherited: Option<&Node>,
    name: &Span,
    chip: &mut Chip,
    report: &mut Report,
) -> Option<Node> {
    let own = chip_table.entry("bus");
    let node = match (own, inherited.filter(|_| !chip_table.is_null("bus"))) {
        (Some(own), Some(inherited)) => Some(own.value.merged_over(inherited, &|_| 1)),
        (own, inherited) => own.map(|own| &own.value).or(inherited).cloned(),
    };
    let (span, since) = (own.map_or(name, |own| &own.span), report.count());
    let table = node.as_ref();
    let table = table.and_then(|node| Table::new(node, span, &keys::BUS, report));
    let mut given = |key| {
        let entry = table.as_ref()?.entry(key)?;
        let framing = framing(entry, chip, report)?;
        // A child may add any register: files older than their parent's `bus` must still load.
        if entry.span.same_file(name) || !framing.is_simple() {
            checks::addresses(&framing, &entry.span, chip, report)?;
            if key == "spi" {
                checks::directions(&framing, &entry.span, chip, report)?;
            }
        }
        Some(framing)
    };
    let (i2c, spi) = (given("i2c"), given("spi"));
    let status = table
        .as_ref()
        .and_then(|table| table.get("spi")?.get("status"));
    let status = status.filter(|node| !node.is_null()).zip(spi);
    chip.bus = Bus {
        status: status.and_then(|(node, spi)| checks::status(node, &spi, chip, report)),
        i2c: i2c.unwrap_or(plain(chip)),
        spi: spi.or(chip.registers.is_empty().then(|| plain(chip))),
    };
    report.attribute_to(since, span);
    // Do not report these errors again in a child.
    node.filter(|_| report.count() == since)
}

/// Few chips with `addressing: index` step from one register to the next.
fn plain(chip: &Chip) -> Framing {
    let increments = chip.addressing == Addressing::Byte;
    Framing {
        reads_increment: increments,
        writes_increment: increments,
        ..Framing::default()
    }
}

fn framing(entry: &Entry, chip: &Chip, report: &mut Report) -> Option<Framing> {
    let since = report.count();
    let is_spi = &*entry.key == "spi";
    let keys = if is_spi { &keys::SPI } else { &keys::I2C };
    let table = Table::new(&entry.value, &entry.span, keys, report)?;

    table.exclusive("header", "address_shift", report)?;
    let header = match table.get("header") {
        Some(node) => Some(header::read(node, chip, report)?),
        None => None,
    };
    let header_bits = header.map_or(chip.address_bits, |header| header.bits);
    let mut number = |key, most| table.get(key)?.number_in::<u32>(0..=most, report);
    let [
        read_flag,
        write_flag,
        increment_flag,
        hold_flag,
        stream_flag,
    ] = FLAGS.map(|key| number(key, (1 << header_bits) - 1).unwrap_or(0));
    let mut byte = |key, most| number(key, most).map(|number| number as u8);
    let mut framing = Framing {
        read_prefix: byte("read_prefix", 0xFF),
        write_prefix: byte("write_prefix", 0xFF),
        command_prefix: byte("command_prefix", 0xFF),
        address_shift: byte("address_shift", i64::from(chip.address_bits) - 1).unwrap_or(0),
        dummy_bytes: byte("dummy_bytes", MAX_DUMMY_BYTES).unwrap_or(0),
        read_flag,
        write_flag,
        increment_flag,
        hold_flag,
        stream_flag,
        header,
        ..plain(chip)
    };
    if let Some(node) = table.get("repeated_start") {
        framing.repeated_start = node.boolean(report)?;
    }
    framing.checksum =
        (table.entry("checksum")).and_then(|entry| checksum::read(entry, chip, report));
    if let Some(node) = table.get("reply_wait") {
        framing.reply_wait = node.duration(report)?;
    }
    if let Some(node) = table.get("reply").filter(|_| is_spi) {
        framing.replies_in_next_transfer =
            node.keyword("a transfer", keys::words::REPLIES, report)?;
    }
    if let Some(node) = table.get("dc_pin").filter(|_| is_spi) {
        let what = "what is sent with the pin high";
        framing.dc_pin = Some(node.keyword(what, keys::words::DC_PINS, report)?);
    }
    let increments = match table.get("auto_increment") {
        Some(node) => auto_increment(node, report)?,
        None if increment_flag != 0 => (true, true),
        None => (framing.reads_increment, framing.writes_increment),
    };
    (framing.reads_increment, framing.writes_increment) = increments;
    if report.count() > since {
        return None;
    }
    checks::flags(&framing, &table, report)?;
    header::check(&framing, &table, is_spi, chip, report)?;
    checks::on_a_display(&table, chip, report)?;
    if is_spi {
        checks::spi(&framing, &table, chip, report)?;
    }
    Some(framing)
}

/// Whether reads and writes increment.
fn auto_increment(node: &Node, report: &mut Report) -> Option<(bool, bool)> {
    match node.as_str().map(str::to_ascii_lowercase).as_deref() {
        Some("true" | "false") => node.boolean(report).map(|both| (both, both)),
        _ if node.as_str() == Some("reads") => Some((true, false)),
        _ => node.expected("`true`, `false` or `reads`", report),
    }
}
