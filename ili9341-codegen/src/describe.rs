//! The facts about an item as plain sentences, shared by the Rust docs and the Markdown reference.

use std::{fmt, ops::RangeInclusive, slice, time::Duration};

use ili9341_spec::model::{
    Access, Addressing, Block, ByteOrder, Cell, Chip, Command, Direction, Encoding, Field, Layout,
    Pattern, Payload, Quantity, Register, Reset, Resets, Row, Scale, SerialRead, Spec, Step,
    Variant, Wait,
};
use ili9341_spec::names;

pub(crate) fn command(command: &Command) -> Vec<String> {
    let kind = match &command.payload {
        Payload::Write(layout) => format!("takes {}", byte_count(layout.size())),
        Payload::Read(layout) => format!("answers with {}", byte_count(layout.size())),
        Payload::WriteBytes => "takes parameters of unknown number and meaning".to_owned(),
        Payload::WritePixels => "takes pixels".to_owned(),
        Payload::ReadPixels => "answers with pixels".to_owned(),
        Payload::Transfer(_) => transfer(command),
        _ => "takes no parameters".to_owned(),
    };
    let mnemonic = in_brackets(command.mnemonic.as_deref());
    let lowest = opcode(command, command.full_opcode);
    let mut facts = vec![format!("Command {lowest}h{mnemonic} {kind}.")];
    match (command.has_opcode_fields(), free_opcode_bits(command)) {
        (true, _) if command.opcode_bits == 8 => {
            facts.push("That is its lowest opcode: byte 0 is the opcode, and holds fields.".into());
        }
        (true, _) => facts.push(
            "That is its lowest opcode: the first row is the opcode, and holds fields.".into(),
        ),
        (false, 0) => {}
        (false, bits) => facts.push(format!(
            "The chip ignores the bits {}h of the opcode.",
            opcode(command, bits)
        )),
    }
    if !command.has_checksum {
        facts.push("It goes without a checksum.".into());
    }
    let reply_wait = command.reply_wait.map(duration);
    facts.extend(reply_wait.map(|time| format!("Its reply is ready after {time}.")));
    let layouts = command.request().into_iter().chain(command.reply());
    facts.extend(layouts.filter_map(byte_order).next());
    match command.serial_read {
        SerialRead::DummyClock => facts.push("A serial reply follows one dummy clock.".into()),
        SerialRead::Indexed => {
            facts.push("A serial reply comes a byte at a time, through the index command.".into());
        }
        _ => {}
    }
    facts.extend(command.page.map(|page| format!("It is on page {page}.")));
    facts.extend(form_of(command.form_of.as_deref()));
    facts.extend(resets_chip(command.resets_chip.as_ref()));
    if command.irreversible {
        facts.push("It burns non-volatile memory and cannot be undone.".into());
    }
    if command.undocumented {
        facts.push("Drivers send it, but no datasheet has it.".into());
    }
    if command.layout().is_some() {
        facts.extend(resets(&command.resets));
    }
    let rules = command.rules.iter();
    facts.extend(rules.map(|rule| format!("It requires {}.", rule.text)));
    facts.extend(command.waits.iter().map(wait));
    facts
}

/// `bits` in as many hex digits as the command's opcode has.
pub(crate) fn opcode(command: &Command, bits: u32) -> String {
    format!("{bits:00$X}", 2 * command.opcode_len())
}

/// The bits of its opcode that are not fixed.
pub(crate) fn free_opcode_bits(command: &Command) -> u32 {
    !command.full_opcode_mask & u32::MAX >> (32 - command.opcode_bits)
}

fn transfer(command: &Command) -> String {
    let mut text = match command.parameter_len() {
        0 => "takes no parameters".to_owned(),
        count => format!("takes {}", byte_count(count)),
    };
    if let Some(reply) = command.reply() {
        text += &format!(" and answers with {}", byte_count(reply.size()));
    }
    text + match command.stream() {
        Some(Direction::Read) => ", then gives any number of bytes",
        Some(Direction::Write) => ", then takes any number of bytes",
        None => "",
    }
}

/// The order of the bytes within a row, if a row has several.
pub(crate) fn byte_order(layout: &Layout) -> Option<String> {
    let half = match layout.rows.iter().find(|row| row.bits > 8)?.byte_order {
        ByteOrder::Little => "low",
        _ => "high",
    };
    Some(format!("The {half} byte of a row travels first."))
}

