use super::Direction;

/// A CRC that goes with the data on a bus.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Checksum {
    /// Its number of bits: 8 or 16.
    pub bits: u8,
    /// The polynomial without its highest term.
    pub polynomial: u16,
    /// The value that it starts from.
    pub initial: u16,
    /// What the result is XORed with.
    pub final_xor: u16,
    /// Whether each byte enters lowest bit first. The result is then sent low byte first.
    pub reflected: bool,
    /// The bytes of data after which one comes and the next starts. One always ends the data.
    pub every: Option<u8>,
    /// What the first one of a transaction covers.
    pub covers: Coverage,
    /// The one direction that has it, unless both do.
    pub only: Option<Direction>,
}

/// What a [`Checksum`] covers.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Coverage {
    /// The data alone.
    #[default]
    Data,
    /// Also the opcode or address before it.
    Message,
    /// Also the bytes that address the chip on I2C.
    Transaction,
}

impl Checksum {
    /// Whether data that travels in `direction` has it.
    pub fn goes_with(&self, direction: Direction) -> bool {
        self.only.is_none_or(|only| only == direction)
    }

    /// Its number of bytes.
    pub fn size(&self) -> usize {
        usize::from(self.bits / 8)
    }

    /// The checksum of `bytes`, in the order in which it is sent.
    pub fn of(&self, bytes: &[u8]) -> Vec<u8> {
        let (top, spare) = (self.bits - 1, 16 - self.bits);
        let mut crc = self.initial;
        for &byte in bytes {
            let byte = if self.reflected {
                byte.reverse_bits()
            } else {
                byte
            };
            for bit in (0..8).rev() {
                let divides = (crc >> top ^ u16::from(byte) >> bit) & 1 != 0;
                crc = crc << 1 ^ if divides { self.polynomial } else { 0 };
            }
        }
        let bytes = match self.reflected {
            true => ((crc << spare).reverse_bits() ^ self.final_xor).to_le_bytes(),
            false => ((crc ^ self.final_xor) << spare).to_be_bytes(),
        };
        bytes[..self.size()].to_vec()
    }
}
