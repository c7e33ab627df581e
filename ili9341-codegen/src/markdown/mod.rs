//! A reference page with a bit table for each command and register.

mod layout;
mod page;

use ili9341_spec::model::{
    Chip, Constant, ConstantValue, Display, Docs, Panel, Payload, Sensor, Spec, Step,
};

use self::{
    layout::layout,
    page::{Page, cell, link},
};
use crate::{abilities, describe, prose::inline};

pub(crate) fn source(spec: &Spec) -> String {
    let mut page = Page::default();
    page.heading(1, describe::name(spec));
    match spec {
        Spec::Chip(it) => chip(&mut page, it),
        Spec::Panel(it) => panel(&mut page, it),
    }
    format!("<!-- {} -->\n\n{}", describe::origin(spec), page.finish())
}

fn chip(page: &mut Page, chip: &Chip) {
    let parent = chip
        .parent
        .iter()
        .map(|it| format!("It extends {}.", it.name));
    page.opening(&chip.docs, &parent.collect::<Vec<_>>());
    page.remarks(&chip.docs);
    let framing = crate::bus::stated(chip).into_iter();
    let framing =
        framing.map(|(bus, name, value)| [bus.into(), inline(&name), inline(&value.to_string())]);
    page.table(&["Bus", "Framing", "Value"], framing);
    if let Some(it) = &chip.display {
        display(page, it);
    }
    commands(page, chip);
    registers(page, chip);
    if !chip.blocks.is_empty() {
        page.heading(2, "Blocks");
    }
    for block in &chip.blocks {
        page.heading(3, &block.name);
        page.opening(&block.docs, &describe::block(block));
        let members = chip
            .registers
            .iter()
            .filter(|register| register.block.as_ref() == Some(block));
        let rows = members.map(|register| {
            let offset = register.full_address - block.addresses[0];
            [format!("{offset:02X}h"), link(&register.name)]
        });
        page.table(&["Offset", "Register"], rows);
        page.remarks(&block.docs);
    }
    if !chip.layouts.is_empty() {
        page.heading(2, "Layouts");
    }
    for record in &chip.layouts {
        page.heading(3, &record.name);
        page.opening(
            &record.docs,
            describe::byte_order(&record.layout).as_slice(),
        );
        layout(page, &record.layout, None);
        page.remarks(&record.docs);
    }
    if !chip.enums.is_empty() {
        page.heading(2, "Enums");
        page.text("A code that is not listed is reserved.");
    }
    for enumeration in &chip.enums {
        page.heading(3, &enumeration.name);
        page.opening(&enumeration.docs, &[]);
        let variants = enumeration.variants.iter();
        let rows = variants.map(|it| {
            [
                describe::ranges(&it.codes),
                inline(&it.name),
                cell(&it.docs, &[]),
            ]
        });
        page.table(&["Code", "Name", "Meaning"], rows);
        page.remarks(&enumeration.docs);
    }
    if !chip.constants.is_empty() {
        page.heading(2, "Constants");
    }
    page.table(
        &["Name", "Value", "Meaning"],
        chip.constants.iter().map(constant),
    );
}

fn display(page: &mut Page, display: &Display) {
    page.heading(2, "Display");
    let mut facts = vec![format!(
        "Frame memory has {} columns and {} pages. A reset holds its pin low for {}.",
        display.width,
        display.height,
        describe::duration(display.reset_pulse),
    )];
    facts.extend(display.after_reset.iter().map(describe::wait));
    page.text(&facts.join(" "));
    let links = display.formats.chunk_by(|a, b| a.0 == b.0).map(|pairs| {
        let formats: Vec<_> = pairs.iter().map(|it| describe::keyword(&it.1)).collect();
        [describe::keyword(&pairs[0].0), formats.join(", ")]
    });
    page.table(&["Link", "Pixel formats"], links);
    let rows = abilities::prose::summary(display).into_iter();
    page.table(
        &["Ability", "How"],
        rows.map(|(name, how)| [inline(&name), inline(&how)]),
    );
}

fn commands(page: &mut Page, chip: &Chip) {
    if !chip.commands.is_empty() {
        page.heading(2, "Commands");
    }
    let rows = chip.commands.iter();
    let rows = rows.map(|it| {
        summary(
            describe::opcode(it, it.full_opcode) + "h",
            &it.name,
            it.mnemonic.as_deref(),
            &it.docs,
        )
    });
    page.table(&["Opcode", "Name", "Mnemonic", "Purpose"], rows);
    for command in &chip.commands {
        page.heading(3, &command.name);
        page.opening(&command.docs, &describe::command(command));
        if let Some(bits) = command.layout() {
            layout(page, bits, describe::usual_access(command));
        }
        if let (Payload::Transfer(_), Some(reply)) = (&command.payload, command.reply()) {
            page.text("The reply:");
            layout(page, reply, None);
        }
        page.remarks(&command.docs);
    }
}

