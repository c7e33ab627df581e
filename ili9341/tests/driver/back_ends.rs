//! Random drawing through the optional methods of `Interface`.

use std::{
    cell::Cell,
    mem,
    rc::Rc,
    sync::atomic::{AtomicU32, Ordering::Relaxed},
};

use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use embedded_hal::spi::{ErrorType, Operation, SpiDevice};
use ili9341::{
    Bitmap, Builder, Orientation, asynch,
    bus::{self, Bus, FourWire, PixelFormat, Spi, WordSpi, link::Serial},
    panels::{GenericIli9341, GenericIli9488},
};
use ili9341_sim::{BusError, Pin, Simulator};
use proptest::collection::vec;

use crate::{
    random_drawing::any_setup,
    support::{
        buffer,
        drivers::Driver,
        ops::{Op, any_op, check},
        paper::{Depth, Paper},
        rigs::{Rig, Setup},
    },
};

/// An SPI device with frames of 8 and of 16 bits. It notes the last 16-bit write.
struct BothWidths(ili9341_sim::Spi, Rc<Cell<Option<*const [u16]>>>);

impl BothWidths {
    fn bytes(&self, operations: &[Operation<'_, u16>]) -> Vec<u8> {
        let [Operation::Write(words)] = operations else {
            panic!("not one write");
        };
        self.1.set(Some(*words));
        words.iter().flat_map(|word| word.to_be_bytes()).collect()
    }
}

impl ErrorType for BothWidths {
    type Error = BusError;
}

impl SpiDevice<u8> for BothWidths {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), BusError> {
        self.0.transaction(operations)
    }
}

impl SpiDevice<u16> for BothWidths {
    fn transaction(&mut self, operations: &mut [Operation<'_, u16>]) -> Result<(), BusError> {
        let bytes = self.bytes(operations);
        self.0.write(&bytes)
    }
}

impl embedded_hal_async::spi::SpiDevice<u8> for BothWidths {
    async fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), BusError> {
        embedded_hal_async::spi::SpiDevice::transaction(&mut self.0, operations).await
    }
}

impl embedded_hal_async::spi::SpiDevice<u16> for BothWidths {
    async fn transaction(&mut self, operations: &mut [Operation<'_, u16>]) -> Result<(), BusError> {
        let bytes = self.bytes(operations);
        embedded_hal_async::spi::SpiDevice::write(&mut self.0, &bytes).await
    }
}

type Wires = FourWire<ili9341_sim::Spi, Pin>;
type Failure = <Wires as bus::Interface>::Error;

fn wires(sim: &Simulator) -> Wires {
    Spi::new(sim.spi(), sim.dc(), &mut []).into_interface()
}

static REPEATS: AtomicU32 = AtomicU32::new(0);
static SPARES_SENT: AtomicU32 = AtomicU32::new(0);

/// Like DMA at its slowest: a spare buffer or a fill leaves only when the next call comes.
struct Background {
    wires: Wires,
    spare: Vec<u8>,
    sending: Vec<u8>,
    /// How many bytes of `sending` are still to leave.
    length: usize,
    fill: Vec<u8>,
}

impl Background {
    fn new(sim: &Simulator, size: usize) -> Self {
        Self {
            wires: wires(sim),
            spare: vec![0; size],
            sending: vec![0; size + 5],
            length: 0,
            fill: Vec::new(),
        }
    }

