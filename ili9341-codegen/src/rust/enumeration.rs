//! An enum of a field's legal codes.

use ili9341_spec::{model::Enum, names};
use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::{
    docs::Comment,
    prelude::Prelude,
    tokens::{Expr, Int, ident, number, pattern, type_ident},
};
use crate::describe;

pub(super) fn emit(prelude: &Prelude, enumeration: &Enum) -> TokenStream {
    let Prelude {
        result, ok, err, ..
    } = prelude;
    let (name, ty) = (type_ident(&enumeration.name), code_type(enumeration));
    let fallback = format!("The legal codes of {}.", enumeration.name);
    let docs = Comment::new(&enumeration.docs, &fallback).remarks(&enumeration.docs);
    let variants: Vec<_> = variant_idents(enumeration).collect();
    let codes: Vec<_> = (enumeration.variants.iter().map(|it| number(it.code))).collect();
    let variant_docs = enumeration.variants.iter().map(|variant| {
        let docs = if describe::has_several_codes(variant) {
            let codes = describe::ranges(&variant.codes);
            let fact = format!("Codes {codes}. A setter writes {}.", variant.code);
            Comment::new(&variant.docs, "").facts(&[fact])
        } else {
            Comment::new(&variant.docs, &format!("Code {}.", variant.code))
        };
        docs.remarks(&variant.docs)
    });
    let patterns = patterns(enumeration);
    let named = enumeration
        .variants
        .iter()
        .map(|it| describe::count(&describe::codes(it)));
    let has_reserved = named.sum::<i128>() < 1 << ty.bits;
    let otherwise = has_reserved.then(|| quote!(_ => #err(::ili9341_regs::Reserved(code)),));
    quote! {
        #docs
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[repr(#ty)]
        #[allow(clippy::enum_variant_names)]
        pub enum #name {
            #(#variant_docs #variants = #codes,)*
        }

        #[allow(dead_code)]
        impl #name {
            /// The code in the field.
            #[inline]
            pub const fn code(self) -> #ty {
                self as #ty
            }

            /// The variant with this code.
            #[inline]
            pub const fn from_code(code: #ty) -> #result<Self, ::ili9341_regs::Reserved<#ty>> {
                match code {
                    #(#patterns => #ok(Self::#variants),)*
                    #otherwise
                }
            }
        }

        ::ili9341_regs::__private::convert_codes!(#name, #ty);
        ::ili9341_regs::__private::show_variants!(#name #(, #variants)*);
    }
}

/// The smallest type that holds every code.
pub(super) fn code_type(enumeration: &Enum) -> Int {
    let runs = enumeration.variants.iter().flat_map(|it| &it.codes);
    let all_bits = runs.fold(0, |bits, run| bits | run.end());
    Int::holding((u32::BITS - all_bits.leading_zeros()) as u8, false)
}

pub(super) fn variant_idents(enumeration: &Enum) -> impl Iterator<Item = Ident> {
    let variants = enumeration.variants.iter();
    variants.map(|variant| ident(&names::variant_name(&variant.name)))
}

/// For each variant, a pattern that matches its codes.
pub(super) fn patterns(enumeration: &Enum) -> Vec<Expr> {
    let variants = enumeration.variants.iter();
    variants.map(|it| pattern(&describe::codes(it))).collect()
}
