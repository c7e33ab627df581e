//! Bands and the displays give the picture of a framebuffer.

use embedded_graphics::{
    image::GetPixel,
    pixelcolor::{Rgb565, Rgb666, Rgb888},
    prelude::*,
    primitives::Rectangle,
};
use ili9341::{
    Bands, Builder, Framebuffer, SpiDisplay, asynch,
    bus::Spi,
    panels::GenericIli9341,
    smooth::{Arc, Circle, Line, Mask, SmoothTarget},
};
use ili9341_sim::{Pin, Simulator};
use proptest::{collection::vec, prelude::*};

use crate::{
    check::check,
    figure::{self, Figure, SCREEN, color, picture, points, with_shape},
    masks::{Glyph, glyph},
};

const GLASS: (u16, u16) = (SCREEN.width as u16, SCREEN.height as u16);

fn simulator() -> Simulator {
    let builder = Simulator::builder("generic-ili9341").unwrap();
    builder.visible_area(GLASS, (0, 0)).build()
}

fn display(sim: &Simulator) -> SpiDisplay<'static, GenericIli9341, ili9341_sim::Spi, Pin> {
    let bus = Spi::new(sim.spi(), sim.dc(), vec![0; 64].leak());
    let builder = Builder::new(GenericIli9341, bus).visible_area(GLASS, (0, 0));
    builder.init(&mut sim.delay()).unwrap()
}

#[track_caller]
fn assert_shown(sim: &Simulator, expected: &[Rgb565]) {
    let glass = sim.glass();
    for (at, &expected) in points().zip(expected) {
        let [red, green, blue] = glass.pixel(at.x as u16, at.y as u16);
        let shown = Rgb565::new(red >> 3, green >> 2, blue >> 3);
        assert_eq!(shown, expected, "at {at}");
    }
    sim.assert_no_errors();
}

#[derive(Clone, Debug)]
enum Item {
    Figure(Figure),
    Mask(Glyph),
    Inked(Glyph, usize),
}

fn item() -> impl Strategy<Value = (Item, Rgb565)> {
    let item = prop_oneof![
        6 => figure::near().prop_map(Item::Figure),
        1 => figure::huge().prop_map(Item::Figure),
        1 => glyph().prop_map(Item::Mask),
        1 => (glyph(), 0..3_usize).prop_map(|(glyph, way)| Item::Inked(glyph, way)),
    ];
    (item, color())
}

fn draw(scene: &[(Item, Rgb565)], target: &mut impl SmoothTarget) {
    for (item, color) in scene {
        match item {
            Item::Figure(figure) => figure.draw(target, *color),
            Item::Mask(glyph) => target.draw_smooth(&glyph.mask(), *color).unwrap(),
            Item::Inked(glyph, way) => glyph.ink(target, *color, *way),
        }
    }
}

/// The least changes are those that the search for changed tiles could miss.
fn change((item, color): &mut (Item, Rgb565), how: usize) {
    match item {
        _ if how.is_multiple_of(5) => *color = Rgb565::new(color.r() ^ 16, color.g(), color.b()),
        Item::Figure(figure) => *figure = figure.clone().nudged(how / 5),
        Item::Mask(glyph) | Item::Inked(glyph, _) => match how % 5 {
            1 => glyph.top_left.x += 1,
            2 => glyph.top_left.y += 1,
            _ => glyph
                .bytes
                .iter_mut()
                .skip(how)
                .take(1)
                .for_each(|byte| *byte ^= 0x88),
        },
    }
}

#[test]
fn bands_follow_a_changing_scene_and_send_nothing_for_a_still_one() {
    let cases = (vec(item(), 1..4), vec(0..200_usize, 6), 90..900_usize);
    check(120, cases, |(mut scene, changes, words)| {
        let (sim, mut memory) = (simulator(), vec![0; words]);
        let (mut display, mut bands) = (display(&sim), Bands::new(&mut memory));
        for (turn, how) in changes.into_iter().enumerate() {
            let mut render = || {
                let rendered = display.render(&mut bands, |band| {
                    draw(&scene, band);
                    Ok(())
                });
                rendered.unwrap();
                sim.now()
            };
            assert_eq!(render(), render(), "the bus was used for a still scene");
            assert_shown(&sim, &picture(Rgb565::BLACK, |frame| draw(&scene, frame)));
            let count = scene.len();
            change(&mut scene[turn % count], how);
        }
    });
}

