use super::{hal, io};
use crate::bus::{Link, PixelFormat, Reply};

/// Sends commands and data to the chip. Implement it for FSMC, PIO or DMA back ends, and wrap it
/// with [`Bus::custom`](crate::bus::Bus::custom).
///
/// # Three required methods
///
/// [`command`](Self::command), [`parameters`](Self::parameters) and [`pixels`](Self::pixels) make a
/// whole back end. `docs/getting-started.md` has an example. They must keep these rules:
///
/// - Set D/C in every call, as other devices may share the pin.
/// - Do not return while hardware still reads the slice. The slice is never empty.
/// - After an error or a dropped future, the driver's next call sends a command. Let any bytes that
///   are still queued go out before you lower D/C.
///
/// # More methods, for DMA
///
/// | If your hardware can | Implement |
/// |---|---|
/// | Send a window's command and parameters in one go | [`command_with`](Self::command_with) |
/// | Repeat a pixel | [`repeat_pixel`](Self::repeat_pixel) |
/// | Send 16-bit words | [`takes_words`](Self::takes_words) and [`pixel_words`](Self::pixel_words) |
/// | Send one buffer while the driver fills another | [`spare_buffer`](Self::spare_buffer), [`send_spare_buffer`](Self::send_spare_buffer) and [`pixels_while`](Self::pixels_while) |
/// | Go on sending after any call has returned | [`finish`](Self::finish) |
///
/// If your link adds bits to each byte, also implement [`payload_within`](Self::payload_within).
///
/// # Wrapping another interface
///
/// **A wrapper must forward [`finish`](Self::finish).** Its default does nothing, so a wrapper
/// without it compiles, but the chip's delays would start while a command is still being sent.
/// Forward `payload_within` too, to keep the transfer limit. The others affect only speed.
#[io(AFIT)]
#[allow(async_fn_in_trait)]
pub trait Interface {
    /// The interface that the chip's mode pins select, as a type from [`link`](crate::bus::link).
    type Link: Link;
    /// The error type.
    type Error;

    /// Sends a command byte, with D/C low.
    async fn command(&mut self, opcode: u8) -> Result<(), Self::Error>;

    /// Sends more of the last command's parameters, a byte per word, with D/C high. They are in
    /// RAM.
    async fn parameters(&mut self, bytes: &[u8]) -> Result<(), Self::Error>;

    /// Sends whole pixels with D/C high. On a 16-bit link `bytes` are whole words, high byte
    /// first. They are in RAM, unless the application blits from elsewhere.
    async fn pixels(&mut self, format: PixelFormat, bytes: &[u8]) -> Result<(), Self::Error>;

    /// The most bytes that the driver may pass in one call, if a transfer must stay within `limit`
    /// bytes.
    fn payload_within(limit: usize) -> usize {
        limit
    }

    /// Sends a command and at most four parameters. The driver sets each window this way.
    ///
    /// On [`link::Qspi`](crate::bus::link::Qspi) it sends all parameters this way, however many,
    /// and they must share a frame with their command.
    #[inline]
    async fn command_with(&mut self, opcode: u8, parameters: &[u8]) -> Result<(), Self::Error> {
        self.command(opcode).await?;
        self.parameters(parameters).await
    }

    /// Sends the command `opcode` if there is one, then `pixel` `count` times, and returns `true`.
    /// `pixel` is two or three wire bytes. `count` is not zero, and has no transfer limit.
    ///
    /// The default sends nothing and returns `false`, and the driver then calls `command` and
    /// `pixels`.
    #[inline]
    async fn repeat_pixel(
        &mut self,
        opcode: Option<u8>,
        format: PixelFormat,
        pixel: &[u8],
        count: u32,
    ) -> Result<bool, Self::Error> {
        let _ = (opcode, format, pixel, count);
        Ok(false)
    }

    /// Whether blits of native `u16` pixels should go to `pixel_words`, with no swap and no copy.
    #[inline]
    fn takes_words(&self) -> bool {
        false
    }

    /// Sends RGB565 pixels with D/C high, each with its high byte first. They may be in flash.
    async fn pixel_words(&mut self, pixels: &[u16]) -> Result<(), Self::Error> {
        for pixels in pixels.chunks(PIECE / 2) {
            let mut bytes = [[0; 2]; PIECE / 2];
            let slots = bytes.iter_mut().zip(pixels);
            slots.for_each(|(slot, pixel)| *slot = pixel.to_be_bytes());
            let bytes = bytes.get(..pixels.len()).unwrap_or_default();
            self.pixels(PixelFormat::Rgb565, bytes.as_flattened())
                .await?;
        }
        Ok(())
    }

    /// A buffer that the back end owns and no transfer is reading. Word alignment makes it quicker
    /// to fill.
    ///
    /// A back end with two buffers can send one while the driver fills the other. The driver then
    /// puts long runs of pixels here instead of in the bus's buffer, and calls `send_spare_buffer`.
    /// Until then this must return the same buffer, unchanged, whatever commands and parameters are
    /// sent.
    #[inline]
    fn spare_buffer(&mut self) -> Option<&mut [u8]> {
        None
    }

