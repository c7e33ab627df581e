//! Every wiring behind one interface type, so that the display is compiled once for each link.

use std::{fmt::Debug, marker::PhantomData, pin::Pin, rc::Rc};

use ili9341::{
    asynch,
    bus::{
        self, Link, Parallel, PixelFormat, ShiftRegisterSpi, Spi, ThreeWire, ThreeWireSpi, WordSpi,
        link::*,
        write_behind::{self, SpiPort, WriteBehindSpi},
    },
};
use ili9341_sim::{Clock, Simulator, SpiBus};

use super::{
    back_ends::{Background, BothWidths, Defaults},
    buffer,
    drivers::Call,
    ports::{QuadPort, gpio_port, word_port},
};

#[derive(Clone, Copy, Debug)]
pub(crate) enum Wiring {
    FourWire,
    /// SPI with frames of 16 bits too.
    Words,
    WriteBehind,
    /// A back end that repeats pixels and sends them after its calls return.
    Dma,
    /// One that leaves words and its spare buffer to the default methods.
    DefaultMethods,
    ThreeWire,
    ShiftRegister,
    Quad,
    /// A parallel port that moves words, with so many data lines.
    Port(u8),
    /// The same over single pins.
    Gpio(u8),
}

impl Wiring {
    pub(crate) fn is_parallel(self) -> bool {
        matches!(self, Self::Port(_) | Self::Gpio(_))
    }

    /// The longest transfer, on a bus that is given `limit` and `spare`.
    pub(crate) fn longest_transfer(self, limit: usize, spare: usize) -> usize {
        match self {
            Self::WriteBehind => limit.max((64 + spare) / 2),
            _ => limit,
        }
    }

    /// Connects to `sim`. A bus with memory of its own gets `spare` more bytes than its least.
    pub(crate) fn connect(self, sim: &Simulator, spare: usize) -> Wires {
        macro_rules! erased {
            ($bus:ident($($wire:expr),*)) => {
                Box::new($bus::new($($wire,)* buffer(8 + spare)).into_interface())
            };
        }
        let interface: Box<dyn AnyInterface> = match self {
            Self::FourWire => erased!(Spi(sim.spi(), sim.dc())),
            Self::Words => erased!(WordSpi(BothWidths(sim.spi(), Rc::default()), sim.dc())),
            Self::Dma => Box::new(Background::new(sim, spare)),
            Self::DefaultMethods => Box::new(Defaults::new(sim, spare)),
            Self::WriteBehind => {
                let bus = WriteBehindSpi::new(port(sim), sim.dc(), buffer(64 + spare));
                Box::new(bus.unwrap().into_interface())
            }
            Self::ThreeWire => erased!(ThreeWireSpi(sim.spi_3wire())),
            Self::ShiftRegister => erased!(ShiftRegisterSpi(sim.spi_shift_register(), sim.dc())),
            Self::Quad => Box::new(bus::Qspi::new(QuadPort(sim.qspi()), &mut []).into_interface()),
            Self::Port(8) => erased!(Parallel(word_port::<Parallel8, 8>(sim))),
            Self::Port(9) => erased!(Parallel(word_port::<Parallel9, 9>(sim))),
            Self::Port(16) => erased!(Parallel(word_port::<Parallel16, 16>(sim))),
            Self::Port(18) => erased!(Parallel(word_port::<Parallel18, 18>(sim))),
            Self::Gpio(8) => erased!(Parallel(gpio_port::<8>(sim))),
            Self::Gpio(9) => erased!(Parallel(gpio_port::<9>(sim))),
            Self::Gpio(16) => erased!(Parallel(gpio_port::<16>(sim))),
            Self::Gpio(18) => erased!(Parallel(gpio_port::<18>(sim))),
            _ => panic!("no chip has {self:?}"),
        };
        let never_awaits = self.is_parallel() || matches!(self, Self::Dma);
        let yields_to = never_awaits.then(|| sim.clock());
        Wires {
            interface,
            yields_to,
        }
    }
}

pub(crate) type SimPort = SpiPort<'static, SpiBus, ili9341_sim::Pin>;

pub(crate) fn port(sim: &Simulator) -> &'static SimPort {
    let slot = Pin::static_mut(Box::leak(Box::new(write_behind::slot())));
    Box::leak(Box::new(SpiPort::new(sim.spi_bus(), sim.cs(), slot)))
}

