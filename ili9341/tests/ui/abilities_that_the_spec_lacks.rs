use embedded_hal::delay::DelayNs;
use ili9341::{Display, bus::{Interface, link::Serial}};

// The macro's paths start at the manifest that trybuild writes, in `target/tests/trybuild/ili9341`.
ili9341_macros::include_spec!("specs/stranger_panel.yaml");

fn call<I: Interface<Link = Serial>>(display: &mut Display<StrangerPanel, I>, delay: &mut impl DelayNs) {
    let _ = display.set_frame_rate(60);
    let _ = display.enter_deep_standby(delay);
    let _ = display.set_rgb_interface(Default::default());
    let _ = display.set_internal_scan();
}

fn main() {}
