//! The harness without a driver: what the other sizes are measured from.
#![no_std]
#![no_main]

use core::hint::black_box;

use bench::hal::{Delay, Spi};
use embedded_hal::{delay::DelayNs, spi::SpiDevice};

bench::halt_on_panic!();

#[cortex_m_rt::entry]
fn main() -> ! {
    let buffer: bench::contenders::Buffer = [0; _];
    let _ = Spi.write(black_box(&buffer));
    Delay.delay_ns(black_box(0));
    bench::size::halt()
}
