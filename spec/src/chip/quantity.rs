//! A field's `quantity`.

use std::{collections::BTreeMap, ops::RangeInclusive};

use super::codes;
use crate::{
    diagnostics::{Report, every},
    keys, limits,
    model::{Field, Fraction, Piece, Quantity, Scale},
    order::sort_by_number,
    syntax::{Entry, Node, Span, Table, gcd, parse_fraction},
};

type Codes = Vec<RangeInclusive<i64>>;

/// Expects `field.legal` to be final.
pub(super) fn read(entry: &Entry, field: &Field, report: &mut Report) -> Option<Quantity> {
    let table = Table::new(&entry.value, &entry.span, &keys::QUANTITY, report)?;
    let name = table
        .get("name")
        .map_or(Some(field.name.as_str()), |node| node.name(report));
    let unit = table.get("unit").and_then(|node| unit(node, report));
    let codes = match table.get("range") {
        Some(node) => codes::read(
            node,
            &field.legal,
            "goes beyond the field's legal values",
            report,
        ),
        None if table.get("step").is_some() => unnamed_codes(entry, field, report),
        None => Some(field.legal.clone()),
    };
    let (codes, scale, divisor) = match table.get("table") {
        Some(rows) => {
            table
                .exclusive("zero", "table", report)
                .and_then(|()| table.exclusive("step", "table", report))
                .and_then(|()| table.exclusive("pieces", "table", report));
            listed(rows, codes.as_ref().unwrap_or(&field.legal), report)?
        }
        None if table.get("pieces").is_some() => pieces(&table, field, report)?,
        None => linear(&table, codes, field, report)?,
    };
    Some(Quantity {
        name: name?.into(),
        unit: unit?.into(),
        codes,
        scale,
        divisor,
    })
}

/// A code with a name, such as `off`, has no amount unless the quantity's `range` includes it.
fn unnamed_codes(entry: &Entry, field: &Field, report: &mut Report) -> Option<Codes> {
    let named: Vec<_> = field
        .names
        .iter()
        .map(|named| named.code..=named.code)
        .collect();
    let codes = codes::without(&field.legal, &named);
    if codes.is_empty() {
        let error = report.error(&entry.span, "every code has a name, so none has an amount");
        return error.help("give the quantity a `range`").fail();
    }
    Some(codes)
}

/// The unit ends a method's name, and follows a number in a panel's step.
fn unit<'a>(node: &'a Node, report: &mut Report) -> Option<&'a str> {
    let unit = node.as_str().filter(|unit| {
        let mut words = unit.split('_');
        words
            .all(|word| !word.is_empty() && word.chars().all(|letter| letter.is_ascii_alphabetic()))
    });
    unit.or_else(|| {
        node.expected(
            "a unit in ASCII letters, such as `mV`, `us` or `percent`",
            report,
        )
    })
}

/// A whole number or a fraction, whose numerator fits an `i32`.
fn amount(node: &Node, report: &mut Report) -> Option<Fraction> {
    let Some(text) = node.as_str().filter(|text| parse_fraction(text).is_some()) else {
        let numerator = node.number::<i32>(report)?.into();
        return Some(Fraction {
            numerator,
            denominator: 1,
        });
    };
    let amount = node.fraction_at(text, report)?;
    if i32::try_from(amount.numerator).is_err() {
        let error = report.error(&node.span, format!("`{text}` has too many digits"));
        return error
            .help("write it as a quotient, or choose a larger unit")
            .fail();
    }
    Some(amount)
}

/// The least denominator over which all the amounts can be written.
fn common_divisor(
    mut amounts: impl Iterator<Item = Fraction>,
    span: &Span,
    report: &mut Report,
) -> Option<u32> {
    let divisor = amounts.try_fold(1_u32, |divisor, amount| {
        let common = gcd(divisor.into(), amount.denominator.into()) as u32;
        (divisor / common).checked_mul(amount.denominator)
    });
    let message = "these fractions have no common denominator within 32 bits";
    divisor.or_else(|| report.error(span, message).fail())
}

/// The numerator of `amount` over `divisor`.
fn parts(amount: Fraction, divisor: u32) -> i64 {
    amount.numerator * i64::from(divisor / amount.denominator)
}

fn linear(
    table: &Table<'_>,
    codes: Option<Codes>,
    field: &Field,
    report: &mut Report,
) -> Option<(Codes, Scale, u32)> {
    let zero = zero(table, report);
    let node = table.require("step", report)?;
    let step = amount(node, report)?;
    if step.numerator == 0 {
        return report
            .error(&node.span, "a step of 0 gives every code the same amount")
            .fail();
    }
    let (zero, codes) = (zero?, codes?);
    let divisor = common_divisor([zero, step].into_iter(), table.span, report)?;
    let (zero, step) = (parts(zero, divisor), parts(step, divisor));
    check_ends(&codes, [zero, step], divisor, field, table.span, report)?;
    Some((codes, Scale::Linear { zero, step }, divisor))
}

fn zero(table: &Table<'_>, report: &mut Report) -> Option<Fraction> {
    let nothing = Fraction {
        numerator: 0,
        denominator: 1,
    };
    (table.get("zero")).map_or(Some(nothing), |node| amount(node, report))
}

