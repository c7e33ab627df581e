//! The device layer.
#![no_std]
#![no_main]

use bench_device::{Bus, Error};
use ili9341_regs::{
    device::{CheckedError, I2cDevice, SpiDevice},
    framing::Checked,
    stmpe610::{ChipId, FifoThreshold, Stmpe610, TouchControl},
};

ili9341_macros::include_spec!("si7021.yaml");

#[unsafe(no_mangle)]
fn i2c_read(chip: &mut I2cDevice<Stmpe610, Bus>, (): ()) -> Result<u16, Error> {
    Ok(chip.read::<ChipId>()?.id())
}

#[unsafe(no_mangle)]
fn i2c_write(chip: &mut I2cDevice<Stmpe610, Bus>, value: u8) -> Result<(), Error> {
    chip.write(FifoThreshold::from_bytes([value]))
}

#[unsafe(no_mangle)]
fn i2c_modify(chip: &mut I2cDevice<Stmpe610, Bus>, on: bool) -> Result<(), Error> {
    chip.modify::<TouchControl>(|control| control.with_enabled(on))
}

#[unsafe(no_mangle)]
fn spi_read(chip: &mut SpiDevice<Stmpe610, Bus>, (): ()) -> Result<u8, Error> {
    Ok(chip.read::<FifoThreshold>()?.to_bytes()[0])
}

#[unsafe(no_mangle)]
fn spi_write(chip: &mut SpiDevice<Stmpe610, Bus>, value: u8) -> Result<(), Error> {
    chip.write(FifoThreshold::from_bytes([value]))
}

#[unsafe(no_mangle)]
fn spi_modify(chip: &mut SpiDevice<Stmpe610, Bus>, on: bool) -> Result<(), Error> {
    chip.modify::<TouchControl>(|control| control.with_enabled(on))
}

#[unsafe(no_mangle)]
fn checked_read(chip: &mut I2cDevice<Si7021, Bus, Checked>, (): ()) -> Result<Option<u16>, Error> {
    match chip.query::<MeasureTemperature>() {
        Ok(reply) => Ok(Some(reply.code())),
        Err(CheckedError::Bus(error)) => Err(error),
        Err(_) => Ok(None),
    }
}

bench_device::program!(
    |bus| I2cDevice::new(Stmpe610, bus, 0x41),
    |bus| SpiDevice::new(Stmpe610, bus),
    |bus| I2cDevice::new(Si7021, bus, 0x40)
);
