//! The four bytes with which a QSPI display takes an opcode: what follows, 0, the opcode and 0.

pub(super) const WRITE: u8 = 0x02;
pub(super) const READ: u8 = 0x03;
/// The data is on four lines.
pub(super) const QUAD_WRITE: u8 = 0x32;

/// The opcode in such a start.
pub(super) fn opcode(bytes: &[u8]) -> Option<u8> {
    match bytes {
        [WRITE | READ | QUAD_WRITE, 0, opcode, 0, ..] => Some(*opcode),
        _ => None,
    }
}
