//! The driver's I/O, both blocking and async; see `twins`.

use embedded_hal::digital::InputPin;
use ili9341_regs::{CommandOf, map::Request};

use super::{Touchscreen, device::I2cDevice, hal::i2c::I2c, io};
use crate::{
    Error, Event, InitError,
    resistive::{Debouncer, Reading, is_open},
    tracker::{Tracker, event_settings},
    tsc2007::{
        Config,
        regs::{
            self,
            Axis::{self, X, Y, Z1, Z2},
            Measure, Power, Resolution,
        },
    },
};

/// A TSC2007 that has answered.
#[derive(Debug)]
pub struct Tsc2007<I> {
    device: I2cDevice<regs::Tsc2007, I>,
    /// Whether the pen interrupt (PENIRQ) is known to be enabled. It is false during a measurement,
    /// so that an error or a dropped future leaves it false.
    armed: bool,
    debouncer: Debouncer,
    tracker: Tracker<1>,
}

impl<I> Tsc2007<I> {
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
        self.armed && self.debouncer.is_idle() && self.tracker.is_idle()
    }
}

#[io(AFIT)]
impl<I: I2c> Tsc2007<I> {
    /// Checks that a chip answers, and enables PENIRQ. The chip has no ID. On failure, the error
    /// contains the bus.
    pub async fn new(i2c: I, config: Config) -> Result<Self, InitError<I, Error<I::Error>>> {
        let mut driver = Self {
            device: I2cDevice::new(regs::Tsc2007, i2c, config.address()),
            armed: false,
            debouncer: Debouncer::new(config.detection),
            tracker: Tracker::new(config.calibration),
        };
        match driver.convert([Z1]).await {
            Ok(_) => Ok(driver),
            Err(error) => Err(InitError {
                error,
                bus: driver.release(),
            }),
        }
    }

    /// The next event, or `None` if nothing has changed. With no finger down it sends one command.
    ///
    /// The chip keeps no history, and [`Detection`](crate::Detection) needs a touch to last for two
    /// polls.
    pub async fn poll(&mut self) -> Result<Option<Event>, Error<I::Error>> {
        if let Some(event) = self.tracker.next_event() {
            return Ok(Some(event));
        }
        let [z1] = self.convert([Z1]).await?;
        let mut reading = Reading::Open;
        if !is_open(z1) {
            let [z2, x1, x2, x3, y1, y2, y3, last_z1, last_z2] =
                self.convert([Z2, X, X, X, Y, Y, Y, Z1, Z2]).await?;
            let pressures = [[z1, z2], [last_z1, last_z2]];
            reading = self
                .debouncer
                .detection
                .classify([x1, x2, x3], [y1, y2, y3], &pressures);
        }
        Ok(self.debouncer.update(reading, &mut self.tracker))
    }

    /// [Polls](Self::poll) if PENIRQ is low. Otherwise it leaves the bus alone, and releases a
    /// finger that was down. Every poll leaves PENIRQ enabled.
    pub async fn poll_if_interrupted<P: InputPin>(
        &mut self,
        pen: &mut P,
    ) -> Result<Option<Event>, Error<I::Error, P::Error>> {
        if let Some(event) = self.tracker.next_event() {
            return Ok(Some(event));
        }
        if self.armed && pen.is_high().map_err(Error::Pin)? {
            return Ok(self.debouncer.update(Reading::Open, &mut self.tracker));
        }
        self.poll().await.map_err(Error::for_pin)
    }

    /// Sends any command and gives its reply: for AUX, the temperature and the chip's own filter.
    pub async fn send<C: Request + CommandOf<regs::Tsc2007>>(
        &mut self,
        command: C,
    ) -> Result<C::Reply, Error<I::Error>> {
        self.armed = false;
        self.device.send(command).await.map_err(Error::Bus)
    }

    /// Measures each of `axes`, and enables PENIRQ with the last.
    async fn convert<const N: usize>(
        &mut self,
        axes: [Axis; N],
    ) -> Result<[u16; N], Error<I::Error>> {
        let mut values = [0; N];
        for (index, (value, axis)) in values.iter_mut().zip(axes).enumerate() {
            let command = Measure::new()
                .with_axis(axis)
                .with_resolution(Resolution::Bits12)
                .with_power(if index + 1 < N {
                    Power::AdcOn
                } else {
                    Power::Down
                });
            *value = self.send(command).await?.value();
        }
        self.armed = true;
        Ok(values)
    }
}

#[io(AFIT)]
impl<I: I2c> Touchscreen for Tsc2007<I> {
    type Error = Error<I::Error>;

    async fn poll(&mut self) -> Result<Option<Event>, Self::Error> {
        Self::poll(self).await
    }
}
