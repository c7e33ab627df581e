//! The driver's I/O, both blocking and async; see `twins`.

use core::ops::{Deref, DerefMut};

use ili9341_regs::{ReadRegister, RegisterOf, WriteRegister};

use super::{
    Touchscreen,
    base::{Interface, Stmpe610},
    hal::delay::DelayNs,
    io,
};
use crate::{
    Event, InitError,
    stmpe610::{Config, Error},
    stmpe811::regs,
};

/// An STMPE811 that has been probed and set up. It derefs to [`Stmpe610`], which has most methods.
///
/// The driver leaves pins IN0 and IN1 as ADC inputs. Reach those and the temperature sensor through
/// [`read_register`](Self::read_register) and [`write_register`](Self::write_register).
#[derive(Debug)]
pub struct Stmpe811<I>(Stmpe610<I>);

#[io(AFIT)]
impl<I: Interface> Stmpe811<I> {
    /// Probes the chip, resets it and starts it, as [`Stmpe610::new`] does.
    pub async fn new(
        bus: I,
        config: Config,
        delay: &mut impl DelayNs,
    ) -> Result<Self, InitError<I, Error<I::Error>>> {
        Stmpe610::new(bus, config, delay).await.map(Self)
    }

    /// The shared driver, for [`pins`](crate::stmpe610::pins).
    pub fn into_inner(self) -> Stmpe610<I> {
        self.0
    }

    /// Returns the bus. The chip keeps running.
    pub fn release(self) -> I {
        self.0.release()
    }

    /// Reads any register of the STMPE811. For a repeated register, it reads the first copy.
    pub async fn read_register<R: ReadRegister + RegisterOf<regs::Stmpe811>>(
        &mut self,
    ) -> Result<R, Error<I::Error>> {
        let mut bytes = R::BLANK;
        self.0.read_bytes(R::ADDRESS, bytes.as_mut()).await?;
        Ok(R::decode(bytes))
    }

    /// Writes any register of the STMPE811, as [`Stmpe610::write_register`] does.
    pub async fn write_register<R: WriteRegister + RegisterOf<regs::Stmpe811>>(
        &mut self,
        register: R,
    ) -> Result<(), Error<I::Error>> {
        self.0
            .write_bytes(R::ADDRESS, register.encode().as_ref())
            .await
    }
}

impl<I> Deref for Stmpe811<I> {
    type Target = Stmpe610<I>;

    fn deref(&self) -> &Stmpe610<I> {
        &self.0
    }
}

impl<I> DerefMut for Stmpe811<I> {
    fn deref_mut(&mut self) -> &mut Stmpe610<I> {
        &mut self.0
    }
}

#[io(AFIT)]
impl<I: Interface> Touchscreen for Stmpe811<I> {
    type Error = Error<I::Error>;

    async fn poll(&mut self) -> Result<Option<Event>, Self::Error> {
        self.0.poll().await
    }
}
