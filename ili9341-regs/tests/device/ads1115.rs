//! 16-bit registers with one address each. The bytes are from SBAS444D, 9.6 and 10.1.7.

use ili9341_regs::device::I2cDevice;

use crate::{fake, sent};

ili9341_macros::include_spec!("tests/device/specs/ads1115.yaml");

const ADDRESS: u8 = 0b100_1000;

#[test]
fn the_quickstart() {
    let fake = fake("ads1115");
    let mut chip = I2cDevice::new(Ads1115, fake.i2c(ADDRESS), ADDRESS);
    let config = chip.read::<Config>().unwrap();
    assert_eq!(config.to_bytes(), [0x85, 0x83]);
    assert_eq!(config.range(), ConfigRange::Mv2048);

    let continuous = config.modify().with_single_shot(false).with_os(true);
    chip.write(continuous).unwrap();
    fake.set_bytes("conversion", &[0xFF, 0xFF]);
    assert_eq!(chip.read::<Conversion>().unwrap().value(), -1);
    assert_eq!(sent(&fake), "01 | 01 84 83 | 00");

    // The chip keeps its pointer.
    let mut bytes = [0; 2];
    fake.set("conversion", "value", 0x1234);
    chip.receive(&mut bytes).unwrap();
    assert_eq!(bytes, [0x12, 0x34]);
    fake.assert_no_errors();
}

#[test]
fn a_burst_is_a_transaction_for_each_register() {
    let fake = fake("ads1115");
    let mut chip = I2cDevice::new(Ads1115, fake.i2c(ADDRESS), ADDRESS);
    let (low, high) = chip.read_burst::<(LoThresh, HiThresh)>().unwrap();
    assert_eq!((low.value(), high.value()), (-0x8000, 0x7FFF));
    chip.write_burst((low.with_value(0), high.with_value(-0x8000)))
        .unwrap();
    assert_eq!(sent(&fake), "02 | 03 | 02 00 00 | 03 80 00");
    fake.assert_no_errors();
}

#[test]
fn a_register_gives_its_queued_values_and_keeps_the_last() {
    let fake = fake("ads1115");
    let mut chip = I2cDevice::new(Ads1115, fake.i2c(ADDRESS), ADDRESS);
    fake.queue("config", &[0x05, 0x83, 0x85, 0x83]);
    let is_idle = [(); 3].map(|()| chip.read::<Config>().unwrap().os());
    assert_eq!(is_idle, [false, true, true]);
}
