//! The published mipidsi crate, unchanged: the simulator does not merely agree with our driver.

use std::{convert::Infallible, fmt::Debug};

use embedded_graphics::{
    pixelcolor::{Rgb565, Rgb666},
    prelude::*,
    primitives::{Circle, Line, PrimitiveStyle, Rectangle},
};
use embedded_hal::digital::OutputPin;
use ili9341::panels::*;
use ili9341_sim::{Image, Pin, Simulator};
use mipidsi::{
    Builder, Display, TestImage,
    interface::{
        Generic8BitBus, Generic16BitBus, Interface, InterfacePixelFormat, ParallelInterface,
        SpiInterface,
    },
    models::{
        GC9A01, GC9107, ILI9225Rgb565, ILI9341Rgb565, ILI9341Rgb666, ILI9342CRgb565, ILI9486Rgb565,
        ILI9486Rgb666, ILI9488Rgb565, ILI9488Rgb666, Model, RM67162, ST7735s, ST7789, ST7796,
    },
    options::{ColorInversion, ColorOrder, Orientation, Rotation},
};

use crate::host::{Bus, Host, ILI9341, ILI9486, ILI9488, plain};

/// A plain frame buffer, in which colours are widened without the simulator's help.
struct Canvas<C>(Image, std::marker::PhantomData<C>);

impl<C> OriginDimensions for Canvas<C> {
    fn size(&self) -> Size {
        Size::new(self.0.size().0.into(), self.0.size().1.into())
    }
}

impl<C: RgbColor> DrawTarget for Canvas<C> {
    type Color = C;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<C>>>(&mut self, pixels: I) -> Result<(), Infallible> {
        let area = self.bounding_box();
        let byte = |level: u8, max: u8| level << max.leading_zeros();
        for Pixel(point, color) in pixels {
            if area.contains(point) {
                let (red, green, blue) = (color.r(), color.g(), color.b());
                let color = [
                    byte(red, C::MAX_R),
                    byte(green, C::MAX_G),
                    byte(blue, C::MAX_B),
                ];
                self.0.set_pixel(point.x as u16, point.y as u16, color);
            }
        }
        Ok(())
    }

    fn clear(&mut self, color: C) -> Result<(), Infallible> {
        self.draw_iter([Pixel(Point::zero(), color)])?;
        self.0 = Image::new(self.0.size().0, self.0.size().1, self.0.pixel(0, 0));
        Ok(())
    }
}

/// A picture with no symmetry, drawn through each of a driver's paths.
fn scene<D: DrawTarget<Color: RgbColor + From<Rgb565>, Error: Debug>>(target: &mut D) {
    let color = |red, green, blue| D::Color::from(Rgb565::new(red, green, blue));
    let corner = target.bounding_box().bottom_right().unwrap();
    target.clear(color(2, 9, 12)).unwrap();
    let ramp = (0..32 * 20).map(|at| color((at % 32) as u8, (at / 32 * 3) as u8, 7));
    let area = Rectangle::new(Point::new(3, 5), Size::new(32, 20));
    target.fill_contiguous(&area, ramp).unwrap();
    let area = Rectangle::new(corner - Point::new(20, 10), Size::new(21, 11));
    target.fill_solid(&area, color(31, 0, 0)).unwrap();
    let pen = PrimitiveStyle::with_stroke(color(0, 63, 0), 1);
    Line::new(Point::zero(), corner / 2)
        .into_styled(pen)
        .draw(target)
        .unwrap();
    Circle::new(Point::new(50, 9), 30)
        .into_styled(pen)
        .draw(target)
        .unwrap();
}

/// Checks the glass against `draw`, for a viewer who has turned the panel by `orientation`.
#[track_caller]
fn assert_shows<C>(sim: &Simulator, orientation: Orientation, draw: fn(&mut Canvas<C>)) {
    assert_picture(sim, orientation, draw);
    sim.assert_no_errors();
}

fn assert_picture<C>(sim: &Simulator, orientation: Orientation, draw: fn(&mut Canvas<C>)) {
    let turns = (orientation.rotation.degree() / 90) as u8;
    let glass = sim.glass();
    let seen = if orientation.mirrored {
        glass.mirrored()
    } else {
        glass
    }
    .rotated(4 - turns);
    let mut canvas = Canvas(
        Image::new(seen.size().0, seen.size().1, [0; 3]),
        Default::default(),
    );
    draw(&mut canvas);
    seen.to_rgb565().assert_eq(&canvas.0.to_rgb565());
}

