use std::{fmt, ops::RangeInclusive};

use crate::order::sort_by_number;

/// The physical meaning of a field's codes.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Quantity {
    /// What is measured; the field's name unless the spec gives another.
    pub name: String,
    /// The unit as written, such as `mV`.
    pub unit: String,
    /// The codes that have a meaning, rising and disjoint. All are legal.
    pub codes: Vec<RangeInclusive<i64>>,
    /// How a code becomes an amount, counted in `1 / divisor` units. With a divisor of 1 and a
    /// field of up to 32 bits, every amount fits an `i32`.
    pub scale: Scale,
    /// 1 unless the spec gives fractions. A step of 62.5 is 125 with a divisor of 2.
    pub divisor: u32,
}

impl Quantity {
    /// The amount that `code` stands for, if that is a whole number of units.
    pub fn amount(&self, code: i64) -> Option<i64> {
        let (parts, divisor) = (self.fraction(code)?.numerator, i64::from(self.divisor));
        (parts % divisor == 0).then_some(parts / divisor)
    }

    /// The exact amount that `code` stands for.
    pub fn fraction(&self, code: i64) -> Option<Fraction> {
        if !self.codes.iter().any(|range| range.contains(&code)) {
            return None;
        }
        let parts = match &self.scale {
            Scale::Linear { zero, step } => zero + step * code,
            Scale::Table(rows) => rows.iter().find(|row| row.0 == code)?.1,
            Scale::Pieces(pieces) => {
                let mut pieces = pieces.iter();
                pieces.find(|piece| piece.codes.contains(&code))?.at(code)
            }
        };
        Some(self.in_units(parts))
    }

    /// Any scale as straight pieces, by rising code. Each row of a table is a flat piece.
    pub fn pieces(&self) -> Vec<Piece> {
        let piece = |codes, zero, step| Piece { codes, zero, step };
        match &self.scale {
            Scale::Linear { zero, step } => (self.codes.iter())
                .map(|codes| piece(codes.clone(), *zero, *step))
                .collect(),
            Scale::Table(rows) => (rows.iter())
                .map(|&(code, amount)| piece(code..=code, amount, 0))
                .collect(),
            Scale::Pieces(pieces) => pieces.clone(),
        }
    }

    /// The amount that a figure of [`scale`](Self::scale) stands for.
    pub fn in_units(&self, parts: i64) -> Fraction {
        Fraction {
            numerator: parts,
            denominator: self.divisor,
        }
    }
}

/// How a code becomes an amount.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Scale {
    /// `zero + step * code`.
    Linear {
        /// The amount at code 0.
        zero: i64,
        /// The change from one code to the next; never 0.
        step: i64,
    },
    /// Pairs of code and amount, by rising code.
    Table(Vec<(i64, i64)>),
    /// A line for each run of codes, by rising code.
    Pieces(Vec<Piece>),
}

/// A run of codes whose amounts are `zero + step * code`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Piece {
    /// Its codes.
    pub codes: RangeInclusive<i64>,
    /// The amount at code 0, which may lie outside the piece.
    pub zero: i64,
    /// The change from one code to the next; 0 where the scale is flat.
    pub step: i64,
}

impl Piece {
    /// The amount of one of its codes.
    pub fn at(&self, code: i64) -> i64 {
        self.zero + self.step * code
    }

    /// Whether an amount of one piece lies between the ends of another.
    pub fn overlap(pieces: &[Self]) -> bool {
        let mut ends: Vec<_> = pieces
            .iter()
            .map(|piece| piece.amounts().into_inner())
            .collect();
        sort_by_number(&mut ends, |ends| ends.1);
        sort_by_number(&mut ends, |ends| ends.0);
        ends.windows(2).any(|pair| pair[1].0 < pair[0].1)
    }

    /// From its least amount to its greatest.
    pub fn amounts(&self) -> RangeInclusive<i64> {
        let (first, last) = (self.at(*self.codes.start()), self.at(*self.codes.end()));
        first.min(last)..=first.max(last)
    }
}

/// An exact amount. It prints as a spec spells it: `125`, `62.5`, or `1/3` if no decimal is exact.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Fraction {
    /// The numerator.
    pub numerator: i64,
    /// The denominator; never 0.
    pub denominator: u32,
}

impl fmt::Display for Fraction {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (size, denominator) = (self.numerator.unsigned_abs(), u64::from(self.denominator));
        let (mut rest, mut decimals) = (size % denominator, String::new());
        // A decimal that ends has no more digits than the denominator has bits.
        while rest != 0 && decimals.len() < 32 {
            decimals.push(char::from(b'0' + (rest * 10 / denominator) as u8));
            rest = rest * 10 % denominator;
        }
        if rest != 0 {
            return write!(f, "{}/{denominator}", self.numerator);
        }
        let sign = if self.numerator < 0 { "-" } else { "" };
        let point = if decimals.is_empty() { "" } else { "." };
        write!(f, "{sign}{}{point}{decimals}", size / denominator)
    }
}
