//! What an open window does, tick by tick.

use std::{
    thread,
    time::{Duration, Instant},
};

use super::{
    Error, Frames, MAX_SCALE, Mouse, Window,
    view::{Request, View},
};
use crate::{Controller, axes::Axes};

/// The desktop gives only the present state of the button, so that is read often.
const TICK: Duration = Duration::from_millis(3);
const PICTURE_PERIOD: Duration = Duration::from_millis(16);
const TITLE_PERIOD: Duration = Duration::from_secs(1);
/// How long an orientation lasts before the picture follows. A program may turn the display just
/// to draw one thing.
const SETTLED: Duration = Duration::from_millis(150);

pub(super) struct Session {
    settings: Window,
    view: View,
    mouse: Mouse,
    /// The screen's axes that the picture follows.
    axes: Axes,
    /// The display's present axes, and since when it has had them.
    latest: (Axes, Duration),
    quarter_turns: u16,
    drawn: Option<Instant>,
    titled: Duration,
    findings_printed: usize,
}

impl Session {
    pub(super) fn open(settings: Window, mouse: Mouse) -> Result<Self, Error> {
        let sim = &settings.sim;
        let axes = Axes::upright(sim.inspect(Controller::screen_axes).glass);
        let view = View::open(&settings.title, axes.size(), settings.scale)?;
        let frames = sim.inspect(Frames::after);
        sim.board.lock().frames = Some(frames);
        Ok(Self {
            view,
            mouse,
            axes,
            latest: (axes, sim.now()),
            quarter_turns: 0,
            drawn: None,
            titled: sim.now(),
            findings_printed: 0,
            settings,
        })
    }

    /// Returns whether the window is still open.
    pub(super) fn tick(&mut self) -> Result<bool, Error> {
        thread::sleep(TICK);
        let before = (self.shown_axes().size(), self.settings.scale);
        for request in self.view.requests() {
            match request {
                Request::Close => return Ok(false),
                Request::Save => self.save(),
                Request::Turn => self.quarter_turns = (self.quarter_turns + 1) % 4,
                Request::Zoom(step) => {
                    let scale = self.settings.scale.saturating_add_signed(step);
                    self.settings.scale = scale.clamp(1, MAX_SCALE);
                }
            }
        }
        self.follow_orientation();
        let axes = self.shown_axes();
        if (axes.size(), self.settings.scale) != before {
            // The library cannot resize a window.
            self.view = View::open(&self.settings.title, axes.size(), self.settings.scale)?;
        }

        let mut picture = None;
        if self
            .drawn
            .is_none_or(|drawn| drawn.elapsed() >= PICTURE_PERIOD)
        {
            self.drawn = Some(Instant::now());
            picture = Some(self.settings.sim.glass().along(axes));
            self.print_findings();
            self.update_title();
        }
        self.view.update(picture)?;
        let place = self.view.pressed_place().map(|place| axes.on_glass(place));
        self.mouse.follow(place, self.settings.sim.now());
        Ok(true)
    }

    pub(super) fn print_findings(&mut self) {
        let sim = &self.settings.sim;
        let unseen = |display: &Controller| {
            let findings = display.findings().iter().skip(self.findings_printed);
            Vec::from_iter(findings.map(ToString::to_string))
        };
        for finding in sim.inspect(unseen) {
            eprintln!("{finding}");
            self.findings_printed += 1;
        }
    }

    /// Turning the picture clockwise turns its axes the other way on the glass.
    fn shown_axes(&self) -> Axes {
        self.axes.turned(4 - self.quarter_turns)
    }

    fn follow_orientation(&mut self) {
        let (sim, now) = (&self.settings.sim, self.settings.sim.now());
        // A chip that has just been reset has not been told its orientation.
        let (is_on, axes) =
            sim.inspect(|display| (display.modes().display_on, display.screen_axes()));
        if !is_on || axes != self.latest.0 {
            self.latest = (axes, now);
        } else if now >= self.latest.1 + SETTLED {
            self.axes = axes;
        }
    }

    fn update_title(&mut self) {
        let (sim, now) = (&self.settings.sim, self.settings.sim.now());
        let period = now.saturating_sub(self.titled);
        if period >= TITLE_PERIOD {
            self.titled = now;
            let summary = sim
                .board
                .lock()
                .frames
                .get_or_insert_default()
                .summary(period);
            self.view
                .set_title(&format!("{}: {summary}", self.settings.title));
        }
    }

    fn save(&self) {
        let Window { sim, folder, .. } = &self.settings;
        let mut paths = (1_u64..).map(|number| folder.join(format!("screen-{number}.png")));
        let path = paths.find(|path| path.symlink_metadata().is_err());
        let path = path.expect("a free number");
        match sim.glass().along(self.shown_axes()).save_png(&path) {
            Ok(()) => eprintln!("wrote {}", path.display()),
            Err(error) => eprintln!("error: {error}"),
        }
    }
}
