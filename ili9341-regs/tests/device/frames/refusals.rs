//! The fake refuses what the chip would.

use embedded_hal::{delay::DelayNs, digital::OutputPin, i2c::I2c, spi::SpiDevice};
use ili9341_sim::touch::WireError::NoAcknowledge;

use super::{cc1101, mixed, mlx90614, scd41, sht40, ssd1680, tmc5160, w5500};

#[test]
fn a_wrong_or_missing_checksum() {
    let fake = scd41::fake();
    let mut i2c = fake.i2c(0x62);
    assert_eq!(
        i2c.write(0x62, &[0x24, 0x27, 0x07, 0x9E, 0x00]),
        Err(NoAcknowledge)
    );
    assert_eq!(
        i2c.write(0x62, &[0x24, 0x27, 0x07, 0x9E]),
        Err(NoAcknowledge)
    );
    assert_eq!(fake.get("set_sensor_altitude", "metres"), 0);
    let errors = [
        "`set_sensor_altitude` has the checksum 00, not 09",
        "`set_sensor_altitude` lacks its checksum",
    ];
    assert_eq!(fake.errors(), errors);

    let fake = mlx90614::fake();
    assert_eq!(
        fake.i2c(0x5B).write(0x5B, &[0x22, 0x07, 0xC8, 0x48]),
        Err(NoAcknowledge)
    );
    assert_eq!(fake.i2c(0x5A).write(0x5A, &[0xFF]), Err(NoAcknowledge));
    assert_eq!(
        (fake.get("pwm_control", "word"), fake.errors().len()),
        (0, 2)
    );
}

#[test]
fn an_early_read() {
    let fake = sht40::fake();
    let (mut i2c, mut reply) = (fake.i2c(0x44), [0; 6]);
    fake.set("measure", "temperature", 0xBEEF);
    assert_eq!(
        i2c.write_read(0x44, &[0xFD], &mut reply),
        Err(NoAcknowledge)
    );
    fake.delay().delay_us(8999);
    assert_eq!(i2c.read(0x44, &mut reply), Err(NoAcknowledge));
    fake.delay().delay_us(1);
    i2c.read(0x44, &mut reply).unwrap();
    assert_eq!(reply, [0xBE, 0xEF, 0x92, 0, 0, 0x81]);
    let errors = [
        "a read came 0ns after `measure`, which needs 9ms",
        "a read came 8.999ms after `measure`, which needs 9ms",
    ];
    assert_eq!(fake.errors(), errors);

    let (fake, mut frame) = (mixed::fake(), [0x80, 0, 0, 0]);
    fake.spi().transfer_in_place(&mut frame).unwrap();
    assert_eq!(frame[1..], [0xFF; 3]);
    assert_eq!(
        fake.errors(),
        ["a read came 0ns after `bank`, which needs 35µs"]
    );
}

#[test]
fn an_early_command_or_access() {
    let fake = scd41::fake();
    fake.i2c(0x62).write(0x62, &[0x3F, 0x86]).unwrap();
    fake.delay().delay_ms(499);
    assert_eq!(
        fake.i2c(0x62).write(0x62, &[0x36, 0x46]),
        Err(NoAcknowledge)
    );
    let error = "`reinit` came 499ms after `stop_periodic_measurement`, which needs 500ms";
    assert_eq!(fake.errors(), [error]);

    let fake = mlx90614::fake();
    let mut i2c = fake.i2c(0x5A);
    i2c.write(0x5A, &[0x22, 0x07, 0xC8, 0x48]).unwrap();
    assert_eq!(
        i2c.write_read(0x5A, &[0x07], &mut [0; 3]),
        Err(NoAcknowledge)
    );
    assert_eq!(
        fake.errors(),
        ["`object` came 0ns after `pwm_control`, which needs 5ms"]
    );
}

#[test]
fn the_waits_of_a_simple_frame_count_once_the_test_has_a_clock() {
    let fake = crate::fake("ms5611");
    let reset_twice = || (0..2).for_each(|_| fake.spi().write(&[0x1E]).unwrap());
    reset_twice();
    fake.assert_no_errors();
    fake.clock();
    reset_twice();
    assert_eq!(
        fake.errors(),
        ["`reset` came 0ns after `reset`, which needs 2.8ms"]
    );
}

#[test]
fn a_missing_flag_or_control_byte() {
    let fake = cc1101::fake();
    fake.spi().write(&[0x3F, 1]).unwrap();
    fake.assert_no_errors();
    fake.spi().write(&[0x3F, 2, 3, 4]).unwrap();
    fake.spi().write(&[0x04, 5, 6]).unwrap();
    assert_eq!(fake.take_stream("fifo"), [1, 2]);
    let errors = [
        "several bytes of `fifo` need the `stream_flag`",
        "without the `increment_flag`, the address stays at `sync`",
    ];
    assert_eq!(fake.errors(), errors);

    let fake = w5500::fake();
    fake.spi().write(&[0x00, 0x09, 0x07, 1]).unwrap();
    assert_eq!(
        fake.errors(),
        ["no command or address starts with 00 09 07 01"]
    );
}

#[test]
fn a_late_reply_is_that_of_the_transfer_before() {
    let fake = tmc5160::fake();
    fake.set("xactual", "position", 5);
    fake.set("vactual", "velocity", 6);
    let answers = [0x21, 0x22, 0x22].map(|address| {
        let mut frame = [address, 0, 0, 0, 0];
        fake.spi().transfer_in_place(&mut frame).unwrap();
        frame[4]
    });
    assert_eq!(answers, [0xFF, 5, 6]);
}

#[test]
fn a_parameter_with_the_pin_low() {
    let fake = ssd1680::fake();
    fake.spi().write(&[0x11, 0x03]).unwrap();
    fake.dc().set_high().unwrap();
    let errors = [
        "`data_entry_mode` takes 1 bytes, and got 0",
        "no command or address starts with 03",
    ];
    assert_eq!(fake.errors(), errors);
}
