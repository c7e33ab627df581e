//! What the driver knows of every built-in display chip, whichever features are on.

use ili9341_spec::{
    model::{Chip, ConstantValue},
    order::sort_by_number,
};
use quote::quote;

use super::{
    ability,
    docs::Comment,
    prelude::Prelude,
    print,
    tokens::{number, type_ident},
};

pub(crate) fn source(chips: &[&Chip]) -> String {
    let displays = chips
        .iter()
        .filter_map(|chip| Some((*chip, chip.display.as_ref()?)));
    let mut known: Vec<_> = displays
        .filter(|(_, display)| display.identity.is_some())
        .collect();
    let variants: Vec<_> = (known.iter())
        .map(|(chip, _)| {
            let (docs, name) = (
                Comment::text(&format!("The {}.", chip.name.to_uppercase())),
                type_ident(&chip.name),
            );
            quote!(#docs #name)
        })
        .collect();
    // Probes that need fewer unlock writes come first.
    sort_by_number(&mut known, |(chip, display)| {
        ability::locks_before_identity(chip, display).len() as i64
    });
    let probes = known.iter().map(|(chip, display)| {
        let (name, probe) = (
            type_ident(&chip.name),
            ability::probe(&Prelude::beside(chip), chip, display),
        );
        quote!((Identity::#name, #probe))
    });
    let cycles =
        chips.iter().filter_map(
            |chip| match chip.constant("parallel_memory_read_cycle_ns")? {
                ConstantValue::U8(nanos) => Some(nanos.into()),
                ConstantValue::U16(nanos) => Some(nanos.into()),
                ConstantValue::U32(nanos) => Some(nanos),
                _ => None,
            },
        );
    let slowest = number(cycles.max().unwrap_or(0_u32));
    print::items([quote! {
        /// The chip that answered the driver's `identify`.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        #[cfg_attr(feature = "defmt", derive(defmt::Format))]
        #[non_exhaustive]
        pub enum Identity {
            #(#variants,)*
            /// Another chip, with its reply to `read_id4`, or else to `read_display_id`.
            Other([u8; 3]),
        }

        #[doc(hidden)]
        pub const PROBES: &[(Identity, ::ili9341_regs::ability::data::Probe)] = &[#(#probes),*];

        /// The longest cycle that any of the chips needs for a read on the 8080 bus.
        pub const SLOWEST_PARALLEL_READ_NS: u32 = #slowest;
    }])
}
