//! What the specs of the ST7789V, ST7796S and ST7735S make the driver send, against their datasheets.

use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use ili9341::{Builder, ColorOn, Panel, Polarity, RgbInterface, bus::link::Serial, panels::*};
use ili9341_sim::{Interface, Simulator};

use crate::support::*;

#[track_caller]
fn assert_no_findings(sim: &Simulator) {
    assert!(sim.findings().is_empty(), "{:#?}", sim.findings());
}

#[test]
fn starting_sleeping_and_waking_keep_every_wait() {
    fn cycle<P: Panel>(panel: P, name: &str)
    where
        Rgb565: ColorOn<P::Chip, Serial>,
    {
        let (sim, mut display) = running(panel, name);
        display.sleep(&mut sim.delay()).unwrap();
        display.wake(&mut sim.delay()).unwrap();
        display.init(&mut sim.delay()).unwrap();
        display.clear(Rgb565::RED).unwrap();
        assert_eq!(sim.glass().pixel(0, 0)[1..], [0, 0]);
        assert_no_findings(&sim);
    }
    cycle(GenericSt7789, "generic-st7789");
    cycle(GenericSt7796, "generic-st7796");
    cycle(GenericSt7735, "generic-st7735");
}

#[test]
fn frame_rates_are_those_of_the_tables_and_formulas() {
    let hertz =
        |sim: &Simulator| (1.0 / sim.inspect(|chip| chip.frame_period()).as_secs_f64()).round();
    let (sim, mut display) = running(GenericSt7789, "generic-st7789");
    assert_eq!(display.set_frame_rate(75), Ok(75));
    assert_eq!(
        (commands(&sim).join(", "), hertz(&sim)),
        ("C6 09".into(), 75.0)
    );

    // 10 MHz / ((168 + 16 + 32 x 2) x 484)
    let (sim, mut display) = running(GenericSt7796, "generic-st7796");
    assert_eq!(display.set_frame_rate(83), Ok(83));
    assert_eq!(commands(&sim), ["F0 C3", "F0 96", "B1 D0 10"]);
    assert_eq!(hertz(&sim), 83.0);
    // 10 MHz / ((168 + 0 + 32 x 5) x 484)
    display.send_raw(0xB1, &[0xA0, 0x00]).unwrap();
    assert_eq!(hertz(&sim), 63.0);

    // 850 kHz / (40 x (162 + 58 + 58 + 2))
    let (sim, mut display) = running(GenericSt7735, "generic-st7735");
    assert_eq!(display.set_frame_rate(76), Ok(76));
    assert_eq!(
        (commands(&sim).join(", "), hertz(&sim)),
        ("B1 00 3A 3A".into(), 76.0)
    );
}

#[test]
fn other_interfaces_take_the_scan_and_give_it_back() {
    let (sim, mut display) = running(GenericSt7789, "generic-st7789");
    display.set_rgb_interface(RgbInterface::default()).unwrap();
    assert_eq!(register(&sim, "memory_control"), "11 E0");
    assert_eq!(sim.modes().interface, Interface::Rgb);
    display.set_vsync_interface(Polarity::ActiveLow).unwrap();
    assert_eq!(register(&sim, "memory_control"), "02 E0");
    display.set_internal_scan().unwrap();
    assert_eq!(register(&sim, "memory_control"), "00 E0");
    assert_no_findings(&sim);

    let (sim, mut display) = running(GenericSt7796, "generic-st7796");
    display.set_rgb_interface(RgbInterface::default()).unwrap();
    assert_eq!(sim.modes().interface, Interface::Rgb);
    display.set_internal_scan().unwrap();
    assert_eq!(sim.modes().interface, Interface::Internal);
    assert_no_findings(&sim);
}

#[test]
fn the_st7796_is_unlocked_for_deep_standby() {
    let sim = board("generic-st7796").build();
    let builder = Builder::new(GenericSt7796, spi(&sim)).reset_pin(sim.reset_pin());
    let mut display = builder.init(&mut sim.delay()).unwrap();
    display.enter_deep_standby(&mut sim.delay()).unwrap();
    assert!(commands(&sim).ends_with(&["F0 C3", "F0 96", "B7 8E"].map(String::from)));
    display.leave_deep_standby(&mut sim.delay()).unwrap();
    display.clear(Rgb565::WHITE).unwrap();
    assert_no_findings(&sim);
}

/// TFT_eSPI and LovyanGFX clear XBGR and set BGR, on glass where Adafruit's library does neither.
#[test]
fn the_st7789s_flips_count_from_their_reset_value() {
    let (sim, mut display) = running(GenericSt7789, "generic-st7789");
    display.clear(Rgb565::BLACK).unwrap();
    display.fill_solid(&area(0, 0, 1, 1), Rgb565::RED).unwrap();
    assert_eq!(sim.glass().pixel(0, 0), RED);
    for (flips, mode, (x, y), shown) in [
        (0x0C, 0x00, (0, 0), BLUE),
        (0x0C, 0x08, (0, 0), RED),
        (0x3C, 0x00, (0, 0), [0, 255, 255]),
        (0x2D, 0x00, (0, 319), RED),
    ] {
        display.send_raw(0xC0, &[flips]).unwrap();
        display.send_raw(0x36, &[mode]).unwrap();
        assert_eq!(sim.glass().pixel(x, y), shown, "{flips:02X} {mode:02X}");
    }
}

/// Section 9.2.1 draws it.
#[test]
fn the_st7789_can_widen_red_and_blue_with_greens_low_bit() {
    let (sim, mut display) = running(GenericSt7789, "generic-st7789");
    display.send_raw(0xB0, &[0x00, 0xF0]).unwrap();
    display.clear(Rgb565::new(31, 2, 0)).unwrap();
    assert_eq!(
        sim.glass().pixel(0, 0),
        ili9341_sim::Image::rgb666([62, 2, 0])
    );
}
