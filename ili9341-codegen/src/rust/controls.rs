//! How a display controller departs from `mipi-dcs`, as constants of its `DisplayChip`.

use ili9341_spec::model::{Binding, Chip, Control, ControlField, Display, PixelFormat};
use proc_macro2::TokenStream;
use quote::quote;

use super::{
    ability,
    prelude::Prelude,
    tokens::{byte_array, hex, ident, number},
};

/// Only the constants that differ from their defaults.
pub(super) fn emit(prelude: &Prelude, chip: &Chip, display: &Display) -> TokenStream {
    let (Prelude { option, some, .. }, controls) = (prelude, &display.controls);
    let data = quote!(::ili9341_regs::ability::data);
    let mut constants = TokenStream::new();
    if display.even_windows {
        constants.extend(quote!(
            const EVEN_WINDOWS: bool = true;
        ));
    }
    if !controls.obstacles.is_empty() {
        constants.extend(quote!(
            const CAN_DRAW: bool = false;
        ));
    }
    let (mut missing, mut moved) = (Vec::new(), Vec::new());
    for &(usual, own) in &controls.departures {
        let usual = hex(usual);
        match own.map(hex) {
            Some(own) => moved.push(quote!((#usual, #own))),
            None => missing.push(usual),
        }
    }
    let reads = serial_reads(chip);
    constants.extend(quote! {
        const MISSING: &'static [u8] = &[#(#missing),*];
        const SERIAL_READS: &'static [(u8, ::ili9341_regs::SerialRead)] = &[#(#reads),*];
    });
    if !moved.is_empty() {
        constants.extend(quote!(const MOVED: &'static [(u8, u8)] = &[#(#moved),*];));
    }
    for (name, is_address, is_standard) in [
        ("WINDOW", true, controls.has_standard_window),
        ("SETTINGS", false, controls.has_standard_settings),
    ] {
        if !is_standard {
            let (name, writes) = (ident(name), writes(display, is_address));
            constants.extend(
                quote!(const #name: #option<&'static [#data::Write]> = #some(&[#(#writes),*]);),
            );
        }
    }
    constants
}

/// The standard reads whose serial replies come in another way, by their standard opcodes.
fn serial_reads(chip: &Chip) -> Vec<TokenStream> {
    let standard = ili9341_spec::built_in_chip(Display::STANDARD);
    let commands = standard.iter().flat_map(|standard| &standard.commands);
    let reads = commands.filter_map(|usual| {
        let own = chip.command(&usual.name)?;
        let (opcode, serial) = (hex(usual.opcode), ability::serial_read(own));
        (own.serial_read != usual.serial_read).then(|| quote!((#opcode, #serial)))
    });
    reads.collect()
}

/// One write for each command, in the order of the first control that it holds.
fn writes(display: &Display, is_address: bool) -> Vec<TokenStream> {
    let mut commands: Vec<(&ControlField, Vec<TokenStream>)> = Vec::new();
    for (control, binding) in &display.controls.bindings {
        let Binding::Field(bound) = binding else {
            continue;
        };
        if control.is_address() != is_address {
            continue;
        }
        match commands
            .iter_mut()
            .find(|(first, _)| first.command == bound.command)
        {
            Some((_, earlier)) => earlier.extend(slots(*control, bound)),
            None => commands.push((bound, slots(*control, bound))),
        }
    }
    let writes = commands.iter().map(|(bound, slots)| {
        let (opcode, reset) = (hex(bound.opcode), byte_array(&bound.reset));
        quote!(::ili9341_regs::ability::data::Write { opcode: #opcode, reset: &#reset, slots: &[#(#slots),*] })
    });
    writes.collect()
}

fn slots(control: Control, bound: &ControlField) -> Vec<TokenStream> {
    let field = &bound.field;
    let mut codes = Vec::new();
    if control.is_flag() {
        codes.extend([bound.off, bound.on]);
    } else if let Some(depths) = field.enumeration.as_ref().filter(|_| control.is_depth()) {
        // A format that the chip lacks is never chosen, except for the RGB interface.
        let unused = field.get(&bound.reset).unwrap_or(0);
        codes.extend(
            [
                PixelFormat::Rgb111,
                PixelFormat::Rgb565,
                PixelFormat::Rgb666,
            ]
            .map(|format| {
                let variant = depths.variant(format.depth_name());
                variant.map_or(unused, |variant| variant.code.into())
            }),
        );
    }
    let dropped = if control == Control::Brightness {
        16 - field.width
    } else {
        0
    };
    let data = quote!(::ili9341_regs::ability::data);
    // The model's variants and the base crate's have the same names.
    let name = ident(&format!("{control:?}"));
    let slots = field.slices.iter().map(|slice| {
        let (byte, mask) = (number(slice.byte as i64), hex(slice.mask()));
        let from_bit = number(slice.field_shift + dropped);
        let codes = codes.iter().map(|&code| number(code));
        quote! {
            #data::Slot {
                control: #data::Control::#name,
                bits: #data::Bits(#byte, #mask),
                from_bit: #from_bit,
                codes: &[#(#codes),*],
            }
        }
    });
    slots.collect()
}
