//! Shapes on the simulator, blocking and async.

use embedded_graphics::{
    mono_font::{MonoTextStyleBuilder, ascii::FONT_6X10},
    pixelcolor::{Rgb565, Rgb888},
    prelude::*,
    primitives::*,
    text::Text,
};
use ili9341::{
    Builder, Display, Rgb111, asynch,
    bus::{FourWire, Spi},
    panels::{GenericIli9341, GenericIli9488},
};
use ili9341_sim::{Pin, Simulator};
use proptest::{collection::vec, prelude::*};

use crate::{
    any::{self, check, with_shape},
    paper::Paper,
    scenes, shape_scenes,
};

/// Compares the glass with `paper`, in as many bits as its colour type has.
#[track_caller]
pub(crate) fn assert_shown<C: PixelColor + From<Rgb888>>(sim: &Simulator, paper: &Paper<C>) {
    let glass = sim.glass();
    paper.assert_matches(|at, color| color == any::color(glass.pixel(at.x as u16, at.y as u16)));
    sim.assert_no_errors();
}

pub(crate) type Generic = Display<'static, GenericIli9341, FourWire<ili9341_sim::Spi, Pin>>;

pub(crate) fn generic() -> (Simulator, Generic) {
    let sim = Simulator::new("generic-ili9341").unwrap();
    let bus = Spi::new(sim.spi(), sim.dc(), vec![0; 512].leak());
    let display = Builder::new(GenericIli9341, bus).init(&mut sim.delay());
    (sim, display.unwrap())
}

/// Random shapes on small glass, through buffers of any size and alignment.
macro_rules! random_drawing {
    ($($name:ident: $($builder:ident)::+ $(.$wait:tt)?, $panel:ident $file:literal, $color:ident $($images:ident)?;)*) => {$(
        #[test]
        fn $name() {
            let buffer = (0..4_usize, prop_oneof![3..12_usize, 60..600_usize]);
            let glass = ((1..=70_u16, 1..=60_u16), (0..=170_u16, 0..=260_u16));
            check(25, (glass, buffer, vec(any::item(), 10)), |((size, offset), (skew, length), items)| {
                let sim = Simulator::builder($file).unwrap().visible_area(size, offset).build();
                let mut buffer = vec![0; skew + length];
                let bus = Spi::new(sim.spi(), sim.dc(), &mut buffer[skew..]);
                let builder = $($builder)::+::new($panel, bus).color::<$color>().visible_area(size, offset);
                sim.block_on(async {
                    let mut display = builder.init(&mut sim.delay())$(.$wait)?.unwrap();
                    let mut paper = Paper::new(display.size(), $color::BLACK);
                    display.clear($color::BLACK)$(.$wait)?.unwrap();
                    for item in &items {
                        assert_eq!(
                            with_shape!(item, $($images,)? |shape| display.draw_shape(shape)$(.$wait)?),
                            with_shape!(item, $($images,)? |shape| shape.draw(&mut paper))
                        );
                        assert_shown(&sim, &paper);
                    }
                });
                assert_eq!(sim.counters().empty_writes, 0);
            });
        }
    )*};
}

random_drawing! {
    random_shapes_in_16_bits: Builder, GenericIli9341 "generic-ili9341", Rgb565 images;
    random_shapes_in_16_bits_async: asynch::Builder.await, GenericIli9341 "generic-ili9341", Rgb565 images;
    random_shapes_widened_to_18_bits: Builder, GenericIli9488 "generic-ili9488", Rgb565 images;
    random_shapes_in_pairs_of_3_bits_async: asynch::Builder.await, GenericIli9488 "generic-ili9488", Rgb111;
}

#[test]
fn the_benchmark_draws_the_same_scenes_with_shapes() {
    let (sim, mut display) = generic();
    let mut paper = Paper::new(display.size(), Rgb565::BLACK);
    for name in scenes::NAMES {
        println!("{name}");
        scenes::draw(name, &mut paper).unwrap();
        shape_scenes::draw(name, &mut display).unwrap();
        assert_shown(&sim, &paper);
    }
}

#[test]
fn shapes_take_few_windows() {
    let (sim, mut display) = generic();
    sim.set_log(true);
    let writes = || {
        sim.take_commands()
            .iter()
            .filter(|sent| sent.opcode == 0x2C)
            .count()
    };
    let style = MonoTextStyleBuilder::new()
        .font(&FONT_6X10)
        .text_color(Rgb565::RED);
    let (at, fill) = (Point::new(9, 20), PrimitiveStyle::with_fill(Rgb565::RED));

    let opaque = style.background_color(Rgb565::BLUE).build();
    display
        .draw_shape(&Text::new("One window\na line", at, opaque))
        .unwrap();
    assert_eq!(writes(), 2);
    display
        .draw_shape(&Text::new("H", at, style.build()))
        .unwrap();
    assert_eq!(writes(), 3, "two stems and a bar");
    let steep = Line::new(at, at + Point::new(3, 200));
    display
        .draw_shape(&steep.into_styled(PrimitiveStyle::with_stroke(Rgb565::RED, 1)))
        .unwrap();
    assert_eq!(writes(), 4);
    // Its rows are 3, 5, 5, 5 and 3 pixels wide.
    display
        .draw_shape(&Circle::new(at, 5).into_styled(fill))
        .unwrap();
    assert_eq!(writes(), 3);
    let card = RoundedRectangle::with_equal_corners(
        Rectangle::new(at, Size::new(90, 90)),
        Size::new(2, 2),
    );
    display.draw_shape(&card.into_styled(fill)).unwrap();
    assert_eq!(writes(), 3);
}
