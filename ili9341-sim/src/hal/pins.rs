//! Pins that the host drives.

use embedded_hal::{
    digital::{self, InputPin, OutputPin},
    pwm::{self, SetDutyCycle},
};
use ili9341_spec::model::Link;

use super::{Board, BusError, Shared};

#[derive(Clone, Copy, Debug)]
pub(crate) enum Line {
    DataCommand,
    Reset,
    ChipSelect,
    /// The chip select of another chip on the SPI bus.
    Target(usize),
    Write(Link),
    Read(Link),
    Data(u32),
}

impl Board {
    /// A chip select that nobody drives counts as tied low, unless the bus is shared.
    pub(super) fn display_is_selected(&self) -> bool {
        self.cs_tied_low || self.levels.cs.map_or(self.targets.is_empty(), |high| !high)
    }

    fn drive(&mut self, line: Line, high: bool) {
        self.catch_up(self.clock.now());
        let levels = &mut self.levels;
        let selected = self.cs_tied_low || levels.cs != Some(true);
        match line {
            Line::DataCommand => levels.dc = high,
            Line::Data(bit) => levels.data = levels.data & !(1 << bit) | u32::from(high) << bit,
            Line::Reset => {
                let was_high = std::mem::replace(&mut levels.reset, high);
                if !(high && was_high) {
                    self.shifter = Default::default();
                }
                let held = self.supervisor.until.is_some();
                self.controller_now().set_reset_pin(high && !held);
            }
            Line::ChipSelect => {
                if levels.cs.replace(high) != Some(high) {
                    self.controller_now();
                    self.select(!high);
                }
            }
            Line::Target(index) => {
                let (target, selected) = &mut self.targets[index];
                if std::mem::replace(selected, !high) == high {
                    target.select(!high);
                }
            }
            Line::Write(link) => {
                let rises = !std::mem::replace(&mut levels.write, high) && high;
                if rises && selected {
                    let (dc, word) = (levels.dc, levels.data);
                    self.strobe_write(link, dc, word);
                }
            }
            Line::Read(_) if high => levels.reply = None,
            Line::Read(link) => {
                if levels.reply.is_none() && selected {
                    let dc = levels.dc;
                    self.levels.reply = Some(self.strobe_read(link, dc));
                }
            }
        }
    }

    fn level(&self, line: Line) -> bool {
        let levels = &self.levels;
        match line {
            Line::DataCommand => levels.dc,
            Line::Reset => levels.reset,
            Line::ChipSelect => levels.cs == Some(true),
            Line::Target(index) => !self.targets[index].1,
            Line::Write(_) => levels.write,
            Line::Read(_) => levels.reply.is_none(),
            Line::Data(bit) => levels.reply.unwrap_or(levels.data) >> bit & 1 == 1,
        }
    }
}

/// A GPIO pin wired to the chip. Reading it gives the level on the wire.
#[derive(Clone, Debug)]
#[must_use = "a pin does nothing until it is driven"]
pub struct Pin {
    board: Shared,
    line: Line,
}

impl Pin {
    pub(crate) fn new(board: &Shared, line: Line) -> Self {
        let board = board.clone();
        Self { board, line }
    }

    fn set(&self, high: bool) -> Result<(), BusError> {
        let mut board = self.board.lock();
        board.pin_operation()?;
        board.drive(self.line, high);
        Ok(())
    }
}

impl digital::ErrorType for Pin {
    type Error = BusError;
}

impl OutputPin for Pin {
    fn set_low(&mut self) -> Result<(), BusError> {
        self.set(false)
    }

    fn set_high(&mut self) -> Result<(), BusError> {
        self.set(true)
    }
}

impl InputPin for Pin {
    fn is_high(&mut self) -> Result<bool, BusError> {
        let mut board = self.board.lock();
        board.pin_operation()?;
        Ok(board.level(self.line))
    }

    fn is_low(&mut self) -> Result<bool, BusError> {
        self.is_high().map(|high| !high)
    }
}

/// The backlight's supply, as a plain pin or a PWM channel. It starts off.
#[derive(Clone, Debug)]
pub struct Backlight(pub(crate) Shared);

impl digital::ErrorType for Backlight {
    type Error = BusError;
}

impl OutputPin for Backlight {
    fn set_low(&mut self) -> Result<(), BusError> {
        self.set_duty_cycle_fully_off()
    }

    fn set_high(&mut self) -> Result<(), BusError> {
        self.set_duty_cycle_fully_on()
    }
}

impl pwm::ErrorType for Backlight {
    type Error = BusError;
}

impl SetDutyCycle for Backlight {
    fn max_duty_cycle(&self) -> u16 {
        u16::MAX
    }

    fn set_duty_cycle(&mut self, duty: u16) -> Result<(), BusError> {
        let mut board = self.0.lock();
        board.pin_operation()?;
        board.backlight = duty;
        Ok(())
    }
}
