//! The commands and fields that the simulator acts on, looked up by name once.

use ili9341_spec::model::{
    Chip, Command, Control, ControlField, Display, Field, FieldValue, Payload,
};

/// What a command does besides storing its parameters.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Role {
    Other,
    Nop,
    SoftReset,
    SleepIn,
    SleepOut,
    PartialOn,
    NormalOn,
    Inversion(bool),
    Display(bool),
    Idle(bool),
    AllPixels(bool),
    TearingOff,
    TearingOn,
    TearScanline,
    Window,
    ScrollStart,
    PixelFormat,
    WriteContinue,
    ReadContinue,
}

impl Role {
    /// What the chip's `controls` make of the command, or else its name.
    pub(super) fn of(chip: &Chip, command: &Command) -> Self {
        let name = command.name.as_str();
        let Some(Display { controls, .. }) = &chip.display else {
            return Self::named(name);
        };
        let sets = |control| {
            [true, false]
                .into_iter()
                .find(|&on| controls.command(control, on) == Some(name))
        };
        let holds = |control| {
            controls
                .field(control)
                .is_some_and(|bound| bound.command == name)
        };
        let mut bindings = controls.bindings.iter();
        if let Some(awake) = sets(Control::Awake) {
            if awake { Self::SleepOut } else { Self::SleepIn }
        } else if let Some(on) = sets(Control::DisplayOn) {
            Self::Display(on)
        } else if let Some(on) = sets(Control::Inverted) {
            Self::Inversion(on)
        } else if bindings.any(|&(control, _)| control.is_address() && holds(control)) {
            Self::Window
        } else if holds(Control::Depth) {
            Self::PixelFormat
        } else {
            Self::named(name)
        }
    }

    fn named(name: &str) -> Self {
        match name {
            "nop" => Self::Nop,
            "soft_reset" => Self::SoftReset,
            "sleep_in" => Self::SleepIn,
            "sleep_out" => Self::SleepOut,
            "partial_mode_on" => Self::PartialOn,
            "normal_mode_on" => Self::NormalOn,
            "inversion_off" => Self::Inversion(false),
            "inversion_on" => Self::Inversion(true),
            "display_off" => Self::Display(false),
            "display_on" => Self::Display(true),
            "idle_off" => Self::Idle(false),
            "idle_on" => Self::Idle(true),
            "all_pixels_off" => Self::AllPixels(false),
            "all_pixels_on" => Self::AllPixels(true),
            "tearing_off" => Self::TearingOff,
            "tearing_on" => Self::TearingOn,
            "tear_scanline" => Self::TearScanline,
            "column_address" | "page_address" => Self::Window,
            "scroll_start" => Self::ScrollStart,
            "pixel_format" => Self::PixelFormat,
            "memory_write_continue" => Self::WriteContinue,
            "memory_read_continue" => Self::ReadContinue,
            _ => Self::Other,
        }
    }
}

/// A field and the index of its command; empty if the chip lacks it.
#[derive(Clone, Debug, Default)]
pub(super) struct Handle(pub(super) Option<(usize, Field)>);

impl Handle {
    pub(super) fn new(chip: &Chip, command: &str, field: &str) -> Self {
        Self::find(chip, command, |candidate| {
            candidate.name == field || candidate.datasheet_name == field
        })
    }

    fn find(chip: &Chip, command: &str, wanted: impl Fn(&Field) -> bool) -> Self {
        Self(index_of(chip, command).and_then(|index| {
            let fields = &chip.commands[index].layout()?.fields;
            Some((index, fields.iter().find(|field| wanted(field))?.clone()))
        }))
    }

    /// The field that the chip's `controls` name.
    pub(super) fn declared(chip: &Chip, control: Control) -> Self {
        bound(chip, control).map_or(Self(None), |bound| {
            Self::new(chip, &bound.command, &bound.field.name)
        })
    }

    /// The field with this readable name, in whichever command sets it.
    pub(super) fn anywhere(chip: &Chip, name: &str) -> Self {
        let mut writes = chip.commands.iter().enumerate();
        Self(writes.find_map(|(index, command)| {
            let Payload::Write(layout) = &command.payload else {
                return None;
            };
            Some((
                index,
                layout.fields.iter().find(|it| it.name == name)?.clone(),
            ))
        }))
    }

    /// Whether the command at `index` has this field.
    pub(super) fn is_in(&self, index: usize) -> bool {
        self.0.as_ref().is_some_and(|(own, _)| *own == index)
    }

    /// The field's code after power-on, if that is known.
    pub(super) fn at_reset(&self, chip: &Chip) -> Option<i64> {
        let (index, field) = self.0.as_ref()?;
        field.get(&chip.commands[*index].resets.power_on.known()?)
    }

