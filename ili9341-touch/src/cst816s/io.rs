//! The driver's I/O, both blocking and async; see `twins`.

use embedded_hal::{
    digital::OutputPin,
    i2c::{Error as _, ErrorKind},
};
use ili9341_regs::map::{On, Readable, Writable};

use super::{
    Touchscreen,
    device::I2cDevice,
    hal::{delay::DelayNs, i2c::I2c},
    io,
};
use crate::{
    Calibration, Error, Event, InitError, Sample,
    cst816s::{
        Config,
        regs::{
            self, AutoReset, AutoSleep, ChipId, Fingers, INVALID_COORDINATE, InterruptControl,
            LongPressReset, Position, TouchEvent,
        },
    },
    error::may_be_silence,
    tracker::{Tracker, event_settings},
};

/// Resets a CST816S, which also wakes it, in about 55 ms. Call it before [`Cst816s::new`].
///
/// # Errors
///
/// If the pin fails.
#[io]
pub async fn reset<P: OutputPin>(pin: &mut P, delay: &mut impl DelayNs) -> Result<(), P::Error> {
    pin.set_low()?;
    delay.delay_us(regs::RESET_PULSE_US).await;
    pin.set_high()?;
    delay.delay_us(regs::RESET_WAIT_US).await;
    Ok(())
}

/// A CST816S, CST816T, CST816D, CST820 or CST716, awake or asleep.
#[derive(Debug)]
pub struct Cst816s<I> {
    device: I2cDevice<regs::Cst816s, I>,
    config: Config,
    state: State,
    /// Whether the chip has been told not to sleep.
    stays_awake: bool,
    tracker: Tracker<1>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum State {
    /// The chip did not acknowledge. It may have been reset since it was set up.
    Asleep,
    /// Its set-up has begun, but not ended.
    Starting,
    Running,
}

impl<I> Cst816s<I> {
    /// Whether the chip answered the last poll, or `new` if there has been no poll. If it does not
    /// answer just after a [`reset`], it is absent.
    pub fn is_awake(&self) -> bool {
        self.state == State::Running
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
        self.state != State::Starting && self.tracker.is_idle()
    }
}

#[io(AFIT)]
impl<I: I2c> Cst816s<I> {
    /// Checks the chip's ID and sets it up. If the chip is asleep, the first poll that finds it
    /// awake does both. On failure, the error contains the bus.
    pub async fn new(i2c: I, config: Config) -> Result<Self, InitError<I, Error<I::Error>>> {
        let steps = config.sensor.screen_size(config.panel_size);
        let mut driver = Self {
            device: I2cDevice::new(regs::Cst816s, i2c, regs::I2C_ADDRESS),
            config,
            state: State::Starting,
            stays_awake: false,
            tracker: Tracker::new(Calibration::for_sensor(
                config.sensor,
                steps,
                config.panel_size,
            )),
        };
        driver.tracker.sensor_size = config.sensor_size;
        match driver.set_up().await {
            Ok(()) => {}
            Err(error) if driver.shows_sleep(&error) => driver.state = State::Asleep,
            Err(error) => {
                return Err(InitError {
                    error,
                    bus: driver.release(),
                });
            }
        }
        Ok(driver)
    }

    /// The next event, or `None` if nothing has changed or the chip is asleep.
    ///
    /// The chip keeps no history: what begins and ends between two polls is missed.
    pub async fn poll(&mut self) -> Result<Option<Event>, Error<I::Error>> {
        if let Some(event) = self.tracker.next_event() {
            return Ok(Some(event));
        }
        let mut read = self.read_finger().await;
        if !self.tracker.is_idle() && read.as_ref().is_err_and(|error| self.shows_sleep(error)) {
            // It does not sleep under a finger, so one lost transaction must not end a drag.
            read = self.read_finger().await;
        }
        let position = match read {
            Err(error) if self.shows_sleep(&error) => {
                self.state = State::Asleep;
                None
            }
            other => other?,
        };
        let placed = position.filter(|&(x, y)| x != INVALID_COORDINATE && y != INVALID_COORDINATE);
        let finger = placed.map(|position| (0, Sample::at(position)));
        self.tracker
            .update_plausible(finger.into_iter(), usize::from(position != placed));
        Ok(self.tracker.next_event())
    }

    /// Reads any register. For a repeated register, it reads the first copy. It fails while the
    /// chip sleeps.
    pub async fn read_register<R: Readable + On<regs::Cst816s>>(
        &mut self,
    ) -> Result<R, Error<I::Error>> {
        self.device.read().await.map_err(Error::Bus)
    }

    /// Writes any register, such as [`SleepMode`](regs::SleepMode). It fails while the chip sleeps.
    pub async fn write_register<R: Writable + On<regs::Cst816s>>(
        &mut self,
        register: R,
    ) -> Result<(), Error<I::Error>> {
        self.device.write(register).await.map_err(Error::Bus)
    }

    async fn read_finger(&mut self) -> Result<Option<(u16, u16)>, Error<I::Error>> {
        if self.state != State::Running {
            self.set_up().await?;
        }
        let report = self.device.read_burst::<(Fingers, Position)>();
        let (fingers, position) = report.await.map_err(Error::Bus)?;
        let is_down = matches!(position.event(), TouchEvent::Down | TouchEvent::Contact);
        Ok((is_down && !matches!(fingers.count(), 0 | u8::MAX))
            .then(|| (position.x(), position.y())))
    }

    async fn set_up(&mut self) -> Result<(), Error<I::Error>> {
        self.state = State::Starting;
        let chip: ChipId = self.read_register().await?;
        if self.config.check_id && chip.model().is_err() {
            let [id] = chip.to_bytes();
            return Err(Error::WrongId { id: id.into() });
        }
        self.write_register(InterruptControl::new().with_touch(true).with_change(true))
            .await?;
        if self.config.auto_reset {
            if self.read_register::<AutoReset>().await?.time() == 0 {
                self.write_register(AutoReset::RESET).await?;
            }
            if self.read_register::<LongPressReset>().await?.time() == 0 {
                self.write_register(LongPressReset::RESET).await?;
            }
        } else {
            self.write_register(AutoReset::RESET.with_time(0)).await?;
            self.write_register(LongPressReset::RESET.with_time(0))
                .await?;
        }
        self.write_register(AutoSleep::RESET.with_disabled((!self.config.auto_sleep).into()))
            .await?;
        (self.state, self.stays_awake) = (State::Running, !self.config.auto_sleep);
        Ok(())
    }

    fn shows_sleep(&self, error: &Error<I::Error>) -> bool {
        match error {
            Error::Bus(cause) if cause.kind() == ErrorKind::Other => !self.stays_awake,
            Error::Bus(cause) => may_be_silence(cause),
            _ => false,
        }
    }
}

#[io(AFIT)]
impl<I: I2c> Touchscreen for Cst816s<I> {
    type Error = Error<I::Error>;

    async fn poll(&mut self) -> Result<Option<Event>, Self::Error> {
        Self::poll(self).await
    }
}
