//! Rows as the datasheet draws them, and the fields that their cells add up to.

use std::collections::HashMap;

use super::{
    cells::{self, ParsedRow},
    codes,
    settings::RowFormat,
};
use crate::{
    diagnostics::Report,
    limits,
    model::{Access, ByteOrder, Cell, Docs, Encoding, Field, Layout, Repeat, Row, Slice},
    names,
    order::sort_by_number,
    syntax::{Node, Span},
};

/// Rows that are being read into one layout.
pub(super) struct Drawing {
    /// Once finished, its fields have their datasheet names and full ranges. One whose width is in
    /// doubt has no slices and the greatest width, so that no range or code is too wide for it.
    pub(super) layout: Layout,
    pub(super) valid: bool,
    /// Whether every cell could be read, so that no field is missing.
    pub(super) all_named: bool,
    pieces: Vec<(String, Vec<Piece>)>,
    /// The place of each field's first cell.
    spans: Vec<Span>,
    places: HashMap<String, usize>,
}

/// One cell of a field, or one element in a cell of a packed array.
struct Piece {
    /// From its highest bit down.
    slices: Vec<Slice>,
    low: u8,
    width: u8,
    element: Option<usize>,
    row: usize,
    /// Present if its row has a `*`.
    repeat: Option<Repeat>,
    /// Whether its row has the right number of bits. If not, its bit numbers may be wrong.
    trusted: bool,
    span: Span,
}

/// Where a row lies among an item's bytes.
#[derive(Clone, Copy)]
struct Place {
    start: usize,
    size: usize,
    byte_order: ByteOrder,
}

impl Place {
    /// Bits `low..low + width` of the row, cut at each byte. Bit `low` is `field_shift` of a field.
    fn slices(self, low: u8, width: u8, field_shift: u8) -> Vec<Slice> {
        let bytes = (low / 8..=(low + width - 1) / 8).rev();
        let slice = |byte: u8| {
            let (from, to) = (low.max(byte * 8), (low + width).min(byte * 8 + 8));
            let offset = match self.byte_order {
                ByteOrder::Big => (self.size - 1).saturating_sub(byte.into()),
                ByteOrder::Little => byte.into(),
            };
            Slice {
                byte: self.start + offset,
                shift: from % 8,
                width: to - from,
                field_shift: field_shift + from - low,
            }
        };
        bytes.map(slice).collect()
    }
}

impl Drawing {
    pub(super) fn new() -> Self {
        let layout = Layout {
            rows: Vec::new(),
            fields: Vec::new(),
            fixed_mask: Vec::new(),
            fixed_ones: Vec::new(),
        };
        Self {
            layout,
            valid: true,
            all_named: true,
            pieces: Vec::new(),
            spans: Vec::new(),
            places: HashMap::new(),
        }
    }

    /// Adds a list of rows; `None` stands for one whose absence is already reported.
    pub(super) fn add_rows(&mut self, node: Option<&Node>, format: RowFormat, report: &mut Report) {
        let nodes = node.and_then(|node| {
            let rows = node.as_list().filter(|rows| !rows.is_empty());
            rows.or_else(|| node.expected("a list of rows", report))
        });
        let added = nodes.and_then(|nodes| {
            (nodes.iter()).try_for_each(|node| self.add_row(node, format, report))
        });
        self.all_named &= added.is_some();
    }

    /// `None` if there is no room for it.
    pub(super) fn add_row(
        &mut self,
        node: &Node,
        format: RowFormat,
        report: &mut Report,
    ) -> Option<()> {
        let row = cells::parse(node, format.bits.unwrap_or(8), report);
        self.add_cells(row, &node.span, format, report)
    }

