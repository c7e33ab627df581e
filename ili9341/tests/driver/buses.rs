//! How each bus frames commands and pixels, and where the bytes come from.

use std::{cell::RefCell, convert::Infallible, ops::Range};

use embedded_graphics::{
    pixelcolor::{Rgb565, Rgb666},
    prelude::*,
};
use embedded_hal::{
    digital::OutputPin,
    spi::{ErrorType, Operation, SpiDevice},
};
use embedded_hal_bus::spi::RefCellDevice;
use ili9341::{
    Bitmap, Builder, Rotation,
    bus::{
        Bus, Interface, Parallel, PixelFormat, ShiftRegisterSpi, Spi, ThreeWireSpi, link,
        write_behind::WriteBehindSpi,
    },
    panels::{GenericIli9341, Mi0283qt, Waveshare35a},
};

use crate::{
    scenes::more_scenes::dashboard,
    support::{
        ports::{gpio_port, word_port},
        *,
    },
};

#[test]
fn a_shift_register_board_gets_commands_padded_and_pixels_not() {
    let sim = board("waveshare-35a").build();
    let bus = ShiftRegisterSpi::new(sim.spi_shift_register(), sim.dc(), buffer(64));
    let mut display = Builder::new(Waveshare35a, bus)
        .init(&mut sim.delay())
        .unwrap();
    forget_traffic(&sim);
    display
        .draw_iter([Pixel(Point::zero(), Rgb565::RED)])
        .unwrap();
    let expected = [
        "*00 2A",
        "00 00 00 00 00 01 00 3F",
        "*00 2B",
        "00 00 00 00 00 01 00 DF",
        "*00 2C",
        "F8 00",
    ];
    assert_eq!(wire(&sim), expected);
}

#[test]
fn three_wire_words_are_nine_bits_packed() {
    let sim = board("mi0283qt").build();
    let mut display = Builder::new(Mi0283qt, ThreeWireSpi::new(sim.spi_3wire(), buffer(64)))
        .build()
        .unwrap();
    display.send_raw(0xC5, &[0x35, 0x3E]).unwrap();
    let sent: Vec<_> = sim
        .take_transactions()
        .into_iter()
        .map(|sent| sent.written)
        .collect();
    #[allow(clippy::unusual_byte_groupings)]
    let expected = [
        &[0b0_1100010, 0b1_1000000][..],
        &[0b1_0011010, 0b1_1_001111, 0b10_100000],
    ];
    assert_eq!(sent, expected);
}

#[test]
fn eight_bytes_of_buffer_are_enough_on_three_wires() {
    let sim = board("mi0283qt").build();
    let bus = ThreeWireSpi::new(sim.spi_3wire(), buffer(8));
    assert!(
        Builder::new(Mi0283qt, bus)
            .color::<Rgb666>()
            .build()
            .is_ok()
    );
}

/// ILI9341 datasheet 7.6.3 to 7.6.8.
#[test]
fn parallel_words_follow_the_datasheet() {
    macro_rules! words {
        ($link:ident $lines:literal, $first:expr, $second:expr) => {{
            let sim = board("mi0283qt").build();
            let bus = Parallel::new(word_port::<link::$link, $lines>(&sim), buffer(64));
            let mut display = Builder::new(Mi0283qt, bus).color().attach().unwrap();
            display
                .fill_contiguous(&area(0, 0, 2, 1), [$first, $second])
                .unwrap();
            let sent = wire(&sim);
            sent[sent.iter().rposition(|word| word.starts_with('*')).unwrap() + 1..].join(", ")
        }};
    }
    let (red, blue) = (Rgb565::RED, Rgb565::BLUE);
    assert_eq!(words!(Parallel8 8, red, blue), "F8, 00, 00, 1F");
    assert_eq!(words!(Parallel16 16, red, blue), "F8 00, 00 1F");
    let (green, blue) = (Rgb666::GREEN, Rgb666::BLUE);
    assert_eq!(
        words!(Parallel9 9, green, blue),
        "00 07, 01 C0, 00 00, 00 3F"
    );
    assert_eq!(words!(Parallel16 16, green, blue), "00 FC, 00 00, 00 FC");
    assert_eq!(words!(Parallel18 18, green, blue), "00 0F C0, 00 00 3F");
}

#[test]
fn a_gpio_port_is_selected_only_while_it_sends() {
    let sim = board("mi0283qt").build();
    let bus = Parallel::new(gpio_port::<8>(&sim), buffer(64));
    Builder::new(Mi0283qt, bus).attach().unwrap();
    assert_eq!(commands(&sim), ["13", "36 48", "3A 55"]);
    // A strobe that is meant for another device on the same lines.
    let mut pins = sim.parallel_pins::<8>();
    for step in [pins.dc.set_low(), pins.wr.set_low(), pins.wr.set_high()] {
        step.unwrap();
    }
    assert!(commands(&sim).is_empty());
}

#[test]
fn a_transfer_limit_splits_even_a_blit_and_changes_no_byte() {
    let picture: Vec<_> = (0..153_600).map(|index| (index / 7) as u8).collect();
    let [(whole, largest), (split, largest_split)] = [usize::MAX, 4096].map(|limit| {
        let sim = board("mi0283qt").build();
        let bus = Spi::new(sim.spi(), sim.dc(), buffer(10_000)).with_transfer_limit(limit);
        let mut display = Builder::new(Mi0283qt, bus).init(&mut sim.delay()).unwrap();
        display.clear(Rgb565::RED).unwrap();
        display
            .blit(Point::zero(), Bitmap::rgb565_be(&picture, 240))
            .unwrap();
        let bytes: Vec<_> = sim
            .take_transactions()
            .into_iter()
            .flat_map(|sent| sent.written)
            .collect();
        (bytes, sim.counters().largest_transaction)
    });
    assert_eq!((largest, largest_split), (153_600, 4096));
    assert!(whole == split);
}

