use std::time::Duration;

use embedded_graphics::prelude::*;
use ft6206::Ft6206;
use ili9341::{Framebuffer, Orientation, Rotation, asynch::Builder, panels::Mi0283qt};
use ili9341_demos::{
    host::{self, Shield},
    paint::{INKS, Paint},
};
use ili9341_sim::{
    Image, Simulator,
    touch::{self, Finger},
};
use ili9341_touch::{
    cst816s::Cst816s,
    gt911::Gt911,
    stmpe811::{self, Stmpe811},
    tsc2007::Tsc2007,
    xpt2046::{Ads7843, Xpt2046},
};
use stmpe610::Phase;

use crate::support::{LEG_TIME, PATH, assert_stroke_follows_finger, middle_of, shown, strays};

/// The glass after a run of the paint program on the capacitive shield.
fn painted(orientation: impl Into<Orientation>, script: impl FnOnce(&Finger, &Finger)) -> Image {
    let mut shield = Shield::new(orientation).unwrap();
    let chip = touch::Ft6206::new(&shield.sim.clock());
    let mut touch = Ft6206::new(chip.i2c(), ft6206::Config::default()).unwrap();
    let script = |first: &Finger| script(first, &chip.second_finger());
    host::paint(&mut shield, &mut touch, &chip.finger(), script).unwrap();
    shield.sim.glass().to_rgb565()
}

#[test]
fn resistive_strokes_land_within_a_pixel_in_every_orientation() {
    for orientation in Orientation::ALL {
        let mut shield = Shield::new(orientation).unwrap();
        let chip = touch::Stmpe610::new(&shield.sim.clock());
        let mut touch = shield.attach(&chip).unwrap();
        assert_stroke_follows_finger(&mut shield, &mut touch, &chip.finger());
        assert_eq!(chip.misuses(), []);
    }
}

#[test]
fn capacitive_strokes_land_within_a_pixel_in_every_orientation() {
    for orientation in Orientation::ALL {
        let glass = painted(orientation, |finger, _| {
            finger.stroke(&PATH, LEG_TIME);
        });
        assert_eq!(strays(&glass, &[&PATH]), [], "in {orientation:?}");
    }
}

#[test]
fn it_paints_the_same_stroke_with_every_other_controller() {
    macro_rules! check {
        ($new_chip:path, |$chip:ident, $delay:ident| $driver:expr) => {
            let mut shield = Shield::new(Rotation::Deg90).unwrap();
            let ($chip, $delay) = ($new_chip(&shield.sim.clock()), &mut shield.sim.delay());
            assert_stroke_follows_finger(&mut shield, &mut $driver, &$chip.finger());
        };
    }
    check!(touch::Xpt2046::new, |chip, _delay| Xpt2046::new(
        chip.spi(),
        Default::default()
    ));
    check!(touch::Xpt2046::ads7843, |chip, _delay| Ads7843::new(
        chip.spi(),
        chip.interrupt_pin(),
        Default::default()
    ));
    check!(touch::Tsc2007::new, |chip, _delay| Tsc2007::new(
        chip.i2c(),
        Default::default()
    )
    .unwrap());
    check!(touch::Gt911::new, |chip, _delay| Gt911::new(
        chip.i2c(),
        Default::default()
    )
    .unwrap());
    check!(touch::Cst816s::new, |chip, _delay| Cst816s::new(
        chip.i2c(),
        Default::default()
    )
    .unwrap());
    check!(touch::Stmpe610::stmpe811, |chip, delay| {
        Stmpe811::new(
            stmpe811::bus::Spi::new(chip.spi()),
            Default::default(),
            delay,
        )
        .unwrap()
    });
}

#[test]
fn the_check_notices_a_stroke_that_is_two_pixels_off() {
    for (right, down) in [(2, 0), (0, 2)] {
        let glass = painted(Rotation::Deg0, |finger, _| {
            finger.stroke(&PATH.map(|(x, y)| (x + right, y + down)), LEG_TIME);
        });
        assert_ne!(strays(&glass, &[&PATH]), []);
    }
}

