//! What a display controller can do, described once. JSON, C and the reference each print this.

pub(crate) mod json;
pub(crate) mod prose;

use std::time::Duration;

use ili9341_spec::model::{
    Binding, Change, Chip, CommandSet, Control, Controls, DeepStandby, Display, Field, FieldValue,
    FrameRate, Identity, NvMemory, Sent, Wait,
};

/// An ability, or one part of it.
pub(crate) struct Part<'a> {
    /// Its key in JSON.
    pub(crate) key: &'static str,
    pub(crate) fact: Fact<'a>,
    /// The end of its macro's name, in words with `.` between them. C leaves out a part without.
    pub(crate) macro_name: Option<&'static str>,
    /// What the reference says, with `{}` for the fact. It leaves out a part without.
    pub(crate) phrase: Option<&'static str>,
}

/// The kinds of value that each output knows how to print.
pub(crate) enum Fact<'a> {
    Absent,
    Flag(bool),
    Count(i64),
    Time(Duration),
    Text(&'a str),
    /// A command's name.
    Command(&'a str),
    Bytes(&'a [u8]),
    Opcodes(&'a [u8]),
    Replies(&'a [[u8; 3]]),
    Names(&'a [(String, String)]),
    /// Each rate in hertz, with the parameters that give it.
    Rates(&'a [(u16, Vec<u8>)]),
    Waits(&'a [Wait]),
    Sent(&'a Sent),
    Sequence(&'a [Sent]),
    Change(&'a Change),
    Changes(&'a [Change]),
    Group(Vec<Part<'a>>),
    /// Groups of one shape, by name.
    Named(Vec<(&'a str, Vec<Part<'a>>)>),
}

fn part<'a>(key: &'static str, fact: Fact<'a>) -> Part<'a> {
    Part {
        key,
        fact,
        macro_name: None,
        phrase: None,
    }
}

impl Part<'_> {
    fn in_c(mut self, name: &'static str) -> Self {
        self.macro_name = Some(name);
        self
    }

    fn says(mut self, phrase: &'static str) -> Self {
        self.phrase = Some(phrase);
        self
    }
}

#[rustfmt::skip]
pub(crate) fn of(display: &Display) -> Vec<Part<'_>> {
    let flag = |key, is_so, meaning| part(key, Fact::Flag(is_so)).in_c(key).says(meaning);
    let group = |key, parts: Option<_>| part(key, parts.map_or(Fact::Absent, Fact::Group)).in_c(key).says("{}");
    let scan = |key, name, changes| part(key, Fact::Changes(changes)).in_c(name).says("{}.");
    let sets = display.command_sets.iter().map(|set| (set.name.as_str(), command_set(set)));
    vec![
        part("after_write", Fact::Waits(&display.after_write)).in_c("write").says("After any register write: {}"),
        flag("whole_windows", display.whole_windows, "Each memory write needs both axes of its window to be sent first."),
        flag("even_windows", display.even_windows, "A window's start and size must be even, on both axes."),
        flag("oled", display.oled, "Its pixels give light."),
        controls(&display.controls),
        flag("reset_scrambles_memory", display.reset_scrambles_memory, "Frame memory is random after every reset."),
        flag("scrolls_in_partial_mode", display.scrolls_in_partial_mode, "scroll_start works in partial mode."),
        flag("scroll_start_in_band", display.scroll_start_in_band, "The line of scroll_start must lie outside the fixed areas."),
        flag("serial_reads_rgb565", display.serial_reads_rgb565, "A serial bus in 16-bit mode reads back two bytes a pixel."),
        flag("reads_need_rgb666", display.reads_need_rgb666, "Frame memory can be read only while the pixel format is 18 bits."),
        group("identity", display.identity.as_ref().map(identity)),
        group("frame_rate", display.frame_rate.as_ref().map(frame_rate)),
        group("deep_standby", display.deep_standby.as_ref().map(deep_standby)),
        scan("internal_scan", "internal_scan.steps", &display.internal_scan),
        scan("rgb_interface", "rgb_interface.steps", &display.rgb_interface),
        scan("vsync_interface", "vsync_interface.steps", &display.vsync_interface),
        group("nv_memory", display.nv_memory.as_ref().map(nv_memory)),
        part("command_sets", Fact::Named(sets.collect())).in_c("command_set").says("command set {}"),
        part("standard_page", display.standard_page.as_ref().map_or(Fact::Absent, Fact::Sent))
            .in_c("standard_page").says("{}. Other parameters open a vendor page."),
    ]
}

/// The reference leaves them out if they are the standard's.
fn controls(controls: &Controls) -> Part<'_> {
    let bindings = controls.bindings.iter();
    let groups = bindings.map(|(control, bound)| (control.name(), binding(*control, bound)));
    let all = part("controls", Fact::Named(groups.collect())).in_c("control");
    match controls.has_standard_window && controls.has_standard_settings {
        true => all,
        false => all.says("control {}"),
    }
}

#[rustfmt::skip]
fn binding(control: Control, binding: &Binding) -> Vec<Part<'_>> {
    let mut parts = vec![part("name", Fact::Text(control.name()))];
    match binding {
        Binding::Field(bound) => {
            parts.push(part("command", Fact::Command(&bound.command)).in_c("opcode").says("In {}"));
            parts.push(part("field", Fact::Text(&bound.field.name)).says("as {}."));
            if control.is_flag() {
                parts.push(part("on", Fact::Count(bound.on)).in_c("on").says("On is {},"));
                parts.push(part("off", Fact::Count(bound.off)).in_c("off").says("off is {}."));
            }
            if !bound.wait.is_zero() {
                parts.push(part("wait_us", Fact::Time(bound.wait)).in_c("wait_us").says("A change takes {}."));
            }
        }
        Binding::Commands { on, off } => {
            let [on, off] = [on, off].map(|name| name.as_deref().map_or(Fact::Absent, Fact::Command));
            parts.push(part("on_command", on).in_c("on_opcode").says("{}."));
            parts.push(part("off_command", off).in_c("off_opcode").says("{} ends it."));
        }
        _ => {}
    }
    parts
}

#[rustfmt::skip]
fn identity(identity: &Identity) -> Vec<Part<'_>> {
    vec![
        part("command", Fact::Command(&identity.command)).in_c("opcode").says("{}"),
        part("reply", Fact::Bytes(&identity.reply)).in_c("reply").says("replies {},"),
        part("mask", Fact::Bytes(&identity.mask)).in_c("mask").says("under the mask {}."),
        part("module_ids", Fact::Replies(&identity.module_ids)).says("Modules may answer read_display_id with {}."),
    ]
}

#[rustfmt::skip]
fn frame_rate(rate: &FrameRate) -> Vec<Part<'_>> {
    vec![
        part("command", Fact::Command(&rate.command)).in_c("opcode").says("{} sets"),
        part("rate", Fact::Text(&rate.rate)),
        part("divider", text(&rate.divider)),
        part("settings", Fact::Rates(&rate.settings)).in_c("hz").says("{} Hz."),
    ]
}

#[rustfmt::skip]
fn deep_standby(standby: &DeepStandby) -> Vec<Part<'_>> {
    vec![
        part("enter", Fact::Change(&standby.enter)).in_c("steps").says("{}."),
        part("wake_pulses", Fact::Count(standby.wake_pulses.into())).in_c("wake_pulses").says("{} pulses on chip select end it,"),
        part("wake_wait_us", Fact::Time(standby.wake_wait)).in_c("wake_wait_us").says("with {} after the second."),
    ]
}

#[rustfmt::skip]
fn nv_memory(nv: &NvMemory) -> Vec<Part<'_>> {
    vec![
        part("write", Fact::Command(&nv.write)).in_c("write_opcode").says("{},"),
        part("start", Fact::Sent(&nv.start)).in_c("start").says("then {}."),
        part("status", Fact::Command(&nv.status)).in_c("status_opcode").says("{} counts"),
        part("counters", Fact::Names(&nv.counters)),
        part("busy", text(&nv.busy)),
        part("write_limit", Fact::Count(nv.write_limit.into())).in_c("write_limit").says("up to {} writes a cell."),
        part("wait_us", Fact::Time(nv.wait)).in_c("wait_us").says("A burn takes {}."),
        part("unverified", text(&nv.unverified)).says("Unverified: {}"),
    ]
}

#[rustfmt::skip]
fn command_set(set: &CommandSet) -> Vec<Part<'_>> {
    vec![
        part("name", Fact::Text(&set.name)),
        part("opcodes", Fact::Opcodes(&set.opcodes)).in_c("opcodes").says("After a reset, the chip ignores {}"),
        part("unlock", Fact::Sequence(&set.unlock)).in_c("unlock").says("until {}."),
        part("lock", Fact::Sequence(&set.lock)).in_c("lock").says("{} locks them again."),
    ]
}

fn text(text: &Option<String>) -> Fact<'_> {
    text.as_deref().map_or(Fact::Absent, Fact::Text)
}

/// The sources of the scan by their keys.
pub(crate) fn scans(display: &Display) -> [(&'static str, &[Change]); 3] {
    [
        ("internal_scan", &display.internal_scan),
        ("rgb_interface", &display.rgb_interface),
        ("vsync_interface", &display.vsync_interface),
    ]
}

/// The fields that `change` sets.
pub(crate) fn fields<'a>(
    chip: &'a Chip,
    change: &'a Change,
) -> impl Iterator<Item = (&'a Field, FieldValue)> {
    let layout = chip.command(&change.command).and_then(|it| it.layout());
    (change.fields.iter()).filter_map(move |(name, value)| Some((layout?.field(name)?, *value)))
}

/// A sequence as an init table holds it: opcode, count and parameters.
pub(crate) fn records(sequence: &[Sent]) -> Vec<u8> {
    let each = |it: &Sent| record(it.opcode, &it.parameters);
    sequence.iter().flat_map(each).collect()
}

/// One command of such a sequence.
pub(crate) fn record(opcode: u8, parameters: &[u8]) -> Vec<u8> {
    [&[opcode, parameters.len() as u8], parameters].concat()
}
