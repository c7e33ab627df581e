//! Reads `controls`: the fields and commands that hold what every driver must set.

use super::lookup::{self, Lookup};
use crate::{
    chip::step::values,
    diagnostics::Report,
    keys,
    model::{Access, Binding, Chip, Command, Control, ControlField, Display, Payload},
    syntax::{Entry, Node, Table},
};

/// A key of `controls`.
pub(super) struct Declared<'a> {
    pub(super) control: Control,
    pub(super) entry: &'a Entry,
    /// `None` if the chip has changed or removed what an inherited key names.
    pub(super) binding: Option<Binding>,
}

impl Declared<'_> {
    /// Whether the chip takes it from `mipi-dcs`.
    pub(super) fn is_the_standards(&self) -> bool {
        let source = &self.entry.span.source;
        source.built_in && source.path.file_stem() == Some(Display::STANDARD.as_ref())
    }

    /// The name of the command that it stands or falls with.
    pub(super) fn command(&self) -> &str {
        let value = &self.entry.value;
        let node = value.get("field").or(value.get("on")).unwrap_or(value);
        let text = node.as_str().unwrap_or_default();
        text.split_once('.').map_or(text, |(command, _)| command)
    }
}

pub(super) fn read<'a>(
    entry: Option<&'a Entry>,
    lookup: &Lookup<'_>,
    standard: Option<&Chip>,
    report: &mut Report,
) -> Vec<Declared<'a>> {
    let table =
        entry.and_then(|entry| Table::new(&entry.value, &entry.span, &keys::CONTROLS, report));
    let Some(table) = table else {
        return Vec::new();
    };
    let reader = Reader { lookup, standard };
    let mut declared = Vec::new();
    for &(key, control) in Control::NAMES {
        let Some(entry) = table.entry(key) else {
            continue;
        };
        let read = |entry: &Entry, _: &Lookup<'_>, report: &mut Report| {
            reader.binding(control, entry, report)
        };
        declared.push(Declared {
            control,
            entry,
            binding: lookup.ability(Some(entry), read, report),
        });
    }
    declared
}

struct Reader<'a> {
    lookup: &'a Lookup<'a>,
    standard: Option<&'a Chip>,
}

impl Reader<'_> {
    fn binding(&self, control: Control, entry: &Entry, report: &mut Report) -> Option<Binding> {
        let node = &entry.value;
        if control == Control::Pixels {
            let on = Some(self.plain_command(node, &Payload::WritePixels, report)?);
            return Some(Binding::Commands { on, off: None });
        }
        if node.as_map().is_none() || !control.is_flag() {
            let bound = self.field(node, report)?;
            check_kind(control, &bound, node, report)?;
            return Some(Binding::Field(bound.into()));
        }
        let table = Table::new(node, &entry.span, &keys::CONTROL, report)?;
        let (on, off) = (table.get("on")?, table.get("off")?);
        let wait = table.get("wait");
        if let Some(wait) =
            wait.filter(|_| control != Control::Awake || table.get("field").is_none())
        {
            let error = report.error(&wait.span, "only a field under `awake` takes a `wait`");
            return error.help("give the command itself a `wait`").fail();
        }
        if table.get("field").is_none() && control.standard_commands().is_some() {
            // A child may have only one of its parent's two commands.
            let [on, off] = [on, off].map(|node| {
                let mut discarded = Report::default();
                let is_own = self.lookup.scope.is_own(&node.span);
                self.plain_command(
                    node,
                    &Payload::None,
                    if is_own { report } else { &mut discarded },
                )
            });
            return (on.is_some() || off.is_some()).then_some(Binding::Commands { on, off });
        }
        let mut bound = self.field(table.require("field", report)?, report)?;
        bound.on = values::code(&bound.field, on, report)?;
        bound.off = values::code(&bound.field, off, report)?;
        if bound.on == bound.off {
            return report
                .error(&off.span, "`on` and `off` are the same code")
                .fail();
        }
        if let Some(wait) = wait {
            bound.wait = self.lookup.duration(wait, report)?;
        }
        Some(Binding::Field(bound.into()))
    }

    fn plain_command(&self, node: &Node, payload: &Payload, report: &mut Report) -> Option<String> {
        let command = self.lookup.command(node, report)?;
        lookup::refuse_irreversible(command, &node.span, report)?;
        if command.payload != *payload && command.payload != Payload::WriteBytes {
            let must = match payload {
                Payload::WritePixels => "have `write: pixels`",
                _ => "take no parameters",
            };
            let message = format!("`{}` must {must}", command.name);
            return report.error(&node.span, message).fail();
        }
        Some(command.name.clone())
    }

    /// `COMMAND.FIELD`.
    fn field(&self, node: &Node, report: &mut Report) -> Option<ControlField> {
        let parts = node.as_str().and_then(|text| text.split_once('.'));
        let (command, name) = parts.or_else(|| node.expected("`COMMAND.FIELD`", report))?;
        let command = node.part(command);
        let own = self.lookup.command(&command, report)?;
        lookup::refuse_irreversible(own, &node.span, report)?;
        let standard = self.standard.and_then(|chip| chip.command(&own.name));
        let drawn = match standard {
            // Its spec does not say that its bytes differ from the standard's.
            Some(standard) if own.payload == Payload::WriteBytes => standard,
            _ => self.lookup.setting(&command, report)?.0,
        };
        let layout = drawn.layout()?;
        // A child may have renamed the field, and kept the datasheet's name in its rows.
        let short = standard.and_then(|command| command.layout()?.field(name));
        let renamed = short.and_then(|field| layout.field(&field.datasheet_name));
        let name = match renamed {
            Some(field) if layout.field(name).is_none() => &field.name,
            _ => name,
        };
        let field = lookup::named_field(drawn, name, &node.span, report)?;
        if field.access == Access::ReadOnly || field.signed || field.width > 16 {
            let message = format!("`{name}` must be a writable, unsigned field of 1 to 16 bits");
            return report.error(&node.span, message).fail();
        }
        Some(ControlField {
            command: own.name.clone(),
            opcode: own.opcode,
            reset: reset_bytes(drawn),
            field: field.clone(),
            on: 1,
            off: 0,
            wait: Default::default(),
        })
    }
}

fn check_kind(
    control: Control,
    bound: &ControlField,
    node: &Node,
    report: &mut Report,
) -> Option<()> {
    let field = &bound.field;
    let (problem, help) = if control.is_flag() && field.legal != [0..=1] {
        (
            "is not one bit",
            "write `{ field: COMMAND.FIELD, on: VALUE, off: VALUE }`",
        )
    } else if control.is_depth() && field.enumeration.is_none() {
        ("has no enum", "name its codes `bits16`, `bits18` and so on")
    } else if control == Control::Brightness && field.legal != [0..=(1 << field.width) - 1] {
        (
            "does not take every code",
            "write `brightness: null`, and send the command yourself",
        )
    } else {
        return Some(());
    };
    let message = format!("`{}` {problem}", field.name);
    report.error(&node.span, message).help(help).fail()
}

/// A command's bytes after power-on. One that is not known has only its fixed bits.
pub(super) fn reset_bytes(command: &Command) -> Vec<u8> {
    let ones = command
        .layout()
        .map_or(&[][..], |layout| &layout.fixed_ones);
    let bytes = ones.iter().enumerate();
    bytes
        .map(|(at, ones)| command.resets.power_on.byte(at).unwrap_or(0) | ones)
        .collect()
}
