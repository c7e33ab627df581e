//! The instrument's main loop, as firmware would have it.

use std::{time::Duration, vec::Vec};

use ft6206::Ft6206;
use ili9341::{Bands, panels::AdafruitShield28};
use ili9341_sim::touch::{self, Finger};
use ili9341_touch::gesture::Gestures;

use super::Shield;
use crate::instrument::{HISTORY, Instrument};

const FRAME_PERIOD: Duration = Duration::from_millis(33);
const POLL_PERIOD: Duration = Duration::from_millis(5);

pub(super) fn run(shield: &mut Shield) -> anyhow::Result<()> {
    let chip = touch::Ft6206::new(&shield.sim.clock());
    let mut touch = Ft6206::new(chip.i2c(), ft6206::Config::for_panel::<AdafruitShield28>())?;
    let (sim, finger) = (shield.sim.clone(), chip.finger());
    shield.hand_over(&finger);
    if !shield.is_live() {
        script(&finger.on_screen(&sim));
    }

    let mut memory = [0; 2048];
    let mut bands = Bands::new(&mut memory);
    let (mut instrument, mut gestures) = (Instrument::default(), Gestures::default());
    let orientation = shield.display.orientation();
    let mut tick = 0;
    while shield.goes_on(&finger) {
        let next_frame = sim.now() + FRAME_PERIOD;
        instrument.record(instrument.signal(tick));
        tick += 1;

        // Gestures wait until the frame is done, so that all its bands show one state.
        let mut found = Vec::new();
        let mut poll = || {
            let now_ms = sim.now().as_millis() as u32;
            found.extend(gestures.update(touch.poll()?, now_ms, orientation));
            anyhow::Ok(())
        };
        let draw = |band: &mut ili9341::Band| Ok(instrument.draw(band)?);
        shield
            .display
            .render_polling(&mut bands, draw, |_| poll())?;
        while sim.now() < next_frame {
            sim.advance(POLL_PERIOD);
            poll()?;
        }
        for gesture in found {
            instrument.handle(gesture);
        }
    }

    // The picture is then the same however the frames fell.
    for tick in (40..).take(HISTORY) {
        instrument.record(instrument.signal(tick));
    }
    Ok(shield
        .display
        .render(&mut bands, |band| instrument.draw(band))?)
}

/// Swipes to the next channel, taps Zoom during the long frame that follows, and holds Clear.
fn script(finger: &Finger) {
    let ms = Duration::from_millis;
    finger
        .wait(ms(200))
        .stroke(&[(260, 120), (90, 125)], ms(150));
    finger.tap((160, 210));
    finger
        .press((264, 210))
        .wait(ms(650))
        .release()
        .wait(ms(150));
}
