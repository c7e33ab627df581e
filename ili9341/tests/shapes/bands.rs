//! Bands against a plain framebuffer, over sequences of frames.

use std::convert::Infallible;

use embedded_graphics::{
    pixelcolor::Rgb565,
    prelude::*,
    primitives::{Arc, PrimitiveStyle, Rectangle},
};
use ili9341::{
    Band, Bands, Builder, asynch, bus::Spi, panels::GenericIli9341, shapes::ShapeTarget,
};
use ili9341_sim::Simulator;
use proptest::{collection::vec, prelude::*, sample::Index};

use crate::{
    any::{self, Item, Rgb, check, with_shape},
    displays::{assert_shown, generic},
    paper::Paper,
    shape_scenes,
};

/// How an item is drawn.
#[derive(Clone, Copy, Debug)]
enum Way {
    Plain,
    Shape,
    Within(Rectangle),
    Keyed(Rectangle),
}

fn way() -> impl Strategy<Value = Way> {
    let area = || {
        let sides = ((-10..60, -10..60), (0..90_u32, 0..90_u32));
        sides.prop_map(|(at, size)| Rectangle::new(at.into(), size.into()))
    };
    prop_oneof![
        2 => Just(Way::Plain),
        4 => Just(Way::Shape),
        1 => area().prop_map(Way::Within),
        1 => area().prop_map(Way::Keyed),
    ]
}

/// From one frame's scene to the next one's.
#[derive(Clone, Debug)]
enum Edit {
    Keep,
    Insert(Index, Item, Way),
    Remove(Index),
    Swap(Index, Index),
    Background(Rgb),
    Invalidate,
}

fn edit() -> impl Strategy<Value = Edit> {
    prop_oneof![
        3 => Just(Edit::Keep),
        4 => (any::<Index>(), any::item(), way()).prop_map(|(at, item, way)| Edit::Insert(at, item, way)),
        3 => any::<Index>().prop_map(Edit::Remove),
        3 => any::<(Index, Index)>().prop_map(|(a, b)| Edit::Swap(a, b)),
        1 => any::<Rgb>().prop_map(Edit::Background),
        2 => Just(Edit::Invalidate),
    ]
}

fn draw(scene: &[(Item, Way)], band: &mut Band<'_>) -> Result<(), Infallible> {
    for (item, way) in scene {
        let as_shape = |band: &mut Band<'_>| {
            with_shape!(item, images, |shape| band.draw_shape(shape));
            Ok::<_, Infallible>(())
        };
        match way {
            Way::Plain => drop(with_shape!(item, images, |shape| shape.draw(band))),
            Way::Shape => as_shape(band)?,
            Way::Within(area) => band.draw_within(area, as_shape)?,
            Way::Keyed(area) => band.draw_keyed(area, format!("{item:?}"), as_shape)?,
        }
    }
    Ok(())
}

fn draw_on_paper(scene: &[(Item, Way)], paper: &mut Paper<Rgb565>) {
    for (item, way) in scene {
        let mut whole = paper.clone();
        with_shape!(item, images, |shape| shape.draw(&mut whole));
        match way {
            Way::Plain | Way::Shape => *paper = whole,
            Way::Within(area) | Way::Keyed(area) => paper.copy(&whole, area),
        }
    }
}

macro_rules! random_frames {
    ($($name:ident: $($builder:ident)::+, $render:ident $(.$wait:tt)?;)*) => {$(
        #[test]
        fn $name() {
            let size = (1..=100_u16, 1..=90_u16);
            let words = prop_oneof![190..260_usize, 260..1200_usize, 1200..5000_usize];
            let scene = vec((any::item(), way()), 4);
            check(40, (size, words, scene, vec(edit(), 8)), |(size, words, mut scene, edits)| {
                let sim = Simulator::builder("generic-ili9341").unwrap().visible_area(size, (3, 7)).build();
                let (mut buffer, mut memory) = ([0; 64], vec![0; words]);
                let bus = Spi::new(sim.spi(), sim.dc(), &mut buffer);
                let builder = $($builder)::+::new(GenericIli9341, bus).visible_area(size, (3, 7));
                sim.block_on(async {
                    let mut display = builder.init(&mut sim.delay())$(.$wait)?.unwrap();
                    let (mut bands, mut background) = (Bands::new(&mut memory), Rgb565::BLACK);
                    for edit in [Edit::Invalidate, Edit::Keep].into_iter().chain(edits) {
                        let (count, is_same) = (scene.len(), matches!(edit, Edit::Keep));
                        match edit {
                            Edit::Insert(at, item, way) => scene.insert(at.index(count + 1), (item, way)),
                            Edit::Remove(at) if count > 0 => drop(scene.remove(at.index(count))),
                            Edit::Swap(a, b) if count > 0 => scene.swap(a.index(count), b.index(count)),
                            Edit::Background(rgb) => background = any::color(rgb),
                            Edit::Invalidate => bands.invalidate(),
                            _ => {}
                        }
                        bands = bands.with_background(background);
                        sim.reset_counters();
                        display.$render(&mut bands, |band| draw(&scene, band))$(.$wait)?.unwrap();
                        assert!(!is_same || sim.counters().bytes == 0, "the same scene was sent again");

                        let mut paper = Paper::new(display.size(), background);
                        draw_on_paper(&scene, &mut paper);
                        assert_shown(&sim, &paper);
                    }
                });
            });
        }
    )*};
}

