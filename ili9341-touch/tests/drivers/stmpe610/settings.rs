//! Every typed setting against the datasheet's codes.

use ili9341_touch::stmpe610::{Error, Phase, Stmpe610, config::*};

use super::rig::{A, B, Link, Rig, config, tap};

on_both_buses!(
    each_setting_reaches_its_bits,
    the_window_goes_out_high_byte_first_and_drops_what_is_outside,
    a_setting_out_of_range_sends_nothing,
    new_settings_under_a_finger_release_and_press_it,
);

fn each_setting_reaches_its_bits<L: Link>() {
    let (rig, mut driver) = Rig::<L>::started();
    // The variants are listed in the order of their codes, from 0.
    macro_rules! check {
        ($field:ident at $address:literal [$high:literal : $low:literal], $kind:ident: $($variant:ident)+) => {
            for (code, value) in (0..).zip([$($kind::$variant),+]) {
                driver.configure(config(|config| config.$field = value)).unwrap();
                let bits = rig.chip.peek($address) << (7 - $high) >> (7 - $high + $low);
                assert_eq!(bits, code, "{value:?}");
            }
        };
    }
    check!(acquisition at 0x40 [3:1], Acquisition: Xyz Xy X Y Z);
    check!(tracking at 0x40 [6:4], Tracking: Off Over4 Over8 Over16 Over32 Over64 Over92 Over127);
    check!(averaging at 0x41 [7:6], Averaging: One Two Four Eight);
    check!(detect_delay at 0x41 [5:3], DetectDelay: Us10 Us50 Us100 Us500 Ms1 Ms5 Ms10 Ms50);
    check!(settling at 0x41 [2:0], Settling: Us10 Us100 Us500 Ms1 Ms5 Ms10 Ms50 Ms100);
    check!(pressure_range at 0x56 [2:0], PressureRange:
        Whole8Fraction0 Whole7Fraction1 Whole6Fraction2 Whole5Fraction3
        Whole4Fraction4 Whole3Fraction5 Whole2Fraction6 Whole1Fraction7);
    check!(drive_current at 0x58 [0:0], DriveCurrent: Ma20 Ma50);
    check!(interrupt_polarity at 0x09 [2:2], InterruptPolarity: ActiveLow ActiveHigh);
    check!(adc_sample_time at 0x20 [6:4], AdcSampleTime:
        Clocks36 Clocks44 Clocks56 Clocks64 Clocks80 Clocks96 Clocks124);
    check!(adc_resolution at 0x20 [3:3], AdcResolution: Bits10 Bits12);
    check!(adc_reference at 0x20 [1:1], AdcReference: Internal External);
    check!(adc_clock at 0x21 [1:0], AdcClock: Khz1625 Khz3250 Khz6500);
    for threshold in [1, 77, 128] {
        driver
            .configure(config(|config| config.fifo_threshold = threshold))
            .unwrap();
        assert_eq!(rig.chip.peek(0x4A), threshold);
    }
    rig.assert_no_misuse();
}

fn window(min: (u16, u16), max: (u16, u16)) -> Config {
    config(|config| config.window = Window { min, max })
}

fn the_window_goes_out_high_byte_first_and_drops_what_is_outside<L: Link>() {
    let (rig, mut driver) = Rig::<L>::with(window((0x123, 0x145), (0x789, 0x7AB)));
    let bytes: Vec<_> = (0x42..=0x49)
        .map(|address| rig.chip.peek(address))
        .collect();
    assert_eq!(bytes, [0x07, 0x89, 0x07, 0xAB, 0x01, 0x23, 0x01, 0x45]);
    rig.finger.tap(B).tap(A).tap(B);
    assert_eq!(rig.events(&mut driver), tap(A));
}

fn a_setting_out_of_range_sends_nothing<L: Link>() {
    let threshold = |samples| config(|config| config.fifo_threshold = samples);
    let (rig, mut driver) = Rig::<L>::started();
    for (config, fault) in [
        (threshold(0), InvalidConfig::FifoThreshold),
        (threshold(129), InvalidConfig::FifoThreshold),
        (window((0, 0), (4096, 9)), InvalidConfig::Window),
        (window((0, 0), (9, 4096)), InvalidConfig::Window),
        (window((10, 0), (9, 9)), InvalidConfig::Window),
        (window((0, 10), (9, 9)), InvalidConfig::Window),
    ] {
        assert_eq!(driver.configure(config), Err(Error::Config(fault)));
        let start = Stmpe610::new(L::bus(&rig), config, &mut rig.clock.delay());
        assert_eq!(start.err().unwrap().error, Error::Config(fault));
    }
    assert_eq!(rig.log.take(), []);
    assert_eq!(driver.config(), Config::default());
}

fn new_settings_under_a_finger_release_and_press_it<L: Link>() {
    let (rig, mut driver) = Rig::<L>::started();
    rig.finger.press(A);
    rig.events(&mut driver);
    driver
        .configure(config(|config| config.acquisition = Acquisition::Xy))
        .unwrap();
    assert_eq!(
        rig.events(&mut driver),
        [(Phase::Release, A), (Phase::Press, A)]
    );
    driver
        .configure(config(|config| config.touchscreen = false))
        .unwrap();
    assert_eq!(rig.events(&mut driver), [(Phase::Release, A)]);
    rig.assert_no_misuse();
}

#[test]
fn the_sample_period_follows_figure_12() {
    // Four conversions of 80 clocks at 3.25 MHz take 99 us.
    assert_eq!(
        Config::default().sample_period_us(),
        2 * 500 + 3 * 500 + 3 * 99
    );
    let slow = config(|config| {
        config.acquisition = Acquisition::Xy;
        config.settling = Settling::Ms100;
        config.detect_delay = DetectDelay::Ms50;
    });
    assert_eq!(slow.sample_period_us(), 2 * 50_000 + 2 * 100_000 + 2 * 99);
}