fn start<I: Interface, M: Model>(sim: &Simulator, model: M, bus: I) -> Display<I, M, Pin>
where
    M::ColorFormat: InterfacePixelFormat<I::Word>,
{
    let builder = Builder::new(model, bus).reset_pin(sim.reset_pin());
    builder.init(&mut sim.delay()).unwrap()
}

fn orientations() -> impl Iterator<Item = Orientation> {
    let rotations = [
        Rotation::Deg0,
        Rotation::Deg90,
        Rotation::Deg180,
        Rotation::Deg270,
    ];
    let both = |rotation| [false, true].map(|mirrored| Orientation { rotation, mirrored });
    rotations.into_iter().flat_map(both)
}

fn assert_every_orientation<I: Interface, M: Model, R: OutputPin>(
    sim: &Simulator,
    mut display: Display<I, M, R>,
) where
    M::ColorFormat: InterfacePixelFormat<I::Word> + From<Rgb565>,
{
    for orientation in orientations() {
        display.set_orientation(orientation).unwrap();
        scene(&mut display);
        assert_shows::<M::ColorFormat>(sim, orientation, scene);
    }
}

fn over_spi<M: Model<ColorFormat: InterfacePixelFormat<u8> + From<Rgb565>>>(panel: &str, model: M) {
    let (sim, mut buffer) = (plain(panel).build(), [0; 510]);
    let bus = SpiInterface::new(sim.spi(), sim.dc(), &mut buffer);
    assert_every_orientation(&sim, start(&sim, model, bus));
}

#[test]
fn ili9341_over_spi() {
    over_spi(ILI9341, ILI9341Rgb565);
    over_spi(ILI9341, ILI9341Rgb666);
}

#[test]
fn ili9486_over_spi() {
    over_spi(ILI9486, ILI9486Rgb666);
}

#[test]
fn ili9488_over_spi() {
    over_spi(ILI9488, ILI9488Rgb666);
}

#[test]
fn ili9488_over_eight_pins() {
    let sim = plain(ILI9488).build();
    let pins = sim.parallel_pins::<8>();
    let bus = ParallelInterface::new(Generic8BitBus::new(pins.data.into()), pins.dc, pins.wr);
    scene(&mut start(&sim, ILI9488Rgb565, bus));
    assert_shows::<Rgb565>(&sim, Orientation::new(), scene);
}

#[test]
fn ili9486_over_sixteen_pins() {
    let sim = plain(ILI9486).build();
    let pins = sim.parallel_pins::<16>();
    let [a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p] = pins.data;
    let data = Generic16BitBus::new((a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p));
    scene(&mut start(
        &sim,
        ILI9486Rgb565,
        ParallelInterface::new(data, pins.dc, pins.wr),
    ));
    assert_shows::<Rgb565>(&sim, Orientation::new(), scene);
}

#[test]
fn a_panel_smaller_than_the_memory_without_a_reset_pin() {
    let sim = plain(ILI9341)
        .visible_area((200, 240), (8, 30))
        .inverted(true)
        .build();
    let mut buffer = [0; 512];
    let bus = SpiInterface::new(sim.spi(), sim.dc(), &mut buffer);
    let builder = Builder::new(ILI9341Rgb565, bus).invert_colors(ColorInversion::Inverted);
    let builder = builder.display_size(200, 240).display_offset(8, 30);
    assert_every_orientation(&sim, builder.init(&mut sim.delay()).unwrap());
}

#[test]
fn the_common_module_with_the_options_that_its_users_choose() {
    let (sim, mut buffer) = (Simulator::new("mi0283qt").unwrap(), [0; 510]);
    let bus = SpiInterface::new(sim.spi(), sim.dc(), &mut buffer);
    let builder = Builder::new(ILI9341Rgb666, bus).color_order(ColorOrder::Bgr);
    let builder = builder.orientation(Orientation::new().flip_horizontal());
    let mut display = builder.init(&mut sim.delay()).unwrap();
    TestImage::new().draw(&mut display).unwrap();
    display.sleep(&mut sim.delay()).unwrap();
    display.wake(&mut sim.delay()).unwrap();
    assert_shows::<Rgb666>(&sim, Orientation::new(), |canvas| {
        TestImage::new().draw(canvas).unwrap();
    });
}

