//! The getter and setters of one element of a packed array.

use ili9341_spec::names;
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

use super::{
    accessor::{Accessor, Getter},
    bits,
    docs::Comment,
    prelude::Prelude,
    tokens::{ident, number, pattern},
};
use crate::describe;

impl Accessor<'_> {
    pub(super) fn element_getter(&self, getter: Getter) -> Option<TokenStream> {
        let Prelude {
            option, some, none, ..
        } = self.prelude;
        let name = ident(&names::method_name(&self.element_name()?));
        let (Getter { ty, value, .. }, count) = (getter, number(self.field.count()));
        let docs = self.element_docs("Element `i`", ", or `None` past its end");
        Some(quote! {
            #docs
            #[inline]
            pub const fn #name(self, i: usize) -> #option<#ty> {
                if i < #count { #some(#value) } else { #none }
            }
        })
    }

    /// Setters that run `store` on a `value` of type `ty`, which may need a check.
    pub(super) fn element_setters(
        &self,
        ty: &impl ToTokens,
        store: &TokenStream,
        needs_check: bool,
    ) -> Option<TokenStream> {
        let Prelude { result, ok, .. } = self.prelude;
        let (field, name, repairs) = (self.field, self.element_name()?, self.repairs);
        let (getter, count) = (names::method_name(&field.name), number(field.count()));
        let (plain, checked) = (
            ident(&names::setter_name(&name)),
            ident(&names::try_setter_name(&name)),
        );
        let too_far = format!(
            "{}::{getter} has elements 0 to {}",
            self.owner,
            field.count() - 1
        );
        let refuse_index = self.refuse_with(&format!("{getter}'s index"), quote!(i as i64));
        let index = (field.count() > 1).then(|| quote!(let i = INDEX;));

        let (signature, at_build, at_run_time) = if needs_check {
            let (legal, refuse) = (
                pattern(&field.legal),
                self.refuse(&getter, bits::code_type(field)),
            );
            let illegal = format!(
                "{}::{getter} must be {}",
                self.owner,
                describe::ranges(&field.legal)
            );
            (
                quote!(<const INDEX: usize, const VALUE: #ty>(mut self)),
                Some(
                    quote!(const { ::core::assert!(matches!(VALUE, #legal), #illegal) }; let value = VALUE;),
                ),
                Some(quote!(if !matches!(value, #legal) { #refuse; })),
            )
        } else {
            (
                quote!(<const INDEX: usize>(mut self, value: #ty)),
                None,
                None,
            )
        };
        let plain_docs = self.element_docs("Sets element `INDEX`", ", which must exist to build");
        let checked_docs = self.element_docs(
            "Sets element `i`",
            ", or fails if the index or value is illegal",
        );
        Some(quote! {
            #plain_docs
            #[inline]
            #[must_use]
            pub const fn #plain #signature -> Self {
                const { ::core::assert!(INDEX < #count, #too_far) };
                #at_build
                #index
                #store
                #repairs
                self
            }

            #checked_docs
            #[inline]
            pub const fn #checked(mut self, i: usize, value: #ty) -> #result<Self, ::ili9341_regs::OutOfRange> {
                if i >= #count { #refuse_index; }
                #at_run_time
                #store
                #repairs
                #ok(self)
            }
        })
    }

    fn element_name(&self) -> Option<String> {
        (!self.field.packed.is_empty()).then(|| names::element_name(&self.field.name))
    }

    fn element_docs(&self, start: &str, rest: &str) -> Comment {
        let getter = names::method_name(&self.field.name);
        Comment::text("").markdown(&format!("{start} of [`Self::{getter}()`]{rest}."))
    }
}
