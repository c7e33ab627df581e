//! Whether a display shows what a buffer last sent, so that the changes are enough.
//!
//! A buffer remembers which display it last sent to, and a display remembers which buffers it has
//! heard from since it was built, reset or turned. Both have to agree: the first tells two live
//! displays apart, and the second tells a new display from an old one in the same memory.

/// How many framebuffers a display keeps track of. With more in turn, each is sent whole.
const FRAMEBUFFERS: usize = 4;

/// The address of memory that a display or buffer has borrowed, which no other live one has.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Id(usize);

impl Id {
    pub(crate) fn of<T>(memory: &[T]) -> Self {
        Self(memory.as_ptr().addr())
    }
}

/// The buffers that a display has heard from.
#[derive(Debug, Default)]
pub(crate) struct Seen {
    /// Only the last counts, as bands cover the whole screen.
    bands: Id,
    /// The most recently added first.
    framebuffers: [Id; FRAMEBUFFERS],
}

/// The display that a buffer is about to send to.
pub(crate) struct Receiver<'a> {
    pub(crate) id: Id,
    pub(crate) seen: &'a mut Seen,
}

impl Receiver<'_> {
    /// Records a render by `bands`, and says whether this display got their previous one.
    pub(super) fn follows_bands(self, bands: Id, sent_to: &mut Id) -> bool {
        let same_bands = core::mem::replace(&mut self.seen.bands, bands) == bands;
        core::mem::replace(sent_to, self.id) == self.id && same_bands
    }

    /// Records a flush of `framebuffer`, and says whether this display got its previous one.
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
