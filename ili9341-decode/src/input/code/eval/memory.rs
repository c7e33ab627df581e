//! The program's variables, arrays and structs, with a journal so that a branch can be undone.

use std::collections::BTreeMap;

use super::value::{Id, Place, Unknown, Value};
use crate::input::code::ir::{At, Name, Width};

/// The room that an object takes besides its cells, counted in cells.
const OVERHEAD: usize = 3;

/// What a cell does to the values that it is given.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Slot {
    Any,
    Int(Width),
    Float,
    /// An array that is put here loses its length.
    Pointer,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Cell {
    pub(super) value: Value,
    pub(super) slot: Slot,
}

impl Cell {
    pub(super) fn new(value: Value, slot: Slot) -> Self {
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
pub(super) struct Object {
    pub(super) cells: Vec<Cell>,
    /// The names of a record's cells.
    pub(super) names: Vec<Name>,
    pub(super) class: Option<Name>,
    /// The list in the source that it was made from.
    pub(super) at: At,
    /// Nothing is known of its content, as with a union or a frame buffer.
    pub(super) is_vague: bool,
    /// It outlives the branch that first used it, as a global does.
    is_lasting: bool,
    /// The trial whose journal has its earlier content.
    saved_in: u64,
}

impl Object {
    pub(super) fn of(cells: impl IntoIterator<Item = Cell>) -> Self {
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

pub(super) struct Mark(usize, Option<Trial>);

/// The objects that a branch changed, as it left them.
pub(super) type Changes = BTreeMap<Id, Object>;

pub(super) struct Memory {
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
    pub(super) size: usize,
    /// The cells that have been made or copied.
    pub(super) work: u64,
    /// How often a cell has changed.
    pub(super) changes: u64,
}

impl Memory {
    pub(super) fn new() -> Self {
        Self {
            objects: vec![Object {
                is_vague: true,
                ..Object::default()
            }],
            journal: Vec::new(),
            trial: None,
            trials: 0,
            makes_lasting: false,
            floor: 1,
            pinned: 1,
            size: 0,
            work: 0,
            changes: 0,
        }
    }

    pub(super) fn next_id(&self) -> Id {
        self.objects.len()
    }

    pub(super) fn add(&mut self, mut object: Object) -> Place {
        self.size += object.cells.len() + OVERHEAD;
        self.work += object.cells.len() as u64 / 2;
        object.is_lasting = self.makes_lasting;
        self.objects.push(object);
        Place {
            id: self.objects.len() - 1,
            index: 0,
        }
    }

    pub(super) fn list(&mut self, cells: impl IntoIterator<Item = impl Into<Cell>>) -> Value {
        let object = Object::of(cells.into_iter().map(Into::into));
        let length = object.cells.len();
        Value::List(self.add(object), length)
    }

    pub(super) fn object(&self, id: Id) -> &Object {
        self.objects.get(id).unwrap_or(&self.objects[0])
    }

    pub(super) fn cell(&self, place: Place) -> Option<&Cell> {
        let object = self.object(place.id);
        object.cells.get(place.index).filter(|_| !object.is_vague)
    }

    pub(super) fn load(&self, place: Place) -> Value {
        self.cell(place)
            .map_or(Value::UNKNOWN, |it| it.value.clone())
    }

    /// The object, after its content has gone into the journal.
    pub(super) fn change(&mut self, id: Id) -> &mut Object {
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

    pub(super) fn store(&mut self, place: Place, value: Value) {
        let Some(old) = self.cell(place) else { return };
        let cell = Cell::new(value, old.slot);
        self.changes += u64::from(cell != *old);
        if cell.value.refers_to_memory() && place.id < self.floor {
            self.pin();
        }
        self.change(place.id).cells[place.index] = cell;
    }

    pub(super) fn push(&mut self, id: Id, name: Option<Name>, value: Value) -> Place {
        self.pin();
        (self.size, self.changes) = (self.size + 1, self.changes + 1);
        let object = self.change(id);
        object.names.extend(name);
        object.cells.push(value.into());
        Place {
            id,
            index: object.cells.len() - 1,
        }
    }

    /// Forgets what an object holds.
    pub(super) fn blur(&mut self, id: Id) {
        for index in 0..self.object(id).cells.len() {
            self.work += 1;
            self.store(Place { id, index }, Value::UNKNOWN);
        }
    }

    /// Keeps every object that exists now.
    pub(super) fn pin(&mut self) {
        self.pinned = self.objects.len();
    }

    pub(super) fn enter_block(&mut self) -> Id {
        std::mem::replace(&mut self.floor, self.objects.len())
    }

    /// Frees the block's objects, unless its `result` or an older object may refer to them.
    pub(super) fn leave_block(&mut self, outer: Id, result: Option<&Value>) {
        let first = std::mem::replace(&mut self.floor, outer).max(self.pinned);
        if !result.is_some_and(Value::refers_to_memory) && first < self.objects.len() {
            let freed = self
                .objects
                .drain(first..)
                .map(|it| it.cells.len() + OVERHEAD);
            self.size = self.size.saturating_sub(freed.sum());
        }
    }

    /// While this is on, new objects last and changes cannot be undone. Gives the old setting.
    pub(super) fn make_lasting(&mut self, on: bool) -> bool {
        self.pin();
        std::mem::replace(&mut self.makes_lasting, on)
    }

    pub(super) fn is_in_trial(&self) -> bool {
        self.trial.is_some()
    }

    pub(super) fn begin(&mut self) -> Mark {
        self.trials += 1;
        let trial = Trial {
            number: self.trials,
            first_new: self.objects.len(),
        };
        Mark(self.journal.len(), self.trial.replace(trial))
    }

    pub(super) fn undo(&mut self, Mark(length, outer): Mark) -> Changes {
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
    pub(super) fn merge(&mut self, branches: &[&Changes], why: &Unknown) {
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
        let same_field = merged
            .names
            .get(index)
            .map(|name| other.names.iter().position(|it| it == name));
        let theirs = same_field
            .unwrap_or(Some(index))
            .and_then(|it| other.cells.get(it));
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
