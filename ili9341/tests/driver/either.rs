//! One firmware for both kinds of the cheap yellow display.

use core::convert::Infallible;

use embedded_graphics::{pixelcolor::Rgb565, prelude::*, primitives::*};
use ili9341::{
    Band, Bands, Builder, EitherDisplay, Health, Identity, Rotation, asynch,
    bus::Spi,
    panels::{CheapYellowDisplayIli9341 as Older, CheapYellowDisplaySt7789 as Newer},
};
use ili9341_sim::Simulator;

const BOARDS: [&str; 2] = [
    "cheap-yellow-display-ili9341",
    "cheap-yellow-display-st7789",
];
const SQUARE: Rectangle = Rectangle::new(Point::new(10, 20), Size::new(4, 4));

/// The two chips differ in colour order and mirroring, so only the right panel passes.
#[track_caller]
fn assert_red_square_on_blue(sim: &Simulator) {
    let glass = sim.glass().to_rgb565();
    assert_eq!(glass.pixel(11, 21), [255, 0, 0]);
    assert_eq!(glass.pixel(228, 21), [0, 0, 255]);
    sim.assert_no_errors();
}

#[test]
fn the_chip_that_answers_is_driven() {
    for board in BOARDS {
        let (sim, mut buffer) = (Simulator::new(board).unwrap(), [0; 512]);
        let bus = Spi::new(sim.spi().at_hz(4_000_000), sim.dc(), &mut buffer);
        let mut unknown = Builder::new(Older, bus).build().unwrap();
        let (chip, (bus, _)) = (unknown.identify().unwrap(), unknown.release());
        let mut display = match chip {
            Identity::St7789 => EitherDisplay::B(Builder::new(Newer, bus).build().unwrap()),
            _ => EitherDisplay::A(Builder::new(Older, bus).build().unwrap()),
        };
        display.init(&mut sim.delay()).unwrap();
        display.clear(Rgb565::BLUE).unwrap();
        let square = SQUARE.into_styled(PrimitiveStyle::with_fill(Rgb565::RED));
        square.draw(&mut display).unwrap();
        assert_red_square_on_blue(&sim);
        assert_ne!(display.health().unwrap(), Health::Lost);
        display.set_orientation(Rotation::Deg90).unwrap();
        assert_eq!(display.size(), Size::new(320, 240));
    }
}

#[test]
fn the_async_one_renders_and_polls() {
    for (board, is_newer) in BOARDS.into_iter().zip([false, true]) {
        let (sim, mut buffer) = (Simulator::new(board).unwrap(), [0; 512]);
        let bus = Spi::new(sim.spi(), sim.dc(), &mut buffer);
        let mut display = match is_newer {
            true => asynch::EitherDisplay::B(asynch::Builder::new(Newer, bus).build().unwrap()),
            false => asynch::EitherDisplay::A(asynch::Builder::new(Older, bus).build().unwrap()),
        };
        let mut memory = [0; 2048];
        let mut bands = Bands::new(&mut memory).with_background(Rgb565::BLUE);
        let draw = |band: &mut Band<'_>| band.fill_solid(&SQUARE, Rgb565::RED);
        let mut polls = 0;
        sim.block_on(async {
            display.init(&mut sim.delay()).await.unwrap();
            let frame = display.render_polling(&mut bands, draw, async |_| {
                polls += 1;
                Ok::<_, Infallible>(())
            });
            frame.await.unwrap();
            let end = sim.now();
            display.try_render(&mut bands, draw).await.unwrap();
            assert_eq!(sim.now(), end, "the frame was not recorded as sent");
        });
        assert!(polls > 18, "8 KiB hold less than an 18th of a frame");
        assert_red_square_on_blue(&sim);
    }
}
