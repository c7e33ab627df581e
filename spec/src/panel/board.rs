//! Reads what a panel file says of its board: the link, the SPI mode and the touch sensors.

use crate::{
    diagnostics::Report,
    keys::{self, words},
    model::{Display, Link, Sensor, TouchChip},
    syntax::{Entry, Node, Table},
};

/// The highest reading of a resistive sensor's 12-bit converter.
const MAX_READING: i64 = 4095;
/// Real glass spans most of the readings. Much less is a slip, such as pixels in place of readings.
const LEAST_SPAN: u16 = 1024;

pub(super) fn link(
    panel: &Table<'_>,
    display: Option<&Display>,
    report: &mut Report,
) -> Option<Link> {
    let node = panel.get("link")?;
    let link = node.link(report)?;
    if !display?.formats.iter().any(|pair| pair.0 == link) {
        let error = report.error(&node.span, "the chip has no pixel format on this link");
        error.help("its spec lists the links under `display.formats`");
    }
    Some(link)
}

pub(super) fn spi_mode(panel: &Table<'_>, report: &mut Report) -> u8 {
    let mode = panel
        .get("spi_mode")
        .and_then(|node| node.number_in(0..=3, report));
    mode.unwrap_or(0)
}

/// Nothing here depends on the panel's other keys, so a child may change those freely.
pub(super) fn sensors(panel: &Table<'_>, report: &mut Report) -> Vec<Sensor> {
    let entries = panel.map("touch", "a map from touch chips to their sensors", report);
    Vec::from_iter(entries.iter().filter_map(|entry| sensor(entry, report)))
}

fn sensor(entry: &Entry, report: &mut Report) -> Option<Sensor> {
    let chip = (entry.key_node()).keyword("a touch chip", words::TOUCH_CHIPS, report)?;
    let (table, docs) = Table::documented(&entry.value, &entry.span, &keys::SENSOR, report)?;
    let (is_resistive, is_focaltech) = (chip.is_resistive(), chip == TouchChip::Ft6206);
    for (key, applies, kind) in [
        ("size", !is_resistive, "a capacitive sensor"),
        ("x_range", is_resistive, "a resistive sensor"),
        ("y_range", is_resistive, "a resistive sensor"),
        ("threshold", is_focaltech, "`ft6206`"),
        ("address", is_focaltech, "`ft6206`"),
    ] {
        if let Some(given) = table.entry(key).filter(|_| !applies) {
            let message = format!("`{key}` is for {kind}, not for `{}`", entry.key);
            return report.error(&given.span, message).fail();
        }
    }
    let mut range_of = |key| is_resistive.then(|| range(table.require(key, report)?, report))?;
    let (x_range, y_range) = (range_of("x_range"), range_of("y_range"));
    let mut byte = |key, range| table.get(key)?.number_in(range, report);
    let (threshold, address) = (byte("threshold", 1..=0xFF), byte("address", 0x08..=0x77));
    let rotation = table
        .get("rotation")
        .and_then(|node| rotation(node, report));
    Some(Sensor {
        chip,
        docs,
        revision: table.text("revision", report),
        rotation: rotation.unwrap_or(0),
        mirrored: table.flag("mirrored", report),
        size: table.get("size").and_then(|node| node.pair(1, report)),
        x_range,
        y_range,
        threshold,
        address,
    })
}

fn rotation(node: &Node, report: &mut Report) -> Option<u16> {
    let degrees = node.number_in(0..=270, report)?;
    if degrees % 90 != 0 {
        let message = format!("a rotation is 0, 90, 180 or 270, not {degrees}");
        return report.error(&node.span, message).fail();
    }
    Some(degrees)
}

fn range(node: &Node, report: &mut Report) -> Option<(u16, u16)> {
    let Some([low, high]) = node.as_list() else {
        return node.expected("two readings, `[lowest, highest]`", report);
    };
    let mut reading = |node: &Node| node.number_in::<u16>(0..=MAX_READING, report);
    let (low, high) = reading(low).zip(reading(high))?;
    if high < low + LEAST_SPAN {
        let message = format!("the second reading must exceed the first by {LEAST_SPAN} or more");
        let help = "for an axis that runs backwards, set `rotation` and `mirrored`";
        return report.error(&node.span, message).help(help).fail();
    }
    Some((low, high))
}
