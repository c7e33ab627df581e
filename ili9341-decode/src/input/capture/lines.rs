//! Streams lines of bounded length, whatever their line ends.

use std::io::{ErrorKind, Read};

use crate::{Error, Result};

const MAX_LINE_BYTES: usize = 64 << 10;

pub(super) struct Lines<R> {
    source: R,
    buffer: Vec<u8>,
    /// The current line starts at `line`, its line end at `line_end`, and the next line at `next`.
    line: usize,
    line_end: usize,
    next: usize,
    filled: usize,
    exhausted: bool,
    /// The current line's number, from 1.
    pub(super) number: u64,
    /// Whether the file's last line was reached and has no line end.
    pub(super) ragged: bool,
}

impl<R: Read> Lines<R> {
    pub(super) fn new(source: R) -> Self {
        Self {
            source,
            buffer: vec![0; 2 * MAX_LINE_BYTES],
            line: 0,
            line_end: 0,
            next: 0,
            filled: 0,
            exhausted: false,
            number: 0,
            ragged: false,
        }
    }

    pub(super) fn current(&self) -> &[u8] {
        &self.buffer[self.line..self.line_end]
    }

    /// Moves to the next line; `false` at the end of the file.
    pub(super) fn advance(&mut self) -> Result<bool> {
        if self.filled - self.next < MAX_LINE_BYTES && !self.exhausted {
            self.refill()?;
        }
        let rest = &self.buffer[self.next..self.filled];
        if rest.is_empty() {
            return Ok(false);
        }
        self.number += 1;
        let length = rest.iter().position(|byte| matches!(byte, b'\n' | b'\r'));
        self.ragged = length.is_none();
        let length = length.unwrap_or(rest.len());
        if length >= MAX_LINE_BYTES - 1 {
            let most = MAX_LINE_BYTES >> 10;
            let cause = format!("too large: the line has {most} KiB or more");
            return Err(Error::on_line(self.number, cause));
        }
        let ending = match rest[length..] {
            [] => 0,
            [b'\r', b'\n', ..] => 2,
            _ => 1,
        };
        (self.line, self.line_end) = (self.next, self.next + length);
        self.next = self.line_end + ending;
        Ok(true)
    }

    /// Passes over buffered copies of the current line, and counts them.
    pub(super) fn skip_repeats(&mut self) -> u64 {
        let line = &self.buffer[self.line..self.next];
        let following = self.buffer[self.next..self.filled].chunks_exact(line.len().max(1));
        let count = following.take_while(|other| *other == line).count();
        self.next += count * line.len();
        self.number += count as u64;
        count as u64
    }

    fn refill(&mut self) -> Result {
        self.buffer.copy_within(self.next..self.filled, 0);
        (self.filled, self.next) = (self.filled - self.next, 0);
        (self.line, self.line_end) = (0, 0);
        while self.filled < self.buffer.len() && !self.exhausted {
            match self.source.read(&mut self.buffer[self.filled..]) {
                Ok(count) => (self.filled, self.exhausted) = (self.filled + count, count == 0),
                Err(cause) if cause.kind() == ErrorKind::Interrupted => {}
                Err(cause) => return Err(Error::unreadable(cause)),
            }
        }
        Ok(())
    }
}
