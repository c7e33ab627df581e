//! Headers and flags on SPI, and where a reply lies.

use embassy_futures::block_on;
use ili9341_regs::device::{I2cDevice, SpiDevice, asynch};

use super::{Tape, cc1101, nrf24, sx1262, tmc5160, w5500};

/// The TMC5160 datasheet's example of pipelined reads, in section 4.1.1.
#[test]
fn a_reply_one_transfer_late() {
    use tmc5160::{Tmc5160, Vactual, Vmax, Xactual};
    let tape = Tape::default();
    let mut chip = SpiDevice::new(Tmc5160, tape.clone());
    tape.answer("01 DE AD BE EF 08 00 00 12 34");
    assert_eq!(chip.read::<Xactual>().unwrap().position(), 0x1234);
    assert!(chip.status().unwrap().standstill());
    chip.write(Vmax::new().with_velocity(0x00AB_CDEF)).unwrap();
    assert_eq!(
        tape.take(),
        "21 00 00 00 00 | 21 00 00 00 00 | A7 00 AB CD EF"
    );

    let fake = tmc5160::fake();
    fake.set("xactual", "position", 5);
    fake.set("vactual", "velocity", 6);
    fake.set("spi_status", "reset_flag", 1);
    let mut chip = asynch::SpiDevice::new(Tmc5160, fake.spi());
    let (x, v) = block_on(chip.read_burst::<(Xactual, Vactual)>()).unwrap();
    assert_eq!((x.position(), v.velocity()), (5, 6));
    assert!(chip.status().unwrap().reset_flag());
    fake.assert_no_errors();
}

#[test]
fn a_status_during_the_opcode_costs_no_transfer() {
    use nrf24::{Nop, Nrf24, ReadPayload, RfCh, WritePayload};
    let tape = Tape::default();
    let mut chip = SpiDevice::new(Nrf24, tape.clone());
    assert_eq!(chip.status(), None);
    tape.answer("0E 4C");
    assert_eq!(chip.read::<RfCh>().unwrap().channel(), 76);
    assert_eq!(chip.status().unwrap().pipe(), 7);
    tape.answer("40");
    chip.send(Nop).unwrap();
    assert!(chip.status().unwrap().rx_dr());
    tape.answer("2E 00");
    chip.write(RfCh::RESET).unwrap();
    assert!(chip.status().unwrap().tx_ds());
    assert_eq!(tape.take(), "05 00 | FF | 25 02");

    let fake = nrf24::fake();
    let mut chip = asynch::SpiDevice::new(Nrf24, fake.spi());
    for len in 0..80 {
        let (data, mut read) = (Vec::from_iter(0..len), vec![0xEE; len.into()]);
        fake.queue("read_payload", &data);
        fake.set_bytes("status", &[len]);
        block_on(chip.send_and_read(ReadPayload, &mut read)).unwrap();
        assert_eq!(chip.status().unwrap().to_bytes(), [len]);
        fake.set_bytes("status", &[len + 1]);
        block_on(chip.send_and_write(WritePayload, &read)).unwrap();
        assert_eq!(chip.status().unwrap().to_bytes(), [len + 1]);
        assert_eq!(fake.take_stream("write_payload"), data);
    }
    fake.fail_after(0);
    assert!(block_on(chip.send(Nop)).is_err());
    assert_eq!(chip.status(), None);
    fake.assert_no_errors();
}

/// The headers are those of the CC1101 datasheet, section 10.5.
#[test]
fn a_stream_has_its_flag() {
    use cc1101::{Cc1101, Fifo, StrobeTx, Sync};
    let tape = Tape::default();
    let mut chip = SpiDevice::new(Cc1101, tape.clone());
    chip.write_stream::<Fifo>(&[1, 2, 3]).unwrap();
    chip.read_stream::<Fifo>(&mut [0; 2]).unwrap();
    chip.write(Sync::RESET).unwrap();
    tape.answer("2F");
    chip.send(StrobeTx).unwrap();
    assert_eq!(tape.take(), "7F 01 02 03 | FF 00 00 | 44 D3 91 | 35");
    assert_eq!(chip.status().unwrap().state(), 2);

    let fake = cc1101::fake();
    let mut chip = asynch::SpiDevice::new(Cc1101, fake.spi());
    block_on(chip.write_stream::<Fifo>(&[1, 2, 3])).unwrap();
    assert_eq!(block_on(chip.read()), Ok(Sync::RESET));
    assert_eq!(fake.take_stream("fifo"), [1, 2, 3]);
    fake.assert_no_errors();
}

/// The SX1261/2 datasheet's table for ReadBuffer, in section 13.2.4.
#[test]
fn a_reply_and_then_a_stream() {
    use sx1262::{ReadBuffer, Sx1262};
    let (tape, mut bytes) = (Tape::default(), [0; 2]);
    tape.answer("00 00 54 07 08");
    let reply = SpiDevice::new(Sx1262, tape.clone()).send_and_read(ReadBuffer::new(), &mut bytes);
    assert_eq!((reply.unwrap().mode(), bytes), (5, [7, 8]));
    assert_eq!(tape.take(), "1E 00 00 00 00");

    let fake = sx1262::fake();
    fake.set("read_buffer", "mode", 2);
    let mut spi = asynch::SpiDevice::new(Sx1262, fake.spi());
    let mut i2c = I2cDevice::new(Sx1262, fake.i2c(1), 1);
    for len in [0, 1, 40, 255] {
        let data = Vec::from_iter(0..len);
        let mut read = [vec![0xEE; data.len()], vec![0xEE; data.len()]];
        fake.queue("read_buffer", &data.repeat(2));
        let on_spi = block_on(spi.send_and_read(ReadBuffer::new(), &mut read[0])).unwrap();
        let on_i2c = i2c.send_and_read(ReadBuffer::new(), &mut read[1]).unwrap();
        assert_eq!((on_spi.mode(), on_i2c.mode()), (2, 2));
        assert_eq!(read, [&data[..]; 2]);
    }
    fake.assert_no_errors();
}

/// The W5500 datasheet's control phase, in section 2.2.2: socket 7's registers are block 11101b.
#[test]
fn a_control_byte_after_the_address() {
    use w5500::{Mac, SocketPort, W5500};
    let tape = Tape::default();
    let mut chip = SpiDevice::new(W5500, tape.clone());
    chip.write(Mac::from_bytes([0, 8, 0xDC, 1, 2, 3])).unwrap();
    chip.read_nth::<SocketPort>(7).unwrap();
    assert_eq!(tape.take(), "00 09 04 00 08 DC 01 02 03 | 00 04 E8 00 00");

    let fake = w5500::fake();
    let mut chip = asynch::SpiDevice::new(W5500, fake.spi());
    let change = chip.modify_nth::<SocketPort>(2, |port| port.with_number(5000));
    block_on(change).unwrap().unwrap();
    assert_eq!(fake.get("socket_port[2]", "number"), 5000);
    fake.assert_no_errors();
}
