//! Reads a panel file and lays it over its parent.

mod board;
mod earlier;
mod inherit;
mod obstacles;
mod state;
mod steps;

use std::{sync::Arc, time::Duration};

use crate::{
    chip::{ChipLoader, ResolvedChip},
    diagnostics::Report,
    keys, limits,
    model::{Display, Glass, Panel},
    syntax::{Node, Span, Table},
};

/// What a child does not take from its parent.
const OWN_KEYS: &[&str] = &["format", "panel", "extends", "board"];

/// As much of a panel as could be read, with the text that a child builds on.
#[derive(Clone)]
pub(crate) struct ResolvedPanel {
    pub(crate) model: Option<Arc<Panel>>,
    node: Node,
    pub(crate) chip: Option<Arc<ResolvedChip>>,
    valid: bool,
}

/// Also loads the panel that a file extends.
pub(crate) trait PanelLoader: ChipLoader {
    /// The panel that the value of `extends` names.
    fn panel(&mut self, reference: &Node) -> Option<Arc<ResolvedPanel>>;
}

pub(crate) fn resolve(root: &Node, loader: &mut impl PanelLoader) -> Option<ResolvedPanel> {
    let errors_before = loader.report().count();
    // The keys are checked below, once they are merged with the parent's.
    let (own, _) = Table::documented(root, &root.span, &keys::PANEL, &mut Report::default())?;
    let parent = own
        .get("extends")
        .and_then(|reference| loader.panel(reference));
    let chip = match own.get("chip") {
        Some(reference) => loader.chip(reference),
        None => parent.as_ref().and_then(|parent| parent.chip.clone()),
    };
    let report = loader.report();
    let inherited = parent.as_ref().map(|parent| &parent.node);
    let node = inherit::merge(root, inherited, chip.as_deref(), report);

    let since = report.count();
    let (table, docs) = Table::documented(&node, &root.span, &keys::PANEL, report)?;
    let name = table.get("panel").and_then(|node| node.name(report));
    if parent.is_some() || own.get("extends").is_none() {
        table.require("chip", report);
    }
    let display = chip
        .as_deref()
        .and_then(|chip| display_of(chip, &table, report));
    let area = visible_area(&table, display, report);
    let short_window_writes = table.flag("short_window_writes", report);
    let power_up_wait = power_up_wait(&table, report);
    let board = table.text("board", report);
    let link = board::link(&table, display, report);
    let spi_mode = board::spi_mode(&table, report);
    let shift_registers = table.flag("shift_registers", report);
    let touch = board::sensors(&table, report);
    let steps = steps::read(table.get("init"), chip.as_deref(), report);
    let glass = glass(&table, steps.inversion, report);

    let change = own
        .get("chip")
        .or(own.get("extends"))
        .map_or(&root.span, |node| &node.span);
    if parent.is_some_and(|parent| !parent.valid) {
        report.forget_inherited(since, change);
    }
    report.attribute_to(since, change);

    let model = || {
        let (size, offset) = area?;
        Some(Arc::new(Panel {
            name: name?.into(),
            docs,
            chip: chip.as_ref()?.model.clone(),
            size,
            offset,
            glass,
            short_window_writes,
            power_up_wait: power_up_wait.unwrap_or_default(),
            board,
            link,
            spi_mode,
            shift_registers,
            touch,
            init: steps.steps,
        }))
    };
    let inheritable = node
        .as_map()?
        .iter()
        .filter(|entry| !OWN_KEYS.contains(&&*entry.key));
    Some(ResolvedPanel {
        model: model(),
        node: node.with_entries(inheritable.cloned()),
        chip,
        valid: report.count() == errors_before,
    })
}

fn display_of<'a>(
    chip: &'a ResolvedChip,
    table: &Table<'_>,
    report: &mut Report,
) -> Option<&'a Display> {
    if chip.model.display.is_none() && chip.valid {
        let message = format!("`{}` is not a display controller", chip.model.name);
        let error = report.error(&table.get("chip")?.span, message);
        error.help("a panel's chip needs `size` and `formats` under `display`");
    }
    chip.model.display.as_ref()
}

fn power_up_wait(table: &Table<'_>, report: &mut Report) -> Option<Duration> {
    let node = table.get("power_up_wait")?;
    let (wait, most) = (node.duration(report)?, limits::DELAY);
    if wait > most {
        let message = format!("a pause lasts at most {most:?}, not {wait:?}");
        return report.error(&node.span, message).fail();
    }
    Some(wait)
}

type Pair = (u16, u16);

/// Size and offset. Without a size, the area runs from the offset to the end of frame memory.
fn visible_area(
    table: &Table<'_>,
    display: Option<&Display>,
    report: &mut Report,
) -> Option<(Pair, Pair)> {
    let (size_node, offset_node) = (table.get("size"), table.get("offset"));
    let size = size_node.map(|node| node.pair(1, report));
    let offset = offset_node.map_or(Some((0, 0)), |node| node.pair(0, report))?;
    let &Display { width, height, .. } = display?;
    let room = (
        width.saturating_sub(offset.0),
        height.saturating_sub(offset.1),
    );
    let size = size.unwrap_or(Some((room.0.max(1), room.1.max(1))))?;
    if size.0 > room.0 || size.1 > room.1 {
        let mut given = size_node
            .into_iter()
            .chain(offset_node)
            .map(|node| &node.span);
        let span = given
            .clone()
            .find(|span| span.same_file(table.span))
            .or(given.next())?;
        let message = format!(
            "{} x {} pixels from column {}, page {} do not fit the chip's {width} x {height}",
            size.0, size.1, offset.0, offset.1
        );
        return report
            .error(span, message)
            .help("both are `[columns, pages]` of frame memory, before any rotation")
            .fail();
    }
    Some((size, offset))
}

/// `inversion` is what the steps leave, if they set it, and the step that does.
fn glass(panel: &Table<'_>, inversion: Option<(bool, Span)>, report: &mut Report) -> Glass {
    let mut glass = Glass {
        inverted: matches!(inversion, Some((true, _))),
        ..Glass::default()
    };
    let entry = panel.entry("glass");
    let Some(table) =
        entry.and_then(|entry| Table::new(&entry.value, &entry.span, &keys::GLASS, report))
    else {
        return glass;
    };
    let order = table
        .get("color_order")
        .and_then(|node| node.keyword("a colour order", keys::words::COLOR_ORDERS, report));
    glass.color_order = order.unwrap_or_default();
    glass.mirror_x = table.flag("mirror_x", report);
    glass.mirror_y = table.flag("mirror_y", report);
    if let Some((node, inverted)) = table
        .get("inverted")
        .and_then(|node| Some((node, node.boolean(report)?)))
    {
        glass.inverted = inverted;
        if let Some((left, step)) = inversion.filter(|(left, _)| *left != inverted) {
            let state = if left { "on" } else { "off" };
            let message = format!("`inverted` is {inverted}, but `init` leaves inversion {state}");
            report
                .error(&node.span, message)
                .also(&step, "by this step");
        }
    }
    glass
}
