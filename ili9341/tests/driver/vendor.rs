//! Frame rate, deep standby, the video interfaces and non-volatile memory.

use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use ili9341::{
    Builder, Error, Polarity, RgbInterface,
    panels::{GenericIli9486, GenericIli9488, Mi0283qt},
    regs::{
        self,
        ili9341::{NvTarget, NvWrite, ReadId2},
        mipi_dcs::PixelDepth,
    },
};
use ili9341_sim::{Fault, Interface, Simulator};

use crate::support::*;

#[test]
fn frame_rates_are_those_of_the_datasheets_tables() {
    let (sim, mut display) = module();
    for (wanted, set, bytes) in [
        (70, 70, "00 1B"),
        (119, 119, "00 10"),
        (72, 73, "00 1A"),
        (35, 35, "01 1B"),
        (8, 8, "03 1D"),
    ] {
        assert_eq!(
            (
                display.set_frame_rate(wanted),
                register(&sim, "frame_rate_normal")
            ),
            (Ok(set), bytes.into())
        );
    }
    for beyond in [0, 7, 120] {
        assert_eq!(display.set_frame_rate(beyond), Err(Error::OutOfRange));
    }

    let (sim, mut display) = running(GenericIli9486, "generic-ili9486");
    assert_eq!(
        (
            display.set_frame_rate(80),
            register(&sim, "frame_rate_normal")
        ),
        (Ok(81), "C0 11".into())
    );
    let (sim, mut display) = running(GenericIli9488, "generic-ili9488");
    assert_eq!(
        (
            display.set_frame_rate(60),
            register(&sim, "frame_rate_normal")
        ),
        (Ok(61), "A0 11".into())
    );
}

#[test]
fn deep_standby_ends_by_reset_pin_or_chip_select() {
    macro_rules! cycle {
        ($sim:ident, $builder:expr) => {
            let mut display = $builder.init(&mut $sim.delay()).unwrap();
            display.clear(Rgb565::RED).unwrap();
            display.enter_deep_standby(&mut $sim.delay()).unwrap();
            assert!($sim.modes().deep_standby);
            display.leave_deep_standby(&mut $sim.delay()).unwrap();
            display.clear(Rgb565::BLUE).unwrap();
            assert!($sim.glass().pixels().iter().all(|&pixel| pixel == BLUE));
            $sim.assert_no_errors();
        };
    }
    let sim = board("mi0283qt").build();
    cycle!(sim, Builder::new(Mi0283qt, spi(&sim)));
    cycle!(
        sim,
        Builder::new(Mi0283qt, spi(&sim)).reset_pin(sim.reset_pin())
    );
    let sim = board("generic-ili9486").build();
    cycle!(sim, Builder::new(GenericIli9486, spi(&sim)));
    let sim = board("generic-ili9488").build();
    cycle!(sim, Builder::new(GenericIli9488, spi(&sim)));
}

fn registers<const N: usize>(sim: &Simulator, names: [&str; N]) -> [String; N] {
    names.map(|name| register(sim, name))
}

#[test]
fn the_ili9341_takes_its_pixels_from_an_rgb_controller() {
    let (sim, mut display) = module();
    let names = [
        "interface_mode",
        "porches",
        "interface_control",
        "pixel_format",
    ];
    let mut rgb = RgbInterface::default();
    display.set_rgb_interface(rgb).unwrap();
    assert_eq!(
        registers(&sim, names),
        ["C0", "02 02 0A 14", "01 00 06", "65"]
    );
    assert_eq!(
        (sim.modes().interface, commands(&sim).pop()),
        (Interface::Rgb, Some("2C".into()))
    );

    (rgb.depth, rgb.six_lines, rgb.through_memory) = (PixelDepth::Bits16, true, false);
    (rgb.data_enable, rgb.vsync, rgb.sample_on_falling_edge) = (None, Polarity::ActiveHigh, true);
    (rgb.vertical_front_porch, rgb.horizontal_back_porch) = (4, 30);
    display.set_rgb_interface(rgb).unwrap();
    assert_eq!(
        registers(&sim, names),
        ["6A", "04 02 0A 1E", "01 00 07", "55"]
    );

    forget_traffic(&sim);
    rgb.horizontal_back_porch = 32;
    assert_eq!(display.set_rgb_interface(rgb), Err(Error::OutOfRange));
    assert_eq!(sim.counters().operations, 0);

    display.set_vsync_interface(Polarity::ActiveLow).unwrap();
    assert_eq!(
        (sim.modes().interface, register(&sim, "interface_control")),
        (Interface::Vsync, "01 00 08".into())
    );
    display.set_internal_scan().unwrap();
    display.clear(Rgb565::RED).unwrap();
    assert_eq!(
        (sim.modes().interface, sim.glass().pixel(0, 0)),
        (Interface::Internal, RED)
    );
    display.set_rgb_interface(RgbInterface::default()).unwrap();
    display.init(&mut sim.delay()).unwrap();
    assert_eq!(
        (sim.modes().interface, register(&sim, "pixel_format")),
        (Interface::Internal, "55".into())
    );
    sim.assert_no_errors();
}

