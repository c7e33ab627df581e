ili9341_macros::include_spec!("specs/wide.yaml");

fn address<R: ili9341_regs::Register>() -> u8 {
    R::ADDRESS
}

fn main() {
    address::<ProductId>();
}
