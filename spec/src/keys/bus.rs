//! The keys of a chip's `bus`.

use super::{Form::*, Key, Keys};

pub(crate) const BUS: Keys = Keys::new("Bus", "`bus`", &[
    Key::optional("i2c", Table(&I2C), "The framing on I2C. Default: the plain address."),
    Key::optional("spi", Table(&SPI), "The framing on SPI. Registers on SPI need it."),
]);

pub(crate) const I2C: Keys = Keys::new("I2c", "`i2c`", &[
    Key::optional("repeated_start", Flag, "Whether a read follows its address without a stop. Default: `true`."),
]).and(&[&FRAMING]);

pub(crate) const SPI: Keys = Keys::new("Spi", "`spi`", &[]).and(&[&FRAMING]);

const FRAMING: Keys = Keys::new("Framing", "a framing", &[
    Key::optional("read_flag", Number, "Bits that mark a read. They replace those bits of the address."),
    Key::optional("write_flag", Number, "Bits that mark a write. They replace those bits of the address."),
    Key::optional("increment_flag", Number, "Address bits without which the address does not increment."),
    Key::optional("hold_flag", Number, "Address bits that keep the address from incrementing, for a stream."),
    Key::optional("read_prefix", Number, "A byte before the address of a read."),
    Key::optional("write_prefix", Number, "A byte before the address of a write."),
    Key::optional("command_prefix", Number, "A byte before a command's opcode."),
    Key::optional("address_shift", Number, "How many bits the address moves left."),
    Key::optional("auto_increment", Either(&[Flag, Word("reads")]),
        "Whether one transaction may cover several addresses. Default: `true`, unless the chip has \
         `addressing: index` and no `increment_flag`."),
    Key::optional("dummy_bytes", Number, "Bytes before the data of a register read: at most 8."),
]);
