//! Finds the commands, fields and constants that a display section names.

use std::time::Duration;

use crate::{
    chip::{Item, Part, Scope, step::parameters},
    diagnostics::Report,
    limits,
    model::{Command, ConstantValue, Field, Layout, Payload, Sent},
    syntax::{Entry, Node, Span},
};

pub(super) struct Lookup<'a> {
    pub(super) items: &'a [Item],
    pub(super) scope: &'a Scope<'a>,
}

impl<'a> Lookup<'a> {
    /// Reads one ability. A child that changed or removed what an inherited one needs lacks it.
    pub(super) fn ability<T>(
        &self,
        entry: Option<&Entry>,
        read: impl FnOnce(&Entry, &Self, &mut Report) -> Option<T>,
        report: &mut Report,
    ) -> Option<T> {
        let entry = entry.filter(|entry| !entry.value.is_null())?;
        let mut discarded = Report::default();
        let report = if self.scope.is_own(&entry.span) {
            report
        } else {
            &mut discarded
        };
        let since = report.count();
        read(entry, self, report).filter(|_| report.count() == since)
    }

    /// The command that `node` names. If that command has an error, returns `None` and reports
    /// nothing more.
    pub(super) fn command(&self, node: &Node, report: &mut Report) -> Option<&'a Command> {
        let name = node.name(report)?;
        if !self.scope.commands.contains(name) && self.scope.complete {
            let message = format!("`{}` has no command `{name}`", self.scope.chip);
            let names = self.scope.commands.iter().map(String::as_str);
            return report
                .error(&node.span, message)
                .suggest_any(name, names)
                .fail();
        }
        self.item(name).filter(|item| item.valid)?.command()
    }

    /// A command that takes a fixed number of parameters, at least one.
    pub(super) fn setting(
        &self,
        node: &Node,
        report: &mut Report,
    ) -> Option<(&'a Command, &'a Layout)> {
        let command = self.command(node, report)?;
        match &command.payload {
            Payload::Write(layout) if layout.size() <= limits::ABILITY_BYTES => {
                Some((command, layout))
            }
            _ => self.unfit(command, "take", &node.span, report),
        }
    }

    /// A command with a reply of fixed length.
    pub(super) fn reply(
        &self,
        node: &Node,
        report: &mut Report,
    ) -> Option<(&'a Command, &'a Layout)> {
        let command = self.command(node, report)?;
        match &command.payload {
            Payload::Read(layout) if layout.size() <= limits::ABILITY_BYTES => {
                Some((command, layout))
            }
            _ => self.unfit(command, "reply with", &node.span, report),
        }
    }

    fn unfit<T>(
        &self,
        command: &Command,
        verb: &str,
        span: &Span,
        report: &mut Report,
    ) -> Option<T> {
        let (name, most) = (&command.name, limits::ABILITY_BYTES);
        let message = format!("`{name}` must {verb} 1 to {most} bytes, drawn as rows");
        report.error(span, message).fail()
    }

    /// A step such as `NAME` or `NAME: { FIELD: VALUE }`, with all its bytes.
    pub(super) fn sent(&self, step: &Node, report: &mut Report) -> Option<Sent> {
        let (name, fields) = split(step, report)?;
        let command = self.command(&name, report)?;
        let is_write = matches!(
            command.payload,
            Payload::None | Payload::Write(_) | Payload::WriteBytes
        );
        if !is_write {
            let message = format!(
                "`{}` is not a command with parameters to send",
                command.name
            );
            return report.error(&name.span, message).fail();
        }
        refuse_irreversible(command, &name.span, report)?;
        let frame = Some(((u16::MAX, u16::MAX), false));
        let parameters = parameters::encode(command, &name.span, fields, frame, report)?;
        if parameters.len() > limits::ABILITY_BYTES {
            return self.unfit(command, "take", &name.span, report);
        }
        Some(Sent {
            command: command.name.clone(),
            opcode: command.opcode,
            parameters,
        })
    }

    /// A number from `least` to `most`, written out or as the name of a constant.
    pub(super) fn number(
        &self,
        node: &Node,
        least: i64,
        most: i64,
        report: &mut Report,
    ) -> Option<i64> {
        let value = match self.constant(node) {
            None => return node.number_in(least..=most, report),
            Some(ConstantValue::U8(value)) => Some(value.into()),
            Some(ConstantValue::U16(value)) => Some(value.into()),
            Some(ConstantValue::U32(value)) => Some(value.into()),
            Some(_) => None,
        };
        let value = value.filter(|value| (least..=most).contains(value));
        value.or_else(|| node.expected(&format!("a constant from {least} to {most}"), report))
    }

    /// A duration, written out or as the name of a constant.
    pub(super) fn duration(&self, node: &Node, report: &mut Report) -> Option<Duration> {
        match self.constant(node) {
            None => node.duration(report),
            Some(ConstantValue::Duration(duration)) => Some(duration),
            Some(_) => node.expected("a constant that is a duration", report),
        }
    }

    fn constant(&self, node: &Node) -> Option<ConstantValue> {
        match self.item(node.as_str()?)?.part.as_deref()? {
            Part::Constant(constant) => Some(constant.value),
            _ => None,
        }
    }

    pub(super) fn item(&self, name: &str) -> Option<&'a Item> {
        self.items.iter().find(|item| item.name == name)
    }
}

/// The field of `command` that `node` names. It must not be an array.
pub(super) fn field<'a>(
    command: &'a Command,
    node: &Node,
    report: &mut Report,
) -> Option<&'a Field> {
    named_field(command, node.name(report)?, &node.span, report)
}

pub(super) fn named_field<'a>(
    command: &'a Command,
    name: &str,
    span: &Span,
    report: &mut Report,
) -> Option<&'a Field> {
    let layout = command.layout()?;
    match layout.field(name) {
        Some(field) if field.count() == 1 => Some(field),
        Some(_) => report
            .error(
                span,
                format!("`{name}` is an array, which cannot be used here"),
            )
            .fail(),
        None => {
            let error = report.error(span, format!("`{}` has no field `{name}`", command.name));
            error
                .suggest(name, layout.fields.iter().map(|it| it.name.as_str()))
                .fail()
        }
    }
}

pub(super) fn refuse_irreversible(
    command: &Command,
    span: &Span,
    report: &mut Report,
) -> Option<()> {
    if command.irreversible {
        let message = format!(
            "`{}` burns non-volatile memory, so only `nv_memory` may use it",
            command.name
        );
        return report.error(span, message).fail();
    }
    Some(())
}

/// A step's command name, and its fields if it has any.
pub(super) fn split<'a>(step: &'a Node, report: &mut Report) -> Option<(Node, Option<&'a Node>)> {
    match step.as_map() {
        Some([entry]) => Some((entry.key_node(), Some(&entry.value))),
        None if step.as_str().is_some() => Some((step.clone(), None)),
        _ => step.expected("one command, as `NAME` or `NAME: { FIELD: VALUE }`", report),
    }
}

/// One step or a list of them, at least one.
pub(super) fn steps<'a>(node: &'a Node, report: &mut Report) -> Option<&'a [Node]> {
    let steps = Some(node.one_or_many()).filter(|steps| !steps.is_empty());
    steps.or_else(|| node.expected("at least one command", report))
}
