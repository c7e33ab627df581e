//! The display controller itself, with no I/O: bytes and times go in; state and findings come out.

mod checks;
mod commands;
mod glass;
mod memory;
mod names;
mod nv;
mod pixels;
mod power;
mod reach;
mod registers;
mod reply;
mod scan;
mod screen;
mod state;
mod unpack;
mod waits;
mod window;

use std::{fmt, sync::Arc, time::Duration};

use ili9341_spec::model::{
    Chip, Command, ConstantValue, Control, Link, Panel, Payload, Reach, Sensor, Step,
};

use self::{
    memory::{Color, Memory},
    names::{Fields, Handle, Role},
    registers::{Registers, ResetKind},
    state::{NvMemory, Open, Pins, Reply, Scan, Update, Waits, Wiring},
    unpack::Unpacker,
};
pub use self::{
    registers::Register,
    state::{Interface, LoggedCommand, Modes, NvWrite},
};
use crate::finding::{Finding, Findings, Place, Text};

/// The frame memory of a chip whose size nobody gave.
const DEFAULT_SIZE: (u16, u16) = (240, 320);

/// A display controller that is fed commands directly.
///
/// It interprets a chip spec, so it works for any chip that uses the command names of `mipi-dcs`
/// or declares its own `controls`.
/// Unless its log is on, its memory use does not grow with the traffic.
///
/// ```
/// use ili9341_sim::Controller;
///
/// let mut chip = Controller::new(ili9341_spec::built_in_chip("ili9341").unwrap());
/// chip.command(0xB1);
/// chip.data(&[0x00, 0x08]);
/// assert_eq!(chip.findings()[0].rule, "prohibited-value");
/// ```
#[derive(Clone)]
pub struct Controller {
    chip: Arc<Chip>,
    /// The index of each opcode's command, and its role.
    by_opcode: Vec<Option<(usize, Role)>>,
    fields: Arc<Fields>,
    size_known: bool,
    short_window_writes: bool,
    wiring: Wiring,
    sensors: Vec<Sensor>,
    link: Option<Link>,
    time: Option<Duration>,

    registers: Registers,
    modes: Modes,
    /// Whether `modes.awake` and `modes.display_on` are facts rather than assumptions.
    sleep_known: bool,
    display_known: bool,
    pins: Pins,
    reach: Reach,
    memory: Memory,
    /// On a chip with cursor registers, whether one was written since the last pixel command.
    cursor_was_set: bool,
    unpacker: Unpacker,
    /// Room for one batch of pixels, kept to save allocating it.
    unpacked: Vec<Color>,
    scan: Scan,
    update: Option<Update>,
    nv: NvMemory,
    reply: Reply,

    open: Option<Open>,
    parameters: Vec<u8>,
    command_count: u64,
    pixel_bytes: u64,
    log: Option<Vec<LoggedCommand>>,
    waits: Waits,
    /// Commands that can only be checked once pixels are written or read.
    deferred: Vec<(usize, Place)>,
    findings: Findings,
}

impl Controller {
    /// The most columns and pages that are simulated; a larger frame memory is cut to this.
    pub const MAX_SIDE: u16 = crate::MAX_SIDE;

    /// A chip just powered on, behind plainly wired glass.
    ///
    /// A chip with no `display` section gets 240 x 320 pixels, and no rule that depends on the
    /// size is checked.
    pub fn new(chip: Arc<Chip>) -> Self {
        let display = chip.display.as_ref();
        let size = display.map(|display| (display.width, display.height));
        let mut controller = Self::with_size(chip, size.unwrap_or(DEFAULT_SIZE));
        controller.size_known = size.is_some();
        controller
    }

    /// Like [`new`](Self::new), with a frame memory of `size` columns and pages.
    pub fn with_size(chip: Arc<Chip>, size: (u16, u16)) -> Self {
        let fields = Arc::new(Fields::new(&chip));
        Self::with_fields(chip, fields, size)
    }

    fn with_fields(chip: Arc<Chip>, fields: Arc<Fields>, size: (u16, u16)) -> Self {
        let side = |length: u16| length.clamp(1, Self::MAX_SIDE);
        let size = (side(size.0), side(size.1));
        let mut by_opcode = vec![None; 256];
        for (index, command) in chip.commands.iter().enumerate() {
            by_opcode[usize::from(command.opcode)] = Some((index, Role::of(&chip, command)));
        }
        let mut controller = Self {
            by_opcode,
            fields,
            size_known: true,
            short_window_writes: true,
            wiring: Wiring::plain(size),
            sensors: Vec::new(),
            link: None,
            time: None,
            registers: Registers::new(&chip),
            modes: Modes::default(),
            sleep_known: true,
            display_known: true,
            pins: Pins::default(),
            reach: Reach::new(&chip),
            memory: Memory::new(size),
            cursor_was_set: false,
            unpacker: Unpacker::new(),
            unpacked: Vec::new(),
            scan: Scan::default(),
            update: None,
            nv: NvMemory::default(),
            reply: Reply::default(),
            open: None,
            parameters: Vec::new(),
            command_count: 0,
            pixel_bytes: 0,
            log: None,
            waits: Waits::default(),
            deferred: Vec::new(),
            findings: Findings::new(),
            chip,
        };
        controller.reset(ResetKind::PowerOn);
        controller.wiring.neutral = controller.drive();
        controller
    }

