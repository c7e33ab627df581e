//! What only the write-behind bus does. It is also among the pairings of the property tests.

use std::{
    cell::RefCell,
    future::poll_fn,
    pin::pin,
    rc::Rc,
    sync::{
        Arc, Mutex,
        atomic::{AtomicBool, Ordering::Relaxed},
    },
    task::{Context, Poll, Wake, Waker},
    time::Duration,
};

use embedded_graphics::{
    pixelcolor::{Rgb565, Rgb666},
    prelude::*,
};
use embedded_hal::{
    digital::{self, OutputPin},
    spi::{self, Operation, SpiDevice},
};
use ili9341::{
    Bands, Bitmap, Builder, Display, Error, Health, Identity, asynch,
    bus::write_behind::{self, PortError, SpiPort, WriteBehind, WriteBehindSpi},
    panels::Mi0283qt,
};
use ili9341_sim::{BusError, Fault, Pin, Simulator, SpiBus, SpiTarget};

use crate::support::{
    wirings::{SimPort, port},
    *,
};

type Wires = WriteBehind<'static, SpiBus, Pin, Pin>;

fn bus(sim: &Simulator, port: &'static SimPort) -> WriteBehindSpi<'static, SpiBus, Pin, Pin> {
    WriteBehindSpi::new(port, sim.dc(), buffer(4096)).unwrap()
}

/// A black screen.
fn start() -> (
    Simulator,
    &'static SimPort,
    Display<'static, Mi0283qt, Wires>,
) {
    let sim = board("mi0283qt").transmit_fifo(8).build();
    let port = port(&sim);
    let builder = Builder::new(Mi0283qt, bus(&sim, port));
    let mut display = builder.init(&mut sim.delay()).unwrap();
    display.clear(Rgb565::BLACK).unwrap();
    display.finish().unwrap();
    forget_traffic(&sim);
    (sim, port, display)
}

/// 1,600 bytes, which fit one buffer and take 2.1 ms.
fn block(y: i32) -> embedded_graphics::primitives::Rectangle {
    area(0, y, 40, 20)
}

#[test]
fn a_long_write_is_sent_while_the_cpu_works() {
    let (sim, _, mut display) = start();
    let pixels = [0xFF; 1600];
    for blits in [false, true] {
        let start = sim.now();
        match blits {
            true => display.blit(Point::zero(), Bitmap::rgb565_be(&pixels, 40)),
            false => display.fill_solid(&block(0), Rgb565::RED),
        }
        .unwrap();
        assert!(sim.now() - start < Duration::from_micros(20));
        sim.advance(Duration::from_millis(3));
        display.finish().unwrap();
        assert!(sim.now() - start < Duration::from_micros(3020));
        assert_eq!(sim.glass().pixel(39, 19), if blits { WHITE } else { RED });
    }
}

#[test]
fn a_short_write_has_arrived_when_the_call_returns() {
    let (sim, _, mut display) = start();
    display.fill_solid(&area(0, 0, 3, 2), Rgb565::RED).unwrap();
    assert_eq!(sim.glass().pixel(2, 1), RED);
}

#[test]
fn only_one_write_is_left_when_a_long_fill_returns() {
    let (sim, _, mut display) = start();
    display.clear(Rgb565::RED).unwrap();
    let before = sim.counters().transactions;
    display.finish().unwrap();
    assert_eq!(sim.counters().transactions - before, 1);
    assert_filled(&sim, RED);
}

/// Makes the last write of `draw` fail half way, after `draw` has returned.
fn fail_behind<T>(sim: &Simulator, target: &mut T, draw: impl Fn(&mut T, Rgb565)) {
    draw(target, Rgb565::GREEN);
    let before = sim.counters().operations;
    draw(target, Rgb565::BLUE);
    let operations = sim.counters().operations - before;
    sim.inject(Fault::at(operations - 1).after_bytes(801));
    draw(target, Rgb565::RED);
    assert!(!sim.fault_pending());
}

#[test]
fn a_late_error_reaches_the_next_call_once_and_the_next_draw_is_right() {
    for next in 0..5 {
        let (sim, port, mut display) = start();
        display
            .set_tearing(ili9341::Tearing::VerticalBlank)
            .unwrap();
        fail_behind(&sim, &mut display, |display, color| {
            display.fill_solid(&block(0), color).unwrap();
        });
        // Another device neither gets the display's error nor hides it.
        port.lend(|_| ()).unwrap();
        let error = match next {
            0 => display.finish(),
            1 => display.fill_solid(&block(20), Rgb565::WHITE),
            2 => display.set_idle(false),
            3 => display.health().map(drop),
            _ => display
                .wait_for_tearing_signal(&mut sim.te(), &mut sim.delay())
                .map_err(|error| match error {
                    Error::Bus(cause) => Error::Bus(cause),
                    other => panic!("{other}"),
                }),
        };
        assert!(
            matches!(error, Err(Error::Bus(PortError::Spi(_)))),
            "{next}"
        );
        // This would continue the failed write, if the driver still trusted its cursor.
        display.fill_solid(&block(20), Rgb565::WHITE).unwrap();
        display.finish().unwrap();
        let glass = sim.glass();
        assert_eq!([glass.pixel(0, 20), glass.pixel(39, 39)], [WHITE; 2]);
        assert_eq!(glass.pixel(39, 19), BLUE);
    }
}

/// Fails each operation of a frame in turn. One more frame must then make the picture whole.
fn assert_frames_recover(mut frame: impl FnMut(&mut Display<Mi0283qt, Wires>, Rgb565) -> bool) {
    let (sim, _, mut display) = start();
    assert!(frame(&mut display, Rgb565::BLACK));
    for step in 0.. {
        let (color, seen) = [(Rgb565::RED, RED), (Rgb565::BLUE, BLUE)][step as usize % 2];
        sim.inject(Fault::at(step));
        let was_sent = frame(&mut display, color);
        assert_eq!(was_sent, sim.fault_pending(), "step {step}");
        sim.clear_fault();
        assert!(frame(&mut display, color));
        let glass = sim.glass();
        assert_eq!([glass.pixel(39, 19), glass.pixel(39, 219)], [seen; 2]);
        if was_sent {
            return assert!(step > 10);
        }
    }
}

#[test]
fn a_flush_after_a_late_error_sends_what_was_lost() {
    let mut framebuffer = full_frame();
    let mut last = Rgb565::BLACK;
    assert_frames_recover(|display, color| {
        if std::mem::replace(&mut last, color) != color {
            for y in [0, 200] {
                framebuffer.fill_solid(&block(y), color).unwrap();
            }
        }
        display.flush(&mut framebuffer).is_ok()
    });
}

#[test]
fn a_render_after_a_late_error_sends_what_was_lost() {
    let mut memory = [0; 2048];
    let mut bands = Bands::new(&mut memory);
    assert_frames_recover(|display, color| {
        let rendered = display.render(&mut bands, |band| {
            band.fill_solid(&block(0), color)?;
            band.fill_solid(&block(200), color)
        });
        rendered.is_ok()
    });
}

/// A chip that answers each byte with its complement, and notes all that it hears.
#[derive(Clone, Default)]
struct Listener(Arc<Mutex<Vec<u8>>>);

impl SpiTarget for Listener {
    fn select(&mut self, _: bool) {}

    fn exchange(&mut self, mosi: u8) -> u8 {
        self.0.lock().unwrap().push(mosi);
        !mosi
    }
}

#[test]
fn another_device_gets_the_bus_at_its_own_clock_in_the_middle_of_a_draw() {
    let (sim, port, mut display) = start();
    let listener = Listener::default();
    let mut device = port
        .device(sim.attach(listener.clone()), sim.delay())
        .with_settings(|spi| spi.set_hz(1_000_000), |spi| spi.set_hz(6_000_000));
    let colors = (0..240 * 320).map(|index| {
        if index % 30_000 == 5000 {
            let (mut bytes, mut reply) = ([0x21, 0x28], [0]);
            let mut operations = [
                Operation::TransferInPlace(&mut bytes),
                Operation::DelayNs(500),
                Operation::Transfer(&mut reply, &[0x10]),
            ];
            device.transaction(&mut operations).unwrap();
            assert_eq!((bytes, reply), ([0xDE, 0xD7], [0xEF]));
            let last = sim.take_transactions().pop().unwrap();
            assert_eq!(last.duration, Duration::from_micros(8));
        }
        Rgb565::RED
    });
    display
        .fill_contiguous(&area(0, 0, 240, 320), colors)
        .unwrap();
    display.finish().unwrap();
    assert_filled(&sim, RED);
    assert_eq!(*listener.0.lock().unwrap(), [0x21, 0x28, 0x10].repeat(3));
    assert_eq!(sim.spi_bus().hz(), 6_000_000);
}

#[test]
fn a_failing_device_is_deselected_and_gives_the_clock_back() {
    for step in 0..3 {
        let (sim, port, mut display) = start();
        let listener = Listener::default();
        let mut device = port
            .device(sim.attach(listener.clone()), sim.delay())
            .with_settings(|spi| spi.set_hz(1_000_000), |spi| spi.set_hz(6_000_000));
        display.fill_solid(&block(0), Rgb565::RED).unwrap();
        // The display's chip select, the device's, and its write.
        sim.inject(Fault::at(step));
        device.write(&[0x21]).unwrap_err();
        display.clear(Rgb565::BLUE).unwrap();
        display.finish().unwrap();
        assert_filled(&sim, BLUE);
        assert!(listener.0.lock().unwrap().is_empty());
        assert_eq!(sim.spi_bus().hz(), 6_000_000);
    }
}

#[derive(Default)]
struct Woken(AtomicBool);

impl Wake for Woken {
    fn wake(self: Arc<Self>) {
        self.0.store(true, Relaxed);
    }
}

#[test]
fn a_task_that_awaits_the_write_is_woken_when_another_task_ends_it() {
    let (sim, port, display) = start();
    let mut display = asynch::Builder::new(Mi0283qt, display.release().0)
        .build()
        .unwrap();
    let mut device = port.device(sim.attach(Listener::default()), sim.delay());
    let mut clear = pin!(display.clear(Rgb565::RED));
    let woken = Arc::new(Woken::default());
    let waker = Waker::from(woken.clone());
    sim.block_on(poll_fn(|_| {
        assert!(
            clear
                .as_mut()
                .poll(&mut Context::from_waker(&waker))
                .is_pending()
        );
        woken.0.store(false, Relaxed);
        device.write(&[0x21]).unwrap();
        assert!(woken.0.load(Relaxed));
        Poll::Ready(())
    }));
    sim.block_on(clear).unwrap();
    port.lend(|_| ()).unwrap();
    assert_filled(&sim, RED);
}

#[test]
fn a_future_dropped_at_any_await_cuts_no_transfer_short() {
    let (sim, _, display) = start();
    let builder = asynch::Builder::new(Mi0283qt, display.release().0);
    let mut display = builder.build().unwrap();
    // As commands, these bytes would invert the picture.
    let picture = [0x21; 240 * 20 * 2];
    for blits in [false, true] {
        let was_dropped = |&awaits: &usize| {
            let was_dropped = drop_at(&sim, awaits, async {
                match blits {
                    true => {
                        display
                            .blit(Point::zero(), Bitmap::rgb565_be(&picture, 240))
                            .await
                    }
                    false => {
                        display
                            .fill_solid(&area(0, 0, 240, 20), Rgb565::new(4, 9, 1))
                            .await
                    }
                }?;
                display.finish().await
            });
            sim.block_on(display.clear(Rgb565::RED)).unwrap();
            sim.block_on(display.finish()).unwrap();
            assert_filled(&sim, RED);
            was_dropped
        };
        // 9,600 bytes are six writes.
        assert_eq!((0..).take_while(was_dropped).count(), 6);
    }
}

#[test]
fn dropping_or_forgetting_the_display_loses_no_pixel() {
    let (sim, port, mut display) = start();
    display.clear(Rgb565::RED).unwrap();
    drop(display);
    assert_filled(&sim, RED);

    let mut display = Builder::new(Mi0283qt, bus(&sim, port)).attach().unwrap();
    display.clear(Rgb565::BLUE).unwrap();
    std::mem::forget(display);
    Builder::new(Mi0283qt, bus(&sim, port)).attach().unwrap();
    assert_filled(&sim, BLUE);
}

#[test]
fn a_slot_that_ends_in_mid_transfer_stops_it_and_frees_the_bus() {
    let (sim, ..) = start();
    let mut spi = sim.spi_bus();
    {
        let slot = pin!(write_behind::slot());
        let port = SpiPort::new(&mut spi, sim.cs(), slot);
        let bus = WriteBehindSpi::new(&port, sim.dc(), buffer(4096)).unwrap();
        let mut display = Builder::new(Mi0283qt, bus).attach().unwrap();
        display.fill_solid(&block(0), Rgb565::RED).unwrap();
        std::mem::forget(display);
    }
    sim.advance(Duration::from_millis(9));
    let glass = sim.glass();
    assert_eq!([glass.pixel(0, 0), glass.pixel(39, 19)], [RED, BLACK]);
    assert_eq!(spi.hz(), 6_000_000);
}

#[test]
fn it_reads_registers_and_pixels() {
    let (_, _, mut display) = start();
    display.fill_solid(&block(0), Rgb565::RED).unwrap();
    let mut colors = [Rgb666::WHITE; 2];
    display
        .read_pixels(&area(39, 19, 2, 1), &mut colors)
        .unwrap();
    assert_eq!(colors, [Rgb666::RED, Rgb666::BLACK]);
    assert_eq!(display.identify(), Ok(Identity::Ili9341));
    assert_eq!(display.health(), Ok(Health::Good));
    let status: ili9341::regs::ili9341::ReadStatus = display.read().unwrap();
    assert!(status.sleep_out() && status.bgr());
}

#[test]
fn misuse_is_an_error() {
    let (sim, port, mut display) = start();
    let small = WriteBehindSpi::new(port, sim.dc(), buffer(63));
    assert_eq!(small.err(), Some(write_behind::SetupError::MemoryTooSmall));
    let inside = port.lend(|_| display.clear(Rgb565::RED)).unwrap();
    assert_eq!(inside, Err(Error::Bus(PortError::Busy)));
    display.clear(Rgb565::RED).unwrap();
    display.finish().unwrap();
    assert_filled(&sim, RED);
}

/// A bus whose writes return while bytes are still leaving, as embedded-hal allows, and its pins.
struct Early<T>(T, Rc<RefCell<bool>>);

impl spi::ErrorType for Early<SpiBus> {
    type Error = BusError;
}

macro_rules! early_bus {
    ($bus:path $(, $async:tt $wait:tt)?) => {
        impl $bus for Early<SpiBus> {
            $($async)? fn write(&mut self, bytes: &[u8]) -> Result<(), BusError> {
                self.1.replace(true);
                <SpiBus as $bus>::write(&mut self.0, bytes)$(.$wait)?
            }

            $($async)? fn flush(&mut self) -> Result<(), BusError> {
                self.1.replace(false);
                Ok(())
            }

            $($async)? fn read(&mut self, _: &mut [u8]) -> Result<(), BusError> {
                unreachable!()
            }

            $($async)? fn transfer(&mut self, _: &mut [u8], _: &[u8]) -> Result<(), BusError> {
                unreachable!()
            }

            $($async)? fn transfer_in_place(&mut self, _: &mut [u8]) -> Result<(), BusError> {
                unreachable!()
            }
        }
    };
}
early_bus!(spi::SpiBus);
early_bus!(embedded_hal_async::spi::SpiBus, async await);

impl digital::ErrorType for Early<Pin> {
    type Error = BusError;
}

impl OutputPin for Early<Pin> {
    fn set_low(&mut self) -> Result<(), BusError> {
        assert!(!*self.1.borrow(), "a pin fell while bytes were leaving");
        self.0.set_low()
    }

    fn set_high(&mut self) -> Result<(), BusError> {
        assert!(!*self.1.borrow(), "a pin rose while bytes were leaving");
        self.0.set_high()
    }
}

#[test]
fn no_pin_moves_until_the_bus_is_flushed_even_after_an_error() {
    let (sim, ..) = start();
    let sending = Rc::<RefCell<bool>>::default();
    let [cs, dc, select] = [sim.cs(), sim.dc(), sim.attach(Listener::default())]
        .map(|pin| Early(pin, sending.clone()));
    let slot = pin!(write_behind::slot());
    let port = SpiPort::new(Early(sim.spi_bus(), sending.clone()), cs, slot);
    let bus = WriteBehindSpi::new(&port, dc, buffer(256)).unwrap();
    let mut display = Builder::new(Mi0283qt, bus).attach().unwrap();
    let mut device = port.device(select, sim.delay());
    for step in 0..60 {
        sim.inject(Fault::at(step).after_bytes(1));
        let _ = display.fill_solid(&area(0, 0, 20, 10), Rgb565::RED);
        let _ = device.write(&[0]);
        let _ = display.fill_contiguous(&area(9, 9, 20, 10), [Rgb565::BLUE; 200]);
        let _ = display.finish();
    }
    sim.clear_fault();
    display.clear(Rgb565::RED).unwrap();
    display.finish().unwrap();
    assert_eq!(sim.glass().pixel(239, 319), RED);
}
