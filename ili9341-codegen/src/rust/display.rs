//! What a display controller can do, as impls on its marker type.

use ili9341_spec::{
    model::{Chip, Command, Control, Display, PixelFormat, Wait},
    order::sort_by_number,
};
use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::{
    ability, controls,
    prelude::Prelude,
    tokens::{byte_array, hex, ident, micros, number},
};

pub(super) fn emit(
    prelude: &Prelude,
    chip: &Chip,
    display: &Display,
    marker: &Ident,
) -> TokenStream {
    let Prelude {
        option, some, none, ..
    } = prelude;
    let base = quote!(::ili9341_regs::display);
    let (width, height) = (number(display.width), number(display.height));
    let reset_pulse = micros(display.reset_pulse);
    let waits_of = |name: Option<&str>| {
        let command = name.and_then(|name| chip.command(name));
        command.map_or(&[][..], |command| &command.waits)
    };
    let controls = &display.controls;
    let soft_reset = waits(waits_of(Some("soft_reset")));
    let [sleep_in, sleep_out] = [false, true].map(|awake| match controls.field(Control::Awake) {
        Some(bound) => {
            let wait = micros(bound.wait);
            quote!(#base::Waits::new(#wait, #wait))
        }
        None => waits(waits_of(controls.command(Control::Awake, awake))),
    });
    let hard_reset = waits(&display.after_reset);
    let read_index = ability::read_index(prelude, chip, display);
    let parallel_reads_rgb565 = display.parallel_reads_rgb565;
    let serial_reads_rgb565 = display.serial_reads_rgb565;
    let whole_windows = display.whole_windows;
    let reads_need_rgb666 = display.reads_need_rgb666;
    let wake_waits = waits_of(controls.command(Control::Awake, true));
    let display_on = controls.command(Control::DisplayOn, true);
    let to_display_on = wake_waits
        .iter()
        .filter(|it| it.before.is_some() && it.before.as_deref() == display_on);
    let to_display_on = micros(
        to_display_on
            .map(|it| it.duration)
            .max()
            .unwrap_or_default(),
    );
    let (fewest_lines, most_lines) = scan_lines(chip, display);
    let (fewest_lines, most_lines) = (number(fewest_lines), number(most_lines));
    let standard = controls::emit(prelude, chip, display);
    let irreversible = (0..=u8::MAX).filter_map(|opcode| {
        let key = byte_array(chip.burning_bytes(chip.command_at(opcode)?)?);
        let opcode = hex(opcode);
        Some(quote!((#opcode, &#key)))
    });
    let standard_page = display
        .standard_page
        .as_ref()
        .map_or(none.clone(), |select| {
            let (opcode, parameters) = (hex(select.opcode), byte_array(&select.parameters));
            quote!(#some((#opcode, &#parameters)))
        });
    let (constants, abilities) = ability::emit(prelude, chip, display, marker);

    let mut formats = display.formats.clone();
    sort_by_number(&mut formats, |&(link, format)| {
        (link as i64) << 8 | format as i64
    });
    formats.dedup();
    let links = formats.chunk_by(|a, b| a.0 == b.0).map(|pairs| {
        // The model's variants and the base crate's types have the same names.
        let name = |variant: &dyn std::fmt::Debug| ident(&format!("{variant:?}"));
        let link = name(&pairs[0].0);
        let formats = pairs.iter().map(|pair| name(&pair.1));
        let carrier = [PixelFormat::Rgb565, PixelFormat::Rgb666]
            .into_iter()
            .find(|&format| pairs.iter().any(|pair| pair.1 == format))
            .map(|format| name(&format))
            .into_iter();
        quote! {
            #(impl #base::Connects<#base::link::#link> for #marker {
                type Rgb565Format = #base::format::#carrier;
            })*
            #(impl #base::Accepts<#base::link::#link, #base::format::#formats> for #marker {})*
        }
    });
    quote! {
        impl #base::DisplayChip for #marker {
            const WIDTH: u16 = #width;
            const HEIGHT: u16 = #height;
            const RESET_PULSE_US: u32 = #reset_pulse;
            const AFTER_HARD_RESET: #base::Waits = #hard_reset;
            const AFTER_SOFT_RESET: #base::Waits = #soft_reset;
            const AFTER_SLEEP_IN: #base::Waits = #sleep_in;
            const AFTER_SLEEP_OUT: #base::Waits = #sleep_out;
            const READ_INDEX: #option<#base::ReadIndex> = #read_index;
            const PARALLEL_READS_RGB565: bool = #parallel_reads_rgb565;
            const SERIAL_READS_RGB565: bool = #serial_reads_rgb565;
            const WHOLE_WINDOWS: bool = #whole_windows;
            const READS_NEED_RGB666: bool = #reads_need_rgb666;
            const WAKE_TO_DISPLAY_ON_US: u32 = #to_display_on;
            const SCAN_LINES: (u16, u16) = (#fewest_lines, #most_lines);
            #standard
            const IRREVERSIBLE: &'static [(u8, &'static [u8])] = &[#(#irreversible),*];
            const STANDARD_PAGE: #option<(u8, &'static [u8])> = #standard_page;
            #constants
        }
        #(#links)*
        #abilities
    }
}

/// The height with the shortest porches, and with the longest.
fn scan_lines(chip: &Chip, display: &Display) -> (i64, i64) {
    let porch = |name| {
        let mut layouts = chip.commands.iter().filter_map(Command::layout);
        let legal = &layouts.find_map(|layout| layout.field(name))?.legal;
        Some((*legal.first()?.start().max(&0), *legal.last()?.end()))
    };
    let most = i64::from(u16::MAX);
    let [front, back] =
        ["vertical_front", "vertical_back"].map(|name| porch(name).unwrap_or((0, most)));
    let lines = |front: i64, back: i64| {
        front
            .saturating_add(back)
            .saturating_add(display.height.into())
            .clamp(1, most)
    };
    (lines(front.0, back.0), lines(front.1, back.1))
}

fn waits(waits: &[Wait]) -> TokenStream {
    let longest = |counts: fn(&&Wait) -> bool| {
        let durations = waits.iter().filter(counts).map(|wait| wait.duration);
        micros(durations.max().unwrap_or_default())
    };
    let (any, all) = (longest(|wait| wait.before.is_none()), longest(|_| true));
    quote!(::ili9341_regs::display::Waits::new(#any, #all))
}
