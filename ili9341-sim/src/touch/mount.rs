//! How a sensor lies on the glass.

use ili9341_spec::model::{Sensor, TouchChip};

use crate::{
    Simulator,
    axes::{Axes, Place},
};

/// The glass under a chip that was made without a panel.
const PLAIN_GLASS: (u16, u16) = (240, 320);

#[derive(Clone, Debug)]
pub(super) struct Mount {
    pub(super) axes: Axes,
    /// What the panel states of the sensor.
    pub(super) sensor: Option<Sensor>,
}

impl Mount {
    /// As the panel of `sim` states it for `chip`, or else upright.
    pub(super) fn new(chip: TouchChip, sim: Option<&Simulator>) -> Self {
        let (glass, sensor) = sim.map_or((PLAIN_GLASS, None), |sim| {
            sim.inspect(|display| (display.screen_axes().glass, display.sensor(chip).cloned()))
        });
        let mut axes = Axes::upright(glass);
        if let Some(sensor) = &sensor {
            axes = axes.turned(sensor.rotation / 90);
            if sensor.mirrored {
                axes = axes.mirrored();
            }
        }
        Self { axes, sensor }
    }

    /// Where a capacitive sensor feels a finger at `place`, in its own pixels. Beyond a stated
    /// size it feels none.
    pub(super) fn feel(&self, place: Option<Place>) -> Option<Place> {
        let (x, y) = self.axes.along(place?);
        let size = self.sensor.as_ref().and_then(|sensor| sensor.size);
        let is_on_sensor = size.is_none_or(|(width, height)| {
            (0.0..width.into()).contains(&x) && (0.0..height.into()).contains(&y)
        });
        is_on_sensor.then_some((x, y))
    }
}
