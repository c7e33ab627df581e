//! The types of a register, and of a record: bytes without an address.

use ili9341_spec::{
    model::{Access, Record, Register, Reset},
    names,
};
use proc_macro2::{Ident, Literal, TokenStream};
use quote::quote;

use super::{
    docs::Comment,
    fixed,
    prelude::Prelude,
    structure::{Role, Structure},
    tokens::{Int, byte_array, ident, micros, number, type_ident},
};
use crate::describe;

pub(super) fn emit(prelude: &Prelude, register: &Register) -> TokenStream {
    let name = &type_ident(&register.name);
    let write_name = write_type(register);
    let is_writable = write_name.is_none() && register.is_writable();

    let mut docs = Comment::new(&register.docs, "").facts(&describe::register(register));
    let mut members = addresses(register);
    members.extend(copy_resets(register));
    let shared = register.shared_layout.as_deref().map(type_ident);
    if let Some(shared) = &shared {
        docs = docs.markdown(&format!("It holds a [`{shared}`], and derefs to that."));
    }
    if let Some(write_name) = &write_name {
        docs = docs.markdown(&format!(
            "Writing back what was read has effects here, so this type is only read. Write a [`{write_name}`]."
        ));
        members.extend(conversions(register, write_name));
    }
    docs = docs.bit_table(&register.layout).remarks(&register.docs);
    if let Some(block) = &register.block {
        docs = docs.remarks(&block.docs);
    }
    let structure = Structure {
        name,
        docs,
        layout: &register.layout,
        access: Some(register.access),
        role: if is_writable {
            Role::Setting
        } else {
            Role::Report
        },
        reset: &register.resets.power_on,
        members,
        traits: traits(register, register.is_readable(), is_writable),
    };
    let mut tokens = match &shared {
        Some(shared) => structure.emit_around(shared),
        None => structure.emit(prelude),
    };

    if let Some(write_name) = &write_name {
        let write = Structure {
            name: write_name,
            docs: Comment::text("").markdown(&format!(
                "A write to [`{name}`] that clears or starts only what was chosen with a setter."
            )),
            role: Role::Action,
            members: addresses(register),
            traits: traits(register, false, true),
            ..structure
        };
        tokens.extend(write.emit(prelude));
    }
    tokens
}

pub(super) fn emit_record(prelude: &Prelude, record: &Record) -> TokenStream {
    let size = describe::byte_count(record.layout.size());
    Structure {
        name: &type_ident(&record.name),
        docs: Comment::new(&record.docs, &format!("A layout of {size}."))
            .facts(describe::byte_order(&record.layout).as_slice())
            .bit_table(&record.layout)
            .remarks(&record.docs),
        layout: &record.layout,
        access: None,
        role: Role::Setting,
        reset: &Reset::Unknown,
        members: TokenStream::new(),
        traits: Vec::new(),
    }
    .emit(prelude)
}

/// The names of a register's one or two types.
pub(super) fn types(register: &Register) -> impl Iterator<Item = Ident> + use<> {
    std::iter::once(type_ident(&register.name)).chain(write_type(register))
}

/// The separate type for writes, if writing back what was read would have effects.
fn write_type(register: &Register) -> Option<Ident> {
    names::has_write_type(register).then(|| ident(&names::write_type_name(&register.name)))
}

/// An address in hex, with all the digits of its chip's.
pub(super) fn address(register: &Register, address: u32) -> Literal {
    let text = format!("0x{}", describe::address(register, address));
    text.parse().expect("hex digits make a literal")
}