/// One call of an interface.
enum Piece<'a> {
    Command(u8),
    Parameters(&'a [u8]),
    CommandWith(u8, &'a [u8]),
    Pixels(PixelFormat, &'a [u8]),
    /// The last field receives whether the interface took the call.
    Repeat(Option<u8>, PixelFormat, &'a [u8], u32, &'a mut bool),
    Words(&'a [u16]),
    Spare(PixelFormat, usize),
    /// The last field receives whether the transfer outlasted the work.
    While(PixelFormat, &'a [u8], &'a mut dyn FnMut(), &'a mut bool),
    Finish,
}

trait AnyInterface {
    fn send(&mut self, piece: Piece<'_>) -> Result<(), String>;
    fn send_async<'a>(&'a mut self, piece: Piece<'a>) -> Call<'a>;
    fn spare(&mut self) -> Option<&mut [u8]>;
    fn has_words(&self) -> bool;
}

macro_rules! send {
    ($driver:ident, $wires:expr, $piece:expr $(, $wait:tt)?) => {
        match $piece {
            Piece::Command(opcode) => $driver::Interface::command($wires, opcode)$(.$wait)?,
            Piece::Parameters(bytes) => $driver::Interface::parameters($wires, bytes)$(.$wait)?,
            Piece::CommandWith(opcode, bytes) => $driver::Interface::command_with($wires, opcode, bytes)$(.$wait)?,
            Piece::Pixels(format, bytes) => $driver::Interface::pixels($wires, format, bytes)$(.$wait)?,
            Piece::Repeat(opcode, format, pixel, count, taken) => {
                let repeated = $driver::Interface::repeat_pixel($wires, opcode, format, pixel, count);
                repeated$(.$wait)?.map(|answer| *taken = answer)
            }
            Piece::Spare(format, length) => $driver::Interface::send_spare_buffer($wires, format, length)$(.$wait)?,
            Piece::Words(pixels) => $driver::Interface::pixel_words($wires, pixels)$(.$wait)?,
            Piece::While(format, bytes, work, outlasted) => {
                let sent = $driver::Interface::pixels_while($wires, format, bytes, work);
                sent$(.$wait)?.map(|answer| *outlasted = answer)
            }
            Piece::Finish => $driver::Interface::finish($wires)$(.$wait)?,
        }
        .map_err(|error| format!("{error:?}"))
    };
}

impl<I: bus::Interface<Error: Debug> + asynch::Interface<Error: Debug>> AnyInterface for I {
    fn send(&mut self, piece: Piece<'_>) -> Result<(), String> {
        send!(bus, self, piece)
    }

    fn send_async<'a>(&'a mut self, piece: Piece<'a>) -> Call<'a> {
        Box::pin(async move { send!(asynch, self, piece, await) })
    }

    fn spare(&mut self) -> Option<&mut [u8]> {
        bus::Interface::spare_buffer(self)
    }

    fn has_words(&self) -> bool {
        bus::Interface::takes_words(self)
    }
}

pub(crate) struct Wires {
    interface: Box<dyn AnyInterface>,
    /// Where an interface never awaits, yielding after each call lets a future be dropped.
    yields_to: Option<Clock>,
}

impl Wires {
    fn send_async<'a>(&'a mut self, piece: Piece<'a>) -> Call<'a> {
        Box::pin(async move {
            self.interface.send_async(piece).await?;
            if let Some(clock) = &self.yields_to {
                clock.sleep_until(clock.now()).await;
            }
            Ok(())
        })
    }
}

/// Any wiring of link `L`.
pub(crate) struct Erased<L>(pub(crate) Wires, pub(crate) PhantomData<L>);

/// The three-wire bus has the least room in a transfer, and what fits it fits the others.
fn payload_within(limit: usize) -> usize {
    <ThreeWire<'_, ili9341_sim::Spi> as bus::Interface>::payload_within(limit)
}

macro_rules! interface {
    ($interface:path, $send:ident $(.$method:ident)? $(, $async:tt $wait:tt)?) => {
        #[warn(clippy::missing_trait_methods)]
        impl<L: Link> $interface for Erased<L> {
            type Link = L;
            type Error = String;

            $($async)? fn command(&mut self, opcode: u8) -> Result<(), String> {
                self.0.$send$(.$method)?(Piece::Command(opcode))$(.$wait)?
            }

            $($async)? fn parameters(&mut self, bytes: &[u8]) -> Result<(), String> {
                self.0.$send$(.$method)?(Piece::Parameters(bytes))$(.$wait)?
            }

            $($async)? fn command_with(&mut self, opcode: u8, bytes: &[u8]) -> Result<(), String> {
                self.0.$send$(.$method)?(Piece::CommandWith(opcode, bytes))$(.$wait)?
            }

            $($async)? fn pixels(&mut self, format: PixelFormat, bytes: &[u8]) -> Result<(), String> {
                self.0.$send$(.$method)?(Piece::Pixels(format, bytes))$(.$wait)?
            }

            $($async)? fn repeat_pixel(&mut self, opcode: Option<u8>, format: PixelFormat, pixel: &[u8], count: u32) -> Result<bool, String> {
                let mut taken = false;
                self.0.$send$(.$method)?(Piece::Repeat(opcode, format, pixel, count, &mut taken))$(.$wait)??;
                Ok(taken)
            }

            fn takes_words(&self) -> bool {
                self.0.interface.has_words()
            }

            $($async)? fn pixel_words(&mut self, pixels: &[u16]) -> Result<(), String> {
                self.0.$send$(.$method)?(Piece::Words(pixels))$(.$wait)?
            }

            $($async)? fn pixels_while(&mut self, format: PixelFormat, bytes: &[u8], work: impl FnOnce()) -> Result<bool, String> {
                let (mut work, mut outlasted) = (Some(work), false);
                let mut once = || work.take().expect("the work is done once")();
                self.0.$send$(.$method)?(Piece::While(format, bytes, &mut once, &mut outlasted))$(.$wait)??;
                Ok(outlasted)
            }

            fn spare_buffer(&mut self) -> Option<&mut [u8]> {
                self.0.interface.spare()
            }

            $($async)? fn send_spare_buffer(&mut self, format: PixelFormat, length: usize) -> Result<(), String> {
                self.0.$send$(.$method)?(Piece::Spare(format, length))$(.$wait)?
            }

            $($async)? fn finish(&mut self) -> Result<(), String> {
                self.0.$send$(.$method)?(Piece::Finish)$(.$wait)?
            }

            fn payload_within(limit: usize) -> usize {
                payload_within(limit)
            }
        }
    };
}
interface!(bus::Interface, interface.send);
interface!(asynch::Interface, send_async, async await);
