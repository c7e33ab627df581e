use core::marker::PhantomData;

use embedded_graphics_core::{pixelcolor::Rgb565, prelude::*};
use ili9341_regs::{
    CommandOf, Reversible,
    ability::data::Control,
    display::DisplayChip,
    mipi_dcs::{AddressMode, PixelDepth, PixelFormat as PixelFormatCommand},
    panel::{InitTable, Step},
};

use super::{Interface, io};
use crate::{
    ColorOn, Error, NoPin, Panel,
    buffered::seen::{Id, Receiver, Seen},
    bus::sealed::Link as _,
    bus::{Bus, FourWire, PixelFormat},
    config::Config,
    plan::{
        chip,
        controls::{self, Remembered},
        screen::Screen,
        state::{Known, Modes},
        window::Window,
    },
};

/// A display to draw on and control. A [`Builder`](super::Builder) makes one.
///
/// The blocking display is an embedded-graphics `DrawTarget`, so `shape.draw(&mut display)` works.
/// The async one is not, and has only the methods below.
///
/// | To | See |
/// |---|---|
/// | Start again, or save power | [Init, sleep and wake](#init-sleep-and-wake) |
/// | Draw straight on the screen | [Fills and pixels](#fills-and-pixels), [shapes and text](#shapes-and-text), [smooth shapes](#smooth-shapes), [pictures](#pictures) |
/// | Draw without flicker | [Framebuffers](#framebuffers), [bands](#bands), [tear-free updates](#tear-free-updates) |
/// | Turn or move the picture | [Orientation](#orientation), [scrolling](#scrolling-and-partial-mode) |
/// | Change how it looks | [Brightness and modes](#brightness-and-modes), [what only some chips have](#what-only-some-chips-have) |
/// | Talk to the chip | [Commands](#commands), [the bus](#the-bus), [reads](#reads), [non-volatile memory](#non-volatile-memory) |
///
/// `P` is the panel, `I` the bus's interface, `R` the reset pin and `C` the colour type. On SPI,
/// [`SpiDisplay`] is a shorter way to write the type.
///
/// A call fails only with [`Error::Bus`], unless its docs or those of its section say more. The
/// next draw still works after an error, and after a future was dropped.
#[derive(Debug)]
// The fields that every draw uses come first, so that Thumb's short offsets reach them.
#[repr(C)]
pub struct Display<'a, P: Panel, I, R = NoPin, C = Rgb565> {
    pub(super) known: Known,
    pub(super) window: Window,
    pub(in super::super) screen: Screen,
    pub(super) bus: Bus<'a, I>,
    pub(super) config: Config<P::Chip>,
    pub(super) modes: Modes,
    /// Kept with `screen`, so that firmware that never turns the display has it as a constant.
    pub(super) address_mode: AddressMode,
    pub(super) pixel_format: PixelFormatCommand,
    pub(super) remembered: Remembered,
    /// `None` while the screen shows nothing that a framebuffer or bands sent.
    seen: Option<Seen>,
    pub(super) reset: Option<R>,
    color: PhantomData<C>,
}

/// A [`Display`] of panel `P` on the `SpiDevice` `S`, with D/C pin `D` and reset pin `R`.
pub type SpiDisplay<'a, P, S, D, R = NoPin> = Display<'a, P, FourWire<S, D>, R>;

impl<'a, P: Panel, I, R, C> Display<'a, P, I, R, C> {
    #[inline]
    pub(super) fn new(
        bus: Bus<'a, I>,
        reset: Option<R>,
        config: Config<P::Chip>,
        pixel_format: PixelFormatCommand,
    ) -> Self {
        let screen = config.geometry.screen::<P::Chip>();
        Self {
            known: Known::Nothing,
            window: Window::unknown(&screen, config.short_window_writes),
            screen,
            bus,
            address_mode: config.geometry.address_mode::<P::Chip>(),
            remembered: Remembered::new(true, config.inverted),
            config,
            modes: Modes::RUNNING,
            pixel_format,
            seen: None,
            reset,
            color: PhantomData,
        }
    }

