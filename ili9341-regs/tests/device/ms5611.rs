//! Commands with replies. The bytes are from the datasheet's figures 2, 4 and 11 to 15.

use ili9341_regs::device::{CommandBus, Device, I2cDevice, SpiDevice};
use ili9341_sim::fake::Fake;

use crate::{fake, sent};

ili9341_macros::include_spec!("tests/device/specs/ms5611.yaml");

fn measure<B: CommandBus<Ms5611>>(
    fake: &Fake,
    mut chip: Device<Ms5611, B>,
) -> Result<(), B::Error> {
    fake.set("prom_read", "word", 23317);
    fake.set_bytes("adc_read", &[0x8A, 0xA2, 0x1A]);
    chip.send(Reset)?;
    assert_eq!(chip.send(PromRead::new().with_ad::<3>())?.word(), 23317);
    chip.send(ConvertD1::new().with_osr(Oversampling::X4096))?;
    assert_eq!(chip.query::<AdcRead>()?.value(), 9_085_466);
    chip.send(ConvertD2::new().with_osr(Oversampling::X512))?;

    assert_eq!(fake.get("prom_read", "ad"), 3);
    let log = [
        "send reset: 1E",
        "send prom_read: A6",
        "read prom_read: 5B 15",
        "send convert_d1: 48",
        "send adc_read: 00",
        "read adc_read: 8A A2 1A",
        "send convert_d2: 52",
    ];
    assert_eq!(fake.take_log(), log);
    fake.assert_no_errors();
    Ok(())
}

#[test]
fn on_spi_a_reply_is_in_its_commands_frame() {
    let fake = fake("ms5611");
    measure(&fake, SpiDevice::new(Ms5611, fake.spi())).unwrap();
    assert_eq!(sent(&fake), "1E | A6 00 00 | 48 | 00 00 00 00 | 52");
}

#[test]
fn on_i2c_a_reply_comes_after_a_stop() {
    let fake = fake("ms5611");
    measure(&fake, I2cDevice::new(Ms5611, fake.i2c(0x77), 0x77)).unwrap();
    assert_eq!(sent(&fake), "1E | A6 |  | 48 | 00 |  | 52");
}
