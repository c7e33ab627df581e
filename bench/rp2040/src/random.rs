//! The random-drawing test of a bus that sends in the background. Each call goes to the display and
//! to `PAPER`, which the xtask compares with the simulator's glass whenever the marker falls.

use core::{
    fmt::Debug,
    sync::atomic::{AtomicU16, Ordering::Relaxed},
};

use bench_rp2040::Marker;
use embassy_time::Delay;
use embedded_graphics::{
    pixelcolor::{Rgb565, Rgb666, raw::RawU16},
    prelude::*,
    primitives::Rectangle,
};
use embedded_hal::spi::SpiDevice;
use ili9341::{
    Bitmap, Builder, ColorOn, Display, NoPin, Orientation, Panel, Rotation,
    bus::{Bus, ReadInterface, link::Serial},
    panels::GenericIli9341,
};
use static_cell::ConstStaticCell;
use stmpe610::{Config, Stmpe610};

pub const ROUNDS: usize = 24;
const CALLS: usize = 40;
/// The back end's memory in successive rounds.
const MEMORY_SIZES: [usize; 5] = [1024, 64, 333, 97, 600];
const SIZE: (u16, u16) = GenericIli9341::SIZE;
const LARGEST_SIDE: u32 = 48;

/// What the glass should show.
#[unsafe(no_mangle)]
static PAPER: [[AtomicU16; SIZE.0 as usize]; SIZE.1 as usize] =
    [const { [const { AtomicU16::new(0) }; _] }; _];
static POOL: ConstStaticCell<[u8; 1024 * ROUNDS]> = ConstStaticCell::new([0; _]);

/// What differs between the buses under test.
pub trait BackEnd {
    type Interface: ReadInterface<Link = Serial, Error: Debug>;

    fn is_sending(&self, interface: &Self::Interface) -> bool;

    /// Runs `read` at a clock that the display can answer at.
    fn slowly<T>(&self, read: impl FnOnce() -> T) -> T {
        read()
    }

    /// Does what other code may do to the hardware between two calls.
    fn disturb(&self, _: &Self::Interface) {}
}

type Screen<B, C> = Display<'static, GenericIli9341, <B as BackEnd>::Interface, NoPin, C>;

/// Marsaglia's xorshift.
struct Random(u32);

impl Random {
    fn below(&mut self, limit: u32) -> u32 {
        self.0 ^= self.0 << 13;
        self.0 ^= self.0 >> 17;
        self.0 ^= self.0 << 5;
        ((self.0 >> 16) * limit) >> 16
    }

    fn pixel(&mut self) -> u16 {
        self.below(1 << 16) as u16
    }

    /// Often tiny, sometimes off the screen, and sometimes just where `last` ended.
    fn area(&mut self, last: Rectangle) -> Rectangle {
        let mut side = || match self.below(3) {
            0 => 1,
            1 => self.below(9),
            _ => self.below(LARGEST_SIDE),
        };
        let size = Size::new(side(), side());
        let anywhere = Point::new(self.below(300) as i32 - 20, self.below(300) as i32 - 20);
        match self.below(5) {
            0 => Rectangle::new(last.top_left + last.size.y_axis(), last.size),
            1 => Rectangle::new(last.top_left + last.size.x_axis(), size),
            _ => Rectangle::new(anywhere, size),
        }
    }
}

/// The pixel of `PAPER` at a point of a screen in `orientation`.
fn paper(at: Point, orientation: Orientation) -> Option<&'static AtomicU16> {
    let (width, height) = orientation.screen_size(SIZE);
    let on_screen = (0..width.into()).contains(&at.x) && (0..height.into()).contains(&at.y);
    on_screen.then(|| {
        let (x, y) = orientation.to_panel((at.x as u16, at.y as u16), SIZE);
        &PAPER[usize::from(y)][usize::from(x)]
    })
}

#[inline(never)]
fn note(at: Point, orientation: Orientation, pixel: u16) {
    paper(at, orientation).inspect(|slot| slot.store(pixel, Relaxed));
}

