//! Every pairing of chip, bus and colour. The table puts them under the property tests, and must
//! have each built-in display chip.

use std::{collections::BTreeSet, marker::PhantomData};

use embedded_graphics::pixelcolor::{Rgb565, Rgb666};
use ili9341::{
    ColorOn, Orientation, Panel, Rgb111, asynch,
    bus::{Bus, Link, link::*},
    panels::*,
    regs::display::DisplayChip,
};
use ili9341_sim::Pin;
use ili9341_spec::model::Spec;

use super::{
    drivers::Driver,
    paper::Depth,
    rigs::{Pairing, Parts, Ways},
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
    ($($panel:ident $file:literal $ways:ident {
        $($name:ident: $wiring:expr, $link:ident, $color:ident as $wire:ident in $least:literal,)*
    })*) => {
        const PAIRINGS: &[(&str, Pairing)] = &[$($((stringify!($name), Pairing {
            panel: $file,
            memory: (<$panel as Panel>::Chip::WIDTH, <$panel as Panel>::Chip::HEIGHT),
            ways: &$ways,
            wiring: $wiring,
            color: depth!($color),
            wire: depth!($wire),
            least_buffer: $least,
            build: [build_blocking::<$panel, $link, $color>, build_async::<$panel, $link, $color>],
        }),)*)*];
    };
}

pub(crate) const STANDARD: Ways = Ways {
    // The window, memory write, MADCTL and COLMOD.
    opcodes: &[0x2A, 0x2B, 0x2C, 0x36, 0x3A],
    meddling: (0x2A, &[0, 1, 0, 2]),
    has: |_| true,
    even_windows: false,
    is_standard: true,
};
const RM67162: Ways = Ways {
    // Frames of pixels on QSPI continue the write.
    opcodes: &[0x2A, 0x2B, 0x2C, 0x36, 0x3A, 0x3C],
    meddling: (0x2A, &[0, 2, 0, 3]),
    even_windows: true,
    is_standard: false,
    ..STANDARD
};
const SH8601: Ways = Ways {
    has: |orientation| orientation == Orientation::default(),
    ..RM67162
};
const SSD1351: Ways = Ways {
    opcodes: &[0x15, 0x75, 0x5C, 0xA0],
    meddling: (0x15, &[1, 2]),
    is_standard: false,
    ..STANDARD
};
const ILI9225: Ways = Ways {
    opcodes: &[0x01, 0x03, 0x20, 0x21, 0x22, 0x36, 0x37, 0x38, 0x39],
    meddling: (0x36, &[0, 175]),
    is_standard: false,
    ..STANDARD
};

