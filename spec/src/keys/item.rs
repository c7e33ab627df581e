//! The keys of a chip's items and their fields.

use super::{DOCS, Form, Form::*, Key, Keys, words};

pub(super) const WAITS: Form = Map(&Either(&[Duration, Table(&WAIT)]));
const RESET: Form = Either(&[Number, List(&Either(&[Number, Word("unknown")])), Word("unknown")]);
const LATER_RESET: Form = Either(&[RESET, Word("unchanged")]);
const CODES: Form = OneOrMany(&Range);
const VALUES: Form = Map(&Either(&[CODES, Table(&VALUE)]));

const MNEMONIC: Key = Key::optional("mnemonic", Text, "The datasheet's short name.");
const FIELDS: Key = Key::optional("fields", Map(&Table(&FIELD)), "Its fields, by their names in the rows.");
const RESETS_CHIP: Key = Key::optional("resets_chip", Either(&[Flag, Map(&Text)]),
    "Whether writing it resets the chip, or the values of its fields that do: `{ CMD: 0xB6 }`.");
const BITS: Key = Key::optional("bits", List(&Row), "Its rows. Without them, each field gives its place with `at`.");

pub(crate) const ROWS: Keys = Keys::new("Rows", "rows", &[
    Key::optional("row_bits", Among(&[8, 16, 24, 32, 40, 48, 56, 64]),
        "Bits in each row. Default: the chip's, or else 8."),
    Key::optional("byte_order", Choice(&words::BYTE_ORDERS),
        "The order in which the bytes of one row are sent. Default: the chip's, or else `big`."),
]);

const RESETS: Keys = Keys::new("Resets", "reset values", &[
    Key::optional("reset", RESET,
        "Its bytes after power-on, in the order in which they are sent. An item of one row may \
         give that row as a number. Default: `unknown`."),
    Key::optional("hard_reset", LATER_RESET, "Its bytes after a pulse on the reset pin, where they differ."),
    Key::optional("soft_reset", LATER_RESET, "Its bytes after the reset command, where they differ."),
    Key::optional("odd_reset", Text, "Why the datasheet's reset value breaks its own fixed bits or ranges."),
]);

pub(crate) const COMMAND: Keys = Keys::new("Command", "a command", &[
    Key::optional("opcode", Either(&[Number, Row]),
        "Its opcode. One with fields is a row, such as `'0 1 LINE[5:0]'`. That row starts the value \
         and `reset`, and the command occupies every opcode that its legal values give.").needed_without(&["form_of"]),
    Key::optional("opcode_bits", Among(&[8, 16, 24, 32]), "The width of its opcode, if that is not the chip's `opcode_bits`."),
    Key::optional("form_of", Name,
        "The command with the same opcode, of which this is another reading."),
    Key::optional("page", Number, "Its page, if `page_select` is a command. By default it is on every page."),
    MNEMONIC,
    Key::optional("write", Either(&[List(&Row), Word("pixels"), Word("bytes")]),
        "The parameters. `bytes` stands for parameters of unknown number and meaning."),
    Key::optional("read", Either(&[List(&Row), Word("pixels")]),
        "The reply, without the dummy read. A command may have rows under `write`, `read`, both or neither."),
    Key::optional("stream", Choice(&words::DIRECTIONS), "Which way any number of bytes travel after the rows."),
    FIELDS,
    Key::optional("serial_read", Choice(&words::SERIAL_READS),
        "How the reply comes on a serial bus: at once (default), after one clock (for pixels, one \
         after the dummy word), or a byte at a time through `display.read_index`."),
    Key::optional("wait", WAITS,
        "The time that must pass before another command, by that command's name or `any`: \
         `{ any: 5ms, sleep_in: 120ms }`."),
    Key::optional("wait_if_awake", WAITS, "Further waits that hold only if the chip was out of sleep."),
    Key::optional("reply_wait", Duration,
        "The time between it and its reply. Default: that of the bus, and on I2C at least its `wait` before `any` command."),
    Key::optional("checksum", Flag, "`false` if it goes without the checksum of the bus."),
    Key::optional("rules", Map(&Text),
        "Named conditions on the fields: `{ window-reversed: start <= end }`. Each compares two \
         sums with `<`, `<=` or `==`. A sum may hold field names, numbers, `width`, `height`, \
         `columns` and `pages`; the last two swap when the chip exchanges rows and columns."),
    RESETS_CHIP,
    Key::optional("irreversible", Flag, "Whether it burns non-volatile memory."),
    Key::optional("undocumented", Flag, "Whether real drivers send it but no datasheet has it."),
]).and(&[&ROWS, &RESETS, &DOCS]);

pub(crate) const WAIT: Keys = Keys::new("Wait", "a wait", &[
    Key::required("advised", Duration, "A wait that a panel may break with only a warning."),
]);