/// How a chip's registers are addressed, unless each byte has an 8-bit address.
pub(crate) fn addressing(chip: &Chip) -> Vec<String> {
    let mut facts = Vec::new();
    if chip.address_bits > 8 {
        facts.push(format!(
            "An address has {} bits, and travels high byte first.",
            chip.address_bits
        ));
    }
    if chip.addressing == Addressing::Index {
        facts.push("Each address is one whole register.".into());
    }
    facts.extend(
        chip.page_register()
            .map(|register| format!("The register {} selects the page.", register.name)),
    );
    facts.extend(
        chip.page_command()
            .map(|command| format!("The command {} selects the page.", command.name)),
    );
    facts
}

pub(crate) fn register(register: &Register) -> Vec<String> {
    let mut facts = vec![format!(
        "Register {}h{}{} has {} and is {}.",
        address(register, register.full_address),
        in_brackets(register.mnemonic.as_deref()),
        register
            .page
            .map(|page| format!(" on page {page}"))
            .unwrap_or_default(),
        byte_count(register.layout.size()),
        access(register.access),
    )];
    if register.repeat.is_some() {
        let addresses: Vec<_> = register
            .addresses()
            .map(|at| address(register, at) + "h")
            .collect();
        facts.push(format!("Its copies are at {}.", addresses.join(", ")));
    }
    if register.stream {
        facts.push("It is a stream: any number of bytes pass through its one address.".into());
    }
    if let Some(block) = &register.block {
        facts.push(format!("It is in the block {}.", block.name));
    }
    facts.extend(form_of(register.form_of.as_deref()));
    facts.extend(byte_order(&register.layout));
    if register.copy_resets.is_empty() {
        facts.extend(resets(&register.resets));
    }
    for (copy, own) in register.copy_resets.iter().enumerate() {
        facts.push(format!("Copy {copy}:"));
        facts.extend(resets(own));
    }
    facts.extend(resets_chip(register.resets_chip.as_ref()));
    facts.extend(
        register
            .wait
            .map(|wait| format!("Wait {} after a write.", duration(wait))),
    );
    facts
}

fn form_of(first: Option<&str>) -> Option<String> {
    Some(format!("It is another form of {}.", first?))
}

fn resets_chip(values: Option<&Pattern>) -> Option<String> {
    let hex =
        |bytes: &[u8]| Vec::from_iter(bytes.iter().map(|byte| format!("{byte:02X}"))).join(" ");
    let Pattern { mask, bits, .. } = values?;
    Some(match &mask[..] {
        [] => "Writing it resets the chip.".to_owned(),
        _ if mask.iter().all(|&byte| byte == u8::MAX) => {
            format!("Writing {} resets the chip.", hex(bits))
        }
        _ => format!(
            "Writing {}, under the mask {}, resets the chip.",
            hex(bits),
            hex(mask)
        ),
    })
}

pub(crate) fn block(block: &Block) -> Vec<String> {
    let addresses: Vec<_> = block
        .addresses
        .iter()
        .map(|address| format!("{address:02X}h"))
        .collect();
    let page = block.page.map(|page| format!(" on page {page}"));
    vec![format!(
        "The block starts at {}{}.",
        addresses.join(", "),
        page.unwrap_or_default()
    )]
}

/// An address in as many hex digits as the register's chip has.
pub(crate) fn address(register: &Register, address: u32) -> String {
    format!("{address:00$X}", usize::from(register.address_bits / 4))
}

/// The facts about a field other than its name and width. `item_access` is that of the item around
/// it.
pub(crate) fn field(field: &Field, item_access: Option<Access>) -> Vec<String> {
    let mut facts = Vec::new();
    if field.enumeration.is_none() && (field.width > 1 || field.signed || !is_dense(field)) {
        facts.push(format!("Legal values: {}.", ranges(&legal(field))));
    }
    if field.encoding == Encoding::Bcd {
        facts.push("Its bits hold that number in BCD.".into());
    }
    for named in &field.names {
        facts.push(format!("{} is {}.", named.code, named.name));
    }
    if !field.prohibited.is_empty() {
        facts.push(format!(
            "Forbidden, though still accepted as a constant: {}.",
            ranges(&field.prohibited)
        ));
    }
    if !field.packed.is_empty() {
        facts.push(format!("It is an array of {}.", field.count()));
    }
    if item_access.is_some_and(|usual| field.access != usual) {
        facts.push(format!("It is {}.", access(field.access)));
    }
    facts
}