    /// A panel's chip just powered on, behind that panel's glass.
    pub fn for_panel(panel: &Panel) -> Self {
        let mut controller = Self::new(Arc::clone(&panel.chip));
        // The spec describes the glass as it behaves once the init sequence has run.
        let fields = Arc::clone(&controller.fields);
        let mut initialised = Self::with_fields(Arc::clone(&panel.chip), fields, (1, 1));
        for step in &panel.init {
            if let Step::Send { opcode, parameters } = step {
                initialised.command(*opcode);
                initialised.data(parameters);
            }
        }
        controller.wiring = initialised.wiring_of(panel);
        controller.sensors.clone_from(&panel.touch);
        controller.short_window_writes = panel.short_window_writes;
        controller
    }

    /// Its spec.
    pub fn chip(&self) -> &Arc<Chip> {
        &self.chip
    }

    /// Names the bus that the chip is on. With `None`, every pixel format that it has is accepted.
    pub fn set_link(&mut self, link: Option<Link>) {
        self.link = link;
    }

    /// Sets the time of what is fed in next. With `None`, waits are not checked.
    pub fn set_time(&mut self, time: Option<Duration>) {
        self.time = time;
    }

    /// Starts or stops recording commands for [`take_commands`](Self::take_commands).
    pub fn set_log(&mut self, on: bool) {
        self.log = on.then(|| self.log.take().unwrap_or_default());
    }

    /// The commands recorded since the last call.
    ///
    /// The last may still be receiving data, which is then not recorded.
    pub fn take_commands(&mut self) -> Vec<LoggedCommand> {
        self.log.as_mut().map(std::mem::take).unwrap_or_default()
    }

    /// Ends the traffic, and reports what is only wrong if nothing follows.
    pub fn finish(&mut self) {
        self.end_command();
        self.check_deferred();
        self.check_left_dark();
    }

    /// The rules broken so far, in the order in which that became clear.
    pub fn findings(&self) -> &[Finding] {
        self.findings.list()
    }

    /// The stored parameters or the present reply of the command with this name.
    ///
    /// `None` if there is no such command or it has no fixed number of bytes.
    pub fn register(&self, name: &str) -> Option<Register> {
        self.register_at(names::index_of(&self.chip, name)?)
    }

    /// The stored parameters of every command that takes some, by rising opcode.
    pub fn registers(&self) -> impl Iterator<Item = Register> + '_ {
        (0..self.chip.commands.len())
            .filter(|&index| matches!(self.chip.commands[index].payload, Payload::Write(_)))
            .filter_map(|index| self.register_at(index))
    }

    fn register_at(&self, index: usize) -> Option<Register> {
        let slot = match &self.chip.commands[index].payload {
            Payload::Write(_) => self.registers.0[index].clone(),
            Payload::Read(layout) => self.compose_reply(index, layout),
            _ => return None,
        };
        Some(Register {
            chip: Arc::clone(&self.chip),
            index,
            slot,
        })
    }

    /// Which modes are on.
    pub fn modes(&self) -> Modes {
        self.modes
    }

    /// The chip's brightness, or the level on its backlight PWM output, from 0 to 255. It is 0 until
    /// the control register enables it.
    pub fn brightness(&self) -> u8 {
        let handle = |control, command, field| {
            Handle::declared(&self.chip, control).or(Handle::new(&self.chip, command, field))
        };
        let switches = [
            handle(Control::BrightnessOn, "brightness_control", "enabled"),
            handle(Control::BacklightOn, "brightness_control", "backlight"),
        ];
        let level = handle(Control::Brightness, "brightness", "level");
        match level.field() {
            Some(field)
                if switches
                    .iter()
                    .all(|switch| self.registers.get(switch) != Some(0)) =>
            {
                let most = (1_u64 << field.width.min(32)) - 1;
                ((u64::from(self.registers.number(&level)) * 255 + most / 2) / most) as u8
            }
            _ => 0,
        }
    }

    pub(crate) fn command_count(&self) -> u64 {
        self.command_count
    }

    pub(crate) fn pixel_bytes(&self) -> u64 {
        self.pixel_bytes
    }

    /// Reports a QSPI frame that the chip does not take.
    pub(crate) fn refuse_frame(&mut self, head: [u8; 4], is_quad: bool) {
        let lines = if is_quad { "four lines" } else { "one line" };
        self.findings.error("qspi-frame", self.here(), || Text {
            message: format!("a frame starts with {head:02X?}, and has its data on {lines}"),
            source: None,
            fix: "Send 02 00 OPCODE 00 before data on one line, and 32 00 OPCODE 00 before data on four.".into(),
        });
    }

    /// The place of a finding that has a time but no command.
    fn here(&self) -> Place {
        Place {
            time: self.time,
            ..Place::default()
        }
    }

    fn count_constant(&self, name: &str) -> Option<u32> {
        match self.chip.constant(name)? {
            ConstantValue::U8(value) => Some(value.into()),
            ConstantValue::U16(value) => Some(value.into()),
            ConstantValue::U32(value) => Some(value),
            _ => None,
        }
    }

    fn time_constant(&self, name: &str) -> Option<Duration> {
        match self.chip.constant(name)? {
            ConstantValue::Duration(duration) => Some(duration),
            _ => None,
        }
    }
}

impl fmt::Debug for Controller {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Controller")
            .field("chip", &self.chip.name)
            .field("time", &self.time)
            .field("modes", &self.modes)
            .finish_non_exhaustive()
    }
}

/// A command as findings name it.
fn label(command: &Command) -> String {
    format!("{} ({:02X}h)", command.name, command.opcode)
}

/// The text of a finding that starts with a command's name and points to its section.
fn about(command: &Command, predicate: impl fmt::Display, fix: impl Into<String>) -> Text {
    Text {
        message: format!("{} {predicate}", label(command)),
        source: command.docs.source.clone(),
        fix: fix.into(),
    }
}
