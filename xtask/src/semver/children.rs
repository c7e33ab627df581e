//! Specs that a user might have written on top of a release's.
//!
//! Many are invalid. Only those that the release opens must still open.

use std::fmt::Write;

use ili9341_spec::model::{Chip, Command, Field, Layout, Panel, Spec};

/// Of the items that are as they were, one in this many gets every kind of child.
const SAMPLE: usize = 16;

/// The text of each child of the built-in spec `name`, which was `released` and is `today`.
pub(super) fn of(name: &str, released: &Spec, today: &Spec) -> Vec<String> {
    let (kind, bodies) = match (released, today) {
        (Spec::Chip(released), Spec::Chip(today)) => ("chip", of_chip(released, today)),
        (Spec::Panel(released), _) => ("panel", of_panel(released)),
        (Spec::Chip(_), Spec::Panel(_)) => ("chip", vec![String::new()]),
    };
    let start = format!("format: 1\n{kind}: child\n");
    let mut children: Vec<_> = (bodies.iter())
        .map(|body| format!("{start}extends: {name}\n{body}\n"))
        .collect();
    if let (Spec::Chip(released), Spec::Chip(today)) = (released, today)
        && released.display.is_some()
    {
        let commands = worth_trying(&released.commands, &today.commands);
        children.extend(commands.flat_map(steps).map(|step| {
            format!("format: 1\npanel: child\nchip: {name}\ninit: [{step}, delay: 1s]\n")
        }));
    }
    children
}

/// The items that `others` does not have just so, and a sample of the rest.
fn worth_trying<'a, T: PartialEq>(items: &'a [T], others: &[T]) -> impl Iterator<Item = &'a T> {
    let items = items.iter().enumerate();
    items
        .filter_map(|(index, item)| (index % SAMPLE == 0 || !others.contains(item)).then_some(item))
}

fn of_chip(released: &Chip, today: &Chip) -> Vec<String> {
    const ROW: &str = "['VALUE[7:0]']";
    let mut bodies = vec![String::new()];

    // A user may have added what the parent has now.
    let add_name = |name: &str| format!("layouts: {{ {name}: {{ bits: {ROW} }} }}");
    for command in worth_trying(&today.commands, &released.commands) {
        let opcode = command.opcode;
        bodies.push(add_name(&command.name));
        bodies.push(format!("commands: {{ own: {{ opcode: {opcode} }} }}"));
    }
    for register in worth_trying(&today.registers, &released.registers) {
        bodies.push(add_name(&register.name));
        for first in register.addresses().take(2) {
            for address in [first, first + register.span as u32 - 1] {
                let own = format!("{{ address: {address}, bits: {ROW} }}");
                bodies.push(format!("registers: {{ own: {own} }}"));
            }
        }
    }
    bodies.extend(worth_trying(&today.enums, &released.enums).map(|new| add_name(&new.name)));
    bodies.extend(worth_trying(&today.layouts, &released.layouts).map(|new| add_name(&new.name)));
    for constant in worth_trying(&today.constants, &released.constants) {
        bodies.push(format!(
            "constants: {{ {}: {{ value: 1 }} }}",
            constant.name
        ));
    }

    // A user may have removed, renamed or overridden what it had then.
    for command in worth_trying(&released.commands, &today.commands) {
        let (name, opcode) = (&command.name, command.opcode);
        for own in [name, "own"] {
            let command = format!("{own}: {{ opcode: {opcode} }}");
            bodies.push(format!("remove: [{name}]\ncommands: {{ {command} }}"));
        }
        let free = (0..=u8::MAX).rfind(|&opcode| released.command_at(opcode).is_none());
        bodies.extend(free.map(|opcode| overriding(name, &format!("opcode: {opcode}"))));
        let rows = command.request().map_or("read", |_| "write");
        bodies.extend(overrides(name, rows, command.layout()));
    }
    for register in worth_trying(&released.registers, &today.registers) {
        let (name, address) = (&register.name, register.full_address);
        let own = format!("own: {{ address: {address}, bits: {ROW} }}");
        bodies.push(format!("remove: [{name}]\nregisters: {{ {own} }}"));
        bodies.push(overriding(name, "access: write-only"));
        bodies.extend(overrides(name, "bits", Some(&register.layout)));
    }
    for record in worth_trying(&released.layouts, &today.layouts) {
        bodies.extend(overrides(&record.name, "bits", Some(&record.layout)));
    }
    for known in worth_trying(&released.enums, &today.enums) {
        bodies.push(format!("remove: [{}]", known.name));
        bodies.push(overriding(&known.name, "values: { own: 0 }"));
    }
    for constant in worth_trying(&released.constants, &today.constants) {
        bodies.push(format!("remove: [{}]", constant.name));
        bodies.push(overriding(&constant.name, "value: 1"));
    }
    if released.display.is_some() {
        let needed = ili9341_spec::model::Display::REQUIRED_COMMANDS.iter();
        bodies.extend(needed.map(|name| format!("remove: [{name}]")));
        for key in [
            "size: [8, 8]",
            "formats: { serial: rgb666 }",
            "read_index: null",
        ] {
            bodies.push(format!("display: {{ {key} }}"));
        }
    }
    bodies.sort();
    bodies.dedup();
    bodies
}

