//! Wide opcodes, checksums and waits.

use std::convert::Infallible;

use embassy_futures::block_on;
use ili9341_regs::{
    device::{CheckedError, CommandBus, Device, I2cDevice, SpiDevice, asynch},
    framing::Checked,
};

use super::{Tape, mixed, mixed_child, mlx90614, scd41, sht40};
use crate::sent;

fn scd41(tape: &Tape) -> I2cDevice<scd41::Scd41, Tape, Checked, Tape> {
    I2cDevice::new(scd41::Scd41, tape.clone(), 0x62).with_delay(tape.clone())
}

#[test]
fn a_wide_opcode_goes_high_byte_first() {
    let tape = Tape::default();
    scd41(&tape).send(scd41::StartPeriodicMeasurement).unwrap();
    assert_eq!(tape.take(), "21 B1");
    assert_eq!(scd41::StartPeriodicMeasurement::OPCODE, 0x21B1_u16);

    let mut chip = SpiDevice::new(mixed::Mixed, tape.clone());
    chip.send(mixed::Seal::new().with_key(7)).unwrap();
    chip.send(mixed::Select::new().with_channel::<0x1A5>())
        .unwrap();
    assert_eq!(tape.take(), "44 02 30 07 | 45 01 A5");
}

#[test]
fn a_write_of_no_bytes_sends_the_address() {
    let tape = Tape::default();
    let mut chip = I2cDevice::new(super::w5500::W5500, tape.clone(), 1);
    chip.write_at(0x21B1, &[]).unwrap();
    assert_eq!(tape.take(), "00 21 B1");
}

#[test]
fn a_bus_of_ones_own_gets_the_rest_of_an_opcode_as_parameters() {
    struct Uart(Vec<u8>);

    impl CommandBus<scd41::Scd41> for Uart {
        type Error = Infallible;

        fn send(&mut self, opcode: u8, parameters: &[u8], data: &[u8]) -> Result<(), Infallible> {
            self.0.extend([&[opcode], parameters, data].concat());
            Ok(())
        }

        fn query(&mut self, opcode: u8, parameters: &[u8], _: &mut [u8]) -> Result<(), Infallible> {
            self.send(opcode, parameters, &[])
        }
    }

    let tape = Tape::default();
    let mut chip = Device::with_bus(scd41::Scd41, Uart(Vec::new())).with_delay(tape.clone());
    let Ok(()) = chip.send(scd41::SetSensorAltitude::new().with_metres(1950));
    assert_eq!(chip.into_bus().0, [0x24, 0x27, 0x07, 0x9E]);
    assert_eq!(tape.take(), "1000us");
}

/// The examples of the SCD4x datasheet, sections 3.5 to 3.7 and 3.11.
#[test]
fn a_checksum_follows_each_word() {
    let tape = Tape::default();
    let mut chip = scd41(&tape);
    chip.send(scd41::SetSensorAltitude::new().with_metres(1950))
        .unwrap();
    assert_eq!(tape.take(), "24 27 07 9E 09 | 1000us");

    tape.answer("BE EF 92 BE EF 00");
    assert_eq!(
        chip.query::<scd41::GetSensorAltitude>().unwrap().metres(),
        0xBEEF
    );
    assert_eq!(
        chip.query::<scd41::GetSensorAltitude>(),
        Err(CheckedError::Checksum)
    );
    assert_eq!(tape.take(), "23 22 | 1000us | <3 | 23 22 | 1000us | <3");

    tape.answer("F8 96 31 9F 07 C2 3B BE 89");
    let serial = chip.query::<scd41::GetSerialNumber>().unwrap().serial();
    assert_eq!(serial, 273_325_796_834_238);
    assert_eq!(tape.take(), "36 82 | 1000us | <9");

    tape.answer("7F CE 7B");
    let recalibrate = scd41::PerformForcedRecalibration::new().with_target(480);
    assert_eq!(chip.send(recalibrate).unwrap().correction(), 0x7FCE);
    assert_eq!(tape.take(), "36 2F 01 E0 B4 | 400000us | <3");
}

