use ili9341::{Display, bus::{Interface, link::Serial}, panels::GenericIli9486};

fn call<I: Interface<Link = Serial>>(display: &mut Display<GenericIli9486, I>) {
    let _ = display.set_vsync_interface(ili9341::Polarity::ActiveLow);
}

fn main() {}
