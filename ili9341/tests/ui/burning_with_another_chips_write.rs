use embedded_hal::delay::DelayNs;
use ili9341::{Display, bus::{ReadInterface, link::Serial}, panels::GenericIli9486, regs};

fn burn<I: ReadInterface<Link = Serial>>(display: &mut Display<GenericIli9486, I>, delay: &mut impl DelayNs) {
    let _ = display.burn_nv_memory(regs::ili9341::NvWrite::new(), |_| (), delay);
}

fn main() {}