fn registers(page: &mut Page, chip: &Chip) {
    if !chip.registers.is_empty() {
        page.heading(2, "Registers");
    }
    page.text(&describe::addressing(chip).join(" "));
    let rows = chip.registers.iter().map(|it| {
        let on_page = it
            .page
            .map(|page| format!(", page {page}"))
            .unwrap_or_default();
        let place = format!("{}h{on_page}", describe::address(it, it.full_address));
        summary(place, &it.name, it.mnemonic.as_deref(), &it.docs)
    });
    page.table(&["Address", "Name", "Mnemonic", "Purpose"], rows);
    for register in &chip.registers {
        page.heading(3, &register.name);
        let mut facts = describe::register(register);
        facts.extend(
            register
                .shared_layout
                .iter()
                .map(|name| format!("It has the layout {name}.")),
        );
        page.opening(&register.docs, &facts);
        layout(page, &register.layout, Some(register.access));
        page.remarks(&register.docs);
    }
}

fn summary(place: String, name: &str, mnemonic: Option<&str>, docs: &Docs) -> [String; 4] {
    let doc = inline(docs.doc.as_deref().unwrap_or_default());
    let mut purpose = doc
        .split_inclusive(". ")
        .next()
        .unwrap_or_default()
        .trim()
        .to_owned();
    if docs.unverified.is_some() {
        purpose += " **Unverified.**";
    }
    let mnemonic = inline(mnemonic.unwrap_or_default());
    [place, link(name), mnemonic, purpose]
}

fn constant(constant: &Constant) -> [String; 3] {
    let value = match constant.value {
        ConstantValue::U8(value) => format!("{value} ({value:02X}h)"),
        ConstantValue::U16(value) => format!("{value} ({value:04X}h)"),
        ConstantValue::U32(value) => format!("{value} ({value:X}h)"),
        ConstantValue::Duration(time) => describe::duration(time),
        _ => String::new(),
    };
    [inline(&constant.name), value, cell(&constant.docs, &[])]
}

fn sensor(sensor: &Sensor) -> [String; 3] {
    let facts = [
        Some(format!("rotation {}", sensor.rotation)),
        sensor.mirrored.then(|| "mirrored".to_owned()),
        sensor.size.map(|(x, y)| format!("{x} x {y}")),
        (sensor.x_range).map(|(low, high)| format!("X from {low} to {high}")),
        (sensor.y_range).map(|(low, high)| format!("Y from {low} to {high}")),
        sensor.threshold.map(|level| format!("threshold {level}")),
        sensor.address.map(|at| format!("address {at:02X}h")),
    ];
    let revision = (sensor.revision.iter()).map(|revision| format!("Revision: {revision}."));
    [
        inline(sensor.chip.name()),
        Vec::from_iter(facts.into_iter().flatten()).join(", "),
        cell(&sensor.docs, &Vec::from_iter(revision)),
    ]
}

fn panel(page: &mut Page, panel: &Panel) {
    let board = (panel.board.iter()).map(|board| format!("Board: {board}."));
    page.opening(&panel.docs, &Vec::from_iter(board));
    page.remarks(&panel.docs);
    let yes_no = |flag| if flag { "yes" } else { "no" }.to_owned();
    let facts = [
        ("Chip", inline(&panel.chip.name)),
        ("Size", format!("{} x {}", panel.size.0, panel.size.1)),
        (
            "Offset",
            format!("column {}, page {}", panel.offset.0, panel.offset.1),
        ),
        ("Colour order", describe::keyword(&panel.glass.color_order)),
        ("Column 0 on the right", yes_no(panel.glass.mirror_x)),
        ("Page 0 at the bottom", yes_no(panel.glass.mirror_y)),
        ("Needs inversion", yes_no(panel.glass.inverted)),
        ("Short window writes", yes_no(panel.short_window_writes)),
        ("Power-up wait", describe::duration(panel.power_up_wait)),
        (
            "Link",
            panel.link.as_ref().map_or("any".into(), describe::keyword),
        ),
        ("SPI mode", panel.spi_mode.to_string()),
        ("Behind shift registers", yes_no(panel.shift_registers)),
    ];
    page.table(
        &["Setting", "Value"],
        facts.map(|(name, value)| [name.to_owned(), value]),
    );

    if !panel.touch.is_empty() {
        page.heading(2, "Touch");
        page.table(
            &["Chip", "Sensor", "Description"],
            panel.touch.iter().map(sensor),
        );
    }

    page.heading(2, "Init sequence");
    let rows = panel.steps().map(|(step, command)| {
        let (opcode, parameters) = match step {
            Step::Send { opcode, parameters } => {
                let bytes: Vec<_> = parameters.iter().map(|it| format!("{it:02X}")).collect();
                (format!("{opcode:02X}h"), bytes.join(" "))
            }
            Step::Delay(_) => Default::default(),
        };
        [inline(&describe::step(step, command)), opcode, parameters]
    });
    page.table(&["Step", "Opcode", "Parameters"], rows);
}
