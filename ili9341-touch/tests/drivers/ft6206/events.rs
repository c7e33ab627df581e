//! Start-up, events and their cost.

use ili9341_touch::ft6206::{Phase, Touchscreen, regs::Model};

use super::{A, B, Rig};

#[test]
fn the_threshold_reaches_80h() {
    let rig = Rig::new();
    let mut driver = rig.driver();
    assert_eq!(
        (driver.probe(), rig.chip.peek(0x80)),
        (Ok(Model::Ft6206), 0x80)
    );
    let mut config = driver.config();
    config.threshold = 40;
    driver.configure(config).unwrap();
    assert_eq!((driver.config(), rig.chip.peek(0x80)), (config, 40));
}

#[test]
fn two_fingers_keep_their_numbers() {
    let rig = Rig::new();
    let mut driver = rig.driver();
    let expected = rig.two_fingers();
    assert_eq!(
        rig.play(|| Touchscreen::poll(&mut driver).unwrap()),
        expected
    );
}

#[test]
fn changes_at_one_moment_all_come_and_touches_does_not_disturb_them() {
    let rig = Rig::new();
    let mut driver = rig.driver();
    rig.chip.finger().press(A);
    rig.chip.second_finger().press(B);
    let touches = driver.touches().unwrap();
    assert_eq!(touches.len(), 2);
    assert!(
        touches
            .iter()
            .map(|touch| touch.point.on_panel())
            .eq([A, B])
    );
    let events = rig.play(|| driver.poll().unwrap());
    assert_eq!(events, [(0, Phase::Press, A), (1, Phase::Press, B)]);
}

#[test]
fn the_pin_gives_the_same_events_and_spares_the_bus() {
    let rig = Rig::new();
    let (mut driver, mut int) = (rig.driver(), rig.chip.interrupt_pin());
    let mut play = || rig.play(|| driver.poll_if_interrupted(&mut int).unwrap());
    let expected = rig.two_fingers();
    assert_eq!(play(), expected);
    let before = rig.chip.wires().transactions();
    assert_eq!((play(), rig.chip.wires().transactions()), (vec![], before));
}

#[test]
fn a_poll_costs_what_the_manual_says() {
    let rig = Rig::new();
    let (mut driver, wires) = (rig.driver(), rig.chip.wires());
    let mut cost = || {
        let before = (wires.transactions(), wires.bytes());
        driver.poll().unwrap();
        (wires.transactions() - before.0, wires.bytes() - before.1)
    };
    assert_eq!(cost(), (1, 4));
    rig.chip.finger().press(A);
    assert_eq!(cost(), (3, 24));
}
