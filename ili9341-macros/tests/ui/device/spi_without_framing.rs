use ili9341_regs::{device::SpiDevice, ft6206::Ft6206};

fn main() {
    let _ = SpiDevice::new(Ft6206, ());
}
