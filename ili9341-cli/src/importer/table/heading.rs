//! Finds a table's columns by their headings.

use super::value::{self, Base};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Role {
    DataOrCommand,
    ReadStrobe,
    WriteStrobe,
    Hex,
    Address,
    /// The name of the register or command.
    Item,
    Field,
    /// Of the item or of the field, whichever no other column names.
    Name,
    Bits,
    Access,
    Reset,
    Doc,
}

const MOST_COLUMNS: usize = 100;

/// The first entry with one of a heading's words gives its role.
#[rustfmt::skip]
const ROLES: &[(Role, &[&str])] = &[
    (Role::DataOrCommand, &["dcx", "dc"]),
    (Role::ReadStrobe, &["rdx", "rd"]),
    (Role::WriteStrobe, &["wrx", "wr"]),
    (Role::Reset, &["reset", "default", "defaults", "por", "initial", "init", "poweron", "powerup"]),
    (Role::Address, &["address", "addr", "adr", "subaddress", "offset", "index", "pointer"]),
    (Role::Access, &["access", "type", "rw", "readwrite", "mode", "dir", "attribute", "attr"]),
    (Role::Item, &["command", "instruction"]),
    (Role::Doc, &["description", "descriptions", "function", "comment", "comments", "details", "meaning", "definition"]),
    (Role::Item, &["register", "registers", "reg"]),
    (Role::Field, &["field", "fields", "bitfield", "bitname", "variable", "parameter"]),
    (Role::Name, &["name", "symbol", "mnemonic", "acronym", "label"]),
    (Role::Bits, &["bit", "bits", "position", "pos"]),
    (Role::Hex, &["hex", "code", "opcode"]),
];

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Shape {
    /// A column for each bit, and one for the D/CX pin.
    Commands,
    /// A column for each bit.
    Registers,
    /// A row for each field.
    Fields,
    Other,
}

pub(super) struct Heading {
    pub(super) line: usize,
    pub(super) shape: Shape,
    /// The column of each bit, from the highest.
    pub(super) bit_columns: Vec<usize>,
    columns: Vec<Column>,
}

struct Column {
    at: usize,
    role: Role,
    base: Option<Base>,
}

impl Heading {
    /// That of a table which is not read.
    pub(super) fn unknown(line: usize) -> Self {
        Self {
            line,
            shape: Shape::Other,
            bit_columns: Vec::new(),
            columns: Vec::new(),
        }
    }

    /// `above` is the row before, which has the other headings if this one only numbers the bits.
    pub(super) fn read(line: usize, cells: &[String], above: &[String]) -> Option<Self> {
        if cells.iter().filter(|cell| !cell.is_empty()).count() > MOST_COLUMNS {
            return None;
        }
        // The numbers over a drawing of one register.
        if cells.len() >= 8
            && cells
                .iter()
                .take(8)
                .all(|cell| cell.parse::<u8>().is_ok_and(|bit| bit > 1))
        {
            return Some(Self::unknown(line));
        }
        let bit_columns = bit_columns(cells);
        let others = |cells| outside(cells, &bit_columns);
        // `D17-8` heads the bus's upper lines, but `7:4` is a field's place.
        let is_range =
            |cell: &str| value::bit_range(cell).is_some() && !cell.starts_with(['D', 'd']);
        if others(cells).any(|(_, cell)| value::is_number(cell) || is_range(cell)) {
            return None;
        }
        let mut columns: Vec<_> = others(cells).filter_map(Column::read).collect();
        if !bit_columns.is_empty() && !others(above).any(|(_, cell)| value::is_number(cell)) {
            let is_open = |at: usize| cells.get(at).is_none_or(String::is_empty);
            let upper = others(above).filter(|&(at, _)| is_open(at));
            columns.extend(upper.filter_map(Column::read));
        }
        let mut heading = Self {
            line,
            shape: Shape::Other,
            bit_columns,
            columns,
        };
        heading.shape = heading.find_shape(cells)?;
        heading.settle_roles();
        Some(heading)
    }

    fn find_shape(&self, cells: &[String]) -> Option<Shape> {
        let has = |roles: &[Role]| roles.iter().any(|&role| self.column(role).is_some());
        if self.bit_columns.is_empty() {
            let is_named = has(&[Role::Field, Role::Name]);
            if has(&[Role::Bits]) && is_named {
                return Some(Shape::Fields);
            }
            let filled = cells.iter().filter(|cell| !cell.is_empty()).count();
            (self.columns.len() >= 3 && self.columns.len() + 1 >= filled).then_some(Shape::Other)
        } else if has(&[Role::DataOrCommand]) {
            Some(Shape::Commands)
        } else if has(&[Role::Address, Role::Item, Role::Hex]) {
            Some(Shape::Registers)
        } else {
            // Cells such as `D7` may be a row's own bits, but bare numbers cannot.
            value::is_number(&cells[self.bit_columns[0]]).then_some(Shape::Other)
        }
    }

