//! Files of format 1, which use every key of the first release, keep their meaning. Never change them or these values.

use std::{sync::Arc, time::Duration};

use ili9341_spec::model::{
    Access, Chip, ColorOrder, Comparison, ConstantValue, Link, Payload, PixelFormat, Reset,
    SerialRead, Spec, Step, Term, Wait,
};

use crate::panels::{delay, send};

pub(crate) fn path(file: &str) -> String {
    format!(
        "{}/tests/fixtures/format-1/{file}",
        env!("CARGO_MANIFEST_DIR")
    )
}

fn chip() -> Arc<Chip> {
    match ili9341_spec::load(&path("chip.yaml")).unwrap().spec {
        Spec::Chip(chip) => chip,
        Spec::Panel(_) => panic!("not a chip"),
    }
}

fn waits(waits: &[Wait]) -> Vec<(Option<&str>, u128, bool)> {
    let parts = waits.iter().map(|wait| {
        (
            wait.before.as_deref(),
            wait.duration.as_millis(),
            wait.only_if_awake,
        )
    });
    parts.collect()
}

#[test]
fn chip_and_display() {
    let chip = chip();
    assert_eq!(
        (&*chip.name, &*chip.parent.as_ref().unwrap().name),
        ("frozen", "frozen-base")
    );
    assert_eq!(chip.docs.doc.as_deref(), Some("A chip\non two lines."));
    assert_eq!(chip.docs.notes, ["One note."]);
    let display = chip.display.as_ref().unwrap();
    assert_eq!(
        (
            display.width,
            display.height,
            display.reset_pulse.as_micros()
        ),
        (64, 128, 15)
    );
    assert_eq!(
        waits(&display.after_reset),
        [(None, 2, false), (Some("sleep_out"), 50, false)]
    );
    let formats = [
        (Link::Serial, PixelFormat::Rgb111),
        (Link::Serial, PixelFormat::Rgb666),
        (Link::Parallel8, PixelFormat::Rgb565),
        (Link::Parallel9, PixelFormat::Rgb666),
        (Link::Parallel16, PixelFormat::Rgb565),
        (Link::Parallel18, PixelFormat::Rgb666),
    ];
    assert_eq!(display.formats, formats);
    let index = display.read_index.as_ref().unwrap();
    assert_eq!(
        (&*index.command, index.base, display.parallel_reads_rgb565),
        ("index", 0x80, true)
    );
    let constants: Vec<_> = chip
        .constants
        .iter()
        .map(|constant| constant.value)
        .collect();
    let settle = ConstantValue::Duration(Duration::from_millis(10));
    assert_eq!(
        constants,
        [
            ConstantValue::U8(128),
            ConstantValue::U16(0x811),
            ConstantValue::U32(615_000),
            settle
        ]
    );
}