/// The default access kind of a command's fields, which the docs leave out.
pub(crate) fn usual_access(command: &Command) -> Option<Access> {
    let mut kinds = command.request()?.fields.iter().map(|field| field.access);
    Some(
        kinds
            .find(|&kind| kind != Access::ReadOnly)
            .unwrap_or_default(),
    )
}

/// Whether every code that fits the field is legal.
pub(crate) fn is_dense(field: &Field) -> bool {
    count(&field.legal) == 1 << field.width
}

/// The number of values in disjoint ranges.
pub(crate) fn count(ranges: &[RangeInclusive<i64>]) -> i128 {
    let length = |it: &RangeInclusive<i64>| i128::from(*it.end()) - i128::from(*it.start()) + 1;
    ranges.iter().map(length).sum()
}

/// A field's legal values as numbers, since the model holds a `u64` in the bits of an `i64`.
pub(crate) fn legal(field: &Field) -> Vec<RangeInclusive<i128>> {
    if !field.signed && is_dense(field) {
        return vec![0..=(1 << field.width) - 1];
    }
    let widened = |it: &RangeInclusive<i64>| (*it.start()).into()..=(*it.end()).into();
    field.legal.iter().map(widened).collect()
}

/// The codes of a variant, in the type of a field's.
pub(crate) fn codes(variant: &Variant) -> Vec<RangeInclusive<i64>> {
    let widened = |it: &RangeInclusive<u32>| (*it.start()).into()..=(*it.end()).into();
    variant.codes.iter().map(widened).collect()
}

pub(crate) fn has_several_codes(variant: &Variant) -> bool {
    variant.codes != [variant.code..=variant.code]
}

pub(crate) fn quantity(quantity: &Quantity) -> String {
    let Quantity { name, unit, .. } = quantity;
    let line = |zero: i64, step: i64, codes: &[RangeInclusive<i64>]| {
        let sign = if step < 0 { '-' } else { '+' };
        let (zero, step) = (quantity.in_units(zero), quantity.in_units(step.abs()));
        format!("{zero} {sign} {step} x code, for codes {}", ranges(codes))
    };
    let scale = match &quantity.scale {
        Scale::Linear { zero, step } => format!("is {}", line(*zero, *step, &quantity.codes)),
        Scale::Pieces(pieces) => {
            let pieces = pieces
                .iter()
                .map(|piece| line(piece.zero, piece.step, slice::from_ref(&piece.codes)));
            format!("is {}", pieces.collect::<Vec<_>>().join("; "))
        }
        Scale::Table(rows) => {
            let rows = rows
                .iter()
                .map(|(code, amount)| format!("{} for {code}", quantity.in_units(*amount)));
            format!("goes by code: {}", rows.collect::<Vec<_>>().join(", "))
        }
        _ => "is not stated".to_owned(),
    };
    format!("The {name} ({unit}) {scale}.")
}

fn resets(resets: &Resets) -> Vec<String> {
    let value = |reset: &Reset| match reset {
        Reset::Bytes(bytes) => {
            let byte = |byte: &Option<u8>| byte.map_or("??".into(), |it| format!("{it:02X}"));
            bytes.iter().map(byte).collect::<Vec<_>>().join(" ")
        }
        Reset::Unchanged => "unchanged".to_owned(),
        _ => "unknown".to_owned(),
    };
    let power_on = value(&resets.power_on);
    let mut facts = if resets.hardware == resets.power_on && resets.software == resets.power_on {
        vec![format!("After any reset: {power_on}.")]
    } else {
        vec![
            format!("After power-on: {power_on}."),
            format!("After a hardware reset: {}.", value(&resets.hardware)),
            format!("After a software reset: {}.", value(&resets.software)),
        ]
    };
    let oddity = resets.oddity.iter();
    facts.extend(oddity.map(|why| format!("That value breaks the layout's own rules: {why}")));
    facts
}

pub(crate) fn wait(wait: &Wait) -> String {
    let next = wait.before.as_deref().unwrap_or("any command");
    let condition = if wait.only_if_awake {
        ", if the chip was awake"
    } else {
        ""
    };
    let verb = if wait.advised { "Best wait" } else { "Wait" };
    format!(
        "{verb} {} before {next}{condition}.",
        duration(wait.duration)
    )
}

