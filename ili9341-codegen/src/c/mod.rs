//! A C header of constants.

mod header;

use ili9341_spec::{
    model::{
        Chip, ColorOrder, Command, ConstantValue, Docs, Field, Layout, Panel, Payload, Register,
        Resets, Spec,
    },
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
    header.group(&chip.docs, &[]);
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
    for enumeration in &chip.enums {
        header.group(&enumeration.docs, &[]);
        for variant in &enumeration.variants {
            header.comment(&variant.docs, &[]);
            header.define(
                &path(&enumeration.name),
                &upper(&variant.name),
                variant.code,
            );
        }
    }
    for it in &chip.commands {
        command(header, &path(&it.name), it);
    }
    for it in &chip.registers {
        register(header, &path(&it.name), it);
    }
    for record in &chip.layouts {
        header.group(&record.docs, &[]);
        layout(
            header,
            &path(&record.name),
            &record.layout,
            &Resets::default(),
        );
    }
}

fn command(header: &mut Header, path: &[String], command: &Command) {
    header.group(&command.docs, &describe::command(command));
    header.define(path, "OPCODE", hex(command.opcode));
    for wait in &command.waits {
        header.define(
            path,
            &describe::wait_constant(wait),
            wait.duration.as_micros(),
        );
    }
    match command.layout() {
        Some(bits) => layout(header, path, bits, &command.resets),
        None if command.payload == Payload::None => {
            header.define(path, "LEN", 0);
        }
        None => {}
    }
}

fn register(header: &mut Header, path: &[String], register: &Register) {
    header.group(&register.docs, &describe::register(register));
    header.define(path, "ADDRESS", hex(register.address));
    if let Some(repeat) = register.repeat {
        header.define(path, "COUNT", repeat.count);
        header.define(path, "STRIDE", repeat.stride);
    }
    layout(header, path, &register.layout, &register.resets);
}

fn layout(header: &mut Header, path: &[String], layout: &Layout, resets: &Resets) {
    header.define(path, "LEN", layout.size());
    if let Some(bytes) = resets.power_on.known() {
        header.define(path, "RESET", initializer(&bytes));
    }
    if layout.fixed_ones.iter().any(|&bits| bits != 0) {
        header.define(path, "FIXED_ONES", initializer(&layout.fixed_ones));
    }
    for it in &layout.fields {
        field(header, &[path, &[upper(&it.name)]].concat(), it);
    }
}

fn field(header: &mut Header, path: &[String], field: &Field) {
    let mut facts = describe::field(field, None);
    facts.extend(field.quantity.iter().map(describe::quantity));
    header.comment(&field.docs, &facts);
    for slice in &field.slices {
        let bits = match field.slices.len() {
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
    if let Some(repeat) = field.repeat {
        header.define(path, "COUNT", repeat.count);
        header.define(path, "STRIDE", repeat.stride);
    }
    if let (Some(first), Some(last), None, 2..) = (
        field.legal.first(),
        field.legal.last(),
        &field.enumeration,
        field.width,
    ) {
        header.define(path, "MIN", signed(*first.start()));
        header.define(path, "MAX", signed(*last.end()));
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
    ] {
        header.define(path, name, value);
    }
    header.define(path, "POWER_UP_WAIT_US", panel.power_up_wait.as_micros());
    let (mut table, mut length) = (String::from("{ \\\n"), 0);
    for step in &panel.init {
        let records = step.to_records();
        length += records.len();
        table += &format!("    /* {} */ \\\n", describe::step(&panel.chip, step));
        for line in bytes::lines(&records) {
            table += &format!("    {line} \\\n");
        }
    }
    let format = "Records of opcode, count and parameters, where 00 01 NN pauses for NN ms.";
    header.group(&Docs::default(), &[format.to_owned()]);
    header.define(path, "INIT_LEN", length);
    header.define(path, "INIT", table + "}");
}

fn hex(byte: u8) -> String {
    format!("0x{byte:02X}")
}

fn signed(value: i64) -> String {
    if value < 0 {
        format!("({value})")
    } else {
        value.to_string()
    }
}

fn initializer(values: &[u8]) -> String {
    let bytes = bytes::lines(values).collect::<Vec<_>>().join(" \\\n    ");
    format!("{{ {} }}", bytes.trim_end_matches(','))
}
