//! Compares a chip with what a document prints.

use std::{sync::Arc, time::Duration};

use ili9341_spec::model::{
    Access, Chip, Command, ConstantValue, Control, Field, Layout, Payload, Register, Reset, Resets,
};

pub(crate) fn chip(name: &str) -> Arc<Chip> {
    ili9341_spec::built_in_chip(name).unwrap_or_else(|| panic!("no built-in chip {name}"))
}

pub(crate) fn command<'a>(chip: &'a Chip, name: &str) -> &'a Command {
    chip.command(name)
        .unwrap_or_else(|| panic!("{} has no command {name}", chip.name))
}

/// The bits of the command, register or addressless layout with this name.
pub(crate) fn layout<'a>(chip: &'a Chip, name: &str) -> &'a Layout {
    (chip.command(name).and_then(Command::layout))
        .or_else(|| Some(&chip.register(name)?.layout))
        .or_else(|| Some(&chip.layout(name)?.layout))
        .unwrap_or_else(|| panic!("{} has no bits called {name}", chip.name))
}

/// The field at `item.field`.
pub(crate) fn field<'a>(chip: &'a Chip, path: &str) -> &'a Field {
    let (item, field) = path.split_once('.').unwrap();
    (layout(chip, item).field(field)).unwrap_or_else(|| panic!("{} has no field {path}", chip.name))
}

pub(crate) fn hex(bytes: &[u8]) -> String {
    let bytes: Vec<_> = bytes.iter().map(|byte| format!("{byte:02X}")).collect();
    bytes.join(" ")
}

/// Asserts that `tables` hold every command of the chip, and no other, a line each:
///
/// - the opcode and the name;
/// - `w` or `r` and the number of bytes, `pixels` or `bytes`, if anything follows the opcode;
/// - `=` and the value after reset, if it is known, with `??` for an unknown byte;
/// - `kept` if a soft reset leaves it alone.
#[track_caller]
pub(crate) fn assert_commands(chip: &Chip, tables: &[&str]) {
    assert_lines(chip.commands.iter().map(command_line).collect(), tables);
}

/// Asserts that `table` holds every register of the chip, and no other, a line each: the address
/// of each copy, the name, the access, the number of bytes and the reset value as for commands.
#[track_caller]
pub(crate) fn assert_registers(chip: &Chip, table: &str) {
    assert_lines(chip.registers.iter().map(register_line).collect(), &[table]);
}

#[track_caller]
fn assert_lines(loaded: Vec<String>, tables: &[&str]) {
    let printed: Vec<String> = (tables.iter().flat_map(|table| table.lines()))
        .map(|line| line.split_whitespace().collect::<Vec<_>>().join(" "))
        .filter(|line| !line.is_empty())
        .collect();
    let only_in = |these: &[String], those: &[String]| -> Vec<String> {
        let lines = these.iter().filter(|line| !those.contains(line));
        lines.cloned().collect()
    };
    let (missing, extra) = (only_in(&printed, &loaded), only_in(&loaded, &printed));
    assert!(
        missing.is_empty() && extra.is_empty(),
        "only in the documents: {missing:#?}\nonly in the spec: {extra:#?}"
    );
}

fn command_line(command: &Command) -> String {
    let mut words = vec![format!("{:02X} {}", command.opcode, command.name)];
    match &command.payload {
        Payload::None => {}
        Payload::Write(layout) => words.push(format!("w {}", layout.size())),
        Payload::Read(layout) => words.push(format!("r {}", layout.size())),
        Payload::WriteBytes => words.push("w bytes".into()),
        Payload::WritePixels => words.push("w pixels".into()),
        Payload::ReadPixels => words.push("r pixels".into()),
        other => panic!("no spelling for {other:?}"),
    }
    words.extend(reset_words(&command.resets));
    words.join(" ")
}

/// The address of each copy of a register.
pub(crate) fn addresses(register: &Register) -> Vec<u8> {
    let (count, stride) = (register.repeat).map_or((1, 0), |repeat| (repeat.count, repeat.stride));
    let address = |copy| register.address + u8::try_from(copy * stride).unwrap();
    (0..count).map(address).collect()
}

fn register_line(register: &Register) -> String {
    let access = match register.access {
        Access::ReadWrite => "rw",
        Access::ReadOnly => "r",
        Access::WriteOnly => "w",
        Access::WriteOneToClear => "clear",
        Access::WriteOneToTrigger => "trigger",
        other => panic!("no spelling for {other:?}"),
    };
    let places = Vec::from_iter(register.addresses().map(|address| format!("{address:02X}")));
    let (place, size) = (places.join(" "), register.layout.size());
    let mut words = vec![format!("{place} {} {access} {size}", register.name)];
    words.extend(reset_words(&register.resets));
    words.join(" ")
}

