//! A framing's `checksum`.

use crate::{
    diagnostics::Report,
    keys::{self, words},
    model::{Checksum, Chip, Coverage, Direction, Layout},
    syntax::{Entry, Node, Table},
};

pub(super) fn read(entry: &Entry, chip: &Chip, report: &mut Report) -> Option<Checksum> {
    let since = report.count();
    let table = Table::new(&entry.value, &entry.span, &keys::CHECKSUM, report)?;
    let bits = table
        .get("bits")
        .map_or(Some(8), |node| bits(node, report))?;
    let mut number = |key| table.get(key)?.number_in(0..=(1 << bits) - 1, report);
    let (initial, final_xor) = (number("initial"), number("final_xor"));
    let polynomial = table
        .get("polynomial")
        .and_then(|node| polynomial(node, bits, report));
    let every = table
        .get("every")
        .and_then(|node| node.number_in(1..=255, report));
    let covers = table.get("covers");
    let covers = covers.and_then(|node| node.keyword("what it covers", words::COVERAGES, report));
    let only = table.get("only");
    let only = only.and_then(|node| node.keyword("a direction", words::DIRECTIONS, report));
    let reflected = table.flag("reflected", report);
    let checksum = Checksum {
        bits,
        polynomial: polynomial?,
        initial: initial?,
        final_xor: final_xor.unwrap_or(0),
        reflected,
        every,
        covers: covers.unwrap_or(Coverage::Data),
        only,
    };
    if report.count() > since {
        return None;
    }
    if let Some((node, every)) = table.get("every").zip(every) {
        check_words(&checksum, every.into(), node, chip, report)?;
    }
    Some(checksum)
}

fn bits(node: &Node, report: &mut Report) -> Option<u8> {
    match node.number::<u32>(report)? {
        bits @ (8 | 16) => Some(bits as u8),
        _ => node.expected("8 or 16", report),
    }
}

fn polynomial(node: &Node, bits: u8, report: &mut Report) -> Option<u16> {
    let polynomial: u32 = node.number(report)?;
    let help = match polynomial >> bits {
        0 if polynomial & 1 == 1 => return Some(polynomial as u16),
        0 => "its lowest bit is 1; for a reversed polynomial, reverse it and add `reflected: true`"
            .into(),
        1 => format!(
            "leave out the highest term: {:#04X}",
            polynomial ^ 1 << bits
        ),
        _ => "`bits` gives the width, 8 or 16".into(),
    };
    let message = format!("{polynomial:#04X} is not the polynomial of a CRC of {bits} bits");
    report.error(&node.span, message).help(help).fail()
}

/// All data that has the checksum is made of whole words.
fn check_words(
    checksum: &Checksum,
    every: usize,
    node: &Node,
    chip: &Chip,
    report: &mut Report,
) -> Option<()> {
    let mut sizes = Vec::new();
    for command in chip.commands.iter().filter(|command| command.has_checksum) {
        sizes.push((&command.name, Direction::Write, command.parameter_len()));
        sizes.push((
            &command.name,
            Direction::Read,
            command.reply().map_or(0, Layout::size),
        ));
    }
    for register in chip.registers.iter().filter(|register| !register.stream) {
        let (name, size) = (&register.name, register.layout.size());
        sizes.extend(
            register
                .is_writable()
                .then_some((name, Direction::Write, size)),
        );
        sizes.extend(
            register
                .is_readable()
                .then_some((name, Direction::Read, size)),
        );
    }
    for (name, direction, size) in sizes {
        if checksum.goes_with(direction) && size % every != 0 {
            let message =
                format!("a checksum follows every {every} bytes, but `{name}` has {size}");
            let help = "draw the data without its checksums; a command that has none takes `checksum: false`";
            return report.error(&node.span, message).help(help).fail();
        }
    }
    Some(())
}
