//! The bytes of drawing on 4-wire SPI: clipping, the window cache, runs and pixel formats.

use embedded_graphics::{
    pixelcolor::{Rgb565, Rgb666},
    prelude::*,
    primitives::Rectangle,
};
use ili9341::{
    Bands, Bitmap, Builder, ColorOrder, Framebuffer, Rgb111, Rotation,
    panels::{GenericIli9341, GenericIli9486, GenericIli9488, Mi0283qt},
    regs::{ili9341::ColumnAddress, mipi_dcs::Nop},
};
use ili9341_sim::{Fault, Simulator};

use crate::support::*;

fn dots<P: ili9341::Panel>(
    sim: &Simulator,
    display: &mut SpiDisplay<P>,
    points: &[(i32, i32)],
) -> String
where
    SpiDisplay<P>: DrawTarget<Color = Rgb565, Error: std::fmt::Debug>,
{
    let pixels = (1..)
        .zip(points)
        .map(|(blue, &at)| Pixel(at.into(), Rgb565::new(0, 0, blue)));
    DrawTarget::draw_iter(display, pixels).unwrap();
    wire(sim).join(", ")
}

/// As TFT_eSPI, LovyanGFX and Arduino_GFX do for this chip alone.
#[test]
fn a_gc9a01_gets_both_axes_of_every_window() {
    let (sim, mut display) = running(ili9341::panels::GenericGc9a01, "generic-gc9a01");
    dots(&sim, &mut display, &[(5, 7)]);
    assert_eq!(
        dots(&sim, &mut display, &[(6, 7)]),
        "*2A, 00 06 00 06, *2B, 00 07 00 07, *2C, 00 01"
    );
}

#[test]
fn a_clear_sends_one_window_and_each_pixel_once() {
    let (sim, mut display) = module();
    display.clear(Rgb565::RED).unwrap();
    assert_eq!(
        wire(&sim)[..5],
        ["*2A", "00 00 00 EF", "*2B", "00 00 01 3F", "*2C"]
    );
    assert_eq!(
        (sim.counters().pixel_bytes, sim.counters().transactions),
        (153_600, 5 + 300)
    );
}

#[test]
fn red_is_f8_00_on_every_path_in_either_colour_order() {
    for order in [ColorOrder::Rgb, ColorOrder::Bgr] {
        let sim = board("mi0283qt").build();
        let builder = Builder::new(Mi0283qt, spi(&sim))
            .color_order(order)
            .visible_area((1, 1), (0, 0));
        let mut display = builder.init(&mut sim.delay()).unwrap();
        let (origin, dot) = (Point::zero(), area(0, 0, 1, 1));
        let (mut pixel, mut damage) = ([0], [0]);
        let mut frame = Framebuffer::new(dot.size, &mut pixel, &mut damage).unwrap();
        frame.clear(Rgb565::RED).unwrap();
        forget_traffic(&sim);

        display.draw_iter([Pixel(origin, Rgb565::RED)]).unwrap();
        display.fill_solid(&dot, Rgb565::RED).unwrap();
        display.fill_contiguous(&dot, [Rgb565::RED]).unwrap();
        display
            .blit(origin, Bitmap::rgb565_be(&[0xF8, 0x00], 1))
            .unwrap();
        display
            .blit_copied(origin, Bitmap::rgb565_be(&[0xF8, 0x00], 1))
            .unwrap();
        display.blit(origin, Bitmap::rgb565(&[0xF800], 1)).unwrap();
        display
            .blit(origin, Bitmap::rgb888(&[0xFF, 0, 0], 1))
            .unwrap();
        display.flush(&mut frame).unwrap();
        display
            .render(&mut Bands::new(&mut [0; 8]), |band| band.clear(Rgb565::RED))
            .unwrap();
        assert_eq!(commands(&sim)[2..], ["2C F8 00"; 9]);
    }
}

#[test]
fn the_larger_chips_get_three_bytes_a_pixel_on_spi() {
    macro_rules! check {
        ($panel:expr, $name:literal) => {
            let sim = board($name).build();
            let mut display = Builder::new($panel, spi(&sim))
                .init(&mut sim.delay())
                .unwrap();
            let formats: Vec<_> = commands(&sim)
                .into_iter()
                .filter(|sent| sent.starts_with("3A"))
                .collect();
            assert_eq!(formats, ["3A 66"]);
            display
                .fill_contiguous(&area(0, 0, 2, 1), [Rgb565::WHITE, Rgb565::new(15, 1, 16)])
                .unwrap();
            assert_eq!(wire(&sim).pop().unwrap(), "FC FC FC 78 04 84");
        };
    }
    check!(GenericIli9486, "generic-ili9486");
    check!(GenericIli9488, "generic-ili9488");
}

