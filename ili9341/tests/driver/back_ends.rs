//! What the optional methods of `Interface` are for. The pairings check their pictures.

use std::rc::Rc;

use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use ili9341::{
    Bitmap, Builder,
    bus::{Bus, WordSpi},
    panels::GenericIli9341,
};
use ili9341_sim::Simulator;

use crate::support::{
    back_ends::{Background, BothWidths},
    buffer,
};

#[test]
fn sixteen_bit_spi_gets_the_callers_own_pixels() {
    let (sim, last_write) = (Simulator::new("generic-ili9341").unwrap(), Rc::default());
    let bus = WordSpi::new(
        BothWidths(sim.spi(), Rc::clone(&last_write)),
        sim.dc(),
        buffer(8),
    );
    let builder = Builder::new(GenericIli9341, bus).reset_pin(sim.reset_pin());
    let mut display = builder.init(&mut sim.delay()).unwrap();
    let pixels = [0xF800; 100];
    display
        .blit(Point::zero(), Bitmap::rgb565(&pixels, 10))
        .unwrap();
    assert_eq!(last_write.get(), Some(&raw const pixels[..]));
    assert_eq!(sim.glass().pixel(9, 9), [255, 0, 0]);
}

#[test]
fn finish_waits_for_the_last_pixel() {
    let sim = Simulator::new("generic-ili9341").unwrap();
    let bus = Bus::custom(Background::new(&sim, 0), buffer(8));
    let builder = Builder::new(GenericIli9341, bus).reset_pin(sim.reset_pin());
    let mut display = builder.init(&mut sim.delay()).unwrap();
    let before = sim.glass();
    let area = embedded_graphics::primitives::Rectangle::new(Point::zero(), Size::new(4, 4));
    display.fill_solid(&area, Rgb565::RED).unwrap();
    assert_eq!(sim.glass(), before);
    display.finish().unwrap();
    assert_eq!(sim.glass().pixel(3, 3), [255, 0, 0]);
}

#[test]
fn a_short_blit_does_not_wait_for_its_transfer() {
    let sim = Simulator::new("generic-ili9341").unwrap();
    let bus = Bus::custom(Background::new(&sim, 64), buffer(8));
    let builder = Builder::new(GenericIli9341, bus).reset_pin(sim.reset_pin());
    let mut display = builder.init(&mut sim.delay()).unwrap();
    let before = sim.glass();
    let red = [0xF8, 0].repeat(30);
    display
        .blit(Point::zero(), Bitmap::rgb565_be(&red, 30))
        .unwrap();
    assert_eq!(sim.glass(), before);
    display.finish().unwrap();
    assert_eq!(sim.glass().pixel(29, 0), [255, 0, 0]);
}
