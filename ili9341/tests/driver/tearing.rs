//! Updates in step with the refresh.

use std::time::Duration;

use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use ili9341::{
    Builder, ColorOn, Error, Orientation, Panel, Tearing, asynch,
    bus::{ReadVia, Spi, link::Serial},
    panels::{GenericSt7796, Mi0283qt, St7735Glass80x160},
};
use ili9341_sim::Simulator;

use crate::support::*;

/// A frame of the module lasts 14.3 ms, and its lines pass at 44 µs each.
const FRAME: Duration = Duration::from_micros(14_300);

fn fast_board() -> Simulator {
    board("mi0283qt").bus_hz(32_000_000).build()
}

/// Starts `update` at 20 moments across a frame, and counts those that tear.
fn torn_updates(sim: &Simulator, mut update: impl FnMut(Rgb565)) -> usize {
    let tears = |&step: &u32| {
        sim.advance(FRAME * 3 + FRAME * step / 20);
        sim.begin_update();
        update([Rgb565::RED, Rgb565::BLUE][step as usize % 2]);
        sim.advance(FRAME * 2);
        sim.end_update() > 0
    };
    (0..20).filter(tears).count()
}

/// A row of this takes 30 µs, so the write stays ahead of a refresh that it starts before.
fn strip() -> embedded_graphics::primitives::Rectangle {
    area(0, 0, 60, 320)
}

#[test]
fn an_update_tears_unless_it_waits_for_the_te_pin() {
    let sim = fast_board();
    let mut display = Builder::new(Mi0283qt, spi(&sim))
        .init(&mut sim.delay())
        .unwrap();
    assert!(torn_updates(&sim, |color| display.fill_solid(&strip(), color).unwrap()) > 0);
    let torn = torn_updates(&sim, |color| {
        forget_traffic(&sim);
        display
            .wait_for_tearing_signal(&mut sim.te(), &mut sim.delay())
            .unwrap();
        assert!(!commands(&sim).iter().any(|sent| sent.starts_with("2C")));
        display.fill_solid(&strip(), color).unwrap();
    });
    assert_eq!(torn, 0);
}

fn assert_portrait_does_not_tear<P: Panel + Copy>(panel: P, name: &str)
where
    Rgb565: ColorOn<P::Chip, Serial>,
{
    for orientation in Orientation::ALL
        .into_iter()
        .filter(|turn| !turn.swaps_axes())
    {
        let sim = board(name).bus_hz(32_000_000).build();
        let builder = Builder::new(panel, spi(&sim)).orientation(orientation);
        let mut display = builder.init(&mut sim.delay()).unwrap();
        let strip = area(0, 0, 50, display.size().height);
        let torn = torn_updates(&sim, |color| {
            display
                .wait_for_tearing_signal(&mut sim.te(), &mut sim.delay())
                .unwrap();
            display.fill_solid(&strip, color).unwrap();
        });
        assert_eq!(torn, 0, "{name} {orientation:?}");
    }
}

#[test]
fn in_portrait_the_refresh_follows_the_write() {
    assert_portrait_does_not_tear(GenericSt7796, "generic-st7796");
    assert_portrait_does_not_tear(St7735Glass80x160, "st7735-glass-80x160");
    assert_portrait_does_not_tear(Mi0283qt, "mi0283qt");
}

#[test]
fn the_async_driver_waits_for_the_same_edge() {
    let sim = fast_board();
    let mut display = sim
        .block_on(asynch::Builder::new(Mi0283qt, spi(&sim)).init(&mut sim.delay()))
        .unwrap();
    let torn = torn_updates(&sim, |color| {
        sim.block_on(display.wait_for_tearing_signal(&mut sim.te(), &mut sim.delay()))
            .unwrap();
        sim.block_on(display.fill_solid(&strip(), color)).unwrap();
    });
    assert_eq!(torn, 0);
}

#[test]
fn the_scanline_serves_a_module_without_the_pin() {
    let sim = fast_board();
    let bus = Spi::new(
        ReadVia::new(sim.spi(), sim.spi().at_hz(6_000_000)),
        sim.dc(),
        buffer(512),
    );
    let mut display = Builder::new(Mi0283qt, bus).init(&mut sim.delay()).unwrap();
    // A whole row takes 120 µs: such a write has to start just behind the refresh.
    let torn = torn_updates(&sim, |color| {
        display.wait_for_scanline(10, &mut sim.delay()).unwrap();
        display.fill_solid(&area(0, 0, 240, 160), color).unwrap();
    });
    assert_eq!(torn, 0);
    assert!(!sim.modes().tearing);
}

#[test]
fn the_signal_is_switched_on_once_and_can_be_moved_or_stopped() {
    let (sim, mut display) = module();
    for _ in 0..2 {
        display
            .wait_for_tearing_signal(&mut sim.te(), &mut sim.delay())
            .unwrap();
    }
    assert_eq!(commands(&sim), ["44 00 00", "35 00"]);
    let blank = sim.now();
    display.set_tearing(Tearing::AtLine(160)).unwrap();
    display
        .wait_for_tearing_signal(&mut sim.te(), &mut sim.delay())
        .unwrap();
    assert!((0.45..0.55).contains(&(sim.now() - blank).div_duration_f64(FRAME)));
    assert_eq!(
        display.set_tearing(Tearing::AtLine(320)),
        Err(Error::OutOfRange)
    );
    display.set_tearing(Tearing::Off).unwrap();
    assert_eq!(commands(&sim), ["44 00 A0", "35 00", "34"]);
}

#[test]
fn every_wait_ends_on_a_sleeping_panel() {
    let (sim, mut display) = module();
    let (te, delay) = (&mut sim.te(), &mut sim.delay());
    display.sleep(delay).unwrap();
    let start = sim.now();
    assert_eq!(
        display.wait_for_tearing_signal(te, delay),
        Err(Error::Timeout)
    );
    assert_eq!(display.wait_for_scanline(0, delay), Err(Error::Timeout));
    let mut display = asynch::Builder::new(Mi0283qt, spi(&sim)).build().unwrap();
    assert_eq!(
        sim.block_on(display.wait_for_tearing_signal(te, delay)),
        Err(Error::Timeout)
    );
    assert!((1.5..2.0).contains(&(sim.now() - start).as_secs_f64()));
}
