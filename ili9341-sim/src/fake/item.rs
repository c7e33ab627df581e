//! What a test sees of one register or command.

use std::collections::VecDeque;

use ili9341_spec::model::{Access, Command, Field, Layout, Record, Register, Reset};

use crate::register_file::Value;

/// What the fake keeps for a command or a copy of a register, apart from the register's value.
#[derive(Debug)]
pub(super) struct Item {
    pub(super) name: String,
    /// A command's latest request.
    pub(super) request: Option<Value>,
    /// A command's reply.
    pub(super) reply: Option<Value>,
    /// Whether any number of bytes come from the queue and go to `streamed`.
    pub(super) is_stream: bool,
    /// Whether the datasheet's own reset value breaks the layout's rules.
    is_odd: bool,
    pub(super) queue: VecDeque<u8>,
    pub(super) streamed: Vec<u8>,
}

impl Item {
    pub(super) fn of_register(register: &Register, copy: usize) -> Self {
        let name = match register.repeat {
            Some(_) => format!("{}[{copy}]", register.name),
            None => register.name.clone(),
        };
        Self {
            name,
            request: None,
            reply: None,
            is_stream: register.stream,
            is_odd: register.resets.oddity.is_some(),
            queue: VecDeque::new(),
            streamed: Vec::new(),
        }
    }

    pub(super) fn of_command(command: &Command) -> Self {
        let initial = |layout, reset| {
            let mut value = Value::new(layout);
            value.reset(reset);
            value
        };
        let reset = &command.resets.power_on;
        // A command's reset value is that of its request, if it has one.
        let reply_reset = command.request().map_or(reset, |_| &Reset::Unknown);
        Self {
            name: command.name.clone(),
            request: command.request().map(|layout| initial(layout, reset)),
            reply: command.reply().map(|layout| initial(layout, reply_reset)),
            is_stream: command.stream().is_some(),
            is_odd: command.resets.oddity.is_some(),
            queue: VecDeque::new(),
            streamed: Vec::new(),
        }
    }

    /// A layout that the chip sends by itself, which is kept as a reply.
    pub(super) fn of_record(record: &Record) -> Self {
        Self {
            name: record.name.clone(),
            request: None,
            reply: Some(Value::new(&record.layout)),
            is_stream: false,
            is_odd: false,
            queue: VecDeque::new(),
            streamed: Vec::new(),
        }
    }

    /// Takes a command's request, which may be followed by a stream, and returns its mistakes.
    pub(super) fn take_request(&mut self, bytes: &[u8]) -> Vec<String> {
        let size = self.request.as_ref().map_or(0, |value| value.bytes.len());
        let split = bytes.split_at_checked(size);
        let Some((own, rest)) = split.filter(|(_, rest)| self.is_stream || rest.is_empty()) else {
            let (name, count) = (&self.name, bytes.len());
            return vec![format!("`{name}` takes {size} bytes, and got {count}")];
        };
        self.streamed.extend(rest);
        if let Some(request) = &mut self.request {
            request.bytes.copy_from_slice(own);
        }
        let Some(layout) = self.request.as_ref().map(Value::layout) else {
            return Vec::new();
        };
        (own.iter().enumerate())
            .filter_map(|(offset, &value)| self.wrong_fixed_bits(layout, offset, value))
            .chain(self.illegal_values(layout, own))
            .collect()
    }

    pub(super) fn wrong_fixed_bits(
        &self,
        layout: &Layout,
        offset: usize,
        value: u8,
    ) -> Option<String> {
        let wrong = (value ^ layout.fixed_ones[offset]) & layout.fixed_mask[offset];
        let name = &self.name;
        (wrong != 0 && !self.is_odd)
            .then(|| format!("byte {offset} of `{name}` has the wrong fixed bits {wrong:02X}h"))
    }

    pub(super) fn illegal_values(&self, layout: &Layout, bytes: &[u8]) -> Vec<String> {
        let settings = (layout.fields.iter())
            .filter(|it| matches!(it.access, Access::ReadWrite | Access::WriteOnly));
        settings
            .filter(|_| !self.is_odd)
            .filter_map(|field| {
                let mut values = (0..field.count()).filter_map(|at| field.get_element(bytes, at));
                let value = values.find(|&value| !field.allows(value))?;
                Some(format!(
                    "{value} is not a legal `{}` of `{}`",
                    field.name, self.name
                ))
            })
            .collect()
    }
}

/// The field `name` of the first of `values` that has it.
#[track_caller]
pub(super) fn get(item: &str, values: &[&Value], name: &str) -> i64 {
    let found = values.iter().find_map(|value| {
        let (field, index) = element(value.layout(), name)?;
        field.get_element(&value.bytes, index)
    });
    match found {
        Some(code) => code,
        None => no_field(item, values, name),
    }
}

/// The bytes of `value` with `code` in the field `name`.
#[track_caller]
pub(super) fn with_field(item: &str, value: Option<&Value>, name: &str, code: i64) -> Vec<u8> {
    let Some(value) = value else {
        no_field(item, &[], name);
    };
    let Some((field, index)) = element(value.layout(), name) else {
        no_field(item, &[value], name);
    };
    let mut bytes = value.bytes.clone();
    field.set_element(&mut bytes, index, code);
    assert!(
        field.get_element(&bytes, index) == Some(code),
        "{code} does not fit `{name}` of `{item}`"
    );
    bytes
}

#[track_caller]
fn no_field(item: &str, values: &[&Value], name: &str) -> ! {
    let fields = values.iter().flat_map(|value| &value.layout().fields);
    let names = fields.map(|field| match field.repeat {
        Some(_) => format!("{}[0..{}]", field.name, field.count()),
        None => field.name.clone(),
    });
    let names = names.collect::<Vec<_>>().join(", ");
    panic!("`{item}` has no field `{name}`; it has: {names}");
}

/// The field that `mode` or `mode[3]` names, and the index.
fn element<'a>(layout: &'a Layout, name: &str) -> Option<(&'a Field, usize)> {
    let Some((name, index)) = name.strip_suffix(']').and_then(|it| it.split_once('[')) else {
        return Some((layout.field(name).filter(|it| it.repeat.is_none())?, 0));
    };
    let (field, index) = (layout.field(name)?, index.parse().ok()?);
    (index < field.count()).then_some((field, index))
}
