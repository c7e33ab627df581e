//! Makes arrays and structs of a given type, and measures them.

use super::machine::{Exit, Flow, Machine};
use super::memory::{Cell, Object, Slot};
use super::value::{Cause, Id, Int, Place, Value};
use crate::input::code::ir::{Expr, Item, Key, Kind, Name, Type, Variable, Width};
use crate::input::code::{limits, program::Language};

/// A longer array is a frame buffer, whose content is not followed.
pub(crate) const MAX_ELEMENTS: usize = 320 * 480 * 2;
const POINTER_BYTES: usize = 4;

impl<'p> Machine<'p> {
    pub(crate) fn slot(&self, ty: &Type) -> Slot {
        match self.program.resolve(ty) {
            Type::Int(width) => Slot::Int(*width),
            Type::Float => Slot::Float,
            Type::Pointer(_) if self.is(Language::C) => Slot::Pointer,
            _ => Slot::Any,
        }
    }

    pub(crate) fn first_value(&mut self, variable: &'p Variable, is_zero: bool) -> Flow {
        match &variable.value {
            Some(value) => self.typed(&variable.ty, value),
            None => self.blank(&variable.ty, (!is_zero).then_some(&variable.name)),
        }
    }

    pub(crate) fn nested<T>(&mut self, body: impl FnOnce(&mut Self) -> Flow<T>) -> Flow<T> {
        self.spend(1)?;
        self.nesting += 1;
        let is_too_deep = self.nesting > 20 * limits::DEPTH;
        let flow = if is_too_deep {
            Err(Exit::Limit("the code nests too deeply"))
        } else {
            body(self)
        };
        self.nesting -= 1;
        flow
    }

    /// A value of that type that is all zeros, or else unknown under the name `unknown`.
    pub(crate) fn blank(&mut self, ty: &'p Type, unknown: Option<&Name>) -> Flow {
        self.nested(|this| {
            Ok(match (this.program.resolve(ty), unknown) {
                (Type::Array(element, Some(size)), _) => match this.eval(size)?.as_count() {
                    Some(size @ ..=MAX_ELEMENTS) => {
                        let mut cells = Vec::new();
                        this.pad(&mut cells, element, size, unknown)?;
                        this.memory.list(cells)
                    }
                    _ => Value::UNKNOWN,
                },
                (Type::Named(class), _) if this.program.classes.contains_key(class) => {
                    Value::Record(this.record(class, unknown.is_none())?)
                }
                (_, Some(name)) => Value::unknown(name, Cause::RunTime),
                (Type::Int(width), _) => Value::Int(Int::new(0, *width)),
                (Type::Float, _) => Value::Float(0.0),
                (Type::Pointer(_), _) => Value::Null,
                (Type::Array(..), _) if this.is(Language::Go) => Value::Null,
                (Type::Any, _) if this.is(Language::Go) => Value::int(0),
                _ => Value::UNKNOWN,
            })
        })
    }

    fn pad(
        &mut self,
        cells: &mut Vec<Cell>,
        element: &'p Type,
        size: usize,
        unknown: Option<&Name>,
    ) -> Flow<()> {
        while cells.len() < size {
            let cell = Cell::new(self.blank(element, unknown)?, self.slot(element));
            let is_shared = !cell.value.refers_to_memory();
            let count = if is_shared { size - cells.len() } else { 1 };
            cells.extend(std::iter::repeat_n(cell, count));
        }
        Ok(())
    }

    /// A new object of a class. Fields without a default are zero or unknown.
    pub(crate) fn record(&mut self, class: &Name, is_zero: bool) -> Flow<Id> {
        let (program, mut object) = (self.program, Object::default());
        let outer = self.frame.owner.replace(class.clone());
        let lineage = program.lineage(class);
        for class in lineage.iter().filter_map(|name| program.classes.get(name)) {
            object.is_vague |= class.is_union;
            for field in &class.fields {
                let value = self.first_value(field, is_zero)?;
                object.cells.push(Cell::new(value, self.slot(&field.ty)));
                object.names.push(field.name.clone());
            }
        }
        self.frame.owner = outer;
        object.class = Some(class.clone());
        Ok(self.memory.add(object).id)
    }

    /// The value of `expr` as one of type `ty`.
    pub(crate) fn typed(&mut self, ty: &'p Type, expr: &'p Expr) -> Flow {
        let ty = self.program.resolve(ty);
        let Kind::List(items) = &expr.kind else {
            let value = self.eval(expr)?;
            return Ok(self.cast(ty, value));
        };
        if matches!(ty, Type::Any | Type::Pointer(_) | Type::Reference) && !self.is(Language::Go) {
            return self.eval(expr);
        }
        let value = self.fill(ty, &mut &items[..])?;
        if let Value::List(start, _) = value {
            self.memory.change(start.id).at = expr.at;
        }
        Ok(value)
    }

