//! The `instrument` demo through 8 KiB of bands and our RP2040 back end.
#![no_std]
#![no_main]

use bench_rp2040::{Pico, real::BandMemory};
use ili9341::{Bands, Rotation};
use ili9341_demos::instrument::{HISTORY, Instrument};
use ili9341_touch::gesture::Gesture;

#[cortex_m_rt::entry]
fn main() -> ! {
    let (bus, mut marker) = Pico::take().dma();
    let mut display = bench_rp2040::ours(bus);
    display.set_orientation(Rotation::Deg90).unwrap();
    let mut memory: BandMemory = [0; _];
    let mut bands = Bands::new(&mut memory);

    // With the chart full and zoomed, frames change the most.
    let mut instrument = Instrument::default();
    instrument.handle(Gesture::Tap { at: (160, 210) });
    let mut ticks = 0..;
    for tick in ticks.by_ref().take(HISTORY) {
        instrument.record(instrument.signal(tick));
    }
    for (name, frames) in [("first-frame", 1), ("next-30-frames", 30)] {
        marker.time(name, || {
            for tick in ticks.by_ref().take(frames) {
                instrument.record(instrument.signal(tick));
                display.render(&mut bands, |band| instrument.draw(band))?;
            }
            display.finish()
        });
    }
    bench_rp2040::stop()
}
