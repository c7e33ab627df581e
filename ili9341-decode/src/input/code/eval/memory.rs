//! The program's variables, arrays and structs, with a journal so that a branch can be undone.

use std::collections::BTreeMap;

use super::value::{Id, Place, Unknown, Value};
use crate::input::code::ir::{At, Name, Width};

/// The room that an object takes besides its cells, counted in cells.
const OVERHEAD: usize = 3;

/// What a cell does to the values that it is given.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Slot {
    Any,
    Int(Width),
    Float,
    /// An array that is put here loses its length.
    Pointer,
}

impl Slot {
    /// What keeps the type of a number, and takes anything else as it is.
    pub(crate) fn of(value: &Value) -> Self {
        match value {
            Value::Int(int) => Self::Int(int.width),
            _ => Self::Any,
        }
    }

    pub(crate) fn bits(self) -> Option<u8> {
        match self {
            Self::Int(width) => Some(width.bits),
            _ => None,
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Cell {
    pub(crate) value: Value,
    pub(crate) slot: Slot,
}

impl Cell {
    pub(crate) fn new(value: Value, slot: Slot) -> Self {
        let value = match (slot, value) {
            (Slot::Int(width), value) => value.convert(width),
            (Slot::Float, Value::Int(int)) => Value::Float(int.value as f64),
            (Slot::Pointer, Value::List(start, _)) => Value::Pointer(start),
            (Slot::Pointer, Value::Int(int)) if int.value == 0 => Value::Null,
            (Slot::Pointer, Value::Int(_)) => Value::UNKNOWN,
            (_, value) => value,
        };
        Self { value, slot }
    }
}

impl From<Value> for Cell {
    fn from(value: Value) -> Self {
        Self::new(value, Slot::Any)
    }
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Object {
    pub(crate) cells: Vec<Cell>,
    /// The names of a record's cells.
    pub(crate) names: Vec<Name>,
    pub(crate) class: Option<Name>,
    /// The list in the source that it was made from.
    pub(crate) at: At,
    /// Nothing is known of its content, as with a union or a frame buffer.
    pub(crate) is_vague: bool,
    /// It outlives the branch that first used it, as a global does.
    is_lasting: bool,
    /// The trial whose journal has its earlier content.
    saved_in: u64,
}

impl Object {
    pub(crate) fn of(cells: impl IntoIterator<Item = Cell>) -> Self {
        let cells = cells.into_iter().collect();
        Self {
            cells,
            ..Self::default()
        }
    }
}

#[derive(Clone, Copy)]
struct Trial {
    number: u64,
    /// Younger objects need no journal.
    first_new: Id,
}

pub(crate) struct Mark(usize, Option<Trial>);

/// The objects that a branch changed, as it left them.
pub(crate) type Changes = BTreeMap<Id, Object>;

#[derive(Default)]
pub(crate) struct Memory {
    /// The first is vague, and stands for any that is gone.
    objects: Vec<Object>,
    journal: Vec<(Id, Object)>,
    trial: Option<Trial>,
    trials: u64,
    makes_lasting: bool,
    /// The first object of the innermost block.
    floor: Id,
    /// Objects before this one may be referred to from outside their block.
    pinned: Id,
    /// The cells in use.
    pub(crate) size: usize,
    /// The cells that have been made or copied.
    pub(crate) work: u64,
    /// How often a cell has changed.
    pub(crate) changes: u64,
}

impl Memory {
    pub(crate) fn new() -> Self {
        let mut memory = Self::default();
        memory.objects.push(Object::default());
        (memory.objects[0].is_vague, memory.floor, memory.pinned) = (true, 1, 1);
        memory
    }

    pub(crate) fn next_id(&self) -> Id {
        self.objects.len()
    }

    pub(crate) fn add(&mut self, mut object: Object) -> Place {
        self.size += object.cells.len() + OVERHEAD;
        self.work += object.cells.len() as u64 / 2;
        object.is_lasting = self.makes_lasting;
        self.objects.push(object);
        let id = self.objects.len() - 1;
        Place { id, index: 0 }
    }

    pub(crate) fn list(&mut self, cells: impl IntoIterator<Item = impl Into<Cell>>) -> Value {
        let object = Object::of(cells.into_iter().map(Into::into));
        let length = object.cells.len();
        Value::List(self.add(object), length)
    }

    pub(crate) fn object(&self, id: Id) -> &Object {
        self.objects.get(id).unwrap_or(&self.objects[0])
    }

    pub(crate) fn values(&self, id: Id) -> impl Iterator<Item = Value> {
        self.object(id).cells.iter().map(|cell| cell.value.clone())
    }

    pub(crate) fn cell(&self, place: Place) -> Option<&Cell> {
        let object = self.object(place.id);
        object.cells.get(place.index).filter(|_| !object.is_vague)
    }

    pub(crate) fn load(&self, place: Place) -> Value {
        self.cell(place)
            .map_or(Value::UNKNOWN, |it| it.value.clone())
    }

    /// The object, after its content has gone into the journal.
    pub(crate) fn change(&mut self, id: Id) -> &mut Object {
        let id = if id < self.objects.len() { id } else { 0 };
        let object = &mut self.objects[id];
        if let Some(trial) = self.trial.filter(|_| !self.makes_lasting)
            && (id < trial.first_new || object.is_lasting)
            && object.saved_in != trial.number
        {
            self.work += object.cells.len() as u64;
            self.size += object.cells.len() + OVERHEAD;
            self.journal.push((id, object.clone()));
            object.saved_in = trial.number;
        }
        object
    }

    pub(crate) fn store(&mut self, place: Place, value: Value) {
        let Some(old) = self.cell(place) else { return };
        let cell = Cell::new(value, old.slot);
        self.changes += u64::from(cell != *old);
        if cell.value.refers_to_memory() && place.id < self.floor {
            self.pin();
        }
        self.change(place.id).cells[place.index] = cell;
    }

    pub(crate) fn push(&mut self, id: Id, name: Option<Name>, value: Value) -> Place {
        self.pin();
        (self.size, self.changes) = (self.size + 1, self.changes + 1);
        let object = self.change(id);
        object.names.extend(name);
        object.cells.push(value.into());
        let index = object.cells.len() - 1;
        Place { id, index }
    }

    /// Forgets what an object holds.
    pub(crate) fn blur(&mut self, id: Id) {
        for index in 0..self.object(id).cells.len() {
            self.work += 1;
            self.store(Place { id, index }, Value::UNKNOWN);
        }
    }

    /// Keeps every object that exists now.
    pub(crate) fn pin(&mut self) {
        self.pinned = self.objects.len();
    }

    pub(crate) fn enter_block(&mut self) -> Id {
        std::mem::replace(&mut self.floor, self.objects.len())
    }

    /// Frees the block's objects, unless its `result` or an older object may refer to them.
    pub(crate) fn leave_block(&mut self, outer: Id, result: Option<&Value>) {
        let first = std::mem::replace(&mut self.floor, outer).max(self.pinned);
        if !result.is_some_and(Value::refers_to_memory) && first < self.objects.len() {
            for freed in self.objects.drain(first..) {
                self.size = self.size.saturating_sub(freed.cells.len() + OVERHEAD);
            }
        }
    }

    /// While this is on, new objects last and changes cannot be undone. Gives the old setting.
    pub(crate) fn make_lasting(&mut self, on: bool) -> bool {
        self.pin();
        std::mem::replace(&mut self.makes_lasting, on)
    }

    pub(crate) fn is_in_trial(&self) -> bool {
        self.trial.is_some()
    }

    pub(crate) fn begin(&mut self) -> Mark {
        self.trials += 1;
        let trial = Trial {
            number: self.trials,
            first_new: self.objects.len(),
        };
        Mark(self.journal.len(), self.trial.replace(trial))
    }

    pub(crate) fn undo(&mut self, Mark(length, outer): Mark) -> Changes {
        self.trial = outer;
        let mut changes = Changes::new();
        for (id, old) in self.journal.drain(length..).rev() {
            self.size = self.size.saturating_sub(old.cells.len() + OVERHEAD);
            if let Some(object) = self.objects.get_mut(id) {
                changes.entry(id).or_insert(std::mem::replace(object, old));
            }
        }
        changes
    }

    /// Keeps what all `branches` agree on. The rest is unknown, for this reason.
    pub(crate) fn merge(&mut self, branches: &[&Changes], why: &Unknown) {
        let mut ids: Vec<Id> = branches.iter().flat_map(|it| it.keys().copied()).collect();
        ids.sort_unstable();
        ids.dedup();
        for id in ids {
            let mut versions = branches
                .iter()
                .map(|it| it.get(&id).unwrap_or(self.object(id)));
            let Some(mut merged) = versions.next().cloned() else {
                return;
            };
            versions.for_each(|other| merge_into(&mut merged, other, why));
            self.work += (merged.cells.len() * branches.len()) as u64;
            self.changes += u64::from(merged.cells != self.object(id).cells);
            let object = self.change(id);
            (object.cells, object.names, object.is_vague) =
                (merged.cells, merged.names, merged.is_vague);
        }
    }
}

fn merge_into(merged: &mut Object, other: &Object, why: &Unknown) {
    let unknown = || Value::Unknown(why.clone());
    let is_list = merged.names.is_empty() && other.names.is_empty();
    merged.is_vague |= other.is_vague || is_list && merged.cells.len() != other.cells.len();
    for (index, cell) in merged.cells.iter_mut().enumerate() {
        let position = match merged.names.get(index) {
            Some(name) => other.names.iter().position(|theirs| theirs == name),
            None => Some(index),
        };
        let theirs = position.and_then(|position| other.cells.get(position));
        if theirs != Some(cell) && !matches!(cell.value, Value::Unknown(_)) {
            cell.value = unknown();
        }
    }
    for name in &other.names {
        if !merged.names.contains(name) {
            merged.names.push(name.clone());
            merged.cells.push(unknown().into());
        }
    }
}
