//! Fields' values in words.

use std::fmt;

use ili9341_spec::model::{Field, Fraction, Layout};

/// What some bytes hold in one field.
#[derive(Clone, Debug)]
pub(crate) struct Reading<'a> {
    /// The field's register, where one write runs on into further registers.
    pub(crate) register: Option<&'a str>,
    pub(crate) field: &'a Field,
    /// One code, or those of an array's leading elements.
    pub(crate) codes: Vec<i64>,
}

impl<'a> Reading<'a> {
    /// `None` if `bytes` stop before the field.
    pub(crate) fn new(field: &'a Field, bytes: &[u8]) -> Option<Self> {
        let codes = (0..field.count()).map_while(|index| field.get_element(bytes, index));
        let codes: Vec<_> = codes.collect();
        (!codes.is_empty()).then_some(Self {
            register: None,
            field,
            codes,
        })
    }

    pub(crate) fn all(layout: &'a Layout, bytes: &[u8]) -> Vec<Self> {
        let fields = layout.fields.iter();
        fields.filter_map(|field| Self::new(field, bytes)).collect()
    }

    pub(crate) fn is_legal(&self) -> bool {
        self.codes.iter().all(|&code| self.field.allows(code))
    }

    /// The code, unless it is an array.
    pub(crate) fn code(&self) -> Option<i64> {
        self.field.repeat.is_none().then(|| self.codes[0])
    }

    pub(crate) fn variant(&self) -> Option<&'a str> {
        let enumeration = self.field.enumeration.as_ref()?;
        Some(&enumeration.variant_at(self.code()?)?.name)
    }

    /// The amount and its unit.
    pub(crate) fn amount(&self) -> Option<(i64, &'a str)> {
        let quantity = self.field.quantity.as_ref()?;
        Some((quantity.amount(self.code()?)?, &quantity.unit))
    }

    /// As [`amount`](Self::amount), which need not be whole.
    fn fraction(&self) -> Option<(Fraction, &'a str)> {
        let quantity = self.field.quantity.as_ref()?;
        Some((quantity.fraction(self.code()?)?, &quantity.unit))
    }

    /// Whether the amount is the field's own, and not one that merely follows from it.
    fn is_amount(&self) -> bool {
        let quantity = self.field.quantity.as_ref();
        self.variant().is_none() && quantity.is_some_and(|it| it.name == self.field.name)
    }

    /// Whether the code's name already says the amount, as `by4` does.
    fn is_named_after(&self, amount: Fraction) -> bool {
        let digits = self
            .variant()
            .map(|name| name.trim_matches(char::is_alphabetic));
        digits.is_some_and(|digits| digits == amount.to_string())
    }

    /// The value as a panel file spells it, but for quotes.
    pub(crate) fn value(&self) -> impl fmt::Display {
        Value(self)
    }
}

struct Value<'r, 'a>(&'r Reading<'a>);

impl fmt::Display for Value<'_, '_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self(reading) = self;
        let field = reading.field;
        let is_flag = field.width == 1 && !field.signed && field.enumeration.is_none();
        match (reading.variant(), reading.fraction(), reading.code()) {
            (Some(name), ..) => f.write_str(name),
            (_, Some((amount, unit)), _) if reading.is_amount() => write!(f, "{amount}{unit}"),
            (.., Some(code)) if is_flag => write!(f, "{}", code == 1),
            (.., Some(code)) => write!(f, "{code}"),
            (.., None) => write!(f, "{:?}", reading.codes),
        }
    }
}

/// The value, and what follows from it.
impl fmt::Display for Reading<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.value())?;
        match self.fraction() {
            Some((amount, unit)) if !self.is_amount() && !self.is_named_after(amount) => {
                write!(f, " ({amount} {unit})")
            }
            _ if self.is_legal() => Ok(()),
            _ if self.field.enumeration.is_some() => f.write_str(" (reserved)"),
            _ => f.write_str(" (prohibited)"),
        }
    }
}

/// Bytes as a listing has them: `C5 3E 28`.
pub(crate) struct Hex<'a>(pub(crate) &'a [u8]);

impl fmt::Display for Hex<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (index, byte) in self.0.iter().enumerate() {
            write!(f, "{}{byte:02X}", if index == 0 { "" } else { " " })?;
        }
        Ok(())
    }
}

/// `1 byte`, `2 bytes`.
pub(crate) fn counted(count: u64, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