    /// Like [`add_row`](Self::add_row), for a row that has been read, or else had an error.
    pub(super) fn add_cells(
        &mut self,
        row: Option<ParsedRow>,
        span: &Span,
        format: RowFormat,
        report: &mut Report,
    ) -> Option<()> {
        let Some(ParsedRow { copies, cells }) = row else {
            self.all_named = false;
            return Some(());
        };
        let drawn: usize = cells.iter().map(|(cell, _)| cells::width(cell)).sum();
        let nearest = drawn
            .next_multiple_of(8)
            .clamp(8, limits::FIELD_BITS.into()) as u8;
        let bits = format.bits.unwrap_or(nearest);
        let place = Place {
            start: self.layout.size(),
            size: usize::from(bits / 8),
            byte_order: if bits > 8 {
                format.byte_order
            } else {
                ByteOrder::Big
            },
        };
        let count = copies.unwrap_or(1);
        if place.start + place.size * count > limits::ITEM_BYTES {
            let message = format!("an item has at most {} bytes", limits::ITEM_BYTES);
            return report.error(span, message).fail();
        }
        let trusted = drawn == usize::from(bits);
        self.valid &= trusted;
        if !trusted && format.bits.is_some() {
            let plural = if drawn == 1 { "" } else { "s" };
            let message = format!("this row has {drawn} bit{plural}, not {bits}");
            let error = report.error(span, message);
            if drawn == usize::from(nearest) {
                error.help(format!(
                    "if the item's rows have {drawn} bits, give it `row_bits: {drawn}`"
                ));
            }
        }

        let (mut shift, mut mask, mut ones) = (bits, 0_u64, 0_u64);
        let stride = place.size;
        for (cell, span) in &cells {
            let (field, elements, high, low) = match *cell {
                Cell::Bits {
                    ref field,
                    high,
                    low,
                } => (field, vec![None], high, low),
                Cell::Elements {
                    ref field,
                    first,
                    last,
                    high,
                    low,
                } => {
                    let index = |step| {
                        Some(if first < last {
                            first + step
                        } else {
                            first - step
                        })
                    };
                    (
                        field,
                        (0..=first.abs_diff(last).min(64)).map(index).collect(),
                        high,
                        low,
                    )
                }
                Cell::Fixed(_) | Cell::DontCare => {
                    shift = shift.saturating_sub(1);
                    mask |= u64::from(*cell != Cell::DontCare) << shift;
                    ones |= u64::from(*cell == Cell::Fixed(true)) << shift;
                    continue;
                }
            };
            let at = *self
                .places
                .entry(field.clone())
                .or_insert(self.pieces.len());
            if at == self.pieces.len() {
                self.pieces.push((field.clone(), Vec::new()));
                self.spans.push(span.clone());
            }
            let width = high - low + 1;
            for element in elements {
                shift = shift.saturating_sub(width);
                self.pieces[at].1.push(Piece {
                    slices: place.slices(shift, width, low),
                    low,
                    width,
                    element,
                    row: self.layout.rows.len(),
                    repeat: copies.map(|count| Repeat { count, stride }),
                    trusted,
                    span: span.clone(),
                });
            }
        }
        let on_wire = |bits: u64| match place.byte_order {
            ByteOrder::Big => bits.to_be_bytes()[8 - place.size..].repeat(count),
            ByteOrder::Little => bits.to_le_bytes()[..place.size].repeat(count),
        };
        self.layout.fixed_mask.extend(on_wire(mask));
        self.layout.fixed_ones.extend(on_wire(ones));
        self.layout.rows.push(Row {
            count,
            cells: cells.into_iter().map(|(cell, _)| cell).collect(),
            bits,
            byte_order: place.byte_order,
        });
        Some(())
    }

    /// Where the field that the rows call `name` is first drawn.
    pub(super) fn span_of(&self, name: &str) -> Option<&Span> {
        self.spans.get(*self.places.get(name)?)
    }

    /// Joins the cells of each field.
    pub(super) fn finish(mut self, access: Access, report: &mut Report) -> Self {
        self.valid &= self.all_named;
        for (name, pieces) in std::mem::take(&mut self.pieces) {
            let mut field = Field {
                name: names::snake_case(&name),
                datasheet_name: name,
                docs: Docs::default(),
                width: limits::FIELD_BITS,
                slices: Vec::new(),
                repeat: pieces[0].repeat,
                packed: Vec::new(),
                signed: false,
                encoding: Encoding::Binary,
                legal: Vec::new(),
                prohibited: Vec::new(),
                enumeration: None,
                names: Vec::new(),
                quantity: None,
                access,
            };
            let trusted = self.all_named && pieces.iter().all(|piece| piece.trusted);
            self.valid &= trusted && place(&mut field, &pieces, report).is_some();
            field.legal.push(codes::full(field.width, false));
            self.layout.fields.push(field);
        }
        self
    }
}

