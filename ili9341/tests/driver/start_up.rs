//! Boards on which the order of the first steps decides what the user sees.

use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use embedded_hal::spi::SpiDevice;
use ili9341::{
    Builder, ColorOn, Panel, asynch,
    bus::{Spi, link::Serial},
    panels::{GenericGc9a01, GenericIli9341, Mi0283qt, St7789Glass240x240},
};
use ili9341_sim::Simulator;

use crate::support::{marks::assert_draws_right, *};

/// A module without a chip select pin, on a host whose clock is low until its first transfer.
fn late_clock(panel: &str) -> Simulator {
    board(panel).cs_tied_low(true).late_clock(true).build()
}

fn assert_starts_with_a_late_clock<P: Panel + Copy>(panel: P, name: &str)
where
    Rgb565: ColorOn<P::Chip, Serial>,
{
    let sim = late_clock(name);
    let builder = Builder::new(panel, spi(&sim)).reset_pin(sim.reset_pin());
    assert_draws_right(&sim, &mut builder.init(&mut sim.delay()).unwrap());
    assert_all_heard(&sim);
    assert_only_known_opcodes(&sim);

    let sim = late_clock(name);
    let builder = asynch::Builder::new(panel, spi(&sim)).reset_pin(sim.reset_pin());
    let mut display = sim.block_on(builder.init(&mut sim.delay())).unwrap();
    sim.block_on(display.clear(Rgb565::RED)).unwrap();
    assert_filled(&sim, RED);
}

#[test]
fn the_clock_has_risen_before_the_reset_ends() {
    assert_starts_with_a_late_clock(St7789Glass240x240, "st7789-glass-240x240");
    assert_starts_with_a_late_clock(Mi0283qt, "mi0283qt");
    assert_starts_with_a_late_clock(GenericGc9a01, "generic-gc9a01");
}

#[test]
fn a_shared_reset_needs_a_write_before_it_when_the_clock_is_late() {
    for writes_first in [false, true] {
        let sim = late_clock("st7789-glass-240x240");
        let (mut device, delay) = (sim.spi(), &mut sim.delay());
        if writes_first {
            device.write(&[0]).unwrap();
        }
        ili9341::hard_reset(St7789Glass240x240, &mut sim.reset_pin(), delay).unwrap();
        let bus = Spi::new(device, sim.dc(), buffer(512));
        let mut display = Builder::new(St7789Glass240x240, bus).init(delay).unwrap();
        display.clear(Rgb565::RED).unwrap();
        assert_eq!(sim.glass().pixel(9, 9) == RED, writes_first);
    }
}

fn assert_draws_first<P: Panel + Copy>(panel: P, name: &str)
where
    Rgb565: ColorOn<P::Chip, Serial>,
{
    let sim = board(name).build();
    let mut display = Builder::new(panel, spi(&sim))
        .display_on(false)
        .build()
        .unwrap();
    for _ in 0..2 {
        display.init(&mut sim.delay()).unwrap();
        display.clear(Rgb565::RED).unwrap();
        assert!(!commands(&sim).contains(&"29".into()), "{name}");
        display.set_display_on(true).unwrap();
        assert_eq!(commands(&sim), ["29"]);
        assert_filled(&sim, RED);
        assert_all_heard(&sim);
    }

    sim.power_cut();
    let builder = asynch::Builder::new(panel, spi(&sim)).display_on(false);
    sim.block_on(builder.init(&mut sim.delay())).unwrap();
    assert!(sim.modes().awake && !sim.modes().display_on);
}

#[test]
fn the_display_can_stay_off_until_it_is_drawn_on() {
    assert_draws_first(Mi0283qt, "mi0283qt");
    assert_draws_first(GenericIli9341, "generic-ili9341");
    assert_draws_first(St7789Glass240x240, "st7789-glass-240x240");
    assert_draws_first(GenericGc9a01, "generic-gc9a01");
}
