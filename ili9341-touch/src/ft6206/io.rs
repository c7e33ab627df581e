//! The driver's I/O, written once and compiled twice. Items marked `#[io(AFIT)]` are written as
//! async, and the blocking build strips each `async` and `.await`. `blocking.rs` and `asynch.rs`
//! each supply `hal`, `Touchscreen` and the `io` attribute.

use embedded_hal::digital::InputPin;
use ili9341_regs::{ReadRegister, RegisterOf, WriteRegister};

use super::{Touchscreen, device::I2cDevice, hal::i2c::I2c, io};
use crate::{
    Event, InitError,
    ft6206::{
        Config, Error, Touches,
        regs::{
            self, ChipId, I2C_ADDRESS, InterruptMode, InterruptSignal, MOST_FINGERS_OF_RELATIVES,
            Model, Relative, Status, Threshold,
        },
        report::{FINGERS, REPORT_LEN, Report},
    },
    tracker::{Tracker, event_settings},
};

/// An FT6206 that has been probed and set up.
#[derive(Debug)]
pub struct Ft6206<I> {
    chip: I2cDevice<regs::Ft6206, I>,
    config: Config,
    /// The ID that was read at set-up.
    id: u8,
    tracker: Tracker<FINGERS>,
}

impl<I: I2c> Ft6206<I> {
    event_settings!();
}

#[io(AFIT)]
impl<I: I2c> Ft6206<I> {
    /// Probes the chip and sets it up. On failure, the error contains the bus.
    pub async fn new(i2c: I, config: Config) -> Result<Self, InitError<I, Error<I::Error>>> {
        let mut driver = Self {
            chip: I2cDevice::new(regs::Ft6206, i2c, I2C_ADDRESS),
            config,
            id: 0,
            tracker: Tracker::new(config.calibration()),
        };
        match driver.configure(config).await {
            Ok(()) => Ok(driver),
            Err(error) => Err(InitError {
                error,
                bus: driver.release(),
            }),
        }
    }

    /// The bus, to change its clock or reach another chip.
    pub fn interface_mut(&mut self) -> &mut I {
        self.chip.i2c_mut()
    }

    /// Returns the bus.
    pub fn release(self) -> I {
        self.chip.release()
    }

    /// Reads the chip's ID, and returns its model in the FT6x06 and FT6x36 families.
    ///
    /// # Errors
    ///
    /// [`Error::WrongId`] with any other ID, even one that the driver accepts.
    /// [`Relative::from_code`] names the known ones.
    pub async fn probe(&mut self) -> Result<Model, Error<I::Error>> {
        let id = self.read_id().await?;
        Model::from_code(id).map_err(|_| Error::WrongId { id })
    }

    /// The current settings.
    pub fn config(&self) -> Config {
        self.config
    }

    /// Checks the chip's ID and changes the settings. A new `panel_size` or `sensor` replaces the
    /// calibration.
    pub async fn configure(&mut self, config: Config) -> Result<(), Error<I::Error>> {
        let id = self.read_id().await?;
        if config.check_id && !is_known(id) {
            return Err(Error::WrongId { id });
        }
        self.write_register(InterruptMode::new().with_signal(InterruptSignal::Polling))
            .await?;
        self.write_register(Threshold::new().with_level(config.threshold))
            .await?;
        if config.calibration() != self.config.calibration() {
            self.tracker.calibration = config.calibration();
        }
        (self.config, self.id) = (config, id);
        Ok(())
    }

    /// The fingers that are down now and have a valid ID. It has no effect on [`poll`](Self::poll).
    pub async fn touches(&mut self) -> Result<Touches, Error<I::Error>> {
        let report = self.read_report().await?;
        Ok(Touches::new(report.contacts, &self.tracker.calibration))
    }

    /// The next event, or `None` if nothing has changed. With no finger down it reads one register.
    ///
    /// The chip keeps no history: what begins and ends between two polls is missed. A touch with
    /// an invalid ID or position gives no event, and does not end a drag.
    pub async fn poll(&mut self) -> Result<Option<Event>, Error<I::Error>> {
        if let Some(event) = self.tracker.next_event() {
            return Ok(Some(event));
        }
        let report = self.read_report().await?;
        self.tracker.update(report.fingers(), report.unlocated());
        Ok(self.tracker.next_event())
    }

    /// [Polls](Self::poll) if the INT pin is low or a finger was down. Otherwise it leaves the bus
    /// alone and returns `None`.
    pub async fn poll_if_interrupted<P: InputPin>(
        &mut self,
        int: &mut P,
    ) -> Result<Option<Event>, Error<I::Error, P::Error>> {
        if self.is_idle() && int.is_high().map_err(Error::Pin)? {
            return Ok(None);
        }
        self.poll().await.map_err(Error::for_pin)
    }

    /// Reads any register. For a repeated register, it reads the first copy.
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
            let result = self.chip.write_at(address.into(), &[byte]).await;
            result.map_err(Error::Bus)?;
        }
        Ok(())
    }

    pub(crate) fn is_idle(&self) -> bool {
        self.tracker.is_idle()
    }

    async fn read_report(&mut self) -> Result<Report, Error<I::Error>> {
        let most_fingers = match Model::from_code(self.id) {
            Ok(_) => FINGERS as u8,
            Err(_) => MOST_FINGERS_OF_RELATIVES,
        };
        let count = self.read_register::<Status>().await?.count();
        let mut bytes = [0; REPORT_LEN];
        if (1..=most_fingers).contains(&count) {
            // Read the count again, so that it and the fingers come from the same scan.
            self.read(Status::ADDRESS, &mut bytes).await?;
        }
        if count != 0 || !self.is_idle() {
            // A stuck bus would read as a finger in a corner, or as a release.
            let id = self.read_id().await?;
            let is_wrong = match self.config.check_id {
                true => !is_known(id),
                false => id != self.id && matches!(id, u8::MIN | u8::MAX),
            };
            if is_wrong {
                return Err(Error::WrongId { id });
            }
        }
        Ok(Report::decode(&bytes, most_fingers))
    }

    async fn read_id(&mut self) -> Result<u8, Error<I::Error>> {
        let [id] = self.read_register::<ChipId>().await?.to_bytes();
        Ok(id)
    }

    async fn read(&mut self, address: u8, bytes: &mut [u8]) -> Result<(), Error<I::Error>> {
        let read = self.chip.read_at(address.into(), bytes);
        read.await.map_err(Error::Bus)
    }
}

fn is_known(id: u8) -> bool {
    Model::from_code(id).is_ok() || Relative::from_code(id).is_ok()
}

#[io(AFIT)]
impl<I: I2c> Touchscreen for Ft6206<I> {
    type Error = Error<I::Error>;

    async fn poll(&mut self) -> Result<Option<Event>, Self::Error> {
        Self::poll(self).await
    }
}
