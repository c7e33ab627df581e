//! The driver's I/O, written once and compiled twice. Items marked `#[io(AFIT)]` are written as
//! async, and the blocking build strips each `async` and `.await`.

use embedded_hal::digital::OutputPin;
use ili9341_regs::map::{Located, On, Readable, Writable};

use super::{
    Touchscreen,
    device::I2cDevice,
    hal::{delay::DelayNs, i2c::I2c},
    io,
};
use crate::{
    Calibration, Error, Event, InitError,
    gt911::{
        Address, Config, Touches,
        regs::{self, InterruptTrigger, ModuleSwitch1, OutputMax, ProductId, Resolution, Status},
        report::{FINGERS, MAX_LEN, Report},
    },
    tracker::{Tracker, event_settings},
};

/// Resets a GT911 and gives it `address`, in about 65 ms. Make `int` a floating input afterwards.
///
/// A board whose RESET is not wired to the host needs no such call: [`Gt911::new`] tries both
/// addresses.
///
/// # Errors
///
/// If either pin fails.
#[io]
pub async fn reset<E>(
    reset: &mut impl OutputPin<Error = E>,
    int: &mut impl OutputPin<Error = E>,
    address: Address,
    delay: &mut impl DelayNs,
) -> Result<(), E> {
    reset.set_low()?;
    int.set_low()?;
    delay.delay_us(regs::POWER_UP_WAIT_US).await;
    int.set_state((address == Address::IntHigh).into())?;
    delay.delay_us(regs::ADDRESS_SETUP_US).await;
    reset.set_high()?;
    delay.delay_us(regs::ADDRESS_HOLD_US).await;
    int.set_low()?;
    delay.delay_us(regs::START_WAIT_US).await;
    Ok(())
}

/// A GT911 that has been found and identified.
#[derive(Debug)]
pub struct Gt911<I> {
    device: I2cDevice<regs::Gt911, I>,
    address: Address,
    trigger: InterruptTrigger,
    report: Report,
    tracker: Tracker<FINGERS>,
}

impl<I> Gt911<I> {
    /// The address at which the chip answered.
    pub fn address(&self) -> Address {
        self.address
    }

    /// The fingers of the last report that [`poll`](Self::poll) read.
    pub fn touches(&self) -> Touches {
        Touches::new(self.report.contacts, &self.tracker.calibration)
    }

    /// The touch keys that were down in that report, one bit each.
    pub fn keys(&self) -> u8 {
        self.report.keys
    }

    /// The bus, to change its clock or reach another chip.
    pub fn interface_mut(&mut self) -> &mut I {
        self.device.i2c_mut()
    }

    /// Returns the bus.
    pub fn release(self) -> I {
        self.device.release()
    }

    event_settings!();

    #[allow(dead_code, reason = "only the async driver waits on the pin")]
    pub(crate) fn is_idle(&self) -> bool {
        self.tracker.is_idle()
    }

    #[allow(dead_code, reason = "only the async driver waits on the pin")]
    pub(crate) fn int_is_active_high(&self) -> bool {
        matches!(
            self.trigger,
            InterruptTrigger::RisingEdge | InterruptTrigger::HighLevel
        )
    }
}

#[io(AFIT)]
impl<I: I2c> Gt911<I> {
    /// Finds the chip, reads its resolution and drops any old report. On failure, the error
    /// contains the bus.
    pub async fn new(i2c: I, config: Config) -> Result<Self, InitError<I, Error<I::Error>>> {
        let mut driver = Self::at(i2c, config.address.unwrap_or(Address::IntLow));
        let mut found = driver.identify(config).await;
        if found.is_err() && config.address.is_none() {
            driver = Self::at(driver.release(), Address::IntHigh);
            // If the second address fails too, a wrong ID at the first says more than no answer.
            match driver.identify(config).await {
                Err(Error::Bus(_)) => {}
                second => found = second,
            }
        }
        if found.is_ok() {
            found = driver.start(config).await;
        }
        match found {
            Ok(()) => Ok(driver),
            Err(error) => Err(InitError {
                error,
                bus: driver.release(),
            }),
        }
    }

