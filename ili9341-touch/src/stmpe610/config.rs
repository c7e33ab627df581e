//! The chip's settings.

use core::fmt;

use ili9341_regs::panel::{Panel, TouchChip};

pub use crate::stmpe610::regs::{
    Acquisition, AdcClock, AdcReference, AdcResolution, AdcSampleTime, Averaging, DetectDelay,
    DriveCurrent, InterruptPolarity, PressureRange, Settling, Tracking,
};
use crate::stmpe610::regs::{
    AdcControl1, AdcControl2, FIFO_DEPTH, FifoThreshold, InterruptControl, InterruptEnable,
    InterruptSignal, MAX_READING, PressureFormat, TouchConfig, TouchControl, TouchDrive,
    WindowMaxX, WindowMaxY, WindowMinX, WindowMinY,
};
use crate::{Calibration, sensor};

/// Every setting of the touchscreen controller, the ADC and the INT pin.
///
/// The default takes a sample every 3 ms and suits panels of a few inches.
///
/// ```
/// use ili9341_touch::stmpe610::config::{Config, Settling};
///
/// let mut config = Config::default();
/// config.settling = Settling::Ms5;
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Config {
    /// Whether the touchscreen is on. While it is, it owns GPIO 4 to 7.
    pub touchscreen: bool,
    /// What a sample holds. Events need X and Y.
    pub acquisition: Acquisition,
    /// How many conversions are averaged for one reading.
    pub averaging: Averaging,
    /// The settling time before each axis is measured.
    pub settling: Settling,
    /// The delay before the chip looks for a touch.
    pub detect_delay: DetectDelay,
    /// The movement below which the chip drops a sample.
    pub tracking: Tracking,
    /// The area outside which the chip drops a sample.
    pub window: Window,
    /// The scale of Z.
    pub pressure_range: PressureRange,
    /// The current limit of the panel drivers.
    pub drive_current: DriveCurrent,
    /// How many queued samples raise the FIFO interrupt, from 1 to [`FIFO_DEPTH`].
    pub fifo_threshold: u8,
    /// Whether the FIFO interrupts. If not, only press and release do, and the methods that watch
    /// the INT pin poll for as long as a finger is down.
    pub fifo_interrupts: bool,
    /// The INT pin's active level. The pin is open drain.
    pub interrupt_polarity: InterruptPolarity,
    /// The ADC's conversion time, in clocks.
    pub adc_sample_time: AdcSampleTime,
    /// The ADC's resolution.
    pub adc_resolution: AdcResolution,
    /// The ADC's reference. An external one owns GPIO 2 and 3.
    pub adc_reference: AdcReference,
    /// The ADC's clock.
    pub adc_clock: AdcClock,
    /// The map from readings to the points of events, until another is set. The default is
    /// [`Calibration::SHIELD`].
    pub calibration: Calibration,
    /// Whether `new` and `soft_reset` refuse a chip with another ID.
    pub check_id: bool,
}

impl Default for Config {
    fn default() -> Self {
        Self {
            touchscreen: true,
            acquisition: Acquisition::Xyz,
            averaging: Averaging::Four,
            settling: Settling::Us500,
            detect_delay: DetectDelay::Us500,
            tracking: Tracking::Off,
            window: Window::FULL,
            pressure_range: PressureRange::Whole2Fraction6,
            drive_current: DriveCurrent::Ma50,
            fifo_threshold: 1,
            fifo_interrupts: true,
            interrupt_polarity: InterruptPolarity::ActiveLow,
            adc_sample_time: AdcSampleTime::Clocks80,
            adc_resolution: AdcResolution::Bits12,
            adc_reference: AdcReference::Internal,
            adc_clock: AdcClock::Khz3250,
            calibration: Calibration::SHIELD,
            check_id: true,
        }
    }
}

/// A rectangle of raw readings, both corners included.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Window {
    /// The lowest X and Y.
    pub min: (u16, u16),
    /// The highest X and Y, at most [`MAX_READING`].
    pub max: (u16, u16),
}

impl Window {
    /// The whole panel.
    pub const FULL: Self = Self {
        min: (0, 0),
        max: (MAX_READING, MAX_READING),
    };
}

/// The setting of a [`Config`] that is out of range.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum InvalidConfig {
    /// [`Config::fifo_threshold`].
    FifoThreshold,
    /// [`Config::window`].
    Window,
}

impl fmt::Display for InvalidConfig {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::FifoThreshold => write!(f, "`fifo_threshold` must be from 1 to {FIFO_DEPTH}"),
            Self::Window => write!(f, "`window` must have min <= max <= {MAX_READING}"),
        }
    }
}

