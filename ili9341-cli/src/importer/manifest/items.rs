//! A manifest's registers, commands and buffers.

use super::{
    Object, Reader,
    fields::{FieldSet, Order},
    node::Read,
    tree::{Node, Value},
};
use crate::draft::{Access, Body, Cell, Field, Item, Payload, Register, Row};

const REGISTER_KEYS: &str = "type cfg description access byte_order bit_order address size_bits \
                             reset_value repeat allow_bit_overlap allow_address_overlap fields";
const COMMAND_KEYS: &str = "type cfg description byte_order bit_order address size_bits_in size_bits_out \
                            repeat allow_bit_overlap allow_address_overlap fields_in fields_out";
const BUFFER_KEYS: &str = "type cfg description access address";

/// The largest item of a spec.
const MOST_BITS: u32 = 4096 * 8;

impl Reader<'_> {
    /// A register, and a further form for each set of fields that overlap its first.
    pub(super) fn register(&mut self, object: Object<'_>) -> Read<Vec<Item>> {
        object.target.check_keys(REGISTER_KEYS)?;
        let size = size(object.target.require("size_bits")?, 1)?;
        let order = self.order(object, size)?;
        let access = self.access(object, "register_access")?;
        let reset = object
            .get("reset_value")
            .map_or(Ok(Vec::new()), |node| reset(node, size, order))?;
        let mut items = Vec::new();
        for mut set in self.field_sets(object.get("fields"), size, order)? {
            set.fill(size, order);
            let register = Register {
                rows: set.rows(set.fits_a_row(), order),
                by_position: true,
                access,
                reset: reset.clone(),
                ..Register::default()
            };
            for field in &mut set.fields {
                field.access.take_if(|_| access != Access::ReadWrite);
            }
            items.push(item(object, Body::Register(register), set.fields, order)?);
        }
        name_forms(object, &mut items)?;
        Ok(items)
    }

    pub(super) fn command(&mut self, object: Object<'_>) -> Read<Vec<Item>> {
        object.target.check_keys(COMMAND_KEYS)?;
        let size_of = |key| object.get(key).map_or(Ok(0), |node| size(node, 0));
        let sizes = [size_of("size_bits_in")?, size_of("size_bits_out")?];
        let order = self.order(object, sizes[0].max(sizes[1]))?;
        let inputs = self.field_sets(object.get("fields_in"), sizes[0], order)?;
        let outputs = self.field_sets(object.get("fields_out"), sizes[1], order)?;
        let mut items = Vec::new();
        for form in 0..inputs.len().max(outputs.len()) {
            let set = |sets: &[FieldSet]| sets.get(form).unwrap_or(&sets[0]).clone();
            let (mut input, mut output) = (set(&inputs), set(&outputs));
            input.fill(sizes[0], order);
            output.fill(sizes[1], order);
            // A command has one width of row, and a datasheet lists its parameters by the byte.
            let write = Payload::Rows(input.rows(false, order));
            let mut read = output.rows(false, order);
            for cell in read.iter_mut().flat_map(|row| &mut row.cells) {
                if let Cell::Bits(bits) = cell {
                    bits.field += input.fields.len();
                }
            }
            let mut fields = [input.fields, output.fields].concat();
            for field in &mut fields {
                field.access = None;
            }
            items.push(item(
                object,
                Body::Command {
                    write,
                    read: Payload::Rows(read),
                },
                fields,
                order,
            )?);
        }
        name_forms(object, &mut items)?;
        Ok(items)
    }

    pub(super) fn buffer(&mut self, object: Object<'_>) -> Read<Vec<Item>> {
        object.target.check_keys(BUFFER_KEYS)?;
        let register = Register {
            rows: vec![Row::new([Cell::bits(0, 7, 0)])],
            access: self.access(object, "buffer_access")?,
            is_stream: true,
            ..Register::default()
        };
        let order = self.order(object, 8)?;
        let mut item = item(
            object,
            Body::Register(register),
            vec![Field::named("DATA")],
            order,
        )?;
        // A manifest's buffers have addresses of their own.
        item.may_overlap = true;
        Ok(vec![item])
    }

    fn access(&self, object: Object<'_>, default: &str) -> Read<Access> {
        let node = object.get("access").or(self.default(default));
        node.map_or(Ok(Access::ReadWrite), Node::access)
    }

    fn order(&self, object: Object<'_>, size: u32) -> Read<Order> {
        let is_little_endian = match object.get("byte_order").or(self.default("byte_order")) {
            Some(node) => node.choice(&[("LE", true), ("BE", false)])?,
            None if size <= 8 => false,
            None => {
                return Err(object
                    .target
                    .problem("has several bytes, but no `byte_order`"));
            }
        };
        let bit_order = object.get("bit_order").or(self.default("bit_order"));
        let is_msb0 = bit_order.map_or(Ok(false), |node| {
            node.choice(&[("LSB0", false), ("MSB0", true)])
        })?;
        Ok(Order {
            is_little_endian,
            is_msb0,
        })
    }
}

fn size(node: &Node, least: u32) -> Read<u32> {
    let size = Some(node.number()?).filter(|size| (least..=MOST_BITS).contains(size));
    size.ok_or_else(|| node.problem(&format!("must be {least} to {MOST_BITS}")))
}

fn item(object: Object<'_>, body: Body, fields: Vec<Field>, order: Order) -> Read<Item> {
    let mut item = Item::new(object.own.line, &object.own.key, 0, body);
    item.doc = object.description()?;
    item.notes.extend(object.own.cfg_note()?);
    let flags = object
        .overrides
        .filter(|overrides| overrides.get("allow_address_overlap").is_some());
    item.may_overlap = flags
        .unwrap_or(object.target)
        .is_set("allow_address_overlap")?;
    item.is_little_endian = order.is_little_endian;
    item.fields = fields;
    Ok(item)
}

/// Names each further form after its first field that the first form lacks.
fn name_forms(object: Object<'_>, items: &mut [Item]) -> Read<()> {
    let [first, forms @ ..] = items else {
        return Ok(());
    };
    for form in forms {
        let own = form
            .fields
            .iter()
            .find(|field| !first.fields.contains(field));
        let name = own.map_or("", |field| &field.name).to_owned();
        if !object.target.is_set("allow_bit_overlap")? {
            let message = format!("the field `{name}` overlaps another");
            first.doubt(first.line, &message);
            form.doubt(form.line, &message);
        }
        form.name = format!("{} as {name}", form.name);
        form.may_overlap = true;
    }
    Ok(())
}

fn reset(node: &Node, size: u32, order: Order) -> Read<Vec<Option<u8>>> {
    let length = size.div_ceil(8) as usize;
    let mut sent = match &node.value {
        Value::List(bytes) => {
            let bytes: Read<Vec<u8>> = bytes.iter().map(Node::number).collect();
            bytes.map_err(|_| node.problem("must be a number or a list of bytes"))?
        }
        _ => {
            let mut bytes = node.number::<u64>()?.to_le_bytes().to_vec();
            let used = bytes
                .iter()
                .rposition(|&byte| byte != 0)
                .map_or(0, |last| last + 1);
            bytes.resize(length.max(used), 0);
            if !order.is_little_endian {
                bytes.reverse();
            }
            bytes
        }
    };
    if sent.len() != length {
        return Err(node.problem(&format!("has {} bytes, not {length}", sent.len())));
    }
    // One row is given from its high byte.
    if order.is_little_endian && length <= 8 {
        sent.reverse();
    }
    Ok(sent.into_iter().map(Some).collect())
}