pub(crate) fn duration(duration: Duration) -> String {
    match duration.as_micros() {
        us if us % 1000 == 0 => format!("{} ms", us / 1000),
        us => format!("{us} us"),
    }
}

pub(crate) fn access(access: Access) -> &'static str {
    match access {
        Access::ReadOnly => "read-only",
        Access::WriteOnly => "write-only",
        Access::WriteOneToClear => "write-1-to-clear",
        Access::WriteOneToTrigger => "write-1-to-trigger",
        Access::WriteZeroToClear => "write-0-to-clear",
        Access::ReadToClear => "read-to-clear",
        _ => "read-write",
    }
}

pub(crate) fn ranges<T: fmt::Display + PartialEq>(ranges: &[RangeInclusive<T>]) -> String {
    let range = |range: &RangeInclusive<T>| match (range.start(), range.end()) {
        (start, end) if start == end => start.to_string(),
        (start, end) => format!("{start} to {end}"),
    };
    ranges.iter().map(range).collect::<Vec<_>>().join(", ")
}

/// Each row with the byte, or span of bytes, that it draws.
pub(crate) fn numbered(rows: &[Row]) -> impl Iterator<Item = (String, &Row)> {
    rows.iter().scan(0, |next, row| {
        let size = row.count * usize::from(row.bits / 8);
        let first = std::mem::replace(next, *next + size);
        Some(match size {
            1 => (first.to_string(), row),
            _ => (format!("{first}-{}", *next - 1), row),
        })
    })
}

/// A cell as a spec file spells it.
pub(crate) fn cell(cell: &Cell, fields: &[Field]) -> String {
    match cell {
        Cell::Fixed(bit) => u8::from(*bit).to_string(),
        Cell::Bits { field, high, low } if high != low => format!("{field}[{high}:{low}]"),
        Cell::Bits { field, low, .. } => bit(field, *low, fields),
        Cell::Elements {
            field,
            first,
            last,
            high,
            low,
        } => {
            format!("{field}{}{}", brackets(first, last), brackets(high, low))
        }
        _ => "X".to_owned(),
    }
}

fn brackets<T: fmt::Display + PartialEq>(left: T, right: T) -> String {
    if left == right {
        format!("[{left}]")
    } else {
        format!("[{left}:{right}]")
    }
}

/// One bit of the field that the datasheet calls `name`.
pub(crate) fn bit(name: &str, index: u8, fields: &[Field]) -> String {
    let is_flag = |field: &Field| field.width == 1 && field.datasheet_name == name;
    if fields.iter().any(is_flag) {
        name.to_owned()
    } else {
        format!("{name}[{index}]")
    }
}

pub(crate) fn byte_count(count: usize) -> String {
    format!("{count} byte{}", if count == 1 { "" } else { "s" })
}

fn in_brackets(text: Option<&str>) -> String {
    text.map(|text| format!(" ({text})")).unwrap_or_default()
}

/// What a step of an init sequence does, in characters that are safe in any comment.
pub(crate) fn step(step: &Step, command: Option<&Command>) -> String {
    match step {
        Step::Delay(pause) => format!("wait {}", duration(*pause)),
        Step::Send { .. } => match command {
            Some(command) => names::method_name(&command.name),
            None => "not in the chip's spec".to_owned(),
        },
    }
}

/// A variant such as a link or a byte order, as a spec file spells it.
pub(crate) fn keyword(variant: &impl fmt::Debug) -> String {
    format!("{variant:?}").to_lowercase()
}

/// The line that heads a generated file.
pub(crate) fn origin(spec: &Spec) -> String {
    format!(
        "Generated from the spec {}. Edit that, and rerun `cargo xtask codegen` or `ili9341-cli generate`.",
        names::method_name(name(spec)),
    )
}

pub(crate) fn name(spec: &Spec) -> &str {
    match spec {
        Spec::Chip(chip) => &chip.name,
        Spec::Panel(panel) => &panel.name,
    }
}

/// The name of the constant that holds a wait.
pub(crate) fn wait_constant(wait: &Wait) -> String {
    let awake = if wait.only_if_awake { "_IF_AWAKE" } else { "" };
    match &wait.before {
        Some(command) => format!("WAIT{awake}_BEFORE_{}_US", upper(command)),
        None => format!("WAIT{awake}_US"),
    }
}

/// `name` as a part of a constant's name.
pub(crate) fn upper(name: &str) -> String {
    names::snake_case(name).to_ascii_uppercase()
}
