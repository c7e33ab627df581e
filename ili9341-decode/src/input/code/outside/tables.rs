//! Tables whose loops are not at hand.

use crate::Guess;
use crate::input::code::eval::{Call, Machine, Value};
use crate::input::code::ir::{At, Storage};
use crate::input::code::table::{self, Element, Item, Reading};
use crate::input::code::trace::Topic;
use crate::input::text::quote;

impl<'p> Machine<'p> {
    /// Reads a table that is passed to a function which is not at hand.
    pub(crate) fn send_table(&mut self, call: &Call<'p>) -> bool {
        let already_read = self.tables_read.clone();
        for (index, argument) in call.arguments.iter().enumerate() {
            let Element::List(elements) = self.snapshot(&argument.value, 0) else {
                continue;
            };
            let next = call.arguments.get(index + 1);
            let count = next.and_then(|it| it.value.as_count().filter(|_| it.parameter.is_none()));
            let is_part = count.is_some_and(|count| count < elements.len());
            let name = argument.expr.label().map_or("", |label| label);
            self.used += 200 * elements.len() as u64;
            if !is_part && self.send_elements(call.at, name, &elements, 2) {
                return true;
            }
        }
        // A table that is only handed on, as within a driver's descriptor, has not been walked.
        self.tables_read = already_read;
        false
    }

    /// Whether the elements look like a table of at least `fewest` commands.
    pub(crate) fn send_elements(
        &mut self,
        at: At,
        name: &str,
        elements: &[Element],
        fewest: usize,
    ) -> bool {
        let name_or_none = Some(name).filter(|name| !name.is_empty());
        let title = name_or_none.map_or("the table".into(), quote);
        let (reading, watcher) = (table::read(name, elements, self.chip, fewest), self.bus());
        let Reading { format, items } = match reading {
            Some(Ok(reading)) => reading,
            Some(Err(cause)) => {
                watcher.remark(at, Topic::Unreadable, format!("{title} {cause}"));
                return true;
            }
            None => return false,
        };
        watcher.remark(at, Topic::Table, format!("{title} is read as {format}"));
        let name = name_or_none.unwrap_or(&title);
        let guess = Guess::new(name, "is a table of commands", "fits one format");
        watcher.guess(guess.on_line(watcher.line_of(at)));
        for item in items {
            match item {
                Item::Command(opcode) => watcher.opcode(at, &opcode.to_value()),
                Item::Parameter(byte) => {
                    watcher.parameter(byte.at().unwrap_or(at), &byte.to_value())
                }
                Item::Pause(at, Some(pause)) => watcher.pause(at, pause),
                Item::Pause(at, None) => {
                    let fault = "this record asks for a pause whose length is in the loop that sends the table";
                    watcher.remark(at, Topic::Unreadable, fault);
                }
            }
        }
        true
    }

    /// A value as the reader of tables takes it.
    pub(crate) fn snapshot(&mut self, value: &Value, depth: usize) -> Element {
        match value {
            _ if depth > 3 || self.spend(1).is_err() => Element::Other,
            Value::Int(int) => {
                let name = int.name.as_deref().unwrap_or_default();
                let global = self.program.globals_named(name).next();
                match global.map(|global| global.storage) {
                    Some(Storage::Enum(family)) => Element::Number(int.clone(), Some(family)),
                    _ => Element::Number(int.clone(), None),
                }
            }
            Value::Unknown(unknown) => Element::Unknown(unknown.clone()),
            Value::Null => Element::List(Vec::new()),
            Value::Record(id) => {
                let object = self.memory.object(*id).clone();
                let cells = object.cells.iter();
                let values = cells.map(|cell| self.snapshot(&cell.value, depth + 1));
                Element::Record(object.names.iter().cloned().zip(values).collect())
            }
            _ => match self.elements(value).filter(|all| all.len() <= 8192) {
                Some(all) => {
                    Element::List(all.iter().map(|it| self.snapshot(it, depth + 1)).collect())
                }
                None => Element::Other,
            },
        }
    }
}
