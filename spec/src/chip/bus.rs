//! A chip's `bus` section.

use std::collections::HashMap;

use crate::{
    diagnostics::Report,
    keys,
    model::{Addressing, Bus, Chip, Framing, Register},
    syntax::{Entry, Node, Span, Table},
};

const FLAGS: [&str; 4] = ["read_flag", "write_flag", "increment_flag", "hold_flag"];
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
        if entry.span.same_file(name) {
            check_addresses(&framing, &entry.span, chip, report)?;
            if key == "spi" {
                check_directions(&framing, &entry.span, chip, report)?;
            }
        }
        Some(framing)
    };
    let (i2c, spi) = (given("i2c"), given("spi"));
    chip.bus = Bus {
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
    let keys = match &*entry.key {
        "i2c" => &keys::I2C,
        _ => &keys::SPI,
    };
    let table = Table::new(&entry.value, &entry.span, keys, report)?;

    let mut number = |key, most| table.get(key)?.number_in::<u32>(0..=most, report);
    let [read_flag, write_flag, increment_flag, hold_flag] =
        FLAGS.map(|key| number(key, (1 << chip.address_bits) - 1).unwrap_or(0));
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
        ..plain(chip)
    };
    if let Some(node) = table.get("repeated_start") {
        framing.repeated_start = node.boolean(report)?;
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
    check_flags(&framing, &table, report)?;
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

fn check_flags(framing: &Framing, table: &Table<'_>, report: &mut Report) -> Option<()> {
    let values = [
        framing.read_flag,
        framing.write_flag,
        framing.increment_flag,
        framing.hold_flag,
    ];
    // A read flag and a write flag are never sent together, so those two may share bits.
    for later in 2..FLAGS.len() {
        if let Some(earlier) = (0..later).find(|&it| values[it] & values[later] != 0) {
            let (key, other) = (FLAGS[later], FLAGS[earlier]);
            let message = format!("`{key}` shares a bit with `{other}`");
            let error = report.error(&table.get(key)?.span, message);
            return error.also(&table.get(other)?.span, "given here").fail();
        }
    }
    if framing.increment_flag != 0 && !framing.reads_increment {
        let message = "`increment_flag` has no use with `auto_increment: false`";
        let error = report.error(&table.entry("increment_flag")?.span, message);
        let other = &table.get("auto_increment")?.span;
        return error.also(other, "given here").fail();
    }
    Some(())
}

/// SPI has no direction bit of its own.
fn check_directions(
    framing: &Framing,
    span: &Span,
    chip: &Chip,
    report: &mut Report,
) -> Option<()> {
    let any = |is: fn(&Register) -> bool| chip.registers.iter().any(is);
    let look_alike =
        framing.read_flag == framing.write_flag && framing.read_prefix == framing.write_prefix;
    if look_alike && any(Register::is_readable) && any(Register::is_writable) {
        let error = report.error(span, "on SPI, a read would look like a write");
        return error
            .help("give the `read_flag`, `write_flag` or prefixes that tell them apart")
            .fail();
    }
    Some(())
}

/// Every address must survive the shift and the flags, and still differ from the others.
fn check_addresses(framing: &Framing, span: &Span, chip: &Chip, report: &mut Report) -> Option<()> {
    let mut seen = HashMap::new();
    for register in &chip.registers {
        let name = &register.name;
        let starts = register.addresses();
        for address in starts.flat_map(|start| (start..=u32::MAX).take(register.span)) {
            if u64::from(address) << framing.address_shift >> chip.address_bits != 0 {
                let message = format!(
                    "`address_shift` moves the address {address:02X}h of `{name}` out of {} bits",
                    chip.address_bits
                );
                return report.error(span, message).fail();
            }
            let taken = framing.increment_flag | framing.hold_flag;
            if (address << framing.address_shift) & taken != 0 {
                let message =
                    format!("a flag takes a bit of the address {address:02X}h of `{name}`");
                return report.error(span, message).fail();
            }
            let sent = framing.unflagged(address);
            let (other, other_name) = *seen.entry(sent).or_insert((address, name));
            if other != address {
                let message = format!(
                    "the flags hide the difference between `{other_name}` at {other:02X}h and \
                     `{name}` at {address:02X}h"
                );
                return report.error(span, message).fail();
            }
        }
    }
    Some(())
}
