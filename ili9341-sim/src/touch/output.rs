//! The host's outputs that are wired to a touch controller.

use std::{convert::Infallible, fmt, sync::Arc};

use embedded_hal::digital::{ErrorType, OutputPin};

/// An output of the host that drives one pin of a touch controller.
#[derive(Clone)]
pub struct ControlPin(Arc<dyn Fn(bool) + Send + Sync>);

impl ControlPin {
    pub(super) fn new(drive: impl Fn(bool) + Send + Sync + 'static) -> Self {
        Self(Arc::new(drive))
    }
}

impl fmt::Debug for ControlPin {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ControlPin").finish_non_exhaustive()
    }
}

impl ErrorType for ControlPin {
    type Error = Infallible;
}

impl OutputPin for ControlPin {
    fn set_low(&mut self) -> Result<(), Infallible> {
        (self.0)(false);
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        (self.0)(true);
        Ok(())
    }
}
