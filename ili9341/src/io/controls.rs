//! Setting the controls of a chip that does not keep them as the standard does.

use ili9341_regs::{
    ability::data::{Control, MOST_BYTES, Write},
    display::DisplayChip,
    mipi_dcs::PixelFormat,
};

use super::{Display, Interface, io};
use crate::{
    ColorOn, Panel,
    bus::sealed::Link,
    plan::{
        chip,
        controls::{self, Settings},
        screen::Block,
    },
};

#[io(AFIT)]
impl<P: Panel, I: Interface, R, C: ColorOn<P::Chip, I::Link>> Display<'_, P, I, R, C> {
    /// Sends a standard command without parameters, or what the chip has in its place.
    #[inline]
    pub(super) async fn switch(&mut self, opcode: u8) -> Result<(), I::Error> {
        if const { P::Chip::SETTINGS.is_some() }
            && let Some((control, on)) = controls::field_for::<P::Chip>(opcode)
        {
            match control {
                Control::DisplayOn => self.remembered.display_on = on,
                Control::Inverted => self.remembered.inverted = on,
                _ => self.modes.awake = on,
            }
            return self.change_settings(&[control]).await;
        }
        self.transmit(chip::own::<P::Chip>(opcode), &[]).await
    }

    /// Sends the commands that hold any of these controls, after unlocking their sets.
    pub(super) async fn change_settings(&mut self, changed: &[Control]) -> Result<(), I::Error> {
        if const { !P::Chip::COMMAND_SETS.is_empty() } {
            for write in holders::<P::Chip>(changed) {
                self.unlock(&[write.opcode]).await?;
            }
        }
        self.send_settings(changed, self.pixel_format).await
    }

    /// The same without unlocking, so that the buffer keeps its pixels.
    pub(super) async fn send_settings(
        &mut self,
        changed: &[Control],
        format: PixelFormat,
    ) -> Result<(), I::Error> {
        let settings = Settings {
            geometry: self.config.geometry,
            format,
            awake: self.modes.awake,
            remembered: self.remembered,
        };
        for write in holders::<P::Chip>(changed) {
            let mut bytes =
                chip::left_by_init::<P>(write.opcode, write.reset, self.config.settings);
            controls::fill(write, &mut bytes, |control| {
                settings.value::<P::Chip>(control)
            });
            self.send_write(write, &bytes).await?;
        }
        Ok(())
    }

    /// Sets a window of exactly `block` with the chip's own commands.
    pub(super) async fn send_own_window(
        &mut self,
        writes: &[Write],
        mut block: Block,
    ) -> Result<(), I::Error> {
        if const { controls::writes_vertically::<P::Chip>() } && self.orientation().swaps_axes() {
            block = block.transposed();
        }
        for write in writes {
            let mut bytes = [0; MOST_BYTES];
            let slots = bytes.iter_mut().zip(write.reset);
            slots.for_each(|(byte, reset)| *byte = *reset);
            controls::fill(write, &mut bytes, |control| {
                controls::address(block, control)
            });
            self.send_write(write, &bytes).await?;
        }
        Ok(())
    }

    async fn send_write(&mut self, write: &Write, bytes: &[u8]) -> Result<(), I::Error> {
        self.known.forget_window();
        let parameters = bytes.get(..write.reset.len()).unwrap_or_default();
        if I::Link::IS_FRAMED {
            return self
                .bus
                .interface
                .command_with(write.opcode, parameters)
                .await;
        }
        self.bus.interface.command(write.opcode).await?;
        for piece in parameters.chunks(self.bus.payload.max(1)) {
            self.bus.interface.parameters(piece).await?;
        }
        Ok(())
    }
}

/// The chip's own commands that hold any of these controls.
fn holders<Chip: DisplayChip>(controls: &[Control]) -> impl Iterator<Item = &'static Write> {
    let writes = Chip::SETTINGS.unwrap_or_default().iter();
    writes.filter(|write| {
        write
            .slots
            .iter()
            .any(|slot| controls.contains(&slot.control))
    })
}
