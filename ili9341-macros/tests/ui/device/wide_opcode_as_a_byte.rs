ili9341_macros::include_spec!("specs/framed.yaml");

const OPCODE: u8 = <Reset as ili9341_regs::Command>::OPCODE;

fn main() {
    std::hint::black_box(OPCODE);
}
