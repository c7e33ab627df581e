//! A chip: its marker type, what it inherits and what it defines.

use std::collections::{HashMap, HashSet};

use ili9341_spec::{
    model::{Chip, Command, Constant, ConstantValue, Payload},
    names,
};
use proc_macro2::{Ident, Literal, TokenStream};
use quote::quote;

use super::{
    ability, command, display,
    docs::Comment,
    enumeration, framing, map,
    prelude::Prelude,
    register,
    tokens::{ident, micros, number, type_ident},
};

/// Everything in a chip's module, an item or a few at a time.
pub(super) fn emit(chip: &Chip) -> Vec<TokenStream> {
    let prelude = &Prelude::beside(chip);
    let constants = Split::new(chip, |it| &it.constants, |it| &it.name);
    let enums = Split::new(chip, |it| &it.enums, |it| &it.name);
    let commands = Split::commands(chip);
    let registers = Split::new(chip, |it| &it.registers, |it| &it.name);
    let records = Split::new(chip, |it| &it.layouts, |it| &it.name);

    let mut inherited: Vec<Ident> = (constants.inherited.iter().map(|it| constant_ident(it)))
        .chain(enums.inherited.iter().map(|it| type_ident(&it.name)))
        .chain(commands.inherited.iter().flat_map(|it| command::types(it)))
        .chain(
            registers
                .inherited
                .iter()
                .flat_map(|it| register::types(it)),
        )
        .chain(records.inherited.iter().map(|it| type_ident(&it.name)))
        .collect();
    inherited.sort_by_cached_key(Ident::to_string);

    let mut items = Vec::new();
    if let Some(base) = base_module(chip).filter(|_| !inherited.is_empty()) {
        items.push(quote!(#[allow(unused_imports)] pub use #base::{#(#inherited),*};));
    }
    items.push(marker(prelude, chip));
    items.extend(constants.own.iter().map(|it| constant(it)));
    items.extend(enums.own.iter().map(|it| enumeration::emit(prelude, it)));
    items.extend(
        commands
            .own
            .iter()
            .map(|it| command::emit(prelude, chip, it)),
    );
    items.extend(registers.own.iter().map(|it| register::emit(prelude, it)));
    items.extend(
        records
            .own
            .iter()
            .map(|it| register::emit_record(prelude, it)),
    );

    let marker = &type_ident(&chip.name);
    let own = commands.own.iter().map(|it| type_ident(&it.name));
    let inherited = commands.inherited.iter().map(|it| type_ident(&it.name));
    items.push(map::emit(prelude, chip));
    items.push(framing::emit(prelude, chip));
    items.push(quote!(#(impl ::ili9341_regs::CommandOf<#marker> for #inherited {})*));
    items.push(match identity(chip) {
        None => quote!(#(impl ::ili9341_regs::CommandOf<#marker> for #own {})*),
        Some(identity) => quote! {
            #(
                #[diagnostic::do_not_recommend]
                impl<__Chip: #identity> ::ili9341_regs::CommandOf<__Chip> for #own {}
            )*
        },
    });
    items.push(nv_write(chip, &commands, &TokenStream::new()));
    items.extend(commands.own.iter().map(|it| released(chip, it)));
    items
}

/// What the type of `command` had when it was released, and its spec no longer gives it.
fn released(chip: &Chip, command: &Command) -> TokenStream {
    let (name, mut tokens) = (type_ident(&command.name), TokenStream::new());
    let Some(layout) = command.layout() else {
        return tokens;
    };
    let mut reversible = chip.lineage().flat_map(|it| &it.released.reversible_types);
    if command.irreversible
        && matches!(command.payload, Payload::Write(_))
        && reversible.any(|it| *it == command.name)
    {
        tokens.extend(quote!(impl ::ili9341_regs::Reversible for #name {}));
    }
    let flags = chip.lineage().flat_map(|it| &it.released.removed_flags);
    let flags = flags
        .filter(|it| it.0 == command.name)
        .map(|it| names::method_name(&it.1));
    let is_gone = |flag: &String| {
        layout
            .fields
            .iter()
            .all(|it| names::method_name(&it.name) != *flag)
    };
    let mut seen = HashSet::new();
    for flag in flags.filter(|flag| is_gone(flag) && seen.insert(flag.clone())) {
        let flag = ident(&flag);
        tokens.extend(quote! {
            impl #name {
                /// Always `false`: this chip does not have the bit.
                #[allow(dead_code)]
                pub const fn #flag(self) -> bool { false }
            }
        });
    }
    tokens
}

/// Ties the chip to the type of its non-volatile write. `home` is the path to that type's module,
/// and is empty unless this is for a [`stand_in`], which can name only inherited types.
fn nv_write(chip: &Chip, commands: &Split<'_, Command>, home: &TokenStream) -> TokenStream {
    let Some((display, nv)) =
        (chip.display.as_ref()).and_then(|it| Some((it, ability::burnable(it)?)))
    else {
        return TokenStream::new();
    };
    let (marker, write) = (type_ident(&chip.name), type_ident(&nv.write));
    let base = quote!(::ili9341_regs::ability);
    let is_own = commands.own.iter().any(|it| it.name == nv.write);
    let mut tokens = match identity(chip) {
        _ if is_own && !home.is_empty() => return TokenStream::new(),
        Some(identity) if is_own => {
            quote!(impl<__Chip: #identity> #base::NvWriteOf<__Chip> for #write {})
        }
        _ => {
            quote!(#[diagnostic::do_not_recommend] impl #base::NvWriteOf<#marker> for #home #write {})
        }
    };
    if ability::is_built_in_chip(display) {
        tokens.extend(quote!(impl #base::NvChip for #marker { type NvWrite = #home #write; }));
    }
    tokens
}

/// A second marker type for a user's chip, which takes the same commands as the first.
///
/// A panel needs one because it cannot know where, or whether, its chip's file is included.
pub(super) fn stand_in(chip: &Chip) -> TokenStream {
    let name = type_ident(&chip.name);
    let mut tokens = marker(&Prelude::beside(chip), chip);
    let base = base_module(chip);
    for command in Split::commands(chip).inherited {
        let command = type_ident(&command.name);
        tokens.extend(quote!(impl ::ili9341_regs::CommandOf<#name> for #base::#command {}));
    }
    tokens.extend(nv_write(chip, &Split::commands(chip), &quote!(#base::)));
    tokens
}

/// The path of a built-in chip's module.
pub(super) fn module_path(chip: &Chip) -> TokenStream {
    let module = ident(&names::method_name(&chip.name));
    quote!(::ili9341_regs::#module)
}

fn marker(prelude: &Prelude, chip: &Chip) -> TokenStream {
    let name = type_ident(&chip.name);
    let docs = Comment::new(&chip.docs, &format!("The {} chip.", chip.name)).remarks(&chip.docs);
    let identity = identity(chip).into_iter();
    let display = (chip.display.as_ref()).map(|it| display::emit(prelude, chip, it, &name));
    quote! {
        #docs
        #[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
        #[allow(dead_code)]
        pub struct #name;

        ::ili9341_regs::__private::show_fields!(#name);
        #(impl #identity for #name {})*
        #display
    }
}

/// The trait that a user's display chip shares with its [`stand_in`]s.
fn identity(chip: &Chip) -> Option<TokenStream> {
    // FNV-1a, which unlike the standard hasher is the same in every release.
    let hash = (chip.name.bytes()).fold(0xCBF2_9CE4_8422_2325_u64, |hash, byte| {
        (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01B3)
    });
    let hash = Literal::u64_unsuffixed(hash);
    (!chip.built_in && chip.display.is_some())
        .then(|| quote!(::ili9341_regs::__private::ChipNamed<#hash>))
}

fn constant(constant: &Constant) -> TokenStream {
    let (ty, value, fact) = match constant.value {
        ConstantValue::U8(value) => (quote!(u8), number(value), format!("{value:02X}h.")),
        ConstantValue::U16(value) => (quote!(u16), number(value), format!("{value:04X}h.")),
        ConstantValue::U32(value) => (quote!(u32), number(value), format!("{value:X}h.")),
        ConstantValue::Duration(time) => (quote!(u32), micros(time), "In microseconds.".into()),
        _ => unreachable!("the spec crate is released in step with this one"),
    };
    let name = constant_ident(constant);
    let docs = Comment::new(&constant.docs, "")
        .facts(&[fact])
        .remarks(&constant.docs);
    quote!(#docs #[allow(dead_code)] pub const #name: #ty = #value;)
}

fn constant_ident(constant: &Constant) -> Ident {
    ident(&names::constant_identifier(constant))
}

/// The nearest ancestor whose types `ili9341-regs` already has.
fn base(chip: &Chip) -> Option<&Chip> {
    std::iter::successors(chip.parent.as_deref(), |chip| chip.parent.as_deref())
        .find(|chip| chip.built_in)
}

fn base_module(chip: &Chip) -> Option<TokenStream> {
    base(chip).map(module_path)
}

/// A chip's items of one kind, by whether its [`base`] has the very same.
struct Split<'a, T> {
    inherited: Vec<&'a T>,
    own: Vec<&'a T>,
}

impl<'a, T: PartialEq> Split<'a, T> {
    fn new(chip: &'a Chip, items: fn(&Chip) -> &Vec<T>, name: fn(&T) -> &String) -> Self {
        let existing = base(chip).into_iter().flat_map(items);
        let existing: HashMap<_, _> = existing.map(|item| (name(item), item)).collect();
        let (inherited, own) = items(chip)
            .iter()
            .partition(|item| existing.get(name(item)) == Some(item));
        Self { inherited, own }
    }
}

impl<'a> Split<'a, Command> {
    /// A command that each chip down from the [`base`] leaves alone, or lists under
    /// `released.parent_types`, has the base's type.
    fn commands(chip: &'a Chip) -> Self {
        let mut split = Self::new(chip, |it| &it.commands, |it| &it.name);
        let Some(base) = base(chip) else { return split };
        let keeps_type = |command: &&Command| {
            let name = &command.name;
            let mut descendants = chip.lineage().take_while(|it| !std::ptr::eq(*it, base));
            descendants.all(|child| {
                let inherited = child.parent.as_ref().and_then(|it| it.command(name));
                child.released.parent_types.contains(name)
                    || inherited.is_some() && inherited == child.command(name)
            })
        };
        let (kept, own): (Vec<_>, _) = split.own.into_iter().partition(keeps_type);
        split.inherited.extend(kept);
        Self { own, ..split }
    }
}
