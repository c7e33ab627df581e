//! Chips that cannot turn their picture, or that only take even windows.

use embedded_graphics::{
    image::GetPixel,
    pixelcolor::{Gray4, Rgb565},
    prelude::*,
};
use ili9341::{
    Bands, Builder, Error, Framebuffer, Orientation, PaletteFramebuffer, Rotation, asynch,
    bus::{Qspi, QspiFrame},
    panels::{GenericCo5300, GenericRm67162, GenericSh8601},
};
use ili9341_sim::Image;
use proptest::collection::vec;

use crate::{
    random_drawing::any_setup,
    support::{
        drivers::Job,
        ops::{Op, any_op, check},
        paper::as_seen,
        *,
    },
};

#[test]
fn a_turn_that_the_chip_lacks_is_refused_and_changes_nothing() {
    let (sim, mut display) = running(GenericCo5300, "generic-co5300");
    for rotation in [Rotation::Deg90, Rotation::Deg270] {
        assert_eq!(display.set_orientation(rotation), Err(Error::Unsupported));
    }
    assert_eq!(commands(&sim), [""; 0]);
    assert_eq!(display.orientation(), Orientation::default());

    let sim = board("generic-sh8601").build();
    let turned = Builder::new(GenericSh8601, spi(&sim)).orientation(Rotation::Deg180);
    assert_eq!(turned.build().err(), Some(Error::Unsupported));
}

/// A single pixel, a transparent hole or an odd edge would spoil its neighbours.
#[test]
fn direct_drawing_on_even_windows_is_right_or_an_error() {
    let pairing = pairings::named("rm67162_spi_565");
    check(40, 1, (any_setup(), vec(any_op(30), 20)), |(setup, ops)| {
        let mut rig = pairing.running(&setup, false);
        for op in ops.iter().filter(|op| !matches!(op, Op::Meddle(_))) {
            match rig.run(Job::Draw(op)) {
                Ok(()) => rig.paper.apply(op),
                Err(error) => {
                    assert_eq!(error, "Unaligned");
                    // The runs before an odd one have been drawn.
                    if matches!(op, Op::Blit(blit) if blit.holes > 0) {
                        rig.draw(&Op::Clear(BLACK));
                    }
                }
            }
            rig.assert_picture();
        }
        rig.sim.assert_no_errors();
    });
}

#[test]
fn a_framebuffer_rounds_outwards_and_must_have_even_edges() {
    let (sim, mut display) = running(GenericRm67162, "generic-rm67162");
    let (mut pixels, mut damage) = ([0; 16 * 8], [0; 8]);
    let mut frame = Framebuffer::new(Size::new(16, 8), &mut pixels, &mut damage).unwrap();
    frame.set_position(Point::new(100, 200));
    display.flush(&mut frame).unwrap();
    forget_traffic(&sim);

    let Ok(()) = Pixel(Point::new(3, 5), Rgb565::RED).draw(&mut frame);
    display.flush(&mut frame).unwrap();
    assert_eq!(commands(&sim)[..2], ["2A 00 66 00 67", "2B 00 CC 00 CD"]);

    frame.set_position(Point::new(101, 200));
    assert_eq!(display.flush(&mut frame), Err(Error::Unaligned));
    assert_eq!(commands(&sim), [""; 0]);
}

#[test]
fn bands_on_even_windows_need_room_for_two_rows() {
    let (_, mut display) = running(GenericRm67162, "generic-rm67162");
    for (words, outcome) in [(240 + 267, Err(Error::SizeMismatch)), (240 + 268, Ok(()))] {
        let mut memory = vec![0; words];
        let rendered = display.render(&mut Bands::new(&mut memory), |_| Ok(()));
        assert_eq!(rendered, outcome);
    }
}

#[test]
fn a_palette_framebuffer_is_turned_and_clipped_as_it_is_sent() {
    let palette = std::array::from_fn(|index| Rgb565::new(index as u8 * 2, 63, 0));
    for orientation in Orientation::ALL {
        let (sim, mut display) = module();
        display.clear(Rgb565::BLACK).unwrap();
        let (mut bytes, mut damage) = ([0; 4 * 5], [0; 5]);
        let frame = PaletteFramebuffer::new(Size::new(7, 5), &mut bytes, &mut damage, palette);
        let mut frame = frame.unwrap();
        let shades = (0..35).map(|index| Gray4::new(index % 16));
        let Ok(()) = frame.fill_contiguous(&area(0, 0, 7, 5), shades);
        frame.set_position(Point::new(-1, 3));
        frame.set_orientation(orientation);
        display.flush_palette(&mut frame).unwrap();

        let (width, height) = orientation.screen_size((240, 320));
        let expected = Image::from_fn(width, height, |x, y| {
            let shade = frame.pixel(Point::new(i32::from(x) + 1, i32::from(y) - 3));
            let color = shade.map(|shade| palette[usize::from(shade.luma())]);
            Image::rgb565(color.map_or(0, IntoStorage::into_storage))
        });
        as_seen(&sim.glass().to_rgb565(), orientation).assert_eq(&expected);
    }
}

/// So a landscape picture need not cross the refresh.
#[test]
fn a_turned_framebuffer_is_one_write_from_the_top_of_the_glass() {
    let (sim, mut display) = module();
    let (mut pixels, mut damage) = (vec![0; 320 * 240], [0; 240]);
    let mut frame = Framebuffer::new(Size::new(320, 240), &mut pixels, &mut damage).unwrap();
    frame.set_orientation(Rotation::Deg90);
    display.flush(&mut frame).unwrap();
    let opcodes: Vec<_> = sim.take_commands().iter().map(|sent| sent.opcode).collect();
    assert_eq!(opcodes, [0x2A, 0x2B, 0x2C]);
    assert_filled(&sim, BLACK);
}

/// The frames of page 11 in the DO0143FMST10 module's datasheet, from an async closure.
#[test]
fn qspi_keeps_parameters_in_the_frame_of_their_command() {
    let sim = board("generic-sh8601").build();
    let mut port = sim.qspi();
    let send = async |it: QspiFrame<'_>| {
        let frame = port.write_async(it.instruction, it.address, it.is_quad, it.data);
        frame.await
    };
    sim.block_on(async {
        // Too short for the parameters of a window.
        let builder = asynch::Builder::new(GenericSh8601, Qspi::new(send, buffer(2)));
        let mut display = builder.init(&mut sim.delay()).await.unwrap();
        forget_traffic(&sim);
        display.send_raw(0x2A, &[0, 2, 0, 3]).await.unwrap();
        display.set_brightness(0x80).await.unwrap();
        let square = area(2, 256, 2, 2);
        display.fill_solid(&square, Rgb565::RED).await.unwrap();
    });
    let pixel = "32 00 3C 00 F8 00";
    let expected = [
        "*02 00 2A 00 00 02 00 03",
        "*02 00 53 00 20",
        "*02 00 51 00 80",
        "*02 00 2A 00 00 02 00 03",
        "*02 00 2B 00 01 00 01 01",
        "*02 00 2C 00",
        pixel,
        pixel,
        pixel,
        pixel,
    ];
    assert_eq!(wire(&sim), expected);
    sim.assert_no_errors();
}
