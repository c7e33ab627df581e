//! The shifts and masks that move one field, or element `i` of an array, in and out of `self.0`.

use ili9341_spec::model::{Encoding, Field, Slice};
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

use super::tokens::{Expr, Int, ident, number};

/// The integer type of a field's codes.
pub(super) fn code_type(field: &Field) -> Int {
    Int::holding(field.width, field.signed)
}

/// The byte that holds `slice`.
pub(super) fn byte(field: &Field, slice: &Slice) -> Expr {
    let first = number(slice.byte);
    let repeat = field.repeat.filter(|_| field.packed.is_empty());
    let offset = repeat.map(|repeat| match repeat.stride {
        1 => quote!(i),
        stride => {
            let stride = number(stride);
            quote!(#stride * i)
        }
    });
    Expr::atom(match offset {
        None => quote!(self.0[#first]),
        Some(offset) if slice.byte == 0 => quote!(self.0[#offset]),
        Some(offset) => quote!(self.0[#first + #offset]),
    })
}

/// The field's code, as its [`code_type`].
pub(super) fn load(field: &Field) -> Expr {
    let bits = match field.packed.len() {
        0 | 1 => load_from(field, &field.slices),
        _ => Expr::compound(by_element(field, |slices| load_from(field, slices))),
    };
    convert(field, "from_bcd", bits)
}

/// Statements that store `code`, a legal value of the field's [`code_type`].
pub(super) fn store(field: &Field, code: &Expr) -> TokenStream {
    let code = &convert(field, "to_bcd", code.clone());
    match field.packed.len() {
        0 | 1 => store_in(field, &field.slices, code),
        _ => by_element(field, |slices| {
            let statements = store_in(field, slices, code);
            quote!({ #statements })
        }),
    }
}

/// `value` passed through `function`, if the field is in BCD.
fn convert(field: &Field, function: &str, value: Expr) -> Expr {
    if field.encoding != Encoding::Bcd {
        return value;
    }
    let function = ident(&format!("{function}{}", code_type(field).bits));
    Expr::atom(quote!(::ili9341_regs::__private::#function(#value)))
}

/// A `match` with an arm for each element of a packed array, as they may lie anywhere.
fn by_element<T: ToTokens>(field: &Field, arm: impl Fn(&[Slice]) -> T) -> TokenStream {
    let mut arms: Vec<_> = field.packed.iter().map(|slices| arm(slices)).collect();
    let (last, indices) = (arms.pop(), (0..arms.len()).map(number));
    quote!(match i { #(#indices => #arms,)* _ => #last })
}

fn load_from(field: &Field, slices: &[Slice]) -> Expr {
    let unsigned = Int::holding(field.width, false);
    let part = |slice: &Slice| {
        let mut bits = byte(field, slice).shift_right(slice.shift);
        if slice.shift + slice.width < 8 {
            bits = bits.mask(slice.mask() >> slice.shift);
        }
        bits.cast(Int::U8, unsigned).shift_left(slice.field_shift)
    };
    let code = Expr::any(slices.iter().map(part).collect());
    if !field.signed {
        return code;
    }
    let spare = unsigned.bits - field.width;
    let at_top = code.shift_left(spare).cast(unsigned, code_type(field));
    at_top.shift_right(spare)
}

fn store_in(field: &Field, slices: &[Slice], code: &Expr) -> TokenStream {
    let statement = |slice: &Slice| {
        let shifted = code.clone().shift_right(slice.field_shift);
        let mut bits = shifted.cast(code_type(field), Int::U8);
        let has_bits_above = field.signed || slice.field_shift + slice.width < field.width;
        if has_bits_above && slice.shift + slice.width < 8 {
            bits = bits.mask(slice.mask() >> slice.shift);
        }
        let byte = byte(field, slice);
        let mut value = bits.shift_left(slice.shift);
        if slice.width < 8 {
            value = Expr::any(vec![byte.clone().mask(!slice.mask()), value]);
        }
        quote!(#byte = #value;)
    };
    slices.iter().map(statement).collect()
}
