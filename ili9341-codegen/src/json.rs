//! A chip's tables as JSON, for other programs.

use ili9341_spec::model::{
    Chip, Command, Constant, ConstantValue, Docs, Field, Glass, Layout, Panel, Pattern, Payload,
    Piece, Quantity, Record, Register, Repeat, Reset, Resets, Scale, Slice, Spec, Step, Wait,
};
use serde_json::{Value, json};

use crate::{abilities, describe};

pub(crate) fn document(spec: &Spec) -> String {
    let document = match spec {
        Spec::Chip(it) => chip(it, Value::Null),
        Spec::Panel(it) => chip(&it.chip, panel(it)),
    };
    format!("{document:#}\n")
}

fn chip(chip: &Chip, panel: Value) -> Value {
    let display = chip.display.as_ref().map(|display| {
        let formats = (display.formats.iter()).map(|(link, format)| {
            json!({ "link": describe::keyword(link), "format": describe::keyword(format) })
        });
        let object = json!({
            "size": [display.width, display.height],
            "formats": Value::from_iter(formats),
            "reset_pulse_us": display.reset_pulse.as_micros(),
            "after_reset": list(&display.after_reset, wait),
            "read_index": display.read_index.as_ref().map(|it| json!({ "command": it.command, "base": it.base })),
            "parallel_reads_rgb565": display.parallel_reads_rgb565,
        });
        abilities::json::add_to(object, display)
    });
    let mut object = documented(&chip.docs, json!({ "chip": chip.name }));
    object["extends"] = json!(chip.parent.as_ref().map(|parent| &parent.name));
    object["address_bits"] = json!(chip.address_bits);
    object["addressing"] = json!(describe::keyword(&chip.addressing));
    object["page_select"] = json!(chip.page_select);
    object["bus"] = crate::bus::json(chip);
    object["display"] = json!(display);
    object["released"] = json!({
        "parent_types": chip.released.parent_types,
        "reversible_types": chip.released.reversible_types,
        "removed_flags": chip.released.removed_flags,
    });
    object["commands"] = list(&chip.commands, command);
    object["registers"] = list(&chip.registers, register);
    object["blocks"] = list(&chip.blocks, |block| {
        let object =
            json!({ "name": block.name, "addresses": block.addresses, "page": block.page });
        documented(&block.docs, object)
    });
    object["layouts"] = list(&chip.layouts, record);
    object["constants"] = list(&chip.constants, constant);
    object["panel"] = panel;
    object
}

fn command(command: &Command) -> Value {
    let (kind, write_len, read_len) = match &command.payload {
        Payload::Write(layout) => ("write", Some(layout.size()), None),
        Payload::Read(layout) => ("read", None, Some(layout.size())),
        Payload::WriteBytes => ("write-bytes", None, None),
        Payload::WritePixels => ("write-pixels", None, None),
        Payload::ReadPixels => ("read-pixels", None, None),
        Payload::Transfer(transfer) => {
            let reply = transfer.reply.as_ref().map_or(0, Layout::size);
            ("transfer", Some(command.parameter_len()), Some(reply))
        }
        _ => ("write", Some(0), None),
    };
    let reply = command.reply().filter(|_| kind == "transfer");
    let object = json!({
        "opcode": command.full_opcode,
        "opcode_mask": command.full_opcode_mask,
        "opcode_bits": command.opcode_bits,
        "checksum": command.has_checksum,
        "reply_wait_us": command.reply_wait.map(|wait| wait.as_micros()),
        "starts_with_opcode": command.has_opcode_fields(),
        "name": command.name,
        "mnemonic": command.mnemonic,
        "kind": kind,
        "write_len": write_len,
        "read_len": read_len,
        "reply": reply.map(|layout| with_layout(Some(layout), json!({}))),
        "stream": command.stream().as_ref().map(describe::keyword),
        "reset": command.layout().and(command.resets.power_on.known()),
        "resets": resets(&command.resets),
        "waits": list(&command.waits, wait),
        "rules": list(&command.rules, |rule| json!({ "name": rule.name, "condition": rule.text })),
        "irreversible": command.irreversible,
        "undocumented": command.undocumented,
        "page": command.page,
        "form_of": command.form_of,
        "resets_chip": command.resets_chip.as_ref().map(pattern),
    });
    documented(&command.docs, with_layout(command.layout(), object))
}

