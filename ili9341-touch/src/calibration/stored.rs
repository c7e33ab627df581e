//! Storing a calibration as bytes.

use core::fmt;

use super::{Axis, Calibration};

const MARK: u8 = b'T';
const FORMAT: u8 = 1;

impl Calibration {
    /// The length of a stored calibration, in bytes.
    pub const STORED_LEN: usize = 32;

    /// Serialises the calibration, to keep in flash. Later releases will still read it.
    ///
    /// | Bytes | Content, little-endian |
    /// |---|---|
    /// | 0, 1 | `T` and the format, 1 |
    /// | 2 to 5 | The panel's width and height, as `u16` |
    /// | 6 to 17 | `a`, `b`, `c` as `i32`, where x is `(a * raw_x + b * raw_y + c) >> 16` |
    /// | 18 to 29 | The same for y |
    /// | 30, 31 | The CRC-16/IBM-3740 of all before |
    pub fn to_bytes(&self) -> [u8; Self::STORED_LEN] {
        let Self { x, y, panel_size } = *self;
        let size = [panel_size.0, panel_size.1].map(u16::to_le_bytes);
        let terms = [x.per_x, x.per_y, x.offset, y.per_x, y.per_y, y.offset].map(i32::to_le_bytes);
        let content = [MARK, FORMAT]
            .iter()
            .chain(size.as_flattened())
            .chain(terms.as_flattened());

        let mut bytes = [0; Self::STORED_LEN];
        let [body @ .., low, high] = &mut bytes;
        body.iter_mut()
            .zip(content)
            .for_each(|(to, from)| *to = *from);
        [*low, *high] = crc(body).to_le_bytes();
        bytes
    }

    /// Reads a stored calibration from the start of `bytes`.
    ///
    /// # Errors
    ///
    /// See [`LoadError`].
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, LoadError> {
        let stored: &[u8; Self::STORED_LEN] = bytes.first_chunk().ok_or(LoadError::TooShort)?;
        let [body @ .., low, high] = stored;
        match body {
            [MARK, FORMAT, content @ ..] if crc(body).to_le_bytes() == [*low, *high] => {
                Self::decode(content).ok_or(LoadError::Damaged)
            }
            [MARK, FORMAT, ..] => Err(LoadError::Damaged),
            [MARK, format, ..] => Err(LoadError::UnknownFormat(*format)),
            _ => Err(LoadError::Absent),
        }
    }

    fn decode(mut bytes: &[u8]) -> Option<Self> {
        let mut length = || take(&mut bytes).map(u16::from_le_bytes).filter(|&n| n > 0);
        let panel_size = (length()?, length()?);
        let mut axis = || {
            Some(Axis {
                per_x: i32::from_le_bytes(take(&mut bytes)?),
                per_y: i32::from_le_bytes(take(&mut bytes)?),
                offset: i32::from_le_bytes(take(&mut bytes)?),
            })
        };
        Some(Self {
            x: axis()?,
            y: axis()?,
            panel_size,
        })
    }
}

fn take<const N: usize>(bytes: &mut &[u8]) -> Option<[u8; N]> {
    let (first, rest) = bytes.split_first_chunk()?;
    *bytes = rest;
    Some(*first)
}

fn crc(bytes: &[u8]) -> u16 {
    const POLYNOMIAL: u16 = 0x1021;
    bytes.iter().fold(u16::MAX, |crc, &byte| {
        (0..8).fold(crc ^ (u16::from(byte) << 8), |crc, _| {
            (crc << 1) ^ ((crc >> 15) * POLYNOMIAL)
        })
    })
}

/// Why stored bytes were refused. In every case, calibrate again.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum LoadError {
    /// There are fewer than [`Calibration::STORED_LEN`] bytes.
    TooShort,
    /// They do not start as a calibration does. Erased flash gives this.
    Absent,
    /// They are in a format that this release does not know.
    UnknownFormat(u8),
    /// The CRC or the content is wrong.
    Damaged,
}

impl fmt::Display for LoadError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::TooShort => write!(
                f,
                "a stored calibration has {} bytes",
                Calibration::STORED_LEN
            ),
            Self::Absent => f.write_str("no calibration is stored here"),
            Self::UnknownFormat(format) => {
                write!(
                    f,
                    "the stored calibration has format {format}; this release reads {FORMAT}"
                )
            }
            Self::Damaged => f.write_str("the stored calibration is damaged"),
        }
    }
}

impl core::error::Error for LoadError {}
