//! The driver's I/O, both blocking and async; see `twins`.

use core::{iter, mem, ops::RangeInclusive};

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
    error::may_be_silence,
    gt911::{
        Address, Config, ResetError, Touches,
        regs::{
            self, Command, CommandCode, ConfigFresh, ConfigVersion, Gt1xModel, InterruptTrigger,
            ModuleSwitch1, MoveThreshold, OutputMax, ProductId, Resolution, Status,
        },
        report::{FINGERS, MAX_LEN, Report},
    },
    tracker::{Tracker, event_settings},
};

/// The addresses of a GT911's stored configuration.
const CONFIGURATION: RangeInclusive<u32> =
    <ConfigVersion as Located>::ADDRESS..=<ConfigFresh as Located>::ADDRESS;

/// The polls without a report after which a finger counts as lifted. Even back to back at 400 kHz
/// they take 28 ms, and a touched chip reports at least every 20.
const MAX_SILENT_POLLS: u8 = u8::MAX;

/// Resets a GT911 whose two pins have one error type; see [`reset_with`].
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
    let result = reset_with(reset, int, address, delay).await;
    result.map_err(|(ResetError::Reset(cause) | ResetError::Int(cause))| cause)
}

/// Resets a GT911, which also wakes it, and gives it `address`, in about 65 ms. Make `int` a
/// floating input afterwards.
///
/// The pins may be of different kinds, such as one on an I/O expander, and either may be
/// [`Unwired`](crate::gt911::Unwired). The board then chooses the address, and [`Gt911::new`] tries
/// both. A board with neither pin wired needs no such call.
///
/// # Errors
///
/// If either pin fails.
#[io]
pub async fn reset_with<R: OutputPin, P: OutputPin>(
    reset: &mut R,
    int: &mut P,
    address: Address,
    delay: &mut impl DelayNs,
) -> Result<(), ResetError<R::Error, P::Error>> {
    reset.set_low().map_err(ResetError::Reset)?;
    int.set_low().map_err(ResetError::Int)?;
    delay.delay_us(regs::POWER_UP_WAIT_US).await;
    let level = address == Address::IntHigh;
    int.set_state(level.into()).map_err(ResetError::Int)?;
    delay.delay_us(regs::ADDRESS_SETUP_US).await;
    reset.set_high().map_err(ResetError::Reset)?;
    delay.delay_us(regs::ADDRESS_HOLD_US).await;
    int.set_low().map_err(ResetError::Int)?;
    delay.delay_us(regs::START_WAIT_US).await;
    Ok(())
}

