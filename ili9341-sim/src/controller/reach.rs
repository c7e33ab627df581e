//! Locked command sets and vendor pages.

use ili9341_spec::model::Route;

use super::{Controller, label, state::Open};
use crate::finding::Text;

impl Controller {
    /// Whether `opcode` would now name a register of a vendor page, and not the spec's command.
    ///
    /// A page opens or closes when the command that selects it [ends](Self::end_command).
    pub fn is_on_vendor_page(&self, opcode: u8) -> bool {
        self.reach.route(opcode) == Route::VendorPage
    }

    /// Whether the command's set is locked, which is then reported.
    pub(super) fn is_locked(&mut self, open: &Open) -> bool {
        let opcode = open.place.opcode.unwrap_or_default();
        let Route::Locked(set) = self.reach.route(opcode) else {
            return false;
        };
        self.findings.warn("command-locked", open.place, || {
            let command = self
                .chip
                .command_at(opcode)
                .map_or(format!("{opcode:02X}h"), label);
            let unlock: Vec<_> = set.unlock.iter().map(ToString::to_string).collect();
            let key = set
                .unlock
                .first()
                .and_then(|it| self.chip.command(&it.command));
            Text {
                message: format!(
                    "{command} is ignored while the {} commands are locked",
                    set.name
                ),
                source: key.and_then(|command| command.docs.source.clone()),
                fix: format!(
                    "First send {}. Every reset locks them again.",
                    unlock.join(", then ")
                ),
            }
        });
        true
    }
}
