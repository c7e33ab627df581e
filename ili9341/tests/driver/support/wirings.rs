//! Every wiring behind one interface type, so that the display is compiled once for each link.

use std::{fmt::Debug, marker::PhantomData};

use ili9341::{
    asynch,
    bus::{
        self, Link, Parallel, PixelFormat, ShiftRegisterSpi, Spi, ThreeWire, ThreeWireSpi, link::*,
    },
};
use ili9341_sim::{Clock, Simulator};

use super::{
    buffer,
    drivers::Call,
    ports::{gpio_port, word_port},
};

#[derive(Clone, Copy, Debug)]
pub(crate) enum Wiring {
    FourWire,
    ThreeWire,
    ShiftRegister,
    /// A parallel port that moves words, with so many data lines.
    Port(u8),
    /// The same over single pins.
    Gpio(u8),
}

impl Wiring {
    pub(crate) fn is_parallel(self) -> bool {
        matches!(self, Self::Port(_) | Self::Gpio(_))
    }

    /// Connects to `sim`. The three-wire bus gets `spare` more bytes of buffer than its least.
    pub(crate) fn connect(self, sim: &Simulator, spare: usize) -> Wires {
        macro_rules! erased {
            ($bus:ident($($wire:expr),*)) => {
                Box::new($bus::new($($wire,)* buffer(8 + spare)).into_interface())
            };
        }
        let interface: Box<dyn AnyInterface> = match self {
            Self::FourWire => erased!(Spi(sim.spi(), sim.dc())),
            Self::ThreeWire => erased!(ThreeWireSpi(sim.spi_3wire())),
            Self::ShiftRegister => erased!(ShiftRegisterSpi(sim.spi_shift_register(), sim.dc())),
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
        let yields_to = self.is_parallel().then(|| sim.clock());
        Wires {
            interface,
            yields_to,
        }
    }
}

/// One call of an interface.
enum Piece<'a> {
    Command(u8),
    Parameters(&'a [u8]),
    Pixels(PixelFormat, &'a [u8]),
}

trait AnyInterface {
    fn send(&mut self, piece: Piece<'_>) -> Result<(), String>;
    fn send_async<'a>(&'a mut self, piece: Piece<'a>) -> Call<'a>;
}

impl<I: bus::Interface<Error: Debug> + asynch::Interface<Error: Debug>> AnyInterface for I {
    fn send(&mut self, piece: Piece<'_>) -> Result<(), String> {
        match piece {
            Piece::Command(opcode) => bus::Interface::command(self, opcode),
            Piece::Parameters(bytes) => bus::Interface::parameters(self, bytes),
            Piece::Pixels(format, bytes) => bus::Interface::pixels(self, format, bytes),
        }
        .map_err(|error| format!("{error:?}"))
    }

    fn send_async<'a>(&'a mut self, piece: Piece<'a>) -> Call<'a> {
        Box::pin(async move {
            match piece {
                Piece::Command(opcode) => asynch::Interface::command(self, opcode).await,
                Piece::Parameters(bytes) => asynch::Interface::parameters(self, bytes).await,
                Piece::Pixels(format, bytes) => {
                    asynch::Interface::pixels(self, format, bytes).await
                }
            }
            .map_err(|error| format!("{error:?}"))
        })
    }
}

pub(crate) struct Wires {
    interface: Box<dyn AnyInterface>,
    /// A parallel port never awaits. Yielding after each call lets a future be dropped there.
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
        impl<L: Link> $interface for Erased<L> {
            type Link = L;
            type Error = String;

            $($async)? fn command(&mut self, opcode: u8) -> Result<(), String> {
                self.0.$send$(.$method)?(Piece::Command(opcode))$(.$wait)?
            }

            $($async)? fn parameters(&mut self, bytes: &[u8]) -> Result<(), String> {
                self.0.$send$(.$method)?(Piece::Parameters(bytes))$(.$wait)?
            }

            $($async)? fn pixels(&mut self, format: PixelFormat, bytes: &[u8]) -> Result<(), String> {
                self.0.$send$(.$method)?(Piece::Pixels(format, bytes))$(.$wait)?
            }

            fn payload_within(limit: usize) -> usize {
                payload_within(limit)
            }
        }
    };
}
interface!(bus::Interface, interface.send);
interface!(asynch::Interface, send_async, async await);
