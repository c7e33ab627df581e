ili9341_macros::include_spec!("specs/commands.yaml");

// It would send `OPCODE`, and so lose the field.
fn write(_: impl ili9341_regs::WriteCommand) {}

fn main() {
    write(SetStartLine::RESET);
}
