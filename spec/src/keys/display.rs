//! The keys of a chip's `display`.

use super::{Form, Form::*, Key, Keys, WAITS, words};

const STEPS: Form = OneOrMany(&Step);
const COUNT: Form = Either(&[Number, Name]);
const TIME: Form = Either(&[Duration, Name]);

pub(crate) const DISPLAY: Keys = Keys::new("Display", "`display`", &[
    Key::optional("size", Tuple(2, &Number), "Columns and pages of frame memory."),
    Key::optional("formats", MapOf(&words::LINKS, &OneOrMany(&Choice(&words::PIXEL_FORMATS))),
        "Pixel formats by link. `rgb444` is only simulated."),
    Key::optional("reset_pulse", Duration, "How long the reset pin must stay low."),
    Key::optional("after_reset", WAITS, "Time from the reset pin's rise to a command, by its name or `any`."),
    Key::optional("read_index", Table(&READ_INDEX), "How indexed serial reads choose their byte."),
    Key::optional("controls", Table(&CONTROLS), "Where the chip differs from `mipi-dcs` in what every driver must set."),
    Key::optional("oled", Flag, "Whether its pixels give light. The simulator then shows undriven glass as black."),
]).and(&[&QUIRKS, &ABILITIES]);

const SWITCH: Form = Either(&[Text, Table(&CONTROL)]);

pub(crate) const CONTROLS: Keys = Keys::new("Controls", "`controls`", &[
    Key::optional("column_start", Text, "The window's first column."),
    Key::optional("column_end", Text, "Its last column."),
    Key::optional("page_start", Text, "Its first page."),
    Key::optional("page_end", Text, "Its last page."),
    Key::optional("column_cursor", Text,
        "The column of the next pixel, if the pixel command does not go to the window's start."),
    Key::optional("page_cursor", Text, "The page of that pixel."),
    Key::optional("pixels", Name, "The command that pixels follow."),
    Key::optional("mirror_x", SWITCH, "Columns count from the right."),
    Key::optional("mirror_y", SWITCH, "Pages count from the bottom."),
    Key::optional("exchange", SWITCH, "Columns and pages change places, also in the window."),
    Key::optional("write_vertically", SWITCH,
        "Pixels fill the window column by column. The driver then exchanges x and y itself."),
    Key::optional("columns_rise", SWITCH, "The column counter counts up. The driver always sets it."),
    Key::optional("pages_rise", SWITCH, "The same for the page counter."),
    Key::optional("refresh_bottom_up", SWITCH, "The glass is redrawn from its last line to its first."),
    Key::optional("bgr", SWITCH, "Red and blue change places."),
    Key::optional("depth", Text, "The pixel format. Its enum has `bits3`, `bits16` or `bits18` for each of `formats`."),
    Key::optional("rgb_depth", Text, "The same for the RGB interface."),
    Key::optional("awake", SWITCH, "The chip is out of sleep."),
    Key::optional("display_on", SWITCH, "The glass shows frame memory."),
    Key::optional("inverted", SWITCH, "Colours are inverted."),
    Key::optional("brightness", Text, "The brightness. The driver scales 0 to 255 to the field's width."),
    Key::optional("brightness_on", SWITCH, "What the driver sets before the brightness."),
    Key::optional("backlight_on", SWITCH, "The same for a backlight circuit."),
]);

pub(crate) const CONTROL: Keys = Keys::new("Control", "a control", &[
    Key::optional("field", Text,
        "`COMMAND.FIELD`. Without it, `on` and `off` name commands, which only `awake`, `display_on` and \
         `inverted` allow."),
    Key::required("on", Text, "The field's value for on, or the command that switches on."),
    Key::required("off", Text, "The same for off."),
    Key::optional("wait", TIME, "For a field under `awake`, the pause after a change."),
]);

const QUIRKS: Keys = Keys::new("Quirks", "quirks", &[
    Key::optional("after_write", WAITS, "Time from any register write to a command, by its name."),
    Key::optional("whole_windows", Flag, "Whether each memory write needs both axes of its window to be sent first."),
    Key::optional("even_windows", Flag, "Whether a window's start and size must be even, on both axes."),
    Key::optional("reset_scrambles_memory", Flag, "Whether frame memory is random after every reset."),
    Key::optional("scrolls_in_partial_mode", Flag, "Whether `scroll_start` works in partial mode."),
    Key::optional("scroll_start_in_band", Flag, "Whether the line of `scroll_start` must lie outside the fixed areas."),
    Key::optional("parallel_reads_rgb565", Flag,
        "Whether a parallel bus in 16-bit mode reads back two bytes a pixel rather than three."),
    Key::optional("serial_reads_rgb565", Flag,
        "Whether a serial bus in 16-bit mode reads back two bytes a pixel rather than three."),
    Key::optional("reads_need_rgb666", Flag, "Whether frame memory can be read only while the pixel format is 18 bits."),
]);

