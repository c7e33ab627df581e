//! Reset, init, sleep and attaching, and what the builder can override.

use std::time::Duration;

use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use ili9341::{
    Builder, ColorOn, ColorOrder, Error, Orientation, Panel, Pause, PinError, Rotation,
    TestPicture,
    bus::{Spi, link::Serial},
    panels::{GenericIli9341, GenericIli9486, GenericIli9488, Mi0283qt, Waveshare35b},
    regs::ili9341::{Ili9341, VcomControl1},
};
use ili9341_sim::{Fault, Image, Simulator};

use crate::support::{paper::on_glass, *};

mod own {
    ili9341_macros::include_spec!("tests/specs/silent_panel.yaml");
    ili9341_macros::include_spec!("tests/specs/square_panel.yaml");
    ili9341_macros::include_spec!("tests/specs/restarting_panel.yaml");
}

const ROTATIONS: [Rotation; 4] = [
    Rotation::Deg0,
    Rotation::Deg90,
    Rotation::Deg180,
    Rotation::Deg270,
];

/// Draws red on blue, and returns what the glass must then show.
fn mark<D: DrawTarget<Color = Rgb565, Error: std::fmt::Debug>>(
    display: &mut D,
    turn: Orientation,
) -> Image {
    display.clear(Rgb565::BLUE).unwrap();
    display.fill_solid(&area(0, 0, 9, 4), Rgb565::RED).unwrap();
    let Size { width, height } = display.bounding_box().size;
    let screen = Image::from_fn(width as u16, height as u16, |x, y| {
        if x < 9 && y < 4 { RED } else { BLUE }
    });
    on_glass(&screen, turn)
}

#[track_caller]
fn assert_draws_right<D: DrawTarget<Color = Rgb565, Error: std::fmt::Debug>>(
    sim: &Simulator,
    display: &mut D,
) {
    let expected = mark(display, Orientation::default());
    sim.glass().to_rgb565().assert_eq(&expected);
}

#[test]
fn the_module_gets_its_makers_sequence_and_then_the_drivers_modes() {
    let sim = board("mi0283qt").build();
    Builder::new(Mi0283qt, spi(&sim))
        .init(&mut sim.delay())
        .unwrap();
    // INIT() of the MI0283QT-11 module specification.
    let maker = "01, 28, CF 00 83 30, ED 64 03 12 81, E8 85 01 79, CB 39 2C 00 34 02, F7 20, EA 00 00, \
        C0 26, C1 11, C5 35 3E, C7 BE, 36 48, 3A 55, B1 00 1B, F2 08, 26 01, \
        E0 1F 1A 18 0A 0F 06 45 87 32 0A 07 02 07 05 00, E1 00 25 27 05 10 09 3A 78 4D 05 18 0D 38 3A 1F, \
        2A 00 00 00 EF, 2B 00 00 01 3F, B7 07, B6 0A 82 27 00, 11, 29, 2C";
    assert_eq!(
        commands(&sim).join(", "),
        format!("{maker}, 36 48, 3A 55, 20")
    );
}

#[test]
fn a_users_panel_goes_out_as_written_and_the_drivers_modes_hold() {
    let sim = board(concat!(
        env!("CARGO_MANIFEST_DIR"),
        "/tests/specs/square_panel.yaml"
    ))
    .build();
    let mut display = Builder::new(own::SquarePanel, spi(&sim))
        .init(&mut sim.delay())
        .unwrap();
    assert_eq!(
        commands(&sim).join(", "),
        "01, F1 01 02, B6 08 82, 36 A0, 3A 66, 21, 36 00, 3A 55, 11, 29"
    );
    assert_eq!(display.size(), Size::new(240, 240));
    assert_draws_right(&sim, &mut display);
    sim.assert_no_errors();
}

#[test]
fn what_a_reset_in_the_table_undoes_is_sent_again() {
    let sim = board("generic-ili9341").build();
    let builder = Builder::new(own::RestartingPanel, spi(&sim));
    builder.init(&mut sim.delay()).unwrap();
    assert_eq!(
        commands(&sim).join(", "),
        "01, 20, 11, 29, 01, 36 00, 3A 55, 20, 11, 29"
    );
    sim.assert_no_errors();
}

