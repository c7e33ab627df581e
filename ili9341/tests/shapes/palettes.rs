//! Framebuffers of palette indices, and pictures that are copied, on the simulator.

use embedded_graphics::{
    pixelcolor::{BinaryColor, Gray4, Gray8, Rgb565, raw::RawU16},
    prelude::*,
};
use ili9341::{
    Bitmap, Builder, PaletteFramebuffer, bus::Spi, panels::GenericIli9341, shapes::ShapeTarget,
};
use ili9341_sim::Simulator;
use proptest::{collection::vec, prelude::*};

use crate::{
    any::{self, NOISE, check, with_shape},
    displays::generic,
    paper::Paper,
};

fn noise(index: usize) -> Rgb565 {
    RawU16::new(u16::from_be_bytes([NOISE[2 * index], NOISE[2 * index + 1]])).into()
}

macro_rules! random_drawing {
    ($($name:ident: $color:ident;)*) => {$(
        #[test]
        fn $name() {
            let frames = vec((vec((any::item(), any::<bool>()), 0..4), proptest::option::weighted(0.3, 0..99_usize)), 4);
            check(20, ((1..=75_u16, 1..=60_u16), 2..300_usize, frames), |(size, length, frames)| {
                let sim = Simulator::builder("generic-ili9341").unwrap().visible_area(size, (0, 0)).build();
                let (mut buffer, mut bytes, mut damage) = (vec![0; length], [0; 75 * 60], [0; 60]);
                let builder = Builder::new(GenericIli9341, Spi::new(sim.spi(), sim.dc(), &mut buffer));
                let mut display = builder.visible_area(size, (0, 0)).init(&mut sim.delay()).unwrap();
                let mut palette = std::array::from_fn(noise);
                let mut frame = PaletteFramebuffer::<$color>::new(display.size(), &mut bytes, &mut damage, palette).unwrap();
                let mut paper = Paper::new(display.size(), $color::default());
                for (items, new_palette) in frames {
                    for (item, fast) in &items {
                        with_shape!(item, |shape| if *fast { frame.draw_shape(shape) } else { shape.draw(&mut frame) });
                        with_shape!(item, |shape| shape.draw(&mut paper));
                    }
                    if let Some(seed) = new_palette {
                        palette = std::array::from_fn(|index| noise(seed + index));
                        frame.set_palette(palette);
                    }
                    display.flush_palette(&mut frame).unwrap();
                    paper.assert_in(&frame);
                    let glass = sim.glass();
                    paper.assert_matches(|at, index| {
                        palette[usize::from(index.into_storage())] == any::color(glass.pixel(at.x as u16, at.y as u16))
                    });
                }
                sim.assert_no_errors();
            });
        }
    )*};
}

random_drawing! {
    random_drawing_in_2_colours: BinaryColor;
    random_drawing_in_16_colours: Gray4;
    random_drawing_in_256_colours: Gray8;
}

#[test]
fn a_4_bit_frame_takes_38_400_bytes_and_sends_what_changed() {
    let (sim, mut display) = generic();
    let (size, palette) = (display.size(), [Rgb565::RED; 16]);
    let (mut bytes, mut damage) = (vec![0; 38_400], [0; 320]);
    assert!(PaletteFramebuffer::<Gray4>::new(size, &mut bytes[1..], &mut damage, palette).is_err());
    assert!(PaletteFramebuffer::<Gray4>::new(size, &mut bytes, &mut damage[1..], palette).is_err());
    let mut frame = PaletteFramebuffer::new(size, &mut bytes, &mut damage, palette).unwrap();
    display.flush_palette(&mut frame).unwrap();
    sim.reset_counters();
    Pixel(Point::new(9, 9), Gray4::new(1))
        .draw(&mut frame)
        .unwrap();
    display.flush_palette(&mut frame).unwrap();
    assert_eq!(sim.counters().pixel_bytes, 2 * 8, "one cell");
}

#[test]
fn rows_are_copied_right_at_every_alignment() {
    let (sim, mut display) = generic();
    for (skew, width) in (0..4).flat_map(|skew| [47, 48, 49, 64, 101].map(|width| (skew, width))) {
        // Cropped, so that each row is copied on its own and lands anywhere in the buffer.
        let area =
            embedded_graphics::primitives::Rectangle::new(Point::zero(), Size::new(width, 7));
        let bitmap = Bitmap::rgb565_be(&NOISE[skew..], 103).crop(&area);
        display.blit_copied(Point::zero(), bitmap).unwrap();
        let glass = sim.glass();
        for Point { x, y } in area.points() {
            let bytes = NOISE[skew + 2 * (y * 103 + x) as usize..]
                .first_chunk()
                .unwrap();
            let shown: Rgb565 = any::color(glass.pixel(x as u16, y as u16));
            assert_eq!(shown.to_be_bytes(), *bytes, "{skew} {width} ({x}, {y})");
        }
    }
}
