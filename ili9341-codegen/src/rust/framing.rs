//! Which buses reach a chip, and its frame on each.

use ili9341_spec::model::{Checksum, Chip, Coverage, DcPin, Direction, Framing};
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

use super::{
    prelude::Prelude,
    tokens::{hex, ident, number, type_ident},
};
use crate::bus::{self, Setting};

pub(super) fn emit(prelude: &Prelude, chip: &Chip) -> TokenStream {
    // A display is reached through the display driver.
    if chip.display.is_some() && chip.registers.is_empty() {
        return TokenStream::new();
    }
    let mut tokens = implement(prelude, chip, "I2cChip", &chip.bus.i2c, false);
    if let Some(spi) = &chip.bus.spi {
        let name = if spi.dc_pin.is_some() {
            "DcChip"
        } else {
            "SpiChip"
        };
        tokens.extend(implement(
            prelude,
            chip,
            name,
            spi,
            chip.bus.status.is_some(),
        ));
    }
    tokens.extend(status(chip));
    tokens
}

fn implement(
    prelude: &Prelude,
    chip: &Chip,
    name: &str,
    framing: &Framing,
    has_status: bool,
) -> TokenStream {
    let (base, marker) = (quote!(::ili9341_regs::framing), type_ident(&chip.name));
    let (name, some) = (ident(name), &prelude.some);
    let mut members = numbers(prelude, framing);
    members.extend(has_status.then(|| quote!(has_status: true)));
    if framing.dc_pin == Some(DcPin::Parameters) {
        members.push(quote!(parameters_are_data: true));
    }
    members.extend(framing.checksum.map(|own| checksum(prelude, own)));
    let header = framing.header.map(|header| {
        let bytes = number(header.bits / 8);
        members.push(quote!(header_bytes: #some(#bytes)));
        if let Some(count) = header.count {
            let (mask, base) = (hex(count.mask), number(count.base));
            members.push(quote!(count_mask: #mask, count_base: #base));
        }
        let data = hex(header.data_mask);
        members.extend((header.data_mask != 0).then(|| quote!(data_mask: #data)));
        let expression = bus::header_expression(&header, "address", "");
        let expression: TokenStream = expression.parse().expect("an expression of numbers");
        quote!(#[inline] fn header(address: u32) -> u32 { #expression })
    });
    let constant = (!members.is_empty()).then(|| {
        quote! {
            const FRAMING: #base::Framing = #base::Framing {
                #(#members,)*
                ..#base::Framing::PLAIN
            };
        }
    });
    let checked = framing.checksum.map(|_| quote!(<#base::Checked>));
    quote!(impl #base::#name #checked for #marker { #constant #header })
}

/// The prefixes, flags, counts and switches that differ from a plain framing's.
fn numbers(prelude: &Prelude, framing: &Framing) -> Vec<TokenStream> {
    let (some, mut members) = (&prelude.some, Vec::new());
    let pairs = bus::numbers(framing)
        .into_iter()
        .zip(bus::numbers(&Framing::default()));
    for ((name, setting), (_, plain)) in pairs.filter(|(own, plain)| own != plain) {
        let value = match setting {
            Setting::Bits(bits) => hex(bits).into_token_stream(),
            Setting::Count(count) => number(count).into_token_stream(),
            Setting::Switch(is_on) => quote!(#is_on),
            _ => continue,
        };
        let name = ident(name);
        members.push(match plain {
            Setting::Absent => quote!(#name: #some(#value)),
            _ => quote!(#name: #value),
        });
    }
    members
}

fn checksum(prelude: &Prelude, checksum: Checksum) -> TokenStream {
    let (some, bytes) = (&prelude.some, number(checksum.size()));
    let [polynomial, initial, final_xor] =
        [checksum.polynomial, checksum.initial, checksum.final_xor].map(hex);
    let every = number(checksum.every.unwrap_or(0));
    let optional = [
        (checksum.final_xor != 0, quote!(final_xor: #final_xor)),
        (checksum.bits != 8, quote!(bytes: #bytes)),
        (checksum.reflected, quote!(reflected: true)),
        (checksum.every.is_some(), quote!(every: #some(#every))),
        (
            checksum.covers >= Coverage::Message,
            quote!(covers_head: true),
        ),
        (
            checksum.covers >= Coverage::Transaction,
            quote!(covers_address: true),
        ),
        (
            !checksum.goes_with(Direction::Read),
            quote!(on_reads: false),
        ),
        (
            !checksum.goes_with(Direction::Write),
            quote!(on_writes: false),
        ),
    ];
    let optional = optional
        .into_iter()
        .filter_map(|(applies, member)| applies.then_some(member));
    quote! {
        checksum: ::ili9341_regs::framing::Checksum {
            polynomial: #polynomial,
            initial: #initial,
            #(#optional,)*
            ..::ili9341_regs::framing::Checksum::PLAIN
        }
    }
}

fn status(chip: &Chip) -> Option<TokenStream> {
    let name = chip.bus.status.as_ref()?;
    let (marker, status) = (type_ident(&chip.name), type_ident(name));
    let bytes = match chip.status_layout()?.size() {
        1 => quote!([bytes[0]]),
        _ => quote!(bytes),
    };
    Some(quote! {
        impl ::ili9341_regs::framing::StatusChip for #marker {
            type Status = #status;

            #[inline]
            fn status(bytes: [u8; 2]) -> #status { #status::from_bytes(#bytes) }
        }
    })
}
