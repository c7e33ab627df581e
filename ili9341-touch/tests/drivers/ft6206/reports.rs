//! Register bytes that the simulated chip does not produce.

use std::convert::Infallible;

use embedded_hal::i2c::{ErrorType, I2c, Operation};
use ili9341_touch::ft6206::{Config, Error, Ft6206, Orientation, Touch, regs::Model};

/// Registers that never change.
struct Fixed([u8; 256]);

impl Fixed {
    fn new(id: u8, report: &[u8]) -> Self {
        let mut registers = [0xFF; 256];
        registers[0x02..][..report.len()].copy_from_slice(report);
        registers[0xA3] = id;
        Self(registers)
    }
}

impl ErrorType for Fixed {
    type Error = Infallible;
}

impl I2c for Fixed {
    fn transaction(&mut self, address: u8, steps: &mut [Operation<'_>]) -> Result<(), Infallible> {
        assert_eq!(address, 0x38);
        if let [Operation::Write([first]), Operation::Read(bytes)] = steps {
            bytes.copy_from_slice(&self.0[usize::from(*first)..][..bytes.len()]);
        }
        Ok(())
    }
}

fn touches(sensor: Orientation, report: &[u8]) -> Vec<Touch> {
    let mut config = Config::default();
    config.sensor = sensor;
    let mut driver = Ft6206::new(Fixed::new(0x06, report), config).unwrap();
    driver.touches().unwrap().iter().collect()
}

#[test]
fn the_relatives_are_known_and_a_stranger_is_not() {
    let probe = |id| Ft6206::new(Fixed::new(id, &[]), Config::default())?.probe();
    assert_eq!(probe(0x36), Ok(Model::Ft6236));
    assert_eq!(probe(0x64), Ok(Model::Ft6236u));
    assert_eq!(probe(0x79), Err(Error::WrongId { id: 0x79 }));
    assert!(probe(0x79).unwrap_err().to_string().contains("0x79"));
}

#[test]
fn a_report_unpacks_and_is_clamped() {
    let first = [0x80, 0x12, 0x11, 0x34, 0x56, 0x70];
    let second = [0x0F, 0xFF, 0x0F, 0xFF, 0x00, 0x00];
    let found = touches(
        Orientation::default(),
        &[&[0x02][..], &first, &second].concat(),
    );
    let fields = |touch: &Touch| {
        (
            touch.finger,
            touch.point.on_panel(),
            touch.weight,
            touch.area,
        )
    };
    let expected = [(1, (0x012, 0x134), 0x56, 7), (0, (239, 319), 0, 0)];
    assert_eq!(Vec::from_iter(found.iter().map(fields)), expected);
}

#[test]
fn the_sensor_may_lie_in_any_of_eight_ways() {
    let upright = [(10, 20), (219, 10), (229, 299), (20, 309)];
    let mirrored = [(229, 20), (219, 309), (10, 299), (20, 10)];
    for (sensor, expected) in Orientation::ALL
        .into_iter()
        .zip([upright, mirrored].concat())
    {
        let found = touches(sensor, &[0x01, 0x80, 10, 0x00, 20]);
        assert_eq!(found[0].point.on_panel(), expected, "{sensor:?}");
    }
}

#[test]
fn an_unused_slot_a_lifted_finger_and_a_wild_count_are_no_touch() {
    let reports: [&[u8]; 4] = [&[], &[0x01], &[0x01, 0x40, 9, 0, 9], &[0x03, 0x80, 9, 0, 9]];
    for report in reports {
        assert_eq!(touches(Orientation::default(), report), []);
    }
}
