//! The rest of the blocking driver on every bus. It links only if none of it can panic.
#![no_std]
#![no_main]

use core::{convert::Infallible, hint::black_box};

use bench::{
    hal::{Delay, Pin, Spi},
    size::any,
};
use embedded_graphics::{pixelcolor::*, prelude::*, primitives::Rectangle};
use ili9341::{
    Bands, Bitmap, Builder, BuiltInChip, ColorOn, Display, Framebuffer, Orientation,
    PaletteFramebuffer, Panel, Rgb111, RgbInterface, Tearing,
    bus::{self, GpioPort, Interface, ReadInterface},
    panels::{GenericIli9486, GenericIli9488, Mi0283qt},
};

bench::refuse_to_link_panics!();

fn shapes<D: DrawTarget<Color: Default>>(target: &mut D) -> Result<(), D::Error> {
    let color = any();
    target.draw_iter(black_box(&[Pixel(any(), color)][..]).iter().copied())?;
    target.fill_contiguous(&any(), black_box(&[color][..]).iter().copied())?;
    target.fill_solid(&any(), color)
}

fn writes<P: Panel<Chip: BuiltInChip>, I: Interface, C: ColorOn<P::Chip, I::Link> + Default>(
    builder: Builder<P, I, ili9341::NoPin, C>,
    more: impl FnOnce(&mut Display<P, I, ili9341::NoPin, C>),
) {
    let builder = builder
        .visible_area(any(), any())
        .orientation(any::<Orientation>());
    let Ok(mut display) = builder.init(&mut Delay) else {
        return;
    };
    let display = black_box(&mut display);
    let _ = shapes(display);
    let _ = display.blit(any(), Bitmap::rgb565_be(any(), any()).crop(&any()));
    let _ = display.blit(any(), Bitmap::rgb565(any(), any()));
    let _ = display.blit(any(), Bitmap::rgb888(any(), any()));
    let _ = display.blit(
        any(),
        Bitmap::indexed1(any(), any(), black_box(&[any(); _])).crop(&any()),
    );
    let _ = display.blit(
        any(),
        Bitmap::indexed4(any(), any(), black_box(&[any(); _])),
    );
    let _ = display.blit(
        any(),
        Bitmap::indexed8(any(), any(), black_box(&[any(); _])),
    );
    let _ = display.set_orientation(any::<Orientation>());
    let _ = display.set_scroll_area(any(), any());
    let _ = display.scroll_to(display.scrolled_line(any()));
    let _ = display.set_partial_mode(any());
    let _ = display.set_tearing(Tearing::AtLine(any()));
    let _ = display.set_frame_rate(any());
    let _ = display.set_rgb_interface(any::<RgbInterface>());
    let _ = display.send_raw(any(), any());
    let _ = display.enter_deep_standby(&mut Delay);
    let _ = display.leave_deep_standby(&mut Delay);
    more(display);
}

fn reads<P: Panel, I: ReadInterface, R, C: ColorOn<P::Chip, I::Link>>(
    display: &mut Display<P, I, R, C>,
) {
    let _ = black_box(display.identify());
    let _ = black_box(display.health());
    let _ = display.read_pixels(&any::<Rectangle>(), any());
    let _ = display.wait_for_scanline(any(), &mut Delay);
}

fn sprite() -> Bitmap<'static, ili9341::bitmap::Indexed<4>> {
    black_box(Bitmap::indexed4(any(), any(), &[Rgb565::RED; _]))
}

fn buffered<P: Panel, I: Interface, R>(display: &mut Display<P, I, R>)
where
    Rgb565: ColorOn<P::Chip, I::Link>,
{
    if let Ok(mut frame) = Framebuffer::new(any(), any(), any()) {
        let Ok(()): Result<_, Infallible> = shapes(&mut frame);
        frame.blit(any(), sprite());
        let _ = display.blit(any(), frame.as_bitmap().with_transparent(any()));
        let _ = display.flush(&mut frame);
    }
    if let Ok(mut frame) = PaletteFramebuffer::<Gray4>::new(any(), any(), any(), any()) {
        let Ok(()): Result<_, Infallible> = shapes(&mut frame);
        frame.blit(any(), sprite());
        let _ = display.flush_palette(&mut frame);
    }
    let draw = |band: &mut ili9341::Band| {
        band.blit(any(), sprite());
        band.draw_within(&any(), |band| shapes(band))?;
        band.draw_keyed(&any(), any::<u32>(), |band| shapes(band))
    };
    let _ = display.render_polling(black_box(&mut Bands::new(any())), draw, |_| Ok(()));
    let _ = display.render(&mut Bands::new(any()), draw);
}

/// A bus with a spare buffer, on which bands are overlapped.
struct Background<I>(I);

impl<I: Interface> Interface for Background<I> {
    type Link = I::Link;
    type Error = I::Error;

    fn command(&mut self, opcode: u8) -> Result<(), I::Error> {
        self.0.command(opcode)
    }

    fn parameters(&mut self, bytes: &[u8]) -> Result<(), I::Error> {
        self.0.parameters(bytes)
    }

    fn pixels(&mut self, format: bus::PixelFormat, bytes: &[u8]) -> Result<(), I::Error> {
        self.0.pixels(format, bytes)
    }

    fn spare_buffer(&mut self) -> Option<&mut [u8]> {
        any()
    }
}

#[cortex_m_rt::entry]
fn main() -> ! {
    let spi = || bus::Spi::new(Spi, Pin, any()).with_transfer_limit(any());
    writes(Builder::new(Mi0283qt, spi()), |display| {
        reads(display);
        buffered(display);
    });
    let background = bus::Bus::custom(Background(spi().into_interface()), any());
    writes(Builder::new(GenericIli9488, background), buffered);
    writes(
        Builder::new(GenericIli9488, spi()).color::<Rgb111>(),
        |_| (),
    );
    writes(
        Builder::new(GenericIli9488, bus::ThreeWireSpi::new(Spi, any())),
        |display| {
            reads(display);
            buffered(display);
        },
    );
    let shifted = bus::ShiftRegisterSpi::new(Spi, Pin, any());
    writes(
        Builder::new(GenericIli9486, shifted).color::<Rgb666>(),
        |_| (),
    );
    let port = GpioPort::new([const { Pin }; 9], Pin, Pin);
    writes(
        Builder::new(GenericIli9486, bus::Parallel::new(port, any())),
        |_| (),
    );
    bench::size::halt()
}
