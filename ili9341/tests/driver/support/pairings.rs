//! Every pairing of chip, bus and colour. To put a chip or panel under the property tests, add it
//! to the table.

use std::marker::PhantomData;

use embedded_graphics::pixelcolor::{Rgb565, Rgb666};
use ili9341::{
    ColorOn, Panel, Rgb111, asynch,
    bus::{Bus, Link, link::*},
    panels::*,
    regs::display::DisplayChip,
};
use ili9341_sim::Pin;

use super::{
    drivers::Driver,
    paper::Depth,
    rigs::{Pairing, Parts},
    wirings::{Erased, Wiring::*},
};

macro_rules! build {
    ($name:ident, $driver:ident) => {
        fn $name<
            P: Panel + Default + 'static,
            L: Link + 'static,
            C: ColorOn<P::Chip, L> + 'static,
        >(
            parts: Parts,
        ) -> Box<dyn Driver>
        where
            $driver::Display<'static, P, Erased<L>, Pin, C>: Driver,
        {
            let bus = Bus::custom(Erased::<L>(parts.wires, PhantomData), parts.buffer);
            let display =
                $driver::Builder::new(P::default(), bus.with_transfer_limit(parts.setup.limit))
                    .reset_pin(parts.reset)
                    .color::<C>()
                    .power_up_wait_ms(400)
                    .visible_area(parts.setup.size, parts.setup.offset)
                    .short_window_writes(parts.setup.short_windows)
                    .build();
            Box::new(display.unwrap())
        }
    };
}
build!(build_blocking, ili9341);
build!(build_async, asynch);

macro_rules! depth {
    (Rgb111) => {
        Depth::Three
    };
    (Rgb565) => {
        Depth::Sixteen
    };
    (Rgb666) => {
        Depth::Eighteen
    };
}

macro_rules! pairings {
    ($($panel:ident $file:literal {
        $($name:ident: $wiring:expr, $link:ident, $color:ident as $wire:ident in $least:literal,)*
    })*) => {
        const PAIRINGS: &[(&str, Pairing)] = &[$($((stringify!($name), Pairing {
            panel: $file,
            memory: (<$panel as Panel>::Chip::WIDTH, <$panel as Panel>::Chip::HEIGHT),
            wiring: $wiring,
            color: depth!($color),
            wire: depth!($wire),
            least_buffer: $least,
            build: [build_blocking::<$panel, $link, $color>, build_async::<$panel, $link, $color>],
        }),)*)*];
    };
}