    pub(super) fn or(self, other: Self) -> Self {
        Self(self.0.or(other.0))
    }

    pub(super) fn field(&self) -> Option<&Field> {
        self.0.as_ref().map(|(_, field)| field)
    }
}

pub(super) fn index_of(chip: &Chip, command: &str) -> Option<usize> {
    chip.commands.iter().position(|found| found.name == command)
}

fn bound(chip: &Chip, control: Control) -> Option<&ControlField> {
    chip.display.as_ref()?.controls.field(control)
}

/// A field, and its code for on.
#[derive(Clone, Debug)]
pub(super) struct Flag {
    pub(super) handle: Handle,
    pub(super) on: i64,
}

impl Flag {
    fn declared(chip: &Chip, control: Control) -> Self {
        Self {
            handle: Handle::declared(chip, control),
            on: bound(chip, control).map_or(1, |bound| bound.on),
        }
    }

    /// The same, or for a chip without `controls` the field of MADCTL with the control's name.
    fn in_address_mode(chip: &Chip, control: Control) -> Self {
        let mut flag = Self::declared(chip, control);
        flag.handle = flag
            .handle
            .or(Handle::new(chip, "address_mode", control.name()));
        flag
    }
}

/// The fields of one axis of the window.
#[derive(Clone, Debug)]
pub(super) struct Axis {
    pub(super) start: Handle,
    pub(super) end: Handle,
    pub(super) cursor: Handle,
    pub(super) rises: Flag,
}

/// A MADCTL bit, and the bit of the interface control register that inverts it.
#[derive(Clone, Debug)]
pub(super) struct AddressBit {
    pub(super) bit: Flag,
    pub(super) inverter: Handle,
    /// Whether the inverter is set after reset, which is the state that datasheets draw.
    pub(super) set_at_reset: bool,
}

/// The fields that set the line period in one mode.
#[derive(Clone, Debug)]
pub(super) struct RateFields {
    pub(super) divider: Handle,
    pub(super) clocks: Handle,
}

/// Standard fields go by the chip's `controls` or their names in `mipi-dcs`. A vendor field goes by its readable name in any
/// command, or else by its place and short name in Ilitek's datasheets.
#[derive(Clone, Debug)]
pub(super) struct Fields {
    pub(super) columns: Axis,
    pub(super) pages: Axis,
    pub(super) vertical: Flag,
    pub(super) awake: Flag,
    pub(super) display_on: Flag,
    pub(super) inverted: Flag,
    pub(super) partial_rows: [Handle; 2],
    pub(super) top_fixed: Handle,
    pub(super) scrolling: Handle,
    pub(super) scroll_start: Handle,
    pub(super) mirror_x: AddressBit,
    pub(super) mirror_y: AddressBit,
    pub(super) exchange: AddressBit,
    pub(super) bgr: AddressBit,
    pub(super) bottom_up: Flag,
    pub(super) depth: Handle,
    pub(super) tear_horizontal: Handle,
    pub(super) tear_line: Handle,
    pub(super) gate_reversed: Handle,
    pub(super) flip_gate_order: Handle,
    pub(super) flip_inversion: Handle,
    pub(super) source_reversed: Handle,
    pub(super) normally_white: Handle,
    pub(super) driven_lines: Handle,
    pub(super) gates_on: [Handle; 2],
    /// The field that enters deep standby, and the code that does.
    pub(super) deep_standby: (Handle, i64),
    pub(super) rgb_narrow: Handle,
    pub(super) wrap: Handle,
    pub(super) expansion: Handle,
    /// Whether widening keeps black and full scale as they are.
    pub(super) expansion_keeps_ends: bool,
    pub(super) packing: Handle,
    pub(super) little_endian: Handle,
    pub(super) clock_source: Handle,
    pub(super) rgb_writes_memory: Handle,
    pub(super) rate: Handle,
    pub(super) normal: RateFields,
    pub(super) idle: RateFields,
    pub(super) partial: RateFields,
    pub(super) front_porch: Handle,
    pub(super) back_porch: Handle,
    pub(super) color_table: Option<usize>,
}

