//! Sets of codes, held as rising ranges that do not touch.

use std::ops::RangeInclusive;

use crate::{
    diagnostics::{Report, every},
    model::{Encoding, Field},
    order::sort_by_number,
    syntax::Node,
};

type Range = RangeInclusive<i64>;

/// Every value that fits a field. For 64 bits that is every `i64`, signed or not.
pub(super) fn full(width: u8, signed: bool) -> Range {
    if signed || width == 64 {
        i64::MIN >> (64 - width)..=i64::MAX >> (64 - width)
    } else {
        0..=i64::MAX >> (63 - width)
    }
}

/// Every number that the bits of a field can hold.
pub(super) fn held_by(field: &Field) -> Range {
    match field.encoding {
        Encoding::Binary => full(field.width, field.signed),
        Encoding::Bcd => {
            let (digits, spare_bits) = (field.width / 4, field.width % 4);
            0..=(10_i64.pow(digits.into()) << spare_bits) - 1
        }
    }
}

/// Those of them that a spec can write, which stop short of an unsigned field's 64th bit.
pub(super) fn written(field: &Field) -> Range {
    let (least, most) = held_by(field).into_inner();
    if field.signed { least..=most } else { 0..=most }
}

pub(super) fn union(ranges: impl IntoIterator<Item = Range>) -> Vec<Range> {
    let mut ranges: Vec<_> = ranges.into_iter().collect();
    sort_by_number(&mut ranges, |range| *range.start());
    ranges.dedup_by(|next, kept| {
        let touches = *next.start() <= kept.end().saturating_add(1);
        if touches {
            *kept = *kept.start()..=*kept.end().max(next.end());
        }
        touches
    });
    ranges
}

fn covers(codes: &[Range], range: &Range) -> bool {
    let first = codes.get(codes.partition_point(|codes| codes.end() < range.start()));
    first.is_some_and(|codes| codes.start() <= range.start() && range.end() <= codes.end())
}

pub(crate) fn contains(codes: &[Range], code: i64) -> bool {
    covers(codes, &(code..=code))
}

pub(crate) fn describe(codes: &[Range]) -> String {
    const LISTED: usize = 12;
    let listed = codes
        .iter()
        .take(LISTED)
        .map(|range| match (range.start(), range.end()) {
            (low, high) if low == high => low.to_string(),
            (low, high) => format!("{low}..={high}"),
        });
    let rest = codes.get(LISTED).map(|_| "...".into());
    listed.chain(rest).collect::<Vec<_>>().join(", ")
}

/// Reads a `range`, which must lie within `bounds`. `outside` ends the message if it does not.
pub(super) fn read(
    node: &Node,
    bounds: &[Range],
    outside: &str,
    report: &mut Report,
) -> Option<Vec<Range>> {
    let parts = node.one_or_many();
    if parts.is_empty() {
        return node.expected("at least one number or range", report);
    }
    let ranges = every(parts.iter().map(|part| {
        let range = part.range(report)?;
        if covers(bounds, &range) {
            return Some(range);
        }
        let message = format!("{} {outside}: {}", part.describe(), describe(bounds));
        report.error(&part.span, message).fail()
    }));
    ranges.map(union)
}

pub(super) fn without(ranges: &[Range], holes: &[Range]) -> Vec<Range> {
    holes.iter().fold(ranges.to_vec(), |ranges, hole| {
        let parts = ranges.into_iter().flat_map(|range| {
            let (start, end) = range.into_inner();
            let below = hole
                .start()
                .checked_sub(1)
                .map(|last| start..=end.min(last));
            let above = hole
                .end()
                .checked_add(1)
                .map(|first| start.max(first)..=end);
            below.into_iter().chain(above)
        });
        parts.filter(|part| !part.is_empty()).collect()
    })
}
