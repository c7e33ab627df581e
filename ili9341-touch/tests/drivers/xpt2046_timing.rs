//! The simulated XPT2046 on its pins, against the timing diagrams of its datasheet.
//!
//! A trace has one character for each clock: the level just before DCLK rises.

use embedded_hal::digital::InputPin;
use ili9341_sim::{Clock, touch::Xpt2046};

/// A chip whose X is A65h and whose Y is 3C9h.
fn touched() -> Xpt2046 {
    let chip = Xpt2046::new(&Clock::new());
    chip.plates().set_sheet(|_, _| (0xA65.into(), 0x3C9.into()));
    chip.finger().press((0, 0));
    chip
}

/// Clocks `din` in with CS low, and gives the traces of BUSY, DOUT and PENIRQ. Spaces are kept.
fn clock_in(chip: &Xpt2046, din: &str) -> [String; 3] {
    let mut traces = [const { String::new() }; 3];
    for bit in din.chars() {
        if bit == ' ' {
            traces.iter_mut().for_each(|trace| trace.push(' '));
            continue;
        }
        chip.set_pins(false, false, bit == '1');
        let levels = || {
            [
                chip.busy(),
                chip.dout(),
                chip.interrupt_pin().is_high().ok(),
            ]
        };
        let before = levels();
        chip.set_pins(false, true, bit == '1');
        assert_eq!(levels(), before, "outputs change on the falling edge");
        for (trace, level) in traces.iter_mut().zip(before) {
            trace.push(if level.unwrap() { '1' } else { '0' });
        }
        chip.set_pins(false, false, false);
    }
    traces
}

#[test]
fn figure_12_has_24_clocks_to_a_conversion() {
    let chip = touched();
    assert_eq!((chip.busy(), chip.dout()), (None, None));
    let [busy, dout, _] = clock_in(&chip, "11010000 00000000 00000000");
    assert_eq!(busy, "00000000 10000000 00000000");
    assert_eq!(dout, "00000000 01010011 00101000");
    chip.set_pins(true, false, false);
    assert_eq!((chip.busy(), chip.dout()), (None, None));
}

#[test]
fn figure_14_has_16_clocks_to_a_conversion() {
    let [busy, dout, _] = clock_in(&touched(), "11010001 00000000 10010000 00000000 00000000");
    assert_eq!(busy, "00000000 10000000 00000000 10000000 00000000");
    assert_eq!(dout, "00000000 01010011 00101000 00011110 01001000");
}

#[test]
fn figure_16_has_15_clocks_to_a_conversion_and_an_earlier_start_bit_is_ignored() {
    let [busy, dout, _] = clock_in(&touched(), "000 11010001 1111111 10010000 0000000000000");
    assert_eq!(busy, "000 00000000 1000000 00000000 1000000000000");
    assert_eq!(dout, "000 00000000 0101001 10010100 0001111001001");
}

#[test]
fn an_8_bit_conversion_ends_four_clocks_earlier() {
    let [_, dout, _] = clock_in(&touched(), "11011000 000 10011000 0000000000");
    assert_eq!(dout, "00000000 010 10011000 0001111000");
}

#[test]
fn chip_select_ends_a_conversion() {
    let chip = touched();
    clock_in(&chip, "11010000 000");
    chip.set_pins(true, false, false);
    assert_eq!(clock_in(&chip, "10010000 00000000")[1], "00000000 00011110");
}

/// "PENIRQ Output": it is enabled on the falling edge after bit 1, if PD0 was 0.
#[test]
fn penirq_comes_back_at_the_end_of_a_conversion_that_powers_down() {
    let chip = touched();
    let battery = |power| clock_in(&chip, &format!("101001{power} 00000000 00000000"))[2].clone();
    assert_eq!(battery("01"), "11111111 11111111 11111111");
    assert_eq!(battery("00"), "11111111 11111111 11110000");
    chip.finger().release();
    let [_, _, penirq] = clock_in(&chip, "11010000 00000000 00000000");
    assert_eq!(&penirq[9..], "00000000 00001111");
}
