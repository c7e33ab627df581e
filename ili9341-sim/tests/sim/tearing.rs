//! The refresh, the TE pin and torn frames (ILI9341 datasheet 8.2.36, 8.3.2 and 10).

use std::time::Duration;

use embedded_hal::digital::InputPin;
use embedded_hal_async::digital::Wait;
use ili9341_sim::Controller;

use crate::host::*;

/// 27 clocks of 615 kHz, in microseconds.
const LINE: f64 = 27.0 / 0.615;

#[track_caller]
fn assert_lines(time: Duration, lines: f64) {
    let measured = time.as_secs_f64() * 1e6 / LINE;
    assert!(
        (measured - lines).abs() < 0.05,
        "{measured} lines, not {lines}"
    );
}

/// Waits for TE to rise or fall, and gives the time.
fn edge(host: &Host, rising: bool) -> Duration {
    let (sim, mut te) = (&host.sim, host.sim.te());
    match rising {
        true => sim.block_on(te.wait_for_rising_edge()).unwrap(),
        false => sim.block_on(te.wait_for_falling_edge()).unwrap(),
    }
    sim.now()
}

#[test]
fn frame_rates_match_the_datasheets_tables() {
    for (panel, script, hertz) in [
        (ILI9341, "", 70),
        (ILI9341, "B1 00 10", 119),
        (ILI9341, "B1 00 1F", 61),
        (ILI9341, "B1 01 1B", 35),
        (ILI9341, "B2 00 13; B3 00 18", 70),
        (ILI9341, "B2 00 13; B3 00 18; 39", 100),
        (ILI9341, "B2 00 13; B3 00 18; 12", 79),
        (ILI9486, "", 70),
        (ILI9486, "B1 00 11", 28),
        (ILI9488, "B1 A0 11", 61),
    ] {
        let period = Host::cold(panel)
            .run(script)
            .sim
            .inspect(Controller::frame_period);
        assert_eq!(
            period.as_secs_f64().recip().round(),
            f64::from(hertz),
            "{panel} {script}"
        );
    }
}

#[test]
fn te_is_high_during_the_porches() {
    let host = Host::cold(ILI9341).lit();
    host.run("B5 0A 14 0A 14; 35 00");
    let [rise, fall, next_rise] = [true, false, true].map(|rising| edge(&host, rising));
    assert_lines(fall - rise, 30.0);
    assert_lines(next_rise - fall, 320.0);
}

#[test]
fn mode_2_adds_a_pulse_for_each_line() {
    let host = Host::cold(ILI9341).lit();
    host.run("35 00");
    let start = edge(&host, false);
    host.run("34; 35 01");
    let rises: Vec<_> = (0..321).map(|_| edge(&host, true) - start).collect();
    assert_lines(rises[1] - rises[0], 1.0);
    assert_lines(rises[320] - rises[0], 324.0);
}

#[test]
fn a_tear_scanline_moves_the_pulse_to_that_line() {
    let host = Host::cold(ILI9341).lit();
    edge(host.run("44 01 04"), true);
    assert_eq!(host.read_serial(0x45, 1, 2), [0x01, 0x04]);
}

#[test]
fn te_stays_low_while_off_or_asleep() {
    for (script, pulses) in [
        ("35 00", true),
        ("", false),
        ("35 00; 34", false),
        ("35 00; 10", false),
    ] {
        let host = Host::cold(ILI9341).lit();
        let (mut te, end) = (host.run(script).sim.te(), host.sim.now() + ms(15));
        let mut seen = false;
        while host.sim.now() < end {
            seen |= te.is_high().unwrap();
        }
        assert_eq!(seen, pulses, "{script}");
    }
}

#[test]
#[should_panic(expected = "can never happen")]
fn awaiting_a_silent_te_pin_fails_rather_than_hangs() {
    edge(&Host::cold(ILI9341).lit(), true);
}

/// A black screen with 16-bit pixels and TE on.
fn black_screen(hertz: u32) -> Host {
    let host = Host::new(plain(ILI9341).bus_hz(hertz), Bus::FourWire).lit();
    host.run("3A 55; 35 00").send(0x2C, &vec![0; 153_600]);
    host
}

fn torn_by_filling(host: &Host, byte: u8) -> u32 {
    host.sim.begin_update();
    host.send(0x2C, &vec![byte; 153_600]);
    host.sim.end_update()
}

#[test]
fn a_slow_frame_is_torn_each_time_the_scan_passes_it() {
    // Writing takes 122.9 ms and a refresh 14.2 ms, so the scan laps the writer seven times.
    let host = black_screen(10_000_000);
    edge(&host, false);
    assert_eq!(torn_by_filling(&host, 0xFF), 7);
}

#[test]
fn a_frame_is_whole_if_it_stays_ahead_of_the_scan_or_behind_it() {
    // A line is scanned in 43.9 us, and written in 38.4 us at 100 MHz or 48 us at 80 MHz.
    for (hertz, starts_ahead, torn) in [
        (100_000_000, true, 0),
        (100_000_000, false, 1),
        (80_000_000, true, 1),
        (80_000_000, false, 0),
    ] {
        let host = black_screen(hertz);
        edge(&host, starts_ahead);
        assert_eq!(
            torn_by_filling(&host, 0xFF),
            torn,
            "{hertz} Hz, ahead: {starts_ahead}"
        );
    }
}

#[test]
fn writing_against_the_scan_or_across_it_tears() {
    let landscape = "36 20; 2A 00 00 01 3F; 2B 00 00 00 EF";
    for (script, torn) in [("36 80", 1), ("36 10", 1), (landscape, 1), ("36 90", 0)] {
        let host = black_screen(100_000_000);
        edge(host.run(script), true);
        assert_eq!(torn_by_filling(&host, 0xFF), torn, "{script}");
    }
}

#[test]
fn what_cannot_be_seen_does_not_tear() {
    let host = black_screen(10_000_000);
    assert_eq!(torn_by_filling(&host, 0x00), 0);
    assert_eq!(torn_by_filling(host.run("28"), 0xFF), 0);
}
