//! The kinds of pixels that a write can send.

use super::{Interface, io};
use crate::{
    bitmap::{Layout, rows::Rows},
    bus::{Bus, PixelFormat},
    color::sealed::Color,
    plan::{
        solid,
        source::{self, Source},
    },
};

/// How a display's pixels cross its bus.
pub(super) trait Wire {
    const FORMAT: PixelFormat;
    /// Whether it takes two pixels to fill whole words.
    const PAIRED: bool;
    const PIXEL_SIZE: usize = Self::FORMAT.staged_size();
}

/// The pixels of one block.
#[io(AFIT)]
pub(super) trait Pixels {
    /// Gets the next piece ready, without I/O.
    #[inline]
    fn stage<W: Wire, I: Interface>(&mut self, _: &mut Bus<'_, I>) {}

    /// Sends `opcode` and then the next piece, to a block of `count` pixels. Returns `None` if more
    /// pieces follow.
    async fn send<W: Wire, I: Interface>(
        &mut self,
        bus: &mut Bus<'_, I>,
        opcode: Option<u8>,
        count: u32,
    ) -> Result<Option<End>, I::Error>;
}

/// How the pixels ended.
pub(super) struct End {
    /// The staged bytes of the block's pixels that were not sent.
    pub(super) missing: u32,
    /// Where the buffer has the first of those, if it was left over from the pairs.
    pub(super) unpaired: Option<usize>,
}

const WHOLE: Option<End> = Some(End {
    missing: 0,
    unpaired: None,
});

/// One colour.
pub(super) struct Solid<C>(pub(super) C);

#[io(AFIT)]
impl<C: Color> Pixels for Solid<C> {
    #[inline]
    async fn send<W: Wire, I: Interface>(
        &mut self,
        bus: &mut Bus<'_, I>,
        opcode: Option<u8>,
        count: u32,
    ) -> Result<Option<End>, I::Error> {
        let (color, interface) = (self.0, &mut bus.interface);
        if !W::PAIRED {
            let mut pixel = [0; 3];
            color.stage(W::FORMAT, &mut pixel);
            let pixel = &pixel[..W::PIXEL_SIZE];
            if interface
                .repeat_pixel(opcode, W::FORMAT, pixel, count)
                .await?
            {
                return Ok(WHOLE);
            }
        }
        if let Some(opcode) = opcode {
            interface.command(opcode).await?;
        }
        let is_odd = W::PAIRED && count % 2 == 1;
        let whole = count - u32::from(is_odd);
        // In the buffer a 3-bit pixel is a byte that holds its colour twice.
        let bytes = if W::FORMAT == PixelFormat::Rgb111 {
            whole / 2
        } else {
            whole * W::PIXEL_SIZE as u32
        };
        let staged = solid::stage(
            W::FORMAT,
            color,
            bus.buffer,
            source::at_most(bytes, usize::MAX),
        );
        // Counting down through zero spares the loop a comparison.
        let length = staged.len() as i32;
        let mut beyond = bytes as i32 - length - 1;
        while beyond >= 0 {
            interface.pixels(W::FORMAT, staged).await?;
            beyond -= length;
        }
        if let Some(rest @ [_, ..]) = staged.get(..(beyond + length + 1) as usize) {
            interface.pixels(W::FORMAT, rest).await?;
        }
        if !is_odd {
            return Ok(WHOLE);
        }
        color.stage(W::FORMAT, bus.buffer);
        Ok(Some(End {
            missing: W::PIXEL_SIZE as u32,
            unpaired: Some(0),
        }))
    }
}

/// So many bytes at the start of the bus's buffer, which fill the block.
pub(super) struct Staged(pub(super) usize);

/// The part of `length` staged bytes that can be sent, and where an odd pixel follows it.
#[inline]
fn in_pairs<W: Wire>(length: usize) -> (usize, Option<usize>) {
    if !W::PAIRED {
        return (length, None);
    }
    let whole = length - length % (2 * W::PIXEL_SIZE);
    (whole, (whole < length).then_some(whole))
}

#[io(AFIT)]
impl Pixels for Staged {
    #[inline]
    async fn send<W: Wire, I: Interface>(
        &mut self,
        bus: &mut Bus<'_, I>,
        opcode: Option<u8>,
        _: u32,
    ) -> Result<Option<End>, I::Error> {
        if let Some(opcode) = opcode {
            bus.interface.command(opcode).await?;
        }
        let (whole, unpaired) = in_pairs::<W>(self.0);
        if let Some(staged @ [_, ..]) = bus.buffer.get_mut(..whole) {
            bus.interface
                .pixels(W::FORMAT, W::FORMAT.pack(staged))
                .await?;
        }
        let missing = (self.0 - whole) as u32;
        Ok(Some(End { missing, unpaired }))
    }
}

/// The pixels of a [`Source`], through the back end's spare buffer or else the bus's.
pub(super) struct Streamed<S> {
    source: S,
    /// The bytes that are staged, and those sent before them.
    length: usize,
    sent: u32,
    is_last: bool,
}

impl<S> Streamed<S> {
    #[inline]
    pub(super) fn new(source: S) -> Self {
        Self {
            source,
            length: 0,
            sent: 0,
            is_last: false,
        }
    }
}

/// The whole pixels of the back end's spare buffer that fit a transfer, if there are any.
#[inline]
pub(super) fn spare<W: Wire, I: Interface>(interface: &mut I, payload: usize) -> Option<&mut [u8]> {
    let spare = interface.spare_buffer().filter(|_| !W::PAIRED)?;
    let length = payload.min(spare.len() - spare.len() % W::PIXEL_SIZE);
    spare.get_mut(..length).filter(|spare| !spare.is_empty())
}

#[io(AFIT)]
impl<S: Source> Pixels for Streamed<S> {
    #[inline]
    fn stage<W: Wire, I: Interface>(&mut self, bus: &mut Bus<'_, I>) {
        let buffer = spare::<W, I>(&mut bus.interface, bus.payload).unwrap_or(bus.buffer);
        self.length = self.source.stage(W::FORMAT, buffer);
        self.is_last = self.length < buffer.len();
    }

