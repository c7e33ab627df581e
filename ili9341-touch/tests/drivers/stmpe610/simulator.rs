//! The simulated chip with no driver: it must have the traps that the other tests rely on.

use embedded_hal::{i2c::I2c as _, spi::SpiDevice};
use ili9341_sim::touch::Misuse;

use super::rig::{A, I2c, Link, Rig, Spi, ms};

on_both_buses!(
    it_powers_up_as_table_11_says,
    it_needs_its_clocks_and_its_pins,
    samples_are_packed_as_table_16_says,
    samples_outlive_their_touch,
    the_threshold_flag_needs_a_drain,
    a_full_fifo_overflows,
    a_latched_edge_hides_the_next,
    misuse_is_noted,
);

fn running<L: Link>(touch_control: u8) -> Rig<L> {
    let rig = Rig::new();
    for (address, value) in [(0x04, 0), (0x41, 0x9A), (0x4A, 1), (0x40, touch_control)] {
        rig.write(address, value);
    }
    rig
}

fn it_powers_up_as_table_11_says<L: Link>() {
    let rig = Rig::<L>::new();
    let read = || [0x00, 0x01, 0x04, 0x0B, 0x20, 0x40, 0x42, 0x43, 0x4B].map(|at| rig.read(at));
    let expected = [0x08, 0x11, 0x0F, 0x10, 0x9C, 0x90, 0x0F, 0xFF, 0x20];
    assert_eq!(read(), expected);
    for (address, value) in [(0x00, 0xFF), (0x04, 0), (0x20, 0), (0x03, 0x02)] {
        rig.write(address, value);
    }
    assert_eq!(read(), expected);
}

fn it_needs_its_clocks_and_its_pins<L: Link>() {
    for (address, value) in [(0x04, 0x01), (0x04, 0x02), (0x17, 0x10), (0x03, 0x01)] {
        let rig = running::<L>(0x01);
        rig.write(address, value);
        rig.finger.press(A);
        rig.clock.advance(ms(10));
        assert_eq!((rig.read(0x40), rig.read(0x4C)), (0x01, 0));
    }
}

fn samples_are_packed_as_table_16_says<L: Link>() {
    let packings: [&[u8]; 5] = [
        &[0xAB, 0xCD, 0xEF, 0x12],
        &[0xAB, 0xCD, 0xEF],
        &[0xAB, 0xC0],
        &[0xDE, 0xF0],
        &[0x12],
    ];
    for (mode, bytes) in (0..).zip(packings) {
        let rig = running::<L>(mode << 1 | 1);
        rig.chip.push_sample(0xABC, 0xDEF, 0x12);
        for &byte in bytes {
            assert_eq!((rig.read(0x4C), rig.read(0x57)), (1, byte));
        }
        assert_eq!(rig.read(0x4C), 0);
    }
}

fn samples_outlive_their_touch<L: Link>() {
    let rig = running::<L>(0x01);
    rig.finger.press(A).wait(ms(10)).release();
    assert_eq!((rig.read(0x40), rig.read(0x4C)), (0x81, 0));
    rig.clock.advance(ms(20));
    assert_eq!((rig.read(0x40), rig.read(0x4C)), (0x01, 3));
}

fn the_threshold_flag_needs_a_drain<L: Link>() {
    let rig = running::<L>(0x09);
    let flag_after_a_sample = || {
        rig.write(0x0B, 0x02);
        rig.chip.push_sample(0, 0, 0);
        rig.read(0x0B) & 0x02 != 0
    };
    assert!(flag_after_a_sample());
    assert!(!flag_after_a_sample());
    rig.read(0x57);
    rig.read(0x57);
    assert!(flag_after_a_sample());
}

fn a_full_fifo_overflows<L: Link>() {
    let rig = running::<L>(0x01);
    (0..128).for_each(|x| rig.chip.push_sample(x, 0, 0));
    assert_eq!((rig.read(0x4C), rig.read(0x4B)), (128, 0x50));
    rig.chip.push_sample(0, 0, 0);
    assert_eq!((rig.read(0x4C), rig.read(0x4B)), (128, 0xD0));
    rig.write(0x4B, 1);
    rig.chip.push_sample(0, 0, 0);
    assert_eq!((rig.read(0x4C), rig.read(0x4B)), (0, 0x21));
}

fn a_latched_edge_hides_the_next<L: Link>() {
    let rig = running::<L>(0x00);
    rig.write(0x17, 0x04);
    rig.write(0x15, 0x04);
    let flags_after_a_pulse = || {
        rig.write(0x0D, 0x04);
        rig.chip.drive_gpio(2, true);
        rig.chip.drive_gpio(2, false);
        rig.read(0x0D)
    };
    assert_eq!([flags_after_a_pulse(), flags_after_a_pulse()], [0x04, 0]);
    rig.write(0x14, 0x04);
    assert_eq!(flags_after_a_pulse(), 0x04);
}

fn misuse_is_noted<L: Link>() {
    use Misuse::*;
    let rig = Rig::<L>::new();
    rig.write(0x40, 0x01);
    rig.write(0x40, 0x03);
    rig.read(0x57);
    assert_eq!(
        rig.chip.misuses(),
        [ModeChangedWhileEnabled, ZeroThreshold, EmptyFifoRead]
    );
}

#[test]
fn a_third_spi_byte_repeats_the_value_and_takes_nothing_more() {
    let rig = running::<Spi>(0x01);
    rig.chip.push_sample(0xABC, 0xDEF, 0x12);
    for byte in [0xAB, 0xCD] {
        let mut frame = [0xD7, 0, 0];
        rig.chip.spi().transfer_in_place(&mut frame).unwrap();
        assert_eq!(frame[1..], [byte, byte]);
    }
}

#[test]
fn an_i2c_burst_stays_on_the_data_port_only_at_d7() {
    for (address, expected) in [(0xD7, [0xAB, 0xCD]), (0x57, [0xAB, 0x00])] {
        let rig = running::<I2c>(0x01);
        rig.chip.push_sample(0xABC, 0xDEF, 0x12);
        let mut bytes = [0; 2];
        rig.chip
            .i2c()
            .write_read(0x41, &[address], &mut bytes)
            .unwrap();
        assert_eq!(bytes, expected);
    }
}
