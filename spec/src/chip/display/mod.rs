//! A chip's `display` section.

mod abilities;
mod changes;
mod command_sets;
mod controls;
mod lookup;
mod obstacles;
mod standard;

use self::lookup::Lookup;
use super::{Item, ResolvedChip, Scope, waits};
use crate::{
    diagnostics::Report,
    keys,
    model::{Chip, Controls, Display, Link, Payload, PixelFormat, ReadIndex, SerialRead},
    syntax::{Entry, Node, Span, Table},
};

/// How many levels below `key` a child's section merges with its parent's.
fn merge_depth(key: &str) -> usize {
    matches!(key, "nv_memory" | "command_sets" | "controls").into()
}

/// The chip's section laid over its parent's. The standard gives the `controls` that neither has.
pub(super) fn merge(
    own: Option<&Node>,
    inherited: Option<&Node>,
    standard: Option<&ResolvedChip>,
) -> Option<Node> {
    let usual = standard
        .and_then(|chip| chip.display.as_ref())
        .map(|section| {
            let entries = section.as_map().unwrap_or_default().iter();
            section.with_entries(entries.filter(|entry| &*entry.key == "controls").cloned())
        });
    let has_controls = inherited.is_some_and(|section| section.get("controls").is_some());
    let layers = [usual.as_ref().filter(|_| !has_controls), inherited, own];
    let layers = layers.into_iter().flatten().cloned();
    layers.reduce(|base, layer| layer.merged_over(&base, &merge_depth))
}

/// `None` also for a chip that leaves its size or formats to its children.
pub(super) fn read(
    node: Option<&Node>,
    span: &Span,
    (chip, standard): (&Chip, Option<&Chip>),
    items: &[Item],
    scope: &Scope<'_>,
    report: &mut Report,
) -> Option<Display> {
    let Some(node) = node else {
        check_nothing_is_indexed(items, scope, report);
        return None;
    };
    let since = report.count();
    let table = Table::new(node, span, &keys::DISPLAY, report)?;
    let size = table.get("size").and_then(|node| node.pair(1, report));
    let formats = table.get("formats").and_then(|node| formats(node, report));
    let reset_pulse = table
        .get("reset_pulse")
        .and_then(|node| node.duration(report));
    let after_reset = waits::read(table.get("after_reset"), false, scope, report);
    let parallel_reads_rgb565 = table.flag("parallel_reads_rgb565", report);
    let read_index = table
        .entry("read_index")
        .and_then(|entry| read_index(entry, items, scope, report));
    if read_index.is_none() && report.count() == since {
        check_nothing_is_indexed(items, scope, report);
    }
    let lookup = Lookup { items, scope };
    let declared = controls::read(table.entry("controls"), &lookup, standard, report);
    let (width, height) = size.unwrap_or_default();
    let internal_scan =
        lookup.ability(table.entry("internal_scan"), changes::internal_scan, report);
    let mut external_scan = |key| {
        let read = |entry: &Entry, lookup: &Lookup<'_>, report: &mut Report| {
            let is_own = |entry: &Entry| scope.is_own(&entry.span);
            // A mistake in `internal_scan` has already been reported.
            if internal_scan.is_none() && !table.entry("internal_scan").is_some_and(is_own) {
                let message = format!("`{key}` needs `internal_scan`, which ends it");
                return report.error(&entry.span, message).fail();
            }
            changes::external_scan(entry, lookup, report)
        };
        lookup
            .ability(table.entry(key), read, report)
            .unwrap_or_default()
    };
    let sets = |report: &mut Report| {
        let entries = table.map("command_sets", "a map of command sets by name", report);
        let sets = entries
            .iter()
            .map(|it| lookup.ability(Some(it), command_sets::read, report));
        sets.flatten().collect()
    };
    let is_whole = size.is_some() && formats.is_some();
    let mut display = Display {
        width,
        height,
        formats: formats.unwrap_or_default(),
        reset_pulse: reset_pulse.unwrap_or_default(),
        after_reset,
        read_index,
        parallel_reads_rgb565,
        rgb_interface: external_scan("rgb_interface"),
        vsync_interface: external_scan("vsync_interface"),
        internal_scan: internal_scan.unwrap_or_default(),
        after_write: waits::read(table.get("after_write"), false, scope, report),
        reset_scrambles_memory: table.flag("reset_scrambles_memory", report),
        scrolls_in_partial_mode: table.flag("scrolls_in_partial_mode", report),
        scroll_start_in_band: table.flag("scroll_start_in_band", report),
        serial_reads_rgb565: table.flag("serial_reads_rgb565", report),
        whole_windows: table.flag("whole_windows", report),
        even_windows: table.flag("even_windows", report),
        oled: table.flag("oled", report),
        controls: Controls::default(),
        reads_need_rgb666: table.flag("reads_need_rgb666", report),
        identity: lookup.ability(table.entry("identity"), abilities::identity, report),
        frame_rate: lookup.ability(table.entry("frame_rate"), abilities::frame_rate, report),
        deep_standby: lookup.ability(table.entry("deep_standby"), changes::deep_standby, report),
        nv_memory: lookup.ability(table.entry("nv_memory"), abilities::nv_memory, report),
        command_sets: sets(report),
        standard_page: lookup.ability(
            table.entry("standard_page"),
            command_sets::standard_page,
            report,
        ),
    };
    if is_whole && scope.complete {
        table.require("reset_pulse", report);
    }
    let standard = standard.filter(|_| is_whole && reset_pulse.is_some())?;
    let bound = declared
        .iter()
        .filter_map(|key| Some((key.control, key.binding.clone()?)));
    let mut controls = Controls {
        bindings: bound.collect(),
        has_standard_window: true,
        has_standard_settings: true,
        ..Controls::default()
    };
    if standard::lists_only_some(chip, standard, &declared) {
        let conflicts = standard::conflicts(chip, standard).into_iter();
        let describe = |name| format!("has `{name}` in a form that is not the standard's");
        controls.obstacles = conflicts.map(describe).collect();
        controls.lists_only_some = true;
    } else {
        standard::compare(chip, standard, &declared, &mut controls);
        controls.obstacles = obstacles::find(chip, standard, &display, &controls, &declared);
        if controls.obstacles.is_empty() && !chip.built_in {
            let changed = items.iter().filter(|item| scope.is_own(&item.span));
            obstacles::warn_of_losses(changed, standard, &declared, report);
        }
    }
    display.controls = controls;
    Some(display)
}