#[test]
fn init_sends_exactly_one_inversion_command() {
    fn sent<P: Panel>(panel: P, inverted: Option<bool>) -> Vec<String>
    where
        Rgb565: ColorOn<P::Chip, Serial>,
    {
        let sim = board("generic-ili9341").build();
        let builder = Builder::new(panel, spi(&sim)).inverted(inverted.unwrap_or(P::INVERTED));
        builder.init(&mut sim.delay()).unwrap();
        commands(&sim)
            .into_iter()
            .filter(|sent| sent == "20" || sent == "21")
            .collect()
    }
    assert_eq!(sent(Mi0283qt, None), ["20"]);
    assert_eq!(sent(Mi0283qt, Some(true)), ["21"]);
    assert_eq!(sent(GenericIli9488, None), ["20"]);
    assert_eq!(sent(Waveshare35b, None), ["21"]);
    assert_eq!(sent(own::SquarePanel, None), ["21"]);
    assert_eq!(sent(own::SquarePanel, Some(false)), ["20"]);
}

#[test]
fn the_builder_can_match_any_glass() {
    for (bits, turn) in (0..16).zip(Orientation::ALL.into_iter().cycle().skip(3)) {
        let [rgb, inverted, mirror_x, mirror_y] = [1, 2, 4, 8].map(|bit| bits & bit != 0);
        let mut glass = board("mi0283qt")
            .inverted(inverted)
            .mirror_x(mirror_x)
            .mirror_y(mirror_y);
        if rgb {
            glass = glass.color_order(ili9341_sim::spec::model::ColorOrder::Rgb);
        }
        let sim = glass.visible_area((40, 60), (7, 11)).build();
        let builder = Builder::new(Mi0283qt, spi(&sim))
            .color_order(if rgb {
                ColorOrder::Rgb
            } else {
                ColorOrder::Bgr
            })
            .inverted(inverted)
            .mirror_x(mirror_x)
            .mirror_y(mirror_y)
            .visible_area((40, 60), (7, 11))
            .orientation(turn);
        let mut display = builder.init(&mut sim.delay()).unwrap();
        assert_eq!(
            (display.orientation(), display.panel_size()),
            (turn, (40, 60))
        );
        let expected = mark(&mut display, turn);
        sim.glass().assert_eq(&expected);
    }
}

#[test]
fn settings_override_the_table_at_every_init() {
    static VCOM: VcomControl1 = VcomControl1::new()
        .with_vcomh::<0x3E>()
        .with_vcoml::<0x28>();
    static SETTINGS: [&dyn ili9341::Setting<Ili9341>; 1] = [&VCOM];
    let sim = board("mi0283qt").build();
    let mut display = Builder::new(Mi0283qt, spi(&sim))
        .settings(&SETTINGS)
        .build()
        .unwrap();
    for _ in 0..2 {
        display.init(&mut sim.delay()).unwrap();
        assert_eq!(register(&sim, "vcom_control_1"), "3E 28");
    }
}

#[test]
fn settings_can_hold_a_pause() {
    use ili9341::regs::mipi_dcs::{IdleOff, IdleOn};
    const PAUSE: Pause = Pause::ms(300);
    let sim = board("mi0283qt").build();
    let builder = Builder::new(Mi0283qt, spi(&sim)).settings(&[&IdleOn, &PAUSE, &IdleOff]);
    builder.init(&mut sim.delay()).unwrap();
    let sent = sim.take_commands();
    let time = |opcode| sent.iter().find(|sent| sent.opcode == opcode).unwrap().time;
    assert_eq!((time(0x38).unwrap() - time(0x39).unwrap()).as_millis(), 300);
}

#[test]
fn rotations_give_the_usual_address_modes() {
    let modes = |plain: bool| {
        let sim = board("mi0283qt").build();
        let mut builder = Builder::new(Mi0283qt, spi(&sim));
        if plain {
            builder = builder.mirror_x(false).color_order(ColorOrder::Rgb);
        }
        let mut display = builder.init(&mut sim.delay()).unwrap();
        ROTATIONS.map(|rotation| {
            display.set_orientation(rotation).unwrap();
            register(&sim, "address_mode")
        })
    };
    assert_eq!(modes(true), ["00", "60", "C0", "A0"]);
    assert_eq!(modes(false), ["48", "28", "88", "E8"]);
}