fn register(register: &Register) -> Value {
    let object = json!({
        "address": register.full_address,
        "page": register.page,
        "span": register.span,
        "stream": register.stream,
        "name": register.name,
        "mnemonic": register.mnemonic,
        "len": register.layout.size(),
        "access": describe::access(register.access),
        "repeat": register.repeat.map(repeat),
        "reset": register.resets.power_on.known(),
        "resets": resets(&register.resets),
        "addresses": Value::from_iter(register.addresses()),
        "copy_resets": (!register.copy_resets.is_empty()).then(|| list(&register.copy_resets, resets)),
        "layout": register.shared_layout,
        "block": register.block.as_ref().map(|block| &block.name),
        "form_of": register.form_of,
        "wait_us": register.wait.map(|wait| wait.as_micros()),
        "resets_chip": register.resets_chip.as_ref().map(pattern),
    });
    documented(&register.docs, with_layout(Some(&register.layout), object))
}

fn record(record: &Record) -> Value {
    let object = json!({ "name": record.name, "len": record.layout.size() });
    documented(&record.docs, with_layout(Some(&record.layout), object))
}

fn with_layout(layout: Option<&Layout>, mut object: Value) -> Value {
    object["fixed_mask"] = json!(layout.map(|layout| &layout.fixed_mask));
    object["fixed_ones"] = json!(layout.map(|layout| &layout.fixed_ones));
    object["rows"] = list(layout.map_or(&[], |layout| &layout.rows), |row| {
        let byte_order = describe::keyword(&row.byte_order);
        json!({ "count": row.count, "bits": row.bits, "byte_order": byte_order })
    });
    object["fields"] = list(layout.map_or(&[], |layout| &layout.fields), field);
    object
}

fn field(field: &Field) -> Value {
    let variants = field.enumeration.as_ref().map(|enumeration| {
        list(&enumeration.variants, |it| {
            let codes = list(&it.codes, |range| json!([range.start(), range.end()]));
            documented(
                &it.docs,
                json!({ "name": it.name, "code": it.code, "codes": codes }),
            )
        })
    });
    let slice = |it: &Slice| json!({ "byte": it.byte, "shift": it.shift, "width": it.width, "field_shift": it.field_shift });
    let packed = (!field.packed.is_empty()).then(|| list(&field.packed, |it| list(it, slice)));
    let object = json!({
        "name": field.name,
        "datasheet_name": field.datasheet_name,
        "width": field.width,
        "signed": field.signed,
        "access": describe::access(field.access),
        "slices": list(&field.slices, slice),
        "packed": packed,
        "repeat": field.repeat.map(repeat),
        "legal": list(&describe::legal(field), |range| json!([range.start(), range.end()])),
        "prohibited": list(&field.prohibited, |range| json!([range.start(), range.end()])),
        "enum": variants,
        "quantity": field.quantity.as_ref().map(quantity),
        "encoding": describe::keyword(&field.encoding),
        "names": list(&field.names, |named| documented(&named.docs, json!({ "name": named.name, "code": named.code }))),
    });
    documented(&field.docs, object)
}

fn quantity(quantity: &Quantity) -> Value {
    let mut object = match &quantity.scale {
        Scale::Linear { zero, step } => json!({ "zero": zero, "step": step }),
        Scale::Table(rows) => json!({ "table": rows }),
        Scale::Pieces(pieces) => json!({ "pieces": list(pieces, piece) }),
        _ => json!({}),
    };
    object["name"] = json!(quantity.name);
    object["unit"] = json!(quantity.unit);
    object["divisor"] = json!(quantity.divisor);
    object["codes"] = list(&quantity.codes, |range| json!([range.start(), range.end()]));
    object
}

