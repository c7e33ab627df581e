//! Decimal digits, scales, named codes and conversions. Each spec names its source.

use ili9341_regs::{Fraction, Reserved, device::I2cDevice};

use crate::frames::tape::Tape;

mod axp2101 {
    ili9341_macros::include_spec!("tests/device/specs/axp2101.yaml");
}
use crate::structure::{ds3231, ina226, st7701s};

#[test]
fn bcd_travels_as_digits() {
    use ds3231::*;
    let bus = Tape::answering("47 1A");
    let mut chip = I2cDevice::new(Ds3231, bus.clone(), 0x68);
    let minutes = Minutes::new().try_with_minutes(30).unwrap();
    chip.write_burst((Seconds::new().with_seconds::<59>(), minutes))
        .unwrap();
    let (seconds, garbled) = chip.read_burst::<(Seconds, Minutes)>().unwrap();
    assert_eq!(bus.take(), "00 59 30 | 00 <2");
    assert_eq!((seconds.seconds(), garbled.minutes()), (47, u8::MAX));
    assert_eq!(minutes.try_with_minutes(60).unwrap_err().value(), 60);
}

#[test]
fn a_scale_in_pieces_changes_its_step() {
    use axp2101::*;
    let bus = Tape::default();
    let mut chip = I2cDevice::new(Axp2101, bus.clone(), 0x34);
    for millivolts in [500, 1200, 1220, 1540] {
        let setting = Dcdc2::new().try_with_voltage_mv(millivolts).unwrap();
        assert_eq!(setting.voltage_mv(), Some(millivolts));
        chip.write(setting).unwrap();
    }
    assert_eq!(bus.take(), "83 00 | 83 46 | 83 47 | 83 57");
    assert!(Dcdc2::new().try_with_voltage_mv(1210).is_err());
    assert_eq!(Dcdc2::from(0x58).voltage_mv(), None);

    let nearest = |millivolts| {
        Dcdc2::new()
            .try_with_nearest_voltage_mv(millivolts)
            .map(u8::from)
            .ok()
    };
    let codes = [499, 504, 1209, 1210, 1231, 1541].map(nearest);
    assert_eq!(
        codes,
        [None, Some(0), Some(0x46), Some(0x47), Some(0x48), None]
    );
}

#[test]
fn the_nearest_code_takes_a_fraction_too() {
    use st7701s::Vop;
    // Code 4Dh is 4500 mV, and the next 4512.5 mV.
    let nearest = |hundredths| {
        let amount = Fraction::new(hundredths, 100);
        Vop::RESET
            .try_with_nearest_amplitude_mv_fraction(amount)
            .unwrap()
            .amplitude()
    };
    assert_eq!([450_624, 450_625].map(nearest), [0x4D, 0x4E]);
}

#[test]
fn a_number_has_names_for_a_few_codes() {
    use ds3231::*;
    let bus = Tape::answering("80");
    let mut chip = I2cDevice::new(Ds3231, bus.clone(), 0x68);
    chip.write(Aging::new().with_offset(Aging::OFFSET_FASTEST))
        .unwrap();
    chip.write(Aging::new().with_offset(-3)).unwrap();
    assert!(matches!(
        chip.read::<Aging>().unwrap().offset(),
        Aging::OFFSET_FASTEST
    ));
    assert_eq!(bus.take(), "10 80 | 10 FD | 10 <1");
}

#[test]
fn types_convert_to_and_from_their_bytes_and_codes() {
    use ina226::*;
    assert_eq!(<[u8; 2]>::from(Config::RESET), [0x41, 0x27]);
    assert_eq!(u16::from(Config::RESET), 0x4127);
    assert_eq!(
        [Config::from([0x41, 0x27]), Config::from(0x4127)],
        [Config::RESET; 2]
    );
    assert_eq!(
        Config::try_from(&[0x41, 0x27][..]).ok(),
        Some(Config::RESET)
    );
    assert!(Config::try_from(&[0x41][..]).is_err());
    assert_eq!(u8::from(ConfigAverages::Sixteen), 2);
    assert_eq!(ConfigAverages::try_from(1), Ok(ConfigAverages::Four));
    assert_eq!(ConfigAverages::try_from(7), Err(Reserved(7)));
}
