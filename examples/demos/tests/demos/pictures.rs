use std::path::Path;

use ili9341::{Builder, Rotation, bus::Spi, panels::GenericIli9488};
use ili9341_demos::{
    dashboard, graphicstest,
    host::{self, Shield},
};
use ili9341_sim::{Image, Simulator};

use crate::support::Plain;

/// Their pixels hang on when each poll falls, so the manual's pictures of them are only likenesses.
const TIMED: [&str; 2] = ["touchpaint", "captouchpaint"];

#[test]
fn every_demo_runs_and_the_manual_has_its_picture() {
    let images = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../docs/images");
    for name in host::names() {
        let (picture, path) = (
            host::run(name).unwrap().picture(),
            images.join(format!("{name}.png")),
        );
        if TIMED.contains(&name) {
            let approved = Image::load_png(path).unwrap();
            let pairs = picture.pixels().iter().zip(approved.pixels());
            let different = pairs.filter(|(ours, theirs)| ours != theirs).count();
            assert!(different < 1000, "`{name}` differs in {different} pixels");
        } else {
            picture.assert_matches_png(path);
        }
    }
}

#[test]
fn graphicstest_is_the_same_on_an_ili9488_that_starts_in_landscape() {
    let sim = Simulator::new("generic-ili9488").unwrap();
    let mut buffer = [0; 512];
    let builder = Builder::new(GenericIli9488, Spi::new(sim.spi(), sim.dc(), &mut buffer));
    let mut display = builder
        .orientation(Rotation::Deg90)
        .init(&mut sim.delay())
        .unwrap();
    graphicstest::draw(&mut display).unwrap();
    sim.assert_no_errors();

    let glass = sim.glass().to_rgb565();
    let page = Image::from_fn(240, 320, |x, y| glass.pixel(x, y));
    page.assert_eq(&host::run("graphicstest").unwrap().picture().to_rgb565());
}

#[test]
fn ratatui_draws_through_the_driver_as_it_does_in_memory() {
    let mut shield = Shield::new(Rotation::Deg270).unwrap();
    dashboard::run(&mut shield.display, [0, 7, 20]).unwrap();
    let mut expected = Plain::new(320, 240);
    dashboard::run(&mut expected, [20]).unwrap();
    shield.picture().to_rgb565().assert_eq(&expected.0);
}