#[test]
fn commands() {
    let chip = chip();
    let opcodes: Vec<_> = chip.commands.iter().map(|command| command.opcode).collect();
    assert_eq!(
        opcodes,
        [
            0x01, 0x09, 0x11, 0x21, 0x2A, 0x2C, 0x2E, 0xB1, 0xC1, 0xD0, 0xD3, 0xE0, 0xEF, 0xFB
        ]
    );
    let at = |opcode| chip.command_at(opcode).unwrap();
    let payloads = [
        Payload::None,
        Payload::WritePixels,
        Payload::ReadPixels,
        Payload::WriteBytes,
    ];
    assert_eq!(
        [0x21, 0x2C, 0x2E, 0xEF].map(|opcode| at(opcode).payload.clone()),
        payloads
    );
    let reads = [
        SerialRead::Direct,
        SerialRead::DummyClock,
        SerialRead::Indexed,
    ];
    assert_eq!(
        [0x2E, 0x09, 0xD3].map(|opcode| at(opcode).serial_read),
        reads
    );
    assert_eq!(
        at(0x09).layout().unwrap().fields[0].access,
        Access::ReadOnly
    );
    let marks = [0xD0, 0xEF].map(|opcode| (at(opcode).irreversible, at(opcode).undocumented));
    assert_eq!(marks, [(true, false), (false, true)]);
    assert_eq!(
        waits(&at(0x01).waits),
        [(None, 5, false), (Some("sleep_out"), 60, true)]
    );
    assert_eq!(
        waits(&at(0x11).waits),
        [(None, 5, false), (Some("soft_reset"), 1000, false)]
    );

    let rules = at(0x2A).rules.iter().map(|rule| {
        (
            &*rule.name,
            &rule.left[..],
            rule.comparison,
            &rule.right[..],
        )
    });
    let [start, end] = ["start", "end"].map(|name| [Term::Field(name.into())]);
    let expected: [(_, &[Term], _, &[Term]); 3] = [
        ("reversed", &start, Comparison::AtMost, &end),
        ("off-edge", &end, Comparison::Less, &[Term::Columns]),
        (
            "whole",
            &[Term::Width, Term::Height, Term::Number(0)],
            Comparison::Equal,
            &[Term::Columns, Term::Pages],
        ),
    ];
    assert_eq!(rules.collect::<Vec<_>>(), expected);
}

#[test]
fn docs_and_resets() {
    let chip = chip();
    let power = chip.command("power").unwrap();
    assert_eq!(power.mnemonic.as_deref(), Some("PWCTRL"));
    assert_eq!(power.docs.doc.as_deref(), Some("Sets the supply."));
    assert_eq!(power.docs.source.as_deref(), Some("Datasheet 1.2"));
    assert_eq!(power.docs.notes, ["First note.", "Second note."]);
    assert_eq!(power.docs.unverified, None);
    let inherited = chip.parent.as_ref().unwrap().command("power").unwrap();
    assert_eq!(
        inherited.docs.unverified.as_deref(),
        Some("The reset value.")
    );
    assert_eq!(power.resets.power_on.known(), Some(vec![0xA1, 0x41]));
    assert_eq!(power.resets.hardware, Reset::Bytes(vec![Some(0x83), None]));
    assert_eq!(power.resets.software, Reset::Unchanged);
    let rate = &chip.command("rate").unwrap().resets;
    assert_eq!(
        (rate.hardware.known(), rate.oddity.as_deref()),
        (Some(vec![7]), Some("The datasheet prints 07h."))
    );
    assert_eq!(
        chip.command("gamma").unwrap().resets.power_on,
        Reset::Unknown
    );
}

#[test]
fn fields() {
    let chip = chip();
    let layout = |name| chip.command(name).unwrap().layout().unwrap();
    let power = layout("power");
    assert_eq!(
        (&power.fixed_mask[..], &power.fixed_ones[..]),
        (&[0x80, 0][..], &[0x80, 0][..])
    );
    let fields = power.fields.iter().map(|field| {
        (
            &*field.name,
            field.get(&[0xA6, 0xDC]).unwrap(),
            field.legal.clone(),
        )
    });
    let expected = [
        ("gvdd", 0x26, vec![0..=0, 3..=63]),
        ("busy", 1, vec![0..=1]),
        ("mode", 2, vec![0..=0, 2..=2]),
        ("trim", -2, vec![-8..=6]),
        ("enabled", 0, vec![0..=1]),
    ];
    assert_eq!(fields.collect::<Vec<_>>(), expected);
    assert_eq!(power.fields[1].access, Access::ReadOnly);
    let gvdd = power.fields[0].quantity.as_ref().unwrap();
    assert_eq!(
        (&*gvdd.name, &*gvdd.unit, gvdd.amount(0), gvdd.amount(0x26)),
        ("gvdd", "mV", None, Some(4750))
    );
    let speed = power.fields[2].enumeration.as_ref().unwrap();
    assert_eq!(
        (&*speed.name, speed.docs.doc.as_deref()),
        ("speed", Some("How fast it goes."))
    );
    assert_eq!(
        speed.variant_at(2).unwrap().docs.doc.as_deref(),
        Some("Twice as fast.")
    );

    let divider = &layout("rate").fields[0];
    let (names, frames) = (
        divider.enumeration.as_ref().unwrap(),
        divider.quantity.as_ref().unwrap(),
    );
    assert_eq!(
        (&*names.name, names.variant("16").unwrap().code),
        ("rate_div", 2)
    );
    assert_eq!(
        (&*frames.name, [0, 1, 2].map(|code| frames.amount(code))),
        ("frames", [Some(70), Some(35), None])
    );
    assert_eq!(
        layout("gamma")
            .field("high")
            .unwrap()
            .get_element(&[0, 0, 0x3C], 2),
        Some(3)
    );
    assert_eq!(
        layout("window")
            .field("start")
            .unwrap()
            .get(&[0x01, 0x3F, 0]),
        Some(319)
    );
}