#[test]
fn eighteen_bit_colour_keeps_every_bit() {
    let sim = board("mi0283qt").build();
    let mut display = Builder::new(Mi0283qt, spi(&sim))
        .color::<Rgb666>()
        .init(&mut sim.delay())
        .unwrap();
    display
        .fill_solid(&area(0, 0, 1, 1), Rgb666::new(1, 62, 33))
        .unwrap();
    assert_eq!(wire(&sim).pop().unwrap(), "04 F8 84");
}

#[test]
fn three_bit_colour_takes_a_sixth_of_the_bytes() {
    let sim = board("generic-ili9488").build();
    let mut display = Builder::new(GenericIli9488, spi(&sim))
        .color::<Rgb111>()
        .init(&mut sim.delay())
        .unwrap();
    display
        .fill_contiguous(&area(0, 0, 2, 1), [Rgb111::RED, Rgb111::CYAN])
        .unwrap();
    assert_eq!(wire(&sim).pop().unwrap(), hex(&[0b00_100_011]));
    sim.reset_counters();
    display.clear(Rgb111::BLUE).unwrap();
    assert_eq!(sim.counters().pixel_bytes, 320 * 480 * 3 / 6);
}

#[test]
fn what_is_off_the_screen_or_empty_sends_nothing() {
    let (sim, mut display) = module();
    for far in [-1, 320, 65_541, i32::MIN, i32::MAX] {
        for (x, y) in [(far, 0), (0, far), (far, far), (240, 0)] {
            display
                .draw_iter([Pixel(Point::new(x, y), Rgb565::RED)])
                .unwrap();
            display.fill_solid(&area(x, y, 1, 1), Rgb565::RED).unwrap();
            display
                .fill_contiguous(&area(x, y, 1, 1), std::iter::repeat(Rgb565::RED))
                .unwrap();
            display
                .blit(Point::new(x, y), Bitmap::rgb565(&[1], 1))
                .unwrap();
        }
    }
    for empty in [area(5, 5, 0, 9), area(5, 5, 9, 0), area(0, 0, 0, u32::MAX)] {
        display.fill_solid(&empty, Rgb565::RED).unwrap();
        display
            .fill_contiguous(&empty, std::iter::repeat(Rgb565::RED))
            .unwrap();
    }
    display
        .blit(Point::zero(), Bitmap::rgb565(&[1, 2], 0))
        .unwrap();
    display
        .blit(Point::zero(), Bitmap::rgb565(&[1, 2], 3))
        .unwrap();
    assert_eq!(sim.counters().operations, 0);
}

#[test]
fn an_enormous_rectangle_fills_just_the_screen() {
    let (sim, mut display) = module();
    let corners = [Point::new(i32::MIN, i32::MIN), Point::zero()];
    for enormous in corners.map(|corner| Rectangle::new(corner, Size::new(u32::MAX, u32::MAX))) {
        sim.reset_counters();
        display.fill_solid(&enormous, Rgb565::RED).unwrap();
        display
            .fill_contiguous(&enormous, std::iter::repeat(Rgb565::BLUE))
            .unwrap();
        assert_eq!(sim.counters().pixel_bytes, 2 * 153_600);
    }
}

#[test]
fn a_clipped_image_keeps_its_stride() {
    let (sim, mut display) = module();
    let numbered = (0..9).map(|blue| Rgb565::new(0, 0, blue));
    display
        .fill_contiguous(&area(-1, -1, 3, 3), numbered.clone())
        .unwrap();
    assert_eq!(wire(&sim).pop().unwrap(), "00 04 00 05 00 07 00 08");
    display
        .fill_contiguous(&area(238, 318, 3, 3), numbered)
        .unwrap();
    assert_eq!(wire(&sim).pop().unwrap(), "00 00 00 01 00 03 00 04");
}

#[test]
fn only_what_changes_of_a_window_is_sent() {
    let (sim, mut display) = module();
    let mut dots = |points: &[_]| dots(&sim, &mut display, points);
    assert_eq!(
        dots(&[(1, 2)]),
        "*2A, 00 01 00 EF, *2B, 00 02 01 3F, *2C, 00 01"
    );
    assert_eq!(dots(&[(2, 2)]), "00 01", "the last write goes on");
    assert_eq!(dots(&[(9, 2)]), "*2A, 00 09, *2C, 00 01");
    assert_eq!(dots(&[(9, 300)]), "*2B, 01 2C, *2C, 00 01");
    assert_eq!(dots(&[(9, 300)]), "*2C, 00 01");
}

