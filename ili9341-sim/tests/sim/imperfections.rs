//! The options that make the board less than ideal.

use std::{
    pin::pin,
    task::{Context, Waker},
};

use embedded_hal::{digital::OutputPin, spi::SpiDevice};
use ili9341_sim::Simulator;

use crate::host::{ILI9341, ms, plain};

fn command(sim: &Simulator, opcode: u8) {
    sim.dc().set_low().unwrap();
    sim.spi().write(&[opcode]).unwrap();
}

fn opcodes(sim: &Simulator) -> Vec<u8> {
    sim.take_commands().iter().map(|sent| sent.opcode).collect()
}

#[test]
fn a_held_reset_lasts_its_time_after_each_power_on() {
    let sim = plain(ILI9341).reset_held_for(ms(280)).build();
    for _ in 0..2 {
        sim.advance(ms(279));
        // The host cannot raise a line that the supervisor holds low.
        sim.reset_pin().set_high().unwrap();
        command(&sim, 0x11);
        assert!(!sim.modes().awake);
        sim.advance(ms(121));
        command(&sim, 0x11);
        assert!(sim.modes().awake);
        sim.power_cut();
    }
    sim.assert_no_errors();
}

#[test]
fn the_wait_after_a_reset_counts_from_the_end_of_the_hold() {
    let sim = plain(ILI9341).reset_held_for(ms(280)).build();
    sim.advance(ms(284));
    command(&sim, 0x29);
    assert_eq!(sim.findings()[0].rule, "wait-too-short");
}

#[test]
fn a_power_cut_loses_the_modes() {
    let sim = plain(ILI9341).build();
    command(&sim, 0x21);
    assert!(sim.modes().inverted);
    sim.power_cut();
    assert!(!sim.modes().inverted);
}

/// Starts a memory write, and drops a write of 40 bytes of 21h half way.
fn dropped_write() -> Simulator {
    let sim = plain(ILI9341).transmit_fifo(8).log(true).build();
    command(&sim, 0x2C);
    sim.dc().set_high().unwrap();
    let mut spi = sim.spi();
    let write = embedded_hal_async::spi::SpiDevice::write(&mut spi, &[0x21; 40]);
    let mut context = Context::from_waker(Waker::noop());
    assert!(pin!(write).poll(&mut context).is_pending());
    sim
}

#[test]
fn the_fifo_goes_on_under_the_new_level_of_dc() {
    let sim = dropped_write();
    command(&sim, 0x00);
    assert_eq!(opcodes(&sim), [&[0x2C][..], &[0x21; 8], &[0]].concat());
}

#[test]
fn time_or_a_write_empties_the_fifo_and_an_empty_transaction_does_not() {
    let strays = |wait: fn(&Simulator)| {
        let sim = dropped_write();
        wait(&sim);
        command(&sim, 0x00);
        opcodes(&sim).len() - 2
    };
    assert_eq!(strays(|sim| sim.advance(ms(1))), 0);
    assert_eq!(strays(|sim| sim.spi().write(&[0]).unwrap()), 0);
    assert_eq!(strays(|sim| sim.spi().transaction(&mut []).unwrap()), 8);
}

#[test]
#[should_panic = "a transfer of 101 bytes or words is over the board's limit of 100"]
fn a_transfer_over_the_limit_panics() {
    let sim = plain(ILI9341).transfer_limit(100).build();
    sim.spi().write(&[0; 100]).unwrap();
    sim.spi().write(&[0; 101]).unwrap();
}

#[test]
fn a_shared_dc_pin_does_not_keep_its_level() {
    let sim = plain(ILI9341).shared_dc(true).log(true).build();
    command(&sim, 0x2C);
    sim.dc().set_high().unwrap();
    for byte in [0x20, 0x21] {
        sim.spi().write(&[byte]).unwrap();
    }
    assert_eq!(opcodes(&sim), [0x2C, 0x21]);
}

#[test]
fn a_late_clock_shifts_every_byte_until_chip_select_or_reset_clears_the_count() {
    let heard = |tied| {
        let board = plain(ILI9341).cs_tied_low(tied).late_clock(true);
        let sim = board.log(true).build();
        command(&sim, 0xB0);
        command(&sim, 0x20);
        sim.reset_pin().set_low().unwrap();
        sim.advance(ms(1));
        sim.reset_pin().set_high().unwrap();
        command(&sim, 0x29);
        opcodes(&sim)
    };
    assert_eq!(heard(true), [0x58, 0x10, 0x29]);
    assert_eq!(heard(false), [0x58, 0x20, 0x29]);
}

#[test]
fn a_late_clock_shifts_data_too() {
    let board = plain(ILI9341).cs_tied_low(true).late_clock(true);
    let sim = board.log(true).build();
    command(&sim, 0x55);
    sim.dc().set_high().unwrap();
    sim.spi().write(&[0x03, 0x40]).unwrap();
    let sent = &sim.take_commands()[0];
    assert_eq!((sent.opcode, &*sent.parameters), (0x2A, &[0x81, 0xA0][..]));
}
