//! device-driver, on interfaces that are written to cost it as little as they can.
#![no_std]
#![no_main]

use bench_device::{Bus, Error, crc8};
use device_driver::{FieldsetMetadata, RegisterInterface, RegisterInterfaceBase};
use embedded_hal::{i2c::I2c, spi::SpiDevice};

device_driver::compile!(
    unstable_ddsl: "
        device Chip {
            default-byte-order: BE,
            register-address-type: u8,
            default-access: RW,
            register ChipId {
                address: 0x00,
                fields: fieldset ChipIdFields { size-bytes: 2, field id 15:0 -> uint, }
            },
            register TouchControl {
                address: 0x40,
                fields: fieldset TouchControlFields { size-bytes: 1, field enabled 0 -> bool, }
            },
            register FifoThreshold {
                address: 0x4A,
                fields: fieldset FifoThresholdFields { size-bytes: 1, field samples 7:0 -> uint, }
            },
            register Temperature {
                address: 0xE3,
                fields: fieldset TemperatureFields { size-bytes: 2, field code 15:0 -> uint, }
            },
        }
    "
);

struct OnI2c {
    bus: Bus,
    address: u8,
}

impl RegisterInterfaceBase for OnI2c {
    type Error = Error;
    type AddressType = u8;
}

// Every register that is written here, or read on SPI, has one byte.
impl RegisterInterface for OnI2c {
    #[inline(always)]
    fn write_register(&mut self, at: u8, data: &mut [u8], _: &FieldsetMetadata) -> Outcome {
        I2c::write(&mut self.bus, self.address, &[at, data[0]])
    }

    #[inline(always)]
    fn read_register(&mut self, at: u8, data: &mut [u8], _: &FieldsetMetadata) -> Outcome {
        self.bus.write_read(self.address, &[at], data)
    }
}

struct OnSpi(Bus);

impl RegisterInterfaceBase for OnSpi {
    type Error = Error;
    type AddressType = u8;
}

impl RegisterInterface for OnSpi {
    #[inline(always)]
    fn write_register(&mut self, at: u8, data: &mut [u8], _: &FieldsetMetadata) -> Outcome {
        SpiDevice::write(&mut self.0, &[at, data[0]])
    }

    #[inline(always)]
    fn read_register(&mut self, at: u8, data: &mut [u8], _: &FieldsetMetadata) -> Outcome {
        let mut frame = [at | 0x80, 0];
        self.0.transfer_in_place(&mut frame)?;
        data[0] = frame[1];
        Ok(())
    }
}

struct WithCrc(OnI2c);

impl RegisterInterfaceBase for WithCrc {
    /// `None` for a wrong CRC.
    type Error = Option<Error>;
    type AddressType = u8;
}

impl RegisterInterface for WithCrc {
    fn write_register(
        &mut self,
        at: u8,
        data: &mut [u8],
        about: &FieldsetMetadata,
    ) -> Result<(), Option<Error>> {
        Ok(self.0.write_register(at, data, about)?)
    }

    #[inline(always)]
    fn read_register(
        &mut self,
        at: u8,
        data: &mut [u8],
        about: &FieldsetMetadata,
    ) -> Result<(), Option<Error>> {
        let mut bytes = [0; 3];
        self.0.read_register(at, &mut bytes, about)?;
        (data[0], data[1]) = (bytes[0], bytes[1]);
        if crc8(data) == bytes[2] {
            Ok(())
        } else {
            Err(None)
        }
    }
}

type Outcome<T = ()> = Result<T, Error>;

#[unsafe(no_mangle)]
fn i2c_read(chip: &mut Chip<OnI2c>, (): ()) -> Outcome<u16> {
    Ok(chip.chip_id().read()?.id())
}

#[unsafe(no_mangle)]
fn i2c_write(chip: &mut Chip<OnI2c>, value: u8) -> Outcome {
    chip.fifo_threshold().write(|it| it.set_samples(value))
}

#[unsafe(no_mangle)]
fn i2c_modify(chip: &mut Chip<OnI2c>, on: bool) -> Outcome {
    chip.touch_control().modify(|it| it.set_enabled(on))
}

#[unsafe(no_mangle)]
fn spi_read(chip: &mut Chip<OnSpi>, (): ()) -> Outcome<u8> {
    Ok(chip.fifo_threshold().read()?.samples())
}

#[unsafe(no_mangle)]
fn spi_write(chip: &mut Chip<OnSpi>, value: u8) -> Outcome {
    chip.fifo_threshold().write(|it| it.set_samples(value))
}

#[unsafe(no_mangle)]
fn spi_modify(chip: &mut Chip<OnSpi>, on: bool) -> Outcome {
    chip.touch_control().modify(|it| it.set_enabled(on))
}

#[unsafe(no_mangle)]
fn checked_read(chip: &mut Chip<WithCrc>, (): ()) -> Outcome<Option<u16>> {
    match chip.temperature().read() {
        Ok(reply) => Ok(Some(reply.code())),
        Err(error) => error.map_or(Ok(None), Err),
    }
}

bench_device::program!(
    |bus| Chip::new(OnI2c { bus, address: 0x41 }),
    |bus| Chip::new(OnSpi(bus)),
    |bus| Chip::new(WithCrc(OnI2c { bus, address: 0x40 }))
);
