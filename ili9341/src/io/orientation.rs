//! Turning the picture.

use super::{Display, Interface, io};
use crate::{
    ColorOn, Error, Orientation, Panel,
    plan::{screen::Geometry, state::Area},
};

/// # Orientation
#[io(AFIT)]
impl<P: Panel, I: Interface, R, C: ColorOn<P::Chip, I::Link>> Display<'_, P, I, R, C> {
    /// Sets the orientation of what is drawn from now on. Scroll and partial areas rotate with it.
    ///
    #[doc = example! {
        "use ili9341::Rotation;"
        ""
        "display.set_orientation(Rotation::Deg90)".await?;
        "assert_eq!(display.size(), Size::new(320, 240));"
    }]
    ///
    /// # Errors
    ///
    /// [`Error::Unsupported`] if the chip cannot turn or mirror its picture that way, as on many
    /// AMOLEDs. Turn a [`Framebuffer`](crate::Framebuffer) or [`Bands`](crate::Bands) instead.
    pub async fn set_orientation(
        &mut self,
        orientation: impl Into<Orientation>,
    ) -> Result<(), Error<I::Error>> {
        let geometry = Geometry {
            orientation: orientation.into(),
            ..self.config.geometry
        };
        if !geometry.suits::<P::Chip>() {
            return Err(Error::Unsupported);
        }
        self.config.geometry = geometry;
        self.screen = self.config.geometry.screen::<P::Chip>();
        self.address_mode = self.config.geometry.address_mode::<P::Chip>();
        self.invalidate_state();
        self.restore_addressing().await.map_err(Error::Bus)?;
        match self.modes.area {
            Area::Normal => Ok(()),
            area => self.set_area(area).await,
        }
    }
}

impl<P: Panel, I, R, C> Display<'_, P, I, R, C> {
    /// The orientation that drawing uses.
    pub fn orientation(&self) -> Orientation {
        self.config.geometry.orientation
    }

    /// The unrotated width and height, which is what touch drivers work in.
    pub fn panel_size(&self) -> (u16, u16) {
        self.config.geometry.size
    }
}