#[test]
fn any_wrong_bit_of_a_reply_is_an_error() {
    let good = [0xF8, 0x96, 0x31, 0x9F, 0x07, 0xC2, 0x3B, 0xBE, 0x89_u8];
    for bit in 0..8 * good.len() {
        let (tape, mut bytes) = (Tape::default(), good);
        bytes[bit / 8] ^= 1 << (bit % 8);
        bytes
            .iter()
            .for_each(|byte| tape.answer(&format!("{byte:X}")));
        let result = scd41(&tape).query::<scd41::GetSerialNumber>();
        assert_eq!(result, Err(CheckedError::Checksum), "bit {bit}");
    }
}

/// The MLX90614 datasheet's examples of a read, a write and the sleep command, at address 5Ah.
#[test]
fn a_checksum_over_the_transaction_covers_the_i2c_address() {
    use mlx90614::{Mlx90614, Object, PwmControl, Sleep};
    let tape = Tape::default();
    let mut chip = asynch::I2cDevice::new(Mlx90614, tape.clone(), 0x5A).with_delay(tape.clone());
    tape.answer("D2 3A 30");
    assert_eq!(block_on(chip.read::<Object>()).unwrap().t(), 0x3AD2);
    block_on(chip.write(PwmControl::new().with_word(0xC807))).unwrap();
    block_on(chip.send(Sleep)).unwrap();
    assert_eq!(tape.take(), "07 <3 | 22 07 C8 48 | 5000us | FF E8");

    tape.answer("D2 3A 30");
    let other = I2cDevice::new(Mlx90614, tape, 0x5B).read::<Object>();
    assert_eq!(other, Err(CheckedError::Checksum));

    let fake = mlx90614::fake();
    let mut chip = I2cDevice::new(Mlx90614, fake.i2c(0x5A), 0x5A).with_delay(fake.delay());
    chip.modify::<PwmControl>(|old| old.with_word(0xC807))
        .unwrap();
    assert_eq!(chip.read::<PwmControl>().unwrap().word(), 0xC807);
    chip.send(Sleep).unwrap();
    fake.assert_no_errors();
}

#[test]
fn a_reply_comes_after_a_stop_and_a_pause() {
    use sht40::{Measure, Sht40, SoftReset};
    let tape = Tape::default();
    let mut chip = asynch::I2cDevice::new(Sht40, tape.clone(), 0x44).with_delay(tape.clone());
    tape.answer("BE EF 92 00 00 81");
    assert_eq!(
        block_on(chip.query::<Measure>()).unwrap().temperature(),
        0xBEEF
    );
    assert_eq!(tape.take(), "FD | 9000us | <6");

    let mut chip = I2cDevice::new(Sht40, tape.clone(), 0x44);
    assert_eq!(chip.start(SoftReset).unwrap().wait_us(), 1000);
    let pending = chip.start_query::<Measure>().unwrap();
    assert_eq!((pending.wait_us(), &*tape.take()), (9000, "94 | FD"));
    tape.answer("00 00 81 BE EF 92");
    assert_eq!(chip.finish(pending).unwrap().humidity(), 0xBEEF);
    assert_eq!(tape.take(), "<6");
}