// A row is: wiring, link, the colour type `as` the format on the wire, `in` the least bytes of
// buffer. The wire formats are those of each datasheet's section on colour coding.
pairings! {
    Mi0283qt "mi0283qt" STANDARD {
        ili9341_spi_565: FourWire, Serial, Rgb565 as Rgb565 in 2,
        ili9341_spi_666: FourWire, Serial, Rgb666 as Rgb666 in 3,
        ili9341_behind_565: WriteBehind, Serial, Rgb565 as Rgb565 in 2,
        ili9341_words_565: Words, Serial, Rgb565 as Rgb565 in 2,
        ili9341_dma_565: Dma, Serial, Rgb565 as Rgb565 in 2,
        ili9341_defaults_565: DefaultMethods, Serial, Rgb565 as Rgb565 in 2,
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
    GenericIli9486 "generic-ili9486" STANDARD {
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
    Waveshare35a "waveshare-35a" STANDARD {
        ili9486_shift_565: ShiftRegister, Parallel16, Rgb565 as Rgb565 in 2,
        ili9486_shift_666: ShiftRegister, Parallel16, Rgb666 as Rgb666 in 6,
    }
    GenericIli9488 "generic-ili9488" STANDARD {
        ili9488_spi_111: FourWire, Serial, Rgb111 as Rgb111 in 2,
        ili9488_spi_565: FourWire, Serial, Rgb565 as Rgb666 in 3,
        ili9488_spi_666: FourWire, Serial, Rgb666 as Rgb666 in 3,
        ili9488_behind_111: WriteBehind, Serial, Rgb111 as Rgb111 in 2,
        ili9488_behind_565: WriteBehind, Serial, Rgb565 as Rgb666 in 3,
        ili9488_dma_565: Dma, Serial, Rgb565 as Rgb666 in 3,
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
    St7789Glass135x240 "st7789-glass-135x240" STANDARD {
        st7789_spi_565: FourWire, Serial, Rgb565 as Rgb565 in 2,
        st7789_3wire_666: ThreeWire, Serial, Rgb666 as Rgb666 in 3,
        st7789_8_565: Port(8), Parallel8, Rgb565 as Rgb565 in 2,
        st7789_16_666: Port(16), Parallel16, Rgb666 as Rgb666 in 6,
    }
    GenericGc9a01 "generic-gc9a01" STANDARD {
        gc9a01_spi_565: FourWire, Serial, Rgb565 as Rgb565 in 2,
        gc9a01_behind_565: WriteBehind, Serial, Rgb565 as Rgb565 in 2,
        gc9a01_3wire_565: ThreeWire, Serial, Rgb565 as Rgb565 in 2,
        gc9a01_shift_565: ShiftRegister, Parallel16, Rgb565 as Rgb565 in 2,
    }
    GenericIli9342c "generic-ili9342c" STANDARD {
        ili9342c_spi_565: FourWire, Serial, Rgb565 as Rgb565 in 2,
    }
    GenericSt7796 "generic-st7796" STANDARD {
        st7796_spi_565: FourWire, Serial, Rgb565 as Rgb565 in 2,
        st7796_16_565: Port(16), Parallel16, Rgb565 as Rgb565 in 2,
        st7796_18_565: Port(18), Parallel18, Rgb565 as Rgb666 in 3,
    }
    St7735Glass80x160 "st7735-glass-80x160" STANDARD {
        st7735_spi_565: FourWire, Serial, Rgb565 as Rgb565 in 2,
        st7735_9_565: Port(9), Parallel9, Rgb565 as Rgb666 in 3,
    }
    St7735Glass128x160 "st7735-glass-128x160" STANDARD {
        st7735_gm11_spi_565: FourWire, Serial, Rgb565 as Rgb565 in 2,
    }
    GenericSt7735Gm01 "generic-st7735-gm01" STANDARD {
        st7735_gm01_spi_565: FourWire, Serial, Rgb565 as Rgb565 in 2,
    }
    GenericGc9107 "generic-gc9107" STANDARD {
        gc9107_spi_565: FourWire, Serial, Rgb565 as Rgb565 in 2,
    }
    GenericHx8357d "generic-hx8357d" STANDARD {
        hx8357d_spi_565: FourWire, Serial, Rgb565 as Rgb565 in 2,
    }
    GenericSsd1351 "generic-ssd1351" SSD1351 {
        ssd1351_spi_565: FourWire, Serial, Rgb565 as Rgb565 in 2,
    }
    GenericIli9225 "generic-ili9225" ILI9225 {
        ili9225_spi_565: FourWire, Serial, Rgb565 as Rgb565 in 2,
    }
    GenericRm67162 "generic-rm67162" RM67162 {
        rm67162_spi_565: FourWire, Serial, Rgb565 as Rgb565 in 2,
        rm67162_qspi_565: Quad, Qspi, Rgb565 as Rgb565 in 2,
    }
    GenericSh8601 "generic-sh8601" SH8601 {
        sh8601_qspi_565: Quad, Qspi, Rgb565 as Rgb565 in 2,
        sh8601_qspi_666: Quad, Qspi, Rgb666 as Rgb666 in 3,
    }
    GenericCo5300 "generic-co5300" SH8601 {
        co5300_qspi_565: Quad, Qspi, Rgb565 as Rgb565 in 2,
    }
}

#[test]
fn every_built_in_display_chip_is_paired() {
    let chip_of = |name| match ili9341_spec::load(name).unwrap().spec {
        Spec::Panel(panel) => Some(panel.chip.name.clone()),
        Spec::Chip(_) => None,
    };
    let paired = PAIRINGS.iter().map(|(_, pairing)| pairing.panel);
    let paired: BTreeSet<_> = paired.filter_map(chip_of).collect();
    let built_in = ili9341_spec::built_in_names().filter_map(chip_of);
    assert_eq!(paired, built_in.collect());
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