#[test]
fn an_arc_that_moves_one_end_does_not_send_the_other() {
    let (sim, mut memory) = (simulator(), [0; 900]);
    let (mut display, mut bands) = (display(&sim), Bands::new(&mut memory));
    let arc = |sweep: i32| Arc::new(Point::new(37, 38), 34, 180, sweep, 4);
    for sweep in (0..400).step_by(7).chain([140]) {
        let rendered = display.render(&mut bands, |band| {
            band.draw_smooth(&arc(sweep), Rgb565::RED)
        });
        rendered.unwrap();
        let expected = picture(Rgb565::BLACK, |frame| {
            frame.draw_smooth(&arc(sweep), Rgb565::RED).unwrap()
        });
        assert_shown(&sim, &expected);
    }
    // The bands do not know of this mark, so it stays unless its tile is sent.
    Pixel(Point::new(3, 38), Rgb565::BLUE)
        .draw(&mut display)
        .unwrap();
    let rendered = display.render(&mut bands, |band| band.draw_smooth(&arc(145), Rgb565::RED));
    rendered.unwrap();
    assert_eq!(sim.glass().pixel(3, 38), [0, 0, 255]);
}

#[test]
fn a_clipped_band_draws_only_within_its_area() {
    let area = (-5..60, -5..35, 0..60_u32, 0..40_u32)
        .prop_map(|(x, y, width, height)| Rectangle::new(Point::new(x, y), (width, height).into()));
    check(60, (vec(item(), 2), area), |(mut scene, area)| {
        let (sim, mut memory) = (simulator(), [0; 300]);
        let (mut display, mut bands) = (display(&sim), Bands::new(&mut memory));
        for how in 1..4 {
            let clipped = |band: &mut ili9341::Band| {
                band.draw_within(&area, |band| {
                    draw(&scene, band);
                    Ok(())
                })
            };
            display.render(&mut bands, clipped).unwrap();
            let mut expected = picture(Rgb565::BLACK, |frame| draw(&scene, frame));
            for (_, pixel) in points()
                .zip(&mut expected)
                .filter(|(at, _)| !area.contains(*at))
            {
                *pixel = Rgb565::BLACK;
            }
            assert_shown(&sim, &expected);
            change(&mut scene[1], how);
        }
    });
}

#[test]
fn no_number_overflows_in_bands() {
    let (sim, mut memory) = (simulator(), [0; 300]);
    let parts = std::cell::RefCell::new((display(&sim), Bands::new(&mut memory)));
    check(300, figure::extreme(), |figure| {
        let (display, bands) = &mut *parts.borrow_mut();
        let scene = [(Item::Figure(figure), Rgb565::WHITE)];
        let rendered = display.render(bands, |band| {
            draw(&scene, band);
            Ok(())
        });
        rendered.unwrap();
        assert_shown(&sim, &picture(Rgb565::BLACK, |frame| draw(&scene, frame)));
    });
}

#[test]
fn a_flush_sends_all_that_was_blended() {
    check(40, vec(item(), 3), |scene| {
        let (sim, mut pixels, mut damage) = (simulator(), vec![0; 75 * 43], [0; 43]);
        let mut display = display(&sim);
        let mut frame = Framebuffer::new(SCREEN, &mut pixels, &mut damage).unwrap();
        display.flush(&mut frame).unwrap();
        draw(&scene, &mut frame);
        display.flush(&mut frame).unwrap();
        assert_shown(&sim, &picture(Rgb565::BLACK, |frame| draw(&scene, frame)));
    });
}

