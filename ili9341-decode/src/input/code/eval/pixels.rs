//! Pixel data, which is no part of an init sequence. It is listed while that is cheap and certain.

use ili9341_spec::model::Payload;

use super::{
    machine::{Call, Exit, Flow, Machine, Pins},
    value::Value,
};
use crate::input::code::{
    ir::At,
    limits,
    trace::{Step, Topic},
};

/// No loop takes so many steps to send the parameters of one command.
const LONGEST_COMMAND: u64 = 50_000;

impl<'p> Machine<'p> {
    pub(super) fn is_in_pixels(&self) -> bool {
        let command = self.pins.opcode.and_then(|it| self.chip.command_at(it));
        command.is_some_and(|it| it.payload == Payload::WritePixels)
    }

    pub(super) fn leave_out_pixels(&mut self, at: At) {
        self.remark(at, Topic::Pixels, "");
    }

    /// Called for each round of a loop that can end. `began` are the steps spent before the loop.
    ///
    /// A long fill is cut short by doubting that it goes on. Its counters are then unknown, and any
    /// command that it might still send is an error.
    pub(super) fn cut_fill_short(&mut self, at: At, began: u64) -> Flow<()> {
        if self.is_drawing && self.spent() - self.spent_at_opcode.max(began) > LONGEST_COMMAND {
            return Err(Exit::Drawing);
        }
        let is_long = self.spent() - self.spent_at_opcode > limits::PIXEL_STEPS
            && self.spent() - began > LONGEST_COMMAND;
        if is_long && self.is_in_pixels() {
            self.doubt(at, Value::UNKNOWN.doubt(), Exit::Break);
        }
        Ok(())
    }

    /// Runs a function with a name such as `fill_screen`, and leaves out what it draws.
    pub(super) fn draw(&mut self, call: &Call<'p>, run: impl FnOnce(&mut Self) -> Flow) -> Flow {
        let (start, opcode) = (self.steps.len(), self.pins.opcode);
        self.is_drawing = true;
        let flow = run(self);
        self.is_drawing = false;
        let window =
            ["column_address", "page_address"].map(|it| self.chip.command(it).map(|it| it.opcode));
        let is_setting = |it: &Step| it.opcode().is_some() && !window.contains(&it.opcode());
        let steps = &self.steps[start..];
        // A body that cannot be followed counts by its name, as a missing one does.
        let is_unclear = flow.is_ok()
            && steps.iter().any(Step::is_gap)
            && !steps.iter().any(is_setting)
            && self.is_screen_drawing(call);
        if flow != Err(Exit::Drawing) && !is_unclear {
            return flow;
        }
        // What the function sent before it set the window stays.
        let kept = steps.iter().rposition(is_setting).map_or(0, |last| {
            let parameters = steps[last + 1..]
                .iter()
                .take_while(|it| it.opcode().is_none());
            last + 1 + parameters.count()
        });
        let opcode = steps[..kept].iter().rev().find_map(Step::opcode).or(opcode);
        self.steps.truncate(start + kept);
        self.pins = Pins {
            dc: None,
            select: None,
            opcode,
            ..self.pins.clone()
        };
        self.remark(call.at, Topic::Drawing, &*call.name);
        Ok(Value::UNKNOWN)
    }
}
