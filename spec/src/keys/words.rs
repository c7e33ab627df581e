//! The words among which a key chooses, each with what it stands for.

use crate::model::{
    Access, Addressing, ByteOrder, ColorOrder, Coverage, DcPin, Direction, Encoding, Link,
    PixelFormat, SerialRead, TouchChip,
};

type Table<T> = &'static [(&'static str, T)];

/// Any of the tables here.
pub(super) trait Words {
    fn words(&self) -> Vec<&'static str>;
}

impl<T> Words for Table<T> {
    fn words(&self) -> Vec<&'static str> {
        self.iter().map(|word| word.0).collect()
    }
}

pub(crate) const ACCESSES: Table<Access> = &[
    ("read-write", Access::ReadWrite),
    ("read-only", Access::ReadOnly),
    ("write-only", Access::WriteOnly),
    ("write-1-to-clear", Access::WriteOneToClear),
    ("write-0-to-clear", Access::WriteZeroToClear),
    ("write-1-to-trigger", Access::WriteOneToTrigger),
    ("read-to-clear", Access::ReadToClear),
    ("RW", Access::ReadWrite),
    ("R/W", Access::ReadWrite),
    ("RO", Access::ReadOnly),
    ("R", Access::ReadOnly),
    ("WO", Access::WriteOnly),
    ("W", Access::WriteOnly),
    ("W1C", Access::WriteOneToClear),
    ("W0C", Access::WriteZeroToClear),
    ("RC", Access::ReadToClear),
];

pub(crate) const ADDRESSINGS: Table<Addressing> =
    &[("byte", Addressing::Byte), ("index", Addressing::Index)];

pub(crate) const BYTE_ORDERS: Table<ByteOrder> =
    &[("big", ByteOrder::Big), ("little", ByteOrder::Little)];

pub(crate) const COLOR_ORDERS: Table<ColorOrder> =
    &[("rgb", ColorOrder::Rgb), ("bgr", ColorOrder::Bgr)];

/// With their widths.
pub(crate) const CONSTANT_TYPES: Table<u8> = &[("u8", 8), ("u16", 16), ("u32", 32)];

pub(crate) const COVERAGES: Table<Coverage> = &[
    ("data", Coverage::Data),
    ("message", Coverage::Message),
    ("transaction", Coverage::Transaction),
];

pub(crate) const DC_PINS: Table<DcPin> = &[
    ("parameters", DcPin::Parameters),
    ("streams", DcPin::Streams),
];

pub(crate) const DIRECTIONS: Table<Direction> =
    &[("read", Direction::Read), ("write", Direction::Write)];

pub(crate) const ENCODINGS: Table<Encoding> =
    &[("binary", Encoding::Binary), ("bcd", Encoding::Bcd)];

pub(crate) const LINKS: Table<Link> = &[
    ("serial", Link::Serial),
    ("parallel8", Link::Parallel8),
    ("parallel9", Link::Parallel9),
    ("parallel16", Link::Parallel16),
    ("parallel18", Link::Parallel18),
    ("qspi", Link::Qspi),
];

pub(crate) const PIXEL_FORMATS: Table<PixelFormat> = &[
    ("rgb111", PixelFormat::Rgb111),
    ("rgb444", PixelFormat::Rgb444),
    ("rgb565", PixelFormat::Rgb565),
    ("rgb666", PixelFormat::Rgb666),
];

/// With whether the reply is a transfer late.
pub(crate) const REPLIES: Table<bool> = &[("same_transfer", false), ("next_transfer", true)];

pub(crate) const SERIAL_READS: Table<SerialRead> = &[
    ("direct", SerialRead::Direct),
    ("dummy_clock", SerialRead::DummyClock),
    ("indexed", SerialRead::Indexed),
];

pub(crate) const TOUCH_CHIPS: Table<TouchChip> = &[
    ("cst816s", TouchChip::Cst816s),
    ("ft6206", TouchChip::Ft6206),
    ("gt911", TouchChip::Gt911),
    ("stmpe610", TouchChip::Stmpe610),
    ("stmpe811", TouchChip::Stmpe811),
    ("tsc2007", TouchChip::Tsc2007),
    ("xpt2046", TouchChip::Xpt2046),
];
