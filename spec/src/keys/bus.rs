//! The keys of a chip's `bus`.

use super::{Form::*, Key, Keys, words};

pub(crate) const BUS: Keys = Keys::new("Bus", "`bus`", &[
    Key::optional("i2c", Table(&I2C), "The framing on I2C. Default: the plain address."),
    Key::optional("spi", Table(&SPI), "The framing on SPI. Registers on SPI need it."),
]);

pub(crate) const I2C: Keys = Keys::new("I2c", "`i2c`", &[
    Key::optional("repeated_start", Flag, "Whether a read follows its address without a stop. Default: `true`."),
]).and(&[&FRAMING]);

pub(crate) const SPI: Keys = Keys::new("Spi", "`spi`", &[
    Key::optional("reply", Choice(&words::REPLIES),
        "In which transfer the chip answers. With `next_transfer`, a read is sent twice, and the \
         second answer counts. Default: `same_transfer`."),
    Key::optional("status", Name,
        "The layout or register, of one or two bytes, that the chip sends while it takes an opcode or address."),
    Key::optional("dc_pin", Choice(&words::DC_PINS),
        "What is sent with the D/C pin high: all that follows an opcode or address, or only \
         streams. With `streams`, a register that is a stream is sent without its address."),
]).and(&[&FRAMING]);

const FRAMING: Keys = Keys::new("Framing", "a framing", &[
    Key::optional("read_flag", Number, "Bits that mark a read. They replace those bits of the address."),
    Key::optional("write_flag", Number, "Bits that mark a write. They replace those bits of the address."),
    Key::optional("increment_flag", Number, "Address bits without which the address does not increment."),
    Key::optional("hold_flag", Number, "Address bits that keep the address from incrementing, for a stream."),
    Key::optional("stream_flag", Number,
        "Address bits without which a stream passes only one byte. They may be those of `increment_flag`."),
    Key::optional("read_prefix", Number, "A byte before the address of a read."),
    Key::optional("write_prefix", Number, "A byte before the address of a write."),
    Key::optional("command_prefix", Number, "A byte before a command's opcode."),
    Key::optional("address_shift", Number, "How many bits the address moves left."),
    Key::optional("header", Row,
        "In place of `address_shift`, the bytes that carry an address, as a row of at most 32 bits: \
         `'ADDRESS[15:0] ADDRESS[20:16] 0 0 0'`. The flags are then bits of this row. It may also hold \
         `LENGTH`, the bytes of data; `LAST`, one less; or `DATA`, where the register shares its word."),
    Key::optional("auto_increment", Either(&[Flag, Word("reads")]),
        "Whether one transaction may cover several addresses. Default: `true`, unless the chip has \
         `addressing: index` and no `increment_flag`."),
    Key::optional("dummy_bytes", Number, "Bytes before the data of a register read: at most 8."),
    Key::optional("reply_wait", Duration, "The time between an address or command and its reply."),
    Key::optional("checksum", Table(&CHECKSUM), "The CRC that goes with the data."),
]);

pub(crate) const CHECKSUM: Keys = Keys::new("Checksum", "`checksum`", &[
    Key::required("polynomial", Number, "Without its highest term: `0x31` is x^8 + x^5 + x^4 + 1. `0x01` gives the XOR of all bytes."),
    Key::required("initial", Number, "The value that it starts from."),
    Key::optional("every", Number,
        "The bytes of data after which a checksum comes and the next one starts. By default one follows all the data."),
    Key::optional("covers", Choice(&words::COVERAGES),
        "What the first checksum covers: the data (default), also the opcode or address, or also \
         the bytes that address the chip on I2C."),
    Key::optional("only", Choice(&words::DIRECTIONS), "The one direction that has checksums. Default: both."),
    Key::optional("bits", Among(&[8, 16]), "Its width. Default: 8."),
    Key::optional("reflected", Flag, "Whether each byte enters lowest bit first. The result is then sent low byte first."),
    Key::optional("final_xor", Number, "What the result is XORed with. Default: 0."),
]);
