//! Positions, forms, pages of commands and what a write sets off. Each spec names its source.

use embassy_futures::block_on;
use embedded_hal::i2c::I2c;
use ili9341_regs::device::{I2cDevice, SpiDevice, asynch};

use crate::{fake, frames::tape::Tape, sent};

pub(crate) mod ina226 {
    ili9341_macros::include_spec!("tests/device/specs/ina226.yaml");
}
pub(crate) mod ds3231 {
    ili9341_macros::include_spec!("tests/device/specs/ds3231.yaml");
}
mod bmi270 {
    ili9341_macros::include_spec!("tests/device/specs/bmi270.yaml");
}
pub(crate) mod st7701s {
    ili9341_macros::include_spec!("tests/device/specs/st7701s.yaml");
}

/// The datasheet's table 8-1 gives 4025h for this setting.
#[test]
fn fields_by_position_keep_the_other_bits_of_the_reset_number() {
    use ina226::*;
    let bus = Tape::answering("25 70");
    let mut chip = I2cDevice::new(Ina226, bus.clone(), 0x40);
    chip.write(Config::RESET).unwrap();
    chip.write(Config::RESET.with_bus_time::<0>().with_mode::<5>())
        .unwrap();
    let voltage = chip.read::<BusVoltage>().unwrap().voltage_in_mv();
    assert_eq!(bus.take(), "00 41 27 | 00 40 25 | 02 <2");
    assert_eq!(voltage.round(), 11_980);
}

#[test]
fn each_form_of_an_address_has_its_type() {
    use ds3231::*;
    let bus = Tape::answering("59 30 71");
    let mut chip = I2cDevice::new(Ds3231, bus.clone(), 0x68);
    chip.write(Hours24::new().with_hours::<23>()).unwrap();
    chip.write(Hours12::new().with_pm(true).with_hours::<11>())
        .unwrap();
    assert_eq!(chip.read::<Time>().unwrap().digits(), [0x59, 0x30, 0x71]);
    assert_eq!(bus.take(), "02 23 | 02 71 | 00 <3");
}

#[test]
fn the_fake_keeps_one_value_for_all_forms() {
    use ds3231::*;
    let fake = fake("ds3231");
    let mut chip = I2cDevice::new(Ds3231, fake.i2c(0x68), 0x68);
    chip.write(Hours12::new().with_pm(true).with_hours::<11>())
        .unwrap();
    assert_eq!(
        (fake.bytes("hours_24"), fake.get("hours_12", "hours")),
        (vec![0x71], 11)
    );
    fake.set("minutes", "minutes", 30);
    assert_eq!(fake.bytes("time"), [0x00, 0x30, 0x71]);
    fake.queue("time", &[0x01, 0x02, 0x03]);
    assert_eq!(chip.read::<Seconds>().unwrap().seconds(), 1);
    assert_eq!(chip.read::<Hours24>().unwrap().hours(), 3);
    fake.assert_no_errors();

    // Hour 13 after noon is wrong in either form, and `time` cannot be written.
    chip.write_at(0x02, &[0x73]).unwrap();
    assert!(!fake.errors().is_empty());
}

#[test]
fn a_read_clears_flags() {
    use bmi270::*;
    let bus = Tape::answering("40");
    let status = I2cDevice::new(Bmi270, bus.clone(), 0x68).read::<IntStatus0>();
    assert!(status.unwrap().any_motion());
    assert_eq!(bus.take(), "1C <1");

    let fake = fake("bmi270");
    let mut chip = I2cDevice::new(Bmi270, fake.i2c(0x68), 0x68);
    fake.set("int_status_0", "any_motion", 1);
    let reads = [(); 2].map(|()| u8::from(chip.read::<IntStatus0>().unwrap()));
    assert_eq!(reads, [0x40, 0x00]);
}

#[test]
fn after_a_declared_reset_the_device_waits_and_selects_its_page_again() {
    use bmi270::*;
    const WIRE: &str = "2F 01 | 3C 05 00 | 3C 05 00 | 7E B6 | 2000us | 2F 01 | 3C 05 00";
    let motion = AnyMotion1::new().with_duration::<5>();
    let reset = Cmd::new().with_command(CmdCommand::SoftReset);

    let bus = Tape::default();
    let mut chip = I2cDevice::new(Bmi270, bus.clone(), 0x68).with_delay(bus.clone());
    chip.write(motion).unwrap();
    chip.write(motion).unwrap();
    chip.write(reset).unwrap();
    chip.write(motion).unwrap();
    assert_eq!(bus.take(), WIRE);

    let mut chip = asynch::I2cDevice::new(Bmi270, bus.clone(), 0x68).with_delay(bus.clone());
    block_on(async {
        chip.write(motion).await.unwrap();
        chip.write(motion).await.unwrap();
        chip.write(reset).await.unwrap();
        chip.write(motion).await.unwrap();
    });
    assert_eq!(bus.take(), WIRE);
}

#[test]
fn the_fake_resets_on_that_value_alone() {
    use bmi270::*;
    let fake = fake("bmi270");
    let mut chip = I2cDevice::new(Bmi270, fake.i2c(0x68), 0x68).with_delay(fake.delay());
    chip.write(PwrCtrl::RESET.with_acc(true)).unwrap();
    chip.write(AnyMotion1::new()).unwrap();
    for (command, power, page) in [
        (CmdCommand::FifoFlush, 0x04, 1),
        (CmdCommand::SoftReset, 0, 0),
    ] {
        chip.write(Cmd::new().with_command(command)).unwrap();
        assert_eq!(
            (fake.bytes("pwr_ctrl"), fake.bytes("feat_page")),
            (vec![power], vec![page])
        );
    }
    fake.assert_no_errors();

    let mut hasty = fake.i2c(0x68);
    hasty.write(0x68, &[0x7E, 0xB6]).unwrap();
    let _ = hasty.write(0x68, &[0x7D, 0x04]);
    assert!(fake.errors()[0].contains("`cmd`"), "{:?}", fake.errors());
}