    /// Marks the address mode, pixel format, window and picture as unknown, so that all are sent
    /// again.
    #[inline]
    pub(super) fn invalidate_state(&mut self) {
        self.known = Known::Nothing;
        self.seen = None;
    }

    pub(in super::super) fn as_receiver(&mut self) -> Receiver<'_> {
        Receiver {
            id: Id::of(self.bus.buffer),
            seen: self.seen.get_or_insert_default(),
        }
    }
}

impl<P: Panel, I, R, C> OriginDimensions for Display<'_, P, I, R, C> {
    fn size(&self) -> Size {
        self.screen.size
    }
}

/// # Commands
#[io(AFIT)]
impl<P: Panel, I: Interface, R, C: ColorOn<P::Chip, I::Link>> Display<'_, P, I, R, C> {
    /// Sends any command of the panel's chip, from [`regs`](crate::regs), except an irreversible
    /// one.
    ///
    /// If a reset locks the command's set, the driver unlocks the set first and leaves it unlocked.
    /// The caller must wait for any delay that the command needs. Prefer the driver's own method
    /// where there is one, as the driver does not track what is sent here.
    ///
    #[doc = example! {
        "use ili9341::regs::ili9341::PowerControl1;"
        ""
        "let command = PowerControl1::RESET.try_with_gvdd_mv(4600)?;"
        "display.send(command)".await?;
    }]
    ///
    /// # Errors
    ///
    /// [`Error::Irreversible`] for the key that starts a burn of non-volatile memory.
    pub async fn send<T: CommandOf<P::Chip> + Reversible>(
        &mut self,
        command: T,
    ) -> Result<(), Error<I::Error>> {
        if const { chip::burns::<P::Chip>(T::OPCODE, &[]) } {
            return Err(Error::Irreversible);
        }
        self.unlock_and_transmit(T::OPCODE, command.parameters())
            .await
            .map_err(Error::Bus)
    }

    /// Sends an opcode and parameters unchecked, for values that are not in the datasheet. It does
    /// not unlock command sets.
    ///
    #[doc = example! {
        "display.send_raw(0xC0, &[0x23])".await?;
    }]
    ///
    /// # Errors
    ///
    /// [`Error::Irreversible`] for an opcode that the chip's spec marks as `irreversible`. It is
    /// refused on a vendor page too, since the chip may have reset itself to the standard page.
    pub async fn send_raw(&mut self, opcode: u8, parameters: &[u8]) -> Result<(), Error<I::Error>> {
        if chip::burns::<P::Chip>(opcode, &[]) {
            return Err(Error::Irreversible);
        }
        self.transmit(opcode, parameters).await.map_err(Error::Bus)
    }

    /// Sends a standard command, or fails if the chip lacks it.
    pub(super) async fn send_standard<T: Reversible, Pin>(
        &mut self,
        command: T,
    ) -> Result<(), Error<I::Error, Pin>> {
        if const { !chip::has::<P::Chip>(&[T::OPCODE]) } {
            return Err(Error::Unsupported);
        }
        let Some(opcode) = (const { chip::command::<P::Chip>(T::OPCODE) }) else {
            return self.switch(T::OPCODE).await.map_err(Error::Bus);
        };
        self.unlock_and_transmit(opcode, command.parameters())
            .await
            .map_err(Error::Bus)
    }

    /// Sends a command, after unlocking the set that it belongs to.
    #[inline]
    pub(super) async fn unlock_and_transmit(
        &mut self,
        opcode: u8,
        parameters: &[u8],
    ) -> Result<(), I::Error> {
        if const { !P::Chip::COMMAND_SETS.is_empty() } {
            self.unlock(&[opcode]).await?;
        }
        self.transmit(opcode, parameters).await
    }

    /// Unlocks each set that has one of `opcodes`. A panel's table or a reset may have locked it.
    pub(super) async fn unlock(&mut self, opcodes: &[u8]) -> Result<(), I::Error> {
        for set in P::Chip::COMMAND_SETS {
            if opcodes.iter().any(|opcode| set.opcodes.contains(opcode)) {
                self.transmit_all(set.unlock).await?;
            }
        }
        Ok(())
    }

    /// Sends a table that has no pauses.
    pub(super) async fn transmit_all(&mut self, table: InitTable) -> Result<(), I::Error> {
        for step in table.steps() {
            if let Step::Send(opcode, parameters) = step {
                self.transmit(opcode, parameters).await?;
            }
        }
        Ok(())
    }

    /// Sends a command. It copies the parameters to the buffer, as some DMA engines cannot read
    /// flash.
    #[inline(never)]
    pub(super) async fn transmit(
        &mut self,
        opcode: u8,
        mut parameters: &[u8],
    ) -> Result<(), I::Error> {
        self.known.forget_window();
        if I::Link::IS_FRAMED && !parameters.is_empty() {
            let slots = self.bus.buffer.iter_mut().zip(parameters);
            slots.for_each(|(slot, byte)| *slot = *byte);
            let staged = self.bus.buffer.get(..parameters.len());
            let whole = staged.unwrap_or(parameters);
            self.bus.interface.command_with(opcode, whole).await?;
            return self.bus.interface.finish().await;
        }
        self.bus.interface.command(opcode).await?;
        loop {
            let slots = self.bus.buffer.iter_mut().zip(parameters);
            let count = slots.map(|(slot, byte)| *slot = *byte).count();
            let (Some(staged @ [_, ..]), Some(rest)) =
                (self.bus.buffer.get(..count), parameters.get(count..))
            else {
                return self.bus.interface.finish().await;
            };
            self.bus.interface.parameters(staged).await?;
            parameters = rest;
        }
    }

    /// Empties the window cache, and sends the address mode and pixel format unless the chip is
    /// known to have them.
    #[cold]
    #[inline(never)]
    pub(super) async fn restore_addressing(&mut self) -> Result<(), I::Error> {
        self.window = Window::unknown(&self.screen, self.config.short_window_writes);
        if self.known == Known::Nothing {
            if const { P::Chip::SETTINGS.is_some() } {
                self.send_settings(controls::ADDRESSING, self.pixel_format)
                    .await?;
            } else {
                // Each parameter passes through the buffer's first byte, which may hold a pixel.
                let staged = self.bus.buffer.first().copied().unwrap_or(0);
                let opcode = const { chip::own::<P::Chip>(AddressMode::OPCODE) };
                self.transmit(opcode, &self.address_mode.to_bytes()).await?;
                self.send_pixel_format(self.pixel_format).await?;
                if let Some(first) = self.bus.buffer.first_mut() {
                    *first = staged;
                }
            }
            self.known = Known::Mode;
        }
        Ok(())
    }

    #[inline]
    pub(super) async fn send_pixel_format(
        &mut self,
        format: PixelFormatCommand,
    ) -> Result<(), I::Error> {
        if const { P::Chip::SETTINGS.is_some() } {
            return self.send_settings(&[Control::Depth], format).await;
        }
        let opcode = const { chip::own::<P::Chip>(PixelFormatCommand::OPCODE) };
        self.transmit(opcode, &format.to_bytes()).await
    }

    pub(super) const DEPTH: PixelDepth = match C::FORMAT {
        PixelFormat::Rgb111 => PixelDepth::Bits3,
        PixelFormat::Rgb565 => PixelDepth::Bits16,
        PixelFormat::Rgb666 => PixelDepth::Bits18,
    };

    /// The RGB interface has no 3-bit code.
    pub(super) const PIXEL_FORMAT: PixelFormatCommand = PixelFormatCommand::new()
        .with_mcu_interface(Self::DEPTH)
        .with_rgb_interface(if let PixelDepth::Bits3 = Self::DEPTH {
            PixelDepth::Bits18
        } else {
            Self::DEPTH
        });
}

/// # The bus
impl<'a, P: Panel, I, R, C> Display<'a, P, I, R, C> {
    /// The bus's interface.
    pub fn interface(&self) -> &I {
        &self.bus.interface
    }

    /// The interface, to change its clock or to use it directly. The next draw sets its window
    /// again.
    pub fn interface_mut(&mut self) -> &mut I {
        self.known.forget_window();
        &mut self.bus.interface
    }

    /// Returns the bus and the reset pin. The panel keeps running.
    pub fn release(self) -> (Bus<'a, I>, Option<R>) {
        (self.bus, self.reset)
    }
}