    pub(crate) fn cast(&mut self, ty: &Type, value: Value) -> Value {
        match (self.program.resolve(ty), &value) {
            // Reading words as bytes would need the processor's byte order.
            (Type::Pointer(target), Value::List(start, _) | Value::Pointer(start))
                if self.is(Language::C) =>
            {
                let (Some(bits), Some(cell)) = (self.slot(target).bits(), self.memory.cell(*start))
                else {
                    return Value::Pointer(*start);
                };
                let fields = cell
                    .value
                    .as_record()
                    .map(|id| &self.memory.object(id).cells[..]);
                match fields {
                    Some([only]) if matches!(only.value, Value::List(..)) => {
                        self.cast(ty, only.value.clone())
                    }
                    _ if cell.slot.bits().is_some_and(|old| old != bits) => Value::UNKNOWN,
                    _ if cell.value.refers_to_memory() => Value::UNKNOWN,
                    _ => Value::Pointer(*start),
                }
            }
            (Type::Named(_), Value::Record(_)) | (Type::Array(_, Some(_)), Value::List(..)) => {
                self.copy(&value, 0)
            }
            _ => Cell::new(value, self.slot(ty)).value,
        }
    }

    /// Structs and arrays are copied when they are assigned.
    pub(crate) fn copy(&mut self, value: &Value, depth: usize) -> Value {
        let (Value::Record(id) | Value::List(Place { id, index: 0 }, _)) = *value else {
            return value.clone();
        };
        if depth > 8 || self.spend(1).is_err() {
            return Value::UNKNOWN;
        }
        let mut object = self.memory.object(id).clone();
        for cell in &mut object.cells {
            cell.value = self.copy(&cell.value, depth + 1);
        }
        let start = self.memory.add(object);
        match value {
            Value::List(_, length) => Value::List(start, *length),
            _ => Value::Record(start.id),
        }
    }

    /// Takes as many of `items` as a value of type `ty` holds.
    fn fill(&mut self, ty: &'p Type, items: &mut &'p [Item]) -> Flow {
        let program = self.program;
        let has_spread = items.iter().any(|item| matches!(item.key, Key::Spread));
        self.nested(|this| match program.resolve(ty) {
            ty if has_spread => {
                let list = this.untyped(std::mem::take(items))?;
                let (Type::Array(element, None), Some(all)) = (ty, this.elements(&list)) else {
                    return Ok(Value::UNKNOWN);
                };
                let slot = this.slot(element);
                Ok(this
                    .memory
                    .list(all.into_iter().map(|value| Cell::new(value, slot))))
            }
            Type::Array(element, size) => {
                let size = match size {
                    Some(size) => this.eval(size)?.as_count(),
                    None => None,
                };
                let (mut cells, mut index) = (Vec::new(), 0);
                while let Some(item) = items.first() {
                    match &item.key {
                        Key::Index(key) => index = this.eval(key)?.as_count().unwrap_or(usize::MAX),
                        Key::Name(_) if this.is(Language::Go) => index = usize::MAX,
                        _ if size.is_some_and(|it| index >= it) => break,
                        _ => {}
                    }
                    if index.max(size.unwrap_or(0)) > MAX_ELEMENTS {
                        *items = &[];
                        return Ok(Value::UNKNOWN);
                    }
                    let cell = this.next_cell(element, items)?;
                    this.pad(&mut cells, element, index, None)?;
                    cells.splice(index..cells.len().min(index + 1), [cell]);
                    index += 1;
                }
                let size = size.unwrap_or(0).min(MAX_ELEMENTS);
                this.pad(&mut cells, element, size, None)?;
                Ok(this.memory.list(cells))
            }
            Type::Named(class) if program.classes.contains_key(class) => {
                let fields = &program.classes[class].fields;
                let (id, mut index) = (this.record(class, !this.is(Language::Rust))?, 0);
                while let Some(item) = items.first() {
                    match &item.key {
                        Key::Name(name) => {
                            let position = fields.iter().position(|field| field.name == *name);
                            index = position.unwrap_or(usize::MAX);
                        }
                        _ if index >= fields.len() => break,
                        _ => {}
                    }
                    let cell =
                        this.next_cell(fields.get(index).map_or(&Type::Any, |it| &it.ty), items)?;
                    this.memory.store(Place { id, index }, cell.value);
                    index = index.saturating_add(1);
                }
                Ok(Value::Record(id))
            }
            Type::Int(_) | Type::Float => match items.first() {
                Some(_) => Ok(this.next_cell(ty, items)?.value),
                None => this.blank(ty, None),
            },
            Type::Pointer(target) => this.fill(target, items),
            _ => this.untyped(std::mem::take(items)),
        })
    }