    /// Settles the headings whose meaning depends on the others.
    fn settle_roles(&mut self) {
        if self.shape == Shape::Fields {
            let names = self
                .columns
                .iter()
                .filter(|column| column.role == Role::Name);
            if self.column(Role::Field).is_some() || names.count() > 1 {
                self.fill(Role::Item, Role::Name);
            }
            self.fill(Role::Field, Role::Name);
        } else {
            self.fill(Role::Item, Role::Name);
            self.fill(Role::Item, Role::Doc);
        }
        if self.shape == Shape::Commands {
            self.fill(Role::Hex, Role::Address);
        } else {
            self.fill(Role::Address, Role::Hex);
            self.fill(Role::Access, Role::WriteStrobe);
        }
        // `Register` beside `Register name` holds the address.
        if self
            .columns
            .iter()
            .filter(|column| column.role == Role::Item)
            .count()
            > 1
        {
            self.fill(Role::Address, Role::Item);
        }
    }

    /// If no column has the role `missing`, gives it to the first with the role `spare`.
    fn fill(&mut self, missing: Role, spare: Role) {
        if self.column(missing).is_none()
            && let Some(column) = self.columns.iter_mut().find(|column| column.role == spare)
        {
            column.role = missing;
        }
    }

    pub(super) fn column(&self, role: Role) -> Option<usize> {
        let column = self.columns.iter().find(|column| column.role == role);
        column.map(|column| column.at)
    }

    pub(super) fn has_role(&self, at: usize) -> bool {
        self.bit_columns.contains(&at) || self.columns.iter().any(|column| column.at == at)
    }

    /// The base that the heading gives for its column's numbers.
    pub(super) fn base(&self, role: Role) -> Option<Base> {
        self.columns.iter().find(|column| column.role == role)?.base
    }
}

fn outside<'a>(
    cells: &'a [String],
    bit_columns: &[usize],
) -> impl Iterator<Item = (usize, &'a str)> {
    let cells = cells.iter().map(String::as_str).enumerate();
    cells.filter(|(at, cell)| !cell.is_empty() && !bit_columns.contains(at))
}

impl Column {
    fn read((at, heading): (usize, &str)) -> Option<Self> {
        const MOST_WORDS: usize = 5;
        let text = heading.to_lowercase().replace(['/', '-'], "");
        let text = text
            .replace("bit name", "bitname")
            .replace("power on", "poweron");
        let words = text.split(|character: char| !character.is_alphabetic());
        let words: Vec<_> = words.filter(|word| !word.is_empty()).collect();
        let has = |known: &[&str]| words.iter().any(|word| known.contains(word));
        let &(role, _) = ROLES.iter().find(|(_, known)| has(known))?;
        let base = if has(&["hex", "hexadecimal", "h"]) {
            Some(Base::Hex)
        } else if has(&["bin", "binary"]) {
            Some(Base::Binary)
        } else {
            has(&["dec", "decimal"]).then_some(Base::Decimal)
        };
        (words.len() <= MOST_WORDS).then_some(Self { at, role, base })
    }
}

/// The columns that count down to bit 0, or up from it, over a whole number of bytes.
fn bit_columns(cells: &[String]) -> Vec<usize> {
    let numbers: Vec<_> = cells.iter().map(|cell| bit_number(cell)).collect();
    let Some(zero) = numbers.iter().position(|&number| number == Some(0)) else {
        return Vec::new();
    };
    let run = |columns: &mut dyn Iterator<Item = usize>| {
        let counted = columns
            .zip(0..64)
            .take_while(|&(at, bit)| numbers[at] == Some(bit));
        let mut run: Vec<_> = counted.map(|(at, _)| at).collect();
        run.reverse();
        Some(run).filter(|run| run.len() % 8 == 0)
    };
    let falling = run(&mut (0..=zero).rev());
    falling
        .or_else(|| run(&mut (zero..cells.len())))
        .unwrap_or_default()
}

/// The number in `7`, `D7`, `DB7`, `Bit 7` or `BIT 7 (MSB)`.
fn bit_number(heading: &str) -> Option<u32> {
    let mut text = heading.to_lowercase().replace("msb", "").replace("lsb", "");
    text.retain(char::is_alphanumeric);
    let digits = text.trim_start_matches(char::is_alphabetic);
    let prefix = &text[..text.len() - digits.len()];
    let is_bit = ["", "d", "db", "b", "bit"].contains(&prefix);
    digits.parse().ok().filter(|_| is_bit)
}
