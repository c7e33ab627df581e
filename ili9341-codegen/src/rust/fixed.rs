//! The bits of a layout that belong to no setter: fixed ones, ignored ones and reset values.

use ili9341_spec::model::{Access, Field, Layout, Reset};
use proc_macro2::TokenStream;
use quote::quote;

use super::tokens::{Expr, hex, number};

/// Whether a field holds what is written to it.
pub(super) fn is_setting(field: &Field) -> bool {
    matches!(field.access, Access::ReadWrite | Access::WriteOnly)
}

/// The known reset bytes, with the fixed bits and lowest legal codes in the others.
pub(super) fn starting_bytes(layout: &Layout, reset: &Reset) -> Vec<u8> {
    let known = |byte: usize| match reset {
        Reset::Bytes(bytes) => bytes[byte],
        _ => None,
    };
    let mut bytes: Vec<u8> = (layout.fixed_ones.iter().enumerate())
        .map(|(byte, &ones)| known(byte).unwrap_or(ones))
        .collect();
    for field in &layout.fields {
        for index in 0..field.count() {
            let is_known = field.slices_of(index).all(|it| known(it.byte).is_some());
            let is_legal = (field.get_element(&bytes, index)).is_some_and(|it| field.allows(it));
            if !is_known && !is_legal {
                field.set_element(&mut bytes, index, *field.legal[0].start());
            }
        }
    }
    bytes
}

/// The masks that turn a register's bytes into a write with no side effects. For each byte, the
/// bits to keep (settings and `X`) and the bits to set (fixed ones, and flags that a 0 would
/// clear).
pub(super) fn harmless(layout: &Layout) -> impl Iterator<Item = (u8, u8)> {
    let dropped = layout.mask(|field| !is_setting(field));
    let set = layout.mask(|field| field.access == Access::WriteZeroToClear);
    (0..layout.size()).map(move |at| {
        (
            !(dropped[at] | layout.fixed_mask[at]),
            set[at] | layout.fixed_ones[at],
        )
    })
}

/// An array expression: a write made from the array `read` that clears the flags set there, or none.
pub(super) fn write_back(layout: &Layout, read: &TokenStream, clears: bool) -> TokenStream {
    let flags = |access| layout.mask(|field| clears && field.access == access);
    let (by_one, by_zero) = (
        flags(Access::WriteOneToClear),
        flags(Access::WriteZeroToClear),
    );
    let bytes = harmless(layout).enumerate().map(|(at, (kept, set))| {
        let (kept, set, flipped) = (
            kept | by_one[at] | by_zero[at],
            set & !by_zero[at],
            by_zero[at],
        );
        let (index, set_bits, flipped_bits) = (number(at), hex(set), hex(flipped));
        match kept {
            0 => Expr::atom(set_bits),
            _ => (Expr::atom(quote!(#read[#index])).mask(kept))
                .then_if(flipped != 0, quote!(^ #flipped_bits))
                .then_if(set != 0, quote!(| #set_bits)),
        }
    });
    quote!([#(#bytes),*])
}

/// Statements that force those fixed bits of `bytes` on which the reset value agrees. A decoder
/// leaves the others, so that a chip that has just been reset reads as `RESET`.
pub(super) fn repairs_when_decoding(layout: &Layout, reset: &Reset) -> TokenStream {
    repairs(layout, reset, &quote!(bytes), |contradicted| !contradicted)
}

/// Statements that force the other fixed bits of `self.0`.
pub(super) fn repairs_when_setting(layout: &Layout, reset: &Reset) -> TokenStream {
    repairs(layout, reset, &quote!(self.0), |contradicted| contradicted)
}

fn repairs(
    layout: &Layout,
    reset: &Reset,
    array: &TokenStream,
    choose: fn(u8) -> u8,
) -> TokenStream {
    let fixed = layout.fixed_mask.iter().zip(&layout.fixed_ones);
    let rules = fixed
        .zip(starting_bytes(layout, reset))
        .map(|((mask, ones), start)| {
            let mask = mask & choose(start ^ ones);
            (mask, ones & mask)
        });
    let mut statements = TokenStream::new();
    let mut next = 0;
    for run in rules.collect::<Vec<_>>().chunk_by(PartialEq::eq) {
        let ((mask, ones), bytes) = (run[0], next..next + run.len());
        next = bytes.end;
        if mask == 0 {
            continue;
        }
        if run.len() > 4 {
            let (first, end) = (number(bytes.start), number(bytes.end));
            let repair = force(quote!(#array[i]), mask, ones);
            statements.extend(quote!(let mut i = #first; while i < #end { #repair i += 1; }));
        } else {
            let indices = bytes.map(number);
            statements.extend(indices.map(|index| force(quote!(#array[#index]), mask, ones)));
        }
    }
    statements
}

/// A statement that gives the `mask` bits of `byte` the value `ones`.
fn force(byte: TokenStream, mask: u8, ones: u8) -> TokenStream {
    let (kept, set) = (hex(!mask), hex(ones));
    match (mask, ones) {
        (u8::MAX, _) => quote!(#byte = #set;),
        (_, 0) => quote!(#byte &= #kept;),
        _ if mask == ones => quote!(#byte |= #set;),
        _ => quote!(#byte = (#byte & #kept) | #set;),
    }
}
