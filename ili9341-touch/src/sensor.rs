//! What a panel says of its touch sensor, worked out by the compiler.

use ili9341_regs::panel::{Panel, Sensor, TouchChip};

use crate::{Calibration, Orientation, Rotation};

/// The sensor that `P` has for `chip`, or else `fallback`.
pub(crate) const fn of<P: Panel>(chip: TouchChip, fallback: Sensor) -> Sensor {
    let mut rest = P::TOUCH;
    while let [sensor, others @ ..] = rest {
        if sensor.chip as u8 == chip as u8 {
            return *sensor;
        }
        rest = others;
    }
    fallback
}

/// The sensor that `P` has for a capacitive `chip`, or else one that lies upright on its glass.
pub(crate) const fn capacitive<P: Panel>(chip: TouchChip) -> Sensor {
    let mut sensor = of::<P>(chip, Sensor::new(chip, Orientation::new(Rotation::Deg0)));
    if sensor.size.is_none() {
        sensor.size = Some(sensor.orientation.screen_size(P::SIZE));
    }
    sensor
}

/// The sensor of Adafruit's 2.8-inch shield, with the readings that its guide gives.
pub(crate) const SHIELD: Sensor = resistive(
    TouchChip::Stmpe610,
    Orientation::new(Rotation::Deg0),
    [(150, 3800), (130, 4000)],
);

pub(crate) const fn resistive(
    chip: TouchChip,
    orientation: Orientation,
    [x_range, y_range]: [(u16, u16); 2],
) -> Sensor {
    let mut sensor = Sensor::new(chip, orientation);
    (sensor.x_range, sensor.y_range) = (Some(x_range), Some(y_range));
    sensor
}

/// The typical calibration of a resistive `sensor`. Call it in a constant only, where a bad sensor
/// stops the build.
pub(crate) const fn calibration(sensor: Sensor, panel_size: (u16, u16)) -> Calibration {
    const fn directed((low, high): (u16, u16), reversed: bool) -> (u16, u16) {
        if reversed { (high, low) } else { (low, high) }
    }
    let (Some(x), Some(y)) = (sensor.x_range, sensor.y_range) else {
        panic!("a resistive sensor needs `x_range` and `y_range`");
    };
    let swaps_axes = sensor.orientation.swaps_axes();
    let (across, down) = if swaps_axes { (y, x) } else { (x, y) };
    let across = directed(across, sensor.orientation.reverses_panel_x());
    let down = directed(down, sensor.orientation.reverses_panel_y());
    match Calibration::from_range(across, down, panel_size) {
        Ok(calibration) if swaps_axes => calibration.swap_raw_axes(),
        Ok(calibration) => calibration,
        Err(_) => panic!("the sensor's readings are too close together for the panel"),
    }
}