fn reset_words(resets: &Resets) -> Vec<String> {
    let mut words = Vec::new();
    if let Reset::Bytes(bytes) = &resets.power_on
        && !bytes.is_empty()
    {
        words.push("=".into());
        let spell = |byte: &Option<u8>| byte.map_or("??".into(), |byte| hex(&[byte]));
        words.extend(bytes.iter().map(spell));
    }
    if resets.hardware != resets.power_on {
        words.push(format!("hard: {:?}", resets.hardware));
    }
    if resets.software == Reset::Unchanged {
        words.push("kept".into());
    } else if resets.software != resets.power_on {
        words.push(format!("soft: {:?}", resets.software));
    }
    words
}

/// Asserts, for each field, which bits of its item's bytes it covers.
#[track_caller]
pub(crate) fn assert_masks(chip: &Chip, masks: &[(&str, &str)]) {
    for (path, mask) in masks {
        let (name, _) = path.split_once('.').unwrap();
        let mut bytes = vec![0; layout(chip, name).size()];
        field(chip, path).set(&mut bytes, -1);
        assert_eq!(hex(&bytes), *mask, "{path}");
    }
}

/// Asserts the meanings of a field's codes from 0 upwards, given with commas between them.
#[track_caller]
pub(crate) fn assert_code_tables(chip: &Chip, tables: &[(&str, &str)]) {
    for &(path, table) in tables {
        let field = field(chip, path);
        let meanings = (0..1 << field.width).map(|code| meaning(field, code));
        assert_eq!(meanings.collect::<Vec<_>>().join(", "), table, "{path}");
    }
}

/// Asserts what each code of a field stands for, such as `4500 mV`, or that it is `prohibited`.
#[track_caller]
pub(crate) fn assert_meanings(chip: &Chip, meanings: &[(&str, i64, &str)]) {
    for &(path, code, expected) in meanings {
        assert_eq!(meaning(field(chip, path), code), expected, "{path} {code}");
    }
}

fn meaning(field: &Field, code: i64) -> String {
    if !field.allows(code) {
        return "prohibited".into();
    }
    if let Some(quantity) = &field.quantity
        && let Some(amount) = quantity.amount(code)
    {
        return format!("{amount} {}", quantity.unit);
    }
    let variant = (field.enumeration.as_ref()).and_then(|names| names.variant_at(code));
    variant.map_or("allowed".into(), |variant| variant.name.clone())
}

/// Asserts the value of each constant; times are in microseconds.
#[track_caller]
pub(crate) fn assert_constants(chip: &Chip, constants: &[(&str, u128)]) {
    for &(name, expected) in constants {
        let value = match chip.constant(name) {
            Some(ConstantValue::U8(number)) => number.into(),
            Some(ConstantValue::U16(number)) => number.into(),
            Some(ConstantValue::U32(number)) => number.into(),
            Some(ConstantValue::Duration(time)) => time.as_micros(),
            other => panic!("{name} is {other:?}"),
        };
        assert_eq!(value, expected, "{name}");
    }
}

/// Asserts the command and the bits that each of the chip's controls is in, as `A0 02`, or the
/// opcodes that switch it on and off, as `AF/AE`. An empty text means that the chip lacks it.
#[track_caller]
pub(crate) fn assert_controls(chip: &Chip, places: &[(Control, &str)]) {
    let controls = &chip.display.as_ref().unwrap().controls;
    let opcode = |name| hex(&[command(chip, name).opcode]);
    for &(control, expected) in places {
        let place = if let Some(bound) = controls.field(control) {
            let mut bytes = vec![0; layout(chip, &bound.command).size()];
            bound.field.set(&mut bytes, -1);
            format!("{} {}", opcode(&bound.command), hex(&bytes))
        } else {
            let names = [true, false].map(|is_on| controls.command(control, is_on));
            Vec::from_iter(names.into_iter().flatten().map(opcode)).join("/")
        };
        assert_eq!(place, expected, "{control:?}");
    }
}

/// How long `next` must wait after `name`, on a chip that was `awake` or not.
pub(crate) fn wait(chip: &Chip, name: &str, next: &str, awake: bool) -> Duration {
    (command(chip, name).waits.iter())
        .filter(|wait| wait.before.as_deref().is_none_or(|before| before == next))
        .filter(|wait| awake || !wait.only_if_awake)
        .map(|wait| wait.duration)
        .max()
        .unwrap_or_default()
}

/// The rules that `bytes` break.
pub(crate) fn broken_rules<'a>(
    chip: &'a Chip,
    name: &str,
    bytes: &[u8],
    exchanged: bool,
) -> Vec<&'a str> {
    let display = chip.display.as_ref().unwrap();
    let size = (display.width, display.height);
    let command = command(chip, name);
    let layout = command.layout().unwrap();
    (command.rules.iter())
        .filter(|rule| !rule.holds(layout, bytes, size, exchanged).unwrap())
        .map(|rule| rule.name.as_str())
        .collect()
}
