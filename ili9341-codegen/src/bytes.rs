//! Lists of bytes, which Rust and C spell alike.

/// Lines such as `0x01, 0x02,`.
pub(crate) fn lines(bytes: &[u8]) -> impl Iterator<Item = String> {
    const BYTES_PER_LINE: usize = 15;
    bytes.chunks(BYTES_PER_LINE).map(|line| {
        let literals: Vec<_> = line.iter().map(|byte| format!("0x{byte:02X},")).collect();
        literals.join(" ")
    })
}