fn piece(piece: &Piece) -> Value {
    let codes = [piece.codes.start(), piece.codes.end()];
    json!({ "codes": codes, "zero": piece.zero, "step": piece.step })
}

fn pattern(pattern: &Pattern) -> Value {
    json!({ "mask": pattern.mask, "bits": pattern.bits })
}

fn constant(constant: &Constant) -> Value {
    let (value, unit) = match constant.value {
        ConstantValue::U8(value) => (json!(value), None),
        ConstantValue::U16(value) => (json!(value), None),
        ConstantValue::U32(value) => (json!(value), None),
        ConstantValue::Duration(time) => (json!(time.as_micros()), Some("us")),
        _ => (Value::Null, None),
    };
    let object = json!({ "name": constant.name, "value": value, "unit": unit });
    documented(&constant.docs, object)
}

fn panel(panel: &Panel) -> Value {
    let Glass {
        color_order,
        mirror_x,
        mirror_y,
        inverted,
        ..
    } = panel.glass;
    let init = panel.steps().map(|(step, command)| match step {
        Step::Send { opcode, parameters } => json!({
            "opcode": opcode,
            "name": command.map(|command| &command.name),
            "parameters": parameters,
        }),
        Step::Delay(pause) => json!({ "delay_us": pause.as_micros() }),
    });
    let touch = panel.touch.iter().map(|sensor| {
        let object = json!({
            "chip": sensor.chip.name(),
            "revision": sensor.revision,
            "rotation": sensor.rotation,
            "mirrored": sensor.mirrored,
            "size": sensor.size,
            "x_range": sensor.x_range,
            "y_range": sensor.y_range,
            "threshold": sensor.threshold,
            "address": sensor.address,
        });
        documented(&sensor.docs, object)
    });
    let object = json!({
        "name": panel.name,
        "size": panel.size,
        "offset": panel.offset,
        "color_order": describe::keyword(&color_order),
        "mirror_x": mirror_x,
        "mirror_y": mirror_y,
        "inverted": inverted,
        "short_window_writes": panel.short_window_writes,
        "power_up_wait_us": panel.power_up_wait.as_micros(),
        "board": panel.board,
        "link": panel.link.as_ref().map(describe::keyword),
        "spi_mode": panel.spi_mode,
        "shift_registers": panel.shift_registers,
        "touch": Value::from_iter(touch),
        "init": Value::from_iter(init),
    });
    documented(&panel.docs, object)
}

fn resets(resets: &Resets) -> Value {
    let value = |reset: &Reset| match reset {
        Reset::Bytes(bytes) => json!(bytes),
        Reset::Unchanged => json!("unchanged"),
        _ => Value::Null,
    };
    json!({
        "power_on": value(&resets.power_on),
        "hardware": value(&resets.hardware),
        "software": value(&resets.software),
        "oddity": resets.oddity,
    })
}

pub(crate) fn wait(wait: &Wait) -> Value {
    json!({
        "before": wait.before,
        "us": wait.duration.as_micros(),
        "only_if_awake": wait.only_if_awake,
        "advised": wait.advised,
    })
}

fn repeat(repeat: Repeat) -> Value {
    json!({ "count": repeat.count, "stride": repeat.stride })
}

fn documented(docs: &Docs, mut object: Value) -> Value {
    object["doc"] = json!(docs.doc);
    object["source"] = json!(docs.source);
    object["notes"] = json!(docs.notes);
    object["unverified"] = json!(docs.unverified);
    object
}

fn list<T>(items: &[T], each: impl Fn(&T) -> Value) -> Value {
    items.iter().map(each).collect()
}