fn overriding(item: &str, keys: &str) -> String {
    format!("override: {{ {item}: {{ {keys} }} }}")
}

/// Children that remove an item, or change its rows, its reset value or its fields.
fn overrides(item: &str, rows_key: &str, layout: Option<&Layout>) -> Vec<String> {
    let mut changes = vec!["doc: Changed.".to_owned()];
    if let Some(layout) = layout {
        let size = layout.size();
        let rows = format!("{rows_key}: ['{size} * VALUE[7:0]']");
        let (mut lowest, mut highest) = (layout.fixed_ones.clone(), layout.fixed_ones.clone());
        let mut renamed = String::new();
        for (index, field) in layout.fields.iter().enumerate() {
            let [low, high] = limits(field);
            field.set(&mut lowest, low);
            field.set(&mut highest, high);
            let _ = write!(
                renamed,
                "'{}': {{ name: own{index} }}, ",
                field.datasheet_name
            );
        }
        changes.extend([
            rows,
            format!("reset: {lowest:?}"),
            format!("reset: {highest:?}"),
            format!("fields: {{ {renamed} }}"),
        ]);
    }
    let changes = changes.iter().map(|keys| overriding(item, keys));
    changes.chain([format!("remove: [{item}]")]).collect()
}

/// The lowest and the highest legal code.
fn limits(field: &Field) -> [i64; 2] {
    let low = field.legal.first().map_or(0, |range| *range.start());
    [low, field.legal.last().map_or(0, |range| *range.end())]
}

/// Steps that send `command` as it resets, and with every field at either limit.
fn steps(command: &Command) -> Vec<String> {
    let mut steps = vec![command.name.clone()];
    let Some(layout) = command.request() else {
        return steps;
    };
    for end in 0..2 {
        let values = layout.fields.iter().map(|field| {
            let (name, code) = (&field.name, limits(field)[end]);
            match field.repeat {
                Some(repeat) => format!("'{name}': {:?}", vec![code; repeat.count]),
                None => format!("'{name}': {code}"),
            }
        });
        let values = values.collect::<Vec<_>>().join(", ");
        steps.push(format!("{{ {}: {{ {values} }} }}", command.name));
    }
    steps
}

fn of_panel(released: &Panel) -> Vec<String> {
    let (width, height) = released.size;
    let mut bodies = vec![
        format!("size: [{}, {}]", width / 2, height / 2),
        "offset: [1, 1]".into(),
        "size: null".into(),
        "glass: null".into(),
        "init: [sleep_out, wait, display_on]".into(),
        "init: [inherited, inversion_on]".into(),
        "init: [inherited, sleep_in, wait]".into(),
        format!("chip: {}", released.chip.name),
        "chip: ili9488\nsize: [320, 480]\ninit: []".into(),
    ];
    for inverted in [false, true] {
        bodies.push(format!("glass: {{ inverted: {inverted}, mirror_x: true }}"));
    }
    bodies
}
