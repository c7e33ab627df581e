//! A D/C pin. It, and not chip select, tells where one command ends and the next begins.

use std::convert::Infallible;

use embedded_hal::digital::{ErrorType, OutputPin};
use ili9341_spec::model::{DcPin, Direction};

use super::{access::Pointer, chip::State};
use crate::{
    frame::{Frame, Start},
    touch::shared::SharedChip,
};

/// The D/C pin of a [`Fake`](super::Fake). It starts low.
#[derive(Clone, Debug)]
pub struct Dc(pub(super) SharedChip<State>);

impl ErrorType for Dc {
    type Error = Infallible;
}

impl OutputPin for Dc {
    fn set_low(&mut self) -> Result<(), Infallible> {
        self.0.chip().lines.dc_is_high = false;
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        self.0.chip().lines.dc_is_high = true;
        Ok(())
    }
}

impl State {
    pub(super) fn exchange_with_dc(&mut self, frame: &Frame<'_>, pin: DcPin, mosi: u8) -> u8 {
        let message = &self.lines.message;
        let is_same_transaction = self.lines.transaction.is_some();
        if !self.lines.dc_is_high {
            let goes_on = match (message.start, pin) {
                (None, _) => is_same_transaction && !message.sent.is_empty(),
                (Some(Start::Command { .. }), DcPin::Streams) => !self.has_all_parameters(frame),
                (Some(Start::Register { .. }), DcPin::Streams) => is_same_transaction,
                _ => false,
            };
            if !goes_on {
                self.end_message(frame);
            }
            return self.exchange(frame, mosi);
        }
        let command = message.start.and_then(|start| frame.command_of(start));
        let has_stream = command.is_some_and(|command| command.stream() == Some(Direction::Write));
        let goes_on = match pin {
            DcPin::Parameters => !message.sent.is_empty(),
            _ => message.answer.is_some() || has_stream && self.has_all_parameters(frame),
        };
        if goes_on {
            return self.exchange(frame, mosi);
        }
        // Data with no command before it goes to the register that is a stream.
        if !message.sent.is_empty() || !is_same_transaction {
            self.end_message(frame);
            self.is_line_open = false;
            self.pointer = Pointer::Nowhere;
            let mut registers = frame
                .chip
                .registers
                .iter()
                .filter(|_| pin == DcPin::Streams);
            if let Some(stream) =
                registers.find(|register| register.stream && register.is_writable())
            {
                self.point_at(stream.full_address, frame.framing.stream_flag);
            }
        }
        self.receive_more(&frame.framing, &[mosi]);
        0
    }

    /// Whether the message so far is an address, or a command with its parameters, or nothing that
    /// the chip knows.
    pub(super) fn has_all_parameters(&self, frame: &Frame<'_>) -> bool {
        let message = &self.lines.message;
        message.start.is_none_or(|start| {
            let parameters = frame
                .command_of(start)
                .map_or(0, |command| command.parameter_len());
            message.sent.len() >= start.head_len() + parameters
        })
    }
}