    /// Starts sending the first `length` bytes of the spare buffer as `pixels` would. It may return
    /// as soon as another buffer is spare.
    async fn send_spare_buffer(
        &mut self,
        format: PixelFormat,
        length: usize,
    ) -> Result<(), Self::Error> {
        for start in (0..length).step_by(PIECE) {
            let mut bytes = [0; PIECE];
            let staged = self
                .spare_buffer()
                .and_then(|spare| spare.get(start..length));
            let slots = bytes.iter_mut().zip(staged.unwrap_or_default());
            let count = slots.map(|(slot, byte)| *slot = *byte).count();
            if let Some(bytes @ [_, ..]) = bytes.get(..count) {
                self.pixels(format, bytes).await?;
            }
        }
        Ok(())
    }

    /// Sends pixels as [`pixels`](Self::pixels) does, and calls `work` once, during the transfer if
    /// it can. Returns whether the transfer outlasted `work`. [`Bands`](crate::Bands) are drawn so.
    ///
    /// The async default starts the transfer by polling `pixels` once. The blocking default calls
    /// `work` afterwards; the driver asks only a back end that has a spare buffer.
    async fn pixels_while(
        &mut self,
        format: PixelFormat,
        bytes: &[u8],
        work: impl FnOnce(),
    ) -> Result<bool, Self::Error> {
        hal::alongside(self.pixels(format, bytes), work).await
    }

    /// Waits until everything has been sent. A back end whose other calls return earlier must
    /// implement it, and keep its transfers in order. The driver calls it before each delay that
    /// the chip needs.
    #[inline]
    async fn finish(&mut self) -> Result<(), Self::Error> {
        Ok(())
    }
}

/// Bytes that the default methods send at a time: whole pixels, within any transfer limit.
const PIECE: usize = 12;

/// An [`Interface`] that can read from the chip.
#[io(AFIT)]
#[allow(async_fn_in_trait)]
pub trait ReadInterface: Interface {
    /// Sends `opcode`, discards the dummy bits that `kind` has on this link and fills `reply`, all
    /// without releasing chip select.
    async fn read(&mut self, opcode: u8, kind: Reply, reply: &mut [u8]) -> Result<(), Self::Error>;
}

// The lint finds a method that is added to the trait and not forwarded here.
#[warn(clippy::missing_trait_methods)]
#[io(AFIT)]
impl<T: Interface> Interface for &mut T {
    type Link = T::Link;
    type Error = T::Error;

    #[inline]
    async fn command(&mut self, opcode: u8) -> Result<(), T::Error> {
        T::command(self, opcode).await
    }

    #[inline]
    async fn parameters(&mut self, bytes: &[u8]) -> Result<(), T::Error> {
        T::parameters(self, bytes).await
    }

    #[inline]
    async fn pixels(&mut self, format: PixelFormat, bytes: &[u8]) -> Result<(), T::Error> {
        T::pixels(self, format, bytes).await
    }

    #[inline]
    fn payload_within(limit: usize) -> usize {
        T::payload_within(limit)
    }

    #[inline]
    async fn command_with(&mut self, opcode: u8, parameters: &[u8]) -> Result<(), T::Error> {
        T::command_with(self, opcode, parameters).await
    }

    #[inline]
    async fn repeat_pixel(
        &mut self,
        opcode: Option<u8>,
        format: PixelFormat,
        pixel: &[u8],
        count: u32,
    ) -> Result<bool, T::Error> {
        T::repeat_pixel(self, opcode, format, pixel, count).await
    }

    #[inline]
    fn takes_words(&self) -> bool {
        T::takes_words(self)
    }

    #[inline]
    async fn pixel_words(&mut self, pixels: &[u16]) -> Result<(), T::Error> {
        T::pixel_words(self, pixels).await
    }

    #[inline]
    fn spare_buffer(&mut self) -> Option<&mut [u8]> {
        T::spare_buffer(self)
    }

    #[inline]
    async fn send_spare_buffer(
        &mut self,
        format: PixelFormat,
        length: usize,
    ) -> Result<(), T::Error> {
        T::send_spare_buffer(self, format, length).await
    }

    #[inline]
    async fn pixels_while(
        &mut self,
        format: PixelFormat,
        bytes: &[u8],
        work: impl FnOnce(),
    ) -> Result<bool, T::Error> {
        T::pixels_while(self, format, bytes, work).await
    }

    #[inline]
    async fn finish(&mut self) -> Result<(), T::Error> {
        T::finish(self).await
    }
}

#[io(AFIT)]
impl<T: ReadInterface> ReadInterface for &mut T {
    #[inline]
    async fn read(&mut self, opcode: u8, kind: Reply, reply: &mut [u8]) -> Result<(), T::Error> {
        T::read(self, opcode, kind, reply).await
    }
}
