//! Chips whose frames combine the keys in other ways.

use embedded_hal::spi::SpiDevice as _;
use ili9341_regs::device::{I2cDevice, SpiDevice};

use super::{Tape, ad7124, ads1256, bq76920, drv8305, pmw3901};

/// The first checksum of a transaction covers the address, and each later one only its byte.
#[test]
fn bq76920_has_a_checksum_after_each_byte() {
    use bq76920::{Bq76920, CcConfig, Cell};
    let tape = Tape::default();
    let mut chip = I2cDevice::new(Bq76920, tape.clone(), 0x08);
    chip.write(CcConfig::new().with_config::<0x19>()).unwrap();
    tape.answer("1F 1F 10 70");
    assert_eq!(chip.read::<Cell>().unwrap().code(), 0x1F10);
    assert_eq!(tape.take(), "0B 19 7A | 0C | <4");

    let fake = bq76920::fake();
    fake.set("cell[4]", "code", 0x1800);
    let mut chip = I2cDevice::new(Bq76920, fake.i2c(0x08), 0x08);
    chip.write(CcConfig::new().with_config::<0x19>()).unwrap();
    assert_eq!(chip.read_burst::<[Cell; 5]>().unwrap()[4].code(), 0x1800);
    fake.assert_no_errors();
}

/// The AD7124's datasheet works out 86h as the checksum of 65 43 21.
#[test]
fn ad7124_has_a_checksum_over_address_and_data() {
    use ad7124::{Ad7124, Data, Offset, Reset};
    let tape = Tape::default();
    let mut chip = SpiDevice::new(Ad7124, tape.clone()).with_delay(tape.clone());
    chip.send(Reset::new()).unwrap();
    assert_eq!(tape.take(), "FF FF FF FF FF FF FF FF | 1000us");
    tape.answer("00 43 21 86");
    let mut bytes = [0; 2];
    chip.read_at(0x25, &mut bytes).unwrap();
    assert_eq!((bytes, &*tape.take()), ([0x43, 0x21], "65 00 00 00"));

    let fake = ad7124::fake();
    fake.set("data", "code", 0x12_3456);
    let mut chip = SpiDevice::new(Ad7124, fake.spi()).with_delay(fake.delay());
    chip.send(Reset::new()).unwrap();
    chip.write(Offset::RESET).unwrap();
    assert_eq!(chip.read::<Data>().unwrap().code(), 0x12_3456);
    fake.assert_no_errors();
}

#[test]
fn pmw3901_pauses_within_a_read_and_after_a_write() {
    use pmw3901::{DeltaX, MotionBurst, Pmw3901, PowerUpReset, Tuning};
    let tape = Tape::default();
    let mut chip = SpiDevice::new(Pmw3901, tape.clone()).with_delay(tape.clone());
    chip.write(PowerUpReset::new()).unwrap();
    chip.read::<DeltaX>().unwrap();
    assert_eq!(tape.take(), "BA 5A | 1000us | 03 35us 00 | 04 35us 00");
    chip.write(Tuning::new().with_v(0xB3)).unwrap();
    assert_eq!(tape.take(), "FF 05 | 45us | C1 B3 | 45us");

    let fake = pmw3901::fake();
    let mut chip = SpiDevice::new(Pmw3901, fake.spi()).with_delay(fake.delay());
    chip.write(Tuning::new().with_v(0xB3)).unwrap();
    chip.query::<MotionBurst>().unwrap();
    fake.assert_no_errors();
}

/// The ADS1256's datasheet reads MUX and ADCON with 11 01.
#[test]
fn ads1256_counts_its_bytes_in_the_header() {
    use ads1256::{Adcon, Ads1256, Mux};
    let tape = Tape::default();
    let mut chip = SpiDevice::new(Ads1256, tape.clone());
    chip.read_burst::<(Mux, Adcon)>().unwrap();
    chip.write(Mux::from_bytes([0x23])).unwrap();
    assert_eq!(tape.take(), "11 01 7us 00 00 | 51 00 23");
    chip.write_at(0, &[0; 17]).unwrap();
    assert_eq!(
        tape.take().split('|').count(),
        17,
        "four bits count 16 bytes"
    );

    let fake = ads1256::fake();
    let mut chip = SpiDevice::new(Ads1256, fake.spi());
    let both = (Mux::from_bytes([0x23]), Adcon::RESET);
    chip.write_burst(both).unwrap();
    assert_eq!(chip.read_burst(), Ok(both));
    fake.assert_no_errors();
    fake.spi().write(&[0x51, 0x00, 0x45, 0x20]).unwrap();
    assert_eq!(fake.errors(), ["`mux` has a header for 1 bytes, not 2"]);
}

/// A word is the read bit, four bits of address and eleven of data.
#[test]
fn drv8305_shares_one_word_between_address_and_data() {
    use drv8305::{Drv8305, HighSideDrive};
    let tape = Tape::default();
    let mut chip = SpiDevice::new(Drv8305, tape.clone());
    tape.answer("FB 44");
    chip.modify::<HighSideDrive>(|drive| drive.with_source::<9>())
        .unwrap();
    assert_eq!(tape.take(), "A8 00 | 2B 49");

    let fake = drv8305::fake();
    let mut chip = SpiDevice::new(Drv8305, fake.spi());
    chip.modify::<HighSideDrive>(|drive| drive.with_source::<9>())
        .unwrap();
    assert_eq!(
        chip.read::<HighSideDrive>().unwrap().to_bytes(),
        [0x03, 0x49]
    );
    fake.assert_no_errors();
}
