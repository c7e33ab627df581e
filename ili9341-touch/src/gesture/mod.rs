//! Taps, long presses, drags, swipes and pinches, from the events of any driver.
//!
//! ```
//! use embedded_graphics::{prelude::*, primitives::Rectangle};
//! use ili9341_touch::{Rotation, ft6206, gesture::{Gesture, Gestures}};
//!
//! fn main() -> Result<(), Box<dyn std::error::Error>> {
//!     let clock = ili9341_sim::Clock::new();
//!     let chip = ili9341_sim::touch::Ft6206::new(&clock);
//!     let mut touch = ft6206::Ft6206::new(chip.i2c(), ft6206::Config::default())?;
//!     let button = Rectangle::new(Point::new(10, 10), Size::new(80, 40));
//!
//!     chip.finger().tap((30, 20));
//!     let mut gestures = Gestures::default();
//!     loop {
//!         let now_ms = clock.now().as_millis() as u32;
//!         match gestures.update(touch.poll()?, now_ms, Rotation::Deg0.into()) {
//!             Some(Gesture::Tap { at }) if button.contains(at.into()) => return Ok(()),
//!             _ => {}
//!         }
//!     }
//! }
//! ```

mod pinch;
mod stroke;

use self::{pinch::Pinch, stroke::Stroke};
use crate::{Event, Orientation, PanelPoint, Phase};

/// A position in screen coordinates. `.into()` makes it a `Point` of embedded-graphics.
///
/// It is not clamped, so a button beyond the glass is not taken for one at the glass's edge.
pub type Position = (i32, i32);

/// What the fingers have done.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Gesture {
    /// A finger has lifted where it landed, before that became a long press.
    Tap {
        /// Where it was.
        at: Position,
    },
    /// The [`Tap`](Self::Tap) just given was the second in one place in a short time.
    DoubleTap {
        /// Where it was.
        at: Position,
    },
    /// A finger has stayed where it landed. It comes once, while the finger is still down. A drag
    /// may follow, but no tap or swipe.
    LongPress {
        /// Where it is.
        at: Position,
    },
    /// A finger has moved.
    Drag {
        /// Where it landed.
        from: Position,
        /// Where it is.
        to: Position,
        /// How far it has moved since the last `Drag`, or else since it landed.
        step: Position,
    },
    /// A drag is over, because the finger has lifted or a second has landed.
    DragEnd {
        /// Where the finger landed.
        from: Position,
        /// Where it was last.
        to: Position,
    },
    /// A finger has lifted after a quick, long drag. That drag's [`DragEnd`](Self::DragEnd) follows.
    Swipe {
        /// The way that it mostly went.
        direction: Direction,
        /// Where it landed.
        from: Position,
        /// Where it lifted.
        to: Position,
    },
    /// Two fingers have moved together or apart. The zoom is `distance / start_distance`.
    Pinch {
        /// The point halfway between them.
        center: Position,
        /// The pixels between them when the second landed; at least 1.
        start_distance: u16,
        /// The pixels between them now; at least 1.
        distance: u16,
    },
}

/// A direction on the screen.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Direction {
    /// Towards a lower x.
    Left,
    /// Towards a higher x.
    Right,
    /// Towards a lower y.
    Up,
    /// Towards a higher y.
    Down,
}

/// What tells gestures apart. Distances are in pixels; the defaults suit about 6 to the millimetre.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Thresholds {
    /// How far a finger may stray before it drags, or two before they pinch. The default is 12.
    pub drag_distance: u16,
    /// How long a finger stays for a long press. The default is 500.
    pub long_press_ms: u32,
    /// The longest time between the two touches of a double tap. The default is 300.
    pub double_tap_ms: u32,
    /// How far apart they may be. The default is 30.
    pub double_tap_distance: u16,
    /// The shortest swipe. The default is 40.
    pub swipe_distance: u16,
    /// The longest time from the start of a drag to the lift, for a swipe. The default is 500.
    pub swipe_ms: u32,
}

impl Default for Thresholds {
    fn default() -> Self {
        Self {
            drag_distance: 12,
            long_press_ms: 500,
            double_tap_ms: 300,
            double_tap_distance: 30,
            swipe_distance: 40,
            swipe_ms: 500,
        }
    }
}

/// Finds gestures in touch events. It needs no allocator and no clock of its own.
#[derive(Clone, Debug, Default)]
pub struct Gestures {
    thresholds: Thresholds,
    state: State,
    /// The place and time of a tap that another may yet double.
    last_tap: Option<(PanelPoint, u32)>,
    /// The second of two gestures that one event gave.
    pending: Option<Gesture>,
}

#[derive(Clone, Debug, Default)]
enum State {
    #[default]
    Untouched,
    One(Stroke),
    Two(Pinch),
    /// This finger is left over from a pinch, and does nothing until another joins it.
    Left(Event),
}

