//! Each driver's I/O is written once, in its `io.rs`, and compiled twice.
//!
//! Items marked `#[io(AFIT)]` are written as async, and the blocking build strips each `async` and
//! `.await`. A driver's `mod.rs` includes that file with the names in [`blocking`], and its
//! `asynch.rs` includes it with those in `asynch`.

pub(crate) mod blocking {
    pub(crate) use embedded_hal as hal;
    pub(crate) use ili9341_regs::device;
    pub(crate) use maybe_async::must_be_sync as io;
}

#[cfg(feature = "async")]
pub(crate) mod asynch {
    pub(crate) use embedded_hal_async as hal;
    pub(crate) use ili9341_regs::device::asynch as device;
    pub(crate) use maybe_async::must_be_async as io;
}
