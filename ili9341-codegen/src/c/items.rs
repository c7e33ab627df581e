//! The macros of a command, register, layout or enum.

use ili9341_spec::model::{
    Access, Block, Command, Encoding, Enum, Field, Layout, Pattern, Payload, Quantity, Record,
    Register, Resets, Scale, Slice,
};

use super::{
    header::{Header, initializer},
    words,
};
use crate::describe::{self, upper};

pub(super) fn enumeration(header: &mut Header, path: &[String], enumeration: &Enum) {
    header.group(&enumeration.docs, &[]);
    for variant in &enumeration.variants {
        let name = upper(&variant.name);
        header.comment(&variant.docs, &[]);
        header.define(path, &name, variant.code);
        if describe::has_several_codes(variant) {
            // Unsigned subtraction tests both ends, and causes no warning where one is 0.
            let runs = variant.codes.iter().map(|run| {
                format!(
                    "(code) - {}ul <= {}ul",
                    run.start(),
                    run.end() - run.start()
                )
            });
            let test = runs.collect::<Vec<_>>().join(" || ");
            header.define(&within(path, name), "MATCHES(code)", format!("({test})"));
        }
    }
}

pub(super) fn record(header: &mut Header, path: &[String], record: &Record) {
    header.group(
        &record.docs,
        describe::byte_order(&record.layout).as_slice(),
    );
    layout(header, path, &record.layout, &Resets::default(), None);
}

pub(super) fn command(header: &mut Header, path: &[String], command: &Command) {
    header.group(&command.docs, &describe::command(command));
    let opcode = |bits| format!("0x{}", describe::opcode(command, bits));
    header.define(path, "OPCODE", opcode(command.full_opcode));
    if describe::free_opcode_bits(command) != 0 {
        header.define(path, "OPCODE_MASK", opcode(command.full_opcode_mask));
    }
    if command.opcode_bits > 8 {
        header.define(path, "OPCODE_BITS", command.opcode_bits);
    }
    if !command.has_checksum {
        header.define(path, "NO_CHECKSUM", 1);
    }
    if let Some(wait) = command.reply_wait {
        header.define(path, "REPLY_WAIT_US", wait.as_micros());
    }
    if let Some(page) = command.page {
        header.define(path, "PAGE", page);
    }
    resets_chip(header, path, command.resets_chip.as_ref());
    for wait in &command.waits {
        header.define(
            path,
            &describe::wait_constant(wait),
            wait.duration.as_micros(),
        );
    }
    match command.layout() {
        Some(bits) => layout(header, path, bits, &command.resets, None),
        None if matches!(command.payload, Payload::None | Payload::Transfer(_)) => {
            header.define(path, "LEN", 0);
        }
        None => {}
    }
    if let Payload::Transfer(transfer) = &command.payload {
        if let Some(reply) = &transfer.reply {
            layout(
                header,
                &within(path, "REPLY"),
                reply,
                &Resets::default(),
                None,
            );
        }
        if transfer.stream.is_some() {
            header.define(path, "STREAM", 1);
        }
    }
}

pub(super) fn block(header: &mut Header, path: &[String], block: &Block) {
    header.group(&block.docs, &describe::block(block));
    header.define(path, "COUNT", block.addresses.len());
    header.define(path, "ADDRESSES", addresses(&block.addresses));
}

fn addresses(addresses: &[u32]) -> String {
    let lines = addresses.chunks(8).map(|line| {
        Vec::from_iter(line.iter().map(|address| format!("0x{address:02X}"))).join(", ")
    });
    format!("{{ {} }}", Vec::from_iter(lines).join(", \\\n    "))
}

fn resets_chip(header: &mut Header, path: &[String], values: Option<&Pattern>) {
    let Some(values) = values else { return };
    header.define(path, "RESETS_CHIP", 1);
    if !values.mask.is_empty() {
        header.define(path, "RESETS_CHIP_MASK", initializer(&values.mask));
        header.define(path, "RESETS_CHIP_BITS", initializer(&values.bits));
    }
}

pub(super) fn register(header: &mut Header, path: &[String], register: &Register) {
    header.group(&register.docs, &describe::register(register));
    let address = describe::address(register, register.full_address);
    header.define(path, "ADDRESS", format!("0x{address}"));
    if let Some(page) = register.page {
        header.define(path, "PAGE", page);
    }
    if register.stream {
        header.define(path, "STREAM", 1);
    }
    if let Some(repeat) = register.repeat {
        header.define(path, "COUNT", repeat.count);
        match &register.irregular[..] {
            [] => header.define(path, "STRIDE", repeat.stride),
            irregular => header.define(path, "ADDRESSES", addresses(irregular)),
        }
    }
    for (copy, resets) in register.copy_resets.iter().enumerate() {
        if let Some(bytes) = resets.power_on.known() {
            header.define(&within(path, copy), "RESET", initializer(&bytes));
        }
    }
    if let Some(wait) = register.wait {
        header.define(path, "WAIT_US", wait.as_micros());
    }
    resets_chip(header, path, register.resets_chip.as_ref());
    layout(
        header,
        path,
        &register.layout,
        &register.resets,
        Some(register.access),
    );
}

