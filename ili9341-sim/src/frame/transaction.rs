//! Takes the frame off both sides of a transaction that has ended.

use super::{Frame, Mistake, Start};

/// What a transaction holds within its frame.
#[derive(Clone, Debug)]
pub struct Transaction {
    /// What it asks for. A command is the form that fits best.
    pub start: Start,
    /// Whether the chip answers it.
    pub is_read: bool,
    /// A command's whole opcode.
    pub opcode: Vec<u8>,
    /// What the host writes after the opcode or address.
    pub data: Vec<u8>,
    /// What is wrong with the checksums of `data`.
    pub mistake: Option<Mistake>,
    /// What is wrong with the count in its header.
    pub miscount: Option<String>,
    /// The chip's first bytes, if they went out during the opcode or address.
    pub status: Vec<u8>,
    /// What the chip answers, if it does.
    pub answer: Option<Answer>,
}

/// The chip's side of a read.
#[derive(Clone, Debug)]
pub struct Answer {
    /// The read that it belongs to, which may be that of the transaction before.
    pub to: Start,
    /// Without dummy bytes and checksums.
    pub data: Vec<u8>,
    /// A wrong checksum. A missing one is no mistake, as a host may stop before it.
    pub mistake: Option<Mistake>,
}

impl Frame<'_> {
    /// `None` if `sent` means nothing. `earlier` is the transaction before, if that was a read.
    ///
    /// On SPI, `received` is the answer alone, or it has a byte for each byte of `sent`. Where both
    /// fit, `is_duplex` says that it is the latter.
    pub fn open(
        &self,
        sent: &[u8],
        received: &[u8],
        is_duplex: bool,
        earlier: Option<Start>,
    ) -> Option<Transaction> {
        let mut start = self.start(sent)?;
        let is_read = match start {
            Start::Register { .. } if self.is_i2c() => !received.is_empty(),
            _ => self.answers_after(start).is_some(),
        };
        // On SPI, the host sends filler while the chip answers.
        let after = self.answers_after(start).filter(|_| !self.is_i2c());
        let (request, filler) = sent.split_at(after.unwrap_or(sent.len()).min(sent.len()));
        let (mut data, mistake) = self.open_request(start, request, is_read);
        let in_header = self.data_in_header(sent).unwrap_or_default();
        let mut opcode = Vec::new();
        if let Start::Command { len, index } = &mut start {
            opcode.extend(&sent[*len - self.chip.commands[*index].opcode_len()..*len]);
            *index = self.form(*index, &[&opcode[..], &data].concat());
        } else if !is_read {
            data.extend(&in_header);
        }
        let count = match self.answer_checks(Some(start), request) {
            _ if !is_read => data.len(),
            Some(checks) => checks.data_len(filler.len().saturating_sub(self.dummy_len(start))),
            None => filler.len().saturating_sub(self.dummy_len(start)),
        };

        let is_duplex = !self.is_i2c()
            && received.len() == sent.len()
            && (is_duplex || !is_read || !filler.is_empty() || !in_header.is_empty());
        let (to, before) = match self.framing.replies_in_next_transfer {
            true => (earlier, start.head_len()),
            false => (is_read.then_some(start), request.len() - in_header.len()),
        };
        let answer = received.get(before * usize::from(is_duplex)..);
        let has_status = !self.is_i2c() && (is_duplex || to.is_none());
        Some(Transaction {
            start,
            is_read,
            opcode,
            data,
            mistake,
            miscount: start.miscount(count).filter(|_| count > 0),
            status: if has_status { received } else { &[] }.to_vec(),
            answer: to.and_then(|to| self.open_answer(to, request, answer?)),
        })
    }

    fn dummy_len(&self, start: Start) -> usize {
        match start {
            Start::Register { .. } => self.framing.dummy_bytes.into(),
            Start::Command { .. } => 0,
        }
    }

    /// The time between a request and its answer.
    pub fn reply_wait(&self, start: Start) -> std::time::Duration {
        match self.command_of(start) {
            Some(command) => self.framing.wait_for_reply(command, self.is_i2c()),
            None => self.framing.reply_wait,
        }
    }

    fn open_answer(&self, to: Start, request: &[u8], bytes: &[u8]) -> Option<Answer> {
        let bytes = bytes
            .get(self.dummy_len(to)..)
            .filter(|it| !it.is_empty())?;
        let runs_on = self.framing.repeated_start && self.reply_wait(to).is_zero();
        let request = if runs_on || !self.is_i2c() {
            request
        } else {
            &[]
        };
        let (data, mistake) = match self.answer_checks(Some(to), request) {
            Some(checks) => checks.open(bytes),
            None => (bytes.to_vec(), None),
        };
        let mistake = mistake.filter(|mistake| matches!(mistake, Mistake::Wrong { .. }));
        Some(Answer { to, data, mistake })
    }
}
