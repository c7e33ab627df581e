use std::{sync::Arc, time::Duration};

use super::{Access, Docs, Layout, Pattern, Repeat, Resets};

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
    /// The name of the entry of `layouts` from which it has those bits.
    pub shared_layout: Option<String>,
    /// Present if there are copies at other addresses. Those in a block count block by block.
    pub repeat: Option<Repeat>,
    /// The address of each copy, if they are not evenly spaced; otherwise empty.
    pub irregular: Vec<u32>,
    /// The block that it is in.
    pub block: Option<Arc<Block>>,
    /// The name of the register of whose bytes it is another reading.
    pub form_of: Option<String>,
    /// Its bytes after each kind of reset; those of the first copy, if it is repeated.
    pub resets: Resets,
    /// Those of each copy, if the spec lists them; otherwise empty.
    pub copy_resets: Vec<Resets>,
    /// The time that must pass after a write.
    pub wait: Option<Duration>,
    /// The values that reset the chip when they are written.
    pub resets_chip: Option<Pattern>,
}

impl Register {
    /// The address of each copy.
    pub fn addresses(&self) -> impl Iterator<Item = u32> + use<> {
        let (count, stride) = self.repeat.map_or((1, 0), |it| (it.count, it.stride));
        let (first, irregular) = (self.full_address, self.irregular.clone());
        (0..count).map(move |copy| match irregular.get(copy) {
            Some(&address) => address,
            None => first + (copy * stride) as u32,
        })
    }

    /// The bytes of one copy after each kind of reset.
    pub fn resets_of(&self, copy: usize) -> &Resets {
        self.copy_resets.get(copy).unwrap_or(&self.resets)
    }

    /// The number of its copies in each copy of its block; 1 outside a block.
    pub fn per_block(&self) -> usize {
        let count = self.repeat.map_or(1, |repeat| repeat.count);
        (self.block.as_ref()).map_or(1, |block| count / block.addresses.len())
    }

    /// Whether it can be read.
    pub fn is_readable(&self) -> bool {
        self.accesses().any(|access| access != Access::WriteOnly)
    }

    /// Whether writing it has an effect.
    pub fn is_writable(&self) -> bool {
        self.accesses().any(Access::is_writable)
    }

    fn accesses(&self) -> impl Iterator<Item = Access> {
        let fields = self.layout.fields.iter();
        fields.map(|field| field.access).chain([self.access])
    }
}

/// A group of registers, which may repeat.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Block {
    /// Its name, with which the names of its registers start.
    pub name: String,
    /// Its description.
    pub docs: Docs,
    /// The address of each copy; at least one.
    pub addresses: Vec<u32>,
    /// Whether the spec repeats it, even if only once.
    pub is_repeated: bool,
    /// The page of its registers, or `None` if they give their own.
    pub page: Option<u16>,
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
