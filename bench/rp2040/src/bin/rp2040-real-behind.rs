//! The real screens through our own primitives and the write-behind bus, over embassy-rp.
#![no_std]
#![no_main]

use core::pin::pin;

use bench_rp2040::{real, screens::Shapes};
use ili9341::bus::write_behind::{self, SpiPort, WriteBehindSpi};
use static_cell::ConstStaticCell;

static MEMORY: ConstStaticCell<[u8; 4096]> = ConstStaticCell::new([0; _]);

#[cortex_m_rt::entry]
fn main() -> ! {
    let (mut spi, [cs, dc], mut marker) = bench_rp2040::pico_with_dma();
    let slot = pin!(write_behind::slot());
    let port = SpiPort::new(&mut spi, cs, slot);
    let bus = WriteBehindSpi::new(&port, dc, MEMORY.take()).unwrap();
    real::ours(Shapes(&mut bench_rp2040::ours(bus)), &mut marker);
    bench_rp2040::stop()
}