    #[inline]
    async fn send<W: Wire, I: Interface>(
        &mut self,
        bus: &mut Bus<'_, I>,
        opcode: Option<u8>,
        count: u32,
    ) -> Result<Option<End>, I::Error> {
        if let Some(opcode) = opcode {
            bus.interface.command(opcode).await?;
        }
        let (whole, unpaired) = in_pairs::<W>(self.length);
        if spare::<W, I>(&mut bus.interface, bus.payload).is_none() {
            if let Some(staged @ [_, ..]) = bus.buffer.get_mut(..whole) {
                bus.interface
                    .pixels(W::FORMAT, W::FORMAT.pack(staged))
                    .await?;
            }
        } else if whole > 0 {
            bus.interface.send_spare_buffer(W::FORMAT, whole).await?;
        }
        self.sent += whole as u32;
        let missing = count * W::PIXEL_SIZE as u32 - self.sent;
        Ok(self.is_last.then_some(End { missing, unpaired }))
    }
}

/// Rows that are sent straight from the caller's memory: wire bytes, or else native `u16` pixels.
pub(super) struct Borrowed<'a, L: Layout>(pub(super) Rows<'a, L>);

#[io(AFIT)]
impl<L: Layout> Pixels for Borrowed<'_, L> {
    #[inline]
    async fn send<W: Wire, I: Interface>(
        &mut self,
        bus: &mut Bus<'_, I>,
        opcode: Option<u8>,
        _: u32,
    ) -> Result<Option<End>, I::Error> {
        if let Some(opcode) = opcode {
            bus.interface.command(opcode).await?;
        }
        let most = (bus.payload / size_of::<L::Unit>()).max(L::UNITS_PER_PIXEL);
        while let Some(piece) = self.0.next(most) {
            match bytemuck::try_cast_slice(piece) {
                Ok(words) if L::IS_WORDS => bus.interface.pixel_words(words).await?,
                _ => {
                    bus.interface
                        .pixels(W::FORMAT, bytemuck::cast_slice(piece))
                        .await?
                }
            }
        }
        Ok(WHOLE)
    }
}

/// Wire bytes in the caller's memory, and work to do while they are sent.
pub(super) struct Overlapped<'a, F> {
    pub(super) bytes: &'a [u8],
    pub(super) work: F,
    /// Set to whether the transfer outlasted the work.
    pub(super) outlasted: &'a mut bool,
}

#[io(AFIT)]
impl<F: FnMut()> Pixels for Overlapped<'_, F> {
    #[inline]
    async fn send<W: Wire, I: Interface>(
        &mut self,
        bus: &mut Bus<'_, I>,
        opcode: Option<u8>,
        _: u32,
    ) -> Result<Option<End>, I::Error> {
        if let Some(opcode) = opcode {
            bus.interface.command(opcode).await?;
        }
        // The last transfer is as long as the limit allows.
        let early = self.bytes.len().saturating_sub(bus.payload);
        let (early, last) = self.bytes.split_at_checked(early).unwrap_or_default();
        for piece in early.chunks(bus.payload.max(1)) {
            bus.interface.pixels(W::FORMAT, piece).await?;
        }
        *self.outlasted = bus
            .interface
            .pixels_while(W::FORMAT, last, &mut self.work)
            .await?;
        Ok(WHOLE)
    }
}