#[test]
fn square_glass_upside_down_starts_at_page_80() {
    let sim = board("mi0283qt").build();
    let builder = Builder::new(Mi0283qt, spi(&sim)).visible_area((240, 240), (0, 0));
    let mut display = builder
        .orientation(Rotation::Deg180)
        .init(&mut sim.delay())
        .unwrap();
    display.clear(Rgb565::RED).unwrap();
    assert_eq!(register(&sim, "page_address"), "00 50 01 3F");
}

#[test]
fn what_cannot_work_is_refused_before_anything_is_sent() {
    let sim = board("generic-ili9488").build();
    let build = |bus, size, offset| {
        Builder::new(GenericIli9488, bus)
            .visible_area(size, offset)
            .build()
            .err()
    };
    for (size, offset) in [
        ((0, 1), (0, 0)),
        ((1, 0), (0, 0)),
        ((320, 480), (1, 0)),
        ((1, 2), (0, 479)),
        ((1, 1), (u16::MAX, 0)),
    ] {
        assert_eq!(build(spi(&sim), size, offset), Some(Error::OutOfRange));
    }
    let whole = |bus| build(bus, (320, 480), (0, 0));
    assert_eq!(
        whole(Spi::new(sim.spi(), sim.dc(), buffer(2))),
        Some(Error::BufferTooSmall)
    );
    assert_eq!(
        whole(spi(&sim).with_transfer_limit(15)),
        Some(Error::TransferLimitTooSmall)
    );
    assert_eq!(whole(spi(&sim).with_transfer_limit(16)), None);
    assert_eq!(sim.counters().operations, 0);
}

/// The waits of ILI9341 datasheet 8.2.2, 8.2.11, 8.2.12 and 15.4, which the other chips share.
fn assert_waits_are_kept<P: Panel + Copy>(panel: P, name: &str)
where
    Rgb565: ColorOn<P::Chip, Serial>,
{
    for by_pin in [false, true] {
        let sim = board(name).build();
        let (builder, delay) = (Builder::new(panel, spi(&sim)), &mut sim.delay());
        macro_rules! cycle {
            ($builder:expr) => {{
                let mut display = $builder.init(delay).unwrap();
                display.sleep(delay).unwrap();
                assert!(!sim.modes().awake);
                display.wake(delay).unwrap();
                display.sleep(delay).unwrap();
                display.init(delay).unwrap();
                display.init(delay).unwrap();
                assert_draws_right(&sim, &mut display);
            }};
        }
        if by_pin {
            cycle!(builder.reset_pin(sim.reset_pin()))
        } else {
            cycle!(builder)
        }

        let sent = sim.take_commands();
        let sent: Vec<_> = sent
            .iter()
            .map(|command| (command.opcode, command.time.unwrap()))
            .collect();
        if by_pin {
            assert!(sent[0].1 >= Duration::from_micros(5010));
            assert!(
                sent.iter().find(|(opcode, _)| *opcode == 0x11).unwrap().1
                    >= Duration::from_millis(120)
            );
        }
        for (index, &(first, then)) in sent.iter().enumerate() {
            for &(second, now) in &sent[index + 1..] {
                let least = match (first, second) {
                    (0x01 | 0x10, 0x11) | (0x11, 0x10) => 120,
                    (0x01 | 0x10 | 0x11, _) => 5,
                    _ => 0,
                };
                assert!(
                    now - then >= Duration::from_millis(least),
                    "{name}: {first:02X} to {second:02X}"
                );
            }
        }
        sim.assert_no_errors();
    }
}

#[test]
fn every_wait_is_kept() {
    assert_waits_are_kept(Mi0283qt, "mi0283qt");
    assert_waits_are_kept(GenericIli9341, "generic-ili9341");
    assert_waits_are_kept(GenericIli9486, "generic-ili9486");
    assert_waits_are_kept(GenericIli9488, "generic-ili9488");
}

#[test]
fn a_sleeping_panel_keeps_its_picture() {
    let (sim, mut display) = module();
    let expected = mark(&mut display, Orientation::default());
    display.sleep(&mut sim.delay()).unwrap();
    assert!(sim.glass().diff(&expected).is_some());
    let start = sim.now();
    display.wake(&mut sim.delay()).unwrap();
    assert!(
        sim.now() - start < Duration::from_millis(6),
        "the long wait was spent on falling asleep"
    );
    sim.glass().assert_eq(&expected);
}

