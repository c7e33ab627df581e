//! A datasheet's table: a grid with a column for each bit, or a list with a row for each field.

mod commands;
mod fields;
mod grid;
mod heading;
mod registers;
mod sheet;
mod value;

use std::rc::Rc;

use self::{
    heading::{Heading, Role, Shape},
    sheet::Record,
    value::Base,
};
use crate::{
    Problem,
    draft::{Access, Draft, Item},
    text::quoted,
};

const MOST_LINES: usize = 50_000;

/// `None` if no row looks like a table's headings.
pub(crate) fn read(text: &str) -> Option<Result<Draft, Problem>> {
    if text.lines().count() > MOST_LINES {
        return Some(Err(Problem::of_file(format!(
            "a table has at most {MOST_LINES} lines"
        ))));
    }
    let readings =
        sheet::readings(text).map(|records| (sheet::check_quotes(&records), lines(records)));
    let is_usable = |line: &Line| line.shape() != Shape::Other;
    let (quotes, mut lines) = readings
        .into_iter()
        .find(|(_, lines)| lines.iter().any(is_usable))?;
    if let Err(problem) = quotes {
        return Some(Err(problem));
    }
    find_bases(&mut lines);

    let mut draft = Draft::default();
    let of_shape = |shape| lines.iter().filter(move |line| line.shape() == shape);
    commands::read(of_shape(Shape::Commands), &mut draft);
    registers::read(of_shape(Shape::Registers), &mut draft);
    fields::read(&lines, &mut draft);
    let others = of_shape(Shape::Other).filter(|line| line.filled().count() > 1);
    let mut others: Vec<_> = others
        .filter_map(|line| Some(line.heading.as_ref()?.line))
        .collect();
    others.dedup();
    for line in others {
        draft.leave_out(line, "a table that names no register's bits");
    }
    Some(Ok(draft))
}

/// A row of the file, with the headings above it.
struct Line {
    number: usize,
    cells: Vec<String>,
    heading: Option<Rc<Heading>>,
    /// The base of the addresses and of the reset values that do not state one.
    address_base: Option<Base>,
    reset_base: Option<Base>,
}

/// Every row that is not empty, a heading or a page's footer.
fn lines(records: Vec<Record>) -> Vec<Line> {
    let (mut lines, mut heading) = (Vec::<Line>::new(), None);
    let mut above = Vec::new();
    for Record { line, cells, .. } in records {
        let found = Heading::read(line, &cells, &above);
        above.clone_from(&cells);
        if let Some(found) = found {
            heading = Some(Rc::new(found));
            continue;
        }
        let line = Line {
            number: line,
            cells,
            heading: heading.clone(),
            address_base: heading
                .as_ref()
                .and_then(|heading| heading.base(Role::Address)),
            reset_base: heading
                .as_ref()
                .and_then(|heading| heading.base(Role::Reset)),
        };
        // Without headings that are known, the rows below would pass for more of the last table.
        let text = line.text();
        if line.filled().count() == 1 && value::is_caption(&text) && value::title(&text).is_none() {
            heading = Some(Rc::new(Heading::unknown(line.number)));
        }
        if line.filled().next().is_some() && !line.is_footer() {
            lines.push(line);
        }
    }
    lines
}

/// One `1A` in a column shows that its `10` is hex too. So does an address of `01`.
fn find_bases(lines: &mut [Line]) {
    let is_padded = |text: &str| text.len() == 2 && text.starts_with('0');
    let mut addresses = lines.iter().map(|line| line.get(Role::Address));
    let mut resets = lines.iter().map(|line| line.get(Role::Reset));
    let hex_addresses = addresses.any(|text| value::is_bare_hex(text) || is_padded(text));
    let hex_resets = resets.any(value::is_bare_hex);
    for line in lines {
        line.address_base = line.address_base.or(hex_addresses.then_some(Base::Hex));
        line.reset_base = line.reset_base.or(hex_resets.then_some(Base::Hex));
    }
}

