//! Reading from the chip. Nothing else in the driver reads.

use embedded_graphics_core::{pixelcolor::Rgb666, primitives::Rectangle};
use ili9341_regs::{
    CommandOf, ReadCommand, SerialRead,
    display::{DisplayChip, ReadIndex},
    mipi_dcs::{
        MemoryRead, PixelDepth, ReadAddressMode, ReadPixelFormat, ReadPowerMode, ReadScanline,
        ReadStatus,
    },
};

use super::{Display, ReadInterface, hal::DelayNs, io};
use crate::{
    ColorOn, Error, Health, Panel,
    bus::{PixelFormat, Reply, bits, sealed::Link},
    diagnosis::is_undriven,
    plan::{
        chip,
        screen::{Block, Clipped, DOWN},
        state::Known,
    },
    tearing::{FRAME_TIMEOUT_US, POLL_US},
};

/// The bytes that a serial memory read takes for its opcode and dummy.
const READ_OVERHEAD: usize = 3;

/// # Reads
///
/// Reads need MISO or RD wired, and a slow serial clock: at most 6.67 MHz on the ILI9341. See
/// [`ReadVia`](crate::bus::ReadVia).
#[io(AFIT)]
impl<P: Panel, I: ReadInterface, R, C: ColorOn<P::Chip, I::Link>> Display<'_, P, I, R, C> {
    /// Sends any read command of the panel's chip and returns the reply. The types are in
    /// [`regs`](crate::regs).
    ///
    #[doc = example! {
        "use ili9341::regs::ili9341::ReadPowerMode;"
        ""
        "let mode: ReadPowerMode = display.read()".await?;
        "assert!(mode.sleep_out());"
    }]
    pub async fn read<T: CommandOf<P::Chip> + ReadCommand>(
        &mut self,
    ) -> Result<T, Error<I::Error>> {
        let mut reply = T::BLANK;
        self.unlock_and_read(T::OPCODE, T::SERIAL, reply.as_mut())
            .await
            .map_err(Error::Bus)?;
        Ok(T::from_reply(reply))
    }

    /// Reads a standard reply, or fails if the chip lacks it.
    async fn read_standard<T: ReadCommand>(&mut self) -> Result<T, Error<I::Error>> {
        if const { !chip::has::<P::Chip>(&[T::OPCODE]) } {
            return Err(Error::Unsupported);
        }
        let serial = const { chip::serial_read::<P::Chip>(T::OPCODE, T::SERIAL) };
        let mut reply = T::BLANK;
        self.unlock_and_read(
            const { chip::own::<P::Chip>(T::OPCODE) },
            serial,
            reply.as_mut(),
        )
        .await
        .map_err(Error::Bus)?;
        Ok(T::from_reply(reply))
    }

    /// Reads a reply, after unlocking the command sets of the read and of the index command.
    pub(super) async fn unlock_and_read(
        &mut self,
        opcode: u8,
        serial: SerialRead,
        reply: &mut [u8],
    ) -> Result<(), I::Error> {
        let index = P::Chip::READ_INDEX;
        if const { !P::Chip::COMMAND_SETS.is_empty() } {
            let index = index.filter(|_| serial == SerialRead::Indexed);
            self.unlock(&[opcode, index.map_or(opcode, |it| it.opcode)])
                .await?;
        }
        self.fetch(opcode, serial, index, reply).await
    }

    /// Reads a reply as `serial` says, without unlocking anything.
    pub(super) async fn fetch(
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

    /// Checks that the chip still has the driver's sleep state, address mode and pixel format.
    ///
    #[doc = example! {
        "use ili9341::Health;"
        ""
        "let health = display.health()".await?;
        "if health == Health::Lost {"
        "    display.init(&mut delay)".await?;
        "}"
    }]
    ///
    /// # Errors
    ///
    /// [`Error::NoReply`] if they read as only zeros or only ones, and [`Error::Unsupported`] if
    /// the chip cannot report them.
    pub async fn health(&mut self) -> Result<Health, Error<I::Error>> {
        if P::Chip::READS_NEED_RGB666 {
            // A read of pixels may have left the chip in another format.
            self.restore_addressing().await.map_err(Error::Bus)?;
        }
        let separate = const {
            chip::has::<P::Chip>(&[
                ReadPowerMode::OPCODE,
                ReadAddressMode::OPCODE,
                ReadPixelFormat::OPCODE,
            ])
        };
        let (silent, awake, depth, address) = if separate {
            let power: ReadPowerMode = self.read_standard().await?;
            let address: ReadAddressMode = self.read_standard().await?;
            let format: ReadPixelFormat = self.read_standard().await?;
            let silent = is_undriven(
                [power.to_bytes(), address.to_bytes(), format.to_bytes()].as_flattened(),
            );
            let address = [
                address.mirror_x(),
                address.mirror_y(),
                address.exchange(),
                address.bgr(),
            ];
            (silent, power.sleep_out(), format.mcu_interface(), address)
        } else {
            let status: ReadStatus = self.read_standard().await?;
            let address = [
                status.mirror_x(),
                status.mirror_y(),
                status.exchange(),
                status.bgr(),
            ];
            (
                is_undriven(&status.to_bytes()),
                status.sleep_out(),
                status.mcu_interface(),
                address,
            )
        };
        if silent {
            return Err(Error::NoReply);
        }
        let mode = self.address_mode;
        let kept = awake == self.modes.awake
            && depth == Ok(Self::DEPTH)
            && address
                == [
                    mode.mirror_x(),
                    mode.mirror_y(),
                    mode.exchange(),
                    mode.bgr(),
                ];
        Ok(if kept { Health::Good } else { Health::Lost })
    }

    /// Reads the frame memory of `area` into `colors`, row by row.
    ///
    /// # Errors
    ///
    /// [`Error::OutOfRange`] if `area` is empty or leaves the screen, [`Error::SizeMismatch`]
    /// unless `colors` has one entry for each of its pixels, and [`Error::Unsupported`] if the chip
    /// cannot read its memory.
    pub async fn read_pixels(
        &mut self,
        area: &Rectangle,
        colors: &mut [Rgb666],
    ) -> Result<(), Error<I::Error>> {
        if const { !chip::has::<P::Chip>(&[MemoryRead::OPCODE]) } {
            return Err(Error::Unsupported);
        }
        let visible = Clipped::new(area, self.screen.size)
            .filter(|visible| {
                (visible.width, visible.height) == (area.size.width, area.size.height)
            })
            .ok_or(Error::OutOfRange)?;
        if u32::try_from(colors.len()) != Ok(visible.width * visible.height) {
            return Err(Error::SizeMismatch);
        }
        let is_serial = I::Link::LINES == 1;
        let reads_rgb565 = if is_serial {
            P::Chip::SERIAL_READS_RGB565
        } else {
            P::Chip::PARALLEL_READS_RGB565
        };
        let narrow =
            reads_rgb565 && !P::Chip::READS_NEED_RGB666 && C::FORMAT == PixelFormat::Rgb565;
        // After a dummy clock, the pixels run into one more byte.
        let serial = const { chip::serial_read::<P::Chip>(MemoryRead::OPCODE, SerialRead::Direct) };
        let spill = usize::from(is_serial && serial == SerialRead::DummyClock);
        let format = if narrow {
            PixelFormat::Rgb565
        } else {
            PixelFormat::Rgb666
        };
        let size = format.staged_size();
        // Each piece gets its own window, as no datasheet gives the serial dummy of Read Memory
        // Continue.
        let mut bytes = [0; 96];
        let room = bytes
            .len()
            .min(self.bus.limit.saturating_sub(READ_OVERHEAD));
        let per_piece = (room.saturating_sub(spill) / size).max(1);
        let mut row_at = self.screen.block(visible).at;
        for row in colors.chunks_mut(visible.width.max(1) as usize) {
            let mut at = row_at;
            for piece in row.chunks_mut(per_piece) {
                let width = piece.len() as u32;
                let reply = bytes
                    .get_mut(..piece.len() * size + spill)
                    .unwrap_or_default();
                self.set_exact_window(Block {
                    at,
                    width,
                    height: 1,
                })
                .await
                .map_err(Error::Bus)?;
                if P::Chip::READS_NEED_RGB666 && C::FORMAT != PixelFormat::Rgb666 {
                    // The next window or draw sends the driver's own format again.
                    self.known = Known::Nothing;
                    let wide = self.pixel_format.with_mcu_interface(PixelDepth::Bits18);
                    self.send_pixel_format(wide).await.map_err(Error::Bus)?;
                }
                self.bus
                    .interface
                    .read(
                        const { chip::own::<P::Chip>(MemoryRead::OPCODE) },
                        Reply::Pixels(format),
                        reply,
                    )
                    .await
                    .map_err(Error::Bus)?;
                let pixels = match reply {
                    [first, rest @ ..] if spill > 0 => {
                        bits::realign(*first, rest, 1);
                        rest
                    }
                    all => all,
                };
                for (color, pixel) in piece.iter_mut().zip(pixels.chunks(size)) {
                    let [r, g, b] = format.channels(pixel);
                    *color = Rgb666::new(r, g, b);
                }
                at += width;
            }
            row_at += DOWN;
        }
        Ok(())
    }

    /// Waits until the refresh comes to scanline `line`, or with 0 until a new one starts. It is an
    /// alternative to [`wait_for_tearing_signal`](Self::wait_for_tearing_signal) that needs no TE
    /// pin.
    ///
    /// # Errors
    ///
    /// [`Error::OutOfRange`] for a line that the refresh never reaches, [`Error::Timeout`] after
    /// about half a second if the scanline does not change, as when the panel is asleep, and
    /// [`Error::Unsupported`] if the chip does not report its line.
    pub async fn wait_for_scanline(
        &mut self,
        line: u16,
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<I::Error>> {
        let (fewest, most) = P::Chip::SCAN_LINES;
        if line >= most {
            return Err(Error::OutOfRange);
        }
        // Datasheets show the bits above the counter as 0, but not every chip sends 0.
        let counter = u16::MAX >> most.saturating_sub(1).max(1).leading_zeros();
        let mut before = self.read_standard::<ReadScanline>().await?.line() & counter;
        let mut frames = 0_u32;
        for _ in 0..FRAME_TIMEOUT_US / POLL_US {
            delay.delay_us(POLL_US).await;
            let now = self.read_standard::<ReadScanline>().await?.line() & counter;
            let crossed = if now >= before {
                before < line && line <= now
            } else {
                frames += 1;
                // Whether a line past `fewest` exists depends on the porches, so wait until it is
                // read.
                line <= now || before < line && line < fewest
            };
            if crossed {
                return Ok(());
            }
            before = now;
        }
        Err(if frames > 1 {
            Error::OutOfRange
        } else {
            Error::Timeout
        })
    }
}
