//! The TE (tearing effect) pin.

use ili9341_regs::{
    display::DisplayChip,
    mipi_dcs::{TearScanline, TearingOff, TearingOn},
};

use super::{
    Display, Interface,
    hal::{self, DelayNs, TePin},
    io,
};
use crate::{ColorOn, Error, Panel, Tearing, plan::chip};

/// # Tear-free updates
///
/// Both fail with [`Error::Unsupported`] on a chip that has no TE (tearing effect) output.
#[io(AFIT)]
impl<P: Panel, I: Interface, R, C: ColorOn<P::Chip, I::Link>> Display<'_, P, I, R, C> {
    /// Waits for the next rising edge of the TE pin. Turns the TE output on first if it is off.
    ///
    /// What is drawn straight afterwards does not tear, as long as the write does not cross the
    /// line being refreshed; `docs/drawing.md` has the limits.
    ///
    #[doc = example! {
        "# let (mut te, bar) = (sim.te(), Rectangle::new(Point::zero(), Size::new(10, 100)));"
        "display.wait_for_tearing_signal(&mut te, &mut delay)".await?;
        "display.fill_solid(&bar, Rgb565::GREEN)".await?;
    }]
    ///
    /// # Errors
    ///
    /// [`Error::Pin`], or [`Error::Timeout`] after about half a second.
    pub async fn wait_for_tearing_signal<Pin: TePin>(
        &mut self,
        te: &mut Pin,
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<I::Error, Pin::Error>> {
        self.enable_tearing().await?;
        hal::rising_edge(te, delay).await
    }

    /// Sets when the TE pin pulses. To synchronise drawing with it, call
    /// [`wait_for_tearing_signal`](Self::wait_for_tearing_signal).
    ///
    /// # Errors
    ///
    /// [`Error::OutOfRange`] for a line beyond the frame memory.
    pub async fn set_tearing(&mut self, tearing: Tearing) -> Result<(), Error<I::Error>> {
        self.send_tearing(tearing).await
    }

    async fn send_tearing<Pin>(&mut self, tearing: Tearing) -> Result<(), Error<I::Error, Pin>> {
        let line = match tearing {
            Tearing::Off => {
                self.modes.tearing = false;
                return self.send_standard(TearingOff).await;
            }
            Tearing::VerticalBlank => 0,
            Tearing::AtLine(line) => line,
        };
        if line >= P::Chip::HEIGHT {
            return Err(Error::OutOfRange);
        }
        if const { !chip::has::<P::Chip>(&[TearingOn::OPCODE]) } {
            return Err(Error::Unsupported);
        }
        // A chip without this command always signals between two refreshes.
        if line != 0 || const { chip::has::<P::Chip>(&[TearScanline::OPCODE]) } {
            self.send_standard(TearScanline::new().with_line(line))
                .await?;
        }
        self.send_standard(TearingOn::new()).await?;
        self.modes.tearing = true;
        Ok(())
    }

    /// Turns the TE output on if it is off.
    async fn enable_tearing<Pin>(&mut self) -> Result<(), Error<I::Error, Pin>> {
        if self.modes.tearing {
            // Pixels that are still being sent would delay what is drawn after the signal.
            let finished = self.bus.interface.finish().await;
            finished
                .inspect_err(|_| self.known.forget_window())
                .map_err(Error::Bus)
        } else {
            self.send_tearing(Tearing::VerticalBlank).await
        }
    }
}
