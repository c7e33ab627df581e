ili9341_macros::include_spec!("specs/framed.yaml");

fn main() {
    let _ = ili9341_regs::device::DcDevice::new(Framed, (), ());
}
