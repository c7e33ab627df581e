//! The fake's access rules, and what it says of a driver or a test that is wrong.

use embedded_hal::{i2c::I2c, spi::SpiDevice};
use ili9341_sim::{fake::Fake, touch::WireError};

use crate::fake;

#[test]
fn each_kind_of_access() {
    let fake = fake("flagged");
    let mut i2c = fake.i2c(1);
    let mut status_after = |value| {
        fake.set_bytes("status", &[0b0110]);
        i2c.write(1, &[0x27, value]).unwrap();
        fake.bytes("status")[0]
    };
    assert_eq!(status_after(0b1101), 0b0111, "a trigger is not stored");
    assert_eq!(status_after(0b0110), 0b0100, "a 1 clears READY");
    assert_eq!(status_after(0b0000), 0b0010, "a 0 clears LOST");

    let mut frame = [0xB0, 0, 0];
    fake.set("receive", "v", 5);
    fake.spi().write(&[0x30, 6]).unwrap();
    fake.spi().transfer_in_place(&mut frame).unwrap();
    assert_eq!((frame[2], fake.get("transmit", "v")), (5, 6));
    fake.assert_no_errors();

    fake.power_cycle();
    assert_eq!(
        (fake.bytes("gain")[0], fake.bytes("transmit")[0]),
        (0x41, 0)
    );
}

#[test]
fn without_its_flag_the_address_stays() {
    let fake = fake("flagged");
    fake.set_bytes("out_x", &[1, 2]);
    let mut frame = [0xA8, 0, 0, 0];
    fake.spi().transfer_in_place(&mut frame).unwrap();
    assert_eq!(frame[2..], [1, 1]);
}

#[test]
fn traffic_against_the_spec_is_an_error() {
    for (chip, frame, error) in [
        (
            "flagged",
            &[0x28, 1][..],
            "a write to the read-only `out_x`",
        ),
        ("flagged", &[0xB1, 0, 0], "a read of the write-only `key`"),
        (
            "flagged",
            &[0x01, 1],
            "a write at 01h, where no register is",
        ),
        (
            "flagged",
            &[0x81, 0, 0],
            "a read at 01h, where no register is",
        ),
        (
            "flagged",
            &[0x20, 0x4A],
            "10 is not a legal `level` of `gain`",
        ),
        (
            "flagged",
            &[0x20, 0x01],
            "byte 0 of `gain` has the wrong fixed bits 40h",
        ),
        ("ms5611", &[0x77], "no command or address starts with 77"),
        ("ms5611", &[0x1E, 0], "`reset` takes 0 bytes, and got 1"),
        (
            "ms5611",
            &[0xA0, 0, 0, 0],
            "the reply of `prom_read` has only 2 bytes",
        ),
    ] {
        let fake = fake(chip);
        fake.spi().write(frame).unwrap();
        assert_eq!(fake.errors(), [error]);
    }
    let fake = fake("ads1115");
    fake.i2c(1).write_read(1, &[2], &mut [0; 4]).unwrap();
    assert_eq!(fake.errors(), ["`lo_thresh` has only 2 bytes"]);
    assert_eq!(fake.i2c(1).write(2, &[0]), Err(WireError::NoAcknowledge));
}

#[test]
#[should_panic = "`gain` has no field `levle`; it has: level"]
fn an_unknown_field_panics() {
    fake("flagged").set("gain", "levle", 1);
}

#[test]
#[should_panic = "16 does not fit `level` of `gain`"]
fn a_value_that_does_not_fit_panics() {
    fake("flagged").set("gain", "level", 16);
}

#[test]
fn a_panel_is_no_fake() {
    let error = Fake::new("mi0283qt").unwrap_err().to_string();
    assert_eq!(error, "`mi0283qt` is a panel; a fake needs a chip");
}
