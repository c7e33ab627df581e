use std::{sync::Arc, time::Duration};

use super::{Chip, Command, Docs, Link, Reach, Sensor, TouchChip};

/// A controller chip with one kind of glass (the LCD itself), and their init sequence.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Panel {
    /// Its name as written.
    pub name: String,
    /// Its description.
    pub docs: Docs,
    /// Its controller, whose `display` is present.
    pub chip: Arc<Chip>,
    /// Visible columns and pages.
    pub size: (u16, u16),
    /// The column and page of frame memory at which the visible part starts.
    pub offset: (u16, u16),
    /// How the glass is wired.
    pub glass: Glass,
    /// Whether the chip keeps a window's end when only its start is sent.
    pub short_window_writes: bool,
    /// How long after power-on the board may still hold the chip in reset.
    pub power_up_wait: Duration,
    /// How to tell the board that it is on, such as by the text printed there.
    pub board: Option<String>,
    /// The interface by which its board wires the chip, if it says.
    pub link: Option<Link>,
    /// The SPI mode that its display needs, from 0 to 3.
    pub spi_mode: u8,
    /// Whether shift registers on the board turn SPI into the chip's 16-bit parallel bus.
    pub shift_registers: bool,
    /// The touch sensors that it comes with, one for each chip that has been fitted.
    pub touch: Vec<Sensor>,
    /// The init sequence, encoded.
    pub init: Vec<Step>,
}

impl Panel {
    /// Its touch sensor with `chip`, if it comes with one.
    pub fn sensor(&self, chip: TouchChip) -> Option<&Sensor> {
        self.touch.iter().find(|sensor| sensor.chip == chip)
    }

    /// Each step of the init sequence with its command, as [`Chip::commands_of`] gives them.
    pub fn steps(&self) -> impl Iterator<Item = (&Step, Option<&Command>)> {
        self.chip.commands_of(&self.init)
    }
}

/// The corrections that give a true picture once the panel's init sequence has run.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Glass {
    /// The order of its colour filters.
    pub color_order: ColorOrder,
    /// Whether column 0 is on the right.
    pub mirror_x: bool,
    /// Whether page 0 is at the bottom.
    pub mirror_y: bool,
    /// Whether it needs display inversion on.
    pub inverted: bool,
}

/// The order of a pixel's colour filters.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum ColorOrder {
    /// Red first.
    #[default]
    Rgb,
    /// Blue first.
    Bgr,
}

/// One step of an init sequence.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Step {
    /// A command.
    Send {
        /// The command byte.
        opcode: u8,
        /// At most 255 bytes that follow it.
        parameters: Vec<u8>,
    },
    /// A pause.
    Delay(Duration),
}

impl Step {
    /// The step as an init table, and a Linux panel-mipi-dbi file, hold it: opcode, count and
    /// parameters; or for a pause `00 01 NN` records, rounded up to a millisecond.
    pub fn to_records(&self) -> Vec<u8> {
        match self {
            Self::Send { opcode, parameters } => {
                [&[*opcode, parameters.len() as u8], &parameters[..]].concat()
            }
            Self::Delay(pause) => {
                let ms = pause.as_micros().div_ceil(1000);
                let starts = (0..ms).step_by(u8::MAX.into());
                let parts = starts.map(|start| u8::try_from(ms - start).unwrap_or(u8::MAX));
                parts.flat_map(|part| [0x00, 0x01, part]).collect()
            }
        }
    }
}

impl Chip {
    /// Each of `steps`, sent after a reset, with its command: none for a pause, an unknown opcode
    /// or a write to a vendor page.
    pub fn commands_of<'a, 's>(
        &'a self,
        steps: &'s [Step],
    ) -> impl Iterator<Item = (&'s Step, Option<&'a Command>)> {
        let mut reach = Reach::new(self);
        steps.iter().map(move |step| {
            let Step::Send { opcode, parameters } = step else {
                return (step, None);
            };
            let command = reach.command(self, *opcode);
            reach.follow(*opcode, parameters);
            if command.is_some_and(|command| command.name == "soft_reset") {
                reach.reset();
            }
            (step, command)
        })
    }
}