fn layout(
    header: &mut Header,
    path: &[String],
    layout: &Layout,
    resets: &Resets,
    access: Option<Access>,
) {
    header.define(path, "LEN", layout.size());
    if let Some(bytes) = resets.power_on.known() {
        header.define(path, "RESET", initializer(&bytes));
        words::value(header, path, "RESET_WORD", layout, &bytes);
    }
    if layout.fixed_ones.iter().any(|&bits| bits != 0) {
        header.define(path, "FIXED_ONES", initializer(&layout.fixed_ones));
        words::value(header, path, "FIXED_ONES_WORD", layout, &layout.fixed_ones);
    }
    for it in &layout.fields {
        let path = within(path, upper(&it.name));
        field(header, &path, it, access);
        words::field(header, &path, layout, it);
    }
}

fn field(header: &mut Header, path: &[String], field: &Field, access: Option<Access>) {
    let mut facts = describe::field(field, access);
    facts.extend(field.quantity.iter().map(describe::quantity));
    header.comment(&field.docs, &facts);
    if field.packed.is_empty() {
        slices(header, path, &field.slices);
    }
    for (index, element) in field.packed.iter().enumerate() {
        slices(header, &within(path, index), element);
    }
    if let Some(repeat) = field.repeat {
        header.define(path, "COUNT", repeat.count);
        if field.packed.is_empty() {
            header.define(path, "STRIDE", repeat.stride);
        }
    }
    let legal = describe::legal(field);
    if let (Some(first), Some(last), None, 2..) =
        (legal.first(), legal.last(), &field.enumeration, field.width)
    {
        header.define(path, "MIN", integer(*first.start()));
        header.define(path, "MAX", integer(*last.end()));
    }
    if field.encoding == Encoding::Bcd {
        header.define(path, "BCD", 1);
    }
    for named in &field.names {
        header.comment(&named.docs, &[]);
        header.define(
            &within(path, "CODE"),
            &upper(&named.name),
            integer(named.code.into()),
        );
    }
    if let Some(quantity) = &field.quantity {
        scale(header, path, quantity);
    }
}

fn scale(header: &mut Header, path: &[String], quantity: &Quantity) {
    let mut define = |path: &[String], figures: &[(&str, i64)]| {
        for &(name, figure) in figures {
            header.define(path, name, integer(figure.into()));
        }
    };
    match &quantity.scale {
        &Scale::Linear { zero, step } if quantity.divisor > 1 => {
            define(path, &[("ZERO", zero), ("STEP", step)])
        }
        Scale::Pieces(pieces) => {
            for (index, piece) in pieces.iter().enumerate() {
                let (first, last) = piece.codes.clone().into_inner();
                let figures = [
                    ("MIN", first),
                    ("MAX", last),
                    ("ZERO", piece.zero),
                    ("STEP", piece.step),
                ];
                define(&within(path, format!("PIECE_{index}")), &figures);
            }
        }
        _ => return,
    }
    header.define(path, "DIVISOR", quantity.divisor);
}

fn slices(header: &mut Header, path: &[String], slices: &[Slice]) {
    for slice in slices {
        let bits = match slices.len() {
            1 => String::new(),
            _ => format!(
                "BITS_{}_{}_",
                slice.field_shift + slice.width - 1,
                slice.field_shift
            ),
        };
        header.define(path, &format!("{bits}BYTE"), slice.byte);
        header.define(path, &format!("{bits}SHIFT"), slice.shift);
        header.define(path, &format!("{bits}MASK"), hex(slice.mask()));
    }
}

fn hex(byte: u8) -> String {
    format!("0x{byte:02X}")
}

/// A C constant without a sign must fit a `long long`, unless it ends in `u`.
fn integer(value: i128) -> String {
    match i64::try_from(value) {
        Ok(i64::MIN) => format!("({} - 1)", value + 1),
        Ok(..0) => format!("({value})"),
        Ok(_) => value.to_string(),
        Err(_) => format!("{value}u"),
    }
}

fn within(path: &[String], name: impl ToString) -> Vec<String> {
    [path, &[name.to_string()]].concat()
}