// A row is: wiring, link, the colour type `as` the format on the wire, `in` the least bytes of
// buffer. The wire formats are those of each datasheet's section on colour coding.
pairings! {
    Mi0283qt "mi0283qt" {
        ili9341_spi_565: FourWire, Serial, Rgb565 as Rgb565 in 2,
        ili9341_spi_666: FourWire, Serial, Rgb666 as Rgb666 in 3,
        ili9341_behind_565: WriteBehind, Serial, Rgb565 as Rgb565 in 2,
        ili9341_3wire_565: ThreeWire, Serial, Rgb565 as Rgb565 in 2,
        ili9341_3wire_666: ThreeWire, Serial, Rgb666 as Rgb666 in 3,
        ili9341_shift_565: ShiftRegister, Parallel16, Rgb565 as Rgb565 in 2,
        ili9341_shift_666: ShiftRegister, Parallel16, Rgb666 as Rgb666 in 6,
        ili9341_8_565: Gpio(8), Parallel8, Rgb565 as Rgb565 in 2,
        ili9341_8_666: Port(8), Parallel8, Rgb666 as Rgb666 in 3,
        ili9341_9_565: Port(9), Parallel9, Rgb565 as Rgb565 in 2,
        ili9341_9_666: Gpio(9), Parallel9, Rgb666 as Rgb666 in 3,
        ili9341_16_565: Gpio(16), Parallel16, Rgb565 as Rgb565 in 2,
        ili9341_16_666: Port(16), Parallel16, Rgb666 as Rgb666 in 6,
        ili9341_18_565: Port(18), Parallel18, Rgb565 as Rgb565 in 2,
        ili9341_18_666: Gpio(18), Parallel18, Rgb666 as Rgb666 in 3,
    }
    GenericIli9486 "generic-ili9486" {
        ili9486_spi_565: FourWire, Serial, Rgb565 as Rgb666 in 3,
        ili9486_spi_666: FourWire, Serial, Rgb666 as Rgb666 in 3,
        ili9486_3wire_565: ThreeWire, Serial, Rgb565 as Rgb666 in 3,
        ili9486_3wire_666: ThreeWire, Serial, Rgb666 as Rgb666 in 3,
        ili9486_8_565: Port(8), Parallel8, Rgb565 as Rgb565 in 2,
        ili9486_8_666: Port(8), Parallel8, Rgb666 as Rgb666 in 3,
        ili9486_9_565: Port(9), Parallel9, Rgb565 as Rgb666 in 3,
        ili9486_9_666: Port(9), Parallel9, Rgb666 as Rgb666 in 3,
        ili9486_16_565: Port(16), Parallel16, Rgb565 as Rgb565 in 2,
        ili9486_16_666: Port(16), Parallel16, Rgb666 as Rgb666 in 6,
        ili9486_18_565: Port(18), Parallel18, Rgb565 as Rgb666 in 3,
        ili9486_18_666: Port(18), Parallel18, Rgb666 as Rgb666 in 3,
    }
    Waveshare35a "waveshare-35a" {
        ili9486_shift_565: ShiftRegister, Parallel16, Rgb565 as Rgb565 in 2,
        ili9486_shift_666: ShiftRegister, Parallel16, Rgb666 as Rgb666 in 6,
    }
    GenericIli9488 "generic-ili9488" {
        ili9488_spi_111: FourWire, Serial, Rgb111 as Rgb111 in 2,
        ili9488_spi_565: FourWire, Serial, Rgb565 as Rgb666 in 3,
        ili9488_spi_666: FourWire, Serial, Rgb666 as Rgb666 in 3,
        ili9488_behind_111: WriteBehind, Serial, Rgb111 as Rgb111 in 2,
        ili9488_behind_565: WriteBehind, Serial, Rgb565 as Rgb666 in 3,
        ili9488_3wire_111: ThreeWire, Serial, Rgb111 as Rgb111 in 2,
        ili9488_3wire_565: ThreeWire, Serial, Rgb565 as Rgb666 in 3,
        ili9488_3wire_666: ThreeWire, Serial, Rgb666 as Rgb666 in 3,
        ili9488_shift_565: ShiftRegister, Parallel16, Rgb565 as Rgb565 in 2,
        ili9488_shift_666: ShiftRegister, Parallel16, Rgb666 as Rgb666 in 6,
        ili9488_8_565: Port(8), Parallel8, Rgb565 as Rgb565 in 2,
        ili9488_8_666: Port(8), Parallel8, Rgb666 as Rgb666 in 3,
        ili9488_9_565: Port(9), Parallel9, Rgb565 as Rgb666 in 3,
        ili9488_9_666: Port(9), Parallel9, Rgb666 as Rgb666 in 3,
        ili9488_16_565: Port(16), Parallel16, Rgb565 as Rgb565 in 2,
        ili9488_16_666: Port(16), Parallel16, Rgb666 as Rgb666 in 6,
        ili9488_18_565: Port(18), Parallel18, Rgb565 as Rgb666 in 3,
        ili9488_18_666: Port(18), Parallel18, Rgb666 as Rgb666 in 3,
    }
    St7789Glass135x240 "st7789-glass-135x240" {
        st7789_spi_565: FourWire, Serial, Rgb565 as Rgb565 in 2,
        st7789_3wire_666: ThreeWire, Serial, Rgb666 as Rgb666 in 3,
        st7789_8_565: Port(8), Parallel8, Rgb565 as Rgb565 in 2,
        st7789_16_666: Port(16), Parallel16, Rgb666 as Rgb666 in 6,
    }
    GenericGc9a01 "generic-gc9a01" {
        gc9a01_spi_565: FourWire, Serial, Rgb565 as Rgb565 in 2,
        gc9a01_behind_565: WriteBehind, Serial, Rgb565 as Rgb565 in 2,
        gc9a01_3wire_565: ThreeWire, Serial, Rgb565 as Rgb565 in 2,
        gc9a01_shift_565: ShiftRegister, Parallel16, Rgb565 as Rgb565 in 2,
    }
    GenericIli9342c "generic-ili9342c" {
        ili9342c_spi_565: FourWire, Serial, Rgb565 as Rgb565 in 2,
    }
    GenericSt7796 "generic-st7796" {
        st7796_spi_565: FourWire, Serial, Rgb565 as Rgb565 in 2,
        st7796_16_565: Port(16), Parallel16, Rgb565 as Rgb565 in 2,
        st7796_18_565: Port(18), Parallel18, Rgb565 as Rgb666 in 3,
    }
    St7735Glass80x160 "st7735-glass-80x160" {
        st7735_spi_565: FourWire, Serial, Rgb565 as Rgb565 in 2,
        st7735_9_565: Port(9), Parallel9, Rgb565 as Rgb666 in 3,
    }
    St7735Glass128x160 "st7735-glass-128x160" {
        st7735_gm11_spi_565: FourWire, Serial, Rgb565 as Rgb565 in 2,
    }
}

pub(crate) fn named(name: &str) -> Pairing {
    PAIRINGS.iter().find(|(known, _)| *known == name).unwrap().1
}

/// The pairings that pass `filter`. A failing test's output ends with the name of its pairing.
pub(crate) fn each(filter: impl Fn(&Pairing) -> bool) -> impl Iterator<Item = (u64, Pairing)> {
    let chosen = (0..)
        .zip(PAIRINGS)
        .filter(move |(_, (_, pairing))| filter(pairing));
    chosen.map(|(seed, (name, pairing))| {
        println!("{name}");
        (seed, *pairing)
    })
}
