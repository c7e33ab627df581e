//! A panel: a unit struct whose constants hold its geometry, wiring and init table.

use std::fmt::Write;

use ili9341_spec::{
    model::{ColorOrder, Glass, Panel, Sensor},
    names,
};
use proc_macro2::TokenStream;
use quote::{ToTokens, format_ident, quote};

use super::{
    chip,
    docs::Comment,
    print,
    tokens::{micros, number, type_ident},
};
use crate::{bytes, describe};

/// A placeholder for the init table until the rest is printed, since tokens cannot carry comments.
const RECORDS: &str = "RECORDS";

pub(super) fn source(panel: &Panel) -> String {
    let (name, marker) = (type_ident(&panel.name), type_ident(&panel.chip.name));
    let (home, stand_in) = if panel.chip.built_in {
        (chip::module_path(&panel.chip), None)
    } else {
        let module = format_ident!("chip_of_{}", names::snake_case(&panel.name));
        let items = chip::stand_in(&panel.chip);
        (quote!(#module), Some(quote!(mod #module { #items })))
    };
    let docs =
        Comment::new(&panel.docs, &format!("The {} panel.", panel.name)).remarks(&panel.docs);
    let [width, height, column, page] =
        [panel.size.0, panel.size.1, panel.offset.0, panel.offset.1].map(number);
    let Glass {
        mirror_x,
        mirror_y,
        inverted,
        ..
    } = panel.glass;
    let color_order = match panel.glass.color_order {
        ColorOrder::Rgb => quote!(Rgb),
        ColorOrder::Bgr => quote!(Bgr),
    };
    let short_window_writes = panel.short_window_writes;
    let power_up_wait = micros(panel.power_up_wait);
    let (spi_mode, shift_registers) = (number(panel.spi_mode), panel.shift_registers);
    let sensors = panel.touch.iter().map(sensor);
    let (base, placeholder) = (quote!(::ili9341_regs::panel), format_ident!("{RECORDS}"));
    let mut source = print::items([quote! {
        #stand_in

        #docs
        #[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
        #[allow(dead_code)]
        pub struct #name;

        ::ili9341_regs::__private::show_fields!(#name);

        impl #base::Panel for #name {
            type Chip = #home::#marker;
            const SIZE: (u16, u16) = (#width, #height);
            const OFFSET: (u16, u16) = (#column, #page);
            const COLOR_ORDER: #base::ColorOrder = #base::ColorOrder::#color_order;
            const MIRROR_X: bool = #mirror_x;
            const MIRROR_Y: bool = #mirror_y;
            const INVERTED: bool = #inverted;
            const SHORT_WINDOW_WRITES: bool = #short_window_writes;
            const POWER_UP_WAIT_US: u32 = #power_up_wait;
            const SPI_MODE: u8 = #spi_mode;
            const SHIFT_REGISTERS: bool = #shift_registers;
            const TOUCH: &'static [#base::Sensor] = &[#(#sensors),*];
            const INIT: #base::InitTable = #placeholder;
        }
    }]);
    let at = source.rfind(RECORDS).expect("the table was just printed");
    source.replace_range(at..at + RECORDS.len(), &table(panel));
    source
}

fn sensor(sensor: &Sensor) -> TokenStream {
    let chip = type_ident(sensor.chip.name());
    let rotation = format_ident!("Deg{}", sensor.rotation);
    let mirror = sensor.mirrored.then(|| quote!(.mirror()));
    let pair = |(first, second): (u16, u16)| {
        let [first, second] = [first, second].map(number);
        quote!((#first, #second))
    };
    let byte = |byte: u8| number(byte).into_token_stream();
    let fields = [
        (quote!(size), sensor.size.map(pair)),
        (quote!(x_range), sensor.x_range.map(pair)),
        (quote!(y_range), sensor.y_range.map(pair)),
        (quote!(threshold), sensor.threshold.map(byte)),
        (quote!(address), sensor.address.map(byte)),
    ];
    let mut settings = TokenStream::new();
    for (field, value) in fields {
        settings.extend(
            value.map(|value| quote!(sensor.#field = ::core::option::Option::Some(#value);)),
        );
    }
    let mut value =
        quote!(Sensor::new(TouchChip::#chip, Orientation::new(Rotation::#rotation) #mirror));
    if !settings.is_empty() {
        value = quote!(let mut sensor = #value; #settings sensor);
    }
    quote!({
        use ::ili9341_regs::orientation::{Orientation, Rotation};
        use ::ili9341_regs::panel::{Sensor, TouchChip};
        #value
    })
}

fn table(panel: &Panel) -> String {
    let mut table = String::from("::ili9341_regs::panel::InitTable::new(&[\n");
    for (step, command) in panel.steps() {
        let _ = writeln!(table, "        // {}", describe::step(step, command));
        for line in bytes::lines(&step.to_records()) {
            let _ = writeln!(table, "        {line}");
        }
    }
    table + "    ])"
}
