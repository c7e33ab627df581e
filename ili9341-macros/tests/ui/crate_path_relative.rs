ili9341_macros::include_spec!("specs/paged.yaml", crate = super::regs);

fn main() {}