/// What each step of recognition goes by.
#[derive(Clone, Copy)]
struct Moment {
    thresholds: Thresholds,
    now_ms: u32,
    orientation: Orientation,
}

impl Moment {
    fn since(&self, then_ms: u32) -> u32 {
        self.now_ms.wrapping_sub(then_ms)
    }

    fn position(&self, point: PanelPoint) -> Position {
        point.unclamped_on_screen(self.orientation)
    }
}

impl Gestures {
    /// With other thresholds than the default's.
    ///
    /// ```
    /// use ili9341_touch::gesture::{Gestures, Thresholds};
    ///
    /// let mut thresholds = Thresholds::default();
    /// thresholds.long_press_ms = 1000;
    /// let gestures = Gestures::new(thresholds);
    /// ```
    pub fn new(thresholds: Thresholds) -> Self {
        Self {
            thresholds,
            ..Self::default()
        }
    }

    /// Takes the result of a poll, and gives the next gesture.
    ///
    /// Call it after every poll, also with `None`: a long press comes from time alone. `now_ms` is
    /// any clock in milliseconds, and may wrap. `orientation` is the display's.
    pub fn update(
        &mut self,
        event: Option<Event>,
        now_ms: u32,
        orientation: Orientation,
    ) -> Option<Gesture> {
        let moment = Moment {
            thresholds: self.thresholds,
            now_ms,
            orientation,
        };
        let is_stale =
            |&mut (_, then): &mut _| moment.since(then) > moment.thresholds.double_tap_ms;
        if matches!(self.state, State::Untouched) {
            self.last_tap.take_if(is_stale);
        }
        // Only a release gives two gestures, and whatever follows a release gives none.
        let pending = self.pending.take();
        let gesture = match (event, &mut self.state) {
            (Some(event), _) => self.handle(event, &moment),
            (None, State::One(stroke)) => stroke.stay(&moment),
            (None, _) => None,
        };
        pending.or(gesture)
    }

    /// Whether no gesture can come before the next press. Only then may you stop calling
    /// [`update`](Self::update), to sleep until the chip's interrupt.
    pub fn is_idle(&self) -> bool {
        matches!(self.state, State::Untouched) && self.pending.is_none()
    }

    fn handle(&mut self, event: Event, moment: &Moment) -> Option<Gesture> {
        match (&mut self.state, event.phase) {
            (State::One(stroke), Phase::Press) if stroke.last.finger != event.finger => {
                let end = stroke.end_of_drag(moment);
                (self.state, self.last_tap) = (State::Two(Pinch::new(stroke.last, event)), None);
                return end;
            }
            (State::Left(first), Phase::Press) if first.finger != event.finger => {
                self.state = State::Two(Pinch::new(*first, event));
            }
            (State::Two(pinch), Phase::Press) if pinch.other_than(event).is_none() => {}
            // If this finger was down already, its release was not passed on.
            (_, Phase::Press) => self.state = State::One(Stroke::new(event, moment)),
            (State::One(stroke), Phase::Move) if stroke.last.finger == event.finger => {
                return stroke.move_to(event, moment);
            }
            (State::One(stroke), Phase::Release) if stroke.last.finger == event.finger => {
                stroke.last = event;
                let (gesture, rest) = (stroke.lift(moment), stroke.rest());
                self.pending = match gesture {
                    Some(Gesture::Swipe { .. }) => stroke.end_of_drag(moment),
                    _ => None,
                };
                self.state = State::Untouched;
                let last_tap = self.last_tap.take();
                if let Some(Gesture::Tap { at }) = gesture {
                    let limit = moment.thresholds.double_tap_distance;
                    if last_tap.is_some_and(|(first, _)| distance(first, rest) <= limit) {
                        self.pending = Some(Gesture::DoubleTap { at });
                    } else {
                        self.last_tap = Some((rest, moment.now_ms));
                    }
                }
                return gesture;
            }
            (State::Two(pinch), Phase::Move) => return pinch.move_to(event, moment),
            (State::Two(pinch), Phase::Release) => {
                self.state = State::Left(pinch.other_than(event)?);
            }
            (State::Left(left), Phase::Move) if left.finger == event.finger => *left = event,
            (State::Left(left), Phase::Release) if left.finger == event.finger => {
                self.state = State::Untouched;
            }
            _ => {}
        }
        None
    }
}

/// The straight distance in pixels, which stops growing at 32,767 along an axis.
fn distance(a: PanelPoint, b: PanelPoint) -> u16 {
    let (a, b) = (a.unclamped(), b.unclamped());
    let square = |a: i32, b: i32| a.abs_diff(b).min(i16::MAX as u32).pow(2);
    (square(a.0, b.0) + square(a.1, b.1)).isqrt() as u16
}
