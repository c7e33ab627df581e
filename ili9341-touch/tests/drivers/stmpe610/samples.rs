//! Raw samples.

use ili9341_touch::stmpe610::{Error, Sample, config::Acquisition};

use super::{
    rig::{A, I2c, Link, Rig, config, ms, readings},
    spy::Access,
};

on_both_buses!(
    all_five_modes_unpack,
    samples_come_oldest_first_and_the_rest_stay_queued,
    the_newest_of_several_is_at_hand,
    an_empty_fifo_is_no_sample,
    an_overflow_is_reported_once,
    a_cleared_fifo_gives_no_old_sample,
    a_level_beyond_the_fifo_is_not_drained,
);

fn all_five_modes_unpack<L: Link>() {
    let (x, y, z) = (Some(0xABC), Some(0xDEF), Some(0x12));
    for (mode, expected) in [
        (Acquisition::Xyz, (x, y, z)),
        (Acquisition::Xy, (x, y, None)),
        (Acquisition::X, (x, None, None)),
        (Acquisition::Y, (None, y, None)),
        (Acquisition::Z, (None, None, z)),
    ] {
        let (rig, mut driver) = Rig::<L>::with(config(|config| config.acquisition = mode));
        (0..3).for_each(|_| rig.chip.push_sample(0xABC, 0xDEF, 0x12));
        let mut samples = [Sample::default(); 3];
        assert_eq!(driver.read_samples(&mut samples), Ok(3));
        assert_eq!(samples.map(readings), [expected; 3]);
        let has_position = expected.0.and(expected.1).is_some();
        assert_eq!(
            driver.poll().err(),
            (!has_position).then_some(Error::NoPosition)
        );
        rig.assert_no_misuse();
    }
}

fn samples_come_oldest_first_and_the_rest_stay_queued<L: Link>() {
    let (rig, mut driver) = Rig::<L>::started();
    (0..128).for_each(|x| rig.chip.push_sample(x, 4095 - x, 0));
    let mut samples = [Sample::default(); 400];
    assert_eq!(driver.read_samples(&mut []), Ok(0));
    assert_eq!(driver.read_samples(&mut samples[..100]), Ok(100));
    assert_eq!(driver.read_samples(&mut samples[100..]), Ok(28));
    let positions = samples.iter().filter_map(Sample::position);
    assert!(positions.eq((0..128).map(|x| (x, 4095 - x))));
    rig.assert_no_misuse();
}

fn the_newest_of_several_is_at_hand<L: Link>() {
    let (rig, mut driver) = Rig::<L>::started();
    (1..=9).for_each(|x| rig.chip.push_sample(x, 0, 0));
    assert_eq!(driver.latest_sample().unwrap().unwrap().x, Some(9));
    assert_eq!(rig.chip.peek(0x4C), 0);
}

fn an_empty_fifo_is_no_sample<L: Link>() {
    let (rig, mut driver) = Rig::<L>::started();
    assert_eq!(driver.is_touched(), Ok(false));
    rig.finger.press(A);
    assert_eq!(driver.is_touched(), Ok(true));
    assert_eq!(driver.latest_sample(), Ok(None));
    rig.assert_no_misuse();
}

fn an_overflow_is_reported_once<L: Link>() {
    let (rig, mut driver) = Rig::<L>::started();
    let overflow = || (0..129).for_each(|x| rig.chip.push_sample(x, 0, 0));
    let mut samples = [Sample::default(); 4];
    overflow();
    assert_eq!(driver.read_samples(&mut samples), Err(Error::Overflow));
    rig.chip.push_sample(999, 0, 0);
    assert_eq!(driver.read_samples(&mut samples), Ok(1));
    assert_eq!(samples[0].x, Some(999));
    overflow();
    assert_eq!(driver.latest_sample(), Ok(None));
}

fn a_cleared_fifo_gives_no_old_sample<L: Link>() {
    let (rig, mut driver) = Rig::<L>::started();
    rig.finger.tap(A);
    rig.clock.advance(ms(100));
    driver.clear_fifo().unwrap();
    assert_eq!(driver.latest_sample(), Ok(None));
}

fn a_level_beyond_the_fifo_is_not_drained<L: Link>() {
    let (rig, mut driver) = Rig::<L>::started();
    rig.chip.wires().stick_at(0, 0xFF);
    let (address, value) = (0x4C, 0xFF);
    assert_eq!(
        driver.latest_sample(),
        Err(Error::Implausible { address, value })
    );
    assert_eq!(rig.log.take().len(), 1);
}

#[test]
fn i2c_drains_a_full_fifo_in_one_burst() {
    let (rig, mut driver) = Rig::<I2c>::started();
    (0..128).for_each(|x| rig.chip.push_sample(x, 0, 0));
    driver.poll().unwrap();
    let mut reads = rig.log.take();
    reads.retain(|access| matches!(access, Access::Read { address: 0x57, .. }));
    assert_eq!(
        reads,
        [Access::Read {
            address: 0x57,
            len: 512
        }]
    );
}
