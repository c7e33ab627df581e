//! Each driver, set up as its own documentation says.

use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use ili9341::{ColorOn, Panel, bus::link::Serial};

use crate::hal::{Delay, Pin, Spi};

/// What a driver that takes a buffer gets.
pub type Buffer = [u8; 512];

pub type Ours<'a, P> = ili9341::Display<'a, P, ili9341::bus::FourWire<Spi, Pin>, Pin>;

#[inline(always)]
pub fn ours<P: Panel>(panel: P, buffer: &mut Buffer) -> Option<Ours<'_, P>>
where
    Rgb565: ColorOn<P::Chip, Serial>,
{
    let bus = ili9341::bus::Spi::new(Spi, Pin, buffer);
    let builder = ili9341::Builder::new(panel, bus).reset_pin(Pin);
    builder.init(&mut Delay).ok()
}

#[inline(always)]
pub fn mipidsi<M: mipidsi::models::Model>(
    model: M,
    buffer: &mut Buffer,
) -> Option<impl DrawTarget<Color = M::ColorFormat>>
where
    M::ColorFormat: mipidsi::interface::InterfacePixelFormat<u8>,
{
    let interface = mipidsi::interface::SpiInterface::new(Spi, Pin, buffer);
    let builder = mipidsi::Builder::new(model, interface).reset_pin(Pin);
    builder.init(&mut Delay).ok()
}

#[inline(always)]
pub fn published() -> Option<impl DrawTarget<Color = Rgb565>> {
    use ili9341_published::{DisplaySize240x320, Ili9341, Orientation};
    let interface = display_interface_spi::SPIInterface::new(Spi, Pin);
    let portrait = Orientation::Portrait;
    Ili9341::new(interface, Pin, &mut Delay, portrait, DisplaySize240x320).ok()
}
