use ili9341_regs::{
    ability::data::{Change, ScanOption},
    mipi_dcs::PixelDepth,
};

use crate::{Polarity, plan::chip};

/// The signals of an MCU's own display controller, such as an STM32's LTDC, for
/// [`set_rgb_interface`](crate::Display::set_rgb_interface). Start from `default()`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct RgbInterface {
    /// Bits per pixel: 16, or by default 18.
    pub depth: PixelDepth,
    /// Whether a pixel takes three clocks on six lines, which not every chip can do.
    pub six_lines: bool,
    /// Whether pixels are stored in frame memory, as by default, or go straight to the glass.
    pub through_memory: bool,
    /// The level of DE during valid pixels, high by default; `None` if the porches alone mark them.
    pub data_enable: Option<Polarity>,
    /// The level of VSYNC's pulse, low by default.
    pub vsync: Polarity,
    /// The level of HSYNC's pulse, low by default.
    pub hsync: Polarity,
    /// Whether pixels are taken as the clock falls rather than rises.
    pub sample_on_falling_edge: bool,
    /// Blank lines after a frame. The porches default to 2, 2, 10 and 20, in this order.
    pub vertical_front_porch: u8,
    /// Blank lines before a frame.
    pub vertical_back_porch: u8,
    /// Blank clocks after a line.
    pub horizontal_front_porch: u8,
    /// Blank clocks before a line.
    pub horizontal_back_porch: u8,
}

impl Default for RgbInterface {
    fn default() -> Self {
        Self {
            depth: PixelDepth::Bits18,
            six_lines: false,
            through_memory: true,
            data_enable: Some(Polarity::ActiveHigh),
            vsync: Polarity::ActiveLow,
            hsync: Polarity::ActiveLow,
            sample_on_falling_edge: false,
            vertical_front_porch: 2,
            vertical_back_porch: 2,
            horizontal_front_porch: 10,
            horizontal_back_porch: 20,
        }
    }
}

impl RgbInterface {
    pub(crate) fn option(&self, option: ScanOption) -> u8 {
        match option {
            ScanOption::VsyncActiveHigh => (self.vsync == Polarity::ActiveHigh).into(),
            ScanOption::HsyncActiveHigh => (self.hsync == Polarity::ActiveHigh).into(),
            ScanOption::SampleOnFallingEdge => self.sample_on_falling_edge.into(),
            ScanOption::DataEnable => self.data_enable.is_some().into(),
            ScanOption::EnableActiveLow => (self.data_enable == Some(Polarity::ActiveLow)).into(),
            ScanOption::ThroughMemory => self.through_memory.into(),
            ScanOption::SixLines => self.six_lines.into(),
            ScanOption::VerticalFrontPorch => self.vertical_front_porch,
            ScanOption::VerticalBackPorch => self.vertical_back_porch,
            ScanOption::HorizontalFrontPorch => self.horizontal_front_porch,
            ScanOption::HorizontalBackPorch => self.horizontal_back_porch,
        }
    }

    /// Whether a chip with these `changes` can do all that is asked. A mode that it has no setting
    /// for must be at its default.
    pub(crate) fn suits(&self, changes: &[Change]) -> bool {
        use ScanOption::*;
        let modes = [
            VsyncActiveHigh,
            HsyncActiveHigh,
            SampleOnFallingEdge,
            DataEnable,
            EnableActiveLow,
            ThroughMemory,
            SixLines,
        ];
        let has =
            |mode| self.option(mode) == Self::default().option(mode) || chip::uses(changes, mode);
        modes.into_iter().all(has) && chip::fit(changes, &|option| self.option(option))
    }
}
