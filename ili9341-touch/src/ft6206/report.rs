//! Decodes the chip's report of its fingers. No I/O.

use crate::{
    Sample,
    ft6206::regs::{self, INVALID_COORDINATE, INVALID_TOUCH_ID, Status, TouchEvent},
    touches::Contact,
};

pub(crate) const FINGERS: usize = regs::Touch::ADDRESSES.len();

/// The bytes from the status register to the end of the last finger.
pub(crate) const REPORT_LEN: usize =
    offset(regs::Touch::ADDRESSES[FINGERS - 1]) + size_of::<regs::Touch>();

const fn offset(address: u8) -> usize {
    (address - Status::ADDRESS) as usize
}

/// The fingers on the panel at one moment: none, one or two.
pub type Touches = crate::Touches<FINGERS>;

#[derive(Debug, Default)]
pub(crate) struct Report {
    /// The touches with a valid ID.
    pub(crate) contacts: [Option<Contact>; FINGERS],
    /// The touch registers that hold a finger, valid or not.
    count: usize,
}

impl Report {
    /// A count above `most_fingers` is noise, and means none.
    pub(crate) fn decode(bytes: &[u8; REPORT_LEN], most_fingers: u8) -> Self {
        let count = Status::from_bytes([bytes[0]]).count();
        let mut report = Self::default();
        if count > most_fingers {
            return report;
        }
        let slots = report.contacts.iter_mut().zip(regs::Touch::ADDRESSES);
        for (slot, address) in slots.take(count.into()) {
            let Some(bytes) = bytes.get(offset(address)..).and_then(<[u8]>::first_chunk) else {
                continue;
            };
            let touch = regs::Touch::from_bytes(*bytes);
            if touch.id() == INVALID_TOUCH_ID {
                report.count += 1;
            } else if matches!(touch.event(), TouchEvent::Down | TouchEvent::Contact) {
                report.count += 1;
                *slot = Some(Contact {
                    position: (touch.x(), touch.y()),
                    finger: touch.id(),
                    weight: touch.weight(),
                    area: touch.area(),
                });
            }
        }
        report
    }

    /// The fingers that have both a valid ID and a position.
    pub(crate) fn fingers(&self) -> impl Iterator<Item = (u8, Sample)> + Clone {
        let is_placed = |contact: &&Contact| {
            contact.position.0 != INVALID_COORDINATE && contact.position.1 != INVALID_COORDINATE
        };
        let placed = self.contacts.iter().flatten().filter(is_placed);
        placed.map(|contact| (contact.finger, Sample::at(contact.position)))
    }

    /// How many fingers lack a valid ID or a position.
    pub(crate) fn unlocated(&self) -> usize {
        self.count.saturating_sub(self.fingers().count())
    }
}
