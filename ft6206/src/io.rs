//! The driver's I/O, written once as async code. The `blocking` and `asynch` modules both include
//! it, and give it `hal`, `Touchscreen` and the `io` attribute, which drops or keeps the awaits.

use embedded_hal::digital::InputPin;
use ili9341_regs::{ReadRegister, RegisterOf, WriteRegister};

use super::{Touchscreen, hal::i2c::I2c, io};
use crate::{
    Config, Error, Event, InitError, Touches,
    regs::{self, ChipId, I2C_ADDRESS, InterruptMode, InterruptSignal, Model, Status, Threshold},
    report::{REPORT_LEN, is_touched},
};

/// An FT6206 that has been probed and set up.
#[derive(Debug)]
pub struct Ft6206<I> {
    i2c: I,
    config: Config,
    /// The fingers as the events so far describe them.
    reported: Touches,
    /// The fingers at the last poll.
    latest: Touches,
}

#[io(AFIT)]
impl<I: I2c> Ft6206<I> {
    /// Probes the chip and sets it up. The error holds the bus.
    pub async fn new(i2c: I, config: Config) -> Result<Self, InitError<I, Error<I::Error>>> {
        let mut driver = Self {
            i2c,
            config,
            reported: Touches::default(),
            latest: Touches::default(),
        };
        match driver.configure(config).await {
            Ok(()) => Ok(driver),
            Err(error) => Err(InitError {
                error,
                bus: driver.i2c,
            }),
        }
    }

    /// The bus, to change its clock or reach another chip.
    pub fn interface_mut(&mut self) -> &mut I {
        &mut self.i2c
    }

    /// Hands the bus back.
    pub fn release(self) -> I {
        self.i2c
    }

    /// Which chip answers, or [`Error::WrongId`].
    pub async fn probe(&mut self) -> Result<Model, Error<I::Error>> {
        let chip: ChipId = self.read_register().await?;
        let [id] = chip.to_bytes();
        chip.model().map_err(|_| Error::WrongId { id })
    }

    /// The settings in force.
    pub fn config(&self) -> Config {
        self.config
    }

    /// Probes the chip and changes the settings.
    pub async fn configure(&mut self, config: Config) -> Result<(), Error<I::Error>> {
        self.probe().await?;
        self.write_register(InterruptMode::new().with_signal(InterruptSignal::Polling))
            .await?;
        self.write_register(Threshold::new().with_level(config.threshold))
            .await?;
        self.config = config;
        Ok(())
    }

    /// The fingers that are down now. It does not disturb the events.
    pub async fn touches(&mut self) -> Result<Touches, Error<I::Error>> {
        let count = self.read_register::<Status>().await?.count();
        let mut report = [0; REPORT_LEN];
        if is_touched(count) {
            // With the count again, so that it and the fingers are of one moment.
            self.read(Status::ADDRESS, &mut report).await?;
        }
        if count != 0 || !self.is_idle() {
            // A stuck bus would read as a finger in a corner, or as a release.
            self.probe().await?;
        }
        Ok(Touches::decode(&report, &self.config))
    }

    /// The next event, or `None` if nothing has changed. With no finger down it reads one register.
    ///
    /// The chip keeps no history: what begins and ends between two polls is missed.
    pub async fn poll(&mut self) -> Result<Option<Event>, Error<I::Error>> {
        if let Some(event) = self.reported.step_towards(&self.latest) {
            return Ok(Some(event));
        }
        self.latest = self.touches().await?;
        Ok(self.reported.step_towards(&self.latest))
    }

    /// [Polls](Self::poll) if the INT pin is low or a finger was down. Otherwise it leaves the bus
    /// alone and gives `None`.
    pub async fn poll_if_interrupted<P: InputPin>(
        &mut self,
        int: &mut P,
    ) -> Result<Option<Event>, Error<I::Error, P::Error>> {
        if self.is_idle() && int.is_high().map_err(Error::Pin)? {
            return Ok(None);
        }
        self.poll().await.map_err(Error::for_pin)
    }

    /// Reads any register; of a repeated one, the first copy.
    pub async fn read_register<R>(&mut self) -> Result<R, Error<I::Error>>
    where
        R: ReadRegister + RegisterOf<regs::Ft6206>,
    {
        let mut bytes = R::BLANK;
        self.read(R::ADDRESS, bytes.as_mut()).await?;
        Ok(R::decode(bytes))
    }

    /// Writes any register: use it for what [`Config`] does not cover.
    pub async fn write_register<R>(&mut self, register: R) -> Result<(), Error<I::Error>>
    where
        R: WriteRegister + RegisterOf<regs::Ft6206>,
    {
        let bytes = register.encode();
        for (address, &byte) in (R::ADDRESS..=u8::MAX).zip(bytes.as_ref()) {
            self.i2c
                .write(I2C_ADDRESS, &[address, byte])
                .await
                .map_err(Error::Bus)?;
        }
        Ok(())
    }

    pub(crate) fn is_idle(&self) -> bool {
        self.reported.is_empty() && self.latest.is_empty()
    }

    async fn read(&mut self, address: u8, bytes: &mut [u8]) -> Result<(), Error<I::Error>> {
        self.i2c
            .write_read(I2C_ADDRESS, &[address], bytes)
            .await
            .map_err(Error::Bus)
    }
}

#[io(AFIT)]
impl<I: I2c> Touchscreen for Ft6206<I> {
    type Error = Error<I::Error>;

    async fn poll(&mut self) -> Result<Option<Event>, Self::Error> {
        Self::poll(self).await
    }
}
