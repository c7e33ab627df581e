use core::marker::PhantomData;

use embedded_graphics_core::pixelcolor::Rgb565;
use embedded_hal::digital::OutputPin;
use ili9341_regs::mipi_dcs::NormalModeOn;

use super::{Display, Interface, hal::DelayNs, io};
use crate::{
    ColorOn, ColorOrder, Error, NoPin, Orientation, Panel, Setting, bus::Bus, config::Config,
    plan::chip,
};

/// Sets up a [`Display`]: call [`new`](Self::new), then any options, and then [`init`](Self::init).
/// Every option defaults to the panel's own value.
///
#[doc = example! {
    "# let (spi, dc, reset) = (sim.spi(), sim.dc(), sim.reset_pin());"
    "use ili9341::{Rotation, bus::Spi, panels::GenericIli9341};"
    ""
    "let mut buffer = [0; 512];"
    "let mut display = Builder::new(GenericIli9341, Spi::new(spi, dc, &mut buffer))"
    "    .reset_pin(reset)"
    "    .orientation(Rotation::Deg90)"
    "    .init(&mut delay)".await?;
    "display.clear(Rgb565::BLACK)".await?;
}]
#[derive(Debug)]
#[must_use]
pub struct Builder<'a, P: Panel, I, R = NoPin, C = Rgb565> {
    bus: Bus<'a, I>,
    reset: Option<R>,
    config: Config<P::Chip>,
    color: PhantomData<C>,
}

/// # Starting
impl<'a, P: Panel, I> Builder<'a, P, I> {
    /// Starts from a panel, such as one of [`panels`](crate::panels), and its bus.
    pub fn new(panel: P, bus: Bus<'a, I>) -> Self {
        let _ = panel;
        Self {
            bus,
            reset: None,
            config: Config::of::<P>(),
            color: PhantomData,
        }
    }
}

/// # The usual options
impl<'a, P: Panel, I, R, C> Builder<'a, P, I, R, C> {
    /// Resets the chip by its pin rather than by command. The pin should start high.
    ///
    /// A module that ties chip select low needs it. Init uses the bus while the pin is low, so that
    /// the clock is at its idle level before the chip starts to count bits.
    ///
    /// For a pin that displays share, use [`hard_reset`](super::hard_reset) instead.
    pub fn reset_pin<Pin: OutputPin>(self, pin: Pin) -> Builder<'a, P, I, Pin, C> {
        Builder {
            bus: self.bus,
            reset: Some(pin),
            config: self.config,
            color: PhantomData,
        }
    }

    /// Starts in a [`Rotation`](crate::Rotation) or [`Orientation`] other than upright.
    pub fn orientation(mut self, orientation: impl Into<Orientation>) -> Self {
        self.config.geometry.orientation = orientation.into();
        self
    }

    /// Draws in `Rgb666` or [`Rgb111`](crate::Rgb111) rather than `Rgb565`.
    ///
    #[doc = example! {
        "# let (bus, _) = display.release();"
        "let builder = Builder::new(GenericIli9341, bus).color::<Rgb666>();"
        "let mut display = builder.init(&mut delay)".await?;
        "display.clear(Rgb666::new(63, 32, 0))".await?;
    }]
    pub fn color<Color>(self) -> Builder<'a, P, I, R, Color> {
        Builder {
            bus: self.bus,
            reset: self.reset,
            config: self.config,
            color: PhantomData,
        }
    }
}

/// The result of building a display.
type Built<'a, P, I, R, C> = Result<
    Display<'a, P, I, R, C>,
    Error<<I as Interface>::Error, <R as embedded_hal::digital::ErrorType>::Error>,
>;

/// # Making the display
#[io(AFIT)]
impl<'a, P: Panel, I: Interface, R: OutputPin, C: ColorOn<P::Chip, I::Link>>
    Builder<'a, P, I, R, C>
{
    /// Resets the chip, runs the panel's init sequence and [turns the display on](Self::display_on).
    ///
    /// # Errors
    ///
    /// Those of [`build`](Self::build) and [`Display::init`]. To keep the bus for another try,
    /// call those two instead.
    #[inline]
    pub async fn init(self, delay: &mut impl DelayNs) -> Built<'a, P, I, R, C> {
        let mut display = self.build()?;
        display.init(delay).await?;
        Ok(display)
    }

    /// Takes over a panel that is already set up, with no reset and no loss of frame memory. It
    /// ends scrolling and partial mode, and sets the orientation and the pixel format.
    ///
    /// It cannot wake the panel, as that takes a delay. If the panel may be asleep, call
    /// [`Display::wake`] next; if it is known to be, use [`attach_asleep`](Self::attach_asleep).
    ///
    /// # Errors
    ///
    /// Those of [`build`](Self::build), and [`Error::Bus`].
    pub async fn attach(self) -> Built<'a, P, I, R, C> {
        let mut display = self.build()?;
        // The panel may have been reset, woken or put to sleep a moment ago.
        display.modes.settled = false;
        if const { chip::has::<P::Chip>(&[NormalModeOn::OPCODE]) } {
            display.send_standard(NormalModeOn).await?;
        }
        display.restore_addressing().await.map_err(Error::Bus)?;
        Ok(display)
    }

    /// Like [`attach`](Self::attach), for a panel that [`Display::sleep`] left asleep. It stays
    /// asleep and can be drawn on, and [`Display::wake`] then skips its wait of 120 ms.
    ///
    /// # Errors
    ///
    /// Those of [`attach`](Self::attach).
    pub async fn attach_asleep(self) -> Built<'a, P, I, R, C> {
        let mut display = self.attach().await?;
        (display.modes.awake, display.modes.settled) = (false, true);
        Ok(display)
    }

    /// Makes the display without sending anything to the chip.
    ///
    /// # Errors
    ///
    /// - [`Error::BufferTooSmall`] or [`Error::TransferLimitTooSmall`] for the bus.
    /// - [`Error::OutOfRange`] if the visible area is empty or leaves the frame memory.
    /// - [`Error::Irreversible`] if a setting or the panel's table could burn non-volatile memory.
    /// - [`Error::Unsupported`] if the chip lacks a command that drawing needs, or cannot turn or
    ///   mirror its picture as asked.
    #[inline]
    pub fn build(self) -> Built<'a, P, I, R, C> {
        if !self.config.geometry.fits::<P::Chip>() {
            return Err(Error::OutOfRange);
        }
        if !chip::can_draw::<P::Chip>(self.config.inverted)
            || !self.config.geometry.suits::<P::Chip>()
        {
            return Err(Error::Unsupported);
        }
        let mut settings = self.config.settings.iter().filter_map(|it| it.encoded());
        if const { chip::init_burns::<P>() }
            || settings.any(|(opcode, _)| chip::burns::<P::Chip>(opcode, &[]))
        {
            return Err(Error::Irreversible);
        }
        let payload = I::payload_within(self.bus.limit);
        let bus = self.bus.fit(payload, Display::<P, I, R, C>::GROUP_SIZE)?;
        Ok(Display::new(
            bus,
            self.reset,
            self.config,
            Display::<P, I, R, C>::PIXEL_FORMAT,
        ))
    }
}