#[test]
fn a_block_under_the_last_one_goes_on() {
    let (sim, mut display) = module();
    display.fill_solid(&area(4, 4, 1, 2), Rgb565::RED).unwrap();
    forget_traffic(&sim);
    display.fill_solid(&area(4, 6, 1, 2), Rgb565::BLUE).unwrap();
    display.fill_solid(&area(4, 8, 1, 1), Rgb565::RED).unwrap();
    assert_eq!(wire(&sim), ["00 1F 00 1F", "F8 00"]);
}

#[test]
fn a_write_goes_on_only_if_the_colours_filled_the_last_block() {
    for (colors, next) in [
        (20, &["00 1F"][..]),
        (19, &["*2B", "00 05", "*2C", "00 1F"]),
    ] {
        let (sim, mut display) = module();
        let colors = std::iter::repeat_n(Rgb565::RED, colors);
        display.fill_contiguous(&area(0, 0, 4, 5), colors).unwrap();
        forget_traffic(&sim);
        display.fill_solid(&area(0, 5, 1, 1), Rgb565::BLUE).unwrap();
        assert_eq!(wire(&sim), next);
    }
}

#[test]
fn whole_rows_one_under_another_go_on() {
    let (sim, mut display) = module();
    for row in 0..2 {
        display
            .fill_solid(&area(0, row, 240, 1), Rgb565::RED)
            .unwrap();
    }
    forget_traffic(&sim);
    display
        .fill_solid(&area(0, 2, 240, 1), Rgb565::RED)
        .unwrap();
    assert_eq!(sim.counters().transactions, 1);
}

#[test]
fn a_generic_panel_gets_whole_windows() {
    let (sim, mut display) = running(GenericIli9341, "generic-ili9341");
    dots(&sim, &mut display, &[(1, 2)]);
    assert_eq!(
        dots(&sim, &mut display, &[(9, 5)]),
        "*2A, 00 09 00 EF, *2B, 00 05 01 3F, *2C, 00 01"
    );
}

#[test]
fn runs_go_out_whole_in_all_four_directions() {
    let run = |points: [_; 3]| {
        let (sim, mut display) = module();
        dots(&sim, &mut display, &points)
    };
    let (row, column) = (
        "*2A, 00 05 00 EF, *2B, 00 07 01 3F, *2C",
        "*2A, 00 05 00 05, *2B, 00 07 01 3F, *2C",
    );
    assert_eq!(
        run([(5, 7), (6, 7), (7, 7)]),
        format!("{row}, 00 01 00 02 00 03")
    );
    assert_eq!(
        run([(7, 7), (6, 7), (5, 7)]),
        format!("{row}, 00 03 00 02 00 01")
    );
    assert_eq!(
        run([(5, 7), (5, 8), (5, 9)]),
        format!("{column}, 00 01 00 02 00 03")
    );
    assert_eq!(
        run([(5, 9), (5, 8), (5, 7)]),
        format!("{column}, 00 03 00 02 00 01")
    );
}

#[test]
fn whatever_may_move_the_window_empties_the_cache() {
    let upsets: [fn(&Simulator, &mut SpiDisplay); 7] = [
        |sim, display| display.init(&mut sim.delay()).unwrap(),
        |_, display| display.set_orientation(Rotation::Deg180).unwrap(),
        |_, display| {
            display
                .send(ColumnAddress::new().with_start(7).with_end(8))
                .unwrap()
        },
        |_, display| display.send(Nop).unwrap(),
        |_, display| display.send_raw(0x2B, &[0, 9]).unwrap(),
        |_, display| drop(display.interface_mut().spi_mut().at_hz(1)),
        |sim, display| {
            sim.inject(Fault::at(0));
            display
                .fill_solid(&area(2, 2, 1, 1), Rgb565::RED)
                .unwrap_err();
        },
    ];
    for upset in upsets {
        let (sim, mut display) = module();
        dots(&sim, &mut display, &[(1, 2)]);
        upset(&sim, &mut display);
        forget_traffic(&sim);
        assert_eq!(
            dots(&sim, &mut display, &[(2, 2)]),
            "*2A, 00 02 00 EF, *2B, 00 02 01 3F, *2C, 00 01"
        );
    }
}

#[test]
fn two_displays_have_a_cache_each() {
    let ((first_sim, mut first), (second_sim, mut second)) = (module(), module());
    let sent = dots(&first_sim, &mut first, &[(1, 2)]);
    assert_eq!(dots(&second_sim, &mut second, &[(1, 2)]), sent);
}