/// Reports what keeps the driver from drawing with `chip`, as an error if `strict`.
///
/// A chip that lists only some of its commands only ever gets a warning: its types, tables and
/// panels may serve another driver.
pub(super) fn check_obstacles(chip: &Chip, span: &Span, strict: bool, report: &mut Report) {
    let Some(Display { controls, .. }) = &chip.display else {
        return;
    };
    let (name, standard) = (&chip.name, Display::STANDARD);
    if controls.obstacles.is_empty() {
        if controls.lists_only_some {
            let required = Display::REQUIRED_COMMANDS.iter().copied();
            let missing: Vec<_> = required
                .filter(|name| chip.command(name).is_none())
                .collect();
            let missing = missing.join("`, `");
            let message =
                format!("the driver takes `{name}` to have the standard commands `{missing}`");
            report
                .warning(span, message)
                .help(format!("`extends: {standard}` brings them"));
        }
        return;
    }
    let message = format!(
        "the driver cannot use `{name}`, which {}",
        controls.obstacles.join(", and ")
    );
    let draft = if strict && !controls.lists_only_some {
        report.error(span, message)
    } else {
        report.warning(span, message)
    };
    draft.help(format!(
        "say under `display.controls` how it differs from `{standard}`"
    ));
}

fn formats(node: &Node, report: &mut Report) -> Option<Vec<(Link, PixelFormat)>> {
    let since = report.count();
    let mut pairs = Vec::new();
    for entry in node.map("a map of links to pixel formats", report)? {
        let link = entry.key_node().link(report);
        for node in entry.value.one_or_many() {
            match link.zip(node.keyword("a pixel format", keys::words::PIXEL_FORMATS, report)) {
                Some(pair) if pairs.contains(&pair) => {
                    report.error(&node.span, format!("{} is repeated", node.describe()));
                }
                pair => pairs.extend(pair),
            }
        }
    }
    if pairs.is_empty() && report.count() == since {
        return report
            .error(&node.span, "a display needs at least one pixel format")
            .fail();
    }
    Some(pairs)
}

fn read_index(
    entry: &Entry,
    items: &[Item],
    scope: &Scope<'_>,
    report: &mut Report,
) -> Option<ReadIndex> {
    let table = Table::new(&entry.value, &entry.span, &keys::READ_INDEX, report)?;
    let base = table.get("base").and_then(|node| node.number(report));
    let node = table.get("command")?;
    let name = node
        .name(report)
        .filter(|name| scope.has_command(name, &node.span, report))?;
    let item = items.iter().find(|item| item.name == name)?;
    let fits = match item.command().map(|command| &command.payload) {
        Some(Payload::Write(layout)) => layout.size() == 1,
        Some(Payload::WriteBytes) | None => true,
        Some(_) => false,
    };
    if !fits {
        let message = format!("the index command `{name}` must take one parameter byte");
        return report.error(&node.span, message).fail();
    }
    Some(ReadIndex {
        command: name.into(),
        base: base?,
    })
}

fn check_nothing_is_indexed(items: &[Item], scope: &Scope<'_>, report: &mut Report) {
    let indexed = |item: &&Item| {
        item.command()
            .is_some_and(|command| command.serial_read == SerialRead::Indexed)
    };
    if let Some(item) = items.iter().find(indexed).filter(|_| scope.complete) {
        let message = format!(
            "`{}` is read by index, but the chip has no index command",
            item.name
        );
        report
            .error(item.span_of("serial_read"), message)
            .help("name one under `display.read_index`");
    }
}
