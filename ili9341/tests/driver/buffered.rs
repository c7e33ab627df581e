//! The framebuffer and the band renderer.

use embedded_graphics::{
    image::GetPixel,
    pixelcolor::{Gray4, Rgb565},
    prelude::*,
};
use ili9341::{Bands, Error, Framebuffer, Orientation, PaletteFramebuffer, Rotation};
use proptest::{collection::vec, prelude::*};

use crate::{
    random_drawing::any_setup,
    scenes::more_scenes::dashboard,
    support::{
        drivers::Job,
        ops::{Op, any_drawing, any_orientation, check},
        pairings,
        paper::Depth,
        rigs::{Pairing, Rig, Setup},
        *,
    },
};

const FRAME_BYTES: u64 = 240 * 320 * 2;

fn is_buffered(pairing: &Pairing) -> bool {
    pairing.color == Depth::Sixteen
}

/// Wide enough for cells and tiles of several pixels, and of any odd size.
fn any_glass() -> impl Strategy<Value = Setup> {
    (any_setup(), (1..=90_u16, 1..=70_u16)).prop_map(|(setup, size)| Setup {
        size,
        offset: (5, 9),
        ..setup
    })
}

/// Turns the display, unless it cannot or the buffer is to. Returns the buffer's orientation.
fn turn(rig: &mut Rig, orientation: Orientation, in_buffer: bool) -> Orientation {
    if in_buffer || !(rig.ways.has)(orientation) {
        rig.paper.apply(&Op::Turn(orientation));
        return orientation;
    }
    rig.draw(&Op::Turn(orientation));
    Orientation::default()
}

#[test]
fn flushes_give_the_right_picture() {
    for (seed, pairing) in pairings::each(is_buffered) {
        let cases = (
            any_glass(),
            (any_orientation(), any::<bool>()),
            0..60_u16,
            0..2_usize,
            vec(vec(any_drawing(80), 0..6), 5),
        );
        check(
            4,
            seed,
            cases,
            |(setup, (orientation, in_buffer), cost, skew, frames)| {
                let mut rig = pairing.running(&setup, cost % 2 == 0);
                let (width, height) = orientation.screen_size(rig.ways.round(setup.size));
                let size = Size::new(width.into(), height.into());
                let (mut pixels, mut damage) =
                    (vec![0; usize::from(width * height) + skew], [0; 90]);
                let frame = Framebuffer::new(size, &mut pixels[skew..], &mut damage);
                let mut frame = frame.unwrap().with_window_cost(cost);
                frame.set_orientation(turn(&mut rig, orientation, in_buffer));
                for ops in frames {
                    for op in &ops {
                        op.draw(&mut frame).unwrap();
                        rig.paper.apply(op);
                    }
                    rig.run(Job::Flush(&mut frame)).unwrap();
                    rig.assert_picture();
                }
                rig.sim.assert_no_errors();
            },
        );
    }
}

#[test]
fn renders_give_the_right_picture() {
    for (seed, pairing) in pairings::each(is_buffered) {
        let words = prop_oneof![230..260_usize, 230..3000_usize];
        let cases = (
            any_glass(),
            (any_orientation(), any::<bool>()),
            words,
            any::<bool>(),
            vec(any_drawing(80), 6),
        );
        check(
            5,
            seed,
            cases,
            |(setup, (orientation, in_buffer), words, overlapped, ops)| {
                let mut rig = pairing.running(&setup, overlapped);
                let mut memory = vec![0; words];
                let mut bands = Bands::new(&mut memory);
                bands.set_orientation(turn(&mut rig, orientation, in_buffer));
                // Each scene keeps most of the one before.
                for scene in ops.windows(3) {
                    rig.run(Job::Overlap(&mut bands, scene)).unwrap();
                    rig.paper.apply(&Op::Clear(BLACK));
                    scene.iter().for_each(|op| rig.paper.apply(op));
                    rig.assert_picture();
                }
                rig.sim.assert_no_errors();
            },
        );
    }
}

