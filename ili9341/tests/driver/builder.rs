//! What the builder can override, and what it refuses.

use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use ili9341::{
    Builder, ColorOrder, Error, Orientation, Pause, Rotation, TestPicture,
    bus::Spi,
    panels::{GenericIli9488, Mi0283qt},
    regs::ili9341::{Ili9341, VcomControl1},
};

use crate::support::{marks::mark, *};

const ROTATIONS: [Rotation; 4] = [
    Rotation::Deg0,
    Rotation::Deg90,
    Rotation::Deg180,
    Rotation::Deg270,
];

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
    assert_eq!(modes(true), ["00", "60", "D0", "A0"]);
    assert_eq!(modes(false), ["48", "28", "98", "E8"]);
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
