use super::{hal, io};
use crate::bus::{Link, PixelFormat, Reply};

/// Sends commands and data to the chip. Implement it for FSMC, PIO or DMA back ends, and wrap it
/// with [`Bus::custom`](crate::bus::Bus::custom).
///
/// The driver never passes an empty slice. A call must not return while hardware still reads its
/// slice. After an error or a dropped future, the driver's next call sends a command. That call
/// must let any bytes still queued go out before it lowers D/C. Set D/C in every call, as other
/// devices may share the pin.
///
/// Three methods are required. The others let hardware repeat a pixel, send 16-bit words, or send
/// in the background.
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
    #[inline(always)]
    async fn command_with(&mut self, opcode: u8, parameters: &[u8]) -> Result<(), Self::Error> {
        self.command(opcode).await?;
        self.parameters(parameters).await
    }

    /// Sends the command `opcode` if there is one, then `pixel` `count` times, and returns `true`.
    /// `pixel` is two or three wire bytes. `count` is not zero, and has no transfer limit.
    ///
    /// The default sends nothing and returns `false`, and the driver then calls `command` and
    /// `pixels`.
    #[inline(always)]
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
    #[inline(always)]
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
    /// Until then this must return the same buffer, unchanged, whatever else is sent.
    #[inline(always)]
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
    #[inline(always)]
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
