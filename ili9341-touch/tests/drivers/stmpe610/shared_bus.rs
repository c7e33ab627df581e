//! The display and the touch controller on one SPI bus, through embedded-hal-bus.

use std::cell::RefCell;

use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use embedded_hal::spi::{ErrorType, Operation, SpiDevice};
use embedded_hal_bus::spi::RefCellDevice;
use ili9341::{Builder, TestPicture, panels::Mi0283qt};
use ili9341_sim::{
    Delay, Pin, Simulator, SpiBus,
    touch::{self, Misuse},
};
use ili9341_touch::stmpe610::{Config, Orientation, Stmpe610};

use super::rig::{A, B, assert_whole_strokes, ms, seen};

const DISPLAY_HZ: u32 = 10_000_000;
const TOUCH_HZ: u32 = 1_000_000;

/// A device that calls a function before each transaction.
struct Before<D, F>(D, F);

impl<D: ErrorType, F> ErrorType for Before<D, F> {
    type Error = D::Error;
}

impl<D: SpiDevice, F: FnMut()> SpiDevice for Before<D, F> {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), D::Error> {
        self.1();
        self.0.transaction(operations)
    }
}

struct Shield {
    sim: Simulator,
    bus: RefCell<SpiBus>,
    chip: touch::Stmpe610,
}

impl Shield {
    fn new() -> Self {
        let sim = Simulator::new("mi0283qt").unwrap();
        let (bus, chip) = (
            RefCell::new(sim.spi_bus()),
            touch::Stmpe610::new(&sim.clock()),
        );
        Self { sim, bus, chip }
    }

    fn device(&self, cs: Pin, hertz: u32) -> impl SpiDevice {
        let device: RefCellDevice<'_, _, _, Delay> =
            RefCellDevice::new(&self.bus, cs, self.sim.delay()).unwrap();
        Before(device, move || self.bus.borrow_mut().set_hz(hertz))
    }

    fn touch(&self, hertz: u32) -> Stmpe610<ili9341_touch::stmpe610::bus::Spi<impl SpiDevice>> {
        let device = self.device(self.sim.attach(self.chip.spi_target()), hertz);
        let bus = ili9341_touch::stmpe610::bus::Spi::new(device);
        Stmpe610::new(bus, Config::default(), &mut self.sim.delay()).unwrap()
    }

    fn draw_test_picture(&self, between_transactions: impl FnMut()) {
        let device = Before(self.device(self.sim.cs(), DISPLAY_HZ), between_transactions);
        let mut buffer = [0; 512];
        let bus = ili9341::bus::Spi::new(device, self.sim.dc(), &mut buffer);
        let mut display = Builder::new(Mi0283qt, bus)
            .init(&mut self.sim.delay())
            .unwrap();
        TestPicture::<Rgb565>::new().draw(&mut display).unwrap();
    }
}

#[test]
fn paint_lands_under_the_finger_in_all_eight_orientations() {
    let shield = Shield::new();
    let Shield { sim, chip, .. } = &shield;
    let mut touch = shield.touch(TOUCH_HZ);
    let mut buffer = [0; 512];
    let bus = ili9341::bus::Spi::new(shield.device(sim.cs(), DISPLAY_HZ), sim.dc(), &mut buffer);
    let mut display = Builder::new(Mi0283qt, bus).init(&mut sim.delay()).unwrap();
    display.clear(Rgb565::BLACK).unwrap();

    let mut touched = Vec::new();
    for (step, orientation) in (0..).zip(Orientation::ALL) {
        display.set_orientation(orientation).unwrap();
        for point in [(step * 9, step * 5), (239 - step * 7, 200 + step * 17)] {
            touched.push(point);
            chip.finger().tap(point);
        }
        while !chip.finger().is_done() {
            if let Some(event) = touch.poll().unwrap() {
                let (x, y) = event.point.on_screen(display.orientation());
                let pixel = Pixel(Point::new(x.into(), y.into()), Rgb565::WHITE);
                pixel.draw(&mut display).unwrap();
            }
            sim.advance(ms(5));
        }
    }
    let paint = |x, y| [if touched.contains(&(x, y)) { 255 } else { 0 }; 3];
    sim.glass()
        .assert_eq(&ili9341_sim::Image::from_fn(240, 320, paint));
    sim.assert_no_errors();
    assert_eq!(chip.misuses(), []);
}

#[test]
fn a_poll_between_any_two_display_transactions_harms_neither() {
    let alone = Shield::new();
    alone.draw_test_picture(|| ());

    let shield = Shield::new();
    let (mut touch, finger) = (shield.touch(TOUCH_HZ), shield.chip.finger());
    finger.press(A).move_to(B, ms(400));
    let mut events = Vec::new();
    let mut poll = || events.extend(touch.poll().unwrap().map(seen));
    shield.draw_test_picture(&mut poll);
    finger.wait(ms(10)).release();
    shield.sim.advance(ms(500));
    (0..3).for_each(|_| poll());

    shield.sim.glass().assert_eq(&alone.sim.glass());
    shield.sim.assert_no_errors();
    assert_whole_strokes(&events);
    assert!(events.len() > 10);
}

#[test]
fn the_displays_clock_is_too_fast_for_the_touch_controller() {
    let shield = Shield::new();
    shield.touch(DISPLAY_HZ);
    assert_eq!(shield.chip.misuses(), [Misuse::SpiTooFast]);
}