    fn catch_up(&mut self) -> Result<&mut Wires, Failure> {
        let late = [
            &self.sending[..mem::take(&mut self.length)],
            &mem::take(&mut self.fill),
        ]
        .concat();
        for piece in late.chunks(12) {
            bus::Interface::parameters(&mut self.wires, piece)?;
        }
        Ok(&mut self.wires)
    }
}

macro_rules! background {
    ($interface:path $(, $async:tt)?) => {
        impl $interface for Background {
            type Link = Serial;
            type Error = Failure;

            $($async)? fn command(&mut self, opcode: u8) -> Result<(), Failure> {
                bus::Interface::command(self.catch_up()?, opcode)
            }

            $($async)? fn parameters(&mut self, bytes: &[u8]) -> Result<(), Failure> {
                bus::Interface::parameters(self.catch_up()?, bytes)
            }

            $($async)? fn pixels(&mut self, format: PixelFormat, bytes: &[u8]) -> Result<(), Failure> {
                bus::Interface::pixels(self.catch_up()?, format, bytes)
            }

            $($async)? fn repeat_pixel(&mut self, opcode: Option<u8>, _: PixelFormat, pixel: &[u8], count: u32) -> Result<bool, Failure> {
                assert_ne!(count, 0);
                if count.is_multiple_of(3) {
                    return Ok(false);
                }
                REPEATS.fetch_add(1, Relaxed);
                let wires = self.catch_up()?;
                opcode.map_or(Ok(()), |opcode| bus::Interface::command(wires, opcode))?;
                self.fill = pixel.repeat(count as usize);
                Ok(true)
            }

            fn spare_buffer(&mut self) -> Option<&mut [u8]> {
                Some(&mut self.spare)
            }

            $($async)? fn send_spare_buffer(&mut self, _: PixelFormat, length: usize) -> Result<(), Failure> {
                assert_ne!(length, 0);
                SPARES_SENT.fetch_add(1, Relaxed);
                self.catch_up()?;
                mem::swap(&mut self.spare, &mut self.sending);
                self.spare.fill(0xA5);
                self.length = length;
                Ok(())
            }

            $($async)? fn finish(&mut self) -> Result<(), Failure> {
                self.catch_up().map(drop)
            }
        }
    };
}
background!(bus::Interface);
background!(asynch::Interface, async);

/// Offers words and a spare buffer, and leaves their sending to the default methods.
struct Defaults(Wires, Vec<u8>);

impl bus::Interface for Defaults {
    type Link = Serial;
    type Error = Failure;

    fn command(&mut self, opcode: u8) -> Result<(), Failure> {
        bus::Interface::command(&mut self.0, opcode)
    }

    fn parameters(&mut self, bytes: &[u8]) -> Result<(), Failure> {
        bus::Interface::parameters(&mut self.0, bytes)
    }

    fn pixels(&mut self, format: PixelFormat, bytes: &[u8]) -> Result<(), Failure> {
        bus::Interface::pixels(&mut self.0, format, bytes)
    }

    fn takes_words(&self) -> bool {
        true
    }