#[test]
fn a_hook_does_what_the_spec_cannot_say() {
    use bmi270::*;
    let fake = fake("bmi270");
    fake.on_write("pwr_ctrl", |chip| {
        let is_on = chip.get("pwr_ctrl", "acc");
        chip.set("int_status_0", "no_motion", is_on);
    });
    let mut chip = I2cDevice::new(Bmi270, fake.i2c(0x68), 0x68);
    for is_on in [false, true] {
        chip.write(PwrCtrl::RESET.with_acc(is_on)).unwrap();
        assert_eq!(chip.read::<IntStatus0>().unwrap().no_motion(), is_on);
    }
}

#[test]
fn a_command_is_sent_on_its_page() {
    use st7701s::*;
    const WIRE: &str = "FF 77 01 00 00 11 | B0 4D | 29 | B0 4D \
        | FF 77 01 00 00 10 | B0 01 01 01 01 01 01 01 01 01 01 01 01 01 01 01 01 \
        | FF 77 01 00 00 11 | B0 4D | 01 | FF 77 01 00 00 11 | B0 4D \
        | FF 77 01 00 00 00 | FF 77 01 00 00 11 | B0 4D";
    macro_rules! send_all {
        ($chip:ident $(. $wait:tt)?) => {
            $chip.send(Vop::RESET)$(.$wait)?.unwrap();
            $chip.send(DisplayOn)$(.$wait)?.unwrap();
            $chip.send(Vop::RESET)$(.$wait)?.unwrap();
            $chip.send(PositiveGamma::new().with_points([1; 16]))$(.$wait)?.unwrap();
            $chip.send(Vop::RESET)$(.$wait)?.unwrap();
            $chip.send(SoftReset)$(.$wait)?.unwrap();
            $chip.send(Vop::RESET)$(.$wait)?.unwrap();
            $chip.send(Bank::RESET)$(.$wait)?.unwrap();
            $chip.send(Vop::RESET)$(.$wait)?.unwrap();
        };
    }
    let bus = Tape::default();
    let mut chip = SpiDevice::new(St7701s, bus.clone());
    send_all!(chip);
    assert_eq!(bus.take(), WIRE);

    let mut chip = asynch::SpiDevice::new(St7701s, bus.clone());
    block_on(async {
        send_all!(chip.await);
    });
    assert_eq!(bus.take(), WIRE);

    let fake = fake("st7701s");
    let mut chip = SpiDevice::new(St7701s, fake.spi());
    send_all!(chip);
    assert_eq!(sent(&fake), WIRE);
    fake.assert_no_errors();
}

#[test]
fn the_fake_takes_an_opcode_by_its_page() {
    use embedded_hal::spi::SpiDevice;
    let fake = fake("st7701s");
    let mut spi = fake.spi();
    for bytes in [&[0xFF, 0x77, 0x01, 0x00, 0x00, 0x11][..], &[0xB0, 0x60]] {
        spi.write(bytes).unwrap();
    }
    assert_eq!(fake.get("vop", "amplitude"), 0x60);
    fake.assert_no_errors();

    // A reset selects no bank.
    spi.write(&[0x01]).unwrap();
    assert_eq!(fake.get("vop", "amplitude"), 0x4D);
    spi.write(&[0xB0, 0x60]).unwrap();
    assert_eq!(fake.errors().len(), 1);
}

#[test]
fn each_form_of_an_opcode_has_its_length() {
    use crate::frames::sx1262::*;
    // 50 kbit/s with a deviation of 25 kHz, by the formulas of the datasheet's 13.4.5.
    let gfsk = SetGfskModulation::new()
        .with_bit_time::<20_480>()
        .with_shape(0x09)
        .with_bandwidth(0x0B);
    let gfsk = gfsk.try_with_nearest_deviation_hz(25_000).unwrap();
    let lora = SetLoraModulation::new()
        .with_spreading(7)
        .with_bandwidth(4)
        .with_coding_rate(1);
    let frequency = SetRfFrequency::new().try_with_nearest_frequency_hz(868_100_000);
    let bus = Tape::default();
    let mut chip = SpiDevice::new(Sx1262, bus.clone());
    chip.send(gfsk).unwrap();
    chip.send(lora).unwrap();
    chip.send(frequency.unwrap()).unwrap();
    assert_eq!(
        bus.take(),
        "8B 00 50 00 09 0B 00 66 66 | 8B 07 04 01 00 | 86 36 41 99 9A"
    );
    for outside in [-1, 5_000_000_000] {
        assert!(
            SetRfFrequency::new()
                .try_with_nearest_frequency_hz(outside)
                .is_err()
        );
    }

    let fake = crate::fake("frames/sx1262");
    let mut chip = SpiDevice::new(Sx1262, fake.spi());
    chip.send(gfsk).unwrap();
    chip.send(lora).unwrap();
    let log = [
        "send set_gfsk_modulation: 8B 00 50 00 09 0B 00 66 66",
        "send set_lora_modulation: 8B 07 04 01 00",
    ];
    assert_eq!(fake.take_log(), log);
    assert_eq!(fake.get("set_gfsk_modulation", "bit_time"), 0x07_0401);
    fake.set("get_gfsk_packet_status", "mean_rssi", 90);
    assert_eq!(
        chip.query::<GetLoraPacketStatus>().unwrap().signal_rssi(),
        90
    );
    fake.assert_no_errors();
}
