//! The content of one register or command, and the rules of access to it.

use std::collections::VecDeque;

use ili9341_spec::model::{Access, Command, Field, Layout, Register, Reset};

/// One copy of a register, or a command.
#[derive(Debug)]
pub(super) struct Item {
    pub(super) name: String,
    /// A register's bytes, or a command's reply.
    pub(super) bytes: Vec<u8>,
    layout: Option<Layout>,
    /// A command's latest request, and its layout.
    request: Option<(Vec<u8>, Layout)>,
    /// Whether bytes past `bytes` come from the queue and go to `streamed`.
    pub(super) is_stream: bool,
    /// Whether the datasheet's own reset value breaks the layout's rules.
    is_odd: bool,
    queue: VecDeque<u8>,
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
            bytes: initial(&register.layout, &register.resets.power_on),
            layout: Some(register.layout.clone()),
            request: None,
            is_stream: register.stream,
            is_odd: register.resets.oddity.is_some(),
            queue: VecDeque::new(),
            streamed: Vec::new(),
        }
    }

    pub(super) fn of_command(command: &Command) -> Self {
        let reset = &command.resets.power_on;
        // A command's reset value is that of its request, if it has one.
        let reply_reset = command.request().map_or(reset, |_| &Reset::Unknown);
        Self {
            name: command.name.clone(),
            bytes: (command.reply()).map_or(Vec::new(), |it| initial(it, reply_reset)),
            layout: command.reply().cloned(),
            request: (command.request()).map(|it| (initial(it, reset), it.clone())),
            is_stream: command.stream().is_some(),
            is_odd: command.resets.oddity.is_some(),
            queue: VecDeque::new(),
            streamed: Vec::new(),
        }
    }

    /// The byte that the host reads at `offset`.
    pub(super) fn read(&mut self, offset: usize) -> u8 {
        let size = self.bytes.len();
        if self.is_stream {
            if let Some(byte) = self.queue.pop_front() {
                return byte;
            }
        } else if offset == 0 && !self.queue.is_empty() {
            self.bytes = self.queue.drain(..size).collect();
        }
        let Some(offset) = offset.checked_rem(size) else {
            return 0;
        };
        self.bytes[offset] & !self.mask(offset, &[Access::WriteOnly])
    }

    /// Takes the byte that the host writes at `offset` of a register, and returns its mistakes.
    pub(super) fn write(&mut self, offset: usize, value: u8) -> Vec<String> {
        let Some(layout) = self.layout.as_ref().filter(|_| !self.is_stream) else {
            self.streamed.push(value);
            return Vec::new();
        };
        let in_fields = layout.mask(|_| true)[offset];
        let dont_care = !(in_fields | layout.fixed_mask[offset]);
        let stored = self.mask(offset, &[Access::ReadWrite, Access::WriteOnly]) | dont_care;
        let cleared = self.mask(offset, &[Access::WriteOneToClear]) & value
            | self.mask(offset, &[Access::WriteZeroToClear]) & !value;
        self.bytes[offset] = self.bytes[offset] & !(stored | cleared) | value & stored;

        let mut mistakes = Vec::from_iter(self.wrong_fixed_bits(layout, offset, value));
        if offset + 1 == self.bytes.len() {
            mistakes.extend(self.illegal_values(layout, &self.bytes));
        }
        mistakes
    }

    /// Takes a command's request, which may be followed by a stream, and returns its mistakes.
    pub(super) fn request(&mut self, bytes: &[u8]) -> Vec<String> {
        let size = self.request.as_ref().map_or(0, |it| it.0.len());
        let split = bytes.split_at_checked(size);
        let Some((own, rest)) = split.filter(|it| self.is_stream || it.1.is_empty()) else {
            let (name, count) = (&self.name, bytes.len());
            return vec![format!("`{name}` takes {size} bytes, and got {count}")];
        };
        self.streamed.extend(rest);
        if let Some((request, _)) = &mut self.request {
            request.copy_from_slice(own);
        }
        let Some((_, layout)) = &self.request else {
            return Vec::new();
        };
        (own.iter().enumerate())
            .filter_map(|(offset, &value)| self.wrong_fixed_bits(layout, offset, value))
            .chain(self.illegal_values(layout, own))
            .collect()
    }

    fn mask(&self, offset: usize, kinds: &[Access]) -> u8 {
        let layout = self.layout.as_ref();
        layout.map_or(0, |it| it.mask(|it| kinds.contains(&it.access))[offset])
    }

    fn wrong_fixed_bits(&self, layout: &Layout, offset: usize, value: u8) -> Option<String> {
        let wrong = (value ^ layout.fixed_ones[offset]) & layout.fixed_mask[offset];
        let name = &self.name;
        (wrong != 0 && !self.is_odd)
            .then(|| format!("byte {offset} of `{name}` has the wrong fixed bits {wrong:02X}h"))
    }

    fn illegal_values(&self, layout: &Layout, bytes: &[u8]) -> Vec<String> {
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

    #[track_caller]
    pub(super) fn get(&self, name: &str) -> i64 {
        let request = self.request.iter().map(|(bytes, layout)| (bytes, layout));
        let own = self.layout.iter().map(|layout| (&self.bytes, layout));
        let parts = request.chain(own);
        let found = parts.clone().find_map(|(bytes, layout)| {
            let (field, index) = element(layout, name)?;
            field.get_element(bytes, index)
        });
        match found {
            Some(value) => value,
            None => self.no_field(name, parts.map(|it| it.1)),
        }
    }

    #[track_caller]
    pub(super) fn set(&mut self, name: &str, value: i64) {
        let Some((field, index)) = self.layout.as_ref().and_then(|it| element(it, name)) else {
            self.no_field(name, self.layout.iter());
        };
        let mut bytes = self.bytes.clone();
        field.set_element(&mut bytes, index, value);
        assert!(
            field.get_element(&bytes, index) == Some(value),
            "{value} does not fit `{name}` of `{}`",
            self.name
        );
        self.bytes = bytes;
    }

    #[track_caller]
    pub(super) fn set_bytes(&mut self, bytes: &[u8]) {
        let (name, size, count) = (&self.name, self.bytes.len(), bytes.len());
        assert!(count == size, "`{name}` gives {size} bytes, not {count}");
        self.bytes = bytes.to_vec();
    }

    #[track_caller]
    pub(super) fn queue(&mut self, bytes: &[u8]) {
        let (name, size, count) = (&self.name, self.bytes.len(), bytes.len());
        assert!(
            self.is_stream || count.checked_rem(size) == Some(0),
            "`{name}` gives {size} bytes at a time, and cannot queue {count}"
        );
        self.queue.extend(bytes);
    }

    #[track_caller]
    fn no_field<'a>(&self, name: &str, layouts: impl Iterator<Item = &'a Layout>) -> ! {
        let names = layouts.flat_map(|it| &it.fields).map(|it| match it.repeat {
            Some(_) => format!("{}[0..{}]", it.name, it.count()),
            None => it.name.clone(),
        });
        let names = names.collect::<Vec<_>>().join(", ");
        panic!("`{}` has no field `{name}`; it has: {names}", self.name);
    }
}

/// The field that `mode` or `mode[3]` names, and the index.
fn element<'a>(layout: &'a Layout, name: &str) -> Option<(&'a Field, usize)> {
    let Some((name, index)) = name.strip_suffix(']').and_then(|it| it.split_once('[')) else {
        return Some((layout.field(name).filter(|it| it.repeat.is_none())?, 0));
    };
    let (field, index) = (layout.field(name)?, index.parse().ok()?);
    (index < field.count()).then_some((field, index))
}

/// The reset value, with only the fixed ones where that is unknown.
fn initial(layout: &Layout, reset: &Reset) -> Vec<u8> {
    let known = |offset: usize| match reset {
        Reset::Bytes(bytes) => bytes.get(offset).copied().flatten(),
        _ => None,
    };
    (layout.fixed_ones.iter().enumerate())
        .map(|(offset, &ones)| known(offset).unwrap_or(ones))
        .collect()
}
