//! Sleeping, waking and attaching, and the waits around them.

use std::time::Duration;

use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use ili9341::{
    Builder, ColorOn, Orientation, Panel,
    bus::{Spi, link::Serial},
    panels::{GenericIli9341, GenericIli9486, GenericIli9488, Mi0283qt},
};

use crate::support::{
    marks::{assert_draws_right, mark},
    *,
};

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
            // The first is the no-op that goes out while the pin is low.
            assert!(sent[1].1 >= Duration::from_micros(5010));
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
