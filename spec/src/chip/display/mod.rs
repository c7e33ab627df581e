//! A chip's `display` section.

mod abilities;
mod changes;
mod command_sets;
mod lookup;

use self::lookup::Lookup;
use super::{Item, Scope, waits};
use crate::{
    diagnostics::Report,
    keys,
    model::{Chip, Display, Link, Payload, PixelFormat, ReadIndex, SerialRead},
    syntax::{Entry, Node, Span, Table},
};

/// How many levels below `key` a child's section merges with its parent's.
pub(super) fn merge_depth(key: &str) -> usize {
    matches!(key, "nv_memory" | "command_sets").into()
}

/// `None` also for a chip that leaves its size or formats to its children.
pub(super) fn read(
    node: Option<&Node>,
    span: &Span,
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
    let display = Display {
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
    (is_whole && reset_pulse.is_some()).then_some(display)
}

/// Reports the commands that the driver needs and `chip` lacks.
///
/// A chip with a pixel command of its own, outside the standard's family, only ever gets a
/// warning: its types, tables and panels are right, and serve another driver.
pub(super) fn check_standard_commands(chip: &Chip, span: &Span, strict: bool, report: &mut Report) {
    let required = Display::REQUIRED_COMMANDS.iter().copied();
    let missing: Vec<_> = required
        .filter(|name| chip.command(name).is_none())
        .collect();
    if chip.display.is_none() || missing.is_empty() {
        return;
    }
    let message = format!(
        "the driver cannot use `{}`, which lacks the standard commands `{}`",
        chip.name,
        missing.join("`, `")
    );
    let is_standard = chip.lineage().any(|chip| chip.name == Display::STANDARD);
    let takes_pixels = chip
        .commands
        .iter()
        .any(|it| it.payload == Payload::WritePixels);
    let draft = if strict && (is_standard || !takes_pixels) {
        report.error(span, message)
    } else {
        report.warning(span, message)
    };
    if is_standard {
        draft.help("do not list them under `remove`");
    } else {
        draft.help(format!("`extends: {}` brings them", Display::STANDARD));
    }
}

fn formats(node: &Node, report: &mut Report) -> Option<Vec<(Link, PixelFormat)>> {
    let since = report.count();
    let mut pairs = Vec::new();
    for entry in node.map("a map of links to pixel formats", report)? {
        let link = entry
            .key_node()
            .keyword("a link", keys::words::LINKS, report);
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
