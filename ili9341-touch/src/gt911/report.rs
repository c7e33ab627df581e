//! Decodes the chip's report of its fingers and keys. No I/O.

use ili9341_regs::{
    gt911::{MOST_FINGERS_OF_RELATIVES, PROXIMITY_TRACK_ID, Point, Status},
    map::Located,
};

use crate::{Sample, touches::Contact};

pub(crate) const FINGERS: usize = <Point as Located>::COUNT;

/// The bytes of the longest report: the status, the points and the keys.
pub(crate) const MAX_LEN: usize = 1 + MOST_FINGERS_OF_RELATIVES as usize * size_of::<Point>() + 1;

/// The fingers on the panel at one moment: five at most.
pub type Touches = crate::Touches<FINGERS>;

#[derive(Debug, Default)]
pub(crate) struct Report {
    pub(crate) contacts: [Option<Contact>; FINGERS],
    pub(crate) keys: u8,
    /// The points with all ones for a coordinate, as a bus that sticks in mid-read gives them.
    pub(crate) unlocated: usize,
}

impl Report {
    /// The bytes of the report that `status` announces. More than [`MAX_LEN`] is impossible.
    pub(crate) fn len(status: Status) -> usize {
        1 + usize::from(status.count()) * size_of::<Point>() + usize::from(status.key())
    }

    /// From the bytes after the status.
    pub(crate) fn decode(bytes: &[u8]) -> Self {
        let (points, keys) = bytes.as_chunks();
        let mut report = Self {
            keys: keys.first().copied().unwrap_or(0),
            ..Self::default()
        };
        let points = points.iter().map(|&bytes| Point::from_bytes(bytes));
        let fingers = points.filter(|point| point.id() != PROXIMITY_TRACK_ID);
        for (slot, point) in report.contacts.iter_mut().zip(fingers) {
            if point.x() == u16::MAX || point.y() == u16::MAX {
                report.unlocated += 1;
                continue;
            }
            *slot = Some(Contact {
                position: (point.x(), point.y()),
                finger: point.id(),
                weight: 0,
                area: point.size().try_into().unwrap_or(u8::MAX),
            });
        }
        report
    }

    pub(crate) fn fingers(&self) -> impl Iterator<Item = (u8, Sample)> + Clone {
        let contacts = self.contacts.iter().flatten();
        contacts.map(|contact| (contact.finger, Sample::at(contact.position)))
    }
}
