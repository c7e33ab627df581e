//! Counting instructions and stack under QEMU, and reporting by semihosting.

use cortex_m_semihosting::{debug, heprintln, hprintln};

use crate::hal;

/// The board's first timer: control, value and reload.
const TIMER: *mut u32 = 0x4000_0000 as _;
const INSTRUCTIONS_PER_TICK: u32 = 40;
const STACK_WORDS: usize = 2048;
const UNTOUCHED: u32 = 0xC0DE_57AC;

/// Prints `name`, then the bytes, transactions, instructions and stack bytes of `work`.
#[inline(never)]
pub fn measure(name: impl core::fmt::Display, mut work: impl FnMut()) {
    #[inline(never)]
    fn call(work: &mut impl FnMut()) {
        work();
    }

    let stack = cortex_m::register::msp::read() as *mut u32;
    let before = hal::traffic();
    // SAFETY: the timer is there on this board, and with no interrupts nothing lives below the
    // stack pointer.
    let (ticks, stack_words) = unsafe {
        for depth in 1..=STACK_WORDS {
            stack.sub(depth).write_volatile(UNTOUCHED);
        }
        TIMER.add(2).write_volatile(u32::MAX);
        TIMER.add(1).write_volatile(u32::MAX);
        TIMER.write_volatile(1);
        call(&mut work);
        let ticks = u32::MAX - TIMER.add(1).read_volatile();
        let mut depth = STACK_WORDS;
        while depth > 0 && stack.sub(depth).read_volatile() == UNTOUCHED {
            depth -= 1;
        }
        (ticks, depth)
    };
    let after = hal::traffic();
    assert!(stack_words < STACK_WORDS, "deeper than the painted stack");
    hprintln!(
        "{} {} {} {} {}",
        name,
        after.0 - before.0,
        after.1 - before.1,
        ticks * INSTRUCTIONS_PER_TICK,
        stack_words * 4
    );
}

/// Prints the size of a driver's state.
pub fn state<T>(driver: &T) {
    hprintln!("state {}", size_of_val(driver));
}

pub fn exit() -> ! {
    end(debug::EXIT_SUCCESS)
}

pub fn fail(info: &core::panic::PanicInfo) -> ! {
    heprintln!("{}", info);
    end(debug::EXIT_FAILURE)
}

fn end(status: debug::ExitStatus) -> ! {
    loop {
        debug::exit(status);
    }
}