random_frames! {
    any_sequence_of_frames_equals_a_plain_framebuffer: Builder, render;
    any_sequence_of_overlapped_frames_equals_a_plain_framebuffer: asynch::Builder, render_overlapped.await;
}

fn square(x: i32, y: i32, side: u32) -> Rectangle {
    Rectangle::new(Point::new(x, y), Size::new_equal(side))
}

#[test]
fn the_order_of_drawing_counts() {
    let (sim, mut display) = generic();
    let mut memory = [0; 2048];
    let mut bands = Bands::new(&mut memory);
    let mut calls = [
        (square(2, 2, 5), Rgb565::RED),
        (square(4, 4, 5), Rgb565::BLUE),
    ];
    for top in [[0, 0, 255], [255, 0, 0], [0, 0, 255]] {
        let draw = |band: &mut Band| {
            calls
                .iter()
                .try_for_each(|(area, color)| band.fill_solid(area, *color))
        };
        display.render(&mut bands, draw).unwrap();
        assert_eq!(sim.glass().pixel(5, 5), top);
        calls.reverse();
    }
}

#[test]
fn only_the_bands_with_a_change_are_drawn() {
    let (sim, mut display) = generic();
    let mut memory = [0; 2048];
    let mut bands = Bands::new(&mut memory);
    let mut render = |badge| {
        let mut rows = Vec::new();
        sim.reset_counters();
        let draw = |band: &mut Band| {
            rows.push(band.area().rows());
            // Skipping by `area` must not look like a change.
            band.fill_solid(&band.area(), Rgb565::GREEN)?;
            shape_scenes::draw("circles", band)?;
            band.fill_solid(&square(33, 40, 6), badge)
        };
        display.render(&mut bands, draw).unwrap();
        (rows, sim.counters().pixel_bytes / 2)
    };
    assert_eq!(render(Rgb565::RED).1, 240 * 320);
    assert_eq!(render(Rgb565::RED), (Vec::from_iter(Some(0..320)), 0));
    assert_eq!(render(Rgb565::BLUE), (vec![0..320, 30..60], 2 * 32 * 15));
}

#[test]
fn the_least_memory_still_finds_a_change() {
    let (sim, mut display) = generic();
    let mut memory = [0; 120 + 320];
    let mut bands = Bands::new(&mut memory);
    for (y, rows_sent) in [(0, 320), (0, 0), (126, 4), (318, 4)] {
        sim.reset_counters();
        let area = square(7, y, 2);
        display
            .render(&mut bands, |band| band.fill_solid(&area, Rgb565::RED))
            .unwrap();
        assert_eq!(sim.counters().pixel_bytes, rows_sent * 480);
        let mut paper = Paper::new(display.size(), Rgb565::BLACK);
        paper.fill_solid(&area, Rgb565::RED).unwrap();
        assert_shown(&sim, &paper);
    }
}

#[test]
fn an_arc_whose_angles_change_leaves_no_stale_pixel() {
    let circle = (
        (-20..50, -20..50),
        prop_oneof![0..8_u32, 0..130_u32],
        0..40_u32,
    );
    let turn = || prop_oneof![Just(0.0), -8.0..8.0_f32, -400.0..400.0_f32];
    let cases = (circle, 200..900_usize, vec((turn(), turn()), 10));
    check(40, cases, |((corner, diameter, width), words, turns)| {
        let size = (100, 90);
        let sim = Simulator::builder("generic-ili9341")
            .unwrap()
            .visible_area(size, (0, 0))
            .build();
        let (mut buffer, mut memory) = ([0; 64], vec![0; words]);
        let builder = Builder::new(GenericIli9341, Spi::new(sim.spi(), sim.dc(), &mut buffer));
        let mut display = builder
            .visible_area(size, (0, 0))
            .init(&mut sim.delay())
            .unwrap();
        let mut bands = Bands::new(&mut memory);
        let (mut start, mut sweep) = (90.0, 176.0);
        for (turn, growth) in turns {
            (start, sweep) = (start + turn, (sweep + growth) % 400.0);
            let arc = Arc::new(corner.into(), diameter, start.deg(), sweep.deg());
            let arc = arc.into_styled(PrimitiveStyle::with_stroke(Rgb565::RED, width));
            display
                .render(&mut bands, |band| band.draw_shape(&arc))
                .unwrap();
            let mut paper = Paper::new(display.size(), Rgb565::BLACK);
            arc.draw(&mut paper).unwrap();
            assert_shown(&sim, &paper);
        }
    });
}

#[test]
fn a_gauge_that_moves_a_little_sends_only_its_end() {
    let (sim, mut display) = generic();
    let mut memory = [0; 2048];
    let mut bands = Bands::new(&mut memory);
    for sweep in [100.0, 103.0] {
        sim.reset_counters();
        let arc = Arc::new(Point::new(20, 60), 200, 135.0.deg(), sweep.deg());
        let arc = arc.into_styled(PrimitiveStyle::with_stroke(Rgb565::RED, 10));
        display
            .render(&mut bands, |band| band.draw_shape(&arc))
            .unwrap();
    }
    assert!((1..=4 * 32 * 15).contains(&(sim.counters().pixel_bytes / 2)));
}