#[test]
fn another_crate_can_blend_with_the_pixels_of_a_band() {
    fn scene<T: SmoothTarget + GetPixel<Color = Rgb565>>(target: &mut T, left: i32) {
        let Ok(()) = target.draw_smooth(&Circle::new(Point::new(30, 20), 18), Rgb565::YELLOW);
        for at in Rectangle::new(Point::new(left, 5), Size::new(30, 30)).points() {
            if let Some(under) = target.pixel(at) {
                let shaded = Rgb565::new(under.r() / 2, under.g() / 2, 9);
                let Ok(()) = Pixel(at, shaded).draw(target);
            }
        }
    }
    let (sim, mut memory) = (simulator(), [0; 200]);
    let (mut display, mut bands) = (display(&sim), Bands::new(&mut memory));
    for left in [20, 21, 44] {
        let rendered = display.render(&mut bands, |band| {
            scene(band, left);
            Ok(())
        });
        rendered.unwrap();
        assert_shown(&sim, &picture(Rgb565::BLACK, |frame| scene(frame, left)));
    }
}

macro_rules! on_the_display {
    ($($name:ident: $($builder:ident)::+ $(.$wait:tt)?;)*) => {$(
        #[test]
        fn $name() {
            let cases = (figure::near(), glyph(), color(), color());
            check(60, cases, |(figure, glyph, color, under)| {
                let (sim, mut buffer) = (simulator(), [0; 30]);
                let bus = Spi::new(sim.spi(), sim.dc(), &mut buffer);
                let builder = $($builder)::+::new(GenericIli9341, bus).visible_area(GLASS, (0, 0));
                sim.block_on(async {
                    let mut display = builder.init(&mut sim.delay())$(.$wait)?.unwrap();
                    display.clear(under)$(.$wait)?.unwrap();
                    with_shape!(&figure, |shape| display.draw_smooth(shape, color, under)$(.$wait)?)
                        .unwrap();
                    display.draw_smooth(&glyph.mask(), color, Rgb565::RED)$(.$wait)?.unwrap();
                });
                let expected = picture(under, |frame| {
                    figure.draw(frame, color);
                    let Ok(()) = frame.fill_solid(&glyph.area(), Rgb565::RED);
                    let Ok(()) = frame.draw_smooth(&glyph.mask(), color);
                });
                assert_shown(&sim, &expected);
            });
        }
    )*};
}

on_the_display! {
    the_display_blends_with_the_stated_background: Builder;
    so_does_the_async_display: asynch::Builder.await;
}

#[test]
fn the_display_keeps_the_pixels_that_a_shape_does_not_cover() {
    let sim = simulator();
    let (mut display, ring) = (
        display(&sim),
        Circle::new(Point::new(30, 20), 15).outline(3),
    );
    display.clear(Rgb565::BLUE).unwrap();
    display
        .draw_smooth(&ring, Rgb565::WHITE, Rgb565::RED)
        .unwrap();
    let on_red = picture(Rgb565::RED, |frame| {
        frame.draw_smooth(&ring, Rgb565::WHITE).unwrap()
    });
    let kept = |&pixel| {
        if pixel == Rgb565::RED {
            Rgb565::BLUE
        } else {
            pixel
        }
    };
    assert_shown(&sim, &Vec::from_iter(on_red.iter().map(kept)));
}

#[test]
fn a_display_of_18_bits_blends_in_all_of_them() {
    let (sim, mut buffer) = (simulator(), [0; 30]);
    let builder = Builder::new(GenericIli9341, Spi::new(sim.spi(), sim.dc(), &mut buffer));
    let builder = builder.color::<Rgb666>().visible_area(GLASS, (0, 0));
    let mut display = builder.init(&mut sim.delay()).unwrap();
    let (color, under) = (Rgb666::new(62, 0, 20), Rgb666::new(0, 10, 20));
    let line = Line::new(Point::new(0, 10), Point::new(50, 10), 2);
    display.draw_smooth(&line, color, under).unwrap();
    display
        .draw_smooth(&Mask::bits8(Point::zero(), &[128], 1), color, under)
        .unwrap();
    for (x, y) in [(20, 9), (0, 0)] {
        let [red, green, blue] = sim.glass().pixel(x, y);
        assert_eq!(
            Rgb666::from(Rgb888::new(red, green, blue)),
            Rgb666::new(31, 5, 20)
        );
    }
}
