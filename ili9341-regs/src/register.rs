//! The traits of registers with 8-bit addresses. Released programs and generated code name them, so
//! they stay, hidden. The documented traits are in [`map`](crate::map).

/// A register of a chip with 8-bit addresses. [`Located`](crate::map::Located) is for any chip.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a register with an 8-bit address",
    note = "the traits in `ili9341_regs::map` take addresses of any width"
)]
#[doc(hidden)]
pub trait Register: Sized {
    /// Its bytes: `[u8; N]`.
    type Bytes: AsRef<[u8]> + AsMut<[u8]>;
    /// The address of its first byte; of the first copy, if it is repeated.
    const ADDRESS: u8;
    /// Zeros, to read into.
    const BLANK: Self::Bytes;
}

/// A register that can be read.
#[diagnostic::on_unimplemented(message = "`{Self}` cannot be read")]
#[doc(hidden)]
pub trait ReadRegister: Register {
    /// Decodes what was read. It accepts any bytes.
    fn decode(bytes: Self::Bytes) -> Self;
}

/// A register that can be written.
#[diagnostic::on_unimplemented(message = "`{Self}` cannot be written")]
#[doc(hidden)]
pub trait WriteRegister: Register {
    /// The bytes to write.
    fn encode(self) -> Self::Bytes;
}

/// A register that `Chip` has.
#[diagnostic::on_unimplemented(message = "`{Self}` is not a register of `{Chip}`")]
#[doc(hidden)]
pub trait RegisterOf<Chip>: Register {}
