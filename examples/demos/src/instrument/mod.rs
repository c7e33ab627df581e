//! A bench instrument at 320 x 240: a smooth gauge, a chart, a large readout and three buttons.
//!
//! Its state changes only in [`Instrument::record`] and [`Instrument::handle`], and
//! [`Instrument::draw`] only draws. So `render` may call that as often as it needs.

mod lettering;
mod view;

use embedded_graphics::{pixelcolor::Rgb565, prelude::*, primitives::Rectangle};
use ili9341_touch::gesture::{Direction, Gesture};

use crate::theme;

/// The reading at the end of the scale.
pub const FULL_SCALE: i32 = 2000;
/// The readings that the chart shows.
pub const HISTORY: usize = 33;

/// What is measured. A reading counts hundredths of the unit.
#[derive(Debug)]
struct Channel {
    name: &'static str,
    unit: &'static str,
    color: Rgb565,
}

const CHANNELS: [Channel; 3] = [
    Channel {
        name: "Current",
        unit: "mA",
        color: theme::YELLOW,
    },
    Channel {
        name: "Voltage",
        unit: "V",
        color: theme::CYAN,
    },
    Channel {
        name: "Power",
        unit: "mW",
        color: theme::GREEN,
    },
];

#[derive(Clone, Copy, Debug, PartialEq)]
enum Button {
    Hold,
    Zoom,
    Clear,
}

impl Button {
    const ALL: [Self; 3] = [Self::Hold, Self::Zoom, Self::Clear];

    fn area(self) -> Rectangle {
        Rectangle::new(Point::new(8 + 104 * self as i32, 190), Size::new(96, 42))
    }

    fn at(position: (i32, i32)) -> Option<Self> {
        Self::ALL
            .into_iter()
            .find(|button| button.area().contains(position.into()))
    }
}

/// The state of the instrument.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Instrument {
    channel: usize,
    /// The latest reading is last.
    history: heapless::Vec<i32, HISTORY>,
    is_held: bool,
    /// Whether the chart spans only its own readings, and not the whole scale.
    is_zoomed: bool,
}

impl Instrument {
    /// Takes a reading from 0 to [`FULL_SCALE`], unless the display is on hold.
    pub fn record(&mut self, reading: i32) {
        if self.is_held {
            return;
        }
        if self.history.is_full() {
            self.history.remove(0);
        }
        let _has_room = self.history.push(reading.clamp(0, FULL_SCALE));
    }

    /// A tap holds or zooms, a long press clears the chart, and a swipe changes the channel.
    pub fn handle(&mut self, gesture: Gesture) {
        match gesture {
            Gesture::Tap { at } => match Button::at(at) {
                Some(Button::Hold) => self.is_held = !self.is_held,
                Some(Button::Zoom) => self.is_zoomed = !self.is_zoomed,
                _ => {}
            },
            Gesture::LongPress { at } if Button::at(at) == Some(Button::Clear) => {
                self.history.clear();
            }
            Gesture::Swipe { direction, .. } => {
                let step = match direction {
                    Direction::Left => 1,
                    Direction::Right => CHANNELS.len() - 1,
                    Direction::Up | Direction::Down => return,
                };
                *self = Self {
                    channel: (self.channel + step) % CHANNELS.len(),
                    is_zoomed: self.is_zoomed,
                    ..Self::default()
                };
            }
            _ => {}
        }
    }

    /// A made-up reading of the current channel, for a board with nothing to measure.
    pub fn signal(&self, tick: u32) -> i32 {
        // Two parabolas, from -256 to 256, are near enough to a sine.
        let wave = |period: u32| {
            let phase = (tick % period * 512 / period) as i32 - 256;
            phase * (256 - phase.abs()) / 64
        };
        800 + 350 * self.channel as i32 + wave(90) + wave(17) / 2 + wave(7) / 8
    }
}
