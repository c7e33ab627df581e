//! Finds a command by name where the header that defines the name is not at hand.

use ili9341_spec::model::{Chip, Command};

use super::memo::Memo;
use super::words::{Words, is_one_of};

/// What may stand before a mnemonic, besides a chip's name.
const PREFIXES: &str = "lcd tft cmd command instruction reg register mipi dcs lv disp display op ili \
    st xx x gc hx a v s c r";
/// Opcodes below this one are the same on all chips (MIPI DCS).
pub(crate) const FIRST_VENDOR_OPCODE: u8 = 0xB0;

/// How public drivers and the MIPI DCS standard spell commands, and their names in the specs.
const SPELLINGS: &str = "swrst=soft_reset softwarereset=soft_reset entersleepmode=sleep_in
    exitsleepmode=sleep_out enterpartialmode=partial_mode_on enternormalmode=normal_mode_on
    invoff=inversion_off exitinvertmode=inversion_off invon=inversion_on
    enterinvertmode=inversion_on gammaset=gamma_curve setgammacurve=gamma_curve
    setdisplayoff=display_off setdisplayon=display_on setcolumnaddress=column_address
    columnaddressset=column_address raset=page_address setpageaddress=page_address
    pageaddressset=page_address writememorystart=memory_write ptlar=partial_area
    setpartialrows=partial_area setscrollarea=scroll_area settearoff=tearing_off
    settearon=tearing_on setaddressmode=address_mode memoryaccesscontrol=address_mode
    vscsad=scroll_start setscrollstart=scroll_start exitidlemode=idle_off enteridlemode=idle_on
    pixfmt=pixel_format setpixelformat=pixel_format pixelformatset=pixel_format
    settearscanline=tear_scanline setdisplaybrightness=brightness
    writecontroldisplay=brightness_control frmctr1=frame_rate_normal invctr=inversion_control
    dfunctr=display_function displayfunctioncontrol=display_function pwctr1=power_control_1
    pwctr2=power_control_2 vmctr1=vcom_control_1 gmctrp1=positive_gamma gmctrn1=negative_gamma
    ctr=ctrl ctr=ctl";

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
        let mut spellings = SPELLINGS
            .split_whitespace()
            .filter_map(|it| it.split_once('='));
        let spelled = spellings.find(|(spelling, _)| plain(spelling) == wanted);
        let by_mnemonic =
            |it: &&Command| it.mnemonic.as_ref().is_some_and(|it| plain(it) == wanted);
        // `BRIGHTNESS` or `PIXEL_FORMAT` alone is more likely a setting than its command.
        let is_marked = words.has("cmd command instruction reg op");
        let by_name =
            |it: &&Command| (is_marked || it.layout().is_none()) && plain(&it.name) == wanted;
        (chip.commands.iter().find(by_mnemonic))
            .or_else(|| chip.command(spelled?.1))
            .or_else(|| chip.commands.iter().find(by_name))
    })?;
    let is_for_another_chip = words.names_chip(&chip.name) == Some(false);
    (command.opcode < FIRST_VENDOR_OPCODE || !is_for_another_chip).then_some(command)
}

/// Datasheets and drivers shorten "control" in three ways.
fn plain(name: &str) -> String {
    let name = name.to_ascii_lowercase().replace('_', "");
    name.replace("ctrl", "ctr").replace("ctl", "ctr")
}
