use ili9341_regs::device::{CommandBus, Device};

ili9341_macros::include_spec!("specs/framed.yaml");

struct Uart;

impl CommandBus<Framed> for Uart {
    type Error = ();

    fn send(&mut self, _: u8, _: &[u8], _: &[u8]) -> Result<(), ()> {
        Ok(())
    }

    fn query(&mut self, _: u8, _: &[u8], _: &mut [u8]) -> Result<(), ()> {
        Ok(())
    }
}

fn main() {
    let mut chip = Device::with_bus(Framed, Uart);
    let _ = chip.query::<Measure>();
    let _ = chip.send_and_read(Dump, &mut [0; 4]);
}