#[test]
fn a_finger_that_outruns_the_polls_leaves_no_gap() {
    let path = [(50, 60), (180, 250)];
    let glass = painted(Rotation::Deg0, |finger, _| {
        finger.stroke(&path, Duration::ZERO);
    });
    assert_eq!(strays(&glass, &[&path]), []);
}

#[test]
fn separate_strokes_and_fingers_are_not_joined() {
    let paths = [
        [(50, 60), (60, 250)],
        [(180, 250), (170, 60)],
        [(100, 100), (130, 200)],
    ];
    let glass = painted(Rotation::Deg0, |first, second| {
        first
            .stroke(&paths[0], LEG_TIME)
            .stroke(&paths[1], LEG_TIME);
        second.wait(LEG_TIME / 2).stroke(&paths[2], LEG_TIME);
    });
    assert_eq!(strays(&glass, &[&paths[0], &paths[1], &paths[2]]), []);
}

#[test]
fn pressing_a_swatch_where_it_shows_chooses_its_ink() {
    for orientation in Orientation::ALL {
        let blank = painted(orientation, |_, _| {});
        let spot = |index: u16| (60 + 20 * index, 100);
        let glass = painted(orientation, |finger, _| {
            for (index, ink) in (0..).zip(INKS) {
                finger.tap(middle_of(ink, &blank)).tap(spot(index));
            }
        });
        for (index, ink) in (0..).zip(INKS) {
            let (x, y) = spot(index);
            assert_eq!(glass.pixel(x, y), shown(ink), "in {orientation:?}");
        }
    }
}

#[test]
fn clear_leaves_no_trace_even_of_a_stroke_into_the_toolbar() {
    let glass = painted(Rotation::Deg0, |finger, _| {
        finger
            .stroke(&[(239, 319), (120, 5), (0, 319)], LEG_TIME)
            .tap((220, 20));
    });
    glass.assert_eq(&painted(Rotation::Deg0, |_, _| {}));
}

#[test]
fn a_stroke_that_starts_on_a_button_paints_nothing() {
    let glass = painted(Rotation::Deg0, |finger, _| {
        finger.stroke(&[(17, 20), (120, 200)], LEG_TIME);
    });
    glass.assert_eq(&painted(Rotation::Deg0, |_, _| {}));
}

/// The loop of the RP2040's firmware.
#[test]
fn it_paints_through_a_framebuffer_with_async_drivers_and_the_interrupt() {
    let sim = Simulator::new("mi0283qt").unwrap();
    let chip = touch::Stmpe610::new(&sim.clock());
    let (mut buffer, mut pixels, mut damage) = ([0; 512], vec![0; 240 * 320], [0; 320]);
    sim.block_on(async {
        let bus = ili9341::bus::Spi::new(sim.spi(), sim.dc(), &mut buffer);
        let mut display = Builder::new(Mi0283qt, bus)
            .init(&mut sim.delay())
            .await
            .unwrap();
        let (bus, mut delay) = (stmpe610::bus::Spi::new(chip.spi()), sim.delay());
        let touch = stmpe610::asynch::Stmpe610::new(bus, stmpe610::Config::default(), &mut delay);
        let mut touch = touch.await.unwrap();
        let mut frame = Framebuffer::new(display.size(), &mut pixels, &mut damage).unwrap();
        let Ok(mut paint) = Paint::new(&mut frame, display.orientation());
        display.flush(&mut frame).await.unwrap();

        chip.finger().stroke(&PATH, LEG_TIME);
        loop {
            match touch
                .wait_and_poll(&mut chip.interrupt_pin())
                .await
                .unwrap()
            {
                Some(event) if event.phase == Phase::Release => break,
                Some(event) => paint.handle(event, &mut frame).unwrap(),
                None => {}
            }
            display.flush(&mut frame).await.unwrap();
        }
    });
    sim.assert_no_errors();
    assert_eq!(strays(&sim.glass(), &[&PATH]), []);
}
