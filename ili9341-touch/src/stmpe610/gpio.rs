//! The six general-purpose pins and what each can be.

use crate::stmpe610::{
    Config,
    config::AdcReference,
    regs::{
        AdcCapture, AdcCaptureWrite, AdcInputData, AdcTouchscreenData, GpioClear, GpioDirection,
        GpioFallingEdge, GpioFunction, GpioInterruptEnable, GpioRisingEdge, GpioSet,
    },
};

/// A pin, numbered as in the datasheet.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Gpio {
    /// IN2, or the plus side of an external reference.
    Gpio2,
    /// IN3, or the minus side of an external reference.
    Gpio3,
    /// The touchscreen's X+.
    Gpio4,
    /// The touchscreen's Y+.
    Gpio5,
    /// The touchscreen's X-.
    Gpio6,
    /// The touchscreen's Y-.
    Gpio7,
}

impl Gpio {
    /// All six, in order.
    pub const ALL: [Self; 6] = [
        Self::Gpio2,
        Self::Gpio3,
        Self::Gpio4,
        Self::Gpio5,
        Self::Gpio6,
        Self::Gpio7,
    ];

    /// Its bit, which is the same in every GPIO register.
    pub(crate) fn mask(self) -> u8 {
        let none = GpioDirection::new();
        let [mask] = match self {
            Self::Gpio2 => none.with_gpio2(true),
            Self::Gpio3 => none.with_gpio3(true),
            Self::Gpio4 => none.with_gpio4(true),
            Self::Gpio5 => none.with_gpio5(true),
            Self::Gpio6 => none.with_gpio6(true),
            Self::Gpio7 => none.with_gpio7(true),
        }
        .to_bytes();
        mask
    }

    /// Whether `config` reserves the pin for the touchscreen or the ADC's reference.
    pub(crate) fn is_owned_by(self, config: &Config) -> bool {
        match self {
            Self::Gpio2 | Self::Gpio3 => config.adc_reference == AdcReference::External,
            _ => config.touchscreen,
        }
    }

    /// The write that starts its conversion, and the address of the result.
    pub(crate) fn adc_channel(self) -> (AdcCaptureWrite, u8) {
        let none = AdcCaptureWrite::new();
        match self {
            Self::Gpio2 => (none.with_ch1(true), AdcInputData::ADDRESSES[1]),
            Self::Gpio3 => (none.with_ch0(true), AdcInputData::ADDRESSES[0]),
            Self::Gpio4 => (none.with_ch4(true), AdcTouchscreenData::ADDRESSES[0]),
            Self::Gpio5 => (none.with_ch5(true), AdcTouchscreenData::ADDRESSES[1]),
            Self::Gpio6 => (none.with_ch6(true), AdcTouchscreenData::ADDRESSES[2]),
            Self::Gpio7 => (none.with_ch7(true), AdcTouchscreenData::ADDRESSES[3]),
        }
    }

    pub(crate) fn is_converted(self, capture: AdcCapture) -> bool {
        let ([wanted], [done]) = (self.adc_channel().0.to_bytes(), capture.to_bytes());
        wanted & done != 0
    }
}

/// What a pin is used for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum PinMode {
    /// Not a GPIO: free for the ADC or the touchscreen. Every pin starts in this mode.
    #[default]
    Analog,
    /// An input.
    Input,
    /// An input whose edges interrupt.
    Interrupt(Edge),
    /// An output that is low.
    OutputLow,
    /// An output that is high.
    OutputHigh,
}

impl PinMode {
    pub(crate) fn output(high: bool) -> Self {
        if high {
            Self::OutputHigh
        } else {
            Self::OutputLow
        }
    }

    pub(crate) fn is_output(self) -> bool {
        matches!(self, Self::OutputLow | Self::OutputHigh)
    }
}

/// The changes of level that interrupt.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Edge {
    /// Low to high.
    Rising,
    /// High to low.
    Falling,
    /// Either.
    Both,
}

/// Some of the six pins.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct PinSet(pub(crate) u8);

impl PinSet {
    /// Whether `pin` is one of them.
    pub fn contains(self, pin: Gpio) -> bool {
        self.0 & pin.mask() != 0
    }

    /// Whether there are none.
    pub fn is_empty(self) -> bool {
        self.0 == 0
    }

    /// The pins, in order.
    pub fn iter(self) -> impl Iterator<Item = Gpio> {
        Gpio::ALL.into_iter().filter(move |&pin| self.contains(pin))
    }
}

/// The mode of every pin: all that is needed to set the GPIO registers up again.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct PinModes([PinMode; Gpio::ALL.len()]);

impl PinModes {
    pub(crate) fn get(&self, pin: Gpio) -> PinMode {
        self.0[pin as usize]
    }

    pub(crate) fn with(mut self, pin: Gpio, mode: PinMode) -> Self {
        self.0[pin as usize] = mode;
        self
    }

    /// A pin in use that `config` would take away.
    pub(crate) fn conflict(&self, config: &Config) -> Option<Gpio> {
        let is_contested =
            |&pin: &Gpio| pin.is_owned_by(config) && self.get(pin) != PinMode::Analog;
        Gpio::ALL.into_iter().find(is_contested)
    }

    pub(crate) fn interrupting(&self) -> u8 {
        self.mask(|mode| matches!(mode, PinMode::Interrupt(_)))
    }

    /// The register writes, as address and value, ordered so that no output glitches.
    pub(crate) fn writes(&self) -> [(u8, u8); 7] {
        use {Edge::*, PinMode::*};
        let rising = self.mask(|mode| matches!(mode, Interrupt(Rising | Both)));
        let falling = self.mask(|mode| matches!(mode, Interrupt(Falling | Both)));
        [
            (GpioSet::ADDRESS, self.mask(|mode| mode == OutputHigh)),
            (GpioClear::ADDRESS, self.mask(|mode| mode == OutputLow)),
            (GpioDirection::ADDRESS, self.mask(PinMode::is_output)),
            (GpioFunction::ADDRESS, self.mask(|mode| mode != Analog)),
            (GpioRisingEdge::ADDRESS, rising),
            (GpioFallingEdge::ADDRESS, falling),
            (GpioInterruptEnable::ADDRESS, self.interrupting()),
        ]
    }

    fn mask(&self, wanted: fn(PinMode) -> bool) -> u8 {
        let pins = Gpio::ALL.into_iter().filter(|&pin| wanted(self.get(pin)));
        pins.fold(0, |mask, pin| mask | pin.mask())
    }
}
