//! The driver's I/O, both blocking and async; see `twins`.

use embedded_hal::digital::InputPin;
use ili9341_regs::map::Request;

use super::{Touchscreen, device, hal::spi::SpiDevice, io};
use crate::{
    Error, Event,
    resistive::{Debouncer, Reading, is_open},
    tracker::{Tracker, event_settings},
    xpt2046::{
        Config,
        regs::{
            self,
            Channel::{self, X, Y, Z1, Z2},
            Convert, ConvertReply, Power, Reference, Resolution,
        },
    },
};

/// The first conversion after the chip switches its panel drivers lets the panel settle, and is not
/// used.
const WITH_PRESSURE: [Channel; 14] = [Z1, Z1, Z2, X, X, X, X, Y, Y, Y, Y, Z1, Z1, Z2];
const POSITION_ONLY: [Channel; 8] = [X, X, X, X, Y, Y, Y, Y];

/// An XPT2046, ADS7846 or TSC2046.
#[derive(Debug)]
pub struct Xpt2046<S> {
    adc: Adc<S>,
    debouncer: Debouncer,
    tracker: Tracker<1>,
}

impl<S> Xpt2046<S> {
    /// The chip behind `spi`. It sends nothing, since the chip needs no set-up and has no ID.
    pub fn new(spi: S, config: Config) -> Self {
        Self {
            adc: Adc::new(spi),
            debouncer: Debouncer::new(config.detection),
            tracker: Tracker::new(config.calibration),
        }
    }

    /// The device, to change its mode or clock.
    pub fn interface_mut(&mut self) -> &mut S {
        self.adc.armed = false;
        self.adc.device.spi_mut()
    }

    /// Returns the device.
    pub fn release(self) -> S {
        self.adc.device.release()
    }

    event_settings!();

    #[allow(dead_code, reason = "only the async driver waits on the pin")]
    pub(crate) fn is_idle(&self) -> bool {
        self.adc.armed && self.debouncer.is_idle() && self.tracker.is_idle()
    }
}

#[io(AFIT)]
impl<S: SpiDevice> Xpt2046<S> {
    /// The next event, or `None` if nothing has changed. With no finger down it sends three bytes.
    ///
    /// An absent chip reads as no touch. The chip keeps no history, and
    /// [`Detection`](crate::Detection) needs a touch to last for two polls.
    pub async fn poll(&mut self) -> Result<Option<Event>, Error<S::Error>> {
        if let Some(event) = self.tracker.next_event() {
            return Ok(Some(event));
        }
        let reading = self.measure().await.map_err(Error::Bus)?;
        Ok(self.debouncer.update(reading, &mut self.tracker))
    }

    /// [Polls](Self::poll) if PENIRQ is low. Otherwise it leaves the bus alone, and releases a
    /// finger that was down. Every poll leaves PENIRQ enabled.
    pub async fn poll_if_interrupted<P: InputPin>(
        &mut self,
        pen: &mut P,
    ) -> Result<Option<Event>, Error<S::Error, P::Error>> {
        if let Some(event) = self.tracker.next_event() {
            return Ok(Some(event));
        }
        if self.adc.armed && pen.is_high().map_err(Error::Pin)? {
            return Ok(self.debouncer.update(Reading::Open, &mut self.tracker));
        }
        self.poll().await.map_err(Error::for_pin)
    }

    /// Sends any control byte and gives the result: for the battery, AUX and the temperature. The
    /// next poll turns the internal reference off again.
    pub async fn convert(&mut self, control: Convert) -> Result<u16, Error<S::Error>> {
        self.adc.arm().await.map_err(Error::Bus)?;
        self.adc.armed = false;
        let reply = self.adc.device.send(control).await.map_err(Error::Bus)?;
        Ok(reply.value())
    }

    async fn measure(&mut self) -> Result<Reading, S::Error> {
        let [z1] = self.adc.convert([Z1]).await?;
        if is_open(z1) {
            return Ok(Reading::Open);
        }
        let [_, z1, z2, _, x1, x2, x3, _, y1, y2, y3, _, last_z1, last_z2] =
            self.adc.convert(WITH_PRESSURE).await?;
        let pressures = [[z1, z2], [last_z1, last_z2]];
        Ok(self
            .debouncer
            .detection
            .classify([x1, x2, x3], [y1, y2, y3], &pressures))
    }
}

/// An ADS7843. It cannot measure pressure, so it needs its PENIRQ pin, with a pull-up.
#[derive(Debug)]
pub struct Ads7843<S, P> {
    adc: Adc<S>,
    pen: P,
    debouncer: Debouncer,
    tracker: Tracker<1>,
}