#[test]
fn a_running_panel_can_be_released_and_attached_to() {
    let (sim, mut display) = module();
    let mut expected = mark(&mut display, Orientation::default());
    let (device, dc) = display.release().0.release();
    forget_traffic(&sim);
    let bus = Spi::new(device, dc, buffer(64));
    let mut display = Builder::new(Mi0283qt, bus)
        .reset_pin(sim.reset_pin())
        .attach()
        .unwrap();
    assert_eq!(commands(&sim), ["13", "36 48", "3A 55"]);
    Pixel(Point::new(50, 60), Rgb565::WHITE)
        .draw(&mut display)
        .unwrap();
    expected.set_pixel(50, 60, WHITE);
    sim.glass().assert_eq(&expected);
}

#[test]
fn errors_name_their_source_and_keep_its_cause() {
    let sim = board("mi0283qt").build();
    let mut display = Builder::new(Mi0283qt, spi(&sim))
        .reset_pin(sim.reset_pin())
        .build()
        .unwrap();
    let mut message = |operation| {
        sim.inject(Fault::at(operation));
        let error: Box<dyn std::error::Error> = display.init(&mut sim.delay()).unwrap_err().into();
        error.to_string()
    };
    assert_eq!(message(0), "a display pin failed: BusError");
    assert_eq!(message(2), "the display bus failed: Dc(BusError)");
    assert_eq!(message(3), "the display bus failed: Spi(BusError)");
}

#[test]
fn one_function_can_init_and_draw_with_a_reset_pin() {
    use ili9341_sim::BusError;
    type Failure = Error<ili9341::bus::SpiError<BusError, BusError>, PinError>;
    fn start(sim: &Simulator) -> Result<(), Failure> {
        let builder = Builder::new(Mi0283qt, spi(sim)).reset_pin(sim.reset_pin());
        let mut display = builder.init(&mut sim.delay())?;
        display.clear(Rgb565::RED)?;
        Ok(display.set_partial_mode(0..321)?)
    }
    let sim = board("mi0283qt").build();
    assert_eq!(start(&sim), Err(Error::OutOfRange));
    sim.inject(Fault::at(0));
    assert!(matches!(start(&sim), Err(Error::Pin(_))));
}

#[test]
fn the_test_picture_shows_each_wrong_setting_differently() {
    let glasses = [
        board("mi0283qt"),
        board("mi0283qt").inverted(true),
        board("mi0283qt").color_order(ili9341_sim::spec::model::ColorOrder::Rgb),
        board("mi0283qt").mirror_x(false),
        board("mi0283qt").mirror_y(true),
        board("mi0283qt").visible_area((240, 320), (0, 3)),
    ];
    let seen = glasses.map(|glass| {
        let sim = glass.build();
        let mut display = Builder::new(Mi0283qt, spi(&sim))
            .init(&mut sim.delay())
            .unwrap();
        TestPicture::<Rgb565>::new().draw(&mut display).unwrap();
        let glass = sim.glass();
        // The triangle's corner, the opposite one, the top edge and the first bar.
        [(5, 5), (234, 5), (120, 0), (32, 82)].map(|(x, y)| glass.pixel(x, y))
    });
    assert_eq!(seen[0], [WHITE, BLACK, WHITE, RED]);
    for (index, one) in seen.iter().enumerate() {
        assert!(
            !seen[..index].contains(one),
            "glass {index} looks like an earlier one"
        );
    }
}

/// ILI9341 datasheet V1.11, pages 219 and 220.
#[test]
fn init_waits_before_it_turns_on_a_display_that_the_table_left_off() {
    let sim = board("tests/specs/silent_panel.yaml").build();
    Builder::new(own::SilentPanel, spi(&sim))
        .init(&mut sim.delay())
        .unwrap();
    let sent = sim.take_commands();
    let time = |opcode| {
        sent.iter()
            .find(|it| it.opcode == opcode)
            .unwrap()
            .time
            .unwrap()
    };
    assert_eq!((time(0x29) - time(0x11)).as_millis(), 60 + 34);
}