/// A GT911 that has been found and identified.
#[derive(Debug)]
pub struct Gt911<I> {
    device: I2cDevice<regs::Gt911, I>,
    address: Address,
    trigger: InterruptTrigger,
    /// Whether it is one of the relatives whose configuration lies elsewhere.
    is_gt1x: bool,
    /// Whether it reports a finger at rest over and over.
    repeats_reports: bool,
    silent_polls: u8,
    /// Whether it was sent to sleep, and has not answered since.
    asleep: bool,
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
        match self.read_register::<Status>().await {
            Ok(status) if status.ready() => {
                (self.asleep, self.silent_polls) = (false, 0);
                self.take_and_clear_report(status).await?;
            }
            Ok(_) => {
                self.asleep = false;
                self.silent_polls = self.silent_polls.saturating_add(1);
                if self.repeats_reports && self.silent_polls == MAX_SILENT_POLLS {
                    self.lift_all();
                }
            }
            Err(Error::Bus(cause)) if self.asleep && may_be_silence(&cause) => self.lift_all(),
            Err(error) => return Err(error),
        }
        Ok(self.tracker.next_event())
    }

    /// Puts the chip to sleep, in about 58 ms. Keep `int` low until you [`wake`](Self::wake) it.
    /// Meanwhile [`poll`](Self::poll) releases every finger and then finds no touch.
    ///
    /// If INT is [`Unwired`](crate::gt911::Unwired), only a [reset](reset_with) wakes the chip.
    pub async fn sleep<P: OutputPin>(
        &mut self,
        int: &mut P,
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<I::Error, P::Error>> {
        int.set_low().map_err(Error::Pin)?;
        // Set first, since a write that fails or is dropped may still have reached the chip.
        let was_asleep = mem::replace(&mut self.asleep, true);
        let command = Command::new().with_action(CommandCode::ScreenOff);
        match self.write_register(command).await {
            Err(Error::Bus(cause)) if was_asleep && may_be_silence(&cause) => {}
            other => other.map_err(Error::for_pin)?,
        }
        delay.delay_us(regs::SHORTEST_SLEEP_US).await;
        Ok(())
    }

    /// Wakes the chip with a pulse on INT and checks that it answers, in about 52 ms. Make `int` a
    /// floating input afterwards.
    pub async fn wake<P: OutputPin>(
        &mut self,
        int: &mut P,
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<I::Error, P::Error>> {
        int.set_high().map_err(Error::Pin)?;
        delay.delay_us(regs::SHORTEST_WAKE_PULSE_US).await;
        // As after a reset, and as Linux does.
        int.set_low().map_err(Error::Pin)?;
        delay.delay_us(regs::START_WAIT_US).await;
        self.read_register::<Status>()
            .await
            .map_err(Error::for_pin)?;
        self.asleep = false;
        Ok(())
    }

    /// Reads any register. For a repeated register, it reads the first copy. A [`Gt1xModel`] has
    /// another configuration, so there its registers give [`Error::OtherLayout`].
    pub async fn read_register<R: Readable + On<regs::Gt911>>(
        &mut self,
    ) -> Result<R, Error<I::Error>> {
        self.check_layout(R::ADDRESS)?;
        self.device.read().await.map_err(Error::Bus)
    }

    /// Writes any register. The chip stores a changed configuration permanently once you write its
    /// checksum and [`ConfigFresh`](regs::ConfigFresh).
    pub async fn write_register<R: Writable + On<regs::Gt911>>(
        &mut self,
        register: R,
    ) -> Result<(), Error<I::Error>> {
        self.check_layout(R::ADDRESS)?;
        self.device.write(register).await.map_err(Error::Bus)
    }

    fn at(i2c: I, address: Address) -> Self {
        Self {
            device: I2cDevice::new(regs::Gt911, i2c, address.number()),
            address,
            trigger: InterruptTrigger::FallingEdge,
            is_gt1x: false,
            repeats_reports: false,
            silent_polls: 0,
            asleep: false,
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
        self.is_gt1x = Gt1xModel::from_code(u32::from_be_bytes(id)).is_ok();
        Ok(())
    }

    async fn start(&mut self, config: Config) -> Result<(), Error<I::Error>> {
        let stored: OutputMax = self.read_setting().await?;
        let switches: ModuleSwitch1 = self.read_setting().await?;
        if !self.is_gt1x {
            let least_move: MoveThreshold = self.read_register().await?;
            self.repeats_reports = (least_move.x(), least_move.y()) == (0, 0);
        }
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
        self.tracker.sensor_size = config.sensor_size;
        self.trigger = switches.trigger();
        self.write_register(Status::new()).await
    }

    fn check_layout(&self, address: u32) -> Result<(), Error<I::Error>> {
        if self.is_gt1x && CONFIGURATION.contains(&address) {
            return Err(Error::OtherLayout);
        }
        Ok(())
    }

    /// Reads one of the first registers of the configuration, which every relative has.
    async fn read_setting<R: Readable>(&mut self) -> Result<R, Error<I::Error>> {
        let mut address = R::ADDRESS;
        if self.is_gt1x {
            address += u32::from(regs::GT1X_CONFIG_ADDRESS) - CONFIGURATION.start();
        }
        let mut bytes = R::BLANK;
        let read = self.device.read_at(address, bytes.as_mut());
        read.await.map_err(Error::Bus)?;
        Ok(R::decode(bytes))
    }

    fn lift_all(&mut self) {
        self.report = Report::default();
        self.tracker.update(iter::empty(), 0);
    }

    /// The chip reports a lift only once, so a report is cleared only after it has been taken. If
    /// that write fails the chip repeats the report, which does no harm.
    async fn take_and_clear_report(&mut self, status: Status) -> Result<(), Error<I::Error>> {
        let mut taken = self.take_report(status).await;
        if let Err(Error::Implausible { .. }) = taken {
            let again: Status = self.read_register().await?;
            if again.ready() {
                taken = self.take_report(again).await;
            }
            if again == status && Report::len(status) > MAX_LEN {
                // The chip holds a report that cannot be read, and it may have been the lift.
                self.lift_all();
                self.write_register(Status::new()).await?;
            }
        }
        taken?;
        self.write_register(Status::new()).await
    }

    async fn take_report(&mut self, status: Status) -> Result<(), Error<I::Error>> {
        let [expected] = status.to_bytes();
        let mut buffer = [0; MAX_LEN];
        let Some(bytes) = buffer.get_mut(..Report::len(status)) else {
            return Err(Error::Implausible { status: expected });
        };
        // Read the status again with the points: it may have been garbled, and a stuck bus would
        // give a finger in a corner.
        let read = self.device.read_at(<Status as Located>::ADDRESS, bytes);
        read.await.map_err(Error::Bus)?;
        let (&seen, points) = bytes.split_first().unwrap_or((&0, &[]));
        if seen != expected {
            return Err(Error::Implausible { status: seen });
        }
        self.report = Report::decode(points);
        self.tracker
            .update_plausible(self.report.fingers(), self.report.unlocated);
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
