//! Sets of codes, held as rising ranges that do not touch.

use std::ops::RangeInclusive;

use crate::{
    diagnostics::{Report, every},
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
