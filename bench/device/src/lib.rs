//! What the three contenders share. Each is a program with the same six functions on an STMPE610:
//!
//! | Function | On I2C | On SPI |
//! |---|---|---|
//! | `read` | The two bytes of CHIP_ID | FIFO_TH |
//! | `write` | FIFO_TH | FIFO_TH |
//! | `modify` | EN in TSC_CTRL | EN in TSC_CTRL |
#![no_std]

mod hal;

use core::hint::black_box;

use cortex_m_semihosting::{debug, hprint, hprintln};
pub use hal::{Bus, Error};

/// The board's first timer: control, value and reload.
const TIMER: *mut u32 = 0x4000_0000 as _;
const INSTRUCTIONS_PER_TICK: u32 = 40;
const CALLS: u32 = 1000;

/// Prints `name`, the instructions of one call of `work`, its traffic and its result.
pub fn measure<D, A: Copy, R: core::fmt::Debug>(
    name: &str,
    device: fn(Bus) -> D,
    work: fn(&mut D, A) -> Result<R, Error>,
    argument: A,
) {
    let mut idle = device(Bus::IDLE);
    let loop_alone = ticks(&mut idle, |_, _| Err::<R, _>(Error), argument);
    let instructions = (ticks(&mut idle, work, argument) - loop_alone) * INSTRUCTIONS_PER_TICK;
    hprint!("{} {} ", name, (instructions + CALLS / 2) / CALLS);
    let result = black_box(work)(&mut device(Bus::PRINTING), argument);
    hprintln!("{:?}", result);
}

#[inline(never)]
fn ticks<D, A: Copy, R>(device: &mut D, work: fn(&mut D, A) -> R, argument: A) -> u32 {
    let (work, device, argument) = black_box((work, device, argument));
    // SAFETY: this board has the timer, and nothing else uses it.
    unsafe {
        TIMER.add(2).write_volatile(u32::MAX);
        TIMER.add(1).write_volatile(u32::MAX);
        TIMER.write_volatile(1);
        for _ in 0..CALLS {
            work(device, argument);
        }
        u32::MAX - TIMER.add(1).read_volatile()
    }
}

pub fn exit(status: debug::ExitStatus) -> ! {
    loop {
        debug::exit(status);
    }
}

/// Measures the six functions, on the devices that `$i2c` and `$spi` make from a [`Bus`].
#[macro_export]
macro_rules! program {
    ($i2c:expr, $spi:expr) => {
        #[cortex_m_rt::entry]
        fn main() -> ! {
            $crate::measure("i2c_read", $i2c, i2c_read, ());
            $crate::measure("i2c_write", $i2c, i2c_write, 7);
            $crate::measure("i2c_modify", $i2c, i2c_modify, true);
            $crate::measure("spi_read", $spi, spi_read, ());
            $crate::measure("spi_write", $spi, spi_write, 7);
            $crate::measure("spi_modify", $spi, spi_modify, true);
            $crate::exit(Ok(()))
        }

        #[panic_handler]
        fn panic(_: &core::panic::PanicInfo) -> ! {
            $crate::exit(Err(()))
        }
    };
}
