ili9341_macros::include_spec!("specs/commands.yaml");

// Nothing instantiates this, so only the macro finds the mistake.
pub fn scroll<Bus>(_: Bus, line: SetStartLine) -> SetStartLine {
    ili9341_regs::checked!(SetStartLine, line.with_line::<64>())
}

fn main() {}
