//! The signature and loop of a getter or setter, for single fields and arrays alike.

use ili9341_spec::model::Field;
use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};

use super::{
    docs::Comment,
    prelude::Prelude,
    tokens::{Expr, Int, ident, number},
};

/// Writes the methods of one field.
pub(super) struct Accessor<'a> {
    pub(super) prelude: &'a Prelude,
    /// The type that has the field.
    pub(super) owner: &'a Ident,
    pub(super) field: &'a Field,
    /// Statements with which a setter restores the fixed bits that the reset value contradicts.
    pub(super) repairs: &'a TokenStream,
}

/// How to get one element.
#[derive(Clone)]
pub(super) struct Getter {
    pub(super) ty: TokenStream,
    pub(super) value: TokenStream,
    /// Any constant of the type, which an array holds until it is filled.
    pub(super) filler: TokenStream,
}

impl Accessor<'_> {
    pub(super) fn getter(&self, docs: &Comment, name: &str, getter: Getter) -> TokenStream {
        let Getter { ty, value, filler } = getter;
        let (name, ty) = (ident(name), self.whole(ty));
        let body = match self.field.repeat {
            None => value,
            Some(repeat) => {
                let count = number(repeat.count);
                let fill = self.for_each(quote!(values[i] = #value;));
                quote!(let mut values = [#filler; #count]; #fill values)
            }
        };
        quote! {
            #docs
            #[inline]
            pub const fn #name(self) -> #ty { #body }
        }
    }

    /// A setter that runs `store` on each `value` of type `ty`.
    pub(super) fn setter(
        &self,
        docs: &Comment,
        name: &str,
        ty: impl ToTokens,
        store: TokenStream,
    ) -> TokenStream {
        let name = ident(name);
        let ((parameter, body), repairs) = (self.take(ty, store), self.repairs);
        quote! {
            #docs
            #[inline]
            #[must_use]
            pub const fn #name(mut self, #parameter) -> Self { #body #repairs self }
        }
    }

    /// Like [`setter`](Self::setter), where `store` may [`refuse`](Self::refuse).
    pub(super) fn try_setter(
        &self,
        docs: &Comment,
        name: &str,
        ty: impl ToTokens,
        store: TokenStream,
    ) -> TokenStream {
        let Prelude { result, ok, .. } = self.prelude;
        let name = ident(name);
        let ((parameter, body), repairs) = (self.take(ty, store), self.repairs);
        quote! {
            #docs
            #[inline]
            pub const fn #name(mut self, #parameter) -> #result<Self, ::ili9341_regs::OutOfRange> {
                #body
                #repairs
                #ok(self)
            }
        }
    }

    /// An expression that returns the error for `value`, of type `ty`, given to `getter`'s setter.
    pub(super) fn refuse(&self, getter: &str, ty: Int) -> TokenStream {
        self.refuse_with(getter, Expr::atom(quote!(value)).cast(ty, Int::I64))
    }

    /// Like [`refuse`](Self::refuse), for an expression of type `i64`.
    pub(super) fn refuse_with(&self, getter: &str, value: impl ToTokens) -> TokenStream {
        let err = &self.prelude.err;
        let path = format!("{}::{getter}", self.owner);
        quote!(return #err(::ili9341_regs::OutOfRange::new(#path, #value)))
    }

    fn take(&self, ty: impl ToTokens, store: TokenStream) -> (TokenStream, TokenStream) {
        let ty = self.whole(ty);
        match self.field.repeat {
            None => (quote!(value: #ty), store),
            Some(_) => {
                let body = self.for_each(quote!(let value = values[i]; #store));
                (quote!(values: #ty), body)
            }
        }
    }

    fn whole(&self, element: impl ToTokens) -> TokenStream {
        let count = number(self.field.count());
        match self.field.repeat {
            None => quote!(#element),
            Some(_) => quote!([#element; #count]),
        }
    }

    fn for_each(&self, body: TokenStream) -> TokenStream {
        let count = number(self.field.count());
        quote!(let mut i = 0; while i < #count { #body i += 1; })
    }
}
