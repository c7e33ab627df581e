//! The same operations through a published driver and through ours, each against our fake.

use embedded_hal::delay::DelayNs;
use ili9341_regs::device::{I2cDevice, SpiDevice};
use ili9341_sim::fake::Fake;

use super::{Tape, scd41, sx1262};
use crate::sent;

fn measuring_scd41() -> Fake {
    let fake = scd41::fake();
    fake.set_bytes("read_measurement", &[0x01, 0xF4, 0x66, 0x67, 0x5E, 0xB9]);
    fake.set("get_serial_number", "serial", 0xF896_9F07_3BBE);
    fake.set("perform_forced_recalibration", "correction", 0x8032);
    fake.set("get_data_ready_status", "ready", 6);
    fake
}

#[test]
fn scd41_as_the_crate_scd4x() {
    use scd41::*;
    let (for_them, for_us) = (measuring_scd41(), measuring_scd41());
    let mut theirs = scd4x::Scd4x::new(for_them.i2c(0x62), for_them.delay());
    let mut ours = I2cDevice::new(Scd41, for_us.i2c(0x62), I2C_ADDRESS).with_delay(for_us.delay());

    theirs.stop_periodic_measurement().unwrap();
    ours.send(StopPeriodicMeasurement).unwrap();
    assert_eq!(theirs.serial_number().unwrap(), 0xF896_9F07_3BBE);
    assert_eq!(
        ours.query::<GetSerialNumber>().unwrap().serial(),
        0xF896_9F07_3BBE
    );
    theirs.set_altitude(1950).unwrap();
    ours.send(SetSensorAltitude::new().with_metres(1950))
        .unwrap();
    theirs.set_automatic_self_calibration(true).unwrap();
    ours.send(SetSelfCalibration::new().with_enabled(true))
        .unwrap();
    assert_eq!(theirs.forced_recalibration(480).unwrap(), 50);
    let recalibrate = PerformForcedRecalibration::new().with_target(480);
    assert_eq!(ours.send(recalibrate).unwrap().correction(), 0x8032);
    theirs.start_periodic_measurement().unwrap();
    ours.send(StartPeriodicMeasurement).unwrap();
    ours.delay_mut().delay_ms(5000);
    assert!(theirs.data_ready_status().unwrap());
    assert_eq!(ours.query::<GetDataReadyStatus>().unwrap().ready(), 6);
    assert_eq!(theirs.measurement().unwrap().co2, 500);
    assert_eq!(ours.query::<ReadMeasurement>().unwrap().co2(), 500);

    assert_eq!(for_us.take_log(), for_them.take_log());
    assert_eq!(sent(&for_us), sent(&for_them));
    for_them.assert_no_errors();
    for_us.assert_no_errors();

    for_them.corrupt_next_checksum();
    assert!(matches!(theirs.measurement(), Err(scd4x::Error::Crc)));
}

fn receiving_sx1262() -> Fake {
    let fake = sx1262::fake();
    fake.set("get_irq_status", "irq", 0x0002);
    fake.set_bytes("get_rx_buffer_status", &[0x54, 4, 0x80]);
    fake.queue("read_buffer", b"pong");
    fake
}

#[test]
fn sx1262_as_the_crate_sx126x() {
    use sx126x::op::{self, IrqMask, IrqMaskBit, RxTxTimeout, StandbyConfig};
    use sx1262::*;
    let (for_them, for_us) = (receiving_sx1262(), receiving_sx1262());
    let pin = Tape::default;
    let mut theirs = sx126x::SX126x::new(for_them.spi(), (pin(), pin(), pin(), pin()));
    let mut ours = SpiDevice::new(Sx1262, for_us.spi());

    theirs.set_standby(StandbyConfig::StbyRc).unwrap();
    ours.send(SetStandby::new()).unwrap();
    theirs.set_packet_type(op::PacketType::LoRa).unwrap();
    ours.send(SetPacketType::new().with_kind(PacketType::Lora))
        .unwrap();
    theirs.set_rf_frequency(0x3641_999A).unwrap();
    let frequency = SetRfFrequency::new().try_with_nearest_frequency_hz(868_100_000);
    ours.send(frequency.unwrap()).unwrap();
    theirs.set_sync_word(0x3444).unwrap();
    ours.write(SyncWord::new().with_word(0x3444)).unwrap();
    theirs.write_buffer(0, b"ping").unwrap();
    ours.send_and_write(WriteBuffer::new(), b"ping").unwrap();
    theirs.set_tx(RxTxTimeout::from_ms(100)).unwrap();
    ours.send(SetTx::new().with_timeout::<6400>()).unwrap();
    assert!(theirs.get_irq_status().unwrap().rx_done());
    assert_eq!(ours.query::<GetIrqStatus>().unwrap().irq(), 2);
    theirs
        .clear_irq_status(IrqMask::none().combine(IrqMaskBit::RxDone))
        .unwrap();
    ours.send(ClearIrqStatus::new().with_irq(2)).unwrap();
    assert_eq!(
        theirs.get_rx_buffer_status().unwrap().payload_length_rx(),
        4
    );
    assert_eq!(ours.query::<GetRxBufferStatus>().unwrap().length(), 4);
    let mut packets = [[0; 4]; 2];
    theirs.read_buffer(0x80, &mut packets[0]).unwrap();
    ours.send_and_read(ReadBuffer::new().with_offset(0x80), &mut packets[1])
        .unwrap();
    assert_eq!(packets, [*b"pong"; 2]);

    assert_eq!(for_us.take_log(), for_them.take_log());
    assert_eq!(sent(&for_us), sent(&for_them));
    for_them.assert_no_errors();
    for_us.assert_no_errors();
}
