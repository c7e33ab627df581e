use std::fmt;

/// The bytes that carry a register's address, drawn as a row.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Header {
    /// Its number of bits: 8, 16, 24 or 32.
    pub bits: u8,
    /// The bits that are always 1.
    pub fixed_ones: u32,
    /// For each bit of the header, the bit of the address that it holds.
    pub(crate) sources: [Option<u8>; 32],
}

/// Neighbouring bits of an address within a [`Header`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct HeaderPart {
    /// The lowest of them in the address.
    pub address_bit: u8,
    /// The lowest of them in the header.
    pub header_bit: u8,
    /// How many there are.
    pub width: u8,
}

impl HeaderPart {
    /// As many ones as it has bits.
    pub fn mask(self) -> u32 {
        u32::MAX >> (32 - self.width)
    }
}

impl Header {
    /// Where the address lies, from the header's highest bit down.
    pub fn parts(&self) -> Vec<HeaderPart> {
        let mut parts = Vec::<HeaderPart>::new();
        for (header_bit, source) in (0..self.bits).zip(self.sources).rev() {
            let Some(address_bit) = source else { continue };
            let mut part = HeaderPart {
                address_bit,
                header_bit,
                width: 1,
            };
            let follows = |last: &mut HeaderPart| {
                (last.address_bit, last.header_bit) == (address_bit + 1, header_bit + 1)
            };
            part.width += parts.pop_if(follows).map_or(0, |last| last.width);
            parts.push(part);
        }
        parts
    }

    /// The header for `address`, without flags.
    pub fn encode(&self, address: u32) -> u32 {
        let bits = (0..).zip(self.sources);
        let bits = bits.filter_map(|(at, source)| Some((address >> source? & 1) << at));
        bits.sum::<u32>() | self.fixed_ones
    }

    /// The address in `header`.
    pub fn decode(&self, header: u32) -> u32 {
        let bits = (0..).zip(self.sources);
        bits.filter_map(|(at, source)| Some((header >> at & 1) << source?))
            .sum()
    }
}

/// The row, as a spec draws it.
impl fmt::Display for Header {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (parts, mut cells, mut left) = (self.parts(), Vec::new(), self.bits);
        while left > 0 {
            let part = parts
                .iter()
                .find(|part| part.header_bit + part.width == left);
            left -= part.map_or(1, |part| part.width);
            cells.push(match part {
                Some(part) => {
                    let low = part.address_bit;
                    format!("ADDRESS[{}:{low}]", low + part.width - 1)
                }
                None => (self.fixed_ones >> left & 1).to_string(),
            });
        }
        f.write_str(&cells.join(" "))
    }
}
