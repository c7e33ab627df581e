//! The format's spellings of numbers, durations, ranges, names and keywords.

use std::{ops::RangeInclusive, time::Duration};

use super::{Node, Span};
use crate::{
    diagnostics::Report,
    keys::words,
    limits,
    model::{Fraction, Link},
};

pub(crate) trait Integer: TryFrom<i64> {
    const RANGE: RangeInclusive<i64>;
}

macro_rules! integers {
    ($($type:ty),*) => {$(
        impl Integer for $type {
            const RANGE: RangeInclusive<i64> = Self::MIN as i64..=Self::MAX as i64;
        }
    )*};
}
integers!(u8, u16, u32, i32, i64);

/// `None` if `text` does not look like a number, and an error if it only looks like one.
pub(crate) fn parse_number(text: &str) -> Option<Result<i64, String>> {
    // Without `i64::MIN`, every number can be negated.
    let narrow = |number: i128| match i64::try_from(number.abs()) {
        Ok(_) => Ok(number as i64),
        Err(_) => Err(format!("`{text}` is too large")),
    };
    Some(parse_wide_number(text)?.and_then(narrow))
}

fn parse_wide_number(text: &str) -> Option<Result<i128, String>> {
    let unsigned = text.strip_prefix(['-', '+']).unwrap_or(text);
    let (digits, radix) = if let Some(digits) = unsigned.strip_suffix(['h', 'H']) {
        (digits, 16)
    } else {
        match unsigned.split_at_checked(2) {
            Some(("0x" | "0X", digits)) => (digits, 16),
            Some(("0b" | "0B", digits)) => (digits, 2),
            _ => (unsigned, 10),
        }
    };
    let digits = digits.replace('_', "");
    if digits.is_empty() || !digits.chars().all(|digit| digit.is_digit(radix)) {
        return None;
    }
    // `00` to `07` mean the same in every base.
    let significant = digits.trim_start_matches('0');
    if radix == 10
        && digits.starts_with('0')
        && !matches!(significant.as_bytes(), [] | [b'1'..=b'7'])
    {
        return Some(Err(format!(
            "`{text}` could be octal, decimal or hex: write `{significant}` or `0x{significant}`"
        )));
    }
    let sign = if text.starts_with('-') { -1 } else { 1 };
    let number = i128::from_str_radix(&digits, radix).map(|number| sign * number);
    Some(number.map_err(|_| format!("`{text}` is too large")))
}

/// A decimal such as `62.5`, or a quotient such as `175/65535`, as its two terms.
pub(crate) fn parse_fraction(text: &str) -> Option<(i128, i128)> {
    if let Some((above, below)) = text.split_once('/') {
        let term = |text: &str| parse_number(text.trim())?.ok().map(i128::from);
        return Some((term(above)?, term(below).filter(|&below| below > 0)?));
    }
    let (whole, decimals) = text.split_once('.')?;
    let decimals = decimals.replace('_', "");
    if decimals.is_empty() || !decimals.bytes().all(|digit| digit.is_ascii_digit()) {
        return None;
    }
    let above = (whole.replace('_', "") + &decimals).parse().ok()?;
    Some((above, 10_i128.checked_pow(decimals.len() as u32)?))
}

/// The greatest common divisor.
pub(crate) fn gcd(a: u128, b: u128) -> u128 {
    if b == 0 { a } else { gcd(b, a % b) }
}

/// Checks that `name` can become an identifier.
pub(crate) fn check_name(name: &str, span: &Span, report: &mut Report) -> Option<()> {
    let allowed =
        |character: char| character.is_ascii_alphanumeric() || "_-+./% ".contains(character);
    let problem = if let Some(character) = name.chars().find(|&character| !allowed(character)) {
        format!("it contains `{}`", character.escape_debug())
    } else if !name.contains(|character: char| character.is_ascii_alphanumeric()) {
        "it has no letter or digit".into()
    } else if name.len() > limits::NAME_LENGTH {
        format!("it is longer than {} characters", limits::NAME_LENGTH)
    } else {
        return Some(());
    };
    report
        .error(span, format!("`{name}` cannot be a name: {problem}"))
        .fail()
}

impl Node {
    pub(crate) fn text(&self, report: &mut Report) -> Option<&str> {
        let text = self.as_str().map(str::trim).filter(|text| !text.is_empty());
        text.or_else(|| self.expected("a text", report))
    }

    pub(crate) fn name(&self, report: &mut Report) -> Option<&str> {
        let name = self.as_str().or_else(|| self.expected("a name", report))?;
        check_name(name, &self.span, report).map(|()| name)
    }

    pub(crate) fn boolean(&self, report: &mut Report) -> Option<bool> {
        match self.as_str() {
            Some("true" | "True" | "TRUE") => Some(true),
            Some("false" | "False" | "FALSE") => Some(false),
            _ => self.expected("`true` or `false`", report),
        }
    }

    /// The value that goes with one of several words.
    pub(crate) fn keyword<T: Copy>(
        &self,
        what: &str,
        words: &[(&str, T)],
        report: &mut Report,
    ) -> Option<T> {
        let text = self.as_str().or_else(|| self.expected(what, report))?;
        let found = words.iter().find(|word| word.0 == text).map(|word| word.1);
        found.or_else(|| {
            let error = report.error(&self.span, format!("`{text}` is not {what}"));
            error.suggest(text, words.iter().map(|word| word.0)).fail()
        })
    }

