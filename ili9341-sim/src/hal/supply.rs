//! Power-on, and the supervisor that holds the chip in reset afterwards.

use std::time::Duration;

use super::Board;

impl Board {
    /// Starts the supervisor's hold, as the supply comes up.
    pub(crate) fn hold_reset(&mut self) {
        if !self.supervisor.hold.is_zero() {
            // Without a time, the chip does not check the length of the pulse.
            self.controller.set_time(None);
            self.controller.set_reset_pin(false);
            self.supervisor.until = Some(self.clock.now() + self.supervisor.hold);
        }
    }

    /// Ends the hold if it is over by `time`.
    pub(super) fn release_reset(&mut self, time: Duration) {
        if let Some(until) = self.supervisor.until.take_if(|until| *until <= time) {
            self.shifter = Default::default();
            self.controller.set_time(Some(until));
            self.controller.set_reset_pin(self.levels.reset);
        }
    }

    pub(crate) fn cut_power(&mut self) {
        self.controller_now().power_cycle();
        self.shifter = Default::default();
        self.hold_reset();
    }
}
