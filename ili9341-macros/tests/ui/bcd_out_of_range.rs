ili9341_macros::include_spec!("specs/structured.yaml");

const LATE: Clock = Clock::new().with_seconds::<60>();

fn main() {
    let _ = LATE;
}