    pub(crate) fn link(&self, report: &mut Report) -> Option<Link> {
        // By its spelling, the nearest would be `qspi`.
        if self.as_str() == Some("spi") {
            let error = report.error(&self.span, "`spi` is not a link");
            return error.help("3-wire and 4-wire SPI are `serial`").fail();
        }
        self.keyword("a link", words::LINKS, report)
    }

    pub(crate) fn number<T: Integer>(&self, report: &mut Report) -> Option<T> {
        self.number_in(T::RANGE, report)
    }

    pub(crate) fn number_in<T: TryFrom<i64>>(
        &self,
        range: RangeInclusive<i64>,
        report: &mut Report,
    ) -> Option<T> {
        let text = self.as_str().filter(|text| !text.is_empty());
        let text = text.or_else(|| self.expected("a number", report))?;
        let number = self.number_at(text, report)?;
        if !range.contains(&number) {
            let message = format!("`{text}` is outside {}..={}", range.start(), range.end());
            return report.error(&self.span, message).fail();
        }
        T::try_from(number).ok()
    }

    /// A number of up to 64 `bits`.
    pub(crate) fn unsigned(&self, bits: u8, report: &mut Report) -> Option<u64> {
        let text = self.as_str().unwrap_or_default();
        let message = match parse_wide_number(text) {
            Some(Ok(number)) if number >> bits == 0 => return Some(number as u64),
            Some(Ok(_)) => format!("`{text}` does not fit {bits} bits"),
            Some(Err(message)) => message,
            None => return self.expected("a number", report),
        };
        report.error(&self.span, message).fail()
    }

    /// The number in `part`, a slice of this scalar.
    pub(crate) fn number_at(&self, part: &str, report: &mut Report) -> Option<i64> {
        let part = part.trim();
        match parse_number(part) {
            Some(Ok(number)) => Some(number),
            Some(Err(message)) => report.error(&self.span_of(part), message).fail(),
            None => {
                let message = format!("expected a number, found `{part}`");
                let error = report.error(&self.span_of(part), message);
                if !part.is_empty() && part.chars().all(|digit| digit.is_ascii_hexdigit()) {
                    error.help(format!("in hex, write `0x{part}` or `{part}h`"));
                }
                None
            }
        }
    }

    /// The exact amount in `part`, a slice of this scalar, in its lowest terms.
    pub(crate) fn fraction_at(&self, part: &str, report: &mut Report) -> Option<Fraction> {
        let terms = parse_fraction(part.trim());
        let (above, below) = terms.or_else(|| Some((self.number_at(part, report)?.into(), 1)))?;
        let common = gcd(above.unsigned_abs(), below.unsigned_abs()) as i128;
        match (i64::try_from(above / common), u32::try_from(below / common)) {
            (Ok(numerator), Ok(denominator)) => Some(Fraction {
                numerator,
                denominator,
            }),
            _ => {
                let error = report.error(&self.span, format!("`{part}` has too many digits"));
                error
                    .help("write it as a quotient, such as `5/65536`")
                    .fail()
            }
        }
    }

    /// `[columns, pages]`, each at least `least`.
    pub(crate) fn pair(&self, least: i64, report: &mut Report) -> Option<(u16, u16)> {
        let Some([columns, pages]) = self.as_list() else {
            return self.expected("two numbers, `[columns, pages]`", report);
        };
        let mut number = |node: &Self| node.number_in(least..=u16::MAX.into(), report);
        number(columns).zip(number(pages))
    }

    pub(crate) fn duration(&self, report: &mut Report) -> Option<Duration> {
        let text = self.as_str().unwrap_or_default();
        let units = [("us", 1), ("µs", 1), ("ms", 1_000), ("s", 1_000_000)];
        let split = units.into_iter().find_map(|(unit, micros)| {
            let count = text.strip_suffix(unit)?.trim_end();
            parse_number(count).map(|_| (count, micros))
        });
        let what = "a whole number of `us`, `ms` or `s`, such as `120ms`";
        let (count, unit) = split.or_else(|| self.expected(what, report))?;
        match u32::try_from(self.number_at(count, report)?.saturating_mul(unit)) {
            Ok(micros) => Some(Duration::from_micros(micros.into())),
            Err(_) => {
                let message = format!("`{text}` is outside 0..={}us", u32::MAX);
                report.error(&self.span, message).fail()
            }
        }
    }

    /// One number, or `LOW..=HIGH`.
    pub(crate) fn range(&self, report: &mut Report) -> Option<RangeInclusive<i64>> {
        let text = self.as_str().unwrap_or_default();
        let (low, high) = text.split_once("..=").unwrap_or((text, text));
        if parse_number(low.trim()).is_none() || parse_number(high.trim()).is_none() {
            return self.expected("a number or a range such as `16..=31`", report);
        }
        let (low, high) = (self.number_at(low, report)?, self.number_at(high, report)?);
        if low > high {
            let error = report.error(&self.span, format!("the range `{text}` is empty"));
            return error.help(format!("write `{high}..={low}`")).fail();
        }
        Some(low..=high)
    }
}
