//! Opens a panel that fits its chip and parent as a release had them, but not as they are today.

use std::sync::Arc;

use super::ResolvedPanel;
use crate::model::{Chip, Panel, Step};

impl ResolvedPanel {
    /// The panel as that release read it, on the chip that `today` names.
    pub(crate) fn on_chip_of(&self, today: &Self) -> Option<Self> {
        let (earlier, chip) = (self.model.as_deref()?, today.chip.clone()?);
        let steps = earlier.init.iter().filter(|step| !burns(&chip.model, step));
        let model = Panel {
            chip: chip.model.clone(),
            init: steps.cloned().collect(),
            ..earlier.clone()
        };
        Some(Self {
            model: Some(Arc::new(model)),
            chip: Some(chip),
            ..self.clone()
        })
    }
}

fn burns(chip: &Chip, step: &Step) -> bool {
    let Step::Send { opcode, parameters } = step else {
        return false;
    };
    let command = chip.command_at(*opcode);
    command.is_some_and(|command| chip.burns(command, parameters) == Some(true))
}