    /// The next event, or `None` if nothing has changed. With no new report it reads one register.
    ///
    /// The chip holds a report until the driver has read it. So a late poll returns where the
    /// finger was just after the previous poll.
    pub async fn poll(&mut self) -> Result<Option<Event>, Error<I::Error>> {
        if let Some(event) = self.tracker.next_event() {
            return Ok(Some(event));
        }
        let status: Status = self.read_register().await?;
        if !status.ready() {
            return Ok(None);
        }
        // Take the report before clearing it. If the write fails, the chip may repeat the report,
        // which does no harm.
        let taken = self.take_report(status).await;
        if !matches!(taken, Err(Error::Bus(_))) {
            self.write_register(Status::new()).await?;
        }
        taken.map(|()| self.tracker.next_event())
    }

    /// Reads any register. For a repeated register, it reads the first copy.
    pub async fn read_register<R: Readable + On<regs::Gt911>>(
        &mut self,
    ) -> Result<R, Error<I::Error>> {
        self.device.read().await.map_err(Error::Bus)
    }

    /// Writes any register. The chip stores a changed configuration permanently once you write its
    /// checksum and [`ConfigFresh`](regs::ConfigFresh).
    pub async fn write_register<R: Writable + On<regs::Gt911>>(
        &mut self,
        register: R,
    ) -> Result<(), Error<I::Error>> {
        self.device.write(register).await.map_err(Error::Bus)
    }

    fn at(i2c: I, address: Address) -> Self {
        Self {
            device: I2cDevice::new(regs::Gt911, i2c, address.number()),
            address,
            trigger: InterruptTrigger::FallingEdge,
            report: Report::default(),
            tracker: Tracker::new(Calibration::default()),
        }
    }

    async fn identify(&mut self, config: Config) -> Result<(), Error<I::Error>> {
        let id = self.read_register::<ProductId>().await?.to_bytes();
        if config.check_id && !id.iter().take(3).all(u8::is_ascii_digit) {
            return Err(Error::WrongId {
                id: u32::from_be_bytes(id),
            });
        }
        Ok(())
    }

    async fn start(&mut self, config: Config) -> Result<(), Error<I::Error>> {
        let stored = self
            .device
            .read_burst::<(OutputMax, regs::TouchNumber, ModuleSwitch1)>();
        let (stored, _, switches) = stored.await.map_err(Error::Bus)?;
        let live: Resolution = self.read_register().await?;
        let resolution = [(stored.x(), stored.y()), (live.x(), live.y())].into_iter();
        let mut resolution = config.resolution.into_iter().chain(resolution);
        let steps = resolution
            .find(|&(x, y)| x > 0 && y > 0)
            .ok_or(Error::NotConfigured)?;
        let panel_size = config
            .panel_size
            .unwrap_or(config.sensor.screen_size(steps));
        self.tracker.calibration = Calibration::for_sensor(config.sensor, steps, panel_size);
        self.trigger = switches.trigger();
        self.write_register(Status::new()).await
    }

    async fn take_report(&mut self, status: Status) -> Result<(), Error<I::Error>> {
        let [mut seen] = status.to_bytes();
        let mut buffer = [0; MAX_LEN];
        let Some(bytes) = buffer.get_mut(..Report::len(status)) else {
            return Err(Error::Implausible { status: seen });
        };
        if bytes.len() > 1 {
            // Read the status again with the points: a stuck bus would give a finger in a corner.
            let read = self.device.read_at(<Status as Located>::ADDRESS, bytes);
            read.await.map_err(Error::Bus)?;
            seen = bytes.first().copied().unwrap_or(0);
        }
        if [seen] != status.to_bytes() {
            return Err(Error::Implausible { status: seen });
        }
        self.report = Report::decode(bytes.get(1..).unwrap_or_default());
        self.tracker
            .update(self.report.fingers(), self.report.unlocated);
        Ok(())
    }
}

#[io(AFIT)]
impl<I: I2c> Touchscreen for Gt911<I> {
    type Error = Error<I::Error>;

    async fn poll(&mut self) -> Result<Option<Event>, Self::Error> {
        Self::poll(self).await
    }
}
