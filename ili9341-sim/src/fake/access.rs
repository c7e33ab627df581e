//! The chip's side of a request and its answer, the same on either bus.

use ili9341_spec::model::{Addressing, Direction, Framing};

use super::chip::State;
use crate::frame::{Frame, Start, hex};

/// What the host reads in place of data that is not there. It is not 0, so that a test notices.
pub(super) const NO_DATA: u8 = 0xFF;

/// Where the next byte comes from or goes. It lasts from one transaction to the next.
#[derive(Clone, Copy, Debug)]
pub(super) enum Pointer {
    Nowhere,
    /// The last request was refused, which has been reported.
    Refused,
    Register {
        address: u32,
        flags: u32,
        /// Bytes that have passed through this address.
        offset: usize,
    },
    Reply {
        index: usize,
        offset: usize,
    },
}

impl State {
    /// Takes what the host wrote before a read or the transaction's end. `runs_on` tells which.
    /// Returns whether the chip accepts it.
    pub(super) fn receive(&mut self, frame: &Frame<'_>, sent: &[u8], runs_on: bool) -> bool {
        self.is_line_open = false;
        let Some(mut start) = frame.start(sent) else {
            // An I2C scan sends nothing.
            if !sent.is_empty() {
                self.pointer = Pointer::Nowhere;
                let page = frame
                    .page
                    .map(|page| format!(" on page {page}"))
                    .unwrap_or_default();
                self.report(format!(
                    "no command or address{page} starts with {}",
                    hex(sent)
                ));
            }
            return true;
        };
        let (data, mistake) = frame.open_request(start, sent, runs_on);
        let mut whole = Vec::new();
        if let Start::Command { len, index } = &mut start {
            let opcode_len = frame.chip.commands[*index].opcode_len();
            whole = [&sent[*len - opcode_len..*len], &data].concat();
            *index = frame.form(*index, &whole);
        }
        let (command, name) = (frame.command_of(start), self.describe(start));
        let miscount = start.miscount(data.len()).filter(|_| !data.is_empty());
        let mistake = mistake.map(|mistake| mistake.to_string()).or(miscount);
        if let Some(mistake) = self.timing.too_early(command).or(mistake) {
            self.pointer = Pointer::Refused;
            self.report(format!("{name} {mistake}"));
            return false;
        }
        self.timing.take_request(frame, command, name);
        match start {
            Start::Register { address, flags, .. } => self.point_at(address, flags),
            Start::Command { index, .. } => {
                let command = &frame.chip.commands[index];
                self.pointer = Pointer::Reply { index, offset: 0 };
                let request = if command.has_opcode_fields() {
                    &whole
                } else {
                    &data
                };
                self.take_request(index, request);
                self.record("send", command.name.clone(), &whole);
                return true;
            }
        }
        self.receive_more(&frame.framing, &data);
        true
    }

    pub(super) fn point_at(&mut self, address: u32, flags: u32) {
        self.pointer = Pointer::Register {
            address,
            flags,
            offset: 0,
        };
    }

    /// Takes further data for the last address or command.
    pub(super) fn receive_more(&mut self, framing: &Framing, data: &[u8]) {
        let Pointer::Reply { index, .. } = self.pointer else {
            return data
                .iter()
                .for_each(|&byte| _ = self.access(framing, Some(byte)));
        };
        let name = self.items[index].name.clone();
        if self.spec.commands[index].stream() == Some(Direction::Write) {
            self.items[index].streamed.extend(data);
        } else {
            self.report(format!(
                "{} follows all the parameters of `{name}`",
                hex(data)
            ));
        }
        self.record("send", name, data);
    }

    /// What `start` reaches, for an error.
    pub(super) fn describe(&self, start: Start) -> String {
        match start {
            Start::Command { index, .. } => format!("`{}`", self.items[index].name),
            Start::Register { address, .. } => match self.registers.find(address, Direction::Write)
            {
                Some(at) => format!("`{}`", self.items[self.spec.commands.len() + at.slot].name),
                None => format!("{address:02X}h"),
            },
        }
    }

