//! What a framing must agree with: its other keys, and the chip's registers and commands.

use std::{collections::HashMap, time::Duration};

use super::FLAGS;
use crate::{
    chip::Item,
    diagnostics::Report,
    model::{Chip, Command, Direction, Framing, Register},
    syntax::{Node, Span, Table},
};

/// embedded-hal counts a pause within an SPI transaction in 32 bits of nanoseconds.
const MAX_SPI_WAIT: Duration = Duration::from_secs(4);

pub(super) fn flags(framing: &Framing, table: &Table<'_>, report: &mut Report) -> Option<()> {
    let values = [
        framing.read_flag,
        framing.write_flag,
        framing.increment_flag,
        framing.hold_flag,
        framing.stream_flag,
    ];
    // A read flag and a write flag are never sent together, so those two may share bits. A stream's
    // flag is often that of a burst.
    for (later, rivals) in [(2, 2), (3, 3), (4, 2)] {
        if let Some(earlier) = (0..rivals).find(|&it| values[it] & values[later] != 0) {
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
pub(super) fn directions(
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
pub(super) fn addresses(
    framing: &Framing,
    span: &Span,
    chip: &Chip,
    report: &mut Report,
) -> Option<()> {
    let mut seen = HashMap::new();
    for register in &chip.registers {
        let name = &register.name;
        let starts = register.addresses();
        for address in starts.flat_map(|start| (start..=u32::MAX).take(register.span)) {
            if framing
                .header
                .is_some_and(|header| header.decode(header.encode(address)) != address)
            {
                let message =
                    format!("`header` has no room for the address {address:02X}h of `{name}`");
                return report.error(span, message).fail();
            }
            if u64::from(address) << framing.address_shift >> chip.address_bits != 0 {
                let message = format!(
                    "`address_shift` moves the address {address:02X}h of `{name}` out of {} bits",
                    chip.address_bits
                );
                return report.error(span, message).fail();
            }
            let taken = framing.increment_flag | framing.hold_flag | framing.stream_flag;
            if framing.placed(address) & taken != 0 {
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

/// The keys that only SPI has.
pub(super) fn spi(
    framing: &Framing,
    table: &Table<'_>,
    chip: &Chip,
    report: &mut Report,
) -> Option<()> {
    table.exclusive("dc_pin", "checksum", report)?;
    table.exclusive("dc_pin", "status", report)?;
    if framing.reply_wait > MAX_SPI_WAIT {
        let span = &table.get("reply_wait")?.span;
        return report
            .error(span, "on SPI, a `reply_wait` is at most 4s")
            .fail();
    }
    if !framing.replies_in_next_transfer {
        return Some(());
    }
    table.exclusive("reply", "dc_pin", report)?;
    table.exclusive("reply", "checksum", report)?;
    let registers = chip
        .registers
        .iter()
        .filter(|register| register.stream && register.is_readable());
    let commands = chip
        .commands
        .iter()
        .filter(|command| command.stream() == Some(Direction::Read));
    let mut streams = registers
        .map(|register| &register.name)
        .chain(commands.map(|command| &command.name));
    let Some(name) = streams.next() else {
        return Some(());
    };
    let message = format!("a read is sent twice, which would lose bytes of the stream `{name}`");
    report.error(&table.get("reply")?.span, message).fail()
}

/// The name of the status, which must fit beside the shortest opcode or address.
pub(super) fn status(
    node: &Node,
    framing: &Framing,
    chip: &Chip,
    report: &mut Report,
) -> Option<String> {
    let name = node.name(report)?;
    let registers = chip
        .registers
        .iter()
        .filter(|register| register.is_readable());
    let known = (registers.map(|register| (register.name.as_str(), &register.layout))).chain(
        chip.layouts
            .iter()
            .map(|record| (record.name.as_str(), &record.layout)),
    );
    let Some((_, layout)) = known.clone().find(|(other, _)| *other == name) else {
        let message = format!("the chip has no layout or readable register `{name}`");
        let error = report.error(&node.span, message);
        return error.suggest(name, known.map(|(other, _)| other)).fail();
    };
    let has_prefixes = framing.read_prefix.and(framing.write_prefix).is_some();
    let address = usize::from(has_prefixes) + usize::from(framing.header_bits(chip) / 8);
    let opcode =
        |command: &Command| usize::from(framing.command_prefix.is_some()) + command.opcode_len();
    let heads = chip.commands.iter().map(opcode);
    let room = heads
        .chain(chip.registers.first().map(|_| address))
        .fold(2, usize::min);
    if layout.size() > room {
        let size = layout.size();
        let message = format!("`{name}` has {size} bytes, but a status here has room for {room}");
        let help = "a status has at most two bytes, and comes while the opcode or address is sent";
        return report.error(&node.span, message).help(help).fail();
    }
    Some(name.into())
}

/// The display driver has a frame of its own, and would ignore these keys.
pub(super) fn on_a_display(table: &Table<'_>, chip: &Chip, report: &mut Report) -> Option<()> {
    let keys = [
        "stream_flag",
        "header",
        "checksum",
        "reply_wait",
        "reply",
        "status",
        "dc_pin",
    ];
    let given = keys.into_iter().find_map(|key| table.entry(key));
    match given.filter(|_| chip.display.is_some()) {
        Some(entry) => refuse_on_a_display(&entry.span, &format!("`{}`", entry.key), report),
        None => Some(()),
    }
}

/// The same for the keys of commands.
pub(in crate::chip) fn check_commands(chip: &Chip, items: &[Item], report: &mut Report) {
    let commands = items
        .iter()
        .filter_map(|item| Some((item, item.command()?)));
    let mut commands = commands.filter(|_| chip.display.is_some());
    // The first stands for all, since one key of the chip can widen every opcode.
    commands.try_for_each(|(item, command)| match command {
        Command {
            opcode_bits: 9.., ..
        } => refuse_on_a_display(&item.span, "a wide opcode", report),
        Command {
            reply_wait: Some(_),
            ..
        } => refuse_on_a_display(item.span_of("reply_wait"), "`reply_wait`", report),
        _ => Some(()),
    });
}

fn refuse_on_a_display(span: &Span, what: &str, report: &mut Report) -> Option<()> {
    let error = report.error(span, format!("the display driver cannot obey {what}"));
    error
        .help("without `display`, the module `device` can drive the chip")
        .fail()
}
