use std::fmt;

/// The bytes that carry a register's address, drawn as a row.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Header {
    /// Its number of bits: 8, 16, 24 or 32.
    pub bits: u8,
    /// The bits that are always 1.
    pub fixed_ones: u32,
    /// The bits that count the bytes of data, if some do.
    pub count: Option<ByteCount>,
    /// The bits that are the register's own. If there are any, no further data follows.
    pub data_mask: u32,
    /// For each bit of the header, the bit of the address that it holds.
    pub(crate) sources: [Option<u8>; 32],
}

/// The bits of a [`Header`] that count the bytes after it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ByteCount {
    /// Those bits, which are neighbours.
    pub mask: u32,
    /// The number of bytes that they give as 0: 0 for `LENGTH`, and 1 for `LAST`.
    pub base: u8,
}

impl ByteCount {
    /// The number of bytes that `header` announces.
    pub fn of(self, header: u32) -> usize {
        ((header & self.mask) >> self.mask.trailing_zeros()) as usize + usize::from(self.base)
    }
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

    /// The bits that depend on the data.
    pub fn variable_bits(&self) -> u32 {
        self.data_mask | self.count.map_or(0, |count| count.mask)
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
        let run = |name, mask: u32| (name, 0, mask.trailing_zeros(), mask.count_ones());
        let parts = self.parts().into_iter();
        let mut runs = Vec::from_iter(parts.map(|part| {
            (
                "ADDRESS",
                u32::from(part.address_bit),
                part.header_bit.into(),
                part.width.into(),
            )
        }));
        runs.push(run("DATA", self.data_mask));
        runs.extend(
            self.count
                .map(|count| run(if count.base == 0 { "LENGTH" } else { "LAST" }, count.mask)),
        );
        let (mut cells, mut left) = (Vec::new(), u32::from(self.bits));
        while left > 0 {
            let next = runs
                .iter()
                .find(|&&(_, _, at, width)| width > 0 && at + width == left);
            left -= next.map_or(1, |&(.., width)| width);
            cells.push(match next {
                Some((name, low, _, width)) => format!("{name}[{}:{low}]", low + width - 1),
                None => (self.fixed_ones >> left & 1).to_string(),
            });
        }
        f.write_str(&cells.join(" "))
    }
}