fn addresses(register: &Register) -> TokenStream {
    let ty = Int::holding(register.address_bits, false);
    let first = address(register, register.full_address);
    let copies = register.repeat.map(|repeat| {
        let count = number(repeat.count);
        let addresses = register.addresses().map(|at| address(register, at));
        quote! {
            /// The address of each copy.
            pub const ADDRESSES: [#ty; #count] = [#(#addresses),*];
        }
    });
    quote! {
        /// The address of the first byte.
        pub const ADDRESS: #ty = #first;
        #copies
    }
}

/// `RESETS`, if the spec gives each copy a reset value, and all are known.
fn copy_resets(register: &Register) -> Option<TokenStream> {
    let known = register
        .copy_resets
        .iter()
        .map(|resets| resets.power_on.known());
    let values: Vec<_> = known
        .map(|bytes| Some(byte_array(&bytes?)))
        .collect::<Option<_>>()?;
    let count = number(values.len());
    (!values.is_empty()).then(|| {
        quote! {
            /// The value of each copy after power-on. `RESET` is the first.
            pub const RESETS: [Self; #count] = [#(Self::from_bytes(#values)),*];
        }
    })
}

/// The methods that convert a value that was read to the write type.
fn conversions(register: &Register, write_name: &Ident) -> TokenStream {
    let layout = &register.layout;
    let is_flag = |access| matches!(access, Access::WriteOneToClear | Access::WriteZeroToClear);
    let read = match register.shared_layout {
        Some(_) => quote!(self.to_bytes()),
        None => quote!(self.0),
    };
    let mut methods = TokenStream::new();
    if layout.fields.iter().any(|field| is_flag(field.access)) {
        let bytes = fixed::write_back(layout, &read, true);
        methods.extend(quote! {
            /// A write that clears exactly the flags that are set here, and changes nothing else.
            #[inline]
            #[must_use]
            pub const fn acknowledge(self) -> #write_name { #write_name(#bytes) }
        });
    }
    if layout.fields.iter().any(fixed::is_setting) {
        let bytes = fixed::write_back(layout, &read, false);
        methods.extend(quote! {
            /// A write that keeps these settings and acts on nothing.
            #[inline]
            #[must_use]
            pub const fn modify(self) -> #write_name { #write_name(#bytes) }
        });
    }
    methods
}

/// The traits of one of a register's types.
fn traits(register: &Register, reads: bool, writes: bool) -> Vec<TokenStream> {
    let span = number(register.span);
    let mut place = vec![quote!(SPAN = #span)];
    place.extend(register.page.map(number).map(|page| quote!(PAGE = #page)));
    if let Some(repeat) = register.repeat {
        let (count, stride) = (number(repeat.count), number(repeat.stride));
        place.push(quote!(COUNT = #count, STRIDE = #stride));
    }
    if !register.irregular.is_empty() {
        let addresses = register.addresses().map(|at| address(register, at));
        place.push(quote!(IRREGULAR = [#(#addresses),*]));
    }
    let per_block = Some(register.per_block())
        .filter(|&count| count > 1)
        .map(number);
    place.extend(per_block.map(|count| quote!(PER_BLOCK = #count)));
    place.extend(register.stream.then(|| quote!(IS_STREAM = true)));
    place.extend(register.wait.map(micros).map(|us| quote!(WAIT_US = #us)));

    let is_narrow = register.address_bits == 8;
    // `modify` would overwrite a write-only field with whatever the read returned, and its read
    // would lose flags that it clears.
    let reads_back = (register.layout.fields.iter())
        .all(|field| !matches!(field.access, Access::WriteOnly | Access::ReadToClear));
    let traits = [
        (is_narrow, quote!(Register)),
        (is_narrow && reads, quote!(ReadRegister)),
        (is_narrow && writes, quote!(WriteRegister)),
        (true, quote!(Located(#(#place),*))),
        (reads, quote!(Readable)),
        (writes, quote!(Writable)),
        (
            reads && writes && reads_back && !register.stream,
            quote!(Modifiable),
        ),
        (reads && register.stream, quote!(ReadStream)),
        (writes && register.stream, quote!(WriteStream)),
    ];
    traits
        .into_iter()
        .filter_map(|(applies, name)| applies.then_some(name))
        .collect()
}
