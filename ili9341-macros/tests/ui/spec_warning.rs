#![deny(deprecated)]

ili9341_macros::include_spec!("specs/outdated_panel.yaml");

fn main() {
    let _ = Outdated;
}
