//! Typed commands and registers from your own chip or panel YAML.
//!
//! See [`include_spec!`].

mod arguments;
mod expand;

use proc_macro::TokenStream;

/// Defines the types of a chip or panel spec at the call site.
///
/// The argument is a path relative to the crate's manifest, or the name of a built-in spec. The
/// items are those that `ili9341-cli generate --format rust` prints. They name `ili9341-regs`, so
/// the crate must depend on that, with the feature of any built-in chip that the spec builds on.
/// The crate is rebuilt when the file, or one that it names, changes.
///
/// ```
/// ili9341_macros::include_spec!("tests/specs/my_chip.yaml");
///
/// let rate = FrameRateNormal::RESET.with_clocks_per_line::<16>();
/// assert_eq!((FrameRateNormal::OPCODE, rate.to_bytes()), (0xB1, [0x00, 0x10]));
/// ```
///
/// # Another path to `ili9341-regs`
///
/// A crate that renames it, or has it only through a re-export, gives its path:
/// `include_spec!("chip.yaml", crate = ili9341::regs)`. The path starts with a crate's name,
/// `crate` or `$crate`.
///
/// # Several specs in one crate
///
/// - A panel file defines one type, the panel. To send its chip's own commands, include the chip's
///   file too, anywhere: chips are told apart by name, so the commands fit the panel.
/// - What a chip inherits unchanged from a built-in chip is that chip's type. What it inherits
///   from another file is defined anew.
/// - Two chips that have an item of the same name each need a module of their own.
#[proc_macro]
pub fn include_spec(input: TokenStream) -> TokenStream {
    let arguments = syn::parse_macro_input!(input as arguments::Arguments);
    let items = expand::include_spec(&arguments.spec);
    match &arguments.crate_path {
        Some(path) => arguments::with_crate(items, path).into(),
        None => items.into(),
    }
}
