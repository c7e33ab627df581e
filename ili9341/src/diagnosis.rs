//! Interpreting the chip's ID and status replies.

use ili9341_regs::{
    ability::data::{MOST_BYTES, Probe},
    catalog::{Identity, PROBES},
};

/// A chip's reply to the ID read of a [`Probe`].
pub(crate) struct IdReply {
    pub(crate) opcode: u8,
    pub(crate) bytes: [u8; MOST_BYTES],
    pub(crate) length: usize,
}

impl IdReply {
    fn reply(&self) -> &[u8] {
        self.bytes.get(..self.length).unwrap_or_default()
    }

    /// Whether it is the reply that `probe` expects.
    pub(crate) fn matches(&self, probe: &Probe) -> bool {
        let compared = self
            .reply()
            .iter()
            .zip(probe.mask)
            .map(|(byte, mask)| byte & mask);
        self.opcode == probe.opcode && compared.eq(probe.reply.iter().copied())
    }

    /// The built-in chip that has this reply.
    pub(crate) fn built_in(&self) -> Option<Identity> {
        let known = PROBES.iter().find(|(_, probe)| self.matches(probe));
        known.map(|(identity, _)| *identity)
    }

    pub(crate) fn is_undriven(&self) -> bool {
        is_undriven(self.reply())
    }

    pub(crate) fn first_three(&self) -> [u8; 3] {
        let [a, b, c, ..] = self.bytes;
        [a, b, c]
    }
}

/// Whether a module with this reply to `read_display_id` may have the probe's chip. Only then is it
/// safe to send the unlock and index commands that the probe needs.
pub(crate) fn may_have(module: [u8; 3], probe: &Probe) -> bool {
    // Some chips fix the top bit of the second byte at 1.
    let unprogrammed = matches!(module, [0, 0 | 0x80, 0]) || is_undriven(&module);
    unprogrammed || probe.module_ids.contains(&module)
}

/// Whether the chip still has the modes that the driver gave it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use]
pub enum Health {
    /// The chip has kept its modes.
    Good,
    /// The chip has lost its modes, as after a static discharge or a brown-out. Call
    /// [`init`](crate::Display::init) and draw the picture again.
    Lost,
}

/// Whether `reply` is all zeros or all ones, as when nothing drives the data line.
pub(crate) fn is_undriven(reply: &[u8]) -> bool {
    [0, u8::MAX]
        .iter()
        .any(|level| reply.iter().all(|byte| byte == level))
}
