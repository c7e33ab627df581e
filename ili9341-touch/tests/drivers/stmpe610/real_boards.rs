//! What real panels do and the shield's does not.

use embedded_hal::i2c::{ErrorType, Operation};
use ili9341_sim::touch;
use ili9341_touch::stmpe610::{Error, Phase, Stmpe610, bus};

use super::rig::{self, Link, Rig, config, ms};

on_both_buses!(a_touch_beyond_the_glass_keeps_its_place);

fn a_touch_beyond_the_glass_keeps_its_place<L: Link>() {
    let (rig, mut driver) = Rig::<L>::started();
    rig.finger.press((239, 40)).wait(ms(30));
    rig.finger.press((250, 40)).wait(ms(30));
    let mut events = Vec::new();
    rig.play(ms(5), || {
        events.extend(driver.poll().unwrap());
        None
    });
    let [press, moved] = events[..] else {
        panic!("{events:?}")
    };
    assert_eq!((press.phase, moved.phase), (Phase::Press, Phase::Move));
    assert_eq!(moved.point.on_panel(), (239, 40));
    assert!(press.point.is_on_panel() && !moved.point.is_on_panel());
    assert_eq!(moved.point.unclamped(), (250, 40));
}

/// A chip that works as an STMPE610 does, with the ID 1234h.
struct Lookalike(touch::I2c);

impl ErrorType for Lookalike {
    type Error = touch::WireError;
}

impl embedded_hal::i2c::I2c for Lookalike {
    fn transaction(&mut self, to: u8, steps: &mut [Operation<'_>]) -> Result<(), Self::Error> {
        self.0.transaction(to, steps)?;
        if let [Operation::Write([0x00]), Operation::Read(id)] = steps {
            id.copy_from_slice(&[0x12, 0x34]);
        }
        Ok(())
    }
}

#[test]
fn the_id_check_can_be_skipped() {
    let rig = Rig::<rig::I2c>::new();
    let start = |check_id| {
        let bus = bus::I2c::new(Lookalike(rig.chip.i2c()), bus::Address::A0Low);
        let config = config(|config| config.check_id = check_id);
        Stmpe610::new(bus, config, &mut rig.clock.delay()).map_err(Error::from)
    };
    assert!(matches!(
        start(true),
        Err(Error::WrongId { id: 0x1234, .. })
    ));
    let mut driver = start(false).unwrap();
    rig.finger.tap(rig::A);
    assert_eq!(rig.play(ms(5), || driver.poll().unwrap()), rig::tap(rig::A));
}