#[test]
fn a_flush_joins_spans_only_where_the_gap_is_cheaper_than_a_window() {
    let (sim, mut display) = module();
    let mut frame = full_frame();
    let mut flush = |points: &[(i32, i32)]| {
        frame
            .draw_iter(points.iter().map(|&at| Pixel(at.into(), Rgb565::RED)))
            .unwrap();
        forget_traffic(&sim);
        display.flush(&mut frame).unwrap();
        let writes = commands(&sim)
            .iter()
            .filter(|sent| sent.starts_with("2C"))
            .count();
        (writes, sim.counters().pixel_bytes / 2)
    };
    assert_eq!(
        flush(&[]),
        (1, 240 * 320),
        "all of a new framebuffer is due"
    );
    assert_eq!(flush(&[]), (0, 0));
    // A cell is eight pixels wide, and a window costs forty.
    assert_eq!(flush(&[(0, 5), (48, 5)]), (1, 56));
    assert_eq!(flush(&[(0, 9), (56, 9)]), (2, 16));
    assert_eq!(flush(&[(17, 20), (18, 21), (19, 22)]), (1, 24));
    assert_eq!(flush(&[(17, 30), (17, 32)]), (2, 16));
}

/// The pixels of each write that flushes `points` on a frame that was clean.
fn pieces(window_cost: u16, points: &[(i32, i32)]) -> Vec<u64> {
    let (sim, mut display) = module();
    let mut frame = full_frame().with_window_cost(window_cost);
    display.flush(&mut frame).unwrap();
    forget_traffic(&sim);
    let pixels = points.iter().map(|&at| Pixel(at.into(), Rgb565::RED));
    frame.draw_iter(pixels).unwrap();
    display.flush(&mut frame).unwrap();
    let writes = sim
        .take_commands()
        .into_iter()
        .filter(|sent| sent.opcode == 0x2C);
    writes.map(|sent| sent.length / 2).collect()
}

#[test]
fn a_row_that_reaches_further_than_the_one_above_is_not_cut() {
    for further in [8, 24] {
        assert_eq!(pieces(40, &[(17, 40), (17, 41), (further, 41)]), [8, 16]);
    }
}

#[test]
fn dearer_windows_join_wider_gaps() {
    let ends = [(0, 5), (239, 5)];
    assert_eq!(pieces(223, &ends), [8, 8]);
    assert_eq!(pieces(224, &ends), [240]);
}

#[test]
fn a_small_framebuffer_goes_where_it_is_put() {
    let (sim, mut display) = module();
    display.clear(Rgb565::BLACK).unwrap();
    let (mut pixels, mut damage) = ([0; 12], [0; 3]);
    let mut frame = Framebuffer::new(Size::new(4, 3), &mut pixels, &mut damage).unwrap();
    frame.clear(Rgb565::BLUE).unwrap();
    Pixel(Point::new(1, 2), Rgb565::RED)
        .draw(&mut frame)
        .unwrap();
    assert_eq!(frame.pixel(Point::new(1, 2)), Some(Rgb565::RED));
    assert_eq!(frame.pixel(Point::new(4, 0)), None);
    display.flush(&mut frame).unwrap();
    frame.set_position(Point::new(238, 100));
    display.flush(&mut frame).unwrap();
    let glass = sim.glass();
    assert_eq!(
        [(237, 100), (238, 100), (239, 102)].map(|(x, y)| glass.pixel(x, y)),
        [BLACK, BLUE, RED]
    );
}

#[test]
fn too_little_memory_is_refused() {
    let size = Size::new(4, 3);
    assert!(Framebuffer::new(size, &mut [0; 11], &mut [0; 3]).is_err());
    assert!(Framebuffer::new(size, &mut [0; 12], &mut [0; 2]).is_err());
    assert!(Framebuffer::new(Size::new(65_536, 65_536), &mut [], &mut [0; 65_536]).is_err());

    let (sim, mut display) = module();
    // A row of 240 pixels, and a hash for each of 320 rows.
    let mut render = |words| display.render(&mut Bands::new(&mut vec![0; words]), |_| Ok(()));
    assert_eq!(render(100), Err(Error::SizeMismatch));
    assert_eq!(sim.counters().bytes, 0);
    assert_eq!(render(120 + 320), Ok(()));
}

