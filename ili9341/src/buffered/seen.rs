//! Checks that a display still shows what a buffer last sent. If not, the buffer must send
//! everything.
//!
//! A buffer remembers which display it last sent to, and a display remembers which buffers have
//! sent to it since it was built, reset or rotated. Both have to agree: the first tells two live
//! displays apart, and the second tells a new display from an old one in the same memory.

/// How many framebuffers a display keeps track of. If more take turns, every flush sends all
/// pixels.
const FRAMEBUFFERS: usize = 4;

/// Identifies a display or buffer by the address of the memory that it borrows.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Id(usize);

impl Id {
    pub(crate) fn of<T>(memory: &[T]) -> Self {
        Self(memory.as_ptr().addr())
    }
}

/// The buffers that have sent to a display.
#[derive(Debug, Default)]
pub(crate) struct Seen {
    /// Only the last counts, as bands cover the whole screen.
    bands: Id,
    /// The most recently added first.
    framebuffers: [Id; FRAMEBUFFERS],
    /// Whether pixels that count as sent may have been lost, on a bus whose errors come late.
    pub(crate) in_doubt: bool,
}

/// The display that a buffer is about to send to.
pub(crate) struct Receiver<'a> {
    pub(crate) id: Id,
    pub(crate) seen: &'a mut Seen,
}

impl Receiver<'_> {
    /// Records a render by `bands`, and returns whether this display got their previous one.
    pub(super) fn follows_bands(self, bands: Id, sent_to: &mut Id) -> bool {
        let same_bands = core::mem::replace(&mut self.seen.bands, bands) == bands;
        core::mem::replace(sent_to, self.id) == self.id && same_bands
    }

    /// Records a flush of `framebuffer`, and returns whether this display got its previous one.
    pub(super) fn follows_framebuffer(self, framebuffer: Id, sent_to: &mut Id) -> bool {
        let known = self.seen.framebuffers.contains(&framebuffer);
        if !known {
            let [kept @ .., _] = self.seen.framebuffers;
            let [first, rest @ ..] = &mut self.seen.framebuffers;
            (*first, *rest) = (framebuffer, kept);
        }
        core::mem::replace(sent_to, self.id) == self.id && known
    }
}