impl Line {
    fn shape(&self) -> Shape {
        self.heading
            .as_ref()
            .map_or(Shape::Other, |heading| heading.shape)
    }

    fn column(&self, role: Role) -> Option<usize> {
        self.heading.as_ref()?.column(role)
    }

    fn cell(&self, column: usize) -> &str {
        let cell = self.cells.get(column).map_or("", String::as_str);
        // Some programs save every number with a point.
        let whole = cell
            .strip_suffix(".0")
            .filter(|whole| whole.parse::<u32>().is_ok());
        whole
            .filter(|_| self.column(Role::Doc) != Some(column))
            .unwrap_or(cell)
    }

    /// Empty if the table has no such column.
    fn get(&self, role: Role) -> &str {
        self.column(role).map_or("", |column| self.cell(column))
    }

    /// The cells of a grid's bits, from the highest.
    fn bit_cells(&self) -> Vec<&str> {
        let columns = self.heading.iter().flat_map(|heading| &heading.bit_columns);
        columns.map(|&column| self.cell(column)).collect()
    }

    fn filled(&self) -> impl Iterator<Item = &str> {
        self.cells
            .iter()
            .map(String::as_str)
            .filter(|cell| !cell.is_empty())
    }

    fn text(&self) -> String {
        self.filled().collect::<Vec<_>>().join(" ")
    }

    /// Other footers are told by having nothing where a row has numbers. These may begin with the
    /// number of their page.
    fn is_footer(&self) -> bool {
        let is_imprint = |cell: &str| {
            let cell = cell.to_lowercase();
            let page = cell
                .strip_prefix("page ")
                .and_then(|rest| rest.split_once(" of "));
            page.is_some_and(|(number, _)| value::is_number(number))
                || ["©", "copyright ", "www."]
                    .iter()
                    .any(|mark| cell.contains(mark))
        };
        let doc = self.column(Role::Doc).filter(|_| self.filled().count() > 1);
        let mut cells = self.cells.iter().enumerate();
        self.filled().count() <= 4
            && cells.any(|(column, cell)| Some(column) != doc && is_imprint(cell))
    }

    /// The register that this row starts, by name and address; `None` if it has no address.
    fn register(&self) -> Option<Result<(String, u32), String>> {
        let (name, address) = (self.get(Role::Item), self.get(Role::Address));
        if address.is_empty() {
            return value::title(name)
                .filter(|_| self.column(Role::Address).is_none())
                .map(Ok);
        }
        let titled =
            value::title(address).filter(|(title, _)| name.is_empty() && !title.is_empty());
        let number = value::number(address, self.address_base, 32);
        Some(match (number, titled) {
            (Ok(number), _) => Ok((name.to_owned(), number as u32)),
            (Err(_), Some(titled)) => Ok(titled),
            (Err(cause), None) => Err(format!("the address {cause}")),
        })
    }

    /// `None` if it gives none, or one that puts `item` in doubt.
    fn access(&self, item: &mut Item) -> Option<Access> {
        let text = self.get(Role::Access);
        if self.column(Role::Access).is_none() {
            // It may stand under any heading, such as `Serial I/F`.
            let heading = self.heading.as_ref()?;
            let mut spare = (0..self.cells.len()).filter(|&at| !heading.has_role(at));
            return spare.find_map(|at| value::access(self.cell(at)));
        }
        let access = value::access(text);
        if access.is_none() && !value::is_blank(text) {
            item.doubt(self.number, format!("{} is no known access", quoted(text)));
        }
        access
    }

    /// `None` if it gives none, or one that puts `item` in doubt.
    fn reset(&self, width: u32, item: &mut Item) -> Option<u64> {
        let text = Some(self.get(Role::Reset)).filter(|text| !value::is_blank(text))?;
        let reset = value::number(text, self.reset_base, width);
        reset
            .map_err(|cause| item.doubt(self.number, format!("the reset value {cause}")))
            .ok()
    }
}
