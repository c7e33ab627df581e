/// Something that a touch controller's datasheet forbids. The simulated chip notes it and carries
/// on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Misuse {
    /// An SPI frame was quicker than the chip's fastest clock allows.
    SpiTooFast,
    /// An STMPE's acquisition mode was written while the controller was enabled (TSC_CTRL).
    ModeChangedWhileEnabled,
    /// An STMPE's controller was enabled with a FIFO threshold of 0 (FIFO_TH).
    ZeroThreshold,
    /// An STMPE's data port was read with no sample queued (section 11 i).
    EmptyFifoRead,
    /// An XPT2046 was clocked in SPI mode 1 or 2.
    WrongSpiMode,
}
