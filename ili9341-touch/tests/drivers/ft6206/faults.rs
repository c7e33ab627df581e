//! A failing or stuck bus at every transaction.

use ili9341_sim::touch::{WireError, Wires};
use ili9341_touch::ft6206::{Config, Error, Ft6206};

use super::Rig;

/// Runs start-up and two touches with a fault at each transaction in turn. The bus is mended at
/// the first error, or after one poll.
fn sweep(arm: impl Fn(&Wires, u64), expected_error: Error<WireError>) -> u32 {
    let mut errors = 0;
    for transaction in 0..60 {
        let rig = Rig::new();
        let wires = rig.chip.wires();
        let mut note = |error| {
            assert_eq!(error, expected_error);
            errors += 1;
            wires.mend();
        };
        arm(&wires, transaction);
        let mut driver = Ft6206::new(rig.chip.i2c(), Config::default()).unwrap_or_else(|failure| {
            note(failure.error);
            Ft6206::new(failure.bus, Config::default()).unwrap()
        });
        let expected = rig.two_fingers();
        let events = rig.play(|| {
            let outcome = driver.poll().map_err(&mut note);
            if wires.transactions() > transaction {
                wires.mend();
            }
            outcome.ok()?
        });
        assert_eq!(events, expected, "at {transaction}");
    }
    errors
}

#[test]
fn an_error_anywhere_loses_and_invents_nothing() {
    for bytes in [0, 5, usize::MAX] {
        let errors = sweep(
            |wires, at| wires.fail_at(at, bytes),
            Error::Bus(WireError::Injected),
        );
        assert!(errors > 40);
    }
}

#[test]
fn a_stuck_bus_is_neither_a_touch_nor_a_release() {
    for id in [0x00, 0xFF] {
        assert!(sweep(|wires, at| wires.stick_at(at, id), Error::WrongId { id }) > 30);
    }
}
