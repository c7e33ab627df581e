//! The GPIOs as `embedded-hal` pins, to hand to other drivers.
//!
//! The pins share the blocking driver through a `RefCell`. (`embedded-hal-async` has no traits to
//! set or read a pin; the async driver has the same operations as methods.)
//!
//! ```
//! use core::cell::RefCell;
//! use embedded_hal::digital::{OutputPin, PinState};
//! use ili9341_touch::stmpe610::{Error, Interface, Stmpe610, gpio::Gpio, pins::Output};
//!
//! fn light_up<I: Interface>(touch: &RefCell<Stmpe610<I>>) -> Result<(), Error<I::Error>> {
//!     let mut backlight = Output::take(touch, Gpio::Gpio2, PinState::Low)?;
//!     backlight.set_high()?;
//!     let event = touch.borrow_mut().poll()?; // the driver is still usable
//!     Ok(())
//! }
//! ```

use core::cell::{RefCell, RefMut};

use embedded_hal::digital::{ErrorType, InputPin, OutputPin, PinState, StatefulOutputPin};

use crate::stmpe610::{
    Error, Interface, Stmpe610,
    gpio::{Edge, Gpio, PinMode},
};

#[derive(Debug)]
struct Claim<'a, I> {
    driver: &'a RefCell<Stmpe610<I>>,
    pin: Gpio,
}

impl<'a, I: Interface> Claim<'a, I> {
    fn new(
        driver: &'a RefCell<Stmpe610<I>>,
        pin: Gpio,
        mode: PinMode,
    ) -> Result<Self, Error<I::Error>> {
        let claim = Self { driver, pin };
        let mut driver = claim.driver()?;
        if driver.pin_mode(pin) != PinMode::Analog {
            return Err(Error::PinInUse(pin));
        }
        driver.set_pin_mode(pin, mode)?;
        Ok(claim)
    }

    fn driver(&self) -> Result<RefMut<'a, Stmpe610<I>>, Error<I::Error>> {
        self.driver.try_borrow_mut().map_err(|_| Error::Borrowed)
    }

    fn free(self) -> Result<(), Error<I::Error>> {
        self.driver()?.set_pin_mode(self.pin, PinMode::Analog)
    }
}

/// An output. If it is dropped, the pin keeps its level and stays taken.
#[derive(Debug)]
pub struct Output<'a, I>(Claim<'a, I>);

impl<'a, I: Interface> Output<'a, I> {
    /// Makes `pin` an output at `level`, or fails with [`Error::PinInUse`].
    pub fn take(
        driver: &'a RefCell<Stmpe610<I>>,
        pin: Gpio,
        level: PinState,
    ) -> Result<Self, Error<I::Error>> {
        Claim::new(driver, pin, PinMode::output(level.into())).map(Self)
    }

    /// Stops driving the pin, and lets it be taken again.
    pub fn free(self) -> Result<(), Error<I::Error>> {
        self.0.free()
    }
}

impl<I: Interface> ErrorType for Output<'_, I> {
    type Error = Error<I::Error>;
}

impl<I: Interface> OutputPin for Output<'_, I> {
    fn set_low(&mut self) -> Result<(), Self::Error> {
        self.0.driver()?.set_pin_state(self.0.pin, PinState::Low)
    }

    fn set_high(&mut self) -> Result<(), Self::Error> {
        self.0.driver()?.set_pin_state(self.0.pin, PinState::High)
    }
}

impl<I: Interface> StatefulOutputPin for Output<'_, I> {
    fn is_set_high(&mut self) -> Result<bool, Self::Error> {
        Ok(self.0.driver()?.pin_mode(self.0.pin) == PinMode::OutputHigh)
    }

    fn is_set_low(&mut self) -> Result<bool, Self::Error> {
        Ok(!self.is_set_high()?)
    }
}

/// An input. If it is dropped, the pin stays taken.
#[derive(Debug)]
pub struct Input<'a, I>(Claim<'a, I>);

impl<'a, I: Interface> Input<'a, I> {
    /// Makes `pin` an input, or fails with [`Error::PinInUse`].
    pub fn take(driver: &'a RefCell<Stmpe610<I>>, pin: Gpio) -> Result<Self, Error<I::Error>> {
        Claim::new(driver, pin, PinMode::Input).map(Self)
    }

    /// Chooses the edges that interrupt. [`Stmpe610::take_edges`] tells which pins had one.
    pub fn listen(&mut self, edge: Option<Edge>) -> Result<(), Error<I::Error>> {
        let mode = edge.map_or(PinMode::Input, PinMode::Interrupt);
        self.0.driver()?.set_pin_mode(self.0.pin, mode)
    }

    /// Lets the pin be taken again.
    pub fn free(self) -> Result<(), Error<I::Error>> {
        self.0.free()
    }
}

impl<I: Interface> ErrorType for Input<'_, I> {
    type Error = Error<I::Error>;
}

impl<I: Interface> InputPin for Input<'_, I> {
    fn is_high(&mut self) -> Result<bool, Self::Error> {
        Ok(self.0.driver()?.pin_state(self.0.pin)?.into())
    }

    fn is_low(&mut self) -> Result<bool, Self::Error> {
        Ok(!self.is_high()?)
    }
}