pub(crate) const REGISTER: Keys = Keys::new("Register", "a register", &[
    Key::optional("address", Number,
        "Its first address; in a block, its offset. A `read-only` and a `write-only` register may \
         share one.").needed_without(&["repeat", "form_of"]),
    Key::optional("page", Number, "Its page. By default it is on every page. Addresses may repeat across pages."),
    MNEMONIC,
    BITS,
    Key::optional("layout", Name, "An entry of `layouts`, in place of `bits` and `fields`."),
    Key::optional("stream", Flag,
        "Whether any number of bytes pass through its one address, as with a FIFO. `bits` \
         describes one element."),
    Key::optional("access", Choice(&words::ACCESSES), "How it may be used. Default: `read-write`. The capitals are short for the other words."),
    Key::optional("repeat", Table(&REPEAT), "Its copies at other addresses."),
    Key::optional("form_of", Name, "The register of whose bytes this is another reading."),
    Key::optional("wait", Either(&[Duration, Table(&REGISTER_WAIT)]), "The time that must pass after a write."),
    RESETS_CHIP,
    FIELDS,
]).and(&[&ROWS, &RESETS, &DOCS]);

pub(crate) const REPEAT: Keys = Keys::new("Repeat", "`repeat`", &[
    Key::optional("count", Number, "The number of evenly spaced copies."),
    Key::optional("stride", Number, "Addresses from one copy to the next. Default: as many as one copy takes."),
    Key::optional("addresses", List(&Number), "The address of each copy, in place of `count` and `stride`."),
    Key::optional("resets", List(&RESET), "The reset value of each copy of a register, in place of `reset`."),
]);

pub(crate) const REGISTER_WAIT: Keys = Keys::new("RegisterWait", "a register's wait", &[
    Key::required("any", Duration, "The time before any other access, written as for a command."),
]);

pub(crate) const BLOCK: Keys = Keys::new("Block", "a block", &[
    Key::optional("address", Number, "The address from which the offsets count.").needed_without(&["repeat"]),
    Key::optional("page", Number, "The page of its registers."),
    Key::optional("repeat", Table(&REPEAT), "Its copies. `count` needs a `stride`."),
    Key::required("registers", Map(&Table(&REGISTER)), "Its registers. Each is an item called `BLOCK_NAME`."),
]).and(&[&DOCS]);

pub(crate) const LAYOUT: Keys = Keys::new("Layout", "a layout", &[BITS, FIELDS]).and(&[&ROWS, &DOCS]);

pub(crate) const FIELD: Keys = Keys::new("Field", "a field", &[
    Key::optional("name", Name, "A readable name."),
    Key::optional("at", OneOrMany(&Text),
        "In an item without rows, its bit or its bits: `0` or `'6:4'`. A list gives the parts of a \
         split field, highest first."),
    Key::optional("enum", Either(&[VALUES, Name]),
        "Names with their codes, or the name of an entry in `enums`. Unnamed codes are reserved."),
    Key::optional("range", CODES, "The legal values."),
    Key::optional("names", Map(&Either(&[Number, Table(&NAMED_CODE)])),
        "Names for a few codes of a number: `{ off: 0, forever: 255 }`. They are legal even outside `range`."),
    Key::optional("prohibited", CODES,
        "Values that the datasheet forbids, but that panels and constant setters may still use."),
    Key::optional("signed", Flag, "Whether it is two's complement."),
    Key::optional("encoding", Choice(&words::ENCODINGS),
        "How its bits hold a number. With `bcd`, the other keys give the number and not its bits."),
    Key::optional("access", Choice(&words::ACCESSES),
        "How it may be used, where it differs from the other fields. In a command, only `read-only`."),
    Key::optional("quantity", Table(&QUANTITY), "The physical amount that a code stands for."),
]).and(&[&DOCS]);

pub(crate) const QUANTITY: Keys = Keys::new("Quantity", "a quantity", &[
    Key::required("unit", Text, "The unit in ASCII letters, such as `mV`."),
    Key::optional("zero", Amount, "The amount at code 0. Default: 0."),
    Key::optional("step", Amount, "The change from one code to the next."),
    Key::optional("table", Map(&Amount), "Amounts by code, in place of `zero` and `step`: `{ 16: 119, 17: 112 }`."),
    Key::optional("pieces", List(&Table(&PIECE)), "A `zero` and a `step` for each range of codes."),
    Key::optional("range", CODES, "The codes that have a meaning. Default: the legal ones that are not in `names`."),
    Key::optional("name", Name, "What is measured, if not what the field's name says."),
]);

pub(crate) const PIECE: Keys = Keys::new("Piece", "a piece of a scale", &[
    Key::required("range", CODES, "Its codes."),
    Key::optional("zero", Amount, "The amount at code 0, even if the range starts higher. Default: 0."),
    Key::required("step", Amount, "The change from one code to the next; 0 where the scale is flat."),
]);

pub(crate) const NAMED_CODE: Keys = Keys::new("NamedCode", "a named code", &[
    Key::required("code", Number, "The code that has this name."),
]).and(&[&DOCS]);

pub(crate) const ENUM: Keys = Keys::new("Enum", "an enum", &[
    Key::required("values", VALUES, "Names with their codes."),
]).and(&[&DOCS]);

pub(crate) const VALUE: Keys = Keys::new("Value", "an enum value", &[
    Key::required("code", CODES, "The name's code, or several. A setter writes the lowest."),
]).and(&[&DOCS]);

pub(crate) const CONSTANT: Keys = Keys::new("Constant", "a constant", &[
    Key::required("value", Either(&[Number, Duration]),
        "The figure. A duration becomes a `u32` whose name ends in `_US`."),
    Key::optional("type", Choice(&words::CONSTANT_TYPES), "Its Rust type. Default: `u32`."),
]).and(&[&DOCS]);
