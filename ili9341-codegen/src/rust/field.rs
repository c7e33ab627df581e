//! The getter and setters of a field's code.

use std::ops::RangeInclusive;

use ili9341_spec::{
    model::{Access, Enum},
    names,
    order::sort_by_number,
};
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

use super::{
    accessor::{Accessor, Getter},
    bits,
    docs::Comment,
    enumeration,
    prelude::Prelude,
    tokens::{Expr, ident, number, pattern, type_ident},
};
use crate::describe;

impl Accessor<'_> {
    pub(super) fn code_getter(&self, item_access: Option<Access>) -> TokenStream {
        let field = self.field;
        let mut facts = vec![format!("{} in the datasheet.", field.datasheet_name)];
        facts.extend(describe::field(field, item_access));
        let getter = if let Some(enumeration) = &field.enumeration {
            if !describe::is_dense(field) {
                facts.push("A reserved code comes back in the error.".to_owned());
            }
            self.enum_getter(enumeration)
        } else if self.is_flag() {
            let bit = match field.packed.is_empty() {
                true => bits::byte(field, &field.slices[0]).mask(field.slices[0].mask()),
                false => bits::load(field),
            };
            Getter {
                ty: quote!(bool),
                value: bit.then(quote!(!= 0)).into_token_stream(),
                filler: quote!(false),
            }
        } else {
            Getter {
                ty: bits::code_type(field).into_token_stream(),
                value: bits::load(field).into_token_stream(),
                filler: quote!(0),
            }
        };
        let docs = Comment::new(&field.docs, "")
            .facts(&facts)
            .remarks(&field.docs);
        let mut methods = self.getter(&docs, &names::method_name(&field.name), getter.clone());
        methods.extend(self.element_getter(getter));
        methods
    }

    /// A constant for each of the field's `names`.
    pub(super) fn named_codes(&self) -> TokenStream {
        let (field, getter) = (self.field, names::method_name(&self.field.name));
        let constants = field.names.iter().map(|named| {
            let name = ident(&names::code_constant_name(&field.name, &named.name));
            let docs = Comment::new(&named.docs, "")
                .markdown(&format!("A value of [`Self::{getter}()`]."))
                .remarks(&named.docs);
            let (ty, code, is_set) = (bits::code_type(field), number(named.code), named.code == 1);
            match self.is_flag() {
                true => quote!(#docs pub const #name: bool = #is_set;),
                false => quote!(#docs pub const #name: #ty = #code;),
            }
        });
        constants.collect()
    }

    pub(super) fn code_setters(&self) -> TokenStream {
        let field = self.field;
        let code_type = bits::code_type(field);
        let value = Expr::atom(quote!(value));
        let (ty, code) = if let Some(enumeration) = &field.enumeration {
            let ty = type_ident(&enumeration.name);
            (quote!(#ty), value.then(quote!(as #code_type)))
        } else if self.is_flag() {
            (quote!(bool), value.then(quote!(as u8)))
        } else if describe::count(&self.accepted()) == 1 << code_type.bits {
            (quote!(#code_type), value)
        } else {
            return self.checked_setters();
        };
        let docs = self.setter_docs("");
        let name = names::setter_name(&field.name);
        let store = bits::store(field, &code);
        let mut methods = self.setter(&docs, &name, &ty, store.clone());
        methods.extend(self.element_setters(&ty, &store, false));
        methods
    }

    fn checked_setters(&self) -> TokenStream {
        let field = self.field;
        let (ty, legal) = (bits::code_type(field), pattern(&field.legal));
        let getter = names::method_name(&field.name);
        let limits = describe::ranges(&field.legal);

        let refuse = self.refuse(&getter, ty);
        let store = bits::store(field, &Expr::atom(quote!(value)));
        let mut at_run_time = self.try_setter(
            &self.setter_docs(&format!(", or fails unless given {limits}")),
            &names::try_setter_name(&field.name),
            ty,
            quote!(if !matches!(value, #legal) { #refuse; } #store),
        );
        at_run_time.extend(self.element_setters(&ty, &store, true));
        // An array cannot be a const parameter.
        if field.repeat.is_some() {
            return at_run_time;
        }

        let docs = self.setter_docs(&format!(" to a constant, which must be {limits} to build"));
        let name = ident(&names::setter_name(&field.name));
        let accepted = pattern(&self.accepted());
        let message = format!("{}::{getter} must be {limits}", self.owner);
        let (store, repairs) = (bits::store(field, &Expr::atom(quote!(VALUE))), self.repairs);
        quote! {
            #docs
            #[inline]
            #[must_use]
            pub const fn #name<const VALUE: #ty>(mut self) -> Self {
                const { ::core::assert!(matches!(VALUE, #accepted), #message) };
                #store
                #repairs
                self
            }
            #at_run_time
        }
    }

    /// The values that `with_x` takes.
    fn accepted(&self) -> Vec<RangeInclusive<i64>> {
        let mut ranges = [&self.field.legal[..], &self.field.prohibited].concat();
        sort_by_number(&mut ranges, |range| *range.start());
        ranges
    }

    fn setter_docs(&self, rest: &str) -> Comment {
        let getter = names::method_name(&self.field.name);
        let verb = match self.field.access {
            Access::WriteOneToClear => "Chooses what to clear: sets",
            Access::WriteZeroToClear => "Chooses what to clear, by writing 0 or `false`: sets",
            Access::WriteOneToTrigger => "Chooses what to start: sets",
            _ => "Sets",
        };
        Comment::text("").markdown(&format!("{verb} [`Self::{getter}()`]{rest}."))
    }

    fn enum_getter(&self, enumeration: &Enum) -> Getter {
        let Prelude {
            result, ok, err, ..
        } = self.prelude;
        let name = type_ident(&enumeration.name);
        let (code_type, code) = (bits::code_type(self.field), bits::load(self.field));
        let codes = enumeration::patterns(enumeration);
        let variants: Vec<_> = enumeration::variant_idents(enumeration).collect();
        let (last, others) = variants.split_last().expect("an enum has a variant");
        if describe::is_dense(self.field) {
            let codes = &codes[..others.len()];
            return Getter {
                ty: quote!(#name),
                value: match others {
                    [] => quote!(#name::#last),
                    _ => quote!(match #code { #(#codes => #name::#others,)* _ => #name::#last }),
                },
                filler: quote!(#name::#last),
            };
        }
        let value = if code_type == enumeration::code_type(enumeration) {
            quote!(#name::from_code(#code))
        } else {
            quote!(match #code {
                #(#codes => #ok(#name::#variants),)*
                code => #err(::ili9341_regs::Reserved(code)),
            })
        };
        Getter {
            ty: quote!(#result<#name, ::ili9341_regs::Reserved<#code_type>>),
            value,
            filler: quote!(#ok(#name::#last)),
        }
    }

    fn is_flag(&self) -> bool {
        self.field.width == 1 && !self.field.signed && describe::is_dense(self.field)
    }
}