const ABILITIES: Keys = Keys::new("Abilities", "abilities", &[
    Key::optional("identity", Table(&IDENTITY), "The reply that tells the chip from others."),
    Key::optional("frame_rate", Table(&FRAME_RATE), "The fields that set the refresh rate."),
    Key::optional("deep_standby", Table(&DEEP_STANDBY), "How the chip enters and leaves deep standby."),
    Key::optional("internal_scan", STEPS, "The steps that give the refresh back to the chip's own clock."),
    Key::optional("rgb_interface", STEPS, "The steps that start the RGB interface."),
    Key::optional("vsync_interface", STEPS, "The steps that start the VSYNC interface."),
    Key::optional("nv_memory", Changes(&NV_MEMORY),
        "How to burn cells that count their writes. For other kinds of memory, only mark the \
         commands `irreversible`."),
    Key::optional("command_sets", Map(&Table(&COMMAND_SET)),
        "Named sets of commands that the chip ignores until they are unlocked. The driver unlocks \
         a set before using it, and a panel that does not gets a warning."),
    Key::optional("standard_page", Step,
        "On a chip with vendor pages, the step that selects the page with the spec's commands. The \
         same command with other parameters selects a vendor page, to which `raw` steps and \
         traffic belong until this step."),
]);

pub(crate) const READ_INDEX: Keys = Keys::new("ReadIndex", "`read_index`", &[
    Key::required("command", Name, "The index command."),
    Key::required("base", Number, "Its parameter for the dummy slot."),
]);

pub(crate) const IDENTITY: Keys = Keys::new("Identity", "`identity`", &[
    Key::required("command", Name, "The read command, whose `reset` is the reply."),
    Key::optional("fields", OneOrMany(&Name), "The fields that the driver compares. Default: the whole reply."),
    Key::optional("module_ids", List(&Tuple(3, &Number)),
        "If the read needs an index or an unlock, the non-blank replies to 04h that modules with \
         this chip give."),
]);

pub(crate) const FRAME_RATE: Keys = Keys::new("FrameRate", "`frame_rate`", &[
    Key::required("command", Name,
        "The command that sets the rate of normal mode. Its other fields are sent as after reset."),
    Key::required("rate", Name, "Its field with a quantity in `Hz`."),
    Key::optional("divider", Name, "Its field whose quantity divides that rate."),
]);

pub(crate) const DEEP_STANDBY: Keys = Keys::new("DeepStandby", "`deep_standby`", &[
    Key::required("enter", Step, "The step that enters it."),
    Key::required("wake_pulses", COUNT, "How many low pulses on chip select end it."),
    Key::required("wake_wait", TIME, "The time between the second pulse and the third."),
]);

pub(crate) const SCAN_VALUE: Keys = Keys::new("ScanValue", "a value that follows an option", &[
    Key::optional("from", Name, "The option whose value the field takes."),
    Key::optional("if", Name, "In place of `from`, the option that chooses between two values."),
    Key::optional("then", Text, "The value if that option is true."),
    Key::optional("else", Text, "The value if it is false."),
]);

pub(crate) const NV_MEMORY: Keys = Keys::new("NvMemory", "`nv_memory`", &[
    Key::required("write", Name, "The command with the fields `target` and `data`."),
    Key::required("start", Name, "The command that follows it and starts the burn."),
    Key::required("key", COUNT, "The value of that command's field."),
    Key::required("status", Name, "The command that reads the counters."),
    Key::required("counters", Map(&Name),
        "For each value of `target`, the field of `status` that gains a bit with each write."),
    Key::required("write_limit", COUNT, "How often a cell can be written."),
    Key::required("wait", TIME, "The time to allow for a burn."),
    Key::optional("busy", Name, "The field of `status` that is set during a burn."),
    Key::optional("unverified", Text,
        "What no datasheet confirms. The driver refuses to burn such a chip, and one without `identity`."),
]);

pub(crate) const COMMAND_SET: Keys = Keys::new("CommandSet", "a command set", &[
    Key::required("commands", OneOrMany(&Either(&[Name, Range])), "Its commands by name, or ranges of opcodes."),
    Key::required("unlock", STEPS, "The steps that unlock it."),
    Key::optional("lock", STEPS, "The steps that lock it again, as any reset does."),
]);
