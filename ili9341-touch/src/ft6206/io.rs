//! The driver's I/O, both blocking and async; see `twins`.

use embedded_hal::digital::InputPin;
use ili9341_regs::{ReadRegister, RegisterOf, WriteRegister};

use super::{Touchscreen, device::I2cDevice, hal::i2c::I2c, io};
use crate::{
    Event, InitError,
    error::may_be_silence,
    ft6206::{
        Config, Error, Touches,
        regs::{
            self, ChipId, DEFAULT_THRESHOLD, InterruptMode, InterruptSignal,
            MOST_FINGERS_OF_RELATIVES, Model, OtherRelative, Relative, Status, Threshold,
        },
        report::{FINGERS, REPORT_LEN, Report},
    },
    tracker::{Tracker, event_settings},
};

/// An FT6206 that has been probed and set up.
///
/// Some parts doze after 10 to 20 s without a touch, and lose the transaction that wakes them. So
/// the driver repeats, once, a transaction that is not acknowledged.
#[derive(Debug)]
pub struct Ft6206<I> {
    i2c: I,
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
    ///
    /// The chip needs 300 ms ([`regs::POWER_UP_WAIT_US`]) after power-on or a reset, which this
    /// does not wait for.
    pub async fn new(i2c: I, config: Config) -> Result<Self, InitError<I, Error<I::Error>>> {
        let mut driver = Self {
            i2c,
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
        &mut self.i2c
    }

    /// Returns the bus.
    pub fn release(self) -> I {
        self.i2c
    }

    /// Reads the chip's ID, and returns its model in the FT6x06 and FT6x36 families.
    ///
    /// # Errors
    ///
    /// [`Error::WrongId`] with any other ID, even one that the driver accepts.
    /// [`Relative`] and [`OtherRelative`] name the known ones.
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
        let mut chip = Chip::at(&mut self.i2c, config.address);
        let id = chip.read_byte(ChipId::ADDRESS).await?;
        if config.check_id && !is_known(id) {
            return Err(Error::WrongId { id });
        }
        let [mode] = InterruptMode::new()
            .with_signal(InterruptSignal::Polling)
            .to_bytes();
        chip.write(InterruptMode::ADDRESS, mode).await?;
        if config.threshold != 0 {
            chip.write(Threshold::ADDRESS, config.threshold).await?;
        } else if chip.read_byte(Threshold::ADDRESS).await? == 0 {
            chip.write(Threshold::ADDRESS, DEFAULT_THRESHOLD).await?;
        }
        self.tracker.sensor_size = config.sensor_size;
        if config.calibration() != self.config.calibration() {
            self.tracker.calibration = config.calibration();
        }
        (self.config, self.id) = (config, id);
        Ok(())
    }

    /// The fingers that are down now and have a valid ID. Their positions are as the chip gives
    /// them, even if garbled. It has no effect on [`poll`](Self::poll).
    pub async fn touches(&mut self) -> Result<Touches, Error<I::Error>> {
        let report = self.read_report().await?;
        Ok(Touches::new(report.contacts, &self.tracker.calibration))
    }

    /// The next event, or `None` if nothing has changed. With no finger down it reads one register.
    ///
    /// The chip keeps no history: what begins and ends between two polls is missed. A touch with
    /// an invalid ID or a garbled position gives no event, and does not end a drag.
    pub async fn poll(&mut self) -> Result<Option<Event>, Error<I::Error>> {
        if let Some(event) = self.tracker.next_event() {
            return Ok(Some(event));
        }
        let report = self.read_report().await?;
        self.tracker
            .update_plausible(report.fingers(), report.unlocated());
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
        self.chip().read(R::ADDRESS, bytes.as_mut()).await?;
        Ok(R::decode(bytes))
    }

    /// Writes any register: use it for what [`Config`] does not cover.
    pub async fn write_register<R>(&mut self, register: R) -> Result<(), Error<I::Error>>
    where
        R: WriteRegister + RegisterOf<regs::Ft6206>,
    {
        let bytes = register.encode();
        for (address, &byte) in (R::ADDRESS..=u8::MAX).zip(bytes.as_ref()) {
            self.chip().write(address, byte).await?;
        }
        Ok(())
    }

    fn chip(&mut self) -> Chip<'_, I> {
        Chip::at(&mut self.i2c, self.config.address)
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
            self.chip().read(Status::ADDRESS, &mut bytes).await?;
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
        self.chip().read_byte(ChipId::ADDRESS).await
    }
}

/// The chip at one I2C address. A transaction that may have been lost in waking it is repeated.
struct Chip<'a, I>(I2cDevice<regs::Ft6206, &'a mut I>);

#[io(AFIT)]
impl<'a, I: I2c> Chip<'a, I> {
    fn at(i2c: &'a mut I, address: u8) -> Self {
        Self(I2cDevice::new(regs::Ft6206, i2c, address))
    }

    async fn read(&mut self, address: u8, bytes: &mut [u8]) -> Result<(), Error<I::Error>> {
        let mut result = self.0.read_at(address.into(), bytes).await;
        if result.as_ref().is_err_and(may_be_silence) {
            result = self.0.read_at(address.into(), bytes).await;
        }
        result.map_err(Error::Bus)
    }

    async fn read_byte(&mut self, address: u8) -> Result<u8, Error<I::Error>> {
        let mut byte = [0];
        self.read(address, &mut byte).await?;
        Ok(byte[0])
    }

    async fn write(&mut self, address: u8, byte: u8) -> Result<(), Error<I::Error>> {
        let mut result = self.0.write_at(address.into(), &[byte]).await;
        if result.as_ref().is_err_and(may_be_silence) {
            result = self.0.write_at(address.into(), &[byte]).await;
        }
        result.map_err(Error::Bus)
    }
}

fn is_known(id: u8) -> bool {
    Model::from_code(id).is_ok()
        || Relative::from_code(id).is_ok()
        || OtherRelative::from_code(id).is_ok()
}

#[io(AFIT)]
impl<I: I2c> Touchscreen for Ft6206<I> {
    type Error = Error<I::Error>;

    async fn poll(&mut self) -> Result<Option<Event>, Self::Error> {
        Self::poll(self).await
    }
}
