//! Looking into a firmware's ELF file.

use std::{collections::BTreeMap, path::Path};

use anyhow::Context;
use object::{Object, ObjectSection, ObjectSegment, ObjectSymbol, SymbolKind};

/// Bit 0 of a function's address only marks it as Thumb.
const THUMB: u64 = 1;

#[derive(Debug)]
pub(crate) struct Elf(Vec<u8>);

impl Elf {
    pub(crate) fn read(path: &Path) -> anyhow::Result<Self> {
        std::fs::read(path)
            .map(Self)
            .with_context(|| format!("cannot read {}", path.display()))
    }

    pub(crate) fn write(&self, path: &Path) -> anyhow::Result<()> {
        std::fs::write(path, &self.0).with_context(|| format!("cannot write {}", path.display()))
    }

    /// Replaces the first bytes of a static in flash.
    pub(crate) fn overwrite(&mut self, name: &str, bytes: &[u8]) -> anyhow::Result<()> {
        let old = self.code_of(name)?;
        let room = old.len();
        anyhow::ensure!(bytes.len() <= room, "`{name}` holds only {room} bytes");
        let start = old.as_ptr().addr() - self.0.as_ptr().addr();
        self.0[start..][..bytes.len()].copy_from_slice(bytes);
        Ok(())
    }

    /// The bytes of flash that it takes.
    pub(crate) fn flash(&self) -> anyhow::Result<u64> {
        let file = object::File::parse(&*self.0)?;
        Ok(file.segments().map(|segment| segment.file_range().1).sum())
    }

    pub(crate) fn code_of(&self, function: &str) -> anyhow::Result<&[u8]> {
        let file = object::File::parse(&*self.0)?;
        let code = file.symbol_by_name(function).and_then(|symbol| {
            let section = file.section_by_index(symbol.section_index()?).ok()?;
            let address = match symbol.kind() {
                SymbolKind::Text => symbol.address() & !THUMB,
                _ => symbol.address(),
            };
            section.data_range(address, symbol.size()).ok()?
        });
        code.filter(|code| !code.is_empty())
            .with_context(|| format!("`{function}` is not in the firmware"))
    }

    /// The address and size of a static.
    pub(crate) fn place_of(&self, name: &str) -> anyhow::Result<[u64; 2]> {
        let file = object::File::parse(&*self.0)?;
        let place = file
            .symbol_by_name(name)
            .map(|it| [it.address(), it.size()]);
        place.with_context(|| format!("`{name}` is not in the firmware"))
    }

    pub(crate) fn functions(&self) -> anyhow::Result<Functions> {
        let file = object::File::parse(&*self.0)?;
        let functions = file.symbols().filter(|it| it.kind() == SymbolKind::Text);
        let named = functions.map(|symbol| {
            let name = format!("{:#}", rustc_demangle::demangle(symbol.name()?));
            Ok((symbol.address() & !THUMB, without_generics(&name)))
        });
        named.collect::<anyhow::Result<_>>().map(Functions)
    }
}

/// The names of the functions, by address.
#[derive(Debug)]
pub(crate) struct Functions(BTreeMap<u64, String>);

impl Functions {
    pub(crate) fn at(&self, address: u32) -> &str {
        let before = self.0.range(..=u64::from(address)).next_back();
        before.map_or("the boot ROM", |(_, name)| name)
    }

    pub(crate) fn mention(&self, path: &str) -> bool {
        self.0.values().any(|name| name.contains(path))
    }
}

/// Turns `<a::B<c::D> as e::F>::g::<H>` into `<a::B as e::F>::g`.
fn without_generics(name: &str) -> String {
    let (qualified, mut depth) = (usize::from(name.starts_with('<')), 0);
    let outer = name.chars().filter(|&letter| {
        depth += usize::from(letter == '<');
        let is_outer = depth <= qualified;
        depth = depth.saturating_sub(usize::from(letter == '>'));
        is_outer
    });
    let name: String = outer.collect();
    name.split("::<")
        .next()
        .unwrap_or_default()
        .trim_end_matches(':')
        .into()
}