/// A row is our panel, then mipidsi's model with the options that its user would give for that
/// glass: size, offset, colour order, inversion, and the orientation that is upright.
macro_rules! same_picture {
    ($($test:ident: $panel:ident $file:literal, $model:expr, $size:expr, $offset:expr,
       $order:ident, $inversion:ident, $upright:ident mirrored $mirrored:literal;)*) => {$(
        #[test]
        fn $test() {
            let [theirs, ours] = [(); 2].map(|()| Simulator::new($file).unwrap());
            let (mut their_buffer, mut our_buffer) = ([0; 510], [0; 510]);
            let bus = SpiInterface::new(theirs.spi(), theirs.dc(), &mut their_buffer);
            let mut their_display = Builder::new($model, bus)
                .reset_pin(theirs.reset_pin())
                .display_size($size.0, $size.1)
                .display_offset($offset.0, $offset.1)
                .color_order(ColorOrder::$order)
                .invert_colors(ColorInversion::$inversion)
                .init(&mut theirs.delay())
                .unwrap();
            let bus = ili9341::bus::Spi::new(ours.spi(), ours.dc(), &mut our_buffer);
            let builder = ili9341::Builder::new($panel, bus);
            let mut our_display = builder.init(&mut ours.delay()).unwrap();
            for (turn, our_turn) in [
                (Rotation::Deg0, ili9341::Rotation::Deg0),
                (Rotation::Deg90, ili9341::Rotation::Deg90),
                (Rotation::Deg180, ili9341::Rotation::Deg180),
                (Rotation::Deg270, ili9341::Rotation::Deg270),
            ] {
                let (rotation, mirrored) = (Rotation::$upright.rotate(turn), $mirrored);
                their_display.set_orientation(Orientation { rotation, mirrored }).unwrap();
                scene(&mut their_display);
                assert_shows::<Rgb565>(&theirs, Orientation::new().rotate(turn), scene);
                our_display.set_orientation(our_turn).unwrap();
                scene(&mut our_display);
                ours.glass().to_rgb565().assert_eq(&theirs.glass().to_rgb565());
            }
            ours.assert_no_errors();
        }
    )*};
}

same_picture! {
    gc9a01: GenericGc9a01 "generic-gc9a01", GC9A01, (240, 240), (0, 0), Bgr, Inverted, Deg0 mirrored false;
    gc9107: GenericGc9107 "generic-gc9107", GC9107, (128, 160), (0, 0), Bgr, Normal, Deg0 mirrored false;
    ili9342c: M5stackCore2 "m5stack-core2", ILI9342CRgb565, (320, 240), (0, 0), Bgr, Inverted, Deg0 mirrored false;
    st7789: GenericSt7789 "generic-st7789", ST7789, (240, 320), (0, 0), Rgb, Normal, Deg0 mirrored false;
    st7789_135x240: St7789Glass135x240 "st7789-glass-135x240", ST7789, (135, 240), (52, 40), Rgb, Inverted, Deg0 mirrored false;
    st7796: GenericSt7796 "generic-st7796", ST7796, (320, 480), (0, 0), Bgr, Normal, Deg0 mirrored true;
    st7735: GenericSt7735 "generic-st7735", ST7735s, (132, 162), (0, 0), Bgr, Normal, Deg0 mirrored false;
    st7735_80x160: St7735Glass80x160 "st7735-glass-80x160", ST7735s, (80, 160), (26, 1), Bgr, Inverted, Deg180 mirrored false;
}

/// mipidsi sends any window, though the datasheet (2Ah and 2Bh) allows only even ones. It also
/// does not wait 5 ms after a reset.
#[test]
fn rm67162() {
    let (sim, mut buffer) = (Simulator::new("generic-rm67162").unwrap(), [0; 510]);
    let bus = SpiInterface::new(sim.spi(), sim.dc(), &mut buffer);
    let mut theirs = start(&sim, RM67162, bus);
    let our_sim = Simulator::new("generic-rm67162").unwrap();
    let mut our_buffer = [0; 510];
    let bus = ili9341::bus::Spi::new(our_sim.spi(), our_sim.dc(), &mut our_buffer);
    let builder = ili9341::Builder::new(GenericRm67162, bus);
    let mut ours = builder.init(&mut our_sim.delay()).unwrap();

    fn even_scene<D: DrawTarget<Color = Rgb565, Error: Debug>>(target: &mut D) {
        target.clear(Rgb565::new(2, 9, 12)).unwrap();
        let ramp = (0..32 * 20).map(|at| Rgb565::new((at % 32) as u8, (at / 32 * 3) as u8, 7));
        let area = Rectangle::new(Point::new(4, 6), Size::new(32, 20));
        target.fill_contiguous(&area, ramp).unwrap();
    }
    for (orientation, our_orientation) in orientations().step_by(2).zip(ili9341::Orientation::ALL) {
        theirs.set_orientation(orientation).unwrap();
        even_scene(&mut theirs);
        assert_picture::<Rgb565>(&sim, orientation, even_scene);
        ours.set_orientation(our_orientation).unwrap();
        even_scene(&mut ours);
        our_sim.glass().assert_eq(&sim.glass());
    }
    our_sim.assert_no_errors();
    scene(&mut theirs);
    assert!(
        sim.findings()
            .iter()
            .any(|finding| finding.rule == "odd-window")
    );
}

