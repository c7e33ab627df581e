//! The XPT2046, edge by edge as figures 12, 14 and 15 of its datasheet draw it.

use std::{collections::BTreeSet, fmt, time::Duration};

use embedded_hal::spi::{MODE_0, MODE_3, Mode};

use ili9341_spec::model::TouchChip;

use super::{
    finger::Finger,
    interrupt::InterruptPin,
    misuse::Misuse,
    plates::Plates,
    registers::RegisterFile,
    shared::{Chip, SharedChip},
    sheet::Sheet,
    spi::{Spi, SpiChip, Target},
    wakers::Wakers,
    wires::Wires,
};
use crate::{Clock, Simulator, SpiTarget};

/// A simulated XPT2046. Clones are the same chip.
///
/// Its touch panel starts as that of the ESP32-2432S028 in LovyanGFX: raw X falls from 3900 to 300
/// and Y rises from 200 to 3700. PENIRQ is disabled until a control byte enables it. With too fast
/// a clock the input has no time to settle, and results are halved. The other channels read 0.
#[derive(Clone, Debug)]
pub struct Xpt2046(SharedChip<Core>);

impl Xpt2046 {
    /// A chip just after power-up, on `clock`.
    pub fn new(clock: &Clock) -> Self {
        Self::under(Sheet::new(TouchChip::Xpt2046, None), clock)
    }

    /// A chip on the clock and the glass of `sim`. Its sensor is as the panel's file states it for
    /// this chip, or else has the readings of [`new`](Self::new).
    pub fn for_panel(sim: &Simulator) -> Self {
        Self::under(Sheet::new(TouchChip::Xpt2046, Some(sim)), &sim.clock())
    }

    fn under(sheet: Sheet, clock: &Clock) -> Self {
        let wakers = Wakers::default();
        let core = Core {
            spec: RegisterFile::new("xpt2046"),
            plates: Plates::new(Finger::new(clock, &wakers), sheet),
            has_pressure: true,
            now: clock.now(),
            frame: None,
            dclk: false,
            pen_enabled: false,
            misuses: BTreeSet::new(),
        };
        Self(SharedChip::new(core, clock, wakers))
    }

    /// An ADS7843, which cannot measure Z1 and Z2.
    pub fn ads7843(clock: &Clock) -> Self {
        let chip = Self::new(clock);
        chip.0.chip().has_pressure = false;
        chip
    }

    /// An SPI device with only this chip behind it.
    pub fn spi(&self) -> Spi {
        Spi::new(&self.0)
    }

    /// The chip for [`Simulator::attach`](crate::Simulator::attach), to share the display's bus.
    /// It must have been made on that simulator's clock.
    pub fn spi_target(&self) -> impl SpiTarget + fmt::Debug + use<> {
        Target::new(&self.0)
    }

    /// Sets the levels of CS, DCLK and DIN, for a host that drives the pins itself.
    pub fn set_pins(&self, cs: bool, dclk: bool, din: bool) {
        self.0.change(|chip| {
            chip.set_cs(cs);
            chip.set_dclk(dclk, din);
        });
    }

    /// The level on DOUT, or `None` while CS is high.
    pub fn dout(&self) -> Option<bool> {
        self.0.chip().frame.as_ref().map(|frame| frame.dout)
    }

    /// The level on BUSY, or `None` while CS is high.
    pub fn busy(&self) -> Option<bool> {
        self.0.chip().frame.as_ref().map(|frame| frame.busy)
    }

    /// The finger on its panel.
    pub fn finger(&self) -> Finger {
        self.0.chip().plates.finger.clone()
    }

    /// Its panel, to set the pressure and the noise.
    pub fn plates(&self) -> Plates {
        self.0.chip().plates.clone()
    }

    /// Its PENIRQ pin, which is active low.
    pub fn interrupt_pin(&self) -> InterruptPin {
        InterruptPin::new(&self.0)
    }

    /// Its traffic counters and faults.
    pub fn wires(&self) -> Wires {
        self.0.wires.clone()
    }

    /// The ways in which the host has gone against the datasheet, each once.
    pub fn misuses(&self) -> Vec<Misuse> {
        self.0.chip().misuses.iter().copied().collect()
    }
}

#[derive(Debug)]
struct Core {
    spec: RegisterFile,
    plates: Plates,
    has_pressure: bool,
    now: Duration,
    /// `Some` while CS is low.
    frame: Option<Frame>,
    dclk: bool,
    pen_enabled: bool,
    misuses: BTreeSet<Misuse>,
}

