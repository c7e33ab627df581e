//! Each key of `bus`, and streams.

use embassy_futures::block_on;
use ili9341_regs::device::{I2cDevice, SpiDevice, asynch};

use crate::{fake, sent};

pub(crate) mod flagged {
    ili9341_macros::include_spec!("tests/device/specs/flagged.yaml");
}
mod high {
    ili9341_macros::include_spec!("tests/device/specs/high.yaml");
}
mod prefixed {
    ili9341_macros::include_spec!("tests/device/specs/prefixed.yaml");
}
mod shifted {
    ili9341_macros::include_spec!("tests/device/specs/shifted.yaml");
}

use flagged::{Fifo, Flagged, Gain, OutX, OutY};

#[test]
fn flags_and_dummy_bytes() {
    let fake = fake("flagged");
    fake.set_bytes("out_x", &[0x34, 0x12]);
    fake.set("out_y", "v", 0x5678);
    let mut spi = SpiDevice::new(Flagged, fake.spi());
    spi.modify::<Gain>(|it| it.with_level::<9>()).unwrap();
    let (x, y) = spi.read_burst::<(OutX, OutY)>().unwrap();
    assert_eq!((x.v(), y.v()), (0x1234, 0x5678));
    assert_eq!(sent(&fake), "A0 00 00 | 20 49 | E8 00 00 00 00 00");

    let mut i2c = I2cDevice::new(Flagged, fake.i2c(0x18), 0x18);
    assert_eq!(i2c.read::<Gain>().unwrap().to_bytes(), [0x49]);
    assert_eq!(i2c.read::<OutY>().unwrap().to_bytes(), [0x78, 0x56]);
    assert_eq!(sent(&fake), "20 | AA");
    fake.assert_no_errors();
}

#[test]
fn a_stream_of_any_length_is_one_transaction() {
    let fake = fake("flagged");
    let mut spi = asynch::SpiDevice::new(Flagged, fake.spi());
    let mut i2c = I2cDevice::new(Flagged, fake.i2c(0x18), 0x18);
    for len in 1..=100 {
        let data = Vec::from_iter(1..=len);
        let mut read = [vec![0xEE; data.len()], vec![0xEE; data.len()]];
        fake.queue("fifo", &data.repeat(2));
        block_on(spi.read_stream::<Fifo>(&mut read[0])).unwrap();
        i2c.read_stream::<Fifo>(&mut read[1]).unwrap();
        assert_eq!(read, [&data[..]; 2]);

        block_on(spi.write_stream::<Fifo>(&data)).unwrap();
        i2c.write_stream::<Fifo>(&data).unwrap();
        assert_eq!(fake.take_stream("fifo"), data.repeat(2));
        let spi_read = [vec![0xBF, 0], vec![0; data.len()]].concat();
        let write = [&[0x3F][..], &data].concat();
        assert_eq!(
            fake.take_sent(),
            [spi_read, vec![0x3F], write.clone(), write]
        );
    }
    i2c.read_stream::<Fifo>(&mut []).unwrap();
    i2c.write_stream::<Fifo>(&[]).unwrap();
    assert_eq!(sent(&fake), "");
    fake.assert_no_errors();
}

#[test]
fn prefixes_wide_addresses_and_commands_with_streams() {
    use prefixed::{Peek, Prefixed, ReadBuffer, SyncWord, WriteBuffer};
    let fake = fake("prefixed");
    let mut spi = SpiDevice::new(Prefixed, fake.spi());
    assert_eq!(spi.read::<SyncWord>().unwrap().word(), 0x1424);
    spi.write(SyncWord::new().with_word(0x3444)).unwrap();
    assert_eq!(sent(&fake), "1D 07 40 00 00 00 | 0D 07 40 34 44");

    let mut bytes = [0; 2];
    fake.queue("read_buffer", &[7, 8]);
    fake.set("peek", "value", 9);
    spi.send_and_write(WriteBuffer::new().with_offset(0x80), &[1, 2])
        .unwrap();
    spi.send_and_read(ReadBuffer::new().with_offset(0x80), &mut bytes)
        .unwrap();
    assert_eq!(bytes, [7, 8]);
    assert_eq!(spi.send(Peek::new().with_offset(5)).unwrap().value(), 9);
    assert_eq!(sent(&fake), "0E 80 01 02 | 1E 80 00 00 00 | 2E 05 00");
    assert_eq!(fake.take_stream("write_buffer"), [1, 2]);

    let (long, mut read) = (Vec::from_iter(0..200), [0; 200]);
    fake.queue("read_buffer", &long);
    spi.send_and_read(ReadBuffer::new(), &mut read).unwrap();
    spi.send_and_write(WriteBuffer::new(), &read).unwrap();
    assert_eq!(fake.take_stream("write_buffer"), long);
    fake.take_sent();

    let mut i2c = I2cDevice::new(Prefixed, fake.i2c(0x5D), 0x5D);
    assert_eq!(i2c.read::<SyncWord>().unwrap().word(), 0x3444);
    assert_eq!(i2c.send(Peek::new().with_offset(5)).unwrap().value(), 9);
    assert_eq!(sent(&fake), "07 40 | 00 2E 05");
    fake.assert_no_errors();
}

#[test]
fn a_child_changes_its_parents_framing_key_by_key() {
    use shifted::{OutX, Shifted};
    let fake = fake("shifted");
    fake.set("out_x", "v", 0x1234);
    let on_spi: OutX = SpiDevice::new(Shifted, fake.spi()).read().unwrap();
    let on_i2c: OutX = I2cDevice::new(Shifted, fake.i2c(1), 1).read().unwrap();
    assert_eq!((on_spi.v(), on_i2c.v()), (0x1234, 0x1234));
    assert_eq!(sent(&fake), "E8 00 00 | 50 | 52");
    fake.assert_no_errors();
}

#[test]
fn a_flag_replaces_an_address_bit() {
    let fake = fake("high");
    let mut spi = SpiDevice::new(high::High, fake.spi());
    spi.modify::<high::Control>(|it| it.with_a(1).with_b(2))
        .unwrap();
    assert_eq!(sent(&fake), "F4 00 00 | 74 01 | 75 02");
    assert_eq!(fake.bytes("control"), [1, 2]);
}