/// Makes one random call. `other` uses another device on the bus.
fn call<B: BackEnd, C>(
    back_end: &B,
    display: &mut Screen<B, C>,
    area: Rectangle,
    random: &mut Random,
    other: &mut dyn FnMut(),
) where
    C: ColorOn<<GenericIli9341 as Panel>::Chip, Serial> + From<Rgb565>,
{
    let orientation = display.orientation();
    let color = |pixel: u16| C::from(Rgb565::from(RawU16::new(pixel)));
    let (width, count) = (area.size.width as u16, area.size.width * area.size.height);
    let mut memory = [0u8; 2 * (LARGEST_SIDE * LARGEST_SIDE) as usize];
    let mut words = [0u16; (LARGEST_SIDE * LARGEST_SIDE) as usize];
    match random.below(12) {
        0..4 => {
            let pixel = random.pixel();
            area.points().for_each(|at| note(at, orientation, pixel));
            display.fill_solid(&area, color(pixel))
        }
        4 | 5 => {
            // The colours may run out early, and the iterator may use the bus itself.
            let (length, interruption) = (random.below(3 * count), random.below(2 * count));
            let colors = area.points().zip(0..length).map(|(at, index)| {
                if index == interruption {
                    other();
                }
                let pixel = random.pixel();
                note(at, orientation, pixel);
                color(pixel)
            });
            display.fill_contiguous(&area, colors)
        }
        6 => {
            let (mut at, mut step) = (area.top_left, Point::new(1, 0));
            display.draw_iter((0..random.below(200)).map(|_| {
                if random.below(12) == 0 {
                    step = Point::new(random.below(3) as i32 - 1, random.below(3) as i32 - 1);
                }
                at += step;
                let pixel = random.pixel();
                note(at, orientation, pixel);
                Pixel(at, color(pixel))
            }))
        }
        kind @ 7..10 => {
            let bytes = &mut memory[random.below(4) as usize..][..2 * count as usize];
            let words = &mut words[..count as usize];
            for ((at, word), pair) in area.points().zip(&mut *words).zip(bytes.as_chunks_mut().0) {
                *word = random.pixel();
                *pair = word.to_be_bytes();
                note(at, orientation, *word);
            }
            let result = match kind {
                7 => display.blit(area.top_left, Bitmap::rgb565(words, width)),
                8 => display.blit(area.top_left, Bitmap::rgb565_be(bytes, width)),
                _ => display.blit_copied(area.top_left, Bitmap::rgb565_be(bytes, width)),
            };
            // This shows on the glass if DMA has not finished with them.
            words
                .iter_mut()
                .rev()
                .for_each(|word| *core::hint::black_box(word) = 0);
            bytes
                .iter_mut()
                .rev()
                .for_each(|byte| *core::hint::black_box(byte) = 0);
            result
        }
        10 => {
            let row = Rectangle::new(Point::new(random.below(200) as i32, 100), Size::new(3, 1));
            let mut colors = [Rgb666::BLACK; 3];
            let result = back_end.slowly(|| display.read_pixels(&row, &mut colors));
            for (at, read) in row.points().zip(colors) {
                let read = Rgb565::new(read.r() >> 1, read.g(), read.b() >> 1);
                assert_eq!(
                    paper(at, orientation).unwrap().load(Relaxed),
                    read.into_storage()
                );
            }
            result
        }
        _ if random.below(4) == 0 => {
            let turns = [
                Rotation::Deg0,
                Rotation::Deg90,
                Rotation::Deg180,
                Rotation::Deg270,
            ];
            display.set_orientation(turns[random.below(4) as usize])
        }
        _ if random.below(3) == 0 => {
            back_end.disturb(display.interface());
            Ok(())
        }
        _ => {
            other();
            Ok(())
        }
    }
    .unwrap();
}

/// Takes the display over from whoever had it, draws, and leaves it in the middle of a transfer.
fn round<B: BackEnd, C>(
    back_end: &B,
    bus: Bus<'static, B::Interface>,
    random: &mut Random,
    other: &mut dyn FnMut(),
) where
    C: ColorOn<<GenericIli9341 as Panel>::Chip, Serial> + From<Rgb565>,
{
    let mut display = Builder::new(GenericIli9341, bus)
        .color::<C>()
        .attach()
        .unwrap();
    let mut area = Rectangle::zero();
    for _ in 0..CALLS {
        area = random.area(area);
        call(back_end, &mut display, area, random, other);
    }

    let last = Rectangle::new(Point::new(random.below(200) as i32, 0), Size::new(30, 30));
    let pixel = random.pixel();
    last.points()
        .for_each(|at| note(at, display.orientation(), pixel));
    display
        .fill_solid(&last, Rgb565::from(RawU16::new(pixel)).into())
        .unwrap();
    match random.below(3) {
        0 => drop(display),
        1 => {
            core::mem::forget(display);
            other();
        }
        _ => {
            display.finish().unwrap();
            assert!(!back_end.is_sending(display.interface()));
        }
    }
}

/// The memory of each round's bus, after one for the bus that sets the panel up.
pub fn memories() -> impl Iterator<Item = &'static mut [u8]> {
    let mut pool = &mut POOL.take()[..];
    let sizes = MEMORY_SIZES.into_iter().cycle().take(ROUNDS + 1);
    sizes.map(move |size| pool.split_off_mut(..size).unwrap())
}

/// Draws a round on each of `buses`, with an STMPE610 behind `touch` on the same wires.
pub fn run<B: BackEnd>(
    back_end: &B,
    mut buses: impl Iterator<Item = Bus<'static, B::Interface>>,
    mut touch: impl SpiDevice,
    mut marker: Marker,
) -> ! {
    let mut display = bench_rp2040::ours(buses.next().unwrap());
    display.clear(Rgb565::BLACK).unwrap();
    assert!(back_end.is_sending(display.interface()));
    core::mem::forget(display);

    let bus = stmpe610::bus::Spi::new(&mut touch);
    assert!(Stmpe610::new(bus, Config::default(), &mut Delay).is_ok());
    let mut read_chip_id = || {
        // Datasheet: register 0 holds 08h. A byte left in the receive FIFO would come in its place.
        let mut bytes = [0x80, 0];
        touch.transfer_in_place(&mut bytes).unwrap();
        assert_eq!(bytes[1], 0x08);
    };

    let mut random = Random(0x2040_9341);
    for (index, bus) in buses.enumerate() {
        marker.time("round", || {
            match index % 4 {
                3 => round::<B, Rgb666>(back_end, bus, &mut random, &mut read_chip_id),
                _ => round::<B, Rgb565>(back_end, bus, &mut random, &mut read_chip_id),
            }
            Ok::<_, ()>(())
        });
    }
    bench_rp2040::stop()
}
