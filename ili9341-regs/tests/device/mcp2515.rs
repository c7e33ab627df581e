//! A whole chip: blocks, a shared layout and irregular copies. The bytes are from the datasheet's
//! sections 11 and 12, and the `mcp25xx` crate must send the same.

use std::convert::Infallible;

use embassy_futures::block_on;
use embedded_hal::spi::{self, Operation};
use ili9341_regs::device::{SpiDevice, asynch};
use ili9341_sim::fake::Fake;
use mcp25xx::{
    AcceptanceFilter, CanFrame, Config, MCP25xx,
    bitrates::clock_16mhz::CNF_500K_BPS,
    embedded_can::{ExtendedId, Frame, StandardId, nb::Can},
    registers::{CANSTAT, OperationMode},
};

use crate::frames::tape::Tape;

ili9341_macros::include_spec!("tests/device/specs/mcp2515.yaml");

const STANDARD: Identifier = Identifier::new().with_sid::<0x123>();
/// 12345678h.
const EXTENDED: Identifier = Identifier::new()
    .with_exide(true)
    .with_sid::<0x48D>()
    .with_eid::<0x0_5678>();
/// A frame from 123h with two bytes, as a receive buffer holds it.
const RECEIVED: [u8; 13] = [0x24, 0x60, 0, 0, 2, 0xCA, 0xFE, 0, 0, 0, 0, 0, 0];

/// Hands each transaction to the tape in one piece, with zeros where the host only reads.
#[derive(Clone)]
struct Whole(Tape);

impl spi::ErrorType for Whole {
    type Error = Infallible;
}

impl spi::SpiDevice for Whole {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), Infallible> {
        let (mut wire, mut reads) = (Vec::new(), Vec::new());
        for operation in operations {
            match operation {
                Operation::Write(bytes) => wire.extend_from_slice(bytes),
                Operation::Read(bytes) => {
                    wire.resize(wire.len() + bytes.len(), 0);
                    reads.push((wire.len(), bytes));
                }
                Operation::TransferInPlace(bytes) => {
                    wire.extend_from_slice(bytes);
                    reads.push((wire.len(), bytes));
                }
                other => panic!("neither driver uses {other:?}"),
            }
        }
        if reads.is_empty() {
            return self.0.write(&wire);
        }
        self.0.transfer_in_place(&mut wire)?;
        for (end, bytes) in reads {
            bytes.copy_from_slice(&wire[end - bytes.len()..end]);
        }
        Ok(())
    }
}

/// Sets the chip up, sends a frame, and receives one.
fn theirs(spi: impl spi::SpiDevice) -> Vec<u8> {
    let mut chip = MCP25xx { spi };
    let (standard, extended) = (
        StandardId::new(0x123).unwrap(),
        ExtendedId::new(0x1234_5678).unwrap(),
    );
    let filters = [
        (AcceptanceFilter::Filter3, standard.into()),
        (AcceptanceFilter::Mask1, extended.into()),
    ];
    chip.apply_config(&Config::default().bitrate(CNF_500K_BPS).filters(&filters))
        .unwrap();
    chip.set_mode(OperationMode::Loopback).unwrap();
    assert!(matches!(
        chip.read_register::<CANSTAT>().unwrap().opmod(),
        OperationMode::Loopback
    ));
    chip.transmit(&CanFrame::new(standard, &[0xCA, 0xFE]).unwrap())
        .unwrap();
    let frame = chip.receive().unwrap();
    assert_eq!(frame.id(), standard.into());
    frame.data().to_vec()
}

