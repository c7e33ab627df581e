//! A chip made of random choices, as a spec and as a model that knows nothing of our loader.

use std::collections::HashMap;

use ili9341_sim::Image;
use proptest::{prelude::*, sample::subsequence};

/// The commands that may move, with their usual opcodes.
const COMMANDS: [(&str, u8); 10] = [
    ("column_address", 0x2A),
    ("page_address", 0x2B),
    ("memory_write", 0x2C),
    ("address_mode", 0x36),
    ("pixel_format", 0x3A),
    ("soft_reset", 0x01),
    ("sleep_out", 0x11),
    ("display_on", 0x29),
    ("inversion_off", 0x20),
    ("inversion_on", 0x21),
];
const MADCTL: [&str; 8] = ["MY", "MX", "MV", "ML", "BGR", "MH", "X", "X"];

#[derive(Clone, Debug)]
pub(super) struct Choices {
    opcodes: Vec<u8>,
    /// Each parameter of a window command: whether it belongs to the end, and its lowest bit.
    window: Vec<(bool, u8)>,
    /// From the highest bit down.
    madctl: Vec<&'static str>,
    memory: (u16, u16),
    mirror_x: bool,
    bgr: bool,
    inverted: bool,
}

pub(super) fn any_choices() -> impl Strategy<Value = Choices> {
    let usual = COMMANDS.map(|command| command.1).to_vec();
    let mixed = subsequence(
        [usual.clone(), (0x60..0x6A).collect()].concat(),
        COMMANDS.len(),
    );
    let opcodes = prop_oneof![1 => Just(usual), 3 => mixed.prop_shuffle()];
    let wide = vec![(false, 8), (false, 0), (true, 8), (true, 0)];
    let narrow = Just(vec![(false, 0), (true, 0)]).prop_shuffle();
    let window = prop_oneof![Just(wide.clone()), Just(wide).prop_shuffle(), narrow];
    let madctl = prop_oneof![
        1 => Just(MADCTL.to_vec()),
        2 => Just(MADCTL.to_vec()).prop_shuffle(),
        1 => Just(MADCTL.map(|bit| if bit == "MV" { "0" } else { bit }).to_vec()).prop_shuffle(),
    ];
    let memory = prop_oneof![Just((24, 40)), Just((20, 300))];
    (opcodes, window, madctl, memory, any::<[bool; 3]>()).prop_map(
        |(opcodes, window, madctl, memory, [mirror_x, bgr, inverted])| Choices {
            opcodes,
            window,
            madctl,
            memory,
            mirror_x,
            bgr,
            inverted,
        },
    )
}

impl Choices {
    pub(super) const GLASS: (u16, u16) = (7, 9);
    const OFFSET: (u16, u16) = (2, 11);

    pub(super) fn exchanges(&self) -> bool {
        self.madctl.contains(&"MV")
    }

    /// One byte cannot hold every address of a long memory.
    pub(super) fn can_be_driven(&self) -> bool {
        self.window.len() == 4 || self.memory.1 <= 256
    }

    pub(super) fn chip(&self) -> String {
        let rows = |axis| {
            let row = |&(is_end, low): &(bool, u8)| {
                format!(
                    "'{}{axis}[{}:{low}]'",
                    if is_end { "E" } else { "S" },
                    low + 7
                )
            };
            self.window.iter().map(row).collect::<Vec<_>>().join(", ")
        };
        let (width, height) = self.memory;
        let mut text = format!(
            "format: 1\nchip: child\nextends: mipi-dcs\n\
             display: {{ size: [{width}, {height}], formats: {{ serial: rgb565 }} }}\noverride:\n"
        );
        for ((name, _), opcode) in COMMANDS.iter().zip(&self.opcodes) {
            let write = match *name {
                "column_address" => format!(", write: [{}]", rows("C")),
                "page_address" => format!(", write: [{}]", rows("P")),
                "address_mode" => format!(", write: [{}]", self.madctl.join(" ")),
                _ => String::new(),
            };
            text += &format!("  {name}: {{ opcode: {opcode}{write} }}\n");
        }
        text
    }

    pub(super) fn panel(&self) -> String {
        let Self {
            mirror_x, inverted, ..
        } = self;
        let order = if self.bgr { "bgr" } else { "rgb" };
        let (size, offset) = (
            <[u16; 2]>::from(Self::GLASS),
            <[u16; 2]>::from(Self::OFFSET),
        );
        format!(
            "format: 1\npanel: glass\nchip: chip.yaml\nsize: {size:?}\noffset: {offset:?}\n\
             glass: {{ color_order: {order}, mirror_x: {mirror_x}, inverted: {inverted} }}\n\
             init: [sleep_out, wait, display_on]\n"
        )
    }

    /// The glass after these commands.
    pub(super) fn show(&self, commands: impl Iterator<Item = Vec<u8>>) -> Image {
        let mut last: HashMap<&str, Vec<u8>> = HashMap::new();
        let mut memory = HashMap::new();
        let mut inverted = false;
        for command in commands {
            let index = self.opcodes.iter().position(|&opcode| opcode == command[0]);
            let name = COMMANDS[index.expect("the chip has this opcode")].0;
            last.insert(name, command[1..].to_vec());
            match name {
                "inversion_on" | "inversion_off" => inverted = name == "inversion_on",
                "memory_write" => self.write(&last, &mut memory),
                _ => {}
            }
        }
        assert!(last.contains_key("sleep_out") && last.contains_key("display_on"));
        assert_eq!(last["pixel_format"][0] & 7, 5);
        let (width, height) = Self::GLASS;
        Image::from_fn(width, height, |x, y| {
            let column = if self.mirror_x { width - 1 - x } else { x };
            let word = memory[&(Self::OFFSET.0 + column, Self::OFFSET.1 + y)];
            let mut color = Image::rgb565(if inverted == self.inverted {
                word
            } else {
                !word
            });
            if self.bit(&last, "BGR") != self.bgr {
                color.reverse();
            }
            color
        })
    }

    fn bit(&self, last: &HashMap<&str, Vec<u8>>, name: &str) -> bool {
        let place = self.madctl.iter().position(|bit| *bit == name);
        place.is_some_and(|place| last["address_mode"][0] << place & 0x80 != 0)
    }

    fn write(&self, last: &HashMap<&str, Vec<u8>>, memory: &mut HashMap<(u16, u16), u16>) {
        assert!(!self.bit(last, "0"));
        let range = |name: &str| {
            assert_eq!(last[name].len(), self.window.len());
            let mut ends = [0; 2];
            for (&(is_end, low), &byte) in self.window.iter().zip(&last[name]) {
                ends[usize::from(is_end)] |= u16::from(byte) << low;
            }
            ends[0]..=ends[1]
        };
        let window = range("page_address")
            .flat_map(|page| range("column_address").map(move |column| (column, page)));
        for ((column, page), pixel) in window.zip(last["memory_write"].chunks(2)) {
            let (x, y) = if self.bit(last, "MV") {
                (page, column)
            } else {
                (column, page)
            };
            let x = if self.bit(last, "MX") {
                self.memory.0 - 1 - x
            } else {
                x
            };
            let y = if self.bit(last, "MY") {
                self.memory.1 - 1 - y
            } else {
                y
            };
            memory.insert((x, y), u16::from_be_bytes([pixel[0], pixel[1]]));
        }
    }
}