/// Gives a field the width and the bits of its pieces.
fn place(field: &mut Field, pieces: &[Piece], report: &mut Report) -> Option<()> {
    let (name, first) = (&field.datasheet_name, &pieces[0]);
    for piece in pieces {
        let message = if piece.row != first.row && piece.repeat.or(first.repeat).is_some() {
            format!("the array `{name}` must lie within its repeated row")
        } else if piece.element.is_some() != first.element.is_some() {
            format!("`{name}` is drawn both as a packed array and as a single field")
        } else {
            continue;
        };
        let error = report.error(&piece.span, message);
        return error.also(&first.span, "its other part").fail();
    }
    if first.element.is_some() {
        return pack(field, pieces, report);
    }
    (field.width, field.slices) = join(name, &Vec::from_iter(pieces), report)?;
    Some(())
}

/// Places a packed array, whose elements run from 0 upwards and are alike.
fn pack(field: &mut Field, pieces: &[Piece], report: &mut Report) -> Option<()> {
    let name = &field.datasheet_name;
    let mut by_index = Vec::from_iter(pieces);
    sort_by_number(&mut by_index, |piece| piece.element.unwrap_or(0) as i64);
    let (mut width, mut elements) = (0, Vec::new());
    for pieces in by_index.chunk_by(|a, b| a.element == b.element) {
        let (index, span) = (pieces[0].element?, &pieces[0].span);
        if index != elements.len() {
            let message = format!("no row has element {} of `{name}`", elements.len());
            let help =
                "the first brackets number the elements from 0, and the second the bits of each";
            return report.error(span, message).help(help).fail();
        }
        let (bits, slices) = join(&format!("{name}[{index}]"), pieces, report)?;
        if index > 0 && bits != width {
            let message =
                format!("`{name}[{index}]` has a width of {bits}, and `{name}[0]` of {width}");
            return report.error(span, message).fail();
        }
        width = bits;
        elements.push(slices);
    }
    let Repeat { count, stride } = field.repeat.unwrap_or(Repeat {
        count: 1,
        stride: 0,
    });
    if count * elements.len() > limits::ELEMENTS {
        let message = format!("a packed array has at most {} elements", limits::ELEMENTS);
        return report.error(&pieces[0].span, message).fail();
    }
    // Each copy of a repeated row holds the next elements.
    for copy in 0..count {
        let moved = |&slice: &Slice| Slice {
            byte: slice.byte + copy * stride,
            ..slice
        };
        field.packed.extend(
            elements
                .iter()
                .map(|slices| slices.iter().map(moved).collect()),
        );
    }
    field.repeat = Some(Repeat {
        count: field.packed.len(),
        stride: 0,
    });
    (field.width, field.slices) = (width, elements.swap_remove(0));
    Some(())
}

/// The width and slices of a value whose pieces cover bit 0 upwards, once each.
fn join(name: &str, pieces: &[&Piece], report: &mut Report) -> Option<(u8, Vec<Slice>)> {
    let mut rising = pieces.to_vec();
    sort_by_number(&mut rising, |piece| piece.low.into());
    let (mut width, mut below) = (0, pieces[0]);
    for piece in rising {
        let low = piece.low;
        if low < width {
            let error = report.error(&piece.span, format!("bit {low} of `{name}` is drawn twice"));
            return error.also(&below.span, "also here").fail();
        } else if low > width {
            let missing = if low - 1 == width {
                format!("[{width}]")
            } else {
                format!("[{}:{width}]", low - 1)
            };
            let error = report.error(&piece.span, format!("no row has `{name}{missing}`"));
            return error
                .help("brackets number the bits of the field from 0, not those of the byte")
                .fail();
        }
        (width, below) = (low + piece.width, piece);
    }
    let slices = pieces.iter().flat_map(|piece| &piece.slices);
    Some((width, slices.copied().collect()))
}