#[test]
fn a_released_bus_keeps_its_transfer_limit() {
    let sim = board("mi0283qt").build();
    let mut bus = ThreeWireSpi::new(sim.spi_3wire(), buffer(64)).with_transfer_limit(16);
    for _ in 0..3 {
        let mut display = Builder::new(Mi0283qt, bus).attach().unwrap();
        sim.reset_counters();
        display
            .blit(Point::zero(), Bitmap::rgb565_be(&[0; 40], 20))
            .unwrap();
        // Seven pixels are 126 bits.
        assert_eq!(sim.counters().largest_transaction, 16);
        bus = display.release().0;
    }
}

/// Lets another device on the bus talk after each of the display's transactions.
struct Interrupted<A, B>(A, B);

impl<A: SpiDevice, B> ErrorType for Interrupted<A, B> {
    type Error = A::Error;
}

impl<A: SpiDevice, B: SpiDevice> SpiDevice for Interrupted<A, B> {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), A::Error> {
        self.0.transaction(operations)?;
        self.1.write(&[0x01, 0x2A, 0x00]).unwrap();
        Ok(())
    }
}

#[test]
fn another_devices_traffic_between_any_two_transactions_does_no_harm() {
    let sim = board("mi0283qt").build();
    let wires = RefCell::new(sim.spi_bus());
    let device = |cs| RefCellDevice::new_no_delay(&wires, cs).unwrap();
    let elsewhere = board("mi0283qt").build().cs();
    let shared = Interrupted(device(sim.cs()), device(elsewhere));
    let bus = Spi::new(shared, sim.dc(), buffer(512));
    dashboard(
        &mut Builder::new(Mi0283qt, bus).init(&mut sim.delay()).unwrap(),
        42,
    )
    .unwrap();

    let (alone, mut display) = module();
    dashboard(&mut display, 42).unwrap();
    sim.glass().assert_eq(&alone.glass());
}

#[test]
fn a_borrowed_interface_keeps_its_optional_methods_and_can_be_used_again() {
    let sim = board("mi0283qt").build();
    let bus = WriteBehindSpi::new(wirings::port(&sim), sim.dc(), buffer(4096));
    let mut interface = bus.unwrap().into_interface();
    let builder = Builder::new(Mi0283qt, Bus::custom(&mut interface, buffer(16)));
    let mut display = builder.init(&mut sim.delay()).unwrap();
    display.clear(Rgb565::RED).unwrap();
    display.finish().unwrap();
    assert_filled(&sim, RED);
    assert!(sim.counters().largest_transaction > 1024);
    assert_eq!(display.health(), Ok(ili9341::Health::Good));

    let builder = ili9341::asynch::Builder::new(Mi0283qt, Bus::custom(&mut interface, buffer(16)));
    let mut display = builder.build().unwrap();
    sim.block_on(display.clear(Rgb565::BLUE)).unwrap();
    sim.block_on(display.finish()).unwrap();
    assert_filled(&sim, BLUE);
}

/// A DMA engine that notes which memory it is asked to read.
#[derive(Default)]
struct Dma(Vec<Range<*const u8>>);

impl Interface for Dma {
    type Link = link::Serial;
    type Error = Infallible;

    fn command(&mut self, _: u8) -> Result<(), Infallible> {
        Ok(())
    }

    fn parameters(&mut self, bytes: &[u8]) -> Result<(), Infallible> {
        self.pixels(PixelFormat::Rgb565, bytes)
    }

    fn pixels(&mut self, _: PixelFormat, bytes: &[u8]) -> Result<(), Infallible> {
        self.0.push(bytes.as_ptr_range());
        Ok(())
    }
}

#[test]
fn only_a_plain_blit_hands_the_bus_memory_that_may_be_flash() {
    static PICTURE: [u8; 64] = [7; 64];
    let buffer = buffer(16);
    let ram = buffer.as_ptr_range();
    let sim = board("mi0283qt").build();
    let mut display = Builder::new(GenericIli9341, Bus::custom(Dma::default(), buffer))
        .build()
        .unwrap();
    let own = std::ptr::from_ref(&display);
    let own = own.cast::<u8>()..own.wrapping_add(1).cast();

    display.init(&mut sim.delay()).unwrap();
    display.set_orientation(Rotation::Deg90).unwrap();
    display.send_raw(0xE0, &PICTURE[..15]).unwrap();
    display
        .blit_copied(Point::zero(), Bitmap::rgb565_be(&PICTURE, 8))
        .unwrap();
    let read = std::mem::take(&mut display.interface_mut().0);
    assert!(read.len() > 20);
    assert!(
        read.iter()
            .all(|bytes| ram.contains(&bytes.start) || own.contains(&bytes.start))
    );

    let mut blit = |bitmap| {
        display.blit(Point::zero(), bitmap).unwrap();
        std::mem::take(&mut display.interface_mut().0).split_off(2)
    };
    let whole = Bitmap::rgb565_be(&PICTURE, 8);
    assert_eq!(blit(whole), [PICTURE.as_ptr_range()]);
    assert_eq!(
        blit(whole.crop(&area(1, 1, 3, 2))),
        [
            PICTURE[18..24].as_ptr_range(),
            PICTURE[34..40].as_ptr_range()
        ]
    );
}