/// # Correcting the picture
///
/// Use these if your module's glass differs from the panel's. [`TestPicture`](crate::TestPicture)
/// shows what is wrong.
impl<P: Panel, I, R, C> Builder<'_, P, I, R, C> {
    /// The order of the glass's colour filters. Change it if red and blue are swapped.
    pub fn color_order(mut self, order: ColorOrder) -> Self {
        self.config.geometry.color_order = order;
        self
    }

    /// Whether the glass needs inversion on. Change it if the picture is a negative.
    pub fn inverted(mut self, inverted: bool) -> Self {
        self.config.inverted = inverted;
        self
    }

    /// Whether the glass has column 0 on its right. Change it if the unrotated picture is mirrored.
    pub fn mirror_x(mut self, mirrored: bool) -> Self {
        self.config.geometry.mirror_x = mirrored;
        self
    }

    /// Whether the glass has page (row) 0 at its bottom.
    pub fn mirror_y(mut self, mirrored: bool) -> Self {
        self.config.geometry.mirror_y = mirrored;
        self
    }

    /// Sets the size of the glass and its offset in frame memory, both as (columns, pages). Use it
    /// if the glass is smaller than the frame memory.
    ///
    #[doc = example! {
        "# let (bus, _) = display.release();"
        "let builder = Builder::new(GenericIli9341, bus).visible_area((240, 280), (0, 20));"
        "let display = builder.init(&mut delay)".await?;
        "assert_eq!(display.size(), Size::new(240, 280));"
    }]
    pub fn visible_area(mut self, size: (u16, u16), offset: (u16, u16)) -> Self {
        (self.config.geometry.size, self.config.geometry.offset) = (size, offset);
        self
    }
}

/// # Tuning
impl<P: Panel, I, R, C> Builder<'_, P, I, R, C> {
    /// Whether each init turns the display on, as it does by default.
    ///
    /// Frame memory holds noise after power-on, which shows if the backlight is wired on. To hide
    /// it, pass `false`, draw, and then call [`Display::set_display_on`].
    ///
    #[doc = example! {
        "# let (bus, _) = display.release();"
        "let builder = Builder::new(GenericIli9341, bus).display_on(false);"
        "let mut display = builder.init(&mut delay)".await?;
        "display.clear(Rgb565::BLUE)".await?;
        "display.set_display_on(true)".await?;
    }]
    pub fn display_on(mut self, on: bool) -> Self {
        self.config.display_on = on;
        self
    }

    /// How long each init waits before it uses the bus or the reset pin, for a board whose
    /// supervisor holds the chip in reset after power-on.
    pub fn power_up_wait_ms(mut self, ms: u16) -> Self {
        self.config.power_up_wait_us = u32::from(ms) * 1000;
        self
    }

    /// Commands to send after the panel's init table at every init, such as gamma or VCOM, and
    /// [pauses](crate::Pause) between them.
    ///
    #[doc = example! {
        "# let (bus, _) = display.release();"
        "use ili9341::{Pause, regs::ili9341::PowerControl1};"
        ""
        "const POWER: PowerControl1 = PowerControl1::RESET.with_gvdd::<35>();"
        "const PAUSE: Pause = Pause::ms(10);"
        "let builder = Builder::new(GenericIli9341, bus).settings(&[&POWER, &PAUSE]);"
        "let display = builder.init(&mut delay)".await?;
    }]
    pub fn settings(mut self, settings: &'static [&'static dyn Setting<P::Chip>]) -> Self {
        self.config.settings = settings;
        self
    }

    /// Whether to leave out a window's end address when it has not changed, which makes text and
    /// lines cheaper. A genuine ILI9341 allows it; on many clones it scatters the picture.
    pub fn short_window_writes(mut self, allowed: bool) -> Self {
        self.config.short_window_writes = allowed;
        self
    }
}