#[test]
fn scrolling() {
    let (host, mut buffer) = (Host::new(plain(ILI9341), Bus::FourWire), [0; 512]);
    let sim = &host.sim;
    let mut display = start(
        sim,
        ILI9341Rgb565,
        SpiInterface::new(sim.spi(), sim.dc(), &mut buffer),
    );
    scene(&mut display);
    let before = sim.glass();
    display.set_vertical_scroll_region(10, 20).unwrap();
    display.set_vertical_scroll_offset(25).unwrap();
    let pages: Vec<_> = (0..10)
        .chain(25..300)
        .chain(10..25)
        .chain(300..320)
        .collect();
    sim.glass().assert_eq(&Image::from_fn(240, 320, |x, y| {
        before.pixel(x, pages[usize::from(y)])
    }));
    assert_eq!(host.findings(), [""; 0]);
}

#[test]
#[should_panic(expected = "selects 16-bit pixels, which ili9488 does not take over SPI")]
fn sixteen_bits_to_an_ili9488_over_spi_are_caught() {
    let (sim, mut buffer) = (plain(ILI9488).build(), [0; 512]);
    let bus = SpiInterface::new(sim.spi(), sim.dc(), &mut buffer);
    scene(&mut start(&sim, ILI9488Rgb565, bus));
    sim.assert_no_errors();
}

/// Hides a target's own `fill_solid`.
struct NoSolid<'a, D>(&'a mut D);

impl<D: DrawTarget> Dimensions for NoSolid<'_, D> {
    fn bounding_box(&self) -> Rectangle {
        self.0.bounding_box()
    }
}

impl<D: DrawTarget> DrawTarget for NoSolid<'_, D> {
    type Color = D::Color;
    type Error = D::Error;

    fn draw_iter<I>(&mut self, pixels: I) -> Result<(), D::Error>
    where
        I: IntoIterator<Item = Pixel<D::Color>>,
    {
        self.0.draw_iter(pixels)
    }
}

/// mipidsi's `fill_solid` sends 2Ch, which the ILI9225 lacks: its pixels follow 22h (8.2.19).
#[test]
fn ili9225() {
    let [theirs, ours] = [(); 2].map(|()| Simulator::new("generic-ili9225").unwrap());
    let (mut their_buffer, mut our_buffer) = ([0; 510], [0; 510]);
    let bus = SpiInterface::new(theirs.spi(), theirs.dc(), &mut their_buffer);
    let builder = Builder::new(ILI9225Rgb565, bus).reset_pin(theirs.reset_pin());
    let builder = builder
        .color_order(ColorOrder::Bgr)
        .invert_colors(ColorInversion::Inverted);
    let mut their_display = builder.init(&mut theirs.delay()).unwrap();
    let bus = ili9341::bus::Spi::new(ours.spi(), ours.dc(), &mut our_buffer);
    let builder = ili9341::Builder::new(GenericIli9225, bus);
    let mut our_display = builder.init(&mut ours.delay()).unwrap();
    for (orientation, our_orientation) in orientations().step_by(2).zip(ili9341::Orientation::ALL) {
        their_display.set_orientation(orientation).unwrap();
        scene(&mut NoSolid(&mut their_display));
        assert_shows::<Rgb565>(&theirs, orientation, scene);
        our_display.set_orientation(our_orientation).unwrap();
        scene(&mut our_display);
        ours.glass().assert_eq(&theirs.glass());
    }
    ours.assert_no_errors();
    their_display.clear(Rgb565::RED).unwrap();
    theirs.glass().assert_eq(&ours.glass());
}