impl core::error::Error for InvalidConfig {}

/// The registers whose settings can be out of range.
pub(crate) struct Limits {
    pub(crate) window: (WindowMaxX, WindowMaxY, WindowMinX, WindowMinY),
    pub(crate) threshold: FifoThreshold,
}

impl Config {
    /// The settings for the sensor of the panel `P`, with a typical calibration. If its file states
    /// none for either STMPE chip, the default's readings are spread over its glass.
    pub fn for_panel<P: Panel>() -> Self {
        Self {
            calibration: const {
                let stmpe811 = sensor::of::<P>(TouchChip::Stmpe811, sensor::SHIELD);
                sensor::calibration(sensor::of::<P>(TouchChip::Stmpe610, stmpe811), P::SIZE)
            },
            ..Self::default()
        }
    }

    /// The time from one sample to the next in microseconds, by the formula of datasheet 10.1.
    pub fn sample_period_us(&self) -> u32 {
        // Every code of these fields has an amount, and none is negative.
        let amount = |quantity: Option<i32>| quantity.map_or(1, i32::unsigned_abs).max(1);
        let timing = self.touch_config();
        let clocks =
            amount(timing.averaging_samples()) * amount(self.adc_control_1().conversion_clocks());
        let conversions = (clocks * 1000).div_ceil(amount(self.adc_control_2().clock_khz()));
        let axes = match self.acquisition {
            Acquisition::Xyz => 3,
            Acquisition::Xy => 2,
            _ => 1,
        };
        2 * amount(timing.detect_delay_us()) + axes * (amount(timing.settling_us()) + conversions)
    }

    pub(crate) fn has_position(&self) -> bool {
        matches!(self.acquisition, Acquisition::Xyz | Acquisition::Xy)
    }

    pub(crate) fn limits(&self) -> Result<Limits, InvalidConfig> {
        let Window { min, max } = self.window;
        let corners = || {
            Some((
                WindowMaxX::new().try_with_value(max.0).ok()?,
                WindowMaxY::new().try_with_value(max.1).ok()?,
                WindowMinX::new().try_with_value(min.0).ok()?,
                WindowMinY::new().try_with_value(min.1).ok()?,
            ))
        };
        Ok(Limits {
            window: corners()
                .filter(|_| min.0 <= max.0 && min.1 <= max.1)
                .ok_or(InvalidConfig::Window)?,
            threshold: FifoThreshold::new()
                .try_with_samples(self.fifo_threshold)
                .map_err(|_| InvalidConfig::FifoThreshold)?,
        })
    }

    pub(crate) fn touch_control(&self) -> TouchControl {
        zeroed::<TouchControl>()
            .with_acquisition(self.acquisition)
            .with_tracking(self.tracking)
            .with_enabled(self.touchscreen)
    }

    pub(crate) fn touch_config(&self) -> TouchConfig {
        TouchConfig::new()
            .with_averaging(self.averaging)
            .with_detect_delay(self.detect_delay)
            .with_settling(self.settling)
    }

    pub(crate) fn adc_control_1(&self) -> AdcControl1 {
        zeroed::<AdcControl1>()
            .with_sample_time(self.adc_sample_time)
            .with_resolution(self.adc_resolution)
            .with_reference(self.adc_reference)
    }

    pub(crate) fn adc_control_2(&self) -> AdcControl2 {
        AdcControl2::new().with_clock(self.adc_clock)
    }

    pub(crate) fn pressure_format(&self) -> PressureFormat {
        PressureFormat::new().with_range(self.pressure_range)
    }

    pub(crate) fn touch_drive(&self) -> TouchDrive {
        TouchDrive::new().with_current(self.drive_current)
    }

    pub(crate) fn interrupt_enable(&self) -> InterruptEnable {
        InterruptEnable::new()
            .with_touch(true)
            .with_fifo_threshold(self.fifo_interrupts)
            .with_fifo_overflow(self.fifo_interrupts)
    }

    pub(crate) fn interrupt_control(&self) -> InterruptControl {
        InterruptControl::new()
            .with_polarity(self.interrupt_polarity)
            .with_signal(InterruptSignal::Level)
            .with_enabled(true)
    }
}

/// A register with every bit clear, for those whose reset value sets reserved or status bits.
pub(crate) fn zeroed<R: ili9341_regs::ReadRegister>() -> R {
    R::decode(R::BLANK)
}
