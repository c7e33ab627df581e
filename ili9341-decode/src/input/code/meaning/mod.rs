//! What a function, a pin or an argument is for, judged by its name.

mod lists;
mod signal;
mod unit;

use std::time::Duration;

use self::{
    lists::{BUS, DATA, LOGGERS, LOGGING, LOWER_LAYER, OTHER_DEVICE, PERIPHERAL, PURE, SET_UP},
    unit::pause_unit,
};
pub(super) use self::{
    lists::{COMMAND, COUNT, DISPLAY, PAUSE, VERB},
    signal::{Signal, is_pin},
    unit::{Unit, unit_in},
};
use super::{
    memo::Memo,
    program::Language,
    words::{Words, is_one_of},
};
use crate::input::options::Calls;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Meaning {
    /// Sends an opcode, and perhaps its parameters. `wide` parameters have 16 bits.
    Command {
        wide: bool,
    },
    Data {
        wide: bool,
    },
    /// Writes to the bus, where the D/C pin says what the bytes are.
    Raw {
        wide: bool,
    },
    /// Writes something; its arguments must show what.
    Write,
    Delay(Unit),
    /// Sets a pin, or sets it up.
    Pin,
    /// Resets the chip, perhaps by its pin.
    Reset,
    Drawing,
    /// Makes a driver or a bus.
    Create,
    /// Sends nothing, and may return an error.
    Silent,
    /// Sends nothing, and returns a value that only the running program knows.
    Query,
    OtherDevice,
    /// Ends the program.
    Fatal,
    Unknown,
}

impl Meaning {
    /// What the user's flags say.
    pub(super) fn given(name: &str, calls: &Calls) -> Option<Self> {
        let given = [
            (&calls.command, Self::Command { wide: false }),
            (&calls.data, Self::Data { wide: false }),
            (
                &calls.delay,
                Self::Delay(Unit::Named(Duration::from_millis(1))),
            ),
            (&calls.ignore, Self::Query),
        ];
        let is_named = |names: &[String]| names.iter().any(|it| it == name);
        given.iter().find(|it| is_named(it.0)).map(|it| it.1)
    }

    /// `receiver` is what stands before the dot, if anything.
    pub(super) fn of(name: &str, receiver: &str, language: Language) -> Self {
        thread_local!(static MEANINGS: Memo<Meaning> = Memo::new());
        MEANINGS.with(|all| {
            all.get(&format!("{receiver}.{name}"), || {
                Self::judge(name, receiver, language)
            })
        })
    }

