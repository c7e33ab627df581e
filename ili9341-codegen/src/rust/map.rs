//! How a chip's registers are reached, as impls of the traits in `ili9341_regs::map`.

use ili9341_spec::model::{Chip, Register};
use proc_macro2::TokenStream;
use quote::quote;

use super::{
    fixed,
    prelude::Prelude,
    register,
    tokens::{byte_array, ident, micros, number, type_ident},
};

pub(super) fn emit(prelude: &Prelude, chip: &Chip) -> TokenStream {
    let Prelude {
        option, some, none, ..
    } = prelude;
    let (base, marker) = (quote!(::ili9341_regs::map), type_ident(&chip.name));
    let address_bytes = number(chip.address_bits / 8);
    // The model's variants and the base crate's have the same names.
    let addressing = ident(&format!("{:?}", chip.addressing));
    let (address, size, select) = match chip.page_register() {
        Some(it) => {
            let address = register::address(it, it.full_address);
            (
                quote!(#some(#address)),
                it.layout.size(),
                select_page(chip, it),
            )
        }
        None => (none.clone(), 0, quote!((_: u16) -> Self::PageBytes { [] })),
    };
    let size = number(size);
    let resetting = chip
        .registers
        .iter()
        .filter(|register| register.resets_chip.is_some());
    let resetting: Vec<_> = resetting
        .flat_map(|register| {
            let covered = register
                .addresses()
                .flat_map(|start| (start..=u32::MAX).take(register.span));
            covered.map(|address| register::address(register, address))
        })
        .collect();
    let page_wait = chip
        .page_register()
        .and_then(|register| register.wait)
        .map(micros);
    let page_wait = page_wait.map(|us| quote!(const PAGE_WAIT_US: u32 = #us;));
    let requires_waits = (!chip.has_simple_frame()).then(|| {
        quote!(
            const REQUIRES_WAITS: bool = true;
        )
    });
    let has_page_command = chip.page_command().into_iter().map(|_| {
        quote!(
            const HAS_PAGE_COMMAND: bool = true;
        )
    });
    let resets_at = (!resetting.is_empty())
        .then(|| quote!(const RESETS_AT: &'static [u32] = &[#(#resetting),*];));
    let types: Vec<_> = chip.registers.iter().flat_map(register::types).collect();
    let narrow = types.iter().filter(|_| chip.address_bits == 8);
    quote! {
        impl #base::Chip for #marker {
            const ADDRESS_BYTES: usize = #address_bytes;
            const ADDRESSING: #base::Addressing = #base::Addressing::#addressing;
            const PAGE_SELECT: #option<u32> = #address;
            #resets_at
            #(#has_page_command)*
            #requires_waits
            #page_wait
            type PageBytes = [u8; #size];

            #[inline]
            fn select_page #select
        }
        #(impl #base::On<#marker> for #types {})*
        #(impl ::ili9341_regs::RegisterOf<#marker> for #narrow {})*
    }
}

/// The parameters and body of `select_page`.
fn select_page(chip: &Chip, selector: &Register) -> TokenStream {
    let (layout, reset) = (&selector.layout, &selector.resets.power_on);
    let start = fixed::starting_bytes(layout, reset)
        .into_iter()
        .zip(fixed::harmless(layout));
    let start: Vec<_> = start.map(|(byte, (kept, set))| byte & kept | set).collect();
    // Registers come by page.
    let mut pages: Vec<_> = chip.registers.iter().filter_map(|it| it.page).collect();
    pages.dedup();
    let selecting = |&page: &u16| {
        let mut bytes = start.clone();
        layout.fields[0].set(&mut bytes, page.into());
        byte_array(&bytes)
    };
    let mut values: Vec<_> = pages.iter().map(selecting).collect();
    let last = values.pop().unwrap_or_else(|| byte_array(&start));
    if values.is_empty() {
        return quote!((_: u16) -> Self::PageBytes { #last });
    }
    let pages = pages.iter().take(values.len()).map(|&page| number(page));
    quote!((page: u16) -> Self::PageBytes { match page { #(#pages => #values,)* _ => #last } })
}