#[test]
fn registers_and_layouts() {
    let chip = chip();
    let flags = chip.register("flags").unwrap();
    assert_eq!(
        (flags.address, flags.mnemonic.as_deref(), flags.access),
        (0x0B, Some("INT_STA"), Access::WriteOneToClear)
    );
    assert_eq!(flags.resets.power_on.known(), Some(vec![0x10]));
    let accesses: Vec<_> = flags
        .layout
        .fields
        .iter()
        .map(|field| field.access)
        .collect();
    let expected = [
        Access::WriteOneToClear,
        Access::ReadOnly,
        Access::WriteOneToTrigger,
        Access::WriteOnly,
        Access::ReadWrite,
    ];
    assert_eq!(accesses, expected);
    let point = chip.register("point").unwrap();
    assert_eq!(
        point.repeat.map(|repeat| (repeat.count, repeat.stride)),
        Some((2, 6))
    );
    assert_eq!(
        (point.access, point.layout.fields[0].get(&[0x23, 0xFF])),
        (Access::ReadWrite, Some(0x123))
    );
    let sample = &chip.layout("sample").unwrap().layout;
    assert_eq!(
        ["a", "pressure"].map(|name| sample.field(name).unwrap().get(&[0xAB, 0xCD])),
        [Some(0xABC), Some(0xD)]
    );
}

#[test]
fn panel() {
    let loaded = ili9341_spec::load(&path("panel.yaml")).unwrap();
    assert_eq!(loaded.files.len(), 4);
    let Spec::Panel(panel) = loaded.spec else {
        panic!("not a panel");
    };
    assert_eq!(
        (&*panel.name, &*panel.chip.name),
        ("frozen-panel", "frozen")
    );
    assert_eq!(
        (panel.docs.doc.as_deref(), panel.docs.source.as_deref()),
        (Some("A panel."), Some("Module sheet 3"))
    );
    assert_eq!(
        (panel.size, panel.offset, panel.short_window_writes),
        ((60, 100), (4, 28), true)
    );
    let glass = panel.glass;
    assert_eq!(
        (
            glass.color_order,
            glass.mirror_x,
            glass.mirror_y,
            glass.inverted
        ),
        (ColorOrder::Bgr, true, true, true)
    );
    let init = [
        send(0x01, &[]),
        delay(5),
        send(0xC1, &[0xA1, 0x41]),
        send(0xC1, &[0xA6, 0x1C]),
        send(0xC1, &[0x80]),
        send(0xB1, &[0x02]),
        send(0xB1, &[0x01]),
        send(0xB1, &[0xFF, 0xFE]),
        send(0xE0, &[0x1A, 0x2B, 0x3C]),
        send(0x2A, &[0x00, 0x04, 0x3F]),
        send(0x99, &[0x01]),
        send(0x21, &[]),
        send(0x11, &[]),
        Step::Delay(Duration::from_micros(5500)),
    ];
    assert_eq!(panel.init, init);
}
