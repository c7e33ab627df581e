ili9341_macros::include_spec!("specs/paged.yaml");

fn main() {
    let _ = Pins::RESET.with_pull_at::<8>(true);
}