#[test]
fn a_dashboard_in_8_kib_sends_only_what_changed() {
    let (sim, mut display) = module();
    let mut memory = [0; 2048];
    let mut bands = Bands::new(&mut memory);
    let render = |display: &mut SpiDisplay, bands: &mut Bands, speed| {
        forget_traffic(&sim);
        display
            .render(bands, |band| dashboard(band, speed))
            .unwrap();
        sim.counters()
    };
    assert_eq!(
        render(&mut display, &mut bands, 87).pixel_bytes,
        FRAME_BYTES,
        "each pixel goes once"
    );
    assert!(render(&mut display, &mut bands, 92).bytes <= FRAME_BYTES * 3 / 100);
    assert_eq!(render(&mut display, &mut bands, 92).bytes, 0);

    let (reference, mut direct) = module();
    dashboard(&mut direct, 92).unwrap();
    sim.glass().assert_eq(&reference.glass());

    bands.invalidate();
    assert_eq!(
        render(&mut display, &mut bands, 92).pixel_bytes,
        FRAME_BYTES
    );
    display.set_orientation(Rotation::Deg180).unwrap();
    assert_eq!(
        render(&mut display, &mut bands, 92).pixel_bytes,
        FRAME_BYTES
    );
    display.init(&mut sim.delay()).unwrap();
    assert_eq!(
        render(&mut display, &mut bands, 92).pixel_bytes,
        FRAME_BYTES
    );
}

#[test]
fn bands_start_with_their_background_and_tile_the_screen() {
    let (sim, mut display) = module();
    let (mut memory, mut next_row) = ([0; 2048], 0);
    let mut bands = Bands::new(&mut memory).with_background(Rgb565::BLUE);
    let rendered = display.render(&mut bands, |band| {
        assert_eq!(band.size(), Size::new(240, 320));
        assert_eq!(band.area(), area(0, next_row, 240, band.area().size.height));
        next_row += band.area().size.height as i32;
        Ok(())
    });
    assert_eq!((rendered, next_row), (Ok(()), 320));
    assert!(sim.glass().pixels().iter().all(|&pixel| pixel == BLUE));
}

#[test]
fn a_framebuffer_serves_as_a_sprite() {
    let (sim, mut display) = module();
    display.clear(Rgb565::BLUE).unwrap();
    let mut palette = [Rgb565::BLACK; 16];
    palette[3] = Rgb565::RED;
    let (mut bytes, mut damage) = ([0; 3 * 2], [0; 2]);
    let sprite = PaletteFramebuffer::new(Size::new(5, 2), &mut bytes, &mut damage, palette);
    let mut sprite = sprite.unwrap();
    Pixel(Point::new(3, 1), Gray4::new(3))
        .draw(&mut sprite)
        .unwrap();
    let cut_out = sprite.as_bitmap().with_transparent(Rgb565::BLACK);
    display.blit(Point::new(-2, 7), cut_out).unwrap();
    assert_eq!(
        [0, 1, 2].map(|x| sim.glass().pixel(x, 8)),
        [BLUE, RED, BLUE]
    );

    let (mut bytes, mut damage) = ([0x55; 4 * 8], [0; 8]);
    let frame = PaletteFramebuffer::new(Size::new(8, 8), &mut bytes, &mut damage, palette);
    let mut frame: PaletteFramebuffer<Gray4> = frame.unwrap();
    frame.blit(Point::new(-1, 2), cut_out);
    let indices = [1, 2, 3].map(|x| frame.pixel(Point::new(x, 3)).unwrap().luma());
    assert_eq!(indices, [5, 3, 5]);
}

#[test]
fn a_transparent_bitmap_is_sent_in_runs() {
    let (sim, mut display) = module();
    let rows = [0b1100_0110, 0b0011_1100, 0b0011_1100, 0, 0b0011_1100];
    let bitmap = ili9341::Bitmap::indexed1(&rows, 8, &[Rgb565::BLACK, Rgb565::RED]);
    let bitmap = bitmap.with_transparent(Rgb565::BLACK);
    display.blit(Point::new(9, 9), bitmap).unwrap();
    let writes = sim
        .take_commands()
        .into_iter()
        .filter(|sent| sent.opcode == 0x2C);
    assert_eq!(
        Vec::from_iter(writes.map(|sent| sent.length / 2)),
        [2, 2, 8, 4]
    );
}
