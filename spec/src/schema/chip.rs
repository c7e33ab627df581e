//! The keys of a chip file.

use std::collections::BTreeMap;

use schemars::JsonSchema;

use super::{
    abilities::{Abilities, Released, Wait},
    values::{
        Access, AddressBits, Addressing, Amount, ByteOrder, Bytes, ConstantType, Direction, Docs,
        Duration, Either, Format, Map, Number, OneOrMany, OpcodeRow, PixelFormat, Pixels, Range,
        Reads, Reset, Row, RowBits, SerialRead, Text, Unchanged, tables,
    },
};

tables! {
    Chip + docs {
        /// The version of the spec format.
        format: Format,
        /// The chip's name.
        chip: Text,
        /// Its parent: a built-in name, or a path relative to this file.
        extends: Option<String>,
        /// Bits in a register's address. Default: 8.
        address_bits: Option<AddressBits>,
        /// Whether an address stands for one byte (default) or a whole register.
        addressing: Option<Addressing>,
        /// The register whose one field selects the page.
        page_select: Option<Text>,
        #[schemars(flatten)]
        rows: Rows,
        /// Commands that this chip adds, by name.
        commands: Map<NewCommand>,
        /// Registers that this chip adds, by name.
        registers: Map<NewRegister>,
        /// Bytes with fields but no address, by name.
        layouts: Map<NewLayout>,
        /// Enums that several fields share, by name.
        enums: Map<NewEnum>,
        /// Figures from the datasheet, by name.
        constants: Map<NewConstant>,
        /// Inherited items by name, with the keys that differ. `null` takes a key away.
        r#override: Map<Override>,
        /// Inherited items that this chip lacks.
        remove: OneOrMany<Text>,
        /// What a display controller can do. It merges key by key over the parent's.
        display: Option<Display>,
        /// What starts a transaction on I2C and SPI. It merges key by key over the parent's.
        bus: Option<Bus>,
        /// What keeps the generated types as they were released.
        released: Option<Released>,
    }
    Command + docs {
        /// The command byte, as a number or as a row with fields.
        opcode: Option<Either<Number, OpcodeRow>>,
        /// The datasheet's short name.
        mnemonic: Option<Text>,
        /// Parameter rows, highest bit first; or `pixels`, or `bytes` of unknown number and meaning.
        write: Option<Either<Vec<Row>, Either<Pixels, Bytes>>>,
        /// Reply rows without the dummy, highest bit first; or `pixels`.
        read: Option<Either<Vec<Row>, Pixels>>,
        /// Which way any number of bytes travel after the rows.
        stream: Option<Direction>,
        /// How the reply comes on a serial bus.
        serial_read: Option<SerialRead>,
        /// Time before the next command, by its name or `any`.
        wait: Map<Either<Duration, Wait>>,
        /// Further waits that hold only if the chip was out of sleep.
        wait_if_awake: Map<Either<Duration, Wait>>,
        /// Named conditions across fields, such as `start <= end`.
        rules: Map<String>,
        /// Whether it burns non-volatile memory.
        irreversible: Option<bool>,
        /// Whether real drivers send it but no datasheet has it.
        undocumented: Option<bool>,
        #[schemars(flatten)]
        contents: Contents,
    }
    Register + docs {
        /// Its address.
        address: Option<Number>,
        /// Its page. Default: every page.
        page: Option<Number>,
        /// Whether any number of bytes pass through its one address, as with a FIFO.
        stream: Option<bool>,
        /// The datasheet's short name.
        mnemonic: Option<Text>,
        /// Its rows, highest bit first.
        bits: Option<Vec<Row>>,
        /// How it may be used.
        access: Option<Access>,
        /// Copies at rising addresses.
        repeat: Option<Repeat>,
        #[schemars(flatten)]
        contents: Contents,
    }
    Repeat {
        /// The number of copies.
        count: Number,
        /// Addresses from one copy to the next. Default: as many as one copy takes.
        stride: Option<Number>,
    }
    Layout + docs {
        /// Its rows, highest bit first.
        bits: Option<Vec<Row>>,
        #[schemars(flatten)]
        rows: Rows,
        /// Descriptions, by the names in the rows.
        fields: Map<Option<Field>>,
    }
    Field + docs {
        /// A readable name.
        name: Option<Text>,
        /// Names to codes, or the name of an entry in `enums`. Other codes are reserved.
        r#enum: Option<Either<Values, Text>>,
        /// The legal values, such as `16..=31`.
        range: OneOrMany<Range>,
        /// Values that the datasheet forbids, but that panels and constants may still use.
        prohibited: OneOrMany<Range>,
        /// Whether it is two's complement.
        signed: Option<bool>,
        /// How it may be used, if it differs from the other fields.
        access: Option<Access>,
        /// Its physical meaning.
        quantity: Option<Quantity>,
    }
    Quantity {
        /// The unit, such as `mV`.
        unit: String,
        /// The amount at code 0.
        zero: Option<Amount>,
        /// The change from one code to the next.
        step: Option<Amount>,
        /// Amounts by code, instead of `zero` and `step`.
        table: Map<Amount>,
        /// The codes that have a meaning.
        range: OneOrMany<Range>,
        /// What is measured, if not what the field's name says.
        name: Option<Text>,
    }
    Enum + docs {
        /// Names to codes.
        values: Option<Values>,
    }
    Value + docs {
        /// Its code, or several. A setter writes the lowest.
        code: Codes,
    }
    Constant + docs {
        /// A number or a duration.
        value: Option<Either<Number, Duration>>,
        /// Its Rust type. Default: `u32`.
        r#type: Option<ConstantType>,
    }
    Display {
        /// Columns and pages of frame memory.
        size: Option<[Number; 2]>,
        /// Pixel formats by link.
        formats: Option<Formats>,
        /// How long the reset pin must stay low.
        reset_pulse: Option<Duration>,
        /// Time from the reset pin's rise to a command, by its name or `any`.
        after_reset: Map<Either<Duration, Wait>>,
        /// How indexed serial reads choose their byte.
        read_index: Option<ReadIndex>,
        /// Whether a parallel bus in 16-bit mode reads back two bytes a pixel.
        parallel_reads_rgb565: Option<bool>,
        #[schemars(flatten)]
        abilities: Abilities,
    }
    Formats {
        serial: OneOrMany<PixelFormat>,
        parallel8: OneOrMany<PixelFormat>,
        parallel9: OneOrMany<PixelFormat>,
        parallel16: OneOrMany<PixelFormat>,
        parallel18: OneOrMany<PixelFormat>,
    }
    ReadIndex {
        /// The index command's name.
        command: Text,
        /// Its parameter for the dummy slot.
        base: Number,
    }
    Bus {
        /// The framing on I2C. Default: the plain address.
        i2c: Option<I2c>,
        /// The framing on SPI.
        spi: Option<Spi>,
    }
    I2c {
        /// Whether a read follows its address without a stop. Default: `true`.
        repeated_start: Option<bool>,
        #[schemars(flatten)]
        framing: Framing,
    }
    Spi {
        #[schemars(flatten)]
        framing: Framing,
    }
}

