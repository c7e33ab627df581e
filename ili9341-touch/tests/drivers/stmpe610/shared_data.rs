//! The start-up tables of public drivers.

use embedded_hal::digital::InputPin;
use ili9341_touch::stmpe610::{Sample, config::*};

use super::rig::{A, I2c, Link, Rig, Spi, config, ms, tap};

/// Each table, with the settings that should give its register values.
fn tables() -> [(&'static str, Config); 2] {
    let common = |averaging, detect_delay, settling| {
        config(|config| {
            config.averaging = averaging;
            config.detect_delay = detect_delay;
            config.settling = settling;
            config.adc_sample_time = AdcSampleTime::Clocks124;
            config.adc_resolution = AdcResolution::Bits10;
            config.adc_clock = AdcClock::Khz6500;
            config.fifo_interrupts = false;
            config.interrupt_polarity = InterruptPolarity::ActiveHigh;
        })
    };
    [
        (
            "adafruit",
            common(Averaging::Four, DetectDelay::Ms1, Settling::Ms5),
        ),
        (
            "lovyangfx",
            common(Averaging::Eight, DetectDelay::Us100, Settling::Us500),
        ),
    ]
}

/// A chip that has been sent the table, and the addresses written.
fn brought_up<L: Link>(name: &str) -> (Rig<L>, Vec<u8>) {
    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/../../shared/init-tables");
    let table = std::fs::read_to_string(format!("{folder}/stmpe610-{name}.txt")).unwrap();
    let (rig, mut addresses) = (Rig::<L>::new(), Vec::new());
    let byte = |text| u8::from_str_radix(text, 16).unwrap();
    for line in table.lines().filter(|line| !line.starts_with('#')) {
        match line.split_once(' ').unwrap() {
            ("delay", millis) => rig.clock.advance(ms(millis.parse().unwrap())),
            (address, value) => {
                rig.write(byte(address), byte(value));
                addresses.push(byte(address));
            }
        }
    }
    assert!(addresses.len() > 10);
    (rig, addresses)
}

fn tables_bring_the_chip_up<L: Link>() {
    for (name, config) in tables() {
        let (rig, _) = brought_up::<L>(name);
        let mut int = rig.chip.interrupt_pin();
        assert_eq!((rig.read(0x40) >> 7, int.is_high()), (0, Ok(false)));
        rig.finger.press(A);
        rig.clock.advance(ms(20));
        assert_eq!((rig.read(0x40) >> 7, int.is_high()), (1, Ok(true)));
        assert_ne!(rig.read(0x4C), 0);
        let [a, b, c, _] = [(); 4].map(|()| u16::from(rig.read(0x57)));
        let raw = (a << 4 | b >> 4, (b & 0x0F) << 8 | c);
        // The centre of A on the guide's range: 150 + 30.5 * 3650 / 240, 130 + 40.5 * 3870 / 320.
        assert_eq!(raw, (614, 620), "{name}");

        let (ours, mut driver) = Rig::<L>::with(config);
        ours.finger.tap(A);
        assert_eq!(ours.events(&mut driver), tap(A));
        assert_eq!(
            driver.event_sample().as_ref().and_then(Sample::position),
            Some(raw)
        );
    }
}

fn settings_give_the_same_registers<L: Link>() {
    for (name, config) in tables() {
        let ((theirs, addresses), (ours, _)) = (brought_up::<L>(name), Rig::<L>::with(config));
        // 0Bh holds flags, not a setting.
        for address in addresses.into_iter().filter(|&address| address != 0x0B) {
            assert_eq!(
                ours.read(address),
                theirs.read(address),
                "{name} {address:02X}h"
            );
        }
    }
}

#[test]
#[ignore = "needs ../shared"]
fn public_tables_bring_the_chip_up() {
    tables_bring_the_chip_up::<Spi>();
    tables_bring_the_chip_up::<I2c>();
}

#[test]
#[ignore = "needs ../shared"]
fn typed_settings_express_the_public_tables() {
    settings_give_the_same_registers::<Spi>();
    settings_give_the_same_registers::<I2c>();
}