fn ours<S: spi::SpiDevice>(spi: S) -> Result<Vec<u8>, S::Error> {
    let mut chip = SpiDevice::new(Mcp2515, spi);
    chip.send(Reset)?;
    let sync = Cnf2::RESET
        .with_btlmode(true)
        .with_sam(true)
        .with_phseg1::<6>();
    chip.write_burst((
        Cnf3::RESET.with_sof(true).with_phseg2::<6>(),
        sync,
        Cnf1::RESET,
    ))?;
    chip.write(Rxb0ctrl::RESET)?;
    chip.write(Rxb1ctrl::RESET)?;
    chip.write_nth(3, Filter(STANDARD))?.unwrap();
    chip.write_nth(1, Mask(EXTENDED))?.unwrap();
    chip.write(Canctrl::RESET)?;
    let loopback = Canctrl::from(0).with_mode(Mode::Loopback);
    let modify = BitModify::new()
        .with_address(Canctrl::ADDRESS)
        .with_mask(0xE0);
    chip.send(modify.with_data(loopback.into()))?;
    assert_eq!(chip.read::<Canstat>()?.mode(), Ok(Mode::Loopback));

    assert!(!chip.query::<ReadStatus>()?.txreq0());
    let frame = [
        &STANDARD.to_bytes()[..],
        &Length::new().with_count::<2>().to_bytes(),
        &[0xCA, 0xFE],
    ];
    chip.send_and_write(LoadTxBuffer::new(), &frame.concat())?;
    chip.send(RequestToSend::new().with_buffers_at::<0>(true))?;

    assert!(chip.query::<ReadStatus>()?.rx0if());
    let mut bytes = [0; 13];
    chip.send_and_read(ReadRxBuffer::new(), &mut bytes)?;
    assert_eq!(Identifier::try_from(&bytes[..4]).unwrap(), STANDARD);
    Ok(bytes[5..][..Length::from(bytes[4]).count().into()].to_vec())
}

#[test]
fn a_published_driver_sends_the_same_bytes() {
    const WIRE: &str = "C0 | 02 28 86 F0 00 | 02 60 00 | 02 70 00 | 02 10 24 60 00 00 \
        | 02 24 91 A8 56 78 | 02 0F 87 | 05 0F E0 40 | 03 0E 00 \
        | A0 00 | 40 24 60 00 00 02 CA FE | 81 | A0 00 | 90 00 00 00 00 00 00 00 00 00 00 00 00 00";
    for run in [theirs, |bus| ours(bus).unwrap()] {
        let bus = Tape::answering("00 00 40 00 00 00 01 00 24 60 00 00 02 CA FE 00 00 00 00 00 00");
        assert_eq!(run(Whole(bus.clone())), [0xCA, 0xFE]);
        assert_eq!(bus.take(), WIRE);
    }
}

/// A fake that follows a request for a mode, and receives what it sends.
fn looping_back() -> Fake {
    let fake = crate::fake("mcp2515");
    fake.on_write("bit_modify", |chip| {
        let [address, mask, data] =
            ["address", "mask", "data"].map(|field| chip.get("bit_modify", field));
        let old = chip.bytes_at(address as u32, 1)[0];
        chip.set_bytes_at(address as u32, &[old & !(mask as u8) | (data & mask) as u8]);
        chip.set("canstat", "mode", chip.get("canctrl", "mode"));
    });
    fake.on_write("load_tx_buffer", |chip| {
        let (buffer, frame) = (
            chip.get("load_tx_buffer", "buffer"),
            chip.take_stream("load_tx_buffer"),
        );
        chip.set_bytes_at(TxId::ADDRESSES[buffer as usize].into(), &frame);
    });
    fake.on_write("request_to_send", |chip| {
        chip.set_bytes_at(
            RxId::ADDRESS.into(),
            &chip.bytes_at(TxId::ADDRESS.into(), 13),
        );
        chip.set("read_status", "rx0if", 1);
    });
    fake.on_write("read_rx_buffer", |chip| {
        chip.queue("read_rx_buffer", &chip.bytes_at(RxId::ADDRESS.into(), 13));
    });
    fake
}

#[test]
fn both_drivers_run_against_the_fake() {
    for run in [theirs, |spi| ours(spi).unwrap()] {
        let fake = looping_back();
        fake.set("caninte", "rx0", 1);
        assert_eq!(run(fake.spi()), [0xCA, 0xFE]);
        assert_eq!(fake.get("filter[3]", "sid"), 0x123);
        assert_eq!(fake.bytes("rx_data[0]"), RECEIVED[5..]);
        assert_eq!(fake.bytes("caninte"), [0], "the reset command clears it");
        fake.assert_no_errors();
    }
}