impl<S, P> Ads7843<S, P> {
    /// The chip behind `spi`, with PENIRQ on `pen`. It sends nothing.
    pub fn new(spi: S, pen: P, config: Config) -> Self {
        let Xpt2046 {
            adc,
            debouncer,
            tracker,
        } = Xpt2046::new(spi, config);
        Self {
            adc,
            pen,
            debouncer,
            tracker,
        }
    }

    /// Returns the device and the pin.
    pub fn release(self) -> (S, P) {
        (self.adc.device.release(), self.pen)
    }

    event_settings!();

    /// PENIRQ, if there is nothing to do until it falls.
    #[allow(dead_code, reason = "only the async driver waits on the pin")]
    pub(crate) fn pen_if_idle(&mut self) -> Option<&mut P> {
        let is_idle = self.adc.armed && self.debouncer.is_idle() && self.tracker.is_idle();
        is_idle.then_some(&mut self.pen)
    }
}

#[io(AFIT)]
impl<S: SpiDevice, P: InputPin> Ads7843<S, P> {
    /// The next event, as [`Xpt2046::poll`] gives it.
    pub async fn poll(&mut self) -> Result<Option<Event>, Error<S::Error, P::Error>> {
        if let Some(event) = self.tracker.next_event() {
            return Ok(Some(event));
        }
        let reading = if self.adc.armed && self.pen.is_low().map_err(Error::Pin)? {
            let [_, x1, x2, x3, _, y1, y2, y3] =
                self.adc.convert(POSITION_ONLY).await.map_err(Error::Bus)?;
            self.debouncer
                .detection
                .classify([x1, x2, x3], [y1, y2, y3], &[])
        } else {
            // Enable PENIRQ at every poll: the chip may have lost power, and nothing would show it.
            let was_armed = self.adc.armed;
            self.adc.convert([Y]).await.map_err(Error::Bus)?;
            if was_armed {
                Reading::Open
            } else {
                Reading::Unsteady
            }
        };
        Ok(self.debouncer.update(reading, &mut self.tracker))
    }
}

/// Conversions, which always end with PENIRQ enabled.
#[derive(Debug)]
struct Adc<S> {
    device: device::SpiDevice<regs::Xpt2046, S>,
    /// Whether the pen interrupt (PENIRQ) is known to be enabled. It is false during a transfer, so
    /// that an error or a dropped future leaves it false.
    armed: bool,
}

impl<S> Adc<S> {
    fn new(spi: S) -> Self {
        Self {
            device: device::SpiDevice::new(regs::Xpt2046, spi),
            armed: false,
        }
    }
}

#[io(AFIT)]
impl<S: SpiDevice> Adc<S> {
    async fn arm(&mut self) -> Result<(), S::Error> {
        if !self.armed {
            // A dropped transfer may have left chip select low in mid-conversion. The chip then
            // ignores the first of these, but is back in step for the second.
            self.device.send(control(Y, Power::Down)).await?;
            self.device.send(control(Y, Power::Down)).await?;
            self.armed = true;
        }
        Ok(())
    }

    /// Converts `channels` in one transfer of 16 clocks each (datasheet figure 14). Separate
    /// commands would not do: chip select going high turns the panel's drivers off.
    async fn convert<const N: usize>(
        &mut self,
        channels: [Channel; N],
    ) -> Result<[u16; N], S::Error> {
        self.arm().await?;
        let mut buffer = [0; 2 * WITH_PRESSURE.len() + 1];
        let frame = buffer.get_mut(..=2 * N).unwrap_or_default();
        for (index, (byte, channel)) in frame.iter_mut().step_by(2).zip(channels).enumerate() {
            let power = if index + 1 < N {
                Power::AdcOn
            } else {
                Power::Down
            };
            *byte = control(channel, power).split().0;
        }
        self.armed = false;
        self.device.spi_mut().transfer_in_place(frame).await?;
        self.armed = true;
        let (replies, _) = frame.get(1..).unwrap_or_default().as_chunks();
        let mut values = replies
            .iter()
            .map(|&bytes| ConvertReply::from_bytes(bytes).value());
        Ok([(); N].map(|()| values.next().unwrap_or(0)))
    }
}

fn control(channel: Channel, power: Power) -> Convert {
    Convert::new()
        .with_channel(channel)
        .with_resolution(Resolution::Bits12)
        .with_reference(Reference::Differential)
        .with_power(power)
}

#[io(AFIT)]
impl<S: SpiDevice> Touchscreen for Xpt2046<S> {
    type Error = Error<S::Error>;

    async fn poll(&mut self) -> Result<Option<Event>, Self::Error> {
        Self::poll(self).await
    }
}

#[io(AFIT)]
impl<S: SpiDevice, P: InputPin> Touchscreen for Ads7843<S, P> {
    type Error = Error<S::Error, P::Error>;

    async fn poll(&mut self) -> Result<Option<Event>, Self::Error> {
        Self::poll(self).await
    }
}
