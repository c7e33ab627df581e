use crate::{Calibration, PanelPoint};

/// One finger on a capacitive panel.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Touch {
    /// Where the finger is.
    pub point: PanelPoint,
    /// The finger's ID, which stays the same from press to release.
    pub finger: u8,
    /// The strength of the touch, on panels that measure it.
    pub weight: u8,
    /// The size of the touch, on panels that measure it.
    pub area: u8,
}

/// The fingers on a capacitive panel at one moment, `N` at most.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Touches<const N: usize>([Option<Touch>; N]);

impl<const N: usize> Touches<N> {
    /// The fingers.
    pub fn iter(&self) -> impl Iterator<Item = Touch> + use<N> {
        self.0.into_iter().flatten()
    }

    /// How many there are.
    pub fn len(&self) -> usize {
        self.iter().count()
    }

    /// Whether the panel is untouched.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    pub(crate) fn new(contacts: [Option<Contact>; N], calibration: &Calibration) -> Self {
        Self(contacts.map(|contact| {
            contact.map(|contact| Touch {
                point: calibration.apply(contact.position),
                finger: contact.finger,
                weight: contact.weight,
                area: contact.area,
            })
        }))
    }
}

impl<const N: usize> Default for Touches<N> {
    fn default() -> Self {
        Self([None; N])
    }
}

/// A [`Touch`] as the chip reports it, in the sensor's coordinates.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Contact {
    pub(crate) position: (u16, u16),
    pub(crate) finger: u8,
    pub(crate) weight: u8,
    pub(crate) area: u8,
}
