//! A C header of constants.

mod abilities;
mod header;
mod items;
mod words;

use ili9341_spec::{
    model::{Addressing, Chip, ColorOrder, ConstantValue, Docs, Panel, Spec},
    names,
};

use self::header::{Header, comment};
use crate::{
    bytes,
    describe::{self, upper},
};

pub(crate) fn source(spec: &Spec) -> String {
    let prefix = names::constant_name(describe::name(spec));
    let mut header = Header::default();
    let kind = match spec {
        Spec::Chip(it) => {
            chip(&mut header, &prefix, it);
            "CHIP"
        }
        Spec::Panel(it) => {
            panel(&mut header, &prefix, it);
            "PANEL"
        }
    };
    let guard = format!("SPEC_{kind}_{prefix}_H");
    format!(
        "{}\n#ifndef {guard}\n#define {guard}\n{}\n#endif\n",
        comment(&describe::origin(spec)),
        header.finish()
    )
}

fn chip(header: &mut Header, prefix: &str, chip: &Chip) {
    let root = &[prefix.to_owned()];
    let path = |name: &str| [prefix.to_owned(), upper(name)];
    header.group(&chip.docs, &describe::addressing(chip));
    if chip.address_bits > 8 {
        header.define(root, "ADDRESS_BITS", chip.address_bits);
    }
    if chip.addressing == Addressing::Index {
        header.define(root, "INDEX_ADDRESSING", 1);
    }
    for (bus, name, setting) in crate::bus::stated(chip) {
        for (end, value) in crate::bus::macros(&setting) {
            header.define(&path("bus"), &format!("{bus}_{}{end}", upper(&name)), value);
        }
    }
    if let Some(display) = &chip.display {
        let display_path = &path("display");
        header.define(display_path, "WIDTH", display.width);
        header.define(display_path, "HEIGHT", display.height);
        header.define(
            display_path,
            "RESET_PULSE_US",
            display.reset_pulse.as_micros(),
        );
        for wait in &display.after_reset {
            let name = format!("RESET_{}", describe::wait_constant(wait));
            header.define(display_path, &name, wait.duration.as_micros());
        }
        for ability in crate::abilities::of(display) {
            abilities::define(header, display_path, chip, ability);
        }
    }
    for constant in &chip.constants {
        header.group(&constant.docs, &[]);
        let value = match constant.value {
            ConstantValue::U8(value) => value.into(),
            ConstantValue::U16(value) => value.into(),
            ConstantValue::U32(value) => value.into(),
            ConstantValue::Duration(time) => time.as_micros(),
            _ => continue,
        };
        header.define(root, &names::constant_identifier(constant), value);
    }
    for it in &chip.enums {
        items::enumeration(header, &path(&it.name), it);
    }
    for it in &chip.commands {
        items::command(header, &path(&it.name), it);
    }
    for block in &chip.blocks {
        items::block(header, &path(&block.name), block);
    }
    for it in &chip.registers {
        items::register(header, &path(&it.name), it);
    }
    for it in &chip.layouts {
        items::record(header, &path(&it.name), it);
    }
}

fn panel(header: &mut Header, prefix: &str, panel: &Panel) {
    let path = &[prefix.to_owned()];
    header.group(&panel.docs, &[format!("Its chip is {}.", panel.chip.name)]);
    for (name, value) in [
        ("WIDTH", panel.size.0),
        ("HEIGHT", panel.size.1),
        ("COLUMN_OFFSET", panel.offset.0),
        ("PAGE_OFFSET", panel.offset.1),
        ("BGR", (panel.glass.color_order == ColorOrder::Bgr).into()),
        ("MIRROR_X", panel.glass.mirror_x.into()),
        ("MIRROR_Y", panel.glass.mirror_y.into()),
        ("INVERTED", panel.glass.inverted.into()),
        ("SHORT_WINDOW_WRITES", panel.short_window_writes.into()),
        ("SPI_MODE", panel.spi_mode.into()),
        ("SHIFT_REGISTERS", panel.shift_registers.into()),
    ] {
        header.define(path, name, value);
    }
    header.define(path, "POWER_UP_WAIT_US", panel.power_up_wait.as_micros());
    for sensor in &panel.touch {
        let chip = sensor.chip.name().to_uppercase();
        for (name, value) in [
            ("ROTATION", Some(sensor.rotation)),
            ("MIRRORED", Some(sensor.mirrored.into())),
            ("WIDTH", sensor.size.map(|size| size.0)),
            ("HEIGHT", sensor.size.map(|size| size.1)),
            ("X_MIN", sensor.x_range.map(|range| range.0)),
            ("X_MAX", sensor.x_range.map(|range| range.1)),
            ("Y_MIN", sensor.y_range.map(|range| range.0)),
            ("Y_MAX", sensor.y_range.map(|range| range.1)),
            ("THRESHOLD", sensor.threshold.map(u16::from)),
            ("ADDRESS", sensor.address.map(u16::from)),
        ] {
            if let Some(value) = value {
                header.define(path, &format!("TOUCH_{chip}_{name}"), value);
            }
        }
    }
    let (mut table, mut length) = (String::from("{ \\\n"), 0);
    for (step, command) in panel.steps() {
        let records = step.to_records();
        length += records.len();
        table += &format!("    /* {} */ \\\n", describe::step(step, command));
        for line in bytes::lines(&records) {
            table += &format!("    {line} \\\n");
        }
    }
    let format = "Records of opcode, count and parameters, where 00 01 NN pauses for NN ms.";
    header.group(&Docs::default(), &[format.to_owned()]);
    header.define(path, "INIT_LEN", length);
    header.define(path, "INIT", table + "}");
}
