//! The result of reading a chip file.

use std::sync::Arc;

use super::{Item, display, settings::Settings};
use crate::{
    diagnostics::Report,
    model::Chip,
    syntax::{Node, Span},
};

/// As much of a chip as could be read, with the text that a child can override.
#[derive(Clone)]
pub(crate) struct ResolvedChip {
    pub(crate) parent: Option<Arc<ResolvedChip>>,
    pub(crate) model: Arc<Chip>,
    pub(crate) items: Vec<Item>,
    /// Whether all its names are known, so that any other name is a mistake.
    pub(crate) complete: bool,
    /// Whether neither it nor an ancestor has an error.
    pub(crate) valid: bool,
    pub(super) display: Option<Node>,
    pub(super) settings: Settings,
    pub(super) bus: Option<Node>,
    /// Where a mistake in the display section as a whole is reported.
    pub(super) display_span: Span,
}

impl ResolvedChip {
    pub(crate) fn check_obstacles(&self, strict: bool, report: &mut Report) {
        display::check_obstacles(&self.model, &self.display_span, strict, report);
    }
}
