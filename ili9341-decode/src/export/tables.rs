//! The forms that hold bare bytes.

use ili9341_spec::model::{Chip, Command, Step};
use ili9341_spec::names;

use super::collect::Sequence;
use super::spelling::{literals, spell};
use crate::{input::dbi, reading::Hex};

const BYTES_A_LINE: usize = 17;

/// A hex listing.
pub fn listing(sequence: &Sequence, chip: &Chip) -> String {
    let line = |(step, command): (&Step, _)| match step {
        Step::Delay(pause) => format!("delay {}\n", spell(*pause)),
        Step::Send { opcode, parameters } => {
            let bytes = [&[*opcode], &parameters[..]].concat();
            format!("{}{}\n", Hex(&bytes), comment("  #", chip, step, command))
        }
    };
    chip.commands_of(&sequence.steps).map(line).collect()
}

/// The text from which Linux's `mipi-dbi-cmd` makes a firmware file.
pub fn dbi_text(sequence: &Sequence, chip: &Chip) -> String {
    let lines = |(step, command): (&Step, _)| match step {
        Step::Delay(_) => (step.to_records().chunks(3))
            .map(|record| format!("delay {}\n", record[2]))
            .collect(),
        Step::Send { opcode, parameters } => {
            let bytes = literals(&[&[*opcode], &parameters[..]].concat(), " ");
            format!("command {bytes}{}\n", comment("  #", chip, step, command))
        }
    };
    chip.commands_of(&sequence.steps).map(lines).collect()
}

/// A firmware file for Linux's panel-mipi-dbi driver.
pub fn dbi_binary(sequence: &Sequence) -> Vec<u8> {
    let header = dbi::MAGIC.iter().copied().chain([dbi::VERSION]);
    header
        .chain(sequence.steps.iter().flat_map(Step::to_records))
        .collect()
}

/// A C array with the records of a firmware file.
pub fn c_table(sequence: &Sequence, chip: &Chip, name: &str) -> String {
    let mut text = format!(
        "#include <stdint.h>\n\n\
         // Records of opcode, count and parameters, where 0x00, 0x01, N pauses for N ms.\n\
         static const uint8_t {}[] = {{\n",
        names::method_name(&format!("{name}_init"))
    );
    for (step, command) in chip.commands_of(&sequence.steps) {
        let mut comment = comment(" //", chip, step, command);
        for line in step.to_records().chunks(BYTES_A_LINE) {
            let (bytes, comment) = (literals(line, ", "), std::mem::take(&mut comment));
            text += &format!("    {bytes},{comment}\n");
        }
    }
    text + "};\n"
}

/// What a step is, after `mark`; or nothing if the spec does not say.
fn comment(mark: &str, chip: &Chip, step: &Step, command: Option<&Command>) -> String {
    let name = match step {
        Step::Delay(pause) => return format!("{mark} {}", spell(*pause)),
        Step::Send { opcode, .. } => {
            // Which page is selected is not known here.
            let registers = chip.registers.iter().filter(|it| it.page.is_none());
            let registers = registers.filter(|it| it.full_address == u32::from(*opcode));
            let register = registers.max_by_key(|it| it.is_writable());
            (command.map(|it| &it.name)).or(register.map(|it| &it.name))
        }
    };
    name.map(|name| format!("{mark} {}", names::snake_case(name)))
        .unwrap_or_default()
}
