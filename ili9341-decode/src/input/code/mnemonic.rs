//! Finds a command by name where the header that defines the name is not at hand.

use ili9341_spec::model::{Chip, Command};

use super::{
    memo::Memo,
    words::{Words, is_one_of},
};

/// What may stand before a mnemonic, besides a chip's name.
const PREFIXES: &str = "lcd tft cmd command instruction reg register mipi dcs lv disp display op ili \
    st xx x gc hx a v s c r";
/// Opcodes below this one are the same on all chips (MIPI DCS).
pub(crate) const FIRST_VENDOR_OPCODE: u8 = 0xB0;

/// How public drivers and the MIPI DCS standard spell commands, after each one's name in the specs.
const SPELLINGS: [(&str, &str); 33] = [
    ("soft_reset", "swrst softwarereset"),
    ("sleep_in", "entersleepmode"),
    ("sleep_out", "exitsleepmode"),
    ("partial_mode_on", "enterpartialmode"),
    ("normal_mode_on", "enternormalmode"),
    ("inversion_off", "invoff exitinvertmode"),
    ("inversion_on", "invon enterinvertmode"),
    ("gamma_curve", "gammaset setgammacurve"),
    ("display_off", "setdisplayoff"),
    ("display_on", "setdisplayon"),
    ("column_address", "setcolumnaddress columnaddressset"),
    ("page_address", "raset setpageaddress pageaddressset"),
    ("memory_write", "writememorystart"),
    ("partial_area", "ptlar setpartialrows"),
    ("scroll_area", "setscrollarea"),
    ("tearing_off", "settearoff"),
    ("tearing_on", "settearon"),
    ("address_mode", "setaddressmode memoryaccesscontrol"),
    ("scroll_start", "vscsad setscrollstart"),
    ("idle_off", "exitidlemode"),
    ("idle_on", "enteridlemode"),
    ("pixel_format", "pixfmt setpixelformat pixelformatset"),
    ("tear_scanline", "settearscanline"),
    ("brightness", "setdisplaybrightness"),
    ("brightness_control", "writecontroldisplay"),
    ("frame_rate_normal", "frmctr1"),
    ("inversion_control", "invctr"),
    ("display_function", "dfunctr displayfunctioncontrol"),
    ("power_control_1", "pwctr1"),
    ("power_control_2", "pwctr2"),
    ("vcom_control_1", "vmctr1"),
    ("positive_gamma", "gmctrp1"),
    ("negative_gamma", "gmctrn1"),
];

/// The opcode of `chip` that a name such as `MADCTL` or `ILI9341_PWCTR1` stands for.
pub(crate) fn opcode(chip: &Chip, name: &str) -> Option<u8> {
    thread_local!(static OPCODES: Memo<Option<u8>> = Memo::new());
    OPCODES.with(|all| all.get(name, || find(chip, name).map(|it| it.opcode)))
}

fn find<'c>(chip: &'c Chip, name: &str) -> Option<&'c Command> {
    let words = Words::of(name);
    let is_prefix = |word: &&String| is_one_of(word, PREFIXES) || word.parse::<u32>().is_ok();
    let prefix = words.0.iter().take_while(is_prefix).count();
    // A lower-case name is a variable.
    if !name.contains(|c: char| c.is_ascii_uppercase()) {
        return None;
    }
    let command = (0..=prefix).find_map(|skipped| {
        let wanted = plain(&words.0[skipped..].concat());
        let spelled = SPELLINGS
            .iter()
            .find(|(_, all)| all.split(' ').any(|it| plain(it) == wanted));
        let by_mnemonic =
            |it: &&Command| it.mnemonic.as_ref().is_some_and(|it| plain(it) == wanted);
        // `BRIGHTNESS` or `PIXEL_FORMAT` alone is more likely a setting than its command.
        let is_marked = words.has("cmd command instruction reg op");
        let by_name =
            |it: &&Command| (is_marked || it.layout().is_none()) && plain(&it.name) == wanted;
        (chip.commands.iter().find(by_mnemonic))
            .or_else(|| chip.command(spelled?.0))
            .or_else(|| chip.commands.iter().find(by_name))
    })?;
    let is_for_another_chip = words.names_chip(&chip.name) == Some(false);
    (command.opcode < FIRST_VENDOR_OPCODE || !is_for_another_chip).then_some(command)
}

/// Datasheets and drivers shorten "control" in three ways.
fn plain(name: &str) -> String {
    (name
        .to_ascii_lowercase()
        .replace('_', "")
        .replace("ctrl", "ctr"))
    .replace("ctl", "ctr")
}
