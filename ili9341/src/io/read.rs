//! Reading from the chip. Nothing else in the driver reads.

use embedded_graphics_core::{pixelcolor::Rgb666, primitives::Rectangle};
use ili9341_regs::{
    CommandOf, ReadCommand, SerialRead,
    display::{DisplayChip, ReadIndex},
    ili9341::{Ili9341, ReadId4},
    ili9486::Ili9486,
    ili9488::Ili9488,
    mipi_dcs::{MemoryRead, ReadAddressMode, ReadPixelFormat, ReadPowerMode, ReadScanline},
};

use super::{Display, ReadInterface, hal::DelayNs, io};
use crate::{
    ColorOn, Error, Health, Identity, Panel,
    bus::{PixelFormat, Reply, sealed::Link},
    diagnosis::is_silence,
    plan::screen::{Block, Clipped, DOWN},
    tearing::{FRAME_TIMEOUT_US, POLL_US},
};

/// The opcode and dummy around the reply of a serial memory read.
const READ_OVERHEAD: usize = 3;

/// Reads need MISO or RD wired, and a serial clock of at most 6.67 MHz: see
/// [`ReadVia`](crate::bus::ReadVia).
#[io(AFIT)]
impl<P: Panel, I: ReadInterface, R, C: ColorOn<P::Chip, I::Link>> Display<'_, P, I, R, C> {
    /// Reads any reply that the panel's chip has, from [`regs`](crate::regs).
    pub async fn read<T: CommandOf<P::Chip> + ReadCommand>(
        &mut self,
    ) -> Result<T, Error<I::Error>> {
        self.get().await
    }

    /// Reads a reply whose chip the driver vouches for.
    pub(super) async fn get<T: ReadCommand, Pin>(&mut self) -> Result<T, Error<I::Error, Pin>> {
        let mut reply = T::BLANK;
        self.fetch(T::OPCODE, T::SERIAL, P::Chip::READ_INDEX, reply.as_mut())
            .await
            .map_err(Error::Bus)?;
        Ok(T::from_reply(reply))
    }

    async fn fetch(
        &mut self,
        opcode: u8,
        serial: SerialRead,
        index: Option<ReadIndex>,
        reply: &mut [u8],
    ) -> Result<(), I::Error> {
        self.known.forget_window();
        match (serial, index) {
            (SerialRead::Indexed, Some(index)) if I::Link::LINES == 1 => {
                for (byte, slot) in reply.chunks_mut(1).zip(1..=u8::MAX) {
                    self.transmit(index.opcode, &[index.base.wrapping_add(slot)])
                        .await?;
                    self.bus
                        .interface
                        .read(opcode, Reply::Register, byte)
                        .await?;
                }
                self.transmit(index.opcode, &[0]).await
            }
            (SerialRead::DummyClock, _) => {
                self.bus
                    .interface
                    .read(opcode, Reply::RegisterAfterClock, reply)
                    .await
            }
            _ => {
                self.bus
                    .interface
                    .read(opcode, Reply::Register, reply)
                    .await
            }
        }
    }

    /// Asks the chip what it is, in the way of the panel's own chip and then of the others. It also
    /// works on a display that was only [built](super::Builder::build).
    ///
    /// # Errors
    ///
    /// [`Error::NoReply`] if every way gives only zeros or only ones.
    pub async fn identify(&mut self) -> Result<Identity, Error<I::Error>> {
        let mut found = None;
        for index in [
            P::Chip::READ_INDEX,
            Ili9341::READ_INDEX,
            Ili9486::READ_INDEX,
            Ili9488::READ_INDEX,
        ] {
            let mut id = ReadId4::BLANK;
            self.fetch(ReadId4::OPCODE, ReadId4::SERIAL, index, &mut id)
                .await
                .map_err(Error::Bus)?;
            match Identity::of(id) {
                other @ (None | Some(Identity::Other(_))) => found = found.or(other),
                Some(known) => return Ok(known),
            }
        }
        found.ok_or(Error::NoReply)
    }

    /// Checks that the chip still has the driver's sleep state, address mode and pixel format.
    ///
    /// # Errors
    ///
    /// [`Error::NoReply`] if all three read as only zeros or only ones.
    pub async fn health(&mut self) -> Result<Health, Error<I::Error>> {
        let power: ReadPowerMode = self.get().await?;
        let address: ReadAddressMode = self.get().await?;
        let format: ReadPixelFormat = self.get().await?;
        if is_silence([power.to_bytes(), address.to_bytes(), format.to_bytes()].as_flattened()) {
            return Err(Error::NoReply);
        }
        let expected = self.config.geometry.address_mode();
        let kept = power.sleep_out() == self.modes.awake
            && format.mcu_interface() == Ok(Self::DEPTH)
            && (
                address.mirror_x(),
                address.mirror_y(),
                address.exchange(),
                address.bgr(),
            ) == (
                expected.mirror_x(),
                expected.mirror_y(),
                expected.exchange(),
                expected.bgr(),
            );
        Ok(if kept { Health::Good } else { Health::Lost })
    }

    /// Reads the frame memory of `area` into `colors`, row by row.
    ///
    /// # Errors
    ///
    /// [`Error::OutOfRange`] if `area` is empty or leaves the screen, and [`Error::SizeMismatch`]
    /// unless `colors` has one entry for each of its pixels.
    pub async fn read_pixels(
        &mut self,
        area: &Rectangle,
        colors: &mut [Rgb666],
    ) -> Result<(), Error<I::Error>> {
        let visible = Clipped::new(area, self.screen.size)
            .filter(|visible| {
                (visible.width, visible.height) == (area.size.width, area.size.height)
            })
            .ok_or(Error::OutOfRange)?;
        if u32::try_from(colors.len()) != Ok(visible.width * visible.height) {
            return Err(Error::SizeMismatch);
        }
        let narrow = I::Link::LINES > 1
            && P::Chip::PARALLEL_READS_RGB565
            && C::FORMAT == PixelFormat::Rgb565;
        let format = if narrow {
            PixelFormat::Rgb565
        } else {
            PixelFormat::Rgb666
        };
        let size = format.staged_size();
        // A piece a window, as no datasheet gives the serial dummy of the command that continues.
        let mut bytes = [0; 96];
        let per_piece = (bytes
            .len()
            .min(self.bus.limit.saturating_sub(READ_OVERHEAD))
            / size)
            .max(1);
        let mut row_at = self.screen.block(visible).at;
        for row in colors.chunks_mut(visible.width.max(1) as usize) {
            let mut at = row_at;
            for piece in row.chunks_mut(per_piece) {
                let width = piece.len() as u32;
                let reply = bytes.get_mut(..piece.len() * size).unwrap_or_default();
                self.frame(Block {
                    at,
                    width,
                    height: 1,
                })
                .await
                .map_err(Error::Bus)?;
                self.bus
                    .interface
                    .read(MemoryRead::OPCODE, Reply::Pixels(format), reply)
                    .await
                    .map_err(Error::Bus)?;
                for (color, pixel) in piece.iter_mut().zip(reply.chunks(size)) {
                    let [r, g, b] = format.channels(pixel);
                    *color = Rgb666::new(r, g, b);
                }
                at += width;
            }
            row_at += DOWN;
        }
        Ok(())
    }

    /// Waits until the refresh comes to scanline `line`, or with 0 until a new one starts. It does
    /// the job of [`wait_for_tearing_signal`](Self::wait_for_tearing_signal) without the pin.
    ///
    /// # Errors
    ///
    /// [`Error::Timeout`] after about half a second, as when the panel is asleep.
    pub async fn wait_for_scanline(
        &mut self,
        line: u16,
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<I::Error>> {
        // The distance past `line` only ever shrinks when the scan crosses it.
        let mut before = 0;
        for _ in 0..FRAME_TIMEOUT_US / POLL_US {
            let past = self
                .get::<ReadScanline, _>()
                .await?
                .line()
                .wrapping_sub(line);
            if past < before {
                return Ok(());
            }
            before = past;
            delay.delay_us(POLL_US).await;
        }
        Err(Error::Timeout)
    }
}
