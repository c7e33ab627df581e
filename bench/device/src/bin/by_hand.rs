//! Bus calls with literal bytes.
#![no_std]
#![no_main]

use bench_device::{Bus, Error, crc8};
use embedded_hal::{i2c::I2c, spi::SpiDevice};

struct OnI2c {
    bus: Bus,
    address: u8,
}

#[unsafe(no_mangle)]
fn i2c_read(chip: &mut OnI2c, (): ()) -> Result<u16, Error> {
    let mut bytes = [0; 2];
    chip.bus.write_read(chip.address, &[0x00], &mut bytes)?;
    Ok(u16::from_be_bytes(bytes))
}

#[unsafe(no_mangle)]
fn i2c_write(chip: &mut OnI2c, value: u8) -> Result<(), Error> {
    I2c::write(&mut chip.bus, chip.address, &[0x4A, value])
}

#[unsafe(no_mangle)]
fn i2c_modify(chip: &mut OnI2c, on: bool) -> Result<(), Error> {
    let mut byte = [0];
    chip.bus.write_read(chip.address, &[0x40], &mut byte)?;
    let frame = [0x40, byte[0] & 0xFE | u8::from(on)];
    I2c::write(&mut chip.bus, chip.address, &frame)
}

#[unsafe(no_mangle)]
fn spi_read(bus: &mut Bus, (): ()) -> Result<u8, Error> {
    let mut frame = [0xCA, 0];
    bus.transfer_in_place(&mut frame)?;
    Ok(frame[1])
}

#[unsafe(no_mangle)]
fn spi_write(bus: &mut Bus, value: u8) -> Result<(), Error> {
    SpiDevice::write(bus, &[0x4A, value])
}

#[unsafe(no_mangle)]
fn spi_modify(bus: &mut Bus, on: bool) -> Result<(), Error> {
    let mut frame = [0xC0, 0];
    bus.transfer_in_place(&mut frame)?;
    SpiDevice::write(bus, &[0x40, frame[1] & 0xFE | u8::from(on)])
}

#[unsafe(no_mangle)]
fn checked_read(chip: &mut OnI2c, (): ()) -> Result<Option<u16>, Error> {
    let mut bytes = [0; 3];
    chip.bus.write_read(chip.address, &[0xE3], &mut bytes)?;
    let [high, low, crc] = bytes;
    Ok((crc8(&[high, low]) == crc).then_some(u16::from_be_bytes([high, low])))
}

bench_device::program!(|bus| OnI2c { bus, address: 0x41 }, |bus| bus, |bus| OnI2c {
    bus,
    address: 0x40
});
