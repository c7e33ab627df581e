//! A bus that only counts.

use core::{
    convert::Infallible,
    hint::black_box,
    sync::atomic::{AtomicU32, Ordering::Relaxed},
};

use embedded_hal::{delay, digital, spi};

static BYTES: AtomicU32 = AtomicU32::new(0);
static TRANSACTIONS: AtomicU32 = AtomicU32::new(0);
static mut LEVEL: bool = false;

/// The bytes and transactions so far.
pub fn traffic() -> (u32, u32) {
    (BYTES.load(Relaxed), TRANSACTIONS.load(Relaxed))
}

#[inline(always)]
pub fn count_bytes(count: u32) {
    BYTES.store(BYTES.load(Relaxed).wrapping_add(count), Relaxed);
}

/// Every driver pays the same for a write, whichever method of `SpiDevice` it calls.
#[inline(never)]
fn transfer(bytes: &[u8]) {
    black_box(bytes.as_ptr());
    count_bytes(bytes.len() as u32);
    TRANSACTIONS.store(TRANSACTIONS.load(Relaxed).wrapping_add(1), Relaxed);
}

pub struct Spi;

impl spi::ErrorType for Spi {
    type Error = Infallible;
}

impl spi::SpiDevice for Spi {
    #[inline(always)]
    fn transaction(&mut self, operations: &mut [spi::Operation<'_, u8>]) -> Result<(), Infallible> {
        match operations {
            [spi::Operation::Write(bytes)] => transfer(bytes),
            _ => transfer(black_box((operations, &[])).1),
        }
        Ok(())
    }
}

pub struct Pin;

impl digital::ErrorType for Pin {
    type Error = Infallible;
}

impl digital::OutputPin for Pin {
    #[inline(always)]
    fn set_low(&mut self) -> Result<(), Infallible> {
        self.set_state(digital::PinState::Low)
    }

    #[inline(always)]
    fn set_high(&mut self) -> Result<(), Infallible> {
        self.set_state(digital::PinState::High)
    }

    #[inline(always)]
    fn set_state(&mut self, state: digital::PinState) -> Result<(), Infallible> {
        // SAFETY: one core, no interrupts, and no reference to `LEVEL`.
        unsafe { (&raw mut LEVEL).write_volatile(state.into()) };
        Ok(())
    }
}

pub struct Delay;

impl delay::DelayNs for Delay {
    #[inline(never)]
    fn delay_ns(&mut self, ns: u32) {
        black_box(ns);
    }
}