#[test]
fn the_ili9488_takes_its_pixels_from_an_rgb_controller() {
    let (sim, mut display) = running(GenericIli9488, "generic-ili9488");
    let mut rgb = RgbInterface::default();
    (rgb.data_enable, rgb.hsync) = (Some(Polarity::ActiveLow), Polarity::ActiveHigh);
    display.set_rgb_interface(rgb).unwrap();
    assert_eq!(
        registers(&sim, ["interface_mode", "display_function"]),
        ["05", "32 02 3B"]
    );
    assert_eq!(sim.modes().interface, Interface::Rgb);
    rgb.six_lines = true;
    assert_eq!(display.set_rgb_interface(rgb), Err(Error::OutOfRange));
    display.set_internal_scan().unwrap();
    assert_eq!(register(&sim, "display_function"), "02 02 3B");
}

const WRITE: NvWrite = NvWrite::new().with_target(NvTarget::Id2).with_data(0x9A);

fn burns(sim: &Simulator) -> usize {
    sim.inspect(|chip| chip.nv_writes().len())
}

#[test]
fn a_cell_is_burnt_with_the_supply_on_until_it_is_used_up() {
    let (sim, mut display) = module();
    let mut supplied = Vec::new();
    for left in [Ok(2), Ok(1), Ok(0), Err(Error::NvMemoryUsedUp)] {
        let supply = |on| supplied.push((on, burns(&sim)));
        assert_eq!(
            display.burn_nv_memory(WRITE, supply, &mut sim.delay()),
            left
        );
    }
    assert_eq!(
        supplied,
        [
            (true, 0),
            (false, 1),
            (true, 1),
            (false, 2),
            (true, 2),
            (false, 3)
        ]
    );
    assert_eq!(display.read::<ReadId2>().unwrap().to_bytes(), [0x9A]);
    let sent = commands(&sim);
    let key = sent.iter().position(|sent| sent == "D1 55 AA 66").unwrap();
    assert_eq!(
        sent[key - 1],
        "D0 01 9A",
        "ILI9341 datasheet V1.11, page 234"
    );

    let other = WRITE.with_target(NvTarget::Id3);
    assert_eq!(
        display.burn_nv_memory(other, |_| (), &mut sim.delay()),
        Ok(2)
    );
}

#[test]
fn the_ili9486_has_four_writes_a_cell() {
    let (sim, mut display) = running(GenericIli9486, "generic-ili9486");
    let write = regs::ili9486::NvWrite::new()
        .with_target(regs::ili9486::NvTarget::Id1)
        .with_data(1);
    assert_eq!(
        display.burn_nv_memory(write, |_| (), &mut sim.delay()),
        Ok(3)
    );
}

#[test]
fn nothing_is_burnt_blind_or_by_a_raw_command() {
    let sim = board("mi0283qt").miso(false).build();
    let mut display = Builder::new(Mi0283qt, spi(&sim))
        .init(&mut sim.delay())
        .unwrap();
    assert_eq!(
        display.burn_nv_memory(WRITE, |_| panic!("supplied"), &mut sim.delay()),
        Err(Error::NoReply)
    );
    assert_eq!(display.send_raw(0xD0, &[1, 0x9A]), Err(Error::Irreversible));
    assert_eq!(burns(&sim), 0);
}

#[test]
fn the_supply_is_cut_when_the_bus_fails() {
    let (sim, mut display) = module();
    let mut supplied = Vec::new();
    let supply = |on| {
        sim.inject(Fault::at(0));
        supplied.push(on);
    };
    assert!(matches!(
        display.burn_nv_memory(WRITE, supply, &mut sim.delay()),
        Err(Error::Bus(_))
    ));
    assert_eq!(supplied, [true, false]);
}