impl Fields {
    pub(super) fn new(chip: &Chip) -> Self {
        use Control::*;
        let field = |command, name| Handle::new(chip, command, name);
        let range = |command| [field(command, "start"), field(command, "end")];
        let vendor = |name, command, short| field(command, short).or(Handle::anywhere(chip, name));
        let declared = |control| Handle::declared(chip, control);
        let axis = |command, [start, end, cursor, rises]: [Control; 4]| Axis {
            start: declared(start).or(field(command, "start")),
            end: declared(end).or(field(command, "end")),
            cursor: declared(cursor),
            rises: Flag::declared(chip, rises),
        };
        let address_bit = |control, inverter, short| {
            let inverter = vendor(inverter, "interface_control", short);
            AddressBit {
                bit: Flag::in_address_mode(chip, control),
                set_at_reset: inverter.at_reset(chip) == Some(1),
                inverter,
            }
        };
        let display = chip.display.as_ref();
        let frame_rate = display.and_then(|it| it.frame_rate.as_ref());
        let declared_divider =
            frame_rate.and_then(|it| Some(Handle::new(chip, &it.command, it.divider.as_ref()?)));
        let deep_standby = display.and_then(|display| {
            let enter = &display.deep_standby.as_ref()?.enter;
            let (name, FieldValue::Code(code)) = enter.fields.first()? else {
                return None;
            };
            Some((Handle::new(chip, &enter.command, name), *code))
        });
        let rate = |command, divider, clocks| RateFields {
            divider: field(command, divider),
            clocks: field(command, clocks),
        };
        let in_hertz = |field: &Field| field.quantity.as_ref().is_some_and(|q| q.unit == "Hz");
        Self {
            columns: axis(
                "column_address",
                [ColumnStart, ColumnEnd, ColumnCursor, ColumnsRise],
            ),
            pages: axis("page_address", [PageStart, PageEnd, PageCursor, PagesRise]),
            vertical: Flag::declared(chip, WriteVertically),
            awake: Flag::declared(chip, Awake),
            display_on: Flag::declared(chip, DisplayOn),
            inverted: Flag::declared(chip, Inverted),
            partial_rows: range("partial_area"),
            top_fixed: field("scroll_area", "top_fixed"),
            scrolling: field("scroll_area", "scrolling"),
            scroll_start: field("scroll_start", "line"),
            mirror_x: address_bit(MirrorX, "flip_mirror_x", "MX_EOR"),
            mirror_y: address_bit(MirrorY, "flip_mirror_y", "MY_EOR"),
            exchange: address_bit(Exchange, "flip_exchange", "MV_EOR"),
            bgr: address_bit(Bgr, "flip_bgr", "BGR_EOR"),
            bottom_up: Flag::in_address_mode(chip, RefreshBottomUp),
            depth: declared(Depth).or(field("pixel_format", "mcu_interface")),
            tear_horizontal: field("tearing_on", "include_horizontal"),
            tear_line: field("tear_scanline", "line"),
            gate_reversed: Handle::anywhere(chip, "gate_reversed"),
            flip_gate_order: Handle::anywhere(chip, "flip_gate_order"),
            flip_inversion: Handle::anywhere(chip, "flip_inversion"),
            source_reversed: Handle::anywhere(chip, "source_reversed"),
            normally_white: vendor("normally_white", "display_function", "REV"),
            driven_lines: vendor("line_groups", "display_function", "NL"),
            gates_on: [
                vendor("gates_released", "entry_mode", "GON"),
                vendor("gates_scanning", "entry_mode", "DTE"),
            ],
            deep_standby: deep_standby.unwrap_or_else(|| (field("entry_mode", "deep_standby"), 1)),
            rgb_narrow: Handle::anywhere(chip, "rgb_narrow"),
            wrap: vendor("wrap_writes", "interface_control", "WEMODE"),
            expansion: field("interface_control", "EPF").or(vendor(
                "low_bit_fill",
                "entry_mode",
                "EPF",
            )),
            expansion_keeps_ends: field("interface_control", "EPF").0.is_some(),
            packing: vendor("transfer_method", "interface_control", "MDT"),
            little_endian: vendor("little_endian", "interface_control", "ENDIAN"),
            clock_source: field("interface_control", "DM").or(vendor(
                "scan_clock",
                "display_function",
                "DM",
            )),
            rgb_writes_memory: field("interface_control", "RM").or(vendor(
                "memory_from_rgb",
                "display_function",
                "RM",
            )),
            rate: match frame_rate {
                Some(it) => Handle::new(chip, &it.command, &it.rate),
                None => Handle::find(chip, "frame_rate_normal", in_hertz),
            },
            normal: RateFields {
                divider: declared_divider.unwrap_or_else(|| field("frame_rate_normal", "DIVA")),
                clocks: field("frame_rate_normal", "RTNA"),
            },
            idle: rate("frame_rate_idle", "DIVB", "RTNB"),
            partial: rate("frame_rate_partial", "DIVC", "RTNC"),
            front_porch: vendor("vertical_front", "porches", "VFP"),
            back_porch: vendor("vertical_back", "porches", "VBP"),
            color_table: index_of(chip, "color_table"),
        }
    }
}
