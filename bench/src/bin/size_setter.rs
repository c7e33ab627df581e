//! One command built by setters and as literal bytes, for comparing the machine code.
#![no_std]
#![no_main]

use core::hint::black_box;

use ili9341::regs::ili9341::{Divider, FrameRateNormal};

bench::refuse_to_link_panics!();

#[unsafe(no_mangle)]
fn by_setters(bytes: &mut [u8; 3]) {
    let command = FrameRateNormal::new()
        .with_divider(Divider::By4)
        .with_clocks_per_line::<24>();
    let [first, second] = command.to_bytes();
    *bytes = [FrameRateNormal::OPCODE, first, second];
}

#[unsafe(no_mangle)]
fn by_literals(bytes: &mut [u8; 3]) {
    *bytes = [0xB1, 0x02, 0x18];
}

#[cortex_m_rt::entry]
fn main() -> ! {
    black_box([by_setters, by_literals]);
    bench::size::halt()
}