/// The serial interface. CS going high resets it.
#[derive(Debug, Default)]
struct Frame {
    /// The control byte so far. Its highest 1 is the start bit, so it is whole once bit 7 is set.
    control: u8,
    /// The rising edges that must pass before another start bit counts.
    deaf_clocks: u8,
    /// The result, and how many of its bits have yet to go out.
    result: u16,
    result_bits: u8,
    /// Whether the last control byte measures the panel, which pulls PENIRQ low.
    measures_panel: bool,
    dout: bool,
    busy: bool,
    /// When the last byte ended, or CS fell.
    byte_start: Duration,
    too_fast: bool,
}

impl Core {
    fn set_cs(&mut self, high: bool) {
        let new = || Frame {
            byte_start: self.now,
            ..Frame::default()
        };
        self.frame = (!high).then(|| self.frame.take().unwrap_or_else(new));
    }

    /// The chip reads DIN on a rising edge, and changes DOUT and BUSY on a falling one.
    fn set_dclk(&mut self, high: bool, din: bool) {
        let was_high = std::mem::replace(&mut self.dclk, high);
        let Some(frame) = self.frame.as_mut().filter(|_| high != was_high) else {
            return;
        };
        if high {
            match frame.deaf_clocks.checked_sub(1) {
                Some(clocks) => frame.deaf_clocks = clocks,
                None => frame.control = frame.control << 1 | u8::from(din),
            }
            return;
        }
        frame.dout = frame.result_bits > 0 && frame.result >> (frame.result_bits - 1) & 1 == 1;
        frame.result_bits = frame.result_bits.saturating_sub(1);
        frame.busy = frame.control.leading_zeros() == 0;
        if frame.busy {
            let control = std::mem::take(&mut frame.control);
            self.convert(control);
        }
    }

    fn convert(&mut self, control: u8) {
        let variant = |field| self.spec.opcode_variant(control, field).unwrap_or_default();
        let (channel, max) = (variant("channel"), self.spec.number::<u16>("max_reading"));
        let reading = (self.plates.measure(channel, self.now, max))
            .filter(|_| self.has_pressure || matches!(channel, "x" | "y"));
        let (bits, clocks) = match variant("resolution") {
            "bits8" => (8, "clocks_per_8_bit_conversion"),
            _ => (12, "clocks_per_12_bit_conversion"),
        };
        self.pen_enabled = matches!(variant("power"), "down" | "reference_on");
        if let Some(frame) = &mut self.frame {
            frame.result = reading.unwrap_or(0) >> (12 - bits) >> u8::from(frame.too_fast);
            frame.result_bits = bits;
            frame.deaf_clocks = self.spec.number::<u8>(clocks) - 8;
            frame.measures_panel = reading.is_some();
        }
    }
}

impl Chip for Core {
    fn catch_up(&mut self, now: Duration) {
        self.now = now;
    }

    fn next_change(&self) -> Option<Duration> {
        self.plates.finger.next_key_after(self.now)
    }

    fn int_is_high(&self) -> bool {
        match &self.frame {
            Some(frame) if frame.result_bits > 0 => !frame.measures_panel,
            _ => !(self.pen_enabled && self.plates.is_touched(self.now)),
        }
    }
}

impl SpiChip for Core {
    fn spi_max_hz(&self) -> u32 {
        self.spec.number("spi_max_clock_hz")
    }

    fn spi_select(&mut self, host_mode: Mode) {
        if host_mode != MODE_0 && host_mode != MODE_3 {
            self.misuses.insert(Misuse::WrongSpiMode);
        }
        self.set_cs(false);
    }

    fn spi_exchange(&mut self, mosi: u8) -> u8 {
        let shortest_byte = Duration::from_secs(u8::BITS.into()) / self.spi_max_hz();
        if let Some(frame) = &mut self.frame {
            frame.too_fast = self.now - frame.byte_start < shortest_byte;
            frame.byte_start = self.now;
            self.misuses
                .extend(frame.too_fast.then_some(Misuse::SpiTooFast));
        }
        (0..u8::BITS).rev().fold(0, |miso, bit| {
            let din = mosi >> bit & 1 == 1;
            self.set_dclk(true, din);
            let dout = self.frame.as_ref().is_none_or(|frame| frame.dout);
            self.set_dclk(false, din);
            miso << 1 | u8::from(dout)
        })
    }

    fn spi_deselect(&mut self) {
        self.set_cs(true);
    }
}