    /// C lets the braces around an inner array or struct be left out.
    fn next_cell(&mut self, ty: &'p Type, items: &mut &'p [Item]) -> Flow<Cell> {
        let (all, ty) = (*items, self.program.resolve(ty));
        let is_group = matches!(ty, Type::Array(_, Some(_)))
            || matches!(ty, Type::Named(it) if self.program.classes.contains_key(it));
        let is_number = match &all[0].value.kind {
            Kind::Name(name) => self
                .program
                .globals_named(name)
                .any(|it| self.slot(&it.ty).bits().is_some()),
            kind => matches!(kind, Kind::Int(..) | Kind::Binary(..)),
        };
        let mut value = Value::UNKNOWN;
        if is_group && is_number && self.is(Language::C) && matches!(all[0].key, Key::None) {
            value = self.fill(ty, items)?;
        }
        if items.len() == all.len() {
            *items = &all[1..];
            value = self.typed(ty, &all[0].value)?;
        }
        Ok(Cell::new(value, self.slot(ty)))
    }

    /// A list, or a record if the items have names.
    pub(crate) fn untyped(&mut self, items: &'p [Item]) -> Flow {
        let (mut values, mut names) = (Vec::new(), Vec::new());
        for item in items {
            let value = self.eval(&item.value)?;
            match &item.key {
                Key::Spread => match self.elements(&value) {
                    Some(elements) => values.extend(elements),
                    None => return Ok(value.blurred()),
                },
                Key::Index(_) => return Ok(Value::UNKNOWN),
                Key::Name(name) => {
                    names.push(name.clone());
                    values.push(value);
                }
                Key::None => values.push(value),
            }
        }
        if names.is_empty() {
            return Ok(self.list(values));
        }
        let mut object = Object::of(values.into_iter().map(Cell::from));
        (object.is_vague, object.names) = (names.len() != object.cells.len(), names);
        Ok(Value::Record(self.memory.add(object).id))
    }

    pub(crate) fn size_of_type(&mut self, ty: &'p Type) -> Flow {
        // The grammar cannot tell a variable from a type, nor `table[0]` from an array type.
        let name = match ty {
            Type::Array(element, _) => &**element,
            other => other,
        };
        let variable = match name {
            Type::Named(name) => self.variable(name)?.and_then(|it| it.place()),
            _ => None,
        };
        let cell = match (variable.and_then(|it| self.memory.cell(it)), ty) {
            (Some(cell), Type::Array(..)) if cell.value.start().is_some() => cell
                .value
                .start()
                .and_then(|start| self.memory.cell(start))
                .cloned(),
            (Some(cell), _) => Some(cell.clone()),
            (None, _) => Some(Cell::new(self.blank(ty, None)?, self.slot(ty))),
        };
        Ok(cell.map_or(Value::UNKNOWN, |it| self.size_of(&it)))
    }

    pub(crate) fn size_of(&self, cell: &Cell) -> Value {
        let size = self.layout(cell, 0).map(|(size, _)| size as i64);
        size.map_or(cell.value.blurred(), |it| {
            Value::Int(Int::new(it, Width::new(32, false)))
        })
    }

    /// The size and the alignment in bytes.
    fn layout(&self, cell: &Cell, depth: usize) -> Option<(usize, usize)> {
        let bytes = match (cell.slot, &cell.value) {
            _ if depth > 4 => return None,
            (Slot::Int(width), _) | (_, &Value::Int(Int { width, .. })) => {
                usize::from(if width.bits == 0 { 32 } else { width.bits }).div_ceil(8)
            }
            (Slot::Pointer | Slot::Float, _) | (_, Value::Pointer(_) | Value::Null) => {
                POINTER_BYTES
            }
            (_, Value::List(start, _)) => {
                let length = self.length(&cell.value)?;
                let first = self.memory.cell(*start);
                let (size, align) = first.map_or(Some((1, 1)), |it| self.layout(it, depth + 1))?;
                return Some((size.checked_mul(length)?, align));
            }
            (_, Value::Record(id)) if !self.memory.object(*id).is_vague => {
                let (mut end, mut widest) = (0_usize, 1);
                for field in self.memory.object(*id).cells.iter().take(32) {
                    let layout = self.layout(field, depth + 1);
                    let (size, align) = layout.unwrap_or((POINTER_BYTES, POINTER_BYTES));
                    end = end.next_multiple_of(align).checked_add(size)?;
                    widest = widest.max(align);
                }
                return Some((end.next_multiple_of(widest), widest));
            }
            _ => return None,
        };
        Some((bytes, bytes))
    }
}
