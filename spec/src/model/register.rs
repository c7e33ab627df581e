use super::{Access, Docs, Layout, Repeat, Resets};

/// Bytes at an address.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Register {
    /// Its name.
    pub name: String,
    /// The name of the chip that last defined or overrode it.
    pub owner: String,
    /// Its address on a chip with 8-bit addresses; otherwise the low byte of `full_address`.
    pub address: u8,
    /// Its address; that of the first copy, if it is repeated.
    pub full_address: u32,
    /// The chip's [`address_bits`](super::Chip::address_bits).
    pub address_bits: u8,
    /// The number of addresses that one copy takes.
    pub span: usize,
    /// Its page, or `None` if it is on every page.
    pub page: Option<u16>,
    /// Whether any number of bytes pass through its one address. `layout` is then one element.
    pub stream: bool,
    /// The datasheet's short name.
    pub mnemonic: Option<String>,
    /// Its description.
    pub docs: Docs,
    /// How it may be used.
    pub access: Access,
    /// Its bits.
    pub layout: Layout,
    /// Present if there are copies at higher addresses.
    pub repeat: Option<Repeat>,
    /// Its bytes after each kind of reset.
    pub resets: Resets,
}

impl Register {
    /// The address of each copy.
    pub fn addresses(&self) -> impl Iterator<Item = u32> + use<> {
        let (count, stride) = self.repeat.map_or((1, 0), |it| (it.count, it.stride));
        let first = self.full_address;
        (0..count).map(move |copy| first + (copy * stride) as u32)
    }

    /// Whether it can be read.
    pub fn is_readable(&self) -> bool {
        self.accesses().any(|access| access != Access::WriteOnly)
    }

    /// Whether writing it has an effect.
    pub fn is_writable(&self) -> bool {
        self.accesses().any(|access| access != Access::ReadOnly)
    }

    fn accesses(&self) -> impl Iterator<Item = Access> {
        let fields = self.layout.fields.iter();
        fields.map(|field| field.access).chain([self.access])
    }
}

/// What one address stands for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Addressing {
    /// One byte, so a longer register takes several addresses.
    #[default]
    Byte,
    /// One whole register of any length.
    Index,
}
