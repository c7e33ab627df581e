//! A pin that tells commands from data.

use embassy_futures::block_on;
use ili9341_regs::device::{DcDevice, I2cDevice, asynch};

use super::{Tape, ssd1306, ssd1680};

#[test]
fn the_opcode_is_sent_low_and_the_parameters_high() {
    use ssd1680::{DataEntryMode, ReadStatus, SoftwareReset, Ssd1680, WriteRam};
    let tape = Tape::default();
    let mut chip = DcDevice::new(Ssd1680, tape.clone(), tape.clone()).with_delay(tape.clone());
    chip.send(SoftwareReset).unwrap();
    chip.send(DataEntryMode::new().with_id::<3>()).unwrap();
    assert_eq!(tape.take(), "low | 12 | 10000us | low | 11 | high | 03");
    chip.send_and_write(WriteRam, &[0xFF, 0]).unwrap();
    tape.answer("01");
    assert_eq!(chip.query::<ReadStatus>().unwrap().chip_id(), 1);
    assert_eq!(
        tape.take(),
        "low | 24 | high | FF 00 | low | 2F | high | 00"
    );

    let fake = ssd1680::fake();
    fake.set("read_status", "chip_id", 1);
    let mut chip = asynch::DcDevice::new(Ssd1680, fake.spi(), fake.dc()).with_delay(fake.delay());
    block_on(async {
        chip.send(SoftwareReset).await.unwrap();
        chip.send(DataEntryMode::new().with_id::<3>())
            .await
            .unwrap();
        chip.send_and_write(WriteRam, &[1, 2]).await.unwrap();
        assert_eq!(chip.query::<ReadStatus>().await.unwrap().chip_id(), 1);
    });
    let log = [
        "send software_reset: 12",
        "send data_entry_mode: 11 03",
        "send write_ram: 24 01 02",
        "send read_status: 2F",
        "read read_status: 01",
    ];
    assert_eq!(fake.take_log(), log);
    assert_eq!(fake.take_stream("write_ram"), [1, 2]);
    fake.assert_no_errors();
}

/// The SSD1306's command table has D/C low for parameters too.
#[test]
fn only_streams_are_sent_high() {
    use ssd1306::{DisplayOn, Gddram, SetContrast, Ssd1306};
    let (tape, contrast) = (Tape::default(), SetContrast::new().with_level(0x7F));
    let mut chip = DcDevice::new(Ssd1306, tape.clone(), tape.clone());
    chip.send(contrast).unwrap();
    chip.write_stream::<Gddram>(&[1, 2]).unwrap();
    assert_eq!(tape.take(), "low | 81 7F | high | 01 02");
    let mut chip = I2cDevice::new(Ssd1306, tape.clone(), 0x3C);
    chip.send(contrast).unwrap();
    chip.write_stream::<Gddram>(&[1, 2]).unwrap();
    assert_eq!(tape.take(), "00 81 7F | 40 01 02");

    let fake = ssd1306::fake();
    let mut chip = DcDevice::new(Ssd1306, fake.spi(), fake.dc());
    chip.send(contrast).unwrap();
    chip.write_stream::<Gddram>(&[1, 2]).unwrap();
    chip.send(DisplayOn).unwrap();
    let log = [
        "send set_contrast: 81 7F",
        "write gddram: 01 02",
        "send display_on: AF",
    ];
    assert_eq!(fake.take_log(), log);
    fake.assert_no_errors();
}
