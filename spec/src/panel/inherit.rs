//! Lays a panel's text over its parent's.

use crate::{chip::ResolvedChip, diagnostics::Report, syntax::Node};

/// The step that stands for all of the parent's steps.
const PARENT_STEPS: &str = "inherited";

/// The keys of `own` over those of `parent`, with the parent's steps where `init` asks for them.
pub(super) fn merge(
    own: &Node,
    parent: Option<&Node>,
    chip: Option<&ResolvedChip>,
    report: &mut Report,
) -> Node {
    let merged = match parent {
        Some(parent) => own.merged_over(parent, &|key| usize::from(key == "glass")),
        None => own.clone(),
    };
    let is_command = chip.is_some_and(|chip| chip.model.command(PARENT_STEPS).is_some());
    let Some(init) = own.get("init").filter(|_| !is_command) else {
        return merged;
    };
    let Some(own_steps) = init.as_list() else {
        return merged;
    };
    let parent_steps = parent.and_then(|parent| parent.get("init")?.as_list());
    let (mut steps, mut first) = (Vec::new(), None);
    for step in own_steps {
        if step.as_str() != Some(PARENT_STEPS) {
            steps.push(step.clone());
        } else if own.get("extends").is_none_or(Node::is_null) {
            let error = report.error(&step.span, "this panel has no parent to take steps from");
            error.help("name one with `extends`");
        } else if let Some(first) = first {
            let error = report.error(&step.span, "the parent's steps can be used only once");
            error.also(first, "first used here");
        } else {
            first = Some(&step.span);
            steps.extend_from_slice(parent_steps.unwrap_or_default());
        }
    }
    let mut entries = merged.as_map().unwrap_or_default().to_vec();
    if let Some(entry) = entries.iter_mut().find(|entry| &*entry.key == "init") {
        entry.value = init.with_items(steps);
    }
    merged.with_entries(entries)
}
