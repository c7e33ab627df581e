//! Probe, reset, start-up and hibernation.

use super::{Interface, Repair, Stmpe610, hal::delay::DelayNs, io};
use crate::{
    InitError,
    stmpe610::{
        Config, Error, LikelyCause,
        config::zeroed,
        gpio::{PinModes, PinSet},
        regs::{
            ChipId, ClockControl, InterruptStatus, ResetControl, SOFT_RESET_RELEASE_WAIT_US,
            SOFT_RESET_WAIT_US,
        },
        tracker::Tracker,
    },
};

#[io(AFIT)]
impl<I: Interface> Stmpe610<I> {
    /// Probes the chip, resets it and starts it with `config`, in about 13 ms.
    ///
    /// Events use the calibration in `config` until [another is set](Self::set_calibration).
    ///
    /// # Errors
    ///
    /// The [`InitError`] contains the bus. After [`Error::WrongId`] nothing has been written.
    pub async fn new(
        bus: I,
        config: Config,
        delay: &mut impl DelayNs,
    ) -> Result<Self, InitError<I, Error<I::Error>>> {
        let mut driver = Self {
            bus,
            config,
            running: false,
            pin_modes: PinModes::default(),
            edges: PinSet::default(),
            tracker: Tracker::default(),
            repair: Repair::None,
            undrained: false,
            overflowed: false,
            polls_without_sample: 0,
            restarted: false,
        };
        driver.set_calibration(config.calibration);
        match driver.soft_reset(delay).await {
            Ok(()) => Ok(driver),
            Err(error) => Err(InitError {
                error,
                bus: driver.bus,
            }),
        }
    }

    /// Checks that an STMPE610 answers, or fails with [`Error::WrongId`].
    pub async fn probe(&mut self) -> Result<(), Error<I::Error>> {
        let id = self.read_register::<ChipId>().await?.id();
        let cause = match id {
            _ if id == ChipId::RESET.id() => return Ok(()),
            u16::MIN | u16::MAX => LikelyCause::NoAnswer,
            _ => I::GARBLED_ID,
        };
        Err(Error::WrongId { id, cause })
    }

    /// Probes and resets the chip, then restores the settings and pin modes. Outputs float for
    /// the length of the reset.
    pub async fn soft_reset(&mut self, delay: &mut impl DelayNs) -> Result<(), Error<I::Error>> {
        self.config.limits().map_err(Error::Config)?;
        if self.config.check_id {
            self.probe().await?;
        }
        self.running = false;
        self.write_register(ResetControl::new().with_soft_reset(true))
            .await?;
        delay.delay_us(SOFT_RESET_WAIT_US).await;
        self.write_register(ResetControl::new()).await?;
        delay.delay_us(SOFT_RESET_RELEASE_WAIT_US).await;
        self.start().await
    }

    /// The current settings.
    pub fn config(&self) -> Config {
        self.config
    }

    /// Changes the settings and wakes the chip. Queued samples are dropped, and a finger that is
    /// down is released and pressed again. The calibration stays, unless `config` has a new one.
    ///
    /// # Errors
    ///
    /// [`Error::Config`], or [`Error::PinInUse`] if the touchscreen or an external reference
    /// needs a pin that is a GPIO; nothing has changed then.
    pub async fn configure(&mut self, config: Config) -> Result<(), Error<I::Error>> {
        config.limits().map_err(Error::Config)?;
        if let Some(pin) = self.pin_modes.conflict(&config) {
            return Err(Error::PinInUse(pin));
        }
        if config.calibration != self.config.calibration {
            self.set_calibration(config.calibration);
        }
        self.config = config;
        self.wake().await
    }

    /// Puts the chip into its lowest-power state, from which a touch does not wake it.
    pub async fn hibernate(&mut self) -> Result<(), Error<I::Error>> {
        self.running = false;
        self.write_register(ResetControl::new().with_hibernate(true))
            .await
    }

    /// Ends hibernation, and writes the settings and pin modes again.
    pub async fn wake(&mut self) -> Result<(), Error<I::Error>> {
        self.running = false;
        self.write_register(ResetControl::new()).await?;
        self.start().await
    }

    /// The sequence of datasheet section 11.
    async fn start(&mut self) -> Result<(), Error<I::Error>> {
        let config = self.config;
        let limits = config.limits().map_err(Error::Config)?;
        let stopped = config.touch_control().with_enabled(false);
        self.write_register(zeroed::<ClockControl>()).await?;
        self.stop().await?;
        self.write_register(stopped).await?;
        self.write_pin_modes(self.pin_modes).await?;
        self.write_register(config.adc_control_1()).await?;
        self.write_register(config.adc_control_2()).await?;
        self.write_register(config.touch_config()).await?;
        self.write_register(limits.window.0).await?;
        self.write_register(limits.window.1).await?;
        self.write_register(limits.window.2).await?;
        self.write_register(limits.window.3).await?;
        self.write_register(limits.threshold).await?;
        self.write_register(config.pressure_format()).await?;
        self.write_register(config.touch_drive()).await?;
        self.reset_fifo().await?;
        let stale: InterruptStatus = self.read_register().await?;
        self.write_register(stale.acknowledge().with_gpio(false))
            .await?;
        self.write_register(config.interrupt_control()).await?;
        self.write_register(config.touch_control()).await?;
        self.checked_control().await?;

        if self.tracker.in_stroke() {
            self.tracker.note_gap();
            self.tracker.note_press_or_release();
        }
        self.repair = Repair::None;
        self.running = true;
        Ok(())
    }
}