    fn judge(name: &str, receiver: &str, language: Language) -> Self {
        let (own, all) = (Words::of(name), Words::of(&format!("{receiver}_{name}")));
        let receiver = Words::of(receiver);
        let wide = own.has("16 word halfword");
        let is_display = all.has(DISPLAY) || all.chip().is_some();
        let reads = own.has("read rd receive recv rx") && !own.has(VERB);
        let is_list = own.has("list table seq sequence commands cmds script batch");
        let bit_bangs = own.has(VERB)
            && (own.has(BUS) || own.has("cmd command"))
            && Signal::in_words(&all).is_none();
        let is_bare = |nouns| own.ends_with(nouns) && !own.has("set get is dc cd rs");
        match () {
            () if matches!(
                name,
                "abort" | "exit" | "pabort" | "panic" | "Error_Handler" | "unreachable"
            ) =>
            {
                Self::Fatal
            }
            () if name.starts_with("mp_raise_") => Self::Fatal,
            () if name.starts_with("mp_obj_") || is_one_of(name, PURE) => Self::Query,
            () if all.has(OTHER_DEVICE) && !is_display => Self::OtherDevice,
            () if receiver.has(LOGGERS) || *receiver.0 == ["gc"] => Self::Silent,
            () if pause_unit(&own, &receiver, language).is_some() => {
                pause_unit(&own, &receiver, language).map_or(Self::Unknown, Self::Delay)
            }
            () if name.ends_with("printf") && !is_display => Self::Silent,
            () if own.has(LOGGING) && !own.has(VERB) && !own.has(COMMAND) => Self::Silent,
            () if own.has("gpio gpiod pin digital") && own.has("read get") => Self::Query,
            () if receiver.only("np numpy math os random image ustruct struct")
                && !receiver.0.is_empty() =>
            {
                Self::Query
            }
            () if own.has("set+bit clear+bit clr+bit bit+set bit+clear sbi cbi")
                && own.0.len() <= 2 =>
            {
                Self::Pin
            }
            // Bit-banded pins of an STM32.
            () if name.len() == 5 && name.starts_with('P') && name.ends_with("out") => Self::Query,
            () if name.starts_with("port") && own.ends_with("register") => Self::Query,
            () if own.has("alloc malloc calloc kzalloc kmalloc kcalloc heap") => Self::Silent,
            () if !receiver.0.is_empty() && receiver.only("rd wr te") => Self::Pin,
            () if receiver.ends_with("driver interface iface di")
                && own.only("init configure begin") =>
            {
                Self::Silent
            }
            () if receiver.has("gfx") && own.has("set") && own.has("rotation text cursor font") => {
                Self::Silent
            }
            () if own.has("ddr set+direction") && own.only("ddr set direction write") => Self::Pin,
            () if all.has("gpio gpiod pin pins digital") && !bit_bangs => Self::Pin,
            () if reads || own.has("32") && own.ends_with("32") && own.has(VERB) => Self::Unknown,
            () if own.has(
                "start+write end+write begin+write transaction tft+write select unselect deselect",
            ) && !own.has(COMMAND)
                && !own.has(DATA)
                && (!own.has("tft+write") || own.has("begin start end")) =>
            {
                Self::Silent
            }
            () if name == "send_commands" => Self::Command { wide: false },
            () if own.has("tx+param tx+color dcs+write") && !is_list => {
                Self::Command { wide: false }
            }
            () if own.has("write+seq") && own.has("dcs") => Self::Command { wide: false },
            () if own.has(COMMAND) && own.has(VERB) && !is_list => Self::Command { wide },
            () if own.has(DATA) && own.has(VERB) && own.has(BUS) => Self::Raw { wide },
            () if own.has(DATA) && own.has(VERB) => Self::Data { wide },
            () if all.has(BUS)
                && own.has(VERB)
                && !own.has("flag busy wait order ready complete") =>
            {
                Self::Raw { wide }
            }
            () if Signal::in_words(&all).is_some_and(|it| it != Signal::Reset) => Self::Pin,
            () if all.has("rst res") || receiver.has("reset") => Self::Pin,
            () if own.has("reset") && own.has("low high set clr 0 1") => Self::Pin,
            () if all.has(PERIPHERAL)
                || own.has("pio") && !own.has(VERB) && !own.has("exec")
                || own.has("dma") && own.has(SET_UP) =>
            {
                Self::Silent
            }
            () if matches!(
                name,
                "SPI_Cmd"
                    | "SysTick_Config"
                    | "srand"
                    | "randomSeed"
                    | "HAL_Init"
                    | "__HAL_LINKDMA"
                    | "wiringPiSetup"
                    | "bcm2835_init"
                    | "yield"
                    | "free"
                    | "kfree"
                    | "perror"
                    | "fflush"
            ) || receiver.0.is_empty() && matches!(name, "open" | "close") =>
            {
                Self::Silent
            }
            () if !is_list
                && (is_bare("command cmd") || own.has("command+buf cmd+data command+data")) =>
            {
                Self::Command { wide }
            }
            () if is_bare("data") || own.has("data+8 data+16") => Self::Data { wide },
            () if (all.has(BUS) || own.has(LOWER_LAYER)) && own.has(SET_UP) => Self::Silent,
            () if own.has("reset") && !own.has("soft sw software") => Self::Reset,
            () if own.has(VERB) && own.has("byte bytes 8 16 word") => Self::Raw { wide },
            () if own.has("clear fill draw cls paint blit") => Self::Drawing,
            () if own.has(VERB) && !is_list => Self::Write,
            () if own.has("new create") => Self::Create,
            () if own.has(
                "get is has swap millis micros ticks time rand random isinstance hasattr \
                getattr cfg containerof container+of width height to",
            ) && !own.has("id status reg set") =>
            {
                Self::Query
            }
            () if own.has("wait")
                || matches!(
                    name,
                    "__NOP"
                        | "__nop"
                        | "_nop_"
                        | "nop"
                        | "__DSB"
                        | "__ISB"
                        | "__DMB"
                        | "__sync_synchronize"
                        | "tight_loop_contents"
                        | "sei"
                        | "cli"
                        | "noInterrupts"
                ) =>
            {
                Self::Silent
            }
            () => Self::Unknown,
        }
    }

    pub(super) fn sends(self) -> bool {
        matches!(
            self,
            Self::Command { .. } | Self::Data { .. } | Self::Raw { .. }
        )
    }
}

pub(super) fn is_logging(name: &str, receiver: &str) -> bool {
    Words::of(name).has(LOGGING) || name.ends_with("printf") || Words::of(receiver).has(LOGGERS)
}

/// Whether an argument of this name says where to send, rather than what.
pub(super) fn is_handle(name: &str) -> bool {
    let words = Words::of(name);
    let handles = "dev device spi hspi io par dbi dsi ctx context self this handle bus port fd host base \
        channel inst instance obj priv drv driver interface iface di cfg config";
    if !name.contains(|c: char| c.is_ascii_lowercase()) {
        return is_bus_number(name);
    }
    Words::of(name.trim_end_matches(|c: char| c.is_ascii_digit())).ends_with(handles)
        || words.has("spi") && !words.has("data buf buffer byte cmd command tx")
        || words.ends_with(DISPLAY)
        || words.only("g p d h ptr")
        || words.chip().is_some() && words.0.len() <= 4
}

/// Whether a number of this name says which bus is meant.
pub(super) fn is_bus_number(name: &str) -> bool {
    let (words, buses) = (Words::of(name), "spi hspi vspi port fd host channel handle");
    words.has(buses)
        && words.only(&format!(
            "{buses} {DISPLAY} ili st num id instance dev device"
        ))
}

/// Whether a function of this name may be the one that starts the display.
pub(super) fn is_init(name: &Words) -> bool {
    name.0
        .iter()
        .any(|it| it.starts_with("init") || it.ends_with("init") && it != "deinit")
        || name.has(
            "begin setup start startup main config \
         configure enable prepare probe new create open boot power+on power+up bring+up",
        )
}