const COPIES: &str = "03 14 00 00 00 00 | 02 14 24 68 00 00 | 03 50 00 | 02 50 08 \
    | 02 41 24 60 00 00 02 CA FE 00 00 00 00 00 00 \
    | 03 71 00 00 00 00 00 00 00 00 00 00 00 00 00 | 03 00 00 00 00 00 00 00 00 00 00 00 00 00";
const ANSWERS: &str = "00 00 24 60 00 00 00 00 00 00 00 24 60 00 00 02 CA FE 00 00 00 00 00 00";

macro_rules! reach_copies {
    ($chip:ident $(. $wait:tt)?) => {
        let extend = |Filter(id)| Filter(id.with_exide(true));
        $chip.modify_nth(4, extend)$(.$wait)?.unwrap().unwrap();
        let request = |control: TxControl| control.with_txreq(true);
        $chip.modify_nth(2, request)$(.$wait)?.unwrap().unwrap();

        let data = Data::try_from(&RECEIVED[5..]).unwrap();
        let frame = (TxId(STANDARD), TxLength(Length::from(2)), TxData(data));
        $chip.write_burst_nth(1, frame)$(.$wait)?.unwrap().unwrap();
        let received = $chip.read_burst_nth::<(RxId, RxLength, RxData)>(1)$(.$wait)?;
        assert_eq!(received.unwrap(), Some((RxId(STANDARD), RxLength(frame.1.0), RxData(data))));
        $chip.read_burst::<[Filter; 3]>()$(.$wait)?.unwrap();

        // Past the last copy, nothing is sent.
        assert!($chip.modify_nth(6, extend)$(.$wait)?.unwrap().is_err());
        assert!($chip.write_burst_nth(3, frame)$(.$wait)?.unwrap().is_err());
        assert_eq!($chip.read_burst_nth::<(RxId, RxLength)>(2)$(.$wait)?.unwrap(), None);
    };
}

#[test]
fn modify_and_bursts_reach_every_copy() {
    let bus = Tape::answering(ANSWERS);
    let mut chip = SpiDevice::new(Mcp2515, bus.clone());
    reach_copies!(chip);
    assert_eq!(bus.take(), COPIES);

    let bus = Tape::answering(ANSWERS);
    let mut chip = asynch::SpiDevice::new(Mcp2515, bus.clone());
    block_on(async {
        reach_copies!(chip.await);
    });
    assert_eq!(bus.take(), COPIES);
}

mod structured {
    ili9341_macros::include_spec!("../spec/tests/fixtures/kinds/structured.yaml");
}

#[test]
fn copies_within_a_block_count_block_by_block() {
    use ili9341_regs::device::I2cDevice;
    use structured::*;
    let bus = Tape::default();
    let mut chip = I2cDevice::new(Structured, bus.clone(), 0x10);
    chip.write_nth(4, ChannelTap::from(7)).unwrap().unwrap();
    chip.write_burst_nth(1, [ChannelTap::from(7); 2])
        .unwrap()
        .unwrap();
    chip.read_burst_nth::<(ChannelLimits, ChannelTap)>(1)
        .unwrap()
        .unwrap();
    chip.write_stream_nth::<ChannelFifo>(1, &[1, 2])
        .unwrap()
        .unwrap();
    chip.read_stream_nth::<ChannelFifo>(1, &mut [0; 2])
        .unwrap()
        .unwrap();
    assert!(
        chip.write_stream_nth::<ChannelFifo>(2, &[1])
            .unwrap()
            .is_err()
    );
    assert_eq!(bus.take(), "33 07 | 32 07 07 | 30 <3 | 38 01 02 | 38 <2");
}

#[test]
fn each_copy_has_its_own_reset_value() {
    let path = concat!(
        env!("CARGO_MANIFEST_DIR"),
        "/../spec/tests/fixtures/kinds/structured.yaml"
    );
    let fake = Fake::new(path).unwrap();
    assert_eq!(
        structured::Filter::RESETS.map(<[u8; 2]>::from),
        [[1, 0], [2, 0], [3, 1]]
    );
    assert_eq!(fake.bytes("filter[2]"), [3, 1]);
}