/// The checksums are the catalogued ones of "123456789": 29B1h for CRC-16/IBM-3740 on I2C, and
/// 4B37h for CRC-16/MODBUS on SPI.
#[test]
fn checksums_and_waits_go_with_pages_bursts_and_streams() {
    use mixed::{Dump, Fifo, High, Low, Mixed};
    const DIGITS: &str = "31 32 33 34 35 36 37 38 39";
    let burst = (Low::from_bytes(*b"1234"), High::from_bytes(*b"56789"));
    let tape = Tape::default();
    let mut i2c = I2cDevice::new(Mixed, tape.clone(), 1).with_delay(tape.clone());
    i2c.write_burst(burst).unwrap();
    assert_eq!(tape.take(), format!("00 01 F1 D1 | 10 {DIGITS} 29 B1"));
    tape.answer(&format!("{DIGITS} 29 B1"));
    assert_eq!(i2c.read_burst::<(Low, High)>(), Ok(burst));
    assert_eq!(tape.take(), "10 | 250us | <11");

    let mut spi = SpiDevice::new(Mixed, tape.clone());
    spi.write_stream::<Fifo>(b"123456789").unwrap();
    assert_eq!(tape.take(), format!("20 {DIGITS} 37 4B"));
    let mut bytes = [0; 9];
    tape.answer(&format!("00 {DIGITS} 37 4B"));
    spi.read_stream::<Fifo>(&mut bytes).unwrap();
    assert_eq!(&bytes, b"123456789");
    assert_eq!(tape.take(), format!("A0 35us{}", " 00".repeat(11)));

    tape.answer(&format!("00 {DIGITS} 37 4B"));
    assert_eq!(
        spi.send_and_read(Dump, &mut bytes[..8]).unwrap().count(),
        b'1'
    );
    assert_eq!(&bytes[..8], b"23456789");
    tape.take();
    assert_eq!(
        spi.write_stream::<Fifo>(&[0; 200]),
        Err(CheckedError::TooLong)
    );
    assert_eq!(
        spi.read_stream::<Fifo>(&mut [0; 200]),
        Err(CheckedError::TooLong)
    );
    assert_eq!(tape.take(), "");
}

#[test]
fn the_fake_follows_checksums_of_any_length() {
    use mixed::{Dump, Fifo, High, Low, Mixed};
    let fake = mixed::fake();
    let mut i2c = I2cDevice::new(Mixed, fake.i2c(1), 1).with_delay(fake.delay());
    let mut spi = asynch::SpiDevice::new(Mixed, fake.spi());
    let burst = (Low::from_bytes(*b"1234"), High::from_bytes(*b"56789"));
    i2c.write_burst(burst).unwrap();
    assert_eq!(block_on(spi.read_burst()), Ok(burst));
    assert_eq!(i2c.read(), Ok(burst.0));
    for len in 1..=93 {
        let (data, mut read) = (Vec::from_iter(0..len), vec![0; len.into()]);
        fake.queue("fifo", &data);
        i2c.read_stream::<Fifo>(&mut read).unwrap();
        block_on(spi.write_stream::<Fifo>(&read)).unwrap();
        assert_eq!(fake.take_stream("fifo"), data);

        fake.set("dump", "count", len.into());
        fake.queue("dump", &data);
        read.fill(0xEE);
        assert_eq!(i2c.send_and_read(Dump, &mut read).unwrap().count(), len);
        assert_eq!(read, data);
    }
    block_on(spi.send(mixed::Select::new().with_channel::<300>())).unwrap();
    assert_eq!(fake.get("select", "channel"), 300);
    fake.corrupt_next_checksum();
    assert_eq!(i2c.read::<Low>(), Err(CheckedError::Checksum));
    fake.assert_no_errors();
}

#[test]
fn a_child_changes_or_drops_its_parents_checksum() {
    use mixed_child::{Bank, MixedChild};
    let (tape, fake) = (Tape::default(), mixed_child::fake());
    let mut i2c = I2cDevice::new(MixedChild, tape.clone(), 1);
    tape.answer("01 07");
    i2c.modify::<Bank>(|bank| bank.with_number(bank.number() + 1))
        .unwrap();
    assert_eq!(tape.take(), "00 <2 | 00 02");

    let mut spi: SpiDevice<MixedChild, _> = SpiDevice::new(MixedChild, fake.spi());
    spi.write(Bank::new().with_number(1)).unwrap();
    let bank: Bank = I2cDevice::new(MixedChild, fake.i2c(1), 1).read().unwrap();
    assert_eq!((bank.number(), &*sent(&fake)), (1, "00 01 | 00"));
    fake.assert_no_errors();
}