    fn spare_buffer(&mut self) -> Option<&mut [u8]> {
        Some(&mut self.1)
    }
}

/// Runs the test on `$panel` through `$driver`, with the bus that `$bus` makes of a simulator, a
/// buffer and a random size.
macro_rules! draw_at_random {
    ($driver:ident, $panel:ident $file:literal as $wire:ident, $bus:expr) => {
        draw_at_random($file, Depth::$wire, &|sim, setup| {
            let bus = $bus(sim, buffer(3 + setup.skew), setup.spare);
            let builder = $driver::Builder::new($panel, bus.with_transfer_limit(setup.limit))
                .reset_pin(sim.reset_pin())
                .visible_area(setup.size, setup.offset);
            Box::new(builder.build().unwrap())
        })
    };
}

fn draw_at_random(panel: &str, wire: Depth, build: &dyn Fn(&Simulator, &Setup) -> Box<dyn Driver>) {
    let rounds = vec(vec(any_op(30), 0..12), 8);
    check(12, 7, (any_setup(), rounds), |(setup, rounds)| {
        let sim = Simulator::builder(panel)
            .unwrap()
            .visible_area(setup.size, setup.offset);
        let sim = sim
            .transfer_limit(setup.limit)
            .shared_dc(true)
            .log(true)
            .build();
        let mut rig = Rig {
            ways: &crate::support::pairings::STANDARD,
            driver: build(&sim, &setup),
            paper: Paper::new(setup.size, Depth::Sixteen, wire),
            sim,
        };
        rig.init();
        rig.draw(&Op::Clear([0; 3]));
        for (orientation, ops) in Orientation::ALL.into_iter().zip(rounds) {
            ops.iter().for_each(|op| rig.draw(op));
            // No command returns before everything has left.
            rig.draw(&Op::Turn(orientation));
            rig.assert_picture();
        }
        rig.sim.assert_no_errors();
        assert_eq!(rig.sim.counters().empty_writes, 0);
    });
}

#[test]
fn a_back_end_that_sends_in_the_background_draws_the_right_picture() {
    let bus = |sim: &_, buffer, size| Bus::custom(Background::new(sim, size), buffer);
    draw_at_random!(ili9341, GenericIli9341 "generic-ili9341" as Sixteen, bus);
    draw_at_random!(asynch, GenericIli9488 "generic-ili9488" as Eighteen, bus);
    assert!(REPEATS.load(Relaxed) > 20 && SPARES_SENT.load(Relaxed) > 20);
}

#[test]
fn the_default_methods_draw_the_right_picture() {
    let bus = |sim: &_, buffer, size| Bus::custom(Defaults(wires(sim), vec![0; size]), buffer);
    draw_at_random!(ili9341, GenericIli9341 "generic-ili9341" as Sixteen, bus);
}

#[test]
fn sixteen_bit_spi_draws_the_right_picture() {
    let bus = |sim: &Simulator, buffer, _| {
        WordSpi::new(BothWidths(sim.spi(), Rc::default()), sim.dc(), buffer)
    };
    draw_at_random!(ili9341, GenericIli9341 "generic-ili9341" as Sixteen, bus);
    draw_at_random!(asynch, GenericIli9341 "generic-ili9341" as Sixteen, bus);
}

#[test]
fn sixteen_bit_spi_gets_the_callers_own_pixels() {
    let (sim, last_write) = (Simulator::new("generic-ili9341").unwrap(), Rc::default());
    let bus = WordSpi::new(
        BothWidths(sim.spi(), Rc::clone(&last_write)),
        sim.dc(),
        buffer(8),
    );
    let builder = Builder::new(GenericIli9341, bus).reset_pin(sim.reset_pin());
    let mut display = builder.init(&mut sim.delay()).unwrap();
    let pixels = [0xF800; 100];
    display
        .blit(Point::zero(), Bitmap::rgb565(&pixels, 10))
        .unwrap();
    assert_eq!(last_write.get(), Some(&raw const pixels[..]));
    assert_eq!(sim.glass().pixel(9, 9), [255, 0, 0]);
}

#[test]
fn finish_waits_for_the_last_pixel() {
    let sim = Simulator::new("generic-ili9341").unwrap();
    let bus = Bus::custom(Background::new(&sim, 0), buffer(8));
    let builder = Builder::new(GenericIli9341, bus).reset_pin(sim.reset_pin());
    let mut display = builder.init(&mut sim.delay()).unwrap();
    let before = sim.glass();
    let area = embedded_graphics::primitives::Rectangle::new(Point::zero(), Size::new(4, 4));
    display.fill_solid(&area, Rgb565::RED).unwrap();
    assert_eq!(sim.glass(), before);
    display.finish().unwrap();
    assert_eq!(sim.glass().pixel(3, 3), [255, 0, 0]);
}

#[test]
fn a_short_blit_does_not_wait_for_its_transfer() {
    let sim = Simulator::new("generic-ili9341").unwrap();
    let bus = Bus::custom(Background::new(&sim, 64), buffer(8));
    let builder = Builder::new(GenericIli9341, bus).reset_pin(sim.reset_pin());
    let mut display = builder.init(&mut sim.delay()).unwrap();
    let before = sim.glass();
    let red = [0xF8, 0].repeat(30);
    display
        .blit(Point::zero(), Bitmap::rgb565_be(&red, 30))
        .unwrap();
    assert_eq!(sim.glass(), before);
    display.finish().unwrap();
    assert_eq!(sim.glass().pixel(29, 0), [255, 0, 0]);
}