    /// Goes back to the start of the reply or register, and returns its number of bytes unless it is
    /// a stream.
    pub(super) fn start_answer(&mut self) -> Option<usize> {
        self.is_line_open = false;
        let (index, skipped) = match &mut self.pointer {
            Pointer::Register {
                address, offset, ..
            } => {
                *offset = 0;
                let at = self.registers.find(*address, Direction::Read)?;
                (self.spec.commands.len() + at.slot, at.offset)
            }
            Pointer::Reply { index, offset } => {
                *offset = 0;
                (*index, 0)
            }
            Pointer::Nowhere | Pointer::Refused => return None,
        };
        (!self.items[index].is_stream).then(|| self.size(index) - skipped)
    }

    /// The next byte of data that the host reads.
    pub(super) fn answer(&mut self, framing: &Framing) -> u8 {
        let Pointer::Reply { index, offset } = self.pointer else {
            return self.access(framing, None);
        };
        self.pointer = Pointer::Reply {
            index,
            offset: offset + 1,
        };
        let (name, size) = (self.items[index].name.clone(), self.size(index));
        let byte = self.read(index, offset);
        if offset >= size && self.spec.commands[index].stream() != Some(Direction::Read) {
            self.report(format!("the reply of `{name}` has only {size} bytes"));
        }
        self.record("read", name, &[byte]);
        byte
    }

    /// Writes `value` at the pointer or else reads there, and moves the pointer on.
    fn access(&mut self, framing: &Framing, value: Option<u8>) -> u8 {
        let Pointer::Register {
            address,
            flags,
            offset,
        } = self.pointer
        else {
            if matches!(self.pointer, Pointer::Refused) {
                return NO_DATA;
            }
            let what = if value.is_some() { "data" } else { "a read" };
            self.report(format!("{what} with no address or command before it"));
            return 0;
        };
        let (verb, direction, increments) = match value {
            Some(_) => ("write", Direction::Write, framing.writes_increment),
            None => ("read", Direction::Read, framing.reads_increment),
        };
        let step_flags = flags & (framing.increment_flag | framing.hold_flag);
        let mut rises = increments && step_flags == framing.increment_flag;

        let (mut byte, mut is_last) = (value.unwrap_or(0), true);
        let mut name = format!("{address:02X}h");
        if let Some(mut at) = self.registers.find(address, direction) {
            let index = self.spec.commands.len() + at.slot;
            let (item, size) = (&self.items[index], self.size(index));
            name.clone_from(&item.name);
            let lacks = |flag: u32| offset > 0 && flags & flag != flag;
            if item.is_stream && lacks(framing.stream_flag) {
                self.report(format!("several bytes of `{name}` need the `stream_flag`"));
                return NO_DATA;
            } else if item.is_stream {
                // Without a flag for it, the chip itself holds the address of a stream.
                rises &=
                    framing.hold_flag | framing.increment_flag != 0 && framing.stream_flag == 0;
                at.offset = offset;
            } else if self.spec.addressing == Addressing::Index {
                (at.offset, is_last) = (offset % size, offset + 1 >= size);
                if offset >= size {
                    self.report(format!("`{name}` has only {size} bytes"));
                }
            } else if increments && lacks(framing.increment_flag) {
                self.report(format!(
                    "without the `increment_flag`, the address stays at `{name}`"
                ));
            }
            match (value, self.registers.allows(at.slot, direction)) {
                (None, true) => byte = self.read(index, at.offset),
                (Some(value), true) => {
                    self.write(at, value);
                    self.timing.take_write(self.registers.register_of(at.slot));
                }
                (None, false) => self.report(format!("a read of the write-only `{name}`")),
                (Some(_), false) => self.report(format!("a write to the read-only `{name}`")),
            }
        } else if value.is_some() || !self.is_line_open {
            // A read may run across a gap between registers.
            let page = self.registers.page().map(|page| format!(" on page {page}"));
            let page = page.unwrap_or_default();
            self.report(format!("a {verb} at {name}{page}, where no register is"));
        }
        self.record(verb, name, &[byte]);
        let (address, offset) = match rises && is_last {
            true => (address.wrapping_add(1), 0),
            false => (address, offset + 1),
        };
        self.pointer = Pointer::Register {
            address,
            flags,
            offset,
        };
        byte
    }
}
