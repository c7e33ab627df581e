//! Which buses reach a chip, and its framing on each.

use ili9341_spec::model::{Chip, Framing};
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

use super::{
    prelude::Prelude,
    tokens::{hex, ident, number, type_ident},
};
use crate::bus::{self, Setting};

pub(super) fn emit(prelude: &Prelude, chip: &Chip) -> TokenStream {
    // A display tells commands from parameters by its D/C pin, which the device layer lacks.
    if chip.display.is_some() && chip.registers.is_empty() {
        return TokenStream::new();
    }
    let (base, marker) = (quote!(::ili9341_regs::framing), type_ident(&chip.name));
    let implement = |name: &str, framing: &Framing| {
        let (name, some) = (ident(name), &prelude.some);
        let changes = bus::changes(framing, &Framing::default());
        let members = changes.iter().map(|&(name, setting)| {
            let name = ident(name);
            let value = match setting {
                Setting::Prefix(byte) => {
                    byte.iter().map(hex).map(|it| quote!(#some(#it))).collect()
                }
                Setting::Flag(bits) => hex(bits).into_token_stream(),
                Setting::Count(count) => number(count).into_token_stream(),
                Setting::Switch(is_on) => quote!(#is_on),
            };
            quote!(#name: #value)
        });
        let constant = (!changes.is_empty()).then(|| {
            quote! {
                const FRAMING: #base::Framing = #base::Framing {
                    #(#members,)*
                    ..#base::Framing::PLAIN
                };
            }
        });
        quote!(impl #base::#name for #marker { #constant })
    };
    let mut tokens = implement("I2cChip", &chip.bus.i2c);
    tokens.extend(chip.bus.spi.map(|it| implement("SpiChip", &it)));
    tokens
}
