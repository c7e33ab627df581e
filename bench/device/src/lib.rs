//! What the three contenders share. Each is a program with the same functions. Six are on an
//! STMPE610:
//!
//! | Function | On I2C | On SPI |
//! |---|---|---|
//! | `read` | The two bytes of CHIP_ID | FIFO_TH |
//! | `write` | FIFO_TH | FIFO_TH |
//! | `modify` | EN in TSC_CTRL | EN in TSC_CTRL |
//!
//! `checked_read` reads the temperature of an Si7021 on I2C, and gives `None` for a wrong CRC.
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

/// The Si7021's CRC, as drivers write it.
#[inline]
pub fn crc8(bytes: &[u8]) -> u8 {
    let mut crc = 0_u8;
    for byte in bytes {
        crc ^= byte;
        for _ in 0..8 {
            crc = if crc & 0x80 != 0 {
                crc << 1 ^ 0x31
            } else {
                crc << 1
            };
        }
    }
    crc
}

/// Measures the functions, on the devices that `$i2c`, `$spi` and `$checked` make from a [`Bus`].
#[macro_export]
macro_rules! program {
    ($i2c:expr, $spi:expr, $checked:expr) => {
        #[cortex_m_rt::entry]
        fn main() -> ! {
            $crate::measure("i2c_read", $i2c, i2c_read, ());
            $crate::measure("i2c_write", $i2c, i2c_write, 7);
            $crate::measure("i2c_modify", $i2c, i2c_modify, true);
            $crate::measure("spi_read", $spi, spi_read, ());
            $crate::measure("spi_write", $spi, spi_write, 7);
            $crate::measure("spi_modify", $spi, spi_modify, true);
            $crate::measure("checked_read", $checked, checked_read, ());
            $crate::exit(Ok(()))
        }

        #[panic_handler]
        fn panic(_: &core::panic::PanicInfo) -> ! {
            $crate::exit(Err(()))
        }
    };
}
