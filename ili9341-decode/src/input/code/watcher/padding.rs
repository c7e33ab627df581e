//! Boards with shift registers before a 16-bit bus take each byte as a word with a zero high half.

use crate::input::code::trace::{Action, Step};

/// So many padded parameters in a row are no accident.
const FEWEST: usize = 12;

/// The steps without the high halves, if every parameter has one.
pub(crate) fn without(steps: &[Step]) -> Option<Vec<Step>> {
    let (mut kept, mut is_high, mut count) = (Vec::new(), true, 0);
    let opcodes: Vec<_> = steps.iter().filter_map(Step::opcode).collect();
    let pads_opcodes = 2 * opcodes.iter().filter(|it| **it == 0).count() >= opcodes.len();
    for step in steps {
        match step.action {
            Action::Command(_) if !is_high => return None,
            Action::Command(0) if pads_opcodes => {}
            Action::Byte(0) if is_high => (is_high, count) = (false, count + 1),
            Action::UnknownByte if is_high => is_high = false,
            Action::Byte(_) if is_high => return None,
            _ => {
                is_high |= step.is_byte();
                kept.push(step.clone());
            }
        }
    }
    let is_value = |step: &&Step| matches!(step.action, Action::Byte(1..));
    let has_values = kept.iter().filter(is_value).count() >= FEWEST / 2;
    (is_high && count >= FEWEST && has_values && opcodes.len() > 3).then_some(kept)
}
