//! The struct around a layout's bytes, which commands, registers and records share.

use std::collections::HashSet;

use ili9341_spec::{
    model::{Access, ByteOrder, Field, Layout, Reset, Row},
    names,
};
use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::{
    accessor::Accessor,
    docs::Comment,
    fixed,
    prelude::Prelude,
    quantity,
    tokens::{Int, byte_array, ident, number},
};

/// One struct to emit.
pub(super) struct Structure<'a> {
    pub(super) name: &'a Ident,
    pub(super) docs: Comment,
    pub(super) layout: &'a Layout,
    /// The access kind that the docs of its fields need not repeat.
    pub(super) access: Option<Access>,
    pub(super) role: Role,
    /// Its bytes after power-on.
    pub(super) reset: &'a Reset,
    /// The constants and methods of its kind.
    pub(super) members: TokenStream,
    /// The traits of its kind, as [`implement`] takes them.
    pub(super) traits: Vec<TokenStream>,
}

/// Whether a struct is read from the chip or written to it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Role {
    /// From the chip only: it has no setters.
    Report,
    /// To the chip, and perhaps back.
    Setting,
    /// To the chip, where some bits clear a flag or start an action. A new value has none of those
    /// bits active.
    Action,
}

impl Structure<'_> {
    pub(super) fn emit(&self, prelude: &Prelude) -> TokenStream {
        let Self {
            name,
            docs,
            members,
            ..
        } = self;
        let size = number(self.layout.size());
        let fields = self.layout.fields.iter();
        let fields: Vec<_> = fields
            .filter(|field| self.role != Role::Action || field.access.is_writable())
            .collect();
        let methods = self.methods(prelude, &fields);
        let getters = fields
            .iter()
            .map(|field| ident(&names::method_name(&field.name)));
        // No name in a spec becomes one of these.
        let parameters = (0..fields.len()).map(|index| ident(&format!("_T{index}")));
        let (constructors, has_default) = self.constructors(|bytes| bytes);
        let traits = self.impls(has_default, None);
        let from_bytes = self.decoder();
        quote! {
            #docs
            #[derive(Clone, Copy, PartialEq, Eq, Hash)]
            pub struct #name([u8; #size]);

            #[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
            impl #name {
                #members
                #constructors
                #from_bytes

                /// The bytes as they travel.
                #[inline]
                pub const fn to_bytes(self) -> [u8; #size] {
                    self.0
                }

                #methods
            }

            #traits
            ::ili9341_regs::__private::show_fields!(#name #(, #getters as #parameters)*);
        }
    }

    /// Like [`emit`](Self::emit), for a struct around the type `shared`, which has the accessors.
    pub(super) fn emit_around(&self, shared: &Ident) -> TokenStream {
        let Self {
            name,
            docs,
            members,
            ..
        } = self;
        let size = number(self.layout.size());
        let (constructors, has_default) =
            self.constructors(|bytes| quote!(#shared::from_bytes(#bytes)));
        let traits = self.impls(has_default, Some(quote!(Shares(#shared))));
        quote! {
            #docs
            #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
            pub struct #name(pub #shared);

            #[allow(dead_code)]
            impl #name {
                #members
                #constructors

                /// Decodes any bytes, as its layout does.
                #[inline]
                pub const fn from_bytes(bytes: [u8; #size]) -> Self {
                    Self(#shared::from_bytes(bytes))
                }

                /// The bytes as they travel.
                #[inline]
                pub const fn to_bytes(self) -> [u8; #size] {
                    self.0.to_bytes()
                }
            }

            #traits
        }
    }

    fn impls(&self, has_default: bool, further: Option<TokenStream>) -> Option<TokenStream> {
        let mut common = Vec::from_iter(has_default.then(|| quote!(Default)));
        common.push(quote!(Bytes));
        if let [
            row @ Row {
                count: 1,
                bits: 8 | 16 | 32 | 64,
                ..
            },
        ] = &self.layout.rows[..]
        {
            let word = Int::holding(row.bits, false);
            common.push(match row.byte_order {
                ByteOrder::Little => quote!(Word(#word, from_le_bytes, to_le_bytes)),
                _ => quote!(Word(#word, from_be_bytes, to_be_bytes)),
            });
        }
        common.extend(further);
        implement(
            self.name,
            self.layout.size(),
            common.iter().chain(&self.traits),
        )
    }

    fn methods(&self, prelude: &Prelude, fields: &[&Field]) -> TokenStream {
        let repairs = &fixed::repairs_when_setting(self.layout, self.reset);
        let (mut methods, mut taken) = (TokenStream::new(), None);
        for &field in fields {
            let accessor = Accessor {
                prelude,
                owner: self.name,
                field,
                repairs,
            };
            let is_settable = self.role != Role::Report && field.access.is_writable();
            let mut is_free = |name: &str| {
                let taken = taken.get_or_insert_with(|| field_methods(fields));
                taken.insert(name.to_owned())
            };
            methods.extend(accessor.named_codes());
            methods.extend(accessor.code_getter(self.access));
            if is_settable {
                methods.extend(accessor.code_setters());
            }
            if let Some(quantity) = &field.quantity {
                let plain =
                    quantity::plain_getter_name(field, quantity).filter(|name| is_free(name));
                methods.extend(accessor.quantity_getters(quantity, plain.as_deref()));
                if is_settable {
                    methods.extend(accessor.quantity_setter(quantity));
                    methods.extend(accessor.nearest_setters(quantity, is_free));
                }
            }
        }
        methods
    }

    /// `new` with `RESET`, if that is known; and whether `new` is fit to be the `Default`.
    /// `content` makes what the struct holds from an array.
    fn constructors(&self, content: impl Fn(TokenStream) -> TokenStream) -> (TokenStream, bool) {
        let mut start = fixed::starting_bytes(self.layout, self.reset);
        if self.role == Role::Action {
            for (byte, (kept, set)) in start.iter_mut().zip(fixed::harmless(self.layout)) {
                *byte = *byte & kept | set;
            }
        }
        let start = content(byte_array(&start));
        let (reset, doc, value) = match (self.role, self.reset.known()) {
            (Role::Action, _) => (None, "A write that acts on nothing.", quote!(Self(#start))),
            (_, Some(_)) => {
                let reset = quote! {
                    /// The value after power-on.
                    pub const RESET: Self = Self(#start);
                };
                (
                    Some(reset),
                    "The value after power-on.",
                    quote!(Self::RESET),
                )
            }
            (_, None) => {
                let doc = "The reset value as far as it is known, and else the lowest legal codes.";
                (None, doc, quote!(Self(#start)))
            }
        };
        let has_default = self.role == Role::Action || reset.is_some();
        let allow = (!has_default).then(|| quote!(#[allow(clippy::new_without_default)]));
        let docs = Comment::text(doc);
        let constructors = quote! {
            #reset

            #docs
            #[inline]
            #allow
            pub const fn new() -> Self { #value }
        };
        (constructors, has_default)
    }

    fn decoder(&self) -> TokenStream {
        let size = number(self.layout.size());
        let repairs = match self.role {
            Role::Report => TokenStream::new(),
            _ => fixed::repairs_when_decoding(self.layout, self.reset),
        };
        if repairs.is_empty() {
            return quote! {
                /// Decodes any bytes, and keeps reserved codes.
                #[inline]
                pub const fn from_bytes(bytes: [u8; #size]) -> Self {
                    Self(bytes)
                }
            };
        }
        quote! {
            /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
            #[inline]
            pub const fn from_bytes(mut bytes: [u8; #size]) -> Self {
                #repairs
                Self(bytes)
            }
        }
    }
}

/// The methods that fields have by their own names, which a plain getter or a nearest setter must
/// leave to them.
fn field_methods(fields: &[&Field]) -> HashSet<String> {
    let mut taken = HashSet::new();
    for field in fields {
        let quantity = field.quantity.as_ref().map(names::quantity_name);
        let element = (!field.packed.is_empty()).then(|| names::element_name(&field.name));
        for name in [&field.name].into_iter().chain(&quantity).chain(&element) {
            let spellings = [
                names::method_name,
                names::setter_name,
                names::try_setter_name,
            ];
            taken.extend(spellings.map(|spell| spell(name)));
        }
    }
    taken
}

/// The impls of `traits` for a type of `size` bytes. `ili9341-regs` knows their bodies.
pub(super) fn implement<'a>(
    name: &Ident,
    size: usize,
    traits: impl IntoIterator<Item = &'a TokenStream>,
) -> Option<TokenStream> {
    let (size, mut traits) = (number(size), traits.into_iter().peekable());
    traits.peek()?;
    Some(quote!(::ili9341_regs::__private::implement!(#name, #size #(, #traits)*);))
}