fn pieces(table: &Table<'_>, field: &Field, report: &mut Report) -> Option<(Codes, Scale, u32)> {
    for key in ["zero", "step", "range"] {
        table.exclusive(key, "pieces", report)?;
    }
    let list = table.get("pieces")?;
    let nodes = list.as_list().filter(|nodes| !nodes.is_empty());
    let nodes = nodes.or_else(|| list.expected("a list of pieces", report))?;
    let lines = every(nodes.iter().map(|node| {
        let piece = Table::new(node, &node.span, &keys::PIECE, report)?;
        let outside = "goes beyond the field's legal values";
        let codes = piece
            .get("range")
            .and_then(|range| codes::read(range, &field.legal, outside, report));
        let step = piece.get("step").and_then(|step| amount(step, report));
        Some((&node.span, [zero(&piece, report)?, step?], codes?))
    }))?;
    let divisor = common_divisor(lines.iter().flat_map(|line| line.1), &list.span, report)?;
    let mut pieces = Vec::new();
    for (span, line, runs) in lines {
        let [zero, step] = line.map(|amount| parts(amount, divisor));
        check_ends(&runs, [zero, step], divisor, field, span, report)?;
        pieces.extend(
            runs.into_iter()
                .map(|codes| (Piece { codes, zero, step }, span)),
        );
    }
    sort_by_number(&mut pieces, |(piece, _)| *piece.codes.start());
    let share_a_code = |pair: &&[(Piece, _)]| pair[1].0.codes.start() <= pair[0].0.codes.end();
    if let Some([(_, first), (later, span)]) = pieces.windows(2).find(share_a_code) {
        let error = report.error(
            span,
            format!("two pieces have the code {}", later.codes.start()),
        );
        return error.also(first, "the other is here").fail();
    }
    let pieces: Vec<_> = pieces.into_iter().map(|(piece, _)| piece).collect();
    check_overlap(&pieces, &list.span, report)?;
    let codes = codes::union(pieces.iter().map(|piece| piece.codes.clone()));
    Some((codes, Scale::Pieces(pieces), divisor))
}

fn check_overlap(pieces: &[Piece], span: &Span, report: &mut Report) -> Option<()> {
    let length =
        |piece: &Piece| i128::from(*piece.codes.end()) - i128::from(*piece.codes.start()) + 1;
    if Piece::overlap(pieces) && pieces.iter().map(length).sum::<i128>() > limits::OVERLAPPING_CODES
    {
        let most = limits::OVERLAPPING_CODES;
        let message = format!("pieces whose amounts overlap have at most {most} codes in all");
        return report.error(span, message).fail();
    }
    Some(())
}

/// Checks that the amounts of a line fit the type that generated code gives them.
fn check_ends(
    codes: &[RangeInclusive<i64>],
    [zero, step]: [i64; 2],
    divisor: u32,
    field: &Field,
    span: &Span,
    report: &mut Report,
) -> Option<()> {
    let bits = if divisor == 1 && field.width <= 32 {
        32
    } else {
        64
    };
    // Without slices its width is unknown, which has already been reported.
    let ends = [*codes.first()?.start(), *codes.last()?.end()];
    for code in ends.into_iter().filter(|_| !field.slices.is_empty()) {
        let code = if field.signed {
            i128::from(code)
        } else {
            (code as u64).into()
        };
        let product = i128::from(step) * code;
        let amount = i128::from(zero) + product;
        let fits = i64::try_from(amount).is_ok_and(|it| codes::full(bits, true).contains(&it));
        if !fits || product.unsigned_abs() > i64::MAX as u128 {
            let over = if divisor == 1 {
                String::new()
            } else {
                format!("/{divisor}")
            };
            let message = format!(
                "the code {code} stands for {amount}{over}, which does not fit an `i{bits}`"
            );
            let help = match bits {
                32 => "choose a larger unit",
                _ => "limit the codes with `range`",
            };
            return report.error(span, message).help(help).fail();
        }
    }
    Some(())
}

fn listed(
    node: &Node,
    legal: &[RangeInclusive<i64>],
    report: &mut Report,
) -> Option<(Codes, Scale, u32)> {
    let entries = node.map("a map of codes to amounts", report)?;
    if entries.is_empty() {
        return report.error(&node.span, "this table is empty").fail();
    }
    let mut rows = BTreeMap::new();
    every(entries.iter().map(|entry| {
        let amount = amount(&entry.value, report);
        let code = entry.key_node().number(report)?;
        if !codes::contains(legal, code) {
            let message = format!("the code {code} is outside {}", codes::describe(legal));
            return report.error(&entry.span, message).fail();
        }
        if let Some((_, first)) = rows.insert(code, (amount?, &entry.span)) {
            let error = report.error(&entry.span, format!("the code {code} is repeated"));
            error.also(first, "first given here");
        }
        Some(())
    }))?;
    let codes = codes::union(rows.keys().map(|&code| code..=code));
    let divisor = common_divisor(rows.values().map(|row| row.0), &node.span, report)?;
    let rows = (rows.into_iter()).map(|(code, (amount, _))| (code, parts(amount, divisor)));
    Some((codes, Scale::Table(rows.collect()), divisor))
}
