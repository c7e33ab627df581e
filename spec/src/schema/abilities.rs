//! The keys that say what a display controller can do.

use schemars::JsonSchema;

use super::values::{Duration, Either, Map, Number, OneOrMany, Range, StepFields, Text};

/// A command by name, or a map of one command to its fields.
type Step = Either<Text, Map<StepFields>>;

#[derive(JsonSchema)]
pub(super) struct Abilities {
    /// Time from any register write to a command, by its name.
    after_write: Map<Either<Duration, Wait>>,
    /// Whether frame memory is random after every reset.
    reset_scrambles_memory: Option<bool>,
    /// Whether `scroll_start` works in partial mode.
    scrolls_in_partial_mode: Option<bool>,
    /// Whether the line of `scroll_start` must lie outside the fixed areas.
    scroll_start_in_band: Option<bool>,
    /// Whether a serial bus in 16-bit mode reads back two bytes a pixel rather than three.
    serial_reads_rgb565: Option<bool>,
    /// Whether frame memory can be read only while the pixel format is 18 bits.
    reads_need_rgb666: Option<bool>,
    /// Whether each memory write needs both axes of its window to be sent first.
    whole_windows: Option<bool>,
    /// The reply that tells it from other chips.
    identity: Option<Identity>,
    /// The fields that set the refresh rate.
    frame_rate: Option<FrameRate>,
    /// How it enters and leaves deep standby.
    deep_standby: Option<DeepStandby>,
    /// The steps that give the scan back to its own clock.
    internal_scan: OneOrMany<Step>,
    /// The steps that start the RGB interface.
    rgb_interface: OneOrMany<Step>,
    /// The steps that start the VSYNC interface.
    vsync_interface: OneOrMany<Step>,
    /// How its non-volatile memory is burnt. It merges key by key over the parent's.
    nv_memory: Option<NvMemory>,
    /// Groups of commands that it ignores until they are unlocked, by name.
    command_sets: Map<Option<CommandSet>>,
    /// The step that selects the spec's commands. With other parameters it opens a vendor page.
    standard_page: Option<Step>,
}

#[derive(JsonSchema)]
#[schemars(deny_unknown_fields)]
pub(super) struct Wait {
    /// A time that is only worth a warning if it is not kept.
    advised: Duration,
}

#[derive(JsonSchema)]
#[schemars(deny_unknown_fields)]
struct Identity {
    /// The read command, whose reset value is the reply.
    command: Text,
    /// The fields that are compared. Default: the whole reply.
    fields: OneOrMany<Text>,
    /// Replies to `read_display_id` that modules with this chip are known to give.
    module_ids: Option<Vec<[Number; 3]>>,
}

#[derive(JsonSchema)]
#[schemars(deny_unknown_fields)]
struct FrameRate {
    /// The command that sets the rate of normal mode.
    command: Text,
    /// Its field with a quantity in `Hz`.
    rate: Text,
    /// Its field whose quantity divides that rate.
    divider: Option<Text>,
}

#[derive(JsonSchema)]
#[schemars(deny_unknown_fields)]
struct DeepStandby {
    /// The step that enters it.
    enter: Step,
    /// Low pulses on chip select that end it: a number or a constant's name.
    wake_pulses: Text,
    /// The time between the second pulse and the third: a duration or a constant's name.
    wake_wait: Text,
}

#[derive(JsonSchema)]
#[schemars(deny_unknown_fields)]
struct NvMemory {
    /// The command with the fields `target` and `data`.
    write: Option<Text>,
    /// The command that follows it and starts the burn.
    start: Option<Text>,
    /// The value of that command's field: a number or a constant's name.
    key: Option<Text>,
    /// The command that reads the counters.
    status: Option<Text>,
    /// For each value of `target`, the field of `status` that gains a bit with each write.
    counters: Map<Text>,
    /// The field of `status` that is set during a burn.
    busy: Option<Text>,
    /// How often a cell can be written: a number or a constant's name.
    write_limit: Option<Text>,
    /// The time to allow for a burn: a duration or a constant's name.
    wait: Option<Text>,
    /// What no datasheet confirms. The driver does not burn such a chip.
    unverified: Option<Text>,
}

#[derive(JsonSchema)]
#[schemars(deny_unknown_fields)]
struct CommandSet {
    /// Its commands by name, or ranges of opcodes.
    commands: OneOrMany<Either<Range, Text>>,
    /// The steps that unlock it.
    unlock: OneOrMany<Step>,
    /// The steps that lock it again, as any reset does.
    lock: OneOrMany<Step>,
}

#[derive(JsonSchema)]
#[schemars(deny_unknown_fields)]
pub(super) struct Released {
    /// Overridden commands that keep the parent's Rust type.
    parent_types: OneOrMany<Text>,
    /// Irreversible commands whose types still implement `Reversible`.
    reversible_types: OneOrMany<Text>,
    /// By command, inherited one-bit fields that are gone. Their getters stay, and give `false`.
    removed_flags: Map<OneOrMany<Text>>,
}
