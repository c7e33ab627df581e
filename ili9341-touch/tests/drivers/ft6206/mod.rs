//! The driver against the simulated chip, and against reports written out by hand.

mod events;
mod faults;
mod real_boards;
mod reports;

use std::time::Duration;

use ili9341_sim::{Clock, touch};
use ili9341_touch::ft6206::{Config, Event, Ft6206, Phase};

const A: (u16, u16) = (30, 40);
const B: (u16, u16) = (200, 290);

type Seen = (u8, Phase, (u16, u16));

fn seen(event: Event) -> Seen {
    (event.finger, event.phase, event.point.on_panel())
}

struct Rig {
    clock: Clock,
    chip: touch::Ft6206,
}

impl Rig {
    fn new() -> Self {
        let clock = Clock::new();
        let chip = touch::Ft6206::new(&clock);
        Self { clock, chip }
    }

    fn driver(&self) -> Ft6206<touch::I2c> {
        Ft6206::new(self.chip.i2c(), Config::default()).unwrap()
    }

    /// Scripts two overlapping touches, in which the second finger changes slot, and gives their events.
    fn two_fingers(&self) -> [Seen; 5] {
        let step = Duration::from_millis(40);
        self.chip.finger().press(A).wait(step * 2).release();
        let second = self.chip.second_finger();
        second
            .wait(step)
            .press(B)
            .wait(step * 2)
            .press((0, 319))
            .wait(step)
            .release();
        [
            (0, Phase::Press, A),
            (1, Phase::Press, B),
            (0, Phase::Release, A),
            (1, Phase::Move, (0, 319)),
            (1, Phase::Release, (0, 319)),
        ]
    }

    /// Calls `poll` every 10 ms for 200 ms.
    fn play(&self, mut poll: impl FnMut() -> Option<Event>) -> Vec<Seen> {
        let step = |_| {
            self.clock.advance(Duration::from_millis(10));
            poll().map(seen)
        };
        (0..20).filter_map(step).collect()
    }
}
