//! The getter and setter of a field's physical meaning.

use std::{collections::HashSet, ops::RangeInclusive};

use ili9341_spec::{
    model::{Field, Quantity, Scale},
    names,
    order::sort_by_number,
};
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

use super::{
    accessor::{Accessor, Getter},
    bits,
    docs::Comment,
    prelude::Prelude,
    tokens::{Expr, Int, ident, number, pattern},
};
use crate::describe;

impl Accessor<'_> {
    /// The getter that returns an `Option`, and a plain one called `plain` if that is given.
    pub(super) fn quantity_getters(&self, quantity: &Quantity, plain: Option<&str>) -> TokenStream {
        let Prelude {
            option, some, none, ..
        } = self.prelude;
        let amounts = Amounts::of(self.field, quantity);
        let ty = amounts.ty();
        let value = match (plain, self.field.repeat) {
            (Some(plain), None) => {
                let plain = ident(plain);
                quote!(#some(self.#plain()))
            }
            _ if is_total(self.field, quantity) => {
                let amount = self.amount(quantity);
                quote!(#some(#amount))
            }
            _ => self.optional_amount(quantity),
        };
        let docs = Comment::text(&describe::quantity(quantity)).markdown(&format!(
            "`None` if [`Self::{}()`] holds a code without an amount.",
            names::method_name(&self.field.name)
        ));
        let getter = Getter {
            ty: quote!(#option<#ty>),
            value,
            filler: quote!(#none),
        };
        let mut methods = self.getter(&docs, &getter_name(quantity), getter);
        if let Some(plain) = plain {
            let docs = Comment::text("").markdown(&format!(
                "[`Self::{}()`] without the `Option`, as every code has an amount.",
                getter_name(quantity)
            ));
            let (value, filler) = (self.amount(quantity), amounts.wrap(number(0)));
            methods.extend(self.getter(&docs, plain, Getter { ty, value, filler }));
        }
        methods
    }

    /// The amount of a field whose every code has one.
    fn amount(&self, quantity: &Quantity) -> TokenStream {
        let (amounts, code) = (Amounts::of(self.field, quantity), bits::load(self.field));
        let code_type = bits::code_type(self.field);
        match &Line::all(quantity, amounts)[..] {
            [] => {}
            [line] => return amounts.wrap(line.amount(code, code_type)),
            [others @ .., last] => {
                let arms = others
                    .iter()
                    .map(|line| line.getter_arm(code_type, |amount| amount));
                let binding = if last.step == 0 {
                    quote!(_)
                } else {
                    quote!(code)
                };
                let last = last.amount(Expr::atom(quote!(code)), code_type);
                return amounts.wrap(quote!(match #code { #(#arms)* #binding => #last }));
            }
        }
        let rows = table(quantity).map(|(code, amount)| (number(code), number(amount)));
        let (mut codes, mut parts): (Vec<_>, Vec<_>) = rows.unzip();
        let (_, last) = (codes.pop(), parts.pop());
        amounts.wrap(quote!(match #code { #(#codes => #parts,)* _ => #last }))
    }

    fn optional_amount(&self, quantity: &Quantity) -> TokenStream {
        let Prelude { some, none, .. } = self.prelude;
        let (amounts, code) = (Amounts::of(self.field, quantity), bits::load(self.field));
        let lines = Line::all(quantity, amounts);
        if !lines.is_empty() {
            let arms = lines.iter().map(|line| {
                line.getter_arm(bits::code_type(self.field), |parts| {
                    let amount = amounts.wrap(parts);
                    quote!(#some(#amount))
                })
            });
            return quote!(match #code { #(#arms)* _ => #none, });
        }
        let arms = table(quantity).map(|(code, amount)| {
            let (code, amount) = (number(code), amounts.wrap(number(amount)));
            quote!(#code => #some(#amount),)
        });
        quote!(match #code { #(#arms)* _ => #none, })
    }

    pub(super) fn quantity_setter(&self, quantity: &Quantity) -> TokenStream {
        let (getter, amounts) = (getter_name(quantity), Amounts::of(self.field, quantity));
        let code_type = bits::code_type(self.field);
        let (refuse, unwrap) = match amounts.divisor {
            1 => (self.refuse(&getter, amounts.int), None),
            divisor => {
                let (some, divisor) = (&self.prelude.some, number(divisor));
                let refuse = self.refuse_with(&getter, quote!(exact.floor()));
                let unwrap = quote! {
                    let exact = value;
                    let #some(value) = exact.numerator_over(#divisor) else { #refuse; };
                };
                (refuse, Some(unwrap))
            }
        };
        let mut allow = None;
        let code = match &Line::all(quantity, amounts)[..] {
            [line] if line.fills_its_type() => line.code(code_type).into_token_stream(),
            lines @ [_, others @ ..] => {
                // Two pieces may share an amount, and then the first wins.
                allow = (!others.is_empty())
                    .then(|| quote!(#[allow(unreachable_patterns, overlapping_range_endpoints, clippy::match_overlapping_arm)]));
                let arms = lines.iter().map(|line| line.setter_arm(code_type));
                quote!(match value { #(#arms)* _ => #refuse })
            }
            [] => {
                let mut seen = HashSet::new();
                let rows = table(quantity).filter(|&(_, amount)| seen.insert(amount));
                let arms = rows.map(|(code, amount)| {
                    let (code, amount) = (number(code), number(amount));
                    quote!(#amount => #code,)
                });
                quote!(match value { #(#arms)* _ => #refuse })
            }
        };
        let store = bits::store(self.field, &Expr::atom(quote!(code)));
        let docs = Comment::text("").markdown(&format!(
            "Sets [`Self::{getter}()`], or fails unless a code means exactly that amount."
        ));
        let name = names::try_setter_name(&names::quantity_name(quantity));
        let body = quote!(#unwrap #allow let code: #code_type = #code; #store);
        self.try_setter(&docs, &name, amounts.ty(), body)
    }
}

/// The name of the getter without an `Option`, such as `gvdd_in_mv`, if every code has an amount.
pub(super) fn plain_getter_name(field: &Field, quantity: &Quantity) -> Option<String> {
    let (name, unit) = (
        names::snake_case(&quantity.name),
        quantity.unit.to_ascii_lowercase(),
    );
    is_total(field, quantity).then(|| names::method_name(&format!("{name}_in_{unit}")))
}

fn is_total(field: &Field, quantity: &Quantity) -> bool {
    describe::count(&quantity.codes) == 1 << field.width
}

/// The Rust type of a quantity's amounts: an integer, or a `Fraction` with such a numerator.
#[derive(Clone, Copy)]
pub(super) struct Amounts {
    pub(super) int: Int,
    pub(super) divisor: u32,
}

impl Amounts {
    pub(super) fn of(field: &Field, quantity: &Quantity) -> Self {
        let divisor = quantity.divisor;
        let int = if divisor == 1 && field.width <= 32 {
            Int::I32
        } else {
            Int::I64
        };
        Self { int, divisor }
    }

    pub(super) fn ty(self) -> TokenStream {
        match self.divisor {
            1 => self.int.into_token_stream(),
            _ => quote!(::ili9341_regs::Fraction),
        }
    }

    /// The amount that has `parts` as its integer.
    fn wrap(self, parts: impl ToTokens) -> TokenStream {
        let divisor = number(self.divisor);
        match self.divisor {
            1 => parts.into_token_stream(),
            _ => quote!(::ili9341_regs::Fraction::new(#parts, #divisor)),
        }
    }
}

/// Each code of a quantity that is not a [`Line`], with its amount.
fn table(quantity: &Quantity) -> impl Iterator<Item = (i64, i64)> {
    let Scale::Table(rows) = &quantity.scale else {
        unreachable!("the spec crate is released in step with this one");
    };
    rows.iter().copied()
}

/// `zero + step * code`.
struct Line {
    codes: Vec<RangeInclusive<i64>>,
    zero: i64,
    step: i64,
    /// From the least to the greatest amount of each run of codes, rising.
    amounts: Vec<RangeInclusive<i64>>,
    /// A type in which no step of the arithmetic overflows.
    arithmetic: Int,
    /// The type of the result.
    result: Int,
}

impl Line {
    /// The lines of a scale; none for a table.
    fn all(quantity: &Quantity, result: Amounts) -> Vec<Self> {
        match &quantity.scale {
            &Scale::Linear { zero, step } => {
                vec![Self::new(quantity.codes.clone(), zero, step, result)]
            }
            Scale::Pieces(pieces) => (pieces.iter())
                .map(|piece| Self::new(vec![piece.codes.clone()], piece.zero, piece.step, result))
                .collect(),
            _ => Vec::new(),
        }
    }

    fn new(codes: Vec<RangeInclusive<i64>>, zero: i64, step: i64, result: Amounts) -> Self {
        let ends = || codes.iter().map(|it| [*it.start(), *it.end()]);
        let mut amounts: Vec<_> = ends()
            .map(|ends| ends.map(|code| zero + step * code))
            .map(|[first, last]| first.min(last)..=first.max(last))
            .collect();
        sort_by_number(&mut amounts, |range| *range.start());
        let products = ends().flatten().map(|code| step * code);
        let mut terms = products.flat_map(|it| [it, zero + it]).chain([zero, step]);
        let is_small = terms.all(|term| term.unsigned_abs() <= i32::MAX.unsigned_abs().into());
        Self {
            codes,
            zero,
            step,
            amounts,
            arithmetic: if is_small { Int::I32 } else { Int::I64 },
            result: result.int,
        }
    }

    /// The amount of `code`.
    fn amount(&self, code: Expr, code_type: Int) -> Expr {
        if self.step == 0 {
            return Expr::atom(number(self.zero));
        }
        let step = number(self.step.abs());
        let product = code
            .cast(code_type, self.arithmetic)
            .then_if(self.step.abs() != 1, quote!(* #step));
        let amount = if self.step < 0 {
            subtract_from(self.zero, product)
        } else {
            add(product, self.zero)
        };
        amount.cast(self.arithmetic, self.result)
    }

    /// The arm of a `match` on the code. `finish` makes its value from the amount.
    fn getter_arm(
        &self,
        code_type: Int,
        finish: impl Fn(TokenStream) -> TokenStream,
    ) -> TokenStream {
        let (codes, binding) = (
            pattern(&self.codes).operand(),
            (self.step != 0).then(|| quote!(code @)),
        );
        let amount = finish(
            self.amount(Expr::atom(quote!(code)), code_type)
                .into_token_stream(),
        );
        quote!(#binding #codes => #amount,)
    }

    /// The arm of a `match` on the amount `value`.
    fn setter_arm(&self, code_type: Int) -> TokenStream {
        let (amounts, code) = (pattern(&self.amounts), self.code(code_type));
        let (distance, step) = (self.distance().operand(), number(self.step.abs()));
        let guard = (self.step.abs() > 1).then(|| quote!(if #distance % #step == 0));
        quote!(#amounts #guard => #code,)
    }

    /// Whether every integer of the amounts' type has a code.
    fn fills_its_type(&self) -> bool {
        self.step.abs() == 1 && describe::count(&self.amounts) == 1 << self.result.bits
    }

    /// The code of the amount `value`.
    fn code(&self, code_type: Int) -> Expr {
        if self.step == 0 {
            return Expr::atom(number(*self.codes[0].start()));
        }
        let step = number(self.step.abs());
        let code = (self.distance()).then_if(self.step.abs() > 1, quote!(/ #step));
        code.cast(self.arithmetic, code_type)
    }

    /// How far the amount `value` is from that of code 0, in the direction of the step.
    fn distance(&self) -> Expr {
        let value = Expr::atom(quote!(value)).cast(self.result, self.arithmetic);
        if self.step < 0 {
            subtract_from(self.zero, value)
        } else {
            add(value, -self.zero)
        }
    }
}

fn add(term: Expr, constant: i64) -> Expr {
    let size = number(constant.abs());
    match constant {
        0 => term,
        1.. => term.then(quote!(+ #size)),
        _ => term.then(quote!(- #size)),
    }
}

fn subtract_from(constant: i64, term: Expr) -> Expr {
    let term = term.operand();
    match constant {
        0 => Expr::atom(quote!(-#term)),
        _ => Expr::atom(number(constant)).then(quote!(- #term)),
    }
}

pub(super) fn getter_name(quantity: &Quantity) -> String {
    names::method_name(&names::quantity_name(quantity))
}
