//! Identifiers, literals and small expressions, in a readable form.

use std::{fmt, ops::RangeInclusive, time::Duration};

use ili9341_spec::names;
use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{ToTokens, quote};

pub(super) fn ident(name: &str) -> Ident {
    Ident::new(name, Span::call_site())
}

pub(super) fn type_ident(name: &str) -> Ident {
    ident(&names::type_name(name))
}

pub(super) fn number(value: impl TryInto<i64>) -> Literal {
    Literal::i64_unsuffixed(value.try_into().unwrap_or(i64::MAX))
}

pub(super) fn hex(value: impl fmt::UpperHex) -> Literal {
    let text = format!("0x{value:02X}");
    text.parse().expect("hex digits make a literal")
}

pub(super) fn micros(duration: Duration) -> Literal {
    number(duration.as_micros())
}

pub(super) fn byte_array(bytes: &[u8]) -> TokenStream {
    let bytes = bytes.iter().map(hex);
    quote!([#(#bytes),*])
}

/// A pattern that matches the values in `ranges`.
pub(super) fn pattern(ranges: &[RangeInclusive<i64>]) -> Expr {
    let mut merged: Vec<(i64, i64)> = Vec::new();
    for range in ranges {
        match merged.last_mut() {
            Some(last) if last.1 + 1 == *range.start() => last.1 = *range.end(),
            _ => merged.push((*range.start(), *range.end())),
        }
    }
    let choices = merged.iter().map(|&(start, end)| {
        let (first, last) = (number(start), number(end));
        if start == end {
            quote!(#first)
        } else {
            quote!(#first..=#last)
        }
    });
    Expr {
        tokens: quote!(#(#choices)|*),
        is_atom: merged.len() == 1,
    }
}

/// A primitive integer type.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Int {
    pub(super) bits: u8,
    pub(super) signed: bool,
}

impl Int {
    pub(super) const U8: Self = Self::holding(8, false);
    pub(super) const I32: Self = Self::holding(32, true);
    pub(super) const I64: Self = Self::holding(64, true);

    /// The smallest type with at least `width` bits.
    pub(super) const fn holding(width: u8, signed: bool) -> Self {
        let bits = if width < 8 {
            8
        } else {
            width.next_power_of_two()
        };
        Self { bits, signed }
    }
}

impl ToTokens for Int {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let sign = if self.signed { 'i' } else { 'u' };
        ident(&format!("{sign}{}", self.bits)).to_tokens(tokens);
    }
}

/// An expression that brackets itself where needed and leaves out steps that do nothing.
#[derive(Clone)]
pub(super) struct Expr {
    tokens: TokenStream,
    is_atom: bool,
}

impl Expr {
    pub(super) fn atom(tokens: impl ToTokens) -> Self {
        Self {
            tokens: tokens.into_token_stream(),
            is_atom: true,
        }
    }

    /// An expression that needs brackets as an operand.
    pub(super) fn compound(tokens: TokenStream) -> Self {
        Self {
            tokens,
            is_atom: false,
        }
    }

    /// This expression as the operand of another.
    pub(super) fn operand(self) -> TokenStream {
        let tokens = self.tokens;
        if self.is_atom {
            tokens
        } else {
            quote!((#tokens))
        }
    }

    /// Appends an operator and its right side.
    pub(super) fn then(self, rest: TokenStream) -> Self {
        let left = self.operand();
        Self {
            tokens: quote!(#left #rest),
            is_atom: false,
        }
    }

    pub(super) fn then_if(self, needed: bool, rest: TokenStream) -> Self {
        if needed { self.then(rest) } else { self }
    }

    pub(super) fn shift_left(self, bits: u8) -> Self {
        let count = number(bits);
        self.then_if(bits != 0, quote!(<< #count))
    }

    pub(super) fn shift_right(self, bits: u8) -> Self {
        let count = number(bits);
        self.then_if(bits != 0, quote!(>> #count))
    }

    pub(super) fn mask(self, mask: u8) -> Self {
        let bits = hex(mask);
        self.then_if(mask != u8::MAX, quote!(& #bits))
    }

    pub(super) fn cast(self, from: Int, to: Int) -> Self {
        self.then_if(from != to, quote!(as #to))
    }

    /// The bitwise or of one or more terms.
    pub(super) fn any(mut terms: Vec<Self>) -> Self {
        if terms.len() == 1 {
            return terms.remove(0);
        }
        let terms = terms.into_iter().map(Self::operand);
        Self {
            tokens: quote!(#(#terms)|*),
            is_atom: false,
        }
    }
}

impl ToTokens for Expr {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        self.tokens.to_tokens(tokens);
    }
}
