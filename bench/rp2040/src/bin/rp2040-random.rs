//! The random-drawing test on our RP2040 back end.
#![no_std]
#![no_main]

#[path = "../random.rs"]
mod random;

use core::cell::RefCell;

use bench_rp2040::{Pico, WIRING};
use embassy_rp::gpio::{Level, Output};
use ili9341::rp2040::{DmaSpi, Spi, Wiring};
use rp2040::select::TouchSelect;
use stmpe610::regs::SPI_MAX_CLOCK_HZ;

struct Registers;

impl random::BackEnd for Registers {
    type Interface = DmaSpi;

    fn is_sending(&self, interface: &DmaSpi) -> bool {
        interface.is_busy()
    }

    fn disturb(&self, interface: &DmaSpi) {
        while interface.is_busy() {}
        clear_dma_channels();
    }
}

/// What rp2040-hal's `DMA.split()` does by resetting the block, which the emulator does not model.
fn clear_dma_channels() {
    for channel in 0..12 {
        // READ_ADDR, WRITE_ADDR, TRANS_COUNT and AL1_CTRL (RP2040 datasheet 2.5.7).
        for offset in [0x0, 0x4, 0x8, 0x10] {
            let register = (0x5000_0000 + 0x40 * channel + offset) as *mut u32;
            // SAFETY: no channel is running, and none of these registers starts one.
            unsafe { register.write_volatile(0) };
        }
    }
}

#[cortex_m_rt::entry]
fn main() -> ! {
    let pico = Pico::take();
    let mut memories = random::memories();
    let buses: [_; random::ROUNDS + 1] = core::array::from_fn(|round| {
        let wiring = Wiring {
            dma_channel: round as u8 % 12,
            ..WIRING
        };
        // SAFETY: this is an RP2040, only these buses use the pins and DMA, and no interrupt does.
        unsafe { Spi::new(wiring, memories.next().unwrap()) }.unwrap()
    });
    let bus = rp2040::Bus::new(RefCell::new(pico.spi));
    let select = TouchSelect(Output::new(pico.touch_cs, Level::High));
    let touch = rp2040::device(&bus, select, SPI_MAX_CLOCK_HZ);
    random::run(&Registers, buses.into_iter(), touch, pico.marker)
}