#[derive(JsonSchema)]
struct Rows {
    /// Bits in each row. Default: the chip's, or else 8.
    row_bits: Option<RowBits>,
    /// The order in which the bytes of one row travel. Default: the chip's, or else `big`.
    byte_order: Option<ByteOrder>,
}

/// The keys that I2C and SPI share.
#[derive(JsonSchema)]
struct Framing {
    /// Address bits that mark a read.
    read_flag: Option<Number>,
    /// Address bits that mark a write.
    write_flag: Option<Number>,
    /// Address bits without which the address does not increment.
    increment_flag: Option<Number>,
    /// Address bits that keep the address from incrementing, for a stream.
    hold_flag: Option<Number>,
    /// A byte before the address of a read.
    read_prefix: Option<Number>,
    /// A byte before the address of a write.
    write_prefix: Option<Number>,
    /// A byte before a command's opcode.
    command_prefix: Option<Number>,
    /// How many bits the address moves left.
    address_shift: Option<Number>,
    /// Whether one transaction may cover several addresses.
    auto_increment: Option<Either<bool, Reads>>,
    /// Bytes that come before the data in a register read.
    dummy_bytes: Option<Number>,
}

/// The keys that commands and registers share.
#[derive(JsonSchema)]
struct Contents {
    #[schemars(flatten)]
    rows: Rows,
    /// Descriptions, by the names in the rows.
    fields: Map<Option<Field>>,
    /// Its bytes after power-on.
    reset: Option<Reset>,
    /// Its bytes after a pulse on the reset pin, where they differ.
    hard_reset: Option<Either<Reset, Unchanged>>,
    /// Its bytes after the reset command, where they differ.
    soft_reset: Option<Either<Reset, Unchanged>>,
    /// Why the datasheet's reset value breaks its own fixed bits or ranges.
    odd_reset: Option<Text>,
}

type Codes = Either<Range, Vec<Range>>;
type Values = BTreeMap<String, Either<Codes, Value>>;

#[derive(JsonSchema)]
#[schemars(untagged)]
enum Override {
    Command(Command),
    Register(Register),
    Enum(Enum),
    Constant(Constant),
}

/// An item that is added needs keys that an override can leave out.
macro_rules! additions {
    ($($name:ident($item:ty): $required:tt)*) => {$(
        #[derive(JsonSchema)]
        #[schemars(inline, extend("required" = $required))]
        struct $name($item);
    )*};
}

additions! {
    NewCommand(Command): ["opcode"]
    NewRegister(Register): ["address", "bits"]
    NewLayout(Layout): ["bits"]
    NewEnum(Enum): ["values"]
    NewConstant(Constant): ["value"]
}
