//! A live window on the simulated glass, with the mouse as the finger.
//!
//! ```no_run
//! use embedded_graphics::prelude::*;
//! use ili9341::{Builder, TestPicture, bus::Spi, panels::RedModule28};
//! use ili9341_sim::{Simulator, window::Window};
//!
//! let sim = Simulator::new("red-module-28").unwrap();
//! let shown = Window::new(&sim).run(|sim, _mouse| {
//!     let mut buffer = [0; 512];
//!     let bus = Spi::new(sim.spi(), sim.dc(), &mut buffer);
//!     let mut display = Builder::new(RedModule28, bus).init(&mut sim.delay())?;
//!     Ok(TestPicture::new().draw(&mut display)?)
//! });
//! shown.unwrap();
//! ```
//!
//! | Key | What it does |
//! |---|---|
//! | R | Turns the picture by a quarter |
//! | Up, Down | Scales it, as resizing the window also does |
//! | S | Saves it as `screen-1.png`, or the next free number |
//! | Escape | Closes the window |

mod frames;
mod mouse;
mod session;
mod view;

use std::{fmt, panic, path::PathBuf, thread};

pub(crate) use self::frames::Frames;
pub use self::mouse::Mouse;
use self::session::Session;
use crate::Simulator;

const MAX_SCALE: u8 = 8;

/// The settings of a window, which [`run`](Self::run) opens.
#[derive(Clone, Debug)]
#[must_use]
pub struct Window {
    sim: Simulator,
    title: String,
    scale: u8,
    folder: PathBuf,
}

impl Window {
    /// A window on `sim`. Its picture turns with the program's orientation.
    pub fn new(sim: &Simulator) -> Self {
        Self {
            sim: sim.clone(),
            title: sim.inspect(|display| display.chip().name.clone()),
            scale: 2,
            folder: PathBuf::new(),
        }
    }

    /// What the title says before the frame rate. The default is the chip's name.
    pub fn title(mut self, title: impl Into<String>) -> Self {
        self.title = title.into().replace('\0', " ");
        self
    }

    /// The window's pixels for each of the panel's, limited to 1 to 8. The default is 2.
    pub fn scale(mut self, scale: u8) -> Self {
        self.scale = scale.clamp(1, MAX_SCALE);
        self
    }

    /// Where the key S saves pictures. The default is the current folder.
    pub fn folder(mut self, folder: impl Into<PathBuf>) -> Self {
        self.folder = folder.into();
        self
    }

    /// Opens the window, runs `program` on another thread, and returns when the window is closed.
    /// Call it on the main thread, as macOS demands.
    ///
    /// The simulator's clock keeps to real time, and new findings go to standard error. `program`
    /// may loop for ever: once the window is closed, it stops for good at its next delay or
    /// transfer. If it ends first, its last picture stays.
    ///
    /// # Errors
    ///
    /// If there is no display server, or as soon as `program` fails.
    ///
    /// # Panics
    ///
    /// If `program` does.
    pub fn run<F>(self, program: F) -> Result<(), Error>
    where
        F: FnOnce(&Simulator, &Mouse) -> Result<(), Box<dyn std::error::Error>> + Send + 'static,
    {
        let (sim, mouse) = (self.sim.clone(), Mouse::default());
        let clock = sim.clock();
        let mut session = Session::open(self, mouse.clone())?;
        let pace = clock.start_pace().ok_or(Error::ClockInUse)?;
        let mut running = Some(thread::spawn(move || {
            program(&sim, &mouse).map_err(|error| Error::Program(with_causes(&*error)))
        }));
        let mut show = || {
            while session.tick()? {
                clock.advance_to(pace.skip_from(clock.now()));
                if let Some(ended) = running.take_if(|thread| thread.is_finished()) {
                    ended
                        .join()
                        .unwrap_or_else(|cause| panic::resume_unwind(cause))?;
                }
            }
            Ok(())
        };
        let outcome = show();
        pace.stop();
        session.print_findings();
        outcome
    }
}

fn with_causes(error: &(dyn std::error::Error + 'static)) -> String {
    let chain = std::iter::successors(Some(error), |error| error.source());
    Vec::from_iter(chain.map(ToString::to_string)).join(": ")
}

/// Why a window ended before it was closed.
#[derive(Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// The desktop gave no window, for this reason.
    NoWindow(String),
    /// The simulator's clock has had a window already.
    ClockInUse,
    /// The program failed, with this message.
    Program(String),
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NoWindow(cause) => write!(
                f,
                "cannot open a window: {cause}. It needs a display server; on Linux that is X11 or \
                 XWayland, named by DISPLAY, with libX11 and libXcursor. Without one, save a \
                 picture with `sim.screen().save_png(path)`"
            ),
            Self::ClockInUse => {
                f.write_str("a clock can have only one window; make a new simulator")
            }
            Self::Program(message) => f.write_str(message),
        }
    }
}

/// The same as `Display`, so that `main` prints it readably.
impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl std::error::Error for Error {}
