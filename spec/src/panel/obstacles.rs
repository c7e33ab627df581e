//! What a panel's glass needs and its chip cannot do.

use super::ResolvedPanel;
use crate::{
    diagnostics::Report,
    model::{ColorOrder, Control},
};

impl ResolvedPanel {
    /// Reports what keeps the driver from drawing a true picture, as an error if `strict`.
    pub(crate) fn check_obstacles(&self, strict: bool, report: &mut Report) {
        let Some(panel) = &self.model else { return };
        let Some(display) = &panel.chip.display else {
            return;
        };
        let (controls, glass, chip) = (&display.controls, panel.glass, &panel.chip.name);
        if controls.lists_only_some || !controls.obstacles.is_empty() {
            return;
        }
        let mut complain = |key: &str, message: String| {
            let span = &self.node.get(key).unwrap_or(&self.node).span;
            match strict {
                true => report.error(span, message),
                false => report.warning(span, message),
            };
        };
        for (is_needed, control) in [
            (glass.mirror_x, Control::MirrorX),
            (glass.mirror_y, Control::MirrorY),
            (glass.color_order == ColorOrder::Bgr, Control::Bgr),
            (glass.inverted, Control::Inverted),
        ] {
            if is_needed
                && controls.field(control).is_none()
                && controls.command(control, true).is_none()
            {
                let control = control.name();
                complain(
                    "glass",
                    format!("this glass needs `{control}`, which `{chip}` lacks"),
                );
            }
        }
        for (key, (columns, pages)) in [("size", panel.size), ("offset", panel.offset)] {
            if display.even_windows && (columns | pages) % 2 == 1 {
                complain(
                    key,
                    format!("`{key}` must be even, as the windows of `{chip}` are"),
                );
            }
        }
    }
}
